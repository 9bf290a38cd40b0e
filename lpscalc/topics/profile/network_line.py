"""One path through a network, as a line in section."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from lpscalc.project import Project
from lpscalc.topics.common.memo import per_project
from lpscalc.topics.network.cases import network_cases
from lpscalc.topics.network.design import SolvedZone, network
from lpscalc.topics.network.flows import early_stages, to_outlet
from lpscalc.topics.network.new_pipe import at_minimum_pressure
from lpscalc.topics.piping.cases import OperatingCase, PipeFlow
from lpscalc.topics.piping.formulas import friction_loss, velocity
from lpscalc.topics.piping.outlet import NEAR
from lpscalc.topics.profile.line import Case, Crest, Line, Piece, Unsolved, at_rest, distinct, stations_along, wall_of


def zone_name(zone: SolvedZone) -> str:
    return zone.name if zone.name.casefold().startswith("zone") else f"Zone {zone.name}"


Flows = tuple[str, Sequence[PipeFlow]]
"""A case's name, and each zone in it."""


def _early_and_new(project: Project) -> Iterator[Flows]:
    """The design flows of each earlier stage on new pipe, which is lower than its line on aged pipe."""
    solved = network(project)
    if not (c := solved.given.c_new):
        return

    def flowing(zone: SolvedZone, flow: float) -> PipeFlow:
        loss = friction_loss(solved.form, flow, c, zone.bore, zone.effective_length)
        return PipeFlow(flow, velocity(flow, zone.area), c, loss)

    for stage in early_stages(project):
        yield f"Design flows, {stage.name}, new pipe", [flowing(zone, stage.flow[zone.index]) for zone in solved.zones]


def _crests(project: Project, known: Sequence[Flows], settled: bool) -> Iterator[Crest]:
    """Each is judged in the cases that send flow along some part of its way to the outlet."""
    solved = network(project)
    given, outlet = solved.given, solved.given.outlet_elevation + solved.given.outlet_head_min
    surveyed = {zone.index for zone in solved.profile_path if given.profile}
    raised = [
        (zone, high)
        for zone in solved.zones
        if (high := zone.zone.high_point) is not None and high > outlet + NEAR and zone.index not in surveyed
    ]
    lines = [(name, pipes, to_outlet(given, [pipe.loss for pipe in pipes])) for name, pipes in known if raised]
    for zone, high in raised:
        at = zone.index
        ends = [(friction[at] - pipes[at].loss, friction[at], name) for name, pipes, friction in lines if friction[at]]
        (lower, _, case), upper = min(ends), min(each[1] for each in ends)
        yield Crest(zone_name(zone), high, outlet + upper, outlet + lower, case, settled)


@per_project
def network_path(project: Project) -> Line:
    """With no grade lines, so that loading a project does not have to solve its operating cases."""
    solved = network(project)
    given, path = solved.given, solved.profile_path
    ends, entering = stations_along([zone.length for zone in path], given.profile), Counter(given.downstream)
    pieces = tuple(
        Piece(
            *(zone_name(zone), start, end, zone.length, zone.bore, wall_of(zone.zone, zone.pipe), zone.size),
            zone.material,
            joined=entering[zone.index] > (zone is not path[0]),
            high_point=zone.zone.high_point,
            lowest_pump=zone.pump_elevation,
        )
        for zone, start, end in zip(path, ends, ends[1:], strict=False)
    )
    return Line(
        *(pieces, given.profile, (), given.outlet_elevation),
        summit=max([path[0].top, *(point.elevation for point in given.profile)]),
        pumps=solved.pumps,
        total_length=sum(zone.length for zone in solved.zones),
        outlet_head=given.outlet_head_min,
    )


@per_project
def network_line(project: Project) -> Line:
    """The cases are those of the operating cases and the earlier stages in which the path discharges.

    All are solved at the outlet's minimum pressure, which gives the lowest lines.
    """
    solved = network(project)
    given, path = solved.given, solved.profile_path
    outlet = given.outlet_elevation + given.outlet_head_min
    operating = [case for case in network_cases(at_minimum_pressure(project)) if case.has_grade_line]
    unsolved = [case for case in operating if not case.pipes or case.true_flow != "this"]
    exact: list[Flows] = [(case.name, case.pipes) for case in operating if case.pipes and case.true_flow == "this"]
    known = [*exact, *_early_and_new(project)]

    def along(name: str, pipes: Sequence[PipeFlow]) -> Case:
        return Case(name, tuple(pipes[zone.index] for zone in path), outlet)

    def floor(case: OperatingCase) -> Case:
        return along(case.name, case.pipes) if case.pipes and case.true_flow == "higher" else at_rest(len(path), outlet)

    cases = distinct(along(name, pipes) for name, pipes in known if pipes[path[-1].index].flow)
    designed = {case.name for case in operating if case.kind == "design" and not case.new}
    return replace(
        network_path(project),
        cases=cases,
        design=replace(cases[0], outlet=given.outlet_elevation + given.outlet_head),
        at_design_flows=tuple(case for case in cases if case.name in designed),
        unsolved=tuple(Unsolved(case.name, case.needs, floor(case)) for case in unsolved),
        crests=tuple(_crests(project, known, settled=not unsolved)),
    )
