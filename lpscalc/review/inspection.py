"""Opens a received PDF beside the recomputed one, and chooses how their pages can be compared."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import pypdfium2

from lpscalc.core.appendix import opened_pdf
from lpscalc.core.problems import Unreadable, listed, quoted
from lpscalc.pipeline.calculation import Calculation
from lpscalc.pipeline.record import Received
from lpscalc.review import hidden, release_0_1
from lpscalc.review.appendices import check_appendices
from lpscalc.review.corrections import release_order
from lpscalc.review.findings import PageFindings, on_page
from lpscalc.review.other_release import Evidence, compare_other_release
from lpscalc.review.pages import compare_pages
from lpscalc.review.sheets import check_order, find_sheets
from lpscalc.review.written import compare_with_written
from lpscalc.version import __version__

_FIRST_TO_CARRY_ITS_TEXT = (0, 2, 0)


@contextmanager
def inspected(received: Received, calculation: Calculation, expected: bytes) -> Iterator["Inspection"]:
    try:
        with opened_pdf(received.pdf) as theirs, pypdfium2.PdfDocument(expected) as ours:
            yield Inspection(received, calculation, theirs, ours, received.pdf == expected)
    except pypdfium2.PdfiumError:
        raise Unreadable("the PDF's pages are damaged", "Ask for the PDF as lpscalc wrote it.") from None


class Inspection:
    def __init__(self, received: Received, calculation: Calculation, theirs: Any, ours: Any, same_bytes: bool) -> None:
        self.same_bytes = same_bytes
        self.received, self.calculation, self.ours = received, calculation, ours
        self.sheets = find_sheets(theirs, {received.record.fingerprint, calculation.results.fingerprint})
        self.made_with = received.record.versions.get("lpscalc", "")
        # Naming another release in the record alone must not win the looser comparison.
        self.same_release = __version__ in {self.made_with, *self.sheets.versions}

    def findings(self, moved: frozenset[str]) -> PageFindings:
        """`moved` has the ids whose attached result is not the recomputed one."""
        found, sheets, written = PageFindings(), self.sheets, self.received.pages
        if self.same_release:
            if not self.same_bytes:  # comparing each character of a thousand sheets takes minutes
                self._compare_redrawn(compare_pages(sheets, self.ours, found), found)
        elif sheets.numbers:
            if sheets.versions != {self.made_with}:
                named = listed(map(quoted, sorted(sheets.versions)))
                found.others.append(f"Its pages name lpscalc {named}, and its record {quoted(self.made_with)}.")
            if not written and self.made_with != release_0_1.VERSION:
                found.others.append("The text of its pages, which every release after 0.1.0 attaches, is missing.")
            compare_other_release(sheets, self.ours, self._evidence(moved), found)
        if not self.same_bytes:
            check_appendices(sheets, self.ours, found, same_layout=self.same_release)
        annotated = [
            page.number for _, page in sheets if hidden.check_annotations(page, sheets.name(page.number), found)
        ]
        hidden.note_annotations(annotated, found)
        check_order(sheets, len(self.ours) if self.same_release else len(written) or sheets.total, found)
        return found

    def _compare_redrawn(self, pages: list[int], found: PageFindings) -> None:
        """The axes of a figure that was drawn otherwise must at least be as they were written."""
        for sheet, page in self.sheets if pages else ():
            if page.number in pages and sheet <= len(self.received.pages):
                _, changes = compare_with_written(page, self.received.pages[sheet - 1])
                found.edits += on_page(self.sheets.name(page.number), [change for change, _ in changes])

    def _evidence(self, moved: frozenset[str]) -> Evidence:
        written = self.received.pages
        earlier = _FIRST_TO_CARRY_ITS_TEXT <= release_order(self.made_with) < release_order(__version__)
        blocks = [block for sheet in self.calculation.sheets for block in sheet.blocks]
        return Evidence(
            self.received.results, self.calculation.results, moved, blocks, written, earlier and bool(written)
        )
