"""Editing, saving and undoing, and what happens when the files change outside."""

import base64
import io
import shutil

import openpyxl
import pytest

import lpscalc
from lpscalc.app.draft import Draft
from lpscalc.app.workspace import Workspace
from lpscalc.core.problems import InputError

PROJECT = """\
# A small station.
project: {name: Mill Lane}
pump:
  curve: pump.csv  # certified
force_main:
  Static head (ft): 20
  c: 120
  segments:
    - {pipe: 4 in PVC Sch 40, length: 900 ft}
basin:
  diameter: 6 ft  # inside
  operating_depth: 2 ft
"""
CURVE = "flow (gpm),head (ft)\n0,60\n100,45\n200,10\n"
COLUMNS = [["flow", "gpm"], ["head", "ft"]]


class Open:
    def __init__(self, folder):
        self.folder, self.workspace = folder, Workspace(Draft(folder, "project.yaml"))
        self.draft = self.workspace.draft
        self.workspace.state()

    def do(self, action, *path, **edit):
        self.workspace.edit({"action": action, "path": list(path), **edit}, "tab", self.draft.revision)

    def put(self, *path, value, run=""):
        self.do("set", *path, value=value, run=run)

    def disk(self, name="project.yaml"):
        return (self.folder / name).read_bytes().decode()

    def outside(self, old, new, name="project.yaml"):
        (self.folder / name).write_bytes(self.disk(name).replace(old, new).encode())

    @property
    def values(self):
        return self.workspace.state()["values"]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "mill").mkdir()
    (tmp_path / "mill/project.yaml").write_bytes(PROJECT.encode())
    (tmp_path / "mill/pump.csv").write_bytes(CURVE.encode())
    return tmp_path / "mill"


@pytest.fixture
def mill(folder):
    return Open(folder)


def workbook(*sheets):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets:
        sheet = book.create_sheet(title)
        for row in [["Flow (gpm)", "Head (ft)"], *rows]:
            sheet.append(row)
    book.save(data)
    return base64.b64encode(data.getvalue()).decode()


def test_the_results_are_those_that_check_gives_once_it_is_saved(mill):
    mill.put("force_main", "static_head", value="9 m")
    assert mill.disk() == PROJECT
    shown = mill.workspace.outcome.solved[1]
    mill.do("save")
    assert mill.disk() == PROJECT.replace("(ft): 20", "(ft): 9 m")
    assert shown.values == lpscalc.check(mill.folder).values
    assert shown.values["tdh.static"].value == pytest.approx(9 / 0.3048)
    assert sorted(path.name for path in mill.folder.iterdir()) == ["project.yaml", "pump.csv"]


def test_a_value_cleared_and_retyped_keeps_its_place_and_is_one_step(mill):
    for value in (None, "8", "8 ft"):
        mill.put("basin", "diameter", value=value, run="one")
    assert mill.draft.text("project.yaml") == PROJECT.replace("6 ft", "8 ft")
    mill.do("undo")
    assert mill.draft.unsaved == []


def test_a_save_can_be_undone_and_done_again(mill):
    mill.put("pump", "curve", 1, "head", value="44 ft")
    mill.put("basin", "diameter", value="8 ft")
    mill.do("save")
    mill.do("undo")
    assert (mill.disk(), mill.disk("pump.csv")) == (PROJECT, CURVE)
    assert mill.values["basin"]["diameter"] == "8 ft"
    mill.do("redo")
    assert (mill.disk(), mill.disk("pump.csv")) == (PROJECT.replace("6 ft", "8 ft"), CURVE.replace("45", "44"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_windows_keeps_its_encoding_and_line_ends(folder, encoding):
    text = PROJECT.replace("Mill", "Café").replace("\n", "\r\n")
    (folder / "project.yaml").write_bytes(text.encode(encoding))
    mill = Open(folder)
    mill.put("basin", "diameter", value="8 ft")
    mill.do("save")
    assert (folder / "project.yaml").read_bytes() == text.replace("6 ft", "8 ft").encode(encoding)


def test_a_save_that_fails_part_way_changes_no_file(mill, monkeypatch):
    mill.put("basin", "diameter", value="8 ft")
    mill.put("pump", "curve", 1, "head", value="44 ft")
    replace = type(mill.folder).replace

    def full(source, target):
        if target.name == "pump.csv":
            raise OSError(28, "No space left on device")
        return replace(source, target)

    monkeypatch.setattr(type(mill.folder), "replace", full)
    with pytest.raises(InputError, match="nothing was saved"):
        mill.do("save")
    assert (mill.disk(), mill.disk("pump.csv")) == (PROJECT, CURVE)
    assert mill.draft.unsaved == ["project.yaml", "pump.csv"]
    assert not list(mill.folder.glob("*.tmp"))


def test_an_outside_change_is_joined_to_unsaved_edits_and_stops_that_save(mill):
    mill.put("basin", "diameter", value="8 ft")
    mill.outside("900 ft", "950 ft")
    with pytest.raises(InputError, match="changed"):
        mill.do("save")
    assert mill.disk() == PROJECT.replace("900 ft", "950 ft")
    mill.do("undo")
    mill.do("save")
    assert mill.disk() == PROJECT.replace("900 ft", "950 ft").replace("6 ft", "8 ft")


def test_an_outside_change_to_the_same_line_wins_and_ours_is_put_aside(mill):
    mill.put("basin", "diameter", value="8 ft")
    mill.outside("6 ft", "7 ft")
    assert mill.draft.follow_disk()
    assert mill.values["basin"]["diameter"] == "7 ft"
    assert mill.disk("project-unsaved-1.yaml") == PROJECT.replace("6 ft", "8 ft")
    assert "project-unsaved-1.yaml" in mill.draft.notices[0]


def test_undoing_a_save_does_not_take_back_an_outside_change(mill):
    mill.put("basin", "diameter", value="8 ft")
    mill.do("save")
    mill.outside("900 ft", "950 ft")
    with pytest.raises(InputError):
        mill.do("undo")
    assert "950 ft" in mill.disk()


def test_an_edit_by_row_is_refused_once_the_rows_may_have_moved(mill):
    mill.outside("0,60\n", "0,60\n50,55\n", "pump.csv")
    with pytest.raises(InputError, match="just changed"):
        mill.put("pump", "curve", 1, "head", value="44 ft")
    assert [row["head"] for row in mill.values["pump"]["curve"]] == ["60 ft", "55 ft", "45 ft", "10 ft"]


def test_unsaved_edits_outlast_the_server_and_respect_what_changed_since(mill):
    mill.put("basin", "diameter", value="8 ft")
    mill.outside("900 ft", "950 ft")
    again = Open(mill.folder)
    again.draft.follow_disk()
    again.do("save")
    assert again.disk() == PROJECT.replace("900 ft", "950 ft").replace("6 ft", "8 ft")


def test_a_row_that_is_half_typed_stays_in_the_grid_with_its_error(mill):
    mill.do("insert", "pump", "curve", 2, value={"flow": "150 gpm"})
    state = mill.workspace.state()
    assert state["values"]["pump"]["curve"][2] == {"flow": "150 gpm"}
    assert state["answers"] is None
    assert all(problem["key"].startswith("pump.curve") for problem in state["problems"])
    mill.put("pump", "curve", 2, "head", value="9 m")
    mill.put("pump", "curve", 2, "efficiency", value="60%")
    assert mill.draft.text("pump.csv") == "flow (gpm),head (ft),efficiency\n0,60,\n100,45,\n150,9 m,60%\n200,10,\n"


def test_a_paste_with_headings_replaces_the_table_in_its_own_units(mill):
    mill.do("paste", "pump", "curve", text="TDH (m)\tCapacity (L/s)\r\n20\t0\r\n5\t12\r\n", columns=COLUMNS)
    assert mill.values["pump"]["curve"] == [{"flow": "0 L/s", "head": "20 m"}, {"flow": "12 L/s", "head": "5 m"}]


def test_a_paste_with_no_headings_fills_from_the_cell_in_focus(mill):
    mill.do("paste", "pump", "curve", text="200\t20\n250\t5\n", columns=COLUMNS, row=2, column=0)
    assert mill.draft.text("pump.csv") == CURVE.replace("200,10", "200,20\n250,5")
    with pytest.raises(InputError, match="2 columns"):
        mill.do("paste", "pump", "curve", text="1\t2\n", columns=COLUMNS, row=0, column=1)


def test_a_blank_cell_in_a_pasted_column_keeps_the_others_in_their_rows(mill):
    columns = [*COLUMNS, ["efficiency", "%"]]
    mill.do("paste", "pump", "curve", text="\r\n62\r\n41\r\n", columns=columns, row=0, column=2)
    assert [row.get("efficiency") for row in mill.values["pump"]["curve"]] == [None, "62 %", "41 %"]


def test_alternatives_written_for_short_are_shown_as_rows_and_survive_a_save(folder):
    short = "alternatives:\n  Larger:  # the town's wish\n    basin.diameter: 8 ft\n    force_main.c_new:\n"
    (folder / "project.yaml").write_text(PROJECT + short)
    mill = Open(folder)
    mill.put("alternatives", 0, "set", "basin.diameter", value="10 ft")
    mill.do("save")
    changes = {"basin.diameter": "10 ft", "force_main.c_new": None}
    assert Open(folder).values["alternatives"] == [{"name": "Larger", "set": changes}]
    assert "# the town's wish" in mill.disk()


def test_a_dropped_workbook_joins_the_project_and_is_never_rewritten(mill):
    data = workbook(("Old", [[0, 50], [90, 5]]), ("New", [[0, 70], [210, 8]]))
    mill.do("file", "pump", "curve", name="vendor.xlsx", data=data)
    assert "Old" in mill.workspace.state()["problems"][0]["cause"]
    mill.do("options", "pump", "curve", value={"file": "vendor.xlsx", "sheet": "New"})
    with pytest.raises(InputError, match="does not change"):
        mill.put("pump", "curve", 0, "head", value="71 ft")
    mill.do("save")
    assert lpscalc.check(mill.folder).values == mill.workspace.outcome.solved[1].values
    mill.do("copy-in", "pump", "curve")
    mill.put("pump", "curve", 0, "head", value="71 ft")
    mill.do("save")
    assert "- {flow: 0 gpm, head: 71 ft}" in mill.disk()
    assert (mill.folder / "vendor.xlsx").read_bytes() == base64.b64decode(data)


def test_a_dropped_file_overwrites_no_other_of_its_name(mill):
    mill.do(
        "file", "pump", "curve", name="pump.csv", data=base64.b64encode(CURVE.replace("60", "66").encode()).decode()
    )
    mill.do("save")
    assert mill.disk("pump.csv") == CURVE
    assert mill.values["pump"]["curve"][0]["head"] == "66 ft"


@pytest.mark.parametrize("text", ["Model 4X\n" + CURVE, "flow,head\ngpm,m\n0,20\n200,3\n", CURVE.replace("\n", ",x\n")])
def test_a_csv_file_with_more_than_keys_and_values_is_not_rewritten(folder, text):
    (folder / "pump.csv").write_text(text)
    with pytest.raises(InputError, match="does not change"):
        Open(folder).put("pump", "curve", 0, "head", value="71 ft")


def test_a_name_is_not_written_to_a_csv_file_as_a_formula(folder):
    (folder / "sources.csv").write_text("name,average (gpd)\nShops,500\n")
    (folder / "project.yaml").write_text(PROJECT + "flow: {peaking: 4, sources: sources.csv}\n")
    mill = Open(folder)
    mill.put("flow", "sources", 0, "name", value="=1+1")
    assert mill.draft.text("sources.csv").splitlines()[1] == " =1+1,500"
    assert mill.values["flow"]["sources"][0]["name"] == "=1+1"


def test_no_file_outside_the_folder_is_read_or_written(mill):
    shutil.copy(mill.folder / "pump.csv", mill.folder.parent / "other.csv")
    with pytest.raises(InputError, match="outside"):
        mill.do("file", "pump", "curve", name="../other.csv", data="")
    mill.put("pump", "curve", value="../other.csv")
    assert "outside" in mill.workspace.state()["problems"][0]["cause"]
    assert "curve" not in mill.values["pump"]


def test_a_file_that_is_not_yaml_can_be_fixed_as_text(folder):
    (folder / "project.yaml").write_text(PROJECT + "basin: [")
    mill = Open(folder)
    assert mill.values is None
    mill.do("text", value=PROJECT)
    assert mill.workspace.state()["problems"] == []


def test_claims_in_a_named_worksheet_are_known_to_be_in_a_file(folder):
    book = openpyxl.Workbook()
    book.active.title = "Claims"
    for row in (["result", "value"], ["tdh.static", "20 ft"]):
        book.active.append(row)
    book.save(folder / "book.xlsx")
    (folder / "project.yaml").write_text(PROJECT + "claims: {file: 'book.xlsx#Claims'}\n")
    with pytest.raises(InputError, match="does not change"):
        Open(folder).put("claims", "tdh.static", value="21 ft")
