"""Lengths and areas that every method shares."""

from panelpoint.gusset import quantities as q
from panelpoint.measures import Inch, Ratio, SquareInch
from panelpoint.provision import cos_deg, pi, provision, require, sin_deg, tan_deg

WHITMORE_ANGLE = 30  # FHWA-IF-09-014, Part A, 3.1.2
BEARING_HOLE_ALLOWANCE = 1 / 16  # as in the FHWA-IF-09-014 examples
NET_HOLE_ALLOWANCE = 1 / 8
ALONGSIDE = 20  # degrees; a member this near to a cut's own line may lie on either side of it. Ours
SQUARE = 5  # degrees; one this near to doing no work on the cut hardly matters. Ours

# FHWA-IF-09-014, Table 2: the design K of each buckled shape. In (d) to (f) the plate can sway.
DESIGN_K = {"a": 0.65, "b": 0.80, "c": 1.0, "d": 1.2, "e": 2.1, "f": 2.0}


@provision("FHWA-IF-09-014, Part A, 3.1.2")
def whitmore_width(g: q.Gage, L: q.ConnectionLength) -> Inch:
    """Whitmore width, before any cut at the plate's edges."""
    require(g + L > 0, "a connection with neither gage nor length has no Whitmore width")
    W: Inch = g + 2 * L * tan_deg(WHITMORE_ANGLE)
    return W


@provision("Geometry")
def hole_width(d: q.Diameter, a: q.HoleAllowance = NET_HOLE_ALLOWANCE) -> Inch:
    """Width of a hole."""
    d_h: Inch = d + a
    return d_h


@provision("Geometry")
def clear_spacing(s: q.Spacing, d_h: q.HoleWidth) -> Inch:
    """Clear distance between two holes."""
    require(s > d_h, "the holes overlap")
    L_c: Inch = s - d_h
    return L_c


@provision("Geometry")
def clear_end_distance(e: q.EndDistance, d_h: q.HoleWidth) -> Inch:
    """Clear distance from the end hole to the edge."""
    require(e > d_h / 2, "the end hole breaks through the edge")
    L_c: Inch = e - d_h / 2
    return L_c


@provision("Geometry")
def net_length(L: q.Length, n_h: q.Holes, d_h: q.HoleWidth) -> Inch:
    """Length of a plane less its holes."""
    require(n_h == 0 or n_h * d_h < L, "the holes are wider than their plane")
    L_n: Inch = L - n_h * d_h
    return L_n


@provision("Geometry")
def area(t: q.Thickness, L: q.Length) -> SquareInch:
    """Area of a plane through a plate."""
    A: SquareInch = t * L
    return A


@provision("Geometry")
def remaining_thickness(t: q.Thickness, t_r: q.Thickness) -> Inch:
    """Average thickness that remains along a plane."""
    require(t_r <= t * 1.000001, "more thickness remains than the plate ever had")
    t_e: Inch = t_r
    return t_e


@provision("Geometry")
def thickness_after_loss(t: q.Thickness, p: q.Loss) -> Inch:
    """Average thickness that remains after a percentage of it is lost."""
    t_e: Inch = t * (1 - p)
    return t_e


@provision("Geometry")
def fastener_area(d: q.Diameter) -> SquareInch:
    """Cross-section of a fastener."""
    A_f: SquareInch = pi * d**2 / 4
    return A_f


@provision("FHWA-IF-09-014, Part A, 3.3")
def mean_length(L_1: q.UnbracedLength, L_2: q.UnbracedLength, L_3: q.UnbracedLength) -> Inch:
    """Unbraced length as the mean of three."""
    L: Inch = (L_1 + L_2 + L_3) / 3
    return L


@provision("Geometry")
def edge_slenderness(L: q.Length, t: q.Thickness) -> Ratio:
    """Length-to-thickness ratio of a free edge."""
    ratio: Ratio = L / t
    return ratio


@provision("Statics")
def component(theta: q.Angle, theta_s: q.Angle, share: q.MemberShare = 1) -> Ratio:
    """Force along a section for each kip of tension in a member.

    Rounded, so that a member square to the section gives exactly none.
    """
    c: Ratio = share * round(cos_deg(theta - theta_s), 12)
    return c


@provision("Geometry")
def side_of(theta: q.Angle, theta_s: q.Angle) -> Ratio:
    """The side of a line that an inclined member points to: 1 or -1, and 0 if it is along or square to the line."""
    s: Ratio = sin_deg(theta - theta_s)
    side: Ratio = s / abs(s) if abs(s) > sin_deg(ALONGSIDE) and abs(s) < cos_deg(SQUARE) else 0
    return side
