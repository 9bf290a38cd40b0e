"""Which rows are data. Every other row is named in a warning."""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from lpscalc.core.problems import quoted
from lpscalc.reading.cells import Broken, Row, letter, within
from lpscalc.reading.model import Model, shape_of
from lpscalc.reading.table.headings import vocabulary_of
from lpscalc.reading.table.layout import Layout
from lpscalc.reading.table.options import Options
from lpscalc.reading.table.pages import Pages
from lpscalc.reading.table.report import Report
from lpscalc.reading.table.totals import Finding, Totals
from lpscalc.reading.table.values import Column, is_dash, is_ditto, is_figure, without_footnote

_NOTE = re.compile(
    r"[*†‡#¹²³⁴-⁹]|\(?[0-9a-z]\)\s*[^\W\d]|[0-9]\.\s+[^\W\d]|(?:foot)?notes?\b|n\.?b\b|[^:]{1,40}:$|page \d"
    r"|(?:source|ref|reference|basis|date|by|assumption|legend|remark|datum)s?\.?:"
    r"|(?:see|per|from|based on|prepared|checked|printed|continued|end of)\b",
    re.I,
)
_CALLED_OUT = re.compile(
    r"(?i)\b(?:design|duty|operating|required|system|high|low)\W+(?:point|condition|flow)|^(?:design|duty|max|min)\b"
)
_SENTENCE = 5  # words
_KEEP = "To read it, list it in 'keep_rows'."
_SKIP = "To leave it out, list it in 'skip_rows'."
_MESSAGES: dict[object, tuple[str, str, str]] = {
    Finding.TOTAL: ("is skipped as a total", "are skipped as totals", _KEEP),
    Finding.STALE: (
        "is skipped as a total, though it is not the sum of the rows",
        "are skipped as totals, though they are not sums of the rows",
        "Check that no row is missing.",
    ),
    Finding.WORKED: (
        "is skipped as a figure worked from the rest",
        "are skipped as figures worked from the rest",
        _KEEP,
    ),
    Finding.LIKE_TOTAL: (
        "looks like a total, but is read",
        "look like totals, but are read",
        "List a total in 'skip_rows', and a real row in 'keep_rows'.",
    ),
    Finding.BELOW_TOTAL: ("is below the last total, and is read", "are below the last total, and are read", _SKIP),
    "note": ("is skipped as a note or a title", "are skipped as notes or titles", _KEEP),
    "headings": ("repeats the headings", "repeat the headings", "If another table starts there, give a 'range'."),
    "margin": ("is skipped as part of a page break", "are skipped as parts of page breaks", _KEEP),
    "nought": ("is skipped, since its count is zero", "are skipped, since their count is zero", "Check the count."),
    "uncounted": ("has no count, and is taken as one", "have no count, and are taken as one each", "Fill it in."),
    "called out": ("is skipped as a point noted under the table", "are skipped as points noted under the table", _KEEP),
    "hidden": ("is hidden, and is read", "are hidden, and are read", _SKIP),
    "struck": ("is struck out (strikethrough), and is read", "are struck out (strikethrough), and are read", _SKIP),
    "ditto": ("has a ditto mark, read as the value above", "have ditto marks, read as the value above", "Check it."),
    "merged": (
        "repeats a quantity from a merged cell, so it counts again",
        "repeat a quantity from a merged cell, so it counts in each",
        "If it is for the rows together, unmerge it and divide it.",
    ),
    "marked": ("has a footnote's mark, which is dropped", "have footnotes' marks, which are dropped", "Read the note."),
}


def _is_value(cell: str) -> bool:
    return is_ditto(cell) or isinstance(cell, Broken) or (is_figure(cell) and not _NOTE.match(cell))


class Sifter:
    def __init__(
        self, layout: Layout, columns: dict[str, Column], model: type[Model], options: Options, report: Report
    ):
        self.layout, self.columns, self.report = layout, columns, report
        self.shape, self.vocabulary = shape_of(model), vocabulary_of(model)
        self._kept = within(options.keep_rows)
        self._numeric = [column.at for column in columns.values() if column.slot.numeric]
        self._needed = [column.at for key, column in columns.items() if key in self.shape.required]
        self._used = {column.at for column in columns.values()}
        self._pages = Pages(layout, columns, model)
        self._extended = [
            at for at, each in layout.headings.items() if each.meaning and "total" in each.meaning.wording.words
        ]
        self._noted: dict[object, list[str]] = defaultdict(list)

    def sift(self, rows: Sequence[Row]) -> list[Row]:
        for row in rows:
            self._check_split(row)
        rows = self._without_notes(self._without_callouts(rows) if self.vocabulary.series else rows)
        totals = Totals(rows, self.columns, self.vocabulary.adds_up, set(self.shape.required))
        data: list[Row] = []
        for index, row in enumerate(rows):
            finding = Finding.DATA if self._kept(row.line) else totals.judge(index)
            if finding == Finding.UNCLEAR:
                fix = f"Add 'skip_rows: [{row.line}]' if it is a total, or 'keep_rows: [{row.line}]' if it is not."
                self.report.refuse(row.line, f"row {self._named(row)} could be a total or a row of its own", fix)
            elif finding == Finding.AGAIN:
                fix = f"If they do, give one part as 'range'. If not, add 'skip_rows: [{row.line}]'."
                cause = f"row {self._named(row)} is the same total again, so the rows above it may repeat the others"
                self.report.refuse(row.line, cause, fix)
            elif finding != Finding.DATA:
                self._note(finding, row)
            if finding in (Finding.DATA, Finding.LIKE_TOTAL, Finding.BELOW_TOTAL):
                self._fill_dittos(row, data[-1] if data else None)
                totals.add(index, row)
                data.append(row)
        data = [row for row in data if not self._counts_nothing(row)]
        for row in data:
            self._note_doubts(row)
        for kind, named in self._noted.items():
            self.report.warn_of_rows(named, *_MESSAGES[kind])
        return data

    def _named(self, row: Row) -> str:
        place = f"{letter(row.line - 1)}, as the table runs across" if self.layout.across else str(row.line)
        label = next(iter(row.cells.values()))
        if is_figure(label) or is_ditto(label) or isinstance(label, Broken):
            return place
        return f"{place} ({quoted(label)})"

    def _note(self, kind: object, row: Row) -> None:
        self._noted[kind].append(self._named(row))

    def _check_split(self, row: Row) -> None:
        """Refuses a line of text that has not split as its headings did."""
        separator, headings = self.layout.grid.separator, self.layout.headings
        if not separator or not headings or self.layout.across:
            return
        last, width = max(headings), max(line.width for line in self.layout.block)
        beyond = [text for at, text in row.cells.items() if at > last]
        shifted = beyond and (any(map(is_figure, beyond)) or last not in self._numeric)
        grouped = separator == "," and any(
            re.fullmatch(r"[0-9]{1,3},[0-9]{3}(\.[0-9]+)?", f"{row.cells.get(at)},{(after := row.cells.get(at + 1))}")
            and (after == "000" or row.width > width)
            for at in self._numeric
        )
        has_figures = any(is_figure(row.cells.get(at, "")) for at in self._numeric)
        if grouped or (
            shifted and separator != "\t" and (has_figures or not _NOTE.match(next(iter(row.cells.values()))))
        ):
            fix = "Give every column a heading, and put a value that holds a comma in quotes."
            self.report.refuse(row.line, "the row has more cells than there are headings, or a number is split", fix)
        # A stray quotation mark, even in a column that is not used, swallows the rows after it.
        elif any(line.count(separator) >= last for cell in row.cells.values() for line in cell.split("\n")[1:]):
            self.report.refuse(
                row.line, "a cell runs on into the next row", "Close or remove its opening quotation mark."
            )

    def _has_values(self, row: Row) -> bool:
        cells = (row.cells[at] for at in self._numeric if at in row.cells and at not in row.from_above)
        return any(map(_is_value, cells))

    def _is_whole(self, row: Row) -> bool:
        return self._has_values(row) and not any(self._is_label(row, at) for at in self._needed)

    def _is_label(self, row: Row, at: int) -> bool:
        """Whether words stand where a number is needed."""
        cell = row.cells.get(at, "0")
        return at in self._numeric and not _is_value(cell)

    def _without_callouts(self, rows: Sequence[Row]) -> list[Row]:
        """A duty point or a high point, written out of order under a table that is in order, is no point of it."""
        points = [(index, along) for index, row in enumerate(rows) if (along := self._pages.along(row)) is not None]
        rising = next((n for n, (a, b) in enumerate(pairwise(points), 1) if b[1] <= a[1]), len(points))
        under = {index for index, _ in points[rising:]}

        def is_called_out(index: int) -> bool:
            title = () if self._has_values(rows[index - 1]) else rows[index - 1].cells.values()
            return any(map(_CALLED_OUT.search, (*rows[index].cells.values(), *title)))

        if rising < 3 or not all(map(is_called_out, under)):
            return list(rows)
        under = {index for index in under if not self._kept(rows[index].line)}
        for index in sorted(under):
            self._note("called out", rows[index])
        return [row for index, row in enumerate(rows) if index not in under]

    def _without_notes(self, rows: Sequence[Row]) -> list[Row]:
        last = max((row.line for row in rows if self._is_whole(row)), default=0)
        kept, previous, in_footer = [], self.layout.line, False
        if second := self._pages.second_table([row for row in rows if row.line <= last and not self._kept(row.line)]):
            fix = "Give the cells of one as 'range'. If they are one table, list the rows between in 'skip_rows'."
            self.report.refuse(second[0].line, f"a second table starts here, {second[1]}", fix)
            return [row for row in rows if row.line < second[0].line and self._is_whole(row)]
        margins = self._pages.margins(rows)
        for row in rows:
            first = next(iter(row.cells.values()))
            in_footer |= row.line > last > 0 and (row.line > previous + 1 or bool(_NOTE.match(first)))
            previous = row.line
            if self._kept(row.line):
                kept.append(row)
            elif self._pages.repeats_headings(row):
                self._note("headings", row)
            elif row.line in margins:
                self._note("margin", row)
            elif self._is_note(row, first, in_footer, row.line < last):
                self._note("note", row)
            else:
                kept.append(row)
        return kept

    def _is_note(self, row: Row, first: str, in_footer: bool, above_data: bool) -> bool:
        own = {at: text for at, text in row.cells.items() if at not in row.from_above}
        if not self._used & own.keys() or all(re.fullmatch(r"[-=_–—.* ]+", text) for text in own.values()):
            return True
        if self._has_values(row):
            return in_footer and any(self._is_label(row, at) for at in self._needed)
        if not self._numeric and not self.vocabulary.adds_up:  # a table of words
            return len(own) == 1 and not set(self._needed) <= own.keys() and bool(_NOTE.match(first))
        is_sentence = len(first.split()) >= _SENTENCE and (in_footer or not self.vocabulary.names_alone)
        if _NOTE.match(first) or is_sentence or (len(own) == 1 and row.from_left):
            return True
        # A name alone may be a whole row, and then only the model can judge it.
        return not self.vocabulary.names_alone and (
            in_footer or (len(own) == 1 and (above_data or self.vocabulary.series))
        )

    def _fill_dittos(self, row: Row, above: Row | None) -> None:
        dittos = [column for column in self.columns.values() if is_ditto(row.cells.get(column.at, ""))]
        for column in dittos:
            if above and column.at in above.cells:
                row.cells[column.at] = above.cells[column.at]
            else:
                cause = f"the ditto mark under {quoted(column.title)} has no value above it"
                self.report.refuse(row.line, cause, "Write the value.")
        if dittos:
            self._note("ditto", row)

    def _counts_nothing(self, row: Row) -> bool:
        if not self.vocabulary.counted or not (column := self.columns.get("count")):
            return False
        # A checklist leaves the count blank for what is not there, and its column of totals then shows zero.
        cell = row.cells.get(column.at) or next((row.cells[at] for at in self._extended if at in row.cells), "")
        if nothing := bool(is_dash(cell) or re.fullmatch(r"0([.,]0+)?", cell)):
            self._note("nought", row)
        elif column.at not in row.cells and column.title.casefold() != "count":
            self._note("uncounted", row)
        return nothing

    def _note_doubts(self, row: Row) -> None:
        added = {
            self.columns[key].at for key in self.vocabulary.adds_up if key in self.columns and key not in ("k", "units")
        }
        cells = [row.cells[at] for at in self._numeric if at in row.cells]
        doubts = {
            "hidden": row.hidden,
            "struck": row.struck & self._used,
            "merged": row.from_above & added,
            "marked": any(without_footnote(cell) != cell for cell in cells),
        }
        for kind in filter(doubts.get, doubts):
            self._note(kind, row)
