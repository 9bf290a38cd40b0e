"""Kinds of value, each with the unit and the digits that it is shown in."""

from dataclasses import dataclass
from typing import Literal

from lpscalc.core import digits, units

System = Literal["us", "si"]


@dataclass(frozen=True)
class Kind:
    dimension: str
    us: str
    si: str
    decimals: tuple[int, int] | None = None  # fixed, in (us, si), for values that are subtracted from one another

    def unit(self, system: System) -> str:
        return self.us if system == "us" else self.si

    def places(self, system: System) -> int | None:
        return None if self.decimals is None else self.decimals[system == "si"]


KINDS = {
    "number": Kind("number", "", ""),
    "count": Kind("number", "", "", (0, 0)),
    "percent": Kind("ratio", "%", "%"),
    "gradient": Kind("number", "per_hundred_ft", "per_hundred_m"),
    "length": Kind("length", "ft", "m"),
    "head": Kind("length", "ft", "m"),
    "elevation": Kind("length", "ft", "m", (2, 3)),
    "station": Kind("length", "ft", "m", (0, 1)),
    "diameter": Kind("length", "in", "mm"),
    "area": Kind("area", "ft2", "m2"),
    "section": Kind("area", "in2", "mm2"),
    "land": Kind("area", "acre", "ha"),
    "volume": Kind("volume", "gal", "m3"),
    "litres": Kind("volume", "gal", "L"),
    "bulk": Kind("volume", "ft3", "m3"),
    "flow": Kind("flow", "gpm", "L/s"),
    "hourly_flow": Kind("flow", "gph", "L/h"),
    "daily_flow": Kind("flow", "gpd", "L/d"),
    "sewer_flow": Kind("flow", "cfs", "L/s"),
    "area_flow": Kind("area_flow", "gpd/acre", "L/d/ha"),
    "floor_flow": Kind("area_flow", "gpd/ft2", "L/d/m2"),
    "pipe_flow": Kind("pipe_flow", "gpd/in/mile", "L/d/mm/km"),
    "pipe_extent": Kind("area", "in*mile", "mm*km"),
    "distance": Kind("length", "mile", "km"),
    "viscosity": Kind("viscosity", "ft2/s", "m2/s"),
    "rotation": Kind("rotation", "rpm", "rpm"),
    "velocity": Kind("velocity", "ft/s", "m/s"),
    "flux": Kind("velocity", "m/h", "m/h"),
    "acceleration": Kind("acceleration", "ft/s2", "m/s2"),
    "seconds": Kind("time", "s", "s"),
    "minutes": Kind("time", "min", "min"),
    "hours": Kind("time", "h", "h"),
    "days": Kind("time", "d", "d"),
    "frequency": Kind("frequency", "/h", "/h"),
    "pressure": Kind("pressure", "psi", "kPa"),
    "modulus": Kind("pressure", "psi", "MPa"),
    "soil_pressure": Kind("pressure", "psf", "kPa"),
    "force": Kind("force", "lb", "kN"),
    "line_load": Kind("line_load", "lb/ft", "kN/m"),
    "unit_weight": Kind("unit_weight", "pcf", "kN/m3"),
    "temperature": Kind("temperature", "F", "C"),
    "concentration": Kind("concentration", "mg/L", "mg/L"),
    "angle": Kind("angle", "deg", "deg"),
    "radians": Kind("angle", "rad", "rad"),
    "power": Kind("power", "hp", "kW"),
    "energy": Kind("energy", "kWh", "kWh"),
    "money": Kind("money", "$", "$", (2, 2)),
    "length_price": Kind("length_price", "$/ft", "$/m"),
    "energy_price": Kind("energy_price", "$/kWh", "$/kWh"),
}

SHOWN_UNITS = frozenset(name for kind in KINDS.values() for name in (kind.us, kind.si))
"""A unit in a received file is parsed only if it is one of these."""


def with_unit(number: str, unit: str) -> str:
    """A formatted number and its printed unit, joined by a space that does not break."""
    if unit.startswith("$"):
        return f"${number}{unit[1:]}"
    return number + unit if unit in ("", "%", "°") else f"{number}\N{NO-BREAK SPACE}{unit}"


def is_noise(value: float, kind: str) -> bool:
    """Whether a solved value is round-off. A ratio, a permeability or a viscosity may truly be that small."""
    return abs(value) < digits.NOISE and KINDS[kind].dimension not in ("number", "velocity", "viscosity", "area")


def show(value: float, kind: str, system: System, *, exact: bool = False, extra: int = 0, noise: bool = True) -> str:
    """An SI value in its display unit. `exact` is for a stated value, which keeps the digits that it was given."""
    name, places = KINDS[kind].unit(system), KINDS[kind].places(system)
    shown = units.from_si(0.0 if noise and not exact and is_noise(value, kind) else value, name)
    if kind == "station":
        return digits.station(shown, 100 if system == "us" else 1000, 2 if exact else (places or 0) + extra)
    number = digits.text(shown, places, exact=exact, extra=extra, noise=kind == "temperature")
    return with_unit(number, units.printed(name))
