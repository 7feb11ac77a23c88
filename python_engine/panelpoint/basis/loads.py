"""From forces and resistances to rating factors, tons and posting loads."""

from panelpoint.basis import quantities as q
from panelpoint.measures import Kip, Ratio, Ton
from panelpoint.provision import provision, require


@provision("FHWA-IF-09-014, Example A, 4")
def factored_dead(
    DC: q.Force,
    DW: q.Force,
    gamma_DC: q.LoadFactor = 1.25,
    gamma_DW: q.LoadFactor = 1.5,
    gamma_DC_min: q.LoadFactor = 0.9,
    gamma_DW_min: q.LoadFactor = 0.65,
) -> Kip:
    """Factored dead load, positive in the direction being checked. A load that relieves takes its least factor."""
    require(gamma_DC_min <= gamma_DC and gamma_DW_min <= gamma_DW, "a least factor is above the full one")
    D: Kip = (gamma_DC if DC >= 0 else gamma_DC_min) * DC + (gamma_DW if DW >= 0 else gamma_DW_min) * DW
    return D


@provision("FHWA-IF-09-014, Example A, 4")
def capacity(R: q.Resistance, phi_c: q.ConditionFactor = 1, phi_s: q.SystemFactor = 0.9) -> Kip:
    """Capacity: the resistance after the condition and system factors."""
    C: Kip = phi_c * phi_s * R
    return C


@provision("AASHTO MBE, LRFR capacity")
def limited_capacity(
    R: q.Resistance, phi_c: q.ConditionFactor = 1, phi_s: q.SystemFactor = 1, phi_min: q.LeastProduct = 0.85
) -> Kip:
    """Capacity: the resistance after the condition and system factors, whose product has a least value."""
    C: Kip = max(phi_c * phi_s, phi_min) * R
    return C


@provision("FHWA-IF-09-014, Examples A and B, 4")
def rating_factor(C: q.Resistance, D: q.Force, LL: q.LiveForce, gamma_L: q.LoadFactor) -> Ratio:
    """Rating factor. The dead load is negative where it relieves."""
    require(LL > 0, "there is no live load to rate")
    RF: Ratio = (C - D) / (gamma_L * LL)
    return RF


@provision("Rating factor solved for resistance")
def resistance_needed(D: q.Force, LL: q.LiveForce, gamma_L: q.LoadFactor, phi: q.Reduction) -> Kip:
    """Resistance at which the rating factor is 1, where capacity is phi times resistance."""
    R: Kip = max(D + gamma_L * LL, 0) / phi
    return R


@provision("Rating factor times vehicle weight")
def rating_tons(RF: q.RatingFactor, W: q.VehicleWeight) -> Ton:
    """Rating in tons."""
    RT: Ton = RF * W
    return RT


@provision("AASHTO MBE, LRFR posting")
def lrfr_posting_load(RF: q.RatingFactor, W: q.VehicleWeight) -> Ton:
    """Safe posting load: the whole vehicle at a factor of 1 or more, and none of it below 0.3."""
    P: Ton = W * (min(max(RF, 0.3), 1) - 0.3) / 0.7
    return P


@provision("Rating in tons, up to the vehicle's weight")
def lfr_posting_load(RF: q.RatingFactor, W: q.VehicleWeight) -> Ton:
    """Safe posting load, taken as the rating in tons. An owner's policy may be stricter."""
    P: Ton = W * min(max(RF, 0), 1)
    return P
