"""The gussets in shear between the web and the chord, which the splice check does not cover.

The resistances are those of a gusset rating. They are factored, so the design shear is factored too.
"""

from dataclasses import dataclass, field

from panelpoint.errors import InputError
from panelpoint.gusset import geometry
from panelpoint.gusset import quantities as g
from panelpoint.gusset.methods import Method, method_named
from panelpoint.measures import Kip, Ratio
from panelpoint.provision import provision, require
from panelpoint.quantity import Checked, quantity_of
from panelpoint.splice import quantities as q
from panelpoint.splice.steps import HOLE_DIAMETER
from panelpoint.working import Working


@provision("Load factors of the rating method")
def factored_shear(V: q.Shear, s_L: q.LiveShare, gamma_D: g.LoadFactor, gamma_L: g.LoadFactor) -> Kip:
    """Factored shear, from a design shear of which a share is live load."""
    V_u: Kip = (gamma_D * (1 - s_L) + gamma_L * s_L) * V
    return V_u


@provision("Demand over capacity")
def shear_ratio(V_u: q.Shear, C: g.Resistance) -> Ratio:
    """Demand-to-capacity ratio of the gussets in shear."""
    require(C > 0, "the gussets have no capacity")
    DCR: Ratio = V_u / C
    return DCR


@dataclass(frozen=True)
class ShearSection(Checked):
    """A cut along the chord's inner edge. `thickness` is that of all the gussets together."""

    thickness: g.Thickness
    length: g.Width
    holes: g.Holes
    F_y: g.YieldStrength
    F_u: g.TensileStrength
    hole: q.Hole = HOLE_DIAMETER

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.F_u < self.F_y:
            raise InputError("the tensile strength is below the yield strength")


@dataclass(frozen=True)
class ShearCheck:
    demand: float
    yield_resistance: float
    fracture_resistance: float
    capacity: float
    ratio: float
    working: Working = field(default_factory=Working, compare=False, repr=False)


def check_shear(
    method: Method | str, section: ShearSection, shear: float, live_share: float, phi_c: float = 1
) -> ShearCheck:
    """At inventory level, with all dead load factored as DC."""
    rules, work = method_named(method), Working()
    work.given("V", quantity_of(q.Shear).check(shear, "shear"), "kip", "design shear")
    work.given("s_L", quantity_of(q.LiveShare).check(live_share, "live_share"), "", "live load share")
    for symbol, value, unit, meaning in (
        ("t", section.thickness, "in", "thickness of all the gussets"),
        ("L", section.length, "in", "length of the section"),
        ("n_h", section.holes, "", "holes on the section"),
        ("d_h", section.hole, "in", "hole diameter"),
        ("F_y", section.F_y, "ksi", "yield strength"),
        ("F_u", section.F_u, "ksi", "tensile strength"),
    ):
        work.given(symbol, value, unit, meaning)
    factors = rules.factored_dead.defaults["gamma_DC"], rules.inventory_factor
    demand = work.step("V_u", factored_shear, "V", "s_L", *factors, label="Factored shear")
    work.step("A_vg", geometry.area, "t", "L", label="Gross area")
    yielding = work.step("V_y", rules.shear_yield, "F_y", "A_vg", label="Shear yield")
    work.step("L_n", geometry.net_length, "L", "n_h", "d_h", label="Net length")
    work.step("A_vn", geometry.area, "t", "L_n", label="Net area")
    fracture = work.step("V_f", rules.shear_fracture, "F_u", "A_vn", label="Shear fracture")
    work.derive("R", "min(V_y, V_f)", "kip", "The lesser")
    if rules.dead_to_live:
        work.derive("s_D", "1 - s_L", "", "Share that is dead load")
        work.step("R_DL", rules.dead_to_live, "s_D", "s_L", label="Dead-to-live reduction")
    reduction = "R_DL" if rules.dead_to_live else None
    capacity = work.step("C", rules.capacity, "R", phi_c=phi_c, R_DL=reduction, label="Capacity")
    ratio = work.step("DCR", shear_ratio, "V_u", "C", label="Demand-to-capacity ratio")
    return ShearCheck(demand, yielding, fracture, capacity, ratio, work)
