"""The whole-bridge workbook: one template, which starts as a Pratt, Warren or Howe span."""

from collections.abc import Sequence
from functools import partial

from panelpoint.bridge import examples
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.example_parts import with_parts
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.pasted import PastedForce
from panelpoint.bridge.traffic import Rated
from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.bridge import (
    factors,
    inputs,
    joints,
    member_results,
    members,
    outside,
    results,
    summary,
    wiring,
)
from panelpoint_xl.templates.kinds.bridge.tables import RELEASED, Room
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet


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
    joints.measured_sheets(book, room, bridge.details)
    members.member_sheets(book, room, bridge)
    members.floor_sheets(book, bridge)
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
    wiring.settings_sheet(book, room)
    wiring.findings_sheet(book)
    summary.fill_summary(front, room)
    notes_sheet(book, summary.NOTES)
    return book


def _example(truss: str, fill: Fill) -> Book:
    title = f"Our own example, a 160 ft {truss} span (not a real bridge)"
    return bridge_book(
        f"bridge_{truss.lower()}", fill, title, with_parts(examples.example(truss)), examples.ROADWAY, examples.RATED
    )


TEMPLATES = [
    Template(
        f"bridge_{truss.lower()}",
        f"Rate a bridge's gussets, members and floor, starting from a {truss} span",
        partial(_example, truss),
        example=truss == "Pratt",
    )
    for truss in examples.KINDS
]
