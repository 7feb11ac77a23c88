"""The bridge workbooks."""

from panelpoint.findings import Finding
from panelpoint.gusset.methods import METHODS
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.catalog import bridge_packing as packing
from panelpoint_xl.functions.catalog import bridge_settings as s
from panelpoint_xl.functions.catalog.bridge_description import EVERY_TABLE, IMPORTED, LISTING, SOURCES, Description
from panelpoint_xl.templates.inputs import Assessment, Inputs
from panelpoint_xl.templates.readers.gusset_factors import FACTORS

STAGED_KIND = "bridge"  # which is filled in a stage at a time
LEVELS = {"gamma_inventory": "inventory_factor", "gamma_operating": "operating_factor"}

# The input that gives each setting that is a number.
INPUTS = {name: name for name in s.NUMBERS} | {setting: key for key, setting in LEVELS.items()}
INPUTS |= {f"{equation}.{symbol}": key for key, (symbol, *equations) in FACTORS.items() for equation in equations}


def description(inputs: Inputs) -> Description:
    source, quantities = inputs.choice("force_source", SOURCES), s.NUMBERS | s.CODE_VALUES
    pairs = [(name, inputs.optional(key, quantities[name])) for name, key in INPUTS.items()]
    for name, options in s.CHOICES.items():
        if inputs[name] is not None and (source == IMPORTED or not name.startswith("import_")):
            pairs.append((name, options.index(inputs.choice(name, options)) + 1))
    settings = s.Settings([*pairs, (s.STAGED, inputs.result.kind == STAGED_KIND)])
    typed = (table for table in EVERY_TABLE if table is not packing.PLACES)
    tables = {table.name: packing.numbered(inputs.rows(f"all_{table.key}")) for table in typed}
    if source == IMPORTED:
        columns = [settings.get(name, 0) for name in s.IMPORT_COLUMNS]
        tables[packing.LISTED] = packing.picked(inputs.rows(f"all_{LISTING}"), columns)
    return Description(inputs.choice("method", METHODS), source, settings, tables)


def assess(inputs: Inputs) -> Assessment:
    described = description(inputs)

    def cell(finding: Finding) -> Cell | None:
        key, row = described.typed_at(finding) or ("", 1)
        table, _, field = key.partition(".")
        if not field:
            return inputs.cell(key) if key else None
        first = inputs.cell(f"{table}_{field}") or inputs.cell(f"{table}_1_{field}")
        return first and first._replace(row=first.row + row - 1)

    rating = described.rating
    levels = {"rf_inventory": 0} | {f"posted_{n}_rf": n + 1 for n in range(1, len(rating.others) + 1)}
    results = {name: least.factor for name, level in levels.items() if (least := rating.least(level))}
    return Assessment(rating, described.findings, cell, results)
