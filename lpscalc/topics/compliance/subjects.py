"""What a rule needs to know of the bundled results: which case each is, its worst cases, and its pipes."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from lpscalc.catalogue.pipes import Pipe
from lpscalc.core.marks import plain
from lpscalc.findings import Declarations, Result, Rows
from lpscalc.findings.rules import Pipes, Subject
from lpscalc.project import Project
from lpscalc.topics.compliance.coverage import project_kinds
from lpscalc.topics.compliance.worst_cases import WORST
from lpscalc.topics.materials.pipes import pressure_pipes

# A blank row of these has no such value, or is left to the worst cases. Any other is one that could not be found.
_RIGHTLY_BLANK = (
    "basin.", "force_main.", "gravity.population", "gravity.peaking_factor", "house_connection.invert",
    "network.static", "network.tdh", "thrust.area",
)  # fmt: skip
# Results that differ between the operating cases, and are judged on the one that is recorded.
_ONE_CASE = {
    "Only the design case is judged.": (
        "tdh.friction_factor", "tdh.field_head", "lateral.loss", "network.flow",
        "network.outlet_flow", "network.friction", "gravity.grade_line", "gravity.pumped_flow", "siphon.head_loss",
        "dosing.off_time", "energy.", "alternatives.pump_flow", "alternatives.head", "alternatives.velocity",
    ),
    "Only the pumps that the sheet shows running together are judged.": (
        "network.pump_flow", "network.pump_head", "network.running_flow",
    ),
    "Only the average flow is judged.": (
        "sulfide.detention", "sulfide.effluent_", "network.retention", "network.sulfide", "basin.main_detention",
        "septic.detention",
    ),
}  # fmt: skip
# Any other row, such as point 4 of a profile, may share a pipe's name by chance.
_ROWS_ARE_PIPES = ("force_main.", "network.", "lateral.", "surge.", "pressure.", "gravity.", "dosing.")
_NOUNS = {
    "network.stage_": "", "network.": "zone", "lateral.": "zone", "gravity.": "reach", "profile.": "point",
    "basin.level": "", "basin.": "{} inflow", "pump.": "{} running", "dosing.": "lateral",
}  # fmt: skip


class Subjects:
    def __init__(self, sheets: Mapping[str, Declarations[Any]], is_made: Callable[[str, Project], bool]) -> None:
        self._is_made = is_made
        self.declared: dict[str, list[tuple[Declarations[Any], Result[Any]]]] = {}
        for sheet in sheets.values():
            for result in sheet.results:
                self.declared.setdefault(result.id, []).append((sheet, result))

    def subject(self, result: str) -> Subject | None:
        if result not in self.declared:
            return None
        declared = [each for _, each in self.declared[result]]
        first, meaning = (
            declared[0],
            "; ".join(dict.fromkeys(_lowered(each.meaning) for each in declared if each.meaning)),
        )
        basis = f"The result is as the sheet records it: {meaning}." if meaning else ""
        noun = next((noun for prefix, noun in _NOUNS.items() if result.startswith(prefix)), "")
        if worst := WORST.get(result):
            return Subject(worst.label or plain(first.description), first.kind, basis, noun, worst.basis, worst.find)
        only = next((words for words, ids in _ONE_CASE.items() if result.startswith(ids)), "")
        return Subject(plain(first.description), first.kind, f"{basis} {only}".strip(), noun, only)

    def has_rows(self, result: str) -> bool:
        return result in WORST or any(isinstance(each, Rows) for _, each in self.declared[result])

    def blank_rows(self, project: Project, result: str) -> list[str]:
        return [
            id[len(result) + 1 : -1]
            for sheet, declared in self.declared.get(result, ())
            if isinstance(declared, Rows) and not result.startswith(_RIGHTLY_BLANK)
            if self._is_made(sheet.sheet, project)
            for id, value in declared.found(sheet.find(project).solution)
            if value is None
        ]

    def pipes(self, project: Project, result: str) -> Mapping[str, Pipes]:
        """By row, and all of them under '' for a result whose rows are not pipes."""
        named = list(_pipes(project, result))
        are_pipes = result.startswith(_ROWS_ARE_PIPES) and not result.startswith("network.stage_")
        return {name: [pipe] for name, pipe in named if are_pipes} | {"": [pipe for _, pipe in named]}

    def project_kinds(self, project: Project) -> set[str]:
        return project_kinds(project)


def _lowered(words: str) -> str:
    return words[0].lower() + words[1:] if words[1].islower() else words


def _pipes(project: Project, result: str) -> Iterator[tuple[str, tuple[str | None, float | None]]]:
    topic, sewer = result.partition(".")[0], project.gravity
    for key, piped in project.dosing.pipes.items() if topic == "dosing" and project.dosing else ():
        yield key, (piped.pipe_material, piped.pipe.size_for_limits if isinstance(piped.pipe, Pipe) else piped.size)
    if topic == "gravity" and sewer:
        for reach in sewer.reaches:
            yield reach.name, (reach.material or sewer.material, reach.diameter)
    elif topic == "siphon" and project.siphon:
        yield "siphon", (project.siphon.material, project.siphon.diameter)
    elif topic not in ("gravity", "siphon", "vacuum", "house_connection", "backup"):
        for pipe in pressure_pipes(project):
            is_lateral = pipe.block == "network" and pipe.case == "lateral"
            if topic not in ("network", "lateral") or is_lateral == (topic == "lateral"):
                name = pipe.name.removeprefix("Zone ") if pipe.block == "network" else pipe.name
                yield name, (pipe.material, pipe.size)
