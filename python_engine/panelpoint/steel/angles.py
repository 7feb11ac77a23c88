"""What a pair of angles loses to twisting, to the buckling of its thin legs and to shear lag.

These are the truss member provisions, with allowable stress safety factors. The longer legs stand back to back.
"""

from dataclasses import dataclass
from functools import cache
from typing import Annotated, NamedTuple

from panelpoint.basis import quantities as b
from panelpoint.basis import steel
from panelpoint.basis.steel import STEEL_MODULUS
from panelpoint.errors import InputError
from panelpoint.gusset.quantities import Diameter
from panelpoint.measures import Inch, Kip, Ksi, Ratio, SquareInch
from panelpoint.member import compression, tension
from panelpoint.member import quantities as m
from panelpoint.provision import provision, sqrt
from panelpoint.quantity import Checked, Quantity
from panelpoint.steel import quantities as q
from panelpoint.steel.members import ANGLES, INCHES_PER_FOOT

AISC = "AISC 360; to be confirmed"
RIVET_ROOM = 3  # diameters: the usual least pitch, and about the least leg that takes a rivet

SafetyFactor = Annotated[float, Quantity("safety factor", "", 1.3, 4)]
Stitches = Annotated[float, Quantity("greatest spacing of the stitch rivets between the two angles", "in", 6, 120)]
Rivets = Annotated[float, Quantity("rivets in the end connection", "", 1, 100_000, whole=True)]


@dataclass(frozen=True, kw_only=True)
class AngleRules(Checked):
    tensile_strength: b.TensileStrength = 58
    buckling_safety: SafetyFactor = 1.67
    fracture_safety: SafetyFactor = 2.0
    stitch_spacing: Stitches = 24


class Pair(NamedTuple):
    """Two angles on each side of a gusset, as rectangles without fillets. y is their axis of symmetry."""

    outstanding: float  # the leg that stands out from the gusset
    x: float  # from the gusset's face to one angle's centroid
    y_o: float  # from the centroid to the shear center
    I_x: float
    I_y: float
    J: float
    r_y: float
    r_z: float  # the least radius of one angle


@cache
def pair(leg: float, t: float, area: float, gusset: float) -> Pair:
    """`area` is that of one angle, and gives the shorter leg of one whose legs are unequal."""
    if t >= leg / 2:
        raise InputError(f"an angle {t:g} in thick cannot have a leg of {leg:g} in")
    other = min(max(area / t - leg + t, 2 * t), leg)
    A = (leg + other - t) * t
    x, y = ((long * t + short**2 - t**2) * t / (2 * A) for long, short in ((leg, other), (other, leg)))
    I_y, I_x = (
        ((long - t) * t**3 + t * short**3) / 3 - A * arm**2 for long, short, arm in ((leg, other, x), (other, leg, y))
    )
    I_xy = t**2 * (leg**2 + other**2 - t**2) / 4 - A * x * y
    I_z = (I_x + I_y) / 2 - sqrt(((I_x - I_y) / 2) ** 2 + I_xy**2)
    apart = I_y + A * (x + gusset / 2) ** 2
    return Pair(
        other, x, y - t / 2, ANGLES * I_x, ANGLES * apart, ANGLES * A * t**2 / 3, sqrt(apart / A), sqrt(I_z / A)
    )


@provision(AISC)
def stitch_spacing(a_max: Stitches, r_z: m.Radius, lambda_: q.Slenderness) -> Inch:
    """Spacing of the stitch rivets, so that one angle is at most three quarters as slender as the member."""
    a: Inch = min(a_max, 0.75 * lambda_ * r_z)
    return a


@provision(AISC)
def twisting_slenderness(
    L_y: q.MemberLength,
    r_y: m.Radius,
    a: m.ConnectorSpacing,
    r_z: m.Radius,
    A: q.AngleArea,
    I_x: b.Inertia,
    I_y: b.Inertia,
    y_o: m.Offset,
    J: b.TorsionConstant,
    E: b.Modulus = STEEL_MODULUS,
) -> Ratio:
    """The slenderness that is equivalent to flexural-torsional buckling out of the truss's plane, with no warping."""
    A_g: SquareInch = ANGLES * A
    lambda_y: Ratio = compression.riveted_slenderness(INCHES_PER_FOOT * L_y / r_y, a, r_z)
    F_ey: Ksi = compression.elastic_stress(lambda_y, E)
    r_o: Inch = compression.polar_radius(y_o, I_x, I_y, A_g)
    H: Ratio = compression.flexural_constant(y_o, r_o)
    F_ez: Ksi = compression.torsional_stress(A_g, r_o, J, 0, INCHES_PER_FOOT * L_y, E)
    F_e: Ksi = compression.flexural_torsional_stress(F_ey, F_ez, H)
    lambda_t: Ratio = compression.equivalent_slenderness(F_e, E)
    return lambda_t


@provision(AISC)
def buckling_capacity(
    lambda_x: m.Slenderness,
    lambda_t: m.Slenderness,
    A: q.AngleArea,
    b_1: b.Width,
    b_2: b.Width,
    t: b.Thickness,
    F_y: b.YieldStrength,
    Omega: SafetyFactor = AngleRules.buckling_safety,
    E: b.Modulus = STEEL_MODULUS,
) -> Kip:
    """Allowable compression for flexural or flexural-torsional buckling, on the effective width of the legs."""
    KL_r: Ratio = max(lambda_x, lambda_t)
    F_cr: Ksi = compression.lrfr_stress(F_y, KL_r, E=E)
    b_e1: Inch = compression.effective_width(b_1, t, F_y, F_cr, E=E)
    b_e2: Inch = compression.effective_width(b_2, t, F_y, F_cr, E=E)
    A_e: SquareInch = ANGLES * (A - (b_1 - b_e1 + b_2 - b_e2) * t)
    P_b: Kip = F_cr * A_e / Omega
    return P_b


@provision(AISC)
def lag_factor(x: m.Eccentricity, n: Rivets, d: Diameter, b_1: b.Width, b_2: b.Width) -> Ratio:
    """Shear lag factor of angles that are riveted by one leg, in one row at the least pitch."""
    L_c: Inch = min(max((n - 1) * RIVET_ROOM * d, 1), 240)
    U: Ratio = tension.shear_lag(x, L_c, b_1 / (b_1 + b_2))
    return U


@provision(AISC)
def fracture_capacity(
    F_u: b.TensileStrength, A_n: b.NetArea, U: b.Reduction, Omega: SafetyFactor = AngleRules.fracture_safety
) -> Kip:
    """Allowable tension for fracture of the net section, with shear lag."""
    P_n: Kip = steel.net_fracture(F_u, A_n, 1, U)
    P_f: Kip = P_n / Omega
    return P_f
