"""Balanced and unbalanced snow on a gable roof. These are ASCE 7-16's, and were not checked against a printed copy."""

from panelpoint.measures import Degrees, Foot, Psf, Ratio
from panelpoint.provision import atan_deg, provision, sqrt
from panelpoint.roof import quantities as q

ASCE = "ASCE 7-16, snow; to be confirmed"
LOW_SLOPE = 15  # degrees, below which the least snow load applies
FLATTEST, STEEPEST = 0.5, 7  # in 12, between which wind unbalances the snow


@provision(ASCE)
def sloped_snow(p_g: q.GroundSnow, C_e: q.Exposure, C_t: q.Thermal, I_s: q.Importance, C_s: q.SlopeFactor = 1) -> Psf:
    """Snow load on a sloped roof."""
    p_f: Psf = 0.7 * C_e * C_t * I_s * p_g
    p_s: Psf = C_s * p_f
    return p_s


@provision(ASCE)
def balanced_snow(p_s: q.RoofSnow, p_g: q.GroundSnow, I_s: q.Importance, pitch: q.Pitch) -> Psf:
    """Uniform snow load: that on the sloped roof, and on a low slope no less than the least."""
    alpha: Degrees = atan_deg(pitch / 12)
    p_b: Psf = max(p_s, I_s * min(p_g, 20)) if alpha < LOW_SLOPE else p_s
    return p_b


@provision(ASCE)
def drift_height(p_g: q.GroundSnow, W: q.Run, pitch: q.Pitch) -> Foot:
    """Height of the drift behind the ridge. It is 0 with no snow, and on a roof too flat or too steep to drift."""
    l_u: Foot = max(W, 20)
    rise: Ratio = round(pitch, 9)
    h_d: Foot = (
        0.43 * l_u ** (1 / 3) * (p_g + 10) ** (1 / 4) - 1.5 if p_g > 0 and rise >= FLATTEST and rise <= STEEPEST else 0
    )
    return h_d


@provision(ASCE)
def drift_surcharge(h_d: q.DriftHeight, p_g: q.GroundSnow, pitch: q.Pitch) -> Psf:
    """Surcharge on the leeward slope, next to the ridge."""
    gamma: q.Pcf = min(0.13 * p_g + 14, 30)
    S: Ratio = 12 / pitch
    p_d: Psf = h_d * gamma / sqrt(S)
    return p_d


@provision(ASCE)
def drift_reach(h_d: q.DriftHeight, pitch: q.Pitch) -> Foot:
    """Level distance from the ridge over which the surcharge lies."""
    S: Ratio = 12 / pitch
    x_d: Foot = 8 * h_d * sqrt(S) / 3
    return x_d
