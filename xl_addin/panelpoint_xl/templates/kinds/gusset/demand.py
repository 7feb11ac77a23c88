"""The Demand sheet: what is in use, the force on each section, and the loads in each sense."""

from panelpoint.gusset.joint import Sense
from panelpoint.gusset.rules.sections import wrong_side
from panelpoint_xl.templates.kinds.gusset.cases import CASE, CASES, Case, case_field
from panelpoint_xl.templates.kit import NA, Book, Sheet
from panelpoint_xl.templates.kit.blocks import Grid
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.kit.questions import holds
from panelpoint_xl.templates.readers.gusset_names import CUT, MEMBER, SECTION, SPLICE_NUMBER, VEHICLE, YES

_SPLICE_INPUTS = ("ag", "sg", "eccentricity", "an", "sn", "length", "thickness", "fcr", "fy", "fu")


def demand_sheet(book: Book, section_found: str = "") -> None:
    """`section_found` is a condition that puts a section in use with nothing typed for it."""
    sheet = book.sheet("Demand", "forces", WIDE)
    _members(sheet)
    _cuts(sheet, section_found)
    _cases(sheet)
    _balance(sheet)


def _members(sheet: Sheet) -> None:
    members = sheet.grid(MEMBER, "Members")
    members.flag("used", "In use", "{filled}")
    members.value("location", "Called", '"member "&{name}', format="text", when="{used}")
    for sense in Sense:
        word = sense.name.lower()
        members.flag(
            f"in_{word}",
            f"Load can put it in {word}",
            [case_field("checked", MEMBER, n, sense) for n in MEMBER.numbers],
            when="{used}",
        )
    members.aside("namesakes", "IF({used},SUMPRODUCT(1*({member.location}={location})),0)")
    sheet.book.require("MAX({member.namesakes})<2", "No two members may have the same name")
    sheet.book.require("SUM({member.used})>0", "The joint needs at least one member")

    members.heading("Force on each cut, per kip of tension")
    for n, title in enumerate(CUT.titles, 1):
        share = "" if n == SPLICE_NUMBER else ",{share}"
        along = f"GUSSET_COMPONENT({{angle}},{{cut.angle[{n}]}}{share})"
        members.value(
            f"on_cut_{n}",
            title,
            [f'IF({{cut.side_{m}[{n}]}}="{YES}",{along},0)' for m in MEMBER.numbers],
            note="Cosine, for all the plates that cross."
            if n == SPLICE_NUMBER
            else "Share × cosine of the angle to the section.",
            format="0.000",
            when=f"AND({{used}},{{cut.used[{n}]}})",
        )
        for word, limit in (("positive", "MAX"), ("negative", "MIN")):
            members.aside(f"on_cut_{n}_{word}", f"{limit}(N({{on_cut_{n}}}),0)")


def _cuts(sheet: Sheet, section_found: str) -> None:
    cuts = sheet.grid(CUT, "Sections and splice", when="{used}")
    splice_begun = "NOT(AND(" + ",".join(f"{{splice_{key}@blank}}" for key in _SPLICE_INPUTS) + "))"
    section_begun = ",".join(filter(None, ("{filled}", "{filled section}", section_found)))
    cuts.flag("used", "In use", [f"OR({section_begun})"] * len(SECTION) + [f"OR({{filled}},{splice_begun})"])
    cuts.value(
        "location",
        "Called",
        ['"section "&{section.name[#]}'] * len(SECTION) + ['"the chord splice"'],
        format="text",
        lines=2,
    )
    for load in ("dc", "dw"):
        cuts.value(
            load,
            f"{load.upper()} along it",
            [summed(n, load, load) for n in CUT.numbers],
            "kip",
            "Sum over the marked members, for all plates together.",
            format="#,##0.0",
        )
    marks = [f'({{side_{m}}}="{YES}")' for m in MEMBER.numbers]
    cuts.value("marked", "Members marked", "+".join(marks), format="0")
    cuts.aside("marked_unused", "+".join(f"{mark}*(1-{{member.used[{m}]}})" for m, mark in enumerate(marks, 1)))
    sheet.book.require("SUM({cut.marked_unused})=0", "A member that is marked on one side of a cut must be in use")
    sheet.book.require("MIN({cut.marked},1)>0", "Each section, and the splice, needs a member marked on one side")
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
        "They are the members on one side",
        f"NOT({holds(wrong_side)})",
        "By their angles.",
        when="{used}",
    )
    idle = [f"IF(AND(N({{left}})+N({{right}})>0,SUMSQ({{member.on_cut_{n}}})=0),1,0)" for n in CUT.numbers]
    cuts.aside("idle", idle)
    cuts.sheet.book.require(
        "SUM({cut.idle})=0", "A cut must take some force from its marked members: mark all on one side"
    )


def _concurrent(cuts: Grid) -> None:
    """A typed concurrent force replaces the members' own, so a slip in it would remove the check."""
    for word, other, sign in (("tension", "compression", ""), ("compression", "tension", "-")):
        label = f"Live load, each member at its worst: {'negative' if sign else 'positive'}"
        sums = [f"{sign}({summed(n, f'live_{word}', f'live_{other}')})" for n in CUT.numbers]
        cuts.value(f"summed_{word}", label, sums, "kip", format="#,##0.0")
    prefixes = ("", *(f"vehicle_{n}_" for n in VEHICLE.numbers))
    zeros = (f"AND({{{p}concurrent_tension}}=0,{{{p}concurrent_compression}}=0)" for p in prefixes)
    cuts.aside("zeroed", f"IF(OR({','.join(zeros)}),1,0)")
    book = cuts.sheet.book
    book.require("SUM({cut.zeroed})=0", "A concurrent live load cannot be 0 in both directions: leave it blank")


def summed(cut: int, where_positive: str, where_negative: str) -> str:
    """The force on a cut, from one field of the members that load it positively and one of the others."""
    parts = (("positive", where_positive), ("negative", where_negative))
    return "+".join(f"SUMPRODUCT({{member.on_cut_{cut}_{part}}},{{member.{key}}})" for part, key in parts)


def live_load(case: Case, prefix: str = "") -> str:
    """The size of one vehicle's live load in a case. `prefix` picks the vehicle's inputs."""
    sign = "" if case.sense > 0 else "-"
    if case.records is MEMBER:
        return sign + case.field(f"{prefix}live_{case.word}")
    other = Sense(-case.sense).name.lower()
    envelopes = summed(case.number, f"{prefix}live_{case.word}", f"{prefix}live_{other}")
    given = case.field(f"{prefix}concurrent_{case.word}")
    return f"{sign}IF({given}={NA},{envelopes},{given})"


def _cases(sheet: Sheet) -> None:
    table = sheet.table(
        CASE,
        "Loads in each sense, for all plates together",
        when="{used}",
        intro="Forces are positive in the sense named. Dead load that relieves takes its least factor. A sense is "
        "checked where factored dead load, or any vehicle, acts in it.",
    )
    table.value("location", "Location", [case.field("location") for case in CASES], format="text", named=False, when="")
    table.flag("used", "In use", [case.field("used") for case in CASES])
    table.constant("sense", "Sense", [case.shown_sense for case in CASES], format="text", span=2)
    for load in ("dc", "dw"):
        table.value(
            load, load.upper(), ["-" * (case.sense < 0) + case.field(load) for case in CASES], "kip", format="#,##0.0"
        )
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
