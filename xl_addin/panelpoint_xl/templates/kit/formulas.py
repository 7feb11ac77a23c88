"""Turn a template's names in braces into cell references."""

import re
from collections import defaultdict

from panelpoint.errors import suggestion
from panelpoint_xl.formula.address import Area, Cell, area_of, quoted
from panelpoint_xl.formula.syntax import text_literal
from panelpoint_xl.templates.kit.book import Book
from panelpoint_xl.templates.kit.model import Formula, Line, Role

_PLACEHOLDER = re.compile(r'"(?:[^"]|"")*"|\{([^{}]*)\}')
_REFERENCE = re.compile(r"([\w.]+)(?::(\w+))?(?:\[(\d+(?:-\d+)?|#)\])?(?:@(typed|blank|filled|each|address))?")
_SPACES = ('""', '" "', '"\xa0"')  # what a cell that looks blank may hold


class Resolver:
    def __init__(self, book: Book) -> None:
        self.book = book
        self._resolved: dict[tuple[object, ...], str] = {}
        self._inputs: dict[str, list[Line]] = defaultdict(list)
        for line in book.lines.values():
            if line.role is Role.INPUT and line.records:
                self._inputs[line.records.key].append(line)

    def text(self, formula: Formula, sheet: str, position: str = "") -> str:
        """The formula on `sheet`. With `position`, it is for whichever record that cell holds the number of."""

        def replace(found: re.Match[str]) -> str:
            if found[1] is None:
                return found[0]
            key = (found[1], sheet, position, formula.records, formula.record)
            if key not in self._resolved:
                self._resolved[key] = self._placeholder(found[1], formula, sheet, position)
            return self._resolved[key]

        return _PLACEHOLDER.sub(replace, formula.template)

    def _placeholder(self, word: str, formula: Formula, sheet: str, position: str) -> str:
        records, index = formula.records, formula.record
        if word == "#":
            return position or str(index + 1)
        if word.startswith("@"):  # an input's label, for its error message
            return text_literal(f"{records.titles[index]}: {word[1:]}" if records and not position else word[1:])
        if word.partition(" ")[0] == "filled" and records and not position:
            return _filled([_written(run, sheet) for run in self._typed_runs(word[7:] or records.key, index)])
        found = _REFERENCE.fullmatch(word)
        if not found:
            raise ValueError(f"cannot read {{{word}}} in {formula.template}")
        key, last, number, form = found.groups()
        own = records is not None and f"{records.key}.{key}" in self.book.lines
        line = self._line(f"{records.key}.{key}" if records and own else key, formula)
        end = self._line(f"{line.key.rpartition('.')[0]}.{last}".lstrip("."), formula) if last else line
        first, final = (line.cells, end.cells) if form else (line.used, end.used)
        if (own or number == "#") and position:
            if last:
                raise ValueError(f"{{{word}}} cannot be diagnosed: pass diagnosed=False")
            reference = f"INDEX({_written(area_of(first[0], first[-1]), sheet)},{position})"
        elif own or number:
            fixed = number not in (None, "#")
            chosen = [int(n) - 1 for n in number.split("-")] if fixed else [index]
            reference = _written(area_of(first[chosen[0]], final[chosen[-1]]), sheet, fixed)
        else:
            reference = _written(area_of(first[0], final[-1]), sheet)
        if form == "address":
            return f"{text_literal(first[0].sheet + '!')}&ADDRESS(ROW({reference}),COLUMN({reference}),4)"
        if form == "each":
            return _each_filled(reference)
        if form == "filled":
            return _filled([reference])
        return f'(TRIM(SUBSTITUTE({reference},"\xa0",""))="")' if form == "blank" else reference

    def _line(self, key: str, formula: Formula) -> Line:
        if key not in self.book.lines:
            raise ValueError(f"nothing is named {key}, in {formula.template}.{suggestion(key, self.book.lines)}")
        return self.book.lines[key]

    def _typed_runs(self, records: str, index: int) -> list[Area]:
        runs: list[Area] = []
        for cell in (line.cells[index] for line in self._inputs[records]):
            if runs and _continues(runs[-1], cell):
                runs[-1] = area_of(runs[-1].first, cell)
            else:
                runs.append(area_of(cell))
        return runs


def _each_filled(cells: str) -> str:
    return "*".join(f"({cells}<>{space})" for space in _SPACES)


def _filled(ranges: list[str]) -> str:
    counts = (f"SUMPRODUCT({_each_filled(cells)})" for cells in ranges)
    return f"({'+'.join(counts)}>0)"


def _continues(run: Area, cell: Cell) -> bool:
    below = (run.left, run.right, run.bottom + 1) == (cell.column, cell.column, cell.row)
    beside = (run.top, run.bottom, run.right + 1) == (cell.row, cell.row, cell.column)
    return run.sheet == cell.sheet and (below or beside)


def _written(area: Area, sheet: str, fixed: bool = True) -> str:
    return ("" if area.sheet == sheet else quoted(area.sheet) + "!") + area.a1(fixed)
