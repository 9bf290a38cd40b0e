"""Layouts that could be taken for another table. Each expected row is the table's own."""

import io
import random

import odfdo
import openpyxl
import pytest

from lpscalc.reading.cells import adds_its_column, cell_text
from tests.reading.test_spreadsheets import CURVE, FITTINGS, FLOWS, PROFILE, REACHES, SOURCES, ZONES, read

NORTH, SOUTH = "A,30000|B,4000|", "C,9000|D,1500|"
POINTS = "0,92|50,86|100,77|"
IN_AND_OUT = "from,to,length (ft),size (in),Inv. In,Inv. Out|"
FALLS = "upstream_invert=19 ft,downstream_invert=16 ft"


def names(rows):
    return "".join(row.split(",")[0].split("=")[1] for row in rows.split("|"))


@pytest.mark.parametrize(
    ("path", "data", "kept", "warned"),
    [
        (SOURCES, f"{FLOWS}{NORTH}Phase 1,34000|{SOUTH}Phase 2,10500", "ABCD", "skipped as totals"),
        (SOURCES, f"{FLOWS}North,34000|{NORTH}South,10500|{SOUTH}", "ABCD", "skipped as totals"),
        (SOURCES, f"{FLOWS}{NORTH}{SOUTH}Campus,10500|Total,44500", "ABCD", "skipped as totals"),
        (SOURCES, f"{FLOWS}{NORTH}{SOUTH}E,10500", "ABCDE", "looks like a total, but is read"),
        (SOURCES, f"{FLOWS}E,44500|{NORTH}{SOUTH}", "EABCD", "looks like a total, but is read"),
        (SOURCES, f"{FLOWS}{NORTH}Subtotal,34000|Future,34000", "ABFuture", "looks like a total, but is read"),
        (SOURCES, FLOWS + "A,250|B,250|C,500|D,250|E,250|F,500", "ABCDEF", "is read"),
        (SOURCES, FLOWS + "A,30000.4|B,4000.4|,34001", "AB", "skipped as a total"),
        (SOURCES, "name,count,rate (gpd),average (gpd)|A,120,250,|B,16,250,|,,,34000", "AB", "skipped as a total"),
        (SOURCES, f"Peaking factor,2.5||{FLOWS}{NORTH}", "AB", "in row 1, are not read"),
        (SOURCES, f"Existing,Proposed|{FLOWS}{NORTH}", "AB", "'Proposed average (gpd)' is taken"),
        (SOURCES, f"Job,Ground Zero Cafe|{FLOWS}{NORTH}", "AB", "row 1 is taken as a title"),
        (ZONES, "zone,to,Qty,L (ft)|North,,9,930|1,2,3,320|2,outlet,6,610", "12", "skipped as a total"),
        (FITTINGS, "Fitting,Qty,K|A,6,0.2|B,1,1|Loss coefficient,,2.2", "AB", "skipped as a total"),
        (FITTINGS, "Fitting,Qty,K,Total K|A,,0.3,0|B,6,0.2,1.2", "B", "count is zero"),
        (FITTINGS, "Fitting,Qty,K|A,,0.3|B,6,0.2", "AB", "is taken as one"),
        (CURVE, f"Q (gpm),H (ft)|{POINTS}|Duty point|70,60", "0 gpm50 gpm100 gpm", "a point noted under"),
        (CURVE, f"Q (gpm),H (ft)|{POINTS}Q (gpm),H (ft)|150,64|200,46", "0 gpm50 gpm100 gpm150 gpm200 gpm", "repeats"),
    ],
)
def test_which_rows_are_data(path, data, kept, warned):
    rows, warnings, refused = read(path, data)
    assert not refused
    assert names(rows) == kept
    assert warned in warnings


@pytest.mark.parametrize(
    ("path", "data", "read_as"),
    [
        (REACHES, IN_AND_OUT + "A,B,300,8,19,16|B,C,280,8,15.9,13", FALLS),
        (REACHES, IN_AND_OUT + "A,B,300,8,16,19|B,C,280,8,13,15.9", "downstream_invert=16 ft,upstream_invert=19 ft"),
        (REACHES, ",,,,Invert (ft),|from,to,L (ft),size (in),In,Out|A,B,300,8,19,16|B,C,280,8,15.9,13", FALLS),
        (REACHES, "Pipe,Start Node,Stop Node,L (ft),size (in)|P-1,A,B,9,8|P-2,B,C,9,8", "in|from=B,to=C"),
        (PROFILE, "Proposed,Existing|Station (ft),Elevation (ft)|0,19", "station=0 ft,elevation=19 ft"),
        (PROFILE, "Sta.,Invert Elev.,EG|0+00,EL. 19,24±", "elevation=19 ft,ground=24 ft"),
        (PROFILE, "Station,Invert (ft),Grade (ft)|0+00,19,24", "ground=24 ft"),
        (FITTINGS, "Valve/Fitting,Pcs|Bend,6", "name=Bend,count=6"),
        (SOURCES, "Source,Lots,Flow per lot (gpd),Peak Flow Factor|A,9,250,3", "count=9,rate=250 gpd,peaking=3"),
        (SOURCES, "Source,Units,Persons/unit,gpcd|A,9,3,100", "count=9,people=3,rate=100 gpcd"),
        (ZONES, "zone,to,pumps,L (ft),H.P. (ft),Phase|1,outlet,3,90,45,Phase 2", "high_point=45 ft,phase=2"),
    ],
)
def test_which_column_is_which(path, data, read_as):
    rows, _, refused = read(path, data, {"pump_off": "10 ft"})
    assert not refused
    assert read_as in rows


@pytest.mark.parametrize(
    ("path", "data", "said"),
    [
        (REACHES, IN_AND_OUT + "A,B,300,8,19.1,19|B,C,280,8,16,15.9", "may or may not be"),  # each manhole's own
        (REACHES, IN_AND_OUT + "A,B,300,8,19,16|B,C,280,8,13,15.9", "may or may not be"),  # one runs uphill
        (SOURCES, f"{FLOWS}{NORTH}|{SOUTH}Institutional,10500", "could be a total"),
        (SOURCES, f"{FLOWS}{NORTH}Phase 1,34000|C,9000|Phase 2,9000", "row 6 ('Phase 2') could be a total"),
        (SOURCES, f"{FLOWS}{NORTH}Peak flow,136000", "could be a total"),
        (FITTINGS, "Fitting,Qty suction,K|Bend,6,0.2", "suggests a count"),
        (FITTINGS, "Fitting,Force main,K,Total K|Bend,6,0.2,1.2", "suggests a count"),
        (PROFILE, "Main A,Ground|Station (ft),Elevation (ft)|0,24", "no column 'elevation'"),
    ],
)
def test_what_cannot_be_told_is_refused(path, data, said):
    assert said in read(path, data)[2]


def test_no_real_source_is_dropped_from_a_table_of_round_flows():
    chance = random.Random(1)
    for _ in range(150):
        flows = [250 * chance.randint(1, chance.choice((3, 12))) for _ in range(chance.randint(3, 8))]
        rows, _, refused = read(SOURCES, FLOWS + "|".join(f"Lot {n},{flow}" for n, flow in enumerate(flows)))
        assert "could be a total" in refused or rows.count("name=") == len(flows), flows


def formatted(headings, formats):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(headings)
    book.active.append([5, 28])
    for cell, number_format in zip(book.active[2], formats, strict=True):
        cell.number_format = number_format
    book.save(saved)
    return saved.getvalue()


def test_a_unit_may_be_in_a_number_format():
    metric = ('0.0 "L/s"', r"0.00\ \m_);\(0.00\)")
    assert read(CURVE, formatted(["Flow", "Head"], metric)) == ("flow=5 L/s,head=28 m", "", "")
    at_odds = formatted(["Flow (gpm)", "Head (m)"], metric)
    assert "formatted to show 'L/s'" in read(CURVE, at_odds)[2]
    assert read(CURVE, at_odds, columns={"flow (gpm)": "A"})[0] == "flow=5 gpm,head=28 m"
    assert not cell_text(30000, '0.000,," MGD"').suffix  # it shows millions


def test_which_formulas_are_totals():
    totals = ("=B2+B3", "=SUM(B2,$B$5)", "=ROUND(SUBTOTAL(109,B2:B9),0)", "of:=SUM([.B2:.B9])")
    others = ("=B2", "=B2*4", "=B2+100", "=B2-B3", "=A2+B3", "=AB2+AB3", "=Old!B2+Old!B3", "=SUBTOTAL(1,B2:B9)")
    assert [each for each in totals + others if adds_its_column(each, 1)] == list(totals)


def test_a_named_subtotal_anywhere_is_never_read_without_a_word():
    chance = random.Random(2)
    for _ in range(150):
        rows = [(f"Lot {n}", 500 * chance.randint(1, 4)) for n in range(chance.choice((5, 9, 80)))]
        start = chance.randrange(len(rows) - 2)
        stop = chance.randint(start + 2, min(start + 6, len(rows)))
        rows.insert(chance.choice((start, stop)), ("Heron Cove", sum(flow for _, flow in rows[start:stop])))
        _, warnings, refused = read(SOURCES, FLOWS + "|".join(f"{name},{flow}" for name, flow in rows))
        assert "Heron Cove" in warnings + refused, rows


def test_numbered_lots_that_add_up_by_chance_are_not_doubted():
    lots = "|".join(f"Lot {n},{flow}" for n, flow in enumerate((750, 250, 250, 500, 1000, 250)))
    assert read(SOURCES, FLOWS + lots)[1:] == ("", "")


UNITS = "flow.fixture_units"
SURVEY = "station (ft),elevation (ft)|"


@pytest.mark.parametrize(
    ("path", "data", "read_as"),
    [
        (CURVE, "Heron Cove,Total flows|Flow (gpm),Head (ft)|0,92", "flow=0 gpm,head=92 ft"),
        (PROFILE, f"Total,Rows|{SURVEY}0,19", "station=0 ft,elevation=19 ft"),
        (PROFILE, f"Main A|{SURVEY}0,19|Main A, continued|{SURVEY}9,20", "station=9 ft,elevation=20 ft"),
        (PROFILE, f"Main A|{SURVEY}0,19|Main A|{SURVEY}9,20", "station=9 ft,elevation=20 ft"),
        (SOURCES, f"Design,Maximum|{FLOWS}A,30", "name=A,average=30 gpd"),
        (FITTINGS, "Fitting,Each,K|Bend,6,0.2", "name=Bend,count=6,k=0.2"),
        (PROFILE, f"Main,Sheet 1|{SURVEY}0,19|9,20|Main,Sheet 2|{SURVEY}9,20", "19 ft|station=9 ft,elevation=20 ft"),
        (PROFILE, "Sta (ft),Item,Invert (ft)|0,Outlet,42|90,Pump,19", "19 ft|station=90 ft,elevation=42 ft"),
        (SOURCES, f"Table 4,Wastewater flows per unit|{FLOWS}A,30", "name=A,average=30 gpd"),
        (SOURCES, "Source,Qty,Avg Flow Each (gpd)|A,120,250", "count=120,rate=250 gpd"),
        (SOURCES, "Source,Qty,Flow (gpd),|,,Each,Total|A,120,250,30000", "count=120,rate=250 gpd"),
        (SOURCES, "Source,Lots,ADF (gpd/lot)|A,120,250", "count=120,rate=250 gpd/lot"),
        (SOURCES, "Source,Homes,GPD/EDU|A,120,250", "count=120,rate=250 GPD/EDU"),
        (SOURCES, "Service Area,ADF (gpd)|North,300", "name=North,average=300 gpd"),
        (SOURCES, f"{FLOWS}{NORTH}Carried forward,34000|Brought forward,34000", "name=B,average=4000 gpd"),
        (SOURCES, f"{FLOWS}Brought forward,34000|A,30", "34000 gpd|name=A,average=30 gpd"),
        (SOURCES, f"{FLOWS}{NORTH}ADF,34000", "name=B,average=4000 gpd"),
        (UNITS, "Fixture,Qty,DFU each,DFU|WC,6,4,24", "count=6,units=4"),
        (UNITS, "Fixture,Qty,Total Fixture Units|WC,6,24", "count=6,units=4"),
        (UNITS, "Fixture,Qty,Fixture Units|WC,6,6", "count=6,units=6"),
        (SOURCES, "Area,Average Day (gpd)|North,300", "name=North,average=300 gpd"),
        (SOURCES, "Source,Bedrooms,GPD/bedroom|A,9,110", "count=9,rate=110 GPD/bedroom"),
        (SOURCES, "Source,Qty,Unit,Rate (gpd)|Office,16,1000 sf,100", "count=16,rate=100 gpd"),
    ],
)
def test_what_can_be_read_only_one_way_is_read(path, data, read_as):
    rows, _, refused = read(path, data)
    assert not refused
    assert rows.endswith(read_as)


@pytest.mark.parametrize(
    ("path", "data", "said"),
    [
        (CURVE, "Total,Pumps|Flow (gpm),Head (ft)|0,92", "may or may not be 'flow'"),  # of two pumps, perhaps
        (PROFILE, f"{SURVEY}0,19||Main B|{SURVEY}9,20", "under the title 'Main B'"),
        (PROFILE, "station,elevation|ft,ft|0,19|station,elevation|m,m|9,20", "in other units"),
        (SOURCES, f"{FLOWS}A,30|Source,ADF (gpm)|B,4", "with other headings"),
        (CURVE, "Model,Q (gpm),H (ft)|A,0,92|A,100,80|B,50,85|B,150,62", "where the flows start again"),
        (SOURCES, "Source,Qty,Rate (gpd),Per|Office,800,100,1000 sf", "'1000 sf' shows"),
        (SOURCES, "Source,Qty,Unit,Rate (gpd)|Office,16000,1000 sf,100", "'1000 sf' shows"),
        (SOURCES, "Source,Qty,Rate (gpd)|Office (per 1000 sf),16000,100", "(per 1000 sf)' shows"),
        (SOURCES, "Source,Qty,Rate (gpd)|Office,16000,100*|* per 1000 sf", "per 1000 sf' shows"),
        (SOURCES, "Source,Units,Bedrooms,GPD/bedroom|A,120,3,110", "two columns give 'count'"),
        (SOURCES, "Source,Qty,Beds,GPD/bed|Wards,4,30,110", "for each bed, which 'Beds' counts"),
        (SOURCES, "Source,Homes,GPD/bedroom|Oak,40,110", "the count is of dwellings"),
        (SOURCES, "Source,Qty,Unit,Rate|Oak,40,homes,110 gpd/bedroom", "the count is of dwellings"),
        (SOURCES, "Source,ADF (gpm)|A,20.8|B,2.8|C,1.4|North basin,25.1|D,6.3", "('North basin') could be"),
        (SOURCES, f"{FLOWS}{NORTH}Total,34000|Plant capacity,100000", "('Plant capacity') could be"),
        (SOURCES, f"{FLOWS}{NORTH}Average,17000", "('Average') could be"),
        (SOURCES, f"{FLOWS}{NORTH}Total,34000|Homes,20000|Shops,14000|Total,34000", "the same total again"),
        (SOURCES, f"{FLOWS}Lot 1,300|Lot 2,300|Lots 1-2,600|Lot 3,300", "('Lots 1-2') could be"),
        (SOURCES, f"{FLOWS}Oak 1A,300|Oak 1B,300|Oak 1,600|Oak 2,300", "('Oak 1') could be"),
        (SOURCES, f"{FLOWS}A,30121|B,4335|Campus,34456|C,900", "('Campus') could be"),
        (SOURCES, f"{FLOWS}A,300|B,900|C,400|D,200|Residential,700|Commercial,1100", "('Commercial') could be"),
        (ZONES, "zone,to,pumps,L (ft)|1,2,3,320|2,3,6,610|Ridge,3,9,930|3,outlet,4,90", "('Ridge') could be"),
        (FITTINGS, "Fitting,Qty,K|Bend,2,0.3|Check,1,2|Station piping,3,2.6|Exit,1,1", "('Station piping') could"),
        (FITTINGS, "Fitting,Qty,Each,Total|Bend,6,0.4,2.4", "'Each' may or may not be 'k'"),
        (UNITS, "Fixture,Qty,Fixture Units|WC,6,24", "may be for the whole row"),
        (UNITS, "Fixture,Qty,Load factor,Fixture Units|WC,2,4,8", "the count times 'Load factor'"),
    ],
)
def test_what_could_be_read_two_ways_is_refused(path, data, said):
    assert said in read(path, data)[2]


@pytest.mark.parametrize(
    ("path", "data", "warned"),
    [
        (SOURCES, f"{FLOWS}{NORTH}Total,34000|Future,900", "('Future') is below the last total"),
        (SOURCES, f"{FLOWS}A,30120|B,4335|Campus,34500|C,900", "('Campus') looks like a total"),
        (PROFILE, f"Existing ground profile|{SURVEY}0,19", "though the title says"),
        (CURVE, "Two pumps in parallel|Q (gpm),H (ft)|0,92", "taken as that of one pump"),
    ],
)
def test_what_is_read_in_some_doubt_has_a_warning(path, data, warned):
    rows, warnings, _ = read(path, data)
    assert rows and warned in warnings


def test_a_row_that_the_project_keeps_is_not_doubted():
    data = "Source,Homes,GPD/bedroom|Studios,40,110"
    assert read(SOURCES, data, keep_rows=[2])[0].endswith("count=40,rate=110 GPD/bedroom")


@pytest.mark.parametrize("shown", ["EL. 19.00 m", "\u2007 19.00  m ", "(19.00) m"])
def test_a_unit_that_libreoffice_shows_after_other_text(shown):
    document, saved = odfdo.Document("spreadsheet"), io.BytesIO()
    table = odfdo.Table("A")
    table.set_values([["Station (ft)", "Elevation"], [0]])
    table.set_cell("B2", odfdo.Cell(19, text=shown))
    document.body.clear()
    document.body.append(table)
    document.save(saved)
    assert read(PROFILE, saved.getvalue())[0] == "station=0 ft,elevation=19 m"


@pytest.mark.parametrize(
    ("data", "stated", "first"),
    [
        ("0,Valve vault outlet,19|2400,Main St pump station,42", {}, 19),
        ("0,Discharge piping,42|2400,LS-2 wet well,19", {}, 42),
        ("0,MH-1,19|2400,Lift station 2,42", {}, 19),
        ("0,MH-1,42|2400,Lift station 2,19", {"discharge_elevation": "19 ft"}, 42),
    ],
)
def test_a_main_that_ends_at_another_station_is_not_turned_round(data, stated, first):
    rows, _, _ = read(PROFILE, f"Station (ft),Description,Elevation (ft)|{data}", stated)
    assert rows.startswith(f"station=0 ft,elevation={first} ft")
