"""The tables of drawn joint types, and of what an inspection found at each node."""

from panelpoint.bridge import condition as c
from panelpoint.bridge.drawing import OutlineRow, PatternRow
from panelpoint_xl.functions.arguments import Choice, Text
from panelpoint_xl.functions.catalog.bridge_columns import NAME, Field, InputTable, numbers
from panelpoint_xl.functions.catalog.bridge_tables import NODE, PLATE, TRUSS, TYPE

_SPACES = Text('one value for all, or as a drawing has them: "3 1/2, 2 @ 4"')

PATTERNS = InputTable(
    "patterns",
    "pattern",
    "fastener patterns of drawn joint types",
    PatternRow,
    TYPE,
    Field("member", "member", NAME),
    Field("lines", "lines"),
    Field("gages", "gages", _SPACES, optional=True),
    Field("rows", "rows"),
    Field("pitches", "pitches", _SPACES, optional=True),
    *numbers("distance=work point to row 1, share=share, stagger=stagger, offset=offset, even_rows=rows in even lines"),
    *numbers("fastener_share=fastener share, diameter=diameter, planes=planes, filler_ratio=filler ratio, K=K"),
    labels=2,
)
OUTLINES = InputTable(
    "outlines",
    "outline",
    "outlines of drawn joint types",
    OutlineRow,
    TYPE,
    Field("corners", "corners", Text('in order, in inches from the work point: "(-8, -9) (36, -9) (36, 8) ..."')),
    *numbers("edge_distance=or edge distance, bearing_width=bearing width"),
    labels=1,
)
PATCHES = InputTable(
    "patches",
    "patch",
    "corrosion patches",
    c.PatchRow,
    NODE,
    *numbers("x1=x1, y1=y1, x2=x2, y2=y2, width=width, remaining=thickness left, lost=or percent lost"),
    PLATE,
    TRUSS,
)
READINGS = InputTable(
    "readings",
    "reading",
    "thickness readings",
    c.ReadingRow,
    NODE,
    *numbers("x=x, y=y, thickness=thickness"),
    PLATE,
    TRUSS,
)
PLIES = InputTable(
    "plies",
    "ply",
    "gussets that differ, and added layers",
    c.PlyRow,
    NODE,
    Field("ply", "it is", Choice("gusset or added layer", c.PLIES)),
    *numbers("thickness=thickness, F_y=Fy, F_u=Fu"),
    PLATE,
    Field("place", "only at member or section", NAME),
    TRUSS,
)
MISSING = InputTable(
    "missing",
    "missing",
    "missing or ineffective fasteners",
    c.MissingRow,
    NODE,
    Field("member", "member", NAME),
    Field("count", "number"),
    TRUSS,
)
TABLES = (PATTERNS, OUTLINES, PATCHES, READINGS, PLIES, MISSING)
