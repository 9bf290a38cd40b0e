"""Tells a total from a real row, by its label and by its figures."""

import bisect
import math
import re
from collections.abc import Sequence
from enum import Enum
from itertools import accumulate

from lpscalc.reading.cells import Row
from lpscalc.reading.table import row_labels as says
from lpscalc.reading.table.subtotals import Entry, Subtotal, Subtotals
from lpscalc.reading.table.values import Column, is_ditto, is_figure, last_place
from lpscalc.reading.table.vocabulary import OF_ONE
from lpscalc.reading.table.wording import wording

_LONGEST_GROUP = 30  # rows
_BY_CHANCE = 2  # a sum of no more rows, or with no more significant digits, is often met by a real row


class Finding(Enum):
    DATA = "data"
    TOTAL = "total"
    STALE = "a total that is not the sum"
    WORKED = "a figure worked from the total"
    LIKE_TOTAL = "a real row that resembles one"
    BELOW_TOTAL = "a row that no total counts"
    AGAIN = "the whole table's total, after more rows"
    UNCLEAR = "either"


class _Sums:
    """The running sums of one column, over the real rows so far."""

    def __init__(self, column: Column, ahead: Sequence[Row]) -> None:
        self.column, self.sums, self.rounding, self.last = column, [0.0], 0.0, 0.0
        self.values = [column.number(row.cells.get(column.at)) for row in ahead]
        self.ahead = list(accumulate((abs(value or 0) for value in self.values), initial=0.0))
        self.has_gaps = False

    def add(self, cell: str | None, value: float | None) -> None:
        self.has_gaps |= value is None
        if cell and value:
            self.sums.append(self.sums[-1] + abs(value))
            self.last, self.rounding = abs(value), abs(value) * last_place(cell)

    def rounding_of(self, row: Row, value: float) -> float:
        """One in its last place, or its rounding to the zeros that end it. Counts are exact."""
        cell = row.cells.get(self.column.at, "") if self.column.slot.has_unit else ""
        return value * max(min(2 * last_place(cell), 0.03), min(last_place(cell.rstrip("0,. ")), 0.005))

    def rows_summed(self, row: Row, value: float, loosely: bool) -> int:
        """How many of the rows just above add up to this row's `value`, if any do."""
        rounding = max(3 * self.rounding, value * last_place(row.cells[self.column.at]))
        start, allowed = self.sums[-1] - value, min(rounding, 0.01 * value) * loosely + 1e-9 * value
        index = bisect.bisect_left(self.sums, start - allowed)
        return len(self.sums) - 1 - index if index < len(self.sums) and self.sums[index] <= start + allowed else 0

    def sums_rows_below(self, index: int, value: float) -> bool:
        end = self.ahead[index + 1] + value
        found = bisect.bisect_left(self.ahead, end * (1 - 1e-9))
        return found < len(self.ahead) and self.ahead[found] <= end * (1 + 1e-9) and found > index + 2


class Totals:
    """Judges rows in order. Each real one must be passed to `add`."""

    def __init__(self, rows: Sequence[Row], columns: dict[str, Column], adds_up: Sequence[str], required: set[str]):
        self._rows = rows
        self._columns = [_Sums(columns[key], rows) for key in adds_up if key in columns]
        self._required = {columns[key].at for key in required if key in columns}
        self._numeric = {column.at for column in columns.values() if column.slot.numeric}
        self._used = {column.at for column in columns.values()}
        words = [each.at for key, each in columns.items() if not each.slot.numeric and key in (*required, "name")]
        self._last_label = min(words, default=min(self._used))
        self._in_every_row: set[int] | None = None
        self._after_total = False
        self._whole_total: tuple[int, list[float]] | None = None  # the real rows above it, and its figures
        self._last_total = max(
            (at for at, row in enumerate(rows) if any(map(says.has_total, self._labels(row)))), default=0
        )
        self._levels = {
            each.at for each in columns.values() if each.slot.reader and each.slot.reader.kind == "elevation"
        }
        self._counts = next((sums for sums in self._columns if sums.column.key == "count"), None)
        self._flows = next((sums for sums in self._columns if sums.column.key == "average"), None)
        self._rate = columns.get("rate")
        self._real: list[int] = []
        self._subtotals = self._find_subtotals()

    def _find_subtotals(self) -> dict[int, Subtotal]:
        """By the index of each row that has no word for a total, and yet is the sum of its neighbors."""
        columns = [sums for sums in self._columns if sums.column.key not in OF_ONE]
        if not columns or len(columns) < len(self._columns):  # a few fittings add up by chance too often
            return {}
        entries: list[Entry] = []
        indexes, totals, line = [], [], 0
        for index, row in enumerate(self._rows):
            values, labels = tuple(abs(sums.values[index] or 0.0) for sums in columns), self._labels(row)
            is_full = len(self._required) > 2 and self._required <= row.cells.keys()
            if not is_full and any(map(says.has_total, labels)):
                totals.append((len(entries), values))
                continue
            may_sum = not is_full and not self._levels & row.cells.keys()
            entries.append(
                Entry(
                    values,
                    opens=row.line > line + 1,
                    names_group=any(map(says.names_a_group, labels)),
                    filled=len(self._used & row.cells.keys()),
                    may_sum=may_sum,
                    label=row.cells.get(self._last_label, "")[:100].casefold(),
                    rounding=tuple(sums.rounding_of(row, value) for sums, value in zip(columns, values, strict=True)),
                )
            )
            indexes.append(index)
            line = row.line
        outer = [values for before, values in totals if before in (0, len(entries))]
        return {indexes[at]: found for at, found in Subtotals(entries, outer).find().items()} if entries else {}

    def _by_pattern(self, index: int, finding: Finding) -> Finding:
        """A second look at a row that has no word for a total."""
        row, found = self._rows[index], self._subtotals.get(index)
        if finding == Finding.TOTAL or self._sums_products(index) or (found and found.certain):
            return Finding.TOTAL
        if self._sums_flows(index):
            return Finding.UNCLEAR if self._required <= row.cells.keys() else Finding.TOTAL
        if not found:
            return finding
        if not self._required <= row.cells.keys():
            only_sums = {at for at in self._used & row.cells.keys() if at > self._last_label} <= {
                sums.column.at for sums in self._columns
            }
            return Finding.TOTAL if only_sums else finding
        return Finding.UNCLEAR if found.signs > 1 or finding == Finding.UNCLEAR else Finding.LIKE_TOTAL

    def _sums_products(self, index: int) -> bool:
        """Whether a last row with no count has the sum of each count times its K."""
        counts = self._counts.values if self._counts else []
        if not counts or not 1 < index == len(counts) - 1 or counts[index] or None in counts[:index]:
            return False
        for sums in (sums for sums in self._columns if sums.column.key in OF_ONE):
            whole = sum((count or 0) * (value or 0) for count, value in zip(counts, sums.values, strict=True))
            row, is_round = self._rows[index], len(str(round(whole, 6)).strip("0.")) < 2
            if whole and math.isclose(whole, sums.values[index] or 0) and not (is_round and self._labels(row)):
                return True
        return False

    def _sums_flows(self, index: int) -> bool:
        """Whether a last row's flow is that of all the rest, of which some give a count and a rate."""
        flows, counts, rate = self._flows, self._counts, self._rate
        if not (flows and counts and rate) or index + 1 < len(self._rows) or len(self._real) < 2:
            return False
        products = [
            (counts.values[at] or 0) * (rate.number(self._rows[at].cells.get(rate.at)) or 0)
            for at in self._real
            if flows.values[at] is None
        ]
        whole = flows.sums[-1] + sum(products)
        return any(products) and not counts.values[index] and math.isclose(whole, flows.values[index] or 0)

    def _sums_losses(self, index: int, label: str) -> Finding | None:
        """A row among fittings whose loss is that of the rows just above it, as 'Station piping' may be."""
        counts = self._counts.values if self._counts else []
        for sums in (sums for sums in self._columns if counts and sums.column.key in ("k", "equivalent_length")):
            value, number, plain, extended = sums.values[index], 0.0, 0.0, 0.0
            for rows, at in enumerate(reversed(self._real[-_LONGEST_GROUP:] if value else []), 1):
                count, loss = counts[at] or 1, sums.values[at] or 0
                number, plain, extended = number + count, plain + loss, extended + count * loss
                sums_it = math.isclose(extended, value or 0) or (counts[index] and math.isclose(plain, value or 0))
                if rows > 1 and sums_it and counts[index] in (None, number):
                    if says.A_FITTING.search(label):
                        return Finding.LIKE_TOTAL if counts[index] else None
                    return (
                        Finding.UNCLEAR if counts[index] or not float(value or 0).is_integer() else Finding.LIKE_TOTAL
                    )
        return None

    def _is_worked(self, index: int, label: str) -> bool:
        """Whether a row with a label such as 'Peak flow' or 'Average' is likely to be worked from those above."""
        flow = self._flows and self._flows.values[index]
        if not (flow and self._flows and self._real):
            return False
        if len(self._real) == 1:
            return "peak" in label.casefold() and flow > self._flows.sums[-1]
        return " " not in label or flow > 0.99 * self._flows.sums[-1]

    def _below_total(self, index: int, labels: list[str], finding: Finding) -> Finding:
        """The rows under a table are often results, or figures to compare with it."""
        if finding not in (Finding.DATA, Finding.LIKE_TOTAL) or not (self._whole_total and index > self._last_total):
            return finding
        if labels and says.A_RESULT.search(labels[0]):
            return Finding.UNCLEAR
        return Finding.BELOW_TOTAL if finding == Finding.DATA else finding

    def _is_total_again(self, given: list[tuple[_Sums, float]]) -> bool:
        """Takes note of a row that is called the total of everything."""
        before, self._whole_total = self._whole_total, (len(self._real), [value for _, value in given])
        return bool(before and given and before[0] + 1 < len(self._real) and before[1] == self._whole_total[1])

    def add(self, index: int, row: Row) -> None:
        self._real.append(index)
        for sums in self._columns:
            cell = row.cells.get(sums.column.at)
            sums.add(cell, sums.column.number(cell) if sums.values[index] is None else sums.values[index])
        filled = self._used & row.cells.keys()
        self._in_every_row = filled if self._in_every_row is None else self._in_every_row & filled

    def _labels(self, row: Row) -> list[str]:
        """A remark to the right of a whole row is no label, whatever it says."""
        texts = [(at, text) for at, text in row.cells.items() if not is_figure(text) and at not in row.from_above]
        if not self._required <= row.cells.keys():
            return [text for _, text in texts]
        return [text for at, text in texts if at <= self._last_label]

    def judge(self, index: int) -> Finding:
        row = self._rows[index]
        labels = self._labels(row)
        said = [wording(text).words if says.TELLING.search(text) else frozenset() for text in labels]
        worded = next((words for words in said if words & says.TOTAL), None)
        given = [(sums, abs(value)) for sums in self._columns if (value := sums.values[index])]
        label = labels[0].rstrip(":= ") if labels else ""
        if worded is not None:
            finding = self._by_words(index, worded, given, labels[said.index(worded)])
            is_of_all = self._real and worded - says.NO_MORE == {"total"} and "page" not in worded
            if is_of_all and finding in (Finding.TOTAL, Finding.STALE) and self._is_total_again(given):
                finding = Finding.AGAIN
        elif self._real and says.CARRIED.fullmatch(label):  # in the first row, it brings flow from some other table
            finding = self._by_words(index, frozenset(["total"]), given, label)
        elif says.WORKED.fullmatch(label) and (self._after_total or "factor" in said[0]):
            finding = Finding.WORKED
        elif (finding := self._by_pattern(index, self._by_figures(index, said, given))) != Finding.TOTAL:
            if says.WORKED.fullmatch(label) and self._is_worked(index, label):
                finding = Finding.UNCLEAR
            finding = self._below_total(index, labels, self._sums_losses(index, label) or finding)
        self._after_total |= finding in (Finding.TOTAL, Finding.STALE)
        return finding

    def _is_whole(self, row: Row) -> bool:
        return self._required | (self._in_every_row or set()) <= row.cells.keys()

    def _by_words(self, index: int, words: frozenset[str], given: list[tuple[_Sums, float]], label: str) -> Finding:
        row, rest = self._rows[index], words - says.TOTAL - {"grand"}
        cells = (row.cells.get(at, "") for at in self._numeric & self._required)
        figures = [is_figure(cell) or is_ditto(cell) for cell in cells]
        if len(self._rows) == 1 or (not self._columns and figures and all(figures)):
            return Finding.DATA
        summed = max((sums.rows_summed(row, value, loosely=True) for sums, value in given), default=0)
        summed = summed or _BY_CHANCE * any(sums.sums_rows_below(index, value) for sums, value in given)
        checkable = not summed and any(not sums.has_gaps and sums.column.key != "k" for sums, _ in given)
        total = Finding.STALE if checkable else Finding.TOTAL
        if row.sums or not rest or not all(figures) or not self._required <= row.cells.keys():
            return total
        if not given or len(self._required) > 2:  # no total has both ends of a pipe
            return total if rest <= says.NO_MORE and self._columns and not given else Finding.DATA
        of_a_part = all(word in says.NO_MORE | says.PART_OF_A_JOB or len(word) < 3 for word in rest)
        if not (of_a_part or re.search(r"(?i)sub\W?total|totals?\W*$|^totals?\W*(for|of|[-:,(])", label)):
            return Finding.UNCLEAR if summed > 1 else Finding.LIKE_TOTAL  # 'Total Wine' is a shop
        if summed:
            return Finding.TOTAL
        if "subtotal" not in words and all(value < sums.last and not sums.has_gaps for sums, value in given):
            return Finding.LIKE_TOTAL  # 'Offsite total' cannot be the total of a larger row
        has_more = len(self._used & row.cells.keys()) > len(given) + 1
        if rest <= says.NO_MORE and not has_more:
            return total
        return Finding.UNCLEAR if index or "subtotal" in words else Finding.LIKE_TOTAL

    def _by_figures(self, index: int, said: list[frozenset[str]], given: list[tuple[_Sums, float]]) -> Finding:
        row = self._rows[index]
        # 'All residential' adds up rows, but 'Residential flow' may be one of them.
        names_everything = any(
            words & says.OF_EVERYTHING and words <= says.NO_MORE | (says.PART_OF_A_JOB if "all" in words else set())
            for words in said
        )
        # A real row that was left half filled has something besides the sums.
        only_sums = self._used & row.cells.keys() <= {sums.column.at for sums, _ in given}
        lacks_required = not self._required <= row.cells.keys() or (only_sums and not self._is_whole(row))
        counts = [sums.rows_summed(row, value, names_everything or lacks_required or row.sums) for sums, value in given]
        if not given or ((len(self._required) > 2 or self._levels & row.cells.keys()) and not lacks_required):
            return Finding.DATA
        if row.sums or (names_everything and max(counts) > 1) or (lacks_required and only_sums and max(counts) > 1):
            return Finding.TOTAL
        of_all = all(count == len(sums.sums) - 1 > 1 for count, (sums, _) in zip(counts, given, strict=True))
        if names_everything and index > 1:  # the rows above may give their flows in another column
            could_be = all(value >= sums.sums[-1] for sums, value in given) and any(s.has_gaps for s, _ in given)
            return Finding.UNCLEAR if could_be else Finding.LIKE_TOTAL
        if not of_all or all(len(row.cells[sums.column.at]) == 1 for sums, _ in given):  # 1, 1 and 2 are only counts
            return Finding.DATA
        if lacks_required:
            return Finding.TOTAL if len(given) > 1 else Finding.DATA
        digits = max(len(re.sub(r"\D", "", row.cells[sums.column.at]).strip("0")) for sums, _ in given)
        telling = min(max(counts), digits) > _BY_CHANCE or not self._is_whole(row)
        return Finding.UNCLEAR if telling and index + 1 == len(self._rows) else Finding.LIKE_TOTAL
