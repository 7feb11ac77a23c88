"""The VDOT worksheet's example, as published and corrected."""

from functools import cache, partial

import pytest
from support import WORKBOOKS, causes
from support.published import Figure

from panelpoint.gusset.joint import (
    Block,
    Envelope,
    Fasteners,
    GivenResistance,
    Joint,
    LiveLoad,
    Member,
    Plate,
    Section,
    Sense,
    Strut,
)
from panelpoint.gusset.rating import rate
from panelpoint_xl import recalculate

SOURCE = "VDOT gusset plate load rating worksheet (LFD, 2009): bridge 01005, joint U2"
OTHER_ERRORS = [
    "The sign of the dead load alone chooses the checks, so a member that reverses is checked one way only.",
    "Bearing is doubled whatever the number of plates.",
    "A chord member's block shear counts one shear plane in one branch and two in the other.",
    "On section A-A the diagonals cancel, and do not add, if X1 is negative, as in the example, and X3 positive.",
    "The impact factor lacks its upper limit of 0.30.",
    "The rivet strength of 18 ksi is labeled A502 Grade 2, but is the value for rivets from before 1936.",
]
BOOK = WORKBOOKS / "gusset_vdot_lfd.xlsx"

# What is printed for members 1, 2, 4 and 5. Stresses are printed in psi.
MEMBERS = {
    "ll_full": ("-25.04", "14.36", "132.13", "132.45"),
    "shear": ("79.52", "159.04", "238.56", "254.47"),
    "plate_bearing": ("40.5", "40.5", "40.5", "40.5"),
    "plate_bearing_total": ("162", "324", "486", "526.5"),
    "plate_end_bearing": ("26.16", "24.46", "32.91", "34.59"),
    "plate_end_bearing_total": ("26", "49", "98.74", "103.76"),
    "plate_fasteners": ("79.52", "159.04", "238.56", "254.47"),
    "plate_avn": ("8.13", "17.38", "13.31", "7.88"),
    "plate_atn": ("0", "3.44", "5.88", "5.88"),
    "plate_block": ("240", "624", "599", "474"),
    "effective_area": ("5.91", "8.59", "8.64", "6.95"),
    "yield_dead_stress": ("-0.225", "0.196", "1.960", "2.331"),
    "yield_live_stress": ("-2.120", "0.836", "2.033", "2.467"),
    "buckling_dead_stress": ("-0.225", "0.196", "1.956", "2.255"),
    "buckling_live_stress": ("-2.120", "0.836", "2.030", "2.386"),
    "radius": ("0.14",) * 4,
    "column_limit": ("138.1",) * 4,
    "slenderness": ("81.1", "0", "0", "0"),
    "buckling_stress": ("21.109", "25.500", "25.500", "25.500"),
    "own_bearing": ("25.31", "30.37", "19.44", "19.44"),
    "own_bearing_total": ("101", "243", "233.28", "252.72"),
    "own_end_bearing": ("16.35", "18.35", "15.8", "16.6"),
    "own_end_bearing_total": ("16", "36.693", "47.395", "49.805"),
    "own_fasteners": ("79.52", "159.04", "238.56", "254.47"),
    "own_avn": ("5.08", "13.03", "12.78", "7.56"),
    "own_atn": ("0.94", "1.1", "1.83", "1.83"),
    "own_block": ("174.12", "430", "446", "292"),
    "fracture": ("180.78", "415.8", "417.6", "417.6"),
}
SECTIONS = {
    "dl": ("-2.2", "-1.5"),
    "bare_ll": ("-15.48", "-10.838"),
    "edge_ratio": ("36.5", "43.13"),
    "gross": ("256.57", "134.72"),
    "net": ("462.13", "245.88"),
}
# Inventory and operating factors, then tons. Every other rating is printed as "NA".
RATINGS = {
    "member_1_plate_fasteners": ("1.25", "2.09", "45.12", "75.32"),
    "member_1_plate_block": ("3.92", "6.54", "141.00", "235.37"),
    "member_1_yield": ("5.81", "9.69", "209.00", "348.88"),
    "member_1_own_fasteners": ("1.3", "2.1", "45.1", "75.3"),
    "member_1_own_block": ("2.8", "4.7", "101.5", "169.5"),
    "member_2_plate_fasteners": ("4.45", "7.43", "160.27", "267.53"),
    "member_2_buckling": ("12.52", "20.89", "450.62", "752.18"),
    "member_2_own_fasteners": ("4.5", "7.4", "160.3", "267.5"),
    "member_4_plate_fasteners": ("2.24", "3.74", "80.56", "134.48"),
    "member_4_buckling": ("4.63", "7.73", "166.77", "278.37"),
    "member_4_own_fasteners": ("2.2", "3.7", "80.6", "134.5"),
    "member_5_plate_fasteners": ("2.51", "4.19", "90.38", "150.86"),
    "member_5_buckling": ("3.87", "6.45", "139.17", "232.30"),
    "member_5_own_fasteners": ("2.5", "4.2", "90.4", "150.9"),
    "section_aa_shear": ("13.66", "22.80", "491.80", "820.93"),
    "section_cc_shear": ("10.23", "17.07", "368.13", "614.49"),
}
LEVELS = ("inventory", "operating", "inventory_tons", "operating_tons")
PRINTED = {
    "impact": "0.25",
    **{f"member_{n}_{key}": value for key, row in MEMBERS.items() for n, value in zip("1245", row, strict=True)},
    **{
        f"section_{s}_{key}": value for key, row in SECTIONS.items() for s, value in zip(("aa", "cc"), row, strict=True)
    },
    **{f"{key}_{level}": value for key, row in RATINGS.items() for level, value in zip(LEVELS, row, strict=True)},
}


@cache
def worksheet(published="No"):
    return recalculate(BOOK, {"as_published": published})


def changed(**inputs):
    return recalculate(BOOK, inputs)


def corrected(name):
    return worksheet()[name]


BARE = "The worksheet rates its sections on live load without distribution and impact."
HALF_HOLE = "The worksheet adds half a hole of area for a second shear plane that is not there."
FIGURES = [
    Figure(item, PRINTED[name], partial(corrected, name), *more)
    for item, name, *more in (
        ("Governing inventory factor", "member_1_plate_fasteners_inventory"),
        ("Governing operating factor", "member_1_plate_fasteners_operating"),
        ("Inventory rating (ton)", "member_1_plate_fasteners_inventory_tons"),
        ("Operating rating (ton)", "member_1_plate_fasteners_operating_tons"),
        ("Member 1 Whitmore yield, inventory factor", "member_1_yield_inventory"),
        *((f"Member {n} fasteners, inventory factor", f"member_{n}_plate_fasteners_inventory") for n in "245"),
        *((f"Member {n} buckling, inventory factor", f"member_{n}_buckling_inventory") for n in "245"),
        *((f"Member {n} block shear of the plates (kip)", f"member_{n}_plate_block") for n in "245"),
        ("Section A-A shear yield (kip)", "section_aa_gross"),
        ("Section A-A shear fracture (kip)", "section_aa_net"),
        ("Member 1 block shear of the plates (kip)", "member_1_plate_block", "227.4", HALF_HOLE),
        ("Member 1 block shear of the member (kip)", "member_1_own_block", "166.0", HALF_HOLE),
        ("Section A-A inventory factor", "section_aa_shear_inventory", "10.31", BARE),
        ("Section C-C inventory factor", "section_cc_shear_inventory", "7.72", BARE),
    )
]


@pytest.mark.parametrize("found", FIGURES, ids=lambda found: found.item)
def test_the_corrected_worksheet_gives(found):
    found.check()


def test_as_published_gives_every_printed_figure_and_warns():
    result = worksheet("Yes")
    for name, printed in PRINTED.items():
        Figure(name, printed, partial(result.get, name)).check()
    checks = (f"member_{n}_{key}" for n in "1245" for key in ("plate_block", "yield", "buckling", "own_block"))
    assert {result[f"{check}_inventory"] for check in checks if check not in RATINGS} == {"n/a"}
    assert result["section_aa_edge"] == result["section_cc_edge"] == "PASS"
    assert "AS PUBLISHED" in result.warnings[0] and worksheet().warnings == []


@pytest.mark.parametrize("published", ["No", "Yes"])
def test_member_1_governs_either_way(published):
    result = worksheet(published)
    assert result["headline"] == "1.25 inventory, 2.09 operating, fastener shear at member 1"
    assert (round(result["tons_inventory"], 2), round(result["tons_operating"], 2)) == (45.12, 75.32)
    assert result["part_gusset_controls"] == result["part_truss_controls"] == "fastener shear at member 1"
    assert result["verdict"].startswith("OK: no posting")


def test_the_one_rating_routine_agrees_with_the_corrected_worksheet():
    factor, hole = 1.06 * 1.25, 0.8125
    rivets = Fasteners(5, 0.75, 1.75 + hole, 0, 1, 0.969 + hole / 2)
    diagonal = Member(
        "1",
        215.0,
        2.66,
        0,
        rivets,
        11.813,
        1,
        (Block(11.625, 4.5, 0, 0),),
        given=(GivenResistance("member fracture", Sense.TENSION, 60 * 3.013),),
    )
    chord = Member(
        "4", 180, -127.34, 0, Fasteners(15, 0.75, 3.156 + hole, 0), 17.313, strut=Strut(0, 0, 0), share=0.266
    )
    sections = (Section("A-A", 0, ("1",), 39.996, 10, 0.75),)
    joint = Joint((diagonal, chord), ((Plate(0.5, 30, 60),),), 2, "Rivet before 1936 or undated", sections=sections)
    rating = rate(
        joint, "VDOT", LiveLoad("HS20", 36, {"1": Envelope(18.9 * factor), "4": Envelope(0, -99.72 * factor)})
    )
    ours = {str(check): check.rating(2.17) for check in rating.checks}
    for check, name in {
        "fastener shear at member 1": "member_1_plate_fasteners",
        "block shear at member 1": "member_1_plate_block",
        "Whitmore yield at member 1": "member_1_yield",
        "member fracture at member 1": "member_1_fracture",
        "buckling at member 4": "member_4_buckling",
    }.items():
        assert ours[check] == pytest.approx(corrected(f"{name}_inventory"), rel=1e-9)
    assert round(ours["shear yield at section A-A"], 2) == 10.31


def test_a_member_that_reverses_is_checked_in_compression_only_when_corrected():
    # (0.9 x 2 x 11.813 x 0.5 x 21.109 + 1.0 x 2.66) / (2.17 x 40 x 1.325)
    assert changed(member_1_ll_reversed=40)["member_1_buckling_inventory"] == pytest.approx(1.9745, abs=1e-4)
    assert changed(member_1_ll_reversed=40, as_published="Yes")["member_1_buckling_inventory"] == "n/a"


def test_bearing_counts_the_plates_that_are_there():
    thin = {"plate_count": 1, "member_1_mt": 0.1}  # 4 x 1.8 x 0.75 x 0.1 x 60 + 0.9 x 0.969 x 0.1 x 60 = 37.633
    result = changed(**thin)
    assert result["member_1_own_fasteners"] == pytest.approx(37.633, abs=1e-3)
    assert result["governing_check"].startswith("truss member")
    assert result["verdict"].startswith("POSTING REQUIRED")
    assert changed(**thin, as_published="Yes")["member_1_own_fasteners"] == pytest.approx(39.761, abs=1e-3)  # shear


def test_a_chord_member_counts_both_shear_planes_where_shear_yield_governs():
    # Atn = (20 - 1.75) x 0.48 = 8.76, above 0.58 x 12.78. 0.85 (0.58 x 30 Avg + 60 x 8.76), Avg = 16.56 or 8.28.
    assert changed(member_4_ltm=20)["member_4_own_block"] == pytest.approx(691.68, abs=0.01)
    assert changed(member_4_ltm=20, as_published="Yes")["member_4_own_block"] == pytest.approx(569.22, abs=0.01)


def test_a_right_diagonal_adds_to_section_aa_and_brings_in_section_bb():
    keys = [name[9:] for name in worksheet().names if name.startswith("member_1_")]
    typed = worksheet().document
    right = {f"member_3_{key}": value for key in keys if (value := typed.constant(f"member_1_{key}")) is not None}
    right |= {"member_3_x": 15, "member_3_dl": 2.66, "member_3_ll": 18.9}
    result = changed(**right, section_bb_unsupported=40, section_bb_corrosion=0.1, section_bb_t_rule=1)
    assert result.errors == []
    assert result["section_aa_live_positive"] == pytest.approx(2 * 20.515, abs=0.002)  # one pulls as the other pushes
    assert result["section_bb_holes"] == 3 + 5
    assert result["section_bb_gross"] == pytest.approx(134.72 * 0.4 / 0.5, abs=0.01)
    assert result["section_bb_edge"] == "FAIL" and "B-B" in result.warnings[-1]


def test_corrosion_and_the_second_diameter_reach_their_checks():
    result = changed(
        member_2_corrosion='1/8"',
        member_2_member_corrosion=0.075,
        fastener_diameter_2=0.875,
        member_5_fastener="alternate",
    )
    assert result["member_2_plate_bearing"] == pytest.approx(40.5 * 0.375 / 0.5)
    assert result["member_2_own_bearing"] == pytest.approx(1.8 * 0.75 * 0.3 * 60)
    assert result["member_5_shear"] == pytest.approx(254.47 * (0.875 / 0.75) ** 2, abs=0.01)


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"member_4_gp": 26.6}, "For 26.6 percent"),
        ({"member_4_gp": None}, "GP is blank"),
        ({"plate_fy": 30000}, "typed in psi"),
        ({"member_1_corrosion": 0.5}, "corrosion is as deep"),
        ({"member_1_holes_v2": 5}, "second shear plane"),
        ({"member_1_ll_reversed": -18}, "opposite signs"),
        ({"plate_depth": 21}, "to 10 ft"),
        ({"member_4_y": 3}, "level and in line"),
    ],
)
def test_a_slip_gives_no_rating(inputs, reason):
    result = changed(**inputs)
    assert result["headline"] == "NO RESULT"
    assert reason in " ".join(causes(result)) and reason in result["verdict"]
