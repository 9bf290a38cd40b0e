"""The files of one project, read from its own folder or from a package's attachments, and from nowhere else."""

import codecs
import posixpath
import re
import unicodedata
from collections.abc import Mapping
from pathlib import Path

from lpscalc.core import limits
from lpscalc.core.problems import Problem, Unreadable, nearest, quoted

GUESSED = "cp1252"  # nothing in a file says that it is this, and not another code page
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = dict.fromkeys("\xa0\u2007\u202f", " ") | dict.fromkeys("\u200b\ufeff\xad", "")
_INVISIBLE |= dict.fromkeys("\x85\u2028\u2029", "\n")


def tidy(text: str) -> str:
    """One kind of line end and of space, and accents composed."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    for char, plain in _INVISIBLE.items():
        text = text.replace(char, plain)
    return unicodedata.normalize("NFC", text)


def encoding_of(data: bytes) -> str:
    if marked := next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None):
        return marked
    if data[:200].count(0) > len(data[:200]) / 4:
        return "utf-16-be" if data[:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"
    lenient = data.decode("utf-8", errors="replace")
    # Text that is mostly UTF-8 with a stray byte is damaged, and Windows-1252 would garble all of it.
    stray, beyond_ascii = lenient.count("\ufffd"), len(lenient) - len(lenient.encode("ascii", errors="ignore"))
    return GUESSED if stray > beyond_ascii / 2 else "utf-8"


def decode(data: bytes) -> str:
    """Text saved as UTF-8, UTF-16 or Windows-1252."""
    try:
        text = data.decode(encoding_of(data)).rstrip("\x1a")
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise Unreadable("this is not text in UTF-8, UTF-16 or Windows-1252", "Save it again as UTF-8 text.")
    return tidy(text)


def inside(name: str) -> str:
    """A file's name relative to the project's folder, with forward slashes."""
    relative = posixpath.normpath(name.replace("\\", "/"))
    if relative.startswith("/") or relative.split("/")[0] in ("..", ".") or re.search("[:\0]", relative):
        raise _outside(name)
    return relative


def _outside(name: str) -> Unreadable:
    return Unreadable(f"{quoted(name)} is outside the project's folder", "Copy it there and give its name alone.")


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


class Files:
    """Reads files by name, and keeps what it read so that the package can carry it.

    `sealed` files are those of a package of 0.1.0, in which nobody can now settle a doubt about a table.
    """

    def __init__(self, source: Path | Mapping[str, bytes], *, sealed: bool = False) -> None:
        self._source, self.sealed = source, sealed
        self.doubts: list[Problem] = []  # of the tables that were therefore read as 0.1.0 read them
        self.read_so_far: dict[str, bytes] = {}

    def label(self, name: str) -> str:
        """The name to show in a message."""
        return str(self._source / name) if isinstance(self._source, Path) else name

    def read(self, name: str, most: int = limits.FILE_BYTES) -> bytes:
        name = inside(name)
        if name not in self.read_so_far:
            if len(self.read_so_far) >= limits.FILES:
                raise Unreadable(f"the project names more than {limits.FILES} files", "Merge some of them.")
            if isinstance(self._source, Path):
                data = self._from_folder(self._source, name, most)
            elif name in self._source:
                data = self._source[name]
            else:
                raise Unreadable(f"the package does not carry {quoted(name)}", "Use --extract, then add the file.")
            if len(data) > most:
                cause = f"{quoted(name)} is larger than the limit of {most // limits.MB} MB"
                raise Unreadable(cause, "Keep only what the project needs; put long tables in CSV files.")
            self.read_so_far[name] = data
        return self.read_so_far[name]

    def _from_folder(self, folder: Path, name: str, most: int) -> bytes:
        try:
            path = _find(folder, name)
            if not path.resolve().is_relative_to(folder.resolve()):
                raise _outside(name)
            if not path.is_file():
                raise Unreadable(f"{quoted(name)} is not a file", "Name a file in the project's folder.")
            with path.open("rb") as stream:
                return stream.read(most + 1)
        except OSError as error:
            cause = f"{quoted(name)} cannot be read ({error.strerror})"
            raise Unreadable(cause, "Check the name, and close the file in any other program.") from None


def _find(folder: Path, name: str) -> Path:
    """Matches names in any case, so that a project made on Windows or macOS opens on Linux."""
    path = folder
    for part in name.split("/"):
        if not (path / part).exists():
            present = sorted(entry.name for entry in path.iterdir())
            matches = [entry for entry in present if _folded(entry) == _folded(part)]
            if len(matches) != 1:
                near = nearest(part, present)
                fix = f"Did you mean '{near}'?" if near else "Put it in the folder that holds the project file."
                raise Unreadable(f"there is no file {quoted(name)}", fix)
            part = matches[0]
        path /= part
    return path
