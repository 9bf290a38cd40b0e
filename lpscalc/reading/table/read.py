"""A table's file as rows of keys and typed values, with all that was skipped or guessed on the way."""

from dataclasses import dataclass, replace

from lpscalc.core import limits
from lpscalc.core.problems import KeyPath, Problem, Unreadable, key_in_words, key_text, listed, quoted
from lpscalc.reading.cells import Row, too_large
from lpscalc.reading.files import GUESSED, Files, encoding_of, inside
from lpscalc.reading.model import Model, shape_of
from lpscalc.reading.table.as_released import rows_as_released
from lpscalc.reading.table.columns import Chooser
from lpscalc.reading.table.conventions import Draft, Stated, apply_conventions
from lpscalc.reading.table.grids import grids
from lpscalc.reading.table.headings import vocabulary_of
from lpscalc.reading.table.layout import Layout, find_table
from lpscalc.reading.table.options import Options
from lpscalc.reading.table.report import Report, rows_text, spoken
from lpscalc.reading.table.rows import Sifter
from lpscalc.reading.table.titles import warn_of_titles
from lpscalc.reading.table.values import Column, is_dash, is_figure
from lpscalc.reading.table.wording import unit_name
from lpscalc.reading.yaml_tree import Mapping

_DOUBTS_LISTED = 3
_FREE_TEXT = ("name", "road", "note")  # a dash in these is what the engineer wants printed


@dataclass
class Table:
    rows: list[Mapping]
    problems: list[Problem]
    warnings: list[Problem]
    source: str = ""  # a sentence for the sheet


def read_table(files: Files, options: Options, model: type[Model], path: KeyPath, stated: Stated) -> Table:
    """Raises `Unreadable` only if the file cannot be had."""
    data, report = files.read(options.file), Report(inside(options.file), files.label(options.file), path)
    table = _read(data, options, model, report, stated)
    if not (table.problems and files.sealed and options == Options(options.file, options.sheet)):
        return table
    report = Report(report.file, report.label, path)
    try:
        rows = rows_as_released(grids(data, options.sheet), shape_of(model), report)
    except Unreadable:
        return table
    for doubt in table.problems[:_DOUBTS_LISTED]:
        cause = f"{doubt.cause}. The table is read as lpscalc 0.1.0 read it, which may be wrong"
        report.warn(cause, "Compare the sheet's inputs with the file.")
    files.doubts += report.warnings
    return Table(rows, [], report.warnings, _source(report, options, {}))


def _read(data: bytes, options: Options, model: type[Model], report: Report, stated: Stated) -> Table:
    try:
        layout = find_table(grids(data, options.sheet), model, options, report)
        if layout.grid.separator and encoding_of(data) == GUESSED:
            report.warn("the text is read as Windows-1252", "If its names print wrongly, save it as UTF-8.")
        return _table(layout, model, options, report, stated)
    except Unreadable as error:
        return Table([], [Problem(error.cause, error.fix, report.label, key=key_text(report.path))], [])


def _table(layout: Layout, model: type[Model], options: Options, report: Report, stated: Stated) -> Table:
    shape, body = shape_of(model), list(layout.body)
    if not body:
        raise Unreadable("the table has headings but no rows", "Add its rows.")
    chooser = Chooser(layout, body, model, options, report)
    columns = chooser.choose(_usual_unit(stated, report.path))
    if "name" in shape.required and "name" not in columns and "use" in columns:
        columns["name"] = replace(columns["use"], key="name", slot=shape.slots["name"])
    if shape.required <= columns.keys():
        body = Sifter(layout, columns, model, options, report).sift(body)
    if len(body) > limits.TABLE_ROWS:
        raise too_large()
    for column in list(columns.values()):
        if why := _why_unfit(column, body, model, path=report.path, stated=stated):
            chooser.set_aside(columns.pop(column.key), why)
    chooser.account(columns, body)
    if not body and not report.problems:
        raise Unreadable(
            "every row of the table is a total, a note or a count of zero", "List real ones in 'keep_rows'."
        )
    if report.problems:
        return Table([], report.problems, [])
    rows = [_mapping(row, index, columns, shape.required, report) for index, row in enumerate(body)]
    first, last = (", ".join(text for text in body[end].cells.values() if not is_figure(text)) for end in (0, -1))
    draft = Draft([row for row in rows if row], columns, shape, options, report, stated, (first, last))
    warn_of_titles(layout, columns, report)
    if not report.problems:
        apply_conventions(draft, model.__name__, vocabulary_of(model))
    return Table(draft.rows, report.problems, report.warnings, _source(report, options, columns))


def _usual_unit(stated: Stated, path: KeyPath) -> str:
    """The unit of the elevations that the project file itself gives at the ends of a main."""
    typed = (stated(path[0], "discharge_elevation"), stated(path[0], "outlet_elevation"), stated("basin", "pump_off"))
    units = {unit_name(each.lstrip("+-0123456789., ")) for each in typed if isinstance(each, str)}
    return units.pop() if len(units) == 1 else ""


def _cell(row: Row, column: Column, required: frozenset[str]) -> str:
    cell = row.cells.get(column.at, "")
    return "" if is_dash(cell) and column.key not in required and column.key not in _FREE_TEXT else cell


def _why_unfit(column: Column, rows: list[Row], model: type[Model], path: KeyPath, stated: Stated) -> str:
    """Why a column that 0.1.0 ignored is still not used, so that a table which it read is not now refused."""
    shape = shape_of(model)
    if column.key in shape.required or (column.is_literal and column.key not in shape.later):
        return ""
    if not column.is_literal and column.key in shape.later and path[0] == "pump" and stated(*path[:-1], column.key):
        return f"the project gives '{spoken(column.key)}' itself"
    if column.key == "at" and path[0] == "flow" and not stated("gravity"):
        return "the project has no gravity sewer"
    if column.key in shape.later or not column.slot.numeric:
        for row in rows:
            if (cell := _cell(row, column, shape.required)) and (fault := column.fault(cell)):
                return f"in row {row.line}, {fault.cause}"
    return ""


def _mapping(row: Row, index: int, columns: dict[str, Column], required: frozenset[str], report: Report) -> Mapping:
    mapping = Mapping(report.place(row.line))
    for key, column in columns.items():
        if cell := _cell(row, column, required):
            try:
                mapping[key] = column.text(cell)
            except Unreadable as error:
                report.refuse(row.line, error.cause, error.fix, index, key)
    return mapping


def _source(report: Report, options: Options, columns: dict[str, Column]) -> str:
    said = f"{key_in_words(key_text(report.path)).replace(', ', ' ')}: read from {report.source}"
    said += f", cells {quoted(options.range)[1:-1]}." if options.range else "."
    renamed = [each for each in columns.values() if not each.is_literal or each.key in {k.key for k in options.columns}]
    if renamed:
        keys = (f"{quoted(column.title)} for '{spoken(column.key)}'" for column in renamed)
        said += f" It has {listed(keys, 20)}."
    spans = [str(first) if first == last else f"{first} to {last}" for first, last in options.skip_rows]
    if left_out := [rows_text(spans)] * bool(spans) + [f"column {quoted(name)}" for name in options.skip_columns]:
        said += f" The project leaves out {listed(left_out, 20)}."
    return said
