"""The check of a double angle in tension and in compression, and the search for the lightest that passes."""

from collections.abc import Sequence
from dataclasses import dataclass

from panelpoint.gusset.methods.lrfr import STEEL_MODULUS
from panelpoint.gusset.quantities import HoleWidth, Modulus, NetArea, Thickness, YieldStrength
from panelpoint.measures import Foot, Inch, Kip, Ksi, Pound, Ratio, SquareInch
from panelpoint.provision import pi, provision, require, sqrt
from panelpoint.quantity import Checked
from panelpoint.steel import quantities as q
from panelpoint.steel.sections import Angle

ANGLES = 2
INCHES_PER_FOOT = 12
LIMIT_STATES = ("slenderness", "compression", "tension", "buckling", "fracture")
RATIO_DIGITS = 9  # a ratio of 1.0000000000000002 passes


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


def check_member(section: Angle, duty: Duty, hole: float, rules: MemberRules, r_y: float | None = None) -> MemberCheck:
    """`r_y` is the pair's radius out of the plane of the truss, if it is known."""
    area = net_area(section.area, section.thickness, hole)
    slender = slenderness(duty.length, section.radius)
    if duty.unbraced and duty.unbraced > duty.length:
        slender = max(slender, slenderness(duty.unbraced, r_y or section.radius))
    column = column_stress(slender, rules.yield_strength, rules.modulus)
    return MemberCheck(
        section,
        area,
        slender,
        duty.tension / tension_capacity(rules.tension_stress, area),
        duty.compression / compression_capacity(rules.compression_stress, column, area),
        slender / slenderness_limit(duty.compression, rules.tension_limit, rules.compression_limit),
        member_weight(section.weight, duty.length),
    )


def lightest(sections: Sequence[Angle], duty: Duty, hole: float, rules: MemberRules) -> MemberCheck | None:
    """The lightest section that passes, or None. Of two that weigh the same, the first listed."""
    by_weight = sorted(sections, key=lambda angle: angle.weight)
    checks = (check_member(section, duty, hole, rules) for section in by_weight)
    return next((check for check in checks if check.passes), None)
