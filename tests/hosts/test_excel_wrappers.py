"""The add-in's worksheet functions, run in a VBA interpreter."""

import datetime
import random
from decimal import Decimal

import pytest
from pyopenvba.apps.excel import Range
from pyopenvba.interpreter import EMPTY, VBAArray, VBAErrorValue
from support.excel import ERROR_BASE, PARAMETER_NOT_FOUND, PYTHON, Excel, example_call, extend

from panelpoint_xl.functions.cells import OMITTED, CellError
from panelpoint_xl.functions.registry import all_functions, find_function
from panelpoint_xl.hosts.basic import literal
from panelpoint_xl.hosts.excel import arithmetic, server
from panelpoint_xl.hosts.excel.values import from_excel, to_excel

VALUE, NAME, DIV_0, NA = map(VBAErrorValue, (2015, 2029, 2007, 2042))
WHITMORE = 17.5 + 2 * 32 / 3**0.5


@pytest.fixture
def excel():
    excel = Excel()
    for cell, value in {"A1": 17.5, "A2": "32 in", "B1": "Yes", "B2": "No", "C2": "=1/0"}.items():
        excel.book.sheets_[0].vba_get("Range", [cell]).vba_set("Formula", value)
    return excel


@pytest.mark.proof
def test_every_wrapper_gives_its_examples_result(excel):
    for function in all_functions():
        example, arguments, row = example_call(function), [], 10
        excel.book.sheets_[0].vba_get("Cells").vba_get("Clear")
        for argument in example.arguments:
            if not isinstance(argument, list):
                arguments.append(
                    "" if argument is OMITTED else literal(argument) if isinstance(argument, str) else repr(argument)
                )
                continue
            for r, cells in enumerate(argument, row):
                for c, cell in enumerate(cells, 1):
                    if cell is not None:
                        typed = f"'{cell}" if isinstance(cell, str) else cell
                        excel.book.sheets_[0].vba_get("Cells", [r, c]).vba_set("Value2", typed)
            arguments.append(f"Cells({row}, 1).Resize({len(argument)}, {len(argument[0])})")
            row += len(argument)
        result = excel.value_of(f"{function.name}({', '.join(arguments)})")
        expected = to_excel(example.result) if isinstance(example.result, list) else example.result
        if isinstance(expected, list) and len(expected) == 1:
            result = [[result] if len(expected[0]) == 1 else result.items]
        assert result == expected, function.name
    assert len(excel.windows.commands) == 1


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ('GUSSET_WHITMORE(Range("A1"), Range("A2"))', pytest.approx(WHITMORE)),
        ('PP_CHOICE("no", Range("B1:B3"))', "No"),
        ('PP_CHOICE("b", Array("A", "B"))', "B"),
        ("GUSSET_HOLE(1)", 1.125),
        ('GUSSET_HOLE(1, Range("Z9"))', VALUE),
        ('GUSSET_WHITMORE(Range("Z9"), 32)', VALUE),
        ("GUSSET_WHITMORE(17.5, 32000)", VALUE),
        ('PP_CHOICE("yes", Range("B1,B2"))', VALUE),
        ('PP_CHOICE("yes", Range("B:B"))', VALUE),
        ('PP_WHY("GUSSET_HOLE", 1)', ""),
    ],
)
def test_a_call_gives_a_value_or_a_real_error(excel, expression, expected):
    assert excel.value_of(expression) == expected


def test_an_error_is_passed_on_as_it_is_without_starting_python(excel):
    assert excel.value_of('GUSSET_WHITMORE(1, Range("C2"))') == DIV_0
    assert excel.value_of('PP_CHOICE("yes", Range("B1:C2"))') == DIV_0
    assert excel.value_of("GUSSET_WHITMORE(CVErr(xlErrNA), 1)") == NA
    assert excel.windows.commands == []


def test_a_skipped_argument_reaches_python_as_omitted_and_a_blank_cell_as_blank(excel):
    excel.value_of('GUSSET_RIVETSHEAR(32, 1, 80, , Range("Z9"))')
    assert excel.windows.calls == [("GUSSET_RIVETSHEAR", (32, 1, 80, PARAMETER_NOT_FOUND, None))]


def test_a_workbook_cannot_choose_the_interpreter_or_its_path(excel):
    sheet = excel.book.sheets_[0]
    for name in ("xlwings.conf", "PanelPoint.conf", "myaddin.conf"):
        sheet.vba_set("Name", name)
        sheet.vba_get("Range", ["A1"]).vba_set("Value", "Interpreter_Win")
        sheet.vba_get("Range", ["B1"]).vba_set("Value", r"C:\other\python.exe")
        excel.windows.dead_for = 2
        assert excel.value_of(f'PP_CHOICE("{name}", "{name}")') == name
    assert set(excel.windows.commands) == {PYTHON.command}
    assert PYTHON.command.startswith('"C:\\Users\\Zoë O\'Hara\\pp\\Scripts\\pythonw.exe" -E -P -c "')


def test_python_that_will_not_start_is_tried_again_after_half_a_minute_however_many_calls_come(excel):
    start, excel.windows.python_starts = datetime.datetime(2030, 1, 1), False
    for seconds in range(0, 31, 10):
        excel.freeze_clock(start + datetime.timedelta(seconds=seconds))
        assert excel.value_of("GUSSET_HOLE(1#)") == NAME
    assert len(excel.windows.commands) == 1
    assert "Python process exited" in excel.value_of("PanelPointServer.Problem")

    excel.windows.python_starts = True
    excel.freeze_clock(start + datetime.timedelta(seconds=40))
    assert excel.value_of("GUSSET_HOLE(1#)") == 1.125


def test_an_exception_in_python_fails_one_call_and_is_not_remembered(excel):
    excel.windows.faulty = ["GUSSET_WHITMORE"]
    assert excel.value_of("GUSSET_WHITMORE(17.5, 32)") == VALUE
    assert excel.value_of('GUSSET_HOLE("1 in")') == 1.125
    excel.windows.faulty = []
    assert excel.value_of("GUSSET_WHITMORE(17.5, 32)") == pytest.approx(WHITMORE)
    assert len(excel.windows.commands) == 1


def test_a_missing_dll_is_named(excel):
    excel.windows.dll_folder = "elsewhere"
    assert excel.value_of("GUSSET_HOLE(1)") == NAME
    assert excel.value_of("PanelPointServer.Problem").endswith(".dll is not beside Python.")


def test_a_process_that_keeps_dying_is_not_started_for_every_cell(excel):
    excel.windows.dead_for = 100
    assert [excel.value_of("GUSSET_HOLE(1)") for _ in range(5)] == [NAME] * 5
    assert len(excel.windows.commands) == 2


def trips(excel, name, *arguments):
    """The wrapper's result must be the function's. Gives how many trips to Python it took."""
    function, before = find_function(name), len(excel.windows.calls)
    expected = function.call(arguments)
    assert excel.call(function, arguments) == (CellError("#VALUE!") if isinstance(expected, CellError) else expected)
    return sum(called == name for called, _ in excel.windows.calls[before:])


def test_only_exactly_the_same_call_is_answered_from_memory(excel):
    calls = [("GUSSET_WHITMORE", 17.5, length) for length in (32.0, 32.00000000000001, 0.0, None, "", False, "32")]
    calls += [("PP_CHOICE", "a", options) for options in ("a|b", "A|b", [["a", "b"]], [["a"], ["b"]], [["c"], ["b"]])]
    calls += [("GUSSET_RIVETSHEAR", 32.0, 1.0, 80.0, last) for last in (OMITTED, None)]
    for call in calls:
        assert [trips(excel, *call), trips(excel, *call)] == [1, 0], call


def test_a_number_in_range_and_a_condition_that_holds_make_no_trip_and_all_else_does(excel):
    for plain in ((2.0, "in", 0.1, 6.0, "Thickness"), (6.0, "whole", OMITTED, 6.0), (-3.5, "")):
        assert trips(excel, "PP_NUMBER", *plain) == 0
    assert trips(excel, "PP_REQUIRE", True, "why") == 0 and excel.windows.commands == []
    others = [(7.0, "in", 0.1, 6.0), (0.0, "in", 0.1), (2.5, "whole"), (2.0, "furlong"), (2.0, "in|ft"), (True, "")]
    others += [(None, "in"), ("2 ft", "in"), (2.0, "in", None), (2.0, "in", 1.0, "1 ft"), (2.0, "in", 1.0, 3.0, " ")]
    assert [trips(excel, "PP_NUMBER", *given) for given in others] == [1] * len(others)
    assert [trips(excel, "PP_REQUIRE", *given) for given in ((False, "why"), (True, ""), ("TRUE", "why"))] == [1] * 3


def test_plain_arithmetic_gives_pythons_number_to_the_last_bit_and_leaves_it_every_failure(excel):
    chance, plain = random.Random(19), arithmetic.procedures(all_functions())
    assert "SPLICE_STRESS" in plain and not {"GUSSET_BLOCKSHEAR", "GUSSET_WHITMORE"} & set(plain)
    for name in plain:
        function, valid = find_function(name), example_call(find_function(name)).arguments
        numbers = [function.read(valid).get(parameter.symbol, OMITTED) for parameter in function.parameters]
        assert trips(excel, name, *numbers) == 0, name
        for _ in range(3):
            scattered = list(numbers)
            for position in chance.sample(range(len(numbers)), min(2, len(numbers))):
                kind, number = function.parameters[position].kind, numbers[position]
                near = [] if number is OMITTED else [number * chance.uniform(0.2, 3), -number] * 3
                scattered[position] = chance.choice([*near, float(kind.low), kind.high * 1.001, None])
            trips(excel, name, *scattered)


def test_an_add_in_from_another_panelpoint_does_not_use_its_own_arithmetic(excel, monkeypatch):
    monkeypatch.setattr(server, "arithmetic_digest", lambda: "another")
    assert trips(excel, "GUSSET_HOLE", 1.0) == 1


def test_a_call_on_formulas_that_are_not_yet_calculated_makes_no_trip(excel, monkeypatch):
    def before_its_turn(cells):
        return VBAArray([(1, 2), (1, 1)], items=["Yes", EMPTY]) if cells.vba_get("Count") > 1 else EMPTY

    extend(monkeypatch, Range, Value2=before_its_turn)
    assert excel.value_of('GUSSET_WHITMORE(1, Range("C2"))') == NA
    assert excel.value_of('PP_CHOICE("yes", Range("C1:C2"))') == NA and excel.windows.commands == []
    assert excel.value_of('PP_CHOICE("yes", Range("D1:D2"))') == "Yes"


def test_text_that_would_spoil_a_whole_array_is_cut_and_says_so():
    (short, long, paired), alone = to_excel([["x" * 255, "x" * 256, "𝜙" * 130]])[0], to_excel("x" * 300)
    assert short == "x" * 255 and alone == [["x" * 300]]
    assert all(text.endswith("[...]") and len(text.encode("utf-16-le")) <= 510 for text in (long, paired))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (ERROR_BASE + 2042, CellError("#N/A")),
        (ERROR_BASE + 2045, CellError("#VALUE!")),
        ("#N/A", "#N/A"),
        (3, 3.0),
        (Decimal("1.25"), 1.25),
        (datetime.datetime(2026, 7, 8, tzinfo=datetime.UTC), 46211.0),
        ((1.0, "a"), [[1.0, "a"]]),
    ],
)
def test_com_values_become_cell_values(given, expected):
    assert from_excel(given) == expected and type(from_excel(given)) is type(expected)
