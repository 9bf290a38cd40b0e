"""Every topic's sheets and rules, in one list each."""

from collections.abc import Callable, Collection, Iterable, Iterator
from copy import copy
from dataclasses import replace
from typing import Any

from lpscalc.core.problems import Fault
from lpscalc.findings import Declarations, Findings
from lpscalc.findings.rules import judge_rules, left_over, title_of
from lpscalc.findings.verdict import Verdict
from lpscalc.project import Project
from lpscalc.topics import (
    alternatives,
    basin,
    connections,
    cost,
    dosing,
    flotation,
    flow,
    gravity,
    laterals,
    materials,
    network,
    onsite,
    profile,
    pump,
    siphon,
    station,
    sulfide,
    surge,
    thrust,
    vacuum,
)
from lpscalc.topics.common.trials import Trial, mark_refused
from lpscalc.topics.compliance.on_trial import rules_on_trial
from lpscalc.topics.compliance.rules import rule_faults, two_standards
from lpscalc.topics.compliance.subjects import Subjects
from lpscalc.topics.surge.loads import pipe_loads
from lpscalc.topics.surge.solve import Study
from lpscalc.topics.thrust.solve import solve_main

Rule = Callable[[Project], Iterable[Fault]]

# A topic may use those before it.
_PACKAGES = (
    flow, laterals, station, sulfide, network, basin, dosing, profile, surge, pump, flotation, onsite, thrust, gravity,
    connections, siphon, vacuum, materials, cost, alternatives,
)  # fmt: skip

SHEETS: dict[str, Declarations[Any]] = {
    each.sheet: each for package in _PACKAGES for each in vars(package).values() if isinstance(each, Declarations)
}

_PUMP_KEYS = (
    "curve.efficiency curve.power curve.npsh_required efficiency power npsh_required motor best_efficiency_flow "
    "preferred_min preferred_max speed speed_min npsh_margin centerline suction_loss suction site_elevation "
    "temperature inlet_diameter"
)
# The keys that call for each sheet, as its template's header has them: any one will do, and 'a+b' asks for both.
WHEN = {sheet: sheet for sheet in SHEETS} | {
    "tdh": "force_main",
    "pump": " ".join(f"pump.{key}" for key in _PUMP_KEYS.split()),
    "sulfide": "sulfide+force_main",
    "network_pumps": "network+pump.curve network.running",
    "network_retention": "network",
    "basin": "basin.diameter basin.length",
    "profile": "force_main.profile network",
    "pressure": "force_main network",
    "operation": "spares energy",
    "materials": "standard+force_main standard+network standard+pump standard+gravity",
}

# Checks that can depend on a size, and whose declarations name no fault.
_OTHER_FAULTS = {
    "network.operating_point": "off the pump's curve",
    "network.alone": "off the pump's curve",
    "network.new_pipe": "off the pump's curve",
    "pipe.allowed": "not an allowed pipe",
}


def _faults_of_rules(project: Project) -> Iterable[Fault]:
    return rule_faults(project, SUBJECTS, [id for sheet in SHEETS.values() for id in sheet.checks])


# Each rule comes with the blocks that it reads. It runs only while those blocks have no fault,
# so it may rely on the rules before it, and may call a solver.
RULES: list[tuple[Rule, str]] = [(_faults_of_rules, ""), (two_standards, "flow")]
RULES += [rule for package in _PACKAGES for rule in getattr(package, "RULES", ())]


def faults_between(project: Project, spoiled: set[str]) -> Iterator[Fault]:
    """Faults between the blocks of a project, or against its standard. `spoiled` names the blocks that have one."""
    spoiled = set(spoiled)
    if spoiled:
        mark_refused(project)
    for rule, blocks in RULES:
        # A force main cannot be solved without the drainfield that it ends at.
        if spoiled.isdisjoint(
            ["standard", "local_standard", "rules", *blocks.replace("force_main", "force_main dosing").split()]
        ):
            for fault in rule(project):
                spoiled |= set() if fault.warning else {str(fault.path[0])}
                yield fault


def _has(project: Project, key: str) -> bool:
    path = ["standard_file"] if key == "standard" else key.split(".")
    found: list[Any] = [project]
    for name in path:  # a table's column is given if any row has it
        held = (getattr(each, name) for each in found)
        found = [row for each in held for row in (each if isinstance(each, tuple) else [each]) if row is not None]
    return bool(found)


def applies(sheet: str, project: Project) -> bool:
    return any(all(_has(project, key) for key in keys.split("+")) for keys in WHEN[sheet].split())


SUBJECTS = Subjects(SHEETS, applies)


def _sheets_of_design(project: Project) -> dict[str, Declarations[Any]]:
    """Those that apply, without the comparison of alternatives, which is made from them."""
    return {name: sheet for name, sheet in SHEETS.items() if sheet is not alternatives.SHEET and applies(name, project)}


def _unwaived(sheet: Declarations[Any], project: Project) -> dict[str, Verdict]:
    found = sheet.find(project)
    return sheet.verdicts(found.solution, project.system, {}) if project.waivers else found.verdicts


def _without_trip(sheet: Declarations[Any], project: Project) -> dict[str, Verdict]:
    """Of the surge sheet's checks, this leaves the one that reads the pipes alone."""
    if sheet is thrust.SHEET:
        return sheet.verdicts(solve_main(project, trip=False), project.system, {})
    if sheet is not surge.SHEET:
        return _unwaived(sheet, project)
    pipes = pipe_loads(project)
    study = Study(project, pipes, pipes, pipes[0], pipes[0], trips=None, lateral=None)
    verdict = surge.SHEET.checks["surge.rating"].verdict(study, project.system, {})
    return {verdict.id: verdict} if verdict else {}


def judge(project: Project, without: Collection[str], trip: bool) -> Trial:
    """What the sheets find of a sizer's trial. A pump trip takes longer than all the rest, so it can be left out."""
    if any(not fault.warning for fault in faults_between(project, set())):
        return Trial(refused=True)
    trip_left = bool(project.surge and project.force_main and not trip)
    verdicts: dict[str, Verdict] = {}
    words: dict[str, str] = {}
    sheets = _sheets_of_design(project)
    for name, sheet in sheets.items():
        if name not in without:
            made = _without_trip(sheet, project) if trip_left else _unwaived(sheet, project)
            verdicts |= made
            words |= {id: fault for id in made if (fault := sheet.checks[id].fault or _OTHER_FAULTS.get(id))}
    ruled = rules_on_trial(project, sheets.values())
    words |= {rule.row.id: f"misses “{title_of(rule.row)}”" for rule in project.every_rule if rule.row.id in ruled}
    return Trial(verdicts | ruled, words, trip_left=trip_left, rules=frozenset(ruled))


# Trying other sizes takes longer than all of a station's checks, and none of them depends on it.
_RECOMMENDED_SIZE = "force_main.recommended_size"
_MAIN_AS_SIZED = copy(station.FORCE_MAIN_SHEET)
_MAIN_AS_SIZED.results = [each for each in _MAIN_AS_SIZED.results if each.id != _RECOMMENDED_SIZE]


def survey(project: Project) -> dict[str, Findings[Any]]:
    """What each sheet finds of one alternative, with the rules on its results. Other rules stand under 'rules'."""
    sheets = _sheets_of_design(project)
    if "force_main" in sheets and all(rule.row.result_id != _RECOMMENDED_SIZE for rule in project.every_rule):
        sheets["force_main"] = _MAIN_AS_SIZED
    surveyed = {}
    for name, sheet in sheets.items():
        found = sheet.find(project)
        ruled = judge_rules(project, sheet.result_ids, found.values, project.waivers)
        surveyed[name] = replace(found, verdicts=found.verdicts | {verdict.id: verdict for verdict in ruled})
    unmade = left_over(project, {id: None for found in surveyed.values() for id in found.verdicts})
    return surveyed | {"rules": Findings(None, {}, {verdict.id: verdict for verdict in unmade})}
