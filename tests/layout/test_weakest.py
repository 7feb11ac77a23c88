"""Planes that the fastener lines do not give: in a band of rust, from a bearing, on a slope, and round two members."""

import math
from dataclasses import astuple, replace

import pytest
from pytest import approx

from panelpoint.gusset.examples import FHWA_HL93, FHWA_HS20, FHWA_JOINT
from panelpoint.gusset.joint import Envelope, LiveLoad, Plate
from panelpoint.gusset.layout.assessment import assess
from panelpoint.gusset.layout.examples import FHWA_LAYOUT
from panelpoint.gusset.layout.model import Connection, Layout, Patch, Pattern, Role
from panelpoint.gusset.layout.rating import Loading, to_joint, with_weakest
from panelpoint.gusset.layout.survey import measure
from panelpoint.gusset.methods import METHODS
from panelpoint.gusset.rating import rate
from panelpoint.provision import cos_deg, sin_deg, tan_deg
from panelpoint_xl import evaluate

RIVET = "A502 Grade 2 rivet"
FHWA_LOADS = {member.name: Loading(member.dc, member.dw, member.share) for member in FHWA_JOINT.members}


def fhwa(*patches, method="LRFR", live=FHWA_HL93):
    survey = measure(replace(FHWA_LAYOUT, patches=patches))
    return assess(survey, with_weakest(survey, to_joint(survey, FHWA_LOADS, 2, RIVET), method, live), method, live)


def check(drawn, name):
    return min((own for own in drawn.rating.checks if str(own) == name), key=lambda own: own.rating(1.75) or math.inf)


@pytest.mark.parametrize(("method", "live", "published"), [("LRFR", FHWA_HL93, 1.059), ("LFR", FHWA_HS20, 1.265)])
def test_no_further_plane_governs_the_published_joint(method, live, published):
    every = rate(to_joint(measure(FHWA_LAYOUT), FHWA_LOADS, 2, RIVET), method, live)
    assert (every.inventory.factor, str(every.governing)) == (approx(published, abs=5e-4), "block shear at member 5")
    drawn = fhwa(method=method, live=live)
    assert [section.name for section in drawn.joint.sections][3:] == ["2 + 1"] and drawn.findings == ()


def test_a_block_shears_along_a_band_of_rust_above_the_chords_rivets():
    drawn = fhwa(Patch.strip((0, 16.75), (48, 16.75), 2, 0.5))
    assert str(drawn.rating.governing) == "block shear at member 5"
    resistance = 0.8 * (0.58 * 36 * 0.5 * 44.625 + 58 * 0.875 * (31.5 - 8 * 1.125))
    assert (drawn.rating.governing.resistance, round(drawn.rating.inventory.factor, 2)) == (approx(resistance), 0.64)
    shear, _ = drawn.planes(drawn.rating.governing)
    assert shear.segments == ((approx((2.75, 15.75)), approx((47.375, 15.75))),)


def test_a_block_and_a_partial_plane_follow_a_band_that_slopes_away_from_the_chord():
    band, slope = Patch.strip((0, 16), (48, 20.8), 0.1, 0.3), math.atan(0.1)
    drawn = fhwa(band, method="MBE")
    block = drawn.blocks["5"][drawn.weakest_block("5")]
    assert block.name.endswith("sloping")
    assert (block.shear.length, block.shear.thickness[0]) == approx((45 * math.cos(slope), 0.3), rel=0.01)
    partial = drawn.survey["4"].partial_planes[0]
    assert (partial.angle, partial.cut.thickness[0]) == approx((53.13 - math.degrees(slope), 0.3), rel=0.005)


def test_the_released_functions_find_the_block_in_the_band_of_their_own_example():
    members = '{"L0","Chord",0,1,3,4,4,4,6;"U1","Diagonal",126.87,1,2,4,3,4,21}'
    plates = '{"Every plate",0.5,36,58},"",{"Plate A",-20,6,20,6,3,0.375}'
    tables = f'"LRFR",{{-20,-6;20,-6;20,30;-20,30}},{members},{plates}'
    blocks, left = ([row[0] for row in evaluate(f"GUSSET_LAYOUT_{name}({tables})")] for name in ("BLOCKS", "THICKNESS"))
    n = blocks.index("right edge, 0.5 in left") // 6
    assert blocks[6 * n + 1 : 6 * n + 5] == approx([14, 3.5, 10.5, 2.5 + 0.5 / 1.125], abs=1e-5)
    assert left[2 + 2 * n : 4 + 2 * n] == [0.375, "n/a"]
    assert blocks[blocks.index("right edge") + 1 :][:4] == [14, 3.5, 10, 2.5]


def test_a_tension_plane_moves_back_to_rust_behind_the_last_row():
    hanger = Connection("H", 90, Role.VERTICAL, 1, Pattern(3, 6, 3, 3, 10))
    rust = Patch.strip((-7, 8), (7, 8), 1, 0.1)
    layout = Layout(((-30, 0), (30, 0), (30, 18), (-30, 18)), (hanger,), ((Plate(0.5, 36, 58),),), (rust,))
    path = measure(layout)["H"].blocks[-1]
    assert (path.name, astuple(path.block)) == ("outer lines, 1.5 in back", approx((19, 6, 12, 0), abs=1e-4))
    assert path.tension.thickness == approx([0.1])


def test_a_partial_shear_plane_follows_rust_between_the_chord_and_the_diagonal():
    drawn = fhwa(Patch.strip((0, 16.75), (48, 16.75), 2, 0.5), method="MBE")
    area = 0.5 * (47.375 - 12.375 / 2)
    assert check(drawn, "partial shear at member 4").resistance == approx(0.58 * 36 * 0.88 * area)


def test_a_sloping_section_follows_a_sloping_band():
    drawn = fhwa(Patch.strip((-50, 16), (50, 22), 0.5, 0.4))
    section, turn = drawn.sections["Sloping"], math.degrees(math.atan(0.06))
    assert str(drawn.rating.governing) == "shear yield at section Sloping"
    assert (section.angle, section.members) == (approx(turn, abs=0.3), ("2", "3", "4"))
    assert drawn.rating.governing.resistance == approx(0.95 * 0.58 * 36 * 0.74 * 0.4 * 95.6, rel=0.003)
    live = 427 * -cos_deg(126.87 - section.angle) + 221 * sin_deg(section.angle) + 356 * cos_deg(53.13 - section.angle)
    assert drawn.rating.governing.live == approx(live / 2)


def test_a_block_takes_the_chord_and_the_diagonal_that_are_both_in_tension():
    drawn = fhwa()
    path = drawn.sections["2 + 1"]
    corner = (36.625 * cos_deg(126.87) + 8.75 * sin_deg(126.87), 36.625 * sin_deg(126.87) - 8.75 * cos_deg(126.87))
    link = corner[0] + 2.75, corner[1] - 13.75
    legs = [(29.5, 90), (math.hypot(*link), math.degrees(math.atan2(link[1], link[0]))), (33.75, 126.87)]
    assert path.gross.length == approx(sum(size * cos_deg(way - path.angle) ** 2 for size, way in legs), abs=0.01)
    assert path.gross.length + path.net.length == approx(sum(size for size, _ in legs), abs=0.01)
    live = 0.57 * 612 * cos_deg(180 - path.angle) + 427 * cos_deg(126.87 - path.angle)
    assert check(drawn, "block shear at block 2 + 1").live == approx(live / 2)


def test_no_block_takes_half_of_a_continuous_chord():
    loads = FHWA_LOADS | {name: replace(FHWA_LOADS[name], share=0) for name in "15"}
    survey = measure(FHWA_LAYOUT)
    every = to_joint(survey, loads, 2, RIVET)
    for joint in (every, with_weakest(survey, every, "LRFR", FHWA_HL93)):
        assert {name for section in joint.sections if section.block for name in section.members} <= {*"234"}


END_POST = Connection("P", 48, Role.DIAGONAL, 0.875, Pattern(4, 3.5, 10, 3, 17))
END_CHORD = Connection("C", 0, Role.CHORD, 0.875, Pattern(4, 3.5, 7, 3, 16))
END = Layout(
    ((-8, -9), (36, -9), (36, 8), (38, 29), (25, 40), (-8, 7)), (END_POST, END_CHORD), ((Plate(0.75, 33, 66),),)
)
SHOE = Connection("B", 270, Role.BEARING, 0.875, Pattern(3, 3, 5, 3, -5))


def end_joint(layout):
    forces = {"P": -1, "C": cos_deg(48), "B": -sin_deg(48)}
    loads = {member.name: Loading(380 * forces[member.name], 45 * forces[member.name]) for member in layout.members}
    live = {name: Envelope(max(240 * forces[name], 0), min(240 * forces[name], 0)) for name in loads}
    survey, design = measure(layout), LiveLoad("HL-93", 36, live)
    joint = to_joint(survey, loads, 2, RIVET, joint_load=0 if "B" in loads else -425 * sin_deg(48))
    return assess(survey, with_weakest(survey, joint, "MBE", design), "MBE", design)


@pytest.mark.parametrize(
    ("layout", "height", "rating"),
    [
        (replace(END, bearing_width=14.8), 31.4, 0.96),
        (replace(END, bearing_width=6), 27, 0.65),
        (replace(END, members=(*END.members, SHOE)), 27, 0.65),
        (END, 24, 0.43),
    ],
)
def test_an_end_joint_is_searched_from_its_bearing(layout, height, rating):
    drawn = end_joint(layout)
    assert drawn.sections["Vertical"].gross.length == approx(height)
    assert check(drawn, "shear yield at section Vertical").rating(1.75) == approx(rating, abs=0.0051)
    assert ("bearing-not-given" in [finding.rule for finding in drawn.findings]) == (layout is END)


def test_a_cut_that_leans_back_over_the_bearing_is_weaker_still():
    """From the pin's side, it is 9 in to the lower edge and 18 sin 45° to the upper one."""
    section = end_joint(replace(END, bearing_width=6)).sections["Sloping"]
    effective = [(9 / cos_deg(lean) + 18 * sin_deg(45) / cos_deg(45 - lean)) / cos_deg(lean) for lean in range(45)]
    assert section.gross.length / sin_deg(section.angle) == approx(min(effective), rel=0.004)


def test_the_plate_over_a_drawn_bearing_is_rated_in_compression():
    drawn = end_joint(replace(END, members=(*END.members, replace(SHOE, pattern=Pattern(3, 3, 3, 3, 1)))))
    assert drawn.survey["B"].whitmore.cut.length == approx(6 + 12 * tan_deg(30))
    assert check(drawn, "buckling at the bearing").live == approx(240 * sin_deg(48) / 2)


@pytest.mark.parametrize("mirrored", [1, -1])
def test_a_hip_is_cut_along_its_end_post_as_well_as_its_chord(mirrored):
    def member(name, angle, role, distance):
        return Connection(name, 90 + mirrored * (angle - 90), role, 1, Pattern(2, 6, 4, 4, distance))

    members = (member("U", 0, Role.CHORD, 4), member("P", 225, Role.DIAGONAL, 8), member("D", 315, Role.DIAGONAL, 18))
    survey = measure(Layout(((-30, 6), (30, 6), (30, -30), (-30, -30)), members, ((Plate(0.5, 36, 58),),)))
    sections = {section.name: section for section in survey.sections}
    assert (sections["Horizontal"].members, sections["End post"].members) == (("P", "D"), ("U", "D"))
    along = sections["End post"]
    assert (along.angle, along.net.holes) == (90 - 45 * mirrored, approx(4, abs=1.01))
    assert along.gross.length <= 36 * math.sqrt(2) + 1e-6
    assert all(section.name != "End post" for section in measure(END).sections)


def test_each_method_has_its_shared_blocks():
    assert all(len(measure(FHWA_LAYOUT).shared_blocks(method)) == 14 for method in METHODS.values())
