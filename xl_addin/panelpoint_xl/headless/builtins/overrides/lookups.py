"""Look-ups. An approximate one bisects as Excel does, so a table need be sorted only along the path that it takes."""

from panelpoint_xl.formula.syntax import FormulaError
from panelpoint_xl.functions.cells import CellError, Scalar
from panelpoint_xl.headless.builtins.overrides.wildcards import has_wildcards, pattern
from panelpoint_xl.headless.builtins.signature import Array, Given, Plain, builtin
from panelpoint_xl.headless.cells import Reference
from panelpoint_xl.headless.frame import Frame
from panelpoint_xl.headless.values import NA, REF, VALUE, Failure, Grid, Operand, key_of, order


def _exact(key: Scalar, line: Grid, *, wildcards: bool = True, backward: bool = False) -> int | None:
    if wildcards and isinstance(key, str) and has_wildcards(key):
        places = [n for n, cell in enumerate(line.cells) if isinstance(cell, str) and pattern(key).match(cell)]
    else:
        places = line.places.get(key_of(key), [])
    return places[-1 if backward else 0] if places else None


def _bisected(key: Scalar, line: Grid, *, descending: bool = False) -> int | None:
    """The last place that is not past the key. Cells of another kind, such as blanks and headings, are stepped over."""
    cells, wanted = line.cells, order(key)
    low, high, found = 0, len(cells) - 1, None
    while low <= high:
        middle = (low + high) // 2
        probe = next((n for n in range(middle, high + 1) if type(cells[n]) is type(key)), None)
        here = None if probe is None else order(cells[probe])
        if probe is None or here is None or (here < wanted if descending else here > wanted):
            high = middle - 1
        elif here == wanted:  # the last of a run of equals, or going down the first
            step = -1 if descending else 1
            while low <= probe + step <= high and line.keys[probe + step] == line.keys[probe]:
                probe += step
            return probe
        else:
            low, found = probe + 1, probe
    return found


def _place(key: Scalar, line: Grid, approximate: float) -> int:
    found = None
    if key is not None:
        found = _bisected(key, line, descending=approximate < 0) if approximate else _exact(key, line)
    elif approximate:
        found = _bisected(0.0, line, descending=approximate < 0)
    if found is None:
        raise Failure(NA)
    return found


@builtin("MATCH")
def match(key: Plain, line: Grid, approximate: float = 1) -> Scalar:
    return NA if min(line.extent) > 1 else _place(key, line, approximate) + 1.0


@builtin("VLOOKUP")
def vertical(key: Plain, table: Grid, column: int, approximate: bool = True) -> Scalar:
    row = _place(key, table.part(0, 0, table.extent[0], 1), approximate)
    return VALUE if column < 1 else REF if column > table.extent[1] else table.at(row, column - 1)


@builtin("HLOOKUP")
def horizontal(key: Plain, table: Grid, row: int, approximate: bool = True) -> Scalar:
    column = _place(key, table.part(0, 0, 1, table.extent[1]), approximate)
    return VALUE if row < 1 else REF if row > table.extent[0] else table.at(row - 1, column)


@builtin("LOOKUP")
def lookup(frame: Frame, key: Plain, table: Array, results: Array | None = None) -> Scalar:
    height, width = table.extent
    place = _place(key, table.part(0, 0, 1, width) if width > height else table.part(0, 0, height, 1), 1)
    if results is None:
        return table.at(height - 1, place) if width > height else table.at(place, width - 1)
    if min(results.extent) > 1:
        return NA
    row, column = (0, place) if results.extent[0] == 1 else (place, 0)
    if isinstance(results, Reference):  # one that is too short is read on
        return frame.reach(results.part(row, column, 1, 1)).at(0, 0)
    return results.at(row, column) if place < results.size else NA


def _nearest(key: Scalar, line: Grid, side: int, *, backward: bool) -> int | None:
    """The next smaller or the next larger value, wherever it stands."""
    wanted = _sort_key(key)
    places = range(line.size)[:: -1 if backward else 1]
    ranked = {n: _sort_key(line.cells[n]) for n in places if not isinstance(line.cells[n], CellError)}
    beyond = [n for n, here in ranked.items() if (here > wanted if side > 0 else here < wanted)]
    return (min if side > 0 else max)(beyond, key=ranked.__getitem__, default=None)


def _sort_key(value: Scalar) -> tuple[int, float | str]:
    """The newer look-ups set a blank after every value."""
    return (4, 0) if value is None else (3, 0) if isinstance(value, CellError) else order(value)


def _halved(key: Scalar, line: Grid, side: int, *, descending: bool) -> int | None:
    cells, wanted = line.cells[:: -1 if descending else 1], _sort_key(key)
    low, high = 0, len(cells)
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if _sort_key(cells[middle]) < wanted else (low, middle)
    if low == len(cells) or _sort_key(cells[low]) != wanted:
        low = low - 1 if side < 0 else low if side > 0 else -1
    return None if not 0 <= low < len(cells) else len(cells) - 1 - low if descending else low


def _extended(key: Scalar, line: Grid, mode: int, search: int) -> int | None:
    if mode == 3:
        raise FormulaError("a look-up by regular expression cannot be computed here: use wildcards")
    if min(line.extent) > 1 or mode not in (-1, 0, 1, 2) or abs(search) not in (1, 2) or mode == abs(search) == 2:
        raise Failure(VALUE)
    if abs(search) == 2:
        return _halved(key, line, mode, descending=search < 0)
    found = _exact(key, line, wildcards=mode == 2, backward=search < 0)
    return _nearest(key, line, mode, backward=search < 0) if found is None and abs(mode) == 1 else found


@builtin("XMATCH", empty_is_default=True)
def extended_match(key: Plain, line: Array, mode: int = 0, search: int = 1) -> Scalar:
    found = _extended(key, line, mode, search)
    return NA if found is None else found + 1.0


@builtin("XLOOKUP", empty_is_default=True)
def extended_lookup(
    key: Plain, line: Array, results: Array, missing: Given = NA, mode: int = 0, search: int = 1
) -> Operand:
    (height, width), found = results.extent, _extended(key, line, mode, search)
    down = line.extent == (height, 1)
    if not down and line.extent != (1, width):
        return VALUE
    if found is None:
        return missing
    part = results.part(found, 0, 1, width) if down else results.part(0, found, height, 1)
    return part.at(0, 0) if type(part) is Grid and part.size == 1 else part
