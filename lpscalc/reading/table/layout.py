"""Finds a table in a file: its worksheet, the lines of its headings, and the rows beneath."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from lpscalc.core.problems import Unreadable, listed, quoted
from lpscalc.reading.cells import Broken, Grid, Row, bounded, column_number, within
from lpscalc.reading.model import Model, shape_of
from lpscalc.reading.quantities import dimension_of
from lpscalc.reading.table.headings import Meaning, Rank, changes_meaning, known_words, meaning, vocabulary_of
from lpscalc.reading.table.options import Options
from lpscalc.reading.table.report import Report, rows_text, spoken
from lpscalc.reading.table.values import is_figure
from lpscalc.reading.table.wording import wording

_TITLE_ROWS = 40
_HEADING_LINES = 4
_NO_HEADING = re.compile(r"(?i)sep=|(?:table|figure|exhibit|appendix|attachment) +\w{1,3}\b")
_COLUMN_NUMBER = re.compile(r"(?:col(?:umn)?\.? ?\d+|[(\[]\d+[)\]].*)", re.I)


@dataclass(frozen=True)
class Heading:
    lines: tuple[str, ...]
    meaning: Meaning | None

    @property
    def title(self) -> str:
        return " ".join(" ".join(self.lines).split())

    def is_called(self, name: str) -> bool:
        """By the whole of it or by its last words, with or without its unit."""
        asked = wording(name)
        for text in (self.title, *(" ".join(self.lines[start:]) for start in range(1, len(self.lines)))):
            if text.casefold() == " ".join(name.casefold().split()):
                return True
            if asked.words and not asked.units and asked.words == wording(text).words:
                return True
        return False


@dataclass
class Layout:
    grid: Grid
    headings: dict[int, Heading]
    block: list[Row]  # the lines of the headings
    above: list[Row]
    body: Iterator[Row] = field(default_factory=lambda: iter(()))
    across: bool = False
    passed: list[Row] = field(default_factory=list)  # rows of words among or under a table that runs across
    titles: list[Row] = field(default_factory=list)  # rows above that could have been lines of the headings

    @property
    def line(self) -> int:
        return self.block[-1].line if self.block else 1


def is_letter(name: str) -> bool:
    return bool(re.fullmatch("[A-Z]{1,2}", name))


class _Search:
    def __init__(self, model: type[Model], options: Options) -> None:
        self.model, self.options, self.shape = model, options, shape_of(model)

    def keys(self, layout: Layout) -> dict[str, Rank]:
        found: dict[str, Rank] = {}
        for heading in layout.headings.values():
            if (meant := heading.meaning) and meant.rank > Rank.DOUBTFUL:
                found[meant.key] = max(meant.rank, found.get(meant.key, Rank.LOOSE))
        for key, name in self.options.columns.items():
            by_letter = is_letter(name) and column_number(name) in layout.headings
            if by_letter or any(heading.is_called(name) for heading in layout.headings.values()):
                found[key.key] = Rank.MAPPED
        return found

    def score(self, layout: Layout) -> tuple[bool, int]:
        keys = self.keys(layout)
        return self.shape.required <= keys.keys(), len(keys)

    def in_grid(self, grid: Grid) -> Layout | None:
        skipped = within(self.options.skip_rows)
        rows = (row for row in bounded(grid.rows, self.options.area) if not skipped(row.line))
        top = list(itertools.islice(rows, _TITLE_ROWS))
        upright = self._upright(grid, top)
        if vocabulary_of(self.model).series and not (upright and self.score(upright)[0] and _has_body(upright, top)):
            across = self._across(grid, top)
            if across and self.score(across)[0]:
                return across
        if upright:
            upright.body = itertools.chain(upright.body, rows)
        return upright

    def _upright(self, grid: Grid, top: list[Row]) -> Layout | None:
        layouts = [self._ending_at(grid, top, end) for end, row in enumerate(top) if self._may_head(row)]
        best = max(layouts, key=self.score, default=None)
        by_letters = {key.key for key, name in self.options.columns.items() if is_letter(name)}
        if top and by_letters and by_letters >= self.shape.required and _holds_values(top[0]) and not best:
            return Layout(grid, {}, [], [], iter(top))
        if best is None or not self.score(best)[1]:
            return None
        end = len(best.above) + len(best.block)
        while end < len(top) and self._continues(top[end], best):
            best.block.append(top[end])
            best.headings = self._headings(best.block)
            end += 1
        best.body = iter(top[end + (end < len(top) and _numbers_columns(top[end])) :])
        return best

    def _may_head(self, row: Row) -> bool:
        words = (text for text in row.cells.values() if not is_figure(text))
        return not _holds_values(row) or sum(meaning((text,), self.model) is not None for text in words) > 1

    def _ending_at(self, grid: Grid, top: list[Row], end: int) -> Layout:
        start = end
        while start and end - start < _HEADING_LINES - 1 and self._is_upper_line(top[start - 1], top[start]):
            start -= 1
        block = top[start : end + 1]
        layout = Layout(grid, self._headings(block), block, top[:start])
        if start < end and all(self._is_title(row, top[end]) for row in block[:-1]):
            alone = Layout(grid, self._headings(block[-1:]), block[-1:], top[:end], titles=block[:-1])
            if self.score(alone)[0] and _spoils(layout, alone):
                return alone
        return layout

    def _is_title(self, row: Row, headings: Row) -> bool:
        """Whether a line starts at the left with no heading, and has nothing such as 'Ground' or 'Total' further on."""
        first, heading = next(iter(headings.cells.items()))
        made = meaning((row.cells.get(first, ""), heading), self.model)
        if min(row.cells) > first or (first in row.cells and made and made.rank > Rank.LOOSE and made.literal):
            return False
        return not any(changes_meaning(text, headings.cells.get(at, ""), self.model) for at, text in row.cells.items())

    def _is_upper_line(self, row: Row, below: Row) -> bool:
        texts = list(row.cells.values())
        if below.line - row.line > 1 + max(text.count("\n") for text in texts) or _holds_values(row):
            return False
        if any(map(is_figure, texts)) or texts[0].endswith(":") or _NO_HEADING.match(texts[0]):
            return False
        ((first, text), *others), (left, *_) = row.cells.items(), below.cells
        if others or first > left:
            return True
        # One cell at the left is a title, unless it makes a heading of what is beneath it.
        spanned = [below.cells[at] for at in (first, *(row.from_left or ())) if at in below.cells]
        made = [(meaning((text, cell), self.model), meaning((cell,), self.model)) for cell in spanned]
        return not wording(text).words - known_words(self.model) and any(
            both and both.rank > Rank.LOOSE and (not alone or alone.key != both.key or wording(text).units)
            for both, alone in made
        )

    def _headings(self, block: list[Row]) -> dict[int, Heading]:
        headings: dict[int, Heading] = {}
        left: list[str] = []
        for at in sorted({at for row in block for at in row.cells}):
            own = [row.cells.get(at) or (row.from_left or {}).get(at, "") for row in block]
            own = ["" if isinstance(text, Broken) or _COLUMN_NUMBER.fullmatch(text) else text for text in own]
            heading = self._heading(own)
            # A CSV file keeps a merged heading in its first column alone.
            if at - 1 in headings and (first := next((n for n, text in enumerate(own) if text), 0)) and left[first]:
                spread = self._heading(left[:first] + own[first:])
                mine, theirs = heading.meaning, spread.meaning
                if (
                    theirs
                    and (theirs.rank > Rank.LOOSE or (not mine and theirs.wording.words & {"in", "out"}))
                    and (not mine or mine.rank < Rank.SURE or mine.key == theirs.key)
                ):
                    heading = spread
                own = left[:first] + own[first:]
            headings[at], left = heading, own
        return {at: heading for at, heading in headings.items() if heading.lines}

    def _heading(self, texts: list[str]) -> Heading:
        lines = tuple(dict.fromkeys(text for text in texts if text))
        # Beneath a heading, 'min' or 'h' is a unit.
        marked = tuple(
            re.sub(r"^\(?(h|min)\)?$", _hours_or_minutes, line) if n else line for n, line in enumerate(lines)
        )
        if len(lines) > 1 and "invert" in wording(lines[0]).words:  # and 'In' is no unit
            marked = tuple("invert in" if line.casefold() == "in" else line for line in marked)
        return Heading(lines, meaning(marked, self.model))

    def _continues(self, row: Row, layout: Layout) -> bool:
        """Whether a row is a further line of the headings, such as their units."""
        if any(map(is_figure, row.cells.values())) or len(layout.block) > _HEADING_LINES:
            return False
        meant = {at: each.meaning.key for at, each in layout.headings.items() if each.meaning}
        under_numbers = {
            at: text for at, text in row.cells.items() if at in meant and self.shape.slots[meant[at]].numeric
        }
        measured = [text for at, text in under_numbers.items() if self.shape.slots[meant[at]].has_unit]
        if any(dimension_of(text.strip("()[]")) or wording(text).units for text in measured):
            return all(len(wording(text).words) < 4 for text in under_numbers.values())
        said = [wording(text).words for text in under_numbers.values()]
        lone_label = len(row.cells) == 1 and next(iter(row.cells)) == min(layout.headings)
        has_words = any(re.search(r"[^\W\d]", text) for text in under_numbers.values())
        return has_words and not lone_label and all(words <= known_words(self.model) for words in said)

    def _across(self, grid: Grid, top: list[Row]) -> Layout | None:
        """The table turned upright. A row of it is then numbered by its column."""
        lines = [
            row
            for row in top
            if sum(map(is_figure, row.cells.values())) + bool(meaning(tuple(row.cells.values())[:1], self.model)) > 1
        ]
        turned = [
            Row(at + 1, {row.line - 1: row.cells[at] for row in lines if at in row.cells})
            for at in sorted({at for row in lines for at in row.cells})
        ]
        for row in turned:
            row.hidden = grid.column_is_hidden(row.line - 1)
            row.struck = frozenset(each.line - 1 for each in lines if row.line - 1 in each.struck)
        hidden = {row.line - 1 for row in lines if row.hidden}
        layout = self._upright(Grid((), grid.sheet, "", grid.hidden, hidden.__contains__), turned)
        if layout and (len(top) == _TITLE_ROWS or not layout.block):
            return None
        if layout:
            layout.across, layout.grid.separator = True, grid.separator
            layout.passed = [row for row in top if row.line > lines[0].line and row not in lines]
        return layout


def _hours_or_minutes(match: re.Match[str]) -> str:
    return "hours" if match[1] == "h" else "minutes"


def _holds_values(row: Row) -> bool:
    """'2 pumps (gpm)' is a heading."""
    figures = (text for text in row.cells.values() if is_figure(text) and not (text[-1] == ")" and wording(text).units))
    return 2 * sum(1 for _ in figures) > len(row.cells)


def _spoils(layout: Layout, alone: Layout) -> bool:
    """Whether the upper lines of `layout` make something else of a key that its last line spells out."""
    for at, heading in alone.headings.items():
        if (own := heading.meaning) and own.literal:
            both = layout.headings[at].meaning
            if not both or both.key != own.key or both.rank == Rank.DOUBTFUL or len(both.wording.units) > 1:
                return True
    return False


def _has_body(layout: Layout, top: list[Row]) -> bool:
    return len(layout.above) + len(layout.block) < len(top)


def _numbers_columns(row: Row) -> bool:
    """A design sheet numbers its columns beneath their headings. A spreadsheet turns (1) into -1."""
    texts = list(row.cells.values())
    counted = len(texts) >= 5 and [text.lstrip("-") for text in texts] == [str(n + 1) for n in range(len(texts))]
    return counted or all(map(_COLUMN_NUMBER.fullmatch, texts))


def find_table(grids: list[Grid], model: type[Model], options: Options, report: Report) -> Layout:
    search, found, unread = _Search(model, options), [], []
    for grid in grids:
        try:
            if layout := search.in_grid(grid):
                found.append(layout)
        except Unreadable as error:
            unread.append((grid, error))
    complete = [layout for layout in found if search.score(layout)[0]]
    hidden = [] if options.sheet else [layout for layout in complete if layout.grid.hidden]
    shown = [layout for layout in found if options.sheet or not layout.grid.hidden]
    if hidden and len(hidden) == len(complete):
        cause = f"the only sheet with this table's headings, {quoted(hidden[0].grid.sheet)}, is hidden"
        raise Unreadable(cause, f"If it is the one meant, name it: {options.file}#{hidden[0].grid.sheet}.")
    if unread and not complete:
        raise unread[0][1]
    if not shown:
        names = listed(map(spoken, search.shape.slots))
        fix = f"Put headings above the values, or give each column's letter under 'columns'. The keys are {names}."
        raise Unreadable("no row of headings was found", fix)
    chosen = _one_sheet(shown, search, options)
    report.sheet = chosen.grid.sheet
    fix = f"To read another, name it after the file, as in {options.file}#Sheet."
    for layout in hidden:
        report.warn(f"the hidden sheet {quoted(layout.grid.sheet)} has the same headings, and is not read", fix)
    for grid, fault in unread if chosen.grid.sheet else ():
        report.warn(f"the sheet {quoted(grid.sheet)} was not searched, since {fault.cause}", fix)
    passed = [row.line for row in chosen.passed]
    report.warn_of_rows(passed, "is not used", "are not used", "Check that the calculation needs nothing there.")
    if chosen.grid.hidden:
        report.warn("the sheet is hidden", "Check that it is current.")
    titles = [row.line for row in chosen.titles]
    report.warn_of_rows(
        titles, "is taken as a title", "are taken as titles", "Check that the headings need none of it."
    )
    if values := [row.line for row in chosen.above if _gives_figures(row, model)]:
        cause = f"the figures above the headings, in {rows_text(values)}, are not read"
        report.warn(cause, "If they are the table, give its cells as 'range'.")
    return chosen


def _gives_figures(row: Row, model: type[Model]) -> bool:
    """Several, or one with a label such as 'Peaking factor'."""
    label, figures = next(iter(row.cells.values())), sum(map(is_figure, row.cells.values()))
    meant = figures and meaning((label,), model)
    return figures > 1 or bool(meant and shape_of(model).slots[meant.key].numeric)


def _one_sheet(layouts: list[Layout], search: _Search, options: Options) -> Layout:
    rivals = [layout for layout in layouts if layout.grid.sheet and search.score(layout)[0]]
    if len(search.shape.required) < 2:  # almost any sheet has something that could be a name
        rivals = [layout for layout in rivals if search.score(layout)[1] > 1] or rivals
        sure = [each for each in rivals if all(search.keys(each)[key] >= Rank.SURE for key in search.shape.required)]
        most = max((search.score(layout)[1] for layout in sure), default=0)
        rivals = [layout for layout in rivals if layout in sure or search.score(layout)[1] >= most]
    if len(rivals) > 1:
        sheets = [layout.grid.sheet for layout in rivals]
        cause = f"the sheets {listed(map(quoted, sheets))} could each be this table"
        raise Unreadable(cause, f"Name one after the file, as in {options.file}#{sheets[0]}.")
    return rivals[0] if rivals else max(layouts, key=search.score)
