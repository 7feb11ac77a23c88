"""`doctor`'s judgment, with a dict for the registry and a stand-in for Excel. tests/windows runs the command."""

import shutil
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest
from support import ROOT, run

from panelpoint_xl.hosts.diagnosis import Finding, examples_agree, failure_of, python_starts
from panelpoint_xl.hosts.excel import doctor, policies, trials, windows
from panelpoint_xl.hosts.excel.checklist import CHECKLIST
from panelpoint_xl.templates.catalog import find_template

SECURITY = r"HKCU\Software\Microsoft\Office\16.0\Excel\Security"
POLICY = r"HKCU\Software\Policies\Microsoft\Office\16.0\Excel\Security"
DISABLED = r"HKCU\Software\Microsoft\Office\16.0\Excel\Resiliency\DisabledItems"
ASR = r"HKLM\Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR"
INTUNE = r"HKLM\Software\Policies\Microsoft\Windows Defender\Policy Manager"
CHILDREN, WIN32 = "d4f940ab-401b-4efc-aadc-ad5f3c50688a", "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b"
NO_CHILDREN = {rf"{ASR}\Rules": {CHILDREN: "1"}}
PYTHON = r"C:\Users\me\PanelPoint\Scripts\pythonw.exe"


@pytest.fixture
def registry(monkeypatch):
    keys = {}
    monkeypatch.setenv("APPDATA", r"C:\Users\me\AppData")
    monkeypatch.setattr(windows, "registry_values", lambda key: keys.get(key, {}))
    return keys


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({SECURITY: {"disablealladdins": 1}}, "Trust Center"),
        ({SECURITY: {"requireaddinsig": 0}, POLICY: {"requireaddinsig": 1}}, "ask your IT department"),
        ({POLICY: {"vbawarnings": 4}, rf"{POLICY}\Trusted Locations": {"alllocationsdisabled": 1}}, "are blocked"),
        ({DISABLED: {"a": r"c:\PanelPoint.xlam".encode("utf-16-le")}}, "Disabled Items"),
        (NO_CHILDREN, f"exclude {PYTHON}"),
        (NO_CHILDREN | {rf"{ASR}\ASROnlyExclusions": {r"c:\users\me\panel": "0"}}, f"exclude {PYTHON}"),
        ({INTUNE: {"asrrules": f"{CHILDREN}=2|{WIN32.upper()}=6"}}, f"PanelPoint.xlam from rule {WIN32}"),
        (NO_CHILDREN | {rf"{ASR}\ASROnlyExclusions": {PYTHON.lower(): "0"}}, None),
        (NO_CHILDREN | {INTUNE: {"asronlyexclusions": r"D:\other|C:\Users\*\PanelPoint"}}, None),
        (NO_CHILDREN | {INTUNE: {"asrrules": f"{CHILDREN}=0"}}, None),
    ],
)
def test_a_setting_is_a_trouble_only_if_it_blocks_the_add_in(registry, settings, words):
    registry.update(settings)
    found = [*policies.office_blocks(), *policies.defender_blocks(PYTHON)]
    assert [words in text + remedy for text, remedy in found if remedy] == ([True] if words else [])


@pytest.mark.parametrize("proof", [Finding("all agree"), Finding("some differ", "report this")])
def test_a_rule_does_not_skip_the_proof_and_is_no_trouble_once_that_passes(registry, monkeypatch, proof):
    registry.update(NO_CHILDREN)
    monkeypatch.setattr(windows, "is_windows", lambda: True)
    monkeypatch.setattr(windows, "find_excel", lambda: "EXCEL.EXE")
    monkeypatch.setattr(doctor, "_installation", list)
    monkeypatch.setattr(doctor, "examples_agree", lambda *_: [proof])
    *_, rule, last = doctor.examine([find_template("truss")], 1)
    assert last == proof and "Defender" in rule.text and bool(rule.remedy) == bool(proof.remedy)


def test_a_python_that_fails_is_quoted_and_one_that_hangs_is_ended():
    text, remedy = python_starts("import no_such_module", "load it")
    assert "No module named 'no_such_module'" in text and "pip" in remedy
    assert failure_of("import time; time.sleep(60)", 0.2) == "there was no answer in 0.2 s"


@pytest.fixture
def excel(monkeypatch):
    """One that saves each workbook as it found it."""

    def opened(path, **options):
        return MagicMock(SaveAs=lambda copy, FileFormat: shutil.copy(path, copy))

    excel = MagicMock(**{"Run.return_value": 24.0, "Workbooks.Open.side_effect": opened})
    monkeypatch.setitem(sys.modules, "xlwings", SimpleNamespace(apps={7: SimpleNamespace(api=excel)}))
    monkeypatch.setitem(sys.modules, "pywintypes", SimpleNamespace(com_error=OSError))
    return excel


def test_an_excel_that_does_not_recalculate_is_caught(excel):
    def recalculated(books, folder):
        trials.recalculate_in(7, [*map(str, books)], str(folder))
        return [Path(folder, book.name) for book in books]

    ((text, remedy),) = examples_agree("Excel", [find_template("truss")], recalculated)
    assert "cells differ from the headless values" in text and remedy
    excel.Quit.assert_called_once()


def test_an_excel_that_did_not_load_the_add_in_by_itself_is_caught(excel):
    excel.Run.side_effect = OSError
    with pytest.raises(SystemExit, match="did not load PanelPoint"):
        trials.recalculate_in(7, [], "")
    excel.Quit.assert_called_once()


def test_the_manual_has_the_checklist_that_the_report_ends_with():
    manual = " ".join((ROOT / "docs/install.md").read_text(encoding="utf-8").split())
    assert " ".join(f"{number}. {step}" for number, step in enumerate(CHECKLIST, 1)) in manual


@pytest.mark.skipif(windows.is_windows(), reason="it would install the add-in")
def test_off_windows_install_says_what_to_do_instead():
    done = run("install", "--excel")
    assert done.returncode == 2 and "--output" in done.stderr
