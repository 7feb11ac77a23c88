"""TRUSS_*: a truss under several load combinations, with its own weight, and what is questioned in it."""

from collections.abc import Sequence
from typing import Annotated, Any, NamedTuple

from panelpoint.findings import Finding
from panelpoint.quantity import quantity_of
from panelpoint.truss import cases as q
from panelpoint.truss.analysis import Analysis, analyze
from panelpoint.truss.cases import Combination, SelfWeight
from panelpoint.units import fold
from panelpoint_xl.functions.arguments import OUTPUT_ROWS, Choice, Column, Rows, Table, Text
from panelpoint_xl.functions.catalog import truss
from panelpoint_xl.functions.catalog.truss import Members, Nodes, Supports, beside
from panelpoint_xl.functions.cells import NOT_APPLICABLE, Scalar
from panelpoint_xl.functions.findings import Source, finding_rows
from panelpoint_xl.functions.registry import equation, function

FACTOR_KEYS = ("factor", *(f"factor_{number}" for number in range(2, 9)))  # the workbook's, for each combination
SOURCES = ("node.x", "member.name", "member.area", "load.fy", "case.name", *(f"case.{key}" for key in FACTOR_KEYS))

LOADS = truss.CASE_LOADS._replace(may_be_empty=True)
CASES = Table(
    "load cases, with a column of factors for each combination",
    (
        Column("case", Text("a load case's name")),
        *(Column(f"factor {n}", quantity_of(q.Factor), optional=n > 1) for n in range(1, len(FACTOR_KEYS) + 1)),
    ),
)
Loads = Annotated[Rows, LOADS]
Cases = Annotated[Rows, CASES]
WeightCase = Annotated[str, Text("the case that takes the members' own weight; blank for none", may_be_blank=True)]

_RESULTS = ("forces", "Rx", "Ry", "dx", "dy", "case forces", "status")
_EXAMPLE = truss.EXAMPLE_STRUCTURE + ', {"Dead","C",0,-12;"Wind","C",4,0}, {"Dead",1.4,0.9;"Wind",0,1}'


def combination_name(column: int) -> str:
    return f"Combination {column + 1}"


class Tables(NamedTuple):
    """A truss as its workbook gives it."""

    nodes: Rows
    members: Rows
    supports: Rows
    loads: Rows
    cases: Rows

    @property
    def columns(self) -> list[int]:
        """Those of the combinations that are in use, from 0."""
        return [n for n in range(len(FACTOR_KEYS)) if any(row[n + 1] is not None for row in self.cases)]

    def analysis(self, weight_case: str, unit_weight: float, allowance: float) -> Analysis:
        combinations = [
            Combination(combination_name(n), {row[0]: row[n + 1] or 0.0 for row in self.cases}) for n in self.columns
        ]
        return analyze(
            truss.structure_of(self.nodes, self.members, self.supports),
            truss.cases_of(self.loads, [row[0] for row in self.cases]),
            combinations,
            SelfWeight(weight_case, unit_weight, allowance) if weight_case else None,
        )

    def source(self, finding: Finding) -> Source:
        """The input that a finding concerns."""
        names = [part.partition(" ")[2] for part in finding.place]
        if finding.field == "factor":
            return f"case.{FACTOR_KEYS[int(names[1]) - 1]}", _row(self.cases, names[:1])
        key, rows = {
            "node": ("node.x", self.nodes),
            "member": ("member.name", self.members),
            "area": ("member.area", self.members),
            "load": ("load.fy", self.loads),
            "case": ("case.name", self.cases),
        }[finding.field]
        return key, _row(rows, names)


def _row(rows: Rows, names: Sequence[str]) -> int:
    """The number of the first row that starts with these names."""
    wanted = [*map(fold, names)]
    return next(n for n, row in zip(rows.numbers, rows, strict=True) if [*map(fold, row[: len(names)])] == wanted)


def _spread(rows: Rows, results: Any, columns: Sequence[int], width: int) -> list[list[Any]]:
    """[column, row] as a table, level with `rows`. Results that do not exist are "n/a"."""
    by_row = [[NOT_APPLICABLE] * len(columns)] * len(rows) if results is None else results.T.tolist()
    placed = (dict(zip(columns, row, strict=True)) for row in by_row)
    return beside(rows, [[row.get(n) for n in range(width)] for row in placed])


equation("TRUSS_WEIGHT", q.member_weight, "area=A length=L [unit_weight=w] [allowance=a]", example="8, 15")


@function("TRUSS_COMBINED", example=f'"forces", {_EXAMPLE}', table=True)
def combined(
    result: Annotated[str, Choice("the result, in kip or inches", _RESULTS)],
    nodes: Nodes,
    members: Members,
    supports: Supports,
    loads: Loads,
    cases: Cases,
    weight_case: WeightCase = "",
    unit_weight: q.UnitWeight = q.STEEL_WEIGHT,
    allowance: q.Allowance = 0,
) -> list[list[Any]]:
    """Forces, reactions (Rx, Ry) or deflections (dx, dy) in eight columns, one for each combination, level with the
    members, supports or nodes. "case forces" has a column for each row of cases."""
    tables = Tables(nodes, members, supports, loads, cases)
    analysis = tables.analysis(weight_case, unit_weight, allowance)
    solution, columns = analysis.solution, (tables.columns, len(FACTOR_KEYS))
    if result == "status":
        return [[truss.stability(solution)]]
    if result == "case forces":
        return _spread(members, analysis.case_forces, [number - 1 for number in cases.numbers], cases.height)
    if result == "forces":
        return _spread(members, solution.forces, *columns)
    axis = "xy".index(result[1])
    if result.startswith("R"):
        return _spread(supports, solution.reactions[:, :, axis], *columns)
    return _spread(nodes, None if analysis.deflections is None else analysis.deflections[:, :, axis], *columns)


@function("TRUSS_FINDINGS", example=_EXAMPLE.replace("-12", "12"), table=True)
def findings(
    nodes: Nodes,
    members: Members,
    supports: Supports,
    loads: Loads,
    cases: Cases,
    weight_case: WeightCase = "",
    unit_weight: q.UnitWeight = q.STEEL_WEIGHT,
    allowance: q.Allowance = 0,
    rows: Annotated[float, OUTPUT_ROWS] | None = None,
) -> list[list[Scalar]]:
    """What is questioned in a truss and its loads: level, code, message, and the input and its row."""
    tables = Tables(nodes, members, supports, loads, cases)
    return finding_rows(tables.analysis(weight_case, unit_weight, allowance).findings, tables.source, rows)
