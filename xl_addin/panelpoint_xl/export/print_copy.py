"""A copy for the printer: stored values only, with the rows and sheets that are not in use hidden."""

from lxml import etree

from panelpoint_xl.export.parts import Parts
from panelpoint_xl.files import FileError
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.package import MAIN, Element, Package
from panelpoint_xl.headless.store import SheetGrid, put_constant
from panelpoint_xl.templates.calculation import Calculation
from panelpoint_xl.templates.in_use import Usage


def print_copy(result: Calculation, whole: bool = False) -> bytes:
    """It needs no add-in. A `whole` one hides nothing."""
    if result.placement is None and not whole:
        raise FileError(
            "the workbook is not from a PanelPoint template, so its spare rows cannot be told: print it as it is"
        )
    usage = Usage(result.placement, set(result.changes)) if result.placement and not whole else None
    package = Package(result.to_bytes(), "the copy")
    document, parts = Document(package), Parts(package)
    verdict = document.named_area("verdict")
    for sheet, root in document.roots.items():
        etree.strip_elements(root, MAIN + "f")
        grid = SheetGrid(root)
        if verdict and verdict.sheet == sheet and result.verdict:  # an older format's cell does not count the findings
            put_constant(grid.element(verdict.first), result.verdict)
        if usage and (spare := usage.spare[sheet]):
            etree.strip_elements(root, MAIN + "rowBreaks")
            for row in spare & grid.rows.keys():
                grid.rows[row].set("hidden", "1")
        parts.changed[document.parts[sheet]] = root
    _hide(parts.xml(parts.main), usage.idle if usage else set())
    parts.remove(parts.main, ("vbaProject", "calcChain"))
    parts.make_plain()
    return parts.to_bytes()


def _hide(book: Element, idle: set[str]) -> None:
    """LibreOffice would print even a hidden sheet that has a print area."""
    tabs = list(book.iter(MAIN + "sheet"))
    hidden = {str(number) for number, tab in enumerate(tabs) if tab.get("name") in idle}
    for number in hidden:
        tabs[int(number)].set("state", "hidden")
    for names in book.iter(MAIN + "definedNames"):
        names[:] = [own for own in names if own.get("localSheetId") not in hidden]
    for view in book.iter(MAIN + "workbookView"):
        view.set("activeTab", "0")
