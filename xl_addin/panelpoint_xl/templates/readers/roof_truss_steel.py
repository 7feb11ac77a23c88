"""The steel roof truss workbook's inputs, as the engine's roof."""

from panelpoint.findings import ask
from panelpoint.steel import fink, rules
from panelpoint.steel.design import design_roof
from panelpoint.steel.questions import SHOE_NAMES
from panelpoint.steel.roof import HistoricWind
from panelpoint_xl.functions.arguments import read
from panelpoint_xl.functions.catalog.roof import TYPED_WINDS, input_of
from panelpoint_xl.functions.catalog.steel import SECTION_TABLE, angles_of
from panelpoint_xl.functions.catalog.steel_roof import SETTINGS, roof_of
from panelpoint_xl.templates.inputs import Assessment, Inputs


def assess(inputs: Inputs) -> Assessment:
    """The result is the roof and its design."""
    sections = read(
        SECTION_TABLE, inputs.table("section", (column.name for column in SECTION_TABLE.columns)), "sections"
    )
    overrides = {member.name: inputs.text(f"member_{member.name.lower()}_override") for member in fink.MEMBERS}
    given = {name: inputs[name] for name in (*SETTINGS, *SHOE_NAMES) if inputs.cell(name)}
    roof = roof_of(given, angles_of(sections), {name: own for name, own in overrides.items() if own})
    design = design_roof(roof)
    typed = inputs.any(name for pair in TYPED_WINDS for name in pair)
    unused = ask([rules.unused_wind], {"historic": isinstance(roof.wind, HistoricWind), "typed_winds": typed})
    return Assessment((roof, design), [*unused, *design.findings], lambda finding: inputs.cell(input_of(finding)))
