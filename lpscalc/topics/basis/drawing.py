"""A schematic's lines and labels, written as SVG. matplotlib would add a second to every build for no gain."""

import re
from collections.abc import Sequence
from html import escape

from lpscalc.core.kinds import System, show

WIDTH = 482  # points, as wide as a sheet's figure
LINE = 9  # from one label to the next
GRAY = "#dddddd"
_SIZE = 7
_FONT = "'DejaVu Sans', Verdana, sans-serif"

Point = tuple[float, float]


def _width(text: str) -> float:
    """A little more than the font takes, with no need to load it."""

    def ems(char: str) -> float:
        if char in "mwMW%@" or ord(char) > 0x2000:
            return 1.0
        return 0.36 if char in " \xa0.,:;'()-/ijlftI" else 0.74 if char.isupper() else 0.63

    return _SIZE * sum(map(ems, text))


def _clipped(name: str, room: float) -> str:
    """In the middle, since names in a series differ at their ends."""
    short = name
    for kept in reversed(range(len(name))):
        if _width(short) <= room:
            break
        short = f"{name[: kept // 2].rstrip()}…{name[len(name) - (kept + 1) // 2 :].lstrip()}"
    return short


class Panel:
    """One part of a system. Points run right and down from its corner. `said` is its alternative text."""

    def __init__(self, title: str, height: float, system: System) -> None:
        self.title, self.height, self.system = title, height, system
        self.shapes: list[str] = []
        self.said: list[str] = []
        self.shapes.append(_text((0, 8), _clipped(title, WIDTH - 60), 'font-weight="bold"'))

    def stated(self, value: float, kind: str = "elevation") -> str:
        return show(value, kind, self.system, exact=True)

    def shown(self, value: float, kind: str) -> str:
        return show(value, kind, self.system)

    def line(self, *points: Point, width: float = 0.7, dashed: bool = False, fill: str = "none") -> None:
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        dashes = ' stroke-dasharray="2.5 2"' * dashed
        self.shapes.append(f'<polyline points="{path}" fill="{fill}" stroke="#111" stroke-width="{width}"{dashes}/>')

    def box(self, corner: Point, opposite: Point, fill: str = "#fff", width: float = 0.7) -> None:
        (left, top), (right, bottom) = corner, opposite
        self.line(corner, (right, top), opposite, (left, bottom), corner, (right, top), width=width, fill=fill)

    def dot(self, at: Point, radius: float = 2.2, fill: str = "#fff") -> None:
        place = f'cx="{at[0]:.1f}" cy="{at[1]:.1f}" r="{radius}"'
        self.shapes.append(f'<circle {place} fill="{fill}" stroke="#111" stroke-width="0.8"/>')

    def arrow(self, start: Point, tip: Point, width: float = 0.9) -> None:
        way = complex(*tip) - complex(*start)
        barbs = [complex(*tip) - way / abs(way) * complex(5, side) for side in (-2, 2)]
        self.line(start, tip, width=width)
        self.line(tip, *((barb.real, barb.imag) for barb in barbs), tip, fill="#111")

    def pump(self, at: Point, radius: float = 5) -> None:
        (x, y), half = at, 0.7 * radius
        self.dot(at, radius)
        self.line((x, y - radius), (x + half, y + half), (x - half, y + half), (x, y - radius), width=0.3, fill="#111")

    def label(
        self, at: Point, lines: Sequence[str | tuple[str, str]], anchor: str = "middle", room: float = WIDTH
    ) -> None:
        """A line may be a name and its value. A name is shortened to fit `room`, and a value never is."""
        pairs = [(line, "") if isinstance(line, str) else line for line in lines if line]
        for index, (name, value) in enumerate(pairs):
            text = f"{_clipped(name, room - _width(f' {value}' if value else ''))} {value}".strip()
            self.shapes.append(_text((at[0], at[1] + index * LINE), text, f'text-anchor="{anchor}"'))
        self.said += [", ".join(f"{name} {value}".strip() for name, value in pairs)] if pairs else []


def _text(at: Point, text: str, style: str) -> str:
    return f'<text x="{at[0]:.1f}" y="{at[1]:.1f}" {style}>{escape(text, quote=False)}</text>'


def svg(panels: Sequence[Panel]) -> str:
    """One under another."""
    groups, top = [], 0.0
    for panel in panels:
        rule = f'<path d="M0 -3H{WIDTH}" stroke="#999" stroke-width="0.4"/>' * bool(top)
        groups.append(f'<g transform="translate(0 {top:g})">{rule}{"".join(panel.shapes)}</g>')
        top += panel.height + 6
    size = f'width="{WIDTH}pt" height="{top - 6:g}pt" viewBox="0 0 {WIDTH} {top - 6:g}"'
    style = f'font-family="{_FONT}" font-size="{_SIZE}" fill="#111" stroke-linejoin="round"'
    paper = f'<rect width="{WIDTH}" height="{top - 6:g}" fill="#fff"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {style}>{paper}{"".join(groups)}</svg>'


def described(panels: Sequence[Panel]) -> str:
    return re.sub(r"\s+", " ", " ".join(f"{panel.title}: {'; '.join(panel.said)}." for panel in panels))
