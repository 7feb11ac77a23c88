"""A drawn gusset, to scale: the whole plate, the planes of one check, and the map of its thickness."""

import math
from collections.abc import Iterable, Iterator, Sequence

from panelpoint.gusset.check import Check
from panelpoint.gusset.geometry import BEARING_HOLE_ALLOWANCE
from panelpoint.gusset.joint import Member, Section
from panelpoint.gusset.layout.assessment import DrawnRating
from panelpoint.gusset.layout.model import CARRIED, Layout
from panelpoint.gusset.layout.plate import Cut, Segment
from panelpoint.gusset.layout.sections import SectionPath
from panelpoint.gusset.layout.survey import MemberSurvey, Survey, prepared
from panelpoint.gusset.resistance import LimitState
from panelpoint_xl.report.canvas import (
    AMBER,
    BLACK,
    BLUE,
    GRAY,
    NAVY,
    PLATE,
    RED,
    THIRD,
    WHITE,
    Drawing,
    Side,
    between,
    short,
)
from panelpoint_xl.report.chapters import sentence
from panelpoint_xl.report.drawings.gusset import case_of
from panelpoint_xl.report.drawings.thickness import shades

_HEIGHT, _BESIDE, _BOLD = 150, 130, 2.0  # points
_MOST_CORNERS, _MOST_READINGS = 16, 80  # that are labeled; of more readings, only the thinnest is


def whole(survey: Survey, height: float = 250) -> Drawing:
    layout = survey.layout
    assumed = " Its outline is assumed." * layout.assumed_outline
    caption = f"The plate, to scale, with its corners in inches from the work point.{assumed}"
    drawing = _plate(survey, Drawing(caption, height))
    middle = sum(x for x, _ in layout.outline) / len(layout.outline)
    for x, y in layout.outline if len(layout.outline) <= _MOST_CORNERS else ():
        drawing.text((x, y), f"({x:z.5g}, {y:z.5g})", "right" if x > middle else "left", GRAY, 6.5, offset=(0, 5))
    for member in survey.members:
        _pull(drawing, member, short(member.location, 31))
    for count, patch in enumerate(layout.patches, 1):
        where = "every plate" if patch.gusset is None else _gusset(patch.gusset)
        left = f"{patch.loss:.0%} lost" if patch.remaining is None else f"{patch.remaining:g} in left"
        drawing.text(between(patch.outline[0], patch.outline[2]), str(count), color=AMBER, bold=True, backed=True)
        drawing.key(f"{AMBER}50", f"{count}: {left}, {where}", "area")
    edge = survey.free_edges[0]
    drawing.line(edge.points, BLUE, _BOLD)
    drawing.key(BLUE, f"longest free edge: {edge.length:.3f} in")
    return drawing


def planes(drawn: DrawnRating, check: Check, *, beside: bool = False) -> Drawing | None:
    """None for a check that has no plane on the drawing. Those that share a plane have the same caption."""
    place, state, survey = case_of(check).place, check.limit_state, drawn.survey
    mapped = _thinnest_gusset(survey.layout, drawn.planes(check))
    drawing = _plate(survey, Drawing("", _BESIDE, width=THIRD) if beside else Drawing("", _HEIGHT), mapped)
    keys = 0 if mapped is None else len(drawing.legend)
    if isinstance(place, Section) and (path := drawn.sections.get(place.name)):
        _section(drawing, survey, path)
        title = ""
    elif isinstance(place, Member):
        member = survey[place.name]
        _pull(drawing, member)
        if state is LimitState.BLOCK_SHEAR:
            title = _blocks(drawing, drawn, member, drawn.weakest_block(member.name))
        elif state is LimitState.PARTIAL_SHEAR:
            title = _partial(drawing, survey, member)
        elif state in (LimitState.YIELD, LimitState.FRACTURE, LimitState.BUCKLING):
            title = _whitmore(drawing, drawn, member, state is LimitState.BUCKLING)
        else:
            title = _fasteners(drawing, member)
    else:
        return None
    typed = "" if place.drawn else " The rating takes measured values in place of some of those drawn."
    shaded = "" if mapped is None else f" The shades are the thickness of {_gusset(mapped)}."
    if beside:  # the map of the whole plate has their key
        drawing.legend = drawing.legend[keys:]
    drawing.caption = f"{sentence(short(place.location, 40))}{f': {title}' * bool(title)}.{shaded}{typed}"
    return drawing


def maps(drawn: DrawnRating) -> Iterator[Drawing]:
    """Each gusset that has readings, under the plane that governs. Gussets with the same map share one."""
    layout, governing = drawn.survey.layout, drawn.rating.governing
    read = {n: (shades(layout, n), own) for n in range(len(layout.gussets)) if (own := layout.readings_on(n))}
    alike = len(read) > 1 and all(own == read[0] for own in read.values())
    for gusset, (_, readings) in [*read.items()][: 1 if alike else None]:
        caption = (
            f"Thickness of {'every plate' if alike else _gusset(gusset)}, as rated. Between readings it is the least "
            f"of those around; that holds for {CARRIED:g} in past the outermost."
        )
        drawing = _plate(drawn.survey, Drawing(caption, 290), gusset)
        if segments := [segment for cut in drawn.planes(governing) for segment in cut.segments]:
            _lines(drawing, segments, f"governs: {short(str(governing), 60)}", BLUE)
        for spot in readings if len(readings) <= _MOST_READINGS else [min(readings, key=lambda own: own.thickness)]:
            drawing.text(spot.at, f"{spot.thickness:.3g}".lstrip("0") or "0", "above", size=6)
        yield drawing


def _thinnest_gusset(layout: Layout, cuts: Sequence[Cut]) -> int | None:
    """The gusset with the least steel on some planes, where the layout has readings."""
    areas = [sum(cut.length * cut.thickness[n] for cut in cuts) for n in range(len(layout.gussets))]
    order = sorted(range(len(areas)), key=lambda n: (round(areas[n], 6), not layout.readings_on(n)))
    return order[0] if layout.readings else None


def _gusset(number: int) -> str:
    return f"plate {chr(ord('A') + number)}"


def _plate(survey: Survey, drawing: Drawing, mapped: int | None = None) -> Drawing:
    """With every patch, or with the thickness and the readings of the gusset that is `mapped`."""
    layout = survey.layout
    drawing.polygon(layout.outline, PLATE, "")
    if mapped is None:
        for patch in layout.patches:
            drawing.polygon(patch.outline, f"{AMBER}50", AMBER, 0.4)
            drawing.key(f"{AMBER}50", "section loss", "area")
    else:
        drawing.key(PLATE, f"{layout.gussets[mapped][0].thickness:.3f} in, as built", "area")
        for color, meaning, areas in shades(layout, mapped):
            for area in areas:
                drawing.polygon(area, color, color, 0.1)
            drawing.key(color, meaning, "area")
    drawing.polygon(layout.outline, "", NAVY)
    _holes(drawing, survey.members, WHITE, GRAY)
    for reading in () if mapped is None else layout.readings_on(mapped):
        drawing.dot(reading.at, BLACK, 0.7)
        drawing.key(BLACK, "reading", "dot")
    drawing.dot((0, 0), BLACK, 1.2)
    return drawing


def _holes(drawing: Drawing, members: Iterable[MemberSurvey], fill: str, color: str) -> None:
    for hole in (hole for member in members for hole in member.connection.holes):
        drawing.circle(hole.at, (hole.diameter + BEARING_HOLE_ALLOWANCE) / 2, fill, color)


def _lines(drawing: Drawing, lines: Iterable[Segment], meaning: str, color: str, *, minor: bool = False) -> None:
    for line in lines:
        drawing.line(line, color, 0.7 if minor else _BOLD, dashed=minor)
    drawing.key(color, meaning, "dashed" if minor else "line")


def _plane(drawing: Drawing, survey: Survey, cut: Cut, name: str, color: str = RED, *, holes: bool = True) -> None:
    parts = [f"{cut.length:.3f} in", *[f"{cut.holes:.4g} holes"] * holes]
    thinned = {n: left for n, left in enumerate(cut.thickness) if left < survey.layout.gussets[n][0].thickness}
    if len(thinned) == len(cut.thickness) and len(set(cut.thickness)) == 1:
        parts.append(f"{cut.thickness[0]:.3f} in left")
    else:
        parts += [f"{left:.3f} in left in {_gusset(n)}" for n, left in thinned.items()]
    _lines(drawing, cut.segments, f"{name}: {', '.join(parts)}", color)


def _pull(drawing: Drawing, member: MemberSurvey, label: str = "") -> None:
    """The member's axis, out past its fasteners."""
    axis = member.connection.axis
    reach = max(axis.local(hole.at)[0] for hole in member.connection.holes) + (member.fasteners.end_distance or 0)
    drawing.line([(0, 0), axis.point(1.08 * reach, 0)], GRAY, 0.4, dashed=True)
    side: Side = ("right" if axis.cos > 0 else "left") if abs(axis.cos) > 0.5 else "above" if axis.sin > 0 else "below"
    drawing.text(axis.point(1.08 * reach, 0), label or short(member.name), side)


def _fasteners(drawing: Drawing, member: MemberSurvey) -> str:
    group = member.fasteners
    _holes(drawing, [member], RED, RED)
    drawing.key(RED, f"{group.count:g} over {group.length:.3f} in", "dot")
    return "fasteners"


def _whitmore(drawing: Drawing, drawn: DrawnRating, member: MemberSurvey, buckling: bool) -> str:
    steel, _ = prepared(drawn.survey.layout)
    _lines(
        drawing, (part for line in member.whitmore.spread for part in steel.clip(line)), "30° lines", BLACK, minor=True
    )
    _plane(drawing, drawn.survey, member.whitmore.cut, "section", holes=not buckling)
    if thinner := [line for cut in member.thinnest_lines if cut != member.whitmore.cut for line in cut.segments]:
        _lines(drawing, thinner, "the line whose thickness it takes", RED, minor=True)
    if not buckling:
        if member.whitmore.cut.stagger:
            drawing.line(member.whitmore.chain, BLUE, 1.2)
            drawing.key(BLUE, f"chain of holes: allowance {member.whitmore.cut.stagger:.3f} in")
        return "Whitmore section"
    lines = dict(zip(("L1", "L2", "L3", "Lmid"), member.unbraced.lines, strict=True))
    used = ["L1", "L2", "L3"] if drawn.rating.method.averages_lengths else ["Lmid"]
    lengths = ", ".join(f"{name} = {math.dist(*lines[name]):.3f} in" for name in used)
    _lines(drawing, (lines[name] for name in used), lengths, BLUE)
    for name in used:
        drawing.text(between(*lines[name]), name, "right", BLUE, 7, backed=True)
    return "Whitmore section, and the unbraced plate beyond it"


def _partial(drawing: Drawing, survey: Survey, member: MemberSurvey) -> str:
    for other in member.partial_planes[1:]:
        _lines(drawing, other.cut.segments, "the stronger side", BLACK, minor=True)
    for path in member.partial_planes[:1]:
        _plane(drawing, survey, path.cut, f"at {path.angle:.4g}° to the member", holes=False)
    return "partial shear plane"


def _blocks(drawing: Drawing, drawn: DrawnRating, member: MemberSurvey, weakest: int) -> str:
    paths = drawn.blocks[member.name]
    if weakest >= len(paths):
        return f"block {weakest + 1} is the weakest, and is not drawn"
    for path in (path for path in paths if path is not paths[weakest]):
        _lines(drawing, (*path.shear.segments, *path.tension.segments), "other blocks", BLACK, minor=True)
    _plane(drawing, drawn.survey, paths[weakest].shear, "shear")
    _plane(drawing, drawn.survey, paths[weakest].tension, "tension", BLUE)
    return f"block {weakest + 1} ({paths[weakest].name}), the weakest"


def _section(drawing: Drawing, survey: Survey, section: SectionPath) -> None:
    for member in (member for member in survey.members if member.name in section.members):
        _pull(drawing, member)
        _holes(drawing, [member], GRAY, GRAY)
    drawing.key(GRAY, "members in the free body", "dot")
    if section.net == section.gross:
        _plane(drawing, survey, section.gross, "section")
        return
    _plane(drawing, survey, section.net, "tension" if section.is_block else "net section", BLUE)
    _plane(drawing, survey, section.gross, "shear" if section.is_block else "gross section", holes=section.is_block)
