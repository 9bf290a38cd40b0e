"""The standards that govern, and those of their limits that the sheets applied."""

from collections.abc import Iterator

from lpscalc.core.blocks import Block, column, table_block, text_block
from lpscalc.project import Project
from lpscalc.publish.collect import SheetOutput
from lpscalc.standards.standard import Row
from lpscalc.standards.wording import clause_words, criterion_words, rule_words

# These choose a constant of an equation, or are printed only for comparison.
_NO_LIMITS = ("force_main.friction", "gravity.manning", "sulfide.coefficient_as_printed")


def criteria_blocks(project: Project, sheets: list[SheetOutput]) -> list[Block]:
    if standard := project.title_block.get("standard"):
        stricter = " Where both set a limit, the stricter governs." * (len(project.standard.layers) > 1)
        said = text_block(f"{standard}.{stricter}", label="Standard")
    else:
        said = text_block("No agency's standard is named. Each check gives the source of its own limit.")
    rows, links = [], []
    listed: set[str] = set()
    for sheet in (sheet for sheet in sheets if sheet.calculates):
        if limits := [each for each in dict.fromkeys(_limits(project, sheet)) if each not in listed]:
            listed.update(limits)
            rows.append([f"{sheet.number}\N{NO-BREAK SPACE}\N{NO-BREAK SPACE}{sheet.title}", " ".join(limits)])
            links.append(sheet.anchor)
    if len(rows) < 2:
        return [said, *(text_block(limits, label="Values and limits applied") for _, limits in rows)]
    columns = [column("Section") | {"links": links}, column("Values and limits applied, with their clauses")]
    return [said, table_block(columns, rows) | {"compact": True}]


def _limits(project: Project, sheet: SheetOutput) -> Iterator[str]:
    """A requirement with no value is left to the summary, whose check says as much."""
    standard, system = project.standard, project.system
    rows: dict[tuple[str, str], list[Row]] = {}
    for row, criterion in standard.rows():
        if criterion.value is not None and criterion.id not in _NO_LIMITS and criterion.identity in sheet.applied:
            rows.setdefault((criterion.id, criterion.name), []).append((row, criterion))
    order = list(sheet.applied.values())
    for _, applied in sorted(rows.items(), key=lambda item: order.index(item[0][0])):
        # Where several conditions give one value, the value is all that a reader needs.
        alike = len(applied) > 1 and len({criterion.value for _, criterion in applied}) == 1
        words = criterion_words(applied[:1] if alike else applied, system, conditions=not alike)
        yield f"{words} ({clause_words((criterion for _, criterion in applied), standard)})."
    for rule in (rule for rule in project.every_rule if rule.row.id in sheet.checks):
        title = sheet.checks[rule.row.id]["title"]
        yield f"{title}: {rule_words(rule.row, system)} ({clause_words([rule.reference], standard)})."
