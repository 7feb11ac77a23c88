"""The joint of the VDOT workbook: its plate and member slopes to scale, and its three sections."""

import math
from collections.abc import Iterator

from panelpoint_xl.headless import Recalculation
from panelpoint_xl.report.canvas import BLACK, GREY, NAVY, PLATE, Drawing, Point, Side, moved
from panelpoint_xl.report.drawings import number, optional_number
from panelpoint_xl.report.truss import RATING, colour_of
from panelpoint_xl.templates.kinds.vdot import KIND
from panelpoint_xl.templates.kinds.vdot.inputs import MEMBER, ROLES, SECTION

KINDS = (KIND,)

_SIDES: tuple[Side, ...] = ("below", "below", "below", "left", "right")


def drawings(result: Recalculation) -> Iterator[Drawing]:
    drawing = Drawing(
        "The joint, with the chord at the top. Forces are in kip, compression positive, before distribution and "
        "impact; RF is the least inventory factor. The plate's size and the slopes are to scale; the places of the "
        "work point and the sections are schematic.",
        280,
    )
    half, depth = 6 * number(result, "plate_width", "ft"), 12 * number(result, "plate_depth", "ft")
    top, bottom, reach = 0.2 * depth, -0.8 * depth, 1.25 * math.hypot(half, 0.8 * depth)
    drawing.rectangle((-half, bottom), (half, top), PLATE, NAVY)
    listed = result["place_inventory"]
    assert isinstance(listed, list)
    ratings = [row[0] if isinstance(row[0], float) else None for row in listed if row[0] is not None]
    for n, role, side, rating in zip(MEMBER.numbers, ROLES, _SIDES, ratings, strict=False):
        if result[f"member_{n}_used"]:
            end = moved((0, 0), _direction(result, n), reach)
            drawing.line([(0, 0), end], GREY if rating is None else colour_of(rating, RATING, drawing), 4)
            dead, live = (number(result, f"member_{n}_{key}", "kip") for key in ("dl", "ll"))
            rated = "" if rating is None else f"\nRF {rating:.2f}"
            drawing.text(end, f"{n}: {role}\nDL {dead:z.5g}, LL {live:z.5g}{rated}", side)
    x = 0.2 * half
    cuts: list[tuple[Point, Point, Side]] = [
        ((-half, -top), (1.1 * half, -top), "right"),
        ((x, bottom), (x, 1.4 * top), "above"),
        ((-x, bottom), (-x, 1.4 * top), "above"),
    ]
    for key, label, (start, end, side) in zip(SECTION.ids, SECTION.labels, cuts, strict=True):
        if (rating := optional_number(result, f"section_{key}_shear_inventory")) is not None:
            drawing.line([start, end], BLACK, 0.8, dashed=True)
            drawing.text(end, f"{label}\nRF {rating:.2f}", side)
    drawing.dot((0, 0))
    yield drawing


def _direction(result: Recalculation, n: int) -> Point:
    if result[f"member_{n}_is_chord"]:
        return (-1, 0) if _SIDES[n - 1] == "left" else (1, 0)
    x, y = (number(result, f"member_{n}_{key}", "ft") for key in "xy")
    length = math.hypot(x, y)
    return {1: -abs(x), 2: x, 3: abs(x)}[n] / length, -abs(y) / length
