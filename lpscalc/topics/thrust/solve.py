"""A main's pressures, with the restraint and the tests that follow from them."""

from dataclasses import dataclass

from lpscalc.project import Project
from lpscalc.project.thrust import Thrust
from lpscalc.topics.cases import operating_cases
from lpscalc.topics.piping.cases import closed_valve
from lpscalc.topics.surge.power_failure import Trips, solve_trips
from lpscalc.topics.surge.solve import omits_other_pumps
from lpscalc.topics.surge.steady import CLOSED_VALVE, Lift, dead_head, operating
from lpscalc.topics.thrust.acceptance import Flushing, Leakage, PressureTest, flushing, leakage, pressure_test
from lpscalc.topics.thrust.pipes import PipeKind, pipe_kinds, stands_alone, stretches
from lpscalc.topics.thrust.restraint import Pressures, RestrainedPipe, Restraint, restraint


@dataclass(frozen=True)
class Main:
    """A force main, or the mains of a network."""

    project: Project
    given: Thrust
    size_chosen: bool  # a size that was chosen is an answer, which a worksheet must not show
    running: Lift | None  # the case with the maximum steady pressure. None with no main
    closed_valve: Lift | None
    operating_pressure: float  # as stated, or else that of `running`. Zero with neither
    test: PressureTest
    restraint: Restraint
    leakage: Leakage | None
    flushing: Flushing | None
    surges: dict[str, float | None]  # Joukowsky's in each kind of pipe, whatever is stated
    separates: bool  # whether a pump trip parts the column
    sure: "Main | None"  # the same without the cases that overstate the flow, if there are any

    @property
    def alone(self) -> bool:
        """Whether there is no force main or network, so that the pressures are those stated."""
        return stands_alone(self.project)

    @property
    def may_dip_unseen(self) -> bool:
        """Whether some of the piping has neither a profile nor a stated low point."""
        main = self.project.force_main
        return self.given.low_point is None and bool(self.project.network or not (main and main.profile))

    @property
    def omits_other_pumps(self) -> bool:
        """With no curve, the flow of several pumps together is not known."""
        return omits_other_pumps(self.project)

    @property
    def held(self) -> list[RestrainedPipe]:
        """The pipes whose own rating holds their test below that of the others."""
        return [pipe for pipe in self.restraint.pipes if pipe.test != self.test.pressure]


def _peak(trips: Trips | None, kind: PipeKind, bounds: bool) -> float | None:
    if trips is None:
        return None
    cases = (name for name, case in trips.tripped.items() if bounds or case.true_flow != "lower")
    whole = [name for name in cases if not trips.cases[name].separation]
    return max((trips.peaks[name][each.name] for name in whole for each in kind.members), default=None)


def _steady(project: Project, bounds: bool) -> tuple[Lift | None, Lift | None]:
    """With the pumps running, and against a closed valve. A pump that has no main still gives the second."""
    if not stands_alone(project):
        return operating(project, bounds=bounds), dead_head(project)
    shut = closed_valve(project)
    return None, Lift(shut.head, 0.0, f"{CLOSED_VALVE}, at the highest head given") if shut else None


def _solve(project: Project, trips: Trips | None, bounds: bool, sure: Main | None) -> Main:
    given = project.thrust
    assert given
    running, closed = _steady(project, bounds)
    pressure = given.operating_pressure or (running.pressure if running else 0.0)
    test = pressure_test(project, given, pressure)
    surges = {kind.name: kind.worst.surge if bounds else kind.sure_surge for kind in pipe_kinds(project)}

    def borne_by(kind: PipeKind) -> Pressures:
        surge = surges[kind.name] if given.surge_pressure is None else given.surge_pressure
        shut = closed.pressure if closed else None
        return Pressures(
            pressure,
            surge,
            test.pressure_of(kind),
            shut,
            _peak(trips, kind, bounds),
            given.cleaning_pressure,
            given.design_pressure,
        )

    return Main(
        project,
        given,
        any(each.chosen for each in stretches(project)),
        running,
        closed,
        pressure,
        test,
        restraint(project, given, borne_by),
        leakage(project, given, pressure),
        flushing(project, given),
        surges,
        bool(trips and trips.separation),
        sure,
    )


def solve_main(project: Project, *, trip: bool = True) -> Main:
    """The main is designed for every case, even one whose flow is only an upper bound.

    A sizer first tries a size without the pump `trip`, which can only raise the design pressure.
    """
    trips = solve_trips(project) if trip else None
    bounded = any(case.true_flow == "lower" for case in operating_cases(project))
    return _solve(project, trips, True, _solve(project, trips, False, None) if bounded else None)
