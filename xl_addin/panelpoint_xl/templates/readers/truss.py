"""The general truss workbook."""

from itertools import count, takewhile, zip_longest

from panelpoint.findings import Finding
from panelpoint.truss import cases
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.arguments import Rows, Table, read
from panelpoint_xl.functions.catalog import truss
from panelpoint_xl.functions.catalog.truss_combinations import CASES, FACTOR_KEYS, LOADS, Tables
from panelpoint_xl.templates.inputs import Assessment, Inputs


def assess(inputs: Inputs) -> Assessment:
    def table(kind: Table, name: str, fields: str) -> Rows:
        columns = ([cell for (cell,) in inputs.rows(f"{name}_{field}")] for field in fields.split())
        rows: Rows = read(kind, [list(row) for row in zip_longest(*columns)], f"{name}s")
        return rows

    names = takewhile(lambda case: inputs.cell(f"{case}_name"), (f"case_{number}" for number in count(1)))
    tables = Tables(
        table(truss.NODES, "node", "name x y"),
        table(truss.MEMBERS, "member", "name start end area modulus tension_only"),
        table(truss.SUPPORTS, "support", "node restraint"),
        table(LOADS, "load", "case node fx fy"),
        read(CASES, [[inputs[f"{case}_{key}"] for key in ("name", *FACTOR_KEYS)] for case in names], "cases"),
    )
    analysis = tables.analysis(
        inputs.text("weight_case"),
        inputs.optional("unit_weight", cases.UnitWeight) or cases.STEEL_WEIGHT,
        inputs.optional("weight_allowance", cases.Allowance) or 0,
    )

    def cell(finding: Finding) -> Cell | None:
        key, row = tables.source(finding)
        name, field = key.split(".")
        return inputs.cell(f"case_{row}_{field}") if name == "case" else inputs.cell(f"{name}_{field}", row - 1)

    return Assessment(analysis, analysis.findings, cell)
