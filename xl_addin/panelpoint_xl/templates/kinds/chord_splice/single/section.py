"""The plates and rivets as they are typed, and steps 1 to 8."""

from panelpoint.gusset import quantities as g
from panelpoint.quantity import Quantity
from panelpoint.splice import quantities as q
from panelpoint.splice.section import Chord, Datum, PlateKind
from panelpoint_xl.templates.kinds.chord_splice.common import exact_rows, hole_input, provided, step
from panelpoint_xl.templates.kinds.chord_splice.single.records import PLATE, RUN, WIDTHS
from panelpoint_xl.templates.kit import NA, Book, Sheet

_PLATE_NUMBER = Quantity("the plate's number in the table above", "", 1, len(PLATE), whole=True)


def of_plate(key: str) -> str:
    """In a row of rivets, a field of the plate that they pass through."""
    return f"INDEX({{plate.{key}}},{{plate}})"


def inputs_sheet(book: Book) -> None:
    sheet = book.sheet("Inputs", "the plates and rivets", WIDTHS)
    sheet.heading("Splice", Sheet.DEFAULTS)
    sheet.choice("chord", "Chord", tuple(map(str, Chord)), note="Sets the NTSB fiber. It does not move the plates.")
    sheet.input("allowable", "Allowable stress", q.Allowable, note="Of the weakest steel that crosses the splice.")
    hole_input(sheet)
    sheet.heading("Key diagram")
    sheet.figure("chord_splice", rows=23)
    _plates(sheet)
    _rivets(sheet)


def _plates(sheet: Sheet) -> None:
    table = sheet.table(
        PLATE,
        "Plates that cross the splice",
        when="{used}",
        intro="Size is the height of a vertical plate (gusset, internal or external) and the width of a horizontal "
        "one. Give the level of its top, middle or bottom, above the chord's centerline. A horizontal plate needs its "
        "number of holes. For a vertical one that number is an optional check on the rivets below; 0 says it has none.",
    )
    table.text("name", "Name", default='"Plate "&{#}')
    table.constant("number", "No.", list(PLATE.numbers))
    table.choice("kind", "Kind", tuple(map(str, PlateKind)))
    table.input("count", "Like plates", q.PlateCount)
    table.input("size", "Size", q.PlateSize)
    table.input("thickness", "Thickness", g.Thickness)
    table.input("level", "Level", q.Level)
    table.choice("datum", "Level of its", tuple(map(str, Datum)))
    table.input("holes", "Holes", q.Holes, needed="{horizontal}")
    table.helper("used", "IF({filled},1,0)")
    table.helper("horizontal", f'IF({{kind}}="{PlateKind.HORIZONTAL}",1,0)')
    table.helper("listed", "SUMPRODUCT(({rivet_row.plate}={number})*{rivet_row.rivets})")
    table.helper("unknown", f"IF(AND({{used}},{{holes}}={NA},{{listed}}=0),1,0)")
    listed = '" holes are typed, but the table of rivets lists "&{listed}'
    missing = 'PP_REQUIRE(NOT({in_tension}),"Plate "&{#}&" is in tension: list its rivets, or type 0 holes")'
    agree = f'PP_REQUIRE(OR({{horizontal}},{{holes}}={NA},{{holes}}={{listed}}),"Plate "&{{#}}&": "&{{holes}}&{listed})'
    table.value("status", "Holes check", f"IF({{unknown}},{missing},{agree})", format="text", named=False)


def _rivets(sheet: Sheet) -> None:
    table = sheet.table(
        RUN,
        "Rivets in the vertical plates",
        when="{used}",
        intro="Each row is a run of evenly spaced rivets in each plate of that number. A rivet through several plates "
        "is listed for each. For uneven spacing list the rivets one to a row, and leave the last level blank.",
    )
    reason = '"Rivet row "&{#}&": plate "&{plate}&" is not a vertical plate of the table"'
    name = provided(f"{of_plate('used')}>{of_plate('horizontal')}", reason, of_plate("name"))
    table.value("name", "Plate", name, format="text", named=False)
    table.constant("number", "Row", list(RUN.numbers))
    table.input("plate", "Plate no.", _PLATE_NUMBER)
    table.input("count", "Rivets", q.Rivets)
    table.input("first", "First level", q.Level)
    table.input("last", "Last level", q.Level, default=f"IF({{count}}=1,{{first}},{NA})", needed="TRUE")
    table.value(
        "clearance",
        "Clear to the edge",
        f"SPLICE_CLEARANCE({{count}},{{first}},{{last}},{of_plate('center')},{of_plate('size')},{{hole}})",
        "in",
    )
    table.helper("used", "IF({filled},1,0)")
    table.helper("rivets", "IF({used},{count},0)")
    table.helper("low", "IF({used},MIN({first},{last}),0)")
    table.helper("high", "IF({used},MAX({first},{last}),0)")
    met = (
        "SUMPRODUCT(({rivet_row.plate}={plate})*({rivet_row.number}<{number})"
        "*({rivet_row.low}<={high}+{hole})*({rivet_row.high}>={low}-{hole}))"
    )
    overlap = f'PP_REQUIRE({met}=0,"Rivet row "&{{#}}&" overlaps an earlier row of the same plate")'
    table.value("status", "Overlap check", overlap, format="text", named=False)


def section_sheet(book: Book) -> None:
    sheet = book.sheet("Section", "section properties, steps 1 to 8", (30, 6, *[11] * 8))
    plates = sheet.table(
        PLATE,
        "Plates (steps 1, 4 and 5)",
        when="{used}",
        intro="About the centroid, a vertical plate's inertia is A h² / 12 + A d², and a horizontal plate's is An d².",
    )
    plates.value("title", "Plate", "{name}", format="text", span=2, named=False)
    plates.value("depth", "Depth", "IF({horizontal},{thickness},{size})", "in", format="0.000")
    plates.value("center", "Level of center", "SPLICE_CENTER({datum},{level},{depth})", "in", format="0.000")
    plates.value("top", "Level of top", "{center}+{depth}/2", "in", format="0.000")
    plates.value("bottom", "Level of bottom", "{center}-{depth}/2", "in", format="0.000")
    plates.value("area", "Gross area", "SPLICE_AREA({count},{thickness},{size})", "in2")
    holes = "SPLICE_HOLEAREA({count},{thickness},{holes},{hole})"
    plates.value("hole_area", "Holes, if horizontal", holes, "in2", when="{horizontal}")
    plates.value("an", "Net area, if horizontal", "SPLICE_NETAREA({area},{hole_area})", "in2", when="{horizontal}")
    plates.value(
        "inertia",
        "Inertia",
        "IF({horizontal},SPLICE_HORIZONTALINERTIA({an},{center},{centroid}),"
        "SPLICE_VERTICALINERTIA({area},{size},{center},{centroid}))",
        "in4",
        format="#,##0",
    )
    plates.helper(
        "outer", f'IF({{horizontal}},IF({{chord}}="{Chord.UPPER}",({{center}}>0)*{{top}},({{center}}<0)*-{{bottom}}),0)'
    )
    _totals(sheet)

    runs = sheet.table(RUN, "Holes in the vertical plates (steps 3 and 7)", when="{used}")
    runs.value("title", "Plate", "{name}", format="text", named=False)
    runs.constant("row", "Row", list(RUN.numbers))
    runs.value("holes", "Rivets", "{count}", format="0", named=False)
    area = f"SPLICE_HOLEAREA({of_plate('count')},{of_plate('thickness')},{{count}},{{hole}})"
    runs.value("area", "Area", area, "in2")
    runs.value("middle", "Mean level", "({first}+{last})/2", "in")
    inertia = "SPLICE_HOLEINERTIA({area},{count},{first},{last},{centroid})"
    runs.value("inertia", "Inertia", inertia, "in4", format="#,##0")


def _totals(sheet: Sheet) -> None:
    sheet.heading("The whole section")
    some = (
        "SUM({plate.used})>SUM({plate.horizontal})",
        '"There is no vertical plate: list the plates on the Inputs sheet"',
    )
    sheet.value("gross_area", "Gross area, Ag", provided(*some, "SUM({plate.area})"), "in2", step(2), strong=True)
    sheet.value("first_moment", "Sum of area × level", "SUMPRODUCT({plate.area},{plate.center})", "in3", format="0.0")
    sheet.value(
        "centroid", "Level of the centroid", "SPLICE_CENTROID({first_moment},{gross_area})", "in", step(2), strong=True
    )
    sheet.value(
        "gross_inertia", "Gross inertia, Ig", "SUM({plate.inertia})", "in4", step(6), format="#,##0", strong=True
    )
    sheet.flag("riveted", "Every plate's holes are known", "SUM({plate.unknown})=0", "Needed for tension.")
    sheet.when = "{riveted}"
    sheet.value("hole_area", "Area of all the holes", "SUM({plate.hole_area},{rivet_row.area})", "in2")
    sheet.value("net_area", "Net area, An", "SPLICE_NETAREA({gross_area},{hole_area})", "in2", step(3), strong=True)
    sheet.value(
        "hole_inertia", "Inertia of the holes below", "SUM({rivet_row.inertia})", "in4", step(7), format="#,##0"
    )
    net = "SPLICE_NETINERTIA({gross_inertia},{hole_inertia})"
    sheet.value("net_inertia", "Net inertia, In", net, "in4", step(8), format="#,##0", strong=True)
    exact_rows(sheet, "SUMPRODUCT({plate.hole_area},{plate.center})+SUMPRODUCT({rivet_row.area},{rivet_row.middle})")
    sheet.when = ""
    sheet.value("top_fiber", "Level of the top fiber", "MAX({plate.top})", "in", format="0.000")
    sheet.value("bottom_fiber", "Level of the bottom fiber", "MIN({plate.bottom})", "in", format="0.000")
    outer = "MAX({plate.outer})"
    sheet.value(
        "ntsb_fiber",
        "Level of the NTSB fiber",
        f'IF({{chord}}="{Chord.UPPER}",IF({outer}>0,{outer},{{top_fiber}}),IF({outer}>0,-{outer},{{bottom_fiber}}))',
        "in",
        step(10, "The outer face of the outer horizontal plate."),
        format="0.000",
    )
