"""Rules on a joint's plates, fasteners, vehicles and factors, and on inputs that its method does not use."""

from panelpoint.findings import DOUBT, NOTE, Flag, rule

THICKEST_PLATE = 2.0  # in
DESIGN_TONS = 36  # HS20, and the truck of HL-93


@rule("thickness", DOUBT, "thickness", "The thickness of {place}, {thickness} in, is over 2 in or under 1/8 in.")
def odd_thickness(thickness: float) -> Flag:
    found: Flag = thickness > THICKEST_PLATE or thickness < 0.125
    return found


@rule("steel", DOUBT, "fy", "No bridge steel has Fy = {fy} ksi with Fu = {fu} ksi, as typed for {place}.")
def odd_steel(fy: float, fu: float) -> Flag:
    """Fu is 1.1 times Fy in Grade 100, about 1.2 times in Grade 70, and twice it in the oldest steels."""
    found: Flag = fu < (1.08 if fy > 80 else 1.18) * fy or fu > 2.4 * fy
    return found


PLATE_RULES = (odd_thickness, odd_steel)


@rule(
    "plate-count", DOUBT, "plate_count", "The joint is given {plate_count} gussets. Added layers are not counted here."
)
def many_plates(plate_count: float) -> Flag:
    found: Flag = plate_count > 3
    return found


@rule(
    "fastener-strength",
    DOUBT,
    "strength",
    "The fasteners' strength, {strength} ksi, is far above the {listed_strength} ksi listed for their type. Is it "
    "the kind of strength that this method starts from?",
)
def strong_fasteners(strength: float, listed_strength: float) -> Flag:
    found: Flag = strength > 1.6 * listed_strength
    return found


@rule(
    "design-vehicle",
    DOUBT,
    "design_vehicle",
    "The live loads are for {design_vehicle}, but the design vehicle of {method} is {usual_vehicle}.",
)
def wrong_vehicle(is_another_design_vehicle: float) -> Flag:
    found: Flag = is_another_design_vehicle > 0
    return found


@rule(
    "own-design-vehicle",
    NOTE,
    "design_vehicle",
    "The live loads are for a vehicle of the rater's choice, but the design vehicle of {method} is {usual_vehicle}.",
)
def own_vehicle(is_design_vehicle: float) -> Flag:
    found: Flag = is_design_vehicle == 0
    return found


@rule("design-weight", DOUBT, "design_tons", "{design_vehicle} is rated as 36 tons, not {design_tons}.")
def design_weight(design_tons: float, is_design_vehicle: float) -> Flag:
    found: Flag = is_design_vehicle > 0 and design_tons != DESIGN_TONS
    return found


@rule(
    "load-factor",
    DOUBT,
    "load_factors",
    "A load factor is below 1, or the inventory factor is below the operating one. Check the factors that are typed.",
)
def small_load_factor(gamma_dc: float, gamma_dw: float, gamma_inventory: float, gamma_operating: float) -> Flag:
    found: Flag = min(gamma_dc, gamma_dw, gamma_operating) < 1 or gamma_inventory < gamma_operating
    return found


@rule(
    "free-edge",
    NOTE,
    "free_edge",
    "A free edge is more slender than advised. Inspect it for bowing; the rating is not reduced.",
)
def slender_edge(edge_excess: float) -> Flag:
    """`edge_excess` is the most by which a plate's ratio is above its limit."""
    found: Flag = edge_excess > 0
    return found


@rule(
    "unused-strength",
    NOTE,
    "unused_strength",
    "The fasteners' {given} is not used: {method} starts from their {taken}.",
)
def unused_strength(other_strength: float) -> Flag:
    found: Flag = other_strength > 0
    return found


@rule("unused-fillers", NOTE, "", "{method} does not check fillers for these fasteners. Reduce their phi-F instead.")
def unused_fillers(most_filler: float, by_fu: float) -> Flag:
    found: Flag = most_filler > 0 and by_fu == 0
    return found


@rule("unused-partial-plane", NOTE, "", "{method} does not check partial shear planes.")
def unused_partial_planes(is_mbe: float, partial_planes: float) -> Flag:
    found: Flag = is_mbe == 0 and partial_planes > 0
    return found


@rule("unused-splice", NOTE, "splice_ag", "{method} does not check the chord splice.")
def unused_splice(is_mbe: float, has_splice: float) -> Flag:
    found: Flag = is_mbe == 0 and has_splice > 0
    return found


@rule("mbe-unconfirmed", NOTE, "method", "The MBE factors have not been checked against a printed MBE. Confirm them.")
def mbe_unconfirmed(is_mbe: float) -> Flag:
    found: Flag = is_mbe > 0
    return found


JOINT_RULES = (
    many_plates,
    strong_fasteners,
    wrong_vehicle,
    design_weight,
    small_load_factor,
    unused_fillers,
    own_vehicle,
    slender_edge,
    unused_strength,
    unused_partial_planes,
    unused_splice,
    mbe_unconfirmed,
)


@rule("vehicle-weight", DOUBT, "tons", "The listed weight of {place} is {listed_tons} tons, not {tons}.")
def vehicle_weight(tons: float, listed_tons: float) -> Flag:
    found: Flag = abs(tons - listed_tons) > 0.15 * listed_tons
    return found


@rule("vehicle-factor", DOUBT, "factor", "The live load factor of {place}, {factor}, is below 1.")
def vehicle_factor(factor: float) -> Flag:
    found: Flag = factor < 1
    return found


@rule(
    "vehicle-light",
    DOUBT,
    "tons",
    "The live loads of {place} are far too small, beside the design vehicle's, for {tons} tons.",
)
def vehicle_light(vehicle_sum: float, live_sum: float, tons: float, design_tons: float) -> Flag:
    found: Flag = vehicle_sum < 0.12 * live_sum * tons / design_tons
    return found


VEHICLE_RULES = (vehicle_weight, vehicle_factor, vehicle_light)
