"""An I-section that acts with a concrete slab, in positive bending. Reinforcement and fillets are left out."""

from panelpoint.basis import quantities as b
from panelpoint.beam import quantities as q
from panelpoint.measures import Inch, Kip, KipInch, Ratio
from panelpoint.provision import provision, require

LRFD, STANDARD = "AASHTO LRFD, composite sections", "AASHTO Standard Specifications, composite sections"
DUCTILE = 0.42  # the most that Dp / Dt may be


@provision(LRFD)
def plastic_depth(
    F_y: b.YieldStrength,
    b_c: q.FlangeWidth,
    t_c: b.Thickness,
    D: q.WebDepth,
    t_w: b.Thickness,
    b_t: q.FlangeWidth,
    t_t: b.Thickness,
    f_c: q.ConcreteStrength,
    b_s: q.SlabWidth,
    t_s: q.SlabThickness,
    t_h: q.Haunch = 0,
    A_p: q.CoverArea = 0,
) -> Inch:
    """Depth from the top of the slab to the plastic neutral axis, Dp."""
    P_s: Kip = 0.85 * f_c * b_s * t_s
    P_c: Kip = F_y * b_c * t_c
    P_w: Kip = F_y * D * t_w
    P_t: Kip = F_y * (b_t * t_t + A_p)
    C: Kip = (P_c + P_w + P_t - P_s) / 2
    require(P_c + P_w >= C, "the plastic neutral axis is in the bottom flange")
    D_p: Inch = (
        t_s * (P_c + P_w + P_t) / P_s
        if C <= 0
        else t_s + t_h + t_c * C / P_c
        if P_c >= C
        else t_s + t_h + t_c + D * (C - P_c) / P_w
    )
    return D_p


@provision(LRFD)
def plastic_moment(
    F_y: b.YieldStrength,
    b_c: q.FlangeWidth,
    t_c: b.Thickness,
    D: q.WebDepth,
    t_w: b.Thickness,
    b_t: q.FlangeWidth,
    t_t: b.Thickness,
    f_c: q.ConcreteStrength,
    b_s: q.SlabWidth,
    t_s: q.SlabThickness,
    t_h: q.Haunch = 0,
    A_p: q.CoverArea = 0,
    t_p: q.CoverThickness = 0,
) -> KipInch:
    """Plastic moment of a composite section, Mp. Each z is the depth of a face below the plastic neutral axis."""
    D_p: Inch = plastic_depth(F_y, b_c, t_c, D, t_w, b_t, t_t, f_c, b_s, t_s, t_h, A_p)
    a: Inch = min(D_p, t_s)
    z_1: Inch = t_s + t_h - D_p
    z_2: Inch = z_1 + t_c
    z_3: Inch = z_2 + D
    M_s: KipInch = 0.85 * f_c * b_s * a * (D_p - a / 2)
    M_c: KipInch = F_y * b_c * (z_2 * abs(z_2) - z_1 * abs(z_1)) / 2
    M_w: KipInch = F_y * t_w * (z_3**2 - z_2 * abs(z_2)) / 2
    M_t: KipInch = F_y * (b_t * t_t * (z_3 + t_t / 2) + A_p * (z_3 + t_t + t_p / 2))
    M_p: KipInch = M_s + M_c + M_w + M_t
    return M_p


@provision(LRFD)
def yield_moment(
    F_y: b.YieldStrength, M_1: q.Moment, S_1: b.AnyModulus, M_2: q.Moment, S_2: b.AnyModulus, S_n: b.AnyModulus
) -> KipInch:
    """Moment at which a flange of a composite section yields.

    The steel alone carries the factored moment M_1, the long-term section M_2, and the short-term section the rest.
    """
    M_y: KipInch = max(M_1 + M_2 + S_n * (F_y - M_1 / S_1 - M_2 / S_2), F_y * S_1)
    return M_y


@provision(LRFD)
def lrfr_moment(M_p: b.MomentResistance, D_p: q.PlasticDepth, D_t: q.TotalDepth) -> KipInch:
    """Flexural resistance of a compact composite section."""
    require(D_p <= DUCTILE * D_t, "the section is not ductile")
    M_n: KipInch = M_p if D_p <= 0.1 * D_t else M_p * (1.07 - 0.7 * D_p / D_t)
    return M_n


@provision(STANDARD)
def lfr_depth(F_y: b.YieldStrength, D_t: q.TotalDepth) -> Inch:
    """Depth D', within which the plastic neutral axis must lie for the whole plastic moment."""
    beta: Ratio = 0.9 if F_y < 50 else 0.7
    D_o: Inch = beta * D_t / 7.5
    return D_o


@provision(STANDARD)
def lfr_moment(M_p: b.MomentResistance, M_y: b.MomentResistance, D_p: q.PlasticDepth, D_o: q.PlasticDepth) -> KipInch:
    """Strength of a compact composite section in load factor rating."""
    require(D_p <= 5 * D_o, "the section is not ductile")
    M_u: KipInch = M_p if D_p <= D_o else (5 * M_p - 0.85 * M_y) / 4 + (0.85 * M_y - M_p) / 4 * D_p / D_o
    return M_u
