"""The map of a gusset's remaining thickness, from its patches and its ultrasonic readings.

Between readings, the plate is no thicker than the thinnest of those around it. Past the outermost, that holds for
`CARRIED` inches, and the plate is then as built, less any patch. Where two areas overlap, the thinner counts.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from panelpoint.gusset.layout.model import CARRIED, Layout, Point, Reading

_FLAT = np.cos(np.radians(150))  # three readings with this angle or more between them lie in a row
_ON_CIRCLE = 1 + 1e-6


class Zone(NamedTuple):
    """An area of plate with one thickness."""

    area: BaseGeometry
    thickness: float


def zones(layout: Layout, gusset: int) -> list[Zone]:
    """The areas of one gusset that have lost section, the thinnest first. They do not overlap."""
    plate = layout.gussets[gusset][0]
    sound = plate.thickness
    given = [Zone(Polygon(own.outline), own.left_of(plate)) for own in layout.patches if own.gusset in (None, gusset)]
    given += _joined(_read(layout.readings_on(gusset)))
    given = [zone for zone in given if zone.thickness < sound]
    if len(given) < 2:
        return given
    areas, thicknesses = np.array([zone.area for zone in given]), np.array([zone.thickness for zone in given])
    faces = shapely.get_parts(shapely.polygonize([shapely.union_all(shapely.boundary(areas))]))
    face, area = shapely.STRtree(areas).query(shapely.point_on_surface(faces), "intersects")
    left = np.full(len(faces), sound)
    np.minimum.at(left, face, thicknesses[area])
    return [Zone(faces[n], float(left[n])) for n in np.argsort(left, kind="stable") if left[n] < sound]


def outermost(readings: Sequence[Reading]) -> list[Reading]:
    """Those that other readings do not surround."""
    points = np.array([reading.at for reading in readings]).reshape(-1, 2)
    inside = _within(shapely.union_all(shapely.polygons(_triangles(points)[0])), points)
    return [reading for reading, surrounded in zip(readings, inside, strict=True) if not surrounded]


def _joined(parts: Iterable[Zone]) -> list[Zone]:
    alike = defaultdict(list)
    for area, thickness in parts:
        alike[thickness].append(area)
    return [Zone(area, t) for t, areas in alike.items() if not (area := shapely.union_all(areas)).is_empty]


def _read(readings: Sequence[Reading]) -> Iterator[Zone]:
    least: dict[Point, float] = {}
    for reading in readings:
        least[reading.at] = min(reading.left, least.get(reading.at, reading.left))
    if not least:
        return
    points, left = np.array([*least]), np.array([*least.values()])
    triangles, slivers = _triangles(points)
    cells = [*map(Polygon, triangles)]
    # Every reading on a triangle's circle is a corner of its cell, so a grid's square takes the least of its four.
    centers, radii = _circles(triangles)
    around = np.linalg.norm(points - centers[:, None], axis=2) <= radii[:, None] * _ON_CIRCLE
    yield from map(Zone, cells, np.where(around, left, np.inf).min(axis=1).tolist())
    for corners in slivers.tolist():
        yield Zone(Polygon(corners), min(least[x, y] for x, y in corners))

    covered = shapely.union_all(cells)
    for n in np.flatnonzero(~_within(covered, points)):
        disc = shapely.Point(points[n]).buffer(CARRIED, quad_segs=3)
        yield Zone(disc.difference(covered), float(left[n]))
    for a, b in _neighbors(points, covered):
        strip = shapely.LineString(points[[a, b]]).buffer(CARRIED, cap_style="flat")
        yield Zone(strip.difference(covered), float(min(left[a], left[b])))


def _within(area: BaseGeometry, points: np.ndarray) -> np.ndarray:
    inside: np.ndarray = shapely.contains_xy(area.buffer(-1e-6), *points.T)
    return inside


def _triangles(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The Delaunay triangles, by their corners: the cells, and the slivers along a row that is not quite straight."""
    parts = shapely.get_parts(shapely.delaunay_triangles(shapely.multipoints(points)))
    found = shapely.get_coordinates(parts).reshape(-1, 4, 2)[:, :3]
    a, b, c = np.sort(np.linalg.norm(found - np.roll(found, 1, axis=1), axis=2), axis=1).T
    heights = 2 * shapely.area(parts) / c
    sliver = ((a**2 + b**2 - c**2) / (2 * a * b) < _FLAT) & (heights < CARRIED)
    return found[~sliver], found[sliver & (heights > 1e-3)]


def _circles(triangles: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The center and the radius of the circle through each triangle's corners."""
    sides = triangles[:, 1:] - triangles[:, :1]
    from_first = np.linalg.solve(2 * sides, (sides**2).sum(axis=2, keepdims=True))[..., 0]
    return triangles[:, 0] + from_first, np.linalg.norm(from_first, axis=1)


def _neighbors(points: np.ndarray, covered: BaseGeometry) -> Iterator[tuple[int, int]]:
    """The pairs, on the rim of the triangles or outside them, that have no reading between them."""
    outer = np.flatnonzero(~_within(covered, points))
    firsts, seconds = (outer[side] for side in np.triu_indices(len(outer), 1))
    on_rim = ~_within(covered, (points[firsts] + points[seconds]) / 2)
    for a, b in zip(firsts[on_rim].tolist(), seconds[on_rim].tolist(), strict=True):
        to_a, to_b = points[a] - points[outer], points[b] - points[outer]
        spans = np.linalg.norm(to_a, axis=1) * np.linalg.norm(to_b, axis=1)
        if not ((to_a * to_b).sum(axis=1) < -1e-6 * spans).any():  # none sees the pair at over a right angle
            yield a, b
