"""Check a section in a roof by all of that roof's rules, and find the lightest that passes."""

from dataclasses import replace

from panelpoint.steel import angles
from panelpoint.steel.members import Duty, MemberCheck, check_member
from panelpoint.steel.roof import Roof
from panelpoint.steel.sections import Angle


def check_in(roof: Roof, section: Angle, duty: Duty) -> MemberCheck:
    return _with_angle_rules(roof, _as_published(roof, section, duty), duty)


def lightest_in(roof: Roof, duty: Duty, least_weight: float = 0) -> MemberCheck | None:
    """Of two sections that weigh the same, the first listed."""
    offered = sorted((angle for angle in roof.sections if angle.weight >= least_weight), key=lambda angle: angle.weight)
    strong = (check for angle in offered if (check := _as_published(roof, angle, duty)).passes)
    checks = (_with_angle_rules(roof, check, duty) for check in strong)
    return next((check for check in checks if check.passes), None)


def _pair(roof: Roof, section: Angle) -> angles.Pair:
    return angles.pair(section.leg, section.thickness, section.area, roof.riveting.gusset)


def _as_published(roof: Roof, section: Angle, duty: Duty) -> MemberCheck:
    return check_member(section, duty, roof.riveting.hole, roof.rules, _pair(roof, section).r_y)


def _with_angle_rules(roof: Roof, check: MemberCheck, duty: Duty) -> MemberCheck:
    if roof.angle_rules is None:
        return check
    own, section, riveting, E = roof.angle_rules, check.section, roof.riveting, roof.rules.modulus
    pair = _pair(roof, section)
    legs = section.leg, pair.outstanding
    buckling = fracture = 0.0
    if duty.compression:
        a = angles.stitch_spacing(own.stitch_spacing, pair.r_z, check.slenderness)
        twisting = angles.twisting_slenderness(
            duty.unbraced or duty.length, pair.r_y, a, pair.r_z, section.area, pair.I_x, pair.I_y, pair.y_o, pair.J, E
        )
        F_y, Omega = roof.rules.yield_strength, own.buckling_safety
        buckling = duty.compression / angles.buckling_capacity(
            check.slenderness, twisting, section.area, *legs, section.thickness, F_y, Omega, E
        )
    if duty.tension:
        rivets = riveting.count(max(duty.tension, duty.compression), section.thickness)
        U = angles.lag_factor(pair.x, rivets, riveting.diameter, *legs)
        fracture = duty.tension / angles.fracture_capacity(own.tensile_strength, check.net_area, U, own.fracture_safety)
    wide = section.leg >= angles.RIVET_ROOM * riveting.diameter
    return replace(check, buckling_ratio=buckling, fracture_ratio=fracture, takes_rivet=wide)
