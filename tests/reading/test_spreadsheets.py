"""Tables as engineers keep them. Each expected row is the table's own, retyped with the keys."""

import pytest

from lpscalc.project import Project
from lpscalc.publish.document import assemble
from lpscalc.reading.files import Files
from lpscalc.reading.model import shape_of
from lpscalc.reading.table.options import read_options
from lpscalc.reading.table.read import read_table
from lpscalc.reading.table.vocabulary import VOCABULARIES
from tests.reading.sheets import WORKBOOKS, Sheet, as_xlsx
from tests.reading.test_tables import rezipped
from tests.support import checked, job, load, refusal, run

CURVE, PROFILE, FITTINGS = "pump.curve", "force_main.profile", "force_main.segments.fittings"
SOURCES, ZONES, REACHES = "flow.sources", "network.zones", "gravity.reaches"
FLOWS = "name,average (gpd)|"
FALLING = "station (ft),elevation (ft)|900,19|600,27|0,42"


def read(path, data, stated=None, **options):
    """The rows, the warnings and the refusals, each as text. In `data`, | ends a line."""
    model = Project
    for key in path.split("."):
        model = shape_of(model).slots[key].model
    files = Files({"t": data.replace("|", "\n").encode() if isinstance(data, str) else data})
    chosen = read_options({"file": "t", **options}, shape_of(model))
    table = read_table(files, chosen, model, tuple(path.split(".")), lambda *keys: (stated or {}).get(keys[-1]))
    rows = "|".join(",".join(f"{key}={value}" for key, value in row.items()) for row in table.rows)
    return rows, " ".join(each.cause for each in table.warnings), " ".join(map(str, table.problems))


@pytest.mark.parametrize(
    ("path", "data", "rows", "warned"),
    [
        (CURVE, "GPM,TDH|0,92", "flow=0 GPM,head=92 ft", "units are taken from the other columns for 'TDH' (ft)"),
        (CURVE, "Flow,,Head|L/s,gpm,ft|3.2,50,86", "flow=50 gpm,head=86 ft", "agree"),
        (CURVE, "Flow (gpm),Pressure (psig)|7,26", "flow=7 gpm,head=60 ft", "converted"),  # at 62.4 pcf
        (CURVE, "Q (gpm),H (ft),BHP|5,9,2||Impeller,8.5 in", "flow=5 gpm,head=9 ft,power=2 hp", "'Impeller'"),
        (CURVE, "flow (gpm),head (ft)|5,9*,BEP", "flow=5 gpm,head=9 ft", "footnote's mark"),
        (
            PROFILE,
            "Report|No.,PVI Station,PVI Elevation|1,6+00.00,27.0'",
            "station=6+00.00 ft,elevation=27.0'",
            "'No.'",
        ),
        (PROFILE, ",Ground,Pipe|Sta,Elevation,Centerline|m,m,m|0,4,1", "station=0 m,ground=4 m,elevation=1 m", "taken"),
        (FITTINGS, "Fitting,Quantity,K each,K (total)|Bend,6,0.2,1.2", "name=Bend,count=6,k=0.2", "'K (total)'"),
        (FITTINGS, "Fitting,Qty,K (total)|Bend,6 ea,1.2", "name=Bend,count=6,k=0.2", "divided by the count"),
        (FITTINGS, "Fitting,No.|Exit,1|Tee,2|Bend,0|Valve,-", "name=Exit,count=1|name=Tee,count=2", "count is zero"),
        (FITTINGS, "No.,Fitting|1,Exit|3,Tee: branch", "name=Exit|name=Tee: branch", "'No.' is not used"),
        (FITTINGS, 'Fitting,Qty,K|A,2,0.5|B,","', "name=A,count=2,k=0.5|name=B,count=2,k=0.5", "ditto"),
        (SOURCES, "Source,EDUs,GPD/EDU,ADF (gpd)|A,120,250,30000", "name=A,count=120,rate=250 GPD/EDU", "not used"),
        (SOURCES, FLOWS + "A,30|Total flow,37", "name=A,average=30 gpd", "not the sum"),
        (SOURCES, FLOWS + "Total,30|A,30|Peaking factor,4|Peak flow,120", "name=A,average=30 gpd", "worked from"),
        (SOURCES, FLOWS + "Housing,|A,30|Housing total,30", "name=A,average=30 gpd", "row 2 ('Housing') is skipped"),
        (SOURCES, FLOWS + "Total flow,30", "name=Total flow,average=30 gpd", ""),
        (SOURCES, FLOWS + "A,30|Offsite total,9", "name=A,average=30 gpd|name=Offsite total,average=9 gpd", "is read"),
        (SOURCES, FLOWS + "A,9|Total Wine,9", "name=A,average=9 gpd|name=Total Wine,average=9 gpd", "is read"),
        (SOURCES, "name,count|A,10|B,10|C,20", "name=A,count=10|name=B,count=10|name=C,count=20", "is read"),
        (SOURCES, "name,use,count,ADF (gpd)|A,motel,9,700", "name=A,use=motel,count=9", "'ADF (gpd)' is not used"),
        ("network.simultaneous.table", "Pumps,Max Sim Ops|4-9,3", "pumps_up_to=9,running=3", ""),
        (
            ZONES,
            "Zone Number,Connects to Zone,Number of Pumps in Zone,Accum Pumps in Zone,Max Flow (GPM),Pipe Size (in),"
            "Length of Main this Zone,Max Main Elevation,Minimum Pump Elevation,Static Head (feet)|"
            "1.00,1.00,3,9,22,1.50,320,81,62,19",
            "zone=1.00,to=outlet,pumps=3,length=320 ft,high_point=81 ft,pump_elevation=62 ft,pipe=1.50 in PVC Sch 80",
            "connects to itself",
        ),
        (
            REACHES,
            "Upstream,,Downstream,,Length,Dia.|MH,Invert,MH,Invert,(ft),|(1),(2),(3),(4),(5),(6)|A,19,B,16,300,8",
            "from=A,upstream_invert=19 ft,to=B,downstream_invert=16 ft,length=300 ft,diameter=8 in",
            "'Dia.' (in)",
        ),
        (REACHES, "ID,from,to,L (m),Ø (mm)|1,A,B,95,200", "from=A,to=B,length=95 m,diameter=200 mm", "'ID' is not"),
    ],
)
def test_the_trades_tables(path, data, rows, warned):
    found, warnings, refused = read(path, data, {"pipe": "PVC Sch 80"})
    assert (found, refused) == (rows, "")
    assert warned in warnings if warned else not warnings


@pytest.mark.parametrize(
    ("path", "data", "said"),
    [
        (CURVE, "Flow (gpm),Head (ft)|L/s,m|0,92", "two units, 'gpm' and 'L/s'"),
        (CURVE, "Flow (gpm),Head 8in (ft),Head 9in (ft)|0,92,99", "'Head 8in (ft)' (column B) and 'Head 9in (ft)'"),
        (CURVE, "Flow (gpm),Flow (L/s),Head (ft)|50,3.3,92", "two columns give 'flow'"),
        (CURVE, "Flow (Imp gpm),Head (ft)|50,92", "may or may not be 'flow'"),
        (CURVE, "Flow,Head|(100 gpm),(ft)|5,92", "may or may not be 'flow'"),
        (CURVE, "Flow (gpm),Head (ft)|0,92||Flow (gpm),Head (ft)|10,80", "a second table"),
        (PROFILE, "Station,Ground|,Elevation (ft)|0+00,24", "no column 'elevation'"),
        (PROFILE, "Station,Elevation (ft),Centerline (ft)|0+00,24,19", "two columns give 'elevation'"),
        (PROFILE, "Station,Invert (ft NAVD88),Ground (ft NGVD29)|0+00,19,24", "different datums"),
        (PROFILE, FALLING, "either end could be the pump's"),
        (ZONES, "zone,to,Pumps (accumulated),length (ft)|1,outlet,3,90", "may or may not be 'pumps'"),
        (REACHES, "from,to,length (ft),size (in),Inv. In,Inv. Out|A,B,90,8,9,8", "'Inv. In' or 'Inv. Out'"),
        (SOURCES, "Source,Count,GPD|Houses,120,250", "the flow of each one or of the whole row"),
        (SOURCES, "Source,Units,GPD/unit,ADF (gpd)|Houses,120,250,36000", "is not 'Units' times 'GPD/unit'"),
        (SOURCES, "Source,Flow (gpm)|Houses,20", "may or may not be 'average'"),
        (SOURCES, "name,average (gpd),remarks|Houses,30,000", "a number is split"),
        (SOURCES, FLOWS + "A,310|B,47|C,125|Heron Cove,482", "could be a total"),
        (SOURCES, "name,count,average (gpd)|A,9,|B,,40|Average flow,,2290", "could be a total"),
        (SOURCES, FLOWS + "A,30|B,40|Residential subtotal,90", "could be a total"),
        (FITTINGS, 'Fitting,Qty|Exit,"|Tee,2', "has no value above it"),
    ],
)
def test_a_table_that_could_mean_two_things_is_refused(path, data, said):
    assert said in read(path, data)[2]


def test_a_project_settles_what_the_table_leaves_open():
    odd = "Pt,X,Y,Z|a,0,24,19|b,9,9,9|c,600,32,27"
    columns = {"station (ft)": "B", "elevation (ft)": "z", "ground (ft)": "C"}
    assert read(PROFILE, odd, columns=columns, skip_rows="3", skip_columns=["Pt"]) == (
        "station=0 ft,ground=24 ft,elevation=19 ft|station=600 ft,ground=32 ft,elevation=27 ft",
        "",
        "",
    )
    assert read(CURVE, "0,92", columns={"flow (gpm)": "A", "head (ft)": "B"})[0] == "flow=0 gpm,head=92 ft"
    assert read(CURVE, "Q (gpm),H (ft),Q (gpm),H (ft)|0,92,0,70|5,8,5,6", range="C1:D2")[0] == "flow=0 gpm,head=70 ft"
    assert read(SOURCES, "name,count|A,3|Total,3", keep_rows="3")[0] == "name=A,count=3|name=Total,count=3"
    assert "'columns' names 'Hd'" in read(CURVE, "Q (gpm),H (ft)|0,9", columns={"head": "Hd"})[2]


@pytest.mark.parametrize(
    ("typed", "said"),
    [("colums: {}", "Did you mean 'columns'?"), ("range: 5", "not a range"), ("skip_rows: [x]", "not a row's number"),
     ("columns: {hed: B}", "Did you mean 'head'?"), ("pump_end: last", "only a profile"), ("sheet: [a]", "one value")],
)  # fmt: skip
def test_faults_in_the_keys_of_a_tables_file(typed, said):
    assert said in str(refusal(f"pump: {{curve: {{file: t.csv, {typed}}}}}", {"t.csv": "flow,head\n1,1"})[0])


def test_which_end_of_a_profile_is_the_pumps():
    uphill = "station=0 ft,elevation=19 ft|station=300 ft,elevation=27 ft|station=900 ft,elevation=42 ft"
    downhill = "station=0 ft,elevation=42 ft|station=600 ft,elevation=27 ft|station=900 ft,elevation=19 ft"
    assert read(PROFILE, FALLING, pump_end="first")[0] == read(PROFILE, FALLING, {"pump_off": "10 ft"})[0] == uphill
    assert read(PROFILE, FALLING, {"discharge_elevation": "19 ft"})[0] == downhill
    assert read(PROFILE, "station (ft),elevation (ft)|0,42|600,27|900,19")[0] == downhill
    assert read(PROFILE, "station (ft),elevation (ft)|0,42|600,27|900,19", pump_end="last")[0] == uphill


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_merged_and_hidden_parts_of_a_workbook(kind):
    rows = [["Source", "PF", "Count"], ["A", 4, 1], ["B", None, 2], ["C", None, 7], ["D", None, 5]]
    shown, old = (
        Sheet(rows, merges=[(1, 1, 3, 1)], hidden_rows=(2,), struck_rows=(3,)),
        Sheet(rows[:2], "Old", hidden=True),
    )
    found, warnings, _ = read(SOURCES, WORKBOOKS[kind](old, shown))
    assert found == "name=A,peaking=4,count=1|name=B,peaking=4,count=2|name=C,peaking=4,count=7|name=D,count=5"
    assert "row 3 ('B') is hidden" in warnings and "row 4 ('C') is struck out" in warnings
    alone = WORKBOOKS[kind](old, Sheet([["Cover"]]))
    assert "'Old', is hidden" in read(SOURCES, alone)[2]
    assert read(SOURCES, alone, sheet="old")[0] == "name=A,peaking=4,count=1"


def test_a_sum_formula_shows_a_total_whatever_its_label():
    book = as_xlsx(Sheet([["name", "count"], ["A", 10], ["B", 10], ["Heron Cove", "=SUM(B2:B3)"]]))
    saved = rezipped(book, lambda xml: xml.split(b"</f>")[0] + b"</f><v>20</v></c>" + xml[xml.rindex(b"</row>") :])
    assert read(SOURCES, saved)[0] == "name=A,count=10|name=B,count=10"


def test_limits_count_only_the_cells_of_the_table(monkeypatch):
    monkeypatch.setattr("lpscalc.core.limits.TABLE_ROWS", 50)
    book = as_xlsx(Sheet([["Q (gpm)", "H (ft)"], [0, 92]]), Sheet([[n, n] for n in range(200)], "Readings"))
    far = b'<row r="60000"><c r="XFD60000" s="0"/></row></sheetData>'
    assert read(CURVE, rezipped(book, lambda xml: xml.replace(b"</sheetData>", far))) == (
        "flow=0 gpm,head=92 ft",
        "",
        "",
    )


def test_every_heading_of_the_vocabulary_names_a_key():
    shapes, pending = {}, [Project]
    while pending:
        if (model := pending.pop()).__name__ not in shapes:
            shapes[model.__name__] = shape_of(model)
            pending += [slot.model for slot in shape_of(model).slots.values() if slot.model]
    for name, words in VOCABULARIES.items():
        named = {*words.sure, *words.likely, *words.doubtful, *words.adds_up}
        assert name == "NamedValue" or named <= shapes[name].slots.keys(), name


BOOK = {
    "b.xlsx": as_xlsx(
        Sheet([["Source", "ADF (gpd)", "PF"], ["A", 30000, 2.5], ["B", 4000, 6], ["Total", 34000]], "Flows")
    )
}


def test_the_package_names_the_source_and_what_was_skipped():
    result = run("flow: {sources: b.xlsx}", BOOK)
    assert result.value("flow.peak", "gpm") == pytest.approx((30000 * 2.5 + 4000 * 6) / 1440)
    (warning,) = result.results.warnings
    assert warning.startswith("Flow, sources: in 'b.xlsx', worksheet 'Flows', row 4 ('Total') is skipped as a total.")
    printed = str(list(assemble(result.calculation.sheets, result.calculation.binding()).blocks()))
    assert "Flow sources: read from 'b.xlsx', worksheet 'Flows'." in printed
    assert "is skipped as a total" in printed


def test_an_override_replaces_a_tables_warnings_with_the_table():
    loaded = job("flow: {sources: b.xlsx}", BOOK | {"c.csv": "name,average\nA,900 gpd"}, flow__sources="c.csv").loaded
    assert (loaded.warnings, loaded.sources) == ([], {"flow.sources": "Flow sources: read from 'c.csv'."})


def test_a_later_block_settles_a_column():
    curve = {"c.csv": "Flow (gpm),Head (ft),BHP\n0,90,2\n100,70,3"}
    project = "pump: {curve: c.csv, power: 5 hp}\nbasin: {diameter: 4 ft, operating_depth: 1 ft}"
    assert [point.power for point in load(project, curve).pump.curve] == [None, None]


def test_claims_may_be_kept_in_a_table():
    claims = {"c.csv": "Result,Claimed,Unit\nflow.average,34000,gpd\nflow.peak,80,gpm"}
    found = checked("flow: {sources: b.xlsx}\nclaims: c.csv", BOOK | claims)
    assert (found.status("claims[flow.average]"), found.status("claims[flow.peak]")) == ("pass", "fail")
