"""The equations of the method's eleven steps. Step 6 is the plain sum of steps 4 and 5."""

from panelpoint.gusset import quantities as g
from panelpoint.measures import Inch, KipInch, Ksi, QuarticInch, Ratio, SquareInch
from panelpoint.provision import provision, require
from panelpoint.splice import quantities as q

SOURCE = "NTSB 08-103"
HOLE_DIAMETER = 1.125  # step 3


@provision(f"{SOURCE}, step 1")
def center_below(y_0: q.Level, h: q.Depth) -> Inch:
    """Level of a plate's center, from the level of its top."""
    y_p: Inch = y_0 - h / 2
    return y_p


@provision(f"{SOURCE}, step 1")
def center_at(y_0: q.Level, h: q.Depth) -> Inch:
    """Level of a plate's center, as given."""
    y_p: Inch = y_0
    return y_p


@provision(f"{SOURCE}, step 1")
def center_above(y_0: q.Level, h: q.Depth) -> Inch:
    """Level of a plate's center, from the level of its bottom."""
    y_p: Inch = y_0 + h / 2
    return y_p


@provision(f"{SOURCE}, step 1")
def plate_area(N: q.PlateCount, t: g.Thickness, h: q.PlateSize) -> SquareInch:
    """Gross area of like plates."""
    require(t < h, "the plate is as thick as it is high or wide: are the two swapped?")
    A_p: SquareInch = N * t * h
    return A_p


@provision(f"{SOURCE}, step 2")
def centroid(Q: q.FirstMoment, A_g: g.GrossArea) -> Inch:
    """Level of the centroid of all the plates. It serves the net section too."""
    y_c: Inch = Q / A_g
    return y_c


@provision("Geometry")
def edge_clearance(
    n: q.Rivets, y_1: q.FirstRivet, y_2: q.LastRivet, y_p: q.Center, h: q.PlateSize, d_h: q.Hole = HOLE_DIAMETER
) -> Inch:
    """Least clear distance from a run of evenly spaced holes to the top or bottom of its vertical plate."""
    require(n > 1 or y_1 == y_2, "one rivet cannot be at two levels")
    require(n == 1 or abs(y_2 - y_1) > (n - 1) * d_h, "the holes overlap")
    c: Inch = (h - d_h) / 2 - max(abs(y_1 - y_p), abs(y_2 - y_p))
    require(c > 0, "a hole is outside its plate, or breaks its edge")
    return c


@provision(f"{SOURCE}, step 3")
def hole_area(N: q.PlateCount, t: g.Thickness, n: q.Holes, d_h: q.Hole = HOLE_DIAMETER) -> SquareInch:
    """Area of the holes in like plates, each with n holes."""
    A_h: SquareInch = N * t * n * d_h
    return A_h


@provision(f"{SOURCE}, step 3")
def net_area(A_g: g.GrossArea, A_h: q.HoleArea) -> SquareInch:
    """Net area."""
    require(A_h < A_g, "the holes are wider than their plate")
    A_n: SquareInch = A_g - A_h
    return A_n


@provision(f"{SOURCE}, step 4")
def vertical_inertia(A_p: g.GrossArea, h: q.PlateSize, y_p: q.Center, y_c: q.Centroid) -> QuarticInch:
    """Gross moment of inertia of vertical plates about the centroid of the splice."""
    I_p: QuarticInch = A_p * h**2 / 12 + A_p * (y_p - y_c) ** 2
    return I_p


@provision(f"{SOURCE}, step 5")
def horizontal_inertia(A_n: g.NetArea, y_p: q.Center, y_c: q.Centroid) -> QuarticInch:
    """Moment of inertia of a top or bottom plate, on its net area even in compression."""
    I_p: QuarticInch = A_n * (y_p - y_c) ** 2
    return I_p


@provision(f"{SOURCE}, step 7")
def hole_inertia(A_h: q.HoleArea, n: q.Rivets, y_1: q.FirstRivet, y_2: q.LastRivet, y_c: q.Centroid) -> QuarticInch:
    """Moment of inertia of n holes, evenly spaced from one level to another, whose areas add to A_h.

    This is the sum of each hole's area times its distance squared, in closed form.
    """
    require(n > 1 or y_1 == y_2, "one rivet cannot be at two levels")
    s: Inch = (y_2 - y_1) / max(n - 1, 1)
    I_h: QuarticInch = A_h * (((y_1 + y_2) / 2 - y_c) ** 2 + s**2 * (n**2 - 1) / 12)
    return I_h


@provision(f"{SOURCE}, step 8")
def net_inertia(I_g: q.GrossInertia, I_h: q.HoleInertia) -> QuarticInch:
    """Net moment of inertia."""
    require(I_h < I_g, "the holes take more inertia than the plates have")
    I_n: QuarticInch = I_g - I_h
    return I_n


@provision(f"{SOURCE}, step 9")
def moment(F: g.Force, y_c: q.Centroid) -> KipInch:
    """Moment of a force on the chord's centerline about the centroid, positive with the top in tension."""
    M: KipInch = -F * y_c
    return M


@provision(f"{SOURCE}, step 10")
def stress(
    F: g.Force,
    M: q.Moment,
    y: q.Level,
    y_c: q.Centroid,
    A_g: g.GrossArea,
    I_g: q.GrossInertia,
    A_n: g.NetArea,
    I_n: q.NetInertia,
) -> Ksi:
    """Direct plus bending stress at a level: on the net section in tension, and the gross in compression."""
    require(A_n <= A_g and I_n <= I_g, "a net property is above the gross one")
    f: Ksi = F / A_n + M * (y - y_c) / I_n if F > 0 else F / A_g + M * (y - y_c) / I_g
    return f


@provision(f"{SOURCE}, step 10, at both extreme fibers")
def governing_stress(f_top: q.Stress, f_bot: q.Stress) -> Ksi:
    """The larger in size of the stresses at the two extreme fibers, with its sign."""
    f: Ksi = f_top if abs(f_top) >= abs(f_bot) else f_bot
    return f


@provision(f"{SOURCE}, step 11")
def stress_ratio(f: q.Stress, F_a: q.Allowable) -> Ratio:
    """Demand-to-capacity ratio. Above 1 the splice is overstressed."""
    DCR: Ratio = abs(f) / F_a
    return DCR


@provision(f"{SOURCE}, Table 3")
def thickness_ratio(t_new: g.Thickness, t_old: g.Thickness) -> Ratio:
    """A plate's thickness in a revised design over that in the earlier one."""
    ratio: Ratio = t_new / t_old
    return ratio


@provision(f"{SOURCE}, Table 3")
def target_ratio(F_old: q.Allowable, F_new: q.Allowable) -> Ratio:
    """The thickness ratio that would make up for a change of allowable stress."""
    ratio: Ratio = F_old / F_new
    return ratio


centre_below, centre_at, centre_above = center_below, center_at, center_above  # as first released
