"""A size is recommended only if the project would pass with it."""

from random import Random

import pytest

from lpscalc.catalogue.pipes import FAMILIES
from lpscalc.pipeline.templates import all_templates
from lpscalc.topics.common.trials import judge
from lpscalc.topics.registry import SHEETS, WHEN
from lpscalc.topics.station.sizing import sizing
from tests.networks import small, zone
from tests.support import checked, load, run

SIZE = "force_main.recommended_size"
LONG = """
standard: wa-ecology
pump: {type: effluent, flow: 60 gpm}
force_main: {static_head: %s ft, c: 140, segments: [{name: Main, pipe: %s, length: 9000 ft}]}
"""


def failed(result):
    return {id for id, check in result.results.checks.items() if check.status == "fail" and "[" not in id}


def test_the_sheets_that_judge_a_trial_are_those_that_the_templates_call_for():
    headers = {each.id: set(each.when) for each in all_templates() if each.id in SHEETS}
    assert {sheet: set(keys.split()) for sheet, keys in WHEN.items()} == headers


@pytest.mark.parametrize("pipe", ["HDPE DR 17", "2-1/2 in HDPE DR 17", "4 in HDPE DR 17"])
@pytest.mark.parametrize("waiver", ["", "waivers: {pressure.steady: Accepted}"])
def test_a_size_above_its_rating_is_passed_over(pipe, waiver):
    # 2-1/2 in loses 222 ft, so it runs at 122 psi in pipe rated for 100.
    assert checked(LONG % (60, pipe) + waiver).value(SIZE, "in") == pytest.approx(3)


def test_none_is_recommended_where_the_lift_alone_is_above_the_rating():
    result = run(LONG % (240, "3 in HDPE DR 17"))  # 104 psi
    assert SIZE not in result.results.values
    assert "Above its rating" in result.words("force_main")


def test_a_rating_stated_for_one_size_is_not_credited_to_another():
    assert checked(LONG % (60, "3 in HDPE DR 17, rating: 160 psi")).value(SIZE, "in") == pytest.approx(3)


def test_a_size_whose_pump_trip_was_not_run_is_not_said_to_meet_every_check():
    project = load(LONG.replace("9000", "300") % (20, "HDPE DR 11") + "surge: {}")
    found = sizing(project)
    others = [each for each in found.candidates if not each.faults and each is not found.recommended]
    assert others and all("leave out the pump trip" in each.meets for each in others)
    assert "surge.transient_rating" in found.recommended.trial.verdicts


def test_a_size_on_trial_has_its_blocks_judged_again_once_its_pump_trip_is_run():
    # The bend needs 0.32 ft2 at the test's 35 psi. A stop in 1 s adds about 2LV/gT, or 23 psi, to the lift's 26.
    project = LONG.replace("9000", "300") % (60, "3 in PVC Sch 80") + (
        "surge: {stop_time: 1 s}\nthrust: {test_pressure: 35 psi, surge_pressure: 1 psi, soil_bearing: 1500 psf, "
        "safety_factor: 1, fittings: [{name: Bend, angle: 90 deg, bearing_area: 0.35 ft2}]}"
    )
    assert ["blocks too small" in judge(load(project), trip=trip).faults for trip in (False, True)] == [False, True]


def test_a_size_that_the_rules_would_refuse_does_not_pass():
    # The main falls 20 ft. 3 in loses less than that, so it has no head to find the energy from.
    project = LONG.replace("9000", "1500") % (-20, "2 in HDPE DR 17") + "energy: {efficiency: 50%, daily_flow: 900 gpd}"
    faults = {each.pipe.inches: each.faults for each in sizing(load(project)).candidates}
    assert faults[3] == ("cannot be solved on the other sheets",)


@pytest.mark.parametrize("seed", range(8))
def test_the_chosen_size_fails_nothing_where_some_size_passes(seed):
    rng = Random(seed)
    family = rng.choice([each for each in FAMILIES if each.name.startswith(("HDPE DR", "PVC SDR 2", "PE100 SDR"))])
    project = (
        f"standard: wa-ecology\npump: {{type: effluent, flow: {rng.randint(30, 120)} gpm}}\n"
        f"force_main: {{static_head: {rng.randint(20, 200)} ft, c: 140, "
        f"segments: [{{pipe: %s, length: {rng.randint(5000, 20000)} ft}}]}}"
    )
    sizes = [pipe for pipe in family.stocked if 1.5 <= pipe.inches <= 6.5]
    passing = [round(pipe.inches, 3) for pipe in sizes if not failed(checked(project % pipe.name))]
    chosen = checked(project % family.name)
    assert bool(failed(chosen)) == (not passing)
    assert not passing or round(chosen.value(SIZE, "in"), 3) in passing


@pytest.mark.parametrize(("lift", "status"), [(84, "pass"), (99, "action"), (101, "fail")])
def test_a_margin_on_head_is_advice_but_the_whole_head_is_a_limit(lift, status):
    project = (
        "standard: usace\npump: {flow: 100 gpm, max_head: 100 ft}\n"
        f"force_main: {{static_head: {lift} ft, c: 150, segments: [{{inside_diameter: 4 in, length: 1 ft}}]}}"
    )
    assert checked(project).status("pump.head_available") == status


@pytest.mark.parametrize(
    ("pump", "status"),
    [  # 8 ft/s is 313.3 gpm, which needs 20 ft of lift and 48.5 ft of friction
        ("rated_head: 68 ft", "pass"),
        ("rated_head: 69 ft", "not-checked"),
        ("rated_head: 69 ft, type: semi-positive", "pass"),
    ],
)
def test_a_duty_below_its_rated_head_passes_only_if_that_head_cannot_drive_it_too_fast(pump, status):
    project = (
        f"standard: wa-ecology\npump: {{flow: 150 gpm, {pump}}}\n"
        "force_main: {static_head: 20 ft, c: 150, segments: [{inside_diameter: 4 in, size: 4 in, length: 1000 ft}]}"
    )
    assert run(project).status("force_main.velocity_max") == status


def test_a_nominal_size_that_its_inside_diameter_contradicts_needs_action():
    result = run(
        LONG.replace("effluent", "centrifugal").replace("pipe: ", "") % (20, "size: 4 in, inside_diameter: 3 in")
    )
    assert result.status("force_main.stated_size") == "action"


def test_a_zone_takes_a_smaller_size_where_only_that_is_rated_for_the_closed_valve():
    # 660 ft is 286 psi. Sch 40 is rated for 280 psi at 2 in, 300 at 2-1/2 in and 260 at 3 in.
    def laid(pipe):
        zones = [zone("A", "outlet", 30, pipe=pipe, length="300 ft")]
        return checked(small(zones, "wa-ecology", {"flow": "11 gpm", "max_head": "660 ft"}))

    assert laid("3 in PVC Sch 40").status("pressure.closed_valve") == "fail"
    chosen = laid("PVC Sch 40")
    assert chosen.value("network.size[A]", "in") == pytest.approx(2.5)
    assert not failed(chosen)


def test_a_zone_takes_a_size_that_scours_on_the_pumps_curve():
    # Five pumps at the nominal 11 gpm scour 3 in pipe. On their curve they give under 9 gpm each, which does not.
    def laid(pipe):
        pump = {"type": "grinder", "curve": [{"flow": "0 gpm", "head": "60 ft"}, {"flow": "13 gpm", "head": "0 ft"}]}
        return checked(small([zone("A", "outlet", 30, pipe=pipe, length="300 ft")], "wa-ecology", pump))

    assert laid("3 in PVC Sch 40").status("network.running_velocity_min") == "fail"
    assert laid("PVC Sch 40").status("network.running_velocity_min") == "pass"
