"""Reactions, and the shoe, base plate and anchor bolts at each support."""

from panelpoint_xl.templates.kinds.roof_truss_steel.members import rivet_bearing
from panelpoint_xl.templates.kinds.roof_truss_steel.records import CASES, SUPPORT, TRUSS
from panelpoint_xl.templates.kit import Book, Output, Records, Sheet
from panelpoint_xl.templates.kit.blocks import Grid

DIRECTION = Records("reaction", ("Rightward", "Upward"), ids=("x", "y"))
_SECTIONS = (
    ("section_1", "1-1, the toe of the shoe angle", ",{shoe_leg}"),
    ("section_2", "2-2, the face of the shoe angle", ",{shoe_thickness}"),
    ("section_3", "3-3, the face of the gusset", ""),
)


def supports_sheet(book: Book) -> None:
    sheet = book.sheet("Supports", widths=(46, 7, 11, 11, 42))
    grid = sheet.grid(DIRECTION, "Reactions")
    for key, title, loads in CASES:
        places = zip(SUPPORT.ids, SUPPORT.labels, strict=True)
        grid.array(
            f"TRUSS_REACTIONS({TRUSS},{loads})", [Output(f"{key}_{end}", f"{title}: {at}", "kip") for end, at in places]
        )
    _shoe(sheet)
    _plate(sheet.grid(SUPPORT, "Base plate"))
    _bolts(sheet.grid(SUPPORT, "Anchor bolts"))


def _shoe(sheet: Sheet) -> None:
    grid = sheet.grid(SUPPORT, "Design reactions")
    for key, label, extreme in (
        ("downward", "Greatest bearing", "greatest"),
        ("uplift", "Hold-down force", "reversed"),
    ):
        grid.value(key, label, f"{{bearing.{extreme}[#]}}", "kip", "From the Combinations sheet.")
    grid.value("horizontal", "Greatest horizontal", ["MAX({bearing.greatest[3]},{bearing.reversed[3]})", "0"], "kip")
    resultant = "STEEL_RESULTANT(MAX({downward},{uplift}),{horizontal})"
    grid.value("reaction", "Design reaction, R", resultant, "kip", "The resultant of the two greatest.", strong=True)

    grid = sheet.grid(SUPPORT, "Shoe angles")
    note = "On the gusset or the two angles."
    grid.value("bearing", "Bearing of one rivet", rivet_bearing("{shoe_thickness}"), "kip", note, format="0.000")
    grid.value("value", "Rivet value", "MIN({rivet_shear},{bearing})", "kip", format="0.000")
    rivets = "STEEL_RIVETS({reaction},{value},{least_rivets})"
    grid.value("rivets", "Rivets through the gusset", rivets, note="R / rivet value.", format="0", strong=True)


def _plate(grid: Grid) -> None:
    area = "STEEL_PLATEAREA({reaction},{concrete_strength},{bearing_share})"
    grid.value("area", "Area needed", area, "in2", "R / allowable bearing pressure.")
    least = "STEEL_SHOEWIDTH({gusset_thickness},{shoe_leg},{bolt_clearance},{bolt_edge})"
    grid.value("least_width", "Width of the shoe and its bolts", least, "in", "Gusset + 2 (b + c + e).")
    width = "STEEL_PLATEWIDTH({area},{shoe_length},{least_width})"
    grid.value("width", "Width, B", width, "in", "In whole inches.", format="0", strong=True)
    pressure = "STEEL_PLATEPRESSURE({reaction},{width},{shoe_length})"
    grid.value("pressure", "Pressure, p", pressure, "ksi", "R / (B N).", format="0.0000")
    for key, place, distance in _SECTIONS:
        projection = f"STEEL_PROJECTION({{width}},{{gusset_thickness}}{distance})"
        grid.value(f"{key}_projection", f"Projection past {place}", projection, "in", format="0.000")
        beyond = f"{{pressure}},{{{key}_projection}}"
        grid.value(
            f"{key}_moment", "    Moment", f"STEEL_PLATEMOMENT({beyond})", "kip-in", "p n² / 2, on a 1 in strip."
        )
        thickness = f"STEEL_PLATETHICKNESS({beyond},{{allowable_bending}})"
        grid.value(f"{key}_thickness", "    Thickness needed", thickness, "in", "√(6 M / Fb).")
    grid.value(
        "least_thickness",
        "The same, for the width of the shoe and its bolts",
        "STEEL_PLATETHICKNESS({pressure},STEEL_PROJECTION({least_width},{gusset_thickness}),{allowable_bending})",
        "in",
        "For comparison only.",
    )
    thickness = f"STEEL_STOCKPLATE(MAX({','.join(f'{{{key}_thickness}}' for key, _, _ in _SECTIONS)}))"
    grid.value("thickness", "Thickness", thickness, "in", "To the next 1/8 in.", format="0.000", strong=True)


def _bolts(grid: Grid) -> None:
    bolts = "{bolt_count},{bolt_diameter}"
    embedment = f"STEEL_EMBEDMENT({{uplift}},{bolts},{{bond_stress}})"
    grid.value("embedment", "Embedment that bond needs", embedment, "in", "Uplift / (n π d u).")
    length = "STEEL_BOLTLENGTH({embedment},{least_embedment},{thickness},{shoe_thickness})"
    note = "With no less than the least embedment."
    grid.value("bolt_length", "Length below the nut", length, "in", note, strong=True)
    grid.value("bolt_tension", "Tensile stress", f"STEEL_BOLTSTRESS({{uplift}},{bolts})", "ksi", "On the shank.")
    grid.value("bolt_shear", "Shear stress", f"STEEL_BOLTSTRESS({{horizontal}},{bolts})", "ksi", "On the shank.")
    ratio = "STEEL_BOLTRATIO({bolt_tension},{allowable_bolt_tension},{bolt_shear},{allowable_bolt_shear})"
    grid.value("bolt_ratio", "Ratio", ratio, note="Tension and shear ratios, added.", high=1, strong=True)
