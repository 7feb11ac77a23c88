"""Cells that no template describes: a user's own sheet, and what they added to one of ours."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import dropwhile, groupby, takewhile

from panelpoint.provision.notation import plain_number
from panelpoint.provision.trace import DIGITS
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.arguments import Table as TableArgument
from panelpoint_xl.functions.cells import OMITTED, Argument, CellError, Scalar, as_text
from panelpoint_xl.headless.engine import Call
from panelpoint_xl.headless.shapes import Splitter
from panelpoint_xl.report.content import Block, Heading, Paragraph, Statement, Text, Worked, Working
from panelpoint_xl.report.equations import Workings
from panelpoint_xl.report.reading import Reading, applies
from panelpoint_xl.report.tables import tables
from panelpoint_xl.templates.kit.blocks import shown_unit

MOST_ROWS = 500  # of one listing
# Typesetting takes about 1 MB for a working, 0.1 MB for a table's row and 0.04 MB for a line. So where a user's sheets
# have more calls than the first of these, the others limit the workings, the calls in lines, and the other cells.
MOST_IN_FULL = 200
MOST_WORKED, MOST_TABULATED, MOST_LISTED = 40, 2000, 200
_LINES = 10  # in a paragraph of calls
_NEAR = 6  # columns to the left, in which a cell's label is sought


def own_sheets(reading: Reading, sheets: Sequence[str], everything: bool) -> Iterator[Block]:
    """For each sheet: the cells that our functions depend on or that depend on them, then the equations."""
    if not sheets:
        return
    involved = _involved(reading)
    by_sheet = {sheet: [cell for cell in reading.filled[sheet] if cell in involved] for sheet in sheets}
    callers = [cell for cells in by_sheet.values() for cell in cells if cell in reading.calls]
    worked = set(callers) if everything else _worked_in_full(reading, callers)
    tabulated = set([cell for cell in callers if cell not in worked][:MOST_TABULATED])
    most_listed = MOST_LISTED // sum(map(bool, by_sheet.values())) if tabulated else MOST_ROWS
    for sheet, cells in by_sheet.items():
        if cells:
            yield Heading(sheet)
            if listed := [cell for cell in cells if cell not in reading.calls]:
                yield Heading("Inputs and ordinary formulas", 2)
                yield from listing(reading, listed, len(listed) if everything else most_listed)
            if in_full := [cell for cell in cells if cell in worked]:
                yield Heading("Equations", 2)
                yield from equations(reading, in_full)
            if others := [cell for cell in cells if cell in reading.calls and cell not in worked]:
                yield Heading("Other calls", 2)
                yield from _tabulated(reading, others, tabulated)


def _worked_in_full(reading: Reading, cells: Sequence[Cell]) -> set[Cell]:
    """All, where they are few. Otherwise each copied formula's cells of least and greatest result."""
    if len(cells) <= MOST_IN_FULL:
        return set(cells)
    splitter, copies = Splitter(reading.document), defaultdict(list)
    for cell in cells:
        text = reading.document.formulas[cell].text
        choices = [given for call in reading.calls[cell] for given in call.arguments[:1] if isinstance(given, str)]
        copies[(splitter.split(text) or [text])[0], *choices].append(cell)
    chosen: dict[Cell, None] = {}
    for same in copies.values():
        numbers = {cell: value for cell in same if isinstance(value := reading.value(cell), float)}
        chosen |= dict.fromkeys([end(numbers, key=numbers.__getitem__) for end in (min, max)] if numbers else same[:1])
    return set(list(chosen)[:MOST_WORKED])


def _tabulated(reading: Reading, cells: Sequence[Cell], shown: set[Cell]) -> Iterator[Block]:
    def argument(given: Argument) -> str:
        return "range" if isinstance(given, list) else "" if given is OMITTED else _figure(given)

    lines = []
    for cell in (cell for cell in cells if cell in shown):
        calls = (f"{call.function.name} ({', '.join(map(argument, call.arguments))})" for call in reading.calls[cell])
        place = ", ".join(filter(None, (cell.a1, label_of(reading, cell))))
        lines.append(f"{place}: {reading.shown(cell)}, from {' and '.join(calls)}")
    yield Paragraph(
        f"There are over {MOST_IN_FULL} calls. A formula that is copied is worked in full for its least and its "
        "greatest result. These are the other cells, each with its value and the numbers that its call was given.",
        "caption",
    )
    yield from (Paragraph("\n".join(lines[n : n + _LINES]), "remark") for n in range(0, len(lines), _LINES))
    if len(lines) < len(cells):
        yield Paragraph(f"{len(cells) - len(lines):,} more calls are not listed.", "warning")


def _figure(value: Scalar) -> str:
    return plain_number(value, DIGITS + 1) if isinstance(value, float) else as_text(value)


def _involved(reading: Reading) -> set[Cell]:
    """A range that is handed to one of our functions is left out: it is printed with the call."""
    graph, filled = reading.result.graph, {cell for cells in reading.filled.values() for cell in cells}
    found, waiting, seen = set(graph.downstream(reading.calls)), set(), set()
    waiting |= found
    while waiting:
        cell = waiting.pop()
        tabled = any(isinstance(given, list) for call in reading.calls.get(cell, ()) for given in call.arguments)
        for area in graph.reads.get(cell, ()):
            if (area, tabled) not in seen:
                seen.add((area, tabled))
                on_sheet = reading.filled.get(area.sheet, ())
                read = filled.intersection(area.cells()) if area.size < len(on_sheet) else filter(area.holds, on_sheet)
                new = {c for c in read if area.size == 1 or not tabled or c in reading.document.formulas} - found
                found |= new
                waiting |= new
    return found


def label_of(reading: Reading, cell: Cell) -> str:
    """The nearest run of text on a cell's left, such as a description and a unit, or else its defined name."""
    columns = range(cell.column - 1, max(0, cell.column - 1 - _NEAR), -1)
    left = (reading.document.constants.get(cell._replace(column=column)) for column in columns)
    run = takewhile(_is_text, dropwhile(lambda value: not _is_text(value), left))
    return ", ".join(map(str, reversed(list(run)))) or reading.names.get(cell, "")


def _is_text(value: Scalar) -> bool:
    return isinstance(value, str) and bool(value.strip())


def listing(reading: Reading, cells: Sequence[Cell], most: int = MOST_ROWS) -> Iterator[Block]:
    rows = []
    for cell in cells[:most]:
        formula, failed = reading.document.formulas.get(cell), isinstance(reading.value(cell), CellError)
        value = Text(reading.shown(cell), "alarm" if failed else "plain" if formula else "input")
        written = Text(f"={formula.text}" if formula else "", "code")
        rows.append([Text(cell.a1, "faint"), Text(label_of(reading, cell)), value, written])
    yield from tables([*map(Text, ("Cell", "Label", "Value", "Formula"))], rows, (False, False, True))
    if len(cells) > most:
        yield Paragraph(f"{len(cells) - most:,} more cells are not listed.", "warning")


def added(reading: Reading, cells: Sequence[Cell]) -> Iterator[Block]:
    """What was typed among a template's cells. A row of text alone is a note."""
    listed: list[Cell] = []
    for _, group in groupby(cells, lambda cell: cell.row):
        row = list(group)
        words = [cell for cell in row if isinstance(reading.document.constants.get(cell), str)]
        if words == row:
            yield Paragraph("   ".join(map(reading.shown, row)))
        else:
            labels = " ".join(label_of(reading, cell) for cell in row if cell not in words)
            listed += [cell for cell in row if cell not in words or reading.shown(cell) not in labels]
    if listed:
        yield Paragraph("Added to the sheet by the user:", "caption")
        yield from listing(reading, listed)
        yield from equations(reading, listed)


def equations(reading: Reading, cells: Sequence[Cell]) -> Iterator[Block]:
    for cell in (cell for cell in cells if cell in reading.calls):
        working = Workings(reading, cell)
        written = Statement([f"={reading.document.formulas[cell].text}"], remark=True)
        row = Worked("", [written, *working.statements], str(cell))
        yield Working(label_of(reading, cell) or cell.a1, working.about, working.clause, [row])
        for call in reading.calls[cell]:
            yield from _ranges(reading, call)


def _ranges(reading: Reading, call: Call) -> Iterator[Block]:
    """The tables that a call took and gave."""
    repeated = []
    for parameter, given in zip(call.function.parameters, call.arguments, strict=False):
        if isinstance(given, list) and len(given) * len(given[0]) > 1:
            first = reading.ranges.setdefault(repr((parameter.name, given)), call.cell)
            if first != call.cell:
                repeated.append(f"{parameter.name} as at {first}")
                continue
            columns = parameter.kind.columns if isinstance(parameter.kind, TableArgument) else ()
            titles = [Text(column.name, note=shown_unit(getattr(column.kind, "unit", ""))) for column in columns]
            yield from _values(f"{parameter.name}: {parameter.kind.help if columns else parameter.help}", titles, given)
    if repeated:
        yield Paragraph("; ".join(repeated), "small")
    if isinstance(call.result, list):
        unit = f" ({shown_unit(call.function.unit)})" if call.function.unit else ""
        yield from _values(f"Result of {call.function.name}{unit}", [], call.result)


def _values(caption: str, titles: list[Text], values: list[list[Scalar]]) -> Iterator[Block]:
    used = [(number, row) for number, row in enumerate(values, 1) if any(map(applies, row))]
    rows = [[Text(str(number), "faint"), *map(Text, map(_figure, row))] for number, row in used[:MOST_ROWS]]
    width = len(values[0])
    header = [Text("Row"), *titles, *[Text()] * width][: width + 1]
    yield Paragraph(caption, "caption")
    yield from tables(header, rows, [False, *(any(isinstance(row[i], float) for row in values) for i in range(width))])
    if len(used) > MOST_ROWS:
        yield Paragraph(f"{len(used) - MOST_ROWS:,} more rows are not listed.", "warning")
