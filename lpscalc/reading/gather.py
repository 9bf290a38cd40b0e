"""Turns what was typed into one self-contained tree: keys spelled one way, tables and included files read in."""

from typing import Any

from lpscalc.core import limits
from lpscalc.core.problems import (
    InputError,
    KeyPath,
    Problem,
    Unreadable,
    nearest,
    quoted,
    suggest_key,
)
from lpscalc.reading.files import Files, decode
from lpscalc.reading.keys import read_key, with_unit
from lpscalc.reading.model import Model, Slot, shape_of
from lpscalc.reading.table.grids import SUFFIXES
from lpscalc.reading.table.named_values import NamedValue, named_values
from lpscalc.reading.table.options import names_a_file, read_options
from lpscalc.reading.table.read import Table, read_table
from lpscalc.reading.validate import value_at
from lpscalc.reading.yaml_tree import Mapping, Place, problem_at, read_yaml


def is_table_file(typed: Any) -> bool:
    name = typed.get("file") if isinstance(typed, dict) else typed
    return isinstance(name, str) and any(part.strip().lower().endswith(SUFFIXES) for part in name.split("#"))


class Gatherer:
    def __init__(self, files: Files) -> None:
        self.files = files
        self.problems: list[Problem] = []
        self.notices: list[str] = []
        self.spoiled: set[KeyPath] = set()  # already reported, so their absence is no further problem
        self._tables: dict[KeyPath, Table] = {}
        self._whole: tuple[Any, type[Model] | None] = (None, None)

    def read_file(self, name: str) -> Mapping:
        label = self.files.label(name)
        return read_yaml(decode(self.files.read(name, limits.YAML_BYTES)), label, self.problems)

    def block(self, typed: Any, model: type[Model], place: Place, path: KeyPath = ()) -> Any:
        if not isinstance(typed, dict):
            return typed
        if not path:
            self._whole = (typed, model)
        shape = shape_of(model)
        block = Mapping(typed.place if isinstance(typed, Mapping) and not path else place)
        for title, value in typed.items():
            at = typed.place_of(title) if isinstance(typed, Mapping) else place
            heading = read_key(str(title), shape)
            if heading is None:
                self._report(
                    at, (*path, quoted(title)[1:-1]), "the key is not known", suggest_key(str(title), shape.slots)
                )
                self.spoiled.add((*path, nearest(str(title), shape.slots) or ""))
            elif heading.key in block:
                self._report(at, (*path, heading.key), "the key is given twice", "Keep one of the two.")
            else:
                if isinstance(value, str | int | float):
                    value = with_unit(str(value), heading.unit)
                try:
                    value = self._slot(value, shape.slots[heading.key], at, (*path, heading.key))
                except Unreadable as error:
                    self._report(at, (*path, heading.key), error.cause, error.fix)
                    value = None
                if value is not None:
                    block.put(heading.key, value, at)
        return block

    def _report(self, place: Place, path: KeyPath, cause: str, fix: str) -> None:
        self.problems.append(problem_at(place, path, cause, fix))
        self.spoiled.add(path)
        if len(self.problems) > limits.PROBLEMS_LISTED:
            raise InputError(*self.problems)

    def _slot(self, value: Any, slot: Slot, place: Place, path: KeyPath) -> Any:
        if slot.holds == "values" and isinstance(value, str):
            return [item.strip() for item in value.split(",")]
        if slot.holds == "named_values" and is_table_file(value):
            rows = self._table_file(value, NamedValue, path)
            return rows and named_values(rows, place, path, self.problems)
        if slot.model is None:
            return value
        if slot.holds == "table":
            return self._table(value, slot.model, place, path)
        if slot.included and isinstance(value, str) and value.lower().endswith((".yaml", ".yml")):
            if len(path) > 5:
                raise Unreadable("these files extend one another without end", "Make the last extend a bundled one.")
            value = self.read_file(value)
        if value is None and not slot.included:
            value = {}
        return self.block(value, slot.model, place, path)

    def _table(self, value: Any, model: type[Model], place: Place, path: KeyPath) -> Any:
        if names_a_file(value, shape_of(model)):
            value = self._table_file(value, model, path)
        elif isinstance(value, dict):
            value = [value]
        if not isinstance(value, list):
            return value
        if len(value) > limits.TABLE_ROWS:
            raise Unreadable(f"the table is past the limit of {limits.TABLE_ROWS:,} rows", "Split the project.")
        return [
            self.block(row, model, row.place if isinstance(row, Mapping) else place, (*path, index))
            for index, row in enumerate(value)
        ]

    def _table_file(self, typed: Any, model: type[Model], path: KeyPath) -> list[Mapping] | None:
        table = read_table(self.files, read_options(typed, shape_of(model)), model, path, self._stated)
        if table.problems:
            self.problems += table.problems
            self.spoiled.add(path)
            return None
        self._tables[path] = table
        return table.rows

    def _stated(self, *path: str | int) -> Any:
        """What the project has at a path, as typed. It may come later in the file than the table that asks."""
        typed, model = self._whole
        for part in path:
            if isinstance(part, int):
                typed = value_at(typed, (part,))
            elif isinstance(typed, dict) and model:
                shape = shape_of(model)
                keys = ((read_key(str(title), shape), value) for title, value in typed.items())
                key, typed = next(((key, value) for key, value in keys if key and key.key == part), (None, None))
                typed = with_unit(typed, key.unit) if key and isinstance(typed, str) else typed
                model = shape.slots[part].model if key else None
            else:
                return None
        return typed

    def tables_in(self, tree: Mapping) -> dict[KeyPath, Table]:
        """The tables that were read from files, but for any that an override has since removed."""
        return {path: table for path, table in self._tables.items() if value_at(tree, path)}
