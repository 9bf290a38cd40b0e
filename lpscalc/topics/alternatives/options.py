"""The design and each alternative to it, as every sheet finds them."""

from dataclasses import dataclass
from functools import cached_property
from string import ascii_uppercase
from typing import Any

from lpscalc.core import units
from lpscalc.core.problems import InputError, Problem
from lpscalc.findings import Findings
from lpscalc.findings.verdict import Verdict
from lpscalc.project import Project
from lpscalc.project.alternatives import AS_DESIGNED, Alternative
from lpscalc.topics.basin.rules import open_depth
from lpscalc.topics.common.trials import survey
from lpscalc.topics.cost.solve import Estimate, estimate


@dataclass(frozen=True, eq=False)
class Option:
    letter: str
    name: str
    project: Project
    changes: dict[str, Any]
    ranked: bool | None  # as the project states it
    sheets: dict[str, Findings[Any]]

    @property
    def label(self) -> str:
        return f"{self.letter} ({self.name})"

    @property
    def estimate(self) -> Estimate | None:
        return estimate(self.project) if self.project.cost else None

    @cached_property
    def verdicts(self) -> dict[str, Verdict]:
        return {id: verdict for found in self.sheets.values() for id, verdict in found.verdicts.items()}

    def value(self, *ids: str) -> float | None:
        """The first of these results that it has, in SI."""
        records = (found.values[id] for id in ids for found in self.sheets.values() if id in found.values)
        return next((units.to_si(record["value"], record["unit"]) for record in records), None)


def _letter(index: int) -> str:
    first, last = divmod(index, len(ascii_uppercase))
    return (ascii_uppercase[first - 1] if first else "") + ascii_uppercase[last]


def _surveyed(row: Alternative) -> dict[str, Findings[Any]]:
    for fault in open_depth(row.project):  # loading leaves it to be found here, along with an open size
        raise InputError(Problem(fault.cause, fault.fix, key=f"alternatives[{row.name}].basin"))
    return survey(row.project)


def options_of(project: Project) -> list[Option]:
    """The design comes first."""
    name = next((row.name for row in project.alternatives if not row.changes), AS_DESIGNED)
    others = [row for row in project.alternatives if row.changes]
    return [
        Option(_letter(0), name, project, {}, True, survey(project)),
        *(
            Option(_letter(index), row.name, row.project, row.changes, row.ranked, _surveyed(row))
            for index, row in enumerate(others, 1)
        ),
    ]
