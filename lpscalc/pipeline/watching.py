"""Rebuilds a project whenever its files change, in a kernel that stays warm."""

import time
from collections.abc import Generator, Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from lpscalc.core.problems import InputError, LpscalcError, unforeseen
from lpscalc.pipeline.building import LaidOut, Order, Package
from lpscalc.pipeline.calculation import Progress
from lpscalc.pipeline.output import FileHeld
from lpscalc.pipeline.session import Session

_POLL_SECONDS = 0.025
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_INPUTS = (*_TABLES, ".yaml", ".yml", ".pdf", ".png", ".jpg", ".jpeg", ".py", ".ipynb")
_OUTPUTS = ("calculations.pdf", "calculations.xlsx", "worksheet.pdf", "answer-key.pdf")


def _state(order: Order, named: Iterable[str]) -> dict[Path, tuple[int, int]]:
    """Every file that is or could become an input, since a bad edit may name one that is not there yet."""
    home = order.project if order.project.is_dir() else order.project.parent
    paths = {home / name for name in named} | ({order.project} - {home})
    for folder in {home, order.templates or home, *(path.parent for path in paths)}:
        with suppress(OSError):
            paths |= {p for p in folder.iterdir() if p.suffix.lower() in _INPUTS and not p.name.startswith(("~", "."))}
    state = {}
    for path in paths - {order.folder / name for name in _OUTPUTS}:
        with suppress(OSError):
            state[path] = (status := path.stat()).st_mtime_ns, status.st_size
    return state


def watch(order: Order, progress: Progress) -> Generator[Package | LpscalcError, None, None]:
    """The outcome of each build, without end. A package that a viewer keeps out is written when the viewer lets go."""
    named: list[str] = []
    with Session() as session:
        while True:
            seen, waiting = _state(order, named), None
            try:
                job = order.validate()
                named = list(job.loaded.files)
                seen = _state(order, named) | seen  # an edit made while reading still counts
                draft = order.lay_out(session.calculate(job, progress), progress)
                yield draft.write()
            except FileHeld as error:
                fix = "Close it there. The new package is then written."
                yield InputError(*(replace(problem, fix=fix) for problem in error.problems))
                waiting = draft
            except Exception as error:
                yield unforeseen(error)
            while (now := _state(order, named)) == seen:
                if waiting and (outcome := _written(waiting)):
                    waiting = None
                    yield outcome
                time.sleep(_POLL_SECONDS)
            while now != seen:  # an editor may save in several writes
                time.sleep(_POLL_SECONDS)
                seen, now = now, _state(order, named)


def _written(draft: LaidOut) -> Package | LpscalcError | None:
    try:
        return draft.write()
    except FileHeld:
        return None
    except Exception as error:
        return unforeseen(error)
