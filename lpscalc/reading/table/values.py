"""One cell's text as a value: figures, ditto marks, dashes and the marks of footnotes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from lpscalc.core.problems import Unreadable
from lpscalc.reading.cells import Broken, Number
from lpscalc.reading.keys import with_unit
from lpscalc.reading.model import Slot
from lpscalc.reading.numbers import Mark, settle
from lpscalc.reading.table.headings import Meaning
from lpscalc.reading.table.wording import unit_kind

_FIGURE = re.compile(r"(?:(?:sta|ch|el|elev)\.? ?)?[±~≈$+−–-]?[.,]?[0-9¼-¾](?![dD]\b|[.)] +[^\W\d]{2,} )", re.I)
_DITTO = re.compile(r"""-? ?(?:["“”″〃„]{1,2}|''|’’|,,) ?-?|(?-i:[Dd]o)\.?|ditto|same(?: as above)?|[↓]""", re.I)
_DASH = re.compile(r"[-–—]{1,3}|n/?a|n\.a\.|none|nil", re.I)
_COUNTED = re.compile(r"(?<=[0-9]) ?(?:ea\.?|each|nos?\.?|nr|pcs?\.?|(?:edu|du|unit|lot|home|pump|bed|seat)s?)$", re.I)
_FOOTNOTED = re.compile(r"(.*[0-9]) ?(?:[*†‡]+|[¹²³⁴-⁹]| \([0-9a-z]\))")
_ABOUT = re.compile(r"^[±~≈] ?(?=[0-9])| ?(?:±|\+/-)$")
_LEADS = {
    "elevation": re.compile(r"^(?:el|elev)\.? ?(?=[-+0-9])", re.I),
    "phase": re.compile(r"^(?:phase|ph|stage)\.? ?(?=[0-9])", re.I),
}


def is_figure(cell: str) -> bool:
    return isinstance(cell, Number) or bool(_FIGURE.match(cell))


def is_ditto(cell: str) -> bool:
    return bool(_DITTO.fullmatch(cell))


def is_dash(cell: str) -> bool:
    return bool(_DASH.fullmatch(cell))


def without_footnote(cell: str) -> str:
    match = len(cell) < 40 and _FOOTNOTED.fullmatch(cell)
    return match[1] if match and not re.fullmatch("10[¹²³⁴-⁹]", cell) else cell


def format_unit(cell: str) -> str:
    """The unit that a spreadsheet shows after a number, by its number format."""
    return cell.suffix if isinstance(cell, Number) and unit_kind(cell.suffix) else ""


def last_place(cell: str) -> float:
    """Half a unit in the last decimal place of a figure, as a share of the figure. Zero has none."""
    match = re.search(r"[0-9][0-9.,+]*", cell)
    digits = re.sub(r"\D", "", match[0])[:15] if match else ""
    return 0.5 / int(digits) if digits.strip("0") else 0.0


@dataclass
class Column:
    """A column that gives one key."""

    at: int
    title: str
    key: str
    slot: Slot
    meaning: Meaning
    unit: str = ""
    mark: Mark | None = None

    @property
    def is_literal(self) -> bool:
        """Whether it is headed by the key itself, or the project names it."""
        return self.meaning.literal

    @property
    def is_extended(self) -> bool:
        """Whether its heading says that it is for all of a row's count, as 'Total K' does."""
        return bool(self.meaning.wording.words & {"total", "subtotal", "sum", "count", "n", "extended"})

    def text(self, cell: str) -> str:
        """The cell as it would be typed in the project file."""
        if isinstance(cell, Broken):
            raise Unreadable(f"the cell has no value: {cell}", "Fix the cell in the spreadsheet, and save it there.")
        if self.slot.numeric and not isinstance(cell, Number):
            if lead := _LEADS.get((self.slot.reader and self.slot.reader.kind) or self.key):
                cell = lead.sub("", cell)
            cell = settle(without_footnote(_ABOUT.sub("", cell)), self.mark)
            cell = _COUNTED.sub("", cell) if self.key in ("count", "pumps") else cell
        shown = format_unit(cell) if self.slot.has_unit or self.key == "value" else ""
        return with_unit(str(cell), self.unit or shown)

    def fault(self, cell: str) -> Unreadable | None:
        try:
            text = self.text(cell)
            if self.slot.reader and self.slot.holds == "value":
                self.slot.reader.read(text)
        except Unreadable as error:
            return error
        return None

    def number(self, cell: str | None) -> float | None:
        """In SI, or None if it is not a number."""
        try:
            value = self.slot.reader.read(self.text(cell)) if cell and self.slot.reader else None
        except Unreadable:
            return None
        value = getattr(value, "value", value)
        return float(value) if isinstance(value, int | float) else None

    def reads_any(self, cells: Iterable[str]) -> bool:
        return any(self.fault(cell) is None for cell in cells)
