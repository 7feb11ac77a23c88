"""The wood roof truss workbook's inputs, as the engine's truss, lumber and plates."""

from collections.abc import Iterable
from typing import Any

from panelpoint.findings import Finding, ask
from panelpoint.wood import quantities as q
from panelpoint.wood import rules
from panelpoint.wood.fink import OPTIONS, PINNED, RIGID
from panelpoint.wood.lumber import Member
from panelpoint.wood.plates import MT20_IN_HEM_FIR, Joint
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.arguments import Table, read
from panelpoint_xl.functions.catalog import wood_selection as given
from panelpoint_xl.functions.catalog.roof import input_of
from panelpoint_xl.functions.catalog.wood_selection import NO, YES
from panelpoint_xl.templates.inputs import Assessment, Inputs

_GRIPS = [grip.lower() for grip in given.GRIPS]


def assess(inputs: Inputs) -> Assessment:
    def table(kind: Table, key: str, fields: str) -> Any:
        return read(kind, inputs.table(key, fields.split()), kind.help)

    def choices(kind: Table, key: str, parts: Iterable[Member | Joint], fields: str) -> Any:
        rows = [[str(part), *(inputs[f"{key}_{part.name.lower()}_{own}"] for own in fields.split())] for part in parts]
        return read(kind, rows, kind.help)

    species, peak = inputs.text("species"), inputs.choice("peak_fixity", given.FIXITIES)
    semi_rigid = rules.SEMI_RIGID if inputs["semi_rigid"] is None else inputs.number("semi_rigid", q.Fixity)
    _, *grips = given.species_values(species, table(given.SPECIES_TABLE, "wood", "name g " + " ".join(_GRIPS)))
    worded = {
        "fixity": {given.RIGID_PEAK: RIGID, given.PINNED_PEAK: PINNED}.get(peak, semi_rigid),
        **{name: _chosen(inputs, name) for name in OPTIONS if inputs.cell(name)},
        **{f"grip_{name}": value for name, (value,) in zip(_GRIPS, grips, strict=True)},
    }
    values = {name: worded[name] if name in worded else inputs[name] for name in given.SETTINGS}
    settings = [(name, value) for name, value in values.items() if value is not None]
    result = given.designed(
        settings,
        species,
        _chosen(inputs, "size_factor"),
        choices(given.LUMBER_CHOICES, "member", Member, "use_size use_grade use_braces least_grade"),
        choices(given.PLATE_CHOICES, "plate", Joint, "least_height least_length use_height use_length"),
        table(given.GRADE_TABLE, "grade", "species name f_b f_t f_perp f_c e e_min size"),
        table(given.SIZE_TABLE, "size", "name depth c_f c_fc stud_c_f stud_c_fc"),
        table(given.PLATE_TABLE, "stock", "height length"),
    )
    facts = {
        "semi_rigid": semi_rigid,
        "is_semi_rigid": peak == given.SEMI_RIGID_PEAK,
        "named_mt20": "MT20" in inputs.text("plate_type").upper(),
        "valued_as_mt20": all(inputs.number(k, q.SteelValue) == getattr(MT20_IN_HEM_FIR, k) for k in rules.TELLTALES),
    }

    def cell(finding: Finding) -> Cell | None:
        joints = {joint.lower(): f"plate_{joint.name.lower()}_" for joint in Joint}
        return inputs.cell(joints.get("".join(finding.place), "") + input_of(finding))

    return Assessment(result, [*ask(rules.UNUSED, facts), *result.findings], cell)


def _chosen(inputs: Inputs, name: str) -> float:
    return float(inputs.choice(name, (YES, NO)) == YES)
