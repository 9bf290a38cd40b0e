"""Whether a figure that is multiplied by a count is for one of the things counted."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress

from lpscalc.core.problems import quoted
from lpscalc.reading.cells import Number, Row, letter, within
from lpscalc.reading.table.headings import Rank
from lpscalc.reading.table.options import Options
from lpscalc.reading.table.report import Report, spoken
from lpscalc.reading.table.values import Column, is_figure
from lpscalc.reading.table.vocabulary import OF_ONE
from lpscalc.reading.table.wording import wording, words_of

_MANY = r"(?:(1,?000|100)\b|k ?sf\b)"
_PER_MANY, _BARE_MANY = re.compile(rf"(?i)(?:\bper|/) ?{_MANY}"), re.compile(rf"(?i){_MANY}(?: ?[^\W\d].*)?$")
_PER = re.compile(r"(?i)(?:\bper\b|/)([^/]*)$")
_THINGS = dict.fromkeys(words_of("dwelling edu eru erc du lot home house connection site"), "dwelling")
_THINGS |= {word: word for word in words_of("bed bedroom seat room student employee")} | {"br": "bedroom"}
_NAMES_THE_UNIT = frozenset(["unit", "basis", "measure"])
_MOST_UNITS = 10  # of any one fixture
_ENOUGH = 20  # rows, to show that one column is the product of two others


def _things(text: str) -> set[str]:
    return {_THINGS[word] for word in words_of(text[:100]) if word in _THINGS}


def _things_per(text: str) -> set[str]:
    return _things(match[1]) if (match := _PER.search(text[:100])) else set()


def _shown(cell: str) -> str:
    return f"{cell} {cell.suffix}".strip() if isinstance(cell, Number) else cell


def _many(match: re.Match[str]) -> int:
    return 100 if match[1] == "100" else 1000


def _bare_number(row: Row, at: int) -> float:
    with suppress(ValueError):
        return float(row.cells.get(at, "").replace(",", "."))
    return math.nan


class Rates:
    """`unused` has the titles of the columns that give no key."""

    def __init__(self, chosen: dict[str, Column], unused: dict[int, str], options: Options, report: Report) -> None:
        self._chosen, self._unused, self._report = chosen, unused, report
        self._kept = within(options.keep_rows)
        self._per = [at for at, title in unused.items() if wording(title).words == {"per"}]
        self._unit = [at for at, title in unused.items() if wording(title).words & _NAMES_THE_UNIT]

    def check(self, rows: Sequence[Row], notes: Sequence[Row], line: int, keys: Sequence[str]) -> None:
        """`line` is that of the headings, and `keys` are those that the table may have."""
        if "count" not in self._chosen:
            return
        if "rate" in self._chosen and "average" in keys:
            self._check_sources(rows, notes)
        for key in (key for key in OF_ONE if key in keys):
            if cause := self._may_be_for_all(key, rows):
                fix = f"Under 'columns', name the one that gives '{spoken(key)}' for each. Or head this one as a total."
                self._report.refuse(line, cause, fix)
        for at, title in self._unused.items() if not self._chosen.keys() & set(OF_ONE) else ():
            said = wording(title)
            key = "equivalent_length" if said.units else "k" if "k" in keys else "units"
            if key in keys and said.each and not said.words and any(at in row.cells for row in rows):
                fix = f"If it is, write '{key}: {letter(at)}' under 'columns'. If not, list it in 'skip_columns'."
                self._report.refuse(line, f"the column {quoted(title)} may or may not be '{spoken(key)}'", fix)

    def _check_sources(self, rows: Sequence[Row], notes: Sequence[Row]) -> None:
        """A row with an average of its own is checked against that instead."""
        rate, average = self._chosen["rate"], self._chosen.get("average")
        noted = next((text for row in notes for text in row.cells.values() if _PER_MANY.search(text[:300])), "")
        fix = "Give the rate for one of what is counted. If the row is right as it is, list it in 'keep_rows'."
        for row in rows:
            if rate.at not in row.cells or (average and average.at in row.cells) or self._kept(row.line):
                continue
            if words := self._words_for_many(row, noted):
                cause = f"{quoted(words)} shows that the rate is not for each one that is counted"
                self._report.refuse(row.line, cause, fix)
            elif cause := self._for_another_thing(row):
                self._report.refuse(row.line, cause, fix)

    def _words_for_many(self, row: Row, noted: str) -> str:
        """A count of 16 at a rate 'per 1000 sf' is taken to be in thousands, unless a column says only 'per'."""
        count = self._chosen["count"].number(row.cells.get(self._chosen["count"].at)) or 0
        for at, cell in row.cells.items():
            text = _shown(cell)[:300]
            if at in self._unused or not is_figure(cell) or text != cell:
                bare = _BARE_MANY.match(text) if at in self._per or at in self._unit else None
                if (match := bare or _PER_MANY.search(text)) and (count >= _many(match) or at in self._per):
                    return text
        return noted if count >= 1000 else ""

    def _for_another_thing(self, row: Row) -> str:
        count, rate = self._chosen["count"], self._chosen["rate"]

        def under(columns: list[int]) -> set[str]:
            return set().union(*(_things(row.cells.get(at, "")) for at in columns))

        rated = _things_per(_shown(row.cells[rate.at])) or under(self._per) or _things_per(rate.title)
        counted = _things(_shown(row.cells.get(count.at, ""))) or under(self._unit) or _things(count.title)
        if not rated or rated & counted:
            return ""
        others = (title for at, title in self._unused.items() if is_figure(row.cells.get(at, "")))
        if other := next((title for title in others if _things(title) & rated - {"dwelling"}), None):
            return f"the rate is for each {min(rated)}, which {quoted(other)} counts, and not {quoted(count.title)}"
        return f"the rate is for each {min(rated)}, but the count is of {min(counted)}s" if counted else ""

    def _may_be_for_all(self, key: str, rows: Sequence[Row]) -> str:
        column, count = self._chosen.get(key), self._chosen["count"]
        if not column or column.meaning.rank == Rank.MAPPED or column.is_extended or column.meaning.wording.each:
            return ""
        counts = ((row, count.number(row.cells.get(count.at)) or 0) for row in rows)
        several = [(row, n) for row, n in counts if n > 1 and _bare_number(row, column.at) > 0][:_ENOUGH]
        for at, title in self._unused.items() if several else ():
            if all(math.isclose(n * _bare_number(row, at), _bare_number(row, column.at)) for row, n in several):
                return f"{quoted(column.title)} is the count times {quoted(title)}, so it may be for the whole row"
        values = [(_bare_number(row, column.at), n) for row, n in several]
        if key == "units" and all(each % n == 0 for each, n in values) and any(v > _MOST_UNITS for v, _ in values):
            return f"{quoted(column.title)} is a multiple of the count, and large, so it may be for the whole row"
        return ""
