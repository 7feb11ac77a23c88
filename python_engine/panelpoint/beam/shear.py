"""The shear resistance of a web with no stiffeners."""

from panelpoint.basis import quantities as b
from panelpoint.basis.steel import STEEL_MODULUS
from panelpoint.beam import quantities as q
from panelpoint.beam.flexure import PSI_PER_KSI, STANDARD
from panelpoint.measures import Kip, Ratio
from panelpoint.provision import provision, sqrt

UNSTIFFENED = 5  # the shear buckling coefficient, k


@provision("AASHTO LRFD, shear in an unstiffened web")
def lrfr_shear(
    F_y: b.YieldStrength, D: q.WebDepth, t_w: b.Thickness, phi: b.ResistanceFactor = 1, E: b.Modulus = STEEL_MODULUS
) -> Kip:
    """Factored shear resistance of an unstiffened web."""
    x: Ratio = sqrt(UNSTIFFENED * E / F_y) / (D / t_w)
    C: Ratio = 1 if x >= 1 / 1.12 else 1.12 * x if x >= 1 / 1.40 else 1.57 * x**2
    V_r: Kip = phi * C * 0.58 * F_y * D * t_w
    return V_r


@provision(STANDARD)
def lfr_shear(F_y: b.YieldStrength, D: q.WebDepth, t_w: b.Thickness, phi: b.ResistanceFactor = 1) -> Kip:
    """Shear strength of an unstiffened web."""
    y: Ratio = sqrt(UNSTIFFENED / (PSI_PER_KSI * F_y)) / (D / t_w)
    C: Ratio = 1 if y > 1 / 6000 else 6000 * y if y >= 1 / 7500 else 45_000_000 * y**2
    V_u: Kip = phi * C * 0.58 * F_y * D * t_w
    return V_u
