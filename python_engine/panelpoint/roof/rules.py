"""What is questioned in the loads on any roof."""

from collections.abc import Iterator, Sequence

from panelpoint.findings import DOUBT, UNCHECKED, Finding, Flag, ask, rule
from panelpoint.roof.loads import RoofLoads, Wind, wind_letters
from panelpoint.roof.usual import Usual, unusual

MOST_REDUCED = 12.0  # psf: roof live load is reduced no further

USUAL = (
    Usual("roof_live", "The roof live load", MOST_REDUCED, 100, "psf", or_zero=True),
    Usual("ground_snow", "The ground snow load", 4, 150, "psf", or_zero=True),
    Usual("snow_slope", "The snow's slope factor", 0.3, 1),
)


@rule(
    "no_roof_live", UNCHECKED, "roof_live", "No roof live load is applied. A roof takes 20 psf, before any reduction."
)
def no_roof_live(uniform_live: float) -> Flag:
    flag: Flag = 1 if uniform_live < MOST_REDUCED else 0
    return flag


@rule(
    "no_snow",
    UNCHECKED,
    "ground_snow",
    "The ground snow load is not given, so its balanced and drifted cases are left out. Type 0 where there is no snow.",
)
def no_snow(snow_given: float) -> Flag:
    flag: Flag = 1 if snow_given == 0 else 0
    return flag


@rule(
    "no_uplift",
    UNCHECKED,
    "wind_a_typed_windward",
    "No wind lifts the roof by even 3 psf. Give the site's net pressures, with suction negative.",
)
def no_uplift(least_pressure: float) -> Flag:
    flag: Flag = 1 if least_pressure > -3 else 0
    return flag


@rule(
    "strong_wind",
    DOUBT,
    "wind_a_typed_windward",
    "The wind pressures run from {least_pressure:.1f} to {greatest_pressure:.1f} psf, which is beyond a hurricane's at "
    "service level.",
)
def _strong_wind(least_pressure: float, greatest_pressure: float) -> Flag:
    flag: Flag = 1 if max(-least_pressure, greatest_pressure) > 85 else 0
    return flag


@rule(
    "whole_dead_load",
    UNCHECKED,
    "dead_share",
    "Against uplift, {dead_share} of the dead load is relied on. Current codes rely on 0.6 of it.",
)
def whole_dead_load(dead_share: float) -> Flag:
    flag: Flag = 1 if dead_share > 0.7 else 0
    return flag


@rule(
    "lopsided_wind",
    DOUBT,
    "typed_leeward",
    "Wind {place} has {windward} psf on the windward slope and {leeward} on the leeward. A leeward slope usually has "
    "a third or more of the strongest suction, and less inward pressure than the windward: check its size and sign.",
)
def lopsided_wind(windward: float, leeward: float, least_pressure: float) -> Flag:
    spared: Flag = 1 if windward < 0 and windward <= least_pressure and leeward > windward / 8 else 0
    flag: Flag = 1 if windward > 0 and leeward > windward else spared
    return flag


RULES = (_strong_wind, no_roof_live, no_snow, no_uplift, whole_dead_load)


def questioned(loads: RoofLoads, winds: Sequence[Wind], dead_share: float, other_live: float = 0) -> Iterator[Finding]:
    """`other_live` is a uniform load on the roof that may stand for its live load."""
    pressures = [0.0, *(pressure for wind in winds for pressure in (wind.windward, wind.leeward))]
    facts = {
        "uniform_live": max(loads.roof_live or 0, other_live),
        "snow_given": loads.ground_snow is not None,
        "least_pressure": min(pressures),
        "greatest_pressure": max(pressures),
        "dead_share": dead_share,
    }
    yield from unusual(USUAL, vars(loads))
    yield from ask(RULES, facts)


def typed_winds(winds: Sequence[Wind]) -> Iterator[Finding]:
    """The slopes share one internal pressure, and outside the leeward one there is always suction."""
    least = min([0.0, *(min(wind.windward, wind.leeward) for wind in winds)])
    for letter, wind in zip(wind_letters(len(winds)), winds, strict=True):
        yield from ask([lopsided_wind], {**vars(wind), "least_pressure": least}, (letter,))
