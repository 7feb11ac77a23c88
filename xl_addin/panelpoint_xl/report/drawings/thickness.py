"""The thickness that is rated between a gusset's ultrasonic readings, as shades on a drawing."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import shapely

from panelpoint.gusset.layout.model import Layout, Point
from panelpoint.gusset.layout.plate import corners
from panelpoint.gusset.layout.survey import prepared

# Each shade, with the greatest share of the thickness that it stands for as lost.
_SHADES = ((0.1, "FFF3C4"), (0.2, "FDE09A"), (0.35, "FBC176"), (0.5, "F09E5B"), (1.0, "C98052"))


class Shade(NamedTuple):
    color: str
    meaning: str
    areas: list[list[Point]]


@lru_cache(maxsize=8)
def shades(layout: Layout, gusset: int) -> list[Shade]:
    """The areas of one gusset that have lost section, by its readings or its patches, from the least loss up."""
    steel, _ = prepared(layout)
    zones, sound = steel.patched(steel.shape, gusset), steel.sound[gusset]
    found, least = [], 0.0
    for most, color in _SHADES:
        if own := [(area, left) for area, left in zones if least < round(1 - left / sound, 9) <= most]:
            pieces = shapely.get_parts(shapely.union_all([area for area, _ in own]))
            areas = [corners(part.exterior)[:-1] for piece in pieces for part in _without_holes(piece)]
            low, high = (f"{limit(left for _, left in own):.3f}" for limit in (min, max))
            found.append(Shade(color, f"{low} in" if low == high else f"{low} to {high} in", areas))
        least = most
    return found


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
