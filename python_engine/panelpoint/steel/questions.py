"""Put the rules to a roof and its design. Each table gives the field behind the name of an input."""

from collections.abc import Collection, Sequence

from panelpoint.findings import Fact, Finding, ask, gravest_first
from panelpoint.roof import rules as load_rules
from panelpoint.roof.usual import unusual
from panelpoint.steel import fink, rules
from panelpoint.steel.members import MemberCheck
from panelpoint.steel.roof import HistoricWind, Roof
from panelpoint.steel.supports import SupportDesign

ROOF_NAMES = {
    name: name
    for name in (
        *("span", "rise", "bay", "roofing", "purlin", "ceiling", "self_weight", "eave_share", "dead_share"),
        *("details", "bottom_bracing", "live_limit", "total_limit"),
    )
}
ANGLE_NAMES = {"steel_fu": "tensile_strength"} | {
    name: name for name in ("buckling_safety", "fracture_safety", "stitch_spacing")
}
HISTORIC_NAMES = {
    "upright_pressure": "upright",
    "windward_external": "windward",
    "leeward_external": "leeward",
    "internal_pressure": "internal_pressure",
    "internal_suction": "internal_suction",
}
RULES_NAMES = {
    "allowable_tension": "tension_stress",
    "allowable_compression": "compression_stress",
    "steel_fy": "yield_strength",
    "steel_modulus": "modulus",
    "tension_limit": "tension_limit",
    "compression_limit": "compression_limit",
}
RIVETING_NAMES = {
    "rivet_diameter": "diameter",
    "hole_clearance": "clearance",
    "allowable_shear": "shear_stress",
    "allowable_bearing": "bearing_stress",
    "gusset_thickness": "gusset",
    "least_rivets": "least",
}
SHOE_NAMES = {
    "shoe_leg": "leg",
    "shoe_thickness": "thickness",
    "shoe_length": "length",
    "bolt_clearance": "bolt_clearance",
    "bolt_edge": "bolt_edge",
    "concrete_strength": "concrete_strength",
    "bearing_share": "bearing_share",
    "allowable_bending": "bending_stress",
    "bolt_count": "bolts",
    "bolt_diameter": "bolt_diameter",
    "bond_stress": "bond",
    "least_embedment": "least_embedment",
    "allowable_bolt_tension": "bolt_tension",
    "allowable_bolt_shear": "bolt_shear",
}


def questioned(roof: Roof, checks: Sequence[MemberCheck], supports: Collection[SupportDesign]) -> tuple[Finding, ...]:
    """`checks` are those of the members that have a section."""
    named = (
        (roof, ROOF_NAMES),
        (roof.wind, HISTORIC_NAMES),
        (roof.rules, RULES_NAMES),
        (roof.angle_rules, ANGLE_NAMES),
        (roof.riveting, RIVETING_NAMES),
        (roof.shoe, SHOE_NAMES),
    )
    facts: dict[str, Fact] = {
        name: getattr(record, field, None) for record, names in named for name, field in names.items()
    }
    facts |= {
        "panel_length": fink.panel_length(roof.span, roof.rise),
        "historic": isinstance(roof.wind, HistoricWind),
        "angle_weight": sum(check.weight for check in checks),
        "allowed_weight": None if roof.weighed else roof.estimated_weight * roof.span * roof.bay,
        "pitch": fink.pitch(roof.span, roof.rise),
        "angles_checked": roof.angle_rules is not None,
        "bracing_given": roof.bottom_bracing is not None,
        "bolt_ratio": max(support.bolt_ratio for support in supports),
        "shoe_rivets": max(support.rivets for support in supports),
        "narrowest_leg": min([roof.shoe.leg, *(check.section.leg for check in checks)]),
    }
    of_loads = [*load_rules.questioned(roof.loads, roof.winds, roof.dead_share)]
    of_loads += [] if isinstance(roof.wind, HistoricWind) else load_rules.typed_winds(roof.wind)
    return gravest_first([*of_loads, *unusual(rules.USUAL, facts), *ask(rules.RULES, facts)])
