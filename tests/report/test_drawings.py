import math
from dataclasses import replace

import pytest

from panelpoint.gusset.examples import FHWA_HL93, FHWA_JOINT
from panelpoint.gusset.joint import Plate
from panelpoint.gusset.rating import rate
from panelpoint_xl.report.canvas import BLUE, GRAY, GREEN, RED, WIDTH, Drawing, Label, Path
from panelpoint_xl.report.drawings import gusset
from panelpoint_xl.report.plot import ticks
from panelpoint_xl.report.truss import Bar, truss


def marks(drawing, kind):
    return [mark for mark in drawing.fitted()[0] if isinstance(mark, kind)]


def test_a_drawing_keeps_its_proportions_and_makes_room_for_its_labels():
    drawing = Drawing("", 200)
    drawing.rectangle((100, 7), (140, 17))
    drawing.text((140, 12), "a label of some length, on the right", "right")
    corners, (width, height) = marks(drawing, Path)[0].points, drawing.as_data()["size"]
    assert math.dist(*corners[:2]) == pytest.approx(4 * math.dist(*corners[1:3]))
    assert width == pytest.approx(WIDTH, abs=1) and height <= 200
    assert math.dist(*corners[:2]) < WIDTH - 100


def test_a_drawing_of_one_point_has_a_size():
    drawing = Drawing("")
    drawing.dot((3, 3), radius=2)
    assert drawing.as_data()["size"] == (4, 4)


@pytest.mark.parametrize("values", [[0, 4.71], [-200, 1500], [3, 3], [0], [-2e-6, -1e-6], []])
def test_ticks_take_in_the_values(values):
    found = ticks(values)
    assert 2 <= len(found) <= 11 and all(found[0] <= value <= found[-1] for value in values)


def test_a_truss_is_colored_by_sign_and_round_off_is_no_force():
    nodes = {"A": (0, 0), "B": (8, 0), "C": (4, 3)}
    drawing = truss("", nodes, [Bar("A", "B", 8), Bar("A", "C", -10), Bar("B", "C", -1e-13)])
    assert [path.color for path in marks(drawing, Path)] == [BLUE, RED, GRAY]
    assert [meaning for _, meaning, _ in drawing.legend] == ["tension", "compression", "no force"]


def test_the_joint_shows_which_member_rates_below_one():
    drawing = gusset.joint(rate(replace(FHWA_JOINT, gussets=((Plate(0.75, 36, 58),),)), "LRFR", FHWA_HL93))
    connections = [path for path in marks(drawing, Path) if path.color in (RED, GREEN)]
    assert [path.color for path in connections] == [GREEN] * 4 + [RED]
    assert min(x for x, _ in connections[4].points) > max(x for x, _ in connections[0].points)  # at 0° and 180°


def test_a_block_is_sketched_to_its_lengths():
    """Member 5's block has one shear plane, 44.625 in long, and 29.5 in of tension plane."""
    drawing = gusset.sketch(rate(FHWA_JOINT, "LRFR", FHWA_HL93).governing)
    shear, tension = (path for path in marks(drawing, Path) if path.width > 2)
    assert math.dist(*shear.points) / math.dist(*tension.points) == pytest.approx(44.625 / 29.5)
    assert "shear: 44.625 in, 9.5 holes" in [label.text for label in marks(drawing, Label)]
