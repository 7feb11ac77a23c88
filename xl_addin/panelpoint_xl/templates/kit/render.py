"""Write a described workbook with openpyxl. The same description always gives the same bytes."""

import io
import re
import textwrap
import zipfile
from collections import defaultdict
from copy import copy
from datetime import datetime

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from panelpoint_xl.columns import column_letters
from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.formula.syntax import MAX_LENGTH
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.templates.kit import palette, styles
from panelpoint_xl.templates.kit.book import Book, Sheet
from panelpoint_xl.templates.kit.completion import complete
from panelpoint_xl.templates.kit.figures import add_figure
from panelpoint_xl.templates.kit.findings import SHEET as FINDINGS
from panelpoint_xl.templates.kit.formulas import Resolver
from panelpoint_xl.templates.kit.marks import add_marks
from panelpoint_xl.templates.kit.model import Entry, Formula, Line, Role

MAX_ARRAY_LENGTH = 255  # that Excel's FormulaArray takes, when the add-in enters a formula again
ROW_HEIGHT = 13.5  # points
PORTRAIT_WIDTH = 125  # in characters; a wider sheet prints in landscape
_OPENING_ROWS = 5  # of a section, which stay on one page with its heading
_POINTS_PER_CHARACTER = 5.6
_MARGIN, _TOP_MARGIN = 0.5, 0.65  # inches
_EPOCH = datetime(2026, 1, 1)
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def render(book: Book) -> bytes:
    """The file, with formulas and no stored values. This completes `book`."""
    complete(book)
    workbook, resolver = Workbook(), Resolver(book)
    workbook.remove(workbook.worksheets[0])
    normal = Font(name=palette.FONT, size=10)  # column widths are counted in its digits
    workbook._fonts = IndexedList([normal])  # type: ignore[attr-defined]
    workbook._named_styles["Normal"].font = normal  # type: ignore[attr-defined]
    for style in styles.named_styles():
        workbook.add_named_style(style)
    for sheet in book.sheets:
        _Page(workbook.create_sheet(sheet.name), sheet, resolver).write()
    for name, area in book.names().items():
        if find_function(name):
            raise ValueError(f"in LibreOffice, the name {name} would hide the function of that name")
        workbook.defined_names.add(DefinedName(name, attr_text=area.reference()))
    for name, template in book.ranges.items():
        workbook.defined_names.add(DefinedName(name, attr_text=resolver.text(Formula(template), "")))
    workbook.properties.creator, workbook.properties.title = "PanelPoint", book.title
    workbook.properties.created = workbook.properties.modified = _EPOCH
    written, dated = io.BytesIO(), io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(written, "w")).save()
    with zipfile.ZipFile(written) as source, zipfile.ZipFile(dated, "w") as target:
        for part in source.namelist():
            target.writestr(zipfile.ZipInfo(part, _EPOCH.timetuple()[:6]), source.read(part))
    return dated.getvalue()


class _Page:
    def __init__(self, page: Worksheet, sheet: Sheet, resolver: Resolver) -> None:
        self.page, self.sheet, self.resolver = page, sheet, resolver
        self.looks: dict[tuple[str, str, int], list[object]] = {}
        self.heights: dict[int, float] = defaultdict(lambda: ROW_HEIGHT)
        self.optional = {cell for line in sheet.book.lines.values() if line.optional for cell in line.cells}

    def write(self) -> None:
        page, sheet = self.page, self.sheet
        for cell, entry in sheet.entries.items():
            self._cell(cell, entry)
        last = max([*(cell.row for cell in sheet.entries), *(figure.area.bottom for figure in sheet.figures)])
        for row in range(1, last + 1):
            page.row_dimensions[row].height = self.heights[row]
        for column, width in enumerate(sheet.widths, 1):
            page.column_dimensions[column_letters(column)].width = width
        for line in sheet.book.lines.values():
            if line.cells[0].sheet == sheet.name and line.role is Role.INPUT:
                self._guide(line)
        for figure in sheet.figures:
            room = 7 * sum(sheet.widths), (figure.area.bottom - figure.area.top + 1) * ROW_HEIGHT * 4 / 3
            add_figure(page, figure, lambda text: self.resolver.text(Formula(text), ""), room)
        printed = Area(sheet.name, 1, 1, last, len(sheet.widths))
        add_marks(page, sheet, printed)
        page.sheet_view.showGridLines = False
        page.sheet_state = "hidden" if sheet.hidden else "visible"
        page.freeze_panes = f"A{sheet.repeated_rows + 1}"
        if not sheet.hidden:  # LibreOffice would print even a hidden sheet that has a print area
            self._set_up_printing(printed)

    def _cell(self, cell: Cell, entry: Entry) -> None:
        content, style = entry.content, entry.style
        style = "input words" if style == "input" and (entry.span > 1 or cell.sheet == FINDINGS) else style
        style = f"optional {style}" if cell in self.optional else style
        target = self.page.cell(cell.row, cell.column)
        if isinstance(content, Formula):
            text = "=" + self.resolver.text(content, cell.sheet)
            if len(text) > (MAX_ARRAY_LENGTH if content.array else MAX_LENGTH):
                raise ValueError(f"the formula of {cell} is longer than Excel allows")
            target.value = ArrayFormula(content.array.a1(fixed=False), text) if content.array else text
        elif isinstance(content, str):
            target.value = _CONTROL.sub(" ", content)
            target.data_type = "s"  # text that starts with = stays text
        else:
            target.value = content
        self._dress(cell, style, entry.format, entry.span)
        size, lines = styles.font_size(style), entry.lines
        if isinstance(content, str) and styles.wraps(style):
            room = sum(self.sheet.widths[cell.column - 1 : cell.column - 1 + entry.span]) * 10.4 / size - 2
            lines = sum(len(textwrap.wrap(part, max(int(room), 3))) or 1 for part in content.split("\n"))
        self.heights[cell.row] = max(self.heights[cell.row], round(lines * size * 1.25 + 2 + 6 * (size > 11), 1))

    def _dress(self, cell: Cell, style: str, code: str, span: int) -> None:
        """openpyxl is slow to style and to merge, so each look is worked out once and then copied."""
        page, columns = self.page, range(cell.column, cell.column + span)
        if look := self.looks.get((style, code, span)):
            for column, part in zip(columns, look, strict=True):
                page.cell(cell.row, column)._style = copy(part)  # type: ignore[union-attr]
            if span > 1:
                page.merged_cells.ranges.add(CellRange(None, cell.column, cell.row, columns[-1], cell.row))
            return
        target = page.cell(cell.row, cell.column)
        target.style, target.number_format = styles.style_name(style), code
        if span > 1:
            page.merge_cells(None, cell.row, cell.column, cell.row, columns[-1])
        parts = (page.cell(cell.row, column)._style for column in columns)  # type: ignore[union-attr]
        self.looks[style, code, span] = [*map(copy, parts)]

    def _guide(self, line: Line) -> None:
        """A prompt and any drop-down for an input."""
        area = area_of(line.cells[0], line.cells[-1])
        rule = DataValidation(allow_blank=True, showInputMessage=True, sqref=area.a1(fixed=False))
        rule.promptTitle, rule.prompt = (textwrap.shorten(line.label, 32, placeholder="…"), line.prompt[:255])
        if isinstance(line.options, str):
            rule.type, rule.formula1 = "list", self.resolver.text(Formula(line.options), area.sheet)
        elif line.options:
            listed = ",".join(line.options)
            if len(listed) > 255 or listed.count(",") >= len(line.options):
                raise ValueError(f"the choices of {line.key} are too long, or hold a comma: put them in a range")
            rule.type, rule.formula1 = "list", f'"{listed}"'
        self.page.add_data_validation(rule)

    def _set_up_printing(self, printed: Area) -> None:
        page, sheet = self.page, self.sheet
        landscape = sum(sheet.widths) > PORTRAIT_WIDTH
        page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        page.page_setup.paperSize = 1  # Letter
        page.page_setup.orientation = "landscape" if landscape else "portrait"
        page.page_setup.fitToWidth, page.page_setup.fitToHeight = 1, 0
        page.page_margins.left = page.page_margins.right = _MARGIN
        page.page_margins.top = page.page_margins.bottom = _TOP_MARGIN
        page.page_margins.footer = 0.3
        page.print_area, page.print_title_rows = printed.a1(), f"1:{sheet.repeated_rows}"
        assert page.oddFooter is not None
        for part, text in ((page.oddFooter.left, "&F, &A"), (page.oddFooter.right, "Page &P of &N")):
            part.text, part.size = text, 8
        width, height = (11, 8.5) if landscape else (8.5, 11)
        scale = min(1, (width - 2 * _MARGIN) * 72 / (sum(sheet.widths) * _POINTS_PER_CHARACTER))
        self._break_pages(printed.bottom, 0.97 * (height - 2 * _TOP_MARGIN) * 72 / scale)

    def _break_pages(self, last: int, room: float) -> None:
        """Break before a section only where its picture would be split, or its heading stranded."""
        repeated = self.sheet.repeated_rows
        room -= sum(self.heights[row] for row in range(1, repeated + 1))
        starts, used = [repeated + 1, *(row for row in sorted(self.sheet.headings) if row > repeated + 2)], 0.0
        for start, end in zip(starts, [*starts[1:], last + 1], strict=True):
            height = sum(self.heights[row] for row in range(start, end))
            bottoms = [own.area.bottom for own in self.sheet.figures if start <= own.area.top < end]
            together = range(start, max(bottoms, default=min(start + _OPENING_ROWS, end - 1)) + 1)
            if used and used + sum(self.heights[row] for row in together) > room:
                self.page.row_breaks.append(Break(start - 1))
                used = 0.0
            used = (used + height) % room
