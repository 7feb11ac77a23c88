"""Check a section in a roof by all of that roof's rules, and find the lightest that passes."""

from dataclasses import replace

from panelpoint.roof.given import Symbols, offer
from panelpoint.steel import angles
from panelpoint.steel.members import RULE_SYMBOLS, Duty, MemberCheck, work_member
from panelpoint.steel.rivets import count_rivets
from panelpoint.steel.roof import Roof
from panelpoint.steel.sections import Angle
from panelpoint.working import Tally, Working

ANGLE_SYMBOLS: Symbols = {
    "F_u": ("tensile_strength", "ksi", "tensile strength"),
    "Omega_c": ("buckling_safety", "", "safety factor on buckling"),
    "Omega_t": ("fracture_safety", "", "safety factor on fracture"),
    "a_max": ("stitch_spacing", "in", "greatest spacing of the stitch rivets"),
}
_PAIR_SYMBOLS: Symbols = {
    "b_2": ("outstanding", "in", "outstanding leg"),
    "x_c": ("x", "in", "gusset to one angle's centroid"),
    "y_o": ("y_o", "in", "centroid to shear center"),
    "I_x": ("I_x", "in4", "inertia of the pair in the plane"),
    "I_y": ("I_y", "in4", "inertia out of the plane"),
    "J": ("J", "in4", "torsion constant"),
    "r_y": ("r_y", "in", "radius of gyration out of the plane"),
    "r_z": ("r_z", "in", "least radius of gyration of one angle"),
}


class Checker:
    """The rules of one roof, ready for sections to be tried."""

    def __init__(self, roof: Roof, work: Working | None = None) -> None:
        self.roof, self.work = roof, roof.riveting.set_out(work or Tally())
        offer(self.work, roof.rules, RULE_SYMBOLS)
        if roof.angle_rules:
            offer(self.work, roof.angle_rules, ANGLE_SYMBOLS)

    def check(self, section: Angle, duty: Duty, work: Working | None = None) -> MemberCheck:
        """`work` goes on from this checker's own."""
        work = work or self.work.then()
        return self._completed(work, self._as_published(work, section, duty), duty)

    def lightest(self, duty: Duty, least_weight: float = 0) -> MemberCheck | None:
        """Of two sections that weigh the same, the first listed."""
        for section in sorted(self.roof.sections, key=lambda angle: angle.weight):
            if section.weight >= least_weight:
                check = self._as_published(work := self.work.then(), section, duty)
                if check.passes and (check := self._completed(work, check, duty)).passes:
                    return check
        return None

    def _as_published(self, work: Working, section: Angle, duty: Duty) -> MemberCheck:
        offer(work, angles.pair(section.leg, section.thickness, section.area, work["t_g"]), _PAIR_SYMBOLS)
        return work_member(work, section, duty)

    def _completed(self, work: Working, check: MemberCheck, duty: Duty) -> MemberCheck:
        work.derive("P", "max(T, C)", "kip", "Greater design force")
        count_rivets(work, "P", "t")
        if self.roof.angle_rules is None:
            return check
        buckling = fracture = 0.0
        if duty.compression:
            work.step("a", angles.stitch_spacing, "a_max", "r_z", "lambda_m", label="Stitch rivets, apart")
            pair = "r_y", "a", "r_z", "A", "I_x", "I_y", "y_o", "J"
            length = "L_y" if duty.unbraced else "L_m"
            work.step("lambda_t", angles.twisting_slenderness, length, *pair, "E", label="L/r for twisting")
            section = "A", "b_1", "b_2", "t", "F_y", "Omega_c", "E"
            label = "Allowable compression, with twisting and thin legs"
            work.step("P_b", angles.buckling_capacity, "lambda_m", "lambda_t", *section, label=label)
            buckling = work.derive("DCR_b", "C / P_b", "", "Buckling ratio")
        if duty.tension:
            work.step("U", angles.lag_factor, "x_c", "n", "d", "b_1", "b_2", label="Shear lag")
            work.step("P_f", angles.fracture_capacity, "F_u", "A_n", "U", "Omega_t", label="Allowable for fracture")
            fracture = work.derive("DCR_f", "T / P_f", "", "Fracture ratio")
        wide = check.section.leg >= angles.RIVET_ROOM * work["d"]
        return replace(check, buckling_ratio=buckling, fracture_ratio=fracture, takes_rivet=wide)
