"""STEEL_*: a whole steel roof, from the names that its workbook gives the inputs."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from panelpoint.errors import InputError, suggestion
from panelpoint.gusset.quantities import Thickness
from panelpoint.quantity import Quantity, choose, quantity_of
from panelpoint.roof import quantities as r
from panelpoint.roof.loads import Gravity, RoofLoads, Wind
from panelpoint.steel import angles, cases, fink
from panelpoint.steel import quantities as q
from panelpoint.steel import questions as names
from panelpoint.steel.design import RoofDesign, design_roof
from panelpoint.steel.members import MemberRules
from panelpoint.steel.rivets import Riveting
from panelpoint.steel.roof import HistoricWind, Roof
from panelpoint.steel.sections import EQUAL_ANGLES, Angle
from panelpoint.steel.supports import Shoe
from panelpoint_xl.functions.arguments import Anything, Column, Rows, Table, Text
from panelpoint_xl.functions.catalog.roof import LOAD_NAMES, TYPED_WINDS
from panelpoint_xl.functions.catalog.steel import NONE_FITS, PROPERTIES, Sections, angles_of
from panelpoint_xl.functions.cells import NOT_APPLICABLE, Value, as_text, is_blank
from panelpoint_xl.functions.registry import function

WIND_SOURCES = HISTORIC, TYPED = ("Historic", "Typed")
WEIGHT_BASES = FORMULA, WEIGHED = ("Formula", "Sections")
ANSWERS = YES, NO = ("Yes", "No")

# What the sections depend on. The supports' inputs are not among them.
SETTINGS = (
    *(*names.ROOF_NAMES, *LOAD_NAMES, "weight_basis", "wind_source", *names.HISTORIC_NAMES),
    *(name for pair in TYPED_WINDS for name in pair),
    *(*names.RULES_NAMES, "angle_checks", *names.ANGLE_NAMES, *names.RIVETING_NAMES),
)
_NEEDED = ("span", "rise", "bay", "roofing", "purlin", "ceiling", "wind_source")

Settings = Annotated[Value, Anything("two columns: inputs by their names in the steel workbook, and their values")]
Overrides = Annotated[
    Rows, Table("a column, level with the 29 members", (Column("section", Text("a section's name")),), True)
]
_EXAMPLE = (
    '{"span",60;"rise",15;"bay",16;"roofing",3;"purlin",12;"ceiling",0;"roof_live",20;"weight_basis","Sections";'
    '"wind_source","Typed";"wind_a_typed_windward",-12;"wind_a_typed_leeward",-9}'
)


def roof_of(given: Mapping[str, Any], sections: Sequence[Angle], chosen: Mapping[str, str]) -> Roof:
    """An input that is not in `given` is as the published design has it. One that is None was left blank."""

    def fields(own: Mapping[str, str]) -> dict[str, Any]:
        return {field: given[name] for name, field in own.items() if name in given}

    def says(name: str, options: tuple[str, str], word: str) -> bool:
        return name in given and choose(given[name], options, name) == word

    if missing := [name for name in _NEEDED if name not in given]:
        raise InputError(f"settings has no {', '.join(missing)}")
    wind: HistoricWind | list[Wind]
    if says("wind_source", WIND_SOURCES, HISTORIC):
        wind = HistoricWind(**{"upright": given.get("upright_pressure", ""), **fields(names.HISTORIC_NAMES)})
    else:
        typed = [pair for pair in TYPED_WINDS if any(name in given for name in pair)]
        wind = [Wind(given.get(windward, ""), given.get(leeward, "")) for windward, leeward in typed]
    return Roof(
        **fields(names.ROOF_NAMES),
        wind=wind,
        rules=MemberRules(**fields(names.RULES_NAMES)),
        riveting=Riveting(**fields(names.RIVETING_NAMES)),
        shoe=Shoe(**fields(names.SHOE_NAMES)),
        sections=sections,
        chosen=chosen,
        loads=RoofLoads(**{name: given[name] for name in LOAD_NAMES if given.get(name) is not None}),
        weigh_sections=says("weight_basis", WEIGHT_BASES, WEIGHED),
        angle_rules=angles.AngleRules(**fields(names.ANGLE_NAMES)) if says("angle_checks", ANSWERS, YES) else None,
    )


def _designed(settings: Value, sections: Rows | None, overrides: Rows | None) -> RoofDesign:
    if not isinstance(settings, list) or len(settings[0]) != len(("name", "value")):
        raise InputError("settings must have two columns: a name and its value")
    given = {
        as_text(name): None if is_blank(value) or value == NOT_APPLICABLE else value
        for name, value in settings
        if not is_blank(name)
    }
    if stranger := next((name for name in given if name not in SETTINGS), None):
        raise InputError(f'there is no setting "{stranger}".{suggestion(stranger, SETTINGS)}')
    if overrides is not None and overrides.height != len(fink.MEMBERS):
        raise InputError(f"overrides has {overrides.height} rows: it must have {len(fink.MEMBERS)}")
    typed = zip(overrides.numbers, overrides, strict=True) if overrides else ()
    chosen = {fink.MEMBERS[number - 1].name: section for number, (section,) in typed}
    return design_roof(roof_of(given, EQUAL_ANGLES if sections is None else angles_of(sections), chosen))


@function("STEEL_LIGHTEST", example=_EXAMPLE, table=True)
def lightest(
    settings: Settings, sections: Sections | None = None, overrides: Overrides | None = None
) -> list[list[str]]:
    """One column: the lightest pair of angles for each member of a compound Fink truss, or "none fits". Where the
    self-weight is that of the sections, the truss is designed again until the two agree."""
    members = _designed(settings, sections, overrides).members.values()
    return [[member.lightest.section.name if member.lightest else NONE_FITS] for member in members]


@function("STEEL_DEFLECTIONS", example=_EXAMPLE, unit="in", table=True)
def deflections(
    settings: Settings, sections: Sections | None = None, overrides: Overrides | None = None
) -> list[list[float | str]]:
    """One column: the greatest deflection of a joint under roof live load or snow, and that with dead load too."""
    found = _designed(settings, sections, overrides).deflections
    return [[found.live], [found.total]] if found else [[NOT_APPLICABLE]] * 2


@function("STEEL_ROOFLOADS", example="103, 19.41, 1, 19.25, 5.78, 21.3, 0, 10.2", unit="kip", table=True)
def roof_loads(
    span: q.Span,
    bay: q.Bay,
    eave_share: q.PanelShare,
    left: r.RoofSnow,
    right: r.RoofSnow,
    drift_left: r.RoofSnow = 0,
    drift_right: r.RoofSnow = 0,
    reach: Annotated[float, Quantity("level distance from the ridge that a drift covers", "ft", 0, 1000)] = 0,
) -> list[list[Any]]:
    """Roof live load or snow on the 9 top joints of a compound Fink truss, from pressures on plan: node, Fx and Fy."""
    loads = cases.gravity_loads(span, bay, eave_share, Gravity(left, right, drift_left, drift_right, reach))
    return [[load.node, load.fx, load.fy] for load in loads]


_ANGLES = Table(
    "one angle of each pair",
    tuple(Column(key, quantity_of(PROPERTIES[key])) for key in ("leg", "thickness", "weight", "area")),
    may_be_empty=True,
)


@function("STEEL_PAIRS", example="{4,0.375,9.8,2.86}, 0.375", table=True)
def pairs(listed: Annotated[Rows, _ANGLES], t_gusset: Thickness) -> list[list[Any]]:
    """Each pair of angles, long legs on the gusset: the outstanding leg, x and yo (in), Ix, Iy and J (in4), ry of the
    pair and rz of one angle (in)."""
    found = {n: angles.pair(leg, t, A, t_gusset) for n, (leg, t, _, A) in zip(listed.numbers, listed, strict=True)}
    spare = [NOT_APPLICABLE] * len(angles.Pair._fields)
    return [list(found.get(number, spare)) for number in range(1, listed.height + 1)]
