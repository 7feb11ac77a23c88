"""The sheet that holds what would be too long to repeat inside a formula."""

from collections.abc import Iterable

from panelpoint_xl.export.page import Look, Page, kept
from panelpoint_xl.formula.address import Area, Cell, area_of, quoted
from panelpoint_xl.functions.cells import Value
from panelpoint_xl.headless.document import Formula

_VALUE_COLUMN = 3


class Workings:
    def __init__(self, taken: Iterable[str]) -> None:
        self.page = Page("Workings", taken, (26, 44, 20))
        self.page.across("Working cells", Look.TITLE)
        self.page.across(
            "Each row is one argument or step of an equation on another sheet, or the checks on its arguments. It "
            "shows “no value” or FALSE where that equation does not apply or has failed. "
            "Do not type here. The rows are not printed."
        )
        self.page.printed_rows = self.page.last_row
        self.page.header(("First used in", "Meaning", "Value"))
        self._header_row = self.page.last_row
        self._known: dict[tuple[str, bool], str] = {}

    @property
    def used(self) -> bool:
        return self.page.last_row > self._header_row

    def formula(self, text: str, array: bool, user: Cell, meaning: str) -> str:
        """The address of the cell that holds this formula."""
        if (text, array) not in self._known:
            cell = self._described(user, meaning)
            self.page.cells[cell] = Formula(text, area_of(cell) if array else None), Look.VALUE
            self._known[text, array] = area_of(cell).reference()
        return self._known[text, array]

    def stored(self, value: Value, user: Cell, meaning: str) -> Area:
        """The cells that hold a call's result."""
        rows, first = value if isinstance(value, list) else [[value]], self._described(user, meaning)
        area = area_of(first, first._replace(row=first.row + len(rows) - 1, column=first.column + len(rows[0]) - 1))
        for cell, item in zip(area.cells(), (item for row in rows for item in row), strict=True):
            self.page.cells[cell] = kept(item), Look.STORED
        self.page.last_row = area.bottom
        return area

    def pinned(self, formula: str) -> str:
        """A formula that fails if it is copied to another cell, where it would still read its old working cells."""
        corner = f"{quoted(self.page.name)}!$A$1:A1"
        return f"IF(ROWS({corner})*COLUMNS({corner})=1,{formula},#REF!)"

    def _described(self, user: Cell, meaning: str) -> Cell:
        return self.page.row([str(user), meaning])[0]._replace(column=_VALUE_COLUMN)
