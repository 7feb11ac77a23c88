"""The engine's rules, put to the wood workbook's cells."""

from panelpoint.wood import rules
from panelpoint.wood.plates import MT20_IN_HEM_FIR
from panelpoint_xl.functions.catalog.wood_selection import SEMI_RIGID_PEAK, YES
from panelpoint_xl.templates.kinds.wood.records import MEMBER, PLATE
from panelpoint_xl.templates.kit import Book
from panelpoint_xl.templates.roofs import ask_usual


def ask_rules(book: Book) -> None:
    ask_usual(book, rules.USUAL)
    facts = {
        "repetitive": f'1*({{repetitive}}="{YES}")',
        "pull": "MAX({case.pull})",
        "is_semi_rigid": f'1*({{peak_fixity}}="{SEMI_RIGID_PEAK}")',
        "named_mt20": '1*ISNUMBER(SEARCH("MT20",{plate_type}))',
        "valued_as_mt20": "*".join(f"({{{key}}}={getattr(MT20_IN_HEM_FIR, key):g})" for key in rules.TELLTALES),
    }
    book.ask([*rules.UNUSED, *rules.TRUSS], facts)
    book.ask(rules.MEMBER, each=MEMBER, place="LOWER({name})")
    least = {key: f"N({{{key}}})" for key in ("least_height", "least_length")}
    book.ask(rules.PLATE, least, each=PLATE, place="LOWER({name})")
