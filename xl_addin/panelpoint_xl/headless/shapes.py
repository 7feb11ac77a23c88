"""A formula's shape is what is left without its addresses and its text. Each shape is parsed only once."""

import re
from functools import lru_cache, reduce
from itertools import count
from typing import NamedTuple

from panelpoint_xl.formula.address import quoted
from panelpoint_xl.formula.syntax import FormulaError, Node, parse
from panelpoint_xl.headless.document import Document

MAX_SHAPES = 4096  # that are remembered
MARK = re.compile(r"\$XFD\$([0-9]+)|\x01([0-9]+)\x01")  # stands in for an address or a text, by its number

_ADDRESS = r"\$?[A-W]?[A-Z]{1,2}\$?[1-9][0-9]{0,5}(?![\w.(!\[])"
_STOOD_IN = re.compile(r"\$XFD\$([0-9]+)(?::\$XFD\$([0-9]+))?")


class NeedsCell(Exception):
    """A formula means more than its shape says: it holds a name, say, or depends on where it is."""


class Split(NamedTuple):
    shape: tuple[str, ...]  # what lies between the addresses, with a lone quote for each text
    addresses: list[str]
    texts: list[str]


class Splitter:
    def __init__(self, document: Document) -> None:
        names = {*map(quoted, document.sheets), *(name for name in document.sheets if name.isidentifier())}
        sheets = "|".join(map(re.escape, names))
        starts = re.escape("".join({name[:1] for name in names}))  # looking ahead for these saves a third of the time
        self._addresses = re.compile(rf"(?=[$A-Z{starts}])(?<![\w.$!'])((?:(?:{sheets})!)?{_ADDRESS})")
        self._quotes_mean_text = not any('"' in name for name in document.sheets)

    def split(self, formula: str) -> Split | None:
        parts = formula.split('"')
        if not self._quotes_mean_text or len(parts) % 2 == 0:
            return None
        pieces = self._addresses.split('"'.join(parts[::2]))
        return Split(tuple(pieces[::2]), pieces[1::2], parts[1::2])


def stand_in(shape: tuple[str, ...]) -> Node:
    """A formula of this shape, with numbered marks for its addresses and then its texts."""
    if any("XFD" in piece or "[" in piece for piece in shape):
        raise NeedsCell
    numbers = count(1)
    text = reduce(lambda left, right: f"{left}$XFD${next(numbers)}{right}", shape)
    tree = parse(reduce(lambda left, right: f'{left}"\x01{next(numbers)}\x01"{right}', text.split('"')))
    if not all(_STOOD_IN.fullmatch(node.text) for node in tree.walk() if node.kind == "reference"):
        raise NeedsCell
    return tree


def plain_references(split: Split) -> list[str] | None:
    """The references of a formula that holds only plain ones."""
    spans = _spans(split.shape)
    return None if spans is None else [":".join(split.addresses[first:last]) for first, last in spans]


@lru_cache(MAX_SHAPES)
def _spans(shape: tuple[str, ...]) -> list[tuple[int, int]] | None:
    try:
        marks = (_STOOD_IN.fullmatch(node.text) for node in stand_in(shape).walk() if node.kind == "reference")
    except (NeedsCell, FormulaError):
        return None
    return [(int(mark[1]) - 1, int(mark[2] or mark[1])) for mark in marks if mark]
