"""The whole-bridge workbook: one template, which starts as a Pratt, Warren or Howe span."""

from collections.abc import Sequence
from functools import partial

from panelpoint.bridge import examples
from panelpoint.bridge.details import Details
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.example_parts import with_parts
from panelpoint.bridge.forms import PRATT, Form
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.pasted import PastedForce
from panelpoint.bridge.traffic import LISTED, Rated
from panelpoint.truss import MOST_MEMBERS, MOST_NODES
from panelpoint_xl.files import FileError
from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.formats import SIZE_NAME
from panelpoint_xl.templates.kinds.bridge import (
    factors,
    inputs,
    joints,
    member_results,
    members,
    outside,
    plate,
    results,
    summary,
    wiring,
)
from panelpoint_xl.templates.kinds.bridge.tables import RELEASED, Room
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet
from panelpoint_xl.templates.readers.bridge import STAGED_KIND


def bridge_book(
    kind: str,
    fill: Fill,
    title: str,
    bridge: Bridge,
    roadway: Roadway | None,
    vehicles: Sequence[Rated],
    pasted: Sequence[PastedForce] = (),
    room: Room = RELEASED,
) -> Book:
    book = Book(kind, "Truss bridge rating", fill)
    front = summary_sheet(book, title, "Either truss", ("Bridge", "Truss"), summary.WIDTHS)
    inputs.general_sheet(book, room, bridge, roadway)
    inputs.truss_sheets(book, room, bridge)
    joints.joint_sheets(book, room, bridge.details)
    joints.drawn_sheets(book, room, bridge.details)
    joints.measured_sheets(book, room, bridge.details)
    members.member_sheets(book, room, bridge)
    members.floor_sheets(book, room, bridge)
    inputs.vehicles_sheet(book, vehicles)
    factors.factors_sheet(book)
    members.factors_sheets(book)
    results.distribution_sheet(book)
    results.influence_sheet(book, room)
    results.forces_sheet(book, room)
    results.sections_sheet(book, room)
    results.ratings_sheets(book, room)
    results.joint_sheet(book)
    member_results.rating_sheets(book, room)
    outside.pasted_sheet(book, room, pasted)
    outside.imported_sheets(book, room)
    plate.points_sheet(book)
    wiring.settings_sheet(book, room)
    wiring.findings_sheet(book)
    summary.fill_summary(front, room)
    notes_sheet(book, summary.NOTES)
    return book


def _example(truss: str, fill: Fill) -> Book:
    title = f"Example 160 ft {truss} span (not a real bridge)"
    return bridge_book(
        f"bridge_{truss.lower()}", fill, title, with_parts(examples.example(truss)), examples.ROADWAY, examples.RATED
    )


def sized_book(
    fill: Fill, title: str, bridge: Bridge, roadway: Roadway | None = None, size: tuple[int, int] | None = None
) -> Book:
    """The workbook for one truss, which may wait for its loads and joints. `size` counts its nodes and members."""
    size = size or (len(bridge.nodes), len(bridge.members))
    legal = [rated for rated in examples.RATED if rated.name in LISTED]
    book = bridge_book(STAGED_KIND, fill, title, bridge, roadway, legal, room=Room.for_truss(*size))
    notes = next(sheet for sheet in book.sheets if sheet.name == "Notes")
    notes.constant(SIZE_NAME, "Sized for nodes x members", "{} x {}".format(*size), format="text", named=True)
    return book


def _blank(size: str) -> Book:
    nodes, _, members = (word.strip() for word in size.partition("x"))
    if not (nodes.isdigit() and members.isdigit() and int(nodes) <= MOST_NODES and int(members) <= MOST_MEMBERS):
        raise FileError(f'the size on the Notes sheet, "{size}", was typed over: undo that')
    return sized_book(Fill.BLANK, "", Bridge((), (), Details((), (), ())), size=(int(nodes), int(members)))


def _usual(fill: Fill) -> Book:
    form = Form(PRATT, 8, 160, 26)
    return sized_book(fill, str(form), form.bridge())


TEMPLATES = [
    Template(
        f"bridge_{truss.lower()}",
        f"Rate a bridge's gussets, members and floor, starting from a {truss} span",
        partial(_example, truss),
        example=truss == "Pratt",
    )
    for truss in examples.KINDS
]
TEMPLATES.append(
    Template(
        STAGED_KIND,
        "Rate a bridge from its drawings: give --truss, --panels, --span and --depth",
        _usual,
        False,
        sized=_blank,
    )
)
