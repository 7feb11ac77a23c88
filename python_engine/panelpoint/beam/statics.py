"""Moments and shears in a floor's simple spans."""

from panelpoint.beam import quantities as q
from panelpoint.measures import Kip, KipInch, Klf
from panelpoint.provision import provision, require

INCHES_PER_FOOT, POUNDS_PER_KIP = 12, 1000


@provision("Statics, by tributary width")
def strip_load(p: q.Pressure, b: q.Strip, w_1: q.LineLoad = 0, w_2: q.LineLoad = 0) -> Klf:
    """Load along a stringer: from a strip of deck, and from any railing and its own weight."""
    w: Klf = p * b / POUNDS_PER_KIP + w_1 + w_2
    return w


@provision("Statics")
def panel_reaction(w_1: q.LineLoad, L_1: q.Along, w_2: q.LineLoad = 0, L_2: q.Along = 0) -> Kip:
    """Load on a floor beam from one line of stringers, in the panels on either side."""
    R: Kip = (w_1 * L_1 + w_2 * L_2) / 2
    return R


@provision("Statics")
def uniform_moment(w: q.LineLoad, L: q.Span, x: q.Along) -> KipInch:
    """Moment at x in a simple span under a uniform load."""
    require(x <= L, "the section is past the end of the span")
    M: KipInch = INCHES_PER_FOOT * w * x * (L - x) / 2
    return M


@provision("Statics")
def uniform_shear(w: q.LineLoad, L: q.Span) -> Kip:
    """Shear at the end of a simple span under a uniform load."""
    V: Kip = w * L / 2
    return V


@provision("Statics")
def stringer_moment(R_i: q.Reaction, y_i: q.Arms, R_e: q.Reaction, y_e: q.Arms, M_w: q.Moment = 0) -> KipInch:
    """Dead load effect in a floor beam: from the interior and the exterior stringers, and M_w from its own weight.

    Each y is the sum of the influence ordinates under those stringers.
    """
    M: KipInch = R_i * y_i + R_e * y_e + M_w
    return M


@provision("Statics, with multiple presence")
def lanes_moment(
    m: q.Presence, P: q.Reaction, y_P: q.Arms, IM: q.Impact, Q: q.Reaction = 0, y_Q: q.Arms = 0, IM_Q: q.Impact = 0
) -> KipInch:
    """Live load effect in a floor beam. P and Q are one lane's reactions from its axles and from its lane load.

    Each y is the sum, over the loaded lanes, of the mean influence ordinate under that load.
    """
    M: KipInch = m * (P * y_P * (1 + IM) + Q * y_Q * (1 + IM_Q))
    return M
