"""The Layout sheet, which shows every derived length, and the hidden sheet behind the chart."""

from collections.abc import Iterable

from panelpoint.gusset.layout.model import Role
from panelpoint_xl.functions import drawn
from panelpoint_xl.templates.kinds.gusset.plates import INCH, KIP
from panelpoint_xl.templates.kinds.gusset_layout.trials import CHOSEN
from panelpoint_xl.templates.kit import NA, Book, Output, Records, ScatterChart, Series, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.kit.standard import SUMMARY_WIDTHS
from panelpoint_xl.templates.readers.gusset_layout_names import CORNER, EVERY_TABLE, PATCH, PLY, READING, TABLES
from panelpoint_xl.templates.readers.gusset_names import (
    BLOCKS,
    LAYERS,
    MEMBER,
    MEMBER_PLANES,
    NO,
    PLATE_A,
    PLATE_B,
    PLIES,
    SECTION,
    SECTION_PLANES,
    WHOLE_PLATE,
    YES,
    PlaneField,
)

EDGE = Records("edge", 8)
MOST_HOLES = 1000
CHART_ROWS, NAME_LINES = 32, 3
_CHART_SHAPE = 7 * sum(SUMMARY_WIDTHS) / (18 * CHART_ROWS)  # its width over its height, in pixels

_COUNT, _HOLES, _DEGREES, _SHORT_TEXT = "0", "0.0##", "0.00", "General"
_FOUND = f"{{trial}}<>{NA}"
_PLATES = (PLATE_A, PLATE_B)

# key: label, unit, format and note
_MEMBER = {
    "count": ("Number of fasteners", "", _COUNT, ""),
    "length": ("Connection length, L", "in", INCH, "First row to last row."),
    "pitch": ("Pitch, s", "in", INCH, "The least. Clear distances are on the Geometry sheet."),
    "end_count": ("Number in the end row", "", _COUNT, "One for each line."),
    "end_distance": ("End distance, e", "in", INCH, "The least, along the member."),
    "gage": ("Gage between outer lines, g", "in", INCH, "With L, only checks W."),
    "whitmore_width": ("Whitmore width, W", "in", INCH, "FHWA-IF-09-014, Part A, 3.1.2. Cut at the edges."),
    "whitmore_holes": ("Holes across it", "", _HOLES, "With any of other members, less the allowance."),
    "whitmore_stagger": ("Its stagger allowance", "in", INCH, "Sum of s² / 4g."),
    "l1": ("Unbraced length L1", "in", INCH, "At the left end. 0 where W enters a member."),
    "l2": ("Unbraced length L2", "in", INCH, "FHWA-IF-09-014, Part A, 3.3."),
    "l3": ("Unbraced length L3", "in", INCH, "At the right end."),
    "l_mid": ("Middle length Lmid", "in", INCH, "From the middle of W. MBE and VDOT use only this."),
    "partial_beside": ("Partial shear plane: along member", "", _SHORT_TEXT, "MBE. The weaker of the two sides."),
    "partial_length": ("Partial shear plane: length", "in", INCH, ""),
    "partial_angle": ("Partial shear plane: angle to member", "deg", _DEGREES, ""),
}
_BLOCK = {
    "path": ("path", "", "text", "Left and right look out from the work point. The Notes explain the names."),
    "shear_length": ("shear length, Lv", "in", INCH, "Total over its shear planes."),
    "shear_holes": ("holes in shear", "", _HOLES, "A plane that ends in a hole counts half of it."),
    "tension_length": ("tension length, Lt", "in", INCH, "Square to the member."),
    "tension_holes": ("holes in tension", "", _HOLES, "Less the stagger allowance."),
    "stagger": ("stagger allowance", "in", INCH, "Sum of s² / 4g."),
}
_SECTION = {
    "name": ("Name", "", "text", "Horizontal means along the chord."),
    "angle": ("Direction", "deg", _DEGREES, ""),
    "length": ("Gross length", "in", INCH, "Of the weakest plane that the whole shear crosses."),
    "net_line_length": ("Length through the fasteners", "in", INCH, ""),
    "holes": ("Holes on that line", "", _HOLES, ""),
    "diameter": ("Fastener diameter", "in", INCH, "The joint's largest. Smaller holes count in proportion."),
    "tension_length": ("Block: tension length", "in", INCH, "Its shear length and holes are those above."),
    "tension_holes": ("Block: holes in tension", "", _HOLES, ""),
}


def _outputs(keys: Iterable[str], described: dict[str, tuple[str, str, str, str]]) -> list[Output]:
    return [Output(f"derived_{key}", *described[key]) for key in keys]


def _left(planes: Iterable[PlaneField]) -> list[Output]:
    return [
        Output(f"derived_{ply.key}_left_{plane.key}", f"{plane.label}, {ply.title} thickness", "in", INCH)
        for ply in _PLATES
        for plane in planes
    ]


def _array(grid: Grid, formula: str, outputs: list[Output], *, diagnosed: bool = False) -> None:
    """Every function fails alike on a bad drawing, so the Checks sheet asks only those that have more to say."""
    grid.array(formula, outputs)
    for line, output in zip(grid.lines[-len(outputs) :], outputs, strict=True):
        line.diagnosed, line.blames = diagnosed, "The drawing"
        if output.format == "text":
            grid.sheet.entries[line.cells[0]].lines = NAME_LINES


def layout_sheet(book: Book) -> None:
    sheet = book.sheet("Layout", "lengths derived from the drawing", WIDE)
    sheet.paragraph("To use a measured length in place of any of these, type it on the Measured sheet.")
    members = sheet.grid(MEMBER, "Fasteners and Whitmore sections")
    fields = _outputs([*drawn.MEMBER_FIELDS, *drawn.PARTIAL_FIELDS], _MEMBER)
    _array(members, f"GUSSET_LAYOUT_MEMBERS({EVERY_TABLE})", fields)
    _blocks(members)

    _sections(sheet.grid(SECTION, "Shear sections, and the block that takes two members"))

    ends = [Output(key, f"{key.capitalize()} member", format=_SHORT_TEXT) for key in ("from", "to")]
    length = Output("length", "Length", "in", INCH, "Along the outline, between fasteners that hold it.")
    _array(sheet.grid(EDGE, "The longest free edges"), f"GUSSET_LAYOUT_EDGES({TABLES},{len(EDGE)})", [*ends, length])

    members = sheet.grid(MEMBER, "Thickness left; n/a where there is no loss")
    fields = _left(MEMBER_PLANES)
    fields[0] = fields[0]._replace(note="The least at any hole. The others are means; W takes its thinnest line.")
    note = "All loss up to the next member. It only gives a finding."
    fields += [
        Output(f"{ply.key}_strut", f"Projected on W, {ply.title} thickness", "in", INCH, note) for ply in _PLATES
    ]
    _array(members, f"GUSSET_LAYOUT_THICKNESS({{method}},{EVERY_TABLE})", fields)


def _sections(sections: Grid) -> None:
    note = "Its row on the Trials sheet. Section 6 is the sloping one, and section 7 the block."
    sections.value("trial", "Trial", CHOSEN, note=note, format=_COUNT, diagnosed=False)
    for key, label, unit, format, note in (*_outputs(_SECTION, _SECTION), *_left(SECTION_PLANES)):
        formula, lines = (
            f"INDEX({{trial.{key.removeprefix('derived_')}}},{{trial}})",
            NAME_LINES if format == "text" else 1,
        )
        sections.value(key, label, formula, unit, note, format=format, when=_FOUND, lines=lines, diagnosed=False)
    for n in MEMBER.numbers:
        formula, label = f'IF(INDEX({{trial.side_{n}}},{{trial}})=1,"{YES}","{NO}")', f"Member {n} is in the free body"
        sections.value(f"derived_side_{n}", label, formula, format=_SHORT_TEXT, when=_FOUND, diagnosed=False)


def _blocks(members: Grid) -> None:
    members.heading("Block shear paths that can govern")
    fields = [
        Output(f"derived_block_{n}_{key}", f"Block {n}: {label}", unit, format, note * (n == 1))
        for n in BLOCKS
        for key in drawn.BLOCK_FIELDS
        for label, unit, format, note in [_BLOCK[key]]
    ]
    fields += [
        Output("paths_tried", "Paths tried", "", _COUNT, "Above: the weakest by every method, in either plate."),
        Output("next_path", "Weakest of the others, before φ", "kip", KIP),
    ]
    _array(members, f"GUSSET_LAYOUT_BLOCKS({{method}},{EVERY_TABLE})", fields, diagnosed=True)


def _points(key: str, count: int) -> Records:
    return Records(f"{key}_point", count, named_cells=False)


_PARTS = {
    "outline": _points("outline", len(CORNER) + 1),
    "holes": _points("hole", MOST_HOLES),
    "Whitmore": _points("whitmore", 2 * len(MEMBER)),
    "patches": _points("patch", 5 * len(PATCH)),
}


def _series(name: str, key: str, size: int, count: int, color: str, line: float) -> list[Series]:
    spans = [f"[{n * size + 1}-{(n + 1) * size}]" for n in range(count)]
    return [
        Series(f"{name} {n}", f"{{{key}_point.y{span}}}", f"{{{key}_point.x{span}}}", color, line)
        for n, span in enumerate(spans, 1)
    ]


CHART = ScatterChart(
    "",
    [
        Series("Frame", "{frame_point.y}", "{frame_point.x}", line=0),
        *_series("Patch", "patch", 5, len(PATCH), "BF8F00", 1.25),
        *_series("Whitmore section", "whitmore", 2, len(MEMBER), "C00000", 1.5),
        Series("Plate", "{outline_point.y}", "{outline_point.x}", "1F3864", 1.5),
        Series("Readings", "{reading.shown_y}", "{reading.shown_x}", "2E75B6", line=0, marker=4),
        Series("Holes", "{hole_point.y}", "{hole_point.x}", "404040", line=0, marker=3),
    ],
    "x (in). Red: Whitmore sections. Amber: corrosion patches. Blue: readings.",
    "y (in)",
    legend=False,
    grid=False,
)


def plot_sheet(book: Book) -> None:
    sheet = book.sheet("Plot", "tables for the layout functions and the chart", (14,) * 12)
    sheet.hidden = True
    _tables(sheet)

    for part, points in _PARTS.items():
        table = sheet.table(points, f"Chart: {part}")
        table.array(
            f'GUSSET_LAYOUT_POINTS({TABLES},"{part}",{len(points)})', [Output(key, key, "in", "0") for key in "xy"]
        )
        table.lines[0].diagnosed = False
    book.require(f"SUM({{member.derived_count}})<={MOST_HOLES}", f"The chart has room for {MOST_HOLES} holes")

    readings = sheet.table(READING, "Chart: readings")
    for key in "xy":  # one that is spare, or has a unit, hides under a hole
        formula = f"IF(COUNT({{x@typed}},{{y@typed}})=2,{{{key}@typed}},{{hole_point.{key}[1]}})"
        readings.value(f"shown_{key}", key, formula, "in", format="0", named=False, diagnosed=False)

    frame_table(sheet, "frame", "{{outline_point.{}}}", _CHART_SHAPE)


def frame_table(sheet: Sheet, key: str, outline: str, shape: float) -> None:
    """Two unseen points that give a chart's axes about the same scale. `outline` is formatted with x or y."""
    frame = sheet.table(_points(key, 2), "Chart: frame")
    span = {axis: f"(MAX({outline.format(axis)})-MIN({outline.format(axis)}))" for axis in "xy"}
    height = f"MAX({span['y']},{span['x']}/{shape:.3f})"
    for axis, size in (("x", f"{height}*{shape:.3f}"), ("y", height)):
        ends = [f"MIN({outline.format(axis)})+({span[axis]}{sign}{size})/2" for sign in "-+"]
        frame.value(axis, axis, ends, "in", format="0", named=False)


def _tables(sheet: Sheet) -> None:
    """The members and the plates in rows, as the functions take them."""
    members = sheet.table(MEMBER, "Members")
    for key in ("name", "role", "angle", "diameter", *drawn.PATTERN_FIELDS):
        formula = f'IF({{is_bearing}}="{YES}","{Role.BEARING}",{{role}})' if key == "role" else f"{{{key}}}"
        members.value(f"read_{key}", key, formula, format="General", named=False)
    in_use = [
        "TRUE",
        "{plate_count}>1",
        *(f'{{{layer.key}_extent}}="{WHOLE_PLATE}"' for layer in LAYERS),
    ]
    columns = {"side": [f'"{PLATE_A.title}"', f'"{PLATE_B.title}"', *(f"{{{layer.key}_side}}" for layer in LAYERS)]}
    columns |= {key: [f"{{{ply.key}_{key}}}" for ply in PLIES] for key in ("thickness", "fy", "fu")}
    plates = sheet.table(PLY, "Plates and whole layers")
    for key, cells in columns.items():
        formulas = [f"IF({used},{cell},{NA})" for used, cell in zip(in_use, cells, strict=True)]
        plates.value(key, key, formulas, format="General", named=False)
