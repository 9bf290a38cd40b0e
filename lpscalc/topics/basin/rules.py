"""Faults between the basin and the pumps and flows."""

from collections.abc import Iterator

from lpscalc.core.numerics import at_most
from lpscalc.core.problems import Fault
from lpscalc.project import Project
from lpscalc.project.alternatives import IS_ALTERNATIVE
from lpscalc.topics.basin.depth import settle_depth
from lpscalc.topics.basin.flows import infiltration, inflow, outflow, upstream_rate
from lpscalc.topics.common.trials import is_refused
from lpscalc.topics.station.stand_in import stand_in_for


def pumps_to_alternate(project: Project) -> Iterator[Fault]:
    if project.basin and project.basin.alternating and ((project.pump and project.pump.count) or 1) < 2:
        yield Fault(("basin", "alternating"), "one pump cannot alternate", "Give 'pump.count', or remove this key.")


def minimum_inflow(project: Project) -> Iterator[Fault]:
    if not (project.basin and (least := project.basin.inflow_min)):
        return
    path, average = ("basin", "inflow_min"), inflow(project)
    if average and not at_most(least, average.value + infiltration(project) + upstream_rate(project)):
        yield Fault(path, "the minimum inflow is above the average", "Check it and its unit.")
    elif not (project.force_main or project.network or outflow(project)):
        yield Fault(path, "it is not used without the pump's flow", "Give 'pump.flow'.", warning=True)


def _can_wait(project: Project) -> bool:
    """An alternative's open size is not chosen until it is compared. One size that has a depth clears it till then."""
    stand_in = stand_in_for(project) if project.memo.pop(IS_ALTERNATIVE, False) else None
    return stand_in is not None and settle_depth(stand_in)


def open_depth(project: Project) -> Iterator[Fault]:
    basin = project.basin
    if basin is None or not basin.depth_is_open or is_refused(project) or _can_wait(project) or settle_depth(project):
        return
    fix = "Give 'pump_off' and 'pump_on', or 'operating_depth'."
    if not (basin.starts_max or basin.cycle_time_min or basin.run_time_min):
        fix += " To have it found, give 'starts_max', 'cycle_time_min' or 'run_time_min'."
    elif outflow(project):
        fix += " No one depth suits these limits, so it cannot be found."
    else:
        fix += " To have it found, give 'pump.flow', or a curve with an operating point on the force main."
    yield Fault(("basin",), "the operating depth is not known", fix)


RULES = [
    (pumps_to_alternate, "basin pump"),
    (minimum_inflow, "basin pump flow force_main network"),
    (open_depth, "basin pump flow force_main network"),
]
