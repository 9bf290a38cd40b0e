"""What lpscalc 0.1.0 wrote still opens, builds and runs. The archive beside this file is never edited."""

import json
import shutil
import subprocess
import sys
import zipfile
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import nbformat
import pytest

import lpscalc
from lpscalc.legacy.aliases import MOVED
from lpscalc.pipeline.job import received_job
from lpscalc.pipeline.record import RECORD, Record, attachments, receive
from lpscalc.publish.collect import read_sheet
from tests.support import ROOT, checked, refusal, run

ARCHIVE = Path(__file__).with_name("0.1.0.zip")
with zipfile.ZipFile(ARCHIVE) as listing:
    PROJECTS = sorted({name.split("/")[1] for name in listing.namelist() if name.startswith("projects/")})
    TEMPLATES = sorted(Path(name).stem for name in listing.namelist() if name.startswith("templates/"))
project = pytest.mark.parametrize("name", PROJECTS)

# What 0.1.0 had wrong, by project. An id stands for its rows too, and docs/upgrading.md must name it.
CORRECTED = {
    "county-station": """basin.starts basin.reserve_time force_main.velocity_min profile.grade_line profile.least_head
        profile.pressure_head surge.transient_max surge.transient_rating""",
    "effluent-station": "basin.starts basin.reserve_time force_main.velocity_min force_main.scour",
    "metric-force-main": "basin.starts",
    "st-marys-sewer": "basin.starts basin.reserve_time gravity.velocity_min siphon.velocity_min",
    "usace-campground": """basin.starts pump.flow_new pump.head_new force_main.velocity_highest
        force_main.velocity_min force_main.scour""",
    "washoe-network": """profile.grade_line network.running_velocity lateral.alone_velocity_max
        network.velocity_min network.velocity_max lateral.velocity_min lateral.velocity_max""",
    "washoe-network-redesign": """profile.grade_line profile.least_head profile.pressure_head
        network.running_velocity lateral.alone_velocity_max
        network.velocity_min network.velocity_max lateral.velocity_min lateral.velocity_max""",
}
RUN_ALONE = {
    "county-station": "profile surge sulfide",
    "effluent-station": "basin flotation operation septic thrust",
    "puyallup-force-main": "claims compliance",
    "st-marys-sewer": "backup gravity house_connections siphon vacuum",
    "usace-campground": "flow force_main tdh",
    "washoe-network-redesign": "network network_pumps network_retention",
}


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    with zipfile.ZipFile(ARCHIVE) as archive:
        archive.extractall(folder)
    return folder


def figures(results):
    """What each id says, without its wording."""
    return {
        (part, id): {key: record[key] for key in ("value", "limit", "unit", "status") if key in record}
        for part in ("values", "checks")
        for id, record in results[part].items()
    }


def nearly(record):
    return {key: pytest.approx(held, rel=1e-9) if isinstance(held, float) else held for key, held in record.items()}


def moved(results, released, name):
    """The ids that are not as released. None may be missing."""
    theirs = json.loads((released / "results" / name / "results.json").read_bytes())
    ours = json.loads(results.to_json())
    assert [key for key in ("format", "project", "fingerprint", "overrides") if ours[key] != theirs[key]] == []
    before, after = figures(theirs), figures(ours)
    assert before.keys() - after.keys() == set()
    return {id.partition("[")[0] for (part, id), record in before.items() if after[part, id] != nearly(record)}


def assert_as_released(results, released, name, but=""):
    assert moved(results, released, name) - {but, *CORRECTED.get(name, "").split()} == set()


def alone(released, sheet, folder):
    """A firm's folder that holds one template of 0.1.0."""
    folder.mkdir()
    shutil.copy(released / "templates" / f"{sheet}.ipynb", folder)
    return folder


@project
def test_a_project_gives_the_same_results_but_for_the_corrections(released, name):
    results = checked(released / "projects" / name).results
    assert moved(results, released, name) == set(CORRECTED.get(name, "").split())


def test_each_correction_is_published():
    page = (ROOT / "docs" / "upgrading.md").read_text(encoding="utf-8")
    assert {id for ids in CORRECTED.values() for id in ids.split() if f"`{id}`" not in page} == set()


@project
def test_the_exported_templates_run_together(released, name):
    results = run(released / "projects" / name, templates=released / "templates").results
    # That template works the lowest grade line, and the pumps on their curve now give a lower one.
    lower = "profile.grade_start" if name == "washoe-network" else ""
    assert_as_released(results, released, name, but=lower)


@pytest.mark.parametrize("sheet", TEMPLATES)
def test_an_exported_template_runs_alone_among_todays(released, tmp_path, sheet):
    name = next(name for name, sheets in RUN_ALONE.items() if sheet in sheets.split())
    result = run(released / "projects" / name, templates=alone(released, sheet, tmp_path / "firm"))
    assert [each.id for each in result.calculation.job.templates if each.custom] == [sheet]
    assert_as_released(result.results, released, name)


@pytest.mark.parametrize(("average", "factor", "peak"), [(1000, 6, 1000 * 6), (1200, 2, 1100 * 4)])
def test_the_exported_flow_template_gives_the_larger_peak_of_the_smaller_average(
    released, tmp_path, average, factor, peak
):
    sources = [{"name": "Camp", "average": f"{average} gpd", "peaking": factor}]
    showers = [{"fixture": "Shower", "count": 11, "rate": "100 gph", "duration": "1 h"}]
    main = {"static_head": "10 ft", "c": 130, "segments": [{"pipe": "2 in PVC Sch 80", "length": "100 ft"}]}
    design = {"flow": {"peaking": 4, "sources": sources, "fixtures": showers}, "force_main": main}
    result = run(design, templates=alone(released, "flow", tmp_path / "firm"))
    assert result.value("flow.average", "gpd") == pytest.approx(max(average, 1100))
    assert result.value("flow.design", "gpd") == pytest.approx(peak)


def test_one_exported_template_builds_in_a_kernel(released, tmp_path):
    firm = alone(released, "tdh", tmp_path / "firm")
    package = lpscalc.build(released / "projects" / "county-station", tmp_path / "out", templates=firm)
    assert_as_released(package.results, released, "county-station")


def test_the_pdf_opens_and_builds(released, tmp_path):
    pdf = released / "package" / "calculations.pdf"
    assert_as_released(lpscalc.build(pdf, tmp_path / "out", formats=["json"]).results, released, "own-standard")
    assert_as_released(lpscalc.check(lpscalc.extract(pdf, tmp_path / "project")), released, "own-standard")
    found = lpscalc.verify(pdf)
    assert (found.made_with, found.agrees) == ("0.1.0", True)


@pytest.mark.parametrize(
    "curve",
    [
        "Total,Pumps\nflow (gpm),head (ft)\n0,92\n50,86\n",
        "Flow;Head;Total Head (ft)\ngpm;ft\n0;92,0;99\n50;86,0;98\n",
    ],
)
def test_a_package_opens_where_its_table_would_now_be_refused(released, tmp_path, curve):
    main = "force_main: {static_head: 88 ft, c: 140, segments: [{pipe: 2 in PVC Sch 40, length: 10 ft}]}"
    text = f"project: {{name: A}}\npump: {{curve: pump.csv}}\n{main}"
    files = {"project.yaml": text.encode(), "pump.csv": curve.encode()}
    assert refusal(text, files)
    sealed = replace(receive(released / "package" / "calculations.pdf"), files=files)
    loaded = received_job(tmp_path, sealed, {}, None).loaded
    assert loaded.inputs["pump"]["curve"][1]["flow"] == "50 gpm"
    assert loaded.project.pump.points[1][1] == pytest.approx(86 * 0.3048)
    assert "as lpscalc 0.1.0 read it" in loaded.warnings[0].cause
    # A package that is built from it opens too.
    record = Record.model_validate_json(attachments(loaded, sealed.results, [], teaching=False)[RECORD])
    assert record.versions["lpscalc"] != "0.1.0"
    assert received_job(tmp_path, replace(sealed, record=record), {}, None).loaded.inputs == loaded.inputs


def test_a_built_notebook_runs_in_stock_papermill_and_publishes(released, tmp_path):
    built = released / "package" / "notebooks" / "02-tdh.ipynb"
    subprocess.run([sys.executable, "-m", "papermill", built, "again.ipynb"], check=True)
    before, after = (read_sheet(nbformat.read(path, 4), "tdh", 2) for path in (built, "again.ipynb"))
    assert after.values == before.values != {}
    subprocess.run([sys.executable, "-m", "nbconvert", "--to", "lpscalc-pdf", "--output-dir=.", built], check=True)
    assert (tmp_path / "02-tdh.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("old", [old for old, homes in MOVED.items() if homes])
def test_every_alias_leads_somewhere(old):
    assert [name for name in vars(import_module(f"lpscalc.{old}")) if not name.startswith("_")]
