"""The Inputs, Factors and Tables sheets."""

from dataclasses import astuple
from typing import get_type_hints

from panelpoint.quantity import Quantity, quantity_of
from panelpoint.wood import quantities as q
from panelpoint.wood.clauses import tpi
from panelpoint.wood.example import TRUSS
from panelpoint.wood.fink import PINNED, RIGID, Factors, Fink
from panelpoint.wood.lumber import GRADES, HEM_FIR, SIZES, SPECIFIC_GRAVITY
from panelpoint.wood.plates import MT20_IN_HEM_FIR, PLATES, PlateValues
from panelpoint.wood.rules import SEMI_RIGID
from panelpoint.wood.strength import CLOSE_SPACING
from panelpoint_xl.functions.arguments import Table as Columns
from panelpoint_xl.functions.catalog.wood_selection import (
    FIXITIES,
    GRADE_TABLE,
    GRIPS,
    NO,
    SIZE_TABLE,
    SPECIES_TABLE,
    YES,
)
from panelpoint_xl.templates.kit import Book, Output, Records, Sheet
from panelpoint_xl.templates.kit.blocks import Table
from panelpoint_xl.templates.kit.model import Constant

GRADE_CELLS, SIZE_CELLS, PLATE_CELLS = "{grade.species:e_min}", "{size.name:stud_c_fc}", "{stock.height:length}"
_UNCONFIRMED = "Not in the worked example: confirm it."


def _measure(part: type, name: str) -> Quantity:
    return quantity_of(get_type_hints(part, include_extras=True)[name])


def inputs_sheet(book: Book, size_factor: bool) -> None:
    sheet = book.sheet("Inputs", widths=(34, 7, 11, 6, 6, 52))

    def given(key: str, label: str, note: str = "", keep: bool = False) -> None:
        sheet.input(key, label, _measure(Fink, key), getattr(TRUSS, key), note=note, keep=keep)

    sheet.heading("Key")
    sheet.figure("wood", rows=19)
    sheet.heading("Truss")
    given("span", "Span", "Out to out of the bearings.")
    given("pitch", "Pitch, in 12", "Type 4 for a pitch of 4/12. The bottom chord is level.")
    given("spacing", "Spacing", "Centre to centre.")
    given("overhang", "Overhang", "Level, at each eave. At most a quarter of the span.")
    given("butt_cut", "Butt cut")
    given("bearing", "Bearing length")
    given("plies", "Plies", "Each ply is plated on both faces and takes an equal share.", keep=True)
    given("top_bracing", "Top chord bracing", "0 for structural sheathing; otherwise the spacing of the purlins.")
    given("bottom_bracing", "Bottom chord bracing", "0 for a rigid ceiling; otherwise the spacing of the braces.")
    sheet.choice("peak_fixity", "Peak joint", FIXITIES, FIXITIES[0], keep=True, note="The heels are always rigid.")

    sheet.heading("Loads")
    given("top_live", "Top chord live or snow load", "On plan.")
    given("top_dead", "Top chord dead load", "Along the slope. Dead loads include the truss's own weight.")
    given("bottom_live", "Bottom chord live load")
    given("bottom_dead", "Bottom chord dead load")
    given("lumber_duration", "Load duration factor, lumber", "Snow 1.15, roof live load 1.25, occupancy 1.0.")
    given("plate_duration", "Load duration factor, plates")

    sheet.heading("Lumber")
    sheet.choice("species", "Species", "{wood.name}", HEM_FIR, note="The Tables sheet must hold its plate grip.")
    sheet.choice(
        "repetitive",
        "Repetitive member increase",
        (YES, NO),
        YES,
        note=f"For three or more trusses that share load, at most {CLOSE_SPACING:g} in apart.",
    )
    sheet.choice(
        "size_factor",
        "Size factor",
        (YES, NO),
        YES if size_factor else NO,
        keep=True,
        note="The NDS allows it. The worked example leaves it out, which is conservative.",
    )
    sheet.paragraph("Lumber and plates are selected on the Selection sheet, where any of them can be overridden.")


def factors_sheet(book: Book) -> None:
    sheet, defaults = book.sheet("Factors", "code factors and limits"), Factors()

    def factor(key: str, label: str, note: str = "") -> None:
        sheet.input(key, label, _measure(Factors, key), default=f"{getattr(defaults, key):g}", note=note)

    sheet.paragraph("Type a value only to override a default. Confirm the defaults against your own specifications.")
    sheet.heading("Limits", Sheet.DEFAULTS)
    factor("csi_limit", "Combined stress index, CSI")
    factor("jsi_limit", "Joint stress index, JSI")
    factor("live_limit", "Span over live load deflection", _UNCONFIRMED)
    factor("total_limit", "Span over total deflection", _UNCONFIRMED)
    factor("compression_limit", "L'/d in compression", tpi("7.3.6"))
    factor("tension_limit", "L'/d in tension", tpi("7.3.6"))
    factor("bending_limit", "RB in bending", tpi("7.3.3.1"))

    sheet.heading("Load cases", Sheet.DEFAULTS)
    factor("dead_duration", "Load duration, dead load alone", "Lumber and plates.")
    factor("ceiling_duration", "Load duration, dead and ceiling live load", "Lumber and plates.")
    factor("snow_heavy", "One-sided snow, the loaded slope", "Times the top chord live load.")
    factor("snow_light", "One-sided snow, the other slope", "Times the top chord live load.")

    sheet.heading("Members", Sheet.DEFAULTS)
    factor("repetitive_sheathed", "Cr, bending of a sheathed chord", tpi("6.4.2.1"))
    factor("repetitive_other", "Cr, other values of a chord", tpi("6.4.2.1"))
    factor("web_factor", "Kw, effective length of a web", tpi("7.2.2.2"))
    factor("creep", "Kcr, creep of seasoned lumber, kept dry", tpi("7.6.1"))
    factor("moisture", "Moisture content", "For the weight only.")
    sheet.input(
        "semi_rigid",
        "Fixity of a semi-rigid peak",
        q.Fixity,
        default=f"{SEMI_RIGID:g}",
        note="0 is pinned and 1 rigid. The default is an assumption, not a tested value.",
    )

    sheet.heading("Plates", Sheet.DEFAULTS)
    factor("quality", "Cq, quality control factor", "At 1, nothing allows for a misplaced plate.")
    factor("compression_share", "CR, compression across a joint line", tpi("8.3.3.3"))
    factor("least_force", "Least design force", tpi("8.2"))
    factor("least_force_span", "    for spans above", tpi("8.2"))
    factor("perpendicular_limit", "Pull across the grain that needs no more", tpi("7.5.3.3"))
    factor(
        "perpendicular_reach",
        "y, reach past the centreline for more pull",
        f"Work it out by {tpi('7.5.3.3')}. At 0, a greater pull fails.",
    )

    sheet.heading("Options, as numbers")
    sheet.value(
        "fixity",
        "Fixity of the peak",
        f'IF({{peak_fixity}}="{FIXITIES[0]}",{RIGID:g},IF({{peak_fixity}}="{FIXITIES[2]}",{PINNED:g},{{semi_rigid}}))',
    )
    sheet.flag("sheathed", "The top chord is sheathed", "{top_bracing}=0")
    sheet.flag("sized", "Size factors apply", f'{{size_factor}}="{YES}"')
    sheet.flag("shares_load", "Repetitive factors apply", f'AND({{repetitive}}="{YES}",{{spacing}}<={CLOSE_SPACING:g})')


def _editable(table: Table, kind: Columns, headings: dict[str, str], rows: list[tuple[Constant, ...]]) -> None:
    """A table that only a table function reads, with that function's columns."""
    for (key, label), column, values in zip(headings.items(), kind.columns, zip(*rows, strict=True), strict=True):
        if isinstance(column.kind, Quantity):
            table.input(key, label, column.kind, values, keep=True, checked=False)
        else:
            table.text(key, label, values, keep=True, checked=False)


def tables_sheet(book: Book) -> None:
    sheet = book.sheet("Tables", "lumber and plate values", (24, 19, *[13] * 6))
    sheet.paragraph(
        "The lumber values were not checked against a printed NDS Supplement, and the plate values are those that "
        "the worked example quotes. Confirm them all.",
        "notice",
    )
    grades = sheet.table(
        Records("grade", len(GRADES) + 8, named_cells=False),
        "Grades: NDS Supplement, Table 4A",
        intro="List each species' grades from the lowest up: they are tried in this order.",
    )
    values = {"f_b": "Fb", "f_t": "Ft", "f_perp": "Fc perp", "f_c": "Fc", "e": "E", "e_min": "Emin"}
    _editable(grades, GRADE_TABLE, {"species": "Species", "name": "Grade", **values}, [*map(astuple, GRADES)])

    sizes = sheet.table(
        Records("size", len(SIZES) + 2, named_cells=False),
        "Sizes, 1.5 in thick, and size factors",
        intro="A size with no factors for Stud is not made in that grade.",
    )
    factors = {"c_f": "Fb and Ft", "c_fc": "Fc", "stud_c_f": "Stud: Fb and Ft", "stud_c_fc": "Stud: Fc"}
    _editable(sizes, SIZE_TABLE, {"name": "Size", "depth": "Depth", **factors}, [*map(astuple, SIZES)])

    species = sheet.table(
        Records("wood", len(SPECIFIC_GRAVITY) + 3, named_cells=False),
        "Species, and the lateral resistance of one plate",
        intro="Take the grip in each species from the plate's evaluation report. The first letter is A for a force "
        "along the slots and E for one across them; the second says the same of the grain.",
    )
    _editable(
        species,
        SPECIES_TABLE,
        {"name": "Species", "g": "Specific gravity", **{grip.lower(): grip for grip in GRIPS}},
        [
            (name, G, *(MT20_IN_HEM_FIR.grips if name == HEM_FIR else [None] * 4))
            for name, G in SPECIFIC_GRAVITY.items()
        ],
    )
    _plates_sheet(book)


def _plates_sheet(book: Book) -> None:
    sheet = book.sheet("Plate list", "plate steel and sizes", (34, 11, 12, 8, 8, 50))

    def steel(key: str, label: str) -> None:
        sheet.input(key, label, _measure(PlateValues, key), getattr(MT20_IN_HEM_FIR, key), keep=True)

    sheet.heading("Steel of a pair of plates")
    sheet.text("plate_type", "Type of plate", "MT20", keep=True, note="MiTek MT20: ICC-ES ESR-1988.")
    for angle in (0, 90):
        steel(f"tension_{angle}", f"Tension at {angle}° to the slots")
    for angle in range(0, 180, 30):
        steel(f"shear_{angle}", f"Shear at {angle}° to the slots")
    steel("steel_thickness", "Least coated thickness")
    steel("steel_effectiveness", "Rt, tensile effectiveness at 0°")
    steel("steel_fy", "Yield strength, Fy")
    steel("steel_fu", "Tensile strength, Fu")

    sheet.heading("Values for the chosen species")
    grips = [Output(f"grip_{grip.lower()}", f"Lateral resistance, {grip}", "psi", "0") for grip in GRIPS]
    sheet.array("WOOD_SPECIES({species},{wood.name:ee})", [Output("gravity", "Specific gravity"), *grips])

    table = sheet.table(
        Records("stock", len(PLATES) + 12, named_cells=False),
        "Plates to choose from",
        intro="The slots run along the length. This list is no maker's catalogue: type the sizes that you stock.",
    )
    table.input("height", "Height", q.PlateSize, [plate.height for plate in PLATES], keep=True, checked=False)
    table.input("length", "Length", q.PlateSize, [plate.length for plate in PLATES], keep=True, checked=False)
