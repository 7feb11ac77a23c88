"""A noncomposite I-section in bending. The Standard Specifications' constants are for stresses in psi."""

from panelpoint.basis import quantities as b
from panelpoint.basis.steel import STEEL_MODULUS
from panelpoint.beam import quantities as q
from panelpoint.measures import Inch, KipInch, Ksi, QuarticInch, Ratio
from panelpoint.provision import pi, provision, require, sqrt

A6, STANDARD = "AASHTO LRFD Appendix A6", "AASHTO Standard Specifications 10.48"
RESIDUAL = 0.7  # Fyr over Fy
PSI_PER_KSI = 1000


@provision(A6)
def plateau(
    F_y: b.YieldStrength,
    Z_x: b.SectionModulus,
    S_x: b.SectionModulus,
    D: q.WebDepth,
    t_w: b.Thickness,
    E: b.Modulus = STEEL_MODULUS,
) -> KipInch:
    """Flexural resistance of a braced beam with a compact flange: Mp, or less where the web is not compact.

    Where the flanges differ, D is twice the depth of web in compression.
    """
    require(Z_x >= S_x, "the plastic modulus is below the elastic one")
    lambda_rw: Ratio = 5.7 * sqrt(E / F_y)
    require(D / t_w <= lambda_rw, "the web is too slender: a loss at the ends has its own input")
    lambda_pw: Ratio = min(sqrt(E / F_y) / (0.54 * Z_x / S_x - 0.09) ** 2, lambda_rw)
    M_o: KipInch = (
        F_y * Z_x
        if D / t_w <= lambda_pw
        else F_y * (Z_x - (Z_x - S_x) * (D / t_w - lambda_pw) / (lambda_rw - lambda_pw))
    )
    return M_o


@provision(A6)
def flange_buckling(
    M_o: b.MomentResistance,
    F_y: b.YieldStrength,
    S_x: b.SectionModulus,
    b_f: q.FlangeWidth,
    t_f: b.Thickness,
    k_c: b.Reduction = 0.76,
    E: b.Modulus = STEEL_MODULUS,
) -> KipInch:
    """Flexural resistance to local buckling of the compression flange."""
    F_yr: Ksi = RESIDUAL * F_y
    lambda_f: Ratio = b_f / (2 * t_f)
    lambda_pf: Ratio = 0.38 * sqrt(E / F_y)
    lambda_rf: Ratio = 0.95 * sqrt(E * k_c / F_yr)
    require(lambda_f <= lambda_rf, "the compression flange is too thin for this equation")
    M_n: KipInch = (
        M_o if lambda_f <= lambda_pf else M_o - (M_o - F_yr * S_x) * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf)
    )
    return M_n


@provision(A6)
def flange_radius(b_f: q.FlangeWidth, t_f: b.Thickness, D: q.WebDepth, t_w: b.Thickness) -> Inch:
    """Effective radius of gyration in lateral-torsional buckling, rt."""
    r_t: Inch = b_f / sqrt(12 * (1 + D * t_w / (6 * b_f * t_f)))
    return r_t


@provision(f"{A6}, with the cover plate as part of the flange")
def covered_radius(
    b_f: q.FlangeWidth, t_f: b.Thickness, D: q.WebDepth, t_w: b.Thickness, b_p: q.FlangeWidth, t_p: b.Thickness
) -> Inch:
    """Effective radius of gyration of a compression flange with a cover plate."""
    r_t: Inch = sqrt((t_f * b_f**3 + t_p * b_p**3) / (12 * (b_f * t_f + b_p * t_p + D * t_w / 6)))
    return r_t


@provision(A6)
def torsion_constant(
    D: q.WebDepth, t_w: b.Thickness, b_f: q.FlangeWidth, t_c: b.Thickness, t_t: b.Thickness
) -> QuarticInch:
    """St. Venant torsion constant, J, of an I-section whose flanges are t_c and t_t thick."""
    require(max(t_c, t_t) < b_f, "a flange is thicker than it is wide")
    J: QuarticInch = (D * t_w**3 + b_f * t_c**3 * (1 - 0.63 * t_c / b_f) + b_f * t_t**3 * (1 - 0.63 * t_t / b_f)) / 3
    return J


@provision(A6)
def lateral_buckling(
    M_o: b.MomentResistance,
    F_y: b.YieldStrength,
    S_x: b.SectionModulus,
    r_t: q.Radius,
    J: b.TorsionConstant,
    h: q.FlangeDistance,
    L_b: q.UnbracedLength,
    C_b: q.GradientFactor = 1,
    k_p: b.Coefficient = 1,
    E: b.Modulus = STEEL_MODULUS,
) -> KipInch:
    """Flexural resistance to lateral-torsional buckling. The 10th edition has 1.1 for k_p."""
    F_yr: Ksi = RESIDUAL * F_y
    L_p: Inch = k_p * r_t * sqrt(E / F_y)
    X: Ratio = J / (S_x * h)
    L_r: Inch = 1.95 * r_t * E / F_yr * sqrt(X) * sqrt(1 + sqrt(1 + 6.76 * (F_yr / (E * X)) ** 2))
    M_b: KipInch = (
        M_o
        if L_b <= L_p
        else M_o - (M_o - F_yr * S_x) * (L_b - L_p) / (L_r - L_p)
        if L_b <= L_r
        else S_x * pi**2 * E / (L_b / r_t) ** 2 * sqrt(1 + 0.078 * X * (L_b / r_t) ** 2)
    )
    M_n: KipInch = min(C_b * M_b, M_o)
    return M_n


@provision("AASHTO LRFD, 10th edition")
def gradient_factor(M_max: q.Moment, M_A: q.Moment, M_B: q.Moment, M_C: q.Moment) -> Ratio:
    """Moment gradient factor, Cb, from the greatest moment and those at the quarter points."""
    require(M_max > 0 and M_max >= max(M_A, M_B, M_C), "the first moment must be the greatest")
    C_b: Ratio = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)
    return C_b


@provision(STANDARD)
def web_compactness(F_y: b.YieldStrength, D: q.WebDepth, t_w: b.Thickness) -> Ratio:
    """A web's slenderness over the limit for a compact one."""
    web: Ratio = D / t_w * sqrt(PSI_PER_KSI * F_y) / 19_230
    return web


@provision(STANDARD)
def compactness(
    F_y: b.YieldStrength,
    b_f: q.FlangeWidth,
    t_f: b.Thickness,
    D: q.WebDepth,
    t_w: b.Thickness,
    L_b: q.UnbracedLength,
    r_y: q.Radius,
    M_1: q.EndRatio = 1,
) -> Ratio:
    """The greatest of the flange's, the web's and the bracing's ratio to its limit. At 1 or less, a beam is compact."""
    root: Ratio = sqrt(PSI_PER_KSI * F_y)
    flange: Ratio = b_f / t_f * root / 4110
    web: Ratio = web_compactness(F_y, D, t_w)
    both: Ratio = (D / t_w + 4.68 * b_f / t_f) * root / 33_650 if flange > 0.75 and web > 0.75 else 0
    bracing: Ratio = L_b / r_y * PSI_PER_KSI * F_y / ((3.6 - 2.2 * M_1) * 1_000_000)
    ratio: Ratio = max(flange, web, both, bracing)
    return ratio


@provision(STANDARD)
def compact_moment(F_y: b.YieldStrength, Z_x: b.SectionModulus, ratio: q.Compactness = 1) -> KipInch:
    """Strength of a compact, braced beam in load factor rating."""
    require(ratio <= 1, "the beam is not compact")
    M_u: KipInch = F_y * Z_x
    return M_u


@provision(STANDARD)
def noncompact_moment(
    F_y: b.YieldStrength,
    S_x: b.SectionModulus,
    d: q.Depth,
    b_f: q.FlangeWidth,
    t_f: b.Thickness,
    D: q.WebDepth,
    t_w: b.Thickness,
    J: b.TorsionConstant,
    L_b: q.UnbracedLength,
    C_b: q.GradientFactor = 1,
) -> KipInch:
    """Strength of a beam that is not compact, braced or partly braced, in load factor rating."""
    require(
        D / (2 * t_w) <= 15_400 / sqrt(PSI_PER_KSI * F_y),
        "the web is too slender: a loss at the ends has its own input",
    )
    M_y: KipInch = min(F_y, (4400 * t_f / b_f) ** 2 / PSI_PER_KSI) * S_x
    L_max: Inch = 20_000 * b_f * t_f / (F_y * d)
    I_yc: QuarticInch = t_f * b_f**3 / 12
    M_u: KipInch = (
        M_y if L_b <= L_max else min(91_000 * C_b * I_yc / L_b * sqrt(0.772 * J / I_yc + 9.87 * (d / L_b) ** 2), M_y)
    )
    return M_u


@provision("AASHTO LRFD, Service II; Standard Specifications, overload")
def service_limit(F_y: b.YieldStrength, k: b.Reduction = 0.8) -> Ksi:
    """Limit on the flange stress at service load. k is 0.95 for a composite beam."""
    f_R: Ksi = k * F_y
    return f_R


@provision("Elastic bending")
def bending_stress(M: q.Moment, S: b.AnyModulus) -> Ksi:
    """Stress in a flange."""
    f: Ksi = M / S
    return f
