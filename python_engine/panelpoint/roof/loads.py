"""Roof live load, snow and wind, as pressures on the two slopes of a gable."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase
from typing import NamedTuple

from panelpoint.quantity import Checked
from panelpoint.roof import quantities as q
from panelpoint.roof import snow

LEAST_ROOF_LIVE = 20.0  # psf, before any reduction for area or slope
ROOF_LIVE, SNOW, DRIFT_LEFT, DRIFT_RIGHT = GRAVITY = ("Lr", "S", "S drifted left", "S drifted right")
SIDES = ("left", "right")


@dataclass(frozen=True)
class Wind(Checked):
    """Net inward pressures at service level, normal to each slope. It blows from the left and then from the right."""

    windward: q.Pressure
    leeward: q.Pressure


class Gravity(NamedTuple):
    """Pressures on plan, in psf. A drift is added to its slope's, for `reach` feet from the ridge."""

    left: float = 0.0
    right: float = 0.0
    drift_left: float = 0.0
    drift_right: float = 0.0
    reach: float = 0.0


@dataclass(frozen=True, kw_only=True)
class RoofLoads(Checked):
    """A load that is None was not given. The thermal factor is that of a cold roof over an insulated ceiling."""

    roof_live: q.RoofLive | None = None
    ground_snow: q.GroundSnow | None = None
    snow_exposure: q.Exposure = 1.0
    snow_thermal: q.Thermal = 1.1
    snow_importance: q.Importance = 1.0
    snow_slope: q.SlopeFactor = 1.0
    snow_windward: q.WindwardShare = 0.3
    companion: q.Companion = 0.75

    def gravity(self, pitch: float, run: float) -> dict[str, Gravity]:
        """Those that act, on a roof whose eave is `run` feet from its ridge. No two of them act together."""
        found = {ROOF_LIVE: Gravity(self.roof_live, self.roof_live)} if self.roof_live else {}
        if p_g := self.ground_snow:
            p_s = snow.sloped_snow(p_g, self.snow_exposure, self.snow_thermal, self.snow_importance, self.snow_slope)
            balanced = snow.balanced_snow(p_s, p_g, self.snow_importance, pitch)
            found[SNOW] = Gravity(balanced, balanced)
            if h_d := snow.drift_height(p_g, run, pitch):
                drift, reach = snow.drift_surcharge(h_d, p_g, pitch), snow.drift_reach(h_d, pitch)
                found[DRIFT_LEFT] = Gravity(p_s, self.snow_windward * p_s, drift, 0.0, reach)
                found[DRIFT_RIGHT] = Gravity(self.snow_windward * p_s, p_s, 0.0, drift, reach)
        return found


def wind_names(count: int) -> list[str]:
    """Of so many winds, each from the left and then from the right."""
    letters = [*ascii_uppercase, *map(str, range(len(ascii_uppercase) + 1, count + 1))][:count]
    return [f"W{letter} {side}" for letter in letters for side in SIDES]


def wind_pressures(winds: Sequence[Wind]) -> dict[str, tuple[float, float]]:
    """The pressure on the left slope and on the right, in each wind."""
    pairs = [pair for wind in winds for pair in ((wind.windward, wind.leeward), (wind.leeward, wind.windward))]
    return dict(zip(wind_names(len(winds)), pairs, strict=True))


def tributary(stations: Sequence[float], reach: float, overhang: float) -> list[float]:
    """The length of a load that each support takes, by the lever rule. The load runs from the ridge for `reach`.

    `stations` are the supports' distances from the ridge, which is the first. The last also takes the overhang.
    """
    shares = [0.0] * len(stations)
    for place, (near, far) in enumerate(pairwise(stations)):
        covered = min(max(reach - near, 0.0), far - near)
        to_far = covered**2 / (2 * (far - near))
        shares[place] += covered - to_far
        shares[place + 1] += to_far
    shares[-1] += min(max(reach - stations[-1], 0.0), overhang)
    return shares


# What a new design starts from. The snow and the wind are samples, to be replaced by the site's.
SAMPLE_LOADS = RoofLoads(roof_live=LEAST_ROOF_LIVE, ground_snow=25)
SAMPLE_WINDS = (Wind(-12, -9), Wind(3, -4), Wind(-14, -14))
UPLIFT_SHARE = 0.6  # of the dead load, in the combination for uplift
