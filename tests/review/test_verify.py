"""A package that is verified by the release that made it."""

import io
from pathlib import Path

import pypdfium2
import pytest
import typst
from pypdf import PdfReader
from pypdf.annotations import FreeText, Highlight, Rectangle
from pypdf.generic import ArrayObject, FloatObject

import lpscalc
from lpscalc.core import limits
from lpscalc.review.page import Page
from lpscalc.sheet import figure
from tests.review.packages import (
    BASIN,
    box_of,
    edited,
    forged,
    genuine,
    in_a_report,
    overlaid,
    page_of,
    placed,
    raise_the_volume,
    recomputed,
    report,
    retyped,
    verified,
    with_record,
)
from tests.support import CASES, page_texts, run, written


def worked():
    """The index of a page that prints the basin's volume."""
    return page_of("7.834")


def rerun(pdf):
    Path("received.pdf").write_bytes(pdf)
    return lpscalc.verify("received.pdf")


def differences(pdf):
    return list(verified(pdf).differences)


def annotated(annotation):
    return verified(edited(lambda writer: writer.add_annotation(worked(), annotation)))


def test_an_edited_number_is_printed_first_behind_a_long_report(cli, tmp_path):
    pdf = forged(raise_the_volume)
    (tmp_path / "received.pdf").write_bytes(in_a_report(pdf))
    said = cli("verify", "received.pdf", exits=1).stdout.partition("Differences\n")[2].splitlines()
    sheet = page_of("9.834", pdf) + 1
    assert said[0].startswith(f"  Page {120 + sheet} (sheet {sheet}): ")
    assert "it prints '9.834', where the recomputation prints '7.834'" in said[0]


def test_the_pages_of_a_report_are_listed_as_ranges():
    found, last = verified(in_a_report(genuine())), 120 + len(page_texts(genuine()))
    assert found.agrees
    assert found.pages == last - 120
    assert found.notes == (f"The package is pages 121 to {last} of this file.",)
    assert found.not_compared == (f"Not part of the package: pages 1 to 120 and {last + 1} to {last + 3}.",)


def test_the_guides_script_merges_and_keeps_the_attachments():
    guide = (CASES.parents[1] / "docs" / "reviewers.md").read_text(encoding="utf-8")
    Path("calculations.pdf").write_bytes(genuine())
    Path("report.pdf").write_bytes(report(2).stream.getvalue())
    exec(guide.partition("```python\n")[2].partition("```")[0])
    found = verified(Path("submittal.pdf").read_bytes())
    assert found.agrees
    assert "pages 1 to 2" in found.not_compared[0]


def test_a_report_that_dropped_the_attachments_needs_only_the_package_attached():
    def merged(pdf):
        def change(writer):
            writer.append(PdfReader(io.BytesIO(pdf)))
            writer.add_attachment("calculations.pdf", genuine())
            writer.add_attachment("survey.txt", b"A file of the report's own")

        return edited(change, report(2).stream.getvalue())

    assert verified(merged(genuine())).agrees
    assert "'8.834'" in differences(merged(retyped("7.834", "8.834", worked())))[0]


def test_sheets_that_are_swapped_dropped_or_repeated_in_a_report_are_named():
    def swap(writer):
        page = writer.pages[5]
        writer.remove_page(5)
        writer.insert_page(page, 6)

    pdf = in_a_report(genuine(), 2, 1)
    assert differences(edited(swap, pdf)) == [
        "The sheets are out of order: sheet 5 stands where 4 should and 4 stands where 5 should."
    ]
    assert differences(edited(lambda writer: writer.remove_page(5), pdf)) == ["Missing: sheet 4."]
    assert differences(edited(lambda writer: writer.insert_page(writer.pages[5], 6), pdf)) == [
        "Page 7 is a second copy of sheet 4."
    ]


def test_a_divider_between_sheets_is_listed_but_another_packages_sheet_is_a_difference():
    found = verified(edited(lambda writer: writer.insert_blank_page(index=1)))
    assert found.agrees
    assert "Standing between its sheets: page 2." in found.not_compared[0]
    other = PdfReader(io.BytesIO(written(run(BASIN, basin__diameter="3 ft"), "pdf")["calculations.pdf"]))
    assert differences(edited(lambda writer: writer.insert_page(other.pages[3], 3))) == [
        "Numbered as a sheet, but not of this package: page 4."
    ]


@pytest.mark.parametrize("algorithm", ["AES-128", "AES-256"])
def test_a_pdf_whose_editing_is_restricted_opens(algorithm):
    assert verified(edited(lambda writer: writer.encrypt("", "owner", permissions_flag=4, algorithm=algorithm))).agrees


def test_stamps_and_annotations_are_no_difference():
    found = annotated(FreeText(text="Approved 12/20, 9.834", rect=(100, 400, 400, 600)))
    assert found.agrees
    assert f"annotations on page {worked() + 1}" in found.notes[0]
    assert "an annotation hides '" in found.notes[1]
    left, bottom, right, top = box = box_of("7.834", worked())
    corners = ArrayObject(map(FloatObject, (left, top, right, top, left, bottom, right, bottom)))
    assert annotated(Highlight(rect=box, quad_points=corners, highlight_color="ffff00")).agrees
    stamp = "#place(dx: 90pt, dy: 300pt, rotate(-30deg, text(60pt, red)[RECEIVED 2026]))"
    assert differences(overlaid(stamp + "#place(dx: 9pt, dy: 9pt)[No. 44]", worked())) == []


def test_the_text_under_an_opaque_annotation_is_named():
    box = box_of("7.834", worked())
    for patch in (Rectangle(rect=box, interior_color="ffffff"), FreeText(text="9.834", rect=box)):
        assert annotated(patch).differences[0].startswith(f"Page {worked() + 1}: an annotation hides '7.834' in ")
    found = annotated(Rectangle(rect=box_of("PREPARED", worked()), interior_color="ff0000"))
    assert found.agrees
    assert "an annotation hides 'PREPARED'" in found.notes[1]


def test_a_number_that_is_painted_over_is_caught():
    box = box_of("7.834", worked())
    white, black = (placed(box, f"fill: {fill}, outset: (y: 4pt)") for fill in ("white", "black"))
    assert "is covered" in differences(overlaid(white, worked()))[0]
    assert "is covered" in differences(overlaid(black, worked()))[0]
    assert (
        "printed over" in differences(overlaid(white + placed(box, "pad(top: 1.5pt, text(9pt)[9.834])"), worked()))[0]
    )


def test_a_crop_that_hides_text_is_caught():
    def crop(writer):
        writer.pages[worked()].cropbox.bottom = 400

    assert "cropped" in differences(edited(crop))[0]


def test_an_opaque_seal_in_its_box_is_listed_and_is_no_difference():
    seal = placed(box_of("seal,signature", 0), "fill: white, stroke: 2pt, outset: 8pt")
    found = verified(overlaid(seal, 0))
    assert (found.differences, found.notes) == ((), ("Page 1 has added marks, such as a seal or a signature.",))


def test_edited_attachments_are_caught():
    def edit(files):
        files["project.yaml"] = files["project.yaml"].replace(b"2 ft", b"3 ft")

    found = rerun(forged(edit_files=edit))
    assert "are not those that made it" in found.differences[0]
    assert (
        "Result basin.volume: the package has 7.834\xa0gal, and the recomputation gives 17.63\xa0gal."
        in found.differences
    )


def test_another_version_in_the_record_alone_changes_nothing():
    elsewhere = with_record(versions={"lpscalc": "0.0.1"})
    assert "'9.834'" in differences(forged(raise_the_volume, elsewhere))[0]


def test_another_matplotlib_is_no_difference_but_an_edited_figure_is(monkeypatch):
    against = recomputed(CASES / "puyallup-force-main")
    for setting in ("xtick.major.pad", "ytick.major.pad", "legend.columnspacing"):
        monkeypatch.setitem(figure._STYLE, setting, 7)
    monkeypatch.setitem(figure._STYLE, "axes.formatter.limits", (-1, 1))  # other numbers on the axes
    pdf = written(run(CASES / "puyallup-force-main", drawn=True), "pdf")["calculations.pdf"]
    found = verified(pdf, against)
    assert (found.differences, found.notes) == ((), ())
    assert "axes of the figures" in found.not_compared[0]
    assert (
        "a figure prints"
        in verified(retyped("Head (ft)", "Heat (ft)", page_of("Head (ft)", pdf), pdf), against).differences[0]
    )


def test_a_standard_of_ones_own_is_reported_apart(tmp_path):
    own = "name: Washoe\ntitle: Ours\nextends: washoe\n"
    own += "criteria: [{id: basin.starts_max, value: 50 /h, clause: 5.02.02.03}]"
    project = (BASIN / "project.yaml").read_text().replace("standard: washoe", "standard: rules/own.yaml")
    found = rerun(
        written(run(project, {"rules/own.yaml": own}, drawn=True, basin__diameter="3 ft"), "pdf")["calculations.pdf"],
    )
    assert found.agrees
    assert ["basin.starts_max" in line and "50" in line for line in found.standard] == [True]
    assert "what-if" in found.notes[0]
    assert lpscalc.extract(tmp_path / "received.pdf", tmp_path / "back").read_text().strip() == project.strip()
    assert (tmp_path / "back" / "rules" / "own.yaml").read_text() == own


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda: typst.compile(b"A letter"), "carries no lpscalc inputs"),
        (lambda: genuine()[:5000], "damaged"),
        (lambda: edited(lambda writer: writer.encrypt("secret")), "password"),
        (lambda: b"not a PDF", "damaged"),
        (lambda: forged(edit_files=lambda files: files.pop("project.yaml")), "damaged or incomplete"),
        (lambda: forged(edit_files=lambda files: files.update({"results.json": b'{"values": 1}'})), "damaged"),
        (lambda: forged(edit_files=with_record(custom_templates=["mine"])), "own templates"),
        (lambda: forged(edit_files=with_record(format=2)), "newer lpscalc"),
        (lambda: forged(edit_files=with_record(files={"../x": "project.yaml"})), "outside"),
        (lambda: forged(edit_files=lambda files: files.update(big=b" " * (limits.PDF_ATTACHMENT_BYTES + 1))), "limit"),
    ],
)
def test_what_cannot_be_verified_says_why(make, said):
    with pytest.raises(lpscalc.InputError, match=said):
        rerun(make())


def test_a_file_that_was_shrunk_asks_for_the_original():
    def shrink(writer):
        for page in writer.pages:
            page.scale_by(0.95)

    assert "ask for the file as lpscalc wrote it" in differences(edited(shrink))[0]


def test_a_what_if_never_replaces_the_package_that_it_reads(tmp_path):
    (tmp_path / "calculations.pdf").write_bytes(genuine())
    with pytest.raises(lpscalc.InputError, match="would replace"):
        lpscalc.build(tmp_path / "calculations.pdf", tmp_path)


def test_a_picture_of_part_of_a_page_leaves_the_page_whole():
    with pypdfium2.PdfDocument(genuine()) as document:
        sheet = document[0]
        whole = Page(sheet).frame, Page(sheet).shown
        Page(sheet).picture((50, 60, 500, 700), 0.2)
        assert (Page(sheet).frame, Page(sheet).shown) == whole
