"""Relinking and the ribbon, run in a VBA interpreter on pyOpenVBA's model of Excel."""

import tempfile
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula
from pyopenvba.apps.excel import Application, Range, Workbook, _events
from pyopenvba.interpreter import EMPTY, MISSING, VBAArray, VBAObject, VBARuntimeError, member
from support import ROOT, WORKBOOKS, write_book
from support.excel import Excel, add_property, extend

from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.hosts.basic import literal
from panelpoint_xl.hosts.excel.modules import SOURCES

THEIRS = r"C:\Users\o'hara (DOT)\XLSTART\PanelPoint.xlam"
LINK = "'" + THEIRS.replace("'", "''") + "'!"
OURS = r"C:\Users\me\XLSTART\PanelPoint.xlam"
LOADS = r"C:\loads.xlsx"
MANUAL = -4135  # xlCalculationManual
LONG = "+0" * 130


@pytest.fixture(autouse=True)
def links(monkeypatch):
    """The model knows no links. These are the workbook's, which a test may change."""
    sources = [LOADS]

    def change_link(book, old, new, kind):
        sources[sources.index(old)] = new

    extend(
        monkeypatch,
        Workbook,
        LinkSources=lambda book, kind: VBAArray([(1, len(sources))], items=list(sources)) if sources else EMPTY,
        ChangeLink=change_link,
        IsAddin=lambda book: False,
        ReadOnly=lambda book: False,
        FullName=lambda book: OURS,
    )
    extend(
        monkeypatch,
        Application,
        UserControl=lambda application: True,
        MacroOptions=lambda _, Macro, Description, Category, ArgumentDescriptions=MISSING: EMPTY,
    )
    # It also cannot spell a linked call as Formula2, which for these formulas differs from Formula only by an @.
    formula, formula_2 = (Range._vba_members[name] for name in ("formula", "formula2"))
    monkeypatch.setitem(Range._vba_members, "formula2", replace(formula_2, getter=formula.getter))
    return sources


@pytest.fixture
def written(monkeypatch):
    """The address of every range that a macro writes to."""
    addresses, after_edit = [], _events.after_edit

    def recorded(target, *rest, **named):
        addresses.append(target.vba_get("Address", [False, False]))
        return after_edit(target, *rest, **named)

    monkeypatch.setattr(_events, "after_edit", recorded)
    return addresses


def remove_formula_2(monkeypatch):
    def missing(cell):
        raise VBARuntimeError(438, "Object doesn't support this property or method")

    extend(monkeypatch, Range, Formula2=missing)


@pytest.fixture(scope="module")
def shared():
    return Excel()


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=GUSSET_HOLE(1)", "=GUSSET_HOLE(1)"),
        ("=gusset_hole(1)", "=GUSSET_HOLE(1)"),
        ("=[1]!GUSSET_HOLE(1)", "=GUSSET_HOLE(1)"),
        ("=2*PanelPoint.xlam!GUSSET_HOLE(1)", "=2*GUSSET_HOLE(1)"),
        ("=@_xludf.GUSSET_HOLE(1)", "=@GUSSET_HOLE(1)"),
        (
            f"=MIN({LINK}GUSSET_HOLE({LINK}GUSSET_HOLE('My (sheet'!A1)),2)",
            "=MIN(GUSSET_HOLE(GUSSET_HOLE('My (sheet'!A1)),2)",
        ),
        (f'="it\'s "" [1]!GUSSET_HOLE("&{LINK}GUSSET_HOLE(1)', '="it\'s "" [1]!GUSSET_HOLE("&GUSSET_HOLE(1)'),
        ("='C:\\loads.xlsx'!dead+[2]!GUSSET_HOLE(1)", "='C:\\loads.xlsx'!dead+GUSSET_HOLE(1)"),
        ('="GUSSET_HOLE(1)"', ""),
        ("=MY_GUSSET_HOLE(1)+GUSSET_HOLES(1)+GUSSET_HOLE+pp_title", ""),
        ("='C:\\mine.xlam'!GUSSET_HOLE(1)", ""),
        ("GUSSET_HOLE(1)", ""),
    ],
)
def test_only_our_calls_lose_their_link(shared, formula, expected):
    assert shared.value_of(f"PanelPointUnlinked({literal(formula)})") == expected


def test_every_function_is_recognised(shared):
    for function in all_functions():
        assert shared.value_of(f'PanelPointUnlinked("=[1]!{function.name}(1)")') == f"={function.name}(1)"


@pytest.mark.parametrize("dynamic_arrays", [True, False], ids=["Excel 365", "Excel 2016"])
def test_a_workbook_that_was_never_bound_has_our_formulas_entered_again_and_no_other_cell(
    tmp_path, monkeypatch, written, links, dynamic_arrays
):
    if not dynamic_arrays:
        remove_formula_2(monkeypatch)
    cells = {
        "A1": "=[1]!GUSSET_HOLE(1)",
        "A2": "=A1*2",
        "A3": "GUSSET_HOLE(1)",
        "A4": '="GUSSET_HOLE(1)"',
        "B1": "=GUSSET_HOLE(1)",
        "D1": ArrayFormula("D1:E3", "=[1]!GUSSET_HOLE(A1)"),
        "F1": ArrayFormula("F1:F2", "=A1:A2"),
        "Other!C5": "=IF(S!A1>0,[1]!GUSSET_HOLE(2),0)",
        "Values!A1": 5,
    }
    excel = Excel(write_book(tmp_path / "theirs.xlsx", cells, {"hole": "[1]!GUSSET_HOLE(1)", "cell": "S!$A$1"}))
    excel.interpreter.run("PanelPointBind", [excel.book, False])

    assert sorted(written) == ["A1", "B1", "C5", "D1:E3"]
    assert excel.sheet("S").formula("A1") == "=GUSSET_HOLE(1)"
    assert excel.sheet("Other").formula("C5") == "=IF(S!A1>0,GUSSET_HOLE(2),0)"
    assert excel.value_of('Sheets("S").Range("E2").CurrentArray.Address') == "$D$1:$E$3"
    assert excel.value_of('Sheets("S").Range("E2").FormulaArray') == "=GUSSET_HOLE(A1)"
    assert excel.value_of('Names("hole").RefersTo') == "=GUSSET_HOLE(1)"
    assert excel.windows.messages == [] and settings(excel) == settings(Excel())
    assert excel.value_of("ActiveWorkbook.Saved") is False  # so that Excel offers to keep the repair


def settings(excel):
    names = ("Calculation", "EnableEvents", "ScreenUpdating", "DisplayAlerts", "EnableCancelKey", "StatusBar")
    return {name: excel.application.vba_get(name) for name in names}


def opened(tmp_path, cells, names=None):
    """In manual calculation, in which the model leaves the values as the file has them."""
    excel = Excel(write_book(tmp_path / "a.xlsx", cells, names))
    excel.application.vba_set("Calculation", MANUAL)
    return excel


@pytest.mark.parametrize("protected", [False, True])
def test_a_bound_workbook_opens_with_no_cell_written_no_dialog_and_no_change(tmp_path, written, links, protected):
    excel = opened(tmp_path, {"A1": "=GUSSET_HOLE(1)", "A2": "=GUSSET_HOLE(A1)"}, {"hole": "GUSSET_HOLE(1)"})
    links.append(OURS)
    if protected:
        excel.book.sheets_[0].vba_get("Protect")
    excel.book.vba_set("Saved", True)
    before = settings(excel)
    excel.interpreter.run("PanelPointBind", [excel.book, False])
    assert written == excel.windows.messages == [] and settings(excel) == before
    assert excel.value_of("ActiveWorkbook.Saved") is True and len(excel.windows.commands) == 1


def test_a_colleagues_workbook_is_bound_by_its_link_and_reconnect_enters_every_call(tmp_path, written, links):
    excel = opened(tmp_path, {"A1": "=GUSSET_HOLE(1)", "A2": "=_xludf.GUSSET_HOLE(2)"})
    links.append(THEIRS)
    excel.interpreter.run("PanelPointBind", [excel.book, False])
    assert links == [LOADS, OURS] and written == ["A2"]
    excel.interpreter.run("PanelPointReconnect", [Button()])
    assert written == ["A2", "A1", "A2"] and settings(excel)["Calculation"] == MANUAL


def test_a_named_copy_is_left_alone(tmp_path, written):
    excel = opened(tmp_path, {"A1": "=GUSSET_HOLE(1)"}, {"pp_named_functions": "S!$B$1"})
    excel.interpreter.run("PanelPointBind", [excel.book, False])
    assert written == excel.windows.commands == []


def test_esc_is_off_and_progress_shows_while_calculation_is_manual_and_a_failure_restores_both(tmp_path, monkeypatch):
    def fails(book):
        seen.append(settings(excel))
        raise VBARuntimeError(1004, "Excel gave up")

    excel, seen = Excel(write_book(tmp_path / "a.xlsx", {"A1": "=GUSSET_HOLE(1)"})), []
    before = settings(excel)
    extend(monkeypatch, Workbook, ReadOnly=fails)
    excel.interpreter.run("PanelPointBind", [excel.book, False])
    assert (seen[0]["Calculation"], seen[0]["EnableCancelKey"]) == (MANUAL, 0) and "100%" in seen[0]["StatusBar"]
    assert settings(excel) == before and "Excel gave up" in excel.windows.messages[0]


def test_the_prompt_about_links_is_spared_only_while_ours_is_the_only_one(links):
    add_property(Workbook, "UpdateLinks", "update_links")
    excel, asks, never, found = Excel(), 1, 2, []
    excel.book.update_links = asks
    for links[:] in ([], [LOADS], [THEIRS], [THEIRS, LOADS]):
        excel.interpreter.run("PanelPointSpareThePrompt", [excel.book])
        found.append(excel.book.update_links)
    assert found == [asks, asks, never, asks]


def test_an_array_formula_too_long_for_formulaarray_is_relinked(tmp_path, monkeypatch):
    def replace_in_array(block, what, replacement, look_at, order, match_case):
        cell = block.sheet.cells_[block.first.top, block.first.left]
        cell.formula = cell.formula.replace(what, replacement)

    extend(monkeypatch, Range, Replace=replace_in_array)  # the model's own stops at an array formula
    formula = f"=[1]!GUSSET_HOLE([1]!GUSSET_WHITMORE(1,1)){LONG}"
    excel = Excel(write_book(tmp_path / "long.xlsx", {"A1": ArrayFormula("A1:A3", formula)}))
    excel.interpreter.run("PanelPointBind", [excel.book, False])
    assert excel.value_of('Range("A3").FormulaArray') == f"=GUSSET_HOLE(GUSSET_WHITMORE(1,1)){LONG}"
    assert excel.windows.messages == []


def test_a_workbook_that_does_not_use_us_is_left_alone_and_python_is_not_started(tmp_path, written, links):
    excel = Excel(write_book(tmp_path / "other.xlsx", {"A1": "=SUM(B1:B3)", "B1": 1}))
    excel.interpreter.run("PanelPointBind", [excel.book, False])
    assert written == excel.windows.commands == []


def test_a_protected_sheet_is_reported(tmp_path, monkeypatch):
    remove_formula_2(monkeypatch)
    excel = Excel(write_book(tmp_path / "locked.xlsx", {"A1": "=[1]!GUSSET_HOLE(1)"}))
    excel.book.sheets_[0].vba_get("Protect")
    excel.interpreter.run("PanelPointBind", [excel.book, False])
    assert excel.windows.messages[0].startswith("1 PanelPoint formulas in locked.xlsx could not be entered again")


def test_python_that_will_not_start_is_reported_once_and_no_value_is_lost(tmp_path, written):
    excel = Excel(write_book(tmp_path / "a.xlsx", {"A1": "=GUSSET_HOLE(1)", "A2": "=GUSSET_HOLE(2)"}))
    excel.windows.python_starts = False
    excel.interpreter.run("PanelPointBind", [excel.book, False])
    (message,) = excel.windows.messages
    assert "Python process exited" in message and "panelpoint doctor" in message and written == []


class Windows(VBAObject):
    def __init__(self, count):
        self.count = count

    @member
    def Count(self):
        return self.count


@pytest.mark.parametrize("protected_view", [0, 1])
def test_the_events_bind_a_workbook_and_describe_every_function_once(tmp_path, monkeypatch, written, protected_view):
    described = []

    def options(application, Macro, Description, Category, ArgumentDescriptions=MISSING):
        if Macro.endswith("!GUSSET_AREA"):
            raise VBARuntimeError(1004, "refused")
        described.append((Macro.partition("!")[2], Category, ArgumentDescriptions.items[0][:200]))

    extend(monkeypatch, Application, MacroOptions=options, ProtectedViewWindows=lambda _: Windows(protected_view))
    excel = Excel(write_book(tmp_path / "a.xlsx", {"A1": "=GUSSET_HOLE(1)"}))
    excel.interpreter.run("PanelPointBind", [excel.add_workbook(), False])
    assert described == []  # a workbook that is not ours
    excel.add_module((SOURCES / "ThisWorkbook.cls").read_text().replace("WithEvents ", ""), name="Events")
    excel.interpreter.run("App_WorkbookOpen", [excel.book], module="Events")
    assert written == ([] if protected_view else ["A1"])
    for _ in range(2):
        excel.interpreter.run("App_WorkbookActivate", [excel.book], module="Events")
    assert written == ["A1"]
    helps = {f.name: f.parameters[0].help[:200] for f in all_functions() if f.name != "GUSSET_AREA"}
    assert sorted((name, help) for name, _, help in described) == sorted(helps.items())
    categories = {name: category for name, category, _ in described}
    assert (categories["GUSSET_BLOCKSHEAR"], categories["PP_NUMBER"]) == ("PanelPoint", "PanelPoint template plumbing")
    assert list(categories.values()) == sorted(categories.values())


class Button(VBAObject):
    def __init__(self, tag=""):
        self.tag = tag

    @member
    def Tag(self):
        return self.tag


@pytest.fixture
def ribbon(tmp_path, monkeypatch):
    """Presses a button with a workbook open, and answers its file dialog."""
    (temporary := tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))

    def press(action, book=None, *, tag="", answer=False, saved_as=None, button=7):
        answers = iter([answer and str(answer)])

        def save_copy(_, path):
            Path(path).write_bytes((saved_as or book).read_bytes())
            return EMPTY

        extend(monkeypatch, Application, GetSaveAsFilename=lambda _, name, kinds: next(answers, False))
        extend(monkeypatch, Workbook, SaveCopyAs=save_copy)
        excel = Excel(book)
        excel.windows.button = button
        excel.interpreter.run(f"PanelPoint{action}", [Button(tag)])
        assert not list(temporary.glob("panelpoint-*"))
        return excel

    return press


def test_new_writes_a_workbook_but_never_over_a_file(ribbon, tmp_path, monkeypatch):
    opened, path = [], tmp_path / "joint.xlsx"
    extend(monkeypatch, type(Excel().application.workbooks_), Open=lambda _, name: opened.append(name))
    assert ribbon("New", tag="roof_truss_steel blank").windows.calls == []  # cancelled
    assert ribbon("New", tag="roof_truss_steel blank", answer=path).windows.messages == []
    assert opened == [str(path)] and path.read_bytes().startswith(b"PK")
    assert "exists" in ribbon("New", tag="roof_truss_steel filled", answer=path).windows.messages[0]


def test_explain_shows_the_active_cells_trace(ribbon, tmp_path):
    (message,) = ribbon(
        "Explain", write_book(tmp_path / "a.xlsx", {"A1": "=GUSSET_WHITMORE(17.5,32)"})
    ).windows.messages
    assert "S!A1 is 54.45" in message and "GUSSET_WHITMORE: " in message


def test_report_writes_a_pdf_and_opens_it(ribbon, tmp_path):
    book, pdf = write_book(tmp_path / "a.xlsx", {"A1": 1}), tmp_path / "a.pdf"
    excel = ribbon("Report", book, answer=pdf, saved_as=WORKBOOKS / "roof_truss_steel.xlsx")
    assert excel.windows.files == [str(pdf)] and pdf.read_bytes().startswith(b"%PDF")

    (old := tmp_path / "old").write_bytes(b"\xd0\xcf\x11\xe0")
    assert ribbon("Report", book, answer=pdf, saved_as=old).windows.messages == [f"Replace {pdf}?"]
    excel = ribbon("Report", book, answer=pdf, saved_as=old, button=6)
    assert excel.windows.files == [] and "old .xls workbook" in excel.windows.messages[1]


def test_export_writes_either_copy_or_says_why_not(ribbon, tmp_path):
    book = write_book(tmp_path / "a.xlsx", {"A1": "=GUSSET_HOLE(1)"})
    for tag, formula in (("named", "=GUSSET_HOLE(1)"), ("plain", "=1+0.125")):
        assert "fully live" in ribbon("Export", book, tag=tag, answer=tmp_path / f"{tag}.xlsx").windows.messages[0]
        assert openpyxl.load_workbook(tmp_path / f"{tag}.xlsx")["S"]["A1"].value == formula
    book = write_book(tmp_path / "b.xlsx", {"A1": "=GUSSET_HOLE(-1)"})
    assert "nothing was exported" in ribbon("Export", book, tag="plain", answer=tmp_path / "c.xlsx").windows.messages[0]


def test_upgrade_shows_the_results_before_and_after_and_opens_the_new_workbook(ribbon, tmp_path, monkeypatch):
    opened, book, new = [], write_book(tmp_path / "a.xlsx", {"A1": 1}), tmp_path / "new.xlsx"
    extend(monkeypatch, type(Excel().application.workbooks_), Open=lambda _, name: opened.append(name))
    (message,) = ribbon("Upgrade", book, answer=new, saved_as=ROOT / "tests/released/1/truss.xlsx").windows.messages
    assert "Before:" in message and "After:" in message and opened == [str(new)]


def test_a_web_address_with_no_folder_on_the_pc_is_asked_for_again(ribbon):
    (message,) = ribbon("New", tag="truss blank", answer="https://dot.example/Shared/a.xlsx").windows.messages
    assert "choose a folder on this PC" in message


def test_the_reference_is_a_page_with_every_function_that_needs_no_network(ribbon):
    page = Path(ribbon("Reference").windows.files[0]).read_text(encoding="utf-8")
    assert all(f'<h3 id="{function.name.lower()}">' in page for function in all_functions())
    assert "<table>" in page and "src=" not in page
