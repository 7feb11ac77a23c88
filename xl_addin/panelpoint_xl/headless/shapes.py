"""A formula's shape is what is left without its addresses and its text. Each shape is parsed only once."""

import re
from functools import lru_cache
from typing import NamedTuple

from panelpoint_xl.formula.address import quoted
from panelpoint_xl.formula.syntax import MAX_LENGTH, FormulaError, Node, parse
from panelpoint_xl.headless.document import Document

MAX_SHAPES = 4096  # that are remembered
# These stand in for an address or a range, and for a text, by number.
ADDRESS_MARK = re.compile(r"\$XFD\$([0-9]+)(?::\$XFD\$([0-9]+))?")
TEXT_MARK = re.compile("\x01([0-9]+)\x01")

_ADDRESS = r"\$?[A-W]?[A-Z]{1,2}\$?[1-9][0-9]{0,5}(?![\w.(!\[])"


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
        if not self._quotes_mean_text or len(parts) % 2 == 0 or len(formula) > MAX_LENGTH:
            return None
        pieces = self._addresses.split('"'.join(parts[::2]))
        return Split(tuple(pieces[::2]), pieces[1::2], parts[1::2])


def stand_in(shape: tuple[str, ...]) -> Node | None:
    """A formula of this shape, with numbered marks for its addresses and texts. None if they cannot be told apart."""
    if any("XFD" in piece or "[" in piece.replace("[1]!", "") for piece in shape):
        return None
    text = shape[0] + "".join(f"$XFD${number}{piece}" for number, piece in enumerate(shape[1:], 1))
    start, *rest = text.split('"')
    try:
        tree = parse(start + "".join(f'"\x01{number}\x01"{piece}' for number, piece in enumerate(rest, 1)))
    except FormulaError:
        return None
    marked = (node.text for node in tree.walk() if "XFD" in node.text or (node.kind != "text" and "\x01" in node.text))
    return tree if all(text[0] == "{" or ADDRESS_MARK.fullmatch(text) for text in marked) else None


def plain_references(split: Split) -> list[str] | None:
    """The references of a formula that holds only plain ones."""
    spans = _spans(split.shape)
    return None if spans is None else [":".join(split.addresses[first:last]) for first, last in spans]


@lru_cache(MAX_SHAPES)
def _spans(shape: tuple[str, ...]) -> list[tuple[int, int]] | None:
    tree = stand_in(shape)
    marks = [ADDRESS_MARK.fullmatch(node.text) for node in tree.walk() if node.kind == "reference"] if tree else [None]
    return [(int(mark[1]) - 1, int(mark[2] or mark[1])) for mark in marks if mark] if all(marks) else None
