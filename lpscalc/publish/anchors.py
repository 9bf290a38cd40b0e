"""The names that links lead to. They rest on ids, not on section numbers, so adding a sheet changes none."""

import math
import re
from collections import Counter

from lpscalc.core.blocks import Block, check_anchor
from lpscalc.core.marks import Symbol, equation_label, runs
from lpscalc.publish.collect import SheetOutput

_COUNTED = ("step", "equation", "table", "figure")
_NUMBER = re.compile(r"(?<![\w.,])[0-9][0-9,]*(?:\.[0-9]+)?")


def anchored(blocks: list[Block], sheet: SheetOutput) -> list[Block]:
    """Each block with its `anchor`. A check also gets its `section`, and `worked_in`: a name and an anchor."""
    counts: Counter[str] = Counter()
    step = worked_under = {"number": str(sheet.number), "anchor": sheet.anchor}
    equations: dict[str, Block] = {}  # the one that last gave each symbol
    named = []
    for block in blocks:
        kind = block["type"]
        name = check_anchor(block["id"]) if kind == "check" else f"{kind}-{sheet.id}"
        counts[name] += 1
        if kind in _COUNTED:
            block = block | {"anchor": f"{name}-{counts[name]}"}
        if kind == "step":
            step = block
        elif kind in ("equation", "givens", "table"):
            worked_under = step
            equations |= {block["symbol"]: block} if kind == "equation" else {}
        elif kind == "check":
            working = _working(block, equations, worked_under)
            block = block | {
                "anchor": name if counts[name] == 1 else "",
                "section": step["number"],
                "worked_in": working,
            }
        named.append(block)
    return named


def _working(check: Block, equations: dict[str, Block], step: Block) -> list[str]:
    """The equation that gives the very value checked. Where another case governs, it is the section with the cases."""
    compared = _numbers(check["comparison"].partition(" (")[0])
    for equation in filter(None, map(equations.get, symbols_in(check["comparison"]))):
        if any(math.isclose(one, other, rel_tol=6e-4) for one in _numbers(equation["result"]) for other in compared):
            return [equation_label(equation["number"]), equation["anchor"]]
    return [f"Section\N{NO-BREAK SPACE}{step['number']}", step["anchor"]]


def _numbers(text: str) -> list[float]:
    return [float(number.replace(",", "")) for number in _NUMBER.findall(text)]


def symbols_in(text: str) -> list[str]:
    """As LaTeX, which is how an equation names its own."""
    return [run.latex for run in runs(text) if isinstance(run, Symbol)]
