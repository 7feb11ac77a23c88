"""FHWA-IF-09-014, Part A: load and resistance factor rating."""

from panelpoint.basis.steel import STEEL_MODULUS as STEEL_MODULUS
from panelpoint.basis.steel import gross_yield as gross_yield
from panelpoint.gusset import fasteners, loads
from panelpoint.gusset import quantities as q
from panelpoint.gusset.geometry import DESIGN_K, area
from panelpoint.gusset.methods.method import Method
from panelpoint.measures import Inch, Kip, Ratio, SquareInch
from panelpoint.provision import pi, provision, require, sqrt

SWAY_K = DESIGN_K["d"]  # as in the guidance's examples


@provision("AASHTO LRFD 6.13.2.9")
def bearing(
    F_u: q.TensileStrength, t: q.Thickness, d: q.Diameter, L_c: q.ClearDistance, phi: q.ResistanceFactor = 0.8
) -> Kip:
    """Factored bearing resistance of the plate at one fastener."""
    R_r: Kip = phi * min(1.2 * L_c, 2.4 * d) * t * F_u
    return R_r


@provision("FHWA-IF-09-014, Part A, Eq. 3")
def net_fracture(F_u: q.TensileStrength, A_n: q.NetArea, phi: q.ResistanceFactor = 0.8, U: q.ShearLag = 1) -> Kip:
    """Factored resistance to fracture on the net section."""
    P_r: Kip = phi * F_u * A_n * U
    return P_r


@provision("FHWA-IF-09-014, Part A, Eq. 4 and 5")
def block_shear(
    F_y: q.YieldStrength,
    F_u: q.TensileStrength,
    A_vg: q.GrossShearArea,
    A_vn: q.NetShearArea,
    A_tg: q.GrossTensionArea,
    A_tn: q.NetTensionArea,
    phi: q.ResistanceFactor = 0.8,
) -> Kip:
    """Factored resistance to block shear rupture."""
    require(F_u >= F_y, "the tensile strength is below the yield strength")
    require(A_vn <= A_vg and A_tn <= A_tg, "a net area is above its gross area")
    require(A_vn + A_tn > 0, "the block has no net area")
    P_r: Kip = phi * (0.58 * F_y * A_vg + F_u * A_tn) if A_tn >= 0.58 * A_vn else phi * (0.58 * F_u * A_vn + F_y * A_tg)
    return P_r


@provision("PanelPoint's limit on FHWA-IF-09-014, Eq. 4 and 5")
def block_loss(
    F_y: q.YieldStrength,
    F_u: q.TensileStrength,
    A_vg: q.GrossShearArea,
    A_vn: q.NetShearArea,
    A_tg: q.GrossTensionArea,
    A_tn: q.NetTensionArea,
    r_v: q.ShareLeft,
    r_t: q.ShareLeft,
) -> Ratio:
    """Factor that keeps a corroded block from counting for more than the same block with less loss.

    The two equations do not meet where A_tn = 0.58 A_vn, so loss on one plane can switch to the higher one.
    P_s is the other equation at that switch, and is a limit wherever less loss would reach the switch.
    """
    P_n: Kip = 0.58 * F_y * A_vg + F_u * A_tn if A_tn >= 0.58 * A_vn else 0.58 * F_u * A_vn + F_y * A_tg
    P_s: Kip = F_u * A_tn + F_y * A_tg if A_tn >= 0.58 * A_vn else 0.58 * (F_y * A_vg + F_u * A_vn)
    R_s: Ratio = min(P_s / P_n, 1) if r_v * A_tn < 0.58 * A_vn and A_tn >= 0.58 * r_t * A_vn else 1
    return R_s


@provision("FHWA-IF-09-014, Part A, Eq. 6")
def shear_yield(
    F_y: q.YieldStrength, A_g: q.GrossArea, Omega: q.ShearReduction = 0.74, phi: q.ResistanceFactor = 0.95
) -> Kip:
    """Factored resistance to shear yielding on the gross section."""
    V_r: Kip = phi * 0.58 * F_y * A_g * Omega
    return V_r


@provision("FHWA-IF-09-014, Part A, Eq. 7")
def shear_fracture(F_u: q.TensileStrength, A_n: q.NetArea, phi: q.ResistanceFactor = 0.8) -> Kip:
    """Factored resistance to shear fracture on the net section."""
    V_r: Kip = phi * 0.58 * F_u * A_n
    return V_r


@provision("Geometry")
def plate_radius(t: q.Thickness) -> Inch:
    """Radius of gyration of a plate about its weak axis."""
    r: Inch = t / sqrt(12)
    return r


@provision("AASHTO LRFD 6.9.4")
def slenderness(F_y: q.YieldStrength, t: q.Thickness, L: q.UnbracedLength, K: q.LengthFactor, E: q.Modulus) -> Ratio:
    """Squash load over elastic buckling load of a strip of plate."""
    r: Inch = plate_radius(t)
    lambda_: Ratio = (K * L / (r * pi)) ** 2 * F_y / E
    return lambda_


@provision("FHWA-IF-09-014, Part A, 3.3; AASHTO LRFD 6.9.4")
def buckling(
    F_y: q.YieldStrength,
    t: q.Thickness,
    W: q.Width,
    L: q.UnbracedLength,
    K: q.LengthFactor = SWAY_K,
    phi: q.ResistanceFactor = 0.9,
    E: q.Modulus = STEEL_MODULUS,
) -> Kip:
    """Factored resistance to buckling of the Whitmore section."""
    A_g: SquareInch = area(t, W)
    lambda_: Ratio = slenderness(F_y, t, L, K, E)
    P_n: Kip = 0.66**lambda_ * F_y * A_g if lambda_ <= 2.25 else 0.88 * F_y * A_g / lambda_
    P_r: Kip = phi * P_n
    return P_r


@provision("FHWA-IF-09-014, Part A, 3.5")
def edge_limit(F_y: q.YieldStrength, E: q.Modulus = STEEL_MODULUS) -> Ratio:
    """Advised limit on the length-to-thickness ratio of a free edge."""
    limit: Ratio = 2.06 * sqrt(E / F_y)
    return limit


METHOD = Method(
    name="LRFR",
    title="Load and Resistance Factor Rating: FHWA-IF-09-014 (2009), Part A",
    design_vehicle="HL-93",
    inventory_factor=1.75,
    operating_factor=1.35,
    load_factor_design=False,
    condition_factors={"Good": 1.0, "Fair": 0.95, "Poor": 0.85},
    averages_lengths=True,
    rivet_shear=fasteners.rivet_shear,
    bolt_shear=fasteners.bolt_shear,
    bearing=bearing,
    fastener_group=fasteners.weaker_of_each,
    yielding=gross_yield,
    fracture=net_fracture,
    block_shear=block_shear,
    block_loss=block_loss,
    shear_yield=shear_yield,
    shear_fracture=shear_fracture,
    buckling=buckling,
    edge_limit=edge_limit,
    factored_dead=loads.factored_dead,
    capacity=loads.capacity,
    posting_load=loads.lrfr_posting_load,
)
