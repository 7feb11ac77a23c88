"""The report shows the workbook as it stands: moved about, typed over, added to, or broken."""

import io
from functools import cache

import openpyxl
from support import WORKBOOKS, libreoffice
from support.reports import blocks

from panelpoint_xl import recalculate
from panelpoint_xl.formula.address import Cell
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
    return [(working.title, row.statements) for working in blocks(report, Working) for row in working.rows]


def values(report):
    """Every table's text but for the record of the file and the first column, which holds addresses."""
    return [[cell.text for row in table.rows for cell in row[1:]] for table in blocks(report, Table)]


def worked(report, title, label):
    rows = (row for working in blocks(report, Working) if working.title == title for row in working.rows)
    row = next(row for row in rows if row.label == label)
    return row, " ".join(getattr(part, "stacked", part) for line in row.statements for part in line.parts)


@cache
def as_built():
    return outline(recalculate(EXAMPLE))


def test_block_shear_is_worked_as_in_the_fhwa_example():
    """FHWA-IF-09-014, Example A, member 5: Atn is above 0.58 Avn, and the resistance is 1507 kip."""
    row, text = worked(as_built(), "Block shear, block 1", "Member 1; 5")
    assert 'Since  A_("tn") >= 0.58 dot A_("vn")' in text
    assert "= 0.8 times (0.58 times 36 times 39.047 + 58 times 18.43)" in text
    assert 'bold(= 1507.4 thin "kip")' in text
    assert row.cell.startswith("Plate!C")


def test_what_does_not_apply_is_left_out():
    shown = {cell.text for table in blocks(as_built(), Table) for cell in table.header}
    assert "Member 5" in shown and "Member 6" not in shown
    assert not [heading for heading in blocks(as_built(), Heading) if heading.text.startswith("Thickness")]


def test_inputs_show_as_typed_and_a_search_is_not_spelt_out():
    report = outline(recalculate(EXAMPLE, {"plate_thickness": "19.05 mm", "phi_block_shear": 0.75}))
    cells = {cell.text: cell.note for table in blocks(report, Table) for row in table.rows for cell in row}
    assert cells["19.05 mm"] == "= 0.75 in"
    assert "(default 0.8)" in {cell.note for t in blocks(report, Table) for row in t.rows for cell in row}
    assert any("not saved in the file" in p.text and "19.05 mm" in p.text for p in blocks(report, Paragraph))
    assert not blocks(report, Verdict)[0].passes
    assert any(heading.text.startswith("Thickness") for heading in blocks(report, Heading))
    assert not [title for title, _ in equations(report) if title.startswith("Enough")]


def test_inserted_rows_and_renamed_sheets_change_only_the_addresses(monkeypatch):
    heading, new_sheet = Sheet.heading, Book.sheet

    def with_rows_above(sheet, *arguments):
        if sheet.name != "Checks":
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
    moved = result.document.named_area("member_1_plate_block_1").first
    assert moved.sheet == "Bob's plate"
    assert worked(report, "Block shear, block 1", "Member 1; 5")[0].cell.startswith(f"{moved},")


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
    book["Plate"]["A90"], book["Plate"]["C90"] = "My repair plate", "=GUSSET_AREA(0.5,21)"
    book.create_sheet("Mine")["B2"] = "=GUSSET_WHITMORE(10,0)"
    del book.defined_names["place_member_1_check"]
    book.save(saved := io.BytesIO())
    report = outline(recalculate(saved.getvalue()))
    pages = printed(report)

    changes = next(table for table in blocks(report, Table) if table.header and table.header[-1].text == "Now holds")
    assert [(row[1].text, row[2].text) for row in changes.rows] == [
        ("Whitmore yield, Member 2", "formula changed"),
        ("Block shear, block 1, Member 5", "typed over"),
        ("Live load factor, operating, LRFR", "listed value changed"),
    ]
    assert all("EDITED WORKBOOK: 3 cells differ from the template" in text for text in pages.texts)
    assert "1800†" in pages.text and "1.2 (was 1.35)" in pages.text and "=1500+9" in pages.text
    assert (
        worked(report, "Block shear, block 1", "Member 1")[0].cell
        == f"Plate!{named('member_1_plate_block_1').coordinate}"
    )
    assert "814.71" in worked(report, "Whitmore yield", "Member 2")[1]  # half of 0.95 × 36 × 47.644
    assert "Bowed at U2." in pages.text and "Strength limit state only" not in pages.text
    assert "bold(= 10.5 " in worked(report, "My repair plate", "")[1]
    assert "Mine!B2" in pages.text and "A drawing could not be made" in pages.text
    assert pages.past_the_margin() == []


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
