"""The allowable stress combinations of ASCE 7-16, which were not checked against a printed copy.

Wind is taken at service level, so it stands for that standard's 0.6 W.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from panelpoint.roof.given import times

DEAD, CEILING, ATTIC = "D", "L", "attic"
_DIGITS = 9  # combinations that tie differ in their last digits


class Combination(NamedTuple):
    """The factor on each load, by the load's name."""

    factors: Mapping[str, float]

    @property
    def name(self) -> str:
        return " + ".join(load if factor == 1 else f"{factor:g} {load}" for load, factor in self.factors.items())

    def of(self, effects: Mapping[str, float]) -> float:
        """Its effect, from that of each load."""
        return sum(factor * effects[load] for load, factor in self.factors.items())

    def expression(self, symbols: Mapping[str, str]) -> str:
        """The same for a working, from the symbol of each load's effect."""
        return " + ".join(times(factor, symbols[load]) for load, factor in self.factors.items())


def combinations(
    roof: Sequence[str],
    winds: Sequence[str],
    dead_share: float,
    companion: float,
    ceiling: bool = False,
    attic: bool = False,
) -> list[Combination]:
    """The simplest first. `roof` names the roof's gravity loads, which never act together, and nor do the winds.

    A `ceiling` has a live load that acts with the others. That of an `attic` without storage acts alone.
    """
    alone = [*[CEILING] * ceiling, *[ATTIC] * attic, *roof, *winds]
    with_ceiling = [CEILING] * ceiling
    together = [[*with_ceiling, load] for load in roof]
    together += [[*with_ceiling, *load, wind] for wind in winds for load in [[own] for own in roof] or [[]]]
    found: list[dict[str, float]] = [{DEAD: 1.0}, *({DEAD: 1.0, load: 1.0} for load in alone)]
    found += [{DEAD: 1, **dict.fromkeys(loads, companion)} for loads in together if len(loads) > 1]
    found += [{DEAD: dead_share, wind: 1} for wind in winds if dead_share != 1]
    return [Combination(factors) for factors in found]


class Extreme(NamedTuple):
    """The size of an effect in one direction. It is 0, with no combination, where it never acts that way."""

    size: float
    combination: Combination | None


def envelope(listed: Iterable[Combination], effects: Mapping[str, float]) -> tuple[Extreme, Extreme]:
    """The greatest positive effect, and the greatest negative one."""
    found = [(own.of(effects), own) for own in listed]

    def extreme(sign: int) -> Extreme:
        effect, combination = max(found, key=lambda pair: round(sign * pair[0], _DIGITS))
        return Extreme(sign * effect, combination) if round(sign * effect, _DIGITS) > 0 else Extreme(0.0, None)

    return extreme(1), extreme(-1)
