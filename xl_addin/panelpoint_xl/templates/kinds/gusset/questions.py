"""The engine's rules, put to the workbook's cells, and the hidden sheet of the facts that they ask about."""

from panelpoint.gusset import geometry
from panelpoint.gusset.rules import connection, forces, general, sections
from panelpoint.provision import cos_deg, sin_deg
from panelpoint_xl.templates.kinds.gusset.factors import of_method
from panelpoint_xl.templates.kinds.gusset.paths import summed
from panelpoint_xl.templates.kinds.gusset.rating import CHECK
from panelpoint_xl.templates.kit import NA, Book, Sheet, facts_sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.questions import either
from panelpoint_xl.templates.readers.gusset_names import (
    BLOCKS,
    CUT,
    DESIGN_VEHICLES,
    INPUT_OF,
    MEMBER,
    PLATE_A,
    PLATE_B,
    PLIES,
    RESULTANT,
    SECTION,
    SPLICE_NUMBER,
    VEHICLE,
    YES,
)

_MEMBER_FACTS = {
    "is_bearing": "{bearing_flag}",
    "width": f"IF({{runs_through}},{NA},{{width}})",
    "gage": "N({gage})",
    "dead": "{dead_force}",
    "l_mid": f"IF({{l_mid@blank}},{NA},{{l_mid}})",
}


def add_questions(book: Book, typed_member: str = "", typed_section: str = "", typed_block: str = "") -> None:
    """Lengths are questioned only where the condition for their member, section or block holds, if one is given."""
    sheet = facts_sheet(book)
    _member_facts(sheet)
    _cut_facts(sheet.grid(CUT, "Sections and splice", when="{used}"))
    _joint_facts(sheet)
    _ask_of_joint(book)
    _ask_of_members(book, f"AND({{used}},{typed_member})" if typed_member else "{used}", typed_block)
    _ask_of_cuts(book, f"AND({{used}},{typed_section})" if typed_section else "{used}")
    _ask_of_vehicles(book)
    book.ask([forces.overstressed], each=CHECK, when=f"{{resistance}}<>{NA}", place='{name}&" at "&{location}')


def _member_facts(sheet: Sheet) -> None:
    members = sheet.grid(MEMBER, "Members; 0 for one that is not in use")

    def fact(key: str, formula: str) -> None:
        members.value(key, key, f"IF({{used}},{formula},0)")

    fact("c_x", "COS(RADIANS({angle}))")
    fact("c_y", "SIN(RADIANS({angle}))")
    fact("dead_force", "{dc}+{dw}")
    fact("bearing_flag", f'IF({{is_bearing}}="{YES}",1,0)')
    fact("web_y", "{c_y}*(1-{bearing_flag})")
    fact("spliced", "IF(AND({share}>0,{share}<1),1,0)")
    fact("reach", "{length}+IF({runs_through},0,{width})")
    fact("matched", "MIN(IF({dead_force}>0,{live_tension},-{live_compression}),ABS({dead_force}))")
    for key, part in (("right", "{c_x}"), ("left", "-{c_x}"), ("up", "{c_y}"), ("down", "-{c_y}")):
        fact(f"pull_{key}", f"MAX({part}*{{live_tension}},{part}*{{live_compression}})")
    fact("chord_force", f"IF(ABS({{c_y}})>{forces.LEVEL},0,{{dead_force}})")
    cosines, sines = "({c_x}*{member.c_x}+{c_y}*{member.c_y})", "({c_y}*{member.c_x}-{c_x}*{member.c_y})"
    fact("opposite", f"MIN(0,SUMPRODUCT(MIN({cosines})))")
    fact("sharing_opposite", f"MIN(0,SUMPRODUCT(MIN({cosines}*{{member.shares}})))")
    fact("skew", f"SUMPRODUCT(MAX(ABS(2*{cosines}*{sines})))")
    fact("angle_skew", "2*{c_x}*{c_y}")
    fact("is_web", f"IF(AND(NOT({{bearing_flag}}),{{opposite}}>{forces.IN_LINE},ABS({{c_y}})>{forces.LEVEL}),1,0)")
    for key, function, plane in (
        ("least_shear", "MIN", "shear"),
        ("most_shear", "MAX", "shear"),
        ("least_tension", "MIN", "tension"),
    ):
        lengths = ",".join(f"{{block_{n}_{plane}_length}}" for n in BLOCKS)
        members.value(key, key, f"IF(COUNT({lengths})=0,{NA},{function}({lengths}))")
    members.constant("position", "position", list(MEMBER.numbers))
    others = "({member.position}<>{#})*{member.used}"
    miss = f"SUMPRODUCT(MIN(ABS(ABS({cosines})-COS(RADIANS({{partial_angle}})))+1-{others}))"
    members.value("partial_miss", "partial_miss", miss, when=f"{{partial_angle}}<>{NA}")
    for n in CUT.numbers:
        members.value(f"listed_{n}", f"listed_{n}", [f'IF({{cut.side_{m}[{n}]}}="{YES}",1,0)' for m in MEMBER.numbers])


def _cut_facts(cuts: Grid) -> None:
    """The counts of `demand.member_counts`."""
    lines = ["MOD({angle},180)-90" if n == SPLICE_NUMBER else "{angle}" for n in CUT.numbers]
    cuts.value("line_x", "line_x", [f"COS(RADIANS({line}))" for line in lines])
    cuts.value("line_y", "line_y", [f"SIN(RADIANS({line}))" for line in lines])
    cosines, sines = "({line_x}*{member.c_x}+{line_y}*{member.c_y})", "({line_x}*{member.c_y}-{line_y}*{member.c_x})"
    along, square = f"{sin_deg(geometry.ALONGSIDE):.12f}", f"{cos_deg(geometry.SQUARE):.12f}"
    shear = [f"IF({{section.is_block[#]}},{NA},{{section.length[#]}})"] * len(SECTION)
    cuts.value("shear_length", "shear_length", [*shear, NA])
    tests = {
        "along_bearing": f"(ABS({sines})<={along})*{{member.bearing_flag}}*ISNUMBER({{shear_length}})",
        "listed_along": f"(ABS({sines})<={along})*LISTED",
        "forward": f"(ABS({sines})<={along})*({cosines}>0)",
        "backward": f"(ABS({sines})<={along})*({cosines}<0)",
    }
    for side, sign in (("left", ""), ("right", "-")):
        tests[side] = f"({sign}{sines}>{along})*({sign}{sines}<{square})"
        tests[f"listed_{side}"] = f"{tests[side]}*LISTED"
        tests[f"square_{side}"] = f"({sign}{sines}>={square})*(1-LISTED)"
    for key, test in tests.items():
        cuts.value(key, key, [f"SUMPRODUCT({test})".replace("LISTED", f"{{member.listed_{n}}}") for n in CUT.numbers])


def _joint_facts(sheet: Sheet) -> None:
    sheet.heading("The joint")
    facts = {
        "largest_dead": "MAX(MAX({member.dead_force}),-MIN({member.dead_force}))",
        "largest_live": "MAX(MAX({member.live_tension}),-MIN({member.live_compression}))",
        "dead_sum": "SUMPRODUCT(ABS({member.dead_force}))",
        "live_sum": "SUM({member.live_tension})-SUM({member.live_compression})",
        "matched_sum": "SUM({member.matched})",
        **{key: f"SUM({{member.pull_{key}}})" for key in ("right", "left", "up", "down")},
        "sharing": "SUM({member.shares})",
        "longest_section": "MAX({cut.shear_length})",
        "longest_reach": "MAX({member.reach})",
    }
    for key, formula in facts.items():
        sheet.value(key, key, formula)
    vehicles = sheet.table(VEHICLE, "Other vehicles", when="{used}")
    sums = (
        f"SUM({{member.vehicle_{n}_live_tension}})-SUM({{member.vehicle_{n}_live_compression}})"
        for n in VEHICLE.numbers
    )
    vehicles.value("vehicle_sum", "vehicle_sum", list(sums))


def _ask_of_joint(book: Book) -> None:
    for ply in PLIES:
        own = {key: f"{ply.key}_{key}" for key in ("thickness", "fy", "fu")}
        differs = ",".join(f"{{{key}}}<>{{{PLATE_A.key}_{part}}}" for part, key in own.items())
        when = "" if ply is PLATE_A else f"OR({differs})" if ply is PLATE_B else f"{{{ply.key}_used}}"
        facts = {part: f"{{{key}}}" for part, key in own.items()}
        book.ask(general.PLATE_RULES, facts, when=when, place=f'"{ply.place}"', inputs=own)
    is_design = f'IF({{design_vehicle}}="{DESIGN_VEHICLES[-1]}",0,1)'
    facts = {
        "above": f"SUMPRODUCT(1*({{member.web_y}}>{forces.LEVEL}))",
        "below": f"SUMPRODUCT(1*({{member.web_y}}<-{forces.LEVEL}))",
        "chord_most": "MAX({member.chord_force},0)",
        "chord_least": "MIN({member.chord_force},0)",
        "continuous": f'IF({{continuous_truss}}="{YES}",1,0)',
        "sections": "COUNT({cut.shear_length})",
        "bearings": "SUM({member.bearing_flag})",
        "sections_along_bearing": "SUM({cut.along_bearing})",
        "most_skew": "MAX({member.skew})",
        "has_splice": f"{{cut.used[{SPLICE_NUMBER}]}}",
        "spliced": "SUM({member.spliced})",
        "other_strength": "IF(IF({by_fu},{fastener_phi_f@blank},{fastener_fu@blank}),0,1)",
        "taken": 'IF({by_fu},"Fu","phi-F")',
        "given": 'IF({by_fu},"phi-F","Fu")',
        "usual_vehicle": of_method("vehicle"),
        "is_design_vehicle": is_design,
        "is_another_design_vehicle": f"IF({{design_vehicle}}={of_method('vehicle')},0,{is_design})",
        "edge_excess": "MAX({plate_edge_ratio}-{plate_edge_limit},{plate_b_edge_ratio}-{plate_b_edge_limit})",
        "most_filler": "MAX({member.filler_ratio})",
        "partial_planes": "COUNT({member.partial_length})",
        "gusset_area": "{longest_section}*{plate_thickness}*{plate_count}",
    }
    rules = [own for own in general.JOINT_RULES if own is not general.strong_fasteners]
    book.ask(
        (*forces.JOINT_FORCE_RULES, sections.no_section, sections.no_section_at_bearing, sections.no_splice, *rules),
        facts,
        inputs=INPUT_OF,
    )
    book.ask(sections.SPLICE_RULES, facts, when=facts["has_splice"])
    for key, when in (("fastener_fu", "{by_fu}"), ("fastener_phi_f", "NOT({by_fu})")):
        book.ask([general.strong_fasteners], {"strength": f"{{{key}}}"}, when=when, inputs={"strength": key})


def _ask_of_members(book: Book, typed: str, typed_block: str) -> None:
    facts = _MEMBER_FACTS | {"has_partial": "COUNT({partial_length})", "joint_live": "N({joint_live})"}
    partial = sections.no_partial_plane_drawn if typed_block else sections.no_partial_plane
    rules = (*forces.MEMBER_FORCE_RULES, *forces.SHARE_RULES, connection.many_shear_planes, partial)
    live = {"live": either("{dead_force}>0", "live_tension", "live_compression")}
    book.ask(rules, facts, each=MEMBER, when="{used}", place="{location}", inputs=live)
    width = {"whitmore_width": either("{whitmore_width@blank}", "gage", "whitmore_width")}
    book.ask(connection.MEMBER_RULES, facts, each=MEMBER, when=typed, place="{location}", inputs=width)
    for n in BLOCKS:
        own = {
            f"{plane}_{part}": f"block_{n}_{plane}_{part}"
            for plane in ("shear", "tension")
            for part in ("length", "holes")
        }
        book.ask(
            connection.BLOCK_RULES,
            {name: f"{{{key}}}" for name, key in own.items()},
            each=MEMBER,
            when=f"AND({{has_block_{n}}},{typed_block.format(n) or typed})",
            place=f'{{location}}&", block {n}"',
            inputs=own,
        )


def _ask_of_cuts(book: Book, typed: str) -> None:
    own = {
        key: f"section.{key}[#]" for key in ("length", "holes", "net_line_length", "tension_length", "tension_holes")
    }
    facts = {name: f"{{{key}}}" for name, key in own.items()} | {"reach": "{longest_reach}"}
    facts |= {
        f"named_{word}": f'IF(ISNUMBER(SEARCH("{word}",{{location}})),1,0)' for word in ("horizontal", "vertical")
    }
    of_shear = (sections.wrong_side, sections.canceled, sections.misnamed, *sections.SIZE_RULES)
    for rules, numbers, when in (
        (of_shear, SECTION.numbers, f"AND({typed},NOT({{section.is_block[#]}}))"),
        ([sections.odd_shared_block], SECTION.numbers, f"AND({typed},{{section.is_block[#]}})"),
        ([sections.wrong_side], [SPLICE_NUMBER], "{used}"),
    ):
        book.ask(rules, facts, each=CUT, only=numbers, when=when, place="{location}", inputs=own | {"members": "angle"})
    for vehicle in (0, *VEHICLE.numbers):
        prefix = f"vehicle_{vehicle}_" if vehicle else ""
        tension, compression = f"{prefix}live_tension", f"{prefix}live_compression"
        for records, n in (*((CUT, n) for n in CUT.numbers), (RESULTANT, 1)):
            source, location = (
                (f"on_cut_{n}", "{location}") if records is CUT else ("on_chord", '"the chord resultant"')
            )
            facts = {f"concurrent_{word}": f"{{{prefix}concurrent_{word}}}" for word in ("tension", "compression")}
            facts |= {
                "positive": summed(source, tension, compression),
                "negative": summed(source, compression, tension),
            }
            facts["offsetting"] = "0" if records is RESULTANT else "1" if n == SPLICE_NUMBER else "{listed_along}"
            book.ask(
                [sections.odd_concurrent],
                facts,
                each=records,
                only=[n],
                when=f"AND({{used}},{facts['concurrent_tension']}<>{NA})",
                place=f'{{vehicle.name[{vehicle}]}}&", "&{location}' if vehicle else location,
                inputs={"concurrent": f"{prefix}concurrent_tension"},
            )


def _ask_of_vehicles(book: Book) -> None:
    listed = {"listed_tons": f"IF({{name}}={{type}},{{listed_tons}},{NA})"}
    book.ask(general.VEHICLE_RULES, listed, each=VEHICLE, when="{used}", place="{name}")
    for n in VEHICLE.numbers:
        own = {word: f"vehicle_{n}_live_{word}" for word in ("tension", "compression")}
        book.ask(
            [forces.vehicle_out_of_step],
            {word: f"{{{key}}}" for word, key in own.items()} | {"vehicle_sum": f"{{vehicle.vehicle_sum[{n}]}}"},
            each=MEMBER,
            when=f"{{vehicle.used[{n}]}}",
            place=f'{{vehicle.name[{n}]}}&", "&{{location}}',
            inputs={"live": either("{dead_force}>0", *own.values())},
        )
