"""Reads a project's files, applies overrides, and validates the whole."""

import hashlib
import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from lpscalc.core import limits
from lpscalc.core.appendix import Appendix
from lpscalc.core.problems import Fault, InputError, Problem, Unreadable, key_text, quoted
from lpscalc.project import Project
from lpscalc.project.alternatives import IS_ALTERNATIVE, MOST_ALTERNATIVES
from lpscalc.project.appendices import read_appendices
from lpscalc.project.changes import Changed, as_table, comparison_faults
from lpscalc.project.input_sources import attach_sources, sources_before_overrides, withdraw_sources
from lpscalc.project.logo import read_logo
from lpscalc.project.overrides import COMMAND_LINE, override
from lpscalc.project.pipe_only import NOTICE, move_pipe_to_thrust
from lpscalc.reading import yaml_tree
from lpscalc.reading.fields import read_line
from lpscalc.reading.files import GUESSED, Files, encoding_of
from lpscalc.reading.gather import Gatherer
from lpscalc.reading.validate import locate, plain_tree, validate
from lpscalc.reading.yaml_tree import Place

Overrides = Mapping[str, str]
Rules = Callable[[Project, set[str]], Iterable[Fault]]
"""Gives the faults of a whole project. It is told which blocks are already known to have one."""


@dataclass
class Loaded:
    """A validated project, with all that went into it."""

    project: Project
    inputs: dict[str, Any]  # as typed, with tables and standard files read in: what a notebook is given
    warnings: list[Problem]  # values that are legal but implausible, and what a table's reader skipped or guessed
    notices: list[str] = field(default_factory=list)  # for the terminal alone
    main_file: str = ""
    files: dict[str, bytes] = field(default_factory=dict)
    overrides: dict[str, str] = field(default_factory=dict)
    logo: bytes | None = None
    appendices: list[Appendix] = field(default_factory=list)
    sources: dict[str, str] = field(default_factory=dict)  # by a table's key, the file that it came from, in words
    doubts: list[Problem] = field(default_factory=list)  # the warnings of tables that are read as 0.1.0 read them

    @cached_property
    def fingerprint(self) -> str:
        """Changes with any input, and not with comments, encodings or line ends."""
        digest = hashlib.sha256(json.dumps(self.inputs, sort_keys=True).encode())
        for name in sorted(self.files):
            if name.lower().endswith((".png", ".jpg", ".jpeg")):
                digest.update(self.files[name])
        for appendix in self.appendices:
            digest.update(appendix.content)
        text = digest.hexdigest()
        return f"{text[:4]}-{text[4:8]}-{text[8:12]}"


def load_files(files: Files, main_file: str, overrides: Overrides, rules: Sequence[Rules]) -> Loaded:
    gatherer = Gatherer(files)
    place = Place(files.label(main_file))
    try:
        tree = gatherer.block(as_table(gatherer.read_file(main_file)), Project, place)
    except Unreadable as error:
        raise InputError(Problem(error.cause, error.fix, place.file)) from None
    sourced = sources_before_overrides(tree) if overrides else {}
    for key, value in overrides.items():
        try:
            read_line(f"{key}={value}")
            override(tree, Project, key, value)
            tree = gatherer.block(tree, Project, place)  # the value may name a table or a standard file
        except Unreadable as error:
            gatherer.problems.append(Problem(error.cause, error.fix, COMMAND_LINE.file, key=quoted(key)[1:-1]))
    withdraw_sources(tree, sourced, overrides)
    if move_pipe_to_thrust(tree):
        gatherer.notices.append(NOTICE)
    logo = _logo(tree, gatherer)
    appendices, faults = read_appendices(tree.get("appendices"), files)
    gatherer.problems += [locate(tree, fault) for fault in faults]
    project, warnings, sources = _with_alternatives(tree, gatherer, rules)
    tables = gatherer.tables_in(tree)
    warnings = [warning for table in tables.values() for warning in table.warnings] + warnings
    sources |= {key_text(path): table.source for path, table in tables.items()}
    notices = list(dict.fromkeys(gatherer.notices))
    notices += [
        f"{files.label(name)} is read as Windows-1252. If its names print wrongly, save it as UTF-8."
        for name, data in files.read_so_far.items()
        if name.lower().endswith((".yaml", ".yml")) and encoding_of(data) == GUESSED
    ]
    inputs = plain_tree(tree)
    return Loaded(
        project,
        inputs,
        warnings,
        notices,
        main_file=main_file,
        files=files.read_so_far,
        overrides=dict(overrides),
        logo=logo,
        appendices=appendices,
        sources=sources,
        doubts=files.doubts,
    )


def load_inputs(inputs: Mapping[str, Any], rules: Sequence[Rules]) -> Loaded:
    """Validates a notebook's parameters, which can name no file."""
    gatherer = Gatherer(Files({}))
    tree = gatherer.block(dict(inputs), Project, Place("inputs"))
    project, warnings, _ = _with_alternatives(tree, gatherer, rules)
    return Loaded(project, plain_tree(tree), warnings)


def _logo(tree: yaml_tree.Mapping, gatherer: Gatherer) -> bytes | None:
    details = tree.get("project")
    if not isinstance(details, dict) or not isinstance(name := details.get("logo"), str):
        return None
    try:
        return read_logo(gatherer.files.read(name))
    except Unreadable as error:
        gatherer.problems.append(locate(tree, Fault(("project", "logo"), error.cause, error.fix)))
        return None


def _with_alternatives(
    tree: yaml_tree.Mapping, gatherer: Gatherer, rules: Sequence[Rules]
) -> tuple[Project, list[Problem], dict[str, str]]:
    """Once the design is valid, each alternative is validated as a whole project. Its tables are read into `tree`.

    Gives the project, all warnings, and the sources of the alternatives' tables.
    """
    project, warnings = _validated(tree, gatherer, rules)
    known = {(each.key, each.cause) for each in warnings}
    problems: list[Problem] = []
    sources: dict[str, str] = {}
    for alternative, row in zip(project.alternatives, tree.get("alternatives", ()), strict=True):
        if not alternative.changes or len(project.alternatives) > MOST_ALTERNATIVES:
            continue
        own = Gatherer(gatherer.files)
        changed = Changed(tree, row, own)
        try:
            if own.problems:  # what is left of it could only mislead
                raise InputError(*own.problems)
            move_pipe_to_thrust(changed.tree)
            other, cautions = _validated(changed.tree, own, rules, is_alternative=True)
        except InputError as error:
            problems += map(changed.located, error.problems)
            continue
        row["set"] = changed.changes
        alternative.settle(changed.changes, other)
        warnings += [changed.located(each) for each in cautions if (each.key, each.cause) not in known]
        for path, table in own.tables_in(changed.tree).items():
            warnings += map(changed.located, table.warnings)
            sources[f"alternatives[{alternative.name}].{key_text(path)}"] = table.source
    faults = [] if problems else list(comparison_faults(project))
    if problems := problems + [locate(tree, fault) for fault in faults if not fault.warning]:
        raise InputError(*problems[: limits.PROBLEMS_LISTED])
    return project, warnings + [locate(tree, fault) for fault in faults], sources


def _validated(
    tree: yaml_tree.Mapping, gatherer: Gatherer, rules: Sequence[Rules], *, is_alternative: bool = False
) -> tuple[Project, list[Problem]]:
    # A project with no name is still checked for everything else.
    named = isinstance(tree.get("project"), dict) and isinstance(tree["project"].get("name"), str)
    faults = [] if named else [Fault(("project", "name"), "the project has no name", "Under 'project', add 'name'.")]
    if not named:
        kept = tree["project"] if isinstance(tree.get("project"), dict) else {}
        tree["project"] = {**kept, "name": "?"}
    result = validate(tree, Project, gatherer.spoiled)
    faults += result.faults
    if result.model is not None:
        faults += [] if result.spoiled else attach_sources(result.model, tree)
        spoiled = {str(path[0]) for path in (*result.spoiled, *(f.path for f in faults if not f.warning)) if path}
        if is_alternative:
            result.model.memo[IS_ALTERNATIVE] = True
        for rule in rules:
            faults += rule(result.model, spoiled)
    problems = gatherer.problems + [locate(tree, fault) for fault in faults if not fault.warning]
    if problems or result.model is None:
        ordered = sorted(dict.fromkeys(problems), key=lambda p: (p.file != tree.place.file, p.file, p.line or 0))
        if len(ordered) > limits.PROBLEMS_LISTED:
            more = Problem(f"{len(ordered) - limits.PROBLEMS_LISTED:,} more problems follow", "Fix those above first.")
            ordered = [*ordered[: limits.PROBLEMS_LISTED], more]
        raise InputError(*ordered)
    return result.model, [locate(tree, fault) for fault in faults if fault.warning]
