"""A load case: the line loads on the chords, and how long they last."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from panelpoint.provision import tan_deg
from panelpoint.quantity import Checked
from panelpoint.roof.combinations import ATTIC, CEILING, DEAD, Combination
from panelpoint.roof.loads import Gravity
from panelpoint.wood import quantities as q

TYPED = "top live"  # the uniform load that is given for the top chord, as a combination names it
HELD_RIGHT = ", held at right"


class Slope(NamedTuple):
    """The loads on one top chord. `inward` is 1 where inward is to the right, and otherwise -1."""

    uniform: float
    drift: float
    reach: float
    wind: float
    inward: int

    def weight(self, drifted: bool) -> float:
        return self.uniform + self.drift * drifted

    def on_overhang(self, half_span: float, overhang: float) -> float:
        """How much of the overhang the drift covers."""
        return min(max(self.reach - half_span, 0.0), overhang)

    def thrust(self, run: float, phi: float) -> float:
        """The wind's push to the right, on a level length of the chord."""
        return self.inward * self.wind * run * tan_deg(phi)


@dataclass(frozen=True)
class LineLoads(Checked):
    """The load on each chord, in pounds for each level inch. A drift is added for `reach` inches from the ridge.

    Wind is normal to the chord, inward positive, for each inch along it. One bearing takes its horizontal push: the
    left, unless it is `held_right`.
    """

    left: q.LineLoad
    right: q.LineLoad
    bottom: q.LineLoad
    drift_left: q.LineLoad = 0.0
    drift_right: q.LineLoad = 0.0
    reach: q.LengthOrNone = 0.0
    wind_left: q.WindLoad = 0.0
    wind_right: q.WindLoad = 0.0
    held_right: bool = False

    @property
    def slopes(self) -> tuple[Slope, Slope]:
        return (
            Slope(self.left, self.drift_left, self.reach, self.wind_left, 1),
            Slope(self.right, self.drift_right, self.reach, self.wind_right, -1),
        )

    @property
    def windy(self) -> bool:
        return bool(self.wind_left or self.wind_right)

    def thrust(self, run: float, phi: float) -> float:
        """The wind's push to the right on the whole roof, each slope of which has this level length."""
        return sum(slope.thrust(run, phi) for slope in self.slopes)


class Pressures(NamedTuple):
    """A load case in psf, with its factors applied. `dead` is the factor on dead load."""

    dead: float = 1.0
    left: float = 0.0
    right: float = 0.0
    ceiling: float = 0.0
    drift_left: float = 0.0
    drift_right: float = 0.0
    wind_left: float = 0.0
    wind_right: float = 0.0

    @classmethod
    def of(
        cls,
        combination: Combination,
        ceilings: Mapping[str, float],
        gravity: Mapping[str, Gravity],
        winds: Mapping[str, tuple[float, float]],
    ) -> "Pressures":
        factors = combination.factors
        roof = [
            factors.get(name, 0) * pressure for name, own in gravity.items() if name in factors for pressure in own[:4]
        ]
        left, right, drift_left, drift_right = roof or [0.0] * 4
        blown = [factors[name] * pressure for name, pair in winds.items() if name in factors for pressure in pair]
        ceiling = sum(factors.get(name, 0) * ceilings[name] for name in (CEILING, ATTIC))
        return cls(factors[DEAD], left, right, ceiling, drift_left, drift_right, *blown)


class Case(NamedTuple):
    name: str
    loads: LineLoads
    lumber_duration: float
    plate_duration: float
    pressures: Pressures = Pressures()
