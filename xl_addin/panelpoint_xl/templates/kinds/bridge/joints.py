"""The sheets that describe the joints and their condition."""

from panelpoint.bridge.details import Details
from panelpoint_xl.functions.catalog import bridge_drawings as drawn
from panelpoint_xl.functions.catalog import bridge_tables as t
from panelpoint_xl.functions.catalog.bridge_columns import InputTable
from panelpoint_xl.templates.kinds.bridge.plate import plate_chart
from panelpoint_xl.templates.kinds.bridge.tables import Room, lay_out
from panelpoint_xl.templates.kit import Book

READINGS, _RULED = 3000, 30


def _rows(details: Details, table: InputTable) -> list[object]:
    return [*getattr(details, table.name), *(row for row in details.waiting if row.table == table.name)]


def joint_sheets(book: Book, room: Room, details: Details) -> None:
    sheet = book.sheet("Joints", "the joints to rate, and their condition", (10, 26, 17, 13, 13, 13, 9))
    intro = (
        "One type can serve many nodes. A mirrored joint is its type turned left for right. The factor is optional, "
        "and so is the far truss's condition, which is otherwise the same."
    )
    lay_out(sheet, t.JOINTS, room.nodes, details.joints, "Joints", intro, repeats=False)
    intro = (
        "For measured types. The average thickness left along a plane, or the percent of it that is lost. A blank "
        "plane means every plane, and a blank member or section means the whole joint. Where rows overlap, the "
        'thinnest counts. A row with no plane, for the whole joint or for "chord splice", thins all the plates of an '
        "MBE splice in proportion."
    )
    lay_out(sheet, t.LOSSES, room.losses, details.losses, "Section loss (optional)", intro, repeats=False)

    lay_out(
        book.sheet("Types", "plates and fasteners", (11, 22, 8, 10.5, 7.5, 7.5, *[9.5] * 5, 19, 9, 15, 8)),
        t.TYPES,
        room.types,
        _rows(details, t.TYPES),
        "Joint types",
        "The columns after Punched holes are optional, but bolts need their threads. Type a fastener strength where "
        "the method lists none: phi-F for rivets in LRFR and for every fastener in LFR and VDOT, and otherwise Fu. "
        "Blank chord ends are milled where both chords are in compression with a share of 0.5. A blank floor beam is "
        "as on the Inputs sheet.",
    )


def drawn_sheets(book: Book, room: Room, details: Details) -> None:
    sheet = book.sheet("Patterns", "fasteners, as drawn", (9, 11, 7, 15, 7, 15, 10, *[8] * 9))
    lay_out(
        sheet,
        drawn.PATTERNS,
        room.connections,
        _rows(details, drawn.PATTERNS),
        "Fastener patterns: one row for each member of each drawn type",
        "In one plate, in inches. Name the member as at any one node of the type, or type bearing for a support's own "
        "fasteners. Lines run along the member, and line 1 is on the left looking out from the work point. Gages and "
        'pitches are one value, or a list such as "3 1/2, 2 @ 4". Share is the part of the force that passes through '
        "the gussets: 1 if blank, less for a spliced or milled chord, and 0 on both halves of a continuous one. It and "
        "the columns after it are optional.",
    )
    sheet.heading("Key diagram")
    sheet.figure("gusset_layout", rows=22)
    sheet = book.sheet("Outlines", "gusset outlines", (10, 62, 12, 12))
    lay_out(
        sheet,
        drawn.OUTLINES,
        room.types,
        _rows(details, drawn.OUTLINES),
        "Outlines: one row for each drawn type",
        "List the corners in order, like (-8, -9) (36, -9) (36, 8) (25, 40) (-8, 7): inches from the work point, x to "
        "the right and y up, as at the type's node that is not mirrored. For a first pass, give an edge distance "
        "instead: the outline is then assumed to run that far outside the fasteners. At a support, give the width of "
        "the pin or shoe along the chord.",
    )
    plate_chart(sheet)
    _condition_sheets(book, room, details)


def _condition_sheets(book: Book, room: Room, details: Details) -> None:
    sheet = book.sheet("Condition", "corrosion, repairs and missing fasteners", (9, 12, *[10] * 8))
    where = (
        "x and y are in inches from the node's work point, as the truss is seen in elevation, even at a mirrored "
        "joint. A blank plate means every plate, and a blank truss both."
    )
    intro = f"For drawn types. A patch is a rectangle, by the two ends of its centerline and its width. {where}"
    lay_out(sheet, drawn.PATCHES, room.losses, details.patches, "Corrosion patches (optional)", intro, repeats=False)
    intro = (
        "A gusset takes the place of the type's own. An added layer covers the whole plate, or at a measured type only "
        "the member or section that is named."
    )
    heading = "Plates that differ, and repair and shingle plates (optional)"
    lay_out(sheet, drawn.PLIES, room.splices, details.plies, heading, intro, repeats=False)
    intro = "In the plate that has lost most. Their holes are still deducted."
    heading = "Missing or ineffective fasteners (optional)"
    lay_out(sheet, drawn.MISSING, room.splices, details.missing, heading, intro, repeats=False)

    sheet = book.sheet("Readings", "ultrasonic thickness readings", (16,) * 6)
    intro = f"For drawn types. {where} The table may run past the ruled rows, to {READINGS:,} in all."
    rows = max(_RULED, len(details.readings))
    lay_out(sheet, drawn.READINGS, rows, details.readings, "Thickness readings (optional)", intro, reach=READINGS)


def measured_sheets(book: Book, room: Room, details: Details) -> None:
    lay_out(
        book.sheet("Connections", "member ends, as measured", (11, 15, *[8.5] * 6, 10, *[9] * 7)),
        t.CONNECTIONS,
        room.connections,
        details.connections,
        "Connections: one row for each member of each measured type",
        "The angle picks the member at each node. Share is the part of its force that passes through the gussets. "
        "It is 0 on both halves of a continuous chord. A connection named bearing, at 270°, takes a support's "
        "reaction. Counts are for one plate. A blank Whitmore width is gage + 2 × length × tan 30°. Holes across, end "
        "row and end distance are for tension. The last four are optional.",
    )
    lay_out(
        book.sheet("Blocks", "block shear", (14, 20, *[15] * 4)),
        t.BLOCKS,
        room.connections,
        details.blocks,
        "Block shear: a row for each pattern of each connection that can be in tension",
        "Shear length and holes are totals over the block's shear planes. A plane that ends in a hole counts "
        "half of it.",
    )
    lay_out(
        book.sheet("Struts", "buckling", (13, 17, *[11] * 7)),
        t.STRUTS,
        room.connections,
        details.struts,
        "Unbraced lengths: a row for each connection that can be in compression",
        "LRFR and LFR take the mean of L1, L2 and L3. MBE and VDOT take Lmid, which is L2 if blank. A blank K is the "
        "one on the Factors sheet. The partial shear plane, and its angle to the member, are for MBE.",
    )
    sheet = book.sheet("Cuts", "shear sections and chord splices", (11, 38, 11, *[9] * 10))
    intro = (
        "Name every connection in the section's free body, with commas between. The direction is along the section: "
        "0 horizontal, 90 vertical. The fastener line's length and diameter are optional."
    )
    lay_out(sheet, t.SECTIONS, room.sections, details.sections, "Shear sections", intro, repeats=False)
    intro = (
        "Name the free body's connections, or a drawn type's members, with the chord first. Areas and moduli are "
        "of all the plates that cross, before the section loss on the Joints sheet. An and Sn are for tension, and the "
        "unbraced length for compression."
    )
    lay_out(sheet, t.SPLICES, room.splices, details.splices, "Chord splices (MBE; optional)", intro, repeats=False)
