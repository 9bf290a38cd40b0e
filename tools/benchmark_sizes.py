"""The time and memory of the largest projects. tools/benchmark.py calls it, and hands it the way to measure."""

import shutil
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from lpscalc.core import limits
from tools.large_projects import KINDS, large_project

Measure = Callable[[list[str | Path]], tuple[float, float]]  # seconds and megabytes
Row = tuple[str, str, str]

LPSCALC = [sys.executable, "-m", "lpscalc"]
CAPPED = ["sh", "-c", 'ulimit -v 4000000 && exec "$@"', "sh"] if sys.platform == "linux" else []


def _figure(found: tuple[float, float]) -> str:
    return "{:.0f} s, {:,.0f} MB".format(*found)


def large(work: Path, measured: Measure) -> Iterator[Row]:
    for kind in ("zones_in_a_line", "zones_with_open_sizes", "reaches_in_a_line"):
        project, name = large_project(kind, 5000, work), f"5,000 {kind.replace('_', ' ')}"
        yield name, _figure(measured([*LPSCALC, "build", project])), "Under 1,000 MB"
    yield f"`verify` of {name}", _figure(measured([*LPSCALC, "verify", project / "build" / "calculations.pdf"])), ""
    yield f"{name}, to Word and Excel", _figure(measured([*LPSCALC, "build", project, "--format", "docx,xlsx"])), ""


def largest(work: Path, measured: Measure) -> Iterator[Row]:
    """Each kind of table at its limit. It takes most of an hour."""
    for kind in KINDS:
        project = large_project(kind, limits.TABLE_ROWS, work)
        figure = _figure(measured([*CAPPED, *LPSCALC, "build", project]))
        yield f"{limits.TABLE_ROWS:,} {kind.replace('_', ' ')}", figure, "Within 4 GB of address space" * bool(CAPPED)
        if kind == "reaches_in_a_line":
            figure = _figure(measured([*CAPPED, *LPSCALC, "build", project, "--format", "docx,xlsx"]))
            yield "The same, to Word and Excel", figure, "Within 4 GB of address space" * bool(CAPPED)
        shutil.rmtree(project)
