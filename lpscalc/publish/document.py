"""The package as one document: cover, summary, sheets, assumptions, references and appendices."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import groupby, product
from string import ascii_uppercase
from typing import Any

from lpscalc.core.appendix import Appendix
from lpscalc.core.blocks import Block, append, column, heading_block, table_block, text_block
from lpscalc.publish.anchors import anchored
from lpscalc.publish.collect import SheetOutput, merged
from lpscalc.publish.summary import summaries
from lpscalc.version import __version__

_LESSON_LABELS = {"why": "Why", "meaning": "What it means", "mistake": "The usual mistake"}
_LONGEST_BANNER = 280  # what the foot of a page holds
_MONTHS = "January February March April May June July August September October November December"


@dataclass
class Chapter:
    number: str
    title: str
    blocks: list[Block]
    one_page: bool = False  # its tables are set smaller, within reason, to keep it so
    anchor: str = "sheet"
    shorter: list[list[Block]] = field(default_factory=list)  # forms to fall back on, where one page is too little


@dataclass
class Binding:
    """What the package prints that the notebooks do not hold."""

    fingerprint: str = ""
    logo: bytes | None = None
    overrides: dict[str, str] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)  # by sheet
    warnings: dict[str, list[str]] = field(default_factory=dict)  # by sheet
    attachments: dict[str, bytes] = field(default_factory=dict)
    lessons: bool = False
    banner: str = ""  # in place of the overrides
    custom_sheets: list[str] = field(default_factory=list)
    compact: bool = False
    appendices: list[Appendix] = field(default_factory=list)
    sources: dict[str, list[str]] = field(default_factory=dict)  # by sheet, the files that its tables came from
    basis: list[Block] = field(default_factory=list)  # the basis of design, which a worksheet leaves out


@dataclass
class Document:
    kind: str  # what the cover calls it
    details: dict[str, str]
    paper: str
    chapters: list[Chapter]
    fingerprint: str = ""
    banner: str = ""  # on every page
    logo: bytes | None = None
    attachments: dict[str, bytes] = field(default_factory=dict)
    cover: bool = True
    seal: bool = True
    values: dict[str, Any] = field(default_factory=dict)  # as in results.json
    compact: bool = False  # small type, with the cover's contents at the head of the first page
    appendices: dict[str, Appendix] = field(default_factory=dict)  # by letter

    @property
    def date(self) -> str:
        return date_words(self.details["date"]) if "date" in self.details else ""

    @property
    def footer(self) -> str:
        return f"lpscalc {__version__}" + (f" · Inputs {self.fingerprint}" if self.fingerprint else "")

    @property
    def facts(self) -> list[tuple[str, str]]:
        """The cover's lines."""
        labels = {"location": "Location", "client": "Client", "firm": "Prepared by", "number": "Project number"}
        labels |= {"designer": "Designer", "checker": "Checker", "date": "Date", "revision": "Revision"}
        shown = self.details | {"date": self.date}
        return [(label, shown[key]) for key, label in (labels | {"standard": "Standard"}).items() if shown.get(key)]

    def blocks(self) -> Iterator[Block]:
        return (block for chapter in self.chapters for block in chapter.blocks)

    def latex(self, side: Callable[[str], str] = str) -> list[str]:
        equations = [block for block in self.blocks() if block["type"] == "equation"]
        sides = [side(block[key]) for block in equations for key in ("formula", "numbers", "result") if block[key]]
        return [block["symbol"] for block in equations] + sides


def date_words(date: str) -> str:
    year, month, *day = map(int, date.split("-"))
    return " ".join(map(str, [*day, _MONTHS.split()[month - 1], year]))


def assemble(sheets: list[SheetOutput], binding: Binding) -> Document:
    chapters = [sheet_chapter(sheet, binding) for sheet in sheets]
    checks = [block for chapter in chapters for block in chapter.blocks if block["type"] == "check"]
    warnings = [text for texts in binding.warnings.values() for text in texts]
    summary, *shorter = summaries(sheets, checks, warnings, binding.overrides, binding.compact)
    chapters.insert(0, Chapter("", "Summary", summary, not binding.compact, "summary", shorter))
    if binding.basis:
        chapters.insert(1, Chapter("", "Basis of design", binding.basis, not binding.compact, "basis"))
    if closing := _assumptions(sheets, binding.compact) + _references(sheets):
        chapters.append(Chapter("", "Assumptions and references", closing, anchor="assumptions"))
    document = bound("Worked example" if binding.lessons else "Design calculations", sheets, chapters, binding)
    document.seal, document.values = not binding.lessons, merged(sheets, "values")
    document.compact, document.appendices = binding.compact, dict(zip(_letters(), binding.appendices, strict=False))
    return document


def _letters() -> Iterator[str]:
    """A to Z, then AA."""
    return ("".join(letters) for count in (1, 2) for letters in product(ascii_uppercase, repeat=count))


def bound(kind: str, sheets: list[SheetOutput], chapters: list[Chapter], binding: Binding) -> Document:
    changes = "; ".join(f"{key} = {value}" if value else f"{key} removed" for key, value in binding.overrides.items())
    if len(changes) > _LONGEST_BANNER:
        changes = f"{len(binding.overrides)} inputs, listed in the summary"
    banner = binding.banner or (f"What-if, overriding the project file: {changes}" if changes else "")
    head = sheets[0].head
    return Document(
        kind, head["details"], head["paper"], chapters, binding.fingerprint, banner, binding.logo, binding.attachments
    )


def sheet_chapter(sheet: SheetOutput, binding: Binding) -> Chapter:
    blocks = [text_block(sheet.head["purpose"], label="Purpose")]
    if sheet.id in binding.custom_sheets:
        blocks.append(text_block("This sheet comes from the designer's own template.", "note", "Note"))
    if sources := binding.sources.get(sheet.id):
        blocks.append(text_block(" ".join(sources), label="Tables"))
    blocks += [text_block(warning, "warning", "Warning") for warning in binding.warnings.get(sheet.id, [])]
    steps = 0
    for block in sheet.blocks:
        if block["type"] == "step":
            steps += 1
            blocks.append(block | {"number": f"{sheet.number}.{steps}"})
            lesson = block["lesson"] if binding.lessons else {}
            blocks += [text_block(text, "lesson", _LESSON_LABELS[key]) for key, text in lesson.items() if text]
        elif block.get("style") != "assumption":
            append(blocks, block)
    if sheet.id in binding.notes:
        blocks.append(text_block(binding.notes[sheet.id], "designer", "Designer's note"))
    return Chapter(str(sheet.number), sheet.title, anchored(blocks, sheet), anchor=sheet.anchor)


def _assumptions(sheets: list[SheetOutput], compact: bool) -> list[Block]:
    rows = []
    for sheet in sheets:
        texts = [block["text"] for block in sheet.blocks if block.get("style") == "assumption"]
        texts += [
            f"{row['description']} is not given, and is taken as {row['value']}."
            for block in sheet.blocks
            if block["type"] == "givens"
            for row in block["rows"]
            if row["basis"] == "default"
        ]
        rows += [[str(sheet.number), text] for text in dict.fromkeys(texts)]
    if compact:
        by_section = groupby(rows, key=lambda row: row[0])
        return [
            text_block(" ".join(text for _, text in each), label=f"Assumed in Section {n}") for n, each in by_section
        ]
    sections: dict[str, list[str]] = {}
    for number, text in rows:
        sections.setdefault(text, []).append(number)
    rows = [[", ".join(numbers), text] for text, numbers in sections.items()]
    columns = [column("Section", "center"), column("Assumption")]
    return [heading_block("Assumptions"), table_block(columns, rows) | {"compact": True}] if rows else []


def _references(sheets: list[SheetOutput]) -> list[Block]:
    documents = sorted({pair for sheet in sheets for pair in sheet.documents.items()})
    table = table_block([column("Cited as"), column("Document")], [list(pair) for pair in documents])
    return [heading_block("References"), table | {"compact": True}] if documents else []
