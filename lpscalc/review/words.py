"""The words, numbers and verdicts that pages print, in reading order and apart from their layout."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from lpscalc.core import digits, units
from lpscalc.core.blocks import BADGES
from lpscalc.core.kinds import SHOWN_UNITS
from lpscalc.core.marks import plain
from lpscalc.review.page import Glyph, Page, is_tick, labels

_WORD = re.compile(
    r"""(?P<station>\d+\+\d{2,3}(?:\.\d+)?)
    | (?P<reference>\d+(?:-\d+)+(?![\d/.,]\d) | \d+\.\d+(?:\.\w+)+)
    | (?P<number>−?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+)(?:\.\d+)?)
    | [^\W\d](?:[\w/·]|[-.](?=\d))* | [=<>≤≥+−⋅×÷%°]""",
    re.VERBOSE,
)
_SYNONYMS = {"least": "minimum", "greatest": "maximum", "fewest": "minimum", "most": "maximum", "bore": "diameter"}
_VERDICTS = {badge.split()[-1]: status for status, badge in BADGES.items()}
_POINTS_AT = {"section", "sections", "sheet", "sheets", "appendix", "page", "step", "para", "confirm"}
_COUNTED = {
    "fail",
    "fails",
    "need",
    "needs",
    "pass",
    "passes",
    "is",
    "are",
    "not",
    "checked",
    "applied",
    "noted",
    "exempt",
}
_WORKING_UNITS = {"ft3/d", "m3/s", "m3/min", "m3/h", "m3/d"}  # that a line may be converted to
_SAME_LINE = 4  # points


@cache
def printed_units() -> dict[str, str]:
    """Each unit that prints as one word, or as 'per' and one word, by what it prints."""
    names = SHOWN_UNITS | _WORKING_UNITS
    return {
        units.printed(name): name for name in sorted(names) if _WORD.fullmatch(units.printed(name).removeprefix("per "))
    }


@cache
def _dimension(unit: str) -> str:
    return str(units.unit(unit).dimensionality) if unit else ""


@dataclass(eq=False)
class Word:
    text: str
    key: str
    """What it is matched by, whatever a release calls it, converts it to or rounds it to. A unit has none."""
    page: int
    left: float
    right: float
    baseline: float
    value: float | None = None
    unit: str = ""
    verdict: str = ""
    bold: bool = False

    @property
    def rounding(self) -> float:
        """Half a unit in the last place."""
        return 0.5 * 10.0 ** -len(self.text.partition(".")[2])

    @property
    def measures(self) -> str:
        return _dimension(self.unit)

    def beside(self, other: "Word") -> bool:
        return self.page == other.page and abs(self.baseline - other.baseline) < _SAME_LINE

    def point_elsewhere(self) -> None:
        """It numbers a section or an equation, which another layout may number otherwise."""
        self.key, self.value = "#", None


def words_of(page: Page, left_out: Sequence[Glyph] = ()) -> list[Word]:
    """Without the title block, the footer, the lines of the contents and the marks on a figure's axes."""
    ticks = (label for figure in page.figures for label in labels(figure) if is_tick(label))
    skipped = {glyph.index for label in (*ticks, left_out) for glyph in label}
    glyphs = [g for g in page.glyphs if g.index not in skipped and g.within(page.body)]
    listed = {round(glyph.baseline) for glyph in page.find(r"\.{6,}")}
    if len(listed) > 2:
        first, last = max(listed) + 14, min(listed) - 14
        glyphs = [glyph for glyph in glyphs if not last < glyph.baseline < first]
    return _read(glyphs, page.number)


def words_in(cells: Iterable[str]) -> list[Word]:
    """Those of a table's cells, as if each had a line of its own."""
    glyphs = [
        Glyph(char, 2.0 * at, 0, 2.0 * at + 2, 0, -10.0 * line, at, "")
        for line, cell in enumerate(cells)
        for at, char in enumerate(plain(cell).replace("_", " "))
        if not char.isspace()
    ]
    return _read(glyphs, 0)


def _read(glyphs: Sequence[Glyph], page: int) -> list[Word]:
    words = [word for run in _runs(glyphs) for word in _words_in(run, page)]
    words = list(_without_unit_factors(words))
    _find_subscripts(words)
    _find_references(words)
    for word, after, then in zip(words, words[1:], [*words[2:], *words[:1]], strict=False):
        if word.value is not None and after.beside(word) and abs(after.left - word.right) < 4:
            named = [after, then] if after.text == "per" else [after]
            if unit := printed_units().get(" ".join(each.text for each in named)):
                word.unit, word.key = unit, f"{units.to_si(word.value, unit):.3g}"
                for each in named:
                    each.key = ""
    return words


def _runs(glyphs: Sequence[Glyph]) -> Iterator[list[Glyph]]:
    """Characters with no space between them, on one level."""
    run: list[Glyph] = []
    for glyph in glyphs:
        if run and (abs(glyph.baseline - run[-1].baseline) > 0.5 or glyph.gap_to(run[-1]) > 1.2):
            yield run
            run = []
        run.append(glyph)
    yield run


def _upright(char: str) -> str:
    """An italic letter of an equation, as the letter."""
    return unicodedata.normalize("NFKC", char)[0] if ord(char) > 0xFFFF or char == "ℎ" else char


def _words_in(run: Sequence[Glyph], page: int) -> Iterator[Word]:
    for match in _WORD.finditer("".join(_upright(glyph.char) for glyph in run)):
        text, first, last = match[0], run[match.start()], run[match.end() - 1]
        word = Word(text, _SYNONYMS.get(text.lower(), text.lower()), page, first.left, last.right, first.baseline)
        if match["number"] or match["station"]:
            word.value = digits.number(text.replace("+", ""))
            word.key = f"{word.value:.3g}"
        elif match["reference"] and "-" in text:
            word.point_elsewhere()
        word.verdict, word.bold = _VERDICTS.get(text, ""), "Bold" in first.font
        yield word


def _without_unit_factors(words: list[Word]) -> Iterator[Word]:
    """They are no results, and each release converts its units in its own way."""
    note = None
    for before, word, after in zip([None, *words], words, [*words[1:], None], strict=False):
        if after and (word.text, after.text) == ("Unit", "factor"):
            note = word
        sign = word.text in "×÷" and after and after.value is not None
        factor = before and before.text in "×÷" and word.value is not None
        if not (sign or factor or (note and note.beside(word))):
            yield word


def _find_subscripts(words: list[Word]) -> None:
    """The 2 of a symbol is no number."""
    level = None
    for at, (before, word) in enumerate(pairwise(words)):
        letters = (each for each in words[max(at - 1, 0) : at + 1] if each.text.isalpha())  # a power may come between
        hangs = any(abs(word.left - each.right) < 2.5 and 0.5 < each.baseline - word.baseline < 4.5 for each in letters)
        goes_on = word.baseline == level and word.left - before.right < 4
        level = word.baseline if hangs or goes_on else None
        if level is not None:
            word.value = None


def _find_references(words: list[Word]) -> None:
    """Numbers that follow 'Section', stand in a column of that name, begin a heading, or count sheets or checks."""
    columns: list[Word] = []
    for at, word in enumerate(words):
        before, after = words[max(at - 1, 0)], words[min(at + 1, len(words) - 1)]
        if word.text == "Section":
            columns.append(word)
        elif word.value is not None and word.value < 10_000:
            follows = before.key in _POINTS_AT or (before.key == "of" and words[at - 3].key == "sheet")
            counts = "." not in word.text and after.text in _COUNTED
            under = "." not in word.text and any(c.left - 4 < word.left and word.right < c.right + 4 for c in columns)
            if follows or under or counts or (word.bold and (before is word or not before.beside(word))):
                word.point_elsewhere()


def squashed(text: str) -> str:
    """Letters, digits and comparisons alone, so that line breaks and subscripts do not matter."""
    return re.sub(r"[^\w<>≤≥=−]|_", "", text)
