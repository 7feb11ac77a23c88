"""The engine's rules, put to the cells."""

from panelpoint.gusset.rules import general
from panelpoint.splice import rules
from panelpoint.splice.node import GUSSETS, SIDE_NAMES
from panelpoint.splice.section import Chord
from panelpoint_xl.templates.kinds.chord_splice.single.records import CASE, MEMBER, PLATE
from panelpoint_xl.templates.kit import NA, Book, facts_sheet
from panelpoint_xl.templates.readers.chord_splice import INPUTS


def ask_rules(book: Book) -> None:
    sheet = facts_sheet(book)
    sheet.value("outward", "Upper chord 1, lower chord −1", f'IF({{chord}}="{Chord.UPPER}",1,-1)')

    plates = sheet.table(PLATE, "Plates", when="{used}")
    named = "+".join(f'{side}*ISNUMBER(SEARCH("{word}",{{name}}))' for word, side in SIDE_NAMES.items())
    plates.value("named_side", "Side by its name", named)
    for edge in ("top", "bottom"):
        plates.value(f"upright_{edge}", f"A vertical plate's {edge}", f"IF({{horizontal}},{NA},{{{edge}}})")
    sheet.value("highest", "Top of the vertical plates", "MAX({plate.upright_top})")
    sheet.value("lowest", "Bottom of the vertical plates", "MIN({plate.upright_bottom})")
    book.ask(rules.PLATE_RULES, each=PLATE, when="{used}", place='"plate "&{#}')

    webs = MEMBER.numbers[2:]
    book.ask([rules.web_outside], {"slope": "{slope_at_splice}"}, each=MEMBER, only=webs, place='"web "&({#}-2)')

    cases = sheet.grid(CASE, "Load cases", when="{has_members}")
    forces = [f"{{member.force_{n}}}" for n in CASE.numbers]
    cases.value("largest", "Largest member force", [f"MAX(MAX({own}),-MIN({own}))" for own in forces])
    chords = [f"MIN(ABS({{member.force_{n}[1]}}),ABS({{member.force_{n}[2]}}))" for n in CASE.numbers]
    cases.value("least_chord", "Lesser chord force", chords)
    for n in CASE.numbers:
        inputs = {"force": "opposite", "member_force": f"member.force_{n}[1]"}
        book.ask(rules.CASE_RULES, each=CASE, only=[n], when="{used}", place='"case "&{#}', inputs=inputs)

    facts = {
        "splice": '"the splice"',
        "ratio": "MAX({case.ratio})",
        "fy": "{gusset_fy}",
        "fu": "{gusset_fu}",
        "is_mbe": '1*({shear_method}="MBE")',
        "members": "{member.used[1]}",
        "cases_with_members": "SUM({case.has_members})",
    }
    book.ask([general.odd_steel], facts, place=f'"{GUSSETS}"', inputs=INPUTS)
    book.ask(rules.SPLICE_RULES, facts, inputs=INPUTS | {"force": "case.opposite[1]"})
