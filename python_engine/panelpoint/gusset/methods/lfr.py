"""FHWA-IF-09-014, Part B: load factor rating.

Where Part B has no resistance factor, phi defaults to 1 and is there for an owner's own reduction.
"""

from panelpoint.basis.steel import column_limit as column_limit
from panelpoint.basis.steel import effective_yield as effective_yield
from panelpoint.basis.steel import lfr_column_stress
from panelpoint.gusset import fasteners, loads
from panelpoint.gusset import quantities as q
from panelpoint.gusset.geometry import area
from panelpoint.gusset.methods import lrfr
from panelpoint.gusset.methods.method import Method
from panelpoint.measures import Inch, Kip, Ksi, Ratio, SquareInch
from panelpoint.provision import provision, sqrt


@provision("AASHTO Standard Specifications 10.56.1.3.2")
def bearing(
    F_u: q.TensileStrength, t: q.Thickness, d: q.Diameter, L_c: q.ClearDistance, phi: q.ResistanceFactor = 1
) -> Kip:
    """Bearing resistance of the plate at one fastener."""
    R_r: Kip = phi * min(0.9 * L_c, 1.8 * d) * t * F_u
    return R_r


@provision("FHWA-IF-09-014, Part B, 3.3; AASHTO Standard Specifications 10.54.1.1")
def buckling(
    F_y: q.YieldStrength,
    t: q.Thickness,
    W: q.Width,
    L: q.UnbracedLength,
    K: q.LengthFactor = lrfr.SWAY_K,
    phi: q.ResistanceFactor = 0.85,
    E: q.Modulus = lrfr.STEEL_MODULUS,
) -> Kip:
    """Resistance to buckling of the Whitmore section."""
    A_s: SquareInch = area(t, W)
    r: Inch = lrfr.plate_radius(t)
    F_cr: Ksi = lfr_column_stress(F_y, K * L / r, E)
    P_u: Kip = phi * A_s * F_cr
    return P_u


@provision("FHWA-IF-09-014, Part B, 3.5")
def edge_limit(F_y: q.YieldStrength) -> Ratio:
    """Advised limit on the length-to-thickness ratio of a free edge. The source's Fy is in psi."""
    limit: Ratio = 11_000 / sqrt(1000 * F_y)
    return limit


METHOD = Method(
    name="LFR",
    title="Load Factor Rating: FHWA-IF-09-014 (2009), Part B",
    design_vehicle="HS20",
    inventory_factor=2.17,
    operating_factor=1.3,
    load_factor_design=True,
    condition_factors=dict.fromkeys(lrfr.METHOD.condition_factors, 1.0),
    averages_lengths=True,
    rivet_shear=fasteners.rivet_shear,
    bolt_shear=fasteners.rivet_shear,  # references differ on a bolt's phi-F, so the user gives it
    bearing=bearing,
    fastener_group=fasteners.weaker_of_each,
    yielding=effective_yield,
    fracture=None,  # the effective area stands for it
    block_shear=lrfr.block_shear.cited("FHWA-IF-09-014, Part B, Eq. 4 and 5", phi=0.85),
    block_loss=lrfr.block_loss,
    shear_yield=lrfr.shear_yield.cited("FHWA-IF-09-014, Part B, Eq. 6", phi=1),
    shear_fracture=lrfr.shear_fracture.cited("FHWA-IF-09-014, Part B, Eq. 7", phi=0.85),
    buckling=buckling,
    edge_limit=edge_limit,
    # The guidance has no factor for dead load that relieves: 1.0 is a judgement.
    factored_dead=loads.factored_dead.cited(
        "FHWA-IF-09-014, Example B, 4", gamma_DC=1.3, gamma_DW=1.3, gamma_DC_min=1, gamma_DW_min=1
    ),
    capacity=loads.capacity.cited("FHWA-IF-09-014, Example B, 4"),
    posting_load=loads.lfr_posting_load,
)
