"""Axial force with bending in the plane of the truss."""

from panelpoint.basis import quantities as b
from panelpoint.basis.steel import STEEL_MODULUS
from panelpoint.measures import Kip, KipInch, Ksi, Ratio
from panelpoint.member import quantities as q
from panelpoint.member.compression import SHEAR_MODULUS_RATIO, elastic_stress
from panelpoint.provision import pi, provision, require, sqrt

SOURCE = "FHWA-HIF-18-042"
STANDARD = "AASHTO Standard Specifications 10.54"


@provision(SOURCE)
def weak_axis_moment(
    F_y: b.YieldStrength, Z_y: b.SectionModulus, b_f: b.Width, t_f: b.Thickness, E: b.Modulus = STEEL_MODULUS
) -> KipInch:
    """Flexural resistance of an I-shape with compact flanges, about its weak axis."""
    require(b_f / (2 * t_f) <= 0.38 * sqrt(E / F_y), "the flanges are not compact, so the resistance must be typed")
    M_r: KipInch = F_y * Z_y
    return M_r


@provision(f"{SOURCE}; AASHTO LRFD, 7th edition")
def box_moment(
    F_y: b.YieldStrength,
    S: b.SectionModulus,
    I_y: b.Inertia,
    J: b.TorsionConstant,
    L: q.Length,
    E: b.Modulus = STEEL_MODULUS,
) -> KipInch:
    """Flexural resistance of a box, or of a laced pair taken as an equivalent box."""
    M_cr: KipInch = pi / L * sqrt(E * I_y * SHEAR_MODULUS_RATIO * E * J)
    require(F_y * S <= 2 * M_cr, "the member buckles elastically, past the reach of this equation")
    M_r: KipInch = F_y * S * (1 - F_y * S / (4 * M_cr))
    return M_r


@provision("Rating equation")
def factored_effect(D: b.Force, LL: b.LiveForce, gamma_L: b.LoadFactor, RF: b.RatingFactor) -> Kip:
    """Size of the factored load effect, with RF times the live load."""
    S_u: Kip = max(D + RF * gamma_L * LL, 0)
    return S_u


@provision("Euler")
def euler_load(A_g: b.GrossArea, KL_r: q.Slenderness, E: b.Modulus = STEEL_MODULUS) -> Kip:
    """Elastic buckling load in the plane of bending."""
    F_e: Ksi = elastic_stress(KL_r, E)
    P_e: Kip = F_e * A_g
    return P_e


@provision(SOURCE)
def magnifier(P_u: q.AxialForce, P_e: q.AxialResistance, phi: b.ResistanceFactor = 1) -> Ratio:
    """Magnifier on the moment of a member in compression, with Cm = 1."""
    require(P_u < phi * P_e, "the force is above the elastic buckling load")
    delta: Ratio = 1 / (1 - P_u / (phi * P_e))
    return delta


@provision(SOURCE)
def lrfr_interaction(
    P_u: q.AxialForce, P_r: q.AxialResistance, M_u: q.Moment, M_r: b.MomentResistance, delta: q.Magnifier = 1
) -> Ratio:
    """Axial force with bending, which passes at 1 or less."""
    ratio: Ratio = P_u / P_r + 8 / 9 * delta * M_u / M_r if P_u / P_r >= 0.2 else P_u / (2 * P_r) + delta * M_u / M_r
    return ratio


@provision(STANDARD)
def lfr_interaction(
    P_u: q.AxialForce, P_r: q.AxialResistance, M_u: q.Moment, M_r: b.MomentResistance, delta: q.Magnifier = 1
) -> Ratio:
    """Axial force with bending, which passes at 1 or less."""
    ratio: Ratio = P_u / P_r + delta * M_u / M_r
    return ratio


lfr_magnifier = magnifier.cited(STANDARD, phi=0.85)
