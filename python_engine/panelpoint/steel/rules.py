"""What is questioned in a steel roof truss. The facts are named as the workbook names its inputs."""

from panelpoint.findings import DOUBT, NOTE, UNCHECKED, Flag, rule
from panelpoint.measures import Inch, Psf, Ratio
from panelpoint.provision import ceil
from panelpoint.roof.usual import Usual
from panelpoint.steel.angles import RIVET_ROOM

FLATTEST = 1.5  # in 12

USUAL = (
    Usual("bay", "The bay", 6, 50, "ft"),
    Usual("roofing", "The roofing's weight", 0.8, 60, "psf"),
    Usual("purlin", "The weight of one purlin", 1.5, 100, "plf"),
    Usual("ceiling", "The ceiling's weight", 1.5, 60, "psf", or_zero=True),
    Usual("self_weight", "The truss's weight", 0.8, 20, "psf"),
    Usual("details", "The allowance for gussets and rivets", 0.02, 0.35),
    Usual("bottom_bracing", "The spacing of the bottom chord's braces", 3, 150, "ft"),
    Usual("live_limit", "The least span over live load deflection", 120, 1000),
    Usual("total_limit", "The least span over total deflection", 120, 1000),
    Usual("upright_pressure", "The pressure on an upright face", 10, 90, "psf"),
    Usual("leeward_external", "The external pressure on the leeward slope", -50, -3, "psf"),
    Usual("internal_pressure", "The internal pressure", 2, 40, "psf"),
    Usual("internal_suction", "The internal suction", -40, -2, "psf"),
    Usual("tension_limit", "The greatest L/r in tension", 120, 300),
    Usual("compression_limit", "The greatest L/r in compression", 80, 200),
    Usual("hole_clearance", "The hole less the rivet's diameter", 0.03, 0.25, "in"),
    Usual("allowable_shear", "The rivets' allowable shear", 7, 30, "ksi"),
    Usual("gusset_thickness", "The gusset's thickness", 0.1875, 1.5, "in"),
    Usual("least_rivets", "The least number of rivets", 2, 6),
    Usual("shoe_thickness", "The shoe angle's thickness", 0.1875, 1.25, "in"),
    Usual("bolt_count", "The number of anchor bolts at a support", 1, 12),
    Usual("bond_stress", "The allowable bond stress", 40, 400, "psi"),
    Usual("least_embedment", "The least embedment", 4, 48, "in"),
    Usual("allowable_bolt_tension", "The anchor bolts' allowable tension", 8, 60, "ksi"),
    Usual("allowable_bolt_shear", "The anchor bolts' allowable shear", 5, 35, "ksi"),
)


@rule("flat_roof", DOUBT, "rise", "The roof rises only {pitch:.2f} in 12. Check the span and the rise, both in feet.")
def _flat(pitch: float) -> Flag:
    flag: Flag = 1 if pitch < FLATTEST else 0
    return flag


@rule(
    "light_purlins",
    DOUBT,
    "purlin",
    "Purlins of {purlin} plf, {panel_length:.1f} ft apart, weigh only {spread:.2f} psf. Give the weight of one purlin "
    "in pounds for each foot of its length.",
)
def _light_purlins(purlin: float, panel_length: float) -> Flag:
    spread: Psf = purlin / panel_length
    flag: Flag = 1 if spread < 0.35 else 0
    return flag


@rule(
    "high_tension",
    DOUBT,
    "allowable_tension",
    "The allowable tension of {allowable_tension} ksi is over 0.7 of the yield strength, {steel_fy} ksi.",
)
def _high_tension(allowable_tension: float, steel_fy: float) -> Flag:
    flag: Flag = 1 if allowable_tension > 0.7 * steel_fy else 0
    return flag


@rule(
    "high_compression",
    DOUBT,
    "allowable_compression",
    "The allowable compression of {allowable_compression} ksi is above the yield strength, {steel_fy} ksi.",
)
def _high_compression(allowable_compression: float, steel_fy: float) -> Flag:
    flag: Flag = 1 if allowable_compression > steel_fy else 0
    return flag


@rule(
    "historic_wind",
    UNCHECKED,
    "wind_source",
    "The wind pressures are historic (Duchemin, and ASCE of 1940). For a design today, type those of a current code.",
)
def historic_wind(historic: float) -> Flag:
    flag: Flag = 1 if historic == 1 else 0
    return flag


@rule(
    "unused_wind",
    DOUBT,
    "wind_source",
    "The typed wind pressures are NOT USED. Set Wind pressures to Typed, or clear them.",
)
def unused_wind(historic: float, typed_winds: float) -> Flag:
    flag: Flag = 1 if historic == 1 and typed_winds == 1 else 0
    return flag


@rule(
    "self_weight",
    UNCHECKED,
    "self_weight",
    "The angles alone weigh {angle_weight:.0f} lb, and the dead load allows {allowed_weight:.0f} lb for the truss. "
    "Weigh the sections, or type a greater weight.",
)
def outweighed(angle_weight: float, allowed_weight: float) -> Flag:
    flag: Flag = 1 if angle_weight > allowed_weight + 1 else 0
    return flag


@rule(
    "short_shoe",
    NOTE,
    "shoe_length",
    "{shoe_rivets} shoe rivets in one row, 3 diameters apart, need a shoe about {needed:.2f} in long. Lengthen it, or "
    "use two rows.",
)
def _short_shoe(shoe_rivets: float, rivet_diameter: float, shoe_length: float) -> Flag:
    needed: Inch = shoe_rivets * RIVET_ROOM * rivet_diameter
    flag: Flag = 1 if needed > shoe_length else 0
    return flag


@rule(
    "narrow_leg",
    DOUBT,
    "rivet_diameter",
    "An angle's leg of {narrowest_leg} in is too narrow for a rivet of {rivet_diameter} in, which needs about "
    "{needed} in. Use wider angles or smaller rivets.",
)
def _narrow_leg(narrowest_leg: float, rivet_diameter: float) -> Flag:
    needed: Inch = RIVET_ROOM * rivet_diameter
    flag: Flag = 1 if narrowest_leg < needed else 0
    return flag


@rule(
    "low_tensile_strength",
    DOUBT,
    "steel_fu",
    "The tensile strength of {steel_fu} ksi is hardly above the yield strength of {steel_fy} ksi, or is below it.",
)
def _low_tensile(steel_fu: float, steel_fy: float) -> Flag:
    flag: Flag = 1 if steel_fu < 1.08 * steel_fy else 0
    return flag


@rule(
    "no_angle_checks",
    UNCHECKED,
    "angle_checks",
    "Local and flexural-torsional buckling of the angles, and shear lag, are not checked. They can govern thin angles.",
)
def no_angle_checks(angles_checked: float) -> Flag:
    flag: Flag = 1 if angles_checked == 0 else 0
    return flag


@rule(
    "braced_joints",
    NOTE,
    "bottom_bracing",
    "No spacing of the bottom chord's braces is given, so a lateral brace is needed at each of its joints.",
)
def _braced_joints(bracing_given: float) -> Flag:
    flag: Flag = 1 if bracing_given == 0 else 0
    return flag


@rule("few_bolts", NOTE, "bolt_count", "Each support needs {needed} anchor bolts of this size, or larger ones.")
def _few_bolts(bolt_ratio: float, bolt_count: float) -> Flag:
    needed: Ratio = ceil(bolt_ratio * bolt_count)
    flag: Flag = 1 if needed > bolt_count else 0
    return flag


RULES = (
    *(_flat, _light_purlins, _high_tension, _high_compression, _low_tensile, _narrow_leg),
    *(historic_wind, outweighed, no_angle_checks, _few_bolts, _short_shoe, _braced_joints),
)
