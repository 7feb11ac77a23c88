"""The Summary and the Notes of a bridge workbook."""

from panelpoint.bridge.model import SUPPORTS
from panelpoint.bridge.questions import ASSUMED, NO_LOADS, NO_TYPE, TO_DESCRIBE
from panelpoint.bridge.traffic import HL93
from panelpoint.findings import UNCHECKED, VERDICTS
from panelpoint_xl.functions.catalog.bridge_columns import YES
from panelpoint_xl.templates.kinds.bridge.factors import by_method
from panelpoint_xl.templates.kinds.bridge.inputs import beside_nodes
from panelpoint_xl.templates.kinds.bridge.member_results import COMPONENT, colored_marks
from panelpoint_xl.templates.kinds.bridge.results import POSTED
from panelpoint_xl.templates.kinds.bridge.tables import Room
from panelpoint_xl.templates.kinds.gusset import summary as single
from panelpoint_xl.templates.kinds.truss.chart import COMPRESSION, truss_chart
from panelpoint_xl.templates.kit import NA, BarChart, Records, Series, Sheet, conclusion
from panelpoint_xl.templates.kit.phrases import beside_least

WIDTHS = (26, 7, 10, 11, 12, 10, 44)
LOWEST = Records("lowest", 10)

# What the findings say is still to be typed.
_LEFT = "&".join(
    f'IFERROR(" "&INDEX({{found.message}},MATCH("{rule.code}",{{found.code}},0)),"")'
    for rule in (NO_LOADS, TO_DESCRIBE, NO_TYPE, ASSUMED)
)


def _governing(key: str) -> str:
    return beside_least(f"{{rated.{key}}}", "{rated.inventory}")


def fill_summary(sheet: Sheet, room: Room) -> None:
    _rating(sheet)
    waiting = f'"{VERDICTS[UNCHECKED]}: nothing is rated yet."&{_LEFT}'
    conclusion(sheet, "{status}", f'IF({{rated_at_all}},{_VERDICT}&{_LEFT}&" "&{{scope}},{waiting})')
    _elevation(sheet, room)
    _vehicles(sheet)
    sheet.heading("The lowest-rated joints")
    levels = [Series("Inventory", "{lowest.inventory}"), Series("Operating", "{lowest.operating}")]
    limit = Series("1.0", "{lowest.limit}", color=COMPRESSION, dashed=True)
    sheet.figure(BarChart("", "{lowest.axis}", levels, "Rating factor", [limit]), rows=15)
    _lowest(sheet)


def _elevation(sheet: Sheet, room: Room) -> None:
    sheet.heading("Elevation")
    chart = truss_chart(sheet.book, "{node.name:y}", "{member.name:end}", room.members, aspect=4)
    marks, cover = colored_marks(sheet.book, room)
    # Excel draws the last series on top and LibreOffice the first.
    frame = [own._replace(marker=0, line=own.line and 0.5) for own in chart.series]
    sheet.figure(chart._replace(series=[cover, *frame, *marks, cover], legend=True), rows=17)
    beside_nodes(sheet.book, chart)
    for axis in "xy":  # the rating gives the same reasons, with their cells
        sheet.book.lines[f"outline_point.{axis}"].diagnosed = False


def _rating(sheet: Sheet) -> None:
    sheet.heading("Rating")
    sheet.withholds = False
    title = f'IFERROR({by_method(lambda method: method.title)},"Choose one on the Inputs sheet")'
    sheet.value("method_title", "Method", title, format="text", span=5)
    sheet.withholds, sheet.when = True, "{rated_at_all}"
    for level in ("inventory", "operating"):
        label, note = f"{level.capitalize()} rating factor", '=IFERROR({design_vehicle},"")'
        sheet.value(f"rf_{level}", label, f"MIN({{component.{level}}})", note=note, strong=True, low=1)
    for level in ("inventory", "operating"):
        tons = f"GUSSET_TONS({{rf_{level}}},{HL93.tons:g})"
        sheet.value(f"tons_{level}", f"{level.capitalize()} rating", tons, "ton", format="0.0", diagnosed=False)
    for key, label, column in (("component", "Governing part", "part"), ("check", "Governing check", "check")):
        governing = beside_least(f"{{component.{column}}}", "{component.inventory}")
        sheet.value(f"governing_{key}", label, governing, format="text", span=5, strong=True)
    sheet.when = ""
    for number, (key, name) in enumerate(zip(COMPONENT.ids, COMPONENT.labels, strict=True), 1):
        note = f'=IFERROR({{component.check[{number}]}},"")'
        sheet.value(f"rf_{key}", f"{name}, inventory", f"{{component.inventory[{number}]}}", note=note, low=1)
    sheet.when = "{any_rated}"
    sheet.value("governing_joint", "Lowest-rated joint", _governing("node"), format="text", span=5)
    note = "Gussets, had their shear sections been rated the usual way."
    sheet.value("rf_summed", "With non-concurrent forces", "MIN({rated.summed})", note=note)
    sheet.when = ""
    note = '=IFERROR(COUNTIF({rated.inventory},"<1")&" below 1 at inventory level","")'
    sheet.value("joints_rated", "Joints rated", "COUNT({rated.inventory})", note=note, format="0")
    supports = "+".join(_counted("{node.support}", kind) for kind in SUPPORTS)
    truss = f'({supports})&" supports, "&{_counted("{node.deck}", YES)}&" deck nodes"'
    sheet.value(
        "analysed_as",
        "Forces from",
        f'IF({{analysed}},"Analysis: "&{truss},"The "&{{force_source}}&" sheet")',
        format="text",
        span=5,
    )


def _counted(cells: str, word: str) -> str:
    """COUNTIF would miss a word typed with a stray space."""
    return f'SUMPRODUCT(1*(TRIM(SUBSTITUTE({cells},"\xa0"," "))="{word}"))'


_VERDICT = single.verdict("{rated.dead_ratio},{rated_member.dead_ratio},{rated_beam.dead_ratio}", "{posted.rf}")


def _lowest(sheet: Sheet) -> None:
    table = sheet.table(LOWEST, "Their governing checks", when="{#}<=COUNT({rated.rank})")

    def ranked(key: str) -> str:
        return f"INDEX({{rated.{key}}},MATCH({{#}},{{rated.rank}},0))"

    table.value("joint", "Joint", ranked("node"), format="text", span=2)
    for level in ("inventory", "operating"):
        table.value(level, level.capitalize(), ranked(level), low=1)
    table.value("check", "Governing check", ranked("check"), format="text", span=3)
    table.helper("axis", f'IFERROR(IF({{joint}}={NA},"",{{joint}}),"")')
    table.helper("limit", "1")
    for axis in "xy":
        table.helper(axis, f"IFERROR({ranked(axis)},IFERROR({{outline_point.{axis}[1]}},0))")


def _vehicles(sheet: Sheet) -> None:
    table = sheet.table(POSTED, "Other vehicles")
    table.value("shown_name", "Vehicle", "{name}", format="text", named=False)
    table.value("shown_rf", "RF", "{rf}", low=1, strong=True, named=False)
    table.value("shown_tons", "Rating", "{tons}", "ton", format="0.0", named=False)
    safe = "IF(ISNUMBER({posting}),ROUNDDOWN({posting},1),{posting})"
    table.value("shown_posting", "Safe posting load", safe, "ton", format="0.0", named=False)
    for key, label in (("status", "Status"), ("joint", "Part"), ("check", "Governing check")):
        table.value(f"shown_{key}", label, f"{{{key}}}", format="text", named=False)
    sheet.book.prints(table)


NOTES = {
    "Assumptions": [
        "One plane truss, pinned at every node and linear elastic. Only counters, and the diagonals that they "
        "cross, go slack. "
        "Stringers span simply between the deck nodes, so each influence line is straight between them. Dead load "
        "acts on the finished truss.",
        "Each vehicle runs both ways, and may stand partly off the bridge. Its worst place, and the worst length of a "
        "spacing that can vary, are found exactly. Lane load lies on the adverse parts only. HL-93 and NRL drop the "
        "axles that relieve. Every loaded lane carries the same vehicle.",
        "HL-93 is the HS20 truck or the tandem, with the lane load. In LFR and VDOT, H20 and HS20 are the truck or the "
        "lane load with its concentrated load. Type 3-3 carries the legal lane load where a span is long.",
        "A force counts as over a pier where load on the whole bridge gives a chord negative moment. So does any "
        "other force that such a load increases, if load on a span next to one that the member touches does too. There "
        "HL-93 adds "
        "its two-truck case, the LFR chord lane a second concentrated load, and Type 3-3 a pair of trucks.",
        "In LFR and VDOT, on a long span, each legal truck is also a train in the nearest lane, with one truck in "
        "each other lane. Any pedestrians stand on the adverse parts of the sidewalks, with no impact, and are part of "
        "each vehicle's live load.",
        "A member is braced at its ends unless a length is typed. Stringers and floor beams span simply, and a floor "
        "beam is loaded through the stringers. Section loss thins its part along the whole member or beam.",
        "LFR impact takes L as the adverse length of the influence line, or the shortest loaded span if that is less.",
        "Shear sections, chord splices, bearings and the resultant on a continuous or milled chord are rated on their "
        "own influence lines. Each joint is then rated as in a single-joint workbook, with its plates sharing each "
        "force equally. A vertical that holds the floor beam takes all of the load at its node.",
        "A drawn type's lengths and weakest planes are derived at each node as in a layout workbook, whose Notes say "
        "how. Its sloping section and two-member block are those that are weakest under the design vehicle.",
    ],
    "Sign convention": [
        "x runs along the bridge and y is up. Dead loads are positive downward.",
        *single.NOTES["Sign convention"],
    ],
    "Sources": [
        *single.NOTES["Sources"],
        "Nor have the lane loads, impact, multiple presence, lane and wheel dimensions, or the cases over a pier, been "
        "checked against a printed specification. Each can be overridden on the Inputs or Factors sheet.",
        "Nor have the provisions for members and beams. They reproduce figures of FHWA-HIF-18-042 and of AISC's and "
        "NSBA's design examples, but no published rating of a whole bridge or a floor beam.",
    ],
    "Not checked": [
        "Whatever the Summary says is not described. The deck, bearings and pins, unless listed as rated elsewhere.",
        "In members: lacing, battens, splices and block shear. In the floor: connections, copes, web crippling, shear "
        "connectors and cantilever brackets.",
        "At a support whose type has no bearing among its connections: the bearing's fasteners and the plate over it.",
        "A node with no joint type. The far truss, unless both are rated. Pedestrians, unless a sidewalk is given. "
        "Wind, braking, temperature, settlement and secondary moments.",
        *single.NOTES["Not checked"][1:],
        "Splice plates and their fasteners (but for the optional MBE chord splice), welds and fatigue.",
    ],
}
