"""The shape of a Fink truss: four top chord panels, three bottom chord panels and four webs.

Joints 1 to 5 run along the top chord from the left heel. Joint 7 is the left joint of the bottom chord and 6 the right.
"""

import math
from dataclasses import dataclass

from panelpoint.errors import InputError
from panelpoint.measures import Degrees, Inch
from panelpoint.provision import atan_deg, cos_deg, provision, require, tan_deg
from panelpoint.roof.given import Symbols
from panelpoint.wood import quantities as q
from panelpoint.wood.clauses import EXAMPLE, GEOMETRY, tpi
from panelpoint.working import Tally, Working

SHORTEST_WEB = 6.0  # in; less leaves no room for a plate at each end
LONGEST_OVERHANG = 0.25  # of the span: about one panel of the top chord
BARS = ("12", "23", "34", "45", "17", "67", "56", "27", "37", "36", "46")  # each is named by its two joints
JOINTS = tuple("1234567")
TOP_PANELS, BOTTOM_PANELS = ("12", "23"), ("17", "67")  # of the left half, which is the one checked
CHORD_PANELS = (*TOP_PANELS, *BOTTOM_PANELS)
LEFT_HALF = (*CHORD_PANELS, "27", "37")
SHAPE_SYMBOLS: Symbols = {
    "phi": ("slope", "deg", "slope of the top chord"),
    "S_t": ("scarf", "in", "scarf"),
    "L_tc": ("top_panel", "in", "top chord panel, level"),
    "L_bc": ("bottom_panel", "in", "bottom chord panel"),
    "theta_w": ("web_slope", "deg", "slope of the webs"),
    "L_w": ("short_web", "in", "clear length of a compression web"),
}


@provision(GEOMETRY)
def slope(pitch: q.Pitch) -> Degrees:
    """Slope of the top chord."""
    phi: Degrees = atan_deg(pitch / 12)
    return phi


@provision(EXAMPLE)
def scarf(d: q.Depth, butt: q.ButtCut, phi: q.Slope) -> Inch:
    """Level length of the scarf cut on the bottom chord."""
    require(butt < d, "the butt cut leaves no scarf: it must be less than the depth of the bottom chord")
    S_t: Inch = (d - butt) / tan_deg(phi)
    return S_t


@provision(EXAMPLE)
def adjusted_scarf(S_t: q.Scarf, bearing: q.Bearing) -> Inch:
    """The part of the scarf that lies inside the bearing."""
    S_a: Inch = max(S_t - bearing, 0)
    return S_a


@provision(EXAMPLE)
def top_panel(span: q.Span, S_t: q.Scarf) -> Inch:
    """Level length of a top chord panel, clear of the scarf."""
    require(S_t < 6 * span, "the scarf cuts meet: the pitch is too low for this span and bottom chord")
    L_tc: Inch = (6 * span - S_t) / 2
    return L_tc


@provision(EXAMPLE)
def bottom_panel(span: q.Span, S_t: q.Scarf) -> Inch:
    """Length of a bottom chord panel, clear of the scarf."""
    require(S_t < 6 * span, "the scarf cuts meet: the pitch is too low for this span and bottom chord")
    L_bc: Inch = (12 * span - 2 * S_t) / 3
    return L_bc


@provision(GEOMETRY)
def web_slope(phi: q.Slope) -> Degrees:
    """Slope of every web, between the inner faces of the chords."""
    theta: Degrees = atan_deg(3 * tan_deg(phi))
    return theta


@provision(GEOMETRY)
def sloping_length(run: q.Run, phi: q.Slope) -> Inch:
    """Length along a slope."""
    L: Inch = run / cos_deg(phi)
    return L


@provision(GEOMETRY)
def short_web(L_bc: q.Panel, theta: q.Slope) -> Inch:
    """Clear length of a compression web. A tension web is twice as long."""
    L_w: Inch = L_bc / (4 * cos_deg(theta))
    require(L_w >= SHORTEST_WEB, "there is no room for the webs, which would be under 6 in long: raise the pitch")
    return L_w


@provision(tpi("7.3.8.1.2"))
def heel_height(butt: q.ButtCut, bearing: q.Bearing, d: q.Depth, phi: q.Slope) -> Inch:
    """Height to the middle of the top chord, at the inner edge of the bearing."""
    d_1: Inch = butt + bearing * tan_deg(phi) + d / (2 * cos_deg(phi))
    return d_1


def refuse_long_overhang(span: float, overhang: float) -> None:
    """The pin-jointed truss has the overhang's load on its heel, and knows nothing of its leverage."""
    longest = 12 * span * LONGEST_OVERHANG
    if overhang > longest:
        raise InputError(
            f"overhang is {overhang:g} in: it may be at most a quarter of the span, {longest:g} in. "
            "A longer one can reverse the forces in the webs, which is not checked"
        )


@dataclass(frozen=True)
class Shape:
    """The dimensions that follow from span, pitch and scarf, in inches and degrees."""

    span: float  # ft
    slope: float
    scarf: float
    top_panel: float
    bottom_panel: float
    web_slope: float
    short_web: float

    @classmethod
    def of(cls, span: float, phi: float, scarf: float) -> "Shape":
        work = Tally()
        for symbol, value in (("L", span), ("phi", phi), ("S_t", scarf)):
            work.offer(symbol, value, "", "")
        return cls.worked(work)

    @classmethod
    def worked(cls, work: Working) -> "Shape":
        """In a working that has the span `L`, the slope `phi` and the scarf `S_t`."""
        work.step("L_bc", bottom_panel, "L", "S_t", label="Bottom chord panel")
        work.step("theta_w", web_slope, "phi", label="Slope of the webs")
        work.step("L_tc", top_panel, "L", "S_t", label="Top chord panel, level")
        work.step("L_w", short_web, "L_bc", "theta_w", label="Compression web")
        return cls(work["L"], *(work[symbol] for symbol in SHAPE_SYMBOLS))

    @property
    def nodes(self) -> dict[str, tuple[float, float]]:
        """The joints of the model. Its heel panels take in the scarf."""
        whole, rise = 12 * self.span, tan_deg(self.slope)
        top, bottom = self.scarf + self.top_panel, self.scarf + self.bottom_panel
        points = [(0.0, 0.0), (top, top * rise), (whole / 2, whole / 2 * rise), (whole - top, top * rise)]
        points += [(whole, 0.0), (whole - bottom, 0.0), (bottom, 0.0)]
        return dict(zip(JOINTS, points, strict=True))

    @property
    def lengths(self) -> dict[str, float]:
        """Of each bar, from joint to joint of the model."""
        nodes = self.nodes
        return {bar: math.dist(nodes[bar[0]], nodes[bar[1]]) for bar in BARS}
