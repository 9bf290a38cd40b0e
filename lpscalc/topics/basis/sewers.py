"""The schematics of a pressure sewer, a gravity sewer and a siphon."""

from collections.abc import Iterator

from lpscalc.project import Project
from lpscalc.project.network import Network, Zone
from lpscalc.project.reach import Reach
from lpscalc.reading.fields import name_key
from lpscalc.topics.basis.drawing import LINE, WIDTH, Panel
from lpscalc.topics.basis.trunk import Stretch, path_from, stretches
from lpscalc.topics.network.wording import counted

_MOST_ZONES, _MOST_REACHES, _MOST_LINES = 4, 5, 2  # that are drawn one by one
_FALL = 3  # of each reach, in points


def network_panel(project: Project) -> Panel:
    """Along the path from the lowest pump."""
    network = project.network
    assert network
    zones = network.zones
    lowest = min(range(len(zones)), key=lambda row: (not zones[row].pumps, zones[row].pump_elevation or 0))
    line = stretches(path_from(lowest, network.downstream), network.with_flow, network.downstream, _MOST_ZONES)
    drawn = {row for stretch in line for row in (*stretch.rows, *stretch.joining)}
    apart = [zone for row, zone in enumerate(zones) if row not in drawn]
    y = 64 if apart or any(stretch.joining for stretch in line) else 30
    title = f"Pressure sewer of {counted(len(zones), 'zone')} and {counted(sum(z.pumps for z in zones), 'pump')}"
    panel = Panel(title + ", from its lowest pump" * (len(zones) > 1), y + 14 + 4 * LINE, project.system)
    left, right = 4, WIDTH - 78
    span = (right - left) / len(line)
    for index, stretch in enumerate(line):
        x, own = left + index * span, [zones[row] for row in stretch.rows]
        panel.line((x, y), (x + span, y), width=1.6, dashed=len(own) > 1)
        if any(zone.pumps for zone in own):
            panel.line((x + span / 2, y), (x + span / 2, y - 6))
            panel.pump((x + span / 2, y - 9), 3.5)
        panel.label((x + span / 2, y + 12), _zone_facts(panel, own, whole=True), room=span - 4)
        _draw_branch(panel, [zones[row] for row in sorted(stretch.joining)], x + span / 10 * (len(own) > 1), y, span)
        panel.dot((x, y))
    _draw_branch(panel, apart, right, y, span)
    _draw_outlet(panel, project, network, right, y)
    return panel


def _zone_facts(panel: Panel, zones: list[Zone], *, whole: bool) -> list[str | tuple[str, str]]:
    """Of several zones, the lowest pump and the highest point that any of them gives."""
    names = [zone.zone for zone in zones]
    brief = len(names) < 4 and len("".join(names)) < 5
    name = f"Zone {names[0]}" if len(names) == 1 else f"Zones {', '.join(names)}" if brief else f"{len(names):,} zones"
    facts: list[str | tuple[str, str]] = [(f"{name}:", counted(sum(zone.pumps for zone in zones), "pump"))]
    if whole:
        facts.append(("Length", panel.stated(sum(zone.length for zone in zones), "length")))
    if levels := [zone.pump_elevation for zone in zones if zone.pumps and zone.pump_elevation is not None]:
        facts.append(("Pump off", panel.stated(min(levels))))
    if whole and (tops := [zone.high_point for zone in zones if zone.high_point is not None]):
        facts.append(("High point", panel.stated(max(tops))))
    return facts


def _draw_branch(panel: Panel, zones: list[Zone], x: float, y: float, room: float) -> None:
    if zones:
        panel.arrow((x, y - 23), (x, y - 3))
        room = min(0.88 * room, 100)
        panel.label((max(x, room / 2), y - 36), _zone_facts(panel, zones, whole=False), room=room)


def _draw_outlet(panel: Panel, project: Project, network: Network, x: float, y: float) -> None:
    manhole = project.gravity.discharge_at if project.gravity else None
    name = "Pressure main" if network.outlet_pressure else f"Manhole {manhole}" if manhole else "Free discharge"
    facts: list[str | tuple[str, str]] = [name, ("Outlet", panel.stated(network.outlet_elevation))]
    facts += [("Head to", panel.shown(network.outlet_head, "head"))] if network.outlet_pressure else []
    panel.arrow((x, y), (x + 36, y), 1.6)
    panel.label((x + 39, y + 12), facts, room=WIDTH - x - 2)


def gravity_panels(project: Project) -> Iterator[tuple[bool, Panel]]:
    """The longest line to each outlet, and whether it drains to the project's wet well."""
    sewer = project.gravity
    assert sewer
    reaches = sewer.downstream_order
    rows = {reach.key: row for row, reach in enumerate(reaches)}
    downstream = [rows.get(reach.to_key) for reach in reaches]
    longest: dict[str, tuple[float, int]] = {}  # by manhole: the length above it, and that line's first row
    for row, reach in enumerate(reaches):
        length, first = longest.get(reach.key, (0.0, row))
        longest[reach.to_key] = max(longest.get(reach.to_key, (0.0, row)), (length + reach.length, first))
    wet_well = name_key(sewer.wet_well or "")
    ends = sorted(sewer.ends, key=lambda end: (end != wet_well, -longest[end][0]))
    for end in ends[:_MOST_LINES]:
        line = stretches(path_from(longest[end][1], downstream), range(len(reaches)), downstream, _MOST_REACHES)
        shown = sum(len(stretch.rows) for stretch in line)
        title = f"Gravity sewer to {sewer.manholes[end]}"
        title += f": {shown:,} of the project's {len(reaches):,} reaches" if shown < len(reaches) else ""
        yield end == wet_well, _gravity_panel(project, title, line, reaches)


def _gravity_panel(project: Project, title: str, line: list[Stretch], reaches: list[Reach]) -> Panel:
    sewer = project.gravity
    assert sewer
    top = 23 + LINE * bool(sewer.rims)
    invert = top + 13
    panel = Panel(title, invert + _FALL * len(line) + 5 + LINE * (1 + sewer.has_levels), project.system)
    left, span = 42, (WIDTH - 84) / len(line)
    groups = [[reaches[row] for row in stretch.rows] for stretch in line]
    for index, (above, below) in enumerate(zip([[], *groups], [*groups, []], strict=True)):
        x, y = left + index * span, invert + index * _FALL
        key = below[0].key if below else above[-1].to_key
        rim = [("Rim", panel.stated(sewer.rims[key]))] if key in sewer.rims else []
        panel.label((x, top - 3 - LINE * len(rim)), [sewer.manholes[key], *rim], room=min(span, 2 * left) - 2)
        inverts = [("Inv. in", panel.stated(each.downstream_invert)) for each in above[-1:] if each.has_levels]
        inverts += [("Inv. out", panel.stated(each.upstream_invert)) for each in below[:1] if each.has_levels]
        panel.label((x, y + 12), inverts)
        if below:
            panel.line((x, y), (x + span, y + _FALL), width=1.6, dashed=len(below) > 1)
            size, length = panel.stated(below[0].diameter, "diameter"), panel.stated(below[0].length, "length")
            panel.label((x + span / 2, y - 3), [f"{len(below):,} reaches" if below[1:] else f"{size}, {length}"])
        if len(sewer.entering.get(key, ())) > 1:
            panel.arrow((x - 17, top + 1), (x - 4, y - 3), 0.7)
        panel.box((x - 3, top), (x + 3, y + 2))
    return panel


def siphon_panel(project: Project) -> Panel:
    siphon = project.siphon
    assert siphon
    panel = Panel("Inverted siphon", 38, project.system)
    panel.line((150, 18), (180, 31), (302, 31), (332, 22), width=1.6)
    for x in (150, 332):
        panel.box((x - 4, 6), (x + 4, 26))
    crown = siphon.upstream_crown
    above = [("Crown above", panel.stated(crown))] if crown is not None else []
    panel.label((140, 21), [f"Below reach {siphon.reach}" if siphon.reach else "Inlet vault", *above], "end", 138)
    barrels = f"{counted(siphon.barrels, 'barrel')} of {panel.stated(siphon.diameter, 'diameter')},"
    panel.label((241, 26), [(barrels, panel.stated(siphon.length, "length"))])
    level = [("Water level", panel.stated(siphon.outlet_level))] if siphon.outlet_level is not None else []
    panel.label((342, 21), ["Outlet vault", *level], "start")
    return panel
