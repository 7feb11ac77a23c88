"""The plate as a shape: what a line meets on it, and how much steel is left there."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise
from typing import cast

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from panelpoint.gusset import geometry
from panelpoint.gusset.layout.lines import HOLES, LENGTH, LOST, Features, Lines, Sides
from panelpoint.gusset.layout.lines import SAME as SAME
from panelpoint.gusset.layout.model import Hole, Layout, Point
from panelpoint.gusset.layout.thickness import zones

Segment = tuple[Point, Point]

FAR = 2000.0  # in; past any plate
TOUCH = 1e-9  # in; a shape is grown by this, so that a line along its side meets it however the joint is turned
STEP = 0.5  # in; between the lines that a search tries on a corroded plate
MOST_TURNS = 60  # in one band; with more, as among readings, those within a step of each other are thinned out


@dataclass(frozen=True)
class Cut:
    """A failure plane, or several that act together.

    `holes` is the number to deduct, after the `stagger` allowance in inches. `thickness` is the mean that remains
    of each gusset's original plate.
    """

    segments: tuple[Segment, ...]
    length: float
    holes: float
    thickness: tuple[float, ...]
    stagger: float = 0


def tidied(value: float) -> float:
    """Without the last digits that turning the axes leaves, so that 9.5 holes are 9.5."""
    return round(value, 7) + 0.0


def moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + distance * direction[0], point[1] + distance * direction[1]


def grown(hull: BaseGeometry) -> BaseGeometry:
    """A convex shape, a hair larger. That of one fastener line is a sliver, which `buffer` cannot be trusted with."""
    around = shapely.get_coordinates(hull)[:, None] + TOUCH * np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])
    return convex(around.reshape(-1, 2))


def convex(points: ArrayLike) -> BaseGeometry:
    return cast(BaseGeometry, shapely.convex_hull(shapely.multipoints(np.asarray(points))))


def offsets_to_try(turns: ArrayLike, band: float, step: float | None = None) -> np.ndarray:
    """From 0 to `band`: both ends, any regular steps, and both sides of each turn, where an area can jump."""
    inside = np.unique(np.asarray(turns, dtype=float).round(9))
    inside = inside[(inside > -SAME) & (inside < band + SAME)]
    if len(inside) > MOST_TURNS:
        new_step = np.diff(inside // STEP, prepend=-2) > 0
        inside = inside[new_step | np.roll(new_step, -1)]
    tried = np.concatenate([[0, band], inside - SAME, inside + SAME, np.arange(0, band, step) if step else []])
    return np.unique(np.round(tried[(tried >= 0) & (tried <= band)], 9))


def reach(start: Point, direction: Point, shape: BaseGeometry) -> float:
    """The distance along a ray to a shape, which is infinite where it misses."""
    met = shape.intersection(LineString([start, moved(start, direction, FAR)]))
    return min((math.dist(start, point) for point in corners(met)), default=math.inf)


def _crossings(start: Point, direction: Point, sides: Iterable[Segment]) -> Iterator[float]:
    """How far along a line it meets each side. One line takes shapely several times as long."""
    (x, y), (cos, sin) = start, direction
    for (x_1, y_1), (x_2, y_2) in sides:
        before, after = (y_1 - y) * cos - (x_1 - x) * sin, (y_2 - y) * cos - (x_2 - x) * sin
        if before != after and (before <= 0 <= after or after <= 0 <= before):
            part = before / (before - after)
            yield (x_1 + part * (x_2 - x_1) - x) * cos + (y_1 + part * (y_2 - y_1) - y) * sin


def corners(shape: BaseGeometry) -> list[Point]:
    return [(x, y) for x, y in shapely.get_coordinates(shape).tolist()]


class Steel:
    """The outline, holes and corrosion of a layout that has been validated."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.holes, self.shape = layout, layout.holes, Polygon(layout.outline)
        self.sound = tuple(gusset[0].thickness for gusset in layout.gussets)
        self._centers = np.array([hole.at for hole in self.holes])
        self._sides = list(pairwise(corners(self.shape.exterior)))
        shapely.prepare(self.shape)
        self._widths = np.array([self.hole_width(hole.diameter) for hole in self.holes])
        self.zones = [zones(layout, number) for number in range(len(self.sound))]
        self._areas = [np.array([zone.area for zone in own], dtype=object) for own in self.zones]
        self.corroded = any(self.zones)
        gussets = np.eye(len(self.sound))
        losses = [(self.sound[n] - zone.thickness) * gussets[n] for n, own in enumerate(self.zones) for zone in own]
        self.features = Features(
            Sides.of([self.shape]),
            self._centers,
            self._widths,
            Sides.of(np.concatenate(self._areas).tolist()),
            np.reshape(losses, (-1, len(self.sound))),
        )
        # A member's many block shear paths share a few planes.
        self.clip, self._widths_on, self._loss = cache(self._clip), cache(self._crossed), cache(self._lost)

    def hole_width(self, diameter: float) -> float:
        return geometry.hole_width.plain(diameter, self.layout.net_allowance)

    def lines(self, origins: ArrayLike, directions: ArrayLike) -> Lines:
        return Lines(self.features, origins, directions)

    def holds(self, point: Point) -> bool:
        return bool(shapely.contains_xy(self.shape, *point))

    def to_edge(self, start: Point, direction: Point) -> Segment:
        """From a point on the plate to the first edge that way."""
        ahead = (at for at in _crossings(start, direction, self._sides) if at >= 0)
        return start, moved(start, direction, min(ahead, default=math.inf))

    def _clip(self, segment: Segment) -> tuple[Segment, ...]:
        """The parts of a segment that lie on the plate."""
        (start, end), length = segment, math.dist(*segment)
        if length <= SAME:
            return ()
        way = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        stops = [0, *sorted(at for at in _crossings(start, way, self._sides) if TOUCH < at < length - TOUCH), length]
        spans: list[list[float]] = []
        for near, far in pairwise(stops):
            if far - near > TOUCH and shapely.intersects_xy(self.shape, *moved(start, way, (near + far) / 2)):
                spans += [[spans.pop()[0] if spans and near - spans[-1][1] <= TOUCH else near, far]]
        return tuple(
            (moved(start, way, a), end if b == length else moved(start, way, b)) for a, b in spans if b - a > SAME
        )

    def _crossed(self, segment: Segment) -> dict[str, float]:
        """The width to deduct, by member: all of a hole that the line passes through, half of one that it ends in."""
        (x, y), length = segment[0], math.dist(*segment)
        cos, sin = (segment[1][0] - x) / length, (segment[1][1] - y) / length
        offsets = np.abs(self._centers @ (-sin, cos) - (y * cos - x * sin))
        widths: dict[str, float] = defaultdict(float)
        for hole in (self.holes[n] for n in np.flatnonzero(offsets < self._widths / 2 - SAME).tolist()):
            at, radius = (hole.at[0] - x) * cos + (hole.at[1] - y) * sin, self.hole_width(hole.diameter) / 2
            widths[hole.member] += max(min(at + radius, length) - max(at - radius, 0), 0)
        return widths

    def hole_widths(self, segments: Iterable[Segment], but: str | None = None) -> float:
        """The total width of the holes on some segments, leaving out those of the member `but`."""
        return sum(width for part in segments for member, width in self._widths_on(part).items() if member != but)

    def _lost(self, segment: Segment) -> list[float]:
        """The area that each gusset has lost. A line along the side of a zone takes whichever side has lost more."""
        if not self.corroded:
            return [0.0] * len(self.sound)
        start, length = np.array(segment[0]), math.dist(*segment)
        along = (segment[1] - start) / length
        beside = start + np.outer((-TOUCH, TOUCH), (-along[1], along[0]))
        return [max(sides.tolist()) for sides in self.lines(beside, along).lost(np.zeros(2), np.full(2, length))]

    def mean_thickness(self, segments: Sequence[Segment]) -> tuple[float, ...]:
        if not self.corroded:
            return self.sound
        length = sum(math.dist(*segment) for segment in segments)
        return self.thickness_left(length, [sum(self._loss(s)[n] for s in segments) for n in range(len(self.sound))])

    def thickness_left(self, length: float, losses: Iterable[float]) -> tuple[float, ...]:
        """The mean of each gusset, on a plane that has lost these areas."""
        return tuple(
            tidied(sound - loss / length) if loss > SAME else sound
            for sound, loss in zip(self.sound, losses, strict=True)
        )

    def patched(self, area: BaseGeometry, gusset: int) -> list[tuple[BaseGeometry, float]]:
        """The corroded pieces of plate within an area, each with its thickness, the thinnest first."""
        parts = shapely.intersection(self._areas[gusset], area.intersection(self.shape))
        pieces, zone = shapely.get_parts(parts, return_index=True)
        large = shapely.area(pieces) > SAME
        return [(piece, self.zones[gusset][n].thickness) for piece, n in zip(pieces[large], zone[large], strict=True)]

    def lost_area(self, segments: Iterable[Segment], gusset: int) -> float:
        return sum(self._loss(part)[gusset] for segment in segments for part in self.clip(segment))

    def least_thickness(self, holes: Sequence[Hole]) -> tuple[float, ...]:
        """The thinnest steel at the side of any of these holes."""
        centers, radius = shapely.multipoints([hole.at for hole in holes]), self.hole_width(holes[0].diameter) / 2
        touched = [np.flatnonzero(shapely.distance(areas, centers) < radius - SAME) for areas in self._areas]
        return tuple(
            min([sound, *(own[n].thickness for n in near)])
            for sound, own, near in zip(self.sound, self.zones, touched, strict=True)
        )

    def cut(self, segments: Iterable[Segment], diameter: float, along: Point | None = None, stagger: float = 0) -> Cut:
        """The plane on some segments, with its holes counted in those of fasteners of this `diameter`.

        The length of a plane that is not straight is measured `along` one direction.
        """
        parts = tuple(part for segment in segments if math.dist(*segment) > SAME for part in self.clip(segment))
        length = sum(
            abs((b[0] - a[0]) * along[0] + (b[1] - a[1]) * along[1]) if along else math.dist(a, b) for a, b in parts
        )
        holes = max(self.hole_widths(parts) - stagger, 0) / self.hole_width(diameter)
        return Cut(parts, tidied(length), tidied(holes), self.mean_thickness(parts), tidied(stagger))

    def measured(self, cut: Cut, diameter: float = 1) -> list[float]:
        """A plane, as `Lines.between` gives one."""
        lost = ((sound - left) * cut.length for sound, left in zip(self.sound, cut.thickness, strict=True))
        return [cut.length, cut.holes * self.hole_width(diameter), *lost]

    def strengths(self, measures: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
        """Fy Ag and Fu An of the weakest gusset with its layers, to which every method's shear yield and shear fracture
        are in proportion."""
        measures = np.asarray(measures)
        length, lost = measures[..., LENGTH, None], measures[..., LOST]
        whole_y, whole_u, F_y, F_u = self._steels
        net = 1 - measures[..., HOLES] / np.maximum(length[..., 0], SAME)
        return (whole_y * length - F_y * lost).min(axis=-1), net * (whole_u * length - F_u * lost).min(axis=-1)

    @cached_property
    def _steels(self) -> np.ndarray:
        """Of each gusset: Fy t and Fu t with its layers, and Fy and Fu of its original plate."""
        sound = [np.sum([(p.F_y * p.thickness, p.F_u * p.thickness) for p in own], 0) for own in self.layout.gussets]
        return np.column_stack([sound, [(plate.F_y, plate.F_u) for plate, *_ in self.layout.gussets]]).T

    def yield_force(self, cut: Cut) -> float:
        return float(self.strengths(self.measured(cut))[0])

    def fracture_force(self, cut: Cut, diameter: float) -> float:
        return float(self.strengths(self.measured(cut, diameter))[1])

    def turning_points(self) -> list[Point]:
        """Corners of the plate and the patches, and crossings of their sides. Between them, areas vary linearly."""
        return [(x, y) for x, y in self.turns.tolist()]

    @cached_property
    def turns(self) -> np.ndarray:
        patches = [Polygon(patch.outline) for patch in self.layout.patches]
        read = np.concatenate(self._areas).tolist() if self.layout.readings else []
        sides = shapely.union_all(shapely.boundary([self.shape, *patches, *read]))
        points = np.unique(shapely.get_coordinates(sides), axis=0)
        return points[shapely.distance(self.shape, shapely.points(points)) < SAME]

    @property
    def step(self) -> float | None:
        """On a sound plate, the turns are enough."""
        return STEP if self.corroded else None
