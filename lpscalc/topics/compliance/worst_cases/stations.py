"""The worst cases of a station's pumps and force main, and of the pressure in any main."""

from collections.abc import Callable
from dataclasses import replace

from lpscalc.core.numerics import at_most
from lpscalc.findings import InCase
from lpscalc.findings.rules import Side
from lpscalc.project import Project
from lpscalc.topics import profile, pump, station, sulfide, surge
from lpscalc.topics.cases import operating_cases
from lpscalc.topics.compliance.worst_cases.table import ByRow, Find, Worst, as_checked, in_doubt
from lpscalc.topics.flow.totals import flows, omissions
from lpscalc.topics.network import RETENTION_SHEET
from lpscalc.topics.piping.system import State
from lpscalc.topics.station.cases import StationCase, minimum_speed_cases
from lpscalc.topics.station.segments import BELOW_RATED
from lpscalc.topics.station.sizing import bounding_cases
from lpscalc.topics.station.sizing import station as designed
from lpscalc.topics.station.solve import solve_main
from lpscalc.topics.surge.loads import lateral_load, pipe_loads
from lpscalc.topics.surge.pressure_checks import PRESSURE
from lpscalc.topics.surge.solve import unsettled
from lpscalc.topics.surge.steady import SHUT_OFF_HEAD, closed_valve_case, shut_off_known
from lpscalc.topics.surge.walls import Wall, walled_pipes

_EACH_PIPE = "Each pipe is judged in its worst operating case."


def _velocity(project: Project, side: Side) -> ByRow:
    main = solve_main(project).segments
    if side.lower:
        slow = [case for case in minimum_speed_cases(project, main.station) if case.true_flow == "this"]
        found = main.low_velocities
        for name, index in main.positions.items():
            found[name] += [InCase(case.name, case.pipes[index].velocity if case.pipes else 0.0) for case in slow]
        return found
    return {
        name: in_doubt(cases + main.doubted(name, side.bound), main.flow_lacks, higher=True)
        for name, cases in main.velocities.items()
    }


def _highest_velocity(project: Project, side: Side) -> ByRow:
    if not side.lower:
        return _velocity(project, side)
    main = solve_main(project).segments
    most = max(case.pumps for case in main.cases)
    return {
        name: [
            case.velocity_in(index)
            for case in main.cases
            if case.pumps == (1 if main.runs[name].segment.per_pump else most)
        ]
        for name, index in main.positions.items()
    }


def _each_segment(key: str) -> Find:
    return lambda project, side: {run.name: getattr(run, key) for run in designed(project).runs}


def _in_cases(project: Project, cases: list[StationCase], find: Callable[[State], float]) -> list[InCase]:
    """A value that more flow would raise."""
    main, found = solve_main(project).segments, []
    for case in cases:
        value = [case.rising_with_flow(find(case.state) if case.state else None)]
        found += in_doubt(value, BELOW_RATED * (case in main.below_rated_head) or main.flow_lacks, higher=True)
    return found


def _head(key: str) -> Find:
    def find(project: Project, side: Side) -> ByRow:
        cases = _in_cases(project, list(bounding_cases(project)), lambda state: getattr(state, key))
        rated = project.pump and project.pump.rated_head
        if rated and not side.lower and at_most(rated, side.bound):  # more flow cannot take it past its rated head
            cases = [replace(each, true_value="this") if each.needs == BELOW_RATED else each for each in cases]
        return {"": cases}

    return find


def _static(project: Project, side: Side) -> ByRow:
    return {"": [InCase(case.name, case.top - case.level) for case in bounding_cases(project)]}


def _by_pumps_running(key: str) -> Find:
    def find(project: Project, side: Side) -> ByRow:
        cases, on_curve = bounding_cases(project), project.pump and project.pump.curve
        counts = dict.fromkeys(case.pumps for case in cases) if on_curve else [1]
        return {
            str(count) if on_curve else "": _in_cases(
                project, [case for case in cases if case.pumps == count], lambda state: getattr(state, key)
            )
            for count in counts
        }

    return find


def _firm_capacity(project: Project, side: Side) -> ByRow:
    head = station.TDH_SHEET.find(project).solution
    return as_checked(station.TDH_SHEET.checks["pump.capacity"].find(head), higher=False)


def _design_flow(project: Project, side: Side) -> ByRow:
    design, lacking = flows(project).design, " and ".join(omissions(project))
    return {"": in_doubt([InCase("", design)], lacking, higher=True)} if design else {}


def _power(project: Project, side: Side) -> ByRow:
    loads = pump.SHEET.find(project).solution.loads
    return {"": [load.in_case for load in loads if load.power or load.duty.speed == 1]} if loads else {}


def _npsh(project: Project, side: Side) -> ByRow:
    chosen = pump.SHEET.find(project).solution
    if chosen.npsh is None:
        return {}
    cases = [need.duty.falling(need.available) for need in chosen.npsh.needs]
    return {"": in_doubt(cases, "" if chosen.losses.are_given else "the suction loss", higher=False)}


def _submergence(project: Project, side: Side) -> ByRow:
    intake = pump.SHEET.find(project).solution.intake
    return {"": [need.duty.rising(need.required) for need in intake.needs]} if intake else {}


def _sulfide(project: Project, side: Side) -> ByRow:
    if project.sulfide is None:
        return {}
    discharge = (RETENTION_SHEET if project.network else sulfide.SHEET).find(project).solution.discharge
    if discharge is None:
        return {}
    cases = [InCase("", discharge.effluent)]
    if discharge.by_size and not side.lower and not at_most(discharge.by_size, side.bound):
        cases.append(InCase("", None, needs="the sulfide coefficient that the agency accepts for pipe above 6 in"))
    return {"": cases}


def _steady(project: Project, side: Side) -> ByRow:
    return {each.pipe.name: each.running for each in PRESSURE.find(project).solution.pipes}


def _closed_valve(project: Project, side: Side) -> ByRow:
    case, needs = closed_valve_case(project), "" if shut_off_known(project) else SHUT_OFF_HEAD
    return {
        each.pipe.name: in_doubt([InCase(case, each.closed.pressure)], needs, higher=True)
        for each in PRESSURE.find(project).solution.pipes
        if each.closed
    }


def _pumps_off(project: Project, side: Side) -> ByRow:
    return {each.pipe.name: each.standing.pressure for each in PRESSURE.find(project).solution.pipes if each.standing}


def _rating(project: Project, side: Side) -> ByRow:
    return {each.name: [InCase("", each.wall.derated, needs="the pipe's rating")] for each in walled_pipes(project)}


def _surge(find: Callable[[Wall, float], float | None]) -> Find:
    def each_pipe(project: Project, side: Side) -> ByRow:
        return {
            pipe.name: [
                case.rising_with_flow(find(pipe.wall, case.pipes[index].velocity) if case.pipes else None)
                for case in operating_cases(project)
            ]
            for index, pipe in enumerate(pipe_loads(project))
        }

    return each_pipe


def _with_surge(project: Project, side: Side) -> ByRow:
    return {each.name: each.totals for each in (*pipe_loads(project), lateral_load(project)) if each}


def _in_a_trip(key: str) -> Find:
    def find(project: Project, side: Side) -> ByRow:
        study = surge.SHEET.find(project).solution
        if not (study.trips and study.trips.extremes):
            return {}
        separation = surge.SHEET.checks["surge.column_separation"].find(study)
        needs = unsettled(project) or (separation.needs if separation else "")
        return {"": in_doubt([InCase("", getattr(study.trips.extremes, key))], needs, higher=key == "highest")}

    return find


def _above_the_pipe(*, whole: bool) -> Find:
    def find(project: Project, side: Side) -> ByRow:
        section = profile.SHEET.find(project).solution
        unsolved = [InCase(case.name, None, needs=case.needs) for case in section.line.in_doubt]
        lowest = section.grade.pressure_head if section.grade else None
        heads = {"": lowest} if whole else section.pressure_heads or {}
        return {name: [InCase("", head), *unsolved] for name, head in heads.items() if head is not None}

    return find


_BY_PUMPS = "With a pump curve, each number of pumps running is judged on its total, in its worst case at full speed."
_FULL_SPEED = "The worst operating case at full speed is judged."
_LOWEST_LINE = "The lowest grade line of any operating case is judged."

WORST = {
    "flow.design": Worst(_design_flow, ""),
    "force_main.velocity": Worst(_velocity, "Each segment is judged in its worst operating case.", "Velocity"),
    "force_main.velocity_highest": Worst(
        _highest_velocity,
        "Each segment is judged in its worst operating case with the maximum number of pumps running.",
    ),
    "force_main.bore": Worst(_each_segment("bore"), "Each segment is judged.", "Inside diameter"),
    "force_main.recommended_size": Worst(_each_segment("size"), "Each segment is judged as designed.", "Nominal size"),
    "tdh.static": Worst(_static),
    "tdh.friction": Worst(_head("friction"), _FULL_SPEED),
    "tdh.minor": Worst(_head("minor"), _FULL_SPEED),
    "tdh.total": Worst(_head("head"), _FULL_SPEED),
    "pump.flow": Worst(_by_pumps_running("flow"), _BY_PUMPS, "Flow"),
    "pump.flow_new": Worst(_by_pumps_running("flow"), _BY_PUMPS, "Flow"),
    "pump.head": Worst(_by_pumps_running("head"), _BY_PUMPS, "Head"),
    "pump.head_new": Worst(_by_pumps_running("head"), _BY_PUMPS, "Head"),
    "pump.firm_capacity": Worst(_firm_capacity, "It is judged on aged pipe at the maximum lift."),
    "pump.power": Worst(_power, label="Shaft power"),
    "pump.npsh_available": Worst(_npsh),
    "pump.submergence": Worst(_submergence),
    "sulfide.effluent": Worst(_sulfide, "It is judged at the average flow and the design coefficient."),
    "pressure.steady": Worst(_steady, _EACH_PIPE),
    "pressure.closed_valve": Worst(_closed_valve, "Each pipe is judged."),
    "pressure.pumps_off": Worst(_pumps_off, "Each pipe is judged."),
    "pressure.rating": Worst(_rating, "Each pipe is judged."),
    "surge.rating": Worst(_rating, "Each pipe is judged."),
    "surge.working": Worst(_steady, _EACH_PIPE),
    "surge.head": Worst(_surge(Wall.surge_head), _EACH_PIPE),
    "surge.joukowsky": Worst(_surge(Wall.surge), _EACH_PIPE),
    "surge.total": Worst(_with_surge, _EACH_PIPE),
    "surge.transient_max": Worst(_in_a_trip("highest"), "The worst pump trip is judged."),
    "surge.transient_min": Worst(_in_a_trip("lowest"), "The worst pump trip is judged."),
    "profile.least_head": Worst(_above_the_pipe(whole=True), _LOWEST_LINE),
    "profile.pressure_head": Worst(_above_the_pipe(whole=False), _LOWEST_LINE),
}
