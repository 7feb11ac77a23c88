"""A user's own sheet, the command, and text or equations that are hard to set."""

import re

import pytest
from support import run, write_book

from panelpoint.measures import Kip
from panelpoint.provision import provision, sqrt
from panelpoint_xl import recalculate
from panelpoint_xl.files import FileError
from panelpoint_xl.functions.function import Equation, Parameter
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.headless.engine import Call
from panelpoint_xl.report import write_report
from panelpoint_xl.report.content import Math, Paragraph, Statement, Text, Worked, Working
from panelpoint_xl.report.outline import VOID, outline
from panelpoint_xl.report.tables import tables

OWN = {
    "A1": "Yield strength",
    "B1": "36 ksi",
    "A2": "Shear",
    "B2": '=GUSSET_SHEARYIELD("LRFR",B1,B3)',
    "A3": "Area",
    "B3": "=GUSSET_AREA(0.5,20)",
    "A4": "Two plates",
    "B4": "=2*GUSSET_AREA(0.5,21)",
    "A9": "Not part of it",
    "B9": 12345,
}


def workings(report):
    return [block for block in report.blocks if isinstance(block, Working)]


def test_the_command_prints_the_equations_in_cell_order(tmp_path, read_pdf):
    book, pdf = write_book(tmp_path / "own.xlsx", OWN, {"fy": "S!$B$1"}), tmp_path / "own.pdf"
    before = book.read_bytes()
    done = run("report", book, "-o", pdf, "--set", "fy=50")
    assert (done.returncode, done.stderr) == (0, "") and book.read_bytes() == before
    pages = read_pdf(pdf)
    assert re.findall(r"S!B\d", pages.text) == ["S!B2", "S!B3", "S!B4"]  # B3 was computed first
    assert pages.says("= 0.95 × 0.58 × 50 × 10 × 0.74") and pages.says("FHWA-IF-09-014, Part A, Eq. 6")
    assert "2 × 10.5 = 21" in pages.text and "fy = 50" in pages.text
    assert "gives no verdict" in pages.text and "12345" not in pages.text


def test_an_error_replaces_an_earlier_report_with_a_stamped_one(tmp_path, read_pdf):
    book, pdf = write_book(tmp_path / "own.xlsx", OWN | {"B1": 36000}), tmp_path / "own.pdf"
    pdf.write_text("an earlier, clean report")
    done = run("report", book, "-o", pdf)
    assert done.returncode == 1 and "Error in S!B2" in done.stderr and VOID in done.stderr
    pages = read_pdf(pdf)
    assert all(VOID in text for text in pages.texts) and pages.says("Was it typed in psi?")


@pytest.mark.parametrize(
    ("cells", "output", "reason"),
    [
        (OWN, "own.xlsx", "must end in .pdf"),
        (OWN, "missing/own.pdf", "does not exist"),
        ({"A1": "=1+1"}, "own.pdf", "nothing to report"),
    ],
)
def test_what_cannot_be_reported_writes_nothing(tmp_path, cells, output, reason):
    book = write_book(tmp_path / "own.xlsx", cells)
    before = book.read_bytes()
    with pytest.raises(FileError, match=reason):
        write_report(recalculate(book), tmp_path / output)
    assert list(tmp_path.iterdir()) == [book] and book.read_bytes() == before


def test_a_table_function_shows_what_it_took_and_gave(tmp_path, printed):
    rows = [("A", 0, 0), ("B", 8, 0), ("C", 4, 3), ("AB", "A", "B"), ("AC", "A", "C"), ("BC", "B", "C")]
    rows += [("A", "pin"), ("B", "roller"), ("C", 0, -12)]
    cells = {f"{column}{n}": v for n, row in enumerate(rows, 1) for column, v in zip("ABC", row, strict=False)}
    cells["E1"] = "=MIN(TRUSS_FORCES(A1:C3,A4:C6,A7:B8,A9:C9))"
    pages = printed(recalculate(write_book(tmp_path / "own.xlsx", cells)))
    assert "nodes: 3 rows" in pages.text and "3 BC B C" in pages.text
    assert "1 8 2 -10 3 -10" in pages.text  # a 3-4-5 triangle with 6 kip at each support


def test_every_function_can_be_set_inside_the_margins(tmp_path, printed):
    functions = [function for function in all_functions() if not function.name.startswith("PP_")]
    cells = {f"A{row}": function.example for row, function in enumerate(functions, 1)}
    report = outline(recalculate(write_book(tmp_path / "all.xlsx", cells)), everything=True)
    pages = printed(report)
    assert len(workings(report)) == len(functions) and report.stamp == ""
    assert pages.past_the_margin() == [] and "[U+" not in pages.text


def test_of_many_copied_calls_the_least_and_greatest_are_worked_and_the_rest_listed(tmp_path):
    cells = {f"A{row}": row for row in range(1, 301)} | {
        f"B{row}": f"=GUSSET_AREA(0.5,A{row})" for row in range(1, 301)
    }
    report = outline(recalculate(write_book(tmp_path / "many.xlsx", cells)))
    assert [working.rows[0].cell for working in workings(report)] == ["S!B1", "S!B300"]
    listed = "\n".join(block.text for block in report.blocks if isinstance(block, Paragraph))
    assert listed.count("from GUSSET_AREA") == 298 and "B299: 149.5, from GUSSET_AREA (0.5, 299)" in listed


@provision("A test")
def sprawling(a: Kip, b: Kip) -> Kip:
    """Too long for a line in a fraction, under a root and between commas."""
    P: Kip = sqrt(
        (a * b + a * b + a * b + a * b + a * b + a * b + a * b + a * b) / min(a, b, a, b, a, b, a, b, a, b, a, b)
    )
    return P


def test_a_long_equation_wraps_and_loses_nothing(tmp_path, printed):
    result = recalculate(write_book(tmp_path / "own.xlsx", {"A1": "=GUSSET_AREA(1,2)"}))
    parameters = [Parameter(name, quantity, False, name) for name, quantity in sprawling.quantities.items()]
    function, arguments = Equation("LONG", "", parameters, {"": sprawling}, ""), (1234.5, 6789.1)
    result.calls[:] = [Call(result.calls[0].cell, function, arguments, function.call(arguments))]
    pages = printed(result)
    assert pages.past_the_margin() == []
    assert pages.text.count("6789.1") == 14


def test_the_margin_test_sees_what_sticks_out(tmp_path, printed):
    report = outline(recalculate(write_book(tmp_path / "own.xlsx", OWN)))
    wide = Math(*[f"frac({' + '.join(['x'] * 60)}, 2)"] * 2)
    blocks = [Working("Wide", "", "", [Worked("", [Statement([wide])], "A1")])]
    assert printed(report._replace(blocks=blocks)).past_the_margin() == [1]


def test_any_text_prints_as_typed_and_inside_the_margins(tmp_path, printed):
    markup = r'#read("x") $x$ *b* = h \u{41} ]) <l> @r /* c */ -- ffi'
    labels = [markup, "W" * 400, "word " * 1500 + "end", "line\n" * 90 + "last", "a\u0378b\u202ec", "Ж ω é ≤ ⅞"]
    cells = {f"A{row}": label for row, label in enumerate(labels, 1)}
    cells |= {f"B{row}": "=GUSSET_AREA(1,D1)" for row in range(1, len(labels) + 1)}
    cells |= {"C1": "W" * 300, "D1": 2, "#$ _x_!A1": f'=GUSSET_AREA(1,2)&"{"m" * 250}"'}
    pages = printed(recalculate(write_book(tmp_path / f"{'W' * 120}.xlsx", cells)))
    assert pages.past_the_margin() == []
    assert markup in pages.text and "#$ _x_!A1" in pages.text and "Ж ω é ≤ ⅞" in pages.text
    assert pages.says("W" * 400) and pages.says("W" * 120 + ".xlsx")
    assert (pages.text.count("word"), pages.text.count("line")) == (1500, 90)
    assert "a[U+0378]b[U+202E]c" in pages.text  # no font has the one, and the other would reverse the line


def test_a_table_that_is_too_wide_is_cut_and_keeps_every_value(tmp_path, printed):
    rows = [[Text(f"r{row}"), *(Text(f"{row}{column:02}999.5") for column in range(40))] for row in (1, 2)]
    parts = list(tables([Text("Row"), *(Text(f"c{column}") for column in range(40))], rows))
    report = outline(recalculate(write_book(tmp_path / "own.xlsx", OWN)))
    pages = printed(report._replace(blocks=[Paragraph("Wide"), *parts]))
    assert len(parts) > 1 and pages.text.count("r2") == len(parts)
    assert all(cell.text in pages.text for row in rows for cell in row) and pages.past_the_margin() == []
