"""A template's lines, as they stand in the user's file: their values as tables, and the working behind them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from panelpoint_xl.columns import column_letters
from panelpoint_xl.formula.address import Cell, area_of
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.report.canvas import short
from panelpoint_xl.report.content import Block, Paragraph, Statement, Text, Tone, Worked, Working
from panelpoint_xl.report.equations import Workings, is_equation
from panelpoint_xl.report.reading import TemplateReading, applies
from panelpoint_xl.report.tables import fixed, tables
from panelpoint_xl.report.wording import in_words, only_tests
from panelpoint_xl.templates.changes import Change
from panelpoint_xl.templates.kit.blocks import FIRST_VALUE_COLUMN, Table, shown_unit
from panelpoint_xl.templates.kit.model import YES_OR_NO, Line, Records, Role

CHANGED_MARK = "†"
_NOTES = ("note", "warning", "notice")  # styles of the words beside a row
_BRIEF = 2  # lines of working, past which a repeat refers to the first
_WORDY = 26  # characters in a lone value, past which it takes room from the notes
_MOST_DESCRIBED = 3  # calls in one line to a function that is no equation; the table shows the results of more


class Field(NamedTuple):
    """A line, with the user's cell for each record. None stands for one that was deleted."""

    line: Line
    label: str
    note: str
    cells: Sequence[Cell | None]


class Fields:
    """Sets out lone values, grids and tables. Records and lines to which nothing applies are left out."""

    def __init__(self, reading: TemplateReading, changes: Mapping[Cell, Change]) -> None:
        self.reading, self.changes = reading, changes
        self._notes = {
            (c.sheet, c.row): c for c, entry in reading.entries.items() if c.column > 1 and entry.style in _NOTES
        }

    def of_row(self, line: Line) -> Field:
        note = self._notes.get((line.cells[0].sheet, line.cells[0].row))
        cells = [self.reading.where.cell(cell) for cell in line.cells]
        return Field(line, self.reading.label(line), self.reading.at(note) if note else "", cells)

    def of_column(self, table: Table, line: Line) -> Field:
        """With any rows that were inserted in the table."""
        area = self.reading.where.area(area_of(line.cells[0], line.cells[-1]))
        title = self.reading.at(line.cells[0]._replace(row=table.header))
        label = title.removesuffix(f"\n({shown_unit(line.unit)})")
        note = line.note if line.quantity or (line.role is Role.RESULT and line.note[:1] != "=") else ""
        return Field(line, label, note, [*area.cells()] if area else [])

    def _format(self, line: Line) -> str:
        entry = self.reading.entries[line.cells[0]]
        return "flag" if entry.format == YES_OR_NO else "words" if entry.style.endswith("words") else "number"

    def _used(self, line: Line, cell: Cell | None) -> Cell | None:
        """The checked twin of an input."""
        owner, index = self.reading.lines.get(cell, (None, 0)) if cell else (None, 0)
        return self.reading.where.cell(line.used[index]) if owner is line else cell

    def _matters(self, cell: Cell | None) -> bool:
        """Whether a cell is printed whatever its value."""
        return cell in self.changes or (cell in self.reading.calls and applies(self.reading.value(cell)))

    def _says(self, line: Line, cell: Cell | None) -> bool:
        value = self.reading.value(cell)
        return self._matters(cell) or (applies(value) and not (self._format(line) == "flag" and value == 0))

    def _shows(self, line: Line, cell: Cell | None) -> bool:
        return cell in self.changes or any(applies(self.reading.value(c)) for c in (cell, self._used(line, cell)))

    def _shown(self, fields: Sequence[Field], live: Sequence[int]) -> list[Field]:
        return [field for field in fields if any(self._shows(field.line, field.cells[index]) for index in live)]

    def _live(self, fields: Sequence[Field]) -> list[int]:
        """The records that are in use: those with an input or a number, or failing any such line, with words."""
        computed = [field for field in fields if field.line.role is not Role.CONSTANT] or fields
        telling = [f for f in computed if f.line.role is Role.INPUT or self._format(f.line) == "number"] or computed
        count = min(len(field.cells) for field in fields)
        return [
            index
            for index in range(count)
            if any(self._says(field.line, field.cells[index]) for field in telling)
            or any(self._matters(field.cells[index]) for field in fields)
        ]

    def text(self, line: Line, cell: Cell | None) -> Text:
        reading = self.reading
        value, shown = reading.value(cell), reading.shown(cell)
        if cell in self.changes:
            return Text(f"{shown}{CHANGED_MARK}", "changed")
        if line.role is Role.INPUT:
            return self._input(line, cell)
        if self._format(line) == "flag" and isinstance(value, float):
            return Text("yes" if value else "no")
        low, high = line.limits
        outside = isinstance(value, float) and (
            (low is not None and value < low) or (high is not None and value > high)
        )
        strong = reading.entries[line.cells[0]].style.startswith("strong")
        tone: Tone = "alarm" if outside or isinstance(value, CellError) else "strong" if strong else "plain"
        return Text(shown, tone if applies(value) else "faint")

    def _input(self, line: Line, cell: Cell | None) -> Text:
        reading, twin = self.reading, self._used(line, cell)
        typed, used = reading.value(cell), reading.value(twin)
        if isinstance(used, CellError):
            return Text(reading.shown(cell) or "blank", "alarm", used.code)
        if not applies(typed):
            return Text(reading.shown(twin) if applies(used) else "", "default")
        note = "" if applies(used) else "not used"
        if isinstance(typed, str) and isinstance(used, float):
            note = f"= {reading.shown(twin)} {shown_unit(line.unit)}".rstrip()
        default = reading.book.lines.get(f"{line.key}_default")
        usual = reading.where.cell(default.cells[0]) if default else None
        if isinstance(reading.value(usual), float) and reading.value(usual) != used:
            note = f"{note} (default {reading.shown(usual)})".strip()
        return Text(reading.shown(cell), "input", note)

    def lone(self, lines: Sequence[Line]) -> Iterator[Block]:
        fields = [field for field in map(self.of_row, lines) if self._shows(field.line, field.cells[0])]
        if not any(self._says(f.line, f.cells[0]) or f.line.role is Role.INPUT for f in fields):
            return
        rows = []
        for line, label, note, (cell,) in fields:
            value = self.text(line, cell)
            if line.unit and (isinstance(self.reading.value(cell), float) or value.tone == "default"):
                value = value._replace(text=f"{value.text} {shown_unit(line.unit)}")
            rows.append([Text(cell.a1 if cell else "", "faint"), Text(label), value, Text(note, "faint")])
        wordy = max(len(row[2].text) for row in rows) > _WORDY
        yield fixed(rows, (30, 155, 200 if wordy else 115))
        yield from self._formulas(fields, [0])
        yield from self._by_field(fields, {0: ""})

    def grid(self, lines: Sequence[Line], records: Records, heading_row: int) -> Iterator[Block]:
        fields = [*map(self.of_row, lines)]
        live = self._live(fields)
        fields = self._shown(fields, live)
        fields[1:] = [field for above, field in pairwise(fields) if not self._repeats(field, above, live)]
        if not fields:
            return
        titles = {}
        for index in live:
            above = Cell(lines[0].cells[0].sheet, heading_row, FIRST_VALUE_COLUMN + index)
            titles[index] = self.reading.at(above) or records.titles[index]
        letters = [column_letters(cell.column) if (cell := fields[0].cells[i]) else "" for i in live]
        header = [Text("Row"), Text(), Text("Unit")]
        header += [Text(titles[i], note=letter) for i, letter in zip(live, letters, strict=True)]
        rows = [
            [
                Text(next((str(cell.row) for cell in cells if cell), ""), "faint"),
                Text(label, note=note),
                Text(shown_unit(line.unit)),
                *(self.text(line, cells[index]) for index in live),
            ]
            for line, label, note, cells in fields
        ]
        yield from tables(header, rows, [False] * 3 + [True] * len(live), repeated=3)
        yield from self._formulas(fields, live)
        trials = [field for field in fields if self._is_trial(field)]
        if trials:
            labels = " to ".join(dict.fromkeys(f"“{field.label}”" for field in (trials[0], trials[-1])))
            yield Paragraph(f"The equations of the trial values are not printed: {labels}.", "small")
        names = {index: self._called(records, index, title) for index, title in titles.items()}
        yield from self._by_field([field for field in fields if field not in trials], names)

    def _repeats(self, field: Field, above: Field, live: Sequence[int]) -> bool:
        """Whether a row is an override of the result above it, with nothing typed."""
        value = self.reading.value
        return (
            (field.line.role, above.line.role) == (Role.INPUT, Role.RESULT)
            and not any(applies(value(field.cells[index])) for index in live)
            and all(value(self._used(field.line, field.cells[index])) == value(above.cells[index]) for index in live)
        )

    def _is_trial(self, field: Field) -> bool:
        """A step of a search, which has no names and which the user has left as it was."""
        if field.line.names or any(cell in self.changes for cell in field.cells):
            return False
        formula = next(
            (self.reading.formula(cell) for cell in field.cells if cell and cell in self.reading.calls), None
        )
        return formula is not None and only_tests(formula)

    def table(self, table: Table) -> Iterator[Block]:
        fields = [field for field in (self.of_column(table, line) for line in table.lines) if field.cells]
        live = self._live(fields) if fields else []
        every, fields = fields, self._shown(fields, live)
        if not fields:
            return
        header = [Text("Row")]
        for line, label, _, (first, *_) in fields:
            letter = column_letters(first.column) if first else ""
            header.append(Text(f"{label} ({shown_unit(line.unit)})" if line.unit else label, note=letter))
        numbers = {index: cell.row for index in live if (cell := fields[0].cells[index])}
        rows = [[Text(str(numbers[i]), "faint"), *(self.text(f.line, f.cells[i]) for f in fields)] for i in live]
        right = [any(isinstance(self.reading.value(f.cells[i]), float) for i in live) for f in fields]
        yield from tables(header, rows, [False, *right], repeated=2 if any(right[:2]) else 3)
        if notes := [f"{field.label}: {field.note}" for field in fields if field.note]:
            yield Paragraph("  ".join(notes), "small")
        yield from self._formulas(fields, live)
        names = {index: self._record(fields, index) or f"Row {numbers[index]}" for index in live}
        stepwise = [f for f in fields if any(self._has_equation(f.cells[index]) for index in live)]
        yield from self._by_field([f for f in every if f not in stepwise], dict.fromkeys([0, *live], "") | names)
        yield from self._by_record(stepwise, names) if len(stepwise) > 1 else self._by_field(stepwise, names)

    def _called(self, records: Records, index: int, title: str) -> str:
        """A record's title, with the name that the user gave it."""
        line = self.reading.book.lines.get(f"{records.key}.name")
        name = self.reading.at(line.cells[index]) if line and line.role is Role.INPUT else ""
        return f"{title}: {short(name)}" if name.strip() and name != records.labels[index] else title

    def _record(self, fields: Sequence[Field], index: int) -> str:
        """The words with which a table's row starts."""
        words: list[str] = []
        for field in (field for field in fields if self._format(field.line) != "flag"):
            if not isinstance(value := self.reading.value(field.cells[index]), str):
                if (
                    not words
                    and value is not None
                    and self.reading.entries[field.line.cells[0]].format in ("0", "General")
                ):
                    words.append(f"{field.label} {self.reading.shown(field.cells[index])}")
                break
            words += [short(value, 40)] * applies(value)
        return ", ".join(words[:3])

    def _has_equation(self, cell: Cell | None) -> bool:
        return cell is not None and any(map(is_equation, self.reading.calls.get(cell, ())))

    def _formulas(self, fields: Sequence[Field], live: Sequence[int]) -> Iterator[Block]:
        """The arithmetic that the sheet does itself."""
        sentences, formulas = [], self.reading.document.formulas
        for line, label, _, cells in fields:
            filled = [cell for index in live if (cell := cells[index]) and applies(self.reading.value(cell))]
            if line.role is Role.INPUT:
                sentences += [f"{label}, {cell.a1}: ={formulas[cell].text}" for cell in filled if cell in formulas]
            elif self._format(line) == "number":
                own = [cell for cell in filled if cell in formulas and not formulas[cell].array]
                sentences += [f"{label} = {words}"] if (words := in_words(self.reading, own)) else []
        if sentences:
            yield Paragraph("\n".join(sentences), "small")

    def _by_field(self, fields: Sequence[Field], names: Mapping[int, str]) -> Iterator[Block]:
        for line, label, _, cells in fields:
            calling = {cell: name for i, name in names.items() if (cell := cells[i]) and cell in self.reading.calls}
            workings = {cell: Workings(self.reading, cell, line.unit) for cell in calling}
            if not workings:
                continue
            first = next(iter(workings.values()))
            alike = all(working.sources == first.sources for working in workings.values())
            about = " ".join(dict.fromkeys(working.about for working in workings.values()))
            if len(workings) > _MOST_DESCRIBED and not any(map(self._has_equation, workings)):
                called = dict.fromkeys(call.function.name for cell in workings for call in self.reading.calls[cell])
                yield Paragraph(f"{label} is from {', '.join(called)}. {about}", "small")
                continue
            rows: list[Worked] = []
            for cell, working in workings.items():
                array = self.reading.document.formulas[cell].array
                if array and array.size > 1:
                    label, calling[cell] = " and ".join(c.function.name for c in self.reading.calls[cell]), ""
                place = f"{cell.sheet}!{array.a1(fixed=False)}" if array else str(cell)
                row = Worked(calling[cell], working.statements, place, "" if alike else working.clause)
                same = [
                    n
                    for n, other in enumerate(rows)
                    if (other.statements, other.clause) == (row.statements, row.clause)
                ]
                if same:
                    rows[same[0]] = _shared(rows[same[0]], row.label, cell)
                else:
                    rows.append(row)
            yield Working(label, about, first.clause if alike else "", rows)

    def _by_record(self, fields: Sequence[Field], names: Mapping[int, str]) -> Iterator[Block]:
        earlier: list[tuple[list[Statement], str]] = []
        for index, name in names.items():
            rows = []
            for line, label, _, cells in fields:
                if (cell := cells[index]) and cell in self.reading.calls:
                    working = Workings(self.reading, cell, line.unit)
                    statements = working.statements
                    twin = next((place for lines, place in earlier if lines == statements), "")
                    if twin:
                        symbol, *_, result = statements[-1].parts
                        statements = [Statement([symbol, result], after=[f"with every number as in {twin}"])]
                    elif len(statements) > _BRIEF and len(statements[-1].parts) > 1:
                        earlier.append((statements, f"{cell.a1}, for {name}"))
                    rows.append(Worked(label, statements, str(cell), working.clause))
            if rows:
                yield Working(name[:1].upper() + name[1:], "", "", rows)


def _shared(row: Worked, label: str, cell: Cell) -> Worked:
    """A row that also stands for another record with the very same working: "Member 1; 5"."""
    noun, _, number = label.partition(" ")
    label = number if number.isdecimal() and row.label.startswith(f"{noun} ") else label
    return row._replace(label=f"{row.label}; {label}", cell=f"{row.cell}, {cell.a1}")
