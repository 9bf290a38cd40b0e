"""The summary: warnings, key results and every check, failures first."""

import re

from lpscalc.core.blocks import STATUSES, Block, column, heading_block, table_block, tally, text_block
from lpscalc.core.problems import key_in_words, listed
from lpscalc.core.results import is_claim
from lpscalc.publish.collect import SheetOutput

_CASE = re.compile(r"\s\((?:[^()]|\([^()]*\))*\)$")  # the row or the operating case that governs


def summaries(
    sheets: list[SheetOutput], checks: list[Block], warnings: list[str], overrides: dict[str, str], compact: bool
) -> list[list[Block]]:
    """The summary in full, then in shorter forms. Only what is said of the checks that pass is ever cut."""
    checks = sorted(checks, key=lambda check: list(STATUSES).index(check["status"]))
    opening = _warnings(warnings, overrides) + _key_results(sheets) + _departures(checks)
    opening += [heading_block("Checks"), text_block(_tally(sheets, checks))]
    others = [check for check in checks if not check.get("departs")]
    unmet = [check for check in others if check["status"] != "pass"]
    passes = others[len(unmet) :]
    forms = [_in_full(others, "Check")]
    if len(passes) > 2:
        shorter = [[*_in_full(unmet, "Check"), _passes(passes, figures)] for figures in (True, False)]
        forms = shorter[1:] if compact else forms + shorter
    return [opening + form + _claims(sheets) for form in forms]


def _warnings(warnings: list[str], overrides: dict[str, str]) -> list[Block]:
    changes = "; ".join(f"{key_in_words(key)}: {value or 'removed'}" for key, value in overrides.items())
    what_if = [text_block(f"These inputs override the project file. {changes}.", "warning", "What-if")] * bool(changes)
    return what_if + [text_block(text, "warning", "Warning") for text in warnings]


def _key_results(sheets: list[SheetOutput]) -> list[Block]:
    found = [(sheet, description, value) for sheet in sheets for description, value, _ in sheet.headlines]
    lines = [[description, value, str(sheet.number)] for sheet, description, value in found]
    links = [sheet.anchor for sheet, _, _ in found]
    columns = [column("Result"), column("Value", "right"), column("Section", "center") | {"links": links}]
    return [heading_block("Key results"), _side_by_side(columns, lines)] if lines else []


def _tally(sheets: list[SheetOutput], checks: list[Block]) -> str:
    if not checks:
        return "No criterion applies to these calculations, so nothing has been checked."
    said = f"Of the checks, {listed(tally([check['status'] for check in checks]).split(', '))}."
    if listing := next((sheet for sheet in sheets if sheet.id == "compliance"), None):
        said += f" They do not cover the whole standard: Section {listing.number} lists what remains to be confirmed."
    return said


def _departures(checks: list[Block]) -> list[Block]:
    said = (
        "The project states these values in place of stricter ones from the standard, the pipe catalog or its own "
        "other inputs. A check below that passes may depend on them."
    )
    table = _in_full([check for check in checks if check.get("departs")], "Stated value")
    return [heading_block("Departures"), text_block(said), *table] if table else []


def _claims(sheets: list[SheetOutput]) -> list[Block]:
    claims = [(sheet, check["status"]) for sheet in sheets for id, check in sheet.checks.items() if is_claim(id)]
    if not claims:
        return []
    statuses = [status for _, status in claims]
    said = (
        f"Of {len(claims)} claimed, the recomputation agrees with {statuses.count('pass')} and differs from "
        f"{statuses.count('fail')} (Section {claims[0][0].number}). "
        "A claim that differs is not a failure of the design."
    )
    return [text_block(said, label="Figures claimed elsewhere")]


def _linked(heading: str, checks: list[Block]) -> Block:
    return column(heading) | {"links": [check["anchor"] for check in checks]}


def _in_full(checks: list[Block], subject: str) -> list[Block]:
    columns = [column("Status", status=True), _linked(subject, checks), column("Finding"), column("Clause")]
    rows = []
    for check in checks:
        finding = check["comparison"] + (" (waiver printed with the check)" if check["waiver"] else "")
        rows.append([check["status"], check["title"], finding, check["source"], check["section"]])
    columns.append(column("Section", "center"))
    if not any(check["source"] for check in checks):
        columns, rows = columns[:3] + columns[4:], [row[:3] + row[4:] for row in rows]
    return [table_block(columns, rows) | {"compact": True}] if rows else []


def _passes(checks: list[Block], figures: bool) -> Block:
    """Two to a line, with their comparisons or by name alone."""

    def named(check: Block) -> str:
        comparison = _CASE.sub("", check["comparison"])
        return f"{check['title']}: {comparison}" if figures and re.search("[≥≤<>]", comparison) else str(check["title"])

    columns = [column("Status", status=True), _linked("Check", checks), column("Section", "center")]
    return _side_by_side(columns, [["pass", named(check), check["section"]] for check in checks])


def _side_by_side(columns: list[Block], lines: list[list[str]]) -> Block:
    if len(lines) < 3:
        return table_block(columns, lines) | {"compact": True}
    half = -(-len(lines) // 2)
    rows = [left + right for left, right in zip(lines[:half], [*lines[half:], [""] * len(columns)], strict=False)]
    halves = [
        each | {"links": [*each["links"], ""][start : start + half]} if "links" in each else each
        for start in (0, half)
        for each in columns
    ]
    return table_block(halves, rows) | {"compact": True}
