"""The engine's rules, put to the wood workbook's cells."""

from panelpoint.wood import rules
from panelpoint.wood.fink import OPTIONS
from panelpoint.wood.lumber import STUD, Member
from panelpoint.wood.plates import MT20_IN_HEM_FIR
from panelpoint_xl.functions.catalog.wood_selection import SEMI_RIGID_PEAK, YES
from panelpoint_xl.templates.kinds.wood.records import MEMBER, PLATE, of
from panelpoint_xl.templates.kit import Book
from panelpoint_xl.templates.roofs import ask_loads, ask_usual


def ask_rules(book: Book) -> None:
    ask_usual(book, rules.USUAL)
    ask_loads(book, "{wind.typed_windward:typed_leeward}", "{top_live}")
    facts = {
        **{name: f'1*({{{name}}}="{YES}")' for name in OPTIONS},
        "pull": "{worst_pull}",
        "ceiling_live": "MAX(N({attic_live}),{bottom_live})",
        "reaction": "{worst_bearing}",
        "crushing": of(Member.BOTTOM, "f_perp"),
        "is_semi_rigid": f'1*({{peak_fixity}}="{SEMI_RIGID_PEAK}")',
        "named_mt20": '1*ISNUMBER(SEARCH("MT20",{plate_type}))',
        "valued_as_mt20": "*".join(f"({{{key}}}={getattr(MT20_IN_HEM_FIR, key):g})" for key in rules.TELLTALES),
    }
    book.ask([*rules.UNUSED, *rules.TRUSS], facts)
    book.ask(rules.MEMBER, {"is_stud": f'1*({{grade}}="{STUD}")'}, each=MEMBER, place="LOWER({name})")
    least = {key: f"N({{{key}}})" for key in ("least_height", "least_length")}
    book.ask(rules.PLATE, least, each=PLATE, place="LOWER({name})")
