"""Builds one after another in a kernel that stays warm, running only the sheets whose inputs changed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from lpscalc.core.results import Results
from lpscalc.pipeline.calculation import Calculation, Progress, calculate
from lpscalc.pipeline.formats import Edition, package_files
from lpscalc.pipeline.job import Job
from lpscalc.pipeline.kernel import Kernel
from lpscalc.pipeline.templates import Template
from lpscalc.project import Project
from lpscalc.sheet import reads

_READS = "__import__('lpscalc.sheet.reads').sheet.reads"
# IPython collects garbage twice before each sheet. What the first build loaded stays, and need not be searched again.
_FREEZE = "import gc; gc.collect(); gc.freeze()"


@dataclass(frozen=True)
class _Run:
    notebook: Any
    reads: frozenset[str]
    results: Any  # what it was given of the earlier sheets


class Session:
    """Use it from one thread. `ran` names the sheets that the last build had to run."""

    def __init__(self) -> None:
        self.ran: list[str] = []
        self._kernel = Kernel()
        self._runs: dict[Template, _Run] = {}
        self._last: tuple[Project, dict[str, bool]] | None = None
        self._is_frozen = False

    def __enter__(self) -> "Session":
        return self

    def __exit__(self, *exception: object) -> None:
        self._kernel.stop()

    def start(self) -> None:
        """Returns at once, while the kernel makes its imports."""
        self._kernel.start()

    def calculate(self, job: Job, progress: Progress = lambda _: None) -> Calculation:
        project = job.loaded.project
        blocks = {key: bool(block) for key, block in job.loaded.inputs.items()}  # a sheet's title can depend on these
        if self._last and self._last[1] == blocks:
            changed = set(reads.changed(self._last[0], project))
            self._runs = {template: run for template, run in self._runs.items() if run.reads.isdisjoint(changed)}
        else:
            self._runs = {}
        self._last, self.ran = (project, blocks), []
        calculation = calculate(job, self._kernel, progress, self._execute)
        if not self._is_frozen:
            self._kernel.client.execute(_FREEZE, silent=True)
            self._is_frozen = True
        return calculation

    def files(
        self, job: Job, formats: Sequence[str], edition: Edition | None = None
    ) -> tuple[Results, dict[str, bytes]]:
        """A package's files by name. Nothing is written."""
        calculation = self.calculate(job)
        return calculation.results, package_files(calculation, formats, edition or Edition(), [])

    def _execute(self, template: Template, parameters: dict[str, Any], kernel: Kernel) -> Any:
        from lpscalc.pipeline.execute import execute
        from lpscalc.pipeline.notebooks import with_parameters

        if (run := self._runs.get(template)) and run.results == parameters.get("results"):
            return with_parameters(run.notebook, parameters)
        self.ran.append(template.id)
        kernel.client.execute(f"{_READS}.follow()", silent=True)
        notebook = execute(template, parameters, kernel)
        if not template.custom:  # a firm's template may read anything
            read = frozenset(kernel.text_of(f"{_READS}.made()").split())
            self._runs[template] = _Run(notebook, read, parameters.get("results"))
        return notebook
