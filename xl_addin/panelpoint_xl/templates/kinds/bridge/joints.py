"""The sheets that describe the joints and their condition."""

from panelpoint.bridge.details import Details
from panelpoint_xl.functions.catalog import bridge_tables as t
from panelpoint_xl.functions.catalog.bridge_columns import InputTable
from panelpoint_xl.templates.kinds.bridge.tables import Room, lay_out
from panelpoint_xl.templates.kit import Book


def _rows(details: Details, table: InputTable) -> list[object]:
    return [*getattr(details, table.name), *(row for row in details.waiting if row.table == table.name)]


def joint_sheets(book: Book, room: Room, details: Details) -> None:
    sheet = book.sheet("Joints", "the joints to rate, and their condition", (12, 27, 18, 14, 14, 14))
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
        book.sheet("Types", "plates and fasteners", (13, 27, *[9.5] * 9, 23)),
        t.TYPES,
        room.types,
        _rows(details, t.TYPES),
        "Joint types",
        "The columns after Punched holes are optional, but bolts need their threads. Type a fastener strength where "
        "the method lists none: phi-F for rivets in LRFR and for every fastener in LFR and VDOT, and otherwise Fu.",
    )


def measured_sheets(book: Book, room: Room, details: Details) -> None:
    lay_out(
        book.sheet("Connections", "member ends, as measured", (11, 15, *[8.5] * 6, 10, *[9] * 7)),
        t.CONNECTIONS,
        room.connections,
        details.connections,
        "Connections: one row for each member of each measured type",
        "The angle picks the member at each node. Share is the part of its force that passes through the gussets. "
        "Counts are for one plate. A blank Whitmore width is gage + 2 × length × tan 30°. Holes across, end row and "
        "end distance are for tension. The last four are optional.",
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
    sheet = book.sheet("Cuts", "shear sections and chord splices", (11, 38, 11, *[9.5] * 9))
    intro = (
        "Name every connection on one side of the section, with commas between. The direction is along the section: "
        "0 horizontal, 90 vertical. The fastener line's length and diameter are optional."
    )
    lay_out(sheet, t.SECTIONS, room.sections, details.sections, "Shear sections", intro, repeats=False)
    intro = (
        "Name the connections on one side, with the chord first. Areas and moduli are of all the plates that cross, "
        "before the section loss on the Joints sheet. An and Sn are for tension, and the unbraced length for "
        "compression."
    )
    lay_out(sheet, t.SPLICES, room.splices, details.splices, "Chord splices (MBE; optional)", intro, repeats=False)
