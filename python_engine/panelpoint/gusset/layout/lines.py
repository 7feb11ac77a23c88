"""Many straight lines on a plate at once, for the searches: what each one meets, as arrays."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.geometry.base import BaseGeometry

SAME = 1e-6  # in, or degrees; less than this is rounding

# What is measured on a stretch of line: its length, the width of its holes, and the area that each gusset has lost.
LENGTH, HOLES, LOST = 0, 1, slice(2, None)


class Sides(NamedTuple):
    """The sides of some areas, each with its area on its left. `owner` is the number of that area."""

    starts: np.ndarray
    ends: np.ndarray
    owner: np.ndarray

    @classmethod
    def of(cls, areas: Sequence[BaseGeometry]) -> "Sides":
        parts, area = shapely.get_parts(np.array(areas, dtype=object), return_index=True)
        rings, part = shapely.get_rings(parts, return_index=True)
        outer = np.diff(part, prepend=-1) > 0
        rings = np.where(shapely.is_ccw(rings) == outer, rings, shapely.reverse(rings))
        points, ring = shapely.get_coordinates(rings, return_index=True)
        joined = np.flatnonzero(ring[1:] == ring[:-1])
        return cls(points[joined], points[joined + 1], area[part[ring[joined]]])


class Features(NamedTuple):
    """All that a line can meet. `losses` has a row for each area of `zones`: the thickness lost in each gusset."""

    outline: Sides
    centers: np.ndarray
    widths: np.ndarray
    zones: Sides
    losses: np.ndarray


class Crossings(NamedTuple):
    """Where lines cross sides, in the order of the lines. `enters` is 1 on the way into an area and -1 out of it."""

    line: np.ndarray
    side: np.ndarray
    at: np.ndarray
    enters: np.ndarray


class Lines:
    """Each line has an origin and a unit direction, and a place on it is its distance from that origin.

    An array of places has the lines on its last axis.
    """

    def __init__(self, features: Features, origins: ArrayLike, directions: ArrayLike) -> None:
        self.features = features
        self.origins, self.directions = (
            np.asarray(given, dtype=float).reshape(-1, 2) for given in np.broadcast_arrays(origins, directions)
        )
        self.normals = self.directions[:, ::-1] * (-1, 1)

    def __len__(self) -> int:
        return len(self.origins)

    def only(self, chosen: np.ndarray) -> "Lines":
        return Lines(self.features, self.origins[chosen], self.directions[chosen])

    def point(self, line: int, place: float) -> tuple[float, float]:
        x, y = (self.origins[line] + place * self.directions[line]).tolist()
        return x, y

    def left_of(self, points: np.ndarray) -> np.ndarray:
        """How far each point lies to the left of each line."""
        offsets: np.ndarray = self.normals @ points.T - (self.normals * self.origins).sum(axis=1, keepdims=True)
        return offsets

    def _place(self, line: np.ndarray, points: np.ndarray) -> np.ndarray:
        places: np.ndarray = ((points - self.origins[line]) * self.directions[line]).sum(axis=1)
        return places

    def crossings(self, sides: Sides) -> Crossings:
        before, after = self.left_of(sides.starts), self.left_of(sides.ends)
        line, side = np.nonzero((before > 0) != (after > 0))
        before, after = before[line, side], after[line, side]
        met = sides.starts[side] + (before / (before - after))[:, None] * (sides.ends[side] - sides.starts[side])
        return Crossings(line, side, self._place(line, met), np.where(before > 0, 1, -1))

    def to_edge(self, places: ArrayLike) -> np.ndarray:
        """The place of the next edge. It is not a number where the start is off the plate."""
        line, side, at, enters = self.crossings(self.features.outline)
        edges = np.full((2, len(self), len(self.features.outline.owner)), np.inf)
        edges[(enters > 0).astype(int), line, side] = at
        start = np.asarray(places)[..., None]
        leaves, returns = (np.where(own > start, own, np.inf).min(axis=-1) for own in edges)
        return np.where(leaves < returns, leaves, np.nan)

    def spans(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each stretch of plate that a line crosses from edge to edge: the line's number, and the two places."""
        line, _, at, _ = self.crossings(self.features.outline)
        order = np.lexsort((at, line))
        return line[order][::2], at[order][::2], at[order][1::2]

    def between(self, starts: ArrayLike, ends: ArrayLike) -> np.ndarray:
        """What is measured between two places on the plate, on a new last axis. A hole that is cut counts in full."""
        starts, ends, _ = np.broadcast_arrays(np.nan_to_num(starts), np.nan_to_num(ends), np.empty(len(self)))
        radii = self.features.widths / 2
        line, hole = np.nonzero(np.abs(self.left_of(self.features.centers)) < radii - SAME)
        at, radius = self._place(line, self.features.centers[hole]), radii[hole]
        low, high = starts[..., line], ends[..., line]
        holes = self._summed(line, np.clip(at + radius, low, high) - np.clip(at - radius, low, high))
        return np.stack([ends - starts, holes, *self.lost(starts, ends)], axis=-1)

    def lost(self, starts: np.ndarray, ends: np.ndarray) -> list[np.ndarray]:
        """The area that each gusset has lost between two places."""
        zones, losses = self.features.zones, self.features.losses
        if not len(losses):
            return [np.zeros(starts.shape)] * losses.shape[1]
        line, side, at, enters = self.crossings(zones)
        beyond = enters * (ends[..., line] - np.clip(at, starts[..., line], ends[..., line]))
        return [self._summed(line, beyond * loss[zones.owner[side]]) for loss in losses.T]

    def _summed(self, line: np.ndarray, values: np.ndarray) -> np.ndarray:
        """The total for each line, of values that are in the order of their lines."""
        totals = np.zeros((*values.shape[:-1], len(self)))
        if len(line):
            firsts = np.flatnonzero(np.concatenate([[True], line[1:] != line[:-1]]))
            totals[..., line[firsts]] = np.add.reduceat(values, firsts, axis=-1)
        return totals
