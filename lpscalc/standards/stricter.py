"""Which of two standards governs, where a project names a local one on top of another."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from lpscalc.reading.model import Model
from lpscalc.reading.quantities import Rate
from lpscalc.standards.allowed import AllowedPipe
from lpscalc.standards.conditions import Pumping

if TYPE_CHECKING:
    from lpscalc.standards.standard import Criterion

# Besides the ids that end in _min or _max.
_HIGHER = """
    flow.peaking flow.person_rate flow.infiltration_rate force_main.resuspension basin.reserve_time sulfide.coefficient
    sulfide.coefficient_as_printed sulfide.bod network.resuspension network.flow_per_pump network.flow_base
    surge.rating_factor test.pressure_factor test.pressure_added test.duration test.flushing_velocity spares.units
    spares.fraction gravity.n house_connection.depth siphon.velocity_preferred equipment.duty_head
"""
_LOWER = """
    pump.max_head_fraction pump.shutoff_fraction force_main.c sulfide.limit network.head_fraction
    profile.air_valve_spacing profile.air_valve_rise profile.flushing_spacing profile.isolation_spacing
    profile.transition_pumps profile.transition_length surge.head_threshold gravity.capacity
    house_connection.drop_height
"""
ZONE_FORMULA = ("network.flow_per_pump", "network.flow_base")
FORMS = ("force_main.friction", "gravity.manning")  # two forms of one equation, of which the local one is used


def higher_is_stricter(id: str) -> bool | None:
    """None for a criterion that is no number."""
    if id.endswith("_min") or id in _HIGHER.split():
        return True
    return False if id.endswith("_max") or id in _LOWER.split() else None


def can_be_ranked(first: "Criterion", second: "Criterion") -> bool:
    """A peaking factor and Harmon's formula cannot be, since the population decides."""
    if isinstance(first.value, int | float) and isinstance(second.value, int | float):
        return higher_is_stricter(first.id) is not None
    return type(first.value) is type(second.value)


def stricter(local: "Criterion", base: "Criterion", pumping: Pumping) -> "Criterion":
    """The local one where they are alike, or cannot be ranked."""
    if isinstance(local.value, tuple):
        return _allowed_by_both(local, base)
    if not can_be_ranked(local, base):
        return local
    if isinstance(local.value, int | float) and not math.isclose(local.value, base.value, rel_tol=1e-9):
        local_governs = (local.value > base.value) == higher_is_stricter(local.id)
    elif isinstance(local.value, str) and local.value != base.value and local.id not in FORMS:
        # A lone pump has no firm capacity. With more, each pump alone gives no more than the firm capacity.
        local_governs = local.value in ("matched", "firm" if pumping.count == 1 else "each")
    else:
        return base if (base.otherwise, local.otherwise) == ("fail", "action") else local
    tight, loose = (local, base) if local_governs else (base, local)
    if (tight.otherwise, loose.otherwise) == ("action", "fail"):  # advice must not hide a requirement
        return replace(tight, otherwise="fail", firm=loose)
    return tight


def _within(item: Any, others: tuple[Any, ...]) -> Any:
    """The part of one allowed item that another list admits too, or None."""
    if not isinstance(item, AllowedPipe):
        return item if item in others else None
    admitting = [other for other in others if other.admits(item.material, item.family)]
    if not admitting:
        return None
    return item if any(other.or_thicker or not other.family for other in admitting) else replace(item, or_thicker=False)


def _allowed_by_both(local: "Criterion", base: "Criterion") -> "Criterion":
    kept = [*(_within(item, base.value) for item in local.value), *(_within(item, local.value) for item in base.value)]
    both = tuple(dict.fromkeys(filter(None, kept)))
    otherwise = "fail" if "fail" in (local.otherwise, base.otherwise) else "action"
    for criterion in (local, base):
        if set(criterion.value) <= set(both):
            return replace(criterion, otherwise=otherwise)
    return replace(local, clause=f"{local.clause} and {base}", value=both, otherwise=otherwise)


def covers(row: Model, other: Model) -> bool:
    """Whether a use or a fixture gives every figure that another does, on the same basis, and none lower."""
    for key, theirs in other:
        ours = getattr(row, key)
        if theirs is None or key in ("name", "clause", "per") or ours == theirs:
            continue
        if isinstance(ours, Rate) and ours.per == theirs.per:
            ours, theirs = ours.value, theirs.value
        if key == "land" or not (isinstance(ours, float) and isinstance(theirs, float) and ours >= theirs):
            return False
    return True
