"""What the segments of a force main are judged on, at its designed size or at a trial one."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from lpscalc.core.numerics import at_least
from lpscalc.findings import InCase, worst_case
from lpscalc.project import Project
from lpscalc.standards import Criterion
from lpscalc.topics.common.rule_limits import limits_velocity
from lpscalc.topics.flow.totals import omissions
from lpscalc.topics.piping.formulas import scour_velocity
from lpscalc.topics.piping.system import Run
from lpscalc.topics.station.cases import StationCase
from lpscalc.topics.station.limits import main_limit, undulates
from lpscalc.topics.station.operating import Station
from lpscalc.topics.station.role import role_by_dwellings, stated_role

BELOW_RATED = "a pump curve, since the pump works below its rated head and gives more than its duty"


def _valued(cases: list[InCase]) -> list[InCase]:
    return [case for case in cases if case.value is not None] or cases


def _speed(case: InCase) -> float:
    return case.value or 0.0


@dataclass(frozen=True)
class Segments:
    """Each dictionary is by the segment's name."""

    project: Project
    station: Station
    cases: tuple[StationCase, ...]
    positions: dict[str, int]

    @property
    def runs(self) -> dict[str, Run]:
        return {name: self.station.runs[index] for name, index in self.positions.items()}

    @property
    def design(self) -> dict[str, float | None]:
        """The velocity in the design case. None where the pump has no operating point."""
        duty = self.station.duty
        return {name: duty.runs[index].velocity if duty else None for name, index in self.positions.items()}

    @property
    def velocities(self) -> dict[str, list[InCase]]:
        return {name: [case.velocity_in(index) for case in self.cases] for name, index in self.positions.items()}

    @property
    def below_rated_head(self) -> list[StationCase]:
        """The cases in which a pump with a fixed duty gives more than that. A semi-positive one is held to it."""
        pump = self.project.pump
        if not (pump and pump.rated_head) or self.project.pump_type == "semi-positive":
            return []
        return [case for case in self.cases if not at_least(case.pump_head or 0.0, pump.rated_head)]

    def _may_reach(self, case: StationCase, index: int, velocity: float) -> bool:
        """A pump that gives more than its duty makes less than its rated head, which bounds the flow."""
        assert self.project.pump and self.project.pump.rated_head and case.state
        system = self.station.new if case.new else self.station.aged
        system = replace(system, static=case.state.static + system.held_up(case.field_head), pressure=case.outlet_head)
        flow = case.state.flow * velocity / case.pipes[index].velocity
        return not at_least(system.at(flow, case.pumps).head, self.project.pump.rated_head)

    def doubted(self, name: str, velocity: float) -> list[InCase]:
        """The cases that could pass this velocity below the pump's rated head. They have no value."""
        cases = (case for case in self.below_rated_head if self._may_reach(case, self.positions[name], velocity))
        return [InCase(case.name, None, needs=BELOW_RATED) for case in cases]

    @property
    def high_velocities(self) -> dict[str, list[InCase]]:
        """For the maximum limit."""
        found = self.velocities
        for name, limit in self.limits("velocity_max").items() if self.below_rated_head else ():
            found[name] += self.doubted(name, limit.value) if limit else []
        return found

    @property
    def low_velocities(self) -> dict[str, list[InCase]]:
        """For the minimum limits. More pumps never slow a pipe that they share, but each slows the others' own."""
        found = {}
        for name, index in self.positions.items():
            found[name] = [case.velocity_in(index) for case in self.cases if case.pumps == 1]
            if not self.station.runs[index].segment.per_pump:
                continue
            together = [case for case in self.cases if case.pumps > 1]
            if unknown := next((case for case in together if case.true_flow == "lower"), None):
                bound = self.cases[0].pipes[index].velocity / unknown.pumps
                found[name].append(
                    InCase(f"{unknown.pumps} pumps sharing the duty of one", bound, "higher", unknown.needs)
                )
            else:
                found[name] += [case.velocity_in(index) for case in together]
        return found

    @property
    def slowest(self) -> dict[str, InCase]:
        return {name: min(_valued(cases), key=_speed) for name, cases in self.low_velocities.items()}

    @property
    def fastest(self) -> dict[str, InCase]:
        """The case that is known to break the limit by the most, else the fastest that has a flow."""
        found, limits = {}, self.limits("velocity_max")
        for name, cases in self.velocities.items():
            found[name] = max(_valued(cases), key=_speed)
            if limit := limits[name]:
                worst = worst_case(cases, limit.value, lower=False)
                found[name] = worst if worst.met(limit.value, lower=False) is False else found[name]
        return found

    @property
    def flow_lacks(self) -> str:
        """What the design flow is known to leave out, where it stands for the pump's duty."""
        pump = self.project.pump
        return "" if pump and (pump.flow or pump.curve) else " and ".join(omissions(self.project))

    @property
    def runs_out(self) -> bool:
        return any(case.miss == "runs out" for case in self.cases)

    @property
    def has_flow(self) -> bool:
        return any(case.pipes for case in self.cases)

    @property
    def one_pump_alone(self) -> bool:
        """Whether there are several pumps, and no case runs them together."""
        return self.station.count > 1 and all(case.pumps == 1 for case in self.cases)

    @property
    def lateral_by_dwellings(self) -> bool:
        return stated_role(self.project) is None and role_by_dwellings(self.project) == "lateral"

    def limits(self, name: str) -> dict[str, Criterion | None]:
        return {run.name: main_limit(self.project, name, run) for run in self.runs.values()}

    @property
    def sizes(self) -> dict[str, float]:
        return {name: run.size for name, run in self.runs.items()}

    @property
    def sized_by_bore(self) -> list[str]:
        """Those whose inside diameter stands for a nominal size, where a size is checked."""
        checked = any(self.limits("size_min").values()) or any(self.limits("size_max").values())
        return [name for name, run in self.runs.items() if checked and not run.pipe and not run.segment.size]

    @property
    def velocity_is_limited(self) -> bool:
        by_standard = any(self.limits("velocity_min").values()) or any(self.limits("velocity_max").values())
        return by_standard or limits_velocity(self.project)

    @property
    def resuspension_limits(self) -> dict[str, Criterion]:
        """A pump's own piping is in the station, with no low points, unless it is the whole main."""
        whole = self.station.separate_mains
        in_main = {name for name, run in self.runs.items() if whole or not run.segment.per_pump}
        return {name: limit for name, limit in self.limits("resuspension").items() if limit and name in in_main}

    @property
    def resuspension_rule(self) -> Criterion | None:
        return next(iter(self.resuspension_limits.values()), None)

    @property
    def undulates(self) -> bool | None:
        assert self.project.force_main
        return undulates(self.project.force_main)

    @property
    def scour_rule(self) -> Criterion | None:
        return next(filter(None, self.limits("scour").values()), None)

    @property
    def scouring(self) -> dict[str, float]:
        """Of the segments that the standard's rule covers."""
        runs = self.runs
        return {name: scour_velocity(runs[name].bore) for name, rule in self.limits("scour").items() if rule}


def segments_of(
    project: Project, station: Station, cases: tuple[StationCase, ...], positions: Iterable[int]
) -> Segments:
    return Segments(project, station, cases, {station.runs[index].name: index for index in positions})
