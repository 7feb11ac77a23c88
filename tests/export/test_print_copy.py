"""The copy for the printer hides what is not in use, and never what was typed."""

import openpyxl
import pytest
from pypdf import PdfReader
from support import ROOT, WORKBOOKS, libreoffice, run

from panelpoint_xl import recalculate
from panelpoint_xl.export.print_copy import print_copy
from panelpoint_xl.hosts.libreoffice import program

BOOK = WORKBOOKS / "gusset_fhwa_lrfr.xlsx"


def shown(path):
    """The values of each sheet that prints."""
    sheets = (sheet for sheet in openpyxl.load_workbook(path) if sheet.sheet_state == "visible")
    return {
        sheet.title: [cell.value for row in sheet.rows if not sheet.row_dimensions[row[0].row].hidden for cell in row]
        for sheet in sheets
    }


def test_what_is_typed_later_is_printed_with_its_results(tmp_path):
    book = openpyxl.load_workbook(BOOK)
    book["Posting"]["A300"] = "See my note"
    book.save(tmp_path / "book.xlsx")
    later = ("--set", "member_5_plate_b_loss_whitmore=12.5%", "--set", "accepted_20_code=late")
    assert run("print", tmp_path / "book.xlsx", "-o", tmp_path / "copy.xlsx", *later).returncode == 0
    sheets = shown(tmp_path / "copy.xlsx")
    assert "12.5%" in sheets["Condition"] and 0.875 * 0.875 in sheets["Other plates"]
    assert "late" in sheets["Findings"] and "See my note" in sheets["Posting"]
    assert "Vehicles" not in sheets and not any(str(value).startswith("=") for value in sheets["Plate"])


def test_an_older_workbooks_copy_has_the_verdict_that_counts_its_findings(tmp_path):
    (tmp_path / "copy.xlsx").write_bytes(print_copy(recalculate(ROOT / "tests/released/1/gusset_mbe.xlsx")))
    assert any(str(value).startswith("INCOMPLETE") for value in shown(tmp_path / "copy.xlsx")["Summary"])


@pytest.mark.proof
def test_the_example_prints_in_half_the_pages(tmp_path):
    profile, result = libreoffice.private_profile(tmp_path, add_in=False), recalculate(BOOK)
    for name, whole in (("whole", True), ("in_use", False)):
        (tmp_path / f"{name}.xlsx").write_bytes(print_copy(result, whole))
    program.run(profile.root, "--convert-to", "pdf", "--outdir", tmp_path, *tmp_path.glob("*.xlsx"))
    whole, in_use = (PdfReader(tmp_path / f"{name}.pdf").pages for name in ("whole", "in_use"))
    assert len(in_use) <= len(whole) / 2 and "1.06 inventory" in in_use[0].extract_text()
