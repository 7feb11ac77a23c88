"""A plate that could not be built is an error that says where. One that is only tight is a warning."""

from dataclasses import replace

import pytest

from panelpoint.errors import InputError
from panelpoint.gusset.joint import Plane, PlaneAt, Plate
from panelpoint.gusset.layout.examples import FHWA_LAYOUT
from panelpoint.gusset.layout.model import Connection, Layout, Patch, Pattern, Role
from panelpoint.gusset.layout.rating import Loading, shortlists, to_joint
from panelpoint.gusset.layout.survey import measure

SQUARE = ((-10, 0), (10, 0), (10, 21), (-10, 21))
GRID = Pattern(3, 4, 4, 3, 10)
STEEL = ((Plate(0.5, 36, 58),),)


def survey(outline=SQUARE, pattern=GRID, listed=(), gussets=STEEL, patches=(), others=(), angle=90):
    return measure(
        Layout(outline, (Connection("U2", angle, Role.CHORD, 1, pattern, listed), *others), gussets, patches)
    )


def other(name="L1", role=Role.DIAGONAL, at=(8, 10)):
    return Connection(name, 45, role, 1, listed=(at, (7, 5)))


BAD = {
    r"member U2, the hole in line 1, row 5 at \(-4, 22\) is off the plate": {"pattern": Pattern(3, 4, 5, 3, 10)},
    r"member U2, listed hole 1 at \(9.6, 10\) breaks through the edge": {"listed": ((9.6, 10),)},
    r"overlap: member U2, the hole in line 3, row 1 at \(4, 10\), and member L1, listed hole 1": {
        "others": (other(at=(5, 10)),)
    },
    r"overlap: member U2, the hole in line 2, row 1 .* and member U2, listed hole 1": {"listed": ((0, 10),)},
    r"outline crosses itself at \(0, 10.5\): the side from corner 2 to 3 meets that from corner 4 to 1": {
        "outline": ((-10, 0), (10, 0), (-10, 21), (10, 21))
    },
    "outline crosses itself": {"outline": ((-10, 0), (10, 0), (0, 0))},
    "at least three different corners": {"outline": ((-10, 0), (10, 0))},
    "outline corner 2, x is 1000 in": {"outline": ((-10, 0), (1000, 0), (0, 30))},
    "member U2: its holes do not lie along its angle": {"pattern": None, "listed": ((0, 10), (0, 14)), "angle": 0},
    "member U2: it needs a fastener pattern": {"pattern": None},
    'two members are named "U2"': {"others": (other("U2"),)},
    "members U2, L1 are each a chord": {"others": (other(role=Role.CHORD),)},
    "patch 1 lies wholly off the plate": {"patches": (Patch.strip((30, 0), (40, 0), 2, 0.3),)},
    "patch 1: more thickness remains": {"patches": (Patch(SQUARE, 0.6),)},
    "patch 1 is on a gusset that the joint does not have": {"patches": (Patch(SQUARE, 0.3, 1),)},
    "no section loss: give that as patches": {
        "gussets": ((Plate(0.5, 36, 58, {PlaneAt("U2", Plane.WHITMORE): 0.4}),),)
    },
}


@pytest.mark.parametrize(("message", "changes"), BAD.items())
def test_a_layout_that_cannot_be_right_says_why(message, changes):
    with pytest.raises(InputError, match=message):
        survey(**changes)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((4, "3, 4", 3, 3, 10), "gages lists 2 spaces, but there are 3"),
        ((4, "1 @ 3", 3, 3, 10), "gages lists 1 spaces"),
        ((1, 4, 3, 3, 10), "gages"),
        ((2, "3,5", 3, 3, 10), "ambiguous"),
        ((2, 4, 3, None, 10), "pitches is blank"),
        ((2, 4, 3, 46211, 10), "made a date"),
        ((2.5, 4, 3, 3, 10), "whole number"),
        ((2, 4, 3, 3, 10, 0, 0, 4), "the even lines have 4 rows"),
    ],
)
def test_a_pattern_that_does_not_add_up_is_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        Pattern(*arguments)


def test_an_outline_may_repeat_its_first_corner_or_run_clockwise():
    assert survey((*SQUARE, SQUARE[0])).members[0].fasteners == survey(SQUARE[::-1]).members[0].fasteners


def test_tight_spacing_and_edge_distance_warn_and_name_the_hole():
    assert survey().warnings() == []
    spacing, edge = survey(listed=((6, 10), (8.75, 16))).warnings()
    assert spacing == "Tight spacing for member U2, the hole in line 3, row 1 at (4, 10): 2 in is under 3 diameters."
    assert edge == "Tight edge distance for member U2, listed hole 2 at (8.75, 16): 1.25 in is under 1.5 diameters."
    assert len(survey().warnings(least_spacing=3.5, least_edge=2.5)) == 2


def test_a_joint_with_no_chord_is_warned_of():
    members = tuple(replace(member, role=Role.DIAGONAL) for member in FHWA_LAYOUT.members)
    assert "No member is a chord" in measure(replace(FHWA_LAYOUT, members=members)).warnings()[0]


def test_every_member_needs_its_loads():
    with pytest.raises(InputError, match="give the loads of members U2, not U3"):
        to_joint(survey(), {"U3": Loading(1, 0)}, 2, "A325 bolt")


def test_a_path_that_can_govern_is_never_left_out_for_want_of_room():
    corroded = survey(patches=(Patch.strip((-10, 10), (-3, 10), 1, 0.01), Patch.strip((4, 10), (4, 21), 1, 0.05)))
    with pytest.raises(InputError, match="member U2: 2 block shear paths can govern, but there is room for 1"):
        shortlists(corroded, "LRFR", 1)
