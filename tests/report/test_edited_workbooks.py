"""The report shows the workbook as it stands: moved about, typed over, added to, or broken."""

import io
from functools import cache

import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader
from support import ROOT, WORKBOOKS, libreoffice
from support.reports import blocks

from panelpoint_xl import recalculate
from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.report import write_report
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.content import Heading, Paragraph, Table, Verdict, Working
from panelpoint_xl.report.outline import VOID, outline
from panelpoint_xl.templates.catalog import find_template
from panelpoint_xl.templates.kit import Book, Fill, Sheet
from panelpoint_xl.templates.kit.model import Entry
from panelpoint_xl.templates.kit.render import render

KIND = "gusset_fhwa_lrfr"
EXAMPLE = WORKBOOKS / f"{KIND}.xlsx"


def equations(report):
    return [(row.label, row.statements) for working in blocks(report, Working) for row in working.rows if row.label]


def values(report):
    """Every table's text but for its addresses."""
    return [[c.text for row in table.rows for c in row if c.tone != "faint"] for table in blocks(report, Table)]


def worked(report, label):
    """The first row with this label, and its text."""
    row = next(row for working in blocks(report, Working) for row in working.rows if row.label == label)
    return row, " ".join(getattr(part, "stacked", str(part)) for line in row.statements for part in line.parts)


@cache
def as_built():
    return outline(recalculate(EXAMPLE))


def test_the_governing_check_is_worked_as_in_the_fhwa_example():
    """FHWA-IF-09-014, Example A, member 5: Atn is above 0.58 Avn, and the resistance is 1507 kip."""
    row, text = worked(as_built(), "Block shear")
    assert 'Since  A_("tn") >= 0.58 dot A_("vn")' in text
    assert "= 0.8 times (0.58 times 36 times 39.047 + 58 times 18.43)" in text
    assert 'bold(= 1507.4 thin "kip")' in text
    assert row.cell.startswith("Resistance!G") and row.clause == "FHWA-IF-09-014, Part A, Eq. 4 and 5"
    assert "= 0.285 times 2993.5 bold(= 853.15" in worked(as_built(), "Dead load per plate")[1]


def test_what_does_not_apply_is_left_out():
    shown = " ".join(
        cell.text for table in blocks(as_built(), Table) for row in (table.header, *table.rows) for cell in row
    )
    assert "Member 5" in shown and "φ, block shear" in shown
    assert not [words for words in ("Member 6", "olt", "Plate B", "splice", "n/a") if words in shown]


def test_inputs_show_as_typed():
    report = outline(recalculate(EXAMPLE, {"plate_thickness": "19.05 mm", "phi_block_shear": 0.75}))
    cells = {cell.text: cell.note for table in blocks(report, Table) for row in table.rows for cell in row}
    assert cells["19.05 mm"] == "= 0.75 in"
    assert "(default 0.8)" in {cell.note for t in blocks(report, Table) for row in t.rows for cell in row}
    assert any("not saved in the file" in p.text and "19.05 mm" in p.text for p in blocks(report, Paragraph))
    assert not blocks(report, Verdict)[0].passes


def test_inserted_rows_and_renamed_sheets_change_only_the_addresses(monkeypatch):
    heading, new_sheet = Sheet.heading, Book.sheet

    def with_rows_above(sheet, *arguments):
        if sheet.name != "Checks" and sheet.headings:
            sheet.put(Cell(sheet.name, sheet.row + 1, 1), Entry(f"My note on {arguments[0]}", "prose"))
            sheet.row += 3
        heading(sheet, *arguments)

    def renamed(book, name, title="", *rest, **options):
        return new_sheet(book, {"Plate": "Bob's plate", "Tables": "Data"}.get(name, name), title, *rest, **options)

    with monkeypatch.context() as patch:
        patch.setattr(Sheet, "heading", with_rows_above)
        patch.setattr(Book, "sheet", renamed)
        result = recalculate(render(find_template(KIND).describe(Fill.EXAMPLE)))
    report = outline(result)

    assert report.stamp == ""
    assert equations(report) == equations(as_built()) and values(report) == values(as_built())
    assert Paragraph("My note on Plate A: Whitmore section") in report.blocks
    moved = result.document.named_area("member_5_plate_block_1_avg").first
    assert moved.sheet == "Bob's plate" and worked(report, "Gross area in shear")[0].cell == str(moved)


def test_edits_are_printed_and_pointed_out(printed):
    book = openpyxl.load_workbook(EXAMPLE)

    def named(name):
        sheet, address = next(iter(book.defined_names[name].destinations))
        return book[sheet][address]

    named("member_5_plate_block_1").value = 1800
    named("member_2_plate_yield").value = named("member_2_plate_yield").value + "*0.5"
    named("member_1_dc").value = "=1500+9"
    listed = next(row for row in book["Tables"].iter_rows() if row[0].value == "Live load factor, operating")[2]
    listed.value = 1.2
    next(cell for cell in book["Notes"]["A"] if str(cell.value).startswith("Strength limit")).value = "Bowed at U2."
    book["Plate"]["A120"], book["Plate"]["C120"] = "My repair plate", "=GUSSET_AREA(0.5,21)"
    book.create_sheet("Mine")["B2"] = "=GUSSET_WHITMORE(10,0)"
    book.save(saved := io.BytesIO())
    report = outline(result := recalculate(saved.getvalue()))
    pages = printed(report)

    changes = next(table for table in blocks(report, Table) if table.header and table.header[-1].text == "Now holds")
    assert [(row[1].text, row[2].text) for row in changes.rows] == [
        ("Whitmore yield, Member 2", "formula changed"),
        ("Block shear, block 1, Member 5", "typed over"),
        ("Live load factor, operating, LRFR", "listed value changed"),
    ]
    assert all("EDITED WORKBOOK: 3 cells differ from the template" in text for text in pages.texts)
    assert "1.2 (was 1.35)" in pages.text and "=1500+9" in pages.text
    assert result["headline"] in pages.texts[0] and not result["headline"].startswith("1.06")
    assert pages.says("From the inputs, this report works out: 1.06 inventory, 1.37 operating")
    assert "bold(= 1507.4" in (text := worked(report, "Block shear")[1]) and "The workbook's cell has 1800." in text
    assert "1,629.4† cell: 814.7" in pages.text  # half of 0.95 × 36 × 47.644
    chapters = [heading.text for heading in blocks(report, Heading) if heading.level == 1]
    assert chapters[-4:] == ["Assumptions, and what is not checked", "Added notes and calculations", "Mine", "Symbols"]
    assert "Bowed at U2." in pages.text and "Mine!B2" in pages.text and pages.says("= 0.5 × 21")
    assert pages.past_the_margin() == []


@pytest.mark.proof
def test_saving_in_libreoffice_is_not_an_edit(tmp_path):
    (saved,) = libreoffice.recalculated([EXAMPLE], tmp_path, add_in=False)
    report = outline(recalculate(saved))
    assert report.stamp == ""
    assert equations(report) == equations(as_built()) and values(report) == values(as_built())


def test_a_workbook_with_an_error_gives_no_clean_looking_report(printed):
    report = outline(result := recalculate(EXAMPLE, {"plate_fy": 36000}))
    pages = printed(report)
    assert all(VOID in text for text in pages.texts)
    assert pages.says("Was it typed in psi?") and "36000 ksi" in pages.text
    assert (
        str(result.document.named_area("plate_fy").first) in pages.text
    )  # the cell that was typed in, and not its checked twin
    assert "OK:" not in pages.text
    assert not blocks(report, Working) and not blocks(report, Drawing)
    assert pages.past_the_margin() == []


def test_a_released_workbook_whose_result_was_corrected_is_not_stamped_and_points_to_upgrade():
    """The MBE now holds a Whitmore section's net area to 0.85 of its gross area."""
    report = outline(recalculate(ROOT / "tests/released/1/gusset_mbe.xlsx"))
    assert report.stamp == ""
    assert any("since been corrected" in p.text and "panelpoint upgrade" in p.text for p in blocks(report, Paragraph))
    differing = next(
        table for table in blocks(report, Table) if table.header and table.header[-1].text == "The workbook"
    )
    assert any("Whitmore fracture" in row[1].text for row in differing.rows)


def test_the_summary_is_one_page_with_the_firm_the_job_and_the_logo(tmp_path, read_pdf):
    Image.new("CMYK", (3000, 400), "red").save(logo := tmp_path / "logo.jpg")
    doubtful = {f"member_{n}_{key}": 0.9 for n in range(1, 6) for key in ("share", "dw")}
    result = recalculate(EXAMPLE, {"firm": "Span & Pier", "job_number": "24-017", **doubtful})
    write_report(result, pdf := tmp_path / "one.pdf", summary=True, logo=logo)
    (text,) = read_pdf(pdf).texts
    assert "Span & Pier" in text and "Job number 24-017" in text and "Seal and signature" in text
    assert result["headline"] in text and result.findings[0].message[:30] in text
    assert len(PdfReader(pdf).pages[0].images) == 1
    for bad, reason in ((tmp_path / "none.png", "does not exist"), (pdf, "give a PNG or JPEG")):
        with pytest.raises(FileError, match=reason):
            write_report(result, pdf, logo=bad)
