"""Which column gives each key. Where two could, and they differ, the table is refused."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from lpscalc.core.problems import listed, nearest, quoted
from lpscalc.reading.cells import Row, column_number, letter
from lpscalc.reading.model import Model, fold_key, shape_of
from lpscalc.reading.numbers import decimal_mark
from lpscalc.reading.table.headings import Meaning, Rank, vocabulary_of
from lpscalc.reading.table.inverts import as_ends, in_and_out
from lpscalc.reading.table.layout import Heading, Layout, is_letter
from lpscalc.reading.table.options import Options
from lpscalc.reading.table.rates import Rates
from lpscalc.reading.table.report import Report, spoken
from lpscalc.reading.table.units import figures, lend_units
from lpscalc.reading.table.values import Column, format_unit, is_dash, is_ditto, is_figure, last_place
from lpscalc.reading.table.vocabulary import OF_ONE
from lpscalc.reading.table.wording import joined, unit_kind, unit_name, words_of

_CONVERSION = 0.005  # how far a column in other units may differ, beyond its rounding
_NAMES = ("name", "fixture")
_NOT_A_LABEL = re.compile(r"""(?i)^\D*$|["″”]|\d ?(?:in|mm)|pvc|pe\b|dr|\bdip?\b|[rv]cp|class|sch|c-?90|[a-z]{5}""")


class Chooser:
    def __init__(self, layout: Layout, rows: Sequence[Row], model: type[Model], options: Options, report: Report):
        self.layout, self.rows, self.options, self.report = layout, rows, options, report
        self.shape = shape_of(model)
        self._is_counted = vocabulary_of(model).counted
        self.filled = {at for row in rows for at in row.cells}
        self.skipped = {at for name in options.skip_columns for at in self._called(name, "skip_columns")}
        self.explained: set[int] = set()  # columns that are not used, and have a message of their own
        self._guessed: list[Column] = []

    def choose(self, usual_unit: str) -> dict[str, Column]:
        found, inverts = self._candidates(), self._inverts()
        headings = [heading for at, heading in self.layout.headings.items() if at not in self.skipped]
        self._guessed = lend_units(found + inverts, headings, self.rows, usual_unit)
        self._settle_decimal_mark(found + inverts)
        chosen = {}
        for key in dict.fromkeys(column.key for column in found):
            if column := self._best([column for column in found if column.key == key]):
                chosen[key] = column
        chosen |= as_ends(inverts, chosen, self.rows, self.shape)
        self._check_units(list(chosen.values()))
        return dict(sorted(chosen.items(), key=lambda item: item[1].at))

    def title(self, at: int) -> str:
        heading = self.layout.headings.get(at)
        return heading.title if heading else letter(at)

    def _refuse(self, cause: str, fix: str) -> None:
        self.report.refuse(self.layout.line, cause, fix)

    def _how_to_map(self, key: str, at: int | None = None) -> str:
        column = "its heading" if at is None or self.layout.across else letter(at)
        return f"{{file: {self.options.file}, columns: {{{key}: {column}}}}}"

    def _called(self, name: str, option: str) -> list[int]:
        headings = self.layout.headings
        exact = [at for at, heading in headings.items() if heading.title.casefold() == name.casefold()]
        found = exact or [at for at, heading in headings.items() if heading.is_called(name)]
        if is_letter(name) and not self.layout.across and (at := column_number(name)) in self.filled | headings.keys():
            if found and at not in found:
                cause = f"{quoted(name)} under '{option}' is both a heading and the letter of {quoted(self.title(at))}"
                self._refuse(cause, f"Write {letter(found[0])}, or that other heading.")
            return [at]
        if not found:
            titles = listed((quoted(heading.title) for heading in headings.values()), 20, "or")
            self._refuse(
                f"'{option}' names {quoted(name)}, which is no column", f"Give a column's letter, or {titles}."
            )
        return found

    def _candidates(self) -> list[Column]:
        meanings: list[tuple[int, Meaning]] = []
        for key, name in self.options.columns.items():
            if len(found := self._called(name, "columns")) > 1:
                letters = listed(map(letter, found), 6, "or")
                self._refuse(f"more than one column is headed {quoted(name)}", f"Give its letter: {letters}.")
            for at in found[:1]:
                said = joined(self.layout.headings.get(at, Heading((), None)).lines)
                units = said.units if self.shape.slots[key.key].has_unit else ()
                if key.unit and units and unit_name(key.unit) not in map(unit_name, units):
                    cause = f"{quoted(self.title(at))} is read in {key.unit}, as the project says"
                    self.report.warn(cause, "Check that the heading's unit is the wrong one.")
                said = replace(said, words=frozenset(), units=(key.unit,) if key.unit else units)
                meanings.append((at, Meaning(key.key, Rank.MAPPED, said, literal=True)))
        taken = self.skipped | {at for at, _ in meanings}
        for at, heading in self.layout.headings.items():
            if at not in taken and heading.meaning and heading.meaning.rank > Rank.DOUBTFUL:
                meanings.append((at, heading.meaning))
        columns = [
            Column(at, self.title(at), meant.key, self.shape.slots[meant.key], meant, meant.wording.unit)
            for at, meant in meanings
        ]
        return [self._by_cells(column, columns) for column in columns if not self._is_serial(column)]

    def _inverts(self) -> list[Column]:
        return in_and_out(
            [
                Column(at, heading.title, meant.key, self.shape.slots[meant.key], meant, meant.wording.unit)
                for at, heading in self.layout.headings.items()
                if (meant := heading.meaning) and at not in self.skipped
                if meant.key == "upstream_invert" and meant.wording.words <= {"invert", "elevation", "in", "out"}
            ]
        )

    def _by_cells(self, column: Column, columns: list[Column]) -> Column:
        """A column of materials such as 'PVC Sch 80' names the pipe, and one of areas such as 'North' the source."""
        if column.key == "area" and not (column.unit or any(each.key == "name" for each in columns)):
            name = replace(column, key="name", slot=self.shape.slots["name"])
            return column if column.reads_any(self._cells(column)) else name
        if column.key != "material" or "size" not in self.shape.slots or any(each.key == "pipe" for each in columns):
            return column
        pipe = replace(column, key="pipe", slot=self.shape.slots["pipe"])
        return pipe if pipe.reads_any(self._cells(column)) and not column.reads_any(self._cells(column)) else column

    def _cells(self, column: Column) -> list[str]:
        cells = (row.cells.get(column.at) for row in self.rows)
        return [cell for cell in cells if cell and not is_dash(cell) and not is_ditto(cell)]

    def _is_serial(self, column: Column) -> bool:
        """'No.' over 1, 2, 3 numbers the rows, and counts nothing. 'Pipe' over P-1, P-2 names no catalog pipe."""
        if column.key == "pipe" and column.key in self.shape.later and column.meaning.rank < Rank.MAPPED:
            labels = [cell for cell in self._cells(column) if not _NOT_A_LABEL.search(cell)]
            return len(set(labels)) == len(self._cells(column)) > 1
        if column.is_literal or column.meaning.rank > Rank.LIKELY or column.key != "count":
            return False
        cells = figures(column, self.rows)
        numbers = [int(cell.rstrip(".")[:9]) for cell in cells if cell.rstrip(".").isdecimal()]
        steps = list(pairwise(numbers))
        if column.meaning.wording.words != {"number"} or column.at > min(self.layout.headings):
            return len(steps) > 2 and numbers == list(range(1, len(numbers) + 1))
        restarts = len(steps) > 2 and numbers[1] == 2 and all(after in (1, before + 1) for before, after in steps)
        return len(numbers) < len(cells) or restarts or (bool(steps) and all(after > before for before, after in steps))

    def _settle_decimal_mark(self, columns: list[Column]) -> None:
        sure = [each.at for each in columns if each.slot.numeric and each.key not in self.shape.later]
        typed = (cell for row in self.rows for at in sure if type(cell := row.cells.get(at)) is str)
        mark = decimal_mark(typed, suspect=self.layout.grid.separator == ";")
        for column in columns:
            column.mark = mark

    def _best(self, columns: list[Column]) -> Column | None:
        key, numeric = columns[0].key, columns[0].slot.numeric
        if mapped := [column for column in columns if column.meaning.rank == Rank.MAPPED]:
            return mapped[0]
        usable = [column for column in columns if column.reads_any(self._cells(column))]
        # Figures under a sure heading are refused later, with the cause, rather than lost.
        insisting = [
            each for each in columns if each.is_literal or (each.meaning.rank == Rank.SURE and figures(each, self.rows))
        ]
        columns = usable or insisting[:1] or columns[: key in self.shape.required]
        if len(columns) < 2:
            return columns[0] if columns else None

        def standing(column: Column) -> tuple[int, bool, bool]:
            is_key = column.meaning.wording.words == words_of(key)
            return column.meaning.rank, column.is_literal and not numeric, is_key and not numeric

        if key in OF_ONE:
            columns = [column for column in columns if column.meaning.wording.each] or columns
        best = max(map(standing, columns))
        if any(column.meaning.wording.words == {"elevation"} for column in columns):
            best = min(best, (Rank.LIKELY, False, False))  # it does not say of what, so it outranks nothing
        rivals = [column for column in columns if standing(column) >= best]
        return self._one_of(rivals) if len(rivals) > 1 else rivals[0]

    def _one_of(self, rivals: list[Column]) -> Column:
        key, names = rivals[0].key, listed(f"{quoted(each.title)} (column {letter(each.at)})" for each in rivals)
        if key in _NAMES and not any(column.is_literal for column in rivals):
            return max(rivals, key=lambda column: sum(not cell.isdigit() for cell in set(self._cells(column))))
        # Of one quantity in two units, the rounder column is the original.
        full = [one for one in rivals if all(self._covers(one, other) for other in rivals if other is not one)]
        first = min(full or rivals, key=self._digits)
        if full:
            self.report.warn(f"{names} agree, and {quoted(first.title)} is used", "List the other in 'skip_columns'.")
        elif key in self.shape.later:
            return max(rivals, key=lambda column: column.is_literal)
        else:
            fix = f"Name the one meant, as in {self._how_to_map(key, rivals[0].at)}."
            self._refuse(f"two columns give '{spoken(key)}', and they differ: {names}", fix)
        self.explained |= {column.at for column in rivals}
        return first

    def _digits(self, column: Column) -> float:
        cells = figures(column, self.rows)
        return sum(len(re.sub(r"\D", "", cell).strip("0")) for cell in cells) / max(len(cells), 1)

    def _covers(self, one: Column, other: Column) -> bool:
        """Whether `one` has every value that `other` has, within the rounding of a change of units."""
        converted = unit_name(one.unit) != unit_name(other.unit)
        for row in self.rows:
            cells = row.cells.get(one.at, ""), row.cells.get(other.at, "")
            if (cells[0] == cells[1] and not converted) or not cells[1] or any(map(is_ditto, cells)):
                continue
            if not one.slot.numeric or is_figure(cells[0]) != is_figure(cells[1]):
                return False
            a, b = one.number(cells[0]), other.number(cells[1])
            if a is None or b is None:
                if a != b:
                    return False
                continue
            # An elevation's zero is arbitrary, so it is allowed no share of itself.
            is_level = one.slot.reader is not None and one.slot.reader.kind == "elevation"
            allowed = (
                abs(a) * last_place(cells[0]) + abs(b) * last_place(cells[1]) + _CONVERSION * abs(a) * (not is_level)
            )
            if abs(a - b) > allowed * converted + 1e-9 * abs(a):
                return False
        return True

    def _check_units(self, columns: list[Column]) -> None:
        for column in columns:
            if len(units := column.meaning.wording.units) > 1:
                fix = f"Say which is right, as in {self._how_to_map(f'{column.key} ({units[0]})', column.at)}."
                self._refuse(f"the heading {quoted(column.title)} gives two units, {listed(map(quoted, units))}", fix)
        datums = {column.meaning.wording.datum: column.title for column in columns if column.meaning.wording.datum}
        if len(datums) > 1:
            cause = f"{listed(map(quoted, datums.values()))} are on different datums"
            self._refuse(cause, "Put every elevation on the project's datum.")

    def _check_formats(self, column: Column, rows: Sequence[Row]) -> None:
        if not column.unit or any(key.unit and key.key == column.key for key in self.options.columns):
            return
        for shown in dict.fromkeys(format_unit(row.cells.get(column.at, "")) for row in rows):
            if (
                shown
                and unit_kind(shown) == unit_kind(column.unit) != "rate"
                and unit_name(shown) != unit_name(column.unit)
            ):
                fix = f"Say which is right, as in {self._how_to_map(f'{column.key} ({column.unit})', column.at)}."
                self._refuse(f"the cells under {quoted(column.title)} are formatted to show {quoted(shown)}", fix)

    def set_aside(self, column: Column, why: str) -> None:
        self.explained.add(column.at)
        self.report.warn(f"the column {quoted(column.title)} is not used: {why}", "Correct it if it is needed.")

    def account(self, chosen: dict[str, Column], rows: Sequence[Row]) -> None:
        """Says what was guessed and what was left, and refuses a table that lacks a column."""
        used = {column.at for column in chosen.values()}
        for column in chosen.values():
            self._check_formats(column, rows)
        if unsure := [each for each in chosen.values() if each.meaning.rank < Rank.SURE and not _is_plain(each)]:
            taken = listed(f"{quoted(column.title)} is taken as {_meaning(column.key)}" for column in unsure)
            self.report.warn(taken, "Confirm it under 'columns'.")
        if guessed := [column for column in self._guessed if column.at in used]:
            taken = listed(f"{quoted(column.title)} ({column.unit})" for column in guessed)
            fix = "Give each unit in its heading, or under 'columns'."
            self.report.warn(f"units are taken from the other columns for {taken}", fix)
        if hidden := [self.title(at) for at in sorted(used) if self.layout.grid.column_is_hidden(at)]:
            self.report.warn(f"{listed(map(quoted, hidden))} is hidden, and is read", "Check that it is current.")
        filled = {at for row in rows for at in row.cells}
        left = sorted((filled | self.layout.headings.keys()) - used - self.skipped - self.explained)
        self._refuse_what_is_lacking(chosen, left)
        lines = {row.line for row in rows}
        notes = [row for row in (*self.layout.above, *self.rows) if row.line not in lines]
        rates = Rates(chosen, {at: self.title(at) for at in left}, self.options, self.report)
        rates.check(rows, notes, self.layout.line, list(self.shape.slots))
        if titles := [quoted(self.title(at)) for at in left if at in filled]:
            cause = f"the column {titles[0]} is" if len(titles) == 1 else f"the columns {listed(titles, 20)} are"
            self.report.warn(
                f"{cause} not used", "Name any that is needed under 'columns', and the rest in 'skip_columns'."
            )

    def _shows_a_count(self, at: int, chosen: dict[str, Column]) -> bool:
        """'Qty suction', or a 'Total K' that is more than K. Without its count, each fitting would be taken once."""
        if not self._is_counted:
            return False
        heading = self.layout.headings[at]
        words = joined(heading.lines).words
        if "total" in words and heading.meaning and (each := chosen.get(heading.meaning.key)):
            pairs = ((each.number(row.cells.get(at)), each.number(row.cells.get(each.at))) for row in self.rows)
            return any(total and one and total > 1.5 * one for total, one in pairs)
        cells = (row.cells.get(at, "") for row in self.rows)
        return "count" in words and any(cell.isdecimal() and cell != "1" for cell in cells)

    def _refuse_what_is_lacking(self, chosen: dict[str, Column], left: list[int]) -> None:
        absent = [key for key in self.shape.slots if key not in chosen and key not in self.shape.later]
        for at in (at for at in left if at in self.layout.headings):
            title, meant = self.title(at), self.layout.headings[at].meaning
            if meant and meant.rank == Rank.DOUBTFUL and meant.key in absent and _matters(meant.key, chosen):
                fix = f"If it is, write {self._how_to_map(meant.key, at)}. If not, list it in 'skip_columns'."
                alike = (self.layout.headings.get(other, Heading((), None)) for other in left)
                titles = (quoted(each.title) for each in alike if each.meaning and each.meaning.key == meant.key)
                self._refuse(f"the column {listed(titles, 6, 'or')} may or may not be '{spoken(meant.key)}'", fix)
                absent.remove(meant.key)
            elif "count" in absent and self._shows_a_count(at, chosen):
                fix = f"Name the column of counts, as in {self._how_to_map('count')}, or list this in 'skip_columns'."
                self._refuse(f"the column {quoted(title)} suggests a count, but no column is known to give one", fix)
                absent.remove("count")
            # A misspelt heading must not pass for an extra column: its values would be lost.
            elif not meant and (near := nearest(fold_key(re.split(r"[(\[]", title)[0]), absent, cutoff=0.82)):
                fix = (
                    f"Did you mean '{spoken(near)}'? If so, name it under 'columns'. If not, list it in 'skip_columns'."
                )
                self._refuse(f"the heading {quoted(title)} is not known", fix)
                absent.remove(near)
        for key in (key for key in absent if key in self.shape.required):
            others = listed((quoted(self.title(at)) for at in left), 8, "or")
            fix = f"Add it, or name the one meant ({others}), as in {self._how_to_map(key)}." if left else "Add it."
            self._refuse(f"the table has no column '{spoken(key)}'", fix)


def _meaning(key: str) -> str:
    return "the pipe's invert" if key == "elevation" else f"'{spoken(key)}'"


def _is_plain(column: Column) -> bool:
    """A label is no guess worth a warning, nor is a heading that the manual lists."""
    return column.key in _NAMES or (column.is_literal and column.meaning.rank == Rank.LIKELY)


def _matters(key: str, chosen: dict[str, Column]) -> bool:
    """Whether the table would be short of something without this key."""
    instead = {
        "average": {"count", "area", "population", "pumps"},
        "flow": {"pumps", "population"},
        "upstream_invert": {"downstream_invert"},
    }
    return not instead.get(key, set()) & chosen.keys()
