"""Measures the speed and memory figures of docs/speed.md, all in one run, and prints them as its table.

python -m tools.benchmark [station] [watch] [app] [zones] [batch] [alternatives] [refusals] [large] [largest]

`largest` takes most of an hour, so it is run only when it is named.
"""

import compileall
import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from lpscalc.core import limits
from lpscalc.pipeline.batch import cores
from tools import benchmark_sizes
from tools.benchmark_app import app
from tools.large_projects import large_project

CASES = Path(__file__).parents[1] / "tests" / "cases"
EXAMPLES = Path(__file__).parents[1] / "projects"
CORE_SHEETS = ("flow", "tdh", "force_main", "basin", "sulfide")
REPEATS = 3
LPSCALC = [sys.executable, "-m", "lpscalc"]

Row = tuple[str, str, str]


def measured(command: list[str | Path], exits: int = 0) -> tuple[float, float]:
    """Wall-clock seconds, and the peak of the resident megabytes of all its processes together."""
    start, peak, done = time.perf_counter(), 0, threading.Event()
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def sample() -> None:
        nonlocal peak
        while not done.wait(0.05):
            with suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                # A child that has not yet replaced its parent's image would count the parent twice.
                peak = max(peak, sum({tuple(p.cmdline()): p.memory_info().rss for p in family}.values()))

    sampler = threading.Thread(target=sample)
    sampler.start()
    status = process.wait()
    seconds = time.perf_counter() - start
    done.set()
    sampler.join()
    if status != exits:
        raise SystemExit(f"exit {status}: {command}")
    return seconds, peak / limits.MB


def median_of(command: list[str | Path]) -> tuple[float, float]:
    seconds, megabytes = zip(*(measured(command) for _ in range(REPEATS)), strict=True)
    return statistics.median(seconds), max(megabytes)


def core_project(folder: Path) -> Path:
    """The county station with no profile, so that few sheets are made besides the core five."""
    shutil.copytree(CASES / "county-station", folder)
    file = folder / "project.yaml"
    file.write_text(file.read_text("utf-8").replace("profile: profile.csv", "discharge_elevation: 42 ft"), "utf-8")
    return folder


def station(work: Path) -> Iterator[Row]:
    project = core_project(work / "station")
    measured([*LPSCALC, "build", project, "--format", "ipynb", "--out", work / "notebooks"])
    stock = 0.0
    for name in CORE_SHEETS:
        (notebook,) = (work / "notebooks" / "notebooks").glob(f"*-{name}.ipynb")
        stock += median_of([sys.executable, "-m", "papermill", notebook, work / "run.ipynb"])[0]
        stock += median_of([sys.executable, "-m", "nbconvert", "--to", "html", work / "run.ipynb"])[0]
    ours, megabytes = median_of([*LPSCALC, "build", project, "--format", "pdf,html"])
    yield "Five core sheets to PDF and HTML", f"{ours:.1f} s, {megabytes:.0f} MB", "Under 600 MB"
    yield "Against stock papermill and nbconvert", f"{ours / stock:.2f} of {stock:.1f} s", "At most 0.15"
    for name, folder in (("core sheets", project), ("whole county station", EXAMPLES / "county-station")):
        built = median_of([*LPSCALC, "build", folder, "--out", work / "built"])[0]
        checked = median_of([*LPSCALC, "check", folder])[0]
        yield f"`check` of the {name}", f"{checked:.2f} s, {checked / built:.2f} of a build", "At most 0.25"


def watch(work: Path) -> Iterator[Row]:
    county = shutil.copytree(EXAMPLES / "county-station", work / "whole", ignore=shutil.ignore_patterns("build"))
    yield "`--watch`, from a save of one sheet's input", _watched(county, "bod: {} mg/L", 250), "At most 0.2"
    core = core_project(work / "watched")
    yield "`--watch`, from a save that changes most sheets", _watched(core, "{} ft", 2400), "At most 0.33"


def _watched(project: Path, text: str, first: int) -> str:
    cold = median_of([*LPSCALC, "build", project])[0]
    file, times = project / "project.yaml", []
    with subprocess.Popen([*LPSCALC, "build", project, "--watch"], stdout=subprocess.PIPE, encoding="utf-8") as watcher:
        written = (line for line in watcher.stdout if line.startswith("Watching"))
        next(written)
        for value in range(first, first + REPEATS + 2):
            file.write_text(file.read_text("utf-8").replace(text.format(value), text.format(value + 1)), "utf-8")
            start = time.perf_counter()
            next(written)
            times.append(time.perf_counter() - start)
        watcher.terminate()
    warm = statistics.median(times)
    return f"{warm:.2f} s, {warm / cold:.2f} of a cold build"


def zones(work: Path) -> Iterator[Row]:
    found = {n: median_of([*LPSCALC, "build", large_project("zones_in_a_line", n, work)]) for n in (100, 1000)}
    targets = {100: "", 1000: "At most 3 times, under 1,000 MB"}
    for count, (seconds, megabytes) in found.items():
        times = f", {seconds / found[100][0]:.1f} times 100 zones" if count > 100 else ""
        yield f"A chain of {count:,} zones", f"{seconds:.1f} s, {megabytes:,.0f} MB{times}", targets[count]


def large(work: Path) -> Iterator[Row]:
    return benchmark_sizes.large(work, measured)


def largest(work: Path) -> Iterator[Row]:
    return benchmark_sizes.largest(work, measured)


def batch(work: Path) -> Iterator[Row]:
    projects = [core_project(work / f"batch-{number}") for number in range(30)]
    for number, project in enumerate(projects):
        file = project / "project.yaml"
        file.write_text(file.read_text("utf-8").replace("2400 ft", f"{2000 + 20 * number} ft"), "utf-8")
    apart = sum(measured([*LPSCALC, "build", project])[0] for project in projects)
    together = measured([*LPSCALC, "build", *projects])[0]
    yield (
        f"30 projects at once, on {cores()} cores",
        f"{together:.0f} s, {together / apart:.2f} of 30 builds",
        "At most 0.5",
    )


def cpu_seconds(command: list[str | Path]) -> float:
    """Of all its processes together. A kernel is killed and not waited for, so each is sampled while it runs."""
    process, used = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL), {}
    while process.poll() is None:
        with suppress(psutil.Error):
            for each in (process, *process.children(recursive=True)):
                used[each.pid] = sum(each.cpu_times()[:2])
        time.sleep(0.05)
    if process.returncode:
        raise SystemExit(f"exit {process.returncode}: {command}")
    return sum(used.values())


def alternatives(work: Path) -> Iterator[Row]:
    """Each has another main, so that nothing is solved twice."""
    pipes = [{"size": f"{size} in", "capital": f"${size}0/ft"} for size in (4, 6, 8, 10)]
    prices = {"rate": "4%", "years": 20, "pumps": [{"capital": "$9000", "life": 15}], "pipes": pipes}
    county, municipal = ("county-station", "pipe: 4 in DI"), ("municipal-lift-station", "pipe: 8 in PVC C900 DR 18")
    studies = {
        "county station": (county, "4 in DI class 52", "6 in DI class 52"),
        "county station, with its size open,": (county, "DI class 52", "DI class 52"),
        "municipal station": (municipal, "8 in DI class 52", "10 in DI class 52"),
        "municipal station, with its size and depth open,": (municipal, "PVC C900 DR 18", "PVC C900 DR 18"),
        "same, where no size passes and so all are tried,": (municipal, "DI class 52", "DI class 52"),
    }
    for index, (title, ((name, stated), *mains)) in enumerate(studies.items()):
        folder = shutil.copytree(EXAMPLES / name, work / f"study{index}", ignore=shutil.ignore_patterns("build"))
        file = folder / "project.yaml"
        design = f"{file.read_text('utf-8')}cost: {json.dumps(prices)}\n"
        if " in " not in mains[0]:
            design = design.replace(stated, f"pipe: {stated.split(' in ')[1]}")
        others = {
            f"Trial {n}": {"force_main.segments[2].pipe": mains[n % 2], "force_main.fittings_allowance": f"{n + 1}%"}
            for n in range(20)
        }
        seconds = []
        for text in (design, f"{design}alternatives: {json.dumps(others)}\n"):
            file.write_text(text, "utf-8")
            seconds.append(statistics.median(cpu_seconds([*LPSCALC, "build", folder]) for _ in range(REPEATS)))
        figure = f"{seconds[1]:.1f} s of CPU, {seconds[1] / seconds[0]:.2f} times one build"
        yield f"The {title} with 20 alternatives", figure, "At most 2"


def refusals(work: Path) -> Iterator[Row]:
    table = "project: {name: A}\npump: {curve: %s}"
    (work / "rows.csv").write_text("flow (gpm),head (ft)\n" + "1,1\n" * 2_000_000, "utf-8")
    with zipfile.ZipFile(work / "swollen.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/worksheets/sheet1.xml", b" " * 10 * limits.XLSX_EXPANDED_BYTES)
    texts = [
        "a: " + "[" * limits.MB,
        "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(99)),
        "a: [" + "1," * (limits.YAML_BYTES // 2 - 9) + "]",
        "#" * 50 * limits.MB,
        table % "rows.csv",
        table % "swollen.xlsx",
    ]
    found = []
    for text in texts:
        (work / "large.yaml").write_text(text, "utf-8")
        found.append(measured([*LPSCALC, "build", work / "large.yaml"], exits=2))
    seconds, megabytes = map(max, zip(*found, strict=True))
    yield "Slowest refusal of input past a limit", f"{seconds:.1f} s, {megabytes:.0f} MB", "Under 2 s"
    yield "`--help`", f"{median_of([*LPSCALC, '--help'])[0]:.2f} s", ""


PARTS: dict[str, Callable[[Path], Iterator[Row]]] = {
    part.__name__: part for part in (station, watch, app, zones, batch, alternatives, refusals, large, largest)
}

if __name__ == "__main__":
    compileall.compile_dir(
        Path(limits.__file__).parents[1], quiet=1
    )  # as pip does, whatever PYTHONDONTWRITEBYTECODE says
    print("| Measure | Figure | Target |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or [name for name in PARTS if name != "largest"]:
            for row in PARTS[name](Path(folder)):
                print(f"| {' | '.join(row)} |", flush=True)
