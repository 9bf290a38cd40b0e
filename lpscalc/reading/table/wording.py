"""A heading taken apart: its words in one spelling, its unit and its datum."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from lpscalc.core import limits
from lpscalc.core.problems import Unreadable
from lpscalc.reading.quantities import dimension_of, read_rate
from lpscalc.reading.spellings import DIMENSIONS, fold, plain

_PHRASES = [
    (re.compile(pattern), f" {words} ")
    for pattern, words in (
        (r"\bu[/.] ?s\b|\bup[ -]stream", "upstream"),
        (r"\b(?:d[/.] ?s\b|down[ -]stream)", "downstream"),
        (r"\bi[./] ?d\b", "inside diameter"),
        (r"\bo[./]? ?d\b", "outside diameter"),
        (r"\bc[/.] ?l\b|\bcent(?:er|re)[ -]line|℄", "centerline"),
        (r"\bf[/.] ?l\b|\bflow[ -]line", "invert"),
        (r"\bp\. ?f\b", "pf"),
        (r"\bm\. ?h\b", "manhole"),
        (r"\be\. ?g\b", "eg"),
        (r"\bg\. ?l\b", "ground"),
        (r"\bh\. ?p\.", "high point"),
        (r"\bf\. ?g\b", "fg"),
        (r"\b(?:d\. ?)?f\. ?u\b", "fu"),
        (r"\bf\. ?f\b(?:\. ?e\b)?", "ffe"),
        (r"\b(?:see )?note \d\b", ""),
        (r"\bi\. ?[el]\b", "invert"),
        (r"\bt\. ?d\. ?h\b", "tdh"),
        (r"\bhazen(?:[ &-]+williams?)?|\bh[ .-]?w\b", "hazen"),
        (r"\bsub[ -]total", "subtotal"),
        (r"\by(?:es)?/no?\b|'[sd]\b|'|\(s\)", ""),
        (r"[ø⌀φ]", "diameter"),
        (r"[σ∑]", "total"),
        # 'No. of pumps' counts them, and 'Pump No.' names one.
        (r"(?:\b(?:no|nos|nr|num|number)\b\.?|#)(?= *[a-z])", "count"),
        (r"#", "number"),
        (r"/", "per"),
    )
]
_SPELLINGS = {
    "accumulated": "acc accum accumulative cum cumul cumulative",
    "average": "av ave avg mean",
    "basement": "bsmt",
    "centerline": "cl centreline",
    "coefficient": "coef coeff",
    "count": "qty quantity quan quant",
    "daily": "day",
    "description": "desc descr",
    "diameter": "dia diam",
    "downstream": "ds dn dwn dnstream down lower",
    "efficiency": "eff effy effic η eta",
    "elevation": "el elev elv level lvl rl",
    "equivalent": "eq equiv",
    "existing": "ex exist extg exg",
    "finished": "fin finish",
    "ground": "gnd grd grnd gl surface terrain",
    "inside": "inner internal int",
    "invert": "inv ie il flowline fl",
    "length": "len lgth lth",
    "manhole": "mh smh ssmh structure struct str node",
    "material": "mat matl",
    "maximum": "max highest",
    "minimum": "min lowest",
    "nominal": "nom",
    "number": "no nos nr num",
    "peaking": "peak",
    "population": "pop",
    "proposed": "prop",
    "point": "pt",
    "required": "req reqd",
    "simultaneous": "sim simult simultaneously",
    "station": "sta stn stationing chainage ch",
    "total": "tot",
    "upstream": "us upper",
    "operation": "op ops operating",
    "horizontal": "horiz",
    "thickness": "thk",
}
_SPELT = {short: word for word, shorts in _SPELLINGS.items() for short in shorts.split()}
_FILLER = {"of", "the", "this", "for", "each", "ea", "data", "value", "and", "on", "a", "info", "information"}
_WHOLE = {*_SPELT, *_SPELLINGS, *_FILLER}  # never plurals

_DATUM = re.compile(
    r"(?:\babove )?\b(?:(navd|ngvd|cgvd|igld|nzvd|egm)[ -]?'?(\d{2,4})?|(a?msl|asl|ahd|aod|odn|nap|datum|geodetic))\b",
    re.I,
)
_OF_WATER = re.compile(r"\b(ft\.?|feet|m|met(?:er|re)s) ?(?:(?:of )?(?:water|h2o|w\.?[cg]\b\.?)|of head)", re.I)
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
# 'Manning n' is not in newtons, nor 'Hazen-Williams C' in degrees.
_NOT_IN_HEADINGS = {"force", "temperature", "time", "money", "frequency", "rotation"}
_SYMBOLS = {"H", "L", "l", "W", "w"}


@dataclass(frozen=True)
class Wording:
    words: frozenset[str] = frozenset()
    units: tuple[str, ...] = ()  # more than one is a conflict
    datum: str = ""
    each: bool = False  # it says that the figure is for one of the row's count

    def __or__(self, other: "Wording") -> "Wording":
        """The two lines of one heading."""
        units = {unit_name(unit): unit for unit in (*self.units, *other.units)}
        return Wording(
            self.words | other.words, tuple(units.values()), self.datum or other.datum, self.each or other.each
        )

    @property
    def unit(self) -> str:
        return self.units[0] if self.units else ""


def joined(lines: Iterable[str]) -> Wording:
    whole = Wording()
    for said in map(wording, lines):
        if "number" in whole.words and said.words:  # 'No.' over 'of pumps'
            whole = replace(whole, words=whole.words - {"number"} | {"count"})
        whole |= said
    return whole


def words_of(text: str) -> frozenset[str]:
    text = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|_", " ", text).casefold()
    for pattern, words in _PHRASES:
        text = pattern.sub(words, text)
    found = re.findall(r"\w+", text)
    if len(found) > 1 and "in" in found[:-1]:  # 'pumps in zone', but not 'invert in'
        found.remove("in")
    singular = (word if word in _WHOLE else re.sub(r"(?<=\w\w[^s])s$", "", word) for word in found)
    return frozenset(_SPELT.get(word, word) for word in singular) - _FILLER


@lru_cache(maxsize=4096)
def unit_kind(spelling: str) -> str | None:
    """The dimension of a heading's unit, or 'rate' for a flow for each one counted."""
    if spelling in _SYMBOLS or not spelling:
        return None
    if dimension := dimension_of(spelling):
        return dimension if dimension not in _NOT_IN_HEADINGS or re.match("h(ou)?r|minute", spelling, re.I) else None
    with suppress(Unreadable):
        if not spelling[0].isdigit():
            read_rate(f"1 {spelling}")
            return "rate"
    return None


def unit_name(spelling: str) -> str:
    """One name for 'ft', 'FT.' and 'feet'."""
    dimension = dimension_of(spelling)
    return DIMENSIONS[dimension].spellings[fold(spelling)] if dimension else fold(spelling)


@lru_cache(maxsize=4096)
def wording(text: str) -> Wording:
    text = plain(text[: limits.VALUE_CHARACTERS]).rstrip("*†‡: ")
    found = _DATUM.search(text)
    datum = (found[1] or "").upper() if found else ""
    text = _OF_WATER.sub(r"\1", _DATUM.sub("", re.sub(r"\bm(AHD|AOD|ASL)\b", r"m \1", text)))
    text, each = re.subn(r"(?i)[ ,]*\b(?:each|ea)\b\.?(?=[ )]*(?:$|[(\[]))", "", text)
    units: list[str] = []

    def bracketed(match: re.Match[str]) -> str:
        inner = match[1].strip(" ,;-")
        if inner == "s" or (re.fullmatch(r"\d?|[A-Za-z]", inner) and not unit_kind(inner) and inner not in "nNcCkK"):
            return " "  # a plural, a symbol or a footnote's number
        parts = [inner] if unit_kind(inner) else [part.strip() for part in inner.split(",")]
        return " ".join(["", *(_without_unit(part, units) for part in parts), ""])

    rest = _BRACKETS.sub(bracketed, text).strip(" ,;-")
    if not units:
        rest = _without_unit(rest, units)
    if not units and re.search(r"(?i)\bbhp\b", rest):
        units.append("hp")
    return Wording(words_of(rest)) | Wording(units=tuple(units), datum=datum, each=bool(each))


def _without_unit(text: str, units: list[str]) -> str:
    """Moves a unit at the end of the text to `units`: 'Head, ft', 'Head in feet' or 'GPM' alone."""
    for start in [0, *(gap.end() for gap in re.finditer(r"[\s,_-]+", text))]:
        before, unit = text[:start], text[start:]
        if not unit_kind(unit):
            continue
        if unit.casefold() == "in" and before.endswith(" ") and not re.search(r"(?i)dia|size|wall|i\.?d|,", before):
            break
        units.append(unit)
        return re.sub(r"(?i)(?:^| )in[\s,_-]+$", "", before)
    # 'GPD per pump' and 'Feet of pipe' lead with their unit.
    if (match := re.fullmatch(r"(?i)(\S+) ((?:of|per) .*)", text)) and unit_kind(match[1]) == "length":
        units.append(match[1])
        return f"length {match[2]}"
    return text
