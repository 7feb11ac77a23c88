"""The shoe angles, base plate and anchor bolts at a support."""

from dataclasses import dataclass

from panelpoint.gusset.geometry import fastener_area
from panelpoint.gusset.quantities import Diameter, Thickness
from panelpoint.measures import Inch, Kip, KipInch, Ksi, Ratio, SquareInch
from panelpoint.provision import ceil, pi, provision, sqrt
from panelpoint.quantity import Checked
from panelpoint.roof.given import Symbols, offer
from panelpoint.steel import quantities as q
from panelpoint.steel.loads import POUNDS_PER_KIP
from panelpoint.steel.rivets import Riveting, count_rivets
from panelpoint.working import Tally, Working

STEPS_PER_INCH = 8  # in which plate is rolled
SHOE_SYMBOLS: Symbols = {
    "b": ("leg", "in", "shoe angle's leg"),
    "t_s": ("thickness", "in", "shoe angle's thickness"),
    "N": ("length", "in", "length of the shoe"),
    "c": ("bolt_clearance", "in", "toe of the angle to the bolt"),
    "e": ("bolt_edge", "in", "bolt to the edge of the plate"),
    "f_c": ("concrete_strength", "psi", "concrete strength"),
    "k": ("bearing_share", "", "allowable bearing over concrete strength"),
    "F_b": ("bending_stress", "ksi", "allowable bending"),
    "n_b": ("bolts", "", "anchor bolts"),
    "d_b": ("bolt_diameter", "in", "bolt diameter"),
    "u": ("bond", "psi", "allowable bond"),
    "L_min": ("least_embedment", "in", "least embedment"),
    "F_tb": ("bolt_tension", "ksi", "allowable tension in a bolt"),
    "F_vb": ("bolt_shear", "ksi", "allowable shear in a bolt"),
}


@provision("Statics")
def resultant(V: q.Demand, H: q.Demand) -> Kip:
    """Resultant of a vertical and a horizontal reaction."""
    R: Kip = sqrt(V**2 + H**2)
    return R


@provision("Allowable stress")
def plate_area(R: q.Demand, f_c: q.ConcreteStrength, k: q.BearingShare = 0.25) -> SquareInch:
    """Area of base plate that the concrete needs."""
    F_p: Ksi = k * f_c / POUNDS_PER_KIP
    A: SquareInch = R / F_p
    return A


@provision("Geometry")
def shoe_width(t_g: Thickness, b: q.Leg, c: q.Clearance, e: q.Clearance) -> Inch:
    """Width that the gusset, two shoe angles and their anchor bolts take up."""
    B_min: Inch = t_g + 2 * (b + c + e)
    return B_min


@provision("Geometry")
def plate_width(A: q.PlateArea, N: q.PlateSize, B_min: q.PlateSize) -> Inch:
    """Width of the base plate, across the truss, in whole inches."""
    B: Inch = ceil(max(A / N, B_min))
    return B


@provision("Statics")
def plate_pressure(R: q.Demand, B: q.PlateSize, N: q.PlateSize) -> Ksi:
    """Pressure under the base plate."""
    p: Ksi = R / (B * N)
    return p


@provision("Geometry")
def projection(B: q.PlateSize, t_g: Thickness, a: q.Distance = 0) -> Inch:
    """Length of plate beyond a section, at a distance from the face of the gusset."""
    n: Inch = (B - t_g) / 2 - a
    return n


@provision("Statics")
def plate_moment(p: q.PlatePressure, n: q.Distance) -> KipInch:
    """Moment in a strip of the base plate one inch wide, as a cantilever."""
    M: KipInch = p * n**2 / 2
    return M


@provision("Allowable stress")
def plate_thickness(p: q.PlatePressure, n: q.Distance, F_b: q.Allowable) -> Inch:
    """Thickness that the base plate needs. The moment and the section modulus are both for a one-inch strip."""
    M: KipInch = plate_moment(p, n)
    t: Inch = sqrt(6 * M / F_b)
    return t


@provision("Geometry")
def stock_thickness(t: q.Distance) -> Inch:
    """A thickness rounded up to the next eighth of an inch."""
    t_p: Inch = ceil(STEPS_PER_INCH * t) / STEPS_PER_INCH
    return t_p


@provision("Allowable stress")
def embedment(U: q.Demand, n: q.Count, d: Diameter, u: q.Bond) -> Inch:
    """Length of each anchor bolt that bond needs, for an uplift."""
    L_b: Inch = POUNDS_PER_KIP * U / (n * pi * d * u)
    return L_b


@provision("Statics")
def bolt_stress(P: q.Demand, n: q.Count, d: Diameter) -> Ksi:
    """Tensile or shear stress on the shanks of the anchor bolts."""
    A_b: SquareInch = fastener_area(d)
    f: Ksi = P / (n * A_b)
    return f


@provision("Linear interaction, which is conservative")
def bolt_ratio(f_t: q.Stress, F_t: q.Allowable, f_v: q.Stress, F_v: q.Allowable) -> Ratio:
    """Demand over capacity of the anchor bolts, in tension and shear together."""
    ratio: Ratio = f_t / F_t + f_v / F_v
    return ratio


@provision("Geometry")
def bolt_length(L_b: q.Distance, L_min: q.Embedment, t_p: q.Distance, t: Thickness) -> Inch:
    """Length of an anchor bolt below its nut: in the concrete, the base plate and a shoe angle."""
    L: Inch = max(L_b, L_min) + t_p + t
    return L


@dataclass(frozen=True)
class Shoe(Checked):
    """`length` is that of the shoe angles and of the plate. A bolt stands `bolt_clearance` past an angle's toe."""

    leg: q.Leg = 3
    thickness: Thickness = 3 / 8
    length: q.ShoeLength = 10
    bolt_clearance: q.Clearance = 1.5
    bolt_edge: q.Clearance = 1.5
    concrete_strength: q.ConcreteStrength = 2000
    bearing_share: q.BearingShare = plate_area.defaults["k"]
    bending_stress: q.Allowable = 20
    bolts: q.Count = 4
    bolt_diameter: Diameter = 1
    bond: q.Bond = 160
    least_embedment: q.Embedment = 12
    bolt_tension: q.Allowable = 20
    bolt_shear: q.Allowable = 10


@dataclass(frozen=True)
class SupportDesign:
    downward: float
    uplift: float
    horizontal: float
    reaction: float
    rivets: int
    width: float
    pressure: float
    thickness_needed: float
    thickness: float
    bond_length: float
    bolt_length: float
    bolt_ratio: float


def design_support(
    downward: float, uplift: float, horizontal: float, shoe: Shoe, riveting: Riveting, work: Working | None = None
) -> SupportDesign:
    """The greatest vertical and horizontal forces are taken to act together."""
    work = riveting.set_out(work or Tally())
    offer(work, shoe, SHOE_SYMBOLS)
    work.offer("V_d", downward, "kip", "greatest bearing")
    work.offer("U", uplift, "kip", "hold-down force")
    work.offer("H", horizontal, "kip", "greatest horizontal reaction")
    work.derive("V", "max(V_d, U)", "kip", "Greater vertical force")
    work.step("R", resultant, "V", "H", label="Design reaction")
    rivets = count_rivets(work, "R", "t_s")
    work.step("A_req", plate_area, "R", "f_c", "k", label="Area needed")
    work.step("B_min", shoe_width, "t_g", "b", "c", "e", label="Width of shoe and bolts")
    work.step("B_p", plate_width, "A_req", "N", "B_min", label="Width of the plate")
    work.step("p", plate_pressure, "R", "B_p", "N", label="Pressure under the plate")
    work.step("n_p", projection, "B_p", "t_g", label="Projection past the gusset")
    work.step("t_req", plate_thickness, "p", "n_p", "F_b", label="Thickness needed")
    work.step("t_p", stock_thickness, "t_req", label="To the next 1/8 in")
    work.step("L_e", embedment, "U", "n_b", "d_b", "u", label="Embedment for bond")
    work.step("L_a", bolt_length, "L_e", "L_min", "t_p", "t_s", label="Length below the nut")
    work.step("f_t", bolt_stress, "U", "n_b", "d_b", label="Tension in the bolts")
    work.step("f_v", bolt_stress, "H", "n_b", "d_b", label="Shear in the bolts")
    work.step("DCR_a", bolt_ratio, "f_t", "F_tb", "f_v", "F_vb", label="Anchor bolt ratio")
    sizes = (work[symbol] for symbol in ("B_p", "p", "t_req", "t_p", "L_e", "L_a", "DCR_a"))
    return SupportDesign(downward, uplift, horizontal, work["R"], rivets, *sizes)
