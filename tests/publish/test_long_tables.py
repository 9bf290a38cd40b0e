"""A package with too many cells to lay out at once has its long tables set in parts."""

import io
import re
import zipfile
from dataclasses import replace

import pypdfium2
import pytest
from pypdf import PdfReader

from lpscalc.core.blocks import column, table_block, text_block
from lpscalc.core.marks import sym
from lpscalc.publish import long_tables, word_blocks
from lpscalc.publish.document import Chapter, Document
from lpscalc.publish.pdf import write_pdf
from lpscalc.publish.typesetter import Typesetter
from lpscalc.publish.word import write_docx
from lpscalc.review.findings import PageFindings
from lpscalc.review.pages import compare_pages
from lpscalc.review.sheets import find_sheets
from tests.support import job, run

ROWS = 620


def document(rows=ROWS, landscape=False, **options):
    """Every seventh row wraps, so that no two pages hold the same number."""
    cells = [[f"Z{n}", "a long remark " * (14 if n % 7 == 0 else 1), f"V{n}", "pass"] for n in range(rows)]
    cells[rows // 2][1] = f"{sym('h_f')} 漢"
    links = {"links": ["after"] * rows}
    columns = [column("Zone") | links, column("Remark"), column("Head", "right"), column("Status", status=True)]
    table = table_block(columns, cells, "Zones", "1-1") | {"footer": ["Total", "", "V-sum", ""], "landscape": landscape}
    chapters = [Chapter("1", "Network", [table]), Chapter("2", "Afterward", [text_block("The end.")], anchor="after")]
    details = {"name": "Long"}
    return Document("Design calculations", details, options.pop("paper", "letter"), chapters, **options)


def texts(pdf):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]


@pytest.fixture
def small_parts(monkeypatch):
    monkeypatch.setattr(long_tables, "MOST_CELLS_AT_ONCE", 1000)
    monkeypatch.setattr(long_tables, "PART_CELLS", 1000)


@pytest.mark.parametrize("options", [{}, {"landscape": True, "paper": "a4", "compact": True}])
def test_every_row_is_printed_once_and_in_order_though_typst_never_holds_many(small_parts, monkeypatch, options):
    held, add_data = [], Typesetter.add_data

    def counting(typesetter, name, data):
        held.append(len(re.findall(r"'Z\d+'", repr(data))))
        add_data(typesetter, name, data)

    monkeypatch.setattr(Typesetter, "add_data", counting)
    pdf, lacking = write_pdf(document(**options))
    pages = texts(pdf)
    whole = " ".join(pages)
    assert re.findall(r"\b[ZV]\d+", whole) == [f"{letter}{n}" for n in range(ROWS) for letter in "ZV"]
    assert max(held) == 250 and sum(held) < 1.5 * ROWS
    assert lacking == ["漢"] and whole.count("V-sum") == 1
    assert all("Long" in page and "Network" in page for page in pages if re.search(r"Z\d", page))
    for number, page in enumerate(pages, 1):
        assert f"Sheet {number} of {len(pages)}" in page
        assert not re.search(r"Z\d", page) or ("Table 1-1." in page and "Remark" in page)
        assert len(re.findall(r"Z\d+", page)) == len(re.findall(r"V\d+", page)), "no row is parted"
    reader = PdfReader(io.BytesIO(pdf))
    assert "The end." in pages[reader.get_destination_page_number(reader.outline[-1])]
    assert "/StructTreeRoot" in reader.trailer["/Root"]


def test_the_same_table_gives_the_same_bytes(small_parts):
    assert write_pdf(document(260))[0] == write_pdf(document(260))[0]


def test_a_package_that_typst_can_hold_is_still_pdf_a():
    pdf = write_pdf(document(260))[0]
    assert b"pdfaid:part" in pdf and "Continued" not in "".join(texts(pdf))


def test_a_folder_that_cannot_be_removed_does_not_fail_the_build(monkeypatch, tmp_path):
    def held(path, **_):
        raise PermissionError(32, "The file is being used by another process", path)

    with monkeypatch.context() as patch:
        patch.setattr("tempfile.tempdir", str(tmp_path))
        patch.setattr("os.unlink", held)
        assert write_pdf(document(5))[0].startswith(b"%PDF")
    assert list(tmp_path.iterdir())


def test_word_copies_the_cells_of_a_long_table_exactly_as_it_would_fill_them(monkeypatch):
    long = document(90)
    odd = ["<w:rowsToCome w:id='0'/> & more", " spaced ", "two\nlines", "", "pass", "3\xa0ft", "\ufffc"]
    for row, text in zip(long.chapters[0].blocks[0]["rows"][10:], odd, strict=False):
        row[1] = text
    filled, write = [], word_blocks.write
    monkeypatch.setattr(word_blocks, "write", lambda *given, **more: filled.append(1) or write(*given, **more))

    def body():
        return zipfile.ZipFile(io.BytesIO(write_docx(long))).read("word/document.xml")

    copied = body()
    assert len(filled) < 50
    monkeypatch.setattr(word_blocks, "LONG_TABLE", 1000)
    assert copied == body()


def test_verify_reads_the_rows_of_a_part(small_parts):
    ours, edited = (document(260, fingerprint="0000-0000-0000") for _ in range(2))
    edited.chapters[0].blocks[0]["rows"][100][2] = "V109"
    found = PageFindings()
    sheets = find_sheets(pypdfium2.PdfDocument(write_pdf(edited)[0]), {ours.fingerprint})
    compare_pages(sheets, pypdfium2.PdfDocument(write_pdf(ours)[0]), found)
    (said,) = found.edits + found.others
    assert "V109" in said and "V100" in said and len(sheets.numbers) == sheets.total


def test_many_rows_with_one_warning_do_not_bury_another():
    sources = [{"name": f"Shop {n}", "average": "1 gpd"} for n in range(30)]
    result = run({"flow": {"sources": sources, "peaking": 40}})
    printed = [text for texts in result.calculation.binding().warnings.values() for text in texts]
    assert (len(result.results.warnings), len(printed)) == (31, 10 + 1 + 1)
    assert [text for text in printed if "20 more rows" in text] != []
    assert [text for text in printed if "peaking" in text] != []


def test_rows_with_different_warnings_are_not_called_the_same():
    sources = [{"name": f"Shop {n}", "average": "1 gpd"} for n in range(15)]
    prepared = job({"flow": {"sources": sources, "peaking": 4}})
    prepared.loaded.warnings[-1] = replace(prepared.loaded.warnings[-1], cause="it is listed twice")
    (printed,) = prepared.warnings_by_sheet({}, abridged=True).values()
    assert "4 more rows" in printed[10] and "it is listed twice" in printed[11]
