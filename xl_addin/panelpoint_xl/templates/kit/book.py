"""The description of a workbook, sheet by sheet and row by row."""

from collections.abc import Mapping, Sequence
from enum import Enum
from typing import NamedTuple

from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.templates.kit.blocks import FIRST_VALUE_COLUMN, Block, Grid, Table
from panelpoint_xl.templates.kit.charts import Chart
from panelpoint_xl.templates.kit.ledger import Ledger
from panelpoint_xl.templates.kit.model import NA, Constant, Entry, Formula, Line, Records, Role

NARROW = (42, 7, 11, 11, 11, 38)  # label, unit, input, default, used, note
WIDE = (38, 6, *[10] * 8, 40)  # label, unit, eight records, note
SCALAR_COLUMNS = 3
FIRST_ROW = 4  # below the title, the identity and the result


class Fill(Enum):
    EXAMPLE = "the worked example that is kept in workbooks/"
    NEW = "a filled workbook to start from"
    BLANK = "an empty workbook"


class Figure(NamedTuple):
    """A chart, or the name of a picture in `diagrams`, and the cells that it covers."""

    content: Chart | str
    area: Area


class Book(Ledger):
    def __init__(self, kind: str, title: str, fill: Fill) -> None:
        super().__init__(fill is Fill.BLANK)
        self.kind, self.title = kind, title
        self.sheets: list[Sheet] = []
        self.notes: dict[str, Sequence[str]] = {}
        self.subjects = ("Bridge", "Joint")
        self.bare_verdict = '""'  # its formula, before any finding counts
        self.completed = False

    def sheet(self, name: str, title: str = "", widths: Sequence[float] = NARROW) -> "Sheet":
        """A new last sheet. It prints in landscape where its columns are wide."""
        self.sheets.append(Sheet(self, name, title or name, widths))
        return self.sheets[-1]

    def set_inputs(self, values: Mapping[str, Constant]) -> None:
        """Type values into inputs, by their defined names."""
        cells = {name: area.first for name, area in self.names(Role.INPUT).items() if area.size == 1}
        sheets = {sheet.name: sheet for sheet in self.sheets}
        for name, value in values.items():
            sheets[cells[name].sheet].entries[cells[name]].content = value


class Sheet(Block):
    """Lone values go straight on the sheet: label, unit, value and note on one row."""

    def __init__(self, book: Book, name: str, title: str, widths: Sequence[float]) -> None:
        super().__init__(self, None)
        self.book, self.name, self.title, self.widths = book, name, title, tuple(widths)
        self.entries: dict[Cell, Entry] = {}
        self.figures: list[Figure] = []
        self.blocks: list[Grid | Table] = []
        self.headings: list[int] = []  # rows, before which a page may break
        self.repeated_rows, self.row, self.section = FIRST_ROW - 1, FIRST_ROW, ""
        self.withholds = self.hidden = False
        self.diagnoses = True  # whether the Checks sheet explains this sheet's errors
        self.watched = True  # whether an error on it withholds the Summary
        self.advisory = False  # whether its values only feed rules, and so read "n/a" in place of an error

    def put(self, cell: Cell, entry: Entry) -> None:
        self.entries[cell] = entry

    def _across(self, content: Constant | Formula, style: str, first: int = 1, lines: int = 1) -> Cell:
        cell = Cell(self.name, self.row, first)
        self.put(cell, Entry(content, style, span=len(self.widths) - first + 1, lines=lines))
        return cell

    def heading(self, text: str, columns: Sequence[str] = ()) -> None:
        """A band that opens a section, with titles for any value columns."""
        self.row += self.row > FIRST_ROW
        self.headings.append(self.row)
        self.section = text
        if columns:
            self.put(Cell(self.name, self.row, 1), Entry(text, "heading", span=FIRST_VALUE_COLUMN - 1))
            for column, title in enumerate(columns, FIRST_VALUE_COLUMN):
                self.put(Cell(self.name, self.row, column), Entry(title, "heading column"))
        if FIRST_VALUE_COLUMN + len(columns) <= len(self.widths) or not columns:
            self._across(None if columns else text, "heading", FIRST_VALUE_COLUMN + len(columns) if columns else 1)
        self.row += 1

    def paragraph(self, text: str, style: str = "prose") -> None:
        """Text across the page. The style "notice" makes it stand out."""
        self._across(text, style)
        self.row += 1

    def message(self, key: str, formula: str, style: str = "prose", lines: int = 1, *, named: bool = True) -> Line:
        """A formula's text across the page, with room for so many lines."""
        cells = [self._across(Formula(formula), style, lines=lines)]
        self.row += 1
        line = Line(key, Role.RESULT, key, "", "", self.section, None, cells, cells, [key] * named, diagnosed=False)
        self.book.add(line)
        return line

    def column(self, key: str, formula: str, rows: int) -> None:
        """An array formula down the first column, with no heading, so that several can make one range."""
        cells = [Cell(self.name, self.row + n, 1) for n in range(rows)]
        self.put(cells[0], Entry(Formula(formula, array=area_of(cells[0], cells[-1])), "helper"))
        self.row += rows
        self.book.add(Line(key, Role.RESULT, "packed tables", "", "", self.section, None, cells, cells[:1]))

    def figure(self, content: Chart | str, rows: int = 18) -> None:
        """A native chart, or the key diagram of this name."""
        self.figures.append(Figure(content, Area(self.name, self.row, 1, self.row + rows - 1, len(self.widths))))
        self.row += rows

    def grid(self, records: Records, heading: str, when: str = "") -> Grid:
        grid = Grid(self, records, when)
        grid.heading(heading)
        self.blocks.append(grid)
        return grid

    def table(self, records: Records, heading: str, when: str = "", *, intro: str = "", repeats: bool = False) -> Table:
        """`repeats` prints the header on every page, and suits a table that opens its sheet."""
        self.heading(heading)
        if intro:
            self.paragraph(intro)
        table = Table(self, records, when)
        self.blocks.append(table)
        self.repeated_rows = table.header if repeats else self.repeated_rows
        self.row += 1  # stays empty, so that a record typed past the end can be caught
        return table

    def describe_row(self, label: str, unit: str, note: str, note_column: int) -> int:
        self.put(Cell(self.name, self.row, 1), Entry(label, "label"))
        self.put(Cell(self.name, self.row, 2), Entry(unit or None, "unit"))
        if note_column <= len(self.widths):
            self._across(Formula(note[1:]) if note.startswith("=") else note or None, "note", note_column)
        self.row += 1
        return self.row - 1

    def _width(self, span: int | None, text: bool) -> int:
        return span or (SCALAR_COLUMNS if text else 1)

    def _place(self, label: str, unit: str, note: str, span: int) -> list[Cell]:
        note_column = FIRST_VALUE_COLUMN + max(span, SCALAR_COLUMNS)
        row = self.describe_row(label, unit, note, note_column)
        for column in range(FIRST_VALUE_COLUMN + span, min(note_column, len(self.widths) + 1)):
            self.put(Cell(self.name, row, column), Entry(None, "label"))
        return [Cell(self.name, row, FIRST_VALUE_COLUMN)]

    def _check(self, line: Line, key: str, check: str, default: str, needed: str, when: str | None) -> None:
        """A lone number shows its default and the value in use beside it, under a DEFAULTS heading."""
        if not line.quantity or default in ("", NA):
            super()._check(line, key, check, default, needed, when)
            return
        shown, used = (line.cells[0]._replace(column=FIRST_VALUE_COLUMN + i) for i in (1, 2))
        self.put(shown, Entry(Formula(default), "default", "0.0###"))
        self.book.add(
            Line(f"{key}_default", Role.RESULT, line.label, line.unit, "", self.section, None, [shown], [shown])
        )
        super()._check(line, key, check, f"{{{key}_default}}", needed, when)
        self.put(used, Entry(self.entries.pop(line.used[0]).content, "number", "0.0###"))
        line.used = [used]
        self.book.areas[f"{key}_used"] = area_of(used)

    DEFAULTS = ("Input", "Default", "Used")
