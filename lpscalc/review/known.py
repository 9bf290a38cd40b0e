"""A set of quantities, to ask whether a printed number is one of them rounded."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

from lpscalc.core import units
from lpscalc.core.kinds import SHOWN_UNITS
from lpscalc.core.results import Results
from lpscalc.review.words import Word, printed_units

Quantity = tuple[float, str]


def quantities(results: Results, ids: Iterable[str] | None = None) -> Iterator[Quantity]:
    """Each result, and each check's value and limit."""
    for id in results.values | results.checks if ids is None else ids:
        if value := results.values.get(id):
            yield value.value, value.unit
        if check := results.checks.get(id):
            yield from ((number, check.unit) for number in (check.value, check.limit) if number is not None)


@cache
def _like(unit: str) -> list[str]:
    dimension = units.unit(unit).dimensionality
    return [name for name in printed_units().values() if name and units.unit(name).dimensionality == dimension]


class Known:
    def __init__(self, found: Iterable[Quantity]) -> None:
        by_unit = defaultdict(set)
        for value, unit in set(found):
            by_unit["any"].add(abs(value))
            if unit and unit in SHOWN_UNITS and printed_units().get(units.printed(unit)):
                for name in _like(unit):
                    by_unit[name].add(abs(units.from_si(units.to_si(value, unit), name)))
            else:
                by_unit["unstated"].add(abs(value))
        self._values = {unit: sorted(values) for unit, values in by_unit.items()}

    def __contains__(self, word: Word) -> bool:
        """A number in a table has no unit beside it, and neither may the quantity."""
        size, reach = abs(word.value or 0), word.rounding * (1 + 1e-6)
        for unit in (word.unit, "unstated") if word.unit else ("any",):
            values = self._values.get(unit, [])
            at = bisect_left(values, size - reach)
            if at < len(values) and values[at] <= size + reach:
                return True
        return False
