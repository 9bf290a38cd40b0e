"""What a package's PDF carries, so that it can be re-run with nothing else. Reading it runs nothing."""

import json
import logging
import zlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, TypeAdapter

from lpscalc.core import limits
from lpscalc.core.problems import InputError, Problem, Unreadable, quoted
from lpscalc.core.results import Results
from lpscalc.pipeline.page_text import PAGES, UNFILLED
from lpscalc.project.loading import Loaded
from lpscalc.reading.files import inside
from lpscalc.standards.describe import criteria_snapshot
from lpscalc.version import __version__

FORMAT = 1
RECORD, RESULTS = "lpscalc.json", "results.json"
_LIBRARIES = ("fluids", "handcalcs", "matplotlib", "nbconvert", "pandas", "papermill", "pint", "typst")
_ASK_AGAIN = "Ask for the PDF as lpscalc wrote it."


class Record(BaseModel):
    format: int
    versions: dict[str, str]
    fingerprint: str
    main_file: str
    files: dict[str, str]  # each input's name in the project -> its name as an attachment
    overrides: dict[str, str]
    edition: Literal["design", "teaching"]
    custom_templates: list[str]
    criteria: dict[str, str]  # the standard as it was applied
    tables_as_released: bool = False  # it was built from a package of 0.1.0, and reads some table as that did

    @property
    def is_sealed_by_first_release(self) -> bool:
        return self.tables_as_released or self.versions.get("lpscalc") == "0.1.0"


@dataclass(frozen=True)
class Received:
    pdf: bytes
    record: Record
    files: dict[str, bytes]
    results: Results
    pages: list[str]
    """The text of each sheet as it was written. A package of 0.1.0 has none."""


@cache
def _versions() -> dict[str, str]:
    return {"lpscalc": __version__} | {name: version(name) for name in _LIBRARIES}


def attachments(loaded: Loaded, results: Results, custom_templates: list[str], *, teaching: bool) -> dict[str, bytes]:
    names: dict[str, str] = {}
    for name in loaded.files:
        flat = name.replace("/", "-")
        while flat.casefold() in (RECORD, RESULTS, PAGES, *map(str.casefold, names.values())):
            flat = f"input-{flat}"
        names[name] = flat
    record = Record(
        format=FORMAT,
        versions=_versions(),
        fingerprint=loaded.fingerprint,
        main_file=loaded.main_file,
        files=names,
        overrides=loaded.overrides,
        edition="teaching" if teaching else "design",
        custom_templates=custom_templates,
        criteria=criteria_snapshot(loaded.project.standard),
        tables_as_released=bool(loaded.doubts),
    )
    inputs = {flat: loaded.files[name] for name, flat in names.items()}
    written = record.model_dump_json(indent=1, exclude_defaults=True).encode()
    own = {RESULTS: results.to_json().encode(), RECORD: written, PAGES: UNFILLED}
    return inputs | own


def is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf" and not path.is_dir()


def receive(path: Path) -> Received:
    try:
        if path.stat().st_size > limits.PDF_BYTES:
            raise Unreadable(f"the PDF is past the limit of {limits.PDF_BYTES // limits.MB} MB", _ASK_AGAIN)
        pdf = path.read_bytes()
        return _received(pdf, _of_the_package(pdf))
    except OSError as error:
        raise InputError(Problem(f"the file cannot be read ({error.strerror})", "Check the path.", str(path))) from None
    except Unreadable as error:
        raise InputError(Problem(error.cause, error.fix, str(path))) from None


def _received(pdf: bytes, attached: Mapping[str, bytes]) -> Received:
    if RECORD not in attached:
        raise Unreadable(
            "the PDF carries no lpscalc inputs: it is not a calculation package, or its attachments were dropped",
            f"{_ASK_AGAIN} Printing to PDF, scanning and most ways of merging drop them, and a worksheet has none. "
            "A report can be verified once that PDF is attached to it as a file.",
        )
    try:
        if json.loads(attached[RECORD])["format"] > FORMAT:
            raise Unreadable("a newer lpscalc made this package", "Install the latest lpscalc.")
        record = Record.model_validate_json(attached[RECORD])
        files = {inside(name): attached[flat] for name, flat in record.files.items()}
        if record.main_file not in files:
            raise LookupError
        pages = (
            UNFILLED if PAGES in record.files.values() else attached.get(PAGES, UNFILLED)
        )  # 0.1.0 left the name free
        results = TypeAdapter(Results).validate_json(attached[RESULTS])
        return Received(pdf, record, files, results, TypeAdapter(list[str]).validate_json(pages))
    except Unreadable:
        raise
    except (ValueError, LookupError, TypeError, RecursionError):
        raise Unreadable("the PDF's attached inputs are damaged or incomplete", _ASK_AGAIN) from None


def _of_the_package(pdf: bytes) -> dict[str, bytes]:
    """A report may hold the package's attachments, or the package's whole PDF as one of its own."""
    attached = _attached(pdf)
    if RECORD in attached:
        return attached
    packages = []
    for content in attached.values():
        if content.startswith(b"%PDF"):
            with suppress(Unreadable):
                packages += [inner] if RECORD in (inner := _attached(content)) else []
        if len(packages) > 1:
            raise Unreadable(
                "more than one package is attached to the PDF", "Keep one attached, and verify each in turn."
            )
    return packages[0] if packages else attached


def _attached(pdf: bytes) -> dict[str, bytes]:
    from io import BytesIO

    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    attached: dict[str, bytes] = {}
    room = limits.PDF_ATTACHMENT_BYTES
    try:
        reader = PdfReader(BytesIO(pdf))
        if reader.is_encrypted and not reader.decrypt(""):
            raise Unreadable("the PDF is locked with a password", "Ask for a copy without one.")
        for attachment in reader.attachment_list:
            entry: Any = attachment.pdf_object
            name = str(entry.get("/UF") or attachment.name)
            if (content := _expanded(entry["/EF"]["/F"], room) if "/EF" in entry else None) is None:
                continue
            if attached.setdefault(name, content) != content:
                raise Unreadable(f"the PDF has two attachments named {quoted(name)}", _ASK_AGAIN)
            room -= len(content)
    except Unreadable:
        raise
    except Exception:  # a damaged file can fail anywhere inside pypdf
        raise Unreadable("the file is damaged, or is not a PDF", _ASK_AGAIN) from None
    return attached


def _expanded(stream: Any, room: int) -> bytes | None:
    """Expanded here, since pypdf would do so without regard to our limit. None for an encoding that is not ours."""
    data: bytes = stream._data
    filters = stream.get("/Filter", [])
    for name in filters if isinstance(filters, list) else [filters]:
        if name != "/FlateDecode":
            return None
        data = zlib.decompressobj().decompress(data, room + 1)
    if len(data) > room:
        most = limits.PDF_ATTACHMENT_BYTES // limits.MB
        raise Unreadable(f"the PDF's attachments expand past the limit of {most} MB", _ASK_AGAIN)
    return data
