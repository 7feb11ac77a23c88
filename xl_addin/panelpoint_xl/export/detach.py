"""Rid a workbook of what ties it to the add-in outside its cells: macros, links, and calls in names and rules."""

import re

from panelpoint_xl.export.translate import Translator
from panelpoint_xl.export.writer import Writer
from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.formula.syntax import FormulaError, parse
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.headless import calls
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.package import MAIN, Element

_LINK = re.compile(r"(?<![\w\]\[])\[[1-9][0-9]*\]")
_TEXT = re.compile(r'"[^"]*"')
_RULES = ("{*}conditionalFormatting", "{*}dataValidation")
_RULE_FORMULAS = ("{*}formula", "{*}formula1", "{*}formula2", "{*}f")


def remove_macros(writer: Writer) -> None:
    parts, package = writer.parts, writer.parts.package
    if any("macrosheet" in relation.kind.lower() for relation in package.relations(parts.main).values()):
        raise package.unusable("has an Excel 4 macro sheet: delete that sheet, then export it")
    parts.remove(parts.main, ("vbaProject", "attachedToolbars"))
    parts.remove("", ("extensibility", "origin"))  # a custom ribbon, and a signature that would no longer hold
    parts.make_plain()


def detach(writer: Writer, document: Document, translator: type[Translator]) -> None:
    parts, package = writer.parts, writer.parts.package
    # The order of calculation lists cells that now hold no formula. Excel makes a new one.
    parts.remove(parts.main, ("externalLink", "calcChain"))
    for links in writer.book.findall(MAIN + "externalReferences"):
        writer.book.remove(links)

    for name in list(writer.book.iter(MAIN + "definedName")):
        # Excel defines a name for a function that it cannot find. A cell that used any other has it written out.
        unfound = find_function(name.get("name", "").removeprefix("_xludf.")) and (name.text or "#").startswith("#")
        if unfound or not _rewritten(name, document, "", translator):
            _remove(name)
    for sheet in document.sheets:
        for formula in (f for rule in writer.roots[sheet].iter(*_RULES) for f in rule.iter(*_RULE_FORMULAS)):
            if not _rewritten(formula, document, sheet, translator):
                raise FileError(
                    f"a conditional format or data validation on {sheet} uses ={formula.text}, which the copy could "
                    "not compute: put that formula in a cell, and refer to the cell"
                )
        for kind, part in package.relations(document.parts[sheet]).values():
            if kind == "table":
                for formula in list(parts.xml(part).iter("{*}calculatedColumnFormula", "{*}totalsRowFormula")):
                    if not _rewritten(formula, document, sheet, translator):
                        _remove(formula)  # it only fills new rows


def _remove(element: Element) -> None:
    if (parent := element.getparent()) is not None:
        parent.remove(element)


def _rewritten(element: Element, document: Document, sheet: str, translator: type[Translator]) -> bool:
    """Write out the calls in a formula that is not a cell's. False if it cannot do without the add-in or a link."""
    if calls.may_call_ours(element.text or ""):
        place = calls.Place(document, Cell(sheet or document.sheets[0], 1, 1))
        try:
            tree = parse(element.text or "")
            if any(place.without_formula(tree)):
                return False
            element.text = translator(place, {}, None).formula(tree)
        except FormulaError:
            return False
    return not _LINK.search(_TEXT.sub("", element.text or ""))
