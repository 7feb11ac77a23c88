"""The Checks sheet, which lists errors with their reasons.

A cell can show an error value but not its reason. So a hidden sheet holds, for each line that calls one of
our functions, the same call made through PP_WHY. It is evaluated only while that line has an error.
"""

from collections.abc import Iterable, Iterator
from itertools import islice

from panelpoint_xl.formula.address import Area, Cell, area_of, parse_area
from panelpoint_xl.formula.syntax import Node, call, parse, text_literal
from panelpoint_xl.functions.arguments import Table as TableKind
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.headless.calls import calls_in, ours
from panelpoint_xl.headless.document import DIGEST_NAME, ERROR_FLAG_NAME
from panelpoint_xl.templates.kit.blocks import Table
from panelpoint_xl.templates.kit.book import FIRST_ROW, Book, Sheet
from panelpoint_xl.templates.kit.formulas import Resolver
from panelpoint_xl.templates.kit.model import Constant, Entry, Formula, Line, Role
from panelpoint_xl.templates.verdicts import BARE_VERDICT

REASONS_SHOWN = 12
HIDDEN = "Diagnostics"
BAD_CELLS_NAME = "pp_bad_cells"  # the errors in one text, in which a table's cells look for their own addresses
_PLACE, _POSITION, _REASON, _REASONS_SO_FAR = range(1, 5)
_NAMES_ITS_CELLS = -1  # the position of a reason that needs no place before it
_EMPTY = Node("text", '""')
_NO_REASON = "A formula gives an error. If it is #NAME?, the PanelPoint add-in is not loaded."


def add_checks(book: Book) -> None:
    """Add the Checks sheet, and the hidden sheet behind it."""
    watched = [_extent(sheet) for sheet in book.sheets if sheet.watched and not sheet.withholds and sheet.entries]
    sheet, hidden = book.sheet("Checks", widths=(96, 3, 9)), book.sheet(HIDDEN, widths=(40, 8, 60, 8))
    hidden.hidden = True

    # The conditions come last on the page, but must be described before the errors that they can raise.
    top = sheet.row
    sheet.row += REASONS_SHOWN + 1
    sheet.heading("Conditions on the inputs")
    conditions = [*book.requirements, *_table_limits(book)]
    for number, (condition, reason) in enumerate(conditions, 1):
        check = f"PP_REQUIRE({condition},{text_literal(reason)})"
        line = sheet.value(f"requirement_{number}", reason, check, named=False)
        watched.append(area_of(line.cells[0]))
    sums = ",".join(area.reference() for area in watched)
    sheet.flag(ERROR_FLAG_NAME, "Some cell of the calculation is an error", f"ISERROR(SUM({sums}))")

    reasons = _add_reasons(book, hidden)
    sheet.row = top
    sheet.heading("Errors")

    def listed_reason(number: int) -> str:
        def column(which: int) -> str:
            return f"INDEX({_column(which, reasons)},MATCH({number},{_column(_REASONS_SO_FAR, reasons)},0))"

        record = f'IF({column(_POSITION)}>0,{column(_POSITION)},"")'
        found = f'{column(_PLACE)}&IF({column(_POSITION)}<0,"",{record}&": ")&{column(_REASON)}'
        none = f'IF({{has_errors}},"{_NO_REASON}","None.")' if number == 1 else '""'
        return f"IF(MAX({_column(_REASONS_SO_FAR, reasons)})<{number},{none},{found})"

    _add_list(sheet, "error_list", [listed_reason(number) for number in range(1, REASONS_SHOWN + 1)])

    hidden.row += reasons + 1
    hidden.message(BARE_VERDICT, book.bare_verdict)
    listed = "&".join(f"{{error_list[{number}]}}" for number in range(1, REASONS_SHOWN + 1))
    hidden.message(BAD_CELLS_NAME, listed)
    book.areas[DIGEST_NAME] = area_of(Cell(HIDDEN, hidden.row, 1))
    hidden.paragraph("#")


def _extent(sheet: Sheet) -> Area:
    return Area(sheet.name, FIRST_ROW, 1, max(c.row for c in sheet.entries), max(c.column for c in sheet.entries))


def _column(column: int, rows: int) -> str:
    return Area(HIDDEN, FIRST_ROW, column, FIRST_ROW + rows - 1, column).reference()


def _add_list(sheet: Sheet, key: str, formulas: list[str]) -> Area:
    cells = [sheet.message(f"{key}_{i}", text, lines=2, named=False).cells[0] for i, text in enumerate(formulas)]
    sheet.book.add(Line(key, Role.RESULT, key, "", "", sheet.section, None, cells, cells, diagnosed=False))
    return area_of(cells[0], cells[-1])


def _add_counted(hidden: Sheet, row: int, column: int, text: Formula) -> None:
    """A text, and beside it how many of the texts so far are not empty."""
    cell, count = Cell(HIDDEN, row, column), Cell(HIDDEN, row, column + 1)
    hidden.put(cell, Entry(text, "helper"))
    hidden.put(count, Entry(Formula(f'SUM({count._replace(row=row - 1).a1},IF({cell.a1}="",0,1))'), "helper"))


def _table_limits(book: Book) -> Iterator[tuple[str, str]]:
    for sheet in book.sheets:
        for block in sheet.blocks:
            if (overflow := block.overflow()) is None:
                continue
            whole, parts = overflow
            references = iter(part.reference() for part in parts)
            chunks = iter(lambda refs=references: ",".join(islice(refs, 100)), "")  # type: ignore[misc]
            condition = f"COUNT({whole.reference()})=" + "+".join(f"COUNT({chunk})" for chunk in chunks)
            if isinstance(block, Table):
                condition = f"AND({condition},COUNTA({whole._replace(top=whole.bottom).reference()})=0)"
            count = max(len(block.records), block.reach if isinstance(block, Table) else 0)
            room = f'{sheet.name}, "{block.lines[0].heading}", has room for {count}'
            yield condition, f"{room}: nothing may be typed past them or in added cells"


def _add_reasons(book: Book, hidden: Sheet) -> int:
    """A row for each table that a function reads, and then for each line that calls one. Gives their number."""
    resolver, sheets = Resolver(book), {sheet.name: sheet for sheet in book.sheets}
    rows: list[tuple[Constant | Formula, Constant | Formula, str]] = []  # place, position and reason
    lines = [line for line in book.lines.values() if line.diagnosed]
    formulas = {
        line.key: [(c, f) for c in line.used if isinstance(f := sheets[c.sheet].entries[c].content, Formula)]
        for line in lines
    }
    trees = {
        key: [parse(resolver.text(f, HIDDEN)) for f in {f.template: f for _, f in own}.values() if "_" in f.template]
        for key, own in formulas.items()
    }
    for check in _table_checks(book, resolver, (tree for own in trees.values() for tree in own)):
        rows.append(("", _NAMES_ITS_CELLS, f'IF({{{ERROR_FLAG_NAME}}},IFERROR({check},""),"")'))
    rows += [("", _NAMES_ITS_CELLS, f'IFERROR({reason},"")') for reason in book.reasons]
    for line in (line for line in lines if any(map(_why, trees[line.key]))):
        sheet, own = sheets[line.used[0].sheet], formulas[line.key]
        together = len(own) > 1 and len({formula.template for _, formula in own}) == 1
        for cell, formula in own[: 1 if together else None]:
            position = Cell(HIDDEN, hidden.row + len(rows), _POSITION).a1
            why = _why(parse(resolver.text(formula, HIDDEN, position if together else "")))
            if why is None:
                continue
            failed = f"{position}>0" if together else f"ISERROR({area_of(cell).reference()})"
            cells = area_of(line.used[0], line.used[-1]).reference()
            first = f"IF(ISERROR(SUM({cells})),SUMPRODUCT(MATCH(1,1*ISERROR({cells}),0)),0)"
            first = first if sheet.withholds else f"IF({{{ERROR_FLAG_NAME}}},{first},0)"
            place = _place(line, position, failed)
            rows.append(
                (
                    place,
                    Formula(first) if together else formula.record + 1 if formula.records else 0,
                    f'IF({failed},{why},"")',
                )
            )
    for row, (place, number, reason) in enumerate(rows, hidden.row):
        hidden.put(Cell(HIDDEN, row, _PLACE), Entry(place, "helper"))
        hidden.put(Cell(HIDDEN, row, _POSITION), Entry(number, "helper"))
        _add_counted(hidden, row, _REASON, Formula(reason))
    return max(len(rows), 1)


def _place(line: Line, position: str, failed: str) -> Constant | Formula:
    """Where the fault is, up to its record's number: for an input, the address at which it is typed."""
    first, noun = line.cells[0], f", {line.records.noun} " if line.records else ""
    if line.blames:
        return line.blames
    if line.role is not Role.INPUT:
        return first.sheet if first.sheet == "Checks" else f"{first.sheet}, {line.label}{noun}"
    start, down = area_of(first).reference(), first.column == line.cells[-1].column
    steps = (("ROW", down), ("COLUMN", not down))
    row, column = (f"{f}({start})" + f"+{position}-1" * (step and bool(noun)) for f, step in steps)
    return Formula(f'IF({failed},{text_literal(first.sheet + "!")}&ADDRESS({row},{column},4)&"{noun}","")')


def _table_checks(book: Book, resolver: Resolver, trees: Iterable[Node]) -> Iterable[str]:
    """For each range of inputs that a function takes as a table, the call that names its bad cells."""
    typed = {line.cells[0] for line in book.lines.values() if line.role is Role.INPUT}
    named = {name: resolver.text(Formula(template), HIDDEN) for name, template in book.ranges.items()}
    checks: dict[Area, str] = {}
    for node in (node for tree in trees for node in calls_in(tree)):
        function = ours(node)
        for given, parameter in zip(node.children, function.parameters if function else (), strict=False):
            area = parse_area(named.get(given.text, given.text), HIDDEN) if given.kind == "reference" else None
            if area and area.first in typed and isinstance(parameter.kind, TableKind):
                corner, words = area_of(area.first).reference(), (node.function, parameter.name)
                where = f"{text_literal(area.sheet)},ROW({corner}),COLUMN({corner})"
                asked = f"{','.join(map(text_literal, ('PP_TABLE', *words)))},{area.reference()},{where}"
                checks.setdefault(area, f"PP_WHY({asked})")
    return checks.values()


def _why(node: Node) -> Node | None:
    """A formula for the reasons of the calls in `node` that fail, following the same branches. None if it has none."""
    parts = [_why(child) for child in node.children]
    if node.function == "IF" and any(parts[1:]):
        branches = call("IF", node.children[0], *(part or _EMPTY for part in [*parts[1:], None][:2]))
        parts = [parts[0], call("IFERROR", branches, _EMPTY)]
    elif node.kind == "call" and find_function(node.function):
        parts.append(call("IFERROR", call("PP_WHY", Node("text", text_literal(node.function)), *node.children), _EMPTY))
    joined = None
    for part in filter(None, parts):
        joined = Node("infix", "&", (joined, part)) if joined else part
    return joined
