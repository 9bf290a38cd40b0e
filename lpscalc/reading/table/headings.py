"""Which key a column's heading names, and how surely."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cache, lru_cache

from lpscalc.core.kinds import KINDS
from lpscalc.reading.keys import read_key
from lpscalc.reading.model import Model, Slot, shape_of
from lpscalc.reading.quantities import dimension_of
from lpscalc.reading.table.vocabulary import OF_A_TITLE, QUALIFIERS, VOCABULARIES, Vocabulary
from lpscalc.reading.table.wording import Wording, joined, unit_kind, unit_name, wording, words_of

_QUALIFIERS = frozenset().union(*map(words_of, QUALIFIERS.split()))
_DAILY = re.compile(r"gpd|mgd|.*/d")
_OF_A_RATE = {"rate", "area_flow", "flow", "average", "adf", "daily", "design", "factor"}
_PLACES = {"from", "to", "inlet", "outlet", "upstream", "downstream", "motor"}
_OF_A_CURVE = {"impeller", "imp", "trim", "diameter", "in", "inch", "mm", "at", "speed", "rpm", "hz", "model"}
_SCALED = re.compile(
    r"(?i)(?<![\d.])(?:10+|1,000|'?000)s?(?![\d.]| ?(?:%|hz|rpm|in|mm|\"))"
    r"|thousand|hundred|million|(?:imp|imperial|uk)\W*g"
)
_MAKES_NO_OTHER = {"station": "total", "count": "maximum", "average": "maximum"}  # by the key beneath the word
_LONGEST_GROUP = 4  # words. Anything longer above a heading is a title


class Rank(IntEnum):
    DOUBTFUL = 0
    LOOSE = 1  # a key, with words that are not understood
    LIKELY = 2
    SURE = 3
    MAPPED = 4


@dataclass(frozen=True)
class Meaning:
    key: str
    rank: Rank
    wording: Wording
    literal: bool = False  # it is the key itself, which every release has read


def vocabulary_of(model: type[Model]) -> Vocabulary:
    return VOCABULARIES.get(model.__name__) or Vocabulary(names_alone=True)


@cache
def _phrases(model: type[Model]) -> list[tuple[str, Rank, frozenset[str], frozenset[str]]]:
    """Each with the words that it needs, and those that it allows. The first to fit is taken."""
    shape, vocabulary = shape_of(model), vocabulary_of(model)
    found = []
    for rank, phrases in (
        (Rank.SURE, vocabulary.sure),
        (Rank.LIKELY, vocabulary.likely),
        (Rank.SURE, {key: key for key in shape.slots}),
        *((Rank.SURE, {key: other}) for other, key in shape.synonyms.items()),
        (Rank.DOUBTFUL, vocabulary.doubtful),
    ):
        for key, phrase in phrases.items():
            forms, _, extra = phrase.partition("[")
            allowed = frozenset().union(*map(words_of, extra.split()))
            found += [(key, rank, words, words | allowed) for form in forms.split("|") if (words := words_of(form))]
    return found


@cache
def known_words(model: type[Model]) -> frozenset[str]:
    return _QUALIFIERS.union(*(allowed for *_, allowed in _phrases(model)))


def _takes(slot: Slot, unit: str) -> bool:
    if not unit or not slot.has_unit:
        return not unit
    assert slot.reader
    if not slot.reader.kind:
        return unit_kind(unit) in ("rate", "flow", "area_flow")
    return KINDS[slot.reader.kind].dimension == dimension_of(unit) or (
        slot.reader.kind == "head" and dimension_of(unit) == "pressure"
    )


def _by_words(said: Wording, model: type[Model]) -> Meaning | None:
    slots, kind = shape_of(model).slots, unit_kind(said.unit)
    words = said.words or frozenset([kind or ""])  # 'GPM' alone is a flow
    for_one = kind == "flow" and "rate" in slots and (said.each or {"per", "unit"} <= words)
    if (kind in ("rate", "area_flow") or for_one) and words - {"per", "unit"} <= _OF_A_RATE:
        words = frozenset(["unit", "rate"])
    if words == {"pipe"} and unit_name(said.unit) in ("in", "mm"):
        words = frozenset(["size"])
    if words == {"grade"} and kind == "length":
        words |= {"elevation"}
    for key, rank, needed, allowed in _phrases(model):
        if needed <= words <= allowed and _takes(slots[key], said.unit):
            # A source's flow in gpm is as often its peak as its average.
            unsure = key == "average" and rank == Rank.LIKELY and not _DAILY.fullmatch(unit_name(said.unit or "gpd"))
            return Meaning(key, Rank.DOUBTFUL if unsure else rank, said)
    return None


def _of_one_impeller(said: Wording, model: type[Model]) -> Meaning | None:
    """'Head at 1750 rpm' is a head, though the table may have others."""
    words = frozenset(word for word in said.words - _OF_A_CURVE if not word[0].isdigit())
    found = _by_words(replace(said, words=words), model) if words and "head" in shape_of(model).slots else None
    return found and replace(found, rank=Rank.LOOSE)


def _of_one_line(text: str, model: type[Model]) -> Meaning | None:
    said, literal = wording(text), read_key(text, shape_of(model))
    if vocabulary_of(model).counted and said.each and not (said.words or said.units):
        return Meaning("count", Rank.LIKELY, said)
    meant = _by_words(said, model)
    if literal is None:
        return meant or _of_one_impeller(said, model)
    if dimension_of(literal.unit) and not said.units and literal.unit not in ("H", "L", "D", "S"):
        said = replace(wording(literal.key), units=(literal.unit,))  # 'duration (min)'
        return Meaning(literal.key, Rank.SURE, said, True)
    if meant:
        return replace(meant, literal=meant.key == literal.key)
    bracketed = re.search(r"[(\[](.*)", text, re.DOTALL)
    if not bracketed or (said.units and not wording(bracketed[0]).words):
        return Meaning(literal.key, Rank.LIKELY if said.units else Rank.SURE, said, True)
    if wording(bracketed[0]).words & _QUALIFIERS and shape_of(model).slots[literal.key].numeric:
        return Meaning(literal.key, Rank.DOUBTFUL, said)
    return Meaning(
        literal.key, Rank.LOOSE, replace(said, units=said.units or (literal.unit,) * bool(literal.unit)), True
    )


def _qualifies(text: str, model: type[Model]) -> bool:
    words = wording(text).words - OF_A_TITLE
    if len(words) <= _LONGEST_GROUP and words & {"ground", "total", "accumulated"}:
        return True
    return bool(words & _QUALIFIERS) and words <= known_words(model)


def changes_meaning(text: str, heading: str, model: type[Model]) -> bool:
    """Whether a cell above a heading is too likely a part of it to be passed over as a title."""
    words, beneath = wording(text).words, meaning((heading,), model)
    if beneath and beneath.literal:
        named = _by_words(Wording(words - _QUALIFIERS), model) if words - _QUALIFIERS else None
        if words == {_MAKES_NO_OTHER.get(beneath.key)} or (named and named.key != beneath.key and "total" in words):
            return False  # 'Total flows' says nothing of a head
    return bool(words & (_QUALIFIERS - OF_A_TITLE - _PLACES)) and words <= known_words(model) - {"road"}


@lru_cache(maxsize=4096)
def meaning(lines: tuple[str, ...], model: type[Model]) -> Meaning | None:
    """`lines` are the cells of one heading, from the top down."""
    found = _of_lines(lines, model)
    if found and found.rank == Rank.LOOSE and shape_of(model).slots[found.key].has_unit:
        units = (line for line in lines if wording(line).units)
        if any(_SCALED.search(line) for line in units):
            return replace(found, rank=Rank.DOUBTFUL)
    return found


def _of_lines(lines: tuple[str, ...], model: type[Model]) -> Meaning | None:
    if len(lines) < 2:
        return _of_one_line(lines[0], model) if lines else None
    whole, worded = joined(lines), [line for line in lines if wording(line).words]
    if found := _by_words(whole, model):
        literal = len(worded) == 1 and (alone := _of_one_line(worded[0], model)) and alone.literal
        return replace(found, literal=bool(literal))
    # A line such as 'Design data' can be passed over, but not one such as 'Ground'.
    for size in range(len(worded), 0, -1):
        for start in range(len(worded) - size, -1, -1):
            if (found := _of_part(worded[start : start + size], whole, model)) is None:
                continue
            passed = [*worded[:start], *worded[start + size :]]
            if any(_qualifies(line, model) for line in passed) and shape_of(model).slots[found.key].numeric:
                return Meaning(found.key, Rank.DOUBTFUL, whole)
            return replace(found, rank=min(found.rank, Rank.LOOSE)) if passed else found
    return None


def _of_part(lines: Sequence[str], whole: Wording, model: type[Model]) -> Meaning | None:
    said = replace(whole, words=joined(lines).words)
    alone = _of_one_line(lines[0], model) if len(lines) == 1 else None
    if alone and alone.literal:
        if whole.units and not shape_of(model).slots[alone.key].has_unit:
            return replace(alone, wording=replace(said, units=())) if alone.key != "pipe" else None
        return replace(alone, wording=replace(said, units=whole.units or alone.wording.units))
    return _by_words(said, model) or (alone if alone and alone.rank == Rank.DOUBTFUL else None)
