"""A workbook is never misread, replaced or left behind in silence."""

import csv
import json
import shutil

import openpyxl
import pytest
from openpyxl.comments import Comment
from support import ROOT, WORKBOOKS, causes, run, write_book

from panelpoint_xl import recalculate
from panelpoint_xl.templates.upgrade import upgrade

RELEASED = ROOT / "tests/released/1"


class Edited:
    """A workbook, changed as in a spreadsheet program."""

    def __init__(self, source, folder, values_only=False):
        self.book, self.path = openpyxl.load_workbook(source, data_only=values_only), folder / "edited.xlsx"

    def __getitem__(self, name):
        sheet, address = next(iter(self.book.defined_names[name].destinations))
        return self.book[sheet][address]

    def address(self, name):
        return f"{self[name].parent.title}!{self[name].coordinate}"

    def saved(self):
        self.book.save(self.path)
        return self.path


def test_a_released_workbook_gets_the_findings_that_its_cells_cannot_show(tmp_path):
    book, slip = RELEASED / "gusset_fhwa_lrfr.xlsx", ("--set", "member_5_live_tension=0")
    printed = json.loads(run("recalc", book, "--json", *slip).stdout)
    assert printed["names"]["verdict"].startswith("OK")
    assert printed["findings"][0].keys() == {"code", "level", "message", "cell"}
    found = {own["code"]: own for own in printed["findings"]}["live-load-small/member 5"]
    assert (found["level"], found["cell"]) == ("doubt", "Inputs!G62")
    done = run("recalc", book, *slip)
    assert done.returncode == 0 and "\nCHECK INPUT: see Inputs!" in done.stdout and "\nOK" not in done.stdout
    run("batch", book, "-o", tmp_path / "all.csv", *slip)
    (row,) = csv.DictReader((tmp_path / "all.csv").read_text(encoding="utf-8-sig").splitlines())
    assert row["verdict"].startswith("CHECK INPUT") and found["message"] in row["warnings"]


def test_an_older_formats_result_that_has_since_been_corrected_is_pointed_out():
    punched = {"punched_holes": "Yes", "section_1_holes": 45}
    old = recalculate(RELEASED / "gusset_mbe.xlsx", punched)
    new = upgrade(old).after
    assert new["rf_inventory"] < 0.8 * old["rf_inventory"]
    assert old.findings[0].code == "corrected" and "panelpoint upgrade" in old.findings[0].message
    assert "corrected" not in [found.code for found in new.findings]


def test_a_typed_percentage_is_not_read_as_inches(tmp_path):
    edited, name = Edited(RELEASED / "gusset_fhwa_lfr.xlsx", tmp_path), "member_5_plate_left_block_1_shear"
    edited[name].value, edited[name].number_format = 0.85, "0%"
    edited["member_5_share"].number_format = "0%"  # which is a percentage
    result = recalculate(edited.saved())
    (reason,) = causes(result)
    assert '"85%" is a percentage' in reason and result.place(result.errors[0]).startswith(edited.address(name))
    assert recalculate(edited.path, {name: 0.85}).errors == []


def test_nor_is_it_on_a_sheet_of_ones_own(tmp_path):
    book = openpyxl.load_workbook(write_book(tmp_path / "own.xlsx", {"A1": 0.85, "B1": "=GUSSET_AREA(A1,10)"}))
    book["S"]["A1"].number_format = "0.0%"
    book.save(tmp_path / "own.xlsx")
    assert "is a percentage" in causes(recalculate(tmp_path / "own.xlsx"))[0]


def test_a_workbook_saved_as_values_gives_no_result(tmp_path):
    path = Edited(RELEASED / "roof_truss_wood.xlsx", tmp_path, values_only=True).saved()
    done = run("recalc", path, "--set", "span=40")
    assert done.returncode == 1 and "saved as values" in done.stderr and "OK" not in done.stdout
    assert run("batch", path, "-o", tmp_path / "all.csv").returncode == 1


@pytest.mark.parametrize("folder", [RELEASED, WORKBOOKS], ids=["released", "current"])
def test_a_formula_that_was_typed_over_or_changed_is_doubted(folder, tmp_path):
    edited = Edited(folder / "gusset_vdot_lfd.xlsx", tmp_path)
    edited["rf_inventory"].value = 2.5
    edited["rf_operating"].value += "*1.1"
    result = recalculate(edited.saved())
    doubted = [found.cell for found in result.findings if found.level == "doubt"]
    assert doubted == [edited.address(name) for name in ("rf_inventory", "rf_operating")]
    assert result.verdict.startswith("CHECK INPUT")


def test_recalc_keeps_a_different_workbook_that_it_replaces(tmp_path):
    first, second, output = RELEASED / "truss.xlsx", RELEASED / "chord_splice.xlsx", tmp_path / "out.xlsx"
    shutil.copy(second, output)
    done = run("recalc", first, "-o", output)
    assert done.returncode == 0 and "out.xlsx.bak" in done.stderr
    assert (tmp_path / "out.xlsx.bak").read_bytes() == second.read_bytes()
    assert recalculate(first).save(output) is None and recalculate(output, {"bridge": "New"}).save(output) is None
    assert recalculate(second).save(output) == tmp_path / "out.xlsx.2.bak"
    assert recalculate(shutil.copy(tmp_path / "out.xlsx.2.bak", tmp_path / "back.xlsx"))["bridge"] == "New"


def test_upgrade_carries_inputs_as_typed_and_lists_the_rest(tmp_path):
    edited = Edited(RELEASED / "gusset_fhwa_lrfr.xlsx", tmp_path)
    typed = {"plate_thickness": '13/16"', "bridge": "01005", "member_1_dc": "=1500+9", "phi_system": 0.85}
    for name, value in typed.items():
        edited[name].value = value
    edited["member_5_dw"].value = "=Mine!A1"
    edited["member_1_plate_yield"].value = 1600
    edited["member_2_dc"].comment = Comment("From the 1998 rating", "Rater")
    edited.book.create_sheet("Mine")["A1"] = 189
    edited.book["Plate"]["A200"] = "My repair plate"
    before, output = edited.saved().read_bytes(), tmp_path / "new.xlsx"

    done = run("upgrade", edited.path, "-o", output)
    assert done.returncode == 0 and edited.path.read_bytes() == before
    assert done.stdout.count("0.71 inventory") == 2 and "Before:" in done.stdout and "After:" in done.stdout
    listed = done.stdout.partition("Not carried")[2].splitlines()[1:]
    for words in ("=Mine!A1: only its value", "1600: typed over", 'sheet "Mine"', "My repair plate", "1998 rating"):
        assert sum(words in line for line in listed) == 1, words
    assert len(listed) == 5
    new = Edited(output, tmp_path)
    assert {name: new[name].value for name in typed} == typed and new["member_5_dw"].value == 189
    assert new["pp_format_version"].value == 2
    for target in (output, edited.path):
        assert run("upgrade", edited.path, "-o", target).returncode == 2
