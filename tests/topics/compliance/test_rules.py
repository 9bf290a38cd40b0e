"""Rules on any result: how they are judged, printed, waived, sized for and refused."""

import zipfile

import pytest

from lpscalc.cli import main
from lpscalc.core.problems import InputError
from lpscalc.review.changes import changed_checks, changed_inputs
from lpscalc.topics.compliance.listing import describe_results
from lpscalc.topics.registry import SHEETS, SUBJECTS
from tests.support import ROOT, checked, job, refusal, run

# 6 ft by 1.5 ft holds 317.3 gal. At 6.25 gpm it fills in 50.76 min. With no inflow, 100 gpm empties it in 3.173 min.
WELL = """
flow: {sources: [{name: Homes, average: 9000 gpd, peaking: 4}]}
pump: {count: 2, flow: 100 gpm}
basin: {diameter: 6 ft, operating_depth: 1.5 ft}
"""
# 100 gpm is 0.2228 cfs: 4.539 ft/s in 3 in, and 2.553 ft/s in 4 in.
TWO_SIZES = """
pump: {flow: 100 gpm}
force_main:
  static_head: 20 ft
  c: 120
  segments:
    - {name: Riser, inside_diameter: 3 in, size: 3 in, material: ductile-iron, length: 20 ft}
    - {name: Main, inside_diameter: 4 in, size: 4 in, material: pvc, length: 900 ft}
"""
# With next to no friction, 20 ft of lift is met at 100 gpm for each pump: 2.553 ft/s on one, and 5.106 ft/s on two.
ON_A_CURVE = """
pump: {count: 2, curve: [{flow: 0 gpm, head: 40 ft}, {flow: 200 gpm, head: 0 ft}]}
force_main: {static_head: 20 ft, c: 150, segments: [{name: Main, inside_diameter: 4 in, length: 1 in}]}
"""
OPEN_SIZE = (
    "pump: {flow: 100 gpm}\nforce_main: {static_head: 20 ft, c: 140, segments: [{pipe: PVC Sch 40, length: 900 ft}]}\n"
)
FIRM = """# ---
# jupyter:
#   lpscalc: {when: [basin]}
# ---

# %% tags=["parameters"]
inputs = {}

# %%
from lpscalc.sheet import Column, Sheet

sheet = Sheet(inputs, "Hatches", "Size the hatches.")
sheet.record("hatch.width", sheet.given("w", "Width of a hatch", 0.9144, "length"))
rows = [{"name": "North", "width": 0.9144}, {"name": "South", "width": 0.6096}]
sheet.table("Hatches", rows, [Column("name", "Hatch"), Column("width", "Width", "length", result="hatch.width")])
sheet.conclude("Done.")
"""


def ruled(project, rule, id="town.rule"):
    return f"{project}rules: [{{id: {id}, clause: '5.2', {rule}}}]\n"


def check_of(project, rule, **overrides):
    return checked(ruled(project, rule), **overrides).results.checks["town.rule"]


def printed(result, id="town.rule"):
    """The sheets that print a check, each with its status there."""
    sheets = result.calculation.sheets
    return [(s.id, b["status"]) for s in sheets for b in s.blocks if b["type"] == "check" and b["id"] == id]


@pytest.mark.parametrize(
    ("rule", "status"),
    [
        ("result: basin.fill_time, at_most: 50.8 min", "pass"),
        ("result: basin.fill_time, at_most: 50.7 min", "fail"),
        ("result: basin.fill_time, at_most: 0.84 h, otherwise: action", "action"),
        ("result: basin.run_time, at_least: 3.17 min", "pass"),
        ("result: basin.run_time, at_least: 3.18 min", "fail"),  # though it is 3.384 min at the average inflow
        ("result: 'basin.run_time[average]', at_least: 3.38 min", "pass"),
        ("result: 'basin.run_time[Night]', at_least: 1 min", "not-checked"),
        ("result: basin.volume, at_least: 1.2 m3, at_most: 318 gal", "pass"),
        ("result: basin.volume, at_least: 1.21 m3, at_most: 400 gal", "fail"),
        ("result: basin.volume, at_least: 100 gal, at_most: 317 gal", "fail"),
        ("result: basin.reserve, at_least: 1 gal", "not-checked"),
        ("result: basin.volume, at_least: 1 gal, pump: grinder", "not-checked"),
    ],
)
def test_a_rule_on_both_sides_of_its_limit(rule, status):
    assert check_of(WELL, rule).status == status


def test_a_rule_prints_on_the_sheet_of_its_result_and_in_the_compliance_table():
    result = run(ruled(WELL, "title: Fill, result: basin.fill_time, at_most: 30 min, then: Lower pump-on."))
    assert printed(result) == [("basin", "fail")]
    assert "Fails: Fill." in result.words("basin")
    assert "Required: Lower pump-on." in result.words("basin")
    assert result.blocks("table", "compliance")[0]["rows"] == [
        ["Project rule 5.2", "Fill: at most 30 min", "fail", "2"]
    ]


def test_a_rule_whose_sheet_is_not_made_prints_as_not_checked():
    result = run(ruled(WELL, "result: sulfide.effluent, at_most: 0.5 mg/L"))
    assert printed(result) == [("compliance", "not-checked")]
    assert "0 checked and 1 not checked" in result.words("compliance")


def test_a_sheet_with_a_rule_does_not_say_that_it_has_no_limit():
    sewage = "sulfide: {bod: 200 mg/L, temperature: 68 F, average_flow: 9000 gpd}\n"
    result = run(ruled(TWO_SIZES + sewage, "result: sulfide.effluent, at_most: 0.1 mg/L"))
    assert printed(result) == [("sulfide", "fail")]
    assert "No limit" not in result.words("sulfide")


def test_each_row_is_judged_and_can_be_waived():
    project = ruled(TWO_SIZES, "result: force_main.velocity, at_most: 4 ft/s")
    found = checked(project)
    assert found.value("force_main.velocity", "ft/s") == pytest.approx(2.553, rel=1e-3)
    assert [found.status(f"town.rule{row}") for row in ("", "[Riser]", "[Main]")] == ["fail", "fail", "pass"]
    assert checked(project + "waivers: {'town.rule[Riser]': It is short.}").status("town.rule") == "waived"


@pytest.mark.parametrize(
    ("condition", "status"), [("material: pvc", "pass"), ("size_from: 4 in", "pass"), ("size_to: 3 in", "fail")]
)
def test_a_condition_on_the_pipe_picks_the_rows(condition, status):
    assert check_of(TWO_SIZES, f"result: force_main.velocity, at_most: 4 ft/s, {condition}").status == status


def test_a_rule_whose_conditions_do_not_hold_is_listed_and_not_made():
    for condition in ("material: hdpe", "pumps_from: 2", "variable_speed: yes", "applies: gravity"):
        project = ruled(TWO_SIZES, f"result: force_main.velocity, at_most: 1 ft/s, {condition}")
        assert "town.rule" not in checked(project).results.checks
    assert run(project).blocks("table", "compliance")[0]["rows"][0][2] == "Not applicable"


def test_a_pipe_of_no_stated_material_cannot_pass_or_escape_a_rule():
    assert check_of(ON_A_CURVE, "result: force_main.velocity, at_most: 9 ft/s, material: pvc").status == "not-checked"


@pytest.mark.parametrize("units", ["us", "si"])
def test_the_worst_operating_case_is_judged_and_named(units):
    check = check_of(ON_A_CURVE, "result: force_main.velocity, at_most: 5 ft/s", units=units)
    assert (check.status, check.case) == ("fail", "2 pumps, aged pipe")
    assert check.value / check.limit == pytest.approx(5.106 / 5, rel=1e-3)


def test_a_rule_on_the_design_case_says_so():
    check = check_of(ON_A_CURVE, "result: force_main.velocity, at_most: 5 ft/s, operating_case: design")
    assert (check.status, check.value) == ("pass", pytest.approx(2.553, rel=1e-3))
    assert "leaves out the other operating cases" in check.detail


def test_a_pump_beyond_its_curve_cannot_pass_a_maximum():
    short = ON_A_CURVE.replace("{flow: 200 gpm, head: 0 ft}", "{flow: 50 gpm, head: 30 ft}")
    for result, limit in (("force_main.velocity", "9 ft/s"), ("pump.flow", "900 gpm"), ("tdh.total", "90 ft")):
        assert check_of(short, f"result: {result}, at_most: {limit}").status == "not-checked"


def test_a_surcharged_sewer_misses_a_limit_on_depth():
    """An 8 in sewer at 0.4% and n = 0.013 carries 343 gpm."""
    reaches = "[{from: A, to: B, diameter: 8 in, length: 100 ft, upstream_invert: 10.4 ft, downstream_invert: 10 ft}]"
    source = "{name: Mill, average: %d gpm, peaking: 1, at: A}"
    for flow, status in ((171, "pass"), (173, "fail"), (400, "fail")):
        sewer = f"flow: {{sources: [{source % flow}]}}\ngravity: {{n: 0.013, reaches: {reaches}}}\n"
        assert check_of(sewer, "result: gravity.depth_ratio, at_most: 0.5").status == status


@pytest.mark.parametrize(
    ("rule", "size"),
    [
        # Sch 40 has 2.469, 3.068 and 4.026 in inside, where 100 gpm runs at 6.70, 4.34 and 2.52 ft/s.
        ("result: force_main.velocity, at_most: 4.4 ft/s", 3),
        ("result: force_main.velocity, at_most: 4.3 ft/s, otherwise: action", 4),
        ("result: force_main.velocity, at_least: 4.4 ft/s", 2.5),
        ("result: force_main.velocity, at_least: 3 ft/s, at_most: 6 ft/s, operating_case: design", 3),
        # 900 ft at C = 140 loses 21.7 ft in 3 in, and 5.8 ft in 4 in.
        ("result: tdh.total, at_most: 43 ft", 3),
        ("result: tdh.total, at_most: 40 ft", 4),
    ],
)
def test_an_open_size_is_chosen_to_meet_a_rule(rule, size):
    found = checked(ruled(OPEN_SIZE, rule))
    assert found.value("force_main.recommended_size", "in") == pytest.approx(size)
    assert found.status("town.rule") == "pass"


@pytest.mark.parametrize(("minimum", "size"), [(2, 2.5), (2.1, 2)])
def test_the_zones_of_a_network_are_sized_to_meet_a_rule(minimum, size):
    """0.5 x 30 + 15 = 30 gpm runs at 2.87 ft/s in 2 in Sch 40, and at 2.01 ft/s in 2-1/2 in."""
    network = """
network:
  outlet_elevation: 100 ft
  pipe: PVC Sch 40
  c: 140
  formula: {per_pump: 0.5 gpm, base: 15 gpm}
  zones: [{zone: A, to: outlet, pumps: 30, length: 500 ft, pump_elevation: 80 ft}]
"""
    found = checked(ruled(network, f"result: network.velocity, at_least: {minimum} ft/s"))
    assert (found.value("network.size[A]", "in"), found.status("town.rule")) == (pytest.approx(size), "pass")


@pytest.mark.parametrize(
    ("rule", "gallons"),
    [
        ("result: basin.run_time, at_least: 3 min", 3 * 100),
        ("result: basin.cycle_time, at_least: 10 min", 10 * 100 / 4),
        ("result: basin.starts_worst, at_most: 6 /h", 10 * 100 / 4),
        ("result: basin.starts, at_most: 1 /h", 60 / (1 / 6.25 + 1 / 93.75)),
        ("result: basin.operating_depth, at_least: 1.5 ft", 317.26),
    ],
)
def test_an_open_depth_is_found_to_meet_a_rule(rule, gallons):
    found = (run if "run_time" in rule else checked)(ruled(WELL.replace(", operating_depth: 1.5 ft", ""), rule))
    assert (found.value("basin.volume", "gal"), found.status("town.rule")) == (pytest.approx(gallons, rel=1e-4), "pass")


def test_the_rules_of_the_designers_guide():
    guide = (ROOT / "docs" / "designers.md").read_text(encoding="utf-8")
    rules = guide[guide.index("rules:\n  - {id: town.fill") :].partition("```")[0]
    assert len(rules.splitlines()) <= 10
    checks = checked(
        (ROOT / "lpscalc" / "pipeline" / "starter.yaml").read_text(encoding="utf-8") + rules
    ).results.checks
    made = [check.status for id, check in checks.items() if id.startswith("town.") and "[" not in id]
    assert len(made) == 5 and "not-checked" not in made


@pytest.mark.parametrize(
    ("id", "rule", "key", "fix"),
    [
        ("a", "result: basin.filltime, at_most: 30 min", "result", "Did you mean 'basin.fill_time'?"),
        ("a", "result: fill_time, at_most: 30 min", "result", "Did you mean 'basin.fill_time'?"),
        ("a", "result: basin.fill_time, at_most: 30 minuts", "at_most", "Did you mean '30 min'?"),
        ("a", "result: basin.fill_time, at_most: 30 ft", "at_most", "basin.fill_time is in min."),
        ("a", "result: basin.fill_time, at_most: 30", "at_most", "basin.fill_time is in min."),
        ("a", "result: flow.peaking_factor, at_least: 3 gpm", "at_least", "is a plain number"),
        ("a", "result: basin.volume, at_least: 9 gal, at_most: 1 gal", "at_most", "Exchange"),
        ("a", "result: 'flow.peak[1]', at_most: 1 gpm", "result", "flow.peak alone"),
        ("a", "result: basin.volume", "", "at_least"),
        ("a", "result: none", "result", "waivers"),
        ("a", "result: basin.volume, at_most: 1 gal, pumps_from: 3, pumps_to: 2", "pumps_to", "Exchange"),
        ("basin.drawdown", "result: basin.volume, at_most: 1 gal", "id", "another"),
    ],
)
def test_a_wrong_rule_is_refused(id, rule, key, fix):
    (problem,) = refusal(ruled(WELL, rule, id))
    assert (problem.key, problem.line) == (f"rules[1].{key}".rstrip("."), 5)
    assert fix in problem.fix


def test_a_changed_rule_is_in_the_diff():
    before, after = (ruled(WELL, f"result: basin.fill_time, at_most: {limit} min") for limit in (60, 30))
    assert list(map(str, changed_inputs(job(before).loaded, job(after).loaded))) == [
        "rules[town.rule].at_most: 60 min -> 30 min"
    ]
    flipped = changed_checks(checked(before).results, checked(after).results)
    assert (flipped[0].id, flipped[0].before, flipped[0].after) == ("town.rule", "pass", "fail")


def test_a_rule_on_a_firms_own_result(tmp_path):
    (tmp_path / "hatches.py").write_text(FIRM, encoding="utf-8")
    result = run(ruled(WELL, "result: hatch.width, at_least: 30 in"), templates=tmp_path)
    assert printed(result) == [("hatches", "fail")]
    assert [result.status(f"town.rule[{row}]") for row in ("North", "South")] == ["pass", "fail"]
    with pytest.raises(InputError, match="is in ft or m"):
        run(ruled(WELL, "result: hatch.width, at_least: 30 gal"), templates=tmp_path)
    misspelt = run(ruled(WELL, "result: basin.filltime, at_most: 30 min"), templates=tmp_path)
    assert misspelt.status("town.rule") == "not-checked"
    assert "Did you mean 'basin.fill_time'?" in misspelt.results.warnings[0]


def test_the_templates_of_0_1_0_drop_no_rule(tmp_path):
    with zipfile.ZipFile(ROOT / "tests" / "released" / "0.1.0.zip") as archive:
        for sheet in ("force_main", "compliance"):
            (tmp_path / f"{sheet}.ipynb").write_bytes(archive.read(f"templates/{sheet}.ipynb"))
    result = run(ruled(ON_A_CURVE, "result: force_main.velocity, at_most: 5 ft/s"), templates=tmp_path)
    assert printed(result) == [("force_main", "fail")]
    result = run(ruled(ON_A_CURVE, "result: sulfide.effluent, at_most: 1 mg/L"), templates=tmp_path)
    assert result.status("town.rule") == "not-checked"
    assert "The rule 'town.rule' is not checked." in result.results.warnings[0]


def test_a_cost_that_lacks_a_price_cannot_pass_a_maximum():
    cost = "cost: {rate: 4%, years: 20, pipes: [{size: 4 in, capital: $100/ft}]}\n"  # 900 ft, and no price for 3 in
    assert check_of(TWO_SIZES + cost, "result: cost.capital, at_most: $95000").status == "not-checked"
    assert check_of(TWO_SIZES + cost, "result: cost.capital, at_most: $89000").status == "fail"


def test_every_result_is_listed_with_its_case():
    text = " ".join(describe_results(SUBJECTS).split())
    assert {id for sheet in SHEETS.values() for id in sheet.result_ids} <= set(text.replace("[row]", "").split())
    assert "[ft/s, m/s] In a rule: Each segment is judged in its worst operating case." in text


@pytest.mark.parametrize(
    ("rule", "status", "said"),
    [
        ("result: basin.filltime, at_most: 30 min", 2, "town.yaml:4: rules[1].result: there is no result"),
        ("result: basin.fill_time, at_most: 30 ft", 2, "basin.fill_time is in min"),
        ("result: basin.fill_time, at_most: 30 min", 0, "30 min"),
        ("result: acme.vent, at_most: 30 min", 0, "No bundled sheet makes the result 'acme.vent'"),
    ],
)
def test_a_standard_is_checked_with_no_project(tmp_path, capsys, rule, status, said):
    file = tmp_path / "town.yaml"
    file.write_text(f"name: Town\ntitle: Rules, 2020\nrules:\n  - {{id: town.a, {rule}}}\n", "utf-8")
    assert main(["standards", str(file)]) == status
    assert said in "".join(capsys.readouterr())


def test_a_point_of_the_profile_is_not_taken_for_the_zone_of_the_same_name():
    # Point 4 has 39.9 ft and lies on zone 5, of 3 in pipe. Zone 4 is smaller.
    folder = ROOT / "projects" / "washoe-network-redesign"
    files = {path.name: path.read_bytes() for path in folder.glob("*.csv")}
    rule = "result: profile.pressure_head, at_most: 30 ft, size_from: 3 in"
    result = checked(ruled((folder / "project.yaml").read_text("utf-8"), rule), files)
    assert result.status("town.rule[4]") == result.status("town.rule") == "fail"
