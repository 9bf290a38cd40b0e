"""A value is worked once. Where a later equation would repeat the same arithmetic, it cites the first instead.

Every sheet still works and checks all of its own lines, so that it can be run alone. Only the printing changes.
"""

import re
from collections.abc import Sequence
from typing import Any

from lpscalc.core.blocks import Block, append
from lpscalc.core.conversions import Conversions
from lpscalc.core.marks import equation_label
from lpscalc.publish.collect import SheetOutput, reworded

_LABEL = re.compile("Eq\\.\N{NO-BREAK SPACE}\\((\\d+-\\d+)\\)")


def cite_repeats(sheets: Sequence[SheetOutput]) -> None:
    """Replace each repeated equation with a line that cites it, and number the remaining equations again."""
    first: dict[str, Block] = {}
    listed: list[Block] = []  # the rows of earlier sheets' givens
    labels: dict[str, str] = {}  # the new label of each old number
    for sheet in sheets:
        kept: list[Block] = []
        cited = []
        for block in sheet.blocks:
            working = block.get("working")
            earlier = working and first.get(working["identity"])
            if working and earlier and set(working["sources"]) <= set(earlier["working"]["sources"]):
                labels[block["number"]] = labels[earlier["number"]]
                cited.append(block)
                block = {"type": "givens", "rows": [_citing(block)]}
            elif block["type"] == "equation":
                count = sum(each["type"] == "equation" for each in kept) + 1
                labels[block["number"]] = equation_label(f"{sheet.number}-{count}")
                if working:
                    first.setdefault(working["identity"], block)
            kept.append(block)
        if cited:
            _tidy(sheet, kept, cited, listed)
        listed += _rows(sheet.blocks)
    for sheet in sheets:
        for block in sheet.blocks:
            block.pop("working", None)
        if any(label != equation_label(number) for number, label in labels.items()):
            _relabel(sheet, labels)


def _citing(equation: Block) -> Block:
    working = equation["working"]
    row = {"symbol": working["symbol"], "description": equation["title"], "value": working["value"]}
    return row | {"origin": equation_label(equation["number"]), "basis": "derived", "carried": None}


def _rows(blocks: list[Block]) -> list[Block]:
    return [row for block in blocks if block["type"] == "givens" for row in block["rows"]]


def _tidy(sheet: SheetOutput, blocks: list[Block], cited: list[Block], listed: list[Block]) -> None:
    """Leave out the values that only a cited equation used, if the reader has already seen them."""
    worked = [block for block in blocks if block.get("working")]
    used = {symbol for block in worked for symbol in block["working"]["operands"]}
    spare = {symbol for block in cited for symbol in block["working"]["operands"]} - used
    results = set(sheet.equations.values())
    seen = listed + [_citing(block) for block in cited if equation_label(block["number"]) not in results]
    prose = [block for block in blocks if block["type"] not in ("givens", "equation", "figure")]
    words = " ".join(_strings([prose, [(row["description"], row["origin"]) for row in _rows(blocks)]]))

    sheet.blocks, conversions = [], Conversions()
    for block in blocks:
        if block["type"] == "givens":
            rows = [r for r in block["rows"] if r["symbol"] not in spare or r["symbol"] in words or r not in seen]
            if rows:
                append(sheet.blocks, block | {"rows": rows})
            continue
        if block.get("working"):
            block |= conversions.notes(block["working"])
        sheet.blocks.append(block)


def _strings(data: Any) -> list[str]:
    if isinstance(data, dict | list | tuple):
        return [text for item in (data.values() if isinstance(data, dict) else data) for text in _strings(item)]
    return [data] if isinstance(data, str) else []


def _relabel(sheet: SheetOutput, labels: dict[str, str]) -> None:
    def relabelled(text: str) -> str:
        return _LABEL.sub(lambda found: labels.get(found[1], found[0]), text)

    sheet.blocks, sheet.equations = reworded(sheet.blocks, relabelled), reworded(sheet.equations, relabelled)
    for count, block in enumerate((block for block in sheet.blocks if block["type"] == "equation"), 1):
        block["number"] = f"{sheet.number}-{count}"
