"""The equations for plated joints. Each ply has its own pair of plates, one on each face."""

from typing import Annotated

from panelpoint.measures import Degrees, Inch, Pound, PoundInch, Psi, Ratio, SquareInch
from panelpoint.provision import atan_deg, cos_deg, floor, provision, require, sin_deg, sqrt, tan_deg
from panelpoint.quantity import Quantity
from panelpoint.wood import quantities as q
from panelpoint.wood.clauses import EXAMPLE, tpi
from panelpoint.wood.quantities import NO_CAPACITY, THICKNESS

PLATE_DESIGN = "ANSI/TPI 1-2007, Ch. 8"

Strength = Annotated[float, Quantity("strength", "psi", 0.01, 50_000)]
Resistance = Annotated[float, Quantity("lateral resistance of one plate", "psi", 10, 1000)]
Capacity = Annotated[float, Quantity("allowable moment", "lb-in", 0, 1e8)]
ShortSpan = Annotated[float, Quantity("span up to which there is no least force", "ft", 0, 80)]
Threshold = Annotated[float, Quantity("force across the grain that needs no deeper plate", "lb", 100, 2000)]


@provision(tpi("8.2"))
def least_force(span: q.Span, P: q.LeastForce = 375.0, L_min: ShortSpan = 16.0) -> Pound:
    """The least force for which a plate is designed."""
    P_min: Pound = P if span > L_min else 0
    return P_min


@provision(tpi("8.2"))
def plate_force(P: q.Force, n: q.Plies, P_min: q.LeastForce) -> Pound:
    """Design force on one pair of plates."""
    P_d: Pound = max(P / n, P_min)
    return P_d


@provision(tpi("8.3.3.3"))
def reduced_force(
    P: q.Compression, n: q.Plies, P_min: q.LeastForce, gamma: q.Crossing, C_R: q.CompressionShare = 0.5
) -> Pound:
    """Design force on the teeth of one pair of plates, where the wood bears part of a compression."""
    P_N: Pound = P * abs(sin_deg(gamma))
    P_P: Pound = P * abs(cos_deg(gamma))
    P_c: Pound = sqrt(P_P**2 + (P_N * C_R) ** 2)
    P_d: Pound = plate_force(P_c, n, P_min)
    return P_d


@provision(tpi("8.3.3.3"))
def resultant_turn(gamma: q.Crossing, C_R: q.CompressionShare = 0.5) -> Degrees:
    """Angle from the grain to a reduced compression, which turns toward the joint line."""
    across: Ratio = (1 - C_R) * sin_deg(gamma) * cos_deg(gamma)
    along: Ratio = cos_deg(gamma) ** 2 + C_R * sin_deg(gamma) ** 2
    theta: Degrees = atan_deg(across / along)
    return theta


@provision(PLATE_DESIGN)
def slot_angle(psi: q.Direction, theta: q.GrainAngle = 0.0) -> Degrees:
    """Acute angle between a force and the slots, from the member's direction and the force's turn from it."""
    beta: Degrees = abs(psi + theta)
    alpha: Degrees = min(beta, abs(180 - beta), 360 - beta)
    return alpha


@provision(PLATE_DESIGN)
def hankinson(V_0: Strength, V_90: Strength, theta: q.GrainAngle) -> Psi:
    """Hankinson's formula for a strength at an angle to the grain."""
    V: Psi = V_0 * V_90 / (V_0 * sin_deg(theta) ** 2 + V_90 * cos_deg(theta) ** 2)
    return V


@provision(PLATE_DESIGN)
def lateral_resistance(
    V_AA: q.GripAA, V_EA: q.GripEA, V_AE: q.GripAE, V_EE: q.GripEE, theta: q.GrainAngle, alpha: q.SlotAngle
) -> Psi:
    """Lateral resistance of one plate, for a force at theta to the grain and alpha to the slots."""
    V_A: Psi = hankinson(V_AA, V_AE, theta)
    V_E: Psi = hankinson(V_EA, V_EE, theta)
    V_LR: Psi = ((90 - alpha) * V_A + alpha * V_E) / 90
    return V_LR


@provision(tpi("8.3.2.2"))
def heel_reduction(phi: q.Slope) -> Ratio:
    """Reduction of the lateral resistance at a heel, which allows for moment."""
    H_R: Ratio = min(max(0.85 - 0.05 * (12 * tan_deg(phi) - 2), 0.65), 0.85)
    return H_R


@provision(PLATE_DESIGN)
def grip_index(
    P: q.DesignForce,
    A: q.ContactArea,
    V_LR: Resistance,
    C_D: q.Duration,
    C_q: q.QualityFactor = 1.0,
    H_R: q.HeelFactor = 1.0,
) -> Ratio:
    """JSI for the lateral resistance of the teeth in one member."""
    V_adj: Psi = V_LR * C_D * C_q * H_R
    A_req: SquareInch = P / (2 * V_adj)
    JSI: Ratio = A_req / A
    return JSI


@provision(PLATE_DESIGN)
def tension_value(V_0: q.SteelValue, V_90: q.SteelValue, alpha: q.SlotAngle) -> q.LinePounds:
    """Allowable tension in a pair of plates, at an angle to the slots."""
    V_t: q.LinePounds = V_0 + (V_90 - V_0) * alpha / 90
    return V_t


@provision(PLATE_DESIGN)
def shear_value(
    V_0: q.SteelValue,
    V_30: q.SteelValue,
    V_60: q.SteelValue,
    V_90: q.SteelValue,
    V_120: q.SteelValue,
    V_150: q.SteelValue,
    alpha: q.Direction,
) -> q.LinePounds:
    """Allowable shear in a pair of plates, between the tested angles. At 180 degrees it is that at 0."""
    i: Ratio = min(floor(alpha / 30), 5)
    V_a: q.LinePounds = (
        V_0 if i == 0 else V_30 if i == 1 else V_60 if i == 2 else V_90 if i == 3 else V_120 if i == 4 else V_150
    )
    V_b: q.LinePounds = (
        V_30 if i == 0 else V_60 if i == 1 else V_90 if i == 2 else V_120 if i == 3 else V_150 if i == 4 else V_0
    )
    V_s: q.LinePounds = V_a + (V_b - V_a) * (alpha / 30 - i)
    return V_s


@provision(PLATE_DESIGN)
def plate_tension_index(P: q.DesignForce, W_p: q.JointLine, V_t: q.SteelValue) -> Ratio:
    """JSI for tension in the steel of a pair of plates."""
    W_req: Inch = P / V_t
    JSI: Ratio = W_req / W_p
    return JSI


@provision(PLATE_DESIGN)
def plate_shear_index(P: q.DesignForce, W_p: q.JointLine, V_s: q.SteelValue, gamma: q.Crossing = 0.0) -> Ratio:
    """JSI for shear in the steel of a pair of plates, from the part of a force that is along the joint line."""
    P_s: Pound = P * abs(cos_deg(gamma))
    W_req: Inch = P_s / V_s
    JSI: Ratio = W_req / W_p
    return JSI


@provision(PLATE_DESIGN)
def net_section_index(P: q.DesignForce, h: q.NetDepth, F: q.Allowable) -> Ratio:
    """JSI for the reduced net section of the wood: the depth that the plate reaches."""
    f_net: Psi = P / (h * THICKNESS)
    JSI: Ratio = f_net / F
    return JSI


@provision(EXAMPLE)
def perpendicular_force(P_t: q.Tension, P_c: q.Compression, theta: q.Slope, P_7: q.JointLoad, n: q.Plies = 1) -> Pound:
    """Net pull of the two webs across the grain of one ply of the bottom chord.

    The webs as cut are flatter than the bars that gave their forces. By statics they pull at least the joint's load.
    """
    P_perp: Pound = max((P_t - P_c) * sin_deg(theta), P_7) / n
    return P_perp


@provision(tpi("7.5.3.3"))
def perpendicular_index(P: q.Force, h: q.NetDepth, d: q.Depth, y: q.Reach, P_0: Threshold = 800.0) -> Ratio:
    """JSI for tension across the grain: the pull is within 800 lb, or the plate reaches y past the centerline."""
    require(h <= d + 1e-9, "the plate counts for no more than the depth of the chord")
    pull: Ratio = P / P_0
    JSI: Ratio = min(pull, (d / 2 + y) / h) if y > 0 else pull
    return JSI


@provision(tpi("8.7.1"))
def splice_capacity(
    P: q.Tension,
    W_p: q.JointLine,
    d: q.Depth,
    F_c: q.AdjustedFc,
    F_perp: q.Crushing,
    t: q.SteelThickness,
    R_t: q.Effectiveness,
    F_y: q.SteelYield,
    F_u: q.SteelUltimate,
    theta: q.CutAngle = 90.0,
) -> PoundInch:
    """Allowable moment on one ply of a splice in tension, with its plates centered on the chord.

    The printed equation needs the neutral axis within the plate. Where y is less than z, its stress blocks are taken
    on the steel that is there, all in tension. Where y is negative, the tension alone uses that steel up.
    """
    require(F_u >= F_y, "Fu is below Fy")
    require(W_p <= d + 1e-9, "the plate counts for no more than the depth of the chord")
    t_1: Inch = (t - 0.001) / 0.95
    z: Inch = (d - W_p) / 2
    C: Psi = hankinson(1.7 * F_c, F_perp, 90 - theta)
    N: Pound = t_1 * R_t * (F_y * (1.8 * z + W_p) + F_u * (W_p + z))
    y_in: Inch = (N - 2 * P) / (THICKNESS * C + t_1 * R_t * (1.8 * F_y + F_u))
    y: Inch = y_in if y_in >= z else (t_1 * R_t * (F_y + F_u) * W_p - 2 * P) / (THICKNESS * C)
    y_s: Inch = max(y, z)
    T_1: Pound = 2 * t_1 * R_t * F_y * (W_p - y_s + z)
    T_2: Pound = t_1 * R_t * (F_u - F_y) * (W_p - y_s + z)
    C_s: Pound = 0.8 * t_1 * R_t * F_y * (y_s - z)
    C_w: Pound = max(y, 0) * THICKNESS * C
    M_T: PoundInch = T_1 * (W_p + y_s + z - d) / 2 + T_2 * (4 * W_p + 2 * y_s + 4 * z - 3 * d) / 6
    M_C: PoundInch = C_s * (d - y_s - z) / 2 + C_w * (d - y) / 2
    M_a: PoundInch = max((M_T + M_C) / 2.5, 0) if y >= 0 else 0
    return M_a


@provision(tpi("8.7.1"))
def splice_moment_index(M: q.Moment, M_a: Capacity, n: q.Plies = 1) -> Ratio:
    """JSI for moment at a splice. It is 99 where the tension leaves the plates no moment capacity."""
    JSI: Ratio = min(abs(M) / (n * M_a), NO_CAPACITY) if M_a > 0 else NO_CAPACITY
    return JSI
