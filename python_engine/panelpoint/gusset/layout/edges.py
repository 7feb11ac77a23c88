"""The free edges: the stretches of the outline that no fastener holds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely
from shapely import LineString
from shapely.ops import substring

from panelpoint.gusset.layout.group import Group
from panelpoint.gusset.layout.model import Point
from panelpoint.gusset.layout.plate import SAME, Steel, corners, tidied

HOLDS_EDGE = 4  # diameters; a fastener this near holds the edge beside it. Ours, not a code's
SHORTEST = 8  # diameters; less than this is only the space between two fasteners


@dataclass(frozen=True)
class FreeEdge:
    """Measured along the outline, round any corner, from where one member holds it to where the next does."""

    members: tuple[str, str]
    length: float
    points: tuple[Point, ...]


def free_edges(steel: Steel, groups: Sequence[Group]) -> list[FreeEdge]:
    """The longest first."""
    ring = corners(steel.shape.exterior)
    twice, round_trip = LineString([*ring, *ring[1:]]), steel.shape.length
    held = sorted(
        (steel.shape.exterior.project(point), group.name) for group in groups for point in _held_points(steel, group)
    )
    gaps = sorted(pairwise([*held, (held[0][0] + round_trip, held[0][1])]), key=lambda g: tidied(g[0][0] - g[1][0]))
    shortest = SHORTEST * max(group.diameter for group in groups)
    return [
        FreeEdge((first, second), tidied(end - start), tuple(corners(substring(twice, start, end))))
        for n, ((start, first), (end, second)) in enumerate(gaps)
        if n == 0 or end - start > shortest + SAME
    ]


def _held_points(steel: Steel, group: Group) -> Iterator[shapely.Point]:
    """Where each fastener line leaves the plate, and beside each fastener that is near an edge."""
    for line in group.lines:
        yield shapely.Point(steel.to_edge(group.axis.point(*line[-1]), group.outward)[1])
    centers = shapely.points([hole.at for hole in group.holes])
    for side in map(LineString, pairwise(corners(steel.shape.exterior))):
        for along in side.project(centers[side.distance(centers) <= HOLDS_EDGE * group.diameter + SAME]):
            if SAME < along < side.length - SAME:
                yield side.interpolate(along)
