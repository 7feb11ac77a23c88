"""The Inputs, and the table of sections."""

from collections.abc import Mapping

from panelpoint.steel import quantities as q
from panelpoint.steel import questions as names
from panelpoint.steel.angles import AngleRules
from panelpoint.steel.design import EXAMPLE, HistoricWind, Roof
from panelpoint_xl.functions.catalog import steel_roof as given
from panelpoint_xl.functions.catalog.steel import PROPERTIES
from panelpoint_xl.functions.catalog.steel_roof import HISTORIC, TYPED
from panelpoint_xl.templates import roofs
from panelpoint_xl.templates.kinds.roof_truss_steel.records import SECTION
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.roofs import TO_CONFIRM, measure_of

IS_HISTORIC = f'{{wind_source}}="{HISTORIC}"'
IS_WEIGHED = f'AND({{weight_basis}}="{given.WEIGHED}",{{self_weight@blank}})'
CHECKS_ANGLES = f'{{angle_checks}}="{given.YES}"'
_ASSUMED = "PanelPoint's assumption, not a code value."


def _fields(
    sheet: Sheet, record: object, own: Mapping[str, str], *rows: tuple[str, str, str], keep: bool = True, when: str = ""
) -> None:
    """An input for each (key, label, note), with the range and the value of the field that `own` gives for it."""
    for key, label, note in rows:
        measure, value = measure_of(type(record), own[key]), getattr(record, own[key])
        sheet.input(key, label, measure, value, note=note, keep=keep, when=when)


def inputs_sheet(book: Book, roof: Roof) -> None:
    sheet = book.sheet("Inputs")
    sheet.heading("Key")
    sheet.figure("roof_truss_steel", rows=14)
    _roof(sheet, roof)
    roofs.load_inputs(sheet, roof.loads)
    _wind(sheet, roof)
    roofs.load_factors(sheet)
    _steel(sheet, roof)
    _supports(sheet, roof)


def _roof(sheet: Sheet, roof: Roof) -> None:
    sheet.heading("Geometry")
    _fields(
        sheet,
        roof,
        names.ROOF_NAMES,
        ("span", "Span", "Between the supports."),
        ("rise", "Rise", "Under half the span."),
        ("bay", "Bay", "Spacing of the trusses."),
        keep=False,
    )
    note = "1 with an overhang of half a panel; 0.5 with none."
    _fields(sheet, roof, names.ROOF_NAMES, ("eave_share", "Panels of roof on each eave joint", note))
    label, note = "Spacing of the bottom chord's braces", "Leave blank for a brace at every joint."
    sheet.input("bottom_bracing", label, q.Bracing, roof.bottom_bracing, default=NA, note=note)
    sheet.heading("Dead load", Sheet.DEFAULTS)
    _fields(
        sheet,
        roof,
        names.ROOF_NAMES,
        ("roofing", "Roofing", "On the slope."),
        ("purlin", "Purlin", "One at each top joint, and two at the ridge."),
        ("ceiling", "Ceiling", "On the bottom chord; 0 for none."),
        keep=False,
    )
    basis, note = given.WEIGHT_BASES[roof.weigh_sections], "The sections chosen, or 0.4 + 0.04 span."
    sheet.choice("weight_basis", "Weight of the truss, from", given.WEIGHT_BASES, basis, note=note, keep=True)
    weighed = "SUM({member.weight})*(1+{details})/({span}*{bay})"
    default = f'IF({{weight_basis}}="{given.WEIGHED}",{weighed},STEEL_SELFWEIGHT({{span}}))'
    sheet.input("self_weight", "Truss", q.Weight, default=default, note="On plan. Type it to override.")
    _fields(
        sheet,
        roof,
        names.ROOF_NAMES,
        ("details", "Gussets and rivets, over the angles' weight", _ASSUMED),
        ("dead_share", "Share of dead load relied on against wind", "0.6 in current codes."),
    )


def _wind(sheet: Sheet, roof: Roof) -> None:
    historic = roof.wind if isinstance(roof.wind, HistoricWind) else None
    sheet.heading("Wind")
    source, note = HISTORIC if historic else TYPED, "Typed in from a current code, or historic."
    sheet.choice("wind_source", "Wind pressures", given.WIND_SOURCES, source, note=note, keep=True)
    roofs.wind_inputs(sheet, () if historic else roof.winds, f'{{wind_source}}="{TYPED}"')
    sheet.heading("Historic wind (suction is negative)", Sheet.DEFAULTS)
    upright = ("upright_pressure", "Pressure on an upright face", "For Duchemin's formula.")
    _fields(sheet, EXAMPLE.wind, names.HISTORIC_NAMES, upright, keep=False, when=IS_HISTORIC)
    sheet.input(
        "windward_external",
        "External, windward slope",
        q.Pressure,
        default=f"IF(AND({IS_HISTORIC},{{windward_external@blank}}),STEEL_WINDWARD({{slope}}),{NA})",
        note="ASCE, 1940: 1.2 α − 36, for 20° to 30° only.",
        when=IS_HISTORIC,
    )
    _fields(
        sheet,
        EXAMPLE.wind,
        names.HISTORIC_NAMES,
        ("leeward_external", "External, leeward slope", "ASCE, 1940."),
        ("internal_pressure", "Internal pressure", "ASCE, 1940, with 30% openings."),
        ("internal_suction", "Internal suction", "ASCE, 1940, with 30% openings."),
        when=IS_HISTORIC,
    )


def _steel(sheet: Sheet, roof: Roof) -> None:
    sheet.heading("Members")
    _fields(
        sheet,
        roof.rules,
        names.RULES_NAMES,
        ("allowable_tension", "Allowable tension, Ft", "On the net area."),
        ("allowable_compression", "Flat allowable compression, Fc", "On the net area."),
        ("steel_fy", "Yield strength, Fy", "For buckling; A36 is assumed."),
        ("steel_modulus", "Modulus of elasticity, E", ""),
        ("tension_limit", "Greatest L/r in tension", ""),
        ("compression_limit", "Greatest L/r in compression", "Under any load combination."),
    )
    _fields(
        sheet,
        roof,
        names.ROOF_NAMES,
        ("live_limit", "Span over live load deflection", TO_CONFIRM),
        ("total_limit", "Span over total deflection", TO_CONFIRM),
    )
    sheet.heading("Twisting, thin legs, shear lag and room for rivets")
    answer, note = given.YES if roof.angle_rules else given.NO, "No leaves the design incomplete."
    sheet.choice("angle_checks", "Check these", given.ANSWERS, answer, note=note, keep=True)
    _fields(
        sheet,
        roof.angle_rules or AngleRules(),
        names.ANGLE_NAMES,
        ("steel_fu", "Tensile strength, Fu", "A36 is assumed."),
        ("buckling_safety", "Safety factor on buckling, Ω", f"AISC 360. {TO_CONFIRM}"),
        ("fracture_safety", "Safety factor on fracture, Ω", f"AISC 360. {TO_CONFIRM}"),
        ("stitch_spacing", "Greatest spacing of stitch rivets", _ASSUMED),
        when=CHECKS_ANGLES,
    )
    sheet.heading("Rivets")
    _fields(
        sheet,
        roof.riveting,
        names.RIVETING_NAMES,
        ("rivet_diameter", "Diameter", ""),
        ("hole_clearance", "Hole less diameter", ""),
        ("allowable_shear", "Allowable shear, Fv", "On each of two planes."),
        ("allowable_bearing", "Allowable bearing, Fp", ""),
        ("gusset_thickness", "Gusset thickness", "One plate, between the angles."),
        ("least_rivets", "Least number in a connection", ""),
    )


def _supports(sheet: Sheet, roof: Roof) -> None:
    sheet.heading("Shoe and base plate")
    _fields(
        sheet,
        roof.shoe,
        names.SHOE_NAMES,
        ("shoe_leg", "Shoe angle leg, b", ""),
        ("shoe_thickness", "Shoe angle thickness", ""),
        ("shoe_length", "Length of shoe and plate, N", "Along the truss."),
        ("bolt_clearance", "Toe of the angle to the bolt, c", ""),
        ("bolt_edge", "Bolt to the edge of the plate, e", ""),
        ("concrete_strength", "Concrete strength, f′c", ""),
        ("bearing_share", "Allowable bearing over f′c", ""),
        ("allowable_bending", "Allowable bending in the plate, Fb", ""),
    )
    sheet.heading("Anchor bolts")
    _fields(
        sheet,
        roof.shoe,
        names.SHOE_NAMES,
        ("bolt_count", "Bolts at each support", ""),
        ("bolt_diameter", "Bolt diameter", ""),
        ("bond_stress", "Allowable bond stress", ""),
        ("least_embedment", "Least embedment", _ASSUMED),
        ("allowable_bolt_tension", "Allowable tension on the shank", _ASSUMED),
        ("allowable_bolt_shear", "Allowable shear on the shank", _ASSUMED),
    )


def settings_sheet(book: Book) -> None:
    cells = {name: f"{{{name}}}" for name in given.SETTINGS}
    cells["self_weight"] = f"IF({{self_weight@blank}},{NA},{{self_weight@typed}})"  # its default follows the sections
    roofs.settings_sheet(book, cells)


def sections_sheet(book: Book) -> None:
    sheet = book.sheet("Sections", widths=(30, *[18.5] * 5))
    intro = (
        "Properties of one angle, in any order: add, change or clear rows. r is the least radius of gyration of "
        "the pair, which for equal legs is that of one angle about its x axis."
    )
    table = sheet.table(SECTION, "Angles to choose from", intro=intro, repeats=True)
    table.text("name", "Section", [angle.name for angle in EXAMPLE.sections], keep=True, checked=False)
    labels = ("Longer leg", "Thickness", "Weight", "Area", "r")
    for (key, kind), label in zip(PROPERTIES.items(), labels, strict=True):
        values = [getattr(angle, key) for angle in EXAMPLE.sections]
        table.input(key, label, kind, values, keep=True, checked=False)
