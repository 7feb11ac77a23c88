"""The worst place for the lanes, and for the truck in each, across a deck.

Lanes lie anywhere between the curbs without overlapping. A truck stands anywhere in its lane, clear of the edges,
and any lane load is centered on it. Wheels do most where one is on a stringer or a lane is against its neighbor or
a curb. All those places are tried, and so is a fine grid, on which a lane load's own worst is nearly met.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from panelpoint.bridge.distribution import Roadway, lane_count, presence_factors
from panelpoint.bridge.envelope import Array
from panelpoint.gusset.methods import Method

_GRID = 0.5  # ft
_SAME = 1e-7


class Placing(NamedTuple):
    """The trucks' centers, and the sums over them of the mean ordinate under the wheels and under the lane load."""

    presence: float
    centers: tuple[float, ...]
    wheels: float
    spread: float

    def effect(self, on_wheels: float = 1, spread: float = 0) -> float:
        return self.presence * (on_wheels * self.wheels + spread * self.spread)


class Crosswise:
    """The deck spans simply between the `stringers`, and runs on past the outer ones. Distances are from the truss."""

    def __init__(self, roadway: Roadway, method: Method, stringers: Sequence[float], loaded_width: float) -> None:
        self.lanes = int(roadway.lanes or lane_count(roadway.width, roadway.lane_width))
        self.stringers, self._presence = np.array(stringers), roadway.presence or presence_factors(method)
        near, far = roadway.curb, roadway.curb + roadway.width
        self._width = width = min(roadway.lane_width, roadway.width / self.lanes)
        half, clear = roadway.wheel_gauge / 2, min(roadway.wheel_clearance + roadway.wheel_gauge / 2, width / 2)
        on_stringer = np.concatenate([self.stringers - half, self.stringers + half])
        held = np.concatenate([[near, far], on_stringer - clear, on_stringer - (width - clear)])
        edges = np.append(np.add.outer(held, width * np.arange(-self.lanes, self.lanes)), np.arange(near, far, _GRID))
        self._edges = np.unique(edges.clip(near, far - width).round(9))
        self._centers = np.unique(np.concatenate([self._edges + clear, self._edges + width - clear, on_stringer]))
        offset = self._centers - self._edges[:, None]
        self._in_lane = (offset > clear - _SAME) & (offset < width - clear + _SAME)  # [lane's edge, center]
        patch = min(loaded_width, width)
        self._on_wheels = (self._shares(self._centers - half) + self._shares(self._centers + half)) / 2
        self._on_patch = (self._areas(self._centers + patch / 2) - self._areas(self._centers - patch / 2)) / patch
        self.placings = cache(self._placings)

    def _bays(self, x: Array) -> tuple[Array, Array, Array]:
        """[place, bay]: how far each place is into each bay, as a part of it. The outer two run on without end."""
        spans = np.diff(self.stringers)
        low, high = np.zeros(len(spans)), np.ones(len(spans))
        low[0], high[-1] = -np.inf, np.inf
        return ((x[:, None] - self.stringers[:-1]) / spans).clip(low, high), spans, np.eye(len(self.stringers))

    def _shares(self, x: Array) -> Array:
        """[place, stringer]: the reactions from one kip."""
        part, _, each = self._bays(x)
        shares: Array = each[0] + part @ np.diff(each, axis=0)
        return shares

    def _areas(self, x: Array) -> Array:
        """The same, integrated from the first stringer."""
        part, spans, each = self._bays(x)
        areas: Array = (part * spans) @ each[:-1] + (part**2 / 2 * spans) @ np.diff(each, axis=0)
        return areas

    def presence(self, lanes: int) -> float:
        return self._presence[min(lanes, len(self._presence)) - 1]

    def _placings(self, ordinates: tuple[float, ...], spread_share: float = 0) -> list[Placing]:
        """The worst for each number of loaded lanes, on a line with these `ordinates` at the stringers.

        `spread_share` is the part of a lane's load that is spread, and not on its wheels.
        """
        wheels, spread = self._on_wheels @ np.array(ordinates), self._on_patch @ np.array(ordinates)
        each = np.where(self._in_lane, (1 - spread_share) * wheels + spread_share * spread, -np.inf)
        center, best = each.argmax(axis=1), each.max(axis=1)
        before = np.searchsorted(self._edges, self._edges - self._width + _SAME)  # how many edges leave room for a lane
        totals, found = [best], []
        for _ in range(1, self.lanes):
            totals.append(best + np.append(-np.inf, np.maximum.accumulate(totals[-1]))[before])
        for count in range(1, self.lanes + 1):
            chosen, room = list[int](), len(best)
            for total in reversed(totals[:count]):
                edge = int(total[:room].round(9).argmax())
                chosen.insert(0, center[edge])
                room = before[edge]
            centers = tuple(self._centers[chosen].tolist())
            found.append(
                Placing(self.presence(count), centers, float(wheels[chosen].sum()), float(spread[chosen].sum()))
            )
        return found

    def worst(self, ordinates: Sequence[float], on_wheels: float = 1, spread: float = 0) -> Placing:
        placings = self.placings(tuple(ordinates), round(spread / (on_wheels + spread), 12))
        return max(placings, key=lambda placing: placing.effect(on_wheels, spread))

    def lever_rule(self, exterior: bool) -> list[float]:
        """The lanes on the exterior stringer or the worst interior one, for each number of loaded lanes."""
        lines = np.eye(len(self.stringers)).tolist()
        each = [self.placings(tuple(line)) for line in ([lines[0]] if exterior else lines[1:-1])]
        return [max(placing.effect() for placing in alike) for alike in zip(*each, strict=True)]
