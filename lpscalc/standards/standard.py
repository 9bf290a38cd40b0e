"""A standard as sheets use it: a file and those it extends, searched as one, and perhaps a local one on top."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from lpscalc.core.references import Reference
from lpscalc.reading.fields import name_key, slug
from lpscalc.standards.conditions import Pumping, size_within
from lpscalc.standards.file import ConfirmRow, CriterionRow, Fixture, FixtureUnit, StandardFile, Use
from lpscalc.standards.rules import Rule
from lpscalc.standards.stricter import ZONE_FORMULA, covers, stricter
from lpscalc.standards.vocabulary import VOCABULARY

R = TypeVar("R", Use, Fixture, FixtureUnit, ConfirmRow)


@dataclass(frozen=True)
class Criterion(Reference):
    """A limit or rule with its clause. `value` is in SI, a choice's text, or None for a rule with no value."""

    id: str = ""
    value: Any = None
    otherwise: str = "fail"
    then: str = ""
    note: str = ""
    firm: "Criterion | None" = None
    """A looser limit of another standard. This one is then advice, and only a design that misses both fails."""

    @property
    def identity(self) -> str:
        """Tells it from the other rows of its id, which hold for other sizes or pumps."""
        values = self.value if isinstance(self.value, tuple) else [self.value]
        return f"{self.id}, {self}: {', '.join(map(str, values))}"

    @property
    def kind(self) -> str:
        return VOCABULARY[self.id].kind

    @property
    def description(self) -> str:
        return VOCABULARY[self.id].description


Row = tuple[CriterionRow, Criterion]


@dataclass(frozen=True)
class Cited(Generic[R]):
    row: R
    reference: Reference


class Standard:
    """With no file it has no criteria, so a project without a standard needs no special case."""

    def __init__(self, file: StandardFile | None, pumping: Pumping | None = None, key: str = "standard") -> None:
        self.files: list[StandardFile] = []
        while file is not None:
            self.files.append(file)
            file = file.extends
        self.layers = [self]
        self.pumping = pumping or Pumping()
        self.name = self.files[0].name if self.files else ""
        self.units = next((file.units for file in self.files if file.units), None)
        self.uses: dict[str, Cited[Use]] = self._by_name("uses")
        self.fixtures: dict[str, Cited[Fixture]] = self._by_name("fixtures")
        self.fixture_units: dict[str, Cited[FixtureUnit]] = self._by_name("fixture_units")
        self.confirm: list[Cited[ConfirmRow]] = [
            item for item in self._by_name("confirm").values() if not item.row.lifted
        ]
        self.rules = self._rules(key)
        self._rows: dict[str, list[Row]] = {}
        for file in self.files:
            for row in file.criteria:
                cited = (file.name, row.clause, file.full_title)
                criterion = Criterion(*cited, row.id, row.read_value(), row.otherwise, row.then or "", row.note or "")
                self._rows.setdefault(row.id, []).append((row, criterion))

    def _by_name(self, table: str) -> dict[str, Cited[Any]]:
        return {
            slug(row.name): Cited(row, Reference(file.name, row.clause, file.full_title))
            for file in reversed(self.files)
            for row in getattr(file, table)
        }

    def _rules(self, key: str) -> list[Rule]:
        by_id = {}
        for depth, file in reversed(list(enumerate(self.files))):
            for index, row in enumerate(file.rules):
                reference = Reference(file.name, row.clause or "", file.full_title)
                by_id[name_key(row.id)] = Rule(row, reference, (key, *["extends"] * depth, "rules", index))
        return [rule for rule in by_id.values() if not rule.row.lifted]

    def get(
        self,
        id: str,
        *,
        pump: str | None = None,
        material: str | None = None,
        case: Collection[str] = (),
        size: float | None = None,
        count: int | None = None,
        only_for: str | None = None,
    ) -> Criterion | None:
        """The criterion that applies to these facts. A condition on a fact that is not known does not hold.

        With `only_for`, it counts only if its row names that case.
        """
        if id not in VOCABULARY:
            raise KeyError(f"{id} is not a criterion")
        for row, criterion in self._rows.get(id, ()):
            if (
                (not row.pump or pump in row.pump)
                and (not row.material or material in row.material)
                and (not row.case or any(name in row.case for name in case))
                and (size_within(size, row.size_from, row.size_to) if size else not (row.size_from or row.size_to))
                and (row.count_to is None or (count is not None and count <= row.count_to))
                and self.pumping.meets(row.pumps_from, row.pumps_to, row.variable_speed)
            ):
                return None if row.lifted or (only_for and only_for not in row.case) else criterion
        return None

    def rows(self, id: str | None = None) -> Iterator[Row]:
        """Every row that can apply, leaving out those that an extending file has replaced."""
        for rows in self._rows.values() if id is None else [self._rows.get(id, [])]:
            seen = set()
            for row, criterion in rows:
                if row.conditions not in seen:
                    yield row, criterion
                seen.add(row.conditions)
                if not any(row.conditions):
                    break


class TwoStandards(Standard):
    """A local standard on top of another. Each is searched alone, and the stricter governs."""

    def __init__(self, base: Standard, local: Standard) -> None:
        super().__init__(None, base.pumping)
        self.layers = [base, local]
        self.files = [*base.files, *local.files]
        self.name = f"{base.name} and {local.name}"
        self.units = local.units or base.units
        self.uses = _higher_rates(base.uses, local.uses)
        self.fixtures = _higher_rates(base.fixtures, local.fixtures)
        self.fixture_units = _higher_rates(base.fixture_units, local.fixture_units)
        # A local file may itself extend the other, and what they share is listed once.
        self.confirm = [*base.confirm, *(item for item in local.confirm if item not in base.confirm)]
        shared = [(rule.row, rule.reference) for rule in base.rules]
        self.rules = [*base.rules, *(rule for rule in local.rules if (rule.row, rule.reference) not in shared)]

    @property
    def zone_formulas_cross(self) -> bool:
        """Whether each has the higher of one coefficient. The two higher ones would give a flow that neither does."""
        pairs = ([layer.get(id) for layer in self.layers] for id in ZONE_FORMULA)
        per_pump, constant = (local.value - base.value if base and local else 0.0 for base, local in pairs)
        return bool(per_pump * constant < 0)

    def get(self, id: str, **facts: Any) -> Criterion | None:
        base, local = (layer.get(id, **facts) for layer in self.layers)
        if id in ZONE_FORMULA and self.zone_formulas_cross:
            return local
        return stricter(local, base, self.pumping) if base and local else base or local

    def rows(self, id: str | None = None) -> Iterator[Row]:
        for layer in self.layers:
            yield from layer.rows(id)


def _higher_rates(base: dict[str, Cited[R]], local: dict[str, Cited[R]]) -> dict[str, Cited[R]]:
    def governs(name: str) -> bool:
        return (
            name not in base or covers(local[name].row, base[name].row) or not covers(base[name].row, local[name].row)
        )

    return base | {name: local[name] for name in local if governs(name)}


def standard_of(file: StandardFile | None, local: StandardFile | None, pumping: Pumping) -> Standard:
    base = Standard(file, pumping)
    return TwoStandards(base, Standard(local, pumping, "local_standard")) if local else base
