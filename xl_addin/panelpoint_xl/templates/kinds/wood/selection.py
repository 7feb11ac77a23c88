"""The Selection sheet, and the hidden list of settings that its searches read."""

from collections.abc import Mapping

from panelpoint.wood import quantities as q
from panelpoint.wood.example import LEAST_PLATES
from panelpoint.wood.fink import OPTIONS
from panelpoint.wood.lumber import Member
from panelpoint.wood.plates import Joint
from panelpoint_xl.functions.catalog.wood_selection import SETTINGS, YES
from panelpoint_xl.templates import roofs
from panelpoint_xl.templates.kinds.wood.records import DESIGNED, GIVEN, MEMBER, ON_HAND, PLATE, SHAPE
from panelpoint_xl.templates.kit import Book, Output

PLATED = f"{SHAPE},{{overhang}},{{member.depth}},{{plate.height}},{{plate.length}}"


def selection_sheet(book: Book, least_grades: Mapping[Member, str]) -> None:
    sheet = book.sheet("Selection", "lumber and plates", (19, 13, 17, 15, 15, 11, 17, 13))
    lumber = sheet.table(
        MEMBER,
        "Lumber",
        intro="Each member takes the smallest size, in its lowest grade, that meets the CSI and sag limits and leaves "
        "room for a plate that passes. Each web takes the fewest lateral braces that its slenderness allows. "
        "Type a size, a grade or a number of braces to fix it: it is then checked like any other.",
    )
    lumber.constant("name", "Member", MEMBER.labels, format="text")
    lumber.choice("use_size", "Use this size", "{size.name}", checked=False)
    lumber.choice("use_grade", "Use this grade", "{grade.name}", checked=False)
    lumber.input("use_braces", "Use so many web braces", q.Braces, checked=False)
    lowest = [least_grades.get(member) for member in Member]
    lumber.choice("least_grade", "Least grade", "{grade.name}", lowest, checked=False, keep=True)
    lumber.array(
        f"WOOD_SELECTLUMBER({DESIGNED})",
        [
            Output("size", "Size", format="text"),
            Output("grade", "Grade", format="text"),
            Output("braces", "Web braces", format="0"),
        ],
    )
    lumber.helper("lumber", '{size}&" "&{grade}')

    plates = sheet.table(
        PLATE,
        "Plates",
        intro="Each joint takes the listed plate of least area that meets the JSI limit. One that stands out past the "
        "truss is taken only if no other passes. Type a least size to rule out smaller plates, or a height and a "
        "length to fix the plate.",
    )
    plates.constant("name", "Joint", PLATE.labels, format="text")
    for side, word in enumerate(("height", "length")):
        least = [LEAST_PLATES[joint][side] if joint in LEAST_PLATES else None for joint in Joint]
        plates.input(f"least_{word}", f"Least {word}", q.PlateSize, least, checked=False, keep=True)
    for word in ("height", "length"):
        plates.input(f"use_{word}", f"Use this {word}", q.PlateSize, checked=False)
    plates.array(
        f"WOOD_SELECTPLATES({GIVEN},{{member.size:grade}},{ON_HAND})",
        [Output(word, word.capitalize(), "in", "0.0#") for word in ("height", "length")],
    )
    plates.array(f"WOOD_PROJECTIONS({PLATED})", [Output("projection", "Stands out by", "in")])


def settings_sheet(book: Book) -> None:
    roofs.settings_sheet(
        book, {name: f'1*({{{name}}}="{YES}")' if name in OPTIONS else f"{{{name}}}" for name in SETTINGS}
    )
