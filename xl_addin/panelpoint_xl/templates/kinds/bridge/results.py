"""The calculation sheets: distribution, one influence line, forces, sections, ratings and one joint's checks."""

from collections.abc import Sequence

from panelpoint.bridge import quantities as q
from panelpoint.bridge.distribution import LRFR_PRESENCE
from panelpoint.quantity import quantity_of
from panelpoint.vehicles import PERMIT_STATUSES, Category, Status
from panelpoint_xl.functions.catalog.bridge_rating import STATUS
from panelpoint_xl.templates.kinds.bridge.factors import by_method
from panelpoint_xl.templates.kinds.bridge.tables import VEHICLES, Room, call
from panelpoint_xl.templates.kit import NA, Book, Output, Records, ScatterChart, Series, Sheet
from panelpoint_xl.templates.kit.blocks import Table
from panelpoint_xl.templates.kit.model import Entry, Formula
from panelpoint_xl.templates.kit.phrases import beside_least

LANES = int(quantity_of(q.Lanes).high)
POSTED = Records("posted", VEHICLES)
CHECK = Records("check", 80, named_cells=False)
EFFECT = Records("effect", 2 * (VEHICLES + 2), named_cells=False)

KIP = "#,##0.0"


def words(key: str, label: str) -> Output:
    return Output(key, label, format="text")


def kips(key: str, label: str) -> Output:
    return Output(key, label, "kip", KIP)


def fill(table: Table, function: str, outputs: Sequence[Output], *own: str, when: str = "") -> None:
    """A table function's rows. An error in the status passes through it, so a fault in the inputs is reported once."""
    formula = call(function, *own, f'IF({{status}}<>"",{len(table.records)})')
    table.array(f'IF({when},{formula},"")' if when else formula, outputs)


def flag_low(table: Table, *keys: str) -> None:
    for key in keys:
        table.sheet.book.lines[f"{table.records.key}.{key}"].limits = (1, None)


def distribution_sheet(book: Book) -> None:
    sheet = book.sheet("Distribution", "lever rule", (14, *[17] * 5))
    intro = (
        "The deck spans simply between the trusses. The lanes, and the truck in each, are crowded toward the truss. "
        "Each row loads one more lane, and the greatest factor governs."
    )
    _lever_rule(sheet, "lane", "Lanes on the near truss", "{has_roadway}", "{curb_offset}", intro)
    curb = "{truss_spacing}-{roadway_width}-{curb_offset}"
    _lever_rule(sheet, "far_lane", "Lanes on the far truss, where both are rated", "{has_roadway}*{both_trusses}", curb)


def _lever_rule(sheet: Sheet, key: str, heading: str, when: str, curb: str, intro: str = "") -> None:
    lane = Records(key, LANES)
    table = sheet.table(lane, heading, when=f"IF({when},{{#}}<={{lanes}},FALSE)", intro=intro)
    table.constant("number", "Lanes loaded", list(lane.numbers))
    across = f"{{lanes}},{{roadway_width}},{curb},{{lane_width}},{{wheel_gauge}},{{wheel_clearance}}"
    table.value("centre", "Last truck's center from the truss, c", f"BRIDGE_TRUCKCENTRE({{#}},{across})", "ft")
    table.value("share", "Its share, (S − c) / S", "BRIDGE_LEVER({centre},{truss_spacing})", format="0.000")
    table.value("shares", "Sum of shares", [f"SUM({{{key}.share[1-{n}]}})" for n in lane.numbers], format="0.000")
    table.value("presence", "Multiple presence", [f"{{presence_{min(n, len(LRFR_PRESENCE))}}}" for n in lane.numbers])
    table.value(
        "factor", "Distribution factor", "BRIDGE_DISTRIBUTION({shares},{presence})", format="0.000", strong=True
    )


def influence_sheet(book: Book, room: Room) -> None:
    sheet = book.sheet("Influence", "one influence line, and each vehicle on it", (20, 11, 21, *[12] * 6))
    sheet.heading("The line to show")
    sheet.text(
        "shown_line",
        "Member or section",
        default=f"IF({{any_rated}},{beside_least('{rated.line}', '{rated.inventory}')},{{force.member[1]}})",
        note='Such as U1L2, "L2 Horizontal", or "U1L2 far". If blank, the one that governs.',
    )
    sheet.value("line_title", "Line shown", 'IF({analysed},{shown_line},"None: the forces are pasted")', format="text")
    line = Series("Ordinate", "{point.chart_y}", "{point.chart_x}", marker=5)
    sheet.figure(ScatterChart("", [line], "x (ft)", "Force from one kip", legend=False), rows=14)

    intro = "Axles and lane load are for one lane. Force = distribution × (axles × (1 + impact) + lane × (1 + impact))."
    table = sheet.table(EFFECT, "The worst placing of each vehicle", intro=intro)
    outputs = [
        *map(words, ("vehicle", "sense", "case"), ("Vehicle", "Direction", "Case")),
        Output("distribution", "Distribution", format="0.000"),
        kips("axles", "Axles"),
        Output("impact", "Impact", format="0.000"),
        kips("lane", "Lane load"),
        Output("lane_impact", "Its impact", format="0.000"),
    ]
    fill(table, "BRIDGE_LIVELOADS", outputs, "{shown_line}", when="{analysed}")
    force = 'IF({vehicle}="","",BRIDGE_LIVE({distribution},{axles},{impact},{lane},{lane_impact}))'
    table.value("force", "Force", force, "kip", format=KIP, strong=True)

    table = sheet.table(Records("point", room.deck, named_cells=False), "Ordinates")
    outputs = [words("node", "Deck node"), Output("x", "x", "ft"), Output("ordinate", "Ordinate", format="0.0000")]
    fill(table, "BRIDGE_INFLUENCE", outputs, "{shown_line}", when="{analysed}")
    for key, source in (("chart_x", "x"), ("chart_y", "ordinate")):  # a spare row repeats the point before it
        before = ["0", *(f"{{point.{key}[{n}]}}" for n in table.records.numbers[:-1])]
        table.helper(key, [f"IF(ISNUMBER({{{source}}}),{{{source}}},{last})" for last in before])


def _choose_vehicle(sheet: Sheet, key: str, note: str = "") -> None:
    sheet.text(key, "Vehicle", note=f"One that is rated. If blank, the design vehicle.{note}")
    sheet.value(f"{key}_title", "Vehicle shown", f'IF({{{key}}}="",{{design_vehicle}},{{{key}}})', format="text")


def forces_sheet(book: Book, room: Room) -> None:
    sheet = book.sheet("Forces", "member forces", (24, *[16] * 6))
    sheet.heading("The live load to show")
    _choose_vehicle(sheet, "forces_vehicle", ' Add "far" for the far truss.')
    intro = "Unfactored, tension positive. The live load has its distribution and impact."
    table = sheet.table(Records("force", room.members, named_cells=False), "Member forces", intro=intro, repeats=True)
    live = [kips("tension", "Live, greatest tension"), kips("compression", "Live, greatest compression")]
    fill(
        table,
        "BRIDGE_FORCES",
        [words("member", "Member"), kips("dc", "DC"), kips("dw", "DW"), *live],
        "{forces_vehicle}",
    )


def sections_sheet(book: Book, room: Room) -> None:
    sheet = book.sheet("Sections", "concurrent forces, and the sum of envelopes", (10, 15, 10, 10, *[13] * 6))
    table = sheet.table(
        Records("cut", room.cuts, named_cells=False),
        "Shear sections under the design vehicle, for all plates together",
        intro="A section is rated on its own influence line, so on forces that act together. The usual sum of member "
        "envelopes takes each member at its own worst, wherever the truck then stands. It is shown for comparison.",
        repeats=True,
    )
    live = [
        kips(f"{key}_{sense}", f"{label}, {sense}")
        for key, label in (("rated", "As rated"), ("summed", "Summed"))
        for sense in ("positive", "negative")
    ]
    factors = [Output("rf", "Inventory RF, as rated"), Output("summed_rf", "Inventory RF, summed")]
    names = [words("joint", "Joint"), words("name", "Section")]
    fill(table, "BRIDGE_SECTIONS", [*names, kips("dc", "DC"), kips("dw", "DW"), *live, *factors])
    flag_low(table, "rf", "summed_rf")


def ratings_sheets(book: Book, room: Room) -> None:
    sheet = book.sheet("Ratings", "every joint, design vehicle", (16, 14, 9, 9, 7, 10, 10, 11, 9, 38, 18))
    sheet.heading("The whole bridge")
    sheet.value("design_vehicle", "Design vehicle", by_method(lambda method: method.design_vehicle), format="text")
    sheet.value("status", "Rating", call(STATUS), format="text", span=9)
    rated = Records("rated", room.rated, named_cells=False)
    table = sheet.table(rated, "Rating factors", repeats=True)
    outputs = [
        words("node", "Joint"),
        words("type", "Type"),
        *(Output(axis, axis, "ft", "0.0") for axis in "xy"),
        Output("rank", "Rank", format="0"),
        Output("inventory", "Inventory"),
        Output("operating", "Operating"),
        Output("summed", "Inventory, non-concurrent"),
        Output("dead_ratio", "DL/C"),
        words("check", "Governing check"),
        words("line", "Its influence line"),
    ]
    fill(table, "BRIDGE_JOINTS", outputs)
    flag_low(table, "inventory", "operating", "summed")
    book.lines["rated.dead_ratio"].limits = (None, 1)
    _by_vehicle(book.sheet("By vehicle", "joints by vehicles", (9, 10, 10, *[8.5] * len(POSTED))), rated)
    _posting(book.sheet("Posting", "tons and posting loads", (13, 8, 8, 8, 10, 46, 10, 9, 8, 10, 12)))


def _by_vehicle(sheet: Sheet, rated: Records) -> None:
    table = sheet.table(rated, "Rating factor of each joint under each vehicle", repeats=True)
    for key, label in (("node", "Joint"), ("inventory", "Inventory"), ("operating", "Operating")):
        table.value(f"shown_{key}", label, f"{{{key}}}", format="text" if key == "node" else "0.00", named=False, low=1)
    keys, first = [f"vehicle_{n}" for n in POSTED.numbers], table.column
    fill(table, "BRIDGE_MATRIX", [Output(key, key.replace("_", " ").capitalize()) for key in keys], str(len(POSTED)))
    flag_low(table, *keys)
    for n in POSTED.numbers:
        heading = table.area.first._replace(column=first + n - 1)
        sheet.put(heading, Entry(Formula(f"{{posted.name[{n}]}}"), "column", lines=2))
    sheet.book.prints(table)


def _posting(sheet: Sheet) -> None:
    intro = (
        "The least rating factor of any part. In LRFR and MBE the safe posting load is W (RF − 0.3) / 0.7, and a "
        "vehicle below 0.3 is not allowed. In LFR and VDOT it is the rating in tons. A permit is never "
        "posted: it is allowed, restricted to a crawl where it rates 1 only with no impact, or refused."
    )
    table = sheet.table(POSTED, "Other vehicles", intro=intro)
    outputs = [
        words("name", "Vehicle"),
        Output("weight", "Weight, W", "ton"),
        Output("factor", "Load factor", format="0.000"),
        Output("rf", "RF"),
        words("joint", "Part"),
        words("check", "Governing check"),
    ]
    fill(table, "BRIDGE_VEHICLES", outputs)
    flag_low(table, "rf")
    fill(table, "BRIDGE_PERMITS", [words("category", "Category"), Output("crawl", "RF at a crawl")])
    table.value("tons", "Rating", 'IF({name}="","",GUSSET_TONS({rf},{weight}))', "ton", format="0.0")
    permit = f'{{category}}="{Category.PERMIT.value}"'
    posting = f'IF({{name}}="","",IF(OR({{rf}}>=1,{permit}),{NA},GUSSET_POSTING({{method}},{{rf}},{{weight}})))'
    table.value("posting", "Safe posting load", posting, "ton", format="0.0")
    statuses = ",".join(f'"{status}"' for status in PERMIT_STATUSES)
    of_permit = f"CHOOSE(GUSSET_PERMIT({{rf}},IF(ISNUMBER({{crawl}}),{{crawl}},{{rf}})),{statuses})"
    of_others = f'IF({{rf}}>=1,"{Status.NO_POSTING}",IF({{posting}}>0,"{Status.POST}","{Status.NOT_ALLOWED}"))'
    table.value("status", "Status", f'IF({{name}}="","",IF({permit},{of_permit},{of_others}))', format="text")


def joint_sheet(book: Book) -> None:
    sheet = book.sheet("Joint", "every check of one joint", (22, 19, 13, *[11.5] * 6))
    sheet.heading("The joint and vehicle to show")
    governing = f"IF({{any_rated}},{beside_least('{rated.node}', '{rated.inventory}')},{NA})"
    sheet.text("shown_joint", "Joint", default=governing, note="A rated node. If blank, the one that governs.")
    sheet.value("joint_title", "Joint shown", "{shown_joint}", format="text")
    _choose_vehicle(sheet, "checks_vehicle")
    intro = (
        "Forces are for one gusset; those of a chord splice are for all its plates. The design vehicle is at inventory "
        'level. For each area and equation, write the joint out as its own workbook with "panelpoint joint".'
    )
    table = sheet.table(CHECK, "Checks", intro=intro)
    outputs = [
        words("location", "Location"),
        words("name", "Check"),
        words("sense", "Direction"),
        kips("resistance", "Resistance"),
        kips("capacity", "Capacity"),
        kips("dead", "Factored dead"),
        kips("live", "Live"),
        Output("factor", "Load factor", format="0.000"),
    ]
    fill(table, "BRIDGE_CHECKS", outputs, "{shown_joint}", "{checks_vehicle}", when="{any_rated}")
    factor = f'IF({{name}}="","",IF({{live}}>0,GUSSET_RF({{capacity}},{{dead}},{{live}},{{factor}}),{NA}))'
    table.value("rf", "Rating factor", factor, strong=True, low=1)
