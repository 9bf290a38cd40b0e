"""One page of a PDF: its characters and where they stand, and its ink."""

import ctypes
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, pairwise
from typing import Any

import numpy as np
import pypdfium2
from PIL.Image import Image
from pypdfium2 import raw

from lpscalc.pipeline.page_text import text_of

Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in points."""

SCALE = 1.5  # pixels to a point
SHEET_LABEL = re.compile(r"Sheet (\d{1,6}) of (\d{1,6})")
FOOTER = re.compile(r"lpscalc (\d\S*) · Inputs (\S{14})")
FIGURE_FONT = "DejaVuSans"
_WORD_SPACE = 4  # points, in a figure
_MARGIN = 0.2  # the share of a page's height within which a title block or footer stands


@dataclass(frozen=True)
class Glyph:
    char: str
    left: float
    bottom: float
    right: float
    top: float
    baseline: float = field(compare=False)
    index: int = field(compare=False)  # among the page's characters, spaces included
    font: str = field(compare=False)

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def touches(self, other: "Glyph") -> bool:
        """On the same line, in type of about the same size, and over it or right beside it."""
        alike = 0.6 < self.height / (other.height or 1) < 1.7 and abs(self.bottom - other.bottom) < 0.4 * other.height
        reach = 0.25 * other.height
        return alike and self.left < other.right + reach and other.left < self.right + reach

    def gap_to(self, other: "Glyph") -> float:
        return max(self.left - other.right, other.left - self.right, self.bottom - other.top, other.bottom - self.top)

    def within(self, box: Box) -> bool:
        return box[0] < (self.left + self.right) / 2 < box[2] and box[1] < self.baseline + 2 < box[3]


class Page:
    def __init__(self, page: Any, number: int = 0) -> None:
        self.pdf, self.number = page, number
        self._text = page.get_textpage()
        self.text = text_of(self._text)

    @cached_property
    def glyphs(self) -> list[Glyph]:
        text, glyphs = self._text.raw, []
        font, x, y, box = ctypes.create_string_buffer(128), ctypes.c_double(), ctypes.c_double(), raw.FS_RECTF()
        for index, char in self._characters():
            raw.FPDFText_GetFontInfo(text, index, font, len(font), None)
            raw.FPDFText_GetCharOrigin(text, index, x, y)
            raw.FPDFText_GetLooseCharBox(text, index, box)
            name = font.value.decode("latin-1")
            glyphs.append(Glyph(char, box.left, box.bottom, box.right, box.top, y.value, index, name))
        return glyphs

    def _characters(self) -> Iterator[tuple[int, str]]:
        """A mathematical letter comes in two halves, and a hyphen that ends a line as a mark."""
        text, first_half = self._text.raw, 0
        for index in range(self._text.count_chars()):
            code = raw.FPDFText_GetUnicode(text, index)
            if 0xD800 <= code < 0xDC00:
                first_half = code
                continue
            if 0xDC00 <= code < 0xE000:
                code = 0x10000 + (first_half & 0x3FF) * 0x400 + (code & 0x3FF)
            char = "-" if code in (2, 0xFFFE) else chr(min(code, 0x10FFFF))
            if is_inked(char):
                yield index, char

    @cached_property
    def figures(self) -> list[list[Glyph]]:
        """The text of each figure. Elsewhere its font only stands in for a rare character."""
        runs = (list(run) for drawn, run in groupby(self.glyphs, lambda g: FIGURE_FONT in g.font) if drawn)
        return [run for run in runs if any(g.char.isascii() for g in run)]

    @cached_property
    def body(self) -> Box:
        """What lies between the title block and the footer."""
        _, bottom, _, top = self.frame
        margin = _MARGIN * (top - bottom)
        label, footer = self.find(r"Sheet\d+of\d"), self.find(r"lpscalc\d\S{0,30}?·Inputs")
        under = next((g.baseline - 12 for g in label if g.baseline > top - margin), np.inf)
        over = next((g.top for g in reversed(footer) if g.baseline < bottom + margin), -np.inf)
        return -np.inf, over, np.inf, under

    def find(self, pattern: str) -> list[Glyph]:
        """The first character of each match. The pattern sees no spaces."""
        return [self.glyphs[match.start()] for match in re.finditer(pattern, "".join(g.char for g in self.glyphs))]

    @cached_property
    def under_the_seal(self) -> set[Glyph]:
        """The caption of the box that is left for it."""
        caption = re.search(r"Engineer.sseal,signatureanddate", "".join(glyph.char for glyph in self.glyphs))
        return set(self.glyphs[caption.start() : caption.end()] if caption else ())

    def outline(self, glyph: Glyph) -> Box:
        """The box of its ink alone."""
        box: Box = self._text.get_charbox(glyph.index)
        return box

    @cached_property
    def shown(self) -> Box:
        """The part of the page that a viewer shows."""
        box: Box = self.pdf.get_bbox()
        return box

    @cached_property
    def frame(self) -> Box:
        box: Box = self.pdf.get_mediabox()
        return box

    def ink(self, frame: Box, *, annotations: bool = False) -> Any:
        """That part of the page in shades of gray, from 0 for black."""
        return np.array(self.picture(frame, SCALE, annotations=annotations), dtype=np.int16)

    def picture(self, frame: Box, scale: float, *, annotations: bool = False) -> Image:
        media, crop, rotation = self.pdf.get_mediabox(), self.pdf.get_cropbox(), self.pdf.get_rotation()
        _ = self.shown, self.frame, self.body  # read before they are changed
        self.pdf.set_rotation(0)
        self.pdf.set_mediabox(*frame)
        self.pdf.set_cropbox(*frame)
        picture: Image = self.pdf.render(scale, draw_annots=annotations, grayscale=True).to_pil().convert("L")
        self.pdf.set_mediabox(*media)  # a later check may read the same page
        self.pdf.set_cropbox(*crop)
        self.pdf.set_rotation(rotation)
        return picture

    def ink_without_text(self, *, annotations: bool) -> Any:
        texts = list(self.pdf.get_objects([raw.FPDF_PAGEOBJ_TEXT]))
        for each in texts:
            raw.FPDFPageObj_SetIsActive(each, False)
        try:
            return self.ink(self.frame, annotations=annotations)
        finally:
            for each in texts:
                raw.FPDFPageObj_SetIsActive(each, True)


def pages_of(document: pypdfium2.PdfDocument) -> Iterator[Page]:
    return (Page(document[index], index + 1) for index in range(len(document)))


def labels(figure: Sequence[Glyph]) -> list[list[Glyph]]:
    """A figure's text, label by label. One may run up the page."""
    found: list[list[Glyph]] = []
    for before, glyph in zip([None, *figure], figure, strict=False):
        if before is None or glyph.gap_to(before) > _WORD_SPACE:
            found.append([])
        found[-1].append(glyph)
    return found


def is_tick(label: Sequence[Glyph]) -> bool:
    return re.fullmatch(r"[\W\d]*(e−?\d+)?", "".join(glyph.char for glyph in label)) is not None


def is_inked(char: str) -> bool:
    return char.isprintable() and not char.isspace()


def pixels(box: Box, frame: Box) -> tuple[slice, slice]:
    """The rows and columns of a box, in the ink of a frame."""
    rows = (max(round((frame[3] - edge) * SCALE), 0) for edge in (box[3], box[1]))
    columns = (max(round((edge - frame[0]) * SCALE), 0) for edge in (box[0], box[2]))
    return slice(*rows), slice(*columns)


def spelled(glyphs: Sequence[Glyph]) -> str:
    gaps = (glyph.index != before.index + 1 + (ord(glyph.char) > 0xFFFF) for before, glyph in pairwise(glyphs))
    return "".join(glyph.char + " " * gap for glyph, gap in zip(glyphs, [*gaps, False], strict=False))


def line_at(glyphs: Sequence[Glyph], at: Glyph) -> str:
    return spelled([g for g in glyphs if abs(g.baseline - at.baseline) < 4 and abs(g.left - at.left) < 110])
