"""TRUSS_*: forces, reactions, deflections and the drawing of any plane truss.

The tables here, and the functions that read them, also serve the other families that take a truss.
"""

from collections.abc import Iterable, Sequence
from typing import Annotated, Any

from panelpoint.errors import InputError, located
from panelpoint.gusset.methods.lrfr import STEEL_MODULUS
from panelpoint.quantity import Quantity, quantity_of
from panelpoint.truss import Layout, Member, Node, NodeLoad, Restraint, Solution, Structure, Support, solve
from panelpoint.truss.analysis import INCHES_PER_FOOT
from panelpoint.truss.cases import Area, LoadCase
from panelpoint.truss.model import Index
from panelpoint.truss.outline import outline
from panelpoint_xl.functions.arguments import OUTPUT_ROWS, Anything, Choice, Column, Rows, Table, Text, fitted
from panelpoint_xl.functions.cells import Value, as_text, is_blank
from panelpoint_xl.functions.registry import function

COORDINATE = Quantity("coordinate", "ft", -1e6, 1e6)
AREA = quantity_of(Area)
MODULUS = Quantity("modulus of elasticity", "ksi", 50, 1e5)
FORCE = Quantity("force", "kip", -1e9, 1e9)
RESTRAINT = Choice("support", (Restraint.PIN.value, Restraint.ROLLER.value, Restraint.WALL_ROLLER.value))
TENSION_ONLY = Choice("whether it goes slack in compression", ("Yes", "No"))

_NAME, _NODE = Column("name", Text("name")), Column("node", Text("a node's name"))
NODES = Table("nodes; y is up", (_NAME, Column("x", COORDINATE), Column("y", COORDINATE)))
MEMBERS = Table(
    "members",
    (
        _NAME,
        _NODE._replace(name="from"),
        _NODE._replace(name="to"),
        Column("area", AREA, optional=True),
        Column("E", MODULUS, optional=True),
        Column("tension-only", TENSION_ONLY, optional=True),
    ),
)
SUPPORTS = Table("supports", (_NODE, Column("pin, roller or wall roller", RESTRAINT)))
LOADS = Table("loads; gravity is a negative Fy", (_NODE, Column("Fx", FORCE), Column("Fy", FORCE)))
CASE_LOADS = LOADS._replace(columns=(Column("case", Text("a load case's name")), *LOADS.columns))

Nodes = Annotated[Rows, NODES]
Members = Annotated[Rows, MEMBERS]
Supports = Annotated[Rows, SUPPORTS]
Loads = Annotated[Rows, LOADS]

EXAMPLE_LAYOUT = '{"A",0,0;"B",8,0;"C",4,3}, {"AB","A","B",2;"AC","A","C",2;"BC","B","C",2}'
EXAMPLE_STRUCTURE = EXAMPLE_LAYOUT + ', {"A","pin";"B","roller"}'
_EXAMPLE = EXAMPLE_STRUCTURE + ', {"C",0,-12}'


def layout_of(nodes: Rows, members: Rows) -> Layout:
    return Layout([Node(*row) for row in nodes], _bars(members))


def structure_of(nodes: Rows, members: Rows, supports: Rows) -> Structure:
    """The truss of three tables, in kip and feet. It is of steel unless some member is given an E."""
    return Structure([Node(*row) for row in nodes], _bars(members), [Support(*row) for row in supports])


def _bars(members: Rows) -> list[Member]:
    steel = all(modulus is None for *_, modulus, _ in members)
    return [
        Member(name, start, end, area, STEEL_MODULUS if steel else modulus, tension_only=tension_only == "Yes")
        for name, start, end, area, modulus, tension_only in members
    ]


def cases_of(loads: Rows, names: Sequence[str]) -> list[LoadCase]:
    """The rows of a table whose first column names each load's case, gathered under those names."""
    index = Index("load case", names)
    grouped: list[list[NodeLoad]] = [[] for _ in names]
    for number, (case, *load) in zip(loads.numbers, loads, strict=True):
        with located(f"loads, row {number}"):
            grouped[index(case)].append(NodeLoad(*load))
    return [LoadCase(name, own) for name, own in zip(names, grouped, strict=True)]


def stability(solution: Solution) -> str:
    degree = f"indeterminate to degree {solution.indeterminacy}" if solution.indeterminacy else "determinate"
    taut = " with every member taut" if solution.indeterminacy and solution.structure.tension_only else ""
    return f"Stable and statically {degree}{taut}."


def beside(rows: Rows, results: Iterable[Sequence[Any]]) -> list[list[Any]]:
    """One result for each row of a table, with a blank beside each spare row, so that the two stay level."""
    by_number = dict(zip(rows.numbers, results, strict=True))
    width = len(by_number[rows.numbers[0]])
    return [list(by_number.get(number, [None] * width)) for number in range(1, rows.height + 1)]


def _solved(nodes: Rows, members: Rows, supports: Rows, loads: Rows) -> Solution:
    return solve(structure_of(nodes, members, supports), [[NodeLoad(*row) for row in loads]])


@function("TRUSS_FORCES", example=_EXAMPLE, unit="kip", table=True)
def forces(nodes: Nodes, members: Members, supports: Supports, loads: Loads) -> list[list[Any]]:
    """Axial forces, tension positive: one column, level with the members. Without areas, equal ones are assumed."""
    return beside(members, _solved(nodes, members, supports, loads).forces.T.tolist())


@function("TRUSS_REACTIONS", example=_EXAMPLE, unit="kip", table=True)
def reactions(nodes: Nodes, members: Members, supports: Supports, loads: Loads) -> list[list[Any]]:
    """Reactions: two columns, to the right and upward, level with the supports."""
    return beside(supports, _solved(nodes, members, supports, loads).reactions[0, :, :2].tolist())


@function("TRUSS_DEFLECTIONS", example=_EXAMPLE, unit="in", table=True)
def deflections(nodes: Nodes, members: Members, supports: Supports, loads: Loads) -> list[list[Any]]:
    """Deflections: two columns, to the right and upward, level with the nodes. Every member needs its area.
    If none has an E, it is 29,000 ksi."""
    moved = _solved(nodes, members, supports, loads).displacements[0, :, :2]
    return beside(nodes, (INCHES_PER_FOOT * moved).tolist())


@function("TRUSS_STATUS", example=_EXAMPLE)
def status(nodes: Nodes, members: Members, supports: Supports, loads: Loads) -> str:
    """Whether the truss is determinate, and anything that its analysis assumed or doubts. A mechanism is an error."""
    solution = _solved(nodes, members, supports, loads)
    return " ".join((stability(solution), *solution.notes))


@function(
    "TRUSS_CASES",
    example=EXAMPLE_STRUCTURE + ', {"Dead","C",0,-12;"Wind","C",4,0}, {"Dead","Wind"}',
    unit="kip",
    table=True,
)
def case_forces(
    nodes: Nodes,
    members: Members,
    supports: Supports,
    loads: Annotated[Rows, CASE_LOADS],
    cases: Annotated[Value, Anything("row or column: the name of every load case")],
) -> list[list[Any]]:
    """Axial forces under several load cases: one column for each case, level with the members. Each is solved
    alone, so with tension-only members they cannot be added."""
    cells = [cell for row in cases for cell in row] if isinstance(cases, list) else [cases]
    names = [as_text(cell) for cell in cells if not is_blank(cell)]
    index, grouped = Index("load case", names), [case.loads for case in cases_of(loads, names)]
    by_member = solve(structure_of(nodes, members, supports), grouped).forces.T.tolist()
    return beside(members, [[None if is_blank(c) else row[index(as_text(c))] for c in cells] for row in by_member])


@function("TRUSS_LENGTHS", example=EXAMPLE_LAYOUT, unit="ft", table=True)
def lengths(nodes: Nodes, members: Members) -> list[list[Any]]:
    """Lengths between nodes: one column, level with the members."""
    return beside(members, [[length] for length in layout_of(nodes, members).lengths])


@function("TRUSS_OUTLINE", example=EXAMPLE_LAYOUT, unit="ft", table=True)
def chart_outline(nodes: Nodes, members: Members, rows: Annotated[float, OUTPUT_ROWS] | None = None) -> list[list[Any]]:
    """The x and y of one line that draws every member in a scatter chart. Two rows for each member are enough;
    its last point fills the rest."""
    points = [[node.x, node.y] for node in outline(layout_of(nodes, members))]
    return [row if row[0] is not None else points[-1] for row in fitted(points, rows, 2)]


@function("TRUSS_MARKS", example=EXAMPLE_LAYOUT + ", {8;-10;-10}", unit="ft", table=True)
def chart_marks(
    nodes: Nodes,
    members: Members,
    values: Annotated[Rows, Table("a column level with the members", (Column("value", Quantity("any number")),))],
) -> list[list[Any]]:
    """Points for a scatter chart: x and y of the middle of each member whose value is positive, then the same
    for negative. Other rows hold a node, where the chart's own marker hides them."""
    layout = layout_of(nodes, members)
    if values.height != members.height:
        raise InputError(f"values has {values.height} rows, but members has {members.height}")
    corner = layout.nodes[layout.ends[0][0]]
    hidden = [corner.x, corner.y]
    ends = dict(zip(members.numbers, layout.ends, strict=True))
    marks = [hidden * 2 for _ in range(members.height)]
    for number, (value,) in zip(values.numbers, values, strict=True):
        if value and number in ends:
            start, end = (layout.nodes[place] for place in ends[number])
            middle = [(start.x + end.x) / 2, (start.y + end.y) / 2]
            marks[number - 1] = middle + hidden if value > 0 else hidden + middle
    return marks
