"""The worksheet's three summaries, its posting verdict, and the Notes."""

from typing import NamedTuple

from panelpoint.gusset.methods import vdot
from panelpoint.gusset.resistance import LimitState
from panelpoint_xl.templates.kinds.vdot.inputs import MEMBER, SECTION
from panelpoint_xl.templates.kinds.vdot.ratings import LEVELS
from panelpoint_xl.templates.kit import NA, BarChart, Book, Records, Series, Sheet, conclusion
from panelpoint_xl.templates.kit.phrases import beside_least, least


class Row(NamedTuple):
    location: str
    name: str  # a formula
    field: str  # where its ratings are, with {} for the rest of their key

    def rating(self, key: str) -> str:
        return "{" + self.field.format(key) + "}"


def _fasteners(part: str, n: int, whose: str = "") -> Row:
    weaker = f"{{member.{part}_fasteners[{n}]}}<{{member.shear[{n}]}}"
    name = f'IF({weaker},"{whose}{LimitState.BEARING}","{LimitState.FASTENER_SHEAR}")'
    return Row(f"member {n}", name, f"member.{part}_fasteners_{{}}[{n}]")


def _rows(n: int, names: dict[str, str]) -> list[Row]:
    return [Row(f"member {n}", f'"{name}"', f"member.{key}_{{}}[{n}]") for key, name in names.items()]


_PLATE = {
    "plate_block": LimitState.BLOCK_SHEAR.value,
    "yield": LimitState.YIELD.value,
    "buckling": LimitState.BUCKLING.value,
}
_OWN = {"own_block": "truss member block shear", "fracture": "truss member net fracture"}
PARTS = {
    "gusset": [
        *(row for n in MEMBER.numbers for row in (_fasteners("plate", n), *_rows(n, _PLATE))),
        *(
            Row(
                f"section {label}",
                f'IF({{section.net[{n}]}}<{{section.gross[{n}]}},"{LimitState.SHEAR_FRACTURE}",'
                f'"{LimitState.SHEAR_YIELD}")',
                f"section.shear_{{}}[{n}]",
            )
            for n, label in enumerate(SECTION.labels, 1)
        ),
    ],
    "truss": [row for n in MEMBER.numbers for row in (_fasteners("own", n, "truss member "), *_rows(n, _OWN))],
}
_TITLES = {"gusset": "Gusset plate", "truss": "Truss member"}


def ratings_sheet(book: Book) -> None:
    sheet = book.sheet("Ratings", "rating summaries", (14, 28, 11, 11, 11, 11, 11))
    for part, rows in PARTS.items():
        table = sheet.table(Records(part, len(rows), named_cells=False), f"{_TITLES[part]} rating summary")
        table.constant("location", "Location", [row.location for row in rows], format="text")
        table.value(
            "check", "Check", [f"IF({row.rating('capacity')}={NA},{NA},{row.name})" for row in rows], format="text"
        )
        for level in LEVELS:
            table.value(level, f"{level.capitalize()} factor", [row.rating(level) for row in rows], low=1, strong=True)
        for level in LEVELS:
            table.value(f"{level}_tons", level.capitalize(), [row.rating(f"{level}_tons") for row in rows], "ton")
        book.prints(table)
        table.value("dead_ratio", "DL/C", [row.rating("dead_ratio") for row in rows], high=1)


def fill_summary(sheet: Sheet) -> None:
    sheet.heading("Rating")
    sheet.constant("method", "Method", vdot.METHOD.name, format="text", named=True)
    sheet.constant("method_title", "In full", vdot.METHOD.title, format="text", span=5, named=True)
    for level in LEVELS:
        sheet.value(f"rf_{level}", f"{level.capitalize()} rating factor", f"MIN({{part.{level}}})", strong=True, low=1)
    for level in LEVELS:
        sheet.value(f"tons_{level}", f"{level.capitalize()} rating", f"MIN({{part.{level}_tons}})", "ton")
    sheet.value(
        "governing_check",
        "Governing check",
        beside_least("{part.controls}", "{part.inventory}"),
        format="text",
        span=5,
        strong=True,
    )

    parts = sheet.table(Records("part", list(_TITLES.values()), ids=list(PARTS)), "Controlling rating summary")
    parts.value(
        "controls",
        "Controlled by",
        [
            '&" at "&'.join(beside_least(f"{{{p}.{key}}}", f"{{{p}.inventory}}") for key in ("check", "location"))
            for p in PARTS
        ],
        format="text",
        span=2,
        lines=2,
    )
    parts.constant("title", "Part", list(_TITLES.values()), format="text")
    for level in LEVELS:
        parts.value(level, f"{level.capitalize()} factor", [least(f"{{{part}.{level}}}") for part in PARTS], low=1)
    for level in LEVELS:
        parts.value(f"{level}_tons", level.capitalize(), [least(f"{{{part}.{level}_tons}}") for part in PARTS], "ton")

    overstressed = "MAX({gusset.dead_ratio},{truss.dead_ratio})>1"
    verdict = (
        f'IF({overstressed},"NOT ADEQUATE: dead load alone exceeds a capacity.",'
        'IF({tons_operating}>{vehicle_tons},"OK: no posting. The operating rating is above the vehicle\'s ",'
        '"POSTING REQUIRED by the VDOT guidelines: the operating rating is not above the vehicle\'s ")&'
        '{vehicle_tons}&" tons.")'
    )
    headline = 'TEXT({rf_inventory},"0.00")&" inventory, "&TEXT({rf_operating},"0.00")&" operating, "&{governing_check}'
    conclusion(sheet, headline, verdict)
    _chart(sheet)


def _chart(sheet: Sheet) -> None:
    sheet.heading("Rating factor at each location")
    levels = [Series(level.capitalize(), f"{{place.{level}}}") for level in LEVELS]
    limit = Series("1.0", "{place.limit}", color="C00000", dashed=True)
    sheet.figure(BarChart("", "{place.location}", levels, "Rating factor", [limit]), rows=13)
    locations = list(dict.fromkeys(row.location for row in PARTS["gusset"]))
    places = sheet.table(Records("place", len(locations), named_cells=False), "Least rating factor at each location")
    places.constant("location", "Location", locations, format="text", span=2)
    for level in LEVELS:
        cells = [
            ",".join(row.rating(level) for rows in PARTS.values() for row in rows if row.location == at)
            for at in locations
        ]
        places.value(level, level.capitalize(), [least(each) for each in cells], low=1)
    places.helper("limit", "1")


NOTES = {
    "Assumptions": [
        "This follows the VDOT gusset plate load rating worksheet (LFD, 2009). "
        "Each member is connected to every gusset plate, and the chord is straight and continuous or "
        "spliced across the joint.",
        "As in the worksheet, end fasteners take their end bearing in compression too, and buckling takes the "
        "length along the line of action. Its chord depth and width of the vertical enter no equation, and are "
        "not asked for.",
        "For more members, plates that differ, added layers, other vehicles or the thickness that would rate 1, "
        "choose the method VDOT in a gusset_fhwa_lfr workbook.",
    ],
    "Sign convention": [
        "As in the worksheet, and unlike PanelPoint's other workbooks, COMPRESSION IS POSITIVE and tension "
        "negative. The Forces sheet turns each load into its size toward tension and toward compression.",
    ],
    'Errors that are corrected unless "As published" is Yes': [
        "The sections are rated on live load without distribution, multiple presence and impact.",
        "An absent second shear plane adds half a hole of area.",
        "The sign of the dead load alone chooses between tension and compression checks. Corrected, each is "
        "checked if the load can reach it.",
        "Bearing is doubled whatever the number of plates.",
        "A chord member's block shear counts one shear plane in one branch and two in the other.",
        "On section A-A the two diagonals cancel, and do not add, if X1 is typed as negative and X3 as positive.",
        "The impact factor has no upper limit of 0.30, which matters for spans under 42 ft.",
    ],
    "Not checked": [
        "Sections other than A-A, B-B and C-C. Check others where the chord changes direction or the joint is unusual.",
        "The reduction of fastener shear in connections over 50 in long: lower σDesign for these. The truss "
        "members away from the joint, splice plates, fatigue, and bending of the gusset.",
    ],
}
