"""The engine's rules, put to the cells, and the hidden sheet of the facts that they ask about."""

from panelpoint.gusset.geometry import BEARING_HOLE_ALLOWANCE
from panelpoint.gusset.rules import forces
from panelpoint.gusset.worksheet import rules
from panelpoint.gusset.worksheet.model import LOWER, UPPER
from panelpoint.gusset.worksheet.rating import GUSSETS
from panelpoint_xl.templates.kinds.vdot.inputs import MEMBER, SECTION
from panelpoint_xl.templates.kit import NA, Book, Sheet, facts_sheet
from panelpoint_xl.templates.readers.gusset_vdot import POINTS_TO

_CHECKS = ("plate_fasteners", "plate_block", "yield", "buckling", "own_fasteners", "own_block", "fracture")
_OF_MEMBER = {
    "dead": "-{dl}",
    "live_tension": "{lane_tension}",
    "live_compression": "{lane_compression}",
    "is_web": "1-{is_chord}",
    "in_compression": "{checked_compression}",
    "angle_skew": "2*{c_x}*{c_y}",
    "share": "{gp}",
    "fastener_share": "{bp}",
    "thickness": "{mt}",
    "count": "{nf}",
    "planes": "{nshear}",
    "length": "({holes_v1}-1)*{pitch}",
    "width": "{lws}",
    "lv2": "N({lv2})",
    "l2": "{lub}",
    "gage": "0",
}


def ask_rules(book: Book) -> None:
    sheet = facts_sheet(book)
    _member_facts(sheet)
    _joint_facts(sheet)
    inputs = {field: f"member.{key}[{number}]" for field, (number, key) in POINTS_TO.items()}
    book.ask(rules.JOINT_RULES, dict.fromkeys(("gamma_dc", "gamma_dw"), "{gamma_dead}"), inputs=inputs)
    steel = {"thickness": "{plate_thickness}", "fy": "{plate_fy}", "fu": "{plate_fu}"}
    book.ask(rules.GUSSET_RULES, steel, place=f'"{GUSSETS}"')
    dead_ratios = ",".join(f"{{{key}_dead_ratio}}" for key in _CHECKS)
    for records, when, place, own, facts, dead in (
        (MEMBER, "{used}", '"member "&{#}', rules.MEMBER_RULES, _OF_MEMBER, f"MAX({dead_ratios})"),
        (SECTION, "{applies}", '"section "&{name}', rules.SECTION_RULES, {}, "{shear_dead_ratio}"),
    ):
        book.ask(own, facts, each=records, when=when, place=place)
        book.ask([forces.overstressed], {"dead": dead, "capacity": "1"}, each=records, when=when, place=place)


def _member_facts(sheet: Sheet) -> None:
    members = sheet.grid(MEMBER, "Members; 0 for one that is not in use")

    def fact(key: str, *formulas: str) -> None:
        guarded = [f"IF({{used}},{formula},0)" for formula in formulas]
        members.value(key, key, guarded if len(guarded) > 1 else guarded[0])

    across = "GUSSET_VDOT_COSINE({x},{y})"
    fact("c_x", f"-ABS({across})", across, f"ABS({across})", "-1", "1")
    fact("c_y", "IF({is_chord},0,ABS(GUSSET_VDOT_COSINE({y},{x})))")
    fact("dead_size", "ABS({dl})")
    fact("lane_tension", "-MIN({ll},{ll_reversed},0)")
    fact("lane_compression", "-MAX({ll},{ll_reversed},0)")
    fact("matched", "MIN(IF({dl}<0,{lane_tension},-{lane_compression}),{dead_size})")
    fact("pitch", f"{{lc}}+{{diameter}}+{BEARING_HOLE_ALLOWANCE}")
    fact("dead_across", "{c_y}*{dl}")
    fact("live_across", "{c_y}*{ll}")


def _joint_facts(sheet: Sheet) -> None:
    one_diagonal = "AND({member.used[1]}+{member.used[3]}=1,{member.used[2]},{member.used[4]},{member.used[5]})"
    reversals = "+".join(f"ABS(N({{member.ll_reversed[{n}]}}))" for n in (1, 2, 3))
    facts = {
        "imbalance": "ABS(SUMPRODUCT({member.c_x},{member.dl}))",
        "balance_tolerance": repr(forces.BALANCE_TOLERANCE),
        "largest_dead": "MAX({member.dead_size})",
        "largest_live": "MAX(MAX({member.lane_tension}),-MIN({member.lane_compression}))",
        "dead_sum": "SUM({member.dead_size})",
        "live_sum": "SUM({member.lane_tension})-SUM({member.lane_compression})",
        "matched_sum": "SUM({member.matched})",
        "upper": f'IF({{chord}}="{UPPER}",1,IF({{chord}}="{LOWER}",-1,{NA}))',
        "chord_dead": "SUM({member.dl[4-5]})",
        "largest_diameter": "MAX({member.diameter})",
        "reversals": f"IF({one_diagonal},{reversals},{NA})",
    }
    for load in ("dead", "live"):
        facts[f"diagonal_{load}"] = f"{{member.{load}_across[1]}}+{{member.{load}_across[3]}}"
        facts[f"vertical_{load}"] = f"{{member.{load}_across[2]}}"
    for key, formula in facts.items():
        sheet.value(key, key, formula)
