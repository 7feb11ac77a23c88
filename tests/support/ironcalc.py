"""IronCalc, which evaluates LAMBDA names and knows nothing of PanelPoint."""

import re
import tempfile
from pathlib import Path

import ironcalc

from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless.calls import may_call_ours
from support.exported import typed_into

# IronCalc 0.9 gets these wrong with no LAMBDA in sight: arrays inside SUMPRODUCT, TEXT's rounding, and a comparison
# of comparisons, whose brackets it drops.
MISCOMPUTED = re.compile(r"SUMPRODUCT\(|TEXT\(|FIXED\(|\)(<>|=)\(")


class IronCalc:
    def __init__(self, content):
        document = typed_into(content, {})
        self.sheets, self.formulas = document.sheets, document.formulas
        # It would read an empty cell that is marked as a number as 0.
        read = document.package.read
        parts = {part: re.sub(rb' t="n"(/>|></c>)', rb"\1", read(part)) for part in document.parts.values()}
        with tempfile.TemporaryDirectory() as folder:
            (path := Path(folder, "copy.xlsx")).write_bytes(document.package.replacing(parts))
            self.model = ironcalc.load_from_xlsx(str(path), "en", "UTC")

    def values_for(self, engine):
        """Each formula's value for the inputs that the engine was given.

        A formula that IronCalc miscomputes is given the engine's value, unless it calls one of our functions.
        """
        for cell in engine.document.edited:
            self._put(cell, engine.value(cell))
        for cell, (text, array) in self.formulas.items():
            if not array and MISCOMPUTED.search(text) and not may_call_ours(text):
                self._put(cell, engine.values[cell])
        self.model.evaluate()
        return {cell: self._value(cell) for cell in engine.values}

    def _place(self, cell):
        return self.sheets.index(cell.sheet), cell.row, cell.column

    def _put(self, cell, value):
        if value is None:
            self.model.clear_cell_contents(*self._place(cell))
        elif isinstance(value, CellError):
            self.model.update_cell_with_formula(*self._place(cell), f"={value.code}")
        else:
            kind = {float: "number", str: "text", bool: "bool"}[type(value)]
            getattr(self.model, f"update_cell_with_{kind}")(*self._place(cell), value)

    def _value(self, cell):
        found = self.model.get_cell_value(*self._place(cell))
        return CellError(found) if isinstance(found, str) and re.fullmatch(r"#[A-Z/0]+[!?]?", found) else found
