"""What an alternative may change, and which of them is recommended."""

import textwrap

import pytest

from lpscalc.pipeline.checking import results_of
from lpscalc.project.loading import load_inputs
from lpscalc.sheet import reads
from lpscalc.topics import alternatives
from lpscalc.topics.station.sizing import sizing
from tests.networks import small, zone
from tests.support import PROJECTS, checked, job, load, refusal, run

EXAMPLE = PROJECTS / "force-main-alternatives"
# 300 gpm runs at 3.3 ft/s in 6 in pipe, 7.6 in 4 in and 13.0 in 3 in. Ecology allows 2 to 8.
DESIGN = """\
project: {name: Test}
standard: wa-ecology
flow: {sources: [{name: Town, average: 50000 gpd, peaking: 4}]}
pump: {type: effluent, count: 2, flow: 300 gpm}
force_main: {static_head: 20 ft, c: 140, segments: [{name: Main, pipe: 6 in PVC Sch 40, length: 300 ft}]}
"""
ENERGY = "energy: {efficiency: 50%, price: $0.10/kWh}\n"
PIPES = "pipes: [{size: 3 in, capital: $10/ft}, {size: 4 in, capital: $50/ft}, {size: 6 in, capital: $100/ft}]"
PUMPS = "pumps: [{capital: $9000}]"
PIPE = "force_main.segments[Main].pipe: %s in PVC Sch 40"


def study(*changes, more="", prices=f"{PIPES}, {PUMPS}", energy=ENERGY):
    """With one alternative, B, that has these changes."""
    lines = textwrap.indent("\n".join(changes), "    ")
    return f"{DESIGN}{energy}cost: {{rate: 5%, years: 20, {prices}}}\nalternatives:\n  B:\n{lines}\n{more}\n"


def compared(project, files=None):
    return alternatives.SHEET.find(load(project, files)).solution


def recommended(project, files=None):
    ranks = {id: each.value for id, each in checked(project, files).results.values.items() if ".rank[" in id}
    return next((id[len("alternatives.rank[") : -1] for id, rank in ranks.items() if rank == 1), None)


def test_each_alternative_agrees_with_the_project_that_is_written_so():
    together = checked(EXAMPLE)
    pipe = {"force_main.segments[Main].pipe": "4 in PVC C900 DR 18"}
    alone = checked(EXAMPLE, alternatives="", pump__curve="larger-pump.csv", pump__name="Pump P-2", **pipe)
    name = "[4 in main, larger pump]"
    assert together.value("alternatives.head" + name, "ft") == alone.value("tdh.total", "ft")
    assert together.value("alternatives.energy" + name, "kWh") == alone.value("energy.annual", "kWh")
    worth = alone.value("cost.present_worth", "$") + 4000  # its own lump sum
    assert together.value("alternatives.present_worth" + name, "$") == pytest.approx(worth)


def test_a_package_carries_the_files_of_its_alternatives():
    loaded = job(EXAMPLE).loaded
    assert "larger-pump.csv" in loaded.files
    assert results_of(job(loaded.files.pop("project.yaml").decode(), loaded.files)) == checked(EXAMPLE).results
    assert load_inputs(loaded.inputs, []).inputs == loaded.inputs


def test_a_change_in_an_alternatives_file_changes_the_fingerprint_and_reruns_the_sheet():
    project = study("pump: {flow: ~, curve: p.csv}")
    old, new = (job(project, {"p.csv": f"flow (gpm),head (ft)\n0,{head}\n500,0"}).loaded for head in (60, 61))
    assert old.fingerprint != new.fingerprint
    assert "CurvePoint.head" in set(reads.changed(old.project, new.project))
    other = new.project.alternatives[0].project
    reads._forget(new.project)
    assert not other.memo


def test_a_cheaper_alternative_that_passes_is_recommended():
    result = run(study(PIPE % 4))
    assert result.value("alternatives.rank[B]") == 1
    assert result.status("alternatives.choice") == "action"
    assert result.value("alternatives.capital[B]", "$") == 300 * 50 + 2 * 9000


def test_one_that_fails_is_never_recommended_and_does_not_fail_the_design():
    result = run(study(PIPE % 3))
    assert result.value("alternatives.present_worth[B]", "$") < result.value("cost.present_worth", "$")
    assert result.value("alternatives.failed[B]") == 1
    assert "alternatives.rank[B]" not in result.results.values
    assert result.results.failed == []
    assert result.status("alternatives.choice") == "pass"


def test_nothing_is_recommended_where_every_choice_fails():
    result = run(study(PIPE % 3).replace("300 gpm", "2000 gpm"))
    assert result.status("alternatives.choice") == "not-checked"
    assert "alternatives.present_worth" not in result.results.values


@pytest.mark.parametrize(
    ("rule", "best"),
    [  # in 4 in pipe, 7.56 ft/s
        ("result: force_main.velocity, at_most: 7.6 ft/s", "B"),
        ("result: force_main.velocity, at_most: 7.5 ft/s", "As designed"),
        ("result: cost.capital, at_least: $40000", "As designed"),
    ],
)
def test_one_that_fails_a_users_rule_is_not_recommended(rule, best):
    assert recommended(study(PIPE % 4, more=f"rules: [{{id: town.limit, title: Limit, {rule}}}]")) == best


WAIVER = "waivers: {force_main.velocity_max: Agreed}"


@pytest.mark.parametrize(
    ("project", "best"),
    [
        (study(PIPE % 3, more=WAIVER), "As designed"),  # the design has no such shortfall
        (study(PIPE % 3, WAIVER), "B"),
        (study(PIPE % 3, more=WAIVER).replace("pipe: 6 in", "pipe: 4 in").replace("300 gpm", "330 gpm"), "As designed"),
        (study("cost.pumps[1].capital: $1", more=WAIVER).replace("pipe: 6 in", "pipe: 3 in"), "B"),
    ],
)
def test_the_designs_waiver_covers_only_a_shortfall_that_is_no_worse(project, best):
    assert recommended(project) == best


SURGE = "surge: {}"


@pytest.mark.parametrize(
    "project",
    [
        study(PIPE % 4, "surge:", more=SURGE),
        study(PIPE % 4, "flow:", "energy.daily_flow: 50000 gpd"),
        study("force_main:", "pump:", "energy:"),
        study("force_main.segments: [{inside_diameter: 4.03 in, size: 4 in, length: 300 ft}]"),  # it has no rating
        study(PIPE % 4, "energy.head: 1 ft"),
    ],
    ids=["no surge", "no flow", "no main", "not checked", "a favorable value"],
)
def test_one_that_escapes_a_check_is_ruled_out(project):
    design, other = compared(project).entries
    assert other.estimate.present_worth < design.estimate.present_worth
    assert not other.count("fail")
    assert not other.is_sound


def test_removing_the_input_of_a_failed_check_does_not_pass_it():
    project = study("pump.max_head:", "cost.pumps[1].capital: $1").replace("count: 2", "count: 2, max_head: 10 ft")
    assert [each.is_sound for each in compared(project).entries] == [False, False]


LUMP = "items: [{name: All, capital: $90000}]"


@pytest.mark.parametrize(
    ("project", "needs"),
    [
        (study(PIPE % 5), "5 in PVC Sch 40 pipe"),
        (study(PIPE % 4, "cost.pipes:"), "its pipe"),
        (study("cost.pumps:"), "its pumps"),
        (study(PIPE % 4, "energy:"), "pumping energy"),
        (study(PIPE % 4, energy=""), "the change in pumping energy"),
        (study(PIPE % 5, prices=LUMP), "the change of pipe"),
        (study("pump.flow: 250 gpm"), "the change of pump"),
        (study("pump.count: 3", prices=LUMP), "the change of pump"),
        (study("septic: {volume: 50000 gal}"), "the change to the septic tank"),
    ],
)
def test_nothing_is_recommended_while_a_missing_price_could_decide(project, needs):
    found = checked(project)
    assert found.status("alternatives.choice") == "not-checked"
    assert f"a price for {needs} in B" in found.results.checks["alternatives.choice"].detail
    assert not any(".rank[" in id for id in found.results.values)


def test_a_missing_price_cannot_decide_where_the_rest_already_costs_more():
    assert recommended(study(PIPE % 5, "cost.items[Bore]: {capital: $500000}")) == "As designed"


@pytest.mark.parametrize(("ranked", "best"), [("", "As designed"), ("ranked: yes", "B")])
def test_a_smaller_flow_is_a_case_and_not_a_choice(ranked, best):
    assert recommended(study("flow.sources[Town].average: 9000 gpd", ranked)) == best


def test_the_rate_at_which_the_ranking_turns():
    # $772.17 now against $100 a year for 10 years: they are equal at 5%.
    project = """
    cost: {rate: 4%, years: 10, items: [{name: Plant, annual: $100}]}
    alternatives: [{name: Hire}, {name: Buy, set: {cost.items: [{name: Plant, capital: $772.17}]}}]
    """
    (turn,) = compared(project).crossovers
    assert (turn.rate, turn.below.name, turn.above.name) == (pytest.approx(0.05, abs=1e-5), "Buy", "Hire")
    assert "does not hold from 1% to 7%" in run(project).words()
    assert "holds at discount rates from 1% to 4.9%" in run(project, cost__rate_max="4.9%").words()


def test_grinder_against_effluent_pumps():
    project = small([zone("A", "outlet", 10, pipe="2 in PVC Sch 40", length="300 ft")], "wa-ecology")
    project["pump"] = {"type": "grinder", "flow": "11 gpm"}
    project["network"]["average_per_pump"] = "250 gpd"
    project["energy"] = {"efficiency": "20%", "price": "$0.10/kWh"}
    pumps = [{"type": "grinder", "capital": "$5000"}, {"type": "effluent", "capital": "$2000"}]
    project["cost"] = {"rate": "5%", "years": 20, "pumps": pumps}
    tanks = {"count": 10, "capital": "$2500", "replacement": "$300", "life": 10}
    changes = {"pump.type": "effluent", "septic": {"volume": "1500 gal"}, "cost.items[Tanks]": tanks}
    project["alternatives"] = {"Grinder": {}, "Effluent": changes}
    result = run(project)
    grinder, effluent = (result.value(f"alternatives.present_worth[{name}]", "$") for name in project["alternatives"])
    assert grinder - effluent == pytest.approx(50000 - 45000 - 3000 * 0.61391, abs=0.05)


def test_with_no_prices_they_are_only_compared():
    result = run(f"{DESIGN}alternatives:\n  B:\n    {PIPE % 4}")
    assert result.value("alternatives.velocity[B]", "ft/s") == pytest.approx(0.4085 * 300 / 4.026**2, rel=1e-3)
    assert "alternatives.choice" not in result.results.checks


@pytest.mark.parametrize(
    ("change", "line", "key", "cause"),
    [
        ("pump.flwo: 5 gpm", 10, "pump.flwo", "not a known key"),
        ("pump: {flow: 5 ft}", 10, "pump.flow", "a flow is needed"),
        ("pump.curve: none.csv", 10, "pump.curve", "does not carry"),
        ("pump.curve: ../out.csv", 10, "pump.curve", "outside the project's folder"),
        ("force_main.segments[Mane].c: 120", 10, "force_main.segments[Mane].c", "no row"),
        ("force_main.segments[Main]: 120", 10, "force_main.segments[Main]", "whole row"),
        ("force_main.static_head:", 9, "force_main", "static head is not known"),
        ("surge:", 10, "surge", "no such key to remove"),
        ("standard: usace", 10, "standard", "shares the project's 'standard'"),
        ("cost: {rate: 9%}", 10, "cost.rate", "shares the project's 'cost.rate'"),
        ("cost:", 10, "cost", "shares the project's 'cost'"),
        ("alternatives: {C: {pump.count: 3}}", 10, "alternatives", "shares"),
        ("waivers: {force_main.velocity_mxa: Agreed}", 10, "waivers.force_main.velocity_mxa", "no check"),
    ],
)
def test_a_problem_points_at_its_alternative(change, line, key, cause):
    (problem,) = refusal(study(change))
    assert (problem.line, problem.key) == (line, f"alternatives[B].{key}")
    assert cause in problem.cause


@pytest.mark.parametrize(
    ("project", "cause"),
    [
        (study(PIPE % 4, energy=ENERGY.replace("}", ", head: 30 ft}")), "the same energy"),
        (study(PIPE % 4, more="rules: [{id: a, result: alternatives.head, at_most: 9 ft}]"), "comparison itself"),
        (study(""), "changes nothing"),
        (study(PIPE % 4, more="  b: {pump.count: 3}"), "already has this name"),
        (study(PIPE % 4, more="  As designed: {pump.count: 3}"), "goes by this name"),
        (DESIGN + "alternatives: {B: 4 in}", "keys are needed"),
    ],
)
def test_alternatives_that_cannot_be_compared_are_refused(project, cause):
    (problem,) = refusal(project)
    assert cause in problem.cause


def test_a_warning_of_one_alternative_is_printed_once_with_its_name():
    (warning,) = checked(study("force_main.c: 30")).results.warnings
    assert warning.startswith("Alternatives (B), force main, c: 30 is outside")


@pytest.mark.parametrize(
    ("change", "is_ranked"),
    [
        ("basin.starts_max: 60 /h", False),
        ("basin.starts_max:", False),
        ("energy.price: $0.01/kWh", False),
        ("basin.starts_max: 9 /h", True),
        ("basin.starts_max: 60 /h\nranked: yes", True),
    ],
)
def test_one_on_easier_terms_is_not_ranked(change, is_ranked):
    found = checked(study(change, more="basin: {diameter: 8 ft, operating_depth: 3 ft, starts_max: 10 /h}"))
    assert ("alternatives.rank[B]" in found.results.values) == is_ranked


def test_one_cannot_escape_the_pumps_head_by_leaving_it_out():
    # The 4 in main needs 34 ft.
    changes = (PIPE % 4, "pump.rated_head:", "cost.items[Other]: {capital: $1}")
    found = checked(study(*changes).replace("flow: 300 gpm", "flow: 300 gpm, rated_head: 25 ft"))
    assert "alternatives.rank[B]" not in found.results.values


OPEN = """\
standard: wa-ecology
flow: {sources: [{name: Town, average: 50 gpm, peaking: 4}]}
pump: {count: 2, curve: [{flow: 0 gpm, head: 70 ft}, {flow: 500 gpm, head: 10 ft}]}
basin: {diameter: 6 ft, pump_off: 10 ft, inlet_invert: 20 ft, starts_max: 5 /h}
force_main: {discharge_elevation: 40 ft, c: 120, segments: [{name: Main, pipe: PVC C900 DR 18, length: 900 ft}]}
"""
LONGER = {"force_main.segments[Main].length": "2500 ft"}


def test_an_alternatives_open_size_and_depth_are_its_own():
    project = OPEN + f"alternatives: {{B: {LONGER}}}"
    design, other = (entry.option for entry in compared(project).entries)
    alone = checked(OPEN, **LONGER)
    assert other.value("basin.operating_depth") == alone.value("basin.operating_depth", "m")
    assert other.value("basin.operating_depth") < 0.95 * design.value("basin.operating_depth")
    assert other.value("tdh.total") == pytest.approx(alone.value("tdh.total", "m"), rel=1e-12)
    assert {id: each.status for id, each in other.verdicts.items()}.items() <= {
        id: each.status for id, each in alone.results.checks.items()
    }.items()


def test_loading_does_not_choose_an_alternatives_size():
    (row,) = load(OPEN + f"alternatives: {{B: {LONGER}}}").alternatives
    assert sizing.__wrapped__ not in row.project.memo


def test_an_alternative_whose_depth_cannot_be_found_is_refused_as_it_is_loaded():
    (problem,) = refusal(OPEN + "alternatives: {B: {force_main.discharge_elevation: 100 ft}}")
    assert "the operating depth is not known" in problem.cause
    assert problem.key.startswith("alternatives[B]")
