"""Dead load and wind on the joints, and the design forces that they combine to."""

from typing import Annotated

from panelpoint.measures import Kip, Pound, Psf
from panelpoint.provision import cos_deg, provision, require, sin_deg
from panelpoint.quantity import Quantity, quantity_of
from panelpoint.steel import fink
from panelpoint.steel import quantities as q
from panelpoint.truss import NodeLoad

SquareFoot = Annotated[float, Quantity("area", "ft2")]

POUNDS_PER_KIP = 1000
RIDGE_PURLINS = 2
FLATTEST, STEEPEST = 20, 30  # degrees, between which the windward formula holds


@provision("Geometry")
def panel_area(B: q.Bay, s: q.PanelLength) -> SquareFoot:
    """Area of roof on one purlin of one truss."""
    A_p: SquareFoot = B * s
    return A_p


@provision("Statics")
def roofing_load(w_r: q.Weight, A_p: q.PanelArea) -> Pound:
    """Weight of the roofing on one panel."""
    W_r: Pound = w_r * A_p
    return W_r


@provision("Statics")
def purlin_load(w_p: q.PurlinWeight, B: q.Bay) -> Pound:
    """Weight of one purlin on one truss."""
    W_p: Pound = w_p * B
    return W_p


@provision("Empirical formula for steel roof trusses")
def self_weight(L: q.Span) -> Psf:
    """Estimated weight of a steel roof truss, on each square foot of plan."""
    w_t: Psf = 0.4 + 0.04 * L
    return w_t


@provision("Statics")
def truss_load(w_t: q.Weight, A_p: q.PanelArea, alpha: q.Slope) -> Pound:
    """Weight of the truss in one panel."""
    W_t: Pound = w_t * A_p * cos_deg(alpha)
    return W_t


@provision("Statics")
def top_load(
    W_r: q.JointWeight, W_p: q.JointWeight, W_t: q.JointWeight, n: q.Purlins = 1, share: q.PanelShare = 1
) -> Kip:
    """Dead load on a joint of the top chord."""
    P: Kip = (share * (W_r + W_t) + n * W_p) / POUNDS_PER_KIP
    return P


@provision("Statics")
def ceiling_load(w_c: q.Weight, B: q.Bay, L_1: q.MemberLength, L_2: q.MemberLength) -> Kip:
    """Weight of the ceiling on a joint of the bottom chord, between members of these two lengths."""
    P: Kip = w_c * B * (L_1 + L_2) / 2 / POUNDS_PER_KIP
    return P


@provision("Statics")
def member_load(W: q.JointWeight, k_d: q.Details) -> Kip:
    """Self-weight on a joint: half that of the angles which meet there, with their gussets and rivets."""
    P: Kip = (1 + k_d) * W / 2 / POUNDS_PER_KIP
    return P


@provision("Duchemin's formula (historic)")
def duchemin(P: q.WindPressure, alpha: q.Slope) -> Psf:
    """Wind pressure normal to the windward slope, by Duchemin's historic formula."""
    P_n: Psf = 2 * P * sin_deg(alpha) / (1 + sin_deg(alpha) ** 2)
    return P_n


@provision("ASCE recommendation of 1940 (historic)")
def windward_pressure(alpha: q.Slope) -> Psf:
    """External pressure on the windward slope, by the historic ASCE recommendation. Suction is negative."""
    require(
        alpha >= FLATTEST and alpha <= STEEPEST,
        "the windward formula holds only for slopes of 20 to 30 degrees: type the windward pressure instead",
    )
    p_e: Psf = 1.2 * alpha - 36
    return p_e


@provision("Statics")
def net_pressure(p_e: q.Pressure, p_i: q.Pressure) -> Psf:
    """Net inward pressure, from the pressures on the outside and the inside of the roof."""
    p: Psf = p_e - p_i
    return p


@provision("Statics")
def panel_wind(p: q.Pressure, A_p: q.PanelArea) -> Kip:
    """Wind on one panel, normal to the roof. Inward is positive."""
    W: Kip = p * A_p / POUNDS_PER_KIP
    return W


def wind_loads(slope: float, left: float, right: float, eave_share: float = 1) -> list[NodeLoad]:
    """The load on each joint of fink.TOP, from the panel wind on each slope. The ridge takes half of each."""
    slope = quantity_of(q.Slope).check(slope, "slope")
    left, right = (quantity_of(q.PanelWind).check(wind, "panel wind") for wind in (left, right))
    shares = [quantity_of(q.PanelShare).check(eave_share, "eave share"), *[1] * (fink.PANELS - 1), 0.5]
    shares += [0] * fink.PANELS
    return [
        NodeLoad(node, (a * left - b * right) * sin_deg(slope) + 0.0, 0.0 - (a * left + b * right) * cos_deg(slope))
        for node, a, b in zip(fink.TOP, shares, reversed(shares), strict=True)
    ]


@provision("Dead load alone, or with one wind case")
def greatest(D: q.Force, W_max: q.Force, k: q.DeadShare = 1) -> Kip:
    """Greatest tension in a member, or upward reaction. It is 0 where there is never any."""
    P_max: Kip = max(0, D, D + W_max, k * D + W_max)
    return P_max


@provision("Dead load alone, or with one wind case")
def greatest_reversed(D: q.Force, W_min: q.Force, k: q.DeadShare = 1) -> Kip:
    """Size of the greatest compression in a member, or uplift at a support. It is 0 where there is never any."""
    P_rev: Kip = abs(min(0, D, D + W_min, k * D + W_min))
    return P_rev
