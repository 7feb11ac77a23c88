"""Standard trusses, their stages, and joints that are drawn."""

from dataclasses import replace
from functools import cache

import pytest
from support.bridges import as_pasted, changed, with_details

from panelpoint import InputError
from panelpoint.bridge import drawn
from panelpoint.bridge.alone import loads_alone
from panelpoint.bridge.condition import PatchRow, PlyRow, ReadingRow
from panelpoint.bridge.drawing import OutlineRow, PatternRow
from panelpoint.bridge.example_drawings import with_drawings
from panelpoint.bridge.examples import RATED, ROADWAY
from panelpoint.bridge.faults import InputFaults
from panelpoint.bridge.forms import FORMS, Form
from panelpoint.bridge.loss import Loss
from panelpoint.bridge.model import FarTruss
from panelpoint.bridge.placed import Placed
from panelpoint.bridge.rating import rate_bridge
from panelpoint.bridge.rows import IN_VERTICAL
from panelpoint.findings import standing
from panelpoint.gusset.layout.rating import to_joint
from panelpoint.gusset.rating import rate
from panelpoint.provision import cos_deg

PARKER = Form("Parker", 7, 140, 24)
DRAWN = with_drawings(PARKER.bridge())
RUST = PatchRow("L2", -40, 7.5, 40, 7.5, 2, 0.2)
EVERY_FORM = [
    Form(truss, panels, 20 * panels, 22, deck, verticals)
    for truss in FORMS
    for panels in (5, 6)
    for deck in (False, True)
    for verticals in (True, False)[: 1 + (truss == "Warren")]
]


def only(*nodes, bridge=DRAWN, **changes):
    return with_details(bridge, joints=[at for at in bridge.details.joints if at.node in nodes], **changes)


def factors(rating):
    return {rated.name: rated.rating.inventory.factor for rated in rating.joints}


@cache
def sound():
    return factors(rate_bridge(only("L2", "L5"), "LRFR", ROADWAY))


@pytest.mark.parametrize("form", EVERY_FORM, ids=str)
def test_every_form_is_a_simple_span_whose_chords_carry_the_beams_moment(form):
    bridge = replace(form.bridge(), deck_dc=1)
    rating = rate_bridge(bridge, "LRFR", ROADWAY)
    assert rating.forces.solution.indeterminacy == 0 and "joints-to-describe" in [own.code for own in rating.findings]
    ends = (end for meeting in bridge.member_ends(rating.forces.dead) for end in meeting if end.chord)
    heights = [[node.y for node in bridge.nodes if node.x == 20 * n] for n in range(int(form.panels))]
    couples = [200 * n * (form.panels - n) / (max(own) - min(own) or 22) for n, own in enumerate(heights)]
    assert max(abs(end.dc * cos_deg(end.angle)) for end in ends) == pytest.approx(max(couples))
    assert {node.name[0] for node in bridge.nodes if node.deck} == {"U" if form.deck else "L"}


@pytest.mark.parametrize(("truss", "signs"), [("Pratt", "-++"), ("Howe", "---"), ("Warren", "-+-"), ("Parker", "-++")])
def test_the_diagonals_slope_as_the_form_has_them(truss, signs):
    bridge = replace(Form(truss, 6, 120, 22).bridge(), deck_dc=1)
    dead = rate_bridge(bridge, "LRFR", ROADWAY).forces.dead
    assert "".join("+" if dc > 0 else "-" for dc, _ in dead[-6:]) == signs + signs[::-1]


@pytest.mark.parametrize(
    ("form", "reason"),
    [
        (("Pratt", 7, 140, 288), "both are in feet"),
        (("Pratt", 6.5, 140, 24), "whole"),
        (("Parker", 3, 60, 24), "more panels"),
        (("Baltimore", 8, 160, 24), "Pratt, Warren, Howe"),
        (("Howe", 8, 160, 24, False, False), "only a Warren"),
    ],
)
def test_a_form_that_cannot_be_is_refused(form, reason):
    with pytest.raises(InputError, match=reason):
        Form(*form)


def test_each_joint_is_rated_as_it_is_described_and_the_rest_are_named():
    bare, whole = PARKER.bridge().details, DRAWN.details
    assert {at.joint_type for at in bare.joints} == {"L0", "L1", "L2", "L3", "U1", "U2", "U3"}
    own = {key: [row for row in getattr(whole, key) if row.joint_type == "L2"] for key in ("patterns", "outlines")}
    waiting = [row for row in bare.waiting if row.joint_type != "L2"]
    rating = rate_bridge(with_details(DRAWN, types=whole.types[2:3], waiting=waiting, **own), "LRFR", ROADWAY)
    assert factors(rating) == sound() and standing(rating.findings) == "INCOMPLETE"
    assert "joint types L0, L1, L3, U1, U2, U3. L0 needs its plates" in rating.warnings[0]
    unknown = rate_bridge(with_details(DRAWN, joints=bare.joints), "LRFR", ROADWAY)
    assert not unknown.joints and "L0 needs the condition of L0, L7" in unknown.warnings[0]


@pytest.mark.parametrize(
    "shape", [{"stagger": 1.5, "offset": 1, "gages": "3, 4, 3.5"}, {"stagger": 1.5, "even_rows": 4}]
)
def test_a_mirrored_joint_has_the_mirror_image_of_every_hole_and_corner(shape):
    patterns = [replace(row, **shape) if row.member == "U1L2" else row for row in DRAWN.details.patterns]
    outlines = changed(
        DRAWN.details.outlines, 2, corners="(-30, -8) (23, -8) (23, 8) (7, 33) (-30, 33)", edge_distance=None
    )
    rating = rate_bridge(only("L2", "L5", patterns=patterns, outlines=outlines), "LRFR", ROADWAY)
    left, right = (rating.joint(node).drawn.survey.layout for node in ("L2", "L5"))

    def points(layout, side):
        return sorted(
            (round(side * x, 6), round(y, 6)) for x, y in (*layout.outline, *(hole.at for hole in layout.holes))
        )

    assert points(left, 1) == points(right, -1) and not left.assumed_outline
    assert factors(rating)["L2"] == pytest.approx(factors(rating)["L5"])


def test_a_band_of_rust_thins_the_section_through_it_at_that_node_and_truss_alone():
    rating = rate_bridge(
        replace(only("L2", "L5", patches=[replace(RUST, truss="far")]), far=FarTruss()), "LRFR", ROADWAY
    )
    found = factors(rating)
    assert found.pop("L2 far") < 0.8 * sound()["L2"] and list(found.values()) == pytest.approx([sound()["L2"]] * 3)
    far = rating.joint("L2")
    assert far.truss == "far" and far.drawn.sections["Horizontal"].gross.thickness == pytest.approx((0.2,))


def test_readings_on_one_plate_rate_nearly_as_its_patch_does_and_a_layer_repairs_it():
    readings = [ReadingRow("L2", x, y, 0.2, "Plate B") for x in range(-18, 19, 4) for y in (7, 8)]
    layer = PlyRow("L2", "Added layer", 0.5, 36, 58, "Plate B")
    read, repaired, patched = (
        rate_bridge(only("L2", **own), "LRFR", ROADWAY).joints[0]
        for own in (
            {"readings": readings},
            {"readings": readings, "plies": [layer]},
            {"patches": [replace(RUST, plate="Plate B")]},
        )
    )
    sound_plate, thin = read.drawn.sections["Horizontal"].gross.thickness
    assert sound_plate == 0.5 and 0.2 <= thin < 0.25
    assert patched.rating.inventory.factor <= read.rating.inventory.factor < 0.9 * sound()["L2"]
    assert repaired.rating.inventory.factor == pytest.approx(sound()["L2"])


def test_a_drawn_bearing_takes_the_reaction_at_both_ends():
    shoe = PatternRow("L0", "Bearing", 6, 3, 3, 3, 9)
    rating = rate_bridge(only("L0", "L7", patterns=[*DRAWN.details.patterns, shoe]), "LRFR", ROADWAY)
    assert [rated.placed.bearing.dc for rated in rating.joints] == pytest.approx([-(2.05 * 70 + 4.5 * 7)] * 2)
    assert str(rating.joints[1].rating.governing) == "fastener shear at the bearing"


def test_pasted_forces_rate_a_drawn_joint_no_higher_than_concurrent_ones():
    bridge = only("U1")
    analyzed = rate_bridge(bridge, "MBE", ROADWAY)
    assert 0.7 < factors(rate_bridge(bridge, "MBE", as_pasted(analyzed)))["U1"] / factors(analyzed)["U1"] <= 1


@pytest.mark.parametrize("method", ["LRFR", "MBE"])
@pytest.mark.parametrize("share", [0, 0.5, 0.6])
def test_a_joint_beside_counters_rates_the_same_alone(method, share):
    patterns = [replace(row, share=share) if row.share < 1 else row for row in DRAWN.details.patterns]
    bridge = only("L3", "U3", patterns=patterns, floor_beams=IN_VERTICAL)
    for rated in rate_bridge(bridge, method, ROADWAY, RATED[-2:]).joints:
        design, *others = loads_alone(rated)
        alone, own = rate(rated.joint, method, design, others), rated.rating
        assert rated.design.acting and not design.acting
        assert [level.factor for level in (alone.inventory, alone.operating, *alone.vehicles)] == pytest.approx(
            [level.factor for level in (own.inventory, own.operating, *own.vehicles)]
        )


@pytest.mark.proof
@pytest.mark.parametrize("method", ["LRFR", "MBE"])
def test_the_planes_that_are_kept_rate_as_every_trial_does(method, monkeypatch):
    types = [replace(own, thickness=0.6 * own.thickness) for own in DRAWN.details.types]
    patches = [PatchRow(node, -20, side * 4, 20, side * 16, 2, lost=0.5) for node, side in (("L3", 1), ("U3", -1))]
    bridge = only("L0", "L2", "L3", "U1", "U3", types=types, patches=patches)
    kept = factors(rate_bridge(bridge, method, ROADWAY))
    monkeypatch.setattr(drawn, "bare_joint", to_joint)
    monkeypatch.setattr(Placed, "with_weakest", lambda placed, *_: placed)
    for node, least in factors(rate_bridge(bridge, method, ROADWAY)).items():
        assert least <= kept[node] + 1e-9 <= least + 0.02 * max(abs(least), 1)


@pytest.mark.parametrize(
    ("table", "row", "attribute", "reason"),
    [
        ("patterns", PatternRow("L2", "U2L3", 4, 3, 4, 3, 9), "member", "node L2 has no member U2L3"),
        ("outlines", OutlineRow("L2", "(0, 0) (9; 9)"), "corners", "is not a corner"),
        ("outlines", OutlineRow("L2", "(0, 0) (9, 9) (0, 9)", 2), "corners", "and not both"),
        ("losses", Loss("L2", None, None, 0.3), "node", "as patches or readings"),
        ("patches", replace(RUST, node="L3"), "node", "node L3 has no joint"),
        ("patches", replace(RUST, remaining=0.7), "", "patch 1"),
    ],
)
def test_a_bad_row_is_named(table, row, attribute, reason):
    others = [own for own in getattr(DRAWN.details, table) if table == "patterns" or own.joint_type != "L2"]
    with pytest.raises(InputFaults, match=reason) as raised:
        rate_bridge(only("L2", **{table: [*others, row]}), "LRFR", ROADWAY)
    assert [own.origin for own in raised.value.faults] == [(row, attribute)]
