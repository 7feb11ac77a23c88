"""A gusset with derived lengths: the plate to scale, once as a whole and once for each check that was made."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from panelpoint.gusset.geometry import BEARING_HOLE_ALLOWANCE
from panelpoint.gusset.layout.assessment import DrawnRating
from panelpoint.gusset.layout.blocks import BlockPath
from panelpoint.gusset.layout.plate import Cut, Segment
from panelpoint.gusset.layout.sections import SectionPath
from panelpoint.gusset.layout.survey import MemberSurvey, Survey
from panelpoint_xl.functions.cells import is_blank
from panelpoint_xl.functions.drawn import SIDES
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.report.canvas import AMBER, BLACK, BLUE, GREY, NAVY, PLATE, RED, WHITE, Drawing, Side, between, short
from panelpoint_xl.report.drawings import number, optional_number
from panelpoint_xl.report.drawings.thickness import maps
from panelpoint_xl.templates.calculation import as_calculation
from panelpoint_xl.templates.kinds.gusset.rating import CHECK, ROWS
from panelpoint_xl.templates.readers.gusset_names import BLOCKS, MEMBER, PLATE_A, PLATE_B, SECTION

KINDS = ("gusset_layout",)

_HEIGHT, _BOLD = 172, 2.2  # points


class _Place(NamedTuple):
    """A member or section of a workbook. `name` starts its cells' names, and `cut` those of its checks."""

    result: Recalculation
    survey: Survey
    name: str
    cut: str

    def __call__(self, key: str) -> float | None:
        return optional_number(self.result, f"{self.name}_{key}")

    def plate(self, checks: Sequence[str], inputs: Iterable[str], planes: Iterable[str]) -> Drawing | None:
        """The plate, under a caption that gives these checks' ratings; None if none of them was made.

        `inputs` and `planes` are the lengths and thicknesses that the drawing stands for.
        """
        result, found = self.result, dict[str, float]()
        for row, record in zip(ROWS, CHECK.ids, strict=True):
            mine = row.case.place == self.cut and row.key.startswith(tuple(checks))
            if mine and optional_number(result, f"check_{record}_resistance") is not None:
                name = row.name.strip('"') if row.name.startswith('"') else f"fasteners in {row.case.word}"
                rating = optional_number(result, f"check_{record}_inventory")
                found[name] = min(found.get(name, math.inf), math.inf if rating is None else rating)
        if not found:
            return None
        rated = (f"{name}, RF {rf:.2f}" if math.isfinite(rf) else f"{name}, no live load" for name, rf in found.items())
        location = short(str(result[f"{self.cut}_location"]), 40)
        caption = f"{location[0].upper()}{location[1:]}: {'; '.join(rated)}."
        if min(found.values()) <= number(result, "rf_inventory"):
            caption += " THIS GOVERNS THE JOINT."
        keys = [*inputs, *(f"{ply.key}_left_{plane}" for ply in (PLATE_A, PLATE_B) for plane in planes)]
        names = [f"{self.name}_{key}" for key in keys]
        if self.cut != self.name:
            names += [f"{self.cut}_{key}" for key in ("angle", *(f"side_{n}" for n in MEMBER.numbers))]
        if not all(is_blank(result[name]) for name in names):
            caption += " The rating uses MEASURED values in place of some of those drawn."
        return _plate(self.survey, Drawing(caption, _HEIGHT))


def drawings(result: Recalculation) -> Iterator[Drawing]:
    found_in = as_calculation(result).assessment
    assert found_in and isinstance(found_in.result, DrawnRating)
    drawn = found_in.result
    survey, numbers = drawn.survey, [n for n in MEMBER.numbers if result[f"member_{n}_used"]]
    yield _whole(survey)
    yield from maps(drawn)
    for n, member in zip(numbers, survey.members, strict=True):
        place = _Place(result, survey, f"member_{n}", f"member_{n}")
        found = [draw(place, member) for draw in (_fasteners, _whitmore, _buckling, _partial)]
        yield from filter(None, [*found[:2], _blocks(place, member, drawn.blocks[member.name]), *found[2:]])
    for n, section in zip(SECTION.numbers, survey.sections[:4], strict=False):
        yield from filter(None, [_section(_Place(result, survey, f"section_{n}", f"cut_{n}"), section)])


def _plate(survey: Survey, drawing: Drawing) -> Drawing:
    drawing.polygon(survey.layout.outline, PLATE, NAVY)
    for patch in survey.layout.patches:
        drawing.polygon(patch.outline, f"{AMBER}50", AMBER, 0.4)
        drawing.key(f"{AMBER}50", "section loss", "area")
    _holes(drawing, survey.members, WHITE, GREY)
    drawing.dot((0, 0), BLACK, 1.2)
    return drawing


def _holes(drawing: Drawing, members: Iterable[MemberSurvey], fill: str, colour: str) -> None:
    for hole in (hole for member in members for hole in member.connection.holes):
        drawing.circle(hole.at, (hole.diameter + BEARING_HOLE_ALLOWANCE) / 2, fill, colour)


def _lines(drawing: Drawing, lines: Iterable[Segment], meaning: str, colour: str, *, minor: bool = False) -> None:
    for line in lines:
        drawing.line(line, colour, 0.7 if minor else _BOLD, dashed=minor)
    drawing.key(colour, meaning, "dashed" if minor else "line")


def _plane(drawing: Drawing, survey: Survey, cut: Cut, name: str, colour: str = RED, *, holes: bool = True) -> None:
    parts = [f"{cut.length:.3f} in", *[f"{cut.holes:.4g} holes"] * holes]
    parts += [
        f"{left:.3f} in left in {side}"
        for side, left, gusset in zip(SIDES[1:], cut.thickness, survey.layout.gussets, strict=False)
        if left < gusset[0].thickness
    ]
    _lines(drawing, cut.segments, f"{name}: {', '.join(parts)}", colour)


def _pull(drawing: Drawing, member: MemberSurvey, label: str = "") -> None:
    """The member's axis, out past its fasteners."""
    axis = member.connection.axis
    reach = max(axis.local(hole.at)[0] for hole in member.connection.holes) + (member.fasteners.end_distance or 0)
    drawing.line([(0, 0), axis.point(1.08 * reach, 0)], GREY, 0.4, dashed=True)
    side: Side = ("right" if axis.cos > 0 else "left") if abs(axis.cos) > 0.5 else "above" if axis.sin > 0 else "below"
    drawing.text(axis.point(1.08 * reach, 0), label or short(member.name), side)


def _whole(survey: Survey) -> Drawing:
    drawing = _plate(survey, Drawing("The plate, to scale, with its corners in inches from the work point.", 340))
    middle = sum(x for x, _ in survey.layout.outline) / len(survey.layout.outline)
    for x, y in survey.layout.outline:
        drawing.text((x, y), f"({x:z.6g}, {y:z.6g})", "right" if x > middle else "left", GREY, 6.5, offset=(0, 5))
    for member in survey.members:
        _pull(drawing, member, f"member {short(member.name)}")
    for count, patch in enumerate(survey.layout.patches, 1):
        where = SIDES[0 if patch.gusset is None else patch.gusset + 1]
        left = f"{patch.remaining:g} in left" if patch.loss is None else f"{patch.loss:.0%} lost"
        drawing.text(between(patch.outline[0], patch.outline[2]), str(count), colour=AMBER, bold=True, backed=True)
        drawing.key(f"{AMBER}50", f"{count}: {left}, {where}", "area")
    edge = survey.free_edges[0]
    drawing.line(edge.points, BLUE, _BOLD)
    drawing.key(BLUE, f"longest free edge: {edge.length:.3f} in")
    return drawing


def _fasteners(place: _Place, member: MemberSurvey) -> Drawing | None:
    drawing = place.plate(["fasteners"], ("count", "length", "pitch", "end_count", "end_distance"), ["bearing"])
    if drawing:
        group = member.fasteners
        _pull(drawing, member)
        _holes(drawing, [member], RED, RED)
        sizes = f"over {group.length:.3f} in; pitch {group.pitch:.3f} in, end distance {group.end_distance:.3f} in"
        drawing.key(RED, f"{group.count:g} fasteners {sizes}", "dot")
    return drawing


def _section_across(drawing: Drawing, place: _Place, member: MemberSurvey, *, holes: bool) -> None:
    _pull(drawing, member)
    _lines(drawing, member.whitmore.spread, "30° lines", BLACK, minor=True)
    _plane(drawing, place.survey, member.whitmore.cut, "Whitmore section", holes=holes)
    if thinner := [line for cut in member.thinnest_lines if cut != member.whitmore.cut for line in cut.segments]:
        _lines(drawing, thinner, "the line whose thickness it takes", RED, minor=True)


def _whitmore(place: _Place, member: MemberSurvey) -> Drawing | None:
    drawing = place.plate(["yield", "fracture"], ("whitmore_width", "whitmore_holes"), ["whitmore"])
    if drawing:
        _section_across(drawing, place, member, holes=True)
        if member.whitmore.cut.stagger:
            drawing.line(member.whitmore.chain, BLUE, 1.2)
            drawing.key(BLUE, f"chain of holes: allowance {member.whitmore.cut.stagger:.3f} in")
    return drawing


def _buckling(place: _Place, member: MemberSurvey) -> Drawing | None:
    drawing = place.plate(["buckling"], ("whitmore_width", "l1", "l2", "l3", "l_mid"), ["whitmore"])
    if drawing:
        _section_across(drawing, place, member, holes=False)
        lines = dict(zip(("L1", "L2", "L3", "Lmid"), member.unbraced.lines, strict=True))
        used = ["L1", "L2", "L3"] if place.result["averages_lengths"] else ["Lmid"]
        lengths = ", ".join(f"{name} = {math.dist(*lines[name]):.3f} in" for name in used)
        _lines(drawing, (lines[name] for name in used), lengths, BLUE)
        for name in used:
            drawing.text(between(*lines[name]), name, "right", BLUE, 7, backed=True)
    return drawing


def _partial(place: _Place, member: MemberSurvey) -> Drawing | None:
    drawing = place.plate(["partial"], ("partial_length", "partial_angle"), ["partial"])
    if drawing:
        _pull(drawing, member)
        for other in member.partial_planes[1:]:
            _lines(drawing, other.cut.segments, "the stronger side", BLACK, minor=True)
        for path in member.partial_planes[:1]:
            _plane(drawing, place.survey, path.cut, f"plane at {path.angle:.4g}° to the member", holes=False)
    return drawing


def _blocks(place: _Place, member: MemberSurvey, paths: Sequence[BlockPath]) -> Drawing | None:
    least = min(BLOCKS, key=lambda n: place(f"block_{n}") or math.inf)
    planes = [f"block_{least}_{plane}" for plane in ("shear", "tension")]
    drawing = place.plate(["block_shear"], (f"{p}_{part}" for p in planes for part in ("length", "holes")), planes)
    if drawing:
        _pull(drawing, member)
        for path in paths:
            _lines(drawing, (*path.shear.segments, *path.tension.segments), "other blocks rated", BLACK, minor=True)
        path = paths[least - 1]
        drawing.caption += f" The weakest is block {least} ({path.name})."
        _plane(drawing, place.survey, path.shear, "shear")
        _plane(drawing, place.survey, path.tension, "tension", BLUE)
    return drawing


def _section(place: _Place, section: SectionPath) -> Drawing | None:
    drawing = place.plate(["shear"], ("length", "holes", "net_line_length", "diameter"), ("gross", "net"))
    if drawing:
        for member in place.survey.members:
            if member.name in section.members:
                _pull(drawing, member)
                _holes(drawing, [member], GREY, GREY)
        drawing.key(GREY, "members on the one side", "dot")
        yields = (place("shear_yield") or 0) <= (place("shear_fracture") or 0)
        planes = [(section.gross, "gross", False), (section.net, "net", True)]
        (weaker, name, holes), (other, other_name, other_holes) = planes if yields else reversed(planes)
        _plane(drawing, place.survey, other, f"{other_name} section", BLUE, holes=other_holes)
        _plane(drawing, place.survey, weaker, f"{name} section, the weaker", holes=holes)
    return drawing
