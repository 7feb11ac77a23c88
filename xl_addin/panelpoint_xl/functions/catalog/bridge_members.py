"""The tables and lone inputs that describe a bridge's members and floor."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import MISSING, fields
from typing import Any, get_type_hints

from panelpoint.basis.checks import CONDITIONS
from panelpoint.bridge import parts as p
from panelpoint.bridge.faults import Faults
from panelpoint.bridge.rows import TRUSSES
from panelpoint.member.model import LOSS_PLACES, Form, MemberFactors, Role, Section, Ties
from panelpoint.quantity import Quantity, quantity_of
from panelpoint_xl.functions.arguments import Choice
from panelpoint_xl.functions.catalog.bridge_columns import NAME, NO, YES, YES_OR_NO, Field, InputTable, numbers


def _choice(attribute: str, heading: str, options: Any) -> Field:
    return Field(attribute, heading, Choice(heading, tuple(map(str, options))))


_MEMBER, _CONDITION = Field("member", "member", NAME), _choice("condition", "condition", CONDITIONS)
SECTIONS = InputTable(
    "member_sections",
    "profile",
    "the members' cross sections",
    Section,
    Field("name", "section", NAME),
    _choice("form", "form", Form),
    *numbers("F_y=Fy, F_u=Fu"),
    Field("welded", "welded", YES_OR_NO),
    Field("spacing", "back to back"),
    Field("turned_in", "flanges turned in", YES_OR_NO),
    _choice("ties", "tied by", Ties),
    *numbers("tie_spacing=tie spacing, batten_factor=batten multiplier, hole=hole deducted"),
    Field("punched", "punched holes", YES_OR_NO),
    *numbers("connection_length=connection length, per_line=fasteners per line, U=U, net_area=An, Q=Q"),
    *numbers("area=typed Ag, r_in=typed r in plane, r_out=typed r out of plane, r_part=typed r of a component"),
)
PARTS = InputTable(
    "section_parts",
    "piece",
    "the parts of each section",
    p.SectionPart,
    Field("section", "section", NAME),
    _choice("role", "part", Role),
    Field("shape", "AISC shape", NAME),
    *numbers("depth=depth, width=width, thickness=web or plate thickness, flange_thickness=flange thickness"),
    *numbers("holes=holes, flange_holes=flange holes, zigzag_holes=holes on a zigzag, steps=its steps"),
    *numbers("stagger=stagger, gage=gage, hand_hole=hand hole"),
    *numbers("count=number of bars, head_width=net head width, head_end=head past the hole"),
)
DETAILS = InputTable(
    "member_details",
    "detail",
    "each member's section, condition and bracing",
    p.MemberDetail,
    _MEMBER,
    Field("section", "section", NAME),
    _CONDITION,
    _choice("far_condition", "far truss's condition", CONDITIONS),
    Field("pinned", "pinned ends", YES_OR_NO),
    *numbers("length_in=unbraced in plane, length_out=unbraced out of plane, K=K"),
    *numbers(
        "moment_dc=DC moment, moment_dw=DW moment, moment_live=live moment, moment_resistance=flexural resistance"
    ),
)
LOSSES = InputTable(
    "member_losses",
    "member_loss",
    "section loss in members",
    p.MemberLoss,
    _MEMBER,
    _choice("place", "part", LOSS_PLACES),
    Field("lost", "thickness lost"),
    _choice("truss", "truss", TRUSSES),
)
BEAMS = InputTable(
    "beams",
    "beam",
    "stringers and floor beams",
    p.FloorMember,
    _choice("duty", "beam", p.Duty),
    Field("at", "only at node", NAME),
    Field("shape", "AISC shape", NAME),
    *numbers("depth=depth, flange_width=flange width, web_thickness=web thickness, flange_thickness=flange thickness"),
    Field("F_y", "Fy"),
    _CONDITION,
    Field("composite", "composite", YES_OR_NO),
    *numbers("unbraced_length=unbraced length, C_b=Cb"),
    *numbers("cover_width=cover width, cover_thickness=cover thickness, cover_length=cover length"),
    Field("both_flanges", "on both flanges", YES_OR_NO),
    *numbers("top_loss=top flange lost, bottom_loss=bottom flange lost, web_loss=web lost, cover_loss=cover lost"),
    Field("end_loss", "web lost at the ends"),
)
DECK_RULES = InputTable(
    "deck_rules",
    "deck_rule",
    "divisors of the stringer spacing; if there are no rows, the usual ones",
    p.DeckRule,
    _choice("deck", "deck", p.Deck),
    *numbers("lrfr_one=LRFR one lane, lrfr_two=LRFR more lanes, lrfr_widest=LRFR widest spacing"),
    *numbers("lfr_one=LFR one lane, lfr_two=LFR more lanes"),
    *numbers("lfr_widest_one=LFR widest for one, lfr_widest_two=LFR widest for more"),
)
ELSEWHERE = InputTable(
    "elsewhere",
    "elsewhere",
    "ratings that were made elsewhere",
    p.Elsewhere,
    Field("component", "component", NAME),
    Field("vehicle", "vehicle or level", NAME),
    Field("factor", "rating factor"),
)
TABLES = (SECTIONS, PARTS, DETAILS, LOSSES, BEAMS, DECK_RULES, ELSEWHERE)

_FLOOR_FLAGS = ("deck_braces", "floor_weight", "diaphragms")
CHOICES: dict[str, Sequence[str]] = {
    "deck_type": tuple(map(str, p.Deck)),
    **dict.fromkeys((*_FLOOR_FLAGS, "self_weight"), (YES, NO)),
}
FACTORS = {"member_": MemberFactors, "floor_": p.FloorFactors}  # each by the start of its inputs' names


def _quantities(record: type, prefix: str = "") -> dict[str, Quantity]:
    hints = get_type_hints(record, include_extras=True)
    return {prefix + own.name: quantity_of(hints[own.name]) for own in fields(record) if own.name not in CHOICES}


FLOOR_NUMBERS = _quantities(p.Floor)
NUMBERS = {"details_allowance": quantity_of(p.Allowance), **FLOOR_NUMBERS}
NUMBERS |= {name: own for prefix, record in FACTORS.items() for name, own in _quantities(record, prefix).items()}


def _floor(given: Mapping[str, float], chosen: Callable[[str], str | None]) -> p.Floor | None:
    typed: dict[str, Any] = {name: given[name] for name in FLOOR_NUMBERS if name in given}
    if not typed and not chosen("deck_type"):
        return None
    typed |= {name: chosen(name) == YES for name in _FLOOR_FLAGS if chosen(name)}
    typed |= {"deck_type": chosen("deck_type")} if chosen("deck_type") else {}
    faults = Faults()
    for own in fields(p.Floor):
        if own.default is MISSING and own.name not in typed:
            faults.add(f"the floor is partly described, and needs its {own.name.replace('_', ' ')}", None, own.name)
    faults.raise_any()
    return p.Floor(**typed)


def parts_of(
    given: Mapping[str, float], chosen: Callable[[str], str | None], filled: Callable[[InputTable], tuple[Any, ...]]
) -> p.Parts | None:
    """From the numbers that are `given`, the words that are `chosen` and the tables. None if they are all blank."""
    floor, self_weight = _floor(given, chosen), chosen("self_weight") == YES
    if not (floor or self_weight or any(filled(table) for table in TABLES if table is not DECK_RULES)):
        return None
    member, beam = (
        record(**{own.name: given[prefix + own.name] for own in fields(record) if prefix + own.name in given})
        for prefix, record in FACTORS.items()
    )
    return p.Parts(
        sections=filled(SECTIONS),
        section_parts=filled(PARTS),
        members=filled(DETAILS),
        losses=filled(LOSSES),
        floor=floor,
        beams=filled(BEAMS),
        elsewhere=filled(ELSEWHERE),
        self_weight=self_weight,
        details_allowance=given.get("details_allowance"),
        member_factors=member,
        floor_factors=beam,
        deck_rules=filled(DECK_RULES) or p.DECK_RULES,
    )
