"""The gusset rating workbook: one template, with the method in a drop-down."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from panelpoint.gusset.examples import FHWA_GAGES, FHWA_HL93, FHWA_HS20, FHWA_JOINT
from panelpoint.gusset.joint import LiveLoad
from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.gusset import (
    condition,
    demand,
    factors,
    inputs,
    plates,
    questions,
    rating,
    resistance,
    summary,
    thickness,
    vehicles,
)
from panelpoint_xl.templates.kinds.gusset.values import joint_inputs
from panelpoint_xl.templates.kit import Book, Fill, notes_sheet, summary_sheet


class Source(NamedTuple):
    """The sheets by which a joint's lengths get in. The calculation that follows is the same for any."""

    joint_sheets: Callable[[Book], None] = inputs.joint_sheet
    condition_sheet: Callable[[Book], None] = condition.condition_sheet
    section_found: str = ""  # a condition that puts a section in use with nothing typed for it
    notes: Mapping[str, Sequence[str]] = summary.NOTES
    typed_member: str = ""  # conditions without which a length is not questioned, since a drawing gave it
    typed_section: str = ""
    typed_block: str = ""  # the same, to be formatted with a block's number


TYPED = Source()


def gusset_book(kind: str, fill: Fill, bridge: str = "", joint: str = "", source: Source = TYPED) -> Book:
    """The workbook with no joint typed in."""
    book = Book(kind, "Gusset plate load rating", fill)
    front = summary_sheet(book, bridge, joint)
    source.joint_sheets(book)
    factors.factors_sheet(book)
    source.condition_sheet(book)
    vehicles.vehicles_sheet(book)
    demand.demand_sheet(book, source.section_found)
    plates.geometry_sheet(book)
    plates.plate_sheets(book)
    resistance.resistance_sheet(book)
    rating.rating_sheet(book)
    rating.posting_sheet(book)
    thickness.thickness_sheet(book)
    factors.tables_sheet(book)
    summary.fill_summary(front)
    questions.add_questions(book, source.typed_member, source.typed_section, source.typed_block)
    notes_sheet(book, source.notes)
    return book


def _fhwa_example(kind: str, method: str, design: LiveLoad, fill: Fill) -> Book:
    book = gusset_book(kind, fill, "FHWA-IF-09-014 example", "Lower chord joint")
    if fill is Fill.BLANK:
        book.set_inputs({"method": method, "design_vehicle": design.name})
        return book
    values = joint_inputs(FHWA_JOINT, method, design)
    for n, gage in FHWA_GAGES.items():  # where no edge cuts the Whitmore section, the workbook works it out
        values |= {f"member_{n}_gage": gage, f"member_{n}_whitmore_width": None}
    book.set_inputs(values)
    return book


TEMPLATES = [
    Template(kind, f"Rate one gusset joint by {title}", partial(_fhwa_example, kind, method, design))
    for kind, title, method, design in (
        ("gusset_fhwa_lrfr", "FHWA-IF-09-014, Part A (LRFR)", "LRFR", FHWA_HL93),
        ("gusset_fhwa_lfr", "FHWA-IF-09-014, Part B (LFR)", "LFR", FHWA_HS20),
        ("gusset_mbe", "the AASHTO Manual for Bridge Evaluation", "MBE", FHWA_HL93),
    )
]
