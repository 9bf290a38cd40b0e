"""Tells the next page of a table from the start of another table."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise

from lpscalc.core.problems import quoted
from lpscalc.reading.cells import Row
from lpscalc.reading.model import Model
from lpscalc.reading.quantities import dimension_of
from lpscalc.reading.table.headings import meaning, vocabulary_of
from lpscalc.reading.table.layout import Layout
from lpscalc.reading.table.values import Column, is_figure
from lpscalc.reading.table.wording import unit_name

_ONE_PAGE = 6  # rows. A shorter table has no cause to repeat its headings
_CONTINUES = re.compile(r"(?i)^.*\bcont(?:inued|'?d)?\b.*|\b(?:page|sheet) ?\S*\d.*|\bsta\b.*\bto\b.*|\W")


def _title(row: Row) -> str:
    """Without the words that say that it continues."""
    return _CONTINUES.sub("", next(iter(row.cells.values()))[:200]).casefold()


class Pages:
    def __init__(self, layout: Layout, columns: dict[str, Column], model: type[Model]) -> None:
        self._columns, self._model, self._is_series = columns, model, vocabulary_of(model).series
        self._used = {column.at for column in columns.values()}
        self._lines = [self._own_cells(row) for row in layout.block]
        self._titles = {"", *map(_title, (*layout.above, *layout.block))}

    def _own_cells(self, row: Row) -> dict[int, str]:
        return {at: row.cells[at] for at in self._used & row.cells.keys()}

    def repeats_headings(self, row: Row) -> bool:
        return any(line and line == self._own_cells(row) for line in self._lines)

    def along(self, row: Row) -> float | None:
        """A point's flow or station."""
        column = self._columns.get("station") or self._columns.get("flow")
        return column.number(row.cells.get(column.at)) if column else None

    def margins(self, rows: Sequence[Row]) -> set[int]:
        """The lines of a curve's or a profile's page headers, and of a point that is repeated over the page."""
        if not (self._is_series and any(map(self.repeats_headings, rows))):
            return set()
        found, last_point, is_new_page = set(), None, False
        for row, after in pairwise([*rows, rows[-1]]):
            if self.repeats_headings(row):
                is_new_page = True
            elif self.along(row) is not None:
                if is_new_page and self._own_cells(row) == last_point:
                    found.add(row.line)
                last_point, is_new_page = self._own_cells(row), False
            elif self.repeats_headings(after) and (
                len(row.cells) == 1 or not is_figure(next(iter(row.cells.values())))
            ):
                found.add(row.line)
        return found

    def second_table(self, rows: Sequence[Row]) -> tuple[Row, str] | None:
        """Where one starts among rows that end with data, and what shows it."""
        return next(chain(self._new_headings(rows), self._new_curve(rows)), None)

    def _new_headings(self, rows: Sequence[Row]) -> Iterator[tuple[Row, str]]:
        numeric = [column for column in self._columns.values() if column.slot.numeric]
        for above, row in pairwise(rows):
            cells = {column.at: cell for column in numeric if (cell := row.cells.get(column.at))}
            if self.repeats_headings(row):
                is_title = self._is_series and self.along(above) is None and not self.repeats_headings(above)
                if is_title and _title(above) not in self._titles and not any(map(is_figure, above.cells.values())):
                    yield above, f"under the title {quoted(next(iter(above.cells.values())))}"
            elif cells and not any(map(is_figure, cells.values())):
                shown = ((column, cells.get(column.at, "").strip("()[]")) for column in numeric if column.unit)
                if any(dimension_of(unit) and unit_name(unit) != unit_name(column.unit) for column, unit in shown):
                    yield row, "in other units"
                elif len(row.cells) > 1 and all(meaning((cell,), self._model) for cell in cells.values()):
                    yield row, "with other headings"

    def _new_curve(self, rows: Sequence[Row]) -> Iterator[tuple[Row, str]]:
        if not (head := self._columns.get("head")):
            return
        points = [(row, flow) for row in rows if (flow := self.along(row)) is not None]
        heads = [each for row in rows if (each := head.number(row.cells.get(head.at)))]
        restarts = [at for at, (a, b) in enumerate(pairwise(points), 1) if b[1] <= a[1]]
        if len(rows) < _ONE_PAGE or restarts or any(b > a for a, b in pairwise(heads)):
            yield from ((row, "where the headings are repeated") for row in rows if self.repeats_headings(row))
        # Points may be in any order, but not in runs that each have a label of their own.
        if restarts and all(b - a > 1 for a, b in pairwise([0, *restarts, len(points)])):
            first, second = points[0][0], points[restarts[0]][0]
            between = (row for row in rows if points[restarts[0] - 1][0].line < row.line < second.line)
            labels = ((first.cells.get(at), text) for at, text in second.cells.items() if at not in self._used)
            if any(between) or any(own and own != text and not is_figure(text) for own, text in labels):
                yield second, "where the flows start again"
