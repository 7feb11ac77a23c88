"""The SPLICE_* functions that take whole tables, as a cell calls them."""

import pytest

from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.functions.registry import find_function

SPARE = [None] * 8
PLATES = [
    ["Gusset", "gusset", 2.0, 72.25, '1/2"', 14.0, "top", None],
    SPARE,
    ["Splice", "Internal", 2.0, 27.5, 0.5, 0.0, "Middle", None],
    ["Top", "Horizontal", 1.0, 19.0, 0.375, 14.5, "Bottom", 5.0],
    ["Bottom", "Horizontal", 1.0, 19.0, 0.375, -14.5, "Top", 5.0],
]
RIVETS = [["Gusset", 8.0, 12.25, -12.25], SPARE[:4], ["Gusset", 8.0, -16.25, -56.5], ["Splice", 8.0, 12.25, -12.25]]


def call(name, *arguments):
    return find_function(name).call(arguments)


def changed(table, row, column, value):
    rows = [list(cells) for cells in table]
    rows[row - 1][column - 1] = value
    return rows


def test_the_tables_of_u10_give_its_published_results():
    assert call("SPLICE_SECTION", "centroid", PLATES, RIVETS) == pytest.approx(-14.02, abs=0.005)
    tension, compression = call("SPLICE_CHECK", "Upper", PLATES, RIVETS, [[909.0, -909.0]], 27.0)
    assert (round(tension[0], 2), tension[1], round(tension[5], 1)) == (0.78, "top", 21.0)
    assert -tension[3] < compression[3] < 0


@pytest.mark.parametrize(
    ("plates", "rivets", "message"),
    [
        ([SPARE], RIVETS, "plates has no rows"),
        (changed(PLATES, 3, 5, None), RIVETS, "plates, row 3: thickness is blank"),
        (changed(PLATES, 4, 8, None), RIVETS, "plates, row 4: Top is horizontal"),
        (changed(PLATES, 5, 8, 20.0), RIVETS, "plates, row 5: the holes are wider"),
        (PLATES, changed(RIVETS, 4, 3, 20.0), "rivets, row 4: a hole is outside its plate"),
        (PLATES, changed(RIVETS, 3, 4, None), "rivets, row 3: the level of the last of 8 rivets is blank"),
        (PLATES, [SPARE[:4]], "the net section needs the rivets of Gusset"),
    ],
)
def test_an_error_names_its_row_in_the_range(plates, rivets, message):
    result = call("SPLICE_CHECK", "Upper", plates, rivets, 909.0, 27.0)
    assert isinstance(result, CellError) and message in result.reason


def test_members_are_summed_on_each_side():
    members = [["a", 180.0, 50.0], ["b", 0.0, -170.0], ["c", 120.0, 100.0], ["d", 60.0, -20.0]]
    results = [call("SPLICE_MEMBERS", key, members) for key in ("left", "right", "summed", "web_shear", "shear")]
    assert results == pytest.approx([100, -180, -180, 60, 220])
    assert "one for the right" in call("SPLICE_MEMBERS", "left", members[:1]).reason


def test_the_larger_basis_rates_on_the_exact_stress():
    (row,) = call("SPLICE_CHECK", "Upper", PLATES, [RIVETS[0], RIVETS[3]], 1150.0, 27.0, 1.125, "larger")
    assert [round(row[n], 2) for n in (0, 3, 6)] == [1.04, 23.43, 28.04]
