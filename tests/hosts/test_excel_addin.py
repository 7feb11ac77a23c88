"""PanelPoint.xlam as `install --output` builds it, read back by other tools."""

import re
import tomllib
import zipfile
from importlib.metadata import distribution

import pytest
from lxml import etree
from oletools.olevba import VBA_Parser
from packaging.requirements import Requirement
from pyopenvba import ExcelFile
from pyvbaanalysis import analyze_workbook
from pyvbaanalysis.lexer import keyword_table
from support import ROOT, run
from support.excel import PYTHON

from panelpoint_xl.files import FileError
from panelpoint_xl.functions.arguments import Text
from panelpoint_xl.functions.function import Function, Parameter
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.hosts.basic import literal
from panelpoint_xl.hosts.excel import addin
from panelpoint_xl.hosts.excel.modules import Python
from panelpoint_xl.hosts.excel.names import argument_names, function_help
from panelpoint_xl.templates.catalog import all_templates


@pytest.fixture(scope="module")
def xlam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("addin") / "new folder"
    built = run("install", "--output", folder, "--python", PYTHON.executable)
    assert built.returncode == 0, built.stderr
    return folder / "PanelPoint.xlam"


@pytest.fixture(scope="module")
def modules(xlam):
    return {name: source for _, _, name, source in VBA_Parser(str(xlam)).extract_macros()}


@pytest.mark.proof
def test_the_static_analyzer_finds_nothing(xlam):
    found = analyze_workbook(xlam)
    assert "PanelPointFunctions" in found
    assert [(module, d.message) for module, diagnostics in found.items() for d in diagnostics] == []


def test_oletools_reads_a_wrapper_for_every_function(modules):
    declared = re.findall(r"(?m)^Public Function (\w+)\(", modules["PanelPointFunctions.bas"])
    assert declared == [function.name for function in all_functions()]
    assert "App_WorkbookOpen" in modules["ThisWorkbook.cls"]


def test_the_source_is_within_vbas_limits(modules):
    for source in modules.values():
        assert source.isascii() and max(map(len, source.splitlines())) <= 1023
        assert not re.search(r"(?:.* _\r\n){25}", source)


def test_nothing_lets_a_workbook_configure_or_run_python(modules):
    assert not re.search(
        r"(?i)GetConfig|RunPython|prepare_sys_path|Environ\(|cmd\.exe|\.Exec\b", "".join(modules.values())
    )
    assert not [name for name, source in modules.items() if "Declare " in source and name.endswith(".bas")]


def test_the_dll_is_declared_as_the_installed_xlwings_declares_it(modules):
    theirs = distribution("xlwings").locate_file("xlwings/xlwings.bas").read_text()
    ours = re.findall(r"Declare PtrSafe Function XLPyDLL.*\w", modules["PanelPointPython.cls"])
    assert len(ours) == 2 and all(line in theirs for line in ours)


def test_every_ribbon_button_has_its_macro_and_every_kind_its_button(xlam, modules):
    with zipfile.ZipFile(xlam) as archive:
        assert archive.testzip() is None and b'Target="customUI/customUI.xml"' in archive.read("_rels/.rels")
        ribbon = etree.fromstring(archive.read("customUI/customUI.xml"))
    macros = re.findall(r"Public Sub (\w+)\(control As Object\)", modules["PanelPointRibbon.bas"])
    assert set(ribbon.xpath("//@onAction")) == set(macros)
    assert {tag.split()[0] for tag in ribbon.xpath("//*[@onAction='PanelPointNew']/@tag")} == set(all_templates())
    assert len(ids := ribbon.xpath("//@id")) == len(set(ids))


def test_an_add_in_is_current_only_for_its_own_interpreter(xlam, tmp_path):
    (damaged := tmp_path / "damaged.xlam").write_bytes(xlam.read_bytes()[:5000])
    assert addin.is_current(xlam, PYTHON)
    assert not addin.is_current(xlam, Python.at(r"C:\other\pythonw.exe"))
    assert not addin.is_current(damaged, PYTHON)


def test_nothing_in_the_file_is_left_from_its_template(xlam):
    with ExcelFile(xlam) as file:
        assert file.vba_project().name == "PanelPoint"
    with zipfile.ZipFile(xlam) as archive:
        assert b'Name="PanelPoint"' in archive.read("xl/vbaProject.bin")
        properties = etree.fromstring(archive.read("docProps/core.xml"))
        assert [author.text for author in properties.iter("{*}creator", "{*}lastModifiedBy")] == ["PanelPoint"] * 2
        assert b".conf" not in archive.read("xl/workbook.xml")


def test_the_windows_lock_has_a_wheel_for_every_dependency():
    pins = dict(re.findall(r"(?m)^(\S+)==(\S+) --hash=sha256:", (ROOT / ".ci/windows/wheels.txt").read_text()))
    for wanted in map(Requirement, tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]):
        pinned = pins.get(wanted.name.lower().replace("-", "_"))
        assert pinned and pinned in wanted.specifier, f"{wanted}: run scripts/lock_windows.py"


@pytest.mark.parametrize("path", ["python", r"C:\a$(b)\pythonw.exe", "C:\\" + "a" * 2000 + r"\pythonw.exe"], ids=len)
def test_an_interpreter_that_the_dll_cannot_start_is_refused(path):
    with pytest.raises(FileError):
        _ = Python.at(path).command


def function_with(*names, name="TEST_IT", help=""):
    parameters = [Parameter(word.strip("[]"), Text(""), word.startswith("["), word) for word in names]
    return Function(name, help, parameters, print, unit="", example="")


def test_an_argument_that_clashes_is_renamed():
    clashing = function_with("type", "As", "E", "e", "lambda", "caller", "span")
    assert argument_names(clashing) == ["type_", "As_", "E", "e_", "lambda_", "caller_", "span"]
    words = [word for word in keyword_table.RESERVED_IDENTIFIERS if not word.startswith("vb_")]
    assert [word for word in words if argument_names(function_with(word)) == [word]] == []


@pytest.mark.parametrize(
    ("function", "fault"),
    [
        (function_with("φ"), "not a VBA name"),
        (function_with("_x"), "not a VBA name"),
        (function_with("x", name="RF1"), "no underscore"),
        (function_with(*(f"a{i}" for i in range(61))), "over 60 arguments"),
        (function_with("a" * 130, "b" * 130), "over 250 characters"),
        (function_with("[a]", "b"), "follows an optional"),
    ],
)
def test_a_function_that_vba_cannot_declare_stops_the_build(function, fault):
    with pytest.raises(ValueError, match=fault):
        argument_names(function)


def test_help_is_cut_to_the_wizards_limit_and_spelt_in_ascii():
    assert len(function_help(function_with(help="x" * 300))) == 255
    assert literal('7/8" φ\n') == '"7/8"" " & ChrW(966) & ChrW(10)'
