"""Changes one value in a YAML text, and leaves every other character as it was.

A round-trip library would lay the whole file out again, so the parser is asked only where each value stands.
"""

import json
import re
from collections.abc import Iterator
from typing import Any

import yaml
from yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from lpscalc.core.problems import InputError, KeyPath, Unreadable
from lpscalc.reading.validate import plain_tree, value_at
from lpscalc.reading.yaml_tree import read_yaml

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PLAIN = re.compile(r"(?!null$)(?:[\w$(./+]|-\S)[\w $%°()./+'\"−-]*(?<! )")
_PLAIN_IN_BLOCK = re.compile(r"(?!null$)\w[\w $%°()./+'\",;\[\]−-]*(?<! )")


def tree_of(text: str) -> Any:
    return plain_tree(read_yaml(text, "", []))


def edited(text: str, path: KeyPath, value: Any, *, insert: bool = False) -> str:
    """None removes the key or the row. With `insert`, the value is a new row before the one that `path` names."""
    text += "" if text.endswith("\n") else "\n"
    wanted = tree_of(text)
    _change(wanted, path, value, insert)
    try:
        result = _Text(text).changed(path, value, insert, wanted)
        if tree_of(result) == wanted:
            return result
    except (yaml.YAMLError, InputError, LookupError):
        pass
    cause = "the project file writes this part in a way that the form cannot change safely, such as with an alias"
    raise Unreadable(cause, "Change it under 'Project file'.")


def written(tree: dict[str, Any]) -> str:
    return "".join(f"{_entry(key, value, 0)}\n" for key, value in tree.items())


def _change(tree: Any, path: KeyPath, value: Any, insert: bool) -> None:
    for part in path[:-1]:
        tree = tree[part]
    if insert:
        tree.insert(path[-1], value)
    elif value is None:
        del tree[path[-1]]
    else:
        tree[path[-1]] = value


def _inline(value: Any, in_flow: bool = True) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_inline(key)}: {_inline(held)}" for key, held in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_inline, value))}]"
    if value is None:
        return "null"
    plain = _PLAIN.fullmatch(value) or (not in_flow and _PLAIN_IN_BLOCK.fullmatch(value))
    return value if plain else json.dumps(value, ensure_ascii=False)


def _nests(value: Any) -> bool:
    return isinstance(value, dict) and any(isinstance(held, dict | list) for held in value.values())


def _entry(key: str, value: Any, indent: int) -> str:
    return f"{_inline(key, False)}:{_after_colon(value, indent)}"


def _after_colon(value: Any, indent: int) -> str:
    line = "\n" + " " * (indent + 2)
    if value and isinstance(value, dict):
        return "".join(line + _entry(key, held, indent + 2) for key, held in value.items())
    if isinstance(value, list) and any(isinstance(row, dict) for row in value):
        return "".join(line + _item(row, indent + 2) for row in value)
    return f" {_inline(value, False)}"


def _item(row: Any, indent: int) -> str:
    return f"- {_after_colon(row, indent).lstrip() if _nests(row) else _inline(row)}"


def _children(node: Node) -> list[Node]:
    if isinstance(node, MappingNode):
        return [each for pair in node.value for each in pair]
    return node.value if isinstance(node, SequenceNode) else []


def _scalars(node: Node) -> Iterator[Node]:
    if isinstance(node, ScalarNode):
        yield node
    for child in _children(node):
        yield from _scalars(child)


def _is_block(node: Any) -> bool:
    return not isinstance(node, ScalarNode) and not node.flow_style


def _position(parent: Node, part: str | int) -> int:
    """One past the last, for a key that is not there."""
    if isinstance(part, int):
        return part
    return next((n for n, (key, _) in enumerate(parent.value) if key.value.strip() == part), len(parent.value))


class _Text:
    def __init__(self, text: str) -> None:
        self.text = text
        self.root: Any = yaml.compose(text, Loader=_LOADER)
        self._lines = [0, *(match.end() for match in re.finditer("\n", text))]

    def changed(self, path: KeyPath, value: Any, insert: bool, wanted: Any) -> str:
        """`wanted` is the whole tree, with the change made."""
        parent = self._node(path[:-1])
        index = _position(parent, path[-1])
        adding = insert or index == len(parent.value)
        if not adding and value is not None:
            return self._replaced(path, value)
        if not _is_block(parent) or (value is None and len(parent.value) == 1):
            return self._replaced(path[:-1], value_at(wanted, path[:-1])) if len(path) > 1 else written(wanted)
        return self._added(parent, index, path[-1], value) if adding else self._removed(parent, index)

    def _node(self, path: KeyPath) -> Any:
        node = self.root
        for part in path:
            child = node.value[_position(node, part)]
            node = child[1] if isinstance(node, MappingNode) else child
        return node

    def _start(self, node: Any) -> int:
        return int(self._lines[node.start_mark.line] + node.start_mark.column)

    def _end(self, node: Any) -> int:
        if _is_block(node):
            return self._end(_children(node)[-1])
        return len(self.text[: self._lines[node.end_mark.line] + node.end_mark.column].rstrip())

    def _line_end(self, node: Node) -> int:
        return self.text.index("\n", self._end(node))

    def _line_start(self, at: int) -> int:
        return self.text.rfind("\n", 0, at) + 1

    def _entry_start(self, parent: Node, index: int) -> int:
        """Of a key, or of a row's dash."""
        if isinstance(parent, MappingNode):
            return self._start(parent.value[index][0])
        return self.text.rindex("-", 0, self._start(parent.value[index]))

    def _column(self, parent: Node) -> int:
        start = self._entry_start(parent, 0)
        return start - self._line_start(start)

    def _comments(self, start: int, end: int, node: Node, indent: int) -> str:
        """Those within a span that is about to go, each for a line of its own."""
        between = []
        for scalar in _scalars(node):
            between.append(self.text[start : self._start(scalar)])
            start = max(start, self._end(scalar))
        found = re.findall("#.*", "\n".join([*between, self.text[start:end]]))
        return "".join(f"\n{' ' * indent}{comment}" for comment in found)

    def _spliced(self, start: int, end: int, new: str) -> str:
        return self.text[:start] + new + self.text[end:]

    def _replaced(self, path: KeyPath, value: Any) -> str:
        parent, old = self._node(path[:-1]), self._node(path)
        start, end = self._start(old), self._end(old)
        stays_inline = not isinstance(old, ScalarNode) and not _is_block(old) and old.value and not _nests(value)
        if not _is_block(parent) or (stays_inline and "#" not in self.text[start:end]):
            return self._spliced(start, end, _inline(value))
        indent, entry = self._column(parent), _position(parent, path[-1])
        if isinstance(parent, SequenceNode):
            start, new = self._entry_start(parent, entry), _item(value, indent)
        else:
            start, new = self.text.index(":", self._end(parent.value[entry][0])) + 1, _after_colon(value, indent)
        if isinstance(old, ScalarNode) and old.value and isinstance(value, str) and isinstance(parent, MappingNode):
            return self._spliced(self._start(old), end, new.lstrip())
        end = self._line_end(old)
        comments = self._comments(start, end, old, indent + 2)
        return self._spliced(start, end, comments + new if new.startswith("\n") else new + comments)

    def _added(self, parent: Node, index: int, part: str | int, value: Any) -> str:
        indent = self._column(parent)
        new = " " * indent + (_item(value, indent) if isinstance(part, int) else _entry(part, value, indent))
        if index < len(parent.value):
            at = self._line_start(self._entry_start(parent, index))
            return self._spliced(at, at, f"{new}\n")
        at = self._line_end(parent)
        return self._spliced(at, at, f"\n{new}")

    def _removed(self, parent: Node, index: int) -> str:
        old = parent.value[index][1] if isinstance(parent, MappingNode) else parent.value[index]
        start, end = self._entry_start(parent, index), self._line_end(old)
        comments = self._comments(start, end, old, self._column(parent))
        if self.text[self._line_start(start) : start].strip():  # the key shares a line with its row's dash
            return self._spliced(start, end, comments.lstrip()) if comments else self._joined(start, end)
        return self._spliced(self._line_start(start), end + 1, f"{comments[1:]}\n" if comments else "")

    def _joined(self, start: int, end: int) -> str:
        return self.text[:start] + self.text[end:].lstrip()
