"""Decide what becomes of each formula that calls our functions: an ordinary formula, or a stored value."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import NamedTuple

from panelpoint_xl.export.page import Content, kept
from panelpoint_xl.export.translate import Translator, texts_read
from panelpoint_xl.export.workings import Workings
from panelpoint_xl.files import FileError
from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.formula.syntax import FormulaError, Node, parse
from panelpoint_xl.functions.cells import CellError, Value
from panelpoint_xl.headless import Recalculation, calls
from panelpoint_xl.headless.document import Formula
from panelpoint_xl.headless.references import areas_in

_SPARE = 300  # characters, for what is put around a formula afterwards


class Stored(NamedTuple):
    """Cells whose value, or a part of it, came from functions that have no ordinary formula."""

    area: Area
    functions: tuple[str, ...]
    reads: list[Area]
    whole: bool


class Rewriting:
    """`contents` holds what each changed cell now has.

    The formulas of `fixed_sheets` are not meant to be copied, and those of `live_sheets` stay formulas if they can.
    """

    def __init__(
        self,
        result: Recalculation,
        trees: Mapping[Cell, Node],
        workings: Workings,
        fixed_sheets: Collection[str],
        live_sheets: Collection[str],
        translator: type[Translator],
    ) -> None:
        self.translator = translator
        self.result, self.workings, self.fixed_sheets, self.live_sheets = result, workings, fixed_sheets, live_sheets
        self.contents: dict[Cell, Content] = {}
        self.stored: list[Stored] = []
        self.translated = 0
        self._texts = texts_read(result.calls)
        self._results: dict[tuple[Cell, str], list[Value]] = defaultdict(list)
        for made in result.calls:
            self._results[made.cell, made.function.name].append(made.result)
        for cell, tree in trees.items():
            try:
                self._rewrite(cell, tree)
            except FormulaError as problem:
                raise FileError(f"{cell} cannot be exported: {problem}") from None

    def _rewrite(self, cell: Cell, tree: Node) -> None:
        array = self.result.document.formulas[cell].array
        place = calls.Place(self.result.document, cell, array is not None)
        stand_ins: dict[str, str] = {}
        if opaque := list(dict.fromkeys(place.without_formula(tree))):
            every = set(calls.calls_in(tree))
            outside = every - {inner for call in opaque for inner in calls.calls_in(call)}
            results = {call: self._only_result(cell, call, every) for call in opaque}
            worth_keeping = bool(outside) or (cell.sheet in self.live_sheets and tree not in opaque)
            explains = any(call.function == "PP_WHY" for call in outside)
            if not worth_keeping or (None in results.values() and not explains):
                self._store_whole(place, tree, opaque)
                return
            for call, value in results.items():
                if value is not None:
                    block = self.workings.stored(value, cell, call.function)
                    stand_ins[str(place.anywhere(call))] = block.reference()
                    self.stored.append(Stored(array or area_of(cell), (call.function,), _reads(place, call), False))
        fixed = cell.sheet in self.fixed_sheets  # elsewhere the checks stay in the formula, so that it can be copied
        translator = self.translator(place, self._texts, self.workings, stand_ins, checks_apart=fixed)
        text = translator.formula(tree, _SPARE)
        if (translator.used_workings or stand_ins) and not fixed:
            text = self.workings.pinned(text)
        if self.translator is Translator or text != str(parse(self.result.document.formulas[cell].text)):
            self.contents[cell] = Formula(text, array)
        self.translated += 1

    def _only_result(self, cell: Cell, call: Node, every: set[Node]) -> Value:
        """What a call gave, or None unless it was made, succeeded, and can be told from the formula's others."""
        made = self._results.get((cell, call.function), [])
        alone = sum(other.function == call.function for other in every) == 1
        return made[-1] if made and alone and not isinstance(made[-1], CellError) else None

    def _store_whole(self, place: calls.Place, tree: Node, opaque: list[Node]) -> None:
        area = self.result.document.formulas[place.cell].array or area_of(place.cell)
        names = tuple(dict.fromkeys(call.function for call in opaque))
        self.contents |= {cell: kept(self.result.values[cell]) for cell in area.cells()}
        self.stored.append(Stored(area, names, _reads(place, tree), True))


def _reads(place: calls.Place, node: Node) -> list[Area]:
    """Every cell on which an expression's value depends at first hand."""
    document, tree = place.document, place.anywhere(node)
    areas = areas_in(document, tree, place.cell.sheet)
    for part in tree.walk():
        if part.function in ("INDIRECT", "OFFSET"):
            raise FormulaError(
                f"its value must be stored, and {part.function} hides which cells it depends on: use a plain range"
            )
        if part.kind == "infix" and part.text == ":" and (ends := areas_in(document, part, place.cell.sheet)):
            sheets, tops, lefts, bottoms, rights = zip(*(e for e in ends if e.sheet == ends[0].sheet), strict=True)
            areas.append(Area(sheets[0], min(tops), min(lefts), max(bottoms), max(rights)))
    return list(dict.fromkeys(areas))
