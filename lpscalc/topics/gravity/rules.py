"""Whether a gravity sewer, and the lots and siphon that go with it, can be worked out."""

from collections.abc import Iterator

from lpscalc.core.problems import Fault, KeyPath, listed, quoted, suggest
from lpscalc.project import Project
from lpscalc.reading.fields import name_key
from lpscalc.topics.flow.loads import bypassing_loads, every_load, loads
from lpscalc.topics.flow.rules import no_population
from lpscalc.topics.flow.sewers import leaking
from lpscalc.topics.flow.totals import flows
from lpscalc.topics.gravity.ends import wet_well_level
from lpscalc.topics.gravity.flows import leakages, own_discharge
from lpscalc.topics.gravity.sewer import roughness
from lpscalc.topics.station.stand_in import at_any_size


def no_roughness(project: Project, path: KeyPath, what: str) -> Fault:
    by_material = any(row.material for row, _ in project.standard.rows("gravity.n"))
    fix = "Give 'n', like 0.013" + (", or a 'material' that the standard lists." if by_material else ".")
    return Fault(path, f"no Manning n is given or in the standard for {what}", fix)


def roughness_known(project: Project) -> Iterator[Fault]:
    reaches = project.gravity.reaches if project.gravity else ()
    if lacking := [quoted(reach.name) for reach in reaches if roughness(project, reach)[0] is None]:
        yield no_roughness(project, ("gravity", "n"), listed(lacking))


def placed_sources(project: Project) -> Iterator[Fault]:
    if (given := project.gravity) is None:
        return
    for index, load in enumerate(every_load(project)):
        source, path, name = load.source, ("flow", "sources", index), quoted(load.source.name)
        if source.at is None:
            if not given.has_pumps:
                fix = "Give 'at'. If this project's pumps take it to the sewer, give 'gravity.discharge_at' instead."
                yield Fault((*path, "at"), f"{name} is placed at no manhole", fix)
        elif name_key(source.at) not in given.manholes:
            yield from given.unknown((*path, "at"), source.at)
        elif not (load.peaking or source.pumped):
            fix = "Give 'flow.peaking', or give this source its own 'peaking'. A flow that is already a peak takes 1."
            yield Fault((*path, "peaking"), f"a sewer is sized for peak flow, but {name} has no peaking factor", fix)
        elif load.by_population and not load.population:
            yield no_population(path, load)
        elif name_key(source.at) not in given.leaving and name_key(source.at) not in given.above_wet_well:
            cause = f"{name} enters at the outlet {quoted(source.at)}, so no reach carries it"
            yield Fault((*path, "at"), cause, "Place it at the top of the reach that collects it.", warning=True)


def placed_sewers(project: Project) -> Iterator[Fault]:
    if not ((given := project.gravity) and project.flow):
        return
    for index, row in enumerate(project.flow.sewers):
        path = ("flow", "sewers", index, "at")
        yield from given.unknown(path, row.at)
        if row.at is None and not given.has_pumps:
            fix = "Give 'at'. The gravity sewer's own reaches are counted already, and are not listed here."
            yield Fault(path, "the sewer is placed at no manhole", fix)


def levels_known(project: Project) -> Iterator[Fault]:
    """Reaches that have only their slopes are on no datum, so no other elevation can be set against them."""
    if (given := project.gravity) is None or given.has_levels:
        return
    well = project.basin and (given.wet_well or any(wet_well_level(project, end) for end in given.ends))
    others = {
        "the rims": given.rims,
        "the tailwater": given.tailwater is not None,
        "the wet well": well,
        "the siphon's outlet level": project.siphon
        and project.siphon.reach
        and project.siphon.outlet_level is not None,
        "the house connections": project.house_connections,
    }
    if needing := [name for name, present in others.items() if present]:
        cause = f"the reaches have no inverts to compare with {listed(needing)}"
        yield Fault(("gravity", "reaches"), cause, "Give each reach one invert with its slope.")


def unplaced_flows(project: Project) -> Iterator[Fault]:
    """Fixtures and total infiltration have no manhole, and must not vanish."""
    if (given := project.gravity) is None:
        return
    found = flows(project)
    in_sewer = not (given.has_pumps or project.network) or any(load.source.at for load in loads(project))
    if in_sewer and (found.fixtures_govern_average or found.fixtures_govern_peak):
        fix = "Give their flow as a source with 'average' and 'at', and set 'flow.basis' to sources."
        yield Fault(("flow", "basis"), "the fixtures govern the flow, but they are placed at no manhole", fix)
    if given.infiltration and not (bypassing_loads(project) or any(each.bypasses for each in leaking(project))):
        cause = "this is for sources that do not reach the project's own pumps, and there are none"
        yield Fault(("gravity", "infiltration"), cause, "Give it as 'flow.infiltration'.")
    shown, rest = leakages(project)
    stations_own = not in_sewer and bool(shown.loads or found.governing or found.peak)
    for block, leakage in (("flow", shown), ("gravity", rest)):
        is_total = leakage.rate and leakage.rate.value and leakage.rate.per == "item"
        if is_total and not any(leakage.shares()) and (leakage.loads if leakage is rest else not stations_own):
            fix = (
                "Add the sources that it belongs to. For those below this project's pumps, use 'gravity.infiltration'."
            )
            yield Fault((block, "infiltration"), "there is no source to share this total among", fix)


@at_any_size
def own_pumps(project: Project) -> Iterator[Fault]:
    if (given := project.gravity) is None:
        return
    if given.wet_well and project.network:
        yield Fault(("gravity", "wet_well"), "a network has no one wet well", "List this manhole in 'outlets'.")
    elif (own := own_discharge(project)) and own.flow is None:
        if project.force_main:
            cause = "the station's highest flow is not known, because the pump and system curves do not cross"
            fix = "Extend or change the pump's curve, or state 'gravity.discharge_flow'."
        else:
            cause, fix = (
                "the project has no pumped flow",
                "Give 'force_main', 'network', 'pump.flow' or 'gravity.discharge_flow'.",
            )
        yield Fault(("gravity", "discharge_at"), cause, fix)


def unknown_reach(project: Project, path: KeyPath, name: str) -> Iterator[Fault]:
    if project.gravity is None:
        yield Fault(path, "the project has no gravity sewer", "Add 'gravity', or give the sewer's figures here.")
    elif name_key(name) not in project.gravity.leaving:
        yield Fault(path, f"no reach leaves {quoted(name)}", suggest(name, (r.name for r in project.gravity.reaches)))


PUMPED = "gravity flow pump force_main basin network"
RULES = [
    (roughness_known, "gravity"),
    (placed_sources, "gravity flow"),
    (placed_sewers, "gravity flow"),
    (levels_known, "gravity flow basin siphon"),
    (unplaced_flows, "gravity flow"),
    (own_pumps, PUMPED),
]
