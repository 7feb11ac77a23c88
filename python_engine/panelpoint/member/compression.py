"""Members in compression: slenderness, the column curves, torsional buckling and slender elements."""

from typing import NamedTuple

from panelpoint.basis import quantities as b
from panelpoint.basis.steel import STEEL_MODULUS, column_curve, lfr_column_stress
from panelpoint.measures import Inch, Kip, Ksi, Ratio, SquareInch
from panelpoint.member import quantities as q
from panelpoint.provision import pi, provision, require, sqrt
from panelpoint.quantity import quantity_of

SHEAR_MODULUS_RATIO = 0.385  # G over E
LEAST_YIELD = quantity_of(b.YieldStrength).low
TORSION = "AASHTO LRFD 6.9.4.1; AISC 360"


@provision("Geometry")
def slenderness(K: b.LengthFactor, L: q.Length, r: q.Radius) -> Ratio:
    """Effective slenderness, KL/r."""
    KL_r: Ratio = K * L / r
    return KL_r


@provision("AASHTO LRFD C6.9.4.3.1-1")
def riveted_slenderness(KL_r: q.Slenderness, a: q.ConnectorSpacing, r_i: q.Radius, K_i: b.Coefficient = 1) -> Ratio:
    """Slenderness of a riveted built-up member, about the axis whose buckling shears its connectors."""
    KL_rm: Ratio = sqrt(KL_r**2 + (K_i * a / r_i) ** 2)
    return KL_rm


@provision("AASHTO LRFD 6.9.4.3; to be confirmed")
def welded_slenderness(
    KL_r: q.Slenderness, a: q.ConnectorSpacing, r_ib: q.Radius, h: q.Separation, k: b.Coefficient = 0.82
) -> Ratio:
    """Slenderness of a built-up member whose connectors are welded or pretensioned."""
    alpha: Ratio = h / (2 * r_ib)
    KL_rm: Ratio = sqrt(KL_r**2 + k * alpha**2 / (1 + alpha**2) * (a / r_ib) ** 2)
    return KL_rm


@provision("AASHTO MBE, battened members; the multiplier is the engineer's")
def battened_slenderness(KL_r: q.Slenderness, m: q.Multiplier) -> Ratio:
    """Slenderness of a member whose halves are joined by battens alone."""
    KL_rb: Ratio = m * KL_r
    return KL_rb


@provision("Euler")
def elastic_stress(KL_r: q.Slenderness, E: b.Modulus = STEEL_MODULUS) -> Ksi:
    """Elastic stress of flexural buckling."""
    F_e: Ksi = pi**2 * E / KL_r**2
    return F_e


@provision("Euler")
def equivalent_slenderness(F_e: q.ElasticStress, E: b.Modulus = STEEL_MODULUS) -> Ratio:
    """The KL/r that buckles at a given elastic stress, so that a column curve can take a torsional mode."""
    KL_r: Ratio = pi * sqrt(E / F_e)
    return KL_r


@provision(TORSION)
def polar_radius(y_o: q.Offset, I_x: b.Inertia, I_y: b.Inertia, A_g: b.GrossArea) -> Inch:
    """Polar radius of gyration about the shear center."""
    r_o: Inch = sqrt(y_o**2 + (I_x + I_y) / A_g)
    return r_o


@provision(TORSION)
def flexural_constant(y_o: q.Offset, r_o: q.Radius) -> Ratio:
    """Flexural constant, H, which is 1 where the shear center is at the centroid."""
    require(y_o < r_o, "the shear center is farther off than the polar radius")
    H: Ratio = 1 - y_o**2 / r_o**2
    return H


@provision(TORSION)
def torsional_stress(
    A_g: b.GrossArea,
    r_o: q.Radius,
    J: b.TorsionConstant,
    C_w: q.WarpingConstant,
    KL: q.EffectiveLength,
    E: b.Modulus = STEEL_MODULUS,
) -> Ksi:
    """Elastic stress of buckling by twist alone."""
    G: Ksi = SHEAR_MODULUS_RATIO * E
    F_ez: Ksi = (pi**2 * E * C_w / KL**2 + G * J) / (A_g * r_o**2)
    return F_ez


@provision(TORSION)
def flexural_torsional_stress(F_ey: q.ElasticStress, F_ez: q.ElasticStress, H: q.FlexuralConstant) -> Ksi:
    """Elastic stress of flexural-torsional buckling. F_ey is that of flexure about the axis of symmetry.

    The usual form, (Fey + Fez) / 2H x (1 - root), is rearranged so that it keeps its digits in a short member.
    """
    root: Ratio = sqrt(max(1 - 4 * F_ey * F_ez * H / (F_ey + F_ez) ** 2, 0))
    F_e: Ksi = 2 * F_ey * F_ez / ((F_ey + F_ez) * (1 + root))
    return F_e


@provision("AASHTO LRFD 6.9.4.1")
def lrfr_stress(F_y: b.YieldStrength, KL_r: q.Slenderness, Q: b.Reduction = 1, E: b.Modulus = STEEL_MODULUS) -> Ksi:
    """Nominal buckling stress of a member. Q is the older editions' reduction for slender elements."""
    F_e: Ksi = elastic_stress(KL_r, E)
    lambda_: Ratio = Q * F_y / F_e
    F_cr: Ksi = column_curve(Q * F_y, lambda_)
    return F_cr


@provision("AASHTO Standard Specifications 10.54.1")
def lfr_stress(F_y: b.YieldStrength, KL_r: q.Slenderness, Q: b.Reduction = 1, E: b.Modulus = STEEL_MODULUS) -> Ksi:
    """Buckling stress of a member. Q reduces the yield strength for slender elements."""
    require(Q * F_y >= LEAST_YIELD, "Q leaves too low a yield strength")
    F_cr: Ksi = lfr_column_stress(Q * F_y, KL_r, E)
    return F_cr


@provision("AASHTO LRFD 6.9.4")
def lrfr_compression(
    F_y: b.YieldStrength,
    A_g: b.GrossArea,
    KL_r: q.Slenderness,
    phi: b.ResistanceFactor = 0.95,
    A_s: q.LostArea = 0,
    Q: b.Reduction = 1,
) -> Kip:
    """Factored resistance of a member in compression."""
    require(A_s < A_g, "the area that is not effective is the whole section")
    F_cr: Ksi = lrfr_stress(F_y, KL_r, Q)
    P_r: Kip = phi * F_cr * (A_g - A_s)
    return P_r


@provision("AASHTO Standard Specifications 10.54.1")
def lfr_compression(
    F_y: b.YieldStrength,
    A_g: b.GrossArea,
    KL_r: q.Slenderness,
    phi: b.ResistanceFactor = 0.85,
    A_s: q.LostArea = 0,
    Q: b.Reduction = 1,
) -> Kip:
    """Resistance of a member in compression."""
    require(A_s < A_g, "the area that is not effective is the whole section")
    F_cr: Ksi = lfr_stress(F_y, KL_r, Q)
    P_r: Kip = phi * F_cr * (A_g - A_s)
    return P_r


class Edges(NamedTuple):
    """How a flat element is held: its limit of slenderness is k sqrt(E/Fy), and c_1 and c_2 give its loss past that."""

    k: float
    c_1: float
    c_2: float


ROLLED_FLANGE = Edges(0.56, 0.22, 1.49)
OUTSTANDING_LEG = Edges(0.45, 0.22, 1.49)  # an angle's leg, or any other plate held on one edge
TEE_STEM = Edges(0.75, 0.22, 1.49)
WEB = Edges(1.49, 0.18, 1.31)  # or any other plate held on both edges
COVER_PLATE = Edges(1.40, 0.18, 1.31)  # between lines of fasteners


@provision("AISC 360, built-up flanges")
def built_up_flange(h: q.Depth, t_w: b.Thickness) -> Ratio:
    """Coefficient k of the slenderness limit of a welded I-shape's flange."""
    k_c: Ratio = min(max(4 / sqrt(h / t_w), 0.35), 0.76)
    k: Ratio = 0.64 * sqrt(k_c)
    return k


@provision("AASHTO LRFD 6.9.4.2.2")
def effective_width(
    w: b.Width,
    t: b.Thickness,
    F_y: b.YieldStrength,
    F_cr: q.CriticalStress,
    k: b.Coefficient = OUTSTANDING_LEG.k,
    c_1: b.Coefficient = OUTSTANDING_LEG.c_1,
    c_2: b.Coefficient = OUTSTANDING_LEG.c_2,
    E: b.Modulus = STEEL_MODULUS,
) -> Inch:
    """Effective width of a flat element in compression. The default coefficients are those of an angle's leg."""
    require(F_cr <= F_y, "the buckling stress is above the yield strength")
    require(c_1 * c_2 < 1, "the coefficients leave no width")
    lambda_r: Ratio = k * sqrt(E / F_y)
    F_el: Ksi = (c_2 * lambda_r / (w / t)) ** 2 * F_y
    x: Ratio = sqrt(F_el / F_cr)
    w_e: Inch = w if w / t <= lambda_r * sqrt(F_y / F_cr) else min(w * (1 - c_1 * x) * x, w)
    return w_e


@provision("AASHTO LRFD 6.9.4.2.2")
def ineffective_area(w: b.Width, w_e: b.Width, t: b.Thickness, n: q.Count = 1) -> SquareInch:
    """Area that n like elements lose to local buckling."""
    require(w_e <= w, "the effective width is above the whole width")
    A_s: SquareInch = n * (w - w_e) * t
    return A_s
