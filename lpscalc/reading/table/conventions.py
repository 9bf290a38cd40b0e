"""The ways in which the trade fills in particular tables, turned into the rows that the models take."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from lpscalc.core import units
from lpscalc.core.problems import Unreadable, quoted
from lpscalc.reading.fields import name_key, read_name
from lpscalc.reading.model import Shape
from lpscalc.reading.quantities import read_pressure_head, read_quantity
from lpscalc.reading.spellings import fold
from lpscalc.reading.table.headings import Rank
from lpscalc.reading.table.options import Options
from lpscalc.reading.table.report import Report
from lpscalc.reading.table.values import Column, last_place
from lpscalc.reading.table.vocabulary import OF_ONE, Vocabulary
from lpscalc.reading.table.wording import unit_kind, unit_name
from lpscalc.reading.yaml_tree import Mapping

Stated = Callable[..., Any]
"""Gives what the project file has at a path of keys, as typed, or None."""

_BASES = {"count": "item", "population": "person", "area": "area"}
_PRODUCT = 0.005  # how far a worked column may differ from its factors, beyond its rounding
_AT_PUMP = re.compile(r"(?i)\bpump|lift station|wet ?well")
_AT_OUTLET = re.compile(r"(?i)discharge|outlet|outfall|receiving|manhole|\bmh\b")
_LEAVES_STATION = re.compile(r"(?i)vault|piping|header")  # as in 'Valve vault outlet'
_DEEPEST_STATION = 9.0  # m from the pump-off level up to the start of the main


@dataclass
class Draft:
    rows: list[Mapping]
    columns: dict[str, Column]
    shape: Shape
    options: Options
    report: Report
    stated: Stated
    end_labels: tuple[str, str] = ("", "")  # the words in the first row and in the last
    dropped: dict[tuple[str, str], None] = field(default_factory=dict)

    def value(self, row: Mapping, key: str) -> Any:
        """None where it is absent or cannot be read. The model reports the latter."""
        reader = self.shape.slots[key].reader
        try:
            return reader.read(row[key]) if reader and row.get(key) else None
        except Unreadable:
            return None

    def beside(self, key: str) -> Any:
        """What the table's own block states."""
        return self.stated(*self.report.path[:-1], key)

    def is_literal(self, key: str) -> bool:
        return key in self.columns and self.columns[key].is_literal

    def title(self, key: str) -> str:
        return quoted(self.columns[key].title if key in self.columns else key)

    def drop(self, row: Mapping, key: str, instead: str) -> None:
        del row[key]
        self.dropped[key, instead] = None


def apply_conventions(draft: Draft, model: str, vocabulary: Vocabulary) -> None:
    for convention in _CONVENTIONS.get(model, ()):
        convention(draft)
    for first, second in vocabulary.alternatives:
        _keep_one_side(draft, first.split(), second.split())
    for key, instead in draft.dropped:
        cause = f"the column {draft.title(key)} is not used in a row that has {draft.title(instead)}"
        draft.report.warn(cause, "List the one that is not wanted in 'skip_columns'.")


def _keep_one_side(draft: Draft, first: list[str], second: list[str]) -> None:
    """A column headed by the key itself is always kept. The model refuses a row with two such."""
    for row in draft.rows:
        sides = [[key for key in side if key in row] for side in (first, second)]
        if all(sides):
            kept, other = sorted(sides, key=lambda keys: not any(map(draft.is_literal, keys)))
            for key in (key for key in other if not draft.is_literal(key)):
                draft.drop(row, key, kept[0])


def _sources(draft: Draft) -> None:
    """A flow table shows the count, the rate and their product, and often an area and a population too."""
    for row in draft.rows:
        rate, bases = draft.value(row, "rate"), [key for key in _BASES if key in row]
        by_head = "people" in row or (draft.is_literal("count") and not draft.is_literal("population"))
        rated = [key for key in bases if rate and (_BASES[key] == rate.per or (key == "count" and by_head))]
        bases.sort(key=lambda key: (key not in rated, not draft.is_literal(key)))
        for key in bases[1:]:
            if not draft.is_literal(key) or (rated and key not in rated):
                draft.drop(row, key, bases[0])
        if "people" in row and "count" not in row and not draft.is_literal("people"):
            draft.drop(row, "people", next(iter(bases), "average"))
        if "average" in row and bases:
            _basis_or_average(draft, row, bases[0])
        elif "average" in row and rate and not draft.is_literal("rate"):
            draft.drop(row, "rate", "average")


def _basis_or_average(draft: Draft, row: Mapping, basis: str) -> None:
    rate, amount, average = (draft.value(row, key) for key in ("rate", basis, "average"))
    is_typed = draft.is_literal(basis) and not draft.is_literal("average")
    fix = "Correct the row, or list the column that is not wanted in 'skip_columns'."
    if rate and amount and average:
        people = draft.value(row, "people") if rate.per == "person" and basis == "count" else 1
        agrees = people and abs(rate.value * amount * people / average - 1) <= _PRODUCT + last_place(row["average"])
        if agrees or (is_typed and draft.is_literal("rate")):
            draft.drop(row, "average", "rate")
        else:
            cause = f"{draft.title('average')} is not {draft.title(basis)} times {draft.title('rate')}"
            draft.report.refuse(row.place.line or 1, cause, fix)
    elif is_typed and "use" in row:
        draft.drop(row, "average", basis)
    elif draft.columns["average"].meaning.rank < Rank.SURE:
        cause = f"{draft.title('average')} could be the flow of each one or of the whole row"
        draft.report.refuse(row.place.line or 1, cause, "Name it as 'rate' or as 'average' under 'columns'.")
    elif not (draft.is_literal(basis) and draft.is_literal("average")) or draft.options.columns:
        for key in (key for key in (basis, "people") if key in row):
            draft.drop(row, key, "average")


def _extended(draft: Draft) -> None:
    """'Total K' is for all the fittings of a row."""
    for key in OF_ONE:
        if not ({key, "count"} <= draft.columns.keys() and draft.columns[key].is_extended):
            continue
        draft.report.warn(f"{draft.title(key)} is a total for its row, and is divided by the count", "Check it.")
        for row in draft.rows:
            if (total := draft.value(row, key)) and (count := draft.value(row, "count")):
                row[key] = f"{total / count:.12g}" if key != "equivalent_length" else _length(total / count, row[key])


def _length(value: float, like: str) -> str:
    unit = "m" if fold(like).endswith(("m", "meters", "metres")) else "ft"
    return f"{round(units.from_si(value, unit), 6):.12g} {unit}"


def _pipe_from_size(draft: Draft) -> None:
    """A size, with a pipe that has none in its row or in its block, names a catalog pipe."""
    for row in draft.rows:
        family = row.get("pipe") or (None if "inside_diameter" in row else draft.beside("pipe"))
        if not (row.get("size") and isinstance(family, str)):
            continue
        named = Mapping(row.place)
        named["pipe"] = f"{row['size']} {family}"
        if pipe := draft.value(named, "pipe"):
            row["pipe"] = named["pipe"]
            del row["size"]
            if not draft.is_literal("material") or draft.value(row, "material") == pipe.family.material:
                row.pop("material", None)
        elif "pipe" not in row or not hasattr(draft.value(row, "pipe"), "size"):
            cause = f"the catalog has no pipe {quoted(named['pipe'])}"
            draft.report.refuse(row.place.line or 1, cause, "Check the size, or give the row its own 'pipe'.")


def _zones(draft: Draft) -> None:
    """A pump maker's table ends at a zone that connects to itself."""

    def name(row: Mapping, key: str) -> str:
        return name_key(draft.value(row, key) or "")

    ends = [row for row in draft.rows if name(row, "to") in ("outlet", name(row, "zone"))]
    if len(ends) == 1 and name(ends[0], "to") not in ("outlet", ""):
        cause = f"zone {quoted(read_name(ends[0]['zone']))} connects to itself, and is taken to end at the outlet"
        draft.report.warn(cause, "Check it.")
        ends[0]["to"] = "outlet"
    phases = [draft.value(row, "phase") for row in draft.rows]
    if 1 in phases and any((above or 1) > 1 and not phase for above, phase in pairwise(phases)):
        draft.report.warn("a zone whose phase is blank is in phase 1, not in that of the row above", "Fill it in.")


def _ranges(draft: Draft) -> None:
    """'4-9' pumps connected is a row for up to 9."""
    for row in draft.rows:
        if match := re.fullmatch(r"([0-9,]+) *(?:[-–—]|to) *([0-9,]+)", row.get("pumps_up_to") or ""):
            row["pumps_up_to"] = match[2]


def _pressures(draft: Draft) -> None:
    """A grinder pump's curve is often in psi."""
    unit = draft.columns["head"].unit
    if unit_kind(unit) != "pressure":
        return
    draft.report.warn(f"{draft.title('head')} is a pressure, and is converted to a head of water", "Check it.")
    for row in draft.rows:
        try:
            row["head"] = _length(read_pressure_head(row["head"]), "ft" if unit_name(unit) == "psi" else "m")
        except (Unreadable, KeyError, TypeError):
            continue  # the model reports it


def _elevation(typed: Any) -> float | None:
    try:
        return read_quantity(typed, "length") if isinstance(typed, str) else None
    except Unreadable:
        return None


def _direction(draft: Draft) -> None:
    """A profile is put in order from the pump."""
    stations = [draft.value(row, "station") for row in draft.rows]
    if len(stations) < 2 or None in stations:
        return
    falls = all(after < before for before, after in pairwise(stations))
    end = draft.options.pump_end or _labelled_end(draft) or (_pump_end(draft) if falls else "first")
    if end == "last":
        draft.rows.reverse()
        stations.reverse()
    if all(after < before for before, after in pairwise(stations)) and end:
        cause = "the stations fall toward the outlet, so each is given as its distance from the pump"
        draft.report.warn(cause, "Allow for this when comparing with the plans.")
        for row, station in zip(draft.rows, stations, strict=True):
            row["station"] = _length(stations[0] - station, row["station"])


def _labelled_end(draft: Draft) -> str:
    """The last, where both the labels and the elevations put the pump there. A main may end at another station."""
    first, last = ((bool(_AT_PUMP.search(words)), bool(_AT_OUTLET.search(words))) for words in draft.end_labels)
    if (first, last) != ((False, True), (True, False)) or _LEAVES_STATION.search(draft.end_labels[0]):
        return ""
    said = quoted(draft.end_labels[1])
    if _end_by_elevations(draft) != "last":
        cause = f"the last row says {said}, but the elevations do not put the pump there"
        draft.report.warn(cause, "Say which row is at the pump, with 'pump_end: first' or 'pump_end: last'.")
        return ""
    cause = f"the pump is taken to be at the last row, which says {said}"
    draft.report.warn(cause, "Confirm it with 'pump_end: last', or give 'pump_end: first'.")
    return "last"


def _end_by_elevations(draft: Draft) -> str:
    """The row at the pump, or nothing where they do not show it."""
    first, last = (draft.value(draft.rows[index], "elevation") or 0.0 for index in (0, -1))
    outlet = _elevation(draft.beside("discharge_elevation") or draft.beside("outlet_elevation"))
    pump_off = _elevation(draft.stated("basin", "pump_off")) if draft.report.path[0] == "force_main" else None
    if outlet is not None and abs(first - outlet) != abs(last - outlet):
        return "last" if abs(first - outlet) < abs(last - outlet) else "first"
    if last < first:
        return "last"
    return "first" if pump_off is not None and 0 <= first - pump_off <= _DEEPEST_STATION < last - pump_off else ""


def _pump_end(draft: Draft) -> str:
    """For stations that fall down the page: they may be listed from the outlet, or measured from it."""
    end = _end_by_elevations(draft)
    fix = "Give 'pump_end: first' or 'pump_end: last' with the file, for the row at the pump."
    if end:
        draft.report.warn(f"the stations fall down the page, and the pump is taken to be at the {end} row", fix)
    else:
        draft.report.refuse(draft.rows[0].place.line or 1, "the stations fall, and either end could be the pump's", fix)
    return end


_CONVENTIONS: dict[str, tuple[Callable[[Draft], None], ...]] = {
    "CurvePoint": (_pressures,),
    "Fitting": (_extended,),
    "FixtureCount": (_extended,),
    "ProfilePoint": (_direction,),
    "Segment": (_pipe_from_size,),
    "SimultaneousRow": (_ranges,),
    "Source": (_sources,),
    "Zone": (_pipe_from_size, _zones),
}
