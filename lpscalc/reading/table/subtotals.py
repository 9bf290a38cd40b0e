"""Finds the subtotals that have no word for it, from the pattern of a whole table."""

import bisect
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, product

from lpscalc.reading.table.row_labels import NUMBERING, names_these

_LONG_TABLE = 60  # rows. In a longer one, some row is sure to equal the sum of its neighbors
_MANY_DIGITS = 1000
_HARDLY = 0.02  # the chance that some row of a table is the sum of its neighbors
_RARE = 20  # a sum of this many of its table's common unit, such as one house's flow, is seldom met by chance


@dataclass(frozen=True)
class Entry:
    """A row, as far as sums go."""

    values: tuple[float, ...]  # of each column that adds up, with 0 for a blank
    opens: bool  # a blank line, a title or a total is just above it
    names_group: bool  # as 'Phase 1' or 'North' does
    filled: int  # how many cells it has
    may_sum: bool  # it has nothing, such as an elevation, that no total would have
    label: str
    rounding: tuple[float, ...]  # how far each value could be from a sum that it shows

    @cached_property
    def series(self) -> str:
        """'Lot 7' and 'Lot 8A' are of one."""
        return NUMBERING.sub("#", self.label)

    def is_group_of(self, parts: Sequence["Entry"]) -> bool:
        return self.names_group and not any(part.names_group for part in parts)


@dataclass(frozen=True)
class Subtotal:
    at: int
    rows: range
    signs: int  # how much shows it to be one, besides the sum
    stands_out: bool  # by its label, from the rows that it sums
    certain: bool = False


class Subtotals:
    def __init__(self, entries: Sequence[Entry], totals: Sequence[tuple[float, ...]]) -> None:
        """`totals` are the figures of the rows called totals that stand above or below all of `entries`."""
        self._entries, self._totals = entries, totals
        columns = list(zip(*(entry.values for entry in entries), strict=True))
        self._sums = [list(accumulate(values, initial=0.0)) for values in columns]
        self._units = [_common_unit(values) for values in columns]

    def find(self) -> dict[int, Subtotal]:
        above, below = ([each for at in range(len(self._entries)) if (each := self._exact(at, way))] for way in (-1, 1))
        weighed = (self._weighed(each) for each in above + below if len(each.rows) > 1)
        doubts = (*self._weaker(), *self._restated(), *filter(self._is_notable, weighed))
        doubted = {each.at: each for each in sorted(doubts, key=lambda each: each.signs)}
        for found in (above, below):
            groups, several = self._dividing(found), [each for each in found if len(each.rows) > 1]
            is_pattern = len(groups) > 1 and any(each.signs and len(each.rows) > 1 for each in groups)
            if self._is_proved(groups or several) or (is_pattern and all(len(each.rows) > 1 for each in groups)):
                return {each.at: replace(each, certain=True) for each in groups or several}
            if is_pattern:
                doubted |= {each.at: replace(each, signs=each.signs + 1) for each in groups}
        return {} if self._is_a_total(set()) else doubted  # the table's own total may count every row

    def _parts(self, rows: range) -> Sequence[Entry]:
        """Enough of the rows of a sum to judge it by."""
        return self._entries[rows.start : min(rows.stop, rows.start + _LONG_TABLE)]

    def _exact(self, at: int, way: int) -> Subtotal | None:
        return self._summing(at, way) if self._entries[at].may_sum else None

    def _weighed(self, found: Subtotal) -> Subtotal:
        """With two signs if its label names the rows that it sums, or if such a sum would hardly come by chance."""
        entry, parts = self._entries[found.at], self._parts(found.rows)
        column = next(at for at, value in enumerate(entry.values) if value)
        chance = 2 * len(self._entries) * len(found.rows) * self._units[column] / entry.values[column]
        is_told = names_these(entry.label, [part.label for part in parts]) or (found.stands_out and chance < _HARDLY)
        return replace(found, signs=max(found.signs, 2 * is_told))

    def _restated(self) -> Iterator[Subtotal]:
        """The rows of a summary, which together are the sum of all the rows above them."""
        count, used = len(self._entries), [sums for sums in self._sums if sums[-1]]
        for start in range(2, count - 1):
            if used and all(math.isclose(2 * sums[start], sums[-1]) for sums in used):
                above, summary = self._entries[:start], self._entries[start:]
                by_group = all(each.names_group for each in summary) and not any(each.names_group for each in above)
                if by_group or (summary[0].opens and len(summary) < start):
                    yield from (Subtotal(at, range(start), 2 * by_group, True) for at in range(start, count))
                return

    def _weaker(self) -> Iterator[Subtotal]:
        """A rounded sum, or a row with all that a real one has and two sums. Neither is skipped for that alone."""
        for (at, entry), way in product(enumerate(self._entries), (1, -1)):
            if entry.may_sum:
                is_tried = entry.names_group or len(self._entries) <= _LONG_TABLE
            else:
                is_tried = sum(map(bool, entry.values)) > 1
            found = self._summing(at, way, rounded=entry.may_sum) if is_tried else None
            if found and found.stands_out and len(found.rows) > 1:
                parts = self._parts(found.rows)
                is_apart = not entry.may_sum and len({part.series for part in parts}) == 1
                is_apart |= entry.is_group_of(parts)
                yield replace(found, signs=2 * (is_apart and not (way < 0 and entry.opens)))

    def _summing(self, at: int, way: int, *, rounded: bool = False) -> Subtotal | None:
        """The row as the sum of the rows just above it, or just below. Only the name of a group can sum one row."""
        entry = self._entries[at]
        given = [column for column, value in enumerate(entry.values) if value]
        if not given:
            return None
        sums, edge = self._sums[given[0]], at + (way > 0)
        goal, slack = sums[edge] + way * entry.values[given[0]], self._slack(entry, given[0], rounded)
        if way > 0:
            rows = range(edge, bisect.bisect_right(sums, goal + slack) - 1)
        else:
            rows = range(bisect.bisect_left(sums, goal - slack), edge)
        if not rows or not all(
            abs(self._sums[column][rows.stop] - self._sums[column][rows.start] - entry.values[column])
            <= self._slack(entry, column, rounded)
            for column in given
        ):
            return None
        parts = self._parts(rows)
        signs = (
            entry.is_group_of(parts),
            all(entry.filled < part.filled for part in parts),
            any(entry.values[column] >= _RARE * self._units[column] for column in given),
        )
        stands_out = any(entry.series != part.series for part in parts)
        return Subtotal(at, rows, sum(signs), stands_out) if len(rows) > 1 or signs[0] else None

    def _slack(self, entry: Entry, column: int, rounded: bool) -> float:
        """Rounding may put a sum with many digits out by one in its last place."""
        value, unit = entry.values[column], self._units[column]
        return 1e-9 * value + max(unit * (value >= _MANY_DIGITS * unit), entry.rounding[column] * rounded)

    def _dividing(self, found: Sequence[Subtotal]) -> list[Subtotal]:
        """Those that divide the whole table into groups, if any do."""
        starts = {min(each.at, each.rows.start): each for each in reversed(found)}
        groups, start = [], 0
        while group := starts.get(start):
            groups.append(group)
            start = max(group.at + 1, group.rows.stop)
        return groups if start == len(self._entries) else []

    def _is_proved(self, found: Sequence[Subtotal]) -> bool:
        """Whether a row that is called a total is the sum of all but these. One alone may only repeat that total."""
        spans_all = any(len(each.rows) + 1 == len(self._entries) and not each.signs for each in found)
        return bool(found) and not spans_all and self._is_a_total({each.at for each in found})

    def _is_a_total(self, without: set[int]) -> bool:
        sums = [each[-1] - sum(self._entries[at].values[n] for at in without) for n, each in enumerate(self._sums)]
        return any(
            any(total) and all(math.isclose(value, whole) for value, whole in zip(total, sums, strict=True) if value)
            for total in self._totals
        )

    def _is_notable(self, found: Subtotal) -> bool:
        start, stop = min(found.at, found.rows.start), max(found.at + 1, found.rows.stop)
        is_group = all(edge in (0, len(self._entries)) or self._entries[edge].opens for edge in (start, stop))
        return len(found.rows) > 1 and (
            is_group or found.stands_out or found.signs > (len(self._entries) > _LONG_TABLE)
        )


def _common_unit(values: Sequence[float]) -> float:
    largest = max(values) or 1.0
    unit = 0.0
    for value in values:
        while value > 1e-6 * largest:
            unit, value = value, abs(math.remainder(unit, value))
    return unit
