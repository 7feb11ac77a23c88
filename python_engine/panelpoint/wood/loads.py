"""Line loads, panel loads, and the moments of the simplified method."""

from panelpoint.measures import Inch, Pound, PoundInch, Psf, Ratio
from panelpoint.provision import cos_deg, provision, sqrt, tan_deg
from panelpoint.roof.quantities import Pressure
from panelpoint.wood import quantities as q
from panelpoint.wood.clauses import EXAMPLE, STATICS

SIMPLIFIED = "ANSI/TPI 1-2002, Appendix D, Table "


@provision(EXAMPLE)
def line_load(
    DL: q.AnyDeadLoad, LL: q.LiveLoad, share: q.LoadShare, s: q.Spacing, phi: q.ChordSlope = 0.0
) -> q.LinePounds:
    """Load on a chord for each level inch. Dead load lies along the slope, and live load on plan."""
    p: Psf = DL / cos_deg(phi) + share * LL
    w: q.LinePounds = p * s / 144
    return w


@provision(STATICS)
def panel_load(w_a: q.LineLoad, L_a: q.Panel, w_b: q.LineLoad, L_b: q.Panel) -> Pound:
    """Load at a joint: half of the load on the panel to each side."""
    P: Pound = (w_a * L_a + w_b * L_b) / 2
    return P


@provision(STATICS)
def heel_load(w_t: q.LineLoad, L_t: q.Panel, w_b: q.LineLoad, L_b: q.Panel, a: q.Overhang) -> Pound:
    """Load at a heel: half of each chord's end panel, and the overhang."""
    P_p: Pound = panel_load(w_t, L_t, w_b, L_b)
    P: Pound = P_p + w_t * a
    return P


@provision(STATICS)
def overhang_moment(
    w: q.LineLoad,
    a: q.Overhang,
    w_d: q.LineLoad = 0.0,
    a_d: q.Overhang = 0.0,
    w_n: q.WindLoad = 0.0,
    phi: q.ChordSlope = 0.0,
) -> PoundInch:
    """Moment at the root of the overhang, with any drift on a part of it and any wind normal to it."""
    M: PoundInch = -(w * a**2 + w_d * a_d**2 + w_n * (a / cos_deg(phi)) ** 2) / 2
    return M


@provision(STATICS)
def strip_load(p: Pressure, s: q.Spacing) -> q.LinePounds:
    """Line load on one truss, from a pressure."""
    w: q.LinePounds = p * s / 144
    return w


@provision(STATICS)
def moment_along(M_a: q.Moment, M_b: q.Moment, w: q.LineLoad, L: q.Panel, x: q.LengthOrNone) -> PoundInch:
    """Moment at a level distance x along a panel, from the moments at its ends. Sagging is positive."""
    M: PoundInch = M_a + (M_b - M_a) * x / L + w * x * (L - x) / 2
    return M


@provision(EXAMPLE)
def splice_position(span: q.Span, M: q.Moment, w: q.LineLoad, L_bc: q.Panel) -> Inch:
    """Distance from the butt to the point of least moment in the middle bottom panel, given its moment at midspan.

    Where the panel sags throughout, that point is its end.
    """
    x: Inch = 6 * span - (min(sqrt(2 * M / w), L_bc / 2) if M > 0 and w > 0 else 0)
    return x


@provision(SIMPLIFIED + "D1")
def simplified_panel_point(w: q.LineLoad, L: q.Panel, Q: q.LengthFactor = 0.9) -> PoundInch:
    """Top chord moment at a panel point, by the simplified method."""
    M: PoundInch = w * (Q * L) ** 2 / 8
    return M


@provision(SIMPLIFIED + "D1")
def simplified_mid_panel(w: q.LineLoad, L_tc: q.Panel, S_a: q.Scarf, phi: q.Slope) -> PoundInch:
    """Top chord moment at mid-panel, by the simplified method."""
    Q: Ratio = 0.58 * (1 / tan_deg(phi)) ** 0.23
    L: Inch = L_tc + 0.5 * S_a
    M: PoundInch = w * (Q * L) ** 2 / 8
    return M


@provision(SIMPLIFIED + "D4")
def simplified_bottom(w: q.LineLoad, L_bc: q.Panel, S_a: q.Scarf) -> PoundInch:
    """Bottom chord moment, by the simplified method."""
    L_i: Inch = L_bc + S_a
    L: Inch = (L_i + L_bc) / 2
    M: PoundInch = w * L**2 / 8
    return M
