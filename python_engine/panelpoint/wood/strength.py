"""The equations for members. Wet service, temperature and incising factors are 1."""

from typing import Annotated

from panelpoint.measures import CubicInch, Inch, Psi, Ratio, SquareInch
from panelpoint.provision import ceil, pi, provision, sqrt
from panelpoint.quantity import Quantity
from panelpoint.wood import quantities as q
from panelpoint.wood.clauses import EXAMPLE, GEOMETRY, STATICS, tpi
from panelpoint.wood.quantities import NO_CAPACITY, THICKNESS

SAWN_LUMBER = 0.8  # c, the interaction of buckling and crushing
VISUALLY_GRADED = 0.59  # k, in the buckling stiffness factor
STIFFENED_DEPTH = 3.5  # in; sheathing stiffens no chord deeper than a 2x4
CLOSE_SPACING = 24.0  # in; trusses no farther apart share load, and a ceiling braces them

Stiffening = Annotated[float, Quantity("buckling stiffness factor", "", 1, 2)]
Breadth = Annotated[float, Quantity("size of the section in the direction of buckling", "in", 1, 16)]
HeelHeight = Annotated[float, Quantity("heel height", "in", 1, 60)]


@provision(GEOMETRY)
def section_area(d: q.Depth, n: q.Plies = 1) -> SquareInch:
    """Area of a member, with all its plies."""
    A: SquareInch = n * THICKNESS * d
    return A


@provision(GEOMETRY)
def section_modulus(d: q.Depth, n: q.Plies = 1) -> CubicInch:
    """Section modulus of a member on edge, with all its plies."""
    S: CubicInch = n * THICKNESS * d**2 / 6
    return S


@provision(STATICS)
def axial_stress(P: q.Force, A: q.Area) -> Psi:
    """Axial stress."""
    f: Psi = P / A
    return f


@provision(STATICS)
def bending_stress(M: q.Moment, S: q.SectionModulus) -> Psi:
    """Bending stress."""
    f_b: Psi = abs(M) / S
    return f_b


@provision(tpi("6.4"))
def adjusted(F: q.Reference, C_D: q.Duration, C_r: q.Repetitive = 1.0, C_F: q.SizeFactor = 1.0) -> Psi:
    """A design value adjusted for load duration, repetitive use and size, before any stability factor."""
    F_adj: Psi = F * C_D * C_r * C_F
    return F_adj


@provision(tpi("7.2.1.1"))
def chord_length_factor(L_t: q.Panel, L_a: q.NextPanel, L_b: q.OtherPanel = 0.0) -> Ratio:
    """Kavanagh's K for a chord panel between panels of the same lumber. L_b is 0 where the chord ends."""
    N_a: Ratio = 4 * L_t / L_a
    N_b: Ratio = 4 * L_t / L_b if L_b > 0 else 0
    K: Ratio = sqrt((pi**2 + 2 * N_a) * (pi**2 + 2 * N_b) / ((pi**2 + 4 * N_a) * (pi**2 + 4 * N_b)))
    return K


@provision(tpi("7.2"))
def effective_length(K: q.LengthFactor, L: q.Length) -> Inch:
    """Effective length for buckling in the plane of the truss."""
    L_e: Inch = K * L
    return L_e


@provision(tpi("7.2.2.2"))
def web_unbraced_length(L_w: q.WebLength, n: q.Braces, K_w: q.LengthFactor = 0.8) -> Inch:
    """Effective length of a web out of the plane of the truss.

    The plates give some fixity at a web's ends. A brace gives none, so a braced web takes its whole segment.
    """
    L_e: Inch = L_w / (n + 1) if n > 0 else K_w * L_w
    return L_e


@provision(tpi("7.3.6"))
def web_braces(L_w: q.WebLength, limit: q.SlendernessLimit, K_w: q.LengthFactor = 0.8) -> Ratio:
    """The fewest lateral braces that keep a web within its slenderness limit."""
    L_max: Inch = limit * THICKNESS
    n: Ratio = ceil(L_w / L_max) - 1 if K_w * L_w > L_max else 0
    return n


@provision(tpi("7.3.6"))
def slenderness(L_e: q.BucklingLength, d: Breadth = THICKNESS) -> Ratio:
    """Slenderness ratio L'/d. Out of the plane of the truss, d is the thickness of one ply."""
    lambda_: Ratio = L_e / d
    return lambda_


@provision(tpi("6.4.5"))
def buckling_stiffness(L_e: q.EffectiveLength, E: q.Modulus, d: q.Depth) -> Ratio:
    """Buckling stiffness factor CT of a sheathed compression chord. It is 1 for lumber deeper than a 2x4."""
    C_T: Ratio = 1 + 2300 * min(L_e, 96) / (VISUALLY_GRADED * E) if d <= STIFFENED_DEPTH else 1
    return C_T


@provision(tpi("6.4"))
def stability_modulus(E_min: q.LeastModulus, C_r: q.Repetitive = 1.0, C_T: Stiffening = 1.0) -> Psi:
    """Adjusted modulus of elasticity for stability."""
    E_adj: Psi = E_min * C_r * C_T
    return E_adj


@provision(tpi("7.3.2"))
def column_buckling(E_min: q.LeastModulus, lambda_: q.Slenderness) -> Psi:
    """Critical buckling stress FcE of a column."""
    F_cE: Psi = 0.822 * E_min / lambda_**2
    return F_cE


@provision(tpi("7.3.2"))
def column_stability(F_cE: q.BucklingStress, F_c: q.AdjustedFc, K_f: q.PlyFactor = 1.0) -> Ratio:
    """Column stability factor Cp of sawn lumber."""
    alpha: Ratio = F_cE / F_c
    beta: Ratio = (1 + alpha) / (2 * SAWN_LUMBER)
    C_p: Ratio = K_f * min(beta - sqrt(beta**2 - alpha / SAWN_LUMBER), 1)
    return C_p


@provision(tpi("7.3.3.5"))
def bottom_unbraced_length(L_b: q.BraceSpacing, L_p: q.Panel, d: q.Depth, s: q.Spacing) -> Inch:
    """Unbraced length of the bottom chord in bending: the brace spacing, or 0 under a rigid ceiling.

    A ceiling does not brace a deep chord, or trusses that are far apart. The panel length is then taken.
    """
    L_c: Inch = 0 if d / THICKNESS <= 5 and s <= CLOSE_SPACING else L_p
    L_u: Inch = L_b if L_b > 0 else L_c
    return L_u


@provision(tpi("7.3.3.1") + "; NDS Table 3.3.3")
def beam_slenderness(L_u: q.Unbraced, d: q.Depth) -> Ratio:
    """Slenderness ratio RB of a chord in bending."""
    L_s: Inch = 2.06 * L_u if L_u / d < 7 else 1.63 * L_u + 3 * d
    L_e: Inch = 1.84 * L_u if L_u / d > 14.3 else L_s
    R_B: Ratio = sqrt(L_e * d / THICKNESS**2)
    return R_B


@provision(tpi("7.3.3.1"))
def beam_buckling(E_min: q.LeastModulus, R_B: q.Slenderness) -> Psi:
    """Critical buckling stress FbE of a chord in bending."""
    F_bE: Psi = 1.2 * E_min / R_B**2
    return F_bE


@provision(tpi("7.3.3.1"))
def beam_stability(F_bE: q.BucklingStress, F_b: q.AdjustedFb) -> Ratio:
    """Beam stability factor CL."""
    alpha: Ratio = F_bE / F_b
    beta: Ratio = (1 + alpha) / 1.9
    C_L: Ratio = min(beta - sqrt(beta**2 - alpha / 0.95), 1)
    return C_L


@provision(tpi("7.3.1"))
def tension_index(f_t: q.TensileStress, F_t: q.AdjustedFt) -> Ratio:
    """CSI of a member in tension."""
    CSI: Ratio = f_t / F_t
    return CSI


@provision(tpi("7.3.2"))
def compression_index(f_c: q.CompressiveStress, F_c: q.AdjustedFc, C_p: q.ColumnStability) -> Ratio:
    """CSI of a member in compression."""
    F_c_adj: Psi = F_c * C_p
    CSI: Ratio = f_c / F_c_adj
    return CSI


@provision(tpi("7.3.3"))
def bending_index(f_b: q.BendingStress, F_b: q.AdjustedFb, C_L: q.BeamStability = 1.0) -> Ratio:
    """CSI of a member in bending alone."""
    CSI: Ratio = f_b / (F_b * C_L)
    return CSI


@provision(tpi("7.3.5.1"))
def mid_panel_index(
    f_c: q.CompressiveStress,
    F_c: q.AdjustedFc,
    C_p: q.ColumnStability,
    F_cE: q.BucklingStress,
    f_b: q.BendingStress,
    F_b: q.AdjustedFb,
    C_L: q.BeamStability = 1.0,
) -> Ratio:
    """CSI of a chord at mid-panel, in compression and bending. It is 99 where fc reaches FcE."""
    axial: Ratio = (f_c / (F_c * C_p)) ** 2
    bending: Ratio = f_b / (F_b * C_L * (1 - f_c / F_cE)) if f_c < F_cE else NO_CAPACITY
    CSI: Ratio = min(axial + bending, NO_CAPACITY)
    return CSI


@provision(tpi("7.3.5.1"))
def panel_point_index(
    f_c: q.CompressiveStress,
    F_c: q.AdjustedFc,
    f_b: q.BendingStress,
    F_b: q.AdjustedFb,
    C_p: q.ColumnStability = 1.0,
    C_L: q.BeamStability = 1.0,
) -> Ratio:
    """CSI of a top chord at a panel point, where it cannot buckle in the plane of the truss."""
    CSI: Ratio = (f_c / (F_c * C_p)) ** 2 + f_b / (F_b * C_L)
    return CSI


@provision(tpi("7.3.5.1"))
def lateral_index(
    f_c: q.CompressiveStress, F_cE: q.BucklingStress, f_b: q.BendingStress, F_bE: q.BucklingStress
) -> Ratio:
    """CSI for the sideways buckling of a chord between purlins or braces."""
    CSI: Ratio = f_c / F_cE + (f_b / F_bE) ** 2
    return CSI


@provision(tpi("7.3.4"))
def tension_bending_index(f_t: q.TensileStress, F_t: q.AdjustedFt, f_b: q.BendingStress, F_b: q.AdjustedFb) -> Ratio:
    """CSI of a chord in tension and bending."""
    CSI: Ratio = f_t / F_t + f_b / F_b
    return CSI


@provision("ANSI/TPI 1-2007, Eq. E7.3-6")
def net_compression_index(
    f_t: q.TensileStress, f_b: q.BendingStress, F_b: q.AdjustedFb, C_L: q.BeamStability = 1.0
) -> Ratio:
    """CSI of the compressed edge of a bottom chord. It is 0 where the whole section is in tension."""
    F_b_adj: Psi = F_b * C_L
    CSI: Ratio = max(f_b - f_t, 0) / F_b_adj
    return CSI


@provision(EXAMPLE)
def bearing_stress(R: q.Reaction, L_b: q.Bearing, n: q.Plies = 1) -> Psi:
    """Stress across the grain at a bearing."""
    A_b: SquareInch = n * THICKNESS * L_b
    f: Psi = R / A_b
    return f


@provision(tpi("7.3.8.1"))
def bearing_index(f: q.BearingStress, F_perp: q.Crushing) -> Ratio:
    """CSI for crushing at a bearing, with no increase for its area or for the plates."""
    CSI: Ratio = f / F_perp
    return CSI


@provision(tpi("7.3.8.1"))
def bearing_needed(R: q.Reaction, F_perp: q.Crushing, n: q.Plies = 1, limit: q.IndexLimit = 1.0) -> Inch:
    """Length of bearing that crushing needs, to the next quarter inch."""
    L_b: Inch = ceil(4 * R / (n * THICKNESS * F_perp * limit)) / 4
    return L_b


@provision(tpi("7.3.8.1"))
def heel_buckling_index(f: q.BearingStress, E: q.Modulus, d_1: HeelHeight) -> Ratio:
    """CSI for buckling of the heel over a bearing."""
    F: Psi = E * (THICKNESS / d_1) ** 2 / 20
    CSI: Ratio = f / F
    return CSI
