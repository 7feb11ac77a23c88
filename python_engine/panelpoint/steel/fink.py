"""The compound Fink truss: eight top panels, with struts square to the top chord."""

from panelpoint.measures import Degrees, Foot, Ratio
from panelpoint.provision import atan_deg, cos_deg, provision, require, sqrt
from panelpoint.steel import quantities as q
from panelpoint.truss import Member, Node, Restraint, Structure, Support

PANELS = 4  # on each slope

TOP = ("L0", "U1", "U2", "U3", "U4", "U5", "U6", "U7", "L6")
BOTTOM = ("L0", "L1", "L2", "L3", "L4", "L5", "L6")
RIDGE = TOP[PANELS]
NODES = (*BOTTOM, *TOP[1:-1], "U8", "U9")
BOTTOM_CHORD = ("L0L1", "L1L2", "L2L3", "L3L4", "L4L5", "L5L6")
TOP_CHORD = ("L0U1", "U1U2", "U2U3", "U3U4", "U4U5", "U5U6", "U6U7", "U7L6")
WEBS = (
    *("U1L1", "U2L2", "L3U4", "L4U6", "L5U7", "L5U6", "U9L4", "L2U8"),
    *("L1U2", "U2U8", "U3U8", "U4U8", "U4U9", "U5U9", "U6U9"),
)
MEMBERS = tuple(Member(name, name[:2], name[2:]) for name in (*BOTTOM_CHORD, *TOP_CHORD, *WEBS))
SUPPORTS = (Support("L0", Restraint.PIN), Support("L6", Restraint.ROLLER))


@provision("Geometry")
def slope(L: q.Span, h: q.Rise) -> Degrees:
    """Slope of the roof."""
    require(h < L / 2, "the rise must be under half the span, or the struts of the two sides cross")
    alpha: Degrees = atan_deg(2 * h / L)
    return alpha


@provision("Geometry")
def panel_length(L: q.Span, h: q.Rise) -> Foot:
    """Spacing of the purlins along the slope."""
    s: Foot = sqrt((L / 2) ** 2 + h**2) / PANELS
    return s


@provision("Geometry")
def pitch(L: q.Span, h: q.Rise) -> Ratio:
    """Rise of the roof in a run of 12."""
    rise: Ratio = 24 * h / L
    return rise


@provision("Geometry")
def eave_to_ridge(L: q.Span, share: q.PanelShare) -> Foot:
    """Level distance from the edge of the roof to the ridge, given the panels of roof on an eave joint."""
    W: Foot = L / 2 + (share - 0.5) * L / (2 * PANELS)
    return W


def nodes(span: float, rise: float) -> list[Node]:
    """In the order of NODES, in feet from the left support."""
    foot = panel_length(span, rise) / cos_deg(slope(span, rise))  # of the first strut
    bottom = [(x, 0.0) for x in (0, foot, 2 * foot, span / 2, span - 2 * foot, span - foot, span)]
    top = [(span * i / (2 * PANELS), rise * (1 - abs(i / PANELS - 1))) for i in range(1, 2 * PANELS)]
    inner = foot + span / 4  # midway between L2 and the ridge
    points = [*bottom, *top, (inner, rise / 2), (span - inner, rise / 2)]
    return [Node(name, x, y) for name, (x, y) in zip(NODES, points, strict=True)]


def truss(span: float, rise: float) -> Structure:
    return Structure(nodes(span, rise), MEMBERS, SUPPORTS)
