"""Every combination's results and their envelope, then one combination in full."""

from panelpoint_xl.functions.catalog.truss_combinations import SOURCES
from panelpoint_xl.templates.kinds.truss.inputs import (
    CASE,
    COMBINATIONS,
    LOAD,
    MEMBER,
    MEMBERS,
    MODEL,
    NODE,
    NODES,
    SUPPORT,
    WIDTHS,
)
from panelpoint_xl.templates.kit import Book, Output, Sheet, list_findings
from panelpoint_xl.templates.kit.blocks import Table

MOST_FINDINGS = 30
_ACROSS = (16, *[10] * (len(COMBINATIONS) + 4))


def tied(value: str) -> str:
    """A value without the solver's last digits, so that the same one of two mirrored members always governs."""
    return f'IF(ISNUMBER({value}),ROUND({value},9),"")'


def every(key: str) -> str:
    """The cells of one result under all the combinations."""
    return f"{{{key}_in_1:{key}_in_{len(COMBINATIONS)}}}"


def result_sheets(book: Book) -> None:
    _forces(book.sheet("Forces", "Member forces by case", (16, *[11] * (len(CASE) + 4))))
    _deflections(book.sheet("Deflections", widths=WIDTHS))
    _combination(book.sheet("Combination", "Combined loads and equilibrium", WIDTHS))
    _envelope(book.sheet("Envelope", "Every combination", _ACROSS))
    _reactions(book.sheet("Reactions", widths=_ACROSS))
    hidden = book.sheet("Solved", widths=(12,) * 2 * len(COMBINATIONS))
    hidden.hidden = True
    moved = hidden.table(NODE, "Deflections")
    for key in ("dx", "dy"):
        _combined(moved, key, key, "in")
    list_findings(hidden, f"TRUSS_FINDINGS({MODEL},{{rows}})", MOST_FINDINGS, SOURCES)


def _combined(table: Table, key: str, result: str, unit: str) -> None:
    outputs = [Output(f"{key}_in_{n}", f"Comb. {n}", unit) for n in COMBINATIONS]
    table.array(f'TRUSS_COMBINED("{result}",{MODEL})', outputs)


def _extremes(table: Table, key: str) -> None:
    for end, label in (("max", "Greatest"), ("min", "Least")):
        extreme, used = f"{end.upper()}({every(key)})", f"COUNT({every(key)})>0"
        table.value(f"{key}_{end}", label, f'IF({used},{extreme},"")', "kip", strong=True, diagnosed=False)
        which = f'IF({used},MATCH({extreme},{every(key)},0),"")'
        table.value(f"{key}_{end}_in", "In comb.", which, format="0", diagnosed=False)


def _shown(key: str) -> str:
    return f"INDEX({every(key)},{{shown_combination}})"


def _envelope(sheet: Sheet) -> None:
    table = sheet.table(MEMBER, "Axial force, tension positive", repeats=True)
    table.value("label", "Member", '{name}&""', format="text", named=False)
    _extremes(table, "force")
    sheet.book.prints(table)
    _combined(table, "force", "forces", "kip")
    for end in ("max", "min"):
        table.helper(f"rounded_{end}", tied(f"{{force_{end}}}"))


def _reactions(sheet: Sheet) -> None:
    for key, heading in (
        ("ry", "Upward reactions. A negative one is a hold-down force"),
        ("rx", "Reactions to the right"),
    ):
        table = sheet.table(SUPPORT, heading)
        table.value(f"{key}_label", "Support", '{node}&""', format="text", named=False)
        _extremes(table, key)
        _combined(table, key, key.capitalize(), "kip")


def _forces(sheet: Sheet) -> None:
    names = '&"     "&'.join(f'IF({{case.name[{n}]}}="","","Case {n}: "&{{case.name[{n}]}})' for n in CASE.numbers)
    sheet.message("case_legend", names, named=False)
    intro = 'The combination is the one chosen on the Inputs sheet. With tension-only members the cases show "n/a".'
    table = sheet.table(MEMBER, "Axial force, tension positive", intro=intro, repeats=True)
    table.value("title", "Member", "{label}", format="text", named=False)
    table.array(f"TRUSS_LENGTHS({NODES},{MEMBERS})", [Output("length", "Length", "ft")])
    cases = [Output(f"force_{n}", f"Case {n}", "kip") for n in CASE.numbers]
    table.array(f'TRUSS_COMBINED("case forces",{MODEL})', cases)
    table.value("force", "Combination", _shown("force"), "kip", diagnosed=False)
    area = 'PP_NUMBER({area},"in2")'
    table.value("stress", "Force / area", f'IF({{area@blank}},"",{{force}}/{area})', "ksi", diagnosed=False)
    sheet.book.prints(table)
    weight = f"TRUSS_WEIGHT({area},{{length}},{{unit_weight}},{{weight_allowance}})"
    weight = f'IF(OR({{weight_case}}="",{{area@blank}}),"",{weight})'
    table.value("weight", "Own weight", weight, "kip", format="0.000", diagnosed=False)


def _deflections(sheet: Sheet) -> None:
    sheet.flag("has_areas", "Has areas", "{member.area@filled}", note="Deflections need them.")
    table = sheet.table(NODE, "Deflection under the chosen combination", repeats=True)
    table.value("label", "Node", '{name}&""', format="text", named=False)
    for key, label in (("dx", "To the right"), ("dy", "Upward")):
        table.value(key, label, _shown(key), "in", format="0.000", diagnosed=False)
    for end, label in (("max", "Highest in any"), ("min", "Lowest in any")):
        extreme = f"IF(ISNUMBER({{dy}}),{end.upper()}({every('dy')}),{{dy}})"
        table.value(f"dy_{end}", label, extreme, "in", format="0.000", diagnosed=False)


def _combination(sheet: Sheet) -> None:
    sheet.value("status", "Stability", f'TRUSS_COMBINED("status",{MODEL})', format="text", span=5)
    table = sheet.table(SUPPORT, "Reactions to the chosen combination")
    table.value("label", "Support", '{node}&""', format="text", named=False)
    for key, label in (("rx", "To the right"), ("ry", "Upward")):
        table.value(key, label, _shown(key), "kip", diagnosed=False)
    sheet.book.prints(table)

    def factor(case: str) -> str:
        return f"SUMPRODUCT(1*({{case.name}}={case}),{{case.shown_factor}})"

    sheet.heading("Self-weight")
    weight = 'IF({weight_case}="",0,SUM({member.weight}))'
    sheet.value("total_weight", "In all", weight, "kip", diagnosed=False)
    factored = f'IF({{weight_case}}="",0,{factor("{weight_case}")}*{{total_weight}})'
    sheet.value("combined_weight", "Times its factor", factored, "kip", diagnosed=False)

    table = sheet.table(LOAD, "Each load times the factor of its case")
    table.value("of_case", "Case", 'IF({node@blank},"",PP_CHOICE({case},{case.name},"case"))', format="text")
    table.value("factor", "Factor", f'IF({{node@blank}},"",{factor("{of_case}")})', diagnosed=False)
    table.value("at", "Node", '{node}&""', format="text", named=False)
    for axis in "xy":
        load = f'IF({{node@blank}},"",{{factor}}*PP_NUMBER({{f{axis}}},"kip"))'
        table.value(f"combined_{axis}", f"F{axis}", load, "kip", diagnosed=False)
