"""A typed quantity, such as 5'-6" or 0.12 MGD, as a number in SI."""

import re
from dataclasses import dataclass
from typing import Literal

from lpscalc.core import limits, units
from lpscalc.core.constants import WATER_UNIT_WEIGHT
from lpscalc.core.problems import Unreadable, quoted
from lpscalc.reading.numbers import NUMBER, read_number
from lpscalc.reading.spellings import DIMENSIONS, fold, is_us, plain

_QUANTITY = re.compile(rf"(\$?) ?({NUMBER}) ?(.*)")
_FEET_AND_INCHES = re.compile(rf"(-?)([0-9]+) ?(?:'|ft\.?|feet|foot)[ -]*({NUMBER}) ?(?:\"|in\.?|inch|inches)", re.I)
_STATION = re.compile(r"(?:(?:sta|ch)\.? ?)?(-?[0-9]+)\+([0-9]{2,3})([.,][0-9]+)? ?(.*)", re.I)
_PER_PERSON = re.compile(r"/(?:person|capita|cap|c|head)\b")
_PER_ITEM = re.compile(
    r"/(?:unit|dwelling|edu|eru|erc|du|lot|home|house|bed|bedroom|br|room|site|student|employee|seat|fixture|each)\b"
)


@dataclass(frozen=True)
class Typed:
    """A number and its unit, as written."""

    number: float
    unit: str
    digits: str

    @property
    def si(self) -> float:
        return units.to_si(self.number, self.unit)


@dataclass(frozen=True)
class Rate:
    """A sewage flow for each item counted, each person, each unit of area, or each unit of pipe size times length."""

    value: float
    per: Literal["item", "person", "area", "pipe"]
    of_floor: bool = False  # the area is that of a building's floor, not of land

    @property
    def kind(self) -> str:
        """The kind of value that it is shown as."""
        by_area = "floor_flow" if self.of_floor else "area_flow"
        return {"area": by_area, "pipe": "pipe_flow"}.get(self.per, "daily_flow")


def _cleaned(text: str) -> str:
    if len(text) > limits.VALUE_CHARACTERS:
        raise Unreadable(f"{quoted(text)} is too long for a value", "Write one number and its unit.")
    return plain(text)


def _split(text: str, example: str) -> tuple[str, str]:
    if not (match := _QUANTITY.fullmatch(_cleaned(text))):
        raise Unreadable(f"{quoted(text)} does not start with a number", f"Write it like {example}.")
    return match[2], match[1] + match[3]


def has_unit(text: str) -> bool:
    """Whether a table's cell brings its own unit, or takes that of its heading."""
    cleaned = plain(text[: limits.VALUE_CHARACTERS])
    station = _STATION.fullmatch(cleaned)
    return bool(station[4]) if station else not re.fullmatch(NUMBER, cleaned)


def dimension_of(spelling: str) -> str | None:
    """The dimension that a unit belongs to, if lpscalc knows the unit."""
    return next((name for name, known in DIMENSIONS.items() if fold(spelling) in known.spellings), None)


def _unit(text: str, spelling: str, dimension: str, example: str = "") -> str:
    wanted = DIMENSIONS[dimension]
    example = example or wanted.example
    if name := wanted.spellings.get(fold(spelling)):
        return name
    if not spelling:
        raise Unreadable(f"{quoted(text)} has no unit", f"Add the unit, as in {example}.")
    if fold(spelling) == "ml/d":
        raise Unreadable(f"{quoted(text)} is ambiguous: ml is milliliters", "For megaliters a day, write ML/d.")
    if other := dimension_of(spelling):
        cause = f"{quoted(text)} is {DIMENSIONS[other].noun}, where {wanted.noun} is needed"
    else:
        cause = f"{quoted(spelling)} in {quoted(text)} is not a unit of {wanted.noun}"
    raise Unreadable(cause, f"Write one number and its unit, like {example}.")


def read_typed(text: str, dimension: str, example: str = "") -> Typed:
    if dimension == "number":
        digits, rest = _split(text, example or "2.5")
        if rest:
            raise Unreadable(f"{quoted(text)} is not a plain number", "Write the number alone, with no unit.")
        return Typed(read_number(digits, comma_groups=False), "", digits)
    if dimension == "length" and (match := _FEET_AND_INCHES.fullmatch(_cleaned(text))):
        inches = read_number(match[3], comma_groups=False)
        if not 0 <= inches < 12:
            raise Unreadable(f"{quoted(text)} has inches outside 0 to 12", "Write it like 5 ft 6 in, or 5.5 ft.")
        total = read_number(match[2], comma_groups=False) * 12 + inches
        return Typed(-total if match[1] else total, "in", match[3])
    digits, spelling = _split(text, example or DIMENSIONS[dimension].example)
    name = _unit(text, spelling, dimension, example)
    return Typed(read_number(digits, comma_groups=is_us(name)), name, digits)


def read_quantity(text: str, dimension: str, example: str = "") -> float:
    return read_typed(text, dimension, example).si


def read_any(text: str) -> Typed:
    """A quantity whose dimension is told by its unit."""
    spelling = _split(text, "19.57 ft")[1]
    dimension = dimension_of(spelling) if spelling else "number"
    if dimension is None:
        raise Unreadable(f"{quoted(spelling)} is not a unit that lpscalc knows", "Write it like 19.57 ft or 4 ft/s.")
    return read_typed(text, dimension)


def read_pressure_head(text: str) -> float:
    """A pressure or a head, as a head of water."""
    example = "20 psi, 140 kPa or 46 ft"
    if dimension_of(_split(text, example)[1]) == "length":
        return read_quantity(text, "length")
    return read_quantity(text, "pressure", example) / WATER_UNIT_WEIGHT


def read_count(text: str) -> int:
    digits, rest = _split(text, "12")
    value = read_number(digits, comma_groups=True)
    if rest or value != int(value):
        raise Unreadable(f"{quoted(text)} is not a whole number", "Write a count alone, like 12.")
    if re.fullmatch(r"[1-9][0-9]{0,2}\.000", digits):
        raise Unreadable(f"{quoted(text)} is ambiguous as a count", "Write the count with no point.")
    return int(value)


def read_units(text: str) -> float:
    """A count that may be fractional, such as 5.5 equivalent dwelling units."""
    digits, rest = _split(text, "12")
    if rest:
        raise Unreadable(f"{quoted(text)} is not a plain number", "Write a count alone, like 12 or 5.5.")
    if re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{2}0", digits):
        fix = "Write thousands with no point, or a fraction with no last zero."
        raise Unreadable(f"{quoted(text)} is ambiguous as a count", fix)
    return read_number(digits, comma_groups=True)


def read_station(text: str) -> float:
    """A distance along a main: a length, 12+50 ft or 1+250 m."""
    if not (match := _STATION.fullmatch(_cleaned(text))):
        return read_quantity(text, "length", "1250 ft or 380 m")
    name = _unit(text, match[4], "length")
    if (name, len(match[2])) not in (("ft", 2), ("m", 3)):
        raise Unreadable(f"{quoted(text)} mixes two ways of stationing", "Write 12+50 in feet, or 1+250 in meters.")
    number = match[1] + match[2] + (match[3] or "").replace(",", ".")
    return units.to_si(read_number(number, comma_groups=False), name)


def read_rate(text: str) -> Rate:
    """A flow rate such as 250 gpd, 100 gpcd, 350 L/person/d or 780 gpd/acre."""
    digits, spelling = _split(text, "250 gpd or 780 gpd/acre")
    folded = {"gpcd": "gpd/person", "lpcd": "l/d/person"}.get(fold(spelling), fold(spelling))
    if unit := DIMENSIONS["area_flow"].spellings.get(folded):
        return Rate(read_quantity(text, "area_flow"), "area", not {"acre", "ha"} & set(unit.split("/")))
    if folded in DIMENSIONS["pipe_flow"].spellings:
        return Rate(read_quantity(text, "pipe_flow"), "pipe")
    bare, per_person = _PER_PERSON.subn("", folded)
    name = _unit(text, _PER_ITEM.sub("", bare), "flow")
    return Rate(units.to_si(read_number(digits, comma_groups=is_us(name)), name), "person" if per_person else "item")
