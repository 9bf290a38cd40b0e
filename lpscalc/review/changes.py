"""What differs between two sets of inputs, results or checks."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from lpscalc.core import digits, units
from lpscalc.core.kinds import SHOWN_UNITS, with_unit
from lpscalc.core.problems import key_in_words
from lpscalc.core.results import Results, Value, is_claim
from lpscalc.project import Project
from lpscalc.project.loading import Loaded
from lpscalc.reading.fields import name_key
from lpscalc.reading.model import Model, Slot, shape_of
from lpscalc.reading.quantities import Rate, Typed
from lpscalc.review.rows import identifying_key, named_rows, paired_rows, renumbered
from lpscalc.standards.describe import criteria_snapshot

ABSENT = "none"
# A unit from a received file is looked up here, and never parsed.

_SAME = 1e-7  # solvers may differ by less than this between machines


@dataclass(frozen=True)
class Change:
    """`id` is the key, result id or check id. `name` says it in words."""

    id: str
    name: str
    before: str
    after: str
    note: str = ""

    def __str__(self) -> str:
        return f"{self.id}: {self.before} -> {self.after}" + (f" ({self.note})" if self.note else "")


_Given = tuple[Any, Any]
"""An input's meaning, and what was typed for it. Both are None where it is not given."""
_NOT_GIVEN: _Given = None, None


def _text(typed: Any) -> str:
    if isinstance(typed, Mapping):
        return ", ".join(f"{key_in_words(key).lower()} {_text(held)}" for key, held in typed.items())
    return ABSENT if typed is None else ", ".join(map(_text, typed)) if isinstance(typed, list) else str(typed)


def _changed_block(model: type[Model], before: _Given, after: _Given, prefix: str = "") -> Iterator[Change]:
    for key, slot in shape_of(model).slots.items():
        old, new = (
            (getattr(block, slot.attribute), typed[key]) if typed and key in typed else _NOT_GIVEN
            for block, typed in (before, after)
        )
        if old is not _NOT_GIVEN or new is not _NOT_GIVEN:
            yield from _changed_slot(slot, old, new, prefix + key)


def _changed_slot(slot: Slot, before: _Given, after: _Given, path: str) -> Iterator[Change]:
    (old, was), (new, now) = before, after
    if slot.included:
        old, new = (side and side.name for side in (old, new))
        was, now = (typed if isinstance(typed, str) else name for typed, name in ((was, old), (now, new)))
    elif slot.model and slot.holds == "table":
        yield from _changed_table(slot.model, (old or (), was), (new or (), now), path)
        return
    elif slot.model and (was or now):
        yield from _changed_block(slot.model, before, after, f"{path}.")
        return
    elif slot.model:
        old, new = was, now = ["present" if typed is not None else None for typed in (was, now)]
    elif slot.holds == "named_values":
        yield from _changed_entries(before, after, path)
        return
    if not _same(old, new):
        yield Change(path, key_in_words(path), _text(was), _text(now))


def _changed_entries(before: _Given, after: _Given, path: str) -> Iterator[Change]:
    old, new = (
        {name_key(name): (name, held[name], typed[name]) for name in held or ()} for held, typed in (before, after)
    )
    for folded, (name, _, _) in (old | new).items():
        (_, old_value, was), (_, new_value, now) = (side.get(folded, (name, None, None)) for side in (old, new))
        if not _same(old_value, new_value):
            yield Change(f"{path}.{name}", key_in_words(f"{path}.{name}"), _text(was), _text(now))


def _changed_table(model: type[Model], before: _Given, after: _Given, path: str) -> Iterator[Change]:
    """A row goes by its name. One with none goes by its number, and is one change if it is added or removed."""
    named, key = named_rows(before[0], after[0]), identifying_key([*before[0], *after[0]])
    for pair in paired_rows(before[0], after[0]) if named is None else named:
        old, new = (
            _NOT_GIVEN if index is None else (rows[index], typed[index])
            for index, (rows, typed) in zip(pair, (before, after), strict=True)
        )
        row = f"{path}[{named[pair] if named else next(index for index in pair[::-1] if index is not None) + 1}]"
        if not named and None in pair:
            was, now = (
                typed and {each: typed[each] for each in shape_of(model).slots if each in typed}
                for _, typed in (old, new)
            )
            yield Change(row, key_in_words(row), _text(was), _text(now))
            continue
        which = _text({key: new[1][key]}) if not named and key in new[1] else ""
        for change in _changed_block(model, old, new, f"{row}."):
            says_itself = not which or change.note or change.id == f"{row}.{key}"
            yield change if says_itself else replace(change, name=f"{change.name}, at {which}", note=which)


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, Rate) and isinstance(second, Rate):
        return first.per == second.per and _same(first.value, second.value)
    if isinstance(first, Typed) and isinstance(second, Typed):
        return first.digits == second.digits and first.unit == second.unit
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-15)
    return bool(first == second)


def changed_inputs(before: Loaded, after: Loaded) -> list[Change]:
    """By meaning, so 490 ft retyped as 490' is no change."""
    changes = list(_changed_block(Project, (before.project, before.inputs), (after.project, after.inputs)))
    earlier = {appendix.title: appendix.content for appendix in before.appendices}
    changes += [
        Change(f"appendices[{number}]", f"Appendix: {appendix.title}", "one document", "another")
        for number, appendix in enumerate(after.appendices, 1)
        if earlier.get(appendix.title, appendix.content) != appendix.content
    ]
    if before.logo and after.logo and before.logo != after.logo:
        changes.append(Change("project.logo", "Logo", "one picture", "another"))
    standards = [side.project.standard for side in (before, after)]
    if any(isinstance(side.inputs.get("standard"), dict) for side in (before, after)):
        changes += changed_criteria(*map(criteria_snapshot, standards))
    return changes


def changed_criteria(before: Mapping[str, str], after: Mapping[str, str]) -> list[Change]:
    keys = (key for key in {**before, **after} if before.get(key) != after.get(key))
    return [
        Change(key, f"Standard: {key_in_words(key)}", before.get(key, ABSENT), after.get(key, ABSENT)) for key in keys
    ]


def _named(id: str, description: str) -> str:
    row = id.partition("[")[2].removesuffix("]")
    return (description or key_in_words(id.partition("[")[0])) + (f" ({row})" if row else "")


def _in_unit(value: Value, unit: str) -> float | None:
    """None where the two cannot be compared."""
    if value.unit == unit:
        return value.value
    if {value.unit, unit} <= SHOWN_UNITS and units.unit(value.unit).dimensionality == units.unit(unit).dimensionality:
        return units.from_si(units.to_si(value.value, value.unit), unit)
    return None


def _shown(number: float, unit: str, extra: int = 0) -> str:
    printed = digits.text(number, extra=extra) if math.isfinite(number) else str(number)
    return with_unit(printed, units.printed(unit) if unit in SHOWN_UNITS else unit)


def changed_values(before: Results, after: Results) -> list[Change]:
    changes = []
    for id in before.values | after.values:
        old, new = before.values.get(id), after.values.get(id)
        name = _named(id, (new or before.values[id]).description)
        was = _in_unit(old, new.unit) if old and new else None
        if new is None or was is None or not math.isfinite(was - new.value):
            first, second = (_shown(side.value, side.unit) if side else ABSENT for side in (old, new))
            changes.append(Change(id, name, first, second))
        elif not math.isclose(was, new.value, rel_tol=_SAME, abs_tol=1e-10):
            extra = next((n for n in range(8) if digits.text(was, extra=n) != digits.text(new.value, extra=n)), 8)
            notes = [f"{(new.value - was) / abs(was):+.1%}"] if was else []
            if old and old.description not in ("", new.description):  # as when another reach now governs
                notes.append(f"was: {old.description}")
            changes.append(
                Change(id, name, _shown(was, new.unit, extra), _shown(new.value, new.unit, extra), "; ".join(notes))
            )
    return changes


def changed_checks(before: Results, after: Results, *, every_row: bool = False) -> list[Change]:
    """A row that is only added or dropped is listed unless it passes."""
    changes = []
    both = before.checks | after.checks
    for id in both:
        was, now = (side.checks[id].status if id in side.checks else ABSENT for side in (before, after))
        quiet = "[" in id and {was, now} == {"pass", ABSENT} and not is_claim(id) and not every_row
        if was != now and not quiet:
            whole = both.get(id.partition("[")[0])
            name = both[id].title or _named(id, whole.title if whole else "")
            changes.append(Change(id, name, was, now, both[id].clause))
    return changes


def all_changes(
    before: Loaded, old: Results, after: Loaded, new: Results
) -> tuple[list[Change], list[Change], list[Change]]:
    """Of inputs, results and checks, between two issues of a project."""
    old = renumbered(old, before.project, after.project)
    return changed_inputs(before, after), changed_values(old, new), changed_checks(old, new)


def changed_figures(before: Results, after: Results) -> list[Change]:
    """The value or the limit of each check whose status is the same."""
    changes = []
    for id, old in before.checks.items():
        new = after.checks.get(id)
        if new is None or new.status != old.status:
            continue
        for lead, was, now in (("", old.value, new.value), ("a limit of ", old.limit, new.limit)):
            if was is not None:
                name = old.title or _named(id, "")
                sides = [{id: Value(was, old.unit, name)}, {} if now is None else {id: Value(now, new.unit, name)}]
                found = changed_values(*(Results(values, {}) for values in sides))
                changes += [Change(id, name, lead + change.before, lead + change.after) for change in found]
    return changes
