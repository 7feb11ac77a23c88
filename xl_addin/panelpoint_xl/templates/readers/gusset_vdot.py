"""The VDOT worksheet's workbook. Its inputs have the names of the engine's fields."""

from dataclasses import MISSING, fields, replace
from typing import Any

from panelpoint.errors import located
from panelpoint.findings import Finding
from panelpoint.gusset import quantities as q
from panelpoint.gusset.methods import Method, vdot
from panelpoint.gusset.worksheet.model import AA, ROLES, SECTIONS, Member, Section, Worksheet
from panelpoint.gusset.worksheet.rating import rate_worksheet
from panelpoint.gusset.worksheet.sections import loading_members
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.templates.inputs import Assessment, Inputs

# The input that takes each of an owner's factors, with its equation and symbols.
FACTORS = {
    "gamma_dead": ("factored_dead", "gamma_DC", "gamma_DW"),
    "gamma_dead_min": ("factored_dead", "gamma_DC_min", "gamma_DW_min"),
    "phi_system": ("capacity", "phi_s"),
    "phi_block_shear": ("block_shear", "phi"),
    "phi_buckling": ("buckling", "phi"),
    "phi_shear_fracture": ("shear_fracture", "phi"),
    "omega": ("shear_yield", "Omega"),
    "beta": ("yielding", "beta"),
    "modulus": ("buckling", "E"),
}
# The member and the field of the input that a finding on the whole joint points to.
POINTS_TO = {"first_dl": (4, "dl"), "web_live": (2, "ll")}


def record_of(location: str) -> str:
    """The start of the names of a member's or a section's cells."""
    return location.replace("-", "").replace(" ", "_").lower()


def assess(inputs: Inputs) -> Assessment:
    rating = rate_worksheet(_worksheet(inputs))

    def cell(finding: Finding) -> Cell | None:
        if finding.field in POINTS_TO:
            return inputs.cell("member_{}_{}".format(*POINTS_TO[finding.field]))
        own = inputs.cell(f"{record_of(finding.place[0])}_{finding.field}") if finding.place else None
        return own or (inputs.cell(finding.field) if finding.field else None)

    results = {"rf_inventory": rating.inventory, "rf_operating": rating.operating}
    return Assessment(rating, rating.findings, cell, results)


def _typed(inputs: Inputs, prefix: str, record: type, *computed: str) -> dict[str, Any]:
    """What is typed for a record's fields. A blank one takes the engine's default."""
    given = {own.name: inputs[prefix + own.name] for own in fields(record) if own.name not in computed}
    required = {own.name for own in fields(record) if own.default is MISSING}
    return {name: value for name, value in given.items() if value is not None or name in required}


def _worksheet(inputs: Inputs) -> Worksheet:
    members, sections = {}, {}
    for number in (number for number in ROLES if inputs[f"member_{number}_dl"] is not None):
        prefix = f"member_{number}_"
        alternate = inputs.text(f"{prefix}fastener").casefold() == "alternate"
        diameter = inputs.number("fastener_diameter" + "_2" * alternate, q.Diameter)
        with located(f"member {number}"):
            members[number] = Member(diameter=diameter, **_typed(inputs, prefix, Member, "diameter"))
    for name in SECTIONS:
        prefix = f"{record_of(f'section {name}')}_"
        # What is typed for a section that does not apply, or as T for A-A, is not read.
        with located(f"section {name}"):
            if loading_members(members, name):
                sections[name] = Section(**_typed(inputs, prefix, Section, *["t_rule"] * (name == AA)))
    return Worksheet(
        members=members,
        sections=sections,
        method=_method(inputs),
        published=inputs.choice("as_published", ("No", "Yes")) == "Yes",
        **_typed(inputs, "", Worksheet, "members", "sections", "method", "published"),
    )


def _method(inputs: Inputs) -> Method:
    method = vdot.METHOD
    for name, (equation, *symbols) in FACTORS.items():
        if (factor := inputs.optional(name, getattr(method, equation).quantities[symbols[0]])) is not None:
            method = method.adjusted(equation, **dict.fromkeys(symbols, factor))
    return replace(
        method,
        inventory_factor=inputs.optional("gamma_inventory", q.LoadFactor) or method.inventory_factor,
        operating_factor=inputs.optional("gamma_operating", q.LoadFactor) or method.operating_factor,
    )
