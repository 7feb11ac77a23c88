"""Steel in tension and in compression, whether it is a plate or a member."""

from panelpoint.basis import quantities as q
from panelpoint.measures import Kip, Ksi, Ratio, SquareInch
from panelpoint.provision import pi, provision, require, sqrt

STEEL_MODULUS = 29_000  # ksi
PUNCHED_HOLES = 0.90  # Rp for holes punched full size


@provision("FHWA-IF-09-014, Part A, Eq. 2")
def gross_yield(F_y: q.YieldStrength, A_g: q.GrossArea, A_n: q.NetArea, phi: q.ResistanceFactor = 0.95) -> Kip:
    """Factored resistance to yielding on the gross section."""
    require(A_n <= A_g, "the net area is above the gross area")
    P_r: Kip = phi * F_y * A_g
    return P_r


@provision("AASHTO LRFD 6.8.2.1")
def net_fracture(
    F_u: q.TensileStrength, A_n: q.NetArea, phi: q.ResistanceFactor = 0.8, U: q.ShearLag = 1, R_p: q.HoleFactor = 1
) -> Kip:
    """Factored resistance to fracture on the net section."""
    P_r: Kip = phi * F_u * A_n * R_p * U
    return P_r


@provision("FHWA-IF-09-014, Part B, Eq. 2 and 3")
def effective_yield(
    F_y: q.YieldStrength,
    A_g: q.GrossArea,
    A_n: q.NetArea,
    beta: q.Beta = 0.15,
    phi: q.ResistanceFactor = 1,
    d_h: q.HoleWidth = 0,
) -> Kip:
    """Resistance to yielding on the effective area. Beta is lost with Grade 100 steel or holes over 1 1/4 in."""
    require(A_n <= A_g, "the net area is above the gross area")
    A_e: SquareInch = min(A_n + beta * A_g, A_g) if F_y < 100 and d_h <= 1.25 else A_n
    R_r: Kip = phi * A_e * F_y
    return R_r


@provision("AASHTO Standard Specifications 10.54.1.1")
def column_limit(F_y: q.YieldStrength, E: q.Modulus = STEEL_MODULUS) -> Ratio:
    """Slenderness past which a column buckles elastically."""
    C_c: Ratio = sqrt(2 * pi**2 * E / F_y)
    return C_c


@provision("AASHTO Standard Specifications 10.54.1.1")
def lfr_column_stress(F_y: q.YieldStrength, KL_r: q.AnySlenderness, E: q.Modulus = STEEL_MODULUS) -> Ksi:
    """Buckling stress of a column in load factor rating."""
    C_c: Ratio = column_limit(F_y, E)
    F_cr: Ksi = F_y * (1 - F_y / (4 * pi**2 * E) * KL_r**2) if KL_r <= C_c else pi**2 * E / KL_r**2
    return F_cr


@provision("AASHTO LRFD 6.9.4.1")
def column_curve(P_o: q.SquashLoad, lambda_: q.LoadRatio) -> Kip:
    """Nominal resistance of a column. Written in lambda = Po / Pe, which stays finite where there is no length."""
    P_n: Kip = 0.658**lambda_ * P_o if lambda_ <= 1 / 0.44 else 0.877 * P_o / lambda_
    return P_n
