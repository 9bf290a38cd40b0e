"""Re-runs a package from its own PDF, with the installed templates."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from lpscalc.core.blocks import STATUSES
from lpscalc.core.problems import InputError, Problem, Unreadable, listed, quoted
from lpscalc.core.results import Results
from lpscalc.pipeline.calculation import Calculation, Progress, calculate
from lpscalc.pipeline.formats import Edition, package_files
from lpscalc.pipeline.job import StrPath, received_job
from lpscalc.pipeline.output import write_new
from lpscalc.pipeline.record import Received, receive
from lpscalc.project.loading import Loaded
from lpscalc.review.changes import ABSENT, changed_checks, changed_criteria, changed_figures, changed_values
from lpscalc.review.corrections import with_reasons
from lpscalc.standards import Standard, bundled, bundled_ids
from lpscalc.standards.describe import criteria_snapshot


@dataclass(frozen=True)
class Verification:
    """What re-running a package found. Every entry is a sentence."""

    fingerprint: str
    made_with: str
    """The version of lpscalc that made the package."""
    pages: int
    """The package's sheets, without the pages of a report around them."""
    results: int
    differences: tuple[str, ...]
    """Where the package is not what its inputs give. Edited numbers and verdicts come first."""
    version_differences: tuple[str, ...]
    """The same, where the version that made it may be the cause. A corrected result comes with its reason."""
    standard: tuple[str, ...]
    """How a standard of the designer's own departs from the bundled one."""
    notes: tuple[str, ...]
    """Tables in doubt, overrides, stamps and annotations."""
    added_checks: tuple[str, ...] = ()
    """The checks that this version makes and the package lacks, worst first. They are no difference."""
    added_unmet: int = 0
    """How many of those fail or need action."""
    not_compared: tuple[str, ...] = ()

    @property
    def agrees(self) -> bool:
        return not self.differences and not self.version_differences


def verify(package: StrPath, *, progress: Progress = lambda _: None) -> Verification:
    """Recompute a package's PDF, and compare its results and its printed pages. Nothing in the file is run."""
    path = Path(package)
    received = receive(path)
    if custom := received.record.custom_templates:
        names = listed(map(quoted, custom))
        cause = f"it was made with the designer's own templates ({names}), which a package does not carry"
        fix = "Recover the project with --extract. Ask for the templates, read them, and build with --templates."
        raise InputError(Problem(cause, fix, str(path)))
    job = received_job(path, received, {}, None)
    from lpscalc.pipeline.kernel import Kernel

    with Kernel() as kernel:
        calculation = calculate(job, kernel, progress)
    edition = Edition(teaching=received.record.edition == "teaching")
    try:
        return compared(received, calculation, package_files(calculation, ["pdf"], edition, [])["calculations.pdf"])
    except Unreadable as error:
        raise InputError(Problem(error.cause, error.fix, str(path))) from None


def compared(received: Received, calculation: Calculation, expected: bytes) -> Verification:
    """`expected` is the PDF that this release makes of the calculation."""
    from lpscalc.review.inspection import inspected

    record, theirs, ours = received.record, received.results, calculation.results
    with inspected(received, calculation, expected) as inspection:
        same_release = inspection.same_release
        changes = {"Result": changed_values(theirs, ours), "Check": changed_checks(theirs, ours, every_row=True)}
        changes["Check"] += changed_figures(theirs, ours)
        moved = [change for each in changes.values() for change in each if change.before != ABSENT]
        pages = inspection.findings(frozenset(change.id for change in moved))
    altered, attached, since = [], [], []
    if record.fingerprint != ours.fingerprint:
        altered.append(
            f"The attached inputs ({ours.fingerprint}) are not those that made it ({quoted(record.fingerprint)})."
        )
    criteria = criteria_snapshot(calculation.job.loaded.project.standard)
    if same_release:
        if record.criteria != criteria:
            altered.append("The bundled standard that made the package is not the one installed here.")
        attached = [
            f"{noun} {change.id}: the package has {change.before}, and the recomputation gives {change.after}."
            for noun, each in changes.items()
            for change in each
        ]
    else:
        since = [*with_reasons(moved, inspection.made_with), *pages.unexplained]
    added = [] if same_release else _added_checks(theirs, ours)
    overrides = [
        f"It is a what-if: {quoted(f'{key}={value}')} overrides the project." for key, value in record.overrides.items()
    ]
    doubts = [each.in_words for each in calculation.job.loaded.doubts]
    return Verification(
        ours.fingerprint,
        inspection.made_with,
        pages.pages,
        len(ours.values.keys() & theirs.values.keys()) + len(ours.checks.keys() & theirs.checks.keys()),
        (*altered, *pages.differences, *attached),
        tuple(since),
        tuple(_departures(calculation.job.loaded, record.criteria if same_release else criteria)),
        (*doubts, *overrides, *pages.additions),
        tuple(_described(id, ours) for id in added),
        sum(ours.checks[id].status in ("fail", "action") for id in added),
        tuple(pages.not_compared),
    )


def _added_checks(theirs: Results, ours: Results) -> list[str]:
    """A new row of an old check is among them unless it passes."""
    added = [
        id
        for id, check in ours.checks.items()
        if id not in theirs.checks
        and (check.title or (check.status != "pass" and id.partition("[")[0] in theirs.checks))
    ]
    return sorted(added, key=lambda id: list(STATUSES).index(ours.checks[id].status))


def _described(id: str, results: Results) -> str:
    check = results.checks[id]
    title = check.title or results.checks[id.partition("[")[0]].title
    return (
        f"{STATUSES[check.status]}: {title} [{id}]." + (f" {check.detail}" if check.status != "pass" else "").rstrip()
    )


def _departures(loaded: Loaded, applied: dict[str, str]) -> Iterator[str]:
    """How the standard that was applied departs from the bundled one."""
    standard = loaded.project.standard
    names = {text.casefold() for file in standard.files for text in (file.name, file.title)}
    related = (id for id in bundled_ids() if names & {id, bundled(id).name.casefold(), bundled(id).title.casefold()})
    if id := next(related, None):
        for change in changed_criteria(criteria_snapshot(Standard(bundled(id))), applied):
            yield f"{change.id}: the bundled {id} has {change.before}, and the package used {change.after}."
    elif names:
        yield f"{quoted(standard.name)} is the designer's own, with no bundled one to compare."


def extract(package: StrPath, folder: StrPath) -> Path:
    """Recover a package's project into a folder, overwriting nothing. Gives the path of its project file."""
    received = receive(Path(package))
    write_new(Path(folder), received.files)
    return Path(folder, received.record.main_file)
