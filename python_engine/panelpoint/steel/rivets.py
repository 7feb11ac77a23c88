"""Rivets through a pair of angles and the gusset between them."""

from dataclasses import dataclass

from panelpoint.gusset import geometry
from panelpoint.gusset.quantities import Diameter, HoleAllowance, Thickness
from panelpoint.measures import Inch, Kip, Ratio, SquareInch
from panelpoint.provision import ceil, provision
from panelpoint.quantity import Checked
from panelpoint.roof.given import Symbols, offer
from panelpoint.steel import quantities as q
from panelpoint.steel.members import ANGLES
from panelpoint.working import Tally, Working

LEAST_RIVETS = 2
RIVET_SYMBOLS: Symbols = {
    "d": ("diameter", "in", "rivet diameter"),
    "c_h": ("clearance", "in", "hole less diameter"),
    "F_v": ("shear_stress", "ksi", "allowable shear"),
    "F_pr": ("bearing_stress", "ksi", "allowable bearing"),
    "t_g": ("gusset", "in", "gusset thickness"),
    "n_min": ("least", "", "least number of rivets"),
}


@provision("Allowable stress")
def rivet_shear(F_v: q.Allowable, d: Diameter) -> Kip:
    """Allowable load on one rivet in double shear, from the stress on one plane."""
    A_r: SquareInch = geometry.fastener_area(d)
    R_v: Kip = ANGLES * F_v * A_r
    return R_v


@provision("Allowable stress")
def rivet_bearing(F_p: q.Allowable, d: Diameter, t_g: Thickness, t: Thickness) -> Kip:
    """Allowable load on one rivet in bearing, on the gusset or on the two angles, whichever is thinner."""
    t_b: Inch = min(t_g, ANGLES * t)
    R_b: Kip = F_p * d * t_b
    return R_b


@provision("Allowable stress")
def rivet_count(P: q.Demand, R: q.RivetValue, n_min: q.Count = LEAST_RIVETS) -> Ratio:
    """Number of rivets for a force."""
    n: Ratio = max(ceil(P / R), n_min)
    return n


@dataclass(frozen=True)
class Riveting(Checked):
    diameter: Diameter = 0.75
    clearance: HoleAllowance = 1 / 16
    shear_stress: q.Allowable = 15
    bearing_stress: q.Allowable = 40
    gusset: Thickness = 7 / 16
    least: q.Count = LEAST_RIVETS

    @property
    def hole(self) -> float:
        return self.set_out(Tally())["d_h"]

    def value(self, angle_thickness: float) -> float:
        """The rivet value: the lesser of shear and bearing."""
        return self._alone(0, angle_thickness)["R_r"]

    def count(self, force: float, angle_thickness: float) -> int:
        return int(self._alone(force, angle_thickness)["n"])

    def set_out(self, work: Working) -> Working:
        """Give a working the rivet, its hole and its strength in shear."""
        offer(work, self, RIVET_SYMBOLS)
        work.step("d_h", geometry.hole_width, "d", "c_h", label="Hole")
        work.step("R_v", rivet_shear, "F_v", "d", label="One rivet in double shear")
        return work

    def _alone(self, force: float, angle_thickness: float) -> Working:
        work = self.set_out(Tally())
        count_rivets(work, force, angle_thickness)
        return work


def count_rivets(work: Working, force: float | str, thickness: float | str) -> int:
    """In a working that `Riveting.set_out` began."""
    work.step("R_b", rivet_bearing, "F_pr", "d", "t_g", thickness, label="One rivet in bearing")
    work.least("R_r", ("R_v", "R_b"), "kip", "Rivet value")
    return int(work.step("n", rivet_count, force, "R_r", "n_min", label="Rivets"))
