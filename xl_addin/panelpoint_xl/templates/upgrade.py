"""Carry a workbook's inputs, as they were typed, into the current template."""

from collections.abc import Iterator
from typing import NamedTuple

from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.formula.syntax import FormulaError, parse
from panelpoint_xl.functions.cells import CellError, Scalar, as_text, is_blank
from panelpoint_xl.headless.package import MAIN
from panelpoint_xl.templates.calculation import Calculation, recalculate
from panelpoint_xl.templates.catalog import built, template_of
from panelpoint_xl.templates.changes import Placement
from panelpoint_xl.templates.formats import size_of, version_of
from panelpoint_xl.templates.kit import Book
from panelpoint_xl.templates.kit.completion import complete
from panelpoint_xl.templates.kit.model import Constant, Formula, Role

_DAYS_FROM_1900_TO_1904 = 1462


class Upgrade(NamedTuple):
    """`left_behind` says, a line for each, what of the user's the new workbook does not have."""

    content: bytes
    after: Calculation
    left_behind: list[str]


def upgrade(old: Calculation) -> Upgrade:
    template = template_of(old.kind or "")
    if template is None or old.placement is None:
        raise FileError("the workbook is not from a PanelPoint template, so it needs no upgrade")
    book = complete(template.blank(size_of(old.document)))
    book.set_inputs(template.implied.get(version_of(old.document), {}))
    left_behind = [*_Carrier(old, old.placement, book).carry(), *_additions(old, old.placement)]
    content = built(book)
    return Upgrade(content, recalculate(content), left_behind)


class _Carrier:
    def __init__(self, old: Calculation, placement: Placement, book: Book) -> None:
        self.old, self.document, self.placement = old, old.document, placement
        self.book, self.targets = book, book.names(Role.INPUT)
        self.entries = {cell: entry for sheet in book.sheets for cell, entry in sheet.entries.items()}

    def carry(self) -> Iterator[str]:
        tables: dict[str, list[str]] = {}
        for line in (line for line in self.placement.book.lines.values() if line.role is Role.INPUT):
            if line.records and not line.records.named_cells:
                tables.setdefault(line.records.key, []).append(line.names[0])
                continue
            for name, origin in zip(line.names, line.cells, strict=True):
                if cell := self.placement.where.cell(origin):
                    yield from self._cell(cell, self.targets[name].first if name in self.targets else None)
        for key, names in tables.items():
            self._clear(key)
            yield from self._table(names)

    def _clear(self, table: str) -> None:
        """The old rows take the place of the template's own, in a column that is new too."""
        for line in self.book.lines.values():
            if line.role is Role.INPUT and line.records and line.records.key == table:
                for cell in line.cells:
                    self.entries[cell].content = None

    def _table(self, names: list[str]) -> Iterator[str]:
        """Each row keeps its place. Where inserted rows have outgrown the table, the blank ones are closed up."""
        found = {name: area for name in names if (area := self.document.named_area(name))}
        yield from (f"The column named {name}: its name was deleted" for name in names if name not in found)
        columns = {name: list(area.cells()) for name, area in found.items()}
        rows = range(max(map(len, columns.values()), default=0))
        used = [
            n for n in rows if any(not is_blank(self.old.value(c)) for cs in columns.values() for c in cs[n : n + 1])
        ]
        room = self.targets[names[0]].size if names[0] in self.targets else 0
        order = used if used and used[-1] >= room else rows
        for name, cells in columns.items():
            targets = list(self.targets[name].cells()) if name in self.targets else []
            for place, n in enumerate(n for n in order if n < len(cells)):
                yield from self._cell(cells[n], targets[place] if place < len(targets) else None)

    def _cell(self, cell: Cell, target: Cell | None) -> Iterator[str]:
        value, formula = self.old.value(cell), self.document.formulas.get(cell)
        if target is None:
            yield from [] if is_blank(value) else [f"{cell}, {as_text(value)}: the new workbook has no cell for it"]
            return
        entry = self.entries[target]
        if formula and _stands_alone(formula.text):
            entry.content = Formula(formula.text)
            return
        if formula:
            yield f"{cell}, ={formula.text}: only its value is carried, to {target}"
        if self.document.date_1904 and "yy" in entry.format and isinstance(value, float):
            value += _DAYS_FROM_1900_TO_1904
        entry.content = _typed(value)


def _typed(value: Scalar) -> Constant:
    return as_text(value) if isinstance(value, bool | CellError) else value


def _stands_alone(formula: str) -> bool:
    """Whether a formula, such as =7/8, reads no cell."""
    try:
        return all(node.kind not in ("reference", "array") for node in parse(formula).walk())
    except FormulaError:
        return False


def _additions(old: Calculation, placement: Placement) -> Iterator[str]:
    document, sheets = old.document, set(placement.where.sheets.values())
    if document.formulas:  # in a workbook that was saved as values, every result is typed over
        for change in old.changes.values():
            yield f"{change.cell}, {_held(old, change.cell)}: {change.what}; the template's own is back"
    yield from (f'The sheet "{sheet}"' for sheet in document.sheets if sheet not in sheets)
    for cell in sorted(cell for cell in {*document.constants, *document.formulas} if cell.sheet in sheets):
        if cell not in placement.known and not is_blank(old.value(cell)):
            yield f"{cell}, {_held(old, cell)}: added to the template"
    yield from (f'{cell}, "{text}": reworded' for cell, text in placement.reworded())
    ours = {name.casefold() for name in (*placement.book.names(), *placement.book.ranges)}
    yield from (f"The name {own.name}" for own in document.names.values() if own.name.casefold() not in ours)
    yield from _attachments(old, placement)


def _held(old: Calculation, cell: Cell) -> str:
    formula = old.document.formulas.get(cell)
    return f"={formula.text}" if formula else as_text(old.value(cell)) or "blank"


def _attachments(old: Calculation, placement: Placement) -> Iterator[str]:
    """Comments, pictures, charts and macros."""
    package = old.document.package
    assert package is not None
    for sheet in placement.book.sheets:
        if (home := placement.where.sheets.get(sheet.name)) is None:
            continue
        for kind, part in package.relations(old.document.parts[home]).values():
            if kind == "comments":
                for comment in package.xml(part).iter(MAIN + "comment"):
                    text = "".join(run.text or "" for run in comment.iter(MAIN + "t"))
                    yield f'The comment on {home}!{comment.get("ref")}, "{text}"'
            elif kind == "drawing" and (extra := len(package.xml(part)) - len(sheet.figures)) > 0:
                yield f"Pictures, shapes or charts added to {home}: {extra}"
    if "xl/vbaProject.bin" in package:
        yield "The macros"
