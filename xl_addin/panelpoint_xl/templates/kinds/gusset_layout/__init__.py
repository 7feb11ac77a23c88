"""The gusset workbook whose lengths are derived from a shop drawing. Its calculation sheets are the gusset's own."""

from panelpoint.gusset.examples import FHWA_HL93, FHWA_JOINT
from panelpoint.gusset.layout.examples import FHWA_LAYOUT
from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.gusset import Source, gusset_book
from panelpoint_xl.templates.kinds.gusset_layout import derived, drawing, measured, questions, trials
from panelpoint_xl.templates.kinds.gusset_layout.notes import NOTES
from panelpoint_xl.templates.kinds.gusset_layout.values import layout_inputs
from panelpoint_xl.templates.kit import NA, Book, Fill

KIND = "gusset_layout"
_TYPED = ("{typed}>0", f"OR({{section.typed[#]}}>0,{{section.derived_length[#]}}={NA})", "{{block_{}_typed}}>0")


def _joint_sheets(book: Book) -> None:
    drawing.inputs_sheet(book)
    drawing.drawing_sheets(book)
    derived.layout_sheet(book)
    trials.trials_sheets(book)
    derived.plot_sheet(book)
    measured.measured_sheet(book)


def layout_book(fill: Fill, bridge: str = "", joint: str = "") -> Book:
    """The workbook with no joint typed in."""
    source = Source(_joint_sheets, measured.condition_sheet, f"{{section.derived_length[#]}}<>{NA}", NOTES, *_TYPED)
    book = gusset_book(KIND, fill, bridge, joint, source)
    measured.count_overrides(book)
    questions.add_questions(book)
    summary = book.sheets[0]
    summary.heading("The plate, its holes and the Whitmore sections")
    summary.figure(derived.CHART, rows=derived.CHART_ROWS)
    return book


def _example(fill: Fill) -> Book:
    book = layout_book(fill, "FHWA-IF-09-014 example", "Lower chord joint (the outline is not FHWA's)")
    if fill is Fill.BLANK:
        book.set_inputs({"method": "LRFR", "design_vehicle": FHWA_HL93.name})
    else:
        book.set_inputs(layout_inputs(FHWA_LAYOUT, FHWA_JOINT, "LRFR", FHWA_HL93))
    return book


TEMPLATES = [Template(KIND, "Rate one gusset joint from its shop drawing", _example)]
