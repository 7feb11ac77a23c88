"""The Tables and Plate list sheets: the lumber and the plates to choose from."""

from dataclasses import astuple

from panelpoint.quantity import Quantity
from panelpoint.wood import quantities as q
from panelpoint.wood.lumber import GRADES, HEM_FIR, SIZES, SPECIFIC_GRAVITY
from panelpoint.wood.plates import MT20_IN_HEM_FIR, PLATES, PlateValues
from panelpoint_xl.functions.arguments import Table as Columns
from panelpoint_xl.functions.catalog.wood_selection import (
    GRADE_TABLE,
    GRIPS,
    SIZE_TABLE,
    SPECIES_TABLE,
)
from panelpoint_xl.templates.kit import Book, Output, Records
from panelpoint_xl.templates.kit.blocks import Table
from panelpoint_xl.templates.kit.model import Constant
from panelpoint_xl.templates.roofs import measure_of


def _editable(table: Table, kind: Columns, headings: dict[str, str], rows: list[tuple[Constant, ...]]) -> None:
    """A table that only a table function reads, with that function's columns."""
    for (key, label), column, values in zip(headings.items(), kind.columns, zip(*rows, strict=True), strict=True):
        if isinstance(column.kind, Quantity):
            table.input(key, label, column.kind, values, keep=True, checked=False)
        else:
            table.text(key, label, values, keep=True, checked=False)


def tables_sheet(book: Book) -> None:
    sheet = book.sheet("Tables", "lumber and plate values", (22, 18, *[12] * 7))
    sheet.paragraph(
        "The lumber values were not checked against a printed NDS Supplement, nor the plate values against "
        "their evaluation report. Confirm them all.",
        "notice",
    )
    grades = sheet.table(
        Records("grade", len(GRADES) + 8, named_cells=False),
        "Grades: NDS Supplement, Tables 4A and 4B",
        intro="List each species' grades from the lowest up: they are tried in this order. Values that are "
        "for one size alone take no size factor.",
    )
    values = {"f_b": "Fb", "f_t": "Ft", "f_perp": "Fc perp", "f_c": "Fc", "e": "E", "e_min": "Emin"}
    _editable(
        grades,
        GRADE_TABLE,
        {"species": "Species", "name": "Grade", **values, "size": "For this size alone"},
        [*map(astuple, GRADES)],
    )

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
        sheet.input(key, label, measure_of(PlateValues, key), getattr(MT20_IN_HEM_FIR, key), keep=True)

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
        intro="The slots run along the length. This list is no maker's catalog: type the sizes that you stock.",
    )
    table.input("height", "Height", q.PlateSize, [plate.height for plate in PLATES], keep=True, checked=False)
    table.input("length", "Length", q.PlateSize, [plate.length for plate in PLATES], keep=True, checked=False)
