"""What is wrong with a user's input, said so that they can fix it."""

import difflib
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    """One thing to fix: where it is, its cause and its fix."""

    cause: str
    fix: str
    file: str = ""
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (place, self.key, self.cause) if part) + f"\n  Fix: {self.fix}"

    @property
    def in_words(self) -> str:
        """As a page prints it, with no file or line."""
        return f"{key_in_words(self.key)}: {self.cause}. {self.fix}"


class LpscalcError(Exception):
    """A failure that is reported in words, with no traceback."""


class InputError(LpscalcError):
    """The input cannot be used. `problems` lists every reason found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class SheetError(LpscalcError):
    """A template failed, or asked for something that cannot be printed faithfully."""


def unforeseen(error: Exception) -> LpscalcError:
    """A fault of lpscalc's own, in words. LPSCALC_DEBUG=1 shows its traceback instead."""
    if isinstance(error, LpscalcError):
        return error
    if os.getenv("LPSCALC_DEBUG"):
        raise error
    fix = "Look for an input that is far out of range. If there is none, report this message with the project."
    return LpscalcError(f"lpscalc could not go on ({type(error).__name__}: {error}).\n  Fix: {fix}")


class Unreadable(ValueError):
    """A typed value cannot be read. Whoever catches this knows the file and the line."""

    def __init__(self, cause: str, fix: str) -> None:
        super().__init__(cause, fix)
        self.cause, self.fix = cause, fix


@dataclass(frozen=True)
class Fault:
    """A problem known by its key alone. The loader adds the file and the line."""

    path: KeyPath
    cause: str
    fix: str
    warning: bool = False


def key_text(path: KeyPath) -> str:
    """A key as users see it. Rows count from 1."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


def quoted(text: object) -> str:
    """A user's text, made short and safe for a terminal."""
    shown = "".join(char if char.isprintable() else "?" for char in str(text)[:61])
    return f"'{shown[:57]}...'" if len(shown) > 60 else f"'{shown}'"


def nearest(typed: str, choices: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_folded = {choice.casefold(): choice for choice in choices}
    matches = difflib.get_close_matches(typed[:80].casefold(), by_folded, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def suggest(typed: str, choices: Iterable[str]) -> str:
    """The fix for a name that is not among `choices`."""
    choices = list(choices)
    if match := nearest(typed, choices):
        return f"Did you mean '{match}'?"
    return f"Use one of: {listed(choices, 40, 'or')}." if choices else "Remove it."


def suggest_key(typed: str, keys: Iterable[str]) -> str:
    """The fix for an unknown key. A key for some other quantity, however alike it looks, is no misspelling."""
    keys, words = list(keys), re.findall(r"[a-z0-9]+", typed[:80].casefold())

    def spells(key: str) -> bool:
        parts = key.split("_")
        if difflib.SequenceMatcher(None, "".join(words), "".join(parts)).ratio() >= 0.9:
            return True
        return all(any(part.startswith(word) for part in parts) or nearest(word, parts, 0.7) for word in words)

    if words and (match := nearest(typed, filter(spells, keys), 0.4)):
        return f"Did you mean '{match}'?"
    return f"lpscalc has no such input here. Remove it, or use one of: {listed(keys, 40, 'or')}."


def listed(names: Iterable[str], most: int = 12, conjunction: str = "and") -> str:
    """Names as a phrase: 'a, b and c', or 'a, b and 40 more'."""
    names = list(names)
    if len(names) > most:
        names = [*names[:most], f"{len(names) - most:,} more"]
    return f"{', '.join(names[:-1])} {conjunction} {names[-1]}" if len(names) > 1 else "".join(names)


def key_in_words(key: str) -> str:
    """A key for a printed page: 'Force main, segments (2), length'."""
    parts = re.split(r"\[([^\]]*)\]", key)
    words = "".join(
        f" ({part})" if index % 2 else part.replace("_", " ").replace(".", ", ") for index, part in enumerate(parts)
    )
    return words[:1].upper() + words[1:]
