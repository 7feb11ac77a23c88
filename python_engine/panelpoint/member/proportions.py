"""A section's sizes against each other, to find a slipped decimal point or a number in the wrong column.

Every limit is PanelPoint's own, and loose enough for a real truss.
"""

from collections.abc import Iterator
from typing import NamedTuple

from panelpoint.findings import DOUBT, NOTE, Finding, Rule
from panelpoint.member.model import Form, Part, Role, Section, Ties

THICKEST, WIDEST_ROD, LONGEST_LEG, MOST_BARS = 2.25, 4.5, 12, 12  # in, and bars in one member
SMALLEST_HOLE, SMALLEST_HAND_HOLE, CLOSEST_TIES, WIDEST_GAP = 0.5, 3, 3, 2  # in
WIDEST_STAGGER, NARROWEST_GAGE = 9, 1  # in
LARGEST_HEAD = 3  # times the width of an eyebar's body
THINNEST_EYEBAR = 8  # its width over its thickness
OPENEST, STOCKIEST = 0.05, 6  # a section's area over the square of a radius of gyration
# A rolled shape's depth over its width.
_DEPTHS = {Form.I_SHAPE: (0.75, 5), Form.TEE: (0.4, 3), Form.CHANNEL: (1, 9), Form.CHANNEL_PAIR: (1, 9)}

ODD_SIZE = Rule("member-size", DOUBT, "", "The {what} of {where} is {value}{unit}, {why}. Check it.")
UNDRILLED = Rule(
    "part-without-holes",
    DOUBT,
    "holes",
    "No holes are deducted from the {role} of section {section}, though it is fastened to parts that have them.",
)
THIN_EYEBAR = Rule(
    "thin-eyebar",
    NOTE,
    "thickness",
    "The eyebars of {place} are over eight times as wide as they are thick, so their heads may dish.",
)


class Odd(NamedTuple):
    """A value that is doubted `if_so`. `field` is its input."""

    if_so: object
    field: str
    what: str
    why: str
    unit: str = " in"


def question(section: Section) -> Iterator[tuple[Finding, Part | None]]:
    """Each finding, with the part that it concerns if that is not the whole section."""
    for part in (None, *section.parts):
        where = f"section {section.name}" + (f", {part.role}" if part else "")
        for own in filter(lambda own: own.if_so, _of_part(section, part) if part else _of_section(section)):
            facts = {"what": own.what, "why": own.why, "unit": own.unit, "value": getattr(part or section, own.field)}
            yield ODD_SIZE._replace(field=own.field).found((where, own.what), where=where, **facts), part
    bar = section.part(Role.BAR)
    if section.form == Form.EYEBAR and bar and (bar.width or 0) > THINNEST_EYEBAR * (bar.thickness or 0):
        yield THIN_EYEBAR.found((f"section {section.name}",)), bar


def undrilled(section: Section) -> Iterator[tuple[Finding, Part]]:
    """For a section in tension."""
    if not (section.welded or section.net_area) and any(part.drilled for part in section.parts):
        for part in (part for part in section.parts if not part.drilled):
            yield UNDRILLED.found((f"section {section.name}", part.role), section=section.name, role=part.role), part


def _below(value: float | None, least: float) -> bool:
    return 0 < (value or 0) < least


def _of_section(section: Section) -> Iterator[Odd]:
    tied, gap = section.ties not in (None, Ties.SOLID), (section.spacing or 0) * (section.form == Form.DOUBLE_ANGLE)
    yield Odd(_below(section.hole, SMALLEST_HOLE), "hole", "hole", "which is smaller than any rivet")
    yield Odd(tied and _below(section.tie_spacing, CLOSEST_TIES), "tie_spacing", "tie spacing", "which is very close")
    yield Odd(gap > WIDEST_GAP, "spacing", "gap", "which is wider than a gusset is thick")
    if section.area and section.r_in and section.r_out:
        for field, what, r in (("r_in", "r in plane", section.r_in), ("r_out", "r out of plane", section.r_out)):
            yield Odd(section.area < OPENEST * r**2, field, what, "which is too large for its area")
        stocky = section.area > STOCKIEST * section.r_in * section.r_out
        yield Odd(stocky, "area", "area", "which is too large for its radii of gyration", " in²")
        larger = (section.r_part or 0) > min(section.r_in, section.r_out)
        yield Odd(larger, "r_part", "r of a component", "which is above the whole section's")


def _of_part(section: Section, part: Part) -> Iterator[Odd]:
    depth, width, rod = part.depth or 0, part.width or 0, section.form == Form.ROD
    for field in ("thickness", "flange_thickness"):
        thick = (getattr(part, field) or 0) > (WIDEST_ROD if rod else THICKEST)
        yield Odd(thick, field, field.replace("_", " "), "which is very thick")
    if part.role == Role.SHAPE and not part.shape:
        low, high = _DEPTHS[Form(section.form)]
        yield Odd(not low <= depth / width <= high, "depth", "depth", f"on a width of {width:g} in")
    if part.role in (Role.ANGLES, Role.BOTTOM_ANGLES):
        yield from (
            Odd((getattr(part, leg) or 0) > LONGEST_LEG, leg, leg, "for an angle") for leg in ("depth", "width")
        )
    for field in ("holes", "flange_holes"):
        yield Odd(_below(getattr(part, field), 1), field, f"number of {field.replace('_', ' ')}", "not even one", "")
    yield Odd((part.stagger or 0) > WIDEST_STAGGER, "stagger", "stagger", "which is very long")
    yield Odd(_below(part.gage, NARROWEST_GAGE), "gage", "gage", "which is very narrow")
    yield Odd(_below(part.hand_hole, SMALLEST_HAND_HOLE), "hand_hole", "hand hole", "which no hand fits")
    yield Odd(rod and width > WIDEST_ROD, "width", "width", "which is very large for a rod")
    yield Odd((part.count or 0) > MOST_BARS, "count", "number of bars", "for one member of one truss", "")
    for field, what in (("head_width", "net head width"), ("head_end", "head past the hole")):
        if head := getattr(part, field):
            yield Odd(not 1 / LARGEST_HEAD < head / width < LARGEST_HEAD, field, what, f"on a body {width:g} in wide")
