"""The things that hold inputs and results: a list of lone values, a grid across, and a table down."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from panelpoint.quantity import LARGEST, Quantity, quantity_of
from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.formula.syntax import text_literal
from panelpoint_xl.functions.catalog.pp import OPTION_SEPARATOR, WHOLE
from panelpoint_xl.templates.kit.ledger import Page
from panelpoint_xl.templates.kit.model import NA, YES_OR_NO, Constant, Entry, Formula, Line, Records, Role

Values = Constant | Sequence[Constant]  # one value for every record, or one each for the first few
Formulas = str | Sequence[str]  # one formula for every record, or one each

FIRST_VALUE_COLUMN = 3
_RAISED = str.maketrans("234", "²³⁴")


class Output(NamedTuple):
    """One field of an array formula's result."""

    key: str
    label: str
    unit: str = ""
    format: str = "0.00"
    note: str = ""


def shown_unit(unit: str) -> str:
    return unit.translate(_RAISED)


class Block(ABC):
    """`when`, here or on one line, is a condition without which the cells show "n/a"."""

    def __init__(self, sheet: Page, records: Records | None, when: str = "") -> None:
        self.sheet, self.records, self.when = sheet, records, when
        self.lines: list[Line] = []

    @abstractmethod
    def _place(self, label: str, unit: str, note: str, span: int) -> list[Cell]:
        """Write the description of a new line, and give its cells."""

    def _width(self, span: int | None, text: bool) -> int:
        return span or 1

    def _line(self, key: str, role: Role, label: str, unit: str, note: str, span: int, named: bool = True) -> Line:
        cells, records = self._place(label, shown_unit(unit), note, span), self.records
        full = f"{records.key}.{key}" if records else key
        line = Line(full, role, label, unit, note, self.sheet.section, records, cells, cells)
        if named and records and records.named_cells:
            line.names = [f"{records.key}_{record}_{key}" for record in records.ids]
        elif named:
            line.names = [full.replace(".", "_")]
        self.sheet.book.add(line)
        self.lines.append(line)
        return line

    def _each(self, formulas: Formulas) -> Sequence[str]:
        return [formulas] * (len(self.records) if self.records else 1) if isinstance(formulas, str) else formulas

    def _guarded(self, formula: str, when: str | None) -> str:
        condition = self.when if when is None else when
        return f"IF({condition},{formula},{NA})" if condition else formula

    def _helper(self, key: str, formula: Formulas, cells: list[Cell], label: Cell) -> Line:
        assert self.records
        self.sheet.put(label, Entry(key, "helper"))
        for index, (cell, own) in enumerate(zip(cells, self._each(formula), strict=True)):
            self.sheet.put(cell, Entry(Formula(own, self.records, index), "helper"))
        line = Line(
            f"{self.records.key}.{key}", Role.RESULT, key, "", "", self.sheet.section, self.records, cells, cells
        )
        self.sheet.book.add(line)
        return line

    def _fill(self, line: Line, values: Values, style: str, format: str, span: int) -> None:
        each = [values] * len(line.cells) if isinstance(values, float | int | str | None) else list(values)
        if len(each) > len(line.cells):
            raise ValueError(f"{line.key} has room for {len(line.cells)} values, not {len(each)}")
        for cell, value in zip(line.cells, [*each, *[None] * len(line.cells)], strict=False):
            self.sheet.put(cell, Entry(value, style, format, span))

    def _typed(
        self, key: str, label: str, unit: str, note: str, span: int, values: Values, keep: bool, format: str
    ) -> Line:
        line = self._line(key, Role.INPUT, label, unit, note, span)
        self._fill(line, values if keep or not self.sheet.book.blank else None, "input", format, span)
        return line

    def _check(self, line: Line, key: str, check: str, default: str, needed: str, when: str | None) -> None:
        """Give an input its checked copy, beside the printed page, which is what formulas read."""
        blank = f"{{{key}@blank}}"
        if default and needed:
            check = f"IF(AND({blank},OR(ISNUMBER({default}),NOT({needed}))),{default},{check})"
        elif default:
            check = f"IF({blank},{default},{check})"
        elif needed:
            check = f"IF(AND({blank},NOT({needed})),{NA},{check})"
        line.used = [cell._replace(column=cell.column + len(self.sheet.widths) + 1) for cell in line.cells]
        for index, cell in enumerate(line.used):
            self.sheet.put(cell, Entry(Formula(self._guarded(check, when), self.records, index), "helper"))

    def input(
        self,
        key: str,
        label: str,
        quantity: object,
        values: Values = None,
        *,
        note: str = "",
        default: str = "",
        needed: str = "",
        when: str | None = None,
        keep: bool = False,
        checked: bool = True,
        span: int = 1,
        format: str = "General",
    ) -> Line:
        """A number, which may be typed with a unit. `quantity` is a Quantity or a type that carries one.

        A blank is an error, unless there is a `default` (a formula; NA makes the input optional) or the
        condition `needed` is false. `keep` leaves the values in a blank workbook. An input that only a table
        function reads, and so checks, need not be `checked` here.
        """
        measure = quantity_of(quantity)
        line = self._typed(key, label, measure.unit, note, span, values, keep, format)
        line.quantity, line.optional = measure, (bool(default) and needed != "TRUE") or needed.startswith("NOT(")
        line.prompt = f"{measure.help[0].upper()}{measure.help[1:]}: {measure.expected}."
        if default:
            line.prompt += " May be left blank." if default == NA else " Leave blank for the default."
        if checked:
            self._check(line, key, _number_check(key, label, measure), default, needed, when)
        return line

    def choice(
        self,
        key: str,
        label: str,
        options: Sequence[str] | str,
        values: Values = None,
        *,
        note: str = "",
        default: str = "",
        needed: str = "",
        when: str | None = None,
        keep: bool = False,
        checked: bool = True,
        span: int | None = None,
    ) -> Line:
        """A drop-down. `options` is a list of words, or a range such as "{steel.name}"."""
        line = self._typed(key, label, "", note, self._width(span, True), values, keep, "General")
        line.options, line.prompt, line.optional = options, "Choose from the list.", bool(default)
        known = options if isinstance(options, str) else text_literal(OPTION_SEPARATOR.join(options))
        if checked:
            self._check(line, key, f"PP_CHOICE({{{key}@typed}},{known},{{@{label}}})", default, needed, when)
        return line

    def text(
        self,
        key: str,
        label: str,
        values: Values = None,
        *,
        note: str = "",
        default: str = '""',
        when: str | None = None,
        keep: bool = False,
        checked: bool = True,
        span: int | None = None,
        format: str = "@",
    ) -> Line:
        """Free text, such as a name."""
        line = self._typed(key, label, "", note, self._width(span, True), values, keep, format)
        line.prompt, line.optional = note or "Any text.", checked
        if checked:
            self._check(line, key, f'TRIM(SUBSTITUTE({{{key}@typed}},"\xa0"," "))', default, "", when)
        return line

    def value(
        self,
        key: str,
        label: str,
        formula: Formulas,
        unit: str = "",
        note: str = "",
        *,
        format: str = "0.00",
        when: str | None = None,
        strong: bool = False,
        span: int | None = None,
        lines: int = 1,
        named: bool = True,
        diagnosed: bool = True,
        low: float | None = None,
        high: float | None = None,
    ) -> Line:
        """A result. The format "text" sets it flush left. Below `low` or above `high` it is shown in red.

        On the Summary a result is withheld while any cell of the calculation is an error.
        """
        text = format == "text"
        width = self._width(span, text)
        line = self._line(key, Role.RESULT, label, unit, note, width, named and not self.sheet.advisory)
        line.diagnosed, line.limits = diagnosed and self.sheet.diagnoses, (low, high)
        style = ("strong " if strong else "") + ("words" if text else "number")
        for index, (cell, own) in enumerate(zip(line.cells, self._each(formula), strict=True)):
            template = self._guarded(own, when)
            if self.sheet.advisory:
                template = f"IFERROR({template},{NA})"
            if self.sheet.withholds:
                template = f"IF({{has_errors}},NA(),{template})"
            content = Formula(template, self.records, index)
            self.sheet.put(cell, Entry(content, style, "General" if text else format, width, lines))
        return line

    def flag(self, key: str, label: str, condition: Formulas, note: str = "", *, when: str = "") -> Line:
        """A result of 1 or 0, shown as yes or no, for use as a condition. Where `when` is false it is 0."""
        tests = [f"IF({test},1,0)" for test in self._each(condition)]
        formulas = [f"IF({when},{test},0)" for test in tests] if when else tests
        return self.value(key, label, formulas, note=note, format=YES_OR_NO, when="")

    def constant(
        self,
        key: str,
        label: str,
        values: Values,
        unit: str = "",
        note: str = "",
        *,
        format: str = "General",
        span: int | None = None,
        named: bool = False,
    ) -> Line:
        """Reference data or a label, which the user is not asked to change."""
        text = format == "text"
        width = self._width(span, text)
        line = self._line(key, Role.CONSTANT, label, unit, note, width, named)
        self._fill(line, values, "words" if text else "number", "General" if text else format, width)
        return line

    def array(self, formula: str, outputs: Sequence[Output]) -> None:
        """One array formula that fills several fields. Its result must have their shape as they lie."""
        lines = [self._line(o.key, Role.RESULT, o.label, o.unit, o.note, 1) for o in outputs]
        for line, output in zip(lines, outputs, strict=True):
            text = output.format == "text"
            self._fill(line, None, "words" if text else "number", "General" if text else output.format, 1)
        area = area_of(lines[0].cells[0], lines[-1].cells[-1])
        self.sheet.entries[area.first].content = Formula(formula, array=area)


def _number_check(key: str, label: str, measure: Quantity) -> str:
    low, high = (f"{bound:.15G}" for bound in (max(measure.low, -LARGEST), min(measure.high, LARGEST)))
    return f'PP_NUMBER({{{key}@typed}},"{WHOLE if measure.whole else measure.unit}",{low},{high},{{@{label}}})'


class Grid(Block):
    """Fields down the page and records across it, as DOT templates set out a joint's members."""

    records: Records

    def heading(self, text: str) -> None:
        self.sheet.heading(text, self.records.titles)

    def _place(self, label: str, unit: str, note: str, span: int) -> list[Cell]:
        row = self.sheet.describe_row(label, unit, note, FIRST_VALUE_COLUMN + len(self.records))
        return [Cell(self.sheet.name, row, FIRST_VALUE_COLUMN + i) for i in range(len(self.records))]

    def helper(self, key: str, formula: Formulas) -> Line:
        """A working row beside the printed page, level with the last one.

        Like the checked inputs, it keeps its width when a column is inserted among the records.
        """
        label = Cell(self.sheet.name, self.sheet.row - 1, 2 * len(self.sheet.widths) + 3)
        while label in self.sheet.entries:
            label = label._replace(column=label.column + len(self.records) + 2)
        return self._helper(
            key, formula, [label._replace(column=label.column + n) for n in self.records.numbers], label
        )

    def overflow(self) -> tuple[Area, list[Area]] | None:
        """The cells in which an added record could be typed, and those of them that are read."""
        typed = [line.cells for line in self.lines if line.role is Role.INPUT]
        if not typed:
            return None
        whole = area_of(typed[0][0], typed[-1][-1])
        parts = [whole._replace(left=c, right=c) for c in range(whole.left, whole.right + 2)]
        return whole._replace(right=whole.right + 1), parts


class Table(Block):
    """Records down the page and fields across it. Each field takes the next `span` columns."""

    records: Records

    def __init__(self, sheet: Page, records: Records, when: str = "") -> None:
        super().__init__(sheet, records, when)
        self.header, self.column = sheet.row, 1
        self.reach = 0  # for the last table of a sheet: so many rows are read, though fewer are ruled
        self._helper_column = 2 * len(sheet.widths) + 2  # past the checked inputs
        sheet.row += len(records) + 1

    def _place(self, label: str, unit: str, note: str, span: int) -> list[Cell]:
        column, self.column = self.column, self.column + span
        if self.column - 1 > len(self.sheet.widths):
            raise ValueError(f"the sheet {self.sheet.name} has no column left for {label}")
        title = f"{label}\n({unit})" if unit else label
        self.sheet.put(Cell(self.sheet.name, self.header, column), Entry(title, "column", span=span))
        return [Cell(self.sheet.name, self.header + 1 + i, column) for i in range(len(self.records))]

    def helper(self, key: str, formula: Formulas) -> Line:
        """A working column beside the printed page, such as a chart's data."""
        self._helper_column += 1
        cells = [Cell(self.sheet.name, self.header + n, self._helper_column) for n in self.records.numbers]
        return self._helper(key, formula, cells, cells[0]._replace(row=self.header))

    @property
    def area(self) -> Area:
        """The header and the rows."""
        return Area(self.sheet.name, self.header, 1, self.header + len(self.records), self.column - 1)

    def overflow(self) -> tuple[Area, list[Area]] | None:
        typed = [line for line in self.lines if line.role is Role.INPUT]
        if not typed:
            return None
        rows = area_of(typed[0].cells[0], typed[-1].cells[-1])
        rows = rows._replace(bottom=max(rows.bottom, self.header + self.reach))
        each = [rows._replace(top=r, bottom=r) for r in range(rows.top, rows.bottom + 1)]
        # A table function reads an inserted row along with the rest. Cell-by-cell formulas would miss it.
        by_cell = any(line.used != line.cells for line in typed)
        return rows._replace(bottom=rows.bottom + 1), each if by_cell else [rows]
