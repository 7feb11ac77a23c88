"""The joint of the VDOT workbook, and the connection of one of its members."""

import math

from panelpoint.gusset.geometry import BEARING_HOLE_ALLOWANCE
from panelpoint.gusset.worksheet.checks import TENSION, TRUSS, Check
from panelpoint.gusset.worksheet.model import AA, BB, CC, CHORDS, ROLES, Member
from panelpoint.gusset.worksheet.rating import WorksheetRating
from panelpoint_xl.report.canvas import BLACK, GRAY, NAVY, PLATE, RED, STEEL, Drawing, Point, Side, moved
from panelpoint_xl.report.truss import RATING, color_of

_SIDES: dict[int, Side] = {1: "below", 2: "below", 3: "below", 4: "left", 5: "right"}
_SKETCH_HEIGHT = 100
_GAGE = 3.0  # in, drawn where the inputs give none


def joint(rating: WorksheetRating, marked: str = "") -> Drawing:
    """With a `marked` section it is a small sketch of that."""
    sheet = rating.sheet
    caption = (
        "The joint, with the chord at the top. Forces are in kip, compression positive, before distribution and "
        "impact; RF is the least inventory factor. The plate's size and the slopes are to scale; the places of the "
        "work point and the sections are schematic."
    )
    drawing = Drawing(
        f"Section {marked}; its place is schematic." if marked else caption, _SKETCH_HEIGHT if marked else 190
    )
    half, depth = 6 * sheet.plate_width, 12 * sheet.plate_depth
    top, bottom, reach = 0.2 * depth, -0.8 * depth, 1.25 * math.hypot(half, 0.8 * depth)
    drawing.rectangle((-half, bottom), (half, top), PLATE, NAVY)
    for number, member in sheet.members.items():
        (right, down), least = sheet.direction(number), rating.least(f"member {number}")
        end = moved((0, 0), (right, -down), reach)
        drawing.line([(0, 0), end], GRAY if least is None or marked else color_of(least, RATING, drawing), 4)
        forces = f"\nDL {member.dl:z.5g}, LL {member.ll:z.5g}" + ("" if least is None else f"\nRF {least:.2f}")
        drawing.text(end, f"{number}: {ROLES[number]}" + forces * (not marked), _SIDES[number])
    x = 0.2 * half
    cuts: dict[str, tuple[Point, Point, Side]] = {
        AA: ((-half, -top), (1.1 * half, -top), "right"),
        BB: ((x, bottom), (x, 1.4 * top), "above"),
        CC: ((-x, bottom), (-x, 1.4 * top), "above"),
    }
    for name, (start, end, side) in cuts.items():
        if (least := rating.least(f"section {name}")) is not None and marked in ("", name):
            drawing.line([start, end], RED if marked else BLACK, 1.6 if marked else 0.8, dashed=True)
            drawing.text(end, f"{name}\nRF {least:.2f}", side)
    drawing.dot((0, 0))
    return drawing


def connection(number: int, member: Member, check: Check) -> Drawing:
    """The member runs in from the right, and the plate's edge is at x = 0."""
    drawing = Drawing(f"Member {number}, with {member.nf:g} fasteners in each plate. The pattern is schematic.", 85)
    hole, lines, rows = member.diameter + BEARING_HOLE_ALLOWANCE, int(member.holes_t), int(member.holes_v1)
    gage = member.lt / (lines - 1) if member.lt and member.lv2 and lines > 1 else _GAGE
    half, first = gage * (lines - 1) / 2, -member.lce - hole / 2
    last, side = first - (rows - 1) * (member.lc + hole), half + 2 * hole
    end, wide = last - member.lcem - hole / 2, max(member.lws / 2, side) + 2
    drawing.rectangle((end - (member.lub if check.key == "buckling" else 0) - 4, -wide), (0, wide), PLATE, NAVY)
    drawing.rectangle((end, -side), (5, side), STEEL, GRAY)
    for row in range(rows):
        for line in range(lines):
            drawing.circle((first - row * (member.lc + hole), half - line * gage), hole / 2)
    ends = [(6.0, 0.0), (12.0, 0.0)]
    tail, tip = ends if check.sense == TENSION else ends[::-1]
    drawing.arrow(tail, tip)
    drawing.text(ends[1], check.sense, "right")
    if check.key.endswith("block"):
        own = check.part == TRUSS
        start, turn = (end, first) if own else (0, last)
        second = member.lvm2 if own else 0 if number in CHORDS else member.lv2
        edge = -side if own else -wide
        path = [(start, half), (turn, half), *([(turn, -half), (start, -half)] if second else [(turn, edge)])]
        drawing.line(path, RED, 1.6)
        shear, tension = (member.lvm1 + second, member.ltm) if own else (member.lv1 + second, member.lt)
        drawing.key(
            RED, f"Block in the {'member' if own else 'plate'}: {shear:g} in of shear, {tension:g} in of tension"
        )
    elif check.key in ("yield", "buckling"):
        top, bottom = (last, member.lws / 2), (last, -member.lws / 2)
        drawing.line([top, bottom], RED, 1.6)
        for corner, y in ((top, half), (bottom, -half)):
            drawing.line([(first, y), corner], GRAY, dashed=True)
        drawing.key(RED, f"Whitmore section, {member.lws:g} in")
        if check.key == "buckling" and member.lub:
            drawing.dimension((last - member.lub, 0), (last, 0), f"{member.lub:g} in", 4)
    elif check.key == "fracture":
        drawing.line([(first, -side), (first, side)], RED, 1.6)
        drawing.key(RED, f"Net section of the member, {member.anet:g} in²")
    else:
        drawing.dimension((last, wide), (first, wide), f"{rows - 1} spaces at {member.lc + hole:.3f} in", 6)
    return drawing
