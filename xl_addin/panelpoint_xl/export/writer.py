"""Change a workbook's XML in place, so that its charts, pictures and formats come through as they were."""

from collections import defaultdict
from collections.abc import Iterable

from lxml import etree

from panelpoint_xl.export.page import Content, Look, Page
from panelpoint_xl.export.parts import Parts
from panelpoint_xl.export.styles import Alarm, Styles, fragment, in_order
from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.headless.document import Document, Formula
from panelpoint_xl.headless.package import MAIN, RELATION_ID, Element
from panelpoint_xl.headless.store import SheetGrid, put_constant

_BOOK_ORDER = ("sheets", "functionGroups", "externalReferences", "definedNames")
_SHEET_ORDER = (
    *("sheetData", "sheetCalcPr", "sheetProtection", "protectedRanges", "scenarios", "autoFilter", "sortState"),
    *("dataConsolidate", "customSheetViews", "mergeCells", "phoneticPr", "conditionalFormatting"),
)
_RANGES_IN_A_RULE = 200
_PAGE = (
    '<worksheet><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
    '<sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews><cols>{columns}</cols><sheetData/>'
    "<mergeCells>{merged}</mergeCells>"
    '<pageMargins left="0.5" right="0.5" top="0.65" bottom="0.65" header="0.5" footer="0.3"/>'
    '<pageSetup paperSize="1" fitToHeight="0"/>'
    "<headerFooter><oddFooter>&amp;L&amp;8 &amp;F, &amp;A&amp;R&amp;8 Page &amp;P of &amp;N</oddFooter></headerFooter>"
    "</worksheet>"
)


def rectangles(cells: Iterable[Cell]) -> list[Area]:
    """The cells as few ranges: runs down each column, joined where they lie side by side."""
    runs: list[Area] = []
    for cell in sorted(set(cells), key=lambda cell: (cell.sheet, cell.column, cell.row)):
        if runs and runs[-1].holds(cell._replace(row=cell.row - 1)):
            runs[-1] = runs[-1]._replace(bottom=cell.row)
        else:
            runs.append(area_of(cell))
    joined: list[Area] = []
    for run in sorted(runs, key=lambda run: (run.sheet, run.top, run.bottom, run.left)):
        if joined and joined[-1]._replace(left=run.left, right=joined[-1].right + 1) == run:
            joined[-1] = joined[-1]._replace(right=run.right)
        else:
            joined.append(run)
    return joined


class Writer:
    """It changes the document's own XML. Formulas are written without values: a recalculation stores those."""

    def __init__(self, document: Document) -> None:
        assert document.package is not None
        if not document.styles_part:
            raise document.package.unusable("has no styles: open it in Excel or LibreOffice and save it again")
        self.parts = Parts(document.package)
        self.book = self.parts.xml(self.parts.main)
        self.styles = Styles(self.parts.xml(document.styles_part))
        self.roots = dict(document.roots)
        self.parts.changed |= {document.parts[sheet]: root for sheet, root in self.roots.items()}
        self._grids = {sheet: SheetGrid(root) for sheet, root in self.roots.items()}
        for cell in document.edited:
            self.put(cell, document.constants.get(cell))

    def unshare(self, document: Document) -> None:
        """A formula that others share could not be changed alone."""
        for cell, formula in document.formulas.items():
            if self._element(cell)[0].get("t") == "shared":
                self.put(cell, formula)

    def _element(self, cell: Cell) -> Element:
        return self._grids[cell.sheet].element(cell)

    def put(self, cell: Cell, content: Content, look: Look | None = None) -> None:
        element = self._element(cell)
        if look:
            element.set("s", self.styles.look(look))
        put_constant(element, None if isinstance(content, Formula) else content)
        element.attrib.pop("cm", "")  # which marks an array that may spill
        if isinstance(content, Formula):
            extent = {"t": "array", "ref": content.array.a1(fixed=False)} if content.array else {}
            element.insert(0, etree.Element(MAIN + "f", extent))
            element[0].text = content.text

    def mark_stored(self, cell: Cell) -> None:
        element = self._element(cell)
        element.set("s", self.styles.marked(element.get("s", "0")))

    def alarm(self, cells: Iterable[Cell], condition: str, alarm: Alarm) -> None:
        """Change the look of these cells while `condition` holds, ahead of any rules of their own."""
        by_sheet: dict[str, list[str]] = defaultdict(list)
        for area in rectangles(cells):
            by_sheet[area.sheet].append(area.a1(fixed=False))
        for sheet, ranges in by_sheet.items():
            root = self.roots[sheet]
            for start in range(0, len(ranges), _RANGES_IN_A_RULE):
                for other in root.iter("{*}cfRule"):
                    if priority := other.get("priority"):
                        other.set("priority", str(int(priority) + 1))
                rule = fragment(
                    f'<conditionalFormatting sqref="{" ".join(ranges[start : start + _RANGES_IN_A_RULE])}">'
                    f'<cfRule type="expression" dxfId="{self.styles.alarm(alarm)}" priority="1" stopIfTrue="1">'
                    f"<formula>{condition}</formula></cfRule></conditionalFormatting>"
                )
                first = root.find(rule.tag)
                if first is None:
                    in_order(root, rule, _SHEET_ORDER)
                else:
                    first.addprevious(rule)

    def sheet_names(self) -> list[str]:
        return [tab.get("name", "") for tab in self.book.iter(MAIN + "sheet")]

    def names(self) -> set[str]:
        """The defined names, in lower case."""
        return {entry.get("name", "").lower() for entry in self.book.iter(MAIN + "definedName")}

    def define(self, name: str, meaning: Area | str, **attributes: str) -> None:
        names = self.book.find(MAIN + "definedNames")
        if names is None:
            names = in_order(self.book, fragment("<definedNames/>"), _BOOK_ORDER)
        entry = etree.SubElement(names, MAIN + "definedName", {"name": name, **attributes})
        entry.text = meaning.reference() if isinstance(meaning, Area) else meaning

    def add_page(self, page: Page) -> None:
        """As the last sheet."""
        last = len(page.widths)
        columns = (f'<col min="{i}" max="{i}" width="{w}" customWidth="1"/>' for i, w in enumerate(page.widths, 1))
        merged = (f'<mergeCell ref="{Area("", row, 1, row, last).a1(fixed=False)}"/>' for row in page.merged)
        root = self.roots[page.name] = fragment(_PAGE.format(columns="".join(columns), merged="".join(merged)))
        grid = self._grids[page.name] = SheetGrid(root)
        for cell, (content, look) in sorted(page.cells.items()):
            self.put(cell, content, look)
        for row, height in page.heights.items():
            grid.rows[row].attrib.update({"ht": f"{height:g}", "customHeight": "1"})
        tabs = next(self.book.iter(MAIN + "sheets"))
        if page.printed_rows:
            self.define("_xlnm.Print_Area", Area(page.name, 1, 1, page.printed_rows, last), localSheetId=str(len(tabs)))
        number = max(int(tab.get("sheetId", "0")) for tab in tabs) + 1
        tab = {"name": page.name, "sheetId": str(number), RELATION_ID: self.parts.add_worksheet(root)}
        etree.SubElement(tabs, MAIN + "sheet", tab, nsmap={"r": RELATION_ID[1:].partition("}")[0]})
