"""Roof live load, snow and wind, as pressures on the two slopes of a gable."""

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase
from typing import NamedTuple

from panelpoint.quantity import Checked
from panelpoint.roof import quantities as q
from panelpoint.roof import snow
from panelpoint.roof.given import Symbols, offer
from panelpoint.working import Tally, Working

LEAST_ROOF_LIVE = 20.0  # psf, before any reduction for area or slope
ROOF_LIVE, SNOW, DRIFT_LEFT, DRIFT_RIGHT = GRAVITY = ("Lr", "S", "S drifted left", "S drifted right")
SIDES = ("left", "right")
LOAD_SYMBOLS: Symbols = {
    "L_r": ("roof_live", "psf", "roof live load"),
    "p_g": ("ground_snow", "psf", "ground snow load"),
    "C_e": ("snow_exposure", "", "exposure factor"),
    "C_t": ("snow_thermal", "", "thermal factor"),
    "I_s": ("snow_importance", "", "importance factor"),
    "C_s": ("snow_slope", "", "slope factor"),
    "k_w": ("snow_windward", "", "share of the snow left on the windward slope"),
}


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


class Spread(NamedTuple):
    """The symbols of a `Gravity`'s pressures in a working, with "" where there is no drift."""

    left: str
    right: str
    drift_left: str = ""
    drift_right: str = ""

    def of(self, work: Working) -> Gravity:
        reach = work["x_d"] if self.drift_left or self.drift_right else 0.0
        return Gravity(*(work[symbol] if symbol else 0.0 for symbol in self))._replace(reach=reach)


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
        work = Tally()
        work.given("pitch", pitch, "", "rise in 12")
        work.given("W", run, "ft", "eave to ridge")
        return {name: spread.of(work) for name, spread in self.work_out(work).items()}

    def work_out(self, work: Working) -> dict[str, Spread]:
        """The same, in a working that has the roof's `pitch` and its run `W`. The drift's reach is `x_d`."""
        offer(work, self, LOAD_SYMBOLS)
        found = {ROOF_LIVE: Spread("L_r", "L_r")} if self.roof_live else {}
        if self.ground_snow:
            work.step("p_s", snow.sloped_snow, "p_g", "C_e", "C_t", "I_s", "C_s", label="Snow on the sloped roof")
            work.step("p_b", snow.balanced_snow, "p_s", "p_g", "I_s", "pitch", label="Balanced snow")
            found[SNOW] = Spread("p_b", "p_b")
            if work.step("h_d", snow.drift_height, "p_g", "W", "pitch", label="Height of the drift"):
                work.step("p_d", snow.drift_surcharge, "h_d", "p_g", "pitch", label="Surcharge of the drift")
                work.step("x_d", snow.drift_reach, "h_d", "pitch", label="Reach of the drift")
                work.derive("p_w", "k_w * p_s", "psf", "Snow left to windward", snow.ASCE)
                found[DRIFT_LEFT] = Spread("p_s", "p_w", drift_left="p_d")
                found[DRIFT_RIGHT] = Spread("p_w", "p_s", drift_right="p_d")
        return found


def wind_letters(count: int) -> list[str]:
    return [*ascii_uppercase, *map(str, range(len(ascii_uppercase) + 1, count + 1))][:count]


def wind_names(count: int) -> list[str]:
    """Of so many winds, each from the left and then from the right."""
    return [f"W{letter} {side}" for letter in wind_letters(count) for side in SIDES]


def offer_winds(work: Working, winds: Sequence[Wind]) -> dict[str, tuple[str, str]]:
    """The symbols of the pressures on the left slope and on the right, in each wind."""
    pairs = []
    for letter, wind in zip(wind_letters(len(winds)), winds, strict=True):
        windward, leeward = f"p_{letter}w", f"p_{letter}l"
        work.offer(windward, wind.windward, "psf", f"wind {letter} on the windward slope")
        work.offer(leeward, wind.leeward, "psf", f"wind {letter} on the leeward slope")
        pairs += [(windward, leeward), (leeward, windward)]
    return dict(zip(wind_names(len(winds)), pairs, strict=True))


def drifted_lengths(work: Working, reach: str, panels: Sequence[str], overhang: str, unit: str) -> list[str]:
    """The symbol of the length of a drift that each support takes by the lever rule, or "" where it takes none.

    The supports and the level `panels` between them count from the ridge. The last support takes the overhang.
    """
    parts: list[list[str]] = [[] for _ in range(len(panels) + 1)]
    beyond, left = reach, work[reach]
    for n, panel in enumerate((*panels, overhang), 1):
        if left <= 0 or not work[panel]:
            break
        place = f"panel {n} from the ridge" if n <= len(panels) else "the overhang"
        left -= work.derive(f"c_{n}", f"min({beyond}, {panel})", unit, f"Drift on {place}")
        beyond += f" - c_{n}"
        if n > len(panels):
            parts[-1].append(f"c_{n}")
        else:
            parts[n - 1].append(f"c_{n} - c_{n}**2 / (2 * {panel})")
            parts[n].append(f"c_{n}**2 / (2 * {panel})")
    for n, terms in enumerate(parts):
        if terms:
            joint = f"joint {n} below the ridge" if n else "the ridge"
            work.derive(f"b_{n}", " + ".join(terms), unit, f"Drift taken by {joint}", "Lever rule")
    return [f"b_{n}" * bool(terms) for n, terms in enumerate(parts)]


# What a new design starts from. The snow and the wind are samples, to be replaced by the site's.
SAMPLE_LOADS = RoofLoads(roof_live=LEAST_ROOF_LIVE, ground_snow=25)
SAMPLE_WINDS = (Wind(-12, -9), Wind(3, -4), Wind(-14, -14))
UPLIFT_SHARE = 0.6  # of the dead load, in the combination for uplift
