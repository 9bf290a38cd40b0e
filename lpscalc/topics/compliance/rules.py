"""Faults in a project's rules, and between its two standards."""

from collections.abc import Collection, Iterator
from itertools import product

from lpscalc.core.problems import Fault, Unreadable, quoted
from lpscalc.findings.rules import read_limit
from lpscalc.project import Project
from lpscalc.reading.fields import name_key, slug
from lpscalc.standards.rules import LIMIT_KEYS, Rule
from lpscalc.standards.standard import TwoStandards
from lpscalc.standards.stricter import can_be_ranked, covers
from lpscalc.standards.vocabulary import VOCABULARY
from lpscalc.topics.compliance.subjects import Subjects

_LOCAL_USED = "The local one is used. Show that the design also meets the other."


def rule_faults(project: Project, subjects: Subjects, checks: Collection[str]) -> Iterator[Fault]:
    yield from faults_in_rules(project.every_rule, subjects, checks)
    for index, row in enumerate(project.rules):
        if row.lifted:
            fix = "Waive a standard's rule under 'waivers', with the reason."
            yield Fault(("rules", index, "result"), "a project cannot withdraw a rule", fix)


def faults_in_rules(rules: list[Rule], subjects: Subjects, checks: Collection[str]) -> Iterator[Fault]:
    """A result that no bundled sheet makes may be a firm's, so its id is left to the pipeline."""
    taken = {name_key(id): "a bundled check" for id in (*checks, "claims")}
    for rule in rules:
        if other := taken.get(name_key(rule.row.id)):
            yield Fault((*rule.path, "id"), f"{other} already has this id", "Give this rule another, like town.fill.")
        taken[name_key(rule.row.id)] = f"a rule of {rule.reference.name}"
        if subject := subjects.subject(rule.row.result_id):
            yield from _limit_faults(rule, subject.kind)
            if rule.row.result_row and not subjects.has_rows(rule.row.result_id):
                yield Fault((*rule.path, "result"), "this result has no rows", f"Write {rule.row.result_id} alone.")


def _limit_faults(rule: Rule, kind: str) -> Iterator[Fault]:
    limits = []
    for key in LIMIT_KEYS:
        try:
            limits.append(read_limit(rule.row, key, kind))
        except Unreadable as error:
            yield Fault((*rule.path, key), error.cause, error.fix)
    given = [limit for limit in limits if limit is not None]
    if given != sorted(given):
        yield Fault((*rule.path, "at_most"), "the maximum is below the minimum", "Exchange the two.")


def two_standards(project: Project) -> Iterator[Fault]:
    """Warns where neither standard is the stricter in every case."""
    if project.local_standard is None:
        return
    if project.standard_file is None:
        yield Fault(("local_standard",), "there is no 'standard' for it to add to", "Name it as the 'standard'.")
        return
    base, local = project.standard.layers
    for id in VOCABULARY:
        for (_, ours), (_, theirs) in product(local.rows(id), base.rows(id)):
            if ours.value is not None and theirs.value is not None and not can_be_ranked(ours, theirs):
                yield _undecided(f"{ours} and {theirs} set the {ours.description.lower()} in different ways")
    if project.network and isinstance(project.standard, TwoStandards) and project.standard.zone_formulas_cross:
        yield _undecided(f"{local.name} and {base.name} give different formulas for a zone's flow")
    flow = project.flow
    named = {slug(source.use or "") for source in flow.sources} if flow else set()
    for table in ("uses", "fixtures"):
        for name, ours in getattr(local, table).items():
            theirs = getattr(base, table).get(name)
            is_used = name in named or project.network or project.gravity if table == "uses" else flow and flow.fixtures
            if theirs and is_used and not (covers(ours.row, theirs.row) or covers(theirs.row, ours.row)):
                cause = f"{ours.reference} and {theirs.reference} give the flow of {quoted(name)} in different ways"
                yield _undecided(cause)


def _undecided(cause: str) -> Fault:
    return Fault(("local_standard",), f"{cause}, and either may be the stricter", _LOCAL_USED, warning=True)
