"""A table as release 0.1.0 read it, so that a package which it sealed opens even where the table is now in doubt.

It took the row that names the most keys, the columns headed by a key, and every row beneath.
"""

from collections.abc import Iterator
from itertools import islice

from lpscalc.core.problems import Unreadable
from lpscalc.reading.cells import Area, Broken, Grid, Number, Row, bounded
from lpscalc.reading.keys import Key, read_key, with_unit
from lpscalc.reading.model import Shape
from lpscalc.reading.numbers import decimal_mark, settle
from lpscalc.reading.quantities import dimension_of
from lpscalc.reading.table.report import Report
from lpscalc.reading.yaml_tree import Mapping

_TITLE_ROWS = 30

Found = tuple[Grid, dict[int, Key], list[Row]]


def _tables(grids: list[Grid], shape: Shape) -> Iterator[Found]:
    """One for each row that heads every required column, and none twice."""
    for grid in grids:
        try:
            rows = list(bounded(grid.rows, Area()))
        except Unreadable:
            continue
        for index, row in enumerate(islice(rows, _TITLE_ROWS)):
            keys = {at: key for at, text in row.cells.items() if (key := read_key(text, shape))}
            keys = {at: key for at, key in keys.items() if key.key not in shape.later}
            named = {key.key for key in keys.values()}
            if keys and shape.required <= named and len(named) == len(keys):
                yield grid, keys, rows[index + 1 :]


def rows_as_released(grids: list[Grid], shape: Shape, report: Report) -> list[Mapping]:
    """Raises `Unreadable` where 0.1.0 could not have read it either."""
    found = max(_tables(grids, shape), key=lambda table: len(table[1]), default=None)
    if found is None or not found[2]:
        raise Unreadable("no row of headings was found", "Put headings above the values.")
    grid, keys, body = found
    report.sheet = grid.sheet
    units = {at: key.unit for at, key in keys.items()}
    beneath = {
        at: text.strip("()[]")
        for at, text in body[0].cells.items()
        if at in keys and shape.slots[keys[at].key].has_unit
    }
    if beneath and all(map(dimension_of, beneath.values())):
        units, body = units | beneath, body[1:]
    numeric = {at for at, key in keys.items() if shape.slots[key.key].numeric}
    typed = (cell for row in body for at, cell in row.cells.items() if at in numeric and type(cell) is str)
    mark = decimal_mark(typed, suspect=grid.separator == ";")
    rows = []
    for row in body:
        rows.append(mapping := Mapping(report.place(row.line)))
        for at, cell in ((at, cell) for at, cell in row.cells.items() if at in keys and at not in row.from_above):
            if isinstance(cell, Broken):
                raise Unreadable(f"a cell has no value: {cell}", "Fix the cell.")
            text = settle(cell, mark) if at in numeric and not isinstance(cell, Number) else str(cell)
            mapping[keys[at].key] = with_unit(text, units[at])
    return [row for row in rows if row]
