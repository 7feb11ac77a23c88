"""The Condition sheet: section loss, a plate that differs, and added layers."""

from collections.abc import Sequence

from panelpoint.gusset import quantities as q
from panelpoint_xl.templates.kinds.gusset.inputs import CONDITION_TITLE
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.readers.gusset_names import (
    LAYER_EXTENTS,
    LAYER_SIDES,
    LAYERS,
    MEMBER,
    MEMBER_PLANES,
    PLIES,
    SECTION,
    SECTION_PLANES,
    PlaneField,
    Ply,
)


def condition_sheet(book: Book) -> None:
    fill_condition(book.sheet("Condition", CONDITION_TITLE, WIDE), "as on the Inputs sheet, with no section loss")


def fill_condition(sheet: Sheet, untyped: str) -> None:
    sheet.paragraph(
        f"Everything here is optional. With nothing typed, every plate is {untyped}. "
        "Plate A is that plate; Plate B stands for each of the others."
    )
    sheet.heading("Plate B, where it differs", Sheet.DEFAULTS)
    for key, label, quantity in _STEEL:
        sheet.input(f"plate_b_{key}", f"Plate B {label}", quantity, default=f"{{plate_{key}}}")
    for layer in LAYERS:
        sheet.heading(f"{layer.title}: a repair or shingle plate")
        for key, label, quantity in _STEEL:
            sheet.input(f"{layer.key}_{key}", f"{layer.title} {label}", quantity, when=f"{{{layer.key}_used}}")
        sheet.choice(
            f"{layer.key}_side",
            f"{layer.title} is added to",
            LAYER_SIDES,
            when=f"{{{layer.key}_used}}",
            note="It must be fastened so as to develop its share.",
        )
        sheet.choice(
            f"{layer.key}_extent",
            f"{layer.title} covers",
            LAYER_EXTENTS,
            when=f"{{{layer.key}_used}}",
            note="With listed planes only, type its thickness below at each plane that it covers.",
        )
    for ply in PLIES:
        for records, planes in ((MEMBER, MEMBER_PLANES), (SECTION, SECTION_PLANES)):
            grid = sheet.grid(records, f"{ply.title}: remaining thickness")
            for plane in planes:
                note = "Average along the plane, in inches. Blank with no loss." * (plane is planes[0])
                grid.input(f"{ply.key}_left_{plane.key}", plane.label, q.Thickness, default=NA, note=note)
            if not ply.is_layer:
                grid.heading(f"{ply.title}: or section loss, in percent")
                for plane in planes:
                    note = "Of the thickness, on average. Type 15% where 85% remains." * (plane is planes[0])
                    grid.input(f"{ply.key}_loss_{plane.key}", plane.label, q.Loss, default=NA, note=note, format="0.0%")
                _one_or_the_other(grid, ply, planes)


def _one_or_the_other(grid: Grid, ply: Ply, planes: Sequence[PlaneField]) -> None:
    each = f"{{{{{grid.records.key}.{ply.key}_{{}}_{{}}@each}}}}".format
    both = "+".join(f"SUMPRODUCT({each('left', plane.key)}*{each('loss', plane.key)})" for plane in planes)
    reason = f"{ply.title}: give a {grid.records.noun}'s plane its remaining thickness or its percent loss, not both"
    grid.sheet.book.require(f"{both}=0", reason)


_STEEL = (
    ("thickness", "thickness", q.Thickness),
    ("fy", "yield strength", q.YieldStrength),
    ("fu", "tensile strength", q.TensileStrength),
)
