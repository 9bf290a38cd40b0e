"""The schematic of a basin, its force main and its discharge. Elevations keep their order, but not their scale."""

from collections.abc import Callable, Mapping
from typing import Any

from lpscalc.catalogue.pipes import Pipe
from lpscalc.core.numerics import at_most
from lpscalc.core.units import to_si
from lpscalc.project import Project
from lpscalc.project.basin import LEVELS
from lpscalc.project.force_main import ForceMain, Piped
from lpscalc.topics.basin.levels import basin_levels
from lpscalc.topics.basis.drawing import GRAY, LINE, WIDTH, Panel, Point
from lpscalc.topics.network.wording import counted

_LEFT, _RIGHT = 150, 198  # the basin's walls
_TOP = 34
_STEP = 10.5  # between two levels
_TURNS, _OUTLET = (274, 326), 372
_MOST_SEGMENTS = 3
_SUBMERGED = {"floor", "pump_inlet"}

Level = tuple[float, str, str]  # elevation, key and label


def _levels(project: Project, values: Mapping[str, Any]) -> list[Level]:
    """The highest first. One that the basin's sheet proposes is marked so."""
    if not (basin := project.basin):
        return []
    known = basin_levels(project)
    found = []
    for key in (*LEVELS, "sewer"):
        name, level = known.names[key], known.at.get(key)
        proposed = values.get(f"basin.level[{name}]") if getattr(basin, key, None) is None else None
        if proposed and (level is None or key == "pump_on"):
            found.append((to_si(proposed["value"], proposed["unit"]), key, f"{name}, proposed"))
        elif level is not None:
            found.append((level, key, name + ", proposed" * (key == "pump_on" and basin.depth_is_open)))
    return sorted(found, key=lambda each: each[0])[::-1]


def _turns(main: ForceMain) -> dict[str, float]:
    """The highest point before the discharge, and the lowest after it where the main has to climb again."""
    levels = [point.elevation for point in main.profile]
    summit, outlet = main.summit, main.outlet
    if summit is not None and (outlet is None or not at_most(summit, outlet)):
        crest = levels.index(summit) if summit in levels else len(levels)
    elif falls := [at for at in range(len(levels) - 1) if levels[at + 1] < levels[at]]:
        crest = max(falls, key=levels.__getitem__)
        summit = levels[crest]
    else:
        return {}
    low = min(levels[crest:], default=summit)
    sags = outlet is not None and not at_most(min(summit, outlet), low)
    return {"High point": summit} | ({"Low point": low} if sags else {})


def _pipe_words(panel: Panel, piped: Piped) -> str:
    if piped.pipe:
        return piped.pipe.name + ", sized in the calculations" * (not isinstance(piped.pipe, Pipe))
    return f"{panel.stated(piped.inside_diameter, 'diameter')} inside diameter" if piped.inside_diameter else ""


def station_panel(project: Project, values: Mapping[str, Any]) -> Panel:
    main, levels = project.force_main, _levels(project, values)
    piping = [level for level in (*_turns(main).values(), main.outlet) if level is not None] if main else []
    heights = sorted([level for level, _, _ in levels] + list(set(piping)), reverse=True)
    if main and (project.dosing or _turns(main).keys() - {"High point"}) and min(piping, default=None) in heights[-3:]:
        heights += heights[-1:] * 3  # room for the labels that stand under the main
    top = _TOP if main else 24
    step = max(_STEP, 44 / max(len(heights) - 1, 1))
    on_the_floor = bool(levels) and levels[-1][1] == "floor" and len(heights) > 1
    bottom = top + max(step * (len(heights) - 1), 44) + (0 if on_the_floor else 16)
    title = "Pump station and force main" if main else "Basin at each lot" if project.network else "Pump basin"
    rows = min(len(main.segments), _MOST_SEGMENTS) if main else 1
    panel = Panel(title, bottom + 6 + LINE * max(rows, 2 if project.basin and project.pump else 1), project.system)

    # Equal levels take a line each, and the main is drawn at the first of its own.
    slots = {key: top + step * (heights.index(level) + n) for level, key, n in _repeats(levels)}
    pump = _draw_basin(panel, project, levels, slots, top, bottom)
    if main:
        _draw_main(panel, project, main, pump, lambda level: top + step * heights.index(level), slots)
    else:
        panel.line(pump, (pump[0], top + 2), width=1.6)
        panel.arrow((pump[0], top + 2), (_RIGHT + 30, top + 2), 1.6)
        panel.label((_RIGHT + 35, top + 4.5), ["To the pressure sewer" if project.network else "Discharge"], "start")
    panel.pump(pump)
    return panel


def _repeats(levels: list[Level]) -> list[tuple[float, str, int]]:
    return [(level, key, [each[0] for each in levels[:at]].count(level)) for at, (level, key, _) in enumerate(levels)]


def _draw_basin(
    panel: Panel, project: Project, levels: list[Level], slots: dict[str, float], top: float, bottom: float
) -> Point:
    """Gives the pump's place."""
    basin, pump = project.basin, project.pump
    floor = slots.get("floor", bottom)
    rim = slots.get("rim", min([*slots.values(), floor - 36] if slots else [top]) - 8)
    water = slots.get("pump_off", max([floor - 16, *(slots[key] + 5 for key in slots.keys() - _SUBMERGED)]))
    panel.box((_LEFT, water), (_RIGHT, floor), GRAY, 0.4)
    panel.line((_LEFT, rim), (_LEFT, floor), (_RIGHT, floor), (_RIGHT, rim), width=1.4)
    for level, key, name in levels:
        y = slots[key]
        if key in ("inlet_invert", "sewer"):
            panel.arrow((_LEFT - 14, y), (_LEFT + 8, y), 1.2)
        else:
            panel.line((_LEFT - 14, y), (_LEFT if key in ("rim", "floor") else _RIGHT, y), width=0.5, dashed=True)
        panel.label((_LEFT - 17, y + 2.5), [(name, panel.stated(level))], "end", _LEFT - 17)
    if basin and basin.operating_depth and not slots:
        on = water - 14
        panel.line((_LEFT - 14, on), (_RIGHT, on), width=0.5, dashed=True)
        panel.line((_LEFT - 14, water), (_LEFT, water), width=0.5, dashed=True)
        depth = "" if basin.depth_is_open else f"{panel.stated(basin.operating_depth, 'diameter')} higher"
        panel.label((_LEFT - 17, on + 2.5), [("Pump on" + "," * bool(depth), depth)], "end")
        panel.label((_LEFT - 17, water + 2.5), ["Pump off"], "end")
    sides = [panel.stated(side, "length") for side in (basin.length, basin.width) if side] if basin else []
    plan = f"{panel.stated(basin.diameter, 'length')} diameter" if basin and basin.diameter else " by ".join(sides)
    pumps = ""
    if pump and not project.network:
        kind = f"{pump.type} pump" if pump.type else "pump"
        pumps = counted(pump.count, kind) if pump.count else kind.capitalize()
    panel.label((_RIGHT, bottom + 11), [plan, pumps], "end")
    return _RIGHT - 14, floor - 7


def _draw_main(
    panel: Panel, project: Project, main: ForceMain, pump: Point, at: Callable[[float], float], slots: dict[str, float]
) -> None:
    turns, outlet, lift = _turns(main), main.outlet, main.static_head
    route = [(x, at(level)) for x, level in zip(_TURNS, turns.values(), strict=False)]
    unplaced = route[0][1] if route else _TOP if (lift or 0) > 0 else pump[1] - 9
    route.append((_OUTLET, unplaced if outlet is None else at(outlet)))
    first, end = route[0], route[-1][1]
    leaves = min(max(first[1], min(slots.values(), default=first[1] + 14) + _STEP / 2), pump[1] - 9)
    panel.line(pump, (pump[0], leaves), (_RIGHT + 14, leaves), *route, width=1.6)
    if len(main.segments) > _MOST_SEGMENTS:
        total = panel.stated(sum(segment.length for segment in main.segments), "length")
        pipes = [(f"{len(main.segments):,} segments, in all", total)]
    else:
        pipes = [(f"{_pipe_words(panel, each)},", panel.stated(each.length, "length")) for each in main.segments]
    left = _RIGHT + 26
    below = panel.height - 4 - LINE * (len(pipes) - 1)
    panel.label((left, below), pipes, "start", WIDTH - left)
    meets = leaves + (first[1] - leaves) * (left - 6 - _RIGHT) / (first[0] - _RIGHT - 14)
    panel.line((left + 8, below - 8), (left + 8, meets), width=0.4)
    for (name, level), (x, y) in zip(turns.items(), route, strict=False):
        panel.dot((x, y))
        panel.label((x, y - 6 - LINE if name == "High point" else y + 11), [name, ("", panel.stated(level))])
    facts = [("Elevation", panel.stated(outlet))] if outlet is not None else []
    facts += [("Static head", panel.stated(lift, "head"))] if lift is not None else []
    _draw_discharge(panel, project, main, end, facts)


def _draw_discharge(panel: Panel, project: Project, main: ForceMain, y: float, facts: list[tuple[str, str]]) -> None:
    manhole = project.gravity.discharge_at if project.gravity else None
    if project.dosing:
        draw_drainfield(panel, project, (_OUTLET, y), facts)
        return
    if main.discharge_pressure:
        panel.line((_OUTLET, y - 12), (_OUTLET, y + 12), width=3)
        name, facts = "Into a pressure main", [*facts, ("Head up to", panel.shown(main.discharge_pressure, "head"))]
    else:
        panel.arrow((_OUTLET - 1, y), (_OUTLET + 6, y), 1.6)
        if manhole:
            panel.line((_OUTLET, y - 12), (_OUTLET, y + 8), (_OUTLET + 10, y + 8), (_OUTLET + 10, y - 12))
        name = f"Manhole {manhole}" if manhole else "Free discharge"
    panel.label((_OUTLET + 14, y - 2), [name, *facts], "start", WIDTH - _OUTLET - 14)


def draw_drainfield(panel: Panel, project: Project, inlet: Point, facts: list[tuple[str, str]]) -> None:
    dosing = project.dosing
    assert dosing
    x, y = inlet
    panel.line((x, y - 15), (x, y + 3), width=1.6)
    for lateral in range(4):
        panel.line((x, y - 15 + 6 * lateral), (x + 90, y - 15 + 6 * lateral), dashed=True)
    laterals = f"{counted(dosing.laterals, 'lateral')} of", panel.stated(dosing.lateral.length, "length")
    name = "Drainfield" + f", {dosing.zones} zones, each" * (dosing.zones > 1)
    residual = "Residual head", panel.stated(dosing.residual_head, "head")
    panel.label((x, y + 14), [name, laterals, residual, *facts], "start")


def drainfield_panel(project: Project) -> Panel:
    panel = Panel("Pressure distribution", 70, project.system)
    panel.arrow((150, 32), (200, 32), 1.6)
    draw_drainfield(panel, project, (200, 32), [])
    return panel
