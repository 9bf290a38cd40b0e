"""Judges the rules of a project and of its standards, each on the result that it names."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import isclose
from typing import Any, Protocol

from lpscalc.core import units
from lpscalc.core.blocks import STATUSES
from lpscalc.core.kinds import KINDS, show
from lpscalc.core.problems import Unreadable, key_in_words, listed, nearest, quoted
from lpscalc.findings.comparison import Compared, InCase, Lacks, Limit, Values
from lpscalc.findings.verdict import Verdict
from lpscalc.project import Project
from lpscalc.reading.fields import name_key
from lpscalc.reading.spellings import DIMENSIONS
from lpscalc.standards.conditions import size_within
from lpscalc.standards.rules import LIMIT_KEYS, Rule, RuleRow
from lpscalc.standards.wording import condition_words

Records = Mapping[str, Mapping[str, Any]]  # as the values of results.json
Pipes = Sequence[tuple[str | None, float | None]]  # each as its material and its nominal size
OWN_WORKING = "own"  # marks a record that a template made, and no topic
WHOLE = "overall"  # the row of a result's single value, where that is none of its rows


@dataclass(frozen=True)
class Side:
    """One limit of a rule."""

    bound: float
    lower: bool


@dataclass(frozen=True)
class Subject:
    """What the topics know of a result, beyond its recorded values."""

    description: str
    kind: str
    basis: str = ""  # a sentence on which case the recorded value is
    noun: str = ""
    worst_basis: str = ""  # the same for what a rule is judged on
    cases: Callable[[Project, Side], Mapping[str, Values]] | None = None  # by row, or under '' where it has none


class Topics(Protocol):
    def subject(self, result: str) -> Subject | None: ...
    def blank_rows(self, project: Project, result: str) -> list[str]: ...
    def pipes(self, project: Project, result: str) -> Mapping[str, Pipes]: ...
    def project_kinds(self, project: Project) -> set[str]: ...


TOPICS: list[Callable[[], Topics]] = []
"""Handed down by lpscalc.topics."""


def _topics() -> Topics | None:
    return TOPICS[0]() if TOPICS else None


def applies(project: Project, row: RuleRow) -> bool:
    """By the conditions on the whole project. One that cannot be told does not lift a rule."""
    topics, type = _topics(), project.pump_type
    if row.applies and topics and topics.project_kinds(project).isdisjoint(row.applies):
        return False
    if row.pump and type and type not in row.pump:
        return False
    return not project.pump or project.standard.pumping.meets(row.pumps_from, row.pumps_to, row.variable_speed)


def _untold(project: Project, row: RuleRow) -> str:
    """What would tell whether the rule applies."""
    if row.pump and not project.pump_type:
        return "the type of pump"
    on_pumps = row.pumps_from or row.pumps_to or row.variable_speed is not None
    return "a description of the pumps" if on_pumps and not project.pump else ""


def pipe_meets(row: RuleRow, material: str | None, size: float | None) -> bool | None:
    """None where the pipe is not described closely enough to tell."""
    tests = []
    if row.material:
        tests.append(material in row.material if material else None)
    if row.size_from or row.size_to:
        tests.append(size_within(size, row.size_from, row.size_to) if size else None)
    return False if False in tests else None if None in tests else True


def rules_in_force(project: Project) -> list[Rule]:
    return [rule for rule in project.every_rule if applies(project, rule.row)]


def rules_on(project: Project, results: set[str]) -> list[Rule]:
    return [rule for rule in project.every_rule if rule.row.result_id in results and applies(project, rule.row)]


def read_limit(row: RuleRow, key: str, kind: str) -> float | None:
    """Refuses a limit in the wrong unit, and says which is right."""
    try:
        return row.limit(key, kind)
    except Unreadable as error:
        shown = dict.fromkeys(units.printed(unit) for unit in (KINDS[kind].us, KINDS[kind].si))
        fix = f"{row.result_id} is a plain number."
        if (dimension := KINDS[kind].dimension) != "number":
            number, _, unit = getattr(row, key).rpartition(" ")
            match = nearest(unit, DIMENSIONS[dimension].spellings, 0.7) if number else None
            meant = f"Did you mean {quoted(f'{number} {DIMENSIONS[dimension].spellings[match]}')}?" if match else ""
            fix = f"{row.result_id} is in {listed(shown, conjunction='or')}. {meant or error.fix}"
        raise Unreadable(error.cause, fix) from None


def _recorded(result: str, values: Records) -> dict[str, Mapping[str, Any]]:
    """By row, with the single value under ''."""
    return {
        id[len(result) + 1 : -1]: record
        for id, record in values.items()
        if id.startswith(result) and id[len(result) :][:1] in ("", "[")
    }


def _own_subject(project: Project, row: RuleRow, recorded: Records) -> Subject:
    """The result of a firm's sheet, which is known by its record alone."""
    record = next(iter(recorded.values()))
    kind = next(name for name, kind in KINDS.items() if kind.unit(project.system) == record["unit"])
    return Subject(record["description"] or key_in_words(row.result_id), kind)


def cases_of(value: Values) -> list[InCase]:
    return list(value) if isinstance(value, Sequence) else [InCase("", value)]


def _as_recorded(project: Project, result: str, recorded: Records) -> dict[str, Values]:
    rows: dict[str, Any] = {name: units.to_si(each["value"], each["unit"]) for name, each in recorded.items()}
    if topics := _topics():
        rows |= {name: None for name in topics.blank_rows(project, result) if name not in rows}
    if "" in rows and len(rows) > 1:
        whole = rows.pop("")
        if not any(value is not None and isclose(value, whole, rel_tol=1e-9) for value in rows.values()):
            rows[WHOLE] = whole
    return rows


def _printed_misses(rows: Mapping[str, Values], recorded: Records, side: Side) -> list[tuple[str, InCase]]:
    """A template that does its own working may record a value that misses the limit where no solved case does."""
    if any(each.met(side.bound, side.lower) is False for value in rows.values() for each in cases_of(value)):
        return []
    own = {name: record for name, record in recorded.items() if record.get(OWN_WORKING)}
    printed = {name: InCase("", units.to_si(record["value"], record["unit"])) for name, record in own.items()}
    missing = (name for name, each in printed.items() if not each.met(side.bound, side.lower))
    return [(name if name or "" in rows else WHOLE, printed[name]) for name in missing]


def _rows(project: Project, row: RuleRow, subject: Subject, recorded: Records, side: Side) -> dict[str, Values]:
    rows: dict[str, Values] = {}
    if subject.cases and row.operating_case == "worst":
        rows = dict(subject.cases(project, side))
    for name, printed in _printed_misses(rows, recorded, side) if rows else ():
        rows[name] = [*cases_of(rows.get(name, ())), printed]
    rows = rows or _as_recorded(project, row.result_id, recorded)
    if row.result_row:
        rows = {name: value for name, value in rows.items() if name_key(name) == name_key(row.result_row)}
    return rows


def _pipes_of(project: Project, row: RuleRow) -> Mapping[str, Pipes]:
    topics, on_pipe = _topics(), row.material or row.size_from or row.size_to
    return topics.pipes(project, row.result_id) if topics and on_pipe else {}


def _with_conditions(project: Project, row: RuleRow, rows: Mapping[str, Values]) -> dict[str, Values]:
    """Without the rows that the rule does not concern. One that it may concern is not checked."""
    pipes = _pipes_of(project, row)
    kept: dict[str, Values] = {}
    for name, value in rows.items():
        tests = {pipe_meets(row, *pipe) for pipe in pipes.get(name) or pipes.get("") or [(None, None)]}
        if tests != {False}:
            needs = _untold(project, row) or ("" if True in tests else "the pipe's material and nominal size")
            kept[name] = [InCase("", None, needs=needs)] if needs else cases_of(value)
    return kept


def _worse(first: Verdict, second: Verdict) -> Verdict:
    """A range is one check. Each row is judged on the limit that it misses, or is nearer to."""

    def rank(verdict: Verdict, name: str) -> tuple[int, float]:
        return list(STATUSES).index(verdict.outcomes[name].status), verdict.outcomes[name].margin

    worse = {
        name: min((each for each in (first, second) if name in each.outcomes), key=lambda each: rank(each, name))
        for name in first.outcomes | second.outcomes
    }
    joined = replace(first, outcomes={name: verdict.outcomes[name] for name, verdict in worse.items()})
    joined.needs = worse[joined.governing].needs
    return joined


def _result_name(row: RuleRow) -> str:
    subject = topics.subject(row.result_id) if (topics := _topics()) else None
    return subject.description if subject else key_in_words(row.result_id)


def title_of(row: RuleRow) -> str:
    return row.title or _result_name(row)


def not_calculated(project: Project, rule: Rule) -> Verdict:
    """A rule whose result this project does not give."""
    row = rule.row
    wanted = f"the result “{_result_name(row)}”" + (f" for “{row.result_row}”" if row.result_row else "")
    lacks = Lacks(f"{wanted}, which is not calculated here", rule.reference)
    return lacks.verdict(row.id, title_of(row), project.waivers)


def judge_rule(project: Project, rule: Rule, values: Records, waivers: Mapping[str, str]) -> Verdict | None:
    """Ask only once the sheet of its result is solved. None where no pipe meets the rule's conditions."""
    row, topics, recorded = rule.row, _topics(), _recorded(rule.row.result_id, values)
    subject = (topics.subject(row.result_id) if topics else None) or _own_subject(project, row, recorded)
    limits = [(read_limit(row, key, subject.kind), key == "at_least") for key in LIMIT_KEYS]
    sides = [Side(bound, lower) for bound, lower in limits if bound is not None]
    verdicts = []
    for side in sides:
        if not (rows := _rows(project, row, subject, recorded, side)):
            return not_calculated(project, rule)
        if not (rows := _with_conditions(project, row, rows)):
            return None
        found = Compared(
            "",
            subject.kind,
            rows,
            Limit("", side.bound, exact=True),
            rule.reference,
            label=subject.description + (f" ({next(iter(rows))})" if row.result_row else ""),
            noun=subject.noun,
            needs="a value of this result",
            otherwise=row.otherwise,
            then=row.then or "",
        )
        verdicts.append(found.verdict(row.id, title_of(row), waivers, side.lower, project.system))
    verdict = _worse(*verdicts) if verdicts[1:] else verdicts[0]
    verdict.notes = tuple(filter(None, _notes(project, row, subject, sides)))
    return verdict


def _notes(project: Project, row: RuleRow, subject: Subject, sides: list[Side]) -> Iterator[str]:
    if sides[1:]:
        low, high = (show(side.bound, subject.kind, project.system, exact=True) for side in sides)
        yield f"The range is {low} to {high}."
    if conditions := condition_words(row, project.system):
        yield f"The rule is for {conditions}."
    if subject.cases and row.operating_case == "worst":
        yield subject.worst_basis
    else:
        yield subject.basis
        yield "The rule leaves out the other operating cases." if subject.cases else ""
    yield row.note or ""


def judge_rules(project: Project, results: set[str], values: Records, waivers: Mapping[str, str]) -> list[Verdict]:
    """The rules on these results, which a sheet has declared or recorded."""
    verdicts = (judge_rule(project, rule, values, waivers) for rule in rules_on(project, results))
    return [verdict for verdict in verdicts if verdict]


def left_over(project: Project, checks: Mapping[str, Any]) -> list[Verdict]:
    """The rules that no sheet took up, as not checked."""
    return [
        not_calculated(project, rule)
        for rule in rules_in_force(project)
        if rule.row.id not in checks and _may_concern_a_pipe(project, rule.row)
    ]


def _may_concern_a_pipe(project: Project, row: RuleRow) -> bool:
    pipes = _pipes_of(project, row)
    names = [name for name in pipes if name_key(name) == name_key(row.result_row)] or [""]
    return any(pipe_meets(row, *pipe) is not False for pipe in pipes.get(names[0]) or [(None, None)])
