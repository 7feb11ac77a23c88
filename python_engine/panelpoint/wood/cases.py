"""A load case: the line loads on the chords, and how long they last."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from panelpoint.provision import tan_deg
from panelpoint.quantity import Checked
from panelpoint.roof.combinations import ATTIC, CEILING, DEAD, Combination
from panelpoint.roof.given import Symbols, times
from panelpoint.roof.loads import Spread
from panelpoint.wood import loads
from panelpoint.wood import quantities as q
from panelpoint.working import Working

TYPED = "top live"  # the uniform load that is given for the top chord, as a combination names it
HELD_RIGHT = ", held at right"
LINE_SYMBOLS: Symbols = {
    "w_l": ("left", "lb/in", "load on the left top chord"),
    "w_r": ("right", "lb/in", "load on the right top chord"),
    "w_b": ("bottom", "lb/in", "load on the bottom chord"),
    "w_dl": ("drift_left", "lb/in", "drift on the left slope"),
    "w_dr": ("drift_right", "lb/in", "drift on the right slope"),
    "x_r": ("reach", "in", "reach of the drift"),
    "w_nl": ("wind_left", "lb/in", "wind on the left slope"),
    "w_nr": ("wind_right", "lb/in", "wind on the right slope"),
}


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


class Terms(NamedTuple):
    """The same as expressions in a working's symbols, with "" for a load that does not act."""

    dead: float = 1.0
    left: str = ""
    right: str = ""
    ceiling: str = ""
    drift_left: str = ""
    drift_right: str = ""
    wind_left: str = ""
    wind_right: str = ""

    @classmethod
    def of(cls, combination: Combination, gravity: Mapping[str, Spread], winds: Mapping[str, Sequence[str]]) -> "Terms":
        def factored(symbols: Mapping[str, Sequence[str]], count: int) -> list[str]:
            acting = ((factor, symbols[load]) for load, factor in combination.factors.items() if load in symbols)
            return [symbol and times(factor, symbol) for factor, own in acting for symbol in own] or [""] * count

        left, right, *drifts = factored(gravity, 4)
        ceiling = factored({CEILING: ["p_c"], ATTIC: ["p_a"]}, 1)
        return cls(combination.factors[DEAD], left, right, *ceiling, *drifts, *factored(winds, 2))

    def work_out(self, work: Working) -> tuple[Pressures, LineLoads]:
        """In a working that `Fink.loaded` began."""

        def pressure(symbol: str, expression: str, label: str) -> float | str:
            if not expression or expression.isidentifier():
                return expression or 0.0
            work.derive(symbol, expression, "psf", label)
            return symbol

        top = pressure("D_tf", times(self.dead, "D_t"), "Dead load, top chord")
        bottom = pressure("D_bf", times(self.dead, "D_b"), "Dead load, bottom chord")
        acting = [pressure(f"q{w[1:]}", own, label) for (w, label), own in zip(_LINES.items(), self[1:], strict=True)]
        for (symbol, label), own in zip(_LINES.items(), acting, strict=True):
            if symbol == "w_b":
                work.offer("phi_b", 0, "deg", "slope of the bottom chord")
                work.step(symbol, loads.line_load, bottom, own, 1, "s", "phi_b", label=label)
            elif symbol in ("w_l", "w_r"):
                work.step(symbol, loads.line_load, top, own, 1, "s", "phi", label=label)
            elif own:
                work.step(symbol, loads.strip_load, own, "s", label=label)
        lines: dict[str, Any] = {
            field: work[symbol] for symbol, (field, _, _) in LINE_SYMBOLS.items() if symbol in work
        }
        return Pressures(self.dead, *(work[own] if isinstance(own, str) else own for own in acting)), LineLoads(**lines)


_LINES = {"w_l": "Left top chord", "w_r": "Right top chord", "w_b": "Bottom chord"}
_LINES |= {"w_dl": "Drift, left", "w_dr": "Drift, right", "w_nl": "Wind, left", "w_nr": "Wind, right"}


class Case(NamedTuple):
    name: str
    loads: LineLoads
    lumber_duration: float
    plate_duration: float
    pressures: Pressures = Pressures()
    terms: Terms = Terms()
