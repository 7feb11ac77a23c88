"""The tables that describe a truss and its loads."""

from panelpoint.quantity import Quantity
from panelpoint.truss import cases
from panelpoint_xl.functions.catalog.truss import AREA, COORDINATE, FORCE, MODULUS, RESTRAINT, TENSION_ONLY
from panelpoint_xl.functions.catalog.truss_combinations import FACTOR_KEYS
from panelpoint_xl.templates.kit import NA, Book, Records, Sheet

NODE = Records("node", 50, named_cells=False)
MEMBER = Records("member", 100, named_cells=False)
SUPPORT = Records("support", 6, named_cells=False)
LOAD = Records("load", 50, named_cells=False)
CASE = Records("case", 6)
COMBINATIONS = range(1, len(FACTOR_KEYS) + 1)

NODES, MEMBERS, SUPPORTS = "{node.name:y}", "{member.name:tension_only}", "{support.node:restraint}"
_FACTORS = f"{FACTOR_KEYS[0]}:{FACTOR_KEYS[-1]}"
_CASES = f"{{case.name:{FACTOR_KEYS[-1]}}}"
MODEL = f"{NODES},{MEMBERS},{SUPPORTS},{{load.case:fy}},{_CASES},{{weight_case}},{{unit_weight}},{{weight_allowance}}"
WIDTHS = (17.5,) * 7

_SHOWN = Quantity("number of the combination", "", 1, len(COMBINATIONS), whole=True)

_PANELS, _PANEL, _DEPTH = 6, 15, 18
_NODES = [(f"L{i}", _PANEL * i, 0) for i in range(_PANELS + 1)]
_NODES += [(f"U{i}", _PANEL * i, _DEPTH) for i in range(1, _PANELS)]
_AREAS = {
    8: "L0-L1 L1-L2 L2-L3 L3-L4 L4-L5 L5-L6",
    12: "L0-U1 U1-U2 U2-U3 U3-U4 U4-U5 U5-L6",
    5: "U1-L1 U2-L2 U3-L3 U4-L4 U5-L5 U1-L2 U2-L3 U4-L3 U5-L4",
}
_MEMBERS = [(pair.replace("-", ""), *pair.split("-"), area) for area, text in _AREAS.items() for pair in text.split()]
_LOADS = [("Dead", f"L{i}", 0, -12) for i in range(1, _PANELS)]
_LOADS += [("Live", "L2", 0, -30), ("Live", "L3", 0, -30), ("Wind", "U1", 5, 0)]


def input_sheets(book: Book) -> None:
    sheet = book.sheet("Inputs", "Supports and load cases", (26, *[12] * len(COMBINATIONS)))
    sheet.heading("Key")
    sheet.figure("truss", rows=15)
    _supports(sheet)
    _cases(sheet)
    _self_weight(sheet)
    _nodes(book.sheet("Nodes", widths=WIDTHS))
    _members(book.sheet("Members", widths=WIDTHS))
    _loads(book.sheet("Loads", widths=WIDTHS))


def _supports(sheet: Sheet) -> None:
    intro = "A pin holds x and y, a roller holds y, and a wall roller holds x."
    table = sheet.table(SUPPORT, "Supports", intro=intro)
    table.text("node", "Node", ["L0", f"L{_PANELS}"], note="A name from the Nodes sheet.", checked=False)
    table.choice("restraint", "Kind", RESTRAINT.options, ["pin", "roller"], checked=False)


def _cases(sheet: Sheet) -> None:
    intro = "Each column is a combination: the sum of the cases, each times its factor. After the first, a blank is 0."
    table = sheet.table(CASE, "Load cases and combinations", intro=intro)
    table.text("name", "Case", ["Dead", "Live", "Wind"], note="A name for the Loads sheet to use.", keep=True)
    table.input("factor", "Comb. 1", cases.Factor, [1, 1, 1], needed='{name}<>""', keep=True)
    for number, key in enumerate(FACTOR_KEYS[1:], 2):
        table.input(key, f"Comb. {number}", cases.Factor, default=NA)
    table.helper("shown_factor", f"INDEX({{{_FACTORS}}},{{shown_combination}})")
    for number in CASE.numbers:
        named, factored = f'{{case.name[{number}]}}<>""', f"{{case.{_FACTORS}[{number}]@filled}}"
        sheet.book.require(f"OR({named},NOT({factored}))", f"Load case {number} needs a name if it has a factor")
    sheet.heading("Results in full", Sheet.DEFAULTS)
    note = "For the Forces, Deflections and Combination sheets, and the chart."
    sheet.input("shown_combination", "Combination to show", _SHOWN, default="1", note=note)
    sheet.book.require("COUNT({case.shown_factor})>0", "The combination to show has no factors")


def _self_weight(sheet: Sheet) -> None:
    sheet.heading("Self-weight", Sheet.DEFAULTS)
    note = "Blank for none. It needs every member's area."
    sheet.choice("weight_case", "Add it to the case", "{case.name@typed}", default='""', note=note)
    sheet.input("unit_weight", "Unit weight", cases.UnitWeight, default=repr(cases.STEEL_WEIGHT), note="Steel.")
    note = "For gussets, lacing and fasteners, such as 15%."
    sheet.input("weight_allowance", "Allowance for details", cases.Allowance, default="0", note=note)


def _nodes(sheet: Sheet) -> None:
    table = sheet.table(NODE, "Nodes", repeats=True)
    names, x, y = zip(*_NODES, strict=True)
    table.text("name", "Node", names, note="Any name. Case and spaces do not count.", checked=False)
    table.input("x", "x", COORDINATE.but("distance to the right"), x, checked=False)
    table.input("y", "y", COORDINATE.but("height"), y, checked=False)


def _members(sheet: Sheet) -> None:
    intro = (
        "Give every area or none; deflections need them. Give every E or none; without any, it is 29,000 ksi. "
        "A tension-only member, such as a rod or counter, goes slack where it would be in compression."
    )
    table = sheet.table(MEMBER, "Members", intro=intro, repeats=True)
    names, starts, ends, areas = zip(*_MEMBERS, strict=True)
    table.text("name", "Member", names, note="Any name. Case and spaces do not count.", checked=False)
    table.text("start", "From node", starts, note="A name from the Nodes sheet.", checked=False)
    table.text("end", "To node", ends, note="A name from the Nodes sheet.", checked=False)
    table.input("area", "Area", AREA, areas, checked=False)
    table.input("modulus", "E", MODULUS, checked=False)
    table.choice("tension_only", "Tension-only", TENSION_ONLY.options, default='""', checked=False)


def _loads(sheet: Sheet) -> None:
    intro = "Gravity is a negative Fy. Type 0 where there is no force. Loads on one node add up."
    table = sheet.table(LOAD, "Loads", intro=intro, repeats=True)
    cases, nodes, fx, fy = zip(*_LOADS, strict=True)
    table.choice("case", "Case", "{case.name@typed}", cases, checked=False)
    table.text("node", "Node", nodes, note="A name from the Nodes sheet.", checked=False)
    table.input("fx", "Fx", FORCE.but("force to the right"), fx, checked=False)
    table.input("fy", "Fy", FORCE.but("force upward"), fy, checked=False)
