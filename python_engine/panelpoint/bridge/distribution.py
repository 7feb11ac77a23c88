"""The lanes that one truss carries, by the lever rule. Not checked against a printed specification."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from panelpoint.bridge import quantities as q
from panelpoint.gusset.methods import Method, method_named
from panelpoint.measures import Foot, Ratio
from panelpoint.provision import floor, provision, require
from panelpoint.quantity import Checked, quantity_of

LANE_WIDTH = 12.0  # ft
TWO_LANES_FROM = 18.0  # ft of roadway; the lanes then share its width
WHEEL_GAUGE = 6.0
WHEEL_CLEARANCE = 2.0
LRFR_PRESENCE = (1.20, 1.00, 0.85, 0.65)  # one, two, three, and four or more lanes
LFR_PRESENCE = (1.0, 1.0, 0.90, 0.75)


@provision("Design lanes")
def lane_count(W: q.RoadwayWidth, w: q.LaneWidth = LANE_WIDTH, W_2: q.RoadwayWidth = TWO_LANES_FROM) -> Ratio:
    """Number of lanes: the whole ones that fit, and two on a roadway that is nearly wide enough."""
    N: Ratio = max(floor(W / w + 0.000001), 2 if W >= W_2 else 1)
    return N


@provision("Lever rule")
def truck_centre(
    i: q.Lanes,
    N: q.Lanes,
    W: q.RoadwayWidth,
    d: q.CurbOffset,
    w: q.LaneWidth = LANE_WIDTH,
    g: q.WheelGauge = WHEEL_GAUGE,
    a: q.Clearance = WHEEL_CLEARANCE,
) -> Foot:
    """Distance from the rated truss to the truck in lane i, with lanes and trucks crowded toward that truss."""
    require(i <= N, "there is no such lane")
    require(g + a <= W / N, "the lanes are too narrow for a truck")
    c: Foot = d + (i - 1) * min(w, W / N) + min(a + g / 2, W / 2)
    return c


@provision("Lever rule")
def lever_share(c: q.Across, S: q.TrussSpacing) -> Ratio:
    """Part of one truck that the rated truss carries."""
    R: Ratio = (S - c) / S
    return R


@provision("Lever rule, with multiple presence")
def loaded_lanes(R: q.LaneShares, m: q.Presence) -> Ratio:
    """Distribution factor for one number of loaded lanes."""
    DF: Ratio = m * R
    return DF


def presence_factors(method: Method | str) -> tuple[float, ...]:
    return LFR_PRESENCE if method_named(method).load_factor_design else LRFR_PRESENCE


@dataclass(frozen=True)
class Sidewalk(Checked):
    """`center` is measured from the truss beside it, and is negative outside that truss."""

    width: q.SidewalkWidth
    center: q.SidewalkCenter


class Across(NamedTuple):
    """What a truss carries of the deck's width, besides its distribution factor.

    `one_lane` is the factor with only the nearest lane loaded. Each sidewalk is its width and the share carried.
    """

    one_lane: float | None = None
    sidewalks: tuple[tuple[float, float], ...] = ()


@dataclass(frozen=True)
class Roadway(Checked):
    """A deck on two trusses. `curb_offset` is negative where the curb overhangs, and centers the roadway if None.

    `factor` and `far_factor` take the place of the lever rule. A sidewalk that is given carries pedestrians.
    """

    truss_spacing: q.TrussSpacing
    width: q.RoadwayWidth
    curb_offset: q.CurbOffset | None = None
    lanes: q.Lanes | None = None
    lane_width: q.LaneWidth = LANE_WIDTH
    wheel_gauge: q.WheelGauge = WHEEL_GAUGE
    wheel_clearance: q.Clearance = WHEEL_CLEARANCE
    presence: Sequence[float] = ()  # in place of the method's; the last serves for any more lanes
    factor: q.Distribution | None = None
    far_factor: q.Distribution | None = None
    sidewalk: Sidewalk | None = None
    far_sidewalk: Sidewalk | None = None

    @property
    def curb(self) -> float:
        return (self.truss_spacing - self.width) / 2 if self.curb_offset is None else self.curb_offset

    @property
    def far_curb(self) -> float:
        return self.truss_spacing - self.width - self.curb

    @property
    def loaded_lanes(self) -> float:
        return self.lanes or lane_count(self.width, self.lane_width)

    def from_far_side(self) -> "Roadway":
        """The same deck, as the other truss carries it."""
        sides = {"factor": self.far_factor, "far_factor": self.factor}
        walks = {"sidewalk": self.far_sidewalk, "far_sidewalk": self.sidewalk}
        return replace(self, curb_offset=self.far_curb, **sides, **walks)  # type: ignore[arg-type]

    def lever_rule(self, method: Method | str, curb: float | None = None) -> list[float]:
        """The lanes on a truss that is so far from its curb, for each number of loaded lanes."""
        presence = self.presence or presence_factors(method)
        lanes, curb = self.loaded_lanes, self.curb if curb is None else curb
        shares, factors = 0.0, []
        for lane in range(1, int(lanes) + 1):
            center = truck_centre.plain(
                lane, lanes, self.width, curb, self.lane_width, self.wheel_gauge, self.wheel_clearance
            )
            shares += lever_share.plain(center, self.truss_spacing)
            factors.append(loaded_lanes(shares, presence[min(lane, len(presence)) - 1]))
        return factors

    def distribution(self, method: Method | str) -> float:
        """The worst, over every number of loaded lanes, in lanes on the rated truss."""
        return self.factor or quantity_of(q.Distribution).check(max(self.lever_rule(method)), "the distribution factor")

    def across(self, method: Method | str) -> Across:
        """A sidewalk that would lift the truss is left empty."""
        S, near, far = self.truss_spacing, self.sidewalk, self.far_sidewalk
        walks = [(near.width, near.center)] if near else []
        walks += [(far.width, S - far.center)] if far else []
        shares = ((width, lever_share(center, S)) for width, center in walks)
        return Across(self.lever_rule(method)[0], tuple((width, share) for width, share in shares if share > 0))
