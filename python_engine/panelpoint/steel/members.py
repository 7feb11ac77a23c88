"""The check of a double angle in tension and in compression, and the search for the lightest that passes."""

from collections.abc import Sequence
from dataclasses import dataclass

from panelpoint.gusset.methods.lrfr import STEEL_MODULUS
from panelpoint.gusset.quantities import HoleWidth, Modulus, NetArea, Thickness, YieldStrength
from panelpoint.measures import Foot, Inch, Kip, Ksi, Pound, Ratio, SquareInch
from panelpoint.provision import pi, provision, require, sqrt
from panelpoint.quantity import Checked
from panelpoint.roof.given import Symbols, offer
from panelpoint.steel import quantities as q
from panelpoint.steel.sections import Angle
from panelpoint.working import Tally, Working

ANGLES = 2
INCHES_PER_FOOT = 12
LIMIT_STATES = ("slenderness", "compression", "tension", "buckling", "fracture")
RATIO_DIGITS = 9  # a ratio of 1.0000000000000002 passes
RATIO_SYMBOLS = dict(zip(LIMIT_STATES, ("DCR_s", "DCR_c", "DCR_t", "DCR_b", "DCR_f"), strict=True))
RULE_SYMBOLS: Symbols = {
    "F_t": ("tension_stress", "ksi", "allowable tension"),
    "F_c": ("compression_stress", "ksi", "flat allowable compression"),
    "F_y": ("yield_strength", "ksi", "yield strength"),
    "E": ("modulus", "ksi", "modulus of elasticity"),
    "lambda_tie": ("tension_limit", "", "greatest L/r in tension"),
    "lambda_strut": ("compression_limit", "", "greatest L/r in compression"),
}
_SECTION_SYMBOLS: Symbols = {
    "A": ("area", "in2", "area of one angle"),
    "t": ("thickness", "in", "thickness"),
    "b_1": ("leg", "in", "leg on the gusset"),
    "w": ("weight", "plf", "weight of one angle"),
    "r": ("radius", "in", "least radius of gyration of the pair"),
}
_DUTY_SYMBOLS: Symbols = {
    "L_m": ("length", "ft", "length between joints"),
    "L_y": ("unbraced", "ft", "length out of the plane"),
    "T": ("tension", "kip", "design tension"),
    "C": ("compression", "kip", "design compression"),
}


@provision("Geometry")
def net_area(A: q.AngleArea, t: Thickness, d_h: HoleWidth) -> SquareInch:
    """Net area of a pair of angles, with one hole in each."""
    require(d_h * t < A, "the hole takes the whole angle")
    A_n: SquareInch = ANGLES * (A - d_h * t)
    return A_n


@provision("Geometry")
def slenderness(L: q.MemberLength, r: q.Radius) -> Ratio:
    """Slenderness ratio of a pin-ended member."""
    lambda_: Ratio = INCHES_PER_FOOT * L / r
    return lambda_


@provision("Geometry")
def unbraced_length(L: q.MemberLength, L_b: q.Bracing, span: q.Span) -> Foot:
    """Length out of the truss's plane: the spacing of the braces, and no less than that from joint to joint."""
    L_y: Foot = max(L, min(L_b, span))
    return L_y


@provision("Geometry")
def deflection_ratio(Delta: q.Deflection, L: q.Span, limit: q.SpanRatio) -> Ratio:
    """A deflection over that which a limit on the span ratio allows."""
    Delta_max: Inch = INCHES_PER_FOOT * L / limit
    ratio: Ratio = Delta / Delta_max
    return ratio


@provision("AISC allowable-stress column formula")
def column_stress(lambda_: q.Slenderness, F_y: YieldStrength, E: Modulus = STEEL_MODULUS) -> Ksi:
    """Allowable compressive stress by the AISC column formula."""
    C_c: Ratio = sqrt(2 * pi**2 * E / F_y)
    x: Ratio = min(lambda_ / C_c, 1)
    FS: Ratio = 5 / 3 + 3 * x / 8 - x**3 / 8
    F_cr: Ksi = (1 - x**2 / 2) * F_y if lambda_ <= C_c else pi**2 * E / lambda_**2
    F_a: Ksi = F_cr / FS
    return F_a


@provision("Allowable stress on the net area")
def tension_capacity(F_t: q.Allowable, A_n: NetArea) -> Kip:
    """Allowable tension."""
    P_t: Kip = F_t * A_n
    return P_t


@provision("Allowable stress on the net area")
def compression_capacity(F_c: q.Allowable, F_a: q.ColumnStress, A_n: NetArea) -> Kip:
    """Allowable compression, at the lesser of the flat allowable stress and the column formula's."""
    P_c: Kip = min(F_c, F_a) * A_n
    return P_c


@provision("Slenderness limits")
def slenderness_limit(C: q.Demand, lambda_t: q.SlendernessLimit = 240, lambda_c: q.SlendernessLimit = 120) -> Ratio:
    """Slenderness limit: that of a strut if the member is ever in compression, and otherwise that of a tie."""
    require(lambda_c <= lambda_t, "the limit in compression is above the limit in tension")
    lambda_max: Ratio = lambda_c if C > 0 else lambda_t
    return lambda_max


@provision("Geometry")
def member_weight(w: q.AngleWeight, L: q.MemberLength) -> Pound:
    """Weight of a pair of angles between joints."""
    W: Pound = ANGLES * w * L
    return W


@dataclass(frozen=True)
class MemberRules(Checked):
    tension_stress: q.Allowable = 20
    compression_stress: q.Allowable = 11
    yield_strength: YieldStrength = 36
    modulus: Modulus = STEEL_MODULUS
    tension_limit: q.SlendernessLimit = slenderness_limit.defaults["lambda_t"]
    compression_limit: q.SlendernessLimit = slenderness_limit.defaults["lambda_c"]


@dataclass(frozen=True)
class Duty(Checked):
    """What a member must carry. Both forces are sizes. `unbraced` is its length out of the plane of the truss."""

    length: q.MemberLength
    tension: q.Demand
    compression: q.Demand
    unbraced: q.MemberLength | None = None


@dataclass(frozen=True)
class MemberCheck:
    """Each ratio is a demand over its limit."""

    section: Angle
    net_area: float
    slenderness: float
    tension_ratio: float
    compression_ratio: float
    slenderness_ratio: float
    weight: float
    buckling_ratio: float = 0.0  # with twisting and thin legs
    fracture_ratio: float = 0.0  # with shear lag
    takes_rivet: bool = True

    @property
    def ratio(self) -> float:
        return max(self.ratios.values())

    @property
    def ratios(self) -> dict[str, float]:
        """By the word for each limit state. Of two that tie, the first governs."""
        return {word: getattr(self, f"{word}_ratio") for word in LIMIT_STATES}

    @property
    def passes(self) -> bool:
        return round(self.ratio, RATIO_DIGITS) <= 1 and self.takes_rivet


def check_member(section: Angle, duty: Duty, hole: float, rules: MemberRules) -> MemberCheck:
    work = Tally()
    offer(work, rules, RULE_SYMBOLS)
    work.offer("d_h", hole, "in", "hole")
    work.offer("r_y", section.radius, "in", "least radius of gyration of the pair")
    return work_member(work, section, duty)


def work_member(work: Working, section: Angle, duty: Duty) -> MemberCheck:
    """In a working that has the rules, the hole `d_h`, and the pair's radius `r_y` out of the plane of the truss."""
    offer(work, section, _SECTION_SYMBOLS)
    offer(work, duty, _DUTY_SYMBOLS)
    if duty.unbraced and duty.unbraced > duty.length:
        work.step("lambda_i", slenderness, "L_m", "r", label="L/r in the plane")
        work.step("lambda_o", slenderness, "L_y", "r_y", label="L/r out of the plane")
        work.derive("lambda_m", "max(lambda_i, lambda_o)", "", "Slenderness, L/r")
    else:
        work.step("lambda_m", slenderness, "L_m", "r", label="Slenderness, L/r")
    work.step("lambda_max", slenderness_limit, "C", "lambda_tie", "lambda_strut", label="Limit on L/r")
    slender = work.derive("DCR_s", "lambda_m / lambda_max", "", "Slenderness ratio")
    area, pulled, pushed = work.step("A_n", net_area, "A", "t", "d_h", label="Net area"), 0.0, 0.0
    if duty.tension:
        work.step("P_t", tension_capacity, "F_t", "A_n")
        pulled = work.derive("DCR_t", "T / P_t", "", "Tension ratio")
    if duty.compression:
        work.step("F_a", column_stress, "lambda_m", "F_y", "E", label="Column stress")
        work.step("P_c", compression_capacity, "F_c", "F_a", "A_n", label="Allowable compression")
        pushed = work.derive("DCR_c", "C / P_c", "", "Compression ratio")
    weight = work.step("W_m", member_weight, "w", "L_m", label="Weight")
    return MemberCheck(section, area, work["lambda_m"], pulled, pushed, slender, weight)


def lightest(sections: Sequence[Angle], duty: Duty, hole: float, rules: MemberRules) -> MemberCheck | None:
    """The lightest section that passes, or None. Of two that weigh the same, the first listed."""
    by_weight = sorted(sections, key=lambda angle: angle.weight)
    checks = (check_member(section, duty, hole, rules) for section in by_weight)
    return next((check for check in checks if check.passes), None)
