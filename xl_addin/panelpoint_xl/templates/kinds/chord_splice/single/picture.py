"""The cross-section as a native chart, from points on a hidden sheet.

Levels are true. The method needs no positions across the chord, so those are only a sketch.
"""

from panelpoint.splice.section import PlateKind
from panelpoint_xl.templates.kinds.chord_splice.single.records import PLATE, RUN
from panelpoint_xl.templates.kinds.chord_splice.single.section import of_plate
from panelpoint_xl.templates.kit import Book, Records, ScatterChart, Series, Sheet

CORNER, END = Records("corner", 5), Records("end", 2)
SIDE_DOT, COVER_DOT = Records("side_dot", 90), Records("cover_dot", 30)
CHORD_WEB = 1  # the gap drawn between the gussets and the internal plates, in inches
_PLATES, _HOLES, _CENTROID, _CENTERLINE = "1F3864", "BF8F00", "C00000", "7F7F7F"

CROWDED = (
    f"IFERROR(IF(OR(MAX({{rivet_row.so_far}})>{len(SIDE_DOT)},MAX({{plate.so_far}})>{len(COVER_DOT)}),"
    '"The picture has no room for every hole. The calculation takes them all.",""),"")'
)


def cross_section(book: Book) -> ScatterChart:
    sheet = book.sheet("Picture")
    sheet.hidden = True
    _place_plates(sheet)
    series = [*_outlines(sheet), *_holes(sheet)]
    ends = sheet.table(END, "Lines across")
    ends.helper("x", ["-2.5*{half_width}", "2.5*{half_width}"])
    ends.helper("zero", "0")
    ends.helper("y", "{centroid}")
    series += [
        Series("Chord centerline", "{end.zero}", "{end.x}", _CENTERLINE, 0.75, dashed=True),
        Series("Centroid", "{end.y}", "{end.x}", _CENTROID, 1, dashed=True),
        Series("Force", "{end.zero}", "{end.zero}", _CENTERLINE, 0, 7),
    ]
    across = "Across the chord (in), sketched. Dots: holes. Gray: the force, on the centerline. Red: the centroid."
    return ScatterChart("", series, across, "Level (in)", legend=False, grid=False)


def _place_plates(sheet: Sheet) -> None:
    def packed(kind: str, more: str = "") -> str:
        return f"SUMPRODUCT(({{plate.kind}}={kind}){more}*{{plate.drawn}})"

    sheet.value("half_width", "Gussets' inner face", "MAX(MAX({plate.across})/2,6)+2", named=False, diagnosed=False)
    plates = sheet.table(PLATE, "Plates across the chord")
    plates.helper("across", "IF({horizontal},{count}*{size},0)")
    plates.helper("drawn", "IF({used}>{horizontal},{thickness}*MAX({count}/2,1),0)")
    earlier, gussets = packed("{kind}", "*({plate.number}<{number})"), packed(f'"{PlateKind.GUSSET}"')
    vertical = (
        f'IF({{kind}}="{PlateKind.INTERNAL}",-{CHORD_WEB}-{earlier}-{{drawn}},'
        f'{earlier}+IF({{kind}}="{PlateKind.EXTERNAL}",{gussets},0))'
    )
    plates.helper("x0", f"IF({{used}}>{{horizontal}},{{half_width}}+{vertical},-{{across}}/2)")
    plates.helper("x1", "{x0}+{drawn}+{across}")
    plates.helper("y0", "IF({used},{bottom},0)")
    plates.helper("y1", "IF({used},{top},0)")
    plates.helper("mirror", "IF({count}=1,1,-1)")
    plates.helper("dots", "IF({horizontal},{count}*{holes},0)")
    plates.helper("so_far", [f"SUM({{plate.dots[1-{n}]}})" for n in PLATE.numbers])


def _outlines(sheet: Sheet) -> list[Series]:
    corners, series = sheet.table(CORNER, "Outlines"), []
    for n, title in enumerate(PLATE.titles, 1):
        corners.helper(f"y_{n}", [f"{{plate.y{i}[{n}]}}" for i in (0, 0, 1, 1, 0)])
        corners.helper(f"right_{n}", [f"{{plate.x{i}[{n}]}}" for i in (0, 1, 1, 0, 0)])
        corners.helper(f"left_{n}", f"{{right_{n}}}*{{plate.mirror[{n}]}}")
        series += [Series(title, f"{{corner.y_{n}}}", f"{{corner.{x}_{n}}}", _PLATES, 1) for x in ("right", "left")]
    return series


def _holes(sheet: Sheet) -> list[Series]:
    """Spare dots repeat the last hole, or lie under the force where there is none."""
    runs = sheet.table(RUN, "Runs of rivets")
    runs.helper("so_far", [f"SUM({{rivet_row.rivets[1-{n}]}})" for n in RUN.numbers])
    runs.helper("x", f"IF({{used}},({of_plate('x0')}+{of_plate('x1')})/2,0)")
    runs.helper("mirrored", f"IF({{used}},{{x}}*{of_plate('mirror')},0)")

    def of(records: Records, key: str) -> str:
        return f"INDEX({{{records.key}.{key}}},{{owner}})"

    after = "({0}-{{number}})"  # how many of the owner's holes come after this one
    along_run = f"{after.format(of(RUN, 'so_far'))}/MAX({of(RUN, 'count')}-1,1)"
    along_plate = f"({after.format(of(PLATE, 'so_far'))}+0.5)/{of(PLATE, 'dots')}"
    side = {
        "y": f"{of(RUN, 'last')}+({of(RUN, 'first')}-{of(RUN, 'last')})*{along_run}",
        "x": of(RUN, "x"),
        "mirrored": of(RUN, "mirrored"),
    }
    cover = {"y": of(PLATE, "center"), "x": f"{of(PLATE, 'x0')}+{of(PLATE, 'across')}*{along_plate}"}
    series = []
    for dots, owners, fields in ((SIDE_DOT, RUN, side), (COVER_DOT, PLATE, cover)):
        table, so_far = sheet.table(dots, "Holes"), f"{{{owners.key}.so_far}}"
        table.helper("number", f"MIN({{#}},MAX({so_far}))")
        table.helper("owner", f"SUMPRODUCT(1*({so_far}<{{number}}))+1")
        for key, formula in fields.items():
            table.helper(key, f"IF({{number}}=0,0,{formula})")
        series += [
            Series("Holes", f"{{{dots.key}.y}}", f"{{{dots.key}.{x}}}", _HOLES, 0, 3) for x in fields if x != "y"
        ]
    return series
