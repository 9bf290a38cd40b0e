"""Rules of other states as a user would write them, and a local standard on top of a state's."""

import pytest

from lpscalc.standards import Standard, bundled, bundled_ids
from lpscalc.standards.describe import criteria_snapshot
from lpscalc.standards.stricter import FORMS, higher_is_stricter
from lpscalc.standards.vocabulary import VOCABULARY
from tests.networks import small, zone
from tests.support import checked, load, refusal, run

TEXAS = """
name: Texas
title: 30 TAC 217.67
edition: "2015"
criteria:
  - {id: force_main.size_min, value: 4 in, clause: (a)}
  - {id: force_main.velocity_min, value: 3 ft/s, pumps_to: 2, clause: (a)}
  - {id: force_main.velocity_min, value: 2 ft/s, pumps_from: 3, clause: (a)}
rules:
  - {id: tx.flush, result: force_main.velocity_highest, at_least: 5 ft/s, pumps_from: 3, clause: (a)}
  - {id: tx.surge, result: force_main.velocity, at_most: 6 ft/s, otherwise: action, then: Study the surge., clause: (a)}
confirm:
  - {name: Flushing, clause: (a), requirement: The controls reach the flushing velocity twice a day.}
"""
NEW_HAMPSHIRE = """
name: New Hampshire
title: Env-Wq 704.07
rules:
  - {id: nh.constant, result: force_main.velocity, at_least: 3 ft/s, variable_speed: no, clause: "704.07"}
  - {id: nh.variable, result: force_main.velocity, at_least: 2 ft/s, variable_speed: yes, clause: "704.07"}
"""
NEW_JERSEY = """
name: New Jersey
title: N.J.A.C. 7:14A-23.12
rules: [{id: nj.detention, result: basin.detention, at_most: 10 min, clause: (a)4}]
"""


def station(standard, velocity, count=1, more=""):
    """With next to no friction, each pump gives this velocity in ft/s. In 4 in pipe, 1 ft/s is 39.17 gpm."""
    curve = f"[{{flow: 0 gpm, head: 40 ft}}, {{flow: {2 * 39.168 * velocity} gpm, head: 0 ft}}]"
    main = "{static_head: 20 ft, c: 150, segments: [{inside_diameter: 4 in, size: 4 in, length: 1 in}]}"
    return f"standard: {standard}\npump: {{count: {count}, curve: {curve}{more}}}\nforce_main: {main}\n"


def statuses(project, file, *ids):
    checks = checked(project, {"own.yaml": file}).results.checks
    return [checks[id].status if id in checks else None for id in ids]


@pytest.mark.parametrize(
    ("count", "velocity", "expected"),
    [
        (2, 2.99, ["fail", None, "pass"]),
        (2, 3.01, ["pass", None, "action"]),
        (3, 2.01, ["pass", "pass", "action"]),
        (3, 1.67, ["fail", "pass", "pass"]),
        (3, 1.66, ["fail", "fail", "pass"]),
    ],
)
def test_texas(count, velocity, expected):
    project = station("own.yaml", velocity, count)
    assert statuses(project, TEXAS, "force_main.velocity_min", "tx.flush", "tx.surge") == expected


@pytest.mark.parametrize(
    ("velocity", "speed", "expected"),
    [
        (3.01, "", ["pass", None]),
        (2.99, "", ["fail", None]),
        # At a speed r the curve is 40 r2 - 20 r Q / Q1, so that Q / Q1 = 2 r - 1 / r. That is 0.689 at 90%.
        (2.92, ", speed_min: 90%", [None, "pass"]),
        (2.88, ", speed_min: 90%", [None, "fail"]),
    ],
)
def test_new_hampshire(velocity, speed, expected):
    assert statuses(station("own.yaml", velocity, more=speed), NEW_HAMPSHIRE, "nh.constant", "nh.variable") == expected


@pytest.mark.parametrize(("average", "status"), [(31.8, "pass"), (31.7, "fail")])
def test_new_jersey(average, status):
    """6 ft by 1.5 ft holds 317.3 gal."""
    flow = f"flow: {{sources: [{{name: Homes, average: {average} gpm, peaking: 3}}]}}"
    project = f"standard: own.yaml\n{flow}\nbasin: {{diameter: 6 ft, operating_depth: 1.5 ft}}"
    assert statuses(project, NEW_JERSEY, "nj.detention") == [status]


def test_a_fault_in_a_standards_rule_names_its_file_and_line():
    (problem,) = refusal(station("own.yaml", 3), {"own.yaml": NEW_JERSEY.replace("10 min", "10 gal")})
    assert (problem.file, problem.line) == ("own.yaml", 4)


def test_a_file_replaces_or_withdraws_a_rule_that_it_inherits():
    rules = "[{id: nh.constant, result: force_main.velocity, at_least: 2.5 ft/s}, {id: nh.variable, result: none}]"
    files = {"own.yaml": f"{{name: Own, title: T, extends: nh.yaml, rules: {rules}}}", "nh.yaml": NEW_HAMPSHIRE}
    standard = load(station("own.yaml", 3), files).standard
    assert criteria_snapshot(standard) == {"Rule nh.constant": "force_main.velocity at least 2.5 ft/s [Own]"}


def test_a_project_cannot_replace_a_standards_rule():
    project = station("own.yaml", 3) + "rules: [{id: nh.constant, result: force_main.velocity, at_least: 1 ft/s}]"
    assert "a rule of New Hampshire already has this id" in refusal(project, {"own.yaml": NEW_HAMPSHIRE})[0].cause


def town(*criteria, more=""):
    rows = ", ".join(f"{{{row}, clause: '7'}}" for row in criteria)
    return {"town.yaml": f"name: Town\ntitle: Sewer Rules, 2026\ncriteria: [{rows}]\n{more}"}


LOCAL = "local_standard: town.yaml\n"


@pytest.mark.parametrize(
    ("row", "velocity", "status", "source"),
    [
        # Ecology requires 2 ft/s.
        ("value: 3 ft/s", 2.9, "fail", "Town"),
        ("value: 3 ft/s", 3.1, "pass", "Town"),
        ("value: 1 ft/s", 1.9, "fail", "Ecology"),
        ("value: none", 1.9, "fail", "Ecology"),
        ("value: 2 ft/s, otherwise: action", 1.9, "fail", "Ecology"),
        ("value: 3 ft/s, otherwise: action", 2.9, "action", "Town"),
        ("value: 3 ft/s, otherwise: action", 1.9, "fail", "Ecology"),
    ],
)
def test_the_stricter_of_two_standards_governs(row, velocity, status, source):
    found = checked(station("wa-ecology", velocity) + LOCAL, town(f"id: force_main.velocity_min, {row}"))
    check = found.results.checks["force_main.velocity_min"]
    assert (check.status, check.standard) == (status, source)


def test_every_number_that_a_standard_can_set_has_a_stricter_side():
    assert [id for id, entry in VOCABULARY.items() if entry.kind and higher_is_stricter(id) is None] == []
    choices = {id for id, entry in VOCABULARY.items() if entry.reader and entry.reader.choices}
    assert choices == {*FORMS, "pump.capacity", "gravity.crowns"}


def test_only_what_both_standards_allow_is_allowed():
    files = town("id: pipe.allowed, value: DI class 52 or PVC Sch 80 or concrete", "id: force_main.c, value: 140")
    standard = load(station("st-marys", 3) + LOCAL, files).standard
    assert sorted(map(str, standard.get("pipe.allowed").value)) == ["DI class 52", "PVC Sch 80"]
    assert standard.get("force_main.c", material="pvc").value == 130


@pytest.mark.parametrize(("rate", "average", "warned"), [("90 gpcd", 1000, 0), ("120 gpcd", 1200, 0), ("9 gpd", 36, 1)])
def test_the_higher_rate_governs_or_the_package_warns(rate, average, warned):
    flow = "flow: {peaking: 4, sources: [{name: Homes, use: residential, %s}]}"
    project = "standard: illinois\n" + LOCAL + flow % ("count: 4" if warned else "population: 10")
    files = town(more=f"uses: [{{name: residential, rate: {rate}, category: residential, clause: '2'}}]")
    found = checked(project, files)
    assert found.value("flow.average", "gpd") == pytest.approx(average)
    assert sum("either may be the stricter" in warning for warning in found.results.warnings) == warned


def test_the_cover_and_the_compliance_sheet_name_both_standards_and_the_selected_clauses():
    result = run(station("virginia", 2.5) + LOCAL, town("id: force_main.velocity_min, value: 3 ft/s"))
    cover = result.calculation.sheets[0].head["details"]["standard"]
    assert "(selected clauses only; undated); and Sewer Rules, 2026" in cover
    table = result.blocks("table", "compliance")[0]
    assert table["caption"].startswith("Selected clauses of Virginia only.")
    words = "Minimum force main velocity: 2\xa0ft/s (Virginia); 3\xa0ft/s (Town)"
    assert ["Virginia 790-440 A.1; Town 7", words, "fail"] in [row[:3] for row in table["rows"]]


def test_the_clauses_on_cost_are_applied_only_by_priced_alternatives():
    cost = "cost: {rate: 4%, years: 20, pipes: [{size: 4 in, capital: $80/ft}, {size: 6 in, capital: $90/ft}]}\n"
    main = "force_main: {static_head: 9 ft, segments: [{pipe: 4 in PVC C900 DR 18, length: 900 ft}]}\n"
    design = f"standard: st-marys\npump: {{flow: 200 gpm}}\n{main}{cost}"
    design += "flow: {sources: [{name: Homes, average: 9000 gpd, peaking: 4}]}\n"
    design += "energy: {efficiency: 50%, price: $0.1/kWh}\n"
    larger = "alternatives: [{name: Larger, set: {'force_main.segments[1].pipe': 6 in PVC C900 DR 18}}]"
    assert "Needs priced alternatives that differ in size." in run(design).words("compliance")
    rows = [row[:3] for row in run(design + larger).blocks("table", "compliance")[0]["rows"]]
    assert ["4.7.A.2, 4.8.A.2", "Sizes of main are compared by cost", "Applied"] in rows
    assert ["4.2.B", "Alternatives are reported with their costs", "Applied"] in rows


def test_a_second_standard_needs_a_first_and_a_key_of_its_own():
    assert "local_standard" in refusal(station("[illinois, virginia]", 3))[0].fix
    assert refusal(station("illinois", 3).replace("standard", "local_standard"))[0].key == "local_standard"


@pytest.mark.parametrize("id", bundled_ids())
def test_every_standard_names_its_edition_or_says_that_it_has_none(id):
    title = Standard(bundled(id)).files[0].full_title
    assert title[-4:].isdigit() or "1997" in title or "undated" in title or "edition not stated" in title


@pytest.mark.parametrize(
    ("per_pump", "base", "flow", "is_warned"),
    [(0.2, 19.5, 0.2 * 4 + 19.5, True), (0.6, 19.5, 0.6 * 4 + 19.5, False), (0.2, 10, 0.5 * 4 + 15, False)],
)
def test_a_zones_flow_is_by_one_standards_formula_and_never_a_blend(per_pump, base, flow, is_warned):
    # Ecology's is 0.5 N + 15. Its 0.5 with the town's 19.5 would scour a main that neither formula does.
    network = small([zone("A", "outlet", 4)], "wa-ecology", {"type": "grinder"}, simultaneous=None, pump_flow=None)
    files = town(f"id: network.flow_per_pump, value: {per_pump} gpm", f"id: network.flow_base, value: {base} gpm")
    result = checked(network | {"local_standard": "town.yaml"}, files)
    assert result.value("network.flow[A]", "gpm") == pytest.approx(flow)
    assert any("either may be the stricter" in text for text in result.results.warnings) == is_warned
