"""The thickness map of each gusset that has ultrasonic readings, under the plane that governs."""

from collections.abc import Iterator

import shapely

from panelpoint.gusset.layout.assessment import DrawnRating
from panelpoint.gusset.layout.model import CARRIED
from panelpoint.gusset.layout.plate import corners
from panelpoint.gusset.layout.survey import prepared
from panelpoint_xl.functions.drawn import SIDES
from panelpoint_xl.report.canvas import BLACK, BLUE, GREY, NAVY, PLATE, WHITE, Drawing

# Each shade, with the greatest share of the thickness that it stands for as lost.
_SHADES = ((0.1, "FFF3C4"), (0.2, "FDD876"), (0.35, "F9A648"), (0.5, "E8642C"), (1.0, "A8261C"))
_MOST_LABELS = 60  # with more readings, only the thinnest is labeled


def maps(drawn: DrawnRating) -> Iterator[Drawing]:
    """Gussets with the same map share one."""
    layout = drawn.survey.layout
    steel, _ = prepared(layout)
    read = [n for n in range(len(layout.gussets)) if layout.readings_on(n)]
    alike = len(read) > 1 and all((steel.sound[n], steel.zones[n]) == (steel.sound[0], steel.zones[0]) for n in read)
    for n in read[:1] if alike else read:
        yield _map(drawn, n, SIDES[0].lower() if alike else SIDES[n + 1])


def _map(drawn: DrawnRating, gusset: int, name: str) -> Drawing:
    layout, governing = drawn.survey.layout, drawn.rating.governing
    (steel, _), readings = prepared(layout), layout.readings_on(gusset)
    caption = (
        f"Thickness of {name}, as rated. Between readings it is the least of those around; that holds for "
        f"{CARRIED:g} in past the outermost."
    )
    drawing, sound = Drawing(caption, 300), steel.sound[gusset]
    drawing.polygon(layout.outline, PLATE, "")
    drawing.key(PLATE, f"{sound:.3f} in, as built", "area")
    zones = steel.patched(steel.shape, gusset)
    least = 0.0
    for most, shade in _SHADES:
        if own := [(area, left) for area, left in zones if least < round(1 - left / sound, 9) <= most]:
            whole = shapely.union_all([area for area, _ in own])
            for piece in shapely.get_parts(whole):
                for part in _without_holes(piece):
                    drawing.polygon(corners(part.exterior)[:-1], shade, shade, 0.1)
            low, high = (f"{limit(left for _, left in own):.3f}" for limit in (min, max))
            drawing.key(shade, f"{low} in" if low == high else f"{low} to {high} in", "area")
        least = most
    drawing.polygon(layout.outline, "", NAVY)
    for hole in layout.holes:
        drawing.circle(hole.at, hole.diameter / 2, WHITE, GREY)
    for segment in (segment for cut in drawn.planes(governing) for segment in cut.segments):
        drawing.line(segment, BLUE, 2.2)
        drawing.key(BLUE, f"governs: {governing}")
    for reading in readings:
        drawing.dot(reading.at, BLACK, 0.9)
    for reading in readings if len(readings) <= _MOST_LABELS else [min(readings, key=lambda own: own.thickness)]:
        drawing.text(reading.at, f"{reading.thickness:.3g}".lstrip("0") or "0", "above", size=5.5)
    drawing.key(BLACK, f"{len(readings)} reading{'s' * (len(readings) > 1)}", "dot")
    return drawing


def _without_holes(area: shapely.Polygon) -> Iterator[shapely.Polygon]:
    """The same area, cut through each of its holes, which a drawn polygon cannot have."""
    if not area.interiors:
        yield area
        return
    (left, bottom, right, top), x = area.bounds, shapely.Polygon(area.interiors[0]).representative_point().x
    for half in (shapely.box(left, bottom, x, top), shapely.box(x, bottom, right, top)):
        for piece in shapely.get_parts(area.intersection(half)):
            if piece.area:
                yield from _without_holes(piece)
