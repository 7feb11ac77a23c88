"""`install`, `doctor` and `uninstall` on a private profile of real LibreOffice."""

import os
import re
import sys
from xml.sax.saxutils import escape

import pytest
from support import WORKBOOKS, run
from support.libreoffice import private_profile, require

from panelpoint_xl import recalculate
from panelpoint_xl.files import FileError
from panelpoint_xl.hosts.libreoffice import doctor, program
from panelpoint_xl.hosts.libreoffice.macros import module_source
from panelpoint_xl.hosts.libreoffice.profile import Profile

# The user's own macro: it opens a workbook, edits it as a person would, and writes down what it sees.
EDITING = """
Sub Main
    Dim hidden(0) As New com.sun.star.beans.PropertyValue
    hidden(0).Name = "Hidden" : hidden(0).Value = True
    book = StarDesktop.loadComponentFromURL("{book}", "_blank", 0, hidden())
    Open "{notes}" For Output As #1
    Print #1, Str(Named(book, "rf_inventory").Value)
    Named(book, "plate_thickness").String = "3/4 in"
    Print #1, Str(Named(book, "rf_inventory").Value)
    cell = book.Sheets(0).getCellRangeByName("Z1")
    cell.Formula = "=GUSSET_HOLE(1;0)"
    Print #1, Str(cell.Value)
    Wait 300
    cell.Formula = "=GUSSET_HOLE(1;)"
    Print #1, cell.String
    Close #1
    book.close(True)
End Sub

Function Named(book, title)
    Named = book.NamedRanges.getByName(title).ReferredCells.getCellByPosition(0, 0)
End Function
"""


def files(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_after_install_an_edit_changes_the_rating_and_the_users_macros_still_run(tmp_path):
    require()
    root, book, notes = tmp_path / "O'Hara é", tmp_path / "joint.xlsx", tmp_path / "notes"
    book.write_bytes((WORKBOOKS / "gusset_fhwa_lrfr.xlsx").read_bytes())
    assert run("install", "--profile", root).returncode == 0  # LibreOffice has never run on this profile
    own = root / "user/basic/Standard/Module1.xba"
    macro = escape(EDITING.format(book=book.as_uri(), notes=notes.as_uri()))
    own.write_text(own.read_text().replace("Sub Main\n\nEnd Sub", macro))
    program.run(root, "macro:///Standard.Module1.Main")

    before, after, typed, skipped = notes.read_text().split()
    assert round(float(before), 2) == 1.06
    assert float(after) == pytest.approx(recalculate(book, {"plate_thickness": 0.75})["rf_inventory"], rel=1e-9)
    assert (float(typed), skipped) == (1, "#VALUE!")
    assert Profile(root).current


def test_no_function_lets_the_window_repaint_while_it_runs():
    """In a window, the repaint gave Err:522 in cells that are in no loop. A headless run never repaints."""
    first_statements = re.findall(r"(?ms)^Function .*?\)\n\s*([^\n]+)", module_source())
    assert len(first_statements) > 200 and set(first_statements) == {"EnableReschedule False"}


def test_install_adds_only_our_files_and_uninstall_restores_every_byte(tmp_path):
    profile = private_profile(tmp_path, add_in=False)
    before = files(profile.root)
    for _ in range(2):
        profile.install()
    changed = {path for path, content in files(profile.root).items() if before.get(path) != content}
    assert changed == {profile.index, profile.module, profile.script}
    assert profile.index.read_text().count("PanelPoint") == 1
    assert "Removed" in run("uninstall", "--profile", profile.root).stdout
    assert files(profile.root) == before and not profile.uninstall()


@pytest.fixture
def bare(tmp_path):
    """A profile whose Standard library has no modules. It needs no LibreOffice."""
    profile = Profile(tmp_path)
    profile.index.parent.mkdir(parents=True)
    profile.index.write_text('<library:library xmlns:library="x" library:name="Standard"/>')
    return profile


def test_a_library_with_no_modules_takes_ours(bare):
    bare.install()
    assert bare.installed and bare.index.read_text().endswith('name="PanelPoint"/>\n</library:library>')


def test_a_module_of_the_users_with_our_name_is_neither_replaced_nor_removed(bare):
    bare.module.write_text("mine")
    with pytest.raises(FileError, match="of your own"):
        bare.install()
    assert not bare.uninstall() and bare.module.read_text() == "mine"


def test_doctor_says_how_to_mend_each_trouble(bare, monkeypatch):
    def troubles():
        return [finding.text for finding in doctor.examine(bare, []) if finding.remedy]

    require()
    assert "is not in the profile" in troubles()[0]
    bare.install()
    assert troubles() == []
    bare.settings.write_text('<prop oor:name="DisableMacrosExecution" oor:op="fuse"><value>true</value></prop>')
    assert troubles() == ["All macros are disabled"]
    monkeypatch.setattr(sys, "executable", "/another/python")
    assert "from another PanelPoint or Python" in troubles()[0]


@pytest.mark.proof
def test_doctor_proves_an_install_outside_the_checkout(tmp_path):
    profile = private_profile(tmp_path)
    before = files(profile.root)
    ended = run("doctor", "--profile", profile.root, "--example", "roof_truss_steel", cwd=tmp_path)
    assert ended.returncode == 0 and "formula cells agree with the headless values" in ended.stdout
    assert files(profile.root) == before


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere the programs are not found by the PATH alone")
def test_with_no_spreadsheet_program_install_says_so(tmp_path):
    ended = run("install", env=os.environ | {"PATH": str(tmp_path), "XDG_CONFIG_HOME": str(tmp_path)})
    assert ended.returncode == 2 and "neither Excel" in ended.stderr and not list(tmp_path.iterdir())
