"""A formula's shape is what is left without its addresses and its text. Each shape is parsed only once."""

import re
from functools import lru_cache

from panelpoint_xl.formula.address import quoted
from panelpoint_xl.formula.syntax import MAX_LENGTH, FormulaError, Node, parse_with_depth
from panelpoint_xl.headless.document import Document

MAX_SHAPES = 4096  # that are remembered
# These stand in for an address or a range, and for a text, by number.
ADDRESS_MARK = re.compile(r"\$XFD\$([0-9]+)(?::\$XFD\$([0-9]+))?")
TEXT_MARK = re.compile("\x01([0-9]+)\x01")

# In a shape with a null for each address: a mark's own letters, a table or a link other than to a function, a sheet
# that the workbook lacks, or an address that is joined to anything but one other address or a function.
_UNCLEAR = re.compile(r"XFD|\[(?![0-9]+\]!)|'|[^\0)]:\0|\0:(?!\0[^:]|\0$|[A-Z]+\()")
_ADDRESS = r"\$?[A-W]?[A-Z]{1,2}\$?[1-9][0-9]{0,5}(?![\w.(!\[])"


# A formula's shape, its addresses and its texts. The shape lies between the addresses, with a quote for each text.
Split = tuple[tuple[str, ...], list[str], list[str]]


class Splitter:
    def __init__(self, document: Document) -> None:
        self._addresses = _address_pattern(tuple(document.sheets))

    def split(self, formula: str) -> Split | None:
        parts = formula.split('"')
        if not self._addresses or len(parts) % 2 == 0 or len(formula) > MAX_LENGTH:
            return None
        pieces = self._addresses.split('"'.join(parts[::2]))
        return tuple(pieces[::2]), pieces[1::2], parts[1::2]


def _address_pattern(sheets: tuple[str, ...]) -> re.Pattern[str] | None:
    """None where a quote in a formula need not begin a text."""
    if any('"' in name for name in sheets):
        return None
    names = sorted({*map(quoted, sheets), *(name for name in sheets if name.isidentifier())})
    starts = re.escape(
        "".join(sorted({name[:1] for name in names}))
    )  # looking ahead for these saves a third of the time
    return re.compile(rf"(?=[$A-Z{starts}])(?<![\w.$!'])((?:(?:{'|'.join(map(re.escape, names))})!)?{_ADDRESS})")


def stand_in(shape: tuple[str, ...]) -> tuple[Node, int] | None:
    """A formula of this shape, with numbered marks for its addresses and texts, and the depth of its tree.

    None where what was taken for an address or a text may be part of something else, such as a table's heading.
    """
    if _UNCLEAR.search("\0".join(shape)):
        return None
    text = shape[0] + "".join([f"$XFD${number}{piece}" for number, piece in enumerate(shape[1:], 1)])
    start, *rest = text.split('"')
    try:
        return parse_with_depth(start + "".join([f'"\x01{n}\x01"{piece}' for n, piece in enumerate(rest, 1)]))
    except FormulaError:
        return None


def plain_references(split: Split) -> list[str] | None:
    """The references of a formula that holds only plain ones."""
    shape, addresses, _ = split
    spans = _spans(shape)
    return None if spans is None else [":".join(addresses[first:last]) for first, last in spans]


@lru_cache(MAX_SHAPES)
def _spans(shape: tuple[str, ...]) -> list[tuple[int, int]] | None:
    if (found := stand_in(shape)) is None:
        return None
    marks = [ADDRESS_MARK.fullmatch(node.text) for node in found[0].walk() if node.kind == "reference"]
    return [(int(mark[1]) - 1, int(mark[2] or mark[1])) for mark in marks if mark] if all(marks) else None
