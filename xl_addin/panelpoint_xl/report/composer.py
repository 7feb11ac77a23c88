"""Turn a kind's chapters into what is typeset, and hold each of the engine's values against its cell."""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import NamedTuple

from panelpoint.provision.notation import plain_number
from panelpoint.provision.trace import DIGITS
from panelpoint.working import Line
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import Scalar
from panelpoint_xl.report.chapters import Compared, Number, Page, Part, Rows, Steps, Where, sentence
from panelpoint_xl.report.content import Block, Heading, Math, PageOf, Statement, Text, Worked, Working
from panelpoint_xl.report.equations import HALF_UP, equal_to, statements, symbol_of, symbols_printed
from panelpoint_xl.report.reading import TemplateReading
from panelpoint_xl.report.tables import folded, tables
from panelpoint_xl.templates.inputs import Inputs
from panelpoint_xl.templates.kit.blocks import shown_unit
from panelpoint_xl.templates.kit.model import Role

MARK = "†"  # beside a value that its cell does not have
_BRIEF = 3  # lines of working, up to which a repeat is printed again


class Difference(NamedTuple):
    label: str
    value: float
    held: Scalar


class Composer:
    """Takes the parts in the order of the report, since a symbol is explained, and a working printed, only once."""

    def __init__(self, reading: TemplateReading, tolerance: float) -> None:
        self.reading, self.tolerance, self.inputs = reading, tolerance, Inputs(reading.result)
        self.differences: dict[Cell, Difference] = {}
        self.unplaced: list[Where] = []  # cells that the file does not have
        self._heading = self._titled = ""
        self._current: dict[str, Hashable] = {}  # what each symbol stands for under this heading
        self._given: dict[str, Hashable] = {}  # the cell and value last given for each, under any heading
        self._printed: dict[Hashable, tuple[str, str]] = {}  # the heading and anchor of each working
        self._explained: set[tuple[str, str]] = set()

    def compose(self, parts: Iterable[Part]) -> Iterator[Block]:
        for part in parts:
            if isinstance(part, Compared):
                self._differs(part.label, self._cell(part.cell), part.value)
            elif isinstance(part, Rows):
                yield from self._table(part)
            elif isinstance(part, Steps):
                yield self._working(part)
            else:
                if isinstance(part, Heading):
                    self._heading, self._titled, self._current = part.text, "", {}
                yield part

    def _cell(self, where: Where | None) -> Cell | None:
        if where is None:
            return None
        name, index = (where, 0) if isinstance(where, str) else where
        cell, line = self.inputs.cell(name, index), self.reading.book.lines.get(name)
        if not cell and line and index < len(line.cells):
            cell = self.reading.where.cell(line.cells[index])
        if not cell:
            self.unplaced.append(where)
        return cell

    def _differs(self, label: str, cell: Cell | None, value: float) -> bool:
        line, _ = self.reading.lines.get(cell, (None, 0)) if cell else (None, 0)
        if cell is None or (line and line.role is Role.INPUT):
            return False
        held = self.reading.value(cell)
        if isinstance(held, float) and math.isclose(held, value, rel_tol=self.tolerance, abs_tol=self.tolerance):
            return False
        self.differences.setdefault(cell, Difference(label, value, held))
        return True

    def _table(self, table: Rows) -> Iterator[Block]:
        def text(entry: str | Text | Number | Page, label: str, marked: bool) -> Text:
            if isinstance(entry, Page):
                return Text(entry.anchor, "page")
            if not isinstance(entry, Number):
                return Text(entry, "strong" if marked else "plain") if isinstance(entry, str) else entry
            if entry.value is None:
                return Text("—", "faint")
            shown, cell = f"{entry.value * HALF_UP:z{entry.format}}".replace("-", "−"), self._cell(entry.cell)
            if self._differs(label, cell, entry.value):
                return Text(shown + MARK, "changed", f"cell: {self.reading.shown(cell) or 'blank'}")
            return Text(shown, "alarm" if entry.alarm else "strong" if marked else "plain")

        rows = []
        for number, row in enumerate(table.rows):
            name = ", ".join(entry for entry in row[:2] if isinstance(entry, str) and entry)
            titles = table.header or [""] * len(row)
            labels = (": ".join(filter(None, (name, title))) for title in titles)
            rows.append([text(entry, label, number in table.marked) for entry, label in zip(row, labels, strict=True)])
        right = [any(isinstance(entry, Number | Page) for entry in own) for own in zip(*table.rows, strict=True)]
        for part in (folded if table.folds else tables)([*map(Text, table.header)], rows, right, table.repeated):
            yield part._replace(marked=[*table.marked])

    def _working(self, steps: Steps) -> Working:
        whole = steps.working.whole()
        cells = {line: self._cell(steps.cells.get(line.symbol)) for line in whole if _is_last(line, steps)}
        differing = [
            line for line in cells if self._differs(f"{self._heading}: {_label(line)}", cells[line], line.value)
        ]
        before = dict(self._current)
        new = self._unprinted(steps.working.lines, {whole[-1], *differing, *whole * steps.fresh})
        anchor, key = steps.anchor or f"working {len(self._printed)}", tuple(map(_content, whole))
        if key in self._printed and len(new) > _BRIEF and not differing and not steps.fresh:
            heading, first = self._printed[key]
            self._current = before | {whole[-1].symbol: _content(whole[-1])}
            same = Statement([equal_to(whole[-1]), f" as worked under “{heading}”, page", PageOf(first)])
            rows = [Worked(_label(whole[-1]), [same], str(cells.get(whole[-1]) or ""))]
            return Working(self._title(steps), "", "", rows, steps.anchor, wide=True)
        self._printed.setdefault(key, (self._heading, anchor))
        rows = [*self._rows(new, cells, differing)]
        return Working(self._title(steps), "", "", rows, anchor, wide=True, symbols=self._symbols(new))

    def _title(self, steps: Steps) -> str:
        """Workings that follow one another under the same title have it once."""
        before, self._titled = self._titled, steps.title
        return "" if steps.title == before else steps.title

    def _unprinted(self, lines: Iterable[Line], always: set[Line]) -> list[Line]:
        """Each line after those that it rests on, but for what still stands under this heading."""
        new: dict[Line, None] = {}

        def visit(line: Line) -> None:
            if line not in new and (line in always or self._current.get(line.symbol) != _content(line)):
                for source in line.sources.values():
                    visit(source)
                new[line], self._current[line.symbol] = None, _content(line)

        for line in lines:
            visit(line)
        return list(new)

    def _rows(self, lines: list[Line], cells: Mapping[Line, Cell | None], differing: list[Line]) -> Iterator[Worked]:
        """What is given is run together in the first row, unless its symbol has more than one meaning here."""
        symbols = [line.symbol for line in lines]
        first = [own for own in lines if own.is_given and symbols.count(own.symbol) == 1 and own not in differing]
        said_here = [
            own for own in first if own is lines[-1] or self._given.get(own.symbol) != (cells.get(own), own.value)
        ]
        parts: list[Math | Text | str] = []
        for line in said_here:
            cell, end = cells.get(line), "." if line is said_here[-1] else ";"
            parts += [
                f"{line.label if parts else sentence(line.label)},",
                equal_to(line, "" if cell else end, strong=False),
            ]
            parts += [Text(f"({cell}){end}", "faint")] if cell else []
            self._given[line.symbol] = (cell, line.value) if cell else None
        if parts:
            yield Worked("", [Statement(parts)], "")
        cited: set[object] = set()
        for line in (line for line in lines if line not in first):
            self._given.pop(line.symbol, None)
            clause = "" if line.provision in cited else line.clause  # a repeated equation is cited once
            clause = "" if clause == "Geometry" else clause
            cited |= {line.provision} - {None}
            said = [Statement([equal_to(line)])] if line.is_given else [*statements(line)]
            if line in differing:
                held = self.reading.value(cells[line])
                shown = plain_number(held, DIGITS) if isinstance(held, float) else self.reading.shown(cells[line])
                said.append(Statement([f"{MARK} The workbook's cell has {shown or 'nothing'}."], alarm=True))
            yield Worked(_label(line), said, str(cells.get(line) or ""), clause)

    def _symbols(self, lines: list[Line]) -> list[tuple[Math, str]]:
        """The arguments that have no line of their own, and that appear for the first time."""
        meanings: dict[str, list[str]] = {}
        for line in (line for line in lines if line.provision):
            assert line.provision
            new = [own for own in line.provision.quantities.items() if (own[0], own[1].help) not in self._explained]
            new = [(symbol, quantity) for symbol, quantity in new if symbol not in line.sources]
            printed = symbols_printed(line) if new else set()
            for symbol, quantity in (own for own in new if own[0] in printed):
                self._explained.add((symbol, quantity.help))
                meaning = f"{quantity.help} ({shown_unit(quantity.unit)})" if quantity.unit else quantity.help
                meanings.setdefault(meaning, []).append(symbol_of(symbol).stacked)
        return [(Math(*[", ".join(symbols)] * 2), meaning) for meaning, symbols in meanings.items()]


def _is_last(line: Line, steps: Steps) -> bool:
    """Whether a line has its symbol's final meaning, which is the one that a cell goes with."""
    return steps.working.known.get(line.symbol, line) is line


def _content(line: Line) -> Hashable:
    sources = tuple((name, source.symbol, source.value) for name, source in line.sources.items())
    return line.symbol, line.value, line.provision and line.provision.plain, line.arguments, line.expression, sources


def _label(line: Line) -> str:
    return sentence(line.label) or (line.provision.title.partition(". ")[0].removesuffix(".") if line.provision else "")
