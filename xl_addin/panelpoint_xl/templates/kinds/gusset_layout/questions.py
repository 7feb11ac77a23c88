"""The rules on a drawing and on the values typed over it, put to the workbook's cells."""

from panelpoint.gusset.layout import rules
from panelpoint_xl.functions.catalog.gusset_layout import FINDING_INPUTS, UNREAD
from panelpoint_xl.templates.kinds.gusset.rating import CHECK, ROWS, Row
from panelpoint_xl.templates.kit import NA, Book, Output, Records, Sheet
from panelpoint_xl.templates.kit.book import WIDE
from panelpoint_xl.templates.kit.findings import FINDING, list_findings
from panelpoint_xl.templates.readers.gusset_layout_names import EVERY_TABLE, PATCH, PINNED, TABLES
from panelpoint_xl.templates.readers.gusset_names import BLOCKS, CUT, MEMBER, PLATE_A, PLATE_B, SECTION, YES

_WEAKEST_BLOCK = f"MATCH({{member.block_shear[N]}},{{member.block_{BLOCKS[0]}:block_{BLOCKS[-1]}[N]}},0)"


def add_questions(book: Book) -> None:
    sheet = book.sheet("Survey", "what the rules ask of the drawing", WIDE)
    sheet.hidden, sheet.watched, sheet.diagnoses = True, False, False
    call = f"GUSSET_LAYOUT_FINDINGS({{rows}},{{least_spacing}},{{least_edge}},{EVERY_TABLE})"
    list_findings(sheet, call, len(FINDING), list(FINDING_INPUTS.values()))
    book.ask([rules.assumed_outline], {"assumed": f'IF({{assumed_outline}}="{YES}",1,0)'})
    _released_warnings(sheet)
    _of_readings(sheet)
    _of_struts(book)
    _of_overrides(book)


def _released_warnings(sheet: Sheet) -> None:
    """The name tight_text, which a user's formula may read."""
    rows = Records("tight", 2 * len(MEMBER) + 1 + len(PATCH), named_cells=False)
    table = sheet.table(rows, "Tight fasteners, and patches that no plane follows")
    call = f"GUSSET_LAYOUT_WARNINGS({TABLES},{len(rows)},{{least_spacing}},{{least_edge}})"
    table.array(call, [Output("text", "Warning", format="text")])
    table.lines[0].diagnosed = False


def _of_readings(sheet: Sheet) -> None:
    members = sheet.grid(MEMBER, "Share of each plane with no reading near it")
    members.array(f"GUSSET_LAYOUT_UNREAD({{method}},{EVERY_TABLE})", [Output(f"unread_{key}", key) for key in UNREAD])
    for line in members.lines:
        line.diagnosed = False
    checks = sheet.table(CHECK, "The same, for each check", when=f"{{inventory}}<>{NA}")
    checks.value("unread", "unread", [*map(_unread, ROWS)], named=False)
    governing = "INDEX({check.unread},MATCH(MIN({check.inventory}),{check.inventory},0))"
    sheet.book.ask([rules.unread_plane], {"unread": governing})


def _unread(row: Row) -> str:
    case, check = row.case, row.key.partition("_")[0]
    if case.is_section:
        trial, plane = f"{{section.trial[{case.number}]}}", "net" if "fracture" in row.key else "gross"
        return f"IF({trial}={NA},{NA},INDEX({{trial.unread_{plane}}},{trial}))"
    if case.records is not MEMBER:
        return NA
    if check == "block":
        shares = f"{{member.unread_block_{BLOCKS[0]}:unread_block_{BLOCKS[-1]}[N]}}"
        return f"INDEX({shares},{_WEAKEST_BLOCK})".replace("[N]", f"[{case.number}]")
    return case.field(
        "unread_" + {"fasteners": "fasteners", "slip": "fasteners", "partial": "partial"}.get(check, "whitmore")
    )


def _of_struts(book: Book) -> None:
    shares = (
        f"IF(COUNT({{{ply.key}_strut}},{{{ply.key}_t_whitmore}})=2,{{{ply.key}_strut}}/{{{ply.key}_t_whitmore}},1)"
        for ply in (PLATE_A, PLATE_B)
    )
    facts, marked = {"projected_share": f"MIN({','.join(shares)})"}, {"strut": "plate_left_whitmore"}
    book.ask([rules.thin_strut], facts, each=MEMBER, when="{used}", place="{location}", inputs=marked)


def _of_overrides(book: Book) -> None:
    facts = {"next_block": "{next_path}*{phi_block_shear}*IF({is_mbe},{r_p},1)"}
    marked = {"block": f"block_{BLOCKS[0]}_shear_length"}
    book.ask(
        [rules.weaker_block, rules.overridden], facts, each=MEMBER, when="{used}", place="{location}", inputs=marked
    )
    facts = {"overrides": "{section.overrides[#]}", "derived_angle": "{section.derived_angle[#]}"}
    book.ask(
        [rules.overridden, rules.displaced], facts, each=CUT, only=SECTION.numbers, when="{used}", place="{location}"
    )
    book.ask([rules.overridden_edge], {"typed_edge": "IF({free_edge@blank},0,1)"})
    for key, (kind, _) in PINNED.items():
        book.ask([rules.chosen_trial], {"number": f"{{{key}}}"}, place=f'"{kind}"', inputs={"trial": key})
