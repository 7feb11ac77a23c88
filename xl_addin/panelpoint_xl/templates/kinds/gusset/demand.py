"""The Demand sheet: what is in use, the force on each section, and the loads in each sense."""

from panelpoint.gusset.joint import Sense
from panelpoint.gusset.rules.sections import wrong_side
from panelpoint_xl.templates.kinds.gusset.cases import CASE, CASES, Case, case_field
from panelpoint_xl.templates.kinds.gusset.paths import load_paths, summed
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.kit.questions import holds
from panelpoint_xl.templates.readers.gusset_names import CUT, MEMBER, RESULTANT, SECTION, SPLICE_NUMBER, VEHICLE, YES

_SPLICE_INPUTS = ("ag", "sg", "eccentricity", "net_eccentricity", "an", "sn", "length", "thickness", "fcr", "fy", "fu")


def demand_sheet(book: Book, section_found: str = "") -> None:
    """`section_found` is a condition that puts a section in use with nothing typed for it."""
    sheet = book.sheet("Demand", "forces", WIDE)
    _members(sheet)
    load_paths(sheet)
    _on_cuts(sheet)
    _cuts(sheet, section_found)
    _cases(sheet)
    _balance(sheet)


def _members(sheet: Sheet) -> None:
    members = sheet.grid(MEMBER, "Members")
    members.flag("used", "In use", "{filled}")
    members.value(
        "location",
        "Called",
        f'IF({{is_bearing}}="{YES}","the bearing","member "&{{name}})',
        format="text",
        when="{used}",
    )
    for sense in Sense:
        word = sense.name.lower()
        members.flag(
            f"in_{word}",
            f"Its plate is checked in {word}",
            [f"AND({case_field('checked', MEMBER, n, sense)},NOT({{runs_through}}))" for n in MEMBER.numbers],
            when="{used}",
        )
    members.helper("namesakes", "IF({used},SUMPRODUCT(1*({member.location}={location})),0)")
    sheet.book.require(
        "MAX({member.namesakes})<2", "No two members may have the same name, and only one may be the bearing"
    )
    sheet.book.require("SUM({member.used})>0", "The joint needs at least one member")


def _on_cuts(sheet: Sheet) -> None:
    """`demand.coefficients`: each marked member's own force, and its part of any resultant that it carries."""
    members = sheet.grid(MEMBER, "Force on each cut, per kip of tension")
    for n, title in enumerate(CUT.titles, 1):
        when, marks = f"AND({{used}},{{cut.used[{n}]}})", [f'{{cut.side_{m}[{n}]}}="{YES}"' for m in MEMBER.numbers]
        along = f"GUSSET_COMPONENT({{angle}},{{cut.angle[{n}]}}"
        if n == SPLICE_NUMBER:
            formulas, note = [f"IF({mark},{along}),0)" for mark in marks], "Cosine, for all the plates that cross."
        else:
            formulas, note = [_through(n)] * len(MEMBER), "Share × cosine of the angle to the section."
        members.value(f"on_cut_{n}", title, formulas, note=note, format="0.000", when=when)
        for word, limit in (("positive", "MAX"), ("negative", "MIN")):
            members.helper(f"on_cut_{n}_{word}", f"{limit}(N({{on_cut_{n}}}),0)")
        if n != SPLICE_NUMBER:
            share = f"IF(OR({{runs_through}},{{cut.holds_chord[{n}]}}),1,{{share}})"
            line = members.helper(f"along_{n}", [f"IF({when},IF({mark},{along},{share}),0),0)" for mark in marks])
            line.diagnosed = False  # its angles are those of the row above


def _through(cut: int) -> str:
    carried = (
        f"N({{on_{key}}})*SUMPRODUCT({{member.along_{cut}}},{{member.part_tension}},{{member.{flag}}})"
        for key, flag in zip(RESULTANT.ids, ("runs_through", "has_floor_beam"), strict=True)
    )
    whole = f"{{along_{cut}}}*{{own_tension}}+{'+'.join(carried)}"
    return f"IF(SUM({{resultant.used}})=0,{{along_{cut}}},ROUND({whole},12))"


def _cuts(sheet: Sheet, section_found: str) -> None:
    cuts = sheet.grid(CUT, "Sections and splice", when="{used}")
    splice_begun = "NOT(AND(" + ",".join(f"{{splice_{key}@blank}}" for key in _SPLICE_INPUTS) + "))"
    section_begun = ",".join(filter(None, ("{filled}", "{filled section}", section_found)))
    cuts.flag("used", "In use", [f"OR({section_begun})"] * len(SECTION) + [f"OR({{filled}},{splice_begun})"])
    cuts.value(
        "location",
        "Called",
        ['IF({section.is_block[#]},"block ","section ")&{section.name[#]}'] * len(SECTION) + ['"the chord splice"'],
        format="text",
        lines=2,
    )
    for load in ("dc", "dw"):
        cuts.value(
            load,
            f"{load.upper()} along it",
            [_on_cut(n, load, load) for n in CUT.numbers],
            "kip",
            "Sum over the marked members, for all plates together.",
            format="#,##0.0",
        )
    marks = [f'({{side_{m}}}="{YES}")' for m in MEMBER.numbers]
    cuts.value("marked", "Members marked", "+".join(marks), format="0")
    chords = "+".join(f"{mark}*{{member.shares[{m}]}}" for m, mark in enumerate(marks, 1))
    cuts.helper("holds_chord", f"IF(AND(SUM({{member.shares}})>1,{chords}=SUM({{member.shares}})),1,0)")
    cuts.helper("marked_unused", "+".join(f"{mark}*(1-{{member.used[{m}]}})" for m, mark in enumerate(marks, 1)))
    sheet.book.require("SUM({cut.marked_unused})=0", "A member that is marked in a free body must be in use")
    sheet.book.require("MIN({cut.marked},1)>0", "Each section, and the splice, needs a member in its free body")
    _sides(cuts)
    _concurrent(cuts)
    for sense in Sense:
        word = sense.name.lower()
        sheet.flag(
            f"splice_in_{word}",
            f"The splice is checked in {word}",
            f"AND({{is_mbe}},{case_field('checked', CUT, SPLICE_NUMBER, sense)})",
        )


def _sides(cuts: Grid) -> None:
    """A missed mark takes shear off a section unseen. The counts are on the Facts sheet."""
    cuts.flag(
        "marks_agree",
        "They are the whole free body",
        f"NOT({holds(wrong_side)})",
        "By their angles.",
        when="{used}",
    )
    idle = [f"IF(AND(N({{left}})+N({{right}})>0,SUMSQ({{member.on_cut_{n}}})=0),1,0)" for n in CUT.numbers]
    cuts.helper("idle", idle)
    cuts.sheet.book.require(
        "SUM({cut.idle})=0", "A cut must take some force from its marked members: mark the whole free body"
    )


def _concurrent(cuts: Grid) -> None:
    """A typed concurrent force replaces the members' own, so a slip in it would remove the check."""
    for word, other, sign in (("tension", "compression", ""), ("compression", "tension", "-")):
        label = f"Live load, each member at its worst: {'negative' if sign else 'positive'}"
        sums = [f"{sign}({_on_cut(n, f'live_{word}', f'live_{other}')})" for n in CUT.numbers]
        cuts.value(f"summed_{word}", label, sums, "kip", format="#,##0.0")
    prefixes = ("", *(f"vehicle_{n}_" for n in VEHICLE.numbers))
    zeros = (f"AND({{{p}concurrent_tension}}=0,{{{p}concurrent_compression}}=0)" for p in prefixes)
    cuts.helper("zeroed", f"IF(OR({','.join(zeros)}),1,0)")
    book = cuts.sheet.book
    book.require("SUM({cut.zeroed})=0", "A concurrent live load cannot be 0 in both directions: leave it blank")


def _on_cut(cut: int, where_positive: str, where_negative: str) -> str:
    return summed(f"on_cut_{cut}", where_positive, where_negative)


def _by_path(case: Case, own: str, function: str, *resultant: str, more: str = "") -> str:
    """A member's force as its connection carries it. `resultant` names values of the resultant that it shares in."""
    part = case.field(f"part_{case.word}")
    shared = (f"INDEX({{resultant.{key}}},1+{case.field('has_floor_beam')})" for key in resultant)
    arguments = (own, *shared, case.field(f"own_{case.word}"), case.sign + part)
    return f"IF({part}=0,{own},{function}({','.join(arguments)}{more}))"


def _dead_load(case: Case, load: str) -> str:
    own = case.sign + case.field(load)
    if case.records is not MEMBER:
        return own
    return _by_path(case, own, "GUSSET_CONNECTIONDEAD", load, more=f",1-{{is_milled}}*{case.field('is_joined')}")


def live_load(case: Case, prefix: str = "") -> str:
    """The size of one vehicle's live load in a case. `prefix` picks the vehicle's inputs."""
    if case.records is MEMBER:
        own = case.sign + case.field(f"{prefix}live_{case.word}")
        return _by_path(case, own, "GUSSET_CONNECTIONLIVE", f"{prefix}live_tension", f"{prefix}live_compression")
    other = Sense(-case.sense).name.lower()
    envelopes = _on_cut(case.number, f"{prefix}live_{case.word}", f"{prefix}live_{other}")
    given = case.field(f"{prefix}concurrent_{case.word}")
    return f"{case.sign}IF({given}={NA},{envelopes},{given})"


def _cases(sheet: Sheet) -> None:
    table = sheet.table(
        CASE,
        "Loads in each direction, for all plates together",
        when="{used}",
        intro="Forces are positive in the direction named. Dead load that relieves takes its least factor. A "
        "direction is checked where factored dead load, or any vehicle, acts in it.",
    )
    table.value("location", "Location", [case.field("location") for case in CASES], format="text", named=False, when="")
    table.flag("used", "In use", [case.field("used") for case in CASES])
    table.constant("sense", "Direction", [case.shown_sense for case in CASES], format="text", span=2)
    for load in ("dc", "dw"):
        table.value(load, load.upper(), [_dead_load(case, load) for case in CASES], "kip", format="#,##0.0")
    factors = "{gamma_dc},{gamma_dw},{gamma_dc_min},{gamma_dw_min}"
    table.value("dead", "Factored dead", f"GUSSET_DEAD({{method}},{{dc}},{{dw}},{factors})", "kip", format="#,##0.0")
    table.value("live", "Live", [live_load(case) for case in CASES], "kip", format="#,##0.0")
    table.value("r_dl", "Dead-to-live factor", dead_to_live("{live}"), format="0.000")
    table.flag(
        "checked", "Checked", f"MAX({{dead}},{{live}},{{vehicle_1_live:vehicle_{len(VEHICLE)}_live}})>0", when="{used}"
    )


def dead_to_live(live: str) -> str:
    return f"IF({{is_mbe}},GUSSET_DEADTOLIVE({{dc}}+{{dw}},{live},{{least_r_dl}}),1)"


def _balance(sheet: Sheet) -> None:
    members = sheet.grid(MEMBER, "Balance of the dead loads", when="{used}")
    members.value("dead", "DC + DW", "{dc}+{dw}", "kip", format="#,##0.0")
    members.value("dead_x", "Horizontal part", "{dead}*GUSSET_COMPONENT({angle},0)", "kip", format="#,##0.0")
    members.value("dead_y", "Vertical part", "{dead}*GUSSET_COMPONENT({angle},90)", "kip", format="#,##0.0")
    sheet.value(
        "imbalance",
        "Resultant",
        "SQRT(SUMSQ(SUM({member.dead_x}),SUM({member.dead_y})-{joint_load}))",
        "kip",
        "Zero where the joint is in equilibrium.",
        format="#,##0.0",
    )
