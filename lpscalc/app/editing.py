"""The form's edits, made to the draft's files. A path names keys as the models do, however the file spells them."""

import base64
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from pathlib import PurePosixPath
from typing import Any

from lpscalc.app import tables, yaml_edit
from lpscalc.app.draft import Draft
from lpscalc.app.forms import DOCUMENTS
from lpscalc.app.row_numbers import renumbered
from lpscalc.app.tables import PlainCsv, Rows
from lpscalc.app.wording import label
from lpscalc.core import limits
from lpscalc.core.problems import InputError, KeyPath, Problem, Unreadable, key_text, listed, quoted
from lpscalc.project import Project
from lpscalc.project.appendices import read_appendices
from lpscalc.project.changes import as_table
from lpscalc.project.logo import read_logo
from lpscalc.reading.files import Files, inside, tidy
from lpscalc.reading.gather import Gatherer, is_table_file
from lpscalc.reading.keys import Key, read_key, with_unit
from lpscalc.reading.model import Model, Shape, Slot, shape_of
from lpscalc.reading.table.grids import SUFFIXES
from lpscalc.reading.table.options import names_a_file
from lpscalc.reading.validate import plain_tree, value_at
from lpscalc.reading.yaml_tree import Place, read_yaml


@dataclass(frozen=True)
class TableFile:
    options: dict[str, Any]  # its name, under 'file', and whatever else the project says of it
    plain: PlainCsv | None  # None where the app must not rewrite it


def slot_at(path: KeyPath) -> tuple[type[Model], Slot]:
    """The last key of a path that a model declares, and that model."""
    owner: type[Model] = Project
    model: type[Model] | None = Project
    for part in path:
        if model and isinstance(part, str):
            owner, slot = model, shape_of(model).slots[part]
            model = None if slot.included else slot.model
    return owner, slot


def gathered(draft: Draft, typed: dict[str, Any]) -> dict[str, Any]:
    found: dict[str, Any] = plain_tree(Gatherer(draft.files()).block(typed, Project, Place(draft.main_file)))
    return found


class Inputs:
    """One reading of the draft."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.text = draft.text(draft.main_file)
        self.typed = yaml_edit.tree_of(self.text)

    @cached_property
    def values(self) -> dict[str, Any]:
        """With keys spelled one way and tables read in. A standard's file stays a name."""
        values = gathered(self.draft, as_table(read_yaml(self.text, "", [])))
        for key, slot in shape_of(Project).slots.items():
            if slot.included and (typed := value_at(self.typed, self.spelled((key,)))):
                values[key] = typed
        for path, file in self.table_files.items():
            if file.plain and isinstance(parent := value_at(values, path[:-1]), dict):
                parent[path[-1]] = file.plain.rows  # as the file has them, even one that is half typed
        return values

    def spelled(self, path: KeyPath) -> KeyPath:
        node, found = self.typed, []
        model: type[Model] | None = Project
        for part in path:
            title = part
            if model and isinstance(part, str):
                shape = shape_of(model)
                headings = {each: read_key(each, shape) for each in (node if isinstance(node, dict) else ())}
                title = next((each for each, heading in headings.items() if heading and heading.key == part), part)
                model = shape.slots[part].model
            found.append(title)
            node = value_at(node, (title,))
        return tuple(found)

    @cached_property
    def table_files(self) -> dict[KeyPath, TableFile]:
        return dict(self._table_files(Project, ()))

    def _table_files(self, model: type[Model], path: KeyPath) -> Iterator[tuple[KeyPath, TableFile]]:
        for key, slot in shape_of(model).slots.items():
            here = (*path, key)
            if slot.included or slot.holds == "value" or not (typed := value_at(self.typed, self.spelled(here))):
                continue
            if slot.holds == "named_values" and (isinstance(typed, str) or is_table_file(typed)):
                yield here, TableFile(typed if isinstance(typed, dict) else {"file": typed}, None)
            elif slot.model and slot.holds == "block":
                yield from self._table_files(slot.model, here)
            elif slot.model and slot.holds == "table":
                shape = shape_of(slot.model)
                if isinstance(typed, str):
                    yield here, TableFile({"file": typed}, self._plain(typed, shape))
                elif names_a_file(typed, shape):
                    yield here, TableFile(typed, None)
                elif isinstance(typed, list) and any(each.model for each in shape.slots.values()):
                    for index in range(len(typed)):
                        yield from self._table_files(slot.model, (*here, index))

    def _plain(self, name: str, shape: Shape) -> PlainCsv | None:
        with suppress(Unreadable):
            if name.lower().endswith(".csv") and self.draft.can_write(inside(name)):
                return PlainCsv.of(self.draft.content(inside(name)), shape)
        return None

    def rows(self, path: KeyPath) -> Rows:
        rows: Rows = plain_tree(value_at(self.values, path) or [])
        return rows

    def put(self, path: KeyPath, value: Any, *, insert: bool = False) -> None:
        """None removes a key or a row. With `insert`, the value is a new row."""
        if (file := self.table_files.get(path[:-1])) and isinstance(path[-1], str):
            raise _not_ours(file)
        for at in (at for at, part in enumerate(path) if isinstance(part, int)):
            if not isinstance(value_at(self.typed, self.spelled(path[:at])), list):
                rows = self.rows(path[:at])
                _put_in(rows, path[at:], value, insert)
                return self.put_rows(path[:at], rows)
        if value is None and isinstance(path[-1], int) and len(value_at(self.typed, self.spelled(path[:-1]))) == 1:
            path = path[:-1]
        return self._write(self.spelled(path), value, insert)

    def put_rows(self, path: KeyPath, rows: Rows, *, anywhere: bool = False) -> None:
        """A table stays in its file if the app can rewrite that. Otherwise `anywhere` lets it move to the project."""
        file = self.table_files.get(path)
        if file and file.plain and any(rows) and all(isinstance(cell, str) for row in rows for cell in row.values()):
            self.draft.write(inside(file.options["file"]), file.plain.text(rows))
        elif file and not file.plain and not anywhere:
            raise _not_ours(file)
        else:
            self.put(path, rows or None)

    def _write(self, path: KeyPath, value: Any, insert: bool) -> None:
        if value is None:
            parent = value_at(self.typed, path[:-1])
            if not (isinstance(parent, list) or (isinstance(parent, dict) and path[-1] in parent)):
                return
        while not isinstance(value_at(self.typed, path[:-1]), dict | list):
            path, value, insert = path[:-1], [value] if isinstance(path[-1], int) else {path[-1]: value}, False
        self.draft.write(self.draft.main_file, yaml_edit.edited(self.text, path, value, insert=insert))


def _not_ours(file: TableFile) -> Unreadable:
    fix = "Edit it in your spreadsheet and save it there, or copy the table into the project."
    return Unreadable(f"the app does not change {quoted(file.options.get('file'))}", fix)


def _put_in(tree: Any, path: KeyPath, value: Any, insert: bool) -> None:
    for part, following in pairwise(path):
        tree = tree[part] if isinstance(part, int) else tree.setdefault(part, [] if isinstance(following, int) else {})
    if insert:
        tree.insert(path[-1], value)
    elif value is not None:
        tree[path[-1]] = value
    elif isinstance(path[-1], int) or path[-1] in tree:
        del tree[path[-1]]


def _tidied(value: Any) -> Any:
    if isinstance(value, dict):
        return {_tidied(key): _tidied(held) for key, held in value.items()}
    if isinstance(value, list):
        return list(map(_tidied, value))
    return None if value is None else tidy(str(value)).strip() or None


def _attach(inputs: Inputs, path: KeyPath, name: str, data: bytes) -> list[str]:
    """The file joins the project as it is, so that the package can say where the table came from."""
    file = PurePosixPath(inside(name))
    if file.suffix.lower() not in SUFFIXES:
        raise Unreadable(f"{quoted(name)} is not a table", f"Drop one of these: {', '.join(SUFFIXES)}.")
    if len(data) > limits.FILE_BYTES:
        raise Unreadable(f"it is past the limit of {limits.FILE_BYTES // limits.MB} MB", "Keep only the table.")
    kept = inputs.draft.add(file.name.replace("#", "-"), data)
    inputs.put(path, kept)
    return [f"The table is now read from {kept}, a copy of your file that is saved with the project."]


def _attach_document(inputs: Inputs, path: KeyPath, name: str, data: bytes) -> list[str]:
    """A logo or an appendix. It is read first, so that nothing else is ever copied into the folder."""
    file = PurePosixPath(inside(name))
    if file.suffix.lower() not in DOCUMENTS[path]:
        raise Unreadable(f"{quoted(name)} cannot go here", f"Drop one of these: {', '.join(DOCUMENTS[path])}.")
    if path == ("project", "logo"):
        read_logo(Files({file.name: data}).read(file.name))
        inputs.put(path, kept := inputs.draft.place(file.name, data))
    else:
        for fault in read_appendices([{"file": file.name}], Files({file.name: data}))[1]:
            raise Unreadable(fault.cause, fault.fix)
        rows, kept = inputs.rows(path), inputs.draft.place(file.name, data)
        if all(value_at(row, ("file",)) != kept for row in rows):
            inputs.put((*path, len(rows)), {"title": file.stem.replace("_", " "), "file": kept}, insert=True)
    return [f"A copy of your file is in the project's folder, as {kept}."]


def _put(inputs: Inputs, path: KeyPath, value: Any, insert: bool) -> None:
    draft, moved = inputs.draft, []
    if isinstance(path[-1], int) and (insert or value is None) and path[0] != "alternatives":
        tree = Gatherer(draft.files()).block(as_table(read_yaml(inputs.text, "", [])), Project, Place(draft.main_file))
        moved = list(renumbered(tree, path, 1 if insert else -1))
    inputs.put(path, value, insert=insert)
    for holder, named in moved:
        Inputs(draft).put(holder, named)


def _paste(inputs: Inputs, path: KeyPath, edit: dict[str, Any]) -> list[str]:
    """`columns` are the grid's keys and units, and the paste was made at its `row` and `column`."""
    data, model = edit["text"].encode(errors="replace"), slot_at(path)[1].model
    assert model
    cells, columns = tables.cells_of(data, "\t"), [Key(*column) for column in edit.get("columns", ())]
    if not tables.has_headings(cells, model):
        rows, onward = inputs.rows(path), columns[edit.get("column", 0) :]
        inputs.put_rows(path, tables.pasted_over(rows, cells, min(edit.get("row", 0), len(rows)), onward))
        left = len(rows) - len(cells) if len(cells) > 1 and not edit.get("row") else 0
        return [
            f"Your {len(cells):,} rows did not replace the {left:,} beneath them. Delete any that are not wanted."
        ] * (left > 0)
    rows, warnings = tables.read_pasted(data, model, path, inputs.values)
    said = [f"The table now holds the {len(rows):,} rows that you pasted."]
    causes = (warning.cause.replace(quoted(tables.PASTED), tables.PASTED.lower()) for warning in warnings)
    said += [f"{cause[:1].upper()}{cause[1:]}." for cause in causes]
    assumed = []
    for column in columns:
        bare = [row for row in rows if column.key in row and with_unit(row[column.key], column.unit) != row[column.key]]
        assumed += [f"{label(*path, column.key)} in {column.unit}"] * bool(bare)
        for row in bare:
            row[column.key] = with_unit(row[column.key], column.unit)
    said += [f"Where it gave no unit, it is taken as {listed(assumed)}."] if assumed else []
    had, has = ({key: 0 for row in each if isinstance(row, dict) for key in row} for each in (inputs.rows(path), rows))
    if gone := [label(*path, key) for key in had if key not in has]:
        said.append(f"It no longer has {listed(gone)}. Undo brings the old table back.")
    inputs.put_rows(path, rows, anywhere=True)
    return [" ".join(said)]


def _make(draft: Draft, edit: dict[str, Any]) -> list[str]:
    action, path = edit["action"], tuple(map(_tidied_part, edit.get("path", ())))
    if action == "text":
        if len(edit["value"]) > limits.YAML_BYTES:
            raise Unreadable(f"the text is past the limit of {limits.YAML_BYTES // limits.MB} MB", "Shorten it.")
        draft.write(draft.main_file, edit["value"])
        return []
    inputs = Inputs(draft)
    if action == "paste":
        return _paste(inputs, path, edit)
    if action == "file":
        is_document = path in DOCUMENTS and not edit["name"].lower().endswith(SUFFIXES)
        return (_attach_document if is_document or path[-1] == "logo" else _attach)(
            inputs, path, edit["name"], base64.b64decode(edit["data"])
        )
    if action == "options":
        options = _tidied(edit["value"])
        inputs.put(path, options if len(options) > 1 else options["file"])
    elif action == "copy-in":
        inputs.put(path, value_at(inputs.values, path))
    else:
        _put(inputs, path, _tidied(edit["value"]), action == "insert")
    return []


def _tidied_part(part: str | int) -> str | int:
    return part if isinstance(part, int) else tidy(part).strip()


def apply(draft: Draft, edit: dict[str, Any]) -> list[str]:
    """Make one edit whole and give any remarks on it, or raise `InputError` and leave the draft as it was."""
    draft.begin(edit.get("run", ""))
    done = False
    try:
        said = _make(draft, edit)
        done = True
        return said
    except Unreadable as error:
        raise InputError(Problem(error.cause, error.fix, key=key_text(tuple(edit.get("path", ()))))) from None
    finally:
        draft.end(done=done)
