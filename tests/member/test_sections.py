"""Sections from their parts, against tables, published examples and a finite element program."""

import pytest
from pytest import approx

from panelpoint.basis.shapes import shape_named
from panelpoint.errors import InputError
from panelpoint.member.geometry import properties
from panelpoint.member.model import Part, Section

ANGLE = Part("angles", depth=4, width=3.5, thickness=0.375)
CHANNEL = Part("shape", depth=12, width=3, thickness=0.4, flange_thickness=0.5)
I_SHAPE = Part("shape", depth=12, width=8, thickness=0.3, flange_thickness=0.5)


def section(form, *parts, **more):
    return Section("S", form, 33, 66, parts, **more)


def plate(role, width, thickness, **more):
    return Part(role, width=width, thickness=thickness, **more)


def mirrored(boxes, up_too=False):
    boxes = [*boxes, *((x1, x2, -y2, -y1) for x1, x2, y1, y2 in boxes if up_too)]
    return [*boxes, *((-x2, -x1, y1, y2) for x1, x2, y1, y2 in boxes)]


# Each section, what it has lost, and its steel as boxes (x1, x2, y1, y2), drawn apart from the product.
DRAWN = {
    "I-shape": (section("I-shape", I_SHAPE), {}, mirrored([(0, 5.5, -0.15, 0.15), (5.5, 6, -4, 4)])),
    "corroded I-shape": (
        section("I-shape", I_SHAPE),
        {"web": 0.5},
        mirrored([(0, 5.5, -0.075, 0.075), (5.5, 6, -4, 4)]),
    ),
    "tee": (section("Tee", I_SHAPE), {}, [(0, 0.5, -4, 4), (0.5, 12, -0.15, 0.15)]),
    "channel": (section("Channel", CHANNEL), {}, [(0, 0.4, -6, 6), (0.4, 3, 5.5, 6), (0.4, 3, -6, -5.5)]),
    "double angle": (section("Double angle", ANGLE, spacing=0), {}, mirrored([(0, 0.375, -4, 0), (0, 3.5, -0.375, 0)])),
    "channels with a cover": (
        section("Channel pair", CHANNEL, plate("top plate", 16, 0.5), spacing=9),
        {},
        [*mirrored([(4.5, 4.9, 0, 6), (4.9, 7.5, 5.5, 6)], True), (-8, 8, 6, 6.5)],
    ),
    "channels turned in": (
        section("Channel pair", CHANNEL, plate("side plate", 10, 0.5), spacing=12, turned_in=True),
        {},
        mirrored([(5.6, 6, 0, 6), (3, 5.6, 5.5, 6), (5.1, 5.6, 0, 5)], True),
    ),
    "box with hand holes": (
        section(
            "Box",
            ANGLE,
            plate("web plate", 18, 0.5),
            plate("top plate", 20, 0.5),
            plate("bottom plate", 20, 0.375, hand_hole=8),
            spacing=12,
        ),
        {},
        [
            *mirrored([(6, 6.5, 0, 9), (6.5, 6.875, 5, 9), (6.5, 10, 8.625, 9)], True),
            *mirrored([(0, 10, 9, 9.5), (4, 10, -9.375, -9)]),
        ],
    ),
    "four angles and a web": (
        section("Four angles", ANGLE, plate("web plate", 12, 0.5), spacing=12),
        {},
        mirrored([(0, 6, 0, 0.25), (2.5, 6, 0.25, 0.625), (5.625, 6, 0.25, 4.25)], True),
    ),
}


@pytest.mark.proof
@pytest.mark.parametrize("name", DRAWN)
def test_properties_are_those_of_sectionproperties(name):
    from sectionproperties.analysis import Section as Meshed
    from sectionproperties.pre import CompoundGeometry, Geometry
    from shapely import box, union_all

    described, losses, boxes = DRAWN[name]
    steel = union_all([box(x1, y1, x2, y2) for x1, x2, y1, y2 in boxes])
    drawn = Geometry(steel) if steel.geom_type == "Polygon" else CompoundGeometry(steel)
    theirs, ours = Meshed(drawn.create_mesh(0.05)), properties(described, losses)
    theirs.calculate_geometric_properties()
    assert (ours.area, ours.I_in, ours.I_out) == approx((theirs.get_area(), *theirs.get_ic()[:2]), rel=1e-6)
    if ours.twist and name in ("I-shape", "corroded I-shape", "tee", "channel"):
        theirs.calculate_warping_properties()
        theirs.calculate_plastic_properties()
        assert approx(theirs.get_j(), rel=0.05) == ours.twist.J  # thin-walled theory
        assert ours.twist.y_o == approx(abs(theirs.get_sc()[0] - theirs.get_c()[0]), rel=0.02, abs=0.001)
        assert ours.Z_in == (approx(theirs.get_s()[0], rel=1e-4) if "I-shape" in name else None)
        if name != "tee":
            assert ours.twist.C_w == approx(theirs.get_gamma(), rel=0.03)


def test_named_shapes_have_their_table_s_properties():
    column = properties(section("I-shape", Part("shape", "W24x76")))
    assert (column.area, column.I_out, column.I_in) == approx((22.4, 2100, 82.5))
    assert (column.twist.C_w, column.Z_in) == approx((11_100, 28.6), rel=0.01)
    tee = properties(section("Tee", Part("shape", "WT6X25")))
    assert (tee.I_out, tee.I_in, tee.eccentricity) == approx((18.7, 28.2, 1.17))
    pair = properties(section("Channel pair", Part("shape", "C15x33.9"), spacing=10))
    assert (pair.area, pair.I_in, pair.I_out) == approx((20, 630, 2 * 8.07 + 20 * 5.788**2))
    assert (pair.r_part, pair.eccentricity) == approx((0.901, 0.788), rel=0.005)


def test_the_aisc_double_angle():
    own = properties(section("Double angle", Part("angles", "L4x3-1/2x3/8"), spacing=0.75))
    assert (own.area, own.r_in, own.r_out, own.r_part) == approx((5.36, 1.25, 1.69, 0.719), rel=0.012)
    assert own.twist.y_o == approx(2.33 * (1 - 0.813) ** 0.5, rel=0.015)


def test_a_name_is_read_as_engineers_type_it():
    assert {shape_named(name).name for name in ("l3 1/2 x 3 x 3/8", "L3.5X3X3/8", "L3-1/2×3×3/8")} == {"L3-1/2X3X3/8"}
    assert shape_named("L4x6x1/2")[2:4] == (4, 6)
    assert shape_named("L4x4x1/2").thickness == 0.5


def test_rods_lose_diameter_and_eyebars_thickness():
    assert properties(section("Rod", Part("bar", width=2, count=2)), {"all": 0.1}).area == approx(2 * 2.5447, rel=1e-4)
    assert properties(section("Eyebar", plate("bar", 4, 1, count=2)), {"bar": 0.1}).area == approx(7.2)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: section("I-shape", Part("shape", "12WF72")), "not a current AISC shape"),
        (lambda: section("I-shape", Part("shape", "C12x25")), "a channel, where an I-shape is needed"),
        (lambda: section("I-shape", I_SHAPE, ANGLE), 'no part "angles"'),
        (lambda: section("Box", ANGLE, spacing=10), 'needs the part "web plate" once'),
        (lambda: section("Channel pair", CHANNEL), "give the spacing"),
        (lambda: section("Channel pair", CHANNEL, spacing=1, turned_in=True), "overlap"),
        (lambda: section("Channel pair", CHANNEL, plate("top plate", 6, 0.5), spacing=10), "does not reach"),
        (lambda: section("Double angle", Part("angles", depth=4, width=0.5, thickness=4), spacing=0), "too thick"),
        (lambda: section("I-shape", Part("shape", "W12x50", holes=2)), "width to deduct"),
        (lambda: section("I-shape", I_SHAPE, area=10), "come from the parts"),
        (lambda: section("Typed", area=10), "both radii"),
    ],
)
def test_a_section_that_cannot_be_right_is_refused(build, message):
    with pytest.raises(InputError, match=message):
        properties(build())


def test_a_loss_on_a_part_that_the_section_lacks_is_refused():
    with pytest.raises(InputError, match='has no "top plate"'):
        properties(section("I-shape", I_SHAPE), {"top plate": 0.2})
