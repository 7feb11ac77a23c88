"""What both roof reports print: the snow, and a ratio against its limit."""

import re
from collections.abc import Iterable, Iterator, Mapping

from panelpoint.roof.given import Symbols
from panelpoint.roof.loads import LOAD_SYMBOLS, RoofLoads
from panelpoint.wood.cases import HELD_RIGHT
from panelpoint.wood.checks import within
from panelpoint.working import Working
from panelpoint_xl.report.chapters import Number, Page, Part, Steps, Where

Row = list[str | Number | Page]

_SNOW = {"p_s": "sloped_snow", "p_b": "balanced_snow", "h_d": "drift_height", "p_d": "drift", "x_d": "drift_reach"}
_SNOW |= {"p_w": "windward_snow", "W": "eave_to_ridge"}


def input_cells(symbols: Symbols, names: Mapping[str, str] | None = None) -> dict[str, Where]:
    """The cell of each symbol. `names` has the field behind each input, where the two are not called alike."""
    name_of = {field: name for name, field in (names or {}).items()}
    return {symbol: name_of.get(field, field) for symbol, (field, _, _) in symbols.items()}


LOAD_CELLS = input_cells(LOAD_SYMBOLS) | _SNOW


def snow(work: Working, cells: Mapping[str, Where]) -> Iterator[Part]:
    if worked := [symbol for symbol in ("p_b", "h_d", "p_d", "x_d", "x_r", "p_w") if symbol in work]:
        yield Steps("Snow", work.behind(*worked), cells)


def combinations(names: Iterable[str]) -> str:
    """Their forms, in which one letter stands for every wind and one for every snow."""
    listed = [*names]
    forms = dict.fromkeys(re.sub(rf"(?<=W)\w+ \w+|(?<=S) drifted \w+|{HELD_RIGHT}", "", name) for name in listed)
    words = "; ".join(forms) + "."
    words += " S is the balanced snow, or that drifted onto either slope." * any("drifted" in own for own in listed)
    return words + " W is each wind at service level, from each side." * any("W" in own for own in listed)


def unused_loads(loads: RoofLoads) -> list[str]:
    return [] if loads.ground_snow else [name for name in vars(loads) if name.startswith("snow_")]


def ratio(value: float | None, cell: Where | None = None, limit: float = 1) -> Number:
    return Number(value, ".3f", cell, value is not None and not within(value, limit))


def worked(work: Working, symbol: str, format: str, cells: Mapping[str, Where]) -> Number:
    """A working's value in a table, or a dash where it has none."""
    return Number(work[symbol], format, cells.get(symbol)) if symbol in work else Number(None)


def applying(notes: Mapping[str, str], **applies: bool) -> list[str]:
    """The notes, but for those whose topic does not apply."""
    return [text for topic, text in notes.items() if applies.get(topic, True)]
