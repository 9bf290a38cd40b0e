"""A title above a table can show that its figures are not those that the key asks for."""

import re

from lpscalc.core.problems import quoted
from lpscalc.reading.table.layout import Layout
from lpscalc.reading.table.report import Report
from lpscalc.reading.table.values import Column

_GROUND = r"\bground (?:profile|surface|line|elev)|existing (?:ground|grade)"
_ABOVE_INVERT = r"top of pipe|crown|obvert|\bhgl\b"
_NOT_ONE_PUMP = r"parallel|in series|system (?:head )?curve|\b(?:two|three|both|2|3) pumps|combined"


def warn_of_titles(layout: Layout, columns: dict[str, Column], report: Report) -> None:
    if column := columns.get("head"):
        pattern, taken = _NOT_ONE_PUMP, "that of one pump"
    elif (column := columns.get("elevation")) and "invert" not in column.meaning.wording.words:
        pattern, taken = _ABOVE_INVERT if "ground" in columns else f"{_ABOVE_INVERT}|{_GROUND}", "the pipe's invert"
    else:
        return
    texts = (text for row in layout.above for text in row.cells.values())
    if title := next((text for text in texts if re.search(pattern, text, re.I)), None):
        cause = f"{quoted(column.title)} is taken as {taken}, though the title says {quoted(title)}"
        report.warn(cause, "Check that it is. If so, give the table's own cells as 'range'.")
