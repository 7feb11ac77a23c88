"""The workbook of one chord splice."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count, takewhile
from typing import Any

from panelpoint.errors import InputError, located
from panelpoint.findings import Finding
from panelpoint.gusset import quantities as g
from panelpoint.gusset.methods import METHODS, Method
from panelpoint.splice import quantities as q
from panelpoint.splice.node import LEFT_CHORD, RIGHT_CHORD, Case, Gussets, Splice, check_node
from panelpoint.splice.section import Chord, Plate, PlateKind, RivetRun, Section, section_of
from panelpoint.splice.shear import ShearSection
from panelpoint.splice.steps import HOLE_DIAMETER
from panelpoint.units import fold
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.templates.inputs import Assessment, Inputs

MEMBERS = {"left": LEFT_CHORD, "right": RIGHT_CHORD, **{f"web_{n}": f"web {n}" for n in range(1, 5)}}
# The input that takes each of an owner's factors, with its equation and symbol.
FACTORS = {
    "gamma_dead": ("factored_dead", "gamma_DC"),
    "omega": ("shear_yield", "Omega"),
    "phi_shear_yield": ("shear_yield", "phi"),
    "phi_shear_fracture": ("shear_fracture", "phi"),
    "phi_system": ("capacity", "phi_s"),
}
# The input that a finding's field stands for, where the two differ in name.
INPUTS = {"fy": "gusset_fy", "method": "shear_method"}

_PLATE = ("kind", "count", "size", "thickness", "level", "datum", "holes")
_CASE = ("opposite", "typed", "typed_shear")


def assess(inputs: Inputs) -> Assessment:
    check = check_node(_splice(inputs))

    def cell(finding: Finding) -> Cell | None:
        record, field = finding.place[0].replace(" ", "_") if finding.place else "", finding.field
        if field == "force":
            return inputs.cell(f"{record or 'case_1'}_opposite")
        if field == "member_force":
            return inputs.cell(f"member_left_force_{record.removeprefix('case_')}")
        own = inputs.cell(f"{'member_' * record.startswith('web')}{record}_{field}")
        return own or inputs.cell(INPUTS.get(field, field))

    return Assessment(check, check.findings, cell, {"stress_ratio": check.stress_ratio})


def _numbers(inputs: Inputs, record: str, key: str) -> Iterator[int]:
    """Those of a table's rows."""
    return takewhile(lambda n: inputs.cell(f"{record}_{n}_{key}"), count(1))


def _typed(inputs: Inputs, record: str, keys: tuple[str, ...]) -> list[Any]:
    return [inputs[f"{record}_{key}"] for key in keys]


def _splice(inputs: Inputs) -> Splice:
    section = _section(inputs)
    angles = {
        key: inputs.number(f"member_{key}_angle", g.Angle)
        for key in MEMBERS
        if inputs[f"member_{key}_angle"] is not None
    }
    cases = {}
    for n in _numbers(inputs, "case", "name"):
        forces = {key: inputs.optional(f"member_{key}_force_{n}", g.Force) for key in angles}
        members = {MEMBERS[key]: force for key, force in forces.items() if force is not None}
        if members or inputs.any(f"case_{n}_{key}" for key in _CASE):
            opposite, force, shear = _typed(inputs, f"case_{n}", _CASE)
            cases[n] = Case(inputs.text(f"case_{n}_name") or f"Case {n}", opposite, force, shear, members)
    return Splice(
        Chord(inputs.choice("chord", Chord)),
        section,
        inputs.number("allowable", q.Allowable),
        cases,
        {MEMBERS[key]: angle for key, angle in angles.items()},
        inputs.optional("opposite_slope", q.Slope),
        inputs.optional("slope_at_splice", q.SpliceSlope),
        inputs.text("sums_count").casefold() != "no",
        _gussets(inputs, section) if inputs.any(("shear_length", "shear_holes")) else None,
    )


def _section(inputs: Inputs) -> Section:
    plates: dict[int, Plate] = {}
    for n in _numbers(inputs, "plate", "kind"):
        if inputs[f"plate_{n}_kind"] is not None:
            name = inputs.text(f"plate_{n}_name") or f"Plate {n}"
            taken = any(fold(name) == fold(plate.name) for plate in plates.values())
            plates[n] = Plate(f"{name} ({n})" if taken else name, *_typed(inputs, f"plate_{n}", _PLATE))
    runs = {}
    for n in _numbers(inputs, "rivet_row", "plate"):
        if (number := inputs.optional(f"rivet_row_{n}_plate", q.PlateCount)) is not None:
            with located(f"rivet row {n}"):
                if number not in plates:
                    raise InputError(f"there is no plate {number:g}")
                runs[n] = RivetRun(
                    plates[int(number)].name, *_typed(inputs, f"rivet_row_{n}", ("count", "first", "last"))
                )
    hole = inputs.optional("hole", q.Hole) or HOLE_DIAMETER
    return section_of([*plates.values()], [*runs.values()], hole, plate_rows=[*plates], rivet_rows=[*runs])


def _gussets(inputs: Inputs, section: Section) -> Gussets:
    thickness = sum(plate.count * plate.thickness for plate in section.plates if plate.kind is PlateKind.GUSSET)
    given: list[Any] = [inputs[name] for name in ("shear_length", "shear_holes", "gusset_fy", "gusset_fu")]
    length, holes, fy, fu = given
    return Gussets(
        _method(inputs),
        ShearSection(thickness, length, holes, fy, fu, section.hole),
        inputs.number("live_share", q.LiveShare),
        inputs.optional("phi_condition", g.ConditionFactor) or 1,
    )


def _method(inputs: Inputs) -> Method:
    method = METHODS[inputs.choice("shear_method", METHODS)]
    for name, (equation, symbol) in FACTORS.items():
        if factor := inputs.optional(name, getattr(method, equation).quantities[symbol]):
            method = method.adjusted(equation, **{symbol: factor})
    return replace(method, inventory_factor=inputs.optional("gamma_live", g.LoadFactor) or method.inventory_factor)
