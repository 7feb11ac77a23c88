"""The sheets for forces from another program: a row for each member and load, or that program's own table."""

from collections.abc import Sequence

from panelpoint.bridge.imported import FORCE_UNITS, NOT_USED
from panelpoint.bridge.pasted import DEAD_LOADS, PastedForce
from panelpoint.bridge.traffic import LISTED
from panelpoint_xl.functions.catalog import bridge_settings as s
from panelpoint_xl.functions.catalog import bridge_tables as t
from panelpoint_xl.functions.catalog.bridge_description import LISTING
from panelpoint_xl.templates.kinds.bridge.tables import VEHICLES, Room, lay_out, name_range
from panelpoint_xl.templates.kit import NA, Book, Records

_RULED = 30  # rows of the other program's table


def pasted_sheet(book: Book, room: Room, forces: Sequence[PastedForce]) -> None:
    lay_out(
        book.sheet("Pasted", "forces from another program", (30,) * 4),
        t.FORCES,
        room.pasted,
        forces,
        "Pasted forces: used only where the Inputs sheet says so",
        "Unfactored, tension positive. Every member needs a row for DC, for DW, for the design vehicle (HL-93, or HS20 "
        "in LFR and VDOT) and for each vehicle to rate. A vehicle's row has its greatest and its least force, with "
        'distribution and impact. A row such as "L2 Horizontal" gives a section its concurrent force. Insert rows '
        "if you need more, or paste the program's own table on the Imported sheet.",
    )


def imported_sheets(book: Book, room: Room) -> None:
    sheet = book.sheet("Imported", "another program's table of member forces", (11,) * len(s.LETTERS))
    intro = (
        "Paste it as the program writes it, from column A, with any titles, headings and units. It may run past the "
        f"ruled rows, to {room.listed:,} in all. Then say how to read it on the Mapping sheet."
    )
    table = sheet.table(
        Records(LISTING, _RULED, named_cells=False), "Used only where the Inputs sheet says so", intro=intro
    )
    table.reach = room.listed
    for letter in s.LETTERS:
        table.text(letter.lower(), letter, checked=False, format="General").optional = True
    name_range(book, LISTING, table)

    sheet = book.sheet("Mapping", "how to read the Imported sheet", (30, 22, 14, 14, 14, 34))
    sheet.when = "{imported}"
    sheet.heading("Its columns and its sign")
    sheet.choice("import_member", "Column of the member", s.LETTERS, note="A blank name is the one above it.")
    sheet.choice("import_load", "Column of the load", s.LETTERS, note="A Max or Min after its name is passed over.")
    note = "Every station, and any Max and Min rows, are read."
    sheet.choice("import_force", "Column of the axial force", s.LETTERS, note=note)
    note = "Only where the least force has a column of its own."
    sheet.choice("import_least", "Column of the least force", s.LETTERS, default=NA, note=note)
    note = "STAAD and RISA make compression positive. End forces have two rows for each member and load."
    sheet.choice("import_sign", "Sign", s.CHOICES["import_sign"], note=note)
    sheet.choice("import_unit", "Unit of force", FORCE_UNITS, default=f'"{FORCE_UNITS[0]}"', note="If blank, kip.")
    intro = (
        "Loads that stand for DC are added, and so are those for DW. Those that stand for one vehicle are its "
        "envelope. Forces must be unfactored; give a multiplier where a vehicle's lack distribution or impact. A load "
        "that already has the name needs no row."
    )
    offered = {"load": (*DEAD_LOADS, *LISTED, NOT_USED)}
    lay_out(sheet, t.LOAD_NAMES, VEHICLES + 8, (), "Its loads", intro, offered=offered, repeats=False)
    intro = "Only where it numbers the members, or names them otherwise than the Members sheet does."
    lay_out(
        sheet,
        t.MEMBER_NAMES,
        room.members,
        (),
        "Its members",
        intro,
        offered={"member": "{member.name}"},
        repeats=False,
    )
