"""The worst force that each vehicle puts on each influence line, with its impact and distribution."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from panelpoint.bridge import traffic
from panelpoint.bridge.distribution import Across
from panelpoint.bridge.envelope import Array, InfluenceLines
from panelpoint.bridge.traffic import Applies, LoadCase, Rated, Rules
from panelpoint.gusset.methods import Method
from panelpoint.quantity import choose
from panelpoint.vehicles import Vehicle

SENSES = ("max", "min")
_NO_AREA = 1e-9  # ft
_KIP_PER_POUND = 0.001


def envelope(positions: Sequence[float], ordinates: Sequence[float], vehicle: Vehicle | str, sense: str) -> float:
    """The greatest ("max") or least ("min") effect of one lane, in both directions and with no impact.

    >>> envelope([0, 50, 100], [0, 25, 0], "HS20", "max")
    1520.0
    """
    sign = 1 if choose(sense, SENSES, "sense") == SENSES[0] else -1
    line = InfluenceLines(positions, [sign * ordinate for ordinate in ordinates])
    if isinstance(vehicle, str):
        cases = traffic.LOADINGS[traffic.spelt(vehicle, list(traffic.LOADINGS))]
    else:
        cases = [case for case in traffic.load_cases(vehicle, False, Rules()) if case.applies is Applies.ALWAYS]
    effects = (line.axle_effect(c.axles, c.spacings, c.drop_relieving) + c.lane * line.adverse_area for c in cases)
    return sign * max(float(effect[0]) for effect in effects) + 0.0


class Worst(NamedTuple):
    """One vehicle's governing case on every line. Each array is [tension | compression, line], in sizes.

    `force` includes that of any pedestrians.
    """

    case: NDArray[np.str_]
    axles: Array  # one lane, no impact
    lane: Array
    impact: Array
    lane_impact: Array
    force: Array
    distribution: float


class Traffic:
    """Runs vehicles over a truss's influence lines, in both senses.

    `places` has a row for each line: where along the bridge its member or joint starts and ends. `hogging` is the
    sign of a chord force under negative moment, and 0 for any other force.
    """

    def __init__(
        self, positions: Array, ordinates: Array, supports: Sequence[float], places: Array, hogging: NDArray[np.int_]
    ) -> None:
        self.lines = InfluenceLines(positions, np.hstack([ordinates, -ordinates]))
        self._places, self._chords = np.tile(places, (2, 1)), np.tile(hogging != 0, 2)
        self._negative = np.concatenate([hogging > 0, hogging < 0])
        ends = sorted({float(positions[0]), *supports, float(positions[-1])})
        self._spans = list(pairwise(ends))  # an overhang counts as one
        self.longest_span = max(end - start for start, end in self._spans)
        middles = (positions[:-1] + positions[1:]) / 2
        self._in_span = np.array([(start <= middles) & (middles < end) for start, end in self._spans], dtype=float)

    @cached_property
    def over_pier(self) -> NDArray[np.bool_]:
        """Where load on the whole bridge gives a chord negative moment, which is between the points of contraflexure.

        Also any force that such a load increases, if load on a span next to one that the member touches does too.
        That takes in the webs beside a pier.
        """
        areas = self._in_span @ self.lines.areas
        first, last = self._places.T
        own = np.array([(start <= last) & (first <= end) for start, end in self._spans])
        adverse = areas > _NO_AREA
        beside = (own[:-1] & adverse[1:]) | (own[1:] & adverse[:-1])
        found: NDArray[np.bool_] = (self._negative | beside.any(axis=0)) & (areas.sum(axis=0) > _NO_AREA)
        return found

    @cached_property
    def loaded_lengths(self) -> list[float]:
        """The adverse length, or the shortest span that is loaded if that is less."""
        loaded = self._in_span @ self.lines.adverse_lengths
        spans = np.where(loaded > 0, np.diff(self._spans), np.inf)
        lengths: list[float] = np.minimum(loaded.sum(axis=0), spans.min(axis=0)).tolist()
        return lengths

    @cached_property
    def _lfr_impact(self) -> Array:
        return np.array([traffic.lfr_impact(L) for L in self.loaded_lengths])

    def pedestrians(self, method: Method, rules: Rules, across: Across) -> Array:
        """[tension | compression, line]: a crowd on the adverse parts of the sidewalks, with no impact."""
        load = np.zeros(len(self._places))
        for width, share in across.sidewalks:
            if method.load_factor_design and rules.pedestrian_load is None:
                load += width * share * np.array([traffic.lfr_pedestrians(L, width) for L in self.loaded_lengths])
            else:
                load += width * share * (rules.pedestrian_load or traffic.LRFR_PEDESTRIANS)
        effect: Array = (_KIP_PER_POUND * load * self.lines.adverse_area).reshape(2, -1)
        return effect

    @cached_property
    def second_peak(self) -> Array:
        """The highest ordinate outside the span that has the highest of all."""
        x, ordinates = self.lines.positions, self.lines.ordinates
        peaks = [ordinates[(start <= x) & (x <= end)].max(axis=0, initial=0.0) for start, end in self._spans]
        second: Array = np.sort([np.zeros(ordinates.shape[1]), *peaks], axis=0)[-2]
        return second

    def reached(self, applies: Applies, rules: Rules) -> NDArray[np.bool_]:
        if applies is Applies.PIER:
            return self.over_pier
        if applies in (Applies.CHORD, Applies.WEB):
            return self._chords if applies is Applies.CHORD else ~self._chords
        return np.full_like(self._chords, applies is Applies.ALWAYS or self.longest_span > rules.long_span)

    def _one_lane(self, case: LoadCase, rules: Rules, nearest: float) -> Array:
        """[axles | lane load, line]. `nearest` is that lane's part of the distribution factor."""
        reached = self.reached(case.applies, rules)
        if not reached.any():
            return np.zeros((2, len(reached)))
        axles = self.lines.axle_effect(case.axles, case.spacings, case.drop_relieving)
        if case.train_gap is not None:  # the other lanes each hold one truck
            axles += nearest * (self.lines.train_effect(case.axles, case.spacings, case.train_gap) - axles)
        if case.repeats_over_pier:
            axles += case.axles[0] * self.second_peak * self.over_pier
        effects: Array = np.array([axles, case.lane * self.lines.adverse_area]) * reached
        return effects

    def worst(
        self, rated: Rated, method: Method, rules: Rules, distribution: float, across: Across | None = None
    ) -> Worst:
        across = across or Across()
        given = rules.impact if rated.impact is None else rated.impact
        if given is None and method.load_factor_design:
            impact = self._lfr_impact
        else:
            impact = np.full(len(self._places), traffic.LRFR_IMPACT if given is None else given)
        lane_impact = impact * method.load_factor_design
        distribution = rated.distribution or distribution
        cases = traffic.load_cases(rated.vehicle, method.load_factor_design, rules)
        nearest = min((across.one_lane or distribution) / distribution, 1)
        axles, lanes = np.stack([self._one_lane(case, rules, nearest) for case in cases], axis=1)
        forces = traffic.live_force.plain(distribution, axles, impact, lanes, lane_impact)  # type: ignore[arg-type]
        governs = np.argmax(np.round(forces, 9), axis=0), np.arange(len(impact))
        names = np.array([case.name for case in cases])[governs[0]].reshape(2, -1)
        sizes = np.array([axles[governs], lanes[governs], impact, lane_impact, np.asarray(forces)[governs]])
        axles, lanes, impact, lane_impact, force = sizes.reshape(len(sizes), 2, -1)
        return Worst(
            names, axles, lanes, impact, lane_impact, force + self.pedestrians(method, rules, across), distribution
        )
