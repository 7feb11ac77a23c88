"""Find where each cell of a template stands in the user's file, after rows are inserted and sheets renamed.

Defined names move with their cells, so they fix the rows and columns that hold them. The rest are placed between.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from difflib import SequenceMatcher
from itertools import pairwise

from panelpoint_xl.formula.address import Area, Cell, area_of
from panelpoint_xl.headless.document import Document
from panelpoint_xl.templates.kit import Book, Sheet
from panelpoint_xl.templates.kit.model import Formula

_FARTHEST = 12  # columns that may have been inserted, or deleted, where no name shows it
_MOST_ADDED = 2000  # rows likewise
_FORMULA = object()

Contents = dict[tuple[int, int], object]  # by row and column: a constant, or _FORMULA


class Alignment:
    def __init__(self, book: Book, document: Document) -> None:
        self.sheets: dict[str, str] = {}  # the user's name for each of the template's sheets that is still there
        self._rows: dict[str, dict[int, int]] = {}
        self._columns: dict[str, dict[int, int]] = {}
        self.unsure: set[tuple[str, int]] = set()  # rows that look like others, among which some were inserted
        self._named: dict[Cell, Cell] = {}
        pairs: dict[str, list[tuple[Cell, Cell]]] = defaultdict(list)
        for name, area in book.names().items():
            if found := document.named_area(name):
                pairs[area.sheet] += [(area.first, found.first), (_last(area), _last(found))]
                if area.size == found.size == 1:
                    self._named[area.first] = found.first
        held: dict[str, Contents] = defaultdict(dict)
        for cell, content in (document.constants | dict.fromkeys(document.formulas, _FORMULA)).items():
            held[cell.sheet][cell.row, cell.column] = content
        for sheet in book.sheets:
            votes = Counter(found.sheet for _, found in pairs[sheet.name])
            if home := votes.most_common(1)[0][0] if votes else document.sheet_named(sheet.name):
                self._align(sheet, home, [pair for pair in pairs[sheet.name] if pair[1].sheet == home], held[home])
        for sheet in (sheet for sheet in book.sheets if sheet.name not in self.sheets):
            others = (name for name in document.sheets if name not in self.sheets.values())
            title = sheet.entries[Cell(sheet.name, 1, 1)].content
            if home := next((name for name in others if held[name].get((1, 1)) == title), None):
                self._align(sheet, home, [], held[home])

    def _align(self, sheet: Sheet, home: str, pairs: list[tuple[Cell, Cell]], held: Contents) -> None:
        expected: Contents = {
            (cell.row, cell.column): _FORMULA if isinstance(entry.content, Formula) else entry.content
            for cell, entry in sheet.entries.items()
            if entry.content is not None and entry.style != "input"
        }
        last = max([*(cell.row for cell in sheet.entries), *(figure.area.bottom for figure in sheet.figures)]) + 2
        rows, unsure = _rows(_fixed((a.row, b.row) for a, b in pairs), last, expected, held)
        self.unsure.update((sheet.name, row) for row in unsure)
        width = max(cell.column for cell in sheet.entries) + 2
        columns = _columns(_fixed((a.column, b.column) for a, b in pairs), width, rows, expected, held)
        self.sheets[sheet.name], self._rows[sheet.name], self._columns[sheet.name] = home, rows, columns

    @property
    def moved(self) -> bool:
        """Whether anything stands elsewhere than in the template."""
        maps: list[dict[object, object]] = [dict(self.sheets.items()), dict(self._named.items())]
        maps += [dict(lines.items()) for lines in (*self._rows.values(), *self._columns.values())]
        return any(old != new for found in maps for old, new in found.items())

    def row(self, sheet: str, row: int) -> int | None:
        return self._rows.get(sheet, {}).get(row)

    def cell(self, cell: Cell) -> Cell | None:
        """Where a cell of the template stands, unless it was deleted."""
        if cell in self._named:
            return self._named[cell]
        row, column = self.row(cell.sheet, cell.row), self._columns.get(cell.sheet, {}).get(cell.column)
        return Cell(self.sheets[cell.sheet], row, column) if row and column else None

    def area(self, area: Area) -> Area | None:
        """Where a range stands, with whatever was inserted in it and without what was deleted from it."""
        if area.size == 1:
            return area_of(found) if (found := self.cell(area.first)) else None
        rows = [*filter(None, (self.row(area.sheet, row) for row in range(area.top, area.bottom + 1)))]
        columns = [*filter(None, map(self._columns.get(area.sheet, {}).get, range(area.left, area.right + 1)))]
        return Area(self.sheets[area.sheet], rows[0], columns[0], rows[-1], columns[-1]) if rows and columns else None


def _last(area: Area) -> Cell:
    return Cell(area.sheet, area.bottom, area.right)


def _fixed(pairs: Iterable[tuple[int, int]]) -> dict[int, int]:
    """The rows or columns that names fix. A cell that was cut and pasted out of order fixes nothing."""
    found = {old: new for (old, new), _ in reversed(Counter(pairs).most_common())}
    before, after = sorted(found), sorted(found, key=lambda old: (found[old], old))
    kept = SequenceMatcher(None, before, after, autojunk=False).get_matching_blocks()
    return {old: found[old] for block in kept for old in before[block.a : block.a + block.size]}


def _looks(contents: Contents, words: set[str]) -> dict[int, tuple[str, int]]:
    """What each row is known by: the first of the template's words in it, and how many formulas it has."""
    first: dict[int, str] = {}
    for (row, _), content in sorted(contents.items(), key=lambda item: item[0]):
        if isinstance(content, str) and content in words:
            first.setdefault(row, content)
    formulas = Counter(row for (row, _), content in contents.items() if content is _FORMULA)
    return {row: (first.get(row, ""), formulas[row]) for row, _ in contents}


def _rows(fixed: dict[int, int], last: int, expected: Contents, held: Contents) -> tuple[dict[int, int], list[int]]:
    words = {content for content in expected.values() if isinstance(content, str)}
    old_looks, new_looks = _looks(expected, words), _looks(held, words)
    end = max([*(row for row, _ in held), *fixed.values(), 0]) + 2
    rows, unsure = dict(fixed), []
    for (old_top, new_top), (old_end, new_end) in pairwise([(0, 0), *sorted(fixed.items()), (last + 1, 0)]):
        old = range(old_top + 1, old_end)
        unmoved = new_top + len(old) + 1  # past the last name, nothing fixes the end
        new = range(new_top + 1, new_end or min(max(end, unmoved), unmoved + _MOST_ADDED))
        before, after = [old_looks.get(r, ("", 0)) for r in old], [new_looks.get(r, ("", 0)) for r in new]
        unchanged = len(old) == len(new) if new_end else before == after[: len(old)]
        if unchanged:
            rows |= zip(old, new, strict=False)
            continue
        alike = Counter(before)
        unsure += [row for row, look in zip(old, before, strict=True) if alike[look] > 1]
        for _, i, i_end, j, j_end in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
            rows |= zip(old[i:i_end], new[j:j_end], strict=False)
    return rows, unsure


def _columns(
    fixed: dict[int, int], width: int, rows: dict[int, int], expected: Contents, held: Contents
) -> dict[int, int]:
    wanted: dict[int, list[tuple[int, object]]] = defaultdict(list)
    for (row, column), content in expected.items():
        if row in rows:
            wanted[column].append((rows[row], content))

    def agreement(column: int, shift: int) -> int:
        return sum(held.get((row, column + shift)) == content for row, content in wanted[column])

    columns: dict[int, int] = {}
    shift = 0
    for column in range(1, width + 1):
        if column in fixed:
            shift = fixed[column] - column
        elif 2 * agreement(column, shift) < len(wanted[column]):
            following = [fixed[old] - old for old in sorted(fixed) if old > column]
            low, high = sorted((shift, following[0])) if following else (shift - 1, shift + _FARTHEST)
            shift = max([shift, *range(low, high + 1)], key=lambda other: agreement(column, other))
        if column + shift > max(columns.values(), default=0):
            columns[column] = column + shift
    return columns
