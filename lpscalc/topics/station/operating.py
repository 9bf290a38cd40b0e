"""Where a station's pumps operate on its force main."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Literal

from lpscalc.catalogue.pipes import Pipe
from lpscalc.core.numerics import root
from lpscalc.project import Project
from lpscalc.project.force_main import ForceMain, Segment
from lpscalc.standards import Criterion
from lpscalc.topics.common.curves import Point, interpolate
from lpscalc.topics.flow.totals import flows
from lpscalc.topics.laterals.field import field_of
from lpscalc.topics.piping.darcy import DEFAULT_TEMPERATURE, water_viscosity
from lpscalc.topics.piping.formulas import lift_elevation, static_head
from lpscalc.topics.piping.system import Run, State, System, friction_form, roughness

Miss = Literal["too weak", "runs out"]
MISSES = {
    "too weak": "the pump cannot reach the system's head",
    "runs out": "the pump runs beyond the end of its curve",
}


@lru_cache(maxsize=128)  # most cases recur, on other sheets and at each depth of basin that is tried
def _flow_of_each(curve: tuple[Point, ...], system: System, pumps: int) -> float | Miss:
    @cache
    def spare_head(each: float) -> float:
        return interpolate(curve, each) - system.at(each * pumps, pumps).head

    if spare_head(curve[-1][0]) > 0:
        return "runs out"
    # From the right, so that a drooping curve gives its stable crossing.
    for (low, _), (high, _) in zip(curve[-2::-1], curve[::-1], strict=False):
        if (spare := spare_head(low)) > 0 or (spare == 0 and low > 0):
            return root(spare_head, low, high)
    return "too weak"


def operating_point(curve: Sequence[Point], system: System, pumps: int) -> State | Miss:
    """Where the curve of `pumps` pumps in parallel crosses the system's, or why it does not."""
    each = _flow_of_each(tuple(curve), system, pumps)
    return each if isinstance(each, str) else system.at(each * pumps, pumps)


@dataclass(frozen=True)
class Station:
    """`aged_points` and `new_points` are by the number of pumps running. A fixed duty has one aged point alone.

    A new point is at the level that starts that many pumps.
    """

    aged: System
    new: System
    count: int
    aged_points: dict[int, State | Miss]
    new_points: dict[int, State | Miss]

    @property
    def runs(self) -> tuple[Run, ...]:
        return self.aged.runs

    @property
    def longest(self) -> int:
        return max(range(len(self.runs)), key=lambda index: self.runs[index].segment.length)

    @property
    def separate_mains(self) -> bool:
        """Whether each pump's own piping runs all the way to the discharge."""
        return all(run.segment.per_pump for run in self.runs)

    @property
    def duty(self) -> State | None:
        """The design case: one pump on aged pipe. None where the curves do not cross."""
        return self.aged_at(1)

    def points_on(self, system: System) -> dict[int, State | Miss]:
        return self.new_points if system.new else self.aged_points

    def aged_at(self, pumps: int) -> State | None:
        point = self.aged_points.get(pumps)
        return point if isinstance(point, State) else None

    @property
    def states(self) -> list[State]:
        return [p for p in (*self.aged_points.values(), *self.new_points.values()) if isinstance(p, State)]

    @property
    def misses(self) -> list[Miss]:
        return [p for p in (*self.aged_points.values(), *self.new_points.values()) if not isinstance(p, State)]

    @property
    def highest_flow(self) -> float | None:
        """The most that the station can discharge. None where the pumps leave their curve, so that it is unknown."""
        return None if "runs out" in self.misses else max((state.flow for state in self.states), default=None)

    @property
    def highest_head(self) -> State | None:
        """The case with the most head. None where some case needs more than the curve has, so that it is unknown."""
        if self.duty is None or "too weak" in self.misses:
            return None
        return max(self.states, key=lambda state: state.head)

    def fastest(self, index: int) -> State:
        """The case that gives a segment its highest velocity."""
        return max(self.states, key=lambda state: state.runs[index].velocity)


def _roughness(project: Project, segment: Segment, pipe: Pipe | None) -> tuple[float | None, Criterion | None]:
    """A trial pipe of another material takes the standard's C for that material, unless the project's is lower."""
    assert project.force_main
    c, c_from = roughness(project, segment, project.force_main.c)
    if pipe is None or pipe.family.material == segment.pipe_material:
        return c, c_from
    its_own = project.standard.get("force_main.c", pump=project.pump_type, material=pipe.family.material)
    return (its_own.value, its_own) if its_own and (c_from or its_own.value < c) else (c, c_from)


def _with_friction(project: Project, main: ForceMain, run: Run) -> Run:
    segment = run.segment
    height, factor = main.darcy(segment)
    if height is None and factor is None:
        (c, c_from), c_new = _roughness(project, segment, run.pipe), segment.c_new or main.c_new
        assert c
        return replace(run, c=c, c_from=c_from, c_new=c_new and max(c_new, c))
    new = main.roughness_new if segment.roughness_new is None else segment.roughness_new
    viscosity = water_viscosity(DEFAULT_TEMPERATURE if main.temperature is None else main.temperature)
    return replace(
        run, roughness=height, roughness_new=None if factor else new, friction_factor=factor, viscosity=viscosity
    )


def _runs(project: Project, main: ForceMain, pipes: Mapping[int, Pipe]) -> tuple[Run, ...]:
    runs = []
    for index, (name, segment) in enumerate(zip(main.names, main.segments, strict=True)):
        stated = segment.pipe if isinstance(segment.pipe, Pipe) else None
        stated_bore = stated.bore if stated else segment.inside_diameter
        pipe = pipes.get(index, stated)
        bore = pipe.bore if pipe else stated_bore
        assert bore
        fittings = sum(fitting.count * (fitting.equivalent_length or 0.0) for fitting in segment.fittings)
        # An equivalent length is a number of diameters, so it follows the inside diameter when another size is tried.
        scale = bore / stated_bore if stated_bore else 1.0
        run = Run(name, segment, pipe, bore, None, None, None, fittings * scale, main.fittings_allowance or 0.0)
        runs.append(_with_friction(project, main, run))
    return tuple(runs)


def rise_to_high_level(project: Project, pumps: int) -> float:
    """The height above pump-off of the level that starts this many pumps. Zero where the project does not give it."""
    if (basin := project.basin) is None:
        return 0.0
    if basin.pump_off is None:
        return basin.operating_depth or 0.0
    levels = [basin.pump_off, basin.on_level, basin.lag_on if pumps > 1 else None]
    return max(level for level in levels if level is not None) - basin.pump_off


def _static_heads(project: Project, main: ForceMain) -> tuple[float, float]:
    """The maximum lift, and the minimum with one pump running. A stated static head is that at pump-off."""
    rise = rise_to_high_level(project, 1)
    if main.static_head is not None:
        return main.static_head, main.static_head - rise
    basin = project.basin
    assert basin and basin.pump_off is not None and main.summit is not None
    outlet = main.summit if main.outlet is None else main.outlet
    top = lift_elevation(outlet, main.summit, main.pressure_heads[0])
    return static_head(top, basin.pump_off), static_head(outlet, basin.pump_off + rise)


def solve(project: Project, pipes: Mapping[int, Pipe]) -> Station:
    """The station with `pipes` in place of the segments at those positions."""
    main, pump = project.force_main, project.pump
    assert main
    runs, form = _runs(project, main, pipes), friction_form(project)[0]
    greatest, least = _static_heads(project, main)
    highest, lowest = main.pressure_heads
    aged, new = System(runs, greatest, form, pressure=highest), System(runs, least, form, new=True, pressure=lowest)
    if field := field_of(project):
        crest = 0.0 if main.summit is None or main.outlet is None else main.summit - main.outlet
        aged, new = replace(aged, field=field.head, crest=crest), replace(new, field=field.head)
    count = (pump.count if pump else None) or 1
    if pump and pump.curve:
        lag = replace(new, static=least - (rise_to_high_level(project, 2) - rise_to_high_level(project, 1)))
        running = range(1, count + 1)
        aged_points = {n: operating_point(pump.points, aged, n) for n in running}
        new_points = {n: operating_point(pump.points, lag if n > 1 else new, n) for n in running}
        return Station(aged, new, count, aged_points, new_points)
    needed = field.needed.flow if field and field.needed else flows(project).design
    duty = (pump.flow if pump else None) or needed
    assert duty
    return Station(aged, new, count, {1: aged.at(duty)}, {})
