"""The steps that are peculiar to the VDOT gusset plate worksheet (2009). Its limit states are `methods.vdot`.

The worksheet has errors. Each equation that one of them touches takes `published`: 0 gives the correct value,
and 1 the worksheet's own, for checking an old rating.
"""

from typing import Annotated

from panelpoint.gusset import quantities as q
from panelpoint.gusset.geometry import fastener_area
from panelpoint.measures import Inch, Kip, Ratio, SquareInch
from panelpoint.provision import provision, require, sqrt
from panelpoint.quantity import Quantity
from panelpoint.vehicles import MOST_IMPACT, span_impact

SOURCE = "VDOT worksheet"

Published = Annotated[float, Quantity("1 as published, 0 corrected", "", 0, 1, whole=True)]
Span = Annotated[float, Quantity("span", "ft", 10, 2000)]
Impact = Annotated[float, Quantity("impact factor", "", 0, 0.5)]
Distribution = Annotated[float, Quantity("distribution factor, in lanes per truss", "", 0.1, 8)]
Presence = Annotated[float, Quantity("multiple presence factor", "", 0.5, 1.2)]
WorksheetForce = Annotated[float, Quantity("force, COMPRESSION POSITIVE", "kip", -100_000, 100_000)]
Run = Annotated[float, Quantity("horizontal component of the member's length", "ft", -200, 200)]
Rise = Annotated[float, Quantity("vertical component of the member's length", "ft", -200, 200)]
Corrosion = Annotated[float, Quantity("average thickness lost", "in", 0, 6)]
HoleCount = Annotated[float, Quantity("number of holes", "", 0, 500, whole=True)]
LineRule = Annotated[
    float, Quantity("1 where one line passes through both members' fasteners, else 2", "", 1, 2, whole=True)
]


@provision("ALFD 3.8.2.1")
def limited_impact(L: Span) -> Ratio:
    """Impact factor."""
    I_L: Ratio = span_impact(L)
    IM: Ratio = min(I_L, MOST_IMPACT)
    return IM


@provision(f"{SOURCE}; ALFD 3.8.2.1")
def impact(L: Span, published: Published = 0) -> Ratio:
    """Impact factor. The worksheet omits the upper limit of 0.30."""
    I_L: Ratio = span_impact(L)
    I_c: Ratio = limited_impact(L)
    IM: Ratio = I_L if published > 0 else I_c
    return IM


@provision(f"{SOURCE}, connection analysis")
def live_force(P: WorksheetForce, m: Presence, DF: Distribution, IM: Impact) -> Kip:
    """Live load force with multiple presence, distribution and impact."""
    P_LL: Kip = m * DF * (1 + IM) * P
    return P_LL


@provision(f"{SOURCE}, ratings")
def factored_dead(DL: q.Force, gamma_D: q.LoadFactor, gamma_min: q.LoadFactor) -> Kip:
    """Factored dead load, positive in the direction that is checked. The worksheet has one dead load."""
    D: Kip = gamma_D * DL if DL >= 0 else gamma_min * DL
    return D


@provision(f"{SOURCE}, fastener capacity")
def fastener_shear(phi_F: q.FastenerStrength, d: q.Diameter, n: q.FastenerCount, m: q.ShearPlanes) -> Kip:
    """Shear resistance of the fasteners in one plate. The worksheet has no reduction for a long connection."""
    A_f: SquareInch = fastener_area(d)
    P_r: Kip = n * m * phi_F * A_f
    return P_r


@provision(f"{SOURCE}, member components")
def direction_cosine(a: Run, b: Rise) -> Ratio:
    """The first component of a member's length, over that length."""
    require(abs(a) + abs(b) > 0, "the member has no length")
    c: Ratio = a / sqrt(a**2 + b**2)
    return c


@provision(f"{SOURCE}, corrosion")
def thickness_left(t: q.Thickness, C: Corrosion) -> Inch:
    """Thickness less corrosion."""
    require(t > C, "the corrosion is as deep as the plate")
    t_r: Inch = t - C
    return t_r


@provision(f"{SOURCE}, block shear capacity")
def plane_holes(n: HoleCount) -> Ratio:
    """Holes taken from a shear plane, which ends in half a hole."""
    n_p: Ratio = n - 0.5
    return n_p


@provision(f"{SOURCE}, block shear capacity")
def two_plane_holes(n_1: HoleCount, n_2: HoleCount) -> Ratio:
    """Holes taken from two shear planes, each of which ends in half a hole."""
    n_p: Ratio = n_1 + n_2 - 1
    return n_p


@provision(f"{SOURCE}, block shear capacity")
def shear_holes(n_1: HoleCount, n_2: HoleCount, published: Published = 0) -> Ratio:
    """Holes taken from a block's shear planes, each of which ends in half a hole.

    As published, an absent second plane gives half a hole back.
    """
    require(n_1 > 0, "the first shear plane has no holes")
    n_a: Ratio = plane_holes(n_1)
    n_b: Ratio = two_plane_holes(n_1, n_2)
    n_v: Ratio = n_b if n_2 > 0 or published > 0 else n_a
    return n_v


@provision(f"{SOURCE}, chord member's block shear, as published")
def published_chord_shear_area(
    A_1: q.GrossShearArea, A_vg: q.GrossShearArea, A_vn: q.NetShearArea, A_tn: q.NetTensionArea
) -> SquareInch:
    """Gross area in shear as published for a chord member: only its first plane, where shear yield governs."""
    A_v: SquareInch = A_1 if A_tn >= 0.58 * A_vn else A_vg
    return A_v


@provision(f"{SOURCE}, sections B-B and C-C")
def section_holes(n_chord: HoleCount, n_vertical: HoleCount, T: LineRule) -> Ratio:
    """Holes on a vertical section: both members' where one line passes through both (T = 1), else the more."""
    n_h: Ratio = n_chord + n_vertical if T == 1 else max(n_chord, n_vertical)
    return n_h


@provision(f"{SOURCE}, net section shear fracture")
def section_net_area(A_g: q.GrossArea, t: q.Thickness, n_h: q.Holes, d_h: q.HoleWidth) -> SquareInch:
    """Net area of a section. The holes are taken at the plate's full thickness, corroded or not."""
    require(t * n_h * d_h < A_g, "the holes are wider than their plane")
    A_n: SquareInch = A_g - t * n_h * d_h
    return A_n
