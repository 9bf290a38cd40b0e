"""What executed notebooks hold: each sheet's blocks, and the values and checks that they recorded."""

import json
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from lpscalc.core import units
from lpscalc.core.blocks import MIME, Block, append, heading_block
from lpscalc.core.marks import CHAPTER
from lpscalc.core.problems import SheetError
from lpscalc.publish.prose import with_prose

REPORTS = ("claims", "compliance")
_RECORDED = ("values", "equations", "checks", "documents", "criteria", "applied")


@dataclass
class SheetOutput:
    id: str
    number: int
    head: Block  # its title block
    blocks: list[Block] = field(default_factory=list)
    values: dict[str, Any] = field(default_factory=dict)
    equations: dict[str, str] = field(default_factory=dict)  # where each value is worked
    checks: dict[str, Any] = field(default_factory=dict)
    documents: dict[str, str] = field(default_factory=dict)
    criteria: dict[str, str] = field(default_factory=dict)  # the clause of each that it cites
    applied: dict[str, str] = field(default_factory=dict)  # the id of each, by its `identity`
    headlines: list[list[str]] = field(default_factory=list)  # description, value as printed, result id
    due: list[Block] = field(default_factory=list)  # the checks that its topic made

    @property
    def unprinted(self) -> list[Block]:
        printed = {block["id"] for block in self.blocks if block["type"] == "check"}
        latest = {block["id"]: block for block in self.due}  # a rule is judged again as its result gains rows
        return [block for id, block in latest.items() if id not in printed]

    @property
    def title(self) -> str:
        return str(self.head["title"])

    @property
    def anchor(self) -> str:
        return f"sheet-{self.id}"

    @property
    def calculates(self) -> bool:
        """False for a sheet that only reports on the others."""
        return self.id not in REPORTS

    def take(self, block: Block) -> None:
        if block["type"] not in ("record", "problem"):
            append(self.blocks, block)
            return
        self.due += block.get("due", [])
        for name in _RECORDED:
            getattr(self, name).update(block.get(name, {}))
        self.headlines += block.get("headlines", [])


def blocks_in(cells: Iterable[Any]) -> Iterator[Block]:
    for cell in cells:
        tags = cell.metadata.get("tags", [])
        if "remove-cell" in tags:
            continue
        if cell.cell_type == "markdown":
            yield {"type": "markdown", "source": cell.source, "optional": "optional" in tags}
        for output in cell.get("outputs", []):
            yield from json.loads(output.get("data", {}).get(MIME, "[]"))


def read_sheet(notebook: Any, id: str, number: int) -> SheetOutput:
    return sheet_of(blocks_in(notebook.cells), id, number)


def sheet_of(blocks: Iterable[Block], id: str, number: int) -> SheetOutput:
    """Whatever stands above the sheet's title is for the notebook alone."""
    numbered = reworded(list(blocks), lambda text: text.replace(CHAPTER, f"{number}-"))
    titles = [index for index, block in enumerate(numbered) if block["type"] == "title"]
    if not titles:
        raise SheetError(f"The notebook '{id}' holds no sheet.\n  Fix: Start it with Sheet(inputs, ...), and run it.")
    if titles[1:]:
        raise SheetError(f"The template '{id}' makes two sheets.\n  Fix: Call Sheet(...) once.")
    sheet = SheetOutput(id, number, numbered[titles[0]])
    for block in with_prose(numbered[titles[0] + 1 :]):
        sheet.take(block)
    if sheet.unprinted:
        styles = [block.get("style") for block in sheet.blocks]
        end = styles.index("conclusion") if "conclusion" in styles else len(styles)
        sheet.blocks[end:end] = [heading_block("Further checks") | {"lesson": {}}, *sheet.unprinted]
    return sheet


def reworded(data: Any, change: Callable[[str], str]) -> Any:
    """A copy, with each of its strings changed."""
    if isinstance(data, str):
        return change(data)
    if isinstance(data, list):
        return [reworded(item, change) for item in data]
    return {key: reworded(value, change) for key, value in data.items()} if isinstance(data, dict) else data


def merged(sheets: Iterable[SheetOutput], name: str) -> dict[str, Any]:
    """The `values` or `checks` of every sheet. Two sheets may not record the same id."""
    everything: dict[str, Any] = {}
    for sheet in sheets:
        if twice := everything.keys() & getattr(sheet, name).keys():
            raise SheetError(f"'{min(twice)}' is recorded twice.\n  Fix: Give it another id in '{sheet.id}'.")
        everything |= getattr(sheet, name)
    return everything


def link_carried(sheets: list[SheetOutput]) -> None:
    """Cite where each carried value is worked, and refuse one that differs from it."""
    rows = (row for sheet in sheets for block in sheet.blocks if block["type"] == "givens" for row in block["rows"])
    for row in (row for row in rows if row["carried"]):
        id, value = row["carried"]["id"], row["carried"]["value"]
        if (origin := next((sheet for sheet in sheets if id in sheet.values), None)) is None:
            row["origin"] = "Worked from the inputs"
            continue
        worked = units.to_si(origin.values[id]["value"], origin.values[id]["unit"])
        if not math.isclose(worked, value, rel_tol=1e-7, abs_tol=1e-12):
            raise SheetError(
                f"'{origin.id}' records one value of {id}, but another sheet uses a different one."
                "\n  Fix: If a template was edited, change the project's input instead, or edit both sheets."
            )
        row["origin"] = origin.equations.get(id) or f"Section {origin.number}"
