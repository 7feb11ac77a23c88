"""What the ribbon's Explain Cell says."""

import pytest
from support import write_book

from panelpoint_xl import recalculate
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.hosts.excel.explanation import explain


@pytest.mark.parametrize(
    ("row", "shown", "words"),
    [
        (1, 1.125, ["S!A1 is 1.125", "GUSSET_HOLE: ", "= 1.125 in"]),
        (1, CellError("#NAME?"), ["Excel shows #NAME? instead"]),
        (2, CellError("#VALUE!"), ["GUSSET_FRACTURE: Fu", "58000"]),
        (3, CellError("#VALUE!"), ["The error begins in S!A2", "58000"]),
        (4, 2.25, ["=A1*2", "S!A1 is 1.125"]),
        (5, None, ["is blank", "no formula"]),
    ],
)
def test_explain_gives_the_trace_or_the_reason(tmp_path, row, shown, words):
    cells = {"A1": "=GUSSET_HOLE(1)", "A2": '=GUSSET_FRACTURE("LRFR",58000,10)', "A3": "=MIN(A1:A2)", "A4": "=A1*2"}
    text = explain(recalculate(write_book(tmp_path / "a.xlsx", cells)), Cell("S", row, 1), shown)
    assert [word for word in words if word not in text] == []
    assert ("Excel shows" in text) == (shown == CellError("#NAME?"))
