"""The Inputs, and the table of sections."""

from typing import get_type_hints

from panelpoint.steel import quantities as q
from panelpoint.steel.design import EXAMPLE, HistoricWind
from panelpoint_xl.functions.catalog.steel import PROPERTIES
from panelpoint_xl.functions.catalog.steel_roof import HISTORIC, TYPED
from panelpoint_xl.templates.kinds.roof_truss_steel.records import SECTION, WIND
from panelpoint_xl.templates.kit import NA, Book, Sheet

_ASSUMED = "PanelPoint's assumption, not a code value."


def _fields(sheet: Sheet, record: object, *rows: tuple[str, str, str, str], keep: bool = True, when: str = "") -> None:
    """An input for each (key, field, label, note), with the range and the value of that field of the example."""
    hints = get_type_hints(type(record), include_extras=True)
    for key, field, label, note in rows:
        sheet.input(key, label, hints[field], getattr(record, field), note=note, keep=keep, when=when)


def inputs_sheet(book: Book) -> None:
    sheet = book.sheet("Inputs")
    sheet.heading("Key")
    sheet.figure("roof_truss_steel", rows=14)
    _roof(sheet)
    _wind(sheet)
    _steel(sheet)
    _supports(sheet)


def _roof(sheet: Sheet) -> None:
    sheet.heading("Geometry")
    _fields(
        sheet,
        EXAMPLE,
        ("span", "span", "Span", "Between the supports."),
        ("rise", "rise", "Rise", "Under half the span."),
        ("bay", "bay", "Bay", "Spacing of the trusses."),
        keep=False,
    )
    note = "1 with an overhang of half a panel; 0.5 with none."
    _fields(sheet, EXAMPLE, ("eave_share", "eave_share", "Panels of roof on each eave joint", note))
    sheet.heading("Dead load", Sheet.DEFAULTS)
    _fields(
        sheet,
        EXAMPLE,
        ("roofing", "roofing", "Roofing", "On the slope."),
        ("purlin", "purlin", "Purlin", "One at each top joint, and two at the ridge."),
        ("ceiling", "ceiling", "Ceiling", "On the bottom chord; 0 for none."),
        keep=False,
    )
    sheet.input("self_weight", "Truss", q.Weight, default="STEEL_SELFWEIGHT({span})", note="0.4 + 0.04 span, on plan.")
    note = "1 as published. Current codes rely on less."
    _fields(sheet, EXAMPLE, ("dead_share", "dead_share", "Share of dead load relied on against wind", note))


def _wind(sheet: Sheet) -> None:
    assert isinstance(EXAMPLE.wind, HistoricWind)
    sheet.heading("Wind")
    note = "Historic, as published, or typed in from a current code."
    sheet.choice("wind_source", "Wind pressures", (HISTORIC, TYPED), HISTORIC, note=note, keep=True)
    sheet.heading("Historic wind (suction is negative)", Sheet.DEFAULTS)
    historic = f'{{wind_source}}="{HISTORIC}"'
    upright = ("upright_pressure", "upright", "Pressure on an upright face", "For Duchemin's formula.")
    _fields(sheet, EXAMPLE.wind, upright, keep=False, when=historic)
    sheet.input(
        "windward_external",
        "External, windward slope",
        q.Pressure,
        default=f"IF(AND({historic},{{windward_external@blank}}),STEEL_WINDWARD({{slope}}),{NA})",
        note="ASCE, 1940: 1.2 α − 36, for 20° to 30° only.",
        when=historic,
    )
    _fields(
        sheet,
        EXAMPLE.wind,
        ("leeward_external", "leeward", "External, leeward slope", "ASCE, 1940."),
        ("internal_pressure", "internal_pressure", "Internal pressure", "ASCE, 1940, with 30% openings."),
        ("internal_suction", "internal_suction", "Internal suction", "ASCE, 1940, with 30% openings."),
        when=historic,
    )
    grid = sheet.grid(WIND, "Typed wind (net, inward positive)", when=f'{{wind_source}}="{TYPED}"')
    grid.input("typed_windward", "Windward slope", q.Pressure, note="At service level, normal to the roof.")
    grid.input("typed_leeward", "Leeward slope", q.Pressure, note="Type 0 in a wind that is not needed.")


def _steel(sheet: Sheet) -> None:
    sheet.heading("Members")
    _fields(
        sheet,
        EXAMPLE.rules,
        ("allowable_tension", "tension_stress", "Allowable tension, Ft", "On the net area."),
        ("allowable_compression", "compression_stress", "Flat allowable compression, Fc", "On the net area."),
        ("steel_fy", "yield_strength", "Yield strength, Fy", "For the column formula; A36 is assumed."),
        ("steel_modulus", "modulus", "Modulus of elasticity, E", ""),
        ("tension_limit", "tension_limit", "Greatest L/r in tension", ""),
        ("compression_limit", "compression_limit", "Greatest L/r in compression", "Under any load case."),
    )
    sheet.heading("Rivets")
    _fields(
        sheet,
        EXAMPLE.riveting,
        ("rivet_diameter", "diameter", "Diameter", ""),
        ("hole_clearance", "clearance", "Hole less diameter", ""),
        ("allowable_shear", "shear_stress", "Allowable shear, Fv", "On each of two planes."),
        ("allowable_bearing", "bearing_stress", "Allowable bearing, Fp", ""),
        ("gusset_thickness", "gusset", "Gusset thickness", "One plate, between the angles."),
        ("least_rivets", "least", "Least number in a connection", ""),
    )


def _supports(sheet: Sheet) -> None:
    sheet.heading("Shoe and base plate")
    _fields(
        sheet,
        EXAMPLE.shoe,
        ("shoe_leg", "leg", "Shoe angle leg, b", ""),
        ("shoe_thickness", "thickness", "Shoe angle thickness", ""),
        ("shoe_length", "length", "Length of shoe and plate, N", "Along the truss."),
        ("bolt_clearance", "bolt_clearance", "Toe of the angle to the bolt, c", ""),
        ("bolt_edge", "bolt_edge", "Bolt to the edge of the plate, e", ""),
        ("concrete_strength", "concrete_strength", "Concrete strength, f′c", ""),
        ("bearing_share", "bearing_share", "Allowable bearing over f′c", ""),
        ("allowable_bending", "bending_stress", "Allowable bending in the plate, Fb", ""),
    )
    sheet.heading("Anchor bolts")
    _fields(
        sheet,
        EXAMPLE.shoe,
        ("bolt_count", "bolts", "Bolts at each support", ""),
        ("bolt_diameter", "bolt_diameter", "Bolt diameter", ""),
        ("bond_stress", "bond", "Allowable bond stress", ""),
        ("least_embedment", "least_embedment", "Least embedment", _ASSUMED),
        ("allowable_bolt_tension", "bolt_tension", "Allowable tension on the shank", _ASSUMED),
        ("allowable_bolt_shear", "bolt_shear", "Allowable shear on the shank", _ASSUMED),
    )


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
