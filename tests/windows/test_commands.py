"""Every command under Windows Python, in a profile and folders whose names have spaces and Polish letters."""

import json
import shutil

import pytest
from pyvbaanalysis import analyze_module
from support import ROOT, WORKBOOKS

from panelpoint_xl import recalculate
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.hosts.excel.modules import dll_name

JOINT = WORKBOOKS / "gusset_fhwa_lrfr.xlsx"
EXCEL = r"HKLM\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
INTUNE = r"HKLM\Software\Policies\Microsoft\Windows Defender\Policy Manager"
SECURITY = r"HKCU\Software\Policies\Microsoft\Office\16.0\Excel\Security"
WIN32_CALLS = "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b"


def succeeded(ended):
    assert ended.status == 0, ended.text
    return ended.text


def test_recalc_gives_the_published_rating_and_stores_it(wine, folder):
    shutil.copy(JOINT, book := folder / "węzeł L2.xlsx")
    names = json.loads(succeeded(wine.panelpoint("recalc", book, "--json", "--set", "joint=Łuk", "-o", book)))["names"]
    assert round(names["rf_inventory"], 2) == 1.06 and recalculate(book)["joint"] == "Łuk"


def test_eval_takes_its_formula_from_a_pipe_when_the_shell_drops_quotes(wine):
    dropped = wine.panelpoint("eval", "=GUSSET_HOLE(1 in)")
    assert dropped.status == 2 and "| panelpoint eval -" in dropped.text
    assert succeeded(wine.panelpoint("eval", "-", piped='=GUSSET_HOLE("1 in")\r\n')).strip() == "1.125"


def test_batch_expands_a_wildcard_and_uses_worker_processes(wine, folder):
    for name in ("L2.xlsx", "Ł3.xlsx"):
        shutil.copy(JOINT, folder / name)
    text = succeeded(wine.panelpoint("batch", folder / "*.xlsx", "-o", folder / "all joints.csv", "--jobs", "2"))
    assert "2 computed, 0 failed" in text and "Ł3.xlsx" in (folder / "all joints.csv").read_text(encoding="utf-8")


def test_new_joint_print_and_report(wine, folder):
    shutil.copy(WORKBOOKS / "bridge_pratt.xlsx", folder / "most 1.xlsx")
    succeeded(wine.panelpoint("new", "truss", "krata 1.xlsx", cwd=folder))
    succeeded(wine.panelpoint("print", "krata 1.xlsx", "-o", "krata do druku.xlsx", cwd=folder))
    succeeded(wine.panelpoint("joint", "most 1.xlsx", "L2", "-o", "węzeł L2.xlsx", cwd=folder))
    succeeded(wine.panelpoint("report", "węzeł L2.xlsx", "-o", "węzeł L2.pdf", cwd=folder))
    assert (folder / "węzeł L2.pdf").read_bytes().startswith(b"%PDF") and (folder / "krata do druku.xlsx").is_file()


def test_upgrade_and_both_exports_keep_the_result(wine, folder):
    shutil.copy(ROOT / "tests/released/1/chord_splice.xlsx", old := folder / "stary węzeł.xlsx")
    succeeded(wine.panelpoint("upgrade", old, "-o", new := folder / "nowy węzeł.xlsx"))
    succeeded(wine.panelpoint("export", new, "-o", plain := folder / "plain copy.xlsx"))
    succeeded(wine.panelpoint("export", new, "--named", "-o", named := folder / "named copy.xlsx"))
    stresses = [recalculate(book)["case_1_stress"] for book in (new, plain, named)]
    assert stresses == pytest.approx([recalculate(old)["case_1_stress"]] * 3)


def test_stock_xlwings_imports_every_function(wine):
    code = (
        "import sys, types, xlwings.udfs, panelpoint_xl.udfs as ours; "
        "xlwings.udfs.generate_vba_wrapper(ours.__name__, ours, sys.stdout, types.SimpleNamespace(Name='a.xlsm'))"
    )
    source = succeeded(wine.python("-c", code))
    assert [f.name for f in all_functions() if f"Function {f.name}(" not in source] == []
    assert "Function GUSSET_HOLE(diameter, Optional allowance)" in source
    assert [d.message for d in analyze_module('Option Explicit\n#Const App = "Microsoft Excel"\n' + source)] == []


@pytest.fixture(scope="module")
def installed(wine):
    """Beside a file of the user's own, and the lock of an Excel that crashed."""
    shutil.rmtree(wine.xlstart, ignore_errors=True)
    wine.xlstart.mkdir(parents=True)
    for name in ("PERSONAL.XLSB", "~$PanelPoint.xlam"):
        (wine.xlstart / name).write_text("not ours")
    succeeded(wine.panelpoint("install", "--excel"))
    return wine.xlstart


def test_install_adds_one_file_and_doctor_calls_through_the_dll(wine, installed, folder):
    assert sorted(path.name for path in installed.iterdir()) == ["PERSONAL.XLSB", "PanelPoint.xlam"]
    with wine.registry({EXCEL: {"": r"C:\Office\EXCEL.EXE"}}):
        succeeded(wine.panelpoint("doctor", "--quick", "--report", folder / "for IT.txt"))
    report = (folder / "for IT.txt").read_text(encoding="utf-8")
    assert f"can load {dll_name(64)} and make a call" in report and "Łukasz Nowak" in report and "is current" in report
    assert "[ ] Start Excel." in report


def test_doctor_reads_policies_and_gives_up_on_an_excel_that_never_answers(wine, installed, folder):
    (excel := installed.parent / "excel.cmd").write_text(":wait\r\n@goto wait\r\n")
    keys = {
        EXCEL: {"": wine.spelled(excel)},
        INTUNE: {"ASRRules": f"{WIN32_CALLS}=1"},
        SECURITY: {"RequireAddinSig": 1},
    }
    with wine.registry(keys):
        status, text = wine.panelpoint("doctor", "--example", "truss", "--timeout", "3")
    assert status == 1 and "3 to fix" in text, text
    assert "no answer in 3 s" in text and f"from rule {WIN32_CALLS}" in text and "must be signed" in text


def test_doctor_names_a_dll_of_another_version(wine, installed):
    other = (wine.venv / dll_name(64)).rename(wine.venv / "xlwings64-0.1.0.dll")
    try:
        status, text = wine.panelpoint("doctor", "--excel")
    finally:
        other.rename(wine.venv / dll_name(64))
    assert status == 1 and "but xlwings64-0.1.0.dll is" in text


def test_an_add_in_is_removed_only_when_no_excel_holds_it(wine, installed):
    holding = "import sys, panelpoint_xl.cli as cli; lock = open(sys.argv[1], 'w'); cli.main(sys.argv[2:])"
    for command in ("install", "uninstall"):
        status, text = wine.python("-c", holding, installed / "~$PanelPoint.xlam", command, "--excel")
        assert status == 2 and "close every Excel window" in text
    assert "Removed" in succeeded(wine.panelpoint("uninstall", "--excel"))
    assert [path.name for path in installed.iterdir()] == ["PERSONAL.XLSB"]
