"""A force main as the pumps see it: inside diameters, roughness and the head that a flow needs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from lpscalc.catalogue.pipes import Pipe
from lpscalc.core.constants import GRAVITY
from lpscalc.project import Project
from lpscalc.project.force_main import Piped, Segment
from lpscalc.standards import Criterion
from lpscalc.topics.common.geometry import circle_area
from lpscalc.topics.piping.darcy import DEFAULT_TEMPERATURE, darcy_factor, darcy_loss, reynolds_number, water_viscosity
from lpscalc.topics.piping.formulas import allowed_length, friction_loss, minor_loss, total_head_to_pressure, velocity


def friction_form(project: Project) -> tuple[str, Criterion | None]:
    """The standard picks the form of Hazen-Williams. Display units never do."""
    criterion = project.standard.get("force_main.friction")
    return (criterion.value if criterion else "us"), criterion


def roughness(project: Project, piped: Piped, shared: float | None) -> tuple[float | None, Criterion | None]:
    """The pipe's own C, else the `shared` one of its main, else the standard's."""
    if given := piped.c or shared:
        return given, None
    criterion = project.standard.get("force_main.c", pump=project.pump_type, material=piped.pipe_material)
    return (criterion.value if criterion else None), criterion


@dataclass(frozen=True)
class Run:
    """A segment with its pipe and roughness settled."""

    name: str
    segment: Segment
    pipe: Pipe | None
    bore: float
    c: float | None  # None under Darcy-Weisbach
    c_from: Criterion | None
    c_new: float | None
    fittings_length: float  # of those that are listed
    allowance: float = 0.0  # for other fittings, as a share of the length
    roughness: float | None = None
    roughness_new: float | None = None
    friction_factor: float | None = None  # as stated
    viscosity: float = water_viscosity(DEFAULT_TEMPERATURE)

    def __hash__(self) -> int:
        return hash((self.name, self.bore, self.allowance))  # its segment and its pipe's family are slow to hash

    @property
    def size(self) -> float:
        """Nominal where that is known, else the inside diameter."""
        return self.pipe.size_for_limits if self.pipe else self.segment.size or self.bore

    @property
    def material(self) -> str | None:
        return self.pipe.family.material if self.pipe else self.segment.pipe_material

    @cached_property
    def effective_length(self) -> float:
        return allowed_length(self.segment.length, self.allowance) + self.fittings_length

    @cached_property
    def k(self) -> float:
        return sum(fitting.count * (fitting.coefficient or 0.0) for fitting in self.segment.fittings)


@dataclass(frozen=True)
class RunState:
    run: Run
    flow: float
    velocity: float
    friction: float
    minor: float
    friction_factor: float | None = None  # under Darcy-Weisbach

    @property
    def reynolds(self) -> float:
        return reynolds_number(self.velocity, self.run.bore, self.run.viscosity)


@dataclass(frozen=True)
class State:
    """The main with `pumps` pumps running. `flow` is their total."""

    pumps: int
    flow: float
    static: float
    runs: tuple[RunState, ...]
    pressure: float = 0.0  # the pressure head at the discharge
    field: float = 0.0  # the head that a drainfield there needs at this flow

    @property
    def friction(self) -> float:
        return sum(run.friction for run in self.runs)

    @property
    def minor(self) -> float:
        return sum(run.minor for run in self.runs)

    @property
    def head(self) -> float:
        return total_head_to_pressure(self.static, self.pressure + self.field, self.friction, self.minor)


@dataclass(frozen=True)
class System:
    """One system curve: aged pipe at the maximum lift, or new pipe at the minimum."""

    runs: tuple[Run, ...]
    static: float
    form: str
    new: bool = False
    pressure: float = 0.0  # the pressure head at the discharge
    field: Callable[[float], float] | None = None  # the head that a drainfield there needs, by its flow
    crest: float = 0.0  # the part of `static` that is a high point's height above the drainfield's inlet

    def held_up(self, field: float) -> float:
        """The drainfield's head holds the sewage this far up the high point, and is not counted twice."""
        return min(self.crest, field)

    @property
    def is_smoother(self) -> bool:
        """Whether any segment takes a C or a roughness for new pipe."""
        return self.new and any(run.c_new or run.roughness_new is not None for run in self.runs)

    @property
    def name(self) -> str:
        return f"{'New' if self.is_smoother else 'Aged'} pipe, {'minimum' if self.new else 'maximum'} lift"

    def c(self, run: Run) -> float | None:
        return run.c_new if self.new and run.c_new else run.c

    def roughness(self, run: Run) -> float | None:
        return run.roughness_new if self.new and run.roughness_new is not None else run.roughness

    def _carrying(self, run: Run, flow: float) -> RunState:
        speed, factor = velocity(flow, circle_area(run.bore)), run.friction_factor
        if (height := self.roughness(run)) is not None and flow > 0:
            factor = darcy_factor(reynolds_number(speed, run.bore, run.viscosity), height / run.bore)
        if c := self.c(run):
            friction = friction_loss(self.form, flow, c, run.bore, run.effective_length)
        else:
            friction = darcy_loss(factor or 0.0, run.effective_length, run.bore, speed, GRAVITY)
        return RunState(run, flow, speed, friction, minor_loss(run.k, speed, GRAVITY), factor)

    def at(self, flow: float, pumps: int = 1) -> State:
        states = (self._carrying(run, flow / pumps if run.segment.per_pump else flow) for run in self.runs)
        field = self.field(flow) if self.field else 0.0
        return State(pumps, flow, self.static - self.held_up(field), tuple(states), self.pressure, field)
