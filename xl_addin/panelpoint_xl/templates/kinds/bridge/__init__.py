"""The whole-bridge workbook: one template, which starts as a Pratt, Warren or Howe span."""

from collections.abc import Sequence
from functools import partial

from panelpoint.bridge import examples
from panelpoint.bridge.distribution import Roadway
from panelpoint.bridge.model import Bridge
from panelpoint.bridge.pasted import PastedForce
from panelpoint.bridge.traffic import Rated
from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.bridge import factors, inputs, results, summary
from panelpoint_xl.templates.kinds.bridge.tables import RANGES
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet


def bridge_book(
    kind: str,
    fill: Fill,
    title: str,
    bridge: Bridge,
    roadway: Roadway,
    vehicles: Sequence[Rated],
    pasted: Sequence[PastedForce] = (),
) -> Book:
    book = Book(kind, "Truss bridge gusset rating", fill)
    book.ranges |= RANGES
    front = summary_sheet(book, title, "Either truss", ("Bridge", "Truss"), summary.WIDTHS)
    inputs.general_sheet(book, bridge, roadway)
    inputs.truss_sheets(book, bridge)
    inputs.joint_sheets(book, bridge.details)
    inputs.vehicles_sheet(book, vehicles)
    factors.factors_sheet(book)
    results.distribution_sheet(book)
    results.influence_sheet(book)
    results.forces_sheet(book)
    results.sections_sheet(book)
    results.ratings_sheets(book)
    results.joint_sheet(book)
    inputs.pasted_sheet(book, pasted)
    factors.settings_sheet(book)
    summary.fill_summary(front)
    notes_sheet(book, summary.NOTES)
    return book


def _example(truss: str, fill: Fill) -> Book:
    title = f"Our own example, a 160 ft {truss} span (not a real bridge)"
    return bridge_book(
        f"bridge_{truss.lower()}", fill, title, examples.example(truss), examples.ROADWAY, examples.RATED
    )


TEMPLATES = [
    Template(
        f"bridge_{truss.lower()}",
        f"Rate every gusset of a bridge, starting from a {truss} span",
        partial(_example, truss),
        example=truss == "Pratt",
    )
    for truss in examples.KINDS
]
