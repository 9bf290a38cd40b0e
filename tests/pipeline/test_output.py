import json
import os
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest.mock import MagicMock

import pytest

from lpscalc.core.problems import InputError
from lpscalc.pipeline import output, watching
from lpscalc.pipeline.building import LaidOut, Order, Package
from lpscalc.pipeline.output import LOCK, MANIFEST, write_new, write_package

OLD = {"calculations.pdf": b"old", "notebooks/01-flow.ipynb": b"old flow", "notebooks/02-tdh.ipynb": b"old tdh"}
NEW = {"calculations.pdf": b"new", "notebooks/01-flow.ipynb": b"new flow"}


@pytest.fixture(autouse=True)
def short_pauses(monkeypatch):
    monkeypatch.setattr(output, "_PAUSES", (0.001,) * len(output._PAUSES))


def hold(monkeypatch, held):
    """As on Windows, a file for which `held` is true cannot be moved."""
    real = os.replace

    def replace(source, target):
        if held(Path(source)):
            raise PermissionError(13, "in use", str(source))
        real(source, target)

    monkeypatch.setattr(os, "replace", replace)


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name not in (MANIFEST, LOCK))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_stale_sheets_go_and_the_users_files_stay(tmp_path):
    write_package(tmp_path, OLD)
    (tmp_path / "notebooks" / "mine.ipynb").write_bytes(b"mine")
    assert write_package(tmp_path, NEW) == []
    assert contents(tmp_path) == NEW | {"notebooks/mine.ipynb": b"mine"}


def test_a_file_that_was_sealed_or_edited_is_kept(tmp_path):
    write_package(tmp_path, OLD)
    (tmp_path / "calculations.pdf").write_bytes(b"sealed")
    (notice,) = write_package(tmp_path, NEW)
    assert "was moved" in notice
    assert contents(tmp_path) == NEW | {"kept/calculations-1.pdf": b"sealed"}


def test_the_list_of_files_cannot_reach_outside(tmp_path):
    (tmp_path / "thesis.txt").write_bytes(b"mine")
    (tmp_path / "build").mkdir()
    (tmp_path / "build" / MANIFEST).write_text(json.dumps({"../thesis.txt": "0"}))
    write_package(tmp_path / "build", NEW)
    assert (tmp_path / "thesis.txt").read_bytes() == b"mine"


@pytest.mark.parametrize("failure", [PermissionError(13, "in use"), KeyboardInterrupt()], ids=["locked", "interrupted"])
@pytest.mark.parametrize("move", range(7))
def test_a_failure_at_any_move_leaves_the_old_package_whole(tmp_path, monkeypatch, failure, move):
    write_package(tmp_path, OLD)
    listing, real, calls = (tmp_path / MANIFEST).read_bytes(), os.replace, []

    def failing(source, target):
        calls.append(source)
        if calls[move:] and source == calls[move]:
            raise failure
        real(source, target)

    monkeypatch.setattr(os, "replace", failing)
    with pytest.raises((InputError, KeyboardInterrupt)) as caught:
        write_package(tmp_path, NEW)
    assert (contents(tmp_path), (tmp_path / MANIFEST).read_bytes()) == (OLD, listing)
    if move == 0 and isinstance(failure, OSError):
        assert "calculations.pdf: the file is open in another program" in str(caught.value)


def test_new_files_overwrite_nothing(tmp_path):
    (tmp_path / "b").write_bytes(b"mine")
    with pytest.raises(InputError, match="already there"):
        write_new(tmp_path, {"a": b"1", "b": b"2"})
    assert contents(tmp_path) == {"b": b"mine"}


def test_a_scanner_that_holds_every_file_for_a_moment(tmp_path, monkeypatch):
    write_package(tmp_path, OLD)
    tries = []
    hold(monkeypatch, lambda path: tries.append(path) or tries.count(path) <= 3)
    assert write_package(tmp_path, NEW) == []
    assert contents(tmp_path) == NEW


def test_a_scanner_that_holds_a_file_while_it_is_put_back(tmp_path, monkeypatch):
    write_package(tmp_path, OLD)
    tries = []
    hold(monkeypatch, lambda path: tries.append(path) or path.name == "02-tdh.ipynb" or tries.count(path) <= 2)
    with pytest.raises(InputError, match="previous package is unchanged"):
        write_package(tmp_path, NEW)
    assert contents(tmp_path) == OLD


def test_a_file_that_cannot_be_put_back_is_named_and_the_next_build_tidies(tmp_path, monkeypatch):
    write_package(tmp_path, OLD)
    with monkeypatch.context() as patch, pytest.raises(InputError) as caught:
        hold(patch, lambda path: path.name == "02-tdh.ipynb" or path.parts[-2:] == ("previous", "calculations.pdf"))
        write_package(tmp_path, NEW)
    (stranded,) = tmp_path.glob(".lpscalc-new-*/previous/calculations.pdf")
    assert str(stranded.parent) in str(caught.value)
    assert (stranded.read_bytes(), (tmp_path / "notebooks/01-flow.ipynb").read_bytes()) == (b"old", b"old flow")
    write_package(tmp_path, NEW)
    assert contents(tmp_path) == NEW


def test_files_are_staged_with_the_rights_of_their_folder(tmp_path, monkeypatch):
    """On Windows a folder made with mode 700, as mkdtemp makes it, gives its files to their owner alone."""
    modes, real = [], os.mkdir
    monkeypatch.setattr(os, "mkdir", lambda path, mode=0o777: modes.append(mode) or real(path, mode))
    monkeypatch.setattr(tempfile, "mkdtemp", None)
    write_package(tmp_path / "share", NEW)
    assert set(modes) == {0o777}


@pytest.mark.parametrize("denied", ["mkdir", "touch"])
def test_a_folder_that_denies_writing_is_refused(tmp_path, monkeypatch, denied):
    monkeypatch.setattr(Path, denied, MagicMock(side_effect=PermissionError(13, "Access is denied")))
    with pytest.raises(InputError, match=r"cannot be written here \(Access is denied"):
        write_package(tmp_path, NEW)


def test_two_builds_into_one_folder_lose_nothing(tmp_path, monkeypatch):
    write_package(tmp_path, OLD)
    (tmp_path / "calculations.pdf").write_bytes(b"sealed")
    hold(monkeypatch, lambda _: time.sleep(0.005))  # so that their moves would interleave
    packages = [{name: data + bytes([n]) for name, data in NEW.items()} for n in range(3)]
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda files: write_package(tmp_path, files), packages))
    assert contents(tmp_path) in [files | {"kept/calculations-1.pdf": b"sealed"} for files in packages]


def test_watching_writes_the_package_when_its_viewer_lets_go(tmp_path, monkeypatch):
    write_package(tmp_path / "build", OLD)
    monkeypatch.setattr(watching, "Session", MagicMock())
    monkeypatch.setattr(Order, "validate", MagicMock())
    monkeypatch.setattr(Order, "lay_out", lambda *_: LaidOut(tmp_path / "build", NEW, None, []))
    closed = threading.Event()
    hold(monkeypatch, lambda path: path.name == "calculations.pdf" and not closed.is_set())
    outcomes = watching.watch(Order(tmp_path), print)
    assert "calculations.pdf: the file is open in another program" in str(next(outcomes))
    assert contents(tmp_path / "build") == OLD
    threading.Timer(0.1, closed.set).start()
    assert isinstance(next(outcomes), Package)
    assert contents(tmp_path / "build") == NEW
