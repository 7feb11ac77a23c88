"""Members in tension: net section, shear lag, yield, fracture and eyebars."""

from panelpoint.basis import quantities as b
from panelpoint.basis import steel
from panelpoint.measures import Inch, Kip, Ratio, SquareInch
from panelpoint.member import quantities as q
from panelpoint.provision import provision, require

LRFD, STANDARD = "AASHTO LRFD 6.8.2", "AASHTO Standard Specifications, tension members"

lrfr_yield = steel.gross_yield.cited(LRFD)
lrfr_fracture = steel.net_fracture.cited(LRFD)
lfr_yield = steel.effective_yield.cited(STANDARD)
lfr_fracture = steel.net_fracture.cited(STANDARD, phi=1)


@provision(LRFD)
def lrfr_tension(
    F_y: b.YieldStrength,
    F_u: b.TensileStrength,
    A_g: b.GrossArea,
    A_n: b.NetArea,
    U: b.Reduction = 1,
    R_p: b.Reduction = 1,
) -> Kip:
    """Factored resistance of a member in tension: the lesser of yield and fracture."""
    require(F_u >= F_y, "the tensile strength is below the yield strength")
    P_y: Kip = lrfr_yield(F_y, A_g, A_n)
    P_u: Kip = lrfr_fracture(F_u, A_n, U=U, R_p=R_p)
    P_r: Kip = min(P_y, P_u)
    return P_r


@provision(STANDARD)
def lfr_tension(
    F_y: b.YieldStrength,
    F_u: b.TensileStrength,
    A_g: b.GrossArea,
    A_n: b.NetArea,
    U: b.Reduction = 1,
    d_h: b.HoleWidth = 0,
) -> Kip:
    """Resistance of a member in tension: the lesser of yield on the effective area and fracture."""
    require(F_u >= F_y, "the tensile strength is below the yield strength")
    P_y: Kip = lfr_yield(F_y, A_g, A_n, d_h=d_h)
    P_u: Kip = lfr_fracture(F_u, A_n, U=U)
    P_r: Kip = min(P_y, P_u)
    return P_r


@provision("FHWA-HIF-18-042; AISC 360")
def path_deduction(n_h: b.Holes, d_h: b.HoleWidth, n_s: q.Steps = 0, s: q.Stagger = 0, g: q.Gage = 1) -> Inch:
    """Width that one path across a part loses: its holes, less s²/4g for each diagonal step."""
    require(n_s == 0 or n_s < n_h, "a path has fewer diagonal steps than holes")
    w_h: Inch = max(n_h * d_h - n_s * s**2 / (4 * g), 0)
    return w_h


@provision("FHWA-HIF-18-042; AISC 360")
def net_width(w: b.Width, n_h: b.Holes, d_h: b.HoleWidth, n_s: q.Steps = 0, s: q.Stagger = 0, g: q.Gage = 1) -> Inch:
    """Net width of a plate, or of an unfolded angle, along one path."""
    w_h: Inch = path_deduction(n_h, d_h, n_s, s, g)
    require(w_h < w, "the holes are wider than the part")
    w_n: Inch = w - w_h
    return w_n


@provision("Geometry")
def hole_area(
    n: q.Count, w: b.Width, w_n: b.Width, t: b.Thickness, n_f: b.Holes = 0, d_h: b.HoleWidth = 0, t_f: b.Thickness = 1
) -> SquareInch:
    """Area that holes take from n like pieces: from the web, legs or plate, and n_f more from the flanges."""
    require(w_n <= w, "the net width is above the gross width")
    A_h: SquareInch = n * ((w - w_n) * t + n_f * d_h * t_f)
    return A_h


@provision("Geometry")
def net_area(A_g: b.GrossArea, A_h: q.HoleArea) -> SquareInch:
    """Net area of a section."""
    require(A_h < A_g, "the holes take the whole section")
    A_n: SquareInch = A_g - A_h
    return A_n


@provision("AISC 360, shear lag")
def shear_lag(x: q.Eccentricity, L: q.ConnectionLength, r_c: q.ConnectedShare = 0) -> Ratio:
    """Shear lag factor, U, from the connection's length. An open section keeps at least its connected part."""
    require(x < L or r_c > 0, "the connection is no longer than its eccentricity")
    U: Ratio = max(1 - x / L, r_c)
    return U


@provision("AISC 360, shear lag")
def flange_shear_lag(b_f: b.Width, d: q.Depth, n: q.PerLine) -> Ratio:
    """Shear lag factor, U, of a rolled I-shape that is connected by its flanges."""
    require(n >= 3, "this value needs three or more fasteners in each line")
    U: Ratio = 0.9 if b_f >= 2 * d / 3 else 0.85
    return U


@provision("AISC 360, shear lag")
def angle_shear_lag(n: q.PerLine) -> Ratio:
    """Shear lag factor, U, of single or double angles."""
    require(n >= 3, "this value needs three or more fasteners in each line")
    U: Ratio = 0.8 if n >= 4 else 0.6
    return U


@provision("AASHTO LRFD 6.8.6; rating an undersized head on this width is to be confirmed")
def eyebar_width(w: b.Width, w_n: b.Width, a: b.Width, k_n: b.Coefficient = 1.35, k_a: b.Coefficient = 0.75) -> Inch:
    """Width on which an eyebar is rated: its body's, or less where the head is undersized.

    w_n is the head's net width across the hole, and a its length beyond the hole.
    """
    w_e: Inch = min(w, w_n / k_n, a / k_a)
    return w_e
