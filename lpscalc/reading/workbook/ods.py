"""LibreOffice's .ods files."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

from odfdo import Document

from lpscalc.core import limits
from lpscalc.reading.cells import (
    DATE,
    UNCOMPUTED,
    Area,
    Broken,
    Grid,
    Number,
    Row,
    adds_its_column,
    cell_text,
    suffixed,
    too_large,
    with_merges,
    within,
)
from lpscalc.reading.workbook.archive import guarded_rows, read_part

KIND = "ODS"
_STRUCK = "//style:style[style:text-properties/@style:text-line-through-style != 'none']/@style:name"
_HIDDEN = "//style:style[style:table-properties/@table:display = 'false']/@style:name"


def worksheets(data: bytes, archive: zipfile.ZipFile) -> list[Grid]:
    for name in archive.namelist():
        if name.endswith(".xml"):
            read_part(archive, name, KIND)
    document = Document(io.BytesIO(data))
    struck = {str(name) for part in (document.content, document.styles) for name in part.xpath(_STRUCK)}
    hidden = {str(name) for name in document.content.xpath(_HIDDEN)}
    return [_grid(table, struck, table.style in hidden) for table in document.body.get_elements("table:table")]


def _runs(elements: list[Any], repeat: str) -> Iterator[tuple[int, int, Any]]:
    """Each with its first and last index, since one element stands for a run of rows or cells that are alike."""
    first = 0
    for element in elements:
        count = max(1, int(element.get_attribute_string(f"table:number-{repeat}-repeated") or 1))
        yield first, first + count - 1, element
        first += count


def _is_hidden(element: Any) -> bool:
    return element.get_attribute_string("table:visibility") in ("collapse", "filter")


def _grid(table: Any, struck: set[str], hidden: bool) -> Grid:
    columns = list(_runs(table.get_elements(".//table:table-column"), "columns"))
    in_struck_column = within(
        (first, last)
        for first, last, column in columns
        if column.get_attribute_string("table:default-cell-style-name") in struck
    )

    def is_struck(cell: Any, at: int) -> bool:
        style = cell.get_attribute_string("table:style-name")
        return style in struck if style else in_struck_column(at)

    merges: dict[int, list[Area]] = defaultdict(list)
    rows = guarded_rows(with_merges(_rows(table, merges, is_struck), lambda line: merges.pop(line, ())), KIND)
    hidden_columns = within((first, last) for first, last, column in columns if _is_hidden(column))
    return Grid(rows, table.name or "", hidden=hidden, column_is_hidden=hidden_columns)


def _rows(table: Any, merges: dict[int, list[Area]], is_struck: Callable[[Any, int], bool]) -> Iterator[Row]:
    for top, bottom, element in _runs(table.get_elements(".//table:table-row"), "rows"):
        cells: dict[int, str] = {}
        struck, sums = set(), False
        for first, last, cell in _runs(element.children, "columns"):
            attributes = cell.attributes
            if not (text := _text(cell, attributes)):
                continue
            if last - first > limits.TABLE_COLUMNS:
                raise too_large()
            cells |= dict.fromkeys(range(first, last + 1), text)
            struck |= {at for at in range(first, last + 1) if is_struck(cell, at)}
            if formula := attributes.get("table:formula"):
                sums |= adds_its_column(formula, first)
            down, across = (int(attributes.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if down * across > 1:
                merges[top + 1].append(Area(top + 1, first, top + down, first + across - 1))
        for index in range(top, bottom + 1) if cells else ():
            yield Row(index + 1, dict(cells), hidden=_is_hidden(element), sums=sums, struck=frozenset(struck))


def _text(cell: Any, attributes: dict[str, str]) -> str:
    kind = attributes.get("office:value-type")
    if kind in ("float", "currency", "percentage"):
        value = float(attributes["office:value"])
        number = Number(cell_text(value, "%" * (kind == "percentage")))
        return suffixed(number, _suffix(cell, value)) if kind == "float" else number
    if kind in ("date", "time"):
        return DATE
    if kind == "boolean":
        return cell_text(attributes.get("office:boolean-value") == "true")
    paragraphs = [child.inner_text.strip() for child in cell.children if child.tag == "text:p"]
    text = cell_text("\n".join(paragraphs))
    if "table:formula" in attributes and kind is None and not paragraphs:
        return UNCOMPUTED
    if "table:formula" in attributes and re.fullmatch(r"#\S+|Err:\d+", text):
        return Broken(f"its formula gives {text}")
    return text


def _suffix(cell: Any, value: float) -> str:
    """What is shown after the number, unless the format shows it in thousands."""
    text = " ".join("".join(child.inner_text for child in cell.children)[:200].split())
    shown = re.fullmatch(r"[^0-9]{0,30}([0-9][0-9.,+ ]*+)\)?(.{1,30})", text)
    if not shown:
        return ""
    digits = re.sub(r"[ +]", "", shown[1])
    readings = (digits.replace(",", ""), digits.replace(".", "").replace(",", "."))
    is_whole = any(each.count(".") < 2 and abs(float(each) - abs(value)) <= 0.5 for each in readings)
    return shown[2].strip() if is_whole else ""
