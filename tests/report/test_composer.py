"""How a kind's chapters are laid out, on a calculation that is made up here."""

import pytest
from support.reports import blocks, composed, multiply_out

from panelpoint.basis.loads import rating_factor
from panelpoint.gusset.geometry import area, component, net_length
from panelpoint.working import Working
from panelpoint_xl.report import content
from panelpoint_xl.report.chapters import Number, Page, Rows, Steps
from panelpoint_xl.report.content import Heading, Math


def lines(report):
    rows = (row for working in blocks(report, content.Working) for row in working.rows)
    return [" ".join(getattr(part, "stacked", str(part)) for part in own.parts) for r in rows for own in r.statements]


def plane(length=40):
    work = Working()
    work.given("t_p", 0.5, "in", "thickness")
    work.step("L_vn", net_length, length, 8, 1)
    work.step("A_vn", area, "t_p", "L_vn")
    work.derive("A", "2 * A_vn", "in2", "Both planes")
    return work


def test_an_equation_takes_the_symbols_of_the_lines_before_it():
    report, _ = composed(Steps("Plane", plane()))
    assert 'A_("vn") = t_(p) dot L_("vn") = 0.5 times 32 bold(= 16 thin "in²")' in lines(report)
    assert multiply_out(report) == 3


def test_a_line_is_printed_once_under_a_heading_unless_its_symbol_has_changed():
    first, other = plane(), plane(50)
    more = Working(first)
    more.derive("B", "3 * A_vn", "in2", "Three planes")
    once, _ = composed(Steps("", first), Steps("", more))
    again, _ = composed(Steps("", first), Steps("", other), Steps("", more))
    assert [sum("= 40 - 8 times 1" in line for line in lines(report)) for report in (once, again)] == [1, 2]


def test_a_repeated_working_gives_the_page_of_the_first(printed):
    parts = [Heading("One"), Steps("Plane", plane()), Heading("Two", new_page=True), Steps("Plane", plane(), {}, "b")]
    pages = printed(composed(*parts, Rows(["Check", "Page"], [["second", Page("b")]]))[0])
    assert "as worked under “One”, page 1" in pages.texts[1] and "second 2" in pages.texts[1]


def test_numbers_that_nearly_cancel_get_the_figures_that_they_need():
    work = Working()
    work.step("RF", rating_factor, 1000.0412, 1000.0001, 1, 1)
    work.step("c", component, 90, 0)
    report, _ = composed(Steps("", work))
    assert "1000.0412 - 1000.0001" in lines(report)[0] and "round" not in lines(report)[1]
    assert multiply_out(report) == 2


def test_the_calculator_sees_a_false_line():
    report, _ = composed(Steps("", plane()))
    report.blocks[0].rows[1].statements[0].parts[2] = Math(*["= 40 - 8 times 1.01"] * 2)
    with pytest.raises(AssertionError):
        multiply_out(report)


def test_a_value_that_its_cell_does_not_have_is_printed_with_the_cells():
    table = Rows(["Level", "RF"], [["Operating", Number(2, cell="rf_operating")], ["None", Number(2, cell="nowhere")]])
    report, composer = composed(Steps("", plane(), {"A": "rf_inventory", "t_p": "plate_thickness"}), table)
    assert [(own.value, round(own.held, 2)) for own in composer.differences.values()] == [(32, 1.06), (2, 1.37)]
    assert "The workbook's cell has 1.0593." in lines(report)[-1]
    assert report.blocks[1].rows[0][1] == ("2.00†", "changed", "cell: 1.37") and composer.unplaced == ["nowhere"]
