"""The rules, as they judge a sizer's trial."""

from collections.abc import Iterable
from typing import Any

from lpscalc.core import units
from lpscalc.findings import Declarations
from lpscalc.findings.rules import Records, judge_rules, rules_in_force
from lpscalc.findings.verdict import Verdict
from lpscalc.project import Project
from lpscalc.topics.common.rule_limits import depends_on_size
from lpscalc.topics.station.solve import solve_main


def _values(sheet: Declarations[Any], project: Project) -> Records:
    if sheet.sheet != "force_main":
        return sheet.find(project).values
    # That sheet's own results would start the sizer again.
    return {
        f"force_main.velocity[{name}]": {"value": units.from_si(velocity, "m/s"), "unit": "m/s"}
        for name, velocity in solve_main(project).segments.design.items()
        if velocity is not None
    }


def rules_on_trial(project: Project, sheets: Iterable[Declarations[Any]]) -> dict[str, Verdict]:
    """Those that another size of pipe could meet or miss, waivers aside."""
    named = {rule.row.result_id for rule in rules_in_force(project) if depends_on_size(rule.row.result_id)}
    return {
        verdict.id: verdict
        for sheet in sheets
        if (results := named & sheet.result_ids if named else set())
        for verdict in judge_rules(project, results, _values(sheet, project), {})
    }
