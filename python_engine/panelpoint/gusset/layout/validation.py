"""What cannot be built is an error. What is only tight is a warning."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise, product

import numpy as np
import shapely
from shapely import LineString, Polygon

from panelpoint.errors import InputError
from panelpoint.findings import Finding
from panelpoint.gusset import geometry
from panelpoint.gusset.layout.model import Diameters, Hole, Layout, Point, written
from panelpoint.gusset.layout.plate import SAME, corners
from panelpoint.gusset.layout.rules import TIGHT
from panelpoint.quantity import quantity_of

_ROUNDING = 0.005  # in; of a drawing's dimensions and angles, which should not raise a warning
_PAST_EDGE = 0.5  # in; a reading's place is taped in the field


def validate(layout: Layout) -> None:
    plate, holes = _simple(layout.outline, "the outline"), layout.holes
    radii = np.array([geometry.hole_width(hole.diameter, geometry.BEARING_HOLE_ALLOWANCE) / 2 for hole in holes])
    for hole, radius, edge in zip(holes, radii, _edge_distances(plate, holes), strict=True):
        if edge <= radius:
            raise InputError(f"{hole} {'is off the plate' if edge <= -radius else 'breaks through the edge'}")
    gaps = _spacings(holes) - radii - radii[:, None]
    if gaps.min() <= 0:
        first, second = np.argwhere(gaps <= 0)[0]
        raise InputError(f"two holes overlap: {holes[first]}, and {holes[second]}")
    for member in layout.members:
        along, across = zip(*(member.axis.local(hole.at) for hole in member.holes), strict=True)
        if max(along) <= 0 or not min(across) - member.diameter * 6 <= 0 <= max(across) + member.diameter * 6:
            raise InputError(f"member {member.name}: its holes do not lie along its angle, {member.angle:g}°")
    for number, patch in enumerate(layout.patches, 1):
        if _simple(patch.outline, f"patch {number}").intersection(plate).area < SAME:
            raise InputError(f"patch {number} lies wholly off the plate")
    for number, reading in enumerate(layout.readings, 1):
        if plate.distance(shapely.Point(reading.at)) > _PAST_EDGE:
            raise InputError(f"reading {number}, at {written(reading.at)}, is off the plate")


def _simple(points: Sequence[Point], name: str) -> Polygon:
    numbered = [(n, point) for n, point in enumerate(points, 1) if point != points[n % len(points)]]
    if len(numbered) < 3:
        raise InputError(f"{name} needs at least three different corners")
    sides = [(f"corner {m} to {n}", LineString([a, b])) for (m, a), (n, b) in pairwise([*numbered, numbered[0]])]
    for (i, (first, one)), (j, (second, other)) in combinations(enumerate(sides), 2):
        met = one.intersection(other)
        if met.length > 0 if j - i in (1, len(sides) - 1) else not met.is_empty:
            raise InputError(
                f"{name} crosses itself at {written(corners(met)[0])}: the side from {first} meets that from {second}"
            )
    return Polygon(points)


def _edge_distances(plate: Polygon, holes: Sequence[Hole]) -> np.ndarray:
    """From each center to the nearest edge; negative off the plate."""
    centers = shapely.points([hole.at for hole in holes])
    distances: np.ndarray = shapely.distance(plate.exterior, centers) * np.where(plate.contains(centers), 1, -1)
    return distances


def _spacings(holes: Sequence[Hole]) -> np.ndarray:
    x, y = np.array([hole.at for hole in holes]).T
    distances: np.ndarray = np.hypot(x - x[:, None], y - y[:, None])
    np.fill_diagonal(distances, np.inf)
    return distances


def tight_places(layout: Layout, least_spacing: float, least_edge: float) -> Iterator[str]:
    return map(str, tight_findings(layout, least_spacing, least_edge))


def tight_findings(layout: Layout, least_spacing: float, least_edge: float) -> Iterator[Finding]:
    """Each member's tightest spacing and least edge distance, where under so many diameters."""
    holes = layout.holes
    measures = [
        (what, distances, quantity_of(Diameters).check(least, f"least {what}"))
        for what, distances, least in (
            ("spacing", _spacings(holes).min(axis=1), least_spacing),
            ("edge distance", _edge_distances(Polygon(layout.outline), holes), least_edge),
        )
    ]
    for member, (what, distances, least) in product(layout.members, measures):
        distance, n = min((round(distances[n], 3), n) for n, hole in enumerate(holes) if hole.member == member.name)
        if distance < least * member.diameter - _ROUNDING:
            yield TIGHT.found((member.location, what), what=what, hole=str(holes[n]), distance=distance, least=least)
