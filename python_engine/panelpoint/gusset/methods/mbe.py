"""AASHTO Manual for Bridge Evaluation, 6A.6.12.6 (LRFR).

Nothing here has been checked against a printed MBE. LEAST_SURE lists what most needs checking.
"""

from dataclasses import replace
from typing import Annotated

from panelpoint.basis.steel import PUNCHED_HOLES as PUNCHED_HOLES
from panelpoint.basis.steel import column_curve, net_fracture
from panelpoint.gusset import fasteners, loads
from panelpoint.gusset import quantities as q
from panelpoint.gusset.geometry import area
from panelpoint.gusset.methods import lrfr
from panelpoint.measures import Kip, Ksi, Ratio, SquareInch
from panelpoint.provision import provision, require, sqrt
from panelpoint.quantity import Quantity

CLAUSE = "AASHTO MBE 6A.6.12.6"
MOST_NET = 0.85  # of the gross area; AASHTO LRFD 6.13.5.2
LEAST_SURE = (
    "Rp in Whitmore fracture",
    "Fcr of a slender chord splice",
    "the limits of 0.90 and 1.00 on the dead-to-live reduction",
    "the treatment of section loss and of layered plates",
    "Fu = 80 ksi for A502 Grade 2 rivets",
    "Rp in shear rupture and the limit of 0.85 Ag on net area, on which other programs differ",
    "the surface factor for slip",
)

OptionalArea = Annotated[float, Quantity("gross area, which limits the net area; 0 for no limit", "in2", 0, 2000)]
NetLimit = Annotated[float, Quantity("greatest net area, as a part of the gross area", "", 0.5, 1)]
Shift = Annotated[float, Quantity("eccentricity of the net section less that of the gross", "in", -200, 200)]
CriticalStress = Annotated[float, Quantity("critical stress of a slender splice; 0 if not given", "ksi", 0, 130)]


@provision(CLAUSE)
def whitmore_fracture(
    F_u: q.TensileStrength,
    A_n: q.NetArea,
    phi: q.ResistanceFactor = 0.8,
    U: q.ShearLag = 1,
    R_p: q.HoleFactor = 1,
    A_g: OptionalArea = 0,
    k_n: NetLimit = MOST_NET,
) -> Kip:
    """Factored resistance to fracture on the net Whitmore section."""
    A_e: SquareInch = min(A_n, k_n * A_g) if A_g > 0 else A_n
    P_r: Kip = net_fracture(F_u, A_e, phi, U, R_p)
    return P_r


@provision(CLAUSE)
def shear_fracture(F_u: q.TensileStrength, A_n: q.NetArea, phi: q.ResistanceFactor = 0.8, R_p: q.HoleFactor = 1) -> Kip:
    """Factored resistance to shear rupture on the net section."""
    V_r: Kip = phi * 0.58 * R_p * F_u * A_n
    return V_r


@provision(CLAUSE)
def block_shear(
    F_y: q.YieldStrength,
    F_u: q.TensileStrength,
    A_vg: q.GrossShearArea,
    A_vn: q.NetShearArea,
    A_tg: q.GrossTensionArea,
    A_tn: q.NetTensionArea,
    phi: q.ResistanceFactor = 1,
    R_p: q.HoleFactor = 1,
) -> Kip:
    """Factored resistance to block shear rupture."""
    require(F_u >= F_y, "the tensile strength is below the yield strength")
    require(A_vn <= A_vg and A_tn <= A_tg, "a net area is above its gross area")
    require(A_vn + A_tn > 0, "the block has no net area")
    P_r: Kip = phi * R_p * (min(0.58 * F_u * A_vn, 0.58 * F_y * A_vg) + F_u * A_tn)
    return P_r


@provision(CLAUSE)
def buckling(
    F_y: q.YieldStrength,
    t: q.Thickness,
    W: q.Width,
    L: q.UnbracedLength,
    K: q.LengthFactor = 0.5,
    phi: q.ResistanceFactor = 0.95,
    E: q.Modulus = lrfr.STEEL_MODULUS,
) -> Kip:
    """Factored resistance to buckling of the Whitmore section, over the length Lmid.

    Written in lambda = Po / Pe, which stays finite where Lmid is 0.
    """
    A_g: SquareInch = area(t, W)
    P_o: Kip = F_y * A_g
    lambda_: Ratio = lrfr.slenderness(F_y, t, L, K, E)
    P_n: Kip = column_curve(P_o, lambda_)
    P_r: Kip = phi * P_n
    return P_r


@provision(CLAUSE)
def splice_compression(
    F_y: q.YieldStrength,
    A_g: q.GrossArea,
    S_g: q.SectionModulus,
    e_p: q.Eccentricity,
    t: q.Thickness,
    L: q.UnbracedLength,
    K: q.LengthFactor = 0.5,
    F_s: CriticalStress = 0,
    phi: q.ResistanceFactor = 0.85,
) -> Kip:
    """Factored resistance of a whole chord splice in compression."""
    require(K * L * sqrt(12) / t < 25 or F_s > 0, "the splice is slender, so its critical stress must be given")
    require(F_s <= F_y, "the critical stress is above the yield strength")
    F_cr: Ksi = F_y if K * L * sqrt(12) / t < 25 else F_s
    P_r: Kip = phi * F_cr * S_g * A_g / (S_g + e_p * A_g)
    return P_r


@provision(CLAUSE)
def splice_tension(
    F_y: q.YieldStrength,
    F_u: q.TensileStrength,
    A_g: q.GrossArea,
    S_g: q.SectionModulus,
    A_n: q.NetArea,
    S_n: q.SectionModulus,
    e_p: q.Eccentricity,
    phi: q.ResistanceFactor = 0.85,
    Delta_e: Shift = 0,
    k_n: NetLimit = 1,
) -> Kip:
    """Factored resistance of a whole chord splice in tension."""
    require(F_u >= F_y, "the tensile strength is below the yield strength")
    require(A_n <= A_g, "the net area is above the gross area")
    P_y: Kip = F_y * S_g * A_g / (S_g + e_p * A_g)
    A_e: SquareInch = min(A_n, k_n * A_g)
    P_u: Kip = F_u * S_n * A_e / (S_n + abs(e_p + Delta_e) * A_e)
    P_r: Kip = phi * min(P_y, P_u)
    return P_r


@provision(CLAUSE)
def dead_to_live(DL: q.Force, LL: q.LiveForce, R_min: q.Reduction = 0.9) -> Ratio:
    """Reduction for a high ratio of unfactored dead to live load, each positive in the direction checked."""
    R_DL: Ratio = min(max(1 - 0.1 * (DL / LL - 1) / 5, R_min), 1) if LL > 0 else R_min
    return R_DL


@provision(CLAUSE)
def capacity(
    R: q.Resistance,
    R_DL: q.Reduction,
    phi_c: q.ConditionFactor = 1,
    phi_s: q.SystemFactor = 0.9,
    phi_min: q.LeastProduct = 0.85,
) -> Kip:
    """Capacity: the resistance after the condition, system and dead-to-live factors."""
    C: Kip = max(phi_c * phi_s, phi_min) * R_DL * R
    return C


shear_yield = lrfr.shear_yield.cited(CLAUSE, phi=1, Omega=0.88)

METHOD = replace(
    lrfr.METHOD,
    name="MBE",
    title="Load and Resistance Factor Rating: AASHTO Manual for Bridge Evaluation, 6A.6.12.6",
    averages_lengths=False,
    rivet_shear=fasteners.rivet_shear_mbe,
    yielding=lrfr.gross_yield.cited(CLAUSE),
    fracture=whitmore_fracture,
    block_shear=block_shear,
    block_loss=None,
    shear_yield=shear_yield,
    shear_fracture=shear_fracture,
    buckling=buckling,
    factored_dead=loads.factored_dead.cited("AASHTO MBE, LRFR load factors"),
    capacity=capacity,
    dead_to_live=dead_to_live,
    partial_shear=shear_yield,
    splice_tension=splice_tension.cited(CLAUSE, k_n=MOST_NET),
    splice_compression=splice_compression,
)
