"""The lanes that one stringer carries, by formula. Multiple presence is included."""

from panelpoint.basis import quantities as b
from panelpoint.beam import quantities as q
from panelpoint.measures import QuarticInch, Ratio
from panelpoint.provision import provision, require

LRFD = "AASHTO LRFD, distribution to steel beams under a concrete deck"

# Where the formulas for a concrete deck hold.
SPACINGS, SLABS, SPANS, STIFFNESSES, CURBS = (3.5, 16), (4.5, 12), (20, 240), (10_000, 7_000_000), (-1, 5.5)
LEAST_BEAMS = 4
_S_MIN, _S_MAX, _T_MIN, _T_MAX, _L_MIN, _K_MIN, _K_MAX = *SPACINGS, *SLABS, SPANS[0], *STIFFNESSES
_D_MIN, _D_MAX = CURBS


@provision(LRFD)
def stiffness(n: q.ModularRatio, I_x: b.Inertia, A: b.GrossArea, e_g: q.SlabOffset) -> QuarticInch:
    """Longitudinal stiffness, Kg."""
    K_g: QuarticInch = n * (I_x + A * e_g**2)
    return K_g


@provision(LRFD)
def interior_moment(S: q.Spacing, L: q.Span, t_s: q.SlabThickness, K_g: q.Stiffness, N: q.LaneCount) -> Ratio:
    """Lanes on an interior beam, for moment, with one lane loaded or with more."""
    require(S >= _S_MIN and S <= _S_MAX, "the spacing is outside 3.5 to 16 ft: use the lever rule")
    require(t_s >= _T_MIN and t_s <= _T_MAX, "the slab is outside 4.5 to 12 in: use the lever rule")
    require(L >= _L_MIN, "the span is under 20 ft: use the lever rule")
    require(K_g >= _K_MIN and K_g <= _K_MAX, "Kg is outside 10,000 to 7,000,000: use the lever rule")
    k: Ratio = (K_g / (12 * L * t_s**3)) ** 0.1
    DF: Ratio = 0.06 + (S / 14) ** 0.4 * (S / L) ** 0.3 * k if N < 2 else 0.075 + (S / 9.5) ** 0.6 * (S / L) ** 0.2 * k
    return DF


@provision(LRFD)
def interior_shear(S: q.Spacing, N: q.LaneCount) -> Ratio:
    """Lanes on an interior beam, for shear, with one lane loaded or with more."""
    require(S >= _S_MIN and S <= _S_MAX, "the spacing is outside 3.5 to 16 ft: use the lever rule")
    DF: Ratio = 0.36 + S / 25 if N < 2 else 0.2 + S / 12 - (S / 35) ** 2
    return DF


@provision(LRFD)
def exterior_moment(DF_i: q.Lanes, d_e: q.CurbDistance) -> Ratio:
    """Lanes on an exterior beam, for moment, with two or more lanes loaded."""
    require(d_e >= _D_MIN and d_e <= _D_MAX, "the curb is outside -1 to 5.5 ft: use the lever rule")
    DF: Ratio = (0.77 + d_e / 9.1) * DF_i
    return DF


@provision(LRFD)
def exterior_shear(DF_i: q.Lanes, d_e: q.CurbDistance) -> Ratio:
    """Lanes on an exterior beam, for shear, with two or more lanes loaded."""
    require(d_e >= _D_MIN and d_e <= _D_MAX, "the curb is outside -1 to 5.5 ft: use the lever rule")
    DF: Ratio = (0.6 + d_e / 10) * DF_i
    return DF


@provision("AASHTO LRFD, a rigid cross section")
def rigid_section(N: q.LaneCount, N_b: q.BeamCount, S: q.Spacing, e: q.Offsets, m: q.Presence = 1) -> Ratio:
    """Lanes on an exterior beam, where diaphragms make evenly spaced beams deflect as one."""
    DF: Ratio = m * (N / N_b + 6 * e / (S * N_b * (N_b + 1)))
    return DF


@provision("AASHTO LRFD, distribution by spacing")
def by_spacing(S: q.Spacing, D: q.Divisor) -> Ratio:
    """Lanes on an interior stringer under a timber or steel deck."""
    DF: Ratio = S / D
    return DF


@provision("AASHTO Standard Specifications, distribution of wheel loads")
def by_wheel_lines(S: q.Spacing, D: q.Divisor) -> Ratio:
    """Lanes on an interior stringer in load factor rating, where S / D counts wheel lines."""
    DF: Ratio = S / (2 * D)
    return DF
