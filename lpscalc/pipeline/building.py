"""From a project to a package on disk."""

import gc
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from lpscalc.core.problems import InputError, Problem
from lpscalc.core.results import Results
from lpscalc.pipeline.calculation import Calculation, Progress, calculate
from lpscalc.pipeline.formats import DOCUMENT_FORMATS, Edition, checked_formats, package_files
from lpscalc.pipeline.job import Job, StrPath, open_job, typed_overrides
from lpscalc.pipeline.output import write_package
from lpscalc.pipeline.record import is_pdf

if TYPE_CHECKING:
    from lpscalc.pipeline.kernel import Kernel


@dataclass(frozen=True)
class Package:
    """What a build wrote."""

    folder: Path
    files: tuple[Path, ...]
    results: Results
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class LaidOut:
    """A package that is not yet on disk."""

    folder: Path
    files: dict[str, bytes]
    results: Results
    warnings: list[str]

    def write(self) -> Package:
        warnings = (*self.warnings, *write_package(self.folder, self.files))
        return Package(self.folder, tuple(self.folder / name for name in self.files), self.results, warnings)


@dataclass(frozen=True)
class Order:
    """One build, as asked for."""

    project: Path
    out: Path | None = None
    formats: Sequence[str] | None = None
    overrides: Mapping[str, str] = field(default_factory=dict)
    templates: Path | None = None
    edition: Edition = field(default_factory=Edition)

    @property
    def folder(self) -> Path:
        return self.out or default_folder(self.project) / self.edition.subfolder

    def checked_formats(self) -> tuple[str, ...]:
        wanted = self.edition.default_formats if self.formats is None else self.formats
        return checked_formats(wanted, self.edition.allowed_formats)

    def validate(self) -> Job:
        """Everything that can be refused is refused here, before a kernel starts."""
        formats = self.checked_formats()
        job = open_job(self.project, self.overrides, self.templates)
        if "inp" in formats:
            from lpscalc.topics.epanet.model import cannot_model

            if reason := cannot_model(job.loaded.project):
                raise InputError(Problem(reason, "Leave inp out of --format.", str(self.project)))
        if is_pdf(self.project) and self.project.resolve().parent == self.folder.resolve():
            cause = "the new package would replace the one that it is made from"
            raise InputError(Problem(cause, "Name another folder with --out.", str(self.project)))
        if self.folder.is_file():
            raise InputError(Problem("this is a file, where a folder is needed", "Name a folder.", str(self.folder)))
        return job

    def fulfil(self, job: Job, kernel: "Kernel", progress: Progress) -> Package:
        return self._publish(self._calculate(job, kernel, progress), progress)

    def build(self, progress: Progress) -> Package:
        job = self.validate()
        if "inp" not in self.checked_formats():
            job.loaded.project.memo.clear()  # the kernel solves it again, and a large network's solutions are large
            gc.collect()
        from lpscalc.pipeline.kernel import Kernel

        with Kernel() as kernel:  # its memory is free again before the pages are laid out
            calculation = self._calculate(job, kernel, progress)
        return self._publish(calculation, progress)

    def _calculate(self, job: Job, kernel: "Kernel", progress: Progress) -> Calculation:
        kernel.start()
        if set(self.checked_formats()) & set(DOCUMENT_FORMATS):
            import_module("lpscalc.publish.exporters")  # now, while the kernel is busy with its own imports
        return calculate(job, kernel, progress)

    def _publish(self, calculation: Calculation, progress: Progress) -> Package:
        return self.lay_out(calculation, progress).write()

    def lay_out(self, calculation: Calculation, progress: Progress) -> LaidOut:
        warnings = calculation.job.terminal_warnings(calculation.results.checks)
        progress(f"Writing {', '.join(self.checked_formats())}")
        files = package_files(calculation, self.checked_formats(), self.edition, warnings)
        return LaidOut(self.folder, files, calculation.results, warnings)


def default_folder(project: Path) -> Path:
    return (project if project.is_dir() else project.parent) / "build"


def build(
    project: StrPath,
    out: StrPath | None = None,
    *,
    formats: Sequence[str] | None = None,
    overrides: Mapping[str, object] | None = None,
    templates: StrPath | None = None,
    teaching: bool = False,
    worksheet: bool = False,
    progress: Progress = lambda _: None,
) -> Package:
    """Build a project file, the folder that holds one, or a package's PDF. `out` defaults to `build` beside it.

    Raises `InputError` for bad input, before anything is run or written.
    """
    own, edition = Path(templates) if templates else None, Edition(teaching, worksheet)
    order = Order(Path(project), Path(out) if out else None, formats, typed_overrides(overrides), own, edition)
    return order.build(progress)
