"""What a walk-through says to type gives the result that it shows, and a report."""

import pytest
import walk_throughs

from panelpoint.findings import NOTE
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.report import write_report


def says(page, words):
    return f"**{words}**" in " ".join((walk_throughs.DOCS / page).read_text(encoding="utf-8").split())


@pytest.mark.proof
def test_one_joint_from_its_drawing(tmp_path):
    result = walk_throughs.joint()
    assert not result.errors and all(found.level is NOTE for found in result.findings)
    assert says("walk-through-joint.md", result["headline"])
    assert write_report(result, tmp_path / "L2.pdf") == ""


@pytest.mark.proof
def test_a_bridge_from_its_drawings(tmp_path):
    result, count = walk_throughs.bridge(), len(walk_throughs.bridge_cells())
    assert not result.errors and all(found.level is NOTE for found in result.findings)
    assert says("walk-through-bridge.md", result["headline"])
    assert "types L0, L1, L3, U1, U2, U3 are ASSUMED" in result["verdict"]  # no traffic reaches L1
    assert count < 400 and says("walk-through-bridge.md", f"{count} typed cells")
    assert write_report(result, tmp_path / "parker.pdf") == ""


def test_the_functions_in_a_sheet_of_ones_own(tmp_path):
    result = walk_throughs.own_sheet()
    assert says("walk-through-own-sheet.md", f"{result.value(Cell('Member 5', 19, 2)):.2f}")
    assert write_report(result, tmp_path / "mine.pdf") == ""
