"""The wood workbook as its user changes it."""

import io
from dataclasses import replace

import openpyxl
import pytest
from support import WORKBOOKS, causes

from panelpoint.wood.design import design
from panelpoint.wood.example import LEAST_PLATES, TRUSS
from panelpoint.wood.fink import Factors
from panelpoint.wood.lumber import Member, stock
from panelpoint.wood.plates import MT20_IN_HEM_FIR
from panelpoint.wood.selection import PlateChoice, Plating
from panelpoint_xl import recalculate

BOOK = WORKBOOKS / "roof_truss_wood.xlsx"
PLATING = Plating(MT20_IN_HEM_FIR, choices={joint: PlateChoice(*least) for joint, least in LEAST_PLATES.items()})
OWN_FACTORS = {
    "csi_limit": 0.95,
    "jsi_limit": 0.9,
    "dead_duration": 0.95,
    "ceiling_duration": 1.05,
    "snow_heavy": 1.4,
    "snow_light": 0.3,
    "repetitive_sheathed": 1.12,
    "repetitive_other": 1.05,
    "web_factor": 0.9,
    "compression_limit": 40,
    "tension_limit": 70,
    "creep": 2,
    "quality": 0.8,
    "compression_share": 0.7,
    "least_force": 500,
    "perpendicular_limit": 300,
    "perpendicular_reach": 0.25,
}


def changed(**inputs):
    return recalculate(BOOK, inputs)


def with_table_cells(**columns):
    """The workbook with cells of its tables typed over: {column's name: {row from 0: value}}."""
    book = openpyxl.load_workbook(BOOK)
    for name, rows in columns.items():
        sheet, cells = next(iter(book.defined_names[name].destinations))
        for row, value in rows.items():
            book[sheet][cells][row][0].value = value
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize(
    ("truss", "factors", "words"),
    [
        ({"span": 40, "pitch": 12}, {}, {}),
        ({"span": 14, "pitch": 3, "overhang": 0, "bottom_bracing": 0, "fixity": 0}, {}, {"peak_fixity": "pinned"}),
        ({"span": 34, "spacing": 48, "plies": 2, "top_bracing": 2, "bottom_bracing": 0}, {}, {"size_factor": "yes"}),
        (
            {"span": 31, "pitch": 8, "bottom_live": 15, "plate_duration": 1.25, "fixity": 0.3},
            OWN_FACTORS,
            {"peak_fixity": "Semi-rigid", "semi_rigid": 0.3, "size_factor": "Yes"},
        ),
    ],
)
def test_every_check_in_the_workbook_is_the_engines(truss, factors, words):
    result = changed(**{name: value for name, value in truss.items() if name != "fixity"}, **factors, **words)
    fink = replace(TRUSS, **truss, factors=Factors(**factors))
    expected = design(fink, stock("Hem-Fir", "size_factor" in words), PLATING)
    assert result.errors == []
    for key, checks in (("csi", expected.member_checks), ("jsi", expected.joint_checks)):
        worst = {}
        for check in checks:
            where = (check.part, check.place, check.limit_state)
            worst[where] = max(worst.get(where, 0), check.index)
        columns = ([cell or "" for (cell,) in result[f"{key}_{field}"]] for field in ("part", "place", "state"))
        shown = zip(zip(*columns, strict=True), result[f"{key}_index"], strict=True)
        assert {where: index for where, (index,) in shown if index != "n/a"} == pytest.approx(worst)
    for member in Member:
        slenderness = max(check.index for check in expected.slenderness_checks if check.part == member)
        assert result[f"member_{member.name.lower()}_slenderness"] == pytest.approx(slenderness)
    assert [result[name] for name in ("deflection_live", "dead_sag", "total_sag")] == pytest.approx(
        expected.deflections
    )
    assert (result["csi_max"], result["jsi_max"]) == pytest.approx((expected.csi(), expected.jsi()))
    assert result["verdict"].startswith("NOT ADEQUATE") != expected.adequate


def test_inputs_may_be_typed_with_units():
    result = changed(span="24'-0\"", spacing="2 ft", butt_cut='1/4"', bottom_bracing="120 in", top_live="1.197 kPa")
    assert result["reaction"] == pytest.approx(1081.84, abs=0.01)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"member_top_use_grade": "No. 2", "member_top_use_size": "2x4"}, "A member is over"),
        ({"plate_heel_use_height": 3, "plate_heel_use_length": 4}, "A joint is over"),
        ({"bearing": 1.5}, "The bearing is over"),
        ({"bottom_bracing": 12}, "too slender"),
        ({"total_limit": 1000}, "deflects too much"),
        ({"bottom_live": 45, "bearing": 5.5}, "enter y on the Factors sheet"),
    ],
)
def test_the_verdict_says_what_fails(inputs, words):
    verdict = changed(**inputs)["verdict"]
    assert verdict.startswith("NOT ADEQUATE") and words in verdict


def test_braces_wide_spacing_and_a_plate_that_stands_out_are_warned_of():
    warnings = " ".join(
        changed(span=36, pitch=12, spacing=32, plate_splice_use_height=8, plate_splice_use_length=8).warnings
    )
    assert "Each compression web needs continuous lateral bracing: 1," in warnings
    assert "no repetitive member increase" in warnings
    assert "Confirm it for a pull of" in changed(bottom_live=45, perpendicular_reach=0.5).warnings[-1]
    assert "The plate at the splice joint stands out" in warnings


def test_what_is_typed_and_not_used_is_warned_of():
    typed = {"semi_rigid": 0.3, "moisture": 25, "snow_heavy": 1.2, "plate_type": "MT18HS"}
    warnings = " ".join(changed(**typed, plate_splice_use_height=2, plate_splice_use_length=4).warnings)
    for words in ("not semi-rigid", "only the weight", "uniform live load", "only a label", "its least size"):
        assert words in warnings
    assert not [found for found in changed().findings if found.level != "unchecked"]


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"species": "Douglas Fir-Larch"}, "grip in Douglas Fir-Larch is blank"),
        ({"span": 6, "pitch": 1}, "the scarf cuts meet"),
        ({"span": 12, "overhang": 48}, "at most a quarter of the span"),
        ({"top_live": None}, "is blank"),
        ({"bottom_bracing": 120}, "is 120 ft"),
        ({"plate_peak_use_height": 4}, "Peak: give both the height and the length"),
        ({"member_bottom_use_size": "2x5"}, 'Bottom chord: size is "2x5"'),
    ],
)
def test_a_bad_input_gives_no_result_and_the_reason(inputs, reason):
    result = changed(**inputs)
    assert result["headline"] == "NO RESULT" and reason in result["verdict"]
    assert any(reason in cause for cause in causes(result))
    assert not isinstance(result["csi_max"], float)


def test_the_tables_of_species_grades_and_plates_are_the_users():
    book = with_table_cells(
        **{f"wood_{name}": {1: 220} for name in ("aa", "ea", "ae", "ee")},
        grade_f_b={7: "12 MPa"},
        stock_height={-1: 3},
        stock_length={-1: 4.25},
    )
    result = recalculate(book, {"species": "douglas fir-larch"})
    assert (result["member_top_grade"], result["member_top_f_b"]) == ("No. 2", pytest.approx(1740.45, abs=0.01))
    assert result["plate_heel_size"] == "MT20 3 x 4.25"
    assert result["plate_heel_jsi"] == pytest.approx(2298.83 / (3 * 4.25 * 220 * 1.15 * 0.75), rel=1e-5)
