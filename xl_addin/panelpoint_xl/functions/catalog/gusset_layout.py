"""GUSSET_LAYOUT_*: lengths derived from a shop drawing. Each takes the same tables, which are measured once.

Most results have a row for each field and a column for each member or section, as the workbook sets them out.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Annotated, Any

from panelpoint.errors import InputError
from panelpoint.findings import Finding
from panelpoint.gusset import quantities as q
from panelpoint.gusset.geometry import NET_HOLE_ALLOWANCE
from panelpoint.gusset.layout import model
from panelpoint.gusset.layout.model import Point
from panelpoint.gusset.layout.rules import sloping_limit
from panelpoint.gusset.layout.stagger import stagger_allowance
from panelpoint.gusset.methods import METHODS
from panelpoint_xl.functions import drawn
from panelpoint_xl.functions.arguments import OUTPUT_ROWS, Choice, Rows, fitted
from panelpoint_xl.functions.cells import NOT_APPLICABLE
from panelpoint_xl.functions.drawn import Drawn, shortlisted
from panelpoint_xl.functions.findings import Source, finding_rows
from panelpoint_xl.functions.registry import equation, function

SECTION_ROOM = 4
PARTS = ("outline", "holes", "Whitmore", "patches")
UNREAD = ("fasteners", "whitmore", "block_1", "block_2", "block_3", "partial")
# The input that a finding of the drawing points at, by its field.
FINDING_INPUTS = {
    "outline": "corner.x",
    "patch": "patch.width",
    "reading": "reading.thickness",
    "pattern": "member.distance",
    "bearing_width": "bearing_width",
}

Outline = Annotated[Rows, drawn.OUTLINE]
Members = Annotated[Rows, drawn.MEMBERS]
Plates = Annotated[Rows, drawn.PLATES]
Holes = Annotated[Rows, drawn.HOLES]
Patches = Annotated[Rows, drawn.PATCHES]
Readings = Annotated[Sequence[tuple[Any, ...]], drawn.READINGS]
MethodName = Annotated[str, Choice("rating method", tuple(METHODS))]
Height = Annotated[float, OUTPUT_ROWS]
Cells = list[list[Any]]

_EXAMPLE = (
    "{-20,-6;20,-6;20,30;-20,30}, "
    '{"L0","Chord",0,1,3,4,4,4,6;"U1","Diagonal",126.87,1,2,4,3,4,21}, '
    '{"Every plate",0.5,36,58}, "", {"Plate A",-20,6,20,6,3,0.375}'
)


def _shown(row: Iterable[Any]) -> list[Any]:
    return [NOT_APPLICABLE if cell is None else cell for cell in row]


def _across(columns: Sequence[Sequence[Any]], places: Iterable[int], width: int, height: int) -> Cells:
    """Each column at its place, counted from 1. All else does not apply."""
    placed = dict(zip(places, columns, strict=False))
    return [*map(_shown, zip(*(placed.get(n, [None] * height) for n in range(1, width + 1)), strict=True))]


def _by_member(columns: Sequence[Sequence[Any]], members: Rows) -> Cells:
    return _across(columns, members.numbers, members.height, len(columns[0]))


def _layout_function(name: str, before: str = "", after: str = "") -> Callable[[Any], Any]:
    return function(f"GUSSET_LAYOUT_{name}", example=before + _EXAMPLE + after, table=True)


@_layout_function("MEMBERS")
def member_lengths(
    outline: Outline,
    members: Members,
    plates: Plates,
    holes: Holes,
    patches: Patches,
    allowance: q.HoleAllowance = NET_HOLE_ALLOWANCE,
    readings: Readings = (),
    bearing_width: model.BearingWidth = 0,
) -> Cells:
    """A column for each member: fasteners, length, pitch, end fasteners, end distance, gage; Whitmore width, holes,
    stagger allowance; L1, L2, L3, Lmid; and the partial shear plane's member, length and angle."""
    survey = Drawn(outline, members, plates, holes, patches, allowance, readings, bearing_width).survey()
    return _by_member([[*drawn.member_values(member).values()] for member in survey.members], members)


@_layout_function("BLOCKS", before='"LRFR", ')
def block_lengths(
    method: MethodName,
    outline: Outline,
    members: Members,
    plates: Plates,
    holes: Holes,
    patches: Patches,
    allowance: q.HoleAllowance = NET_HOLE_ALLOWANCE,
    readings: Readings = (),
    bearing_width: model.BearingWidth = 0,
) -> Cells:
    """A column for each member: three block shear paths that can govern, each as name, shear length and holes,
    tension length and holes, and stagger allowance; then the paths tried, and the next one's nominal resistance."""
    survey = Drawn(outline, members, plates, holes, patches, allowance, readings, bearing_width).survey()
    columns = [
        [*drawn.block_values(shortlist).values(), len(member.blocks), shortlist.next_resistance]
        for member, shortlist in zip(survey.members, shortlisted(survey.layout, method), strict=True)
    ]
    return _by_member(columns, members)


@_layout_function("THICKNESS", before='"LRFR", ')
def thickness_left(
    method: MethodName,
    outline: Outline,
    members: Members,
    plates: Plates,
    holes: Holes,
    patches: Patches,
    allowance: q.HoleAllowance = NET_HOLE_ALLOWANCE,
    readings: Readings = (),
    bearing_width: model.BearingWidth = 0,
) -> Cells:
    """A column for each member: the thickness left at the fasteners, the Whitmore section, each block's shear and
    tension planes and the partial shear plane, in Plate A, then in Plate B; then as projected on W. n/a: no loss."""
    survey = Drawn(outline, members, plates, holes, patches, allowance, readings, bearing_width).survey()
    columns = [
        [*(drawn.member_left(survey, member, kept) | drawn.left_values(survey, {"": member.beyond.projected})).values()]
        for member, kept in zip(survey.members, shortlisted(survey.layout, method), strict=True)
    ]
    return _by_member(columns, members)


@_layout_function("UNREAD", before='"LRFR", ', after=", 0.125, {10,5,0.4}")
def unread_shares(
    method: MethodName,
    outline: Outline,
    members: Members,
    plates: Plates,
    holes: Holes,
    patches: Patches,
    allowance: q.HoleAllowance = NET_HOLE_ALLOWANCE,
    readings: Readings = (),
    bearing_width: model.BearingWidth = 0,
) -> Cells:
    """A column for each member: the share of its fastener lines, its Whitmore section, each block and its partial
    shear plane that has no thickness reading within 6 in. n/a with no readings."""
    from panelpoint.gusset.layout.questions import unread_share

    survey = Drawn(outline, members, plates, holes, patches, allowance, readings, bearing_width).survey()
    columns = []
    for member, (blocks, _) in zip(survey.members, shortlisted(survey.layout, method), strict=True):
        planes = [[member.fastener_lines], member.thinnest_lines, *([path.shear, path.tension] for path in blocks)]
        planes.append([path.cut for path in member.partial_planes[:1]])
        columns.append([unread_share(survey.layout, cuts) for cuts in planes])
    return _by_member(columns, members)


def _marks(members: Rows, listed: Sequence[str]) -> list[bool]:
    names = {number: row[0] for number, row in zip(members.numbers, members, strict=True)}
    return [names.get(n) in listed for n in range(1, members.height + 1)]


@_layout_function("SECTIONS")
def section_lengths(
    outline: Outline,
    members: Members,
    plates: Plates,
    holes: Holes,
    patches: Patches,
    allowance: q.HoleAllowance = NET_HOLE_ALLOWANCE,
    readings: Readings = (),
    bearing_width: model.BearingWidth = 0,
) -> Cells:
    """Four columns of shear sections: name, direction, gross length, fastener line's length, holes, diameter;
    thickness left, gross and net, in Plates A and B; then for each row of members, whether it is in the free body."""
    survey = Drawn(outline, members, plates, holes, patches, allowance, readings, bearing_width).survey()
    columns = [
        [
            *(value for key, value in drawn.section_values(survey, path).items() if key not in drawn.SHARED_FIELDS),
            *("Yes" if marked else "No" for marked in _marks(members, path.members)),
        ]
        for path in survey.sections
    ]
    return _across(columns, range(1, SECTION_ROOM + 1), SECTION_ROOM, len(drawn.SECTION_FIELDS) + 4 + members.height)


@_layout_function("TRIALS", before='"LRFR", ')
def trial_planes(
    method: MethodName,
    outline: Outline,
    members: Members,
    plates: Plates,
    holes: Holes,
    patches: Patches,
    allowance: q.HoleAllowance = NET_HOLE_ALLOWANCE,
    readings: Readings = (),
    bearing_width: model.BearingWidth = 0,
) -> Cells:
    """61 rows: 5 for the sections along fastener lines, 24 for sloping sections, 32 for two-member blocks. Each has
    name, direction, gross and net length, holes, diameter, a block's tension length and holes; thickness left, gross
    and net, in Plates A and B; resistance; shares unread, gross and net; its members, as text and then as 1 or 0."""
    from panelpoint.gusset.layout.questions import unread_share
    from panelpoint.gusset.layout.weakest import trials, usual_resistance

    survey = Drawn(outline, members, plates, holes, patches, allowance, readings, bearing_width).survey()
    rows: Cells = []
    for path in trials(survey, METHODS[method]):
        if path is None:
            rows.append([None] * 16 + [0] * members.height)
            continue
        planes = [[path.gross, path.net]] * 2 if path.is_block else [[path.gross], [path.net]]
        rows.append(
            [
                *drawn.section_values(survey, path).values(),
                usual_resistance(survey, METHODS[method], path),
                *(unread_share(survey.layout, cuts) for cuts in planes),
                ", ".join(path.members),
                *map(int, _marks(members, path.members)),
            ]
        )
    return [*map(_shown, rows)]


@_layout_function("EDGES", after=", 3")
def edge_lengths(
    outline: Outline, members: Members, plates: Plates, holes: Holes, patches: Patches, count: Height
) -> Cells:
    """So many of the longest free edges, a column for each: the member at each end, and the length."""
    from panelpoint.gusset.layout.edges import free_edges
    from panelpoint.gusset.layout.survey import prepared

    edges = free_edges(*prepared(Drawn(outline, members, plates, holes, patches).layout()))
    return _across([[*edge.members, edge.length] for edge in edges], range(1, int(count) + 1), int(count), 3)


@_layout_function("WARNINGS", after=", 2, 3, 2.5")
def warnings(
    outline: Outline,
    members: Members,
    plates: Plates,
    holes: Holes,
    patches: Patches,
    rows: Height,
    least_spacing: model.Diameters = model.LEAST_SPACING,
    least_edge: model.Diameters = model.LEAST_EDGE,
) -> Cells:
    """A column of warnings: each member's tightest spacing and edge distance, if under so many diameters,
    and each corrosion patch that no rated plane follows."""
    survey = Drawn(outline, members, plates, holes, patches).survey()
    return fitted([[text] for text in survey.warnings(least_spacing, least_edge)], rows, 1)


def source_of(given: Drawn, finding: Finding) -> Source | None:
    """The input that a finding of the drawing concerns. The tables must be `Rows`."""
    if finding.field not in FINDING_INPUTS:
        return None
    tables: dict[str, Any] = {"outline": given.outline, "patch": given.patches, "reading": given.readings}
    if finding.field in tables:
        return FINDING_INPUTS[finding.field], tables[finding.field].numbers[int(finding.place[0].split()[-1]) - 1]
    members: Any = given.members
    rows = dict(zip((member.location for member in given.layout().members), members.numbers, strict=True))
    return FINDING_INPUTS[finding.field], rows[finding.place[0]] if finding.place else 1


@_layout_function("FINDINGS", before="2, 3, 2.5, ")
def findings(
    rows: Height,
    least_spacing: model.Diameters,
    least_edge: model.Diameters,
    outline: Outline,
    members: Members,
    plates: Plates,
    holes: Holes,
    patches: Patches,
    allowance: q.HoleAllowance = NET_HOLE_ALLOWANCE,
    readings: Readings = (),
    bearing_width: model.BearingWidth = 0,
) -> Cells:
    """What is questioned in the drawing, a row for each: level, code, message, input and that input's row."""
    from panelpoint.gusset.layout.questions import drawing_findings

    given = Drawn(outline, members, plates, holes, patches, allowance, readings, bearing_width)
    found = drawing_findings(given.survey(), least_spacing, least_edge)
    return finding_rows(found, lambda finding: source_of(given, finding), rows)


@_layout_function("POINTS", after=', "Whitmore", 4')
def chart_points(
    outline: Outline,
    members: Members,
    plates: Plates,
    holes: Holes,
    patches: Patches,
    part: Annotated[str, Choice("what to draw", PARTS)],
    rows: Height,
) -> Cells:
    """Rows of x and y for a chart: the closed outline, the holes, each member's two Whitmore ends, or five points
    round each patch. Spare rows repeat a point. A layout that could not be built is still drawn, to show why."""
    from panelpoint.gusset.layout.survey import prepared
    from panelpoint.gusset.layout.whitmore import whitmore

    layout, points = Drawn(outline, members, plates, holes, patches).layout(), list[Point]()
    if part == "outline":
        points = [*layout.outline, layout.outline[0]]
    elif part == "holes":
        points = [hole.at for hole in layout.holes]
    elif part == "patches":
        points = [corner for patch in layout.patches for corner in (*patch.outline, patch.outline[0])]
    else:
        with suppress(InputError):  # the other functions report it
            steel, groups = prepared(layout)
            points = [end for group in groups for end in whitmore(steel, group).ends]
    if len(points) > rows:
        raise InputError(f"there are {len(points)} points for the {part}, but the chart has room for {rows:g}")
    spare = points[-1] if points else layout.outline[0]
    return [[round(value, 4) + 0.0 for value in point] for point in (*points, *[spare] * (int(rows) - len(points)))]


equation("GUSSET_STAGGER", stagger_allowance, "stagger=s gage=g", example="2, 3")
equation("GUSSET_SLOPINGLIMIT", sloping_limit, "RF", example="1.5")
