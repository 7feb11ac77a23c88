"""The ratings of a bridge's members and floor, and their colors on the elevation."""

from panelpoint.bridge.whole import COMPONENTS
from panelpoint_xl.functions.catalog.bridge_parts import BANDS
from panelpoint_xl.templates.kinds.bridge.members import beam_room
from panelpoint_xl.templates.kinds.bridge.results import KIP, fill, flag_low, kips, words
from panelpoint_xl.templates.kinds.bridge.tables import Room, call
from panelpoint_xl.templates.kit import Book, Output, Records, Series
from panelpoint_xl.templates.kit.blocks import Table

COMPONENT = Records("component", COMPONENTS, ids=("gussets", "members", "floor", "elsewhere"))
_CHECKS = 12  # of one member or beam
_COLORS = ("C00000", "ED9B00", "548235")
_LEAST_DOTS = 200

_FACTORS = [
    Output("inventory", "Inventory"),
    Output("operating", "Operating"),
    Output("dead_ratio", "DL/C"),
    words("check", "Governing check"),
]


def _rated(table: Table, function: str, outputs: list[Output]) -> None:
    fill(table, function, [*outputs, *_FACTORS])
    flag_low(table, "inventory", "operating")
    table.lines[-2].limits = (None, 1)


def rating_sheets(book: Book, room: Room) -> None:
    sheet = book.sheet("Member ratings", "every member, design vehicle", (14, 18, *[10] * 3, 11, 12, 10, 10, 8, 26))
    intro = (
        "Areas are after section loss. Each capacity is the least in its direction, after the condition and system "
        "factors."
    )
    rows = Records("rated_member", 2 * room.members if room.staged else room.members, named_cells=False)
    outputs = [
        words("name", "Member"),
        words("section", "Section"),
        *(Output(key, label, "in2") for key, label in (("gross", "Ag"), ("net", "An"))),
        Output("slenderness", "KL/r", format="0.0"),
        kips("tension", "Tension capacity"),
        kips("compression", "Compression capacity"),
    ]
    _rated(sheet.table(rows, "Rating factors", intro=intro, repeats=True), "BRIDGE_MEMBERS", outputs)

    sheet = book.sheet(
        "Floor ratings", "stringers and floor beams, design vehicle", (32, 10, 10, 10, 26, 10, 10, 8, 26)
    )
    outputs = [
        words("name", "Beam"),
        Output("span", "Span", "ft"),
        *(Output(f"lanes_{key}", f"Lanes, {key}", format="0.000") for key in ("moment", "shear")),
        words("rule", "Distribution"),
    ]
    _rated(
        sheet.table(Records("rated_beam", beam_room(room) + 20, named_cells=False), "Rating factors"),
        "BRIDGE_BEAMS",
        outputs,
    )
    intro = "Unfactored. The live load is the design vehicle's greatest, with impact and multiple presence."
    table = sheet.table(Records("floor_load", room.deck, named_cells=False), "Floor beam reactions", intro=intro)
    loads = [
        kips(f"{side}_{key.lower()}", f"{key}, {side} truss")
        for side in ("near", "far")
        for key in ("DC", "DW", "Live")
    ]
    fill(table, "BRIDGE_FLOORLOADS", [words("node", "Deck node"), *loads])

    sheet = book.sheet("Member checks", "every check of one member or beam", (46, 26, 7, *[11] * 6))
    sheet.heading("The member or beam, and the vehicle, to show")
    sheet.text("shown_part", "Member or beam", note="If blank, the lowest-rated.")
    sheet.text("part_vehicle", "Vehicle", note="Or Operating. If blank, Inventory.")
    intro = (
        "RF = (capacity − factored dead) / (load factor × live). With bending, it is that at which the interaction is "
        "1."
    )
    table = sheet.table(Records("part_check", _CHECKS, named_cells=False), "Checks", intro=intro)
    effects = {"resistance": "Resistance", "capacity": "Capacity", "dead": "Factored dead", "live": "Live"}
    outputs = [
        *(words(key, label) for key, label in (("location", "Location"), ("name", "Check"), ("unit", "Unit"))),
        *(Output(key, label, format=KIP) for key, label in effects.items()),
        Output("factor", "Load factor", format="0.000"),
        Output("rf", "Rating factor"),
    ]
    fill(table, "BRIDGE_PARTCHECKS", outputs, "{shown_part}", "{part_vehicle}")
    flag_low(table, "rf")

    sheet = book.sheet("Components", "the least rating of each", (18, 10, 10, 36, 60))
    table = sheet.table(COMPONENT, "The design vehicle")
    outputs = [
        words("name", "Component"),
        *_FACTORS[:2],
        words("part", "Lowest-rated part"),
        words("check", "Its check"),
    ]
    fill(table, "BRIDGE_COMPONENTS", outputs)
    flag_low(table, "inventory", "operating")
    sheet.heading("Scope")
    sheet.value("scope", "The rating", call("BRIDGE_SCOPE", 'IF({status}<>"",1)'), format="text", span=3)
    sheet.flag("rated_at_all", "Something is rated", "COUNT({component.inventory})*COUNT({component.operating})>0")


def colored_marks(book: Book, room: Room) -> tuple[list[Series], Series]:
    """The elevation's dots on the members and the joints, and the white one that hides those of an empty set."""
    sheet = book.sheet("Marks", widths=(10,) * 8)
    sheet.hidden = True
    series = []
    for noun, rows, size in (("Member", max(room.members, _LEAST_DOTS), 4), ("Joint", room.nodes, 9)):
        records = Records(f"{noun.lower()}_mark", rows, named_cells=False)
        outputs = [Output(f"{axis}_{n}", axis, "ft", "0") for n in range(len(BANDS) + 1) for axis in "xy"]
        sheet.table(records, f"{noun}s").array(f"IFERROR({call(f'BRIDGE_{noun.upper()}MARKS', str(rows))},0)", outputs)
        series += [
            Series(f"{noun} {band}", f"{{{records.key}.y_{n}}}", f"{{{records.key}.x_{n}}}", color, line=0, marker=size)
            for n, (band, color) in enumerate(zip(BANDS, _COLORS, strict=True))
        ]
    corner = len(BANDS)
    return series, Series(
        " ", f"{{joint_mark.y_{corner}[1]}}", f"{{joint_mark.x_{corner}[1]}}", "FFFFFF", line=0, marker=12
    )
