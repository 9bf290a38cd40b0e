"""Whether a profile can be drawn and trusted, and whether surge can be found."""

from collections.abc import Iterator
from itertools import pairwise

from lpscalc.core.kinds import show
from lpscalc.core.problems import Fault, listed, quoted
from lpscalc.project import Project
from lpscalc.project.force_main import PROFILE_LENGTH_TOLERANCE
from lpscalc.topics.network.design import network
from lpscalc.topics.piping.outlet import NEAR, outlet_heads
from lpscalc.topics.profile.line import Line
from lpscalc.topics.profile.main_line import boundaries, main_line
from lpscalc.topics.profile.network_line import network_path
from lpscalc.topics.profile.schedule import MOST_SPACED, SPACINGS, profile_rule

ROUNDING = 0.03  # meters: how far two statements of one elevation may differ
SOLVED = "force_main network pump basin flow"


def _line(project: Project) -> tuple[str, Line] | None:
    """A force main's has no pipes or grade lines, so that loading a project does not have to choose its sizes."""
    if project.network:
        return "network", network_path(project)
    if not ((main := project.force_main) and main.profile):
        return None
    assert main.outlet is not None and main.summit is not None
    length = sum(segment.length for segment in main.segments)
    return "force_main", Line((), main.profile, (), main.outlet, main.summit, 1, length, "main", main.pressure_heads[1])


def network_profile(project: Project) -> Iterator[Fault]:
    if not (project.network and project.network.profile):
        return
    line, path = network_path(project), network(project).profile_path
    if abs((line.end - line.start) / sum(zone.length for zone in path) - 1) > PROFILE_LENGTH_TOLERANCE:
        cause = f"the profile's length is not that of the path from zone {quoted(path[0].name)} to the outlet"
        fix = "Check the stations, or name the zone at its upstream end in 'profile_from'."
        yield Fault(("network", "profile"), cause, fix, warning=True)
    hidden: dict[int, float] = {}
    for point in line.points:
        zone = path[line.index_at(point.station - 2 * NEAR)]
        if point.elevation > hidden.get(zone.index, zone.top + ROUNDING):
            hidden[zone.index] = point.elevation
    for index, elevation in hidden.items():
        cause = f"the profile rises higher in zone {quoted(project.network.zones[index].zone)} than the zones allow for"
        fix = f"Give it a 'high_point' of {show(elevation, 'elevation', project.system)}, for the pumps' head."
        yield Fault(("network", "zones", index, "high_point"), cause, fix)


def plausible_profile(project: Project) -> Iterator[Fault]:
    if (found := _line(project)) is None or not found[1].points:
        return
    block, line = found
    if line.summit_unplaced:
        cause = "a stated high point is above every point of the profile"
        yield Fault((block, "profile"), cause, "Add it to the profile at its station.", warning=True)
    if abs(line.points[-1].elevation - line.outlet) > ROUNDING:
        cause = "the profile does not end at the elevation of the outlet"
        yield Fault((block, "profile"), cause, "Check both, and that it runs toward the outlet.", warning=True)
    if bare := [str(n) for n, p in enumerate(line.points, 1) if p.ground is not None and p.ground < p.elevation]:
        cause = f"the pipe is above the ground at point {listed(bare, 5)}"
        yield Fault((block, "profile"), cause, "Check the two columns.", warning=True)


def schedule_size(project: Project) -> Iterator[Fault]:
    if (found := _line(project)) is None:
        return
    block, line = found
    climb = sum(abs(after.elevation - before.elevation) for before, after in pairwise(line.points))
    ends = [line.start, line.end] if project.network else boundaries(project)
    for name, extent in (dict.fromkeys(SPACINGS, ends[-1] - ends[0]) | {"air_valve_rise": climb}).items():
        spacings = (each.value for _, each in project.standard.rows(f"profile.{name}") if each.value is not None)
        if all(extent <= spacing * MOST_SPACED for spacing in spacings):
            continue
        rule = profile_rule(project, line if project.network else main_line(project), name)
        if rule and extent > rule.value * MOST_SPACED:
            cause = f"{rule} would place more than the limit of {MOST_SPACED:,} items along the main"
            yield Fault((block,), cause, "Check the units of the lengths, the profile and the standard's spacing.")


def one_discharge(project: Project) -> Iterator[Fault]:
    if project.gravity and project.gravity.discharge_at and outlet_heads(project)[0]:
        key = "network.outlet_pressure" if project.network else "force_main.discharge_pressure"
        cause = f"the main discharges to a manhole, which is open to the air, but '{key}' puts it under pressure"
        yield Fault(("gravity", "discharge_at"), cause, "Keep the one that describes the discharge.")


RULES = [
    (one_discharge, "force_main network gravity"),
    (network_profile, SOLVED),
    (plausible_profile, SOLVED),
    (schedule_size, SOLVED),
]
