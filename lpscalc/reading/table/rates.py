"""Whether a table of sources counts the same thing that its rates are for."""

import re
from collections.abc import Iterator, Sequence

from lpscalc.core.problems import quoted
from lpscalc.reading.cells import Row
from lpscalc.reading.table.values import Column, is_figure
from lpscalc.reading.table.wording import wording, words_of

_IN_BULK = re.compile(r"(?i)(per |/ ?)?(1,?000|100)(?: ?[^\W\d].*)?")
_ANY_UNIT = frozenset(["unit", "count", "number", "flow", "rate", "per", "daily", "total"])
_SKIP = "If the table is right as it is, list that column in 'skip_columns'."


def _is_for_many(row: Row, at: int, title: str, count: Column) -> bool:
    """Whether the cell says 'per 1000 sf', and the count is not already in thousands."""
    if not (match := _IN_BULK.fullmatch(row.cells.get(at, "")[:40])):
        return False
    words, many = wording(title).words, int(match[2].replace(",", ""))
    if match[1] or words == {"per"}:
        return True
    return bool(words & {"unit", "basis", "measure"}) and (count.number(row.cells.get(count.at)) or 0) >= many


def rate_doubts(chosen: dict[str, Column], unused: dict[int, str], rows: Sequence[Row]) -> Iterator[tuple[str, str]]:
    """Causes and fixes. `unused` has the titles of the other columns. A column of products is checked instead."""
    if not {"count", "rate", "name"} <= chosen.keys():
        return
    count, rate = chosen["count"], chosen["rate"]
    unchecked = [row for row in rows if "average" not in chosen or chosen["average"].at not in row.cells]
    each = words_of(rate.title.casefold().replace("/", " per ").rpartition("per ")[2]) - _ANY_UNIT
    for at, title in unused.items():
        if row := next((row for row in unchecked if _is_for_many(row, at, title, count)), None):
            cause = f"in row {row.line}, {quoted(title)} says that the rate is for {quoted(row.cells[at])}"
            yield cause, f"Write the rate for one, as in 0.1 gpd. {_SKIP}"
        elif (
            each
            and wording(title).words - _ANY_UNIT == each - wording(count.title).words == each
            and any(is_figure(row.cells.get(at, "")) for row in unchecked)
        ):
            cause = f"{quoted(rate.title)} is a rate for the {quoted(title)}, but {quoted(count.title)} is the count"
            yield cause, f"Name the column that counts them all as 'count' under 'columns'. {_SKIP}"
