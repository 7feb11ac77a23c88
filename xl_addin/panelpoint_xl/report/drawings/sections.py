"""The cross sections of a bridge's members and beams, to scale and as they are rated."""

from panelpoint.beam.geometry import Geometry
from panelpoint.beam.model import Slab
from panelpoint.member.geometry import Properties
from panelpoint_xl.report.canvas import FAINT, GRAY, HALF, NAVY, PLATE, Drawing, Point

_HEIGHT = 125
_AS_RATED = "as rated, after any loss"


def member(name: str, own: Properties) -> Drawing | None:
    """None for bars, and for a section whose properties are typed."""
    if not own.outline:
        return None
    drawing = Drawing(f"Section {name}, {_AS_RATED}. The dashed line is the plane of the truss.", _HEIGHT, width=HALF)
    boxes = [((r.x - r.dx / 2, r.y - r.dy / 2), (r.x + r.dx / 2, r.y + r.dy / 2)) for r in own.outline]
    (left, bottom), (right, top) = _steel(drawing, boxes)
    middle, past = sum(r.x * r.dx * r.dy for r in own.outline) / sum(r.dx * r.dy for r in own.outline), 0.08 * top
    drawing.line([(middle, bottom - past - 0.5), (middle, top + past + 0.5)], GRAY, 0.4, dashed=True)
    drawing.dimension((right, bottom), (left, bottom), f"{right - left:.4g} in", 16)
    return drawing


def beam(name: str, own: Geometry, slab: Slab | None) -> Drawing:
    drawing = Drawing(f"The {name}, {_AS_RATED}.", _HEIGHT, width=HALF)
    if slab:
        corner = (slab.width / 2, slab.haunch + slab.thickness)
        drawing.rectangle((-slab.width / 2, slab.haunch), corner, FAINT, GRAY, 0.4)
        drawing.dimension((-corner[0], corner[1]), corner, f"slab {slab.width:.4g} × {slab.thickness:g} in", 8)
    _, (right, _) = _steel(drawing, [((-r.width / 2, -r.bottom), (r.width / 2, -r.top)) for r in own.layers])
    drawing.text((right, -own.d / 2), f"web {own.D:.4g} × {own.t_w:.3f}", "right")
    drawing.text((right, -own.d), f"flange {own.b_f:.4g} × {own.t_t:.3f}", "right")
    return drawing


def _steel(drawing: Drawing, boxes: list[tuple[Point, Point]]) -> tuple[Point, Point]:
    """Draw the plates, and the depth over them all. Gives the corners around them."""
    for box in boxes:
        drawing.rectangle(*box, PLATE, NAVY, 0.5)
    x, y = zip(*(corner for box in boxes for corner in box), strict=True)
    drawing.dimension((min(x), min(y)), (min(x), max(y)), f"{max(y) - min(y):.4g} in")
    return (min(x), min(y)), (max(x), max(y))
