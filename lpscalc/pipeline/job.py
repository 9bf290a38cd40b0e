"""A project, read and validated, with the templates that it needs. No notebook library is imported yet."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from lpscalc.core.problems import Fault, InputError, Problem, listed, quoted
from lpscalc.core.results import Check, Results
from lpscalc.findings.rules import left_over
from lpscalc.pipeline.afterward import warnings_after
from lpscalc.pipeline.ids import named_ids
from lpscalc.pipeline.record import Received, is_pdf, receive
from lpscalc.pipeline.templates import Template, all_templates
from lpscalc.project import Project
from lpscalc.project.loading import Loaded, load_files
from lpscalc.publish.collect import REPORTS
from lpscalc.reading.files import Files
from lpscalc.topics.compliance.coverage import sets_any
from lpscalc.topics.registry import faults_between
from lpscalc.version import __version__

StrPath = str | os.PathLike[str]

PROJECT_FILES = ("project.yaml", "project.yml")
_WARNINGS_ALIKE = 10


@dataclass(frozen=True)
class Job:
    loaded: Loaded
    templates: tuple[Template, ...]

    def _sheet_of(self, key: str) -> str:
        """The first sheet that reads the key's block."""
        block = key.replace("[", ".").split(".")[0]
        return next((t for t in self.templates if block in t.blocks), self.templates[0]).id

    def sources_by_sheet(self) -> dict[str, list[str]]:
        placed: dict[str, list[str]] = {}
        for key, source in self.loaded.sources.items():
            placed.setdefault(self._sheet_of(key), []).append(source)
        return placed

    def warnings_by_sheet(self, checks: Mapping[str, Check], *, abridged: bool = False) -> dict[str, list[str]]:
        placed: dict[str, list[str]] = {}
        for warning in _abridged(self.loaded.warnings) if abridged else self.loaded.warnings:
            placed.setdefault(self._sheet_of(warning.key), []).append(warning.in_words)
        for id, text in warnings_after(self.loaded.project, self.templates, checks):
            placed.setdefault(id, []).append(text)
        return placed

    def terminal_warnings(self, checks: Mapping[str, Check]) -> list[str]:
        """Each with its file and line."""
        afterward = [text for _, text in warnings_after(self.loaded.project, self.templates, checks)]
        return [*map(str, self.loaded.warnings), *self.loaded.notices, *afterward]

    def results(self, values: dict[str, Any], checks: dict[str, Any]) -> Results:
        for verdict in left_over(self.loaded.project, checks):
            checks = checks | verdict.records()
        found = Results.from_data({"values": values, "checks": checks})
        return replace(
            found,
            project=self.loaded.project.details.name,
            fingerprint=self.loaded.fingerprint,
            lpscalc=__version__,
            overrides=self.loaded.overrides,
            warnings=[text for texts in self.warnings_by_sheet(found.checks).values() for text in texts],
        )


def _abridged(warnings: Sequence[Problem]) -> Iterator[Problem]:
    """Where a table's rows earn the same warning, the pages print the first few, so that no other is buried."""
    kinds: dict[tuple[str, str], list[Problem]] = {}
    for warning in warnings:
        wording = re.sub(r"'[^']*'|[\d.,]+", "", warning.cause + warning.fix)  # without the row's own name and values
        kinds.setdefault((re.sub(r"\[.*\]", "", warning.key), wording), []).append(warning)
    for (key, _), alike in kinds.items():
        if len(alike) <= _WARNINGS_ALIKE + 1:
            yield from alike
        else:
            yield from alike[:_WARNINGS_ALIKE]
            cause = f"{len(alike) - _WARNINGS_ALIKE:,} more rows have the same warning"
            yield Problem(cause, "They are listed in results.json, which is attached to the PDF.", key=key)


def typed_overrides(overrides: Mapping[str, object] | None) -> dict[str, str]:
    """As `--set` would give them. None removes a key."""
    return {key: "" if value is None else str(value) for key, value in (overrides or {}).items()}


def _found_in(folder: Path, names: Sequence[str]) -> Path | None:
    present = {entry.name.casefold(): entry for entry in folder.iterdir()}
    return next((present[name] for name in names if name in present), None)


def holds_project(folder: Path) -> bool:
    return _found_in(folder, PROJECT_FILES) is not None


def project_file(path: Path) -> Path:
    if not path.exists():
        raise InputError(Problem("there is no such file or folder", "Check the path.", str(path)))
    if found := _found_in(path, PROJECT_FILES) if path.is_dir() else path:
        return found
    disguised = _found_in(path, [f"{PROJECT_FILES[0]}.txt"])  # Notepad adds .txt, and Windows hides it
    fix = f"Rename {disguised.name}." if disguised else "Name the project file itself, or start one with 'lpscalc new'."
    raise InputError(Problem(f"the folder holds no {PROJECT_FILES[0]}", fix, str(path)))


def job_from(
    files: Files, main_file: str, overrides: Mapping[str, str], custom: Path | None, *, own_ids: bool = False
) -> Job:
    """With `own_ids`, the project may name the sheets, checks and results of a firm's templates that are not run."""
    available = all_templates(custom)

    def unknown_ids(project: Project, spoiled: set[str]) -> Iterable[Fault]:
        return named_ids(project, available, own_ids) if spoiled <= {"project"} else ()

    loaded = load_files(files, main_file, overrides, [faults_between, unknown_ids])
    templates = tuple(
        template
        for template in available
        if template.applies(loaded.inputs) and (not template.criteria or sets_any(loaded.project, template.criteria))
    )
    if all(template.id in REPORTS for template in templates):
        fix = "Add a block such as 'flow', 'force_main' or 'basin'. 'lpscalc new DIR' writes an example."
        raise InputError(Problem("the project has nothing to calculate", fix, files.label(main_file)))
    unmade = {template.id for template in available} - {template.id for template in templates}
    for name in (name for name in loaded.project.notes if name in unmade):
        fix = "Add that sheet's inputs, or move the note to another sheet."
        raise InputError(Problem("this project makes no such sheet", fix, files.label(main_file), key=f"notes.{name}"))
    return Job(loaded, templates)


def received_job(path: Path, received: Received, overrides: Mapping[str, str], custom: Path | None) -> Job:
    """The project that a package carries, with its own overrides and then these."""
    record = received.record
    try:
        changes, own_ids = {**record.overrides, **overrides}, bool(record.custom_templates)
        files = Files(received.files, sealed=record.is_sealed_by_first_release)
        job = job_from(files, record.main_file, changes, custom, own_ids=own_ids)
    except InputError as error:
        inside = (replace(p, file=f"{path}, {p.file}") if p.file in received.files else p for p in error.problems)
        raise InputError(*inside) from None
    if record.custom_templates and custom is None:
        names = listed(map(quoted, record.custom_templates))
        job.loaded.notices.append(
            f"{path} was made with the designer's own templates ({names}), which are not used here."
        )
    return job


def open_job(path: Path, overrides: Mapping[str, str], custom: Path | None, *, own_ids: bool = False) -> Job:
    file = project_file(path)
    if is_pdf(file):
        return received_job(file, receive(file), overrides, custom)
    return job_from(Files(file.parent), file.name, overrides, custom, own_ids=own_ids)
