"""What a described workbook is made of. The renderer and the report both read this."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from panelpoint.quantity import Quantity
from panelpoint_xl.formula.address import Area, Cell
from panelpoint_xl.formula.syntax import text_literal
from panelpoint_xl.functions.cells import NOT_APPLICABLE

NA = text_literal(NOT_APPLICABLE)  # "does not apply", as a formula spells it
YES_OR_NO = '"yes";;"no"'  # the number format of a flag

Constant = float | str | None


class Records:
    """Things that have the same fields: members, nodes, checks.

    Each cell is named `key_id_field`, as in member_2_dc. Without `named_cells`, each field's range is named
    `key_field` instead, which suits long tables.
    """

    def __init__(
        self, key: str, labels: Sequence[str] | int, *, ids: Sequence[str] = (), named_cells: bool = True
    ) -> None:
        self.key, self.named_cells = key, named_cells
        self.noun = key.replace("_", " ")
        numbered = isinstance(labels, int)
        self.labels = [str(i + 1) for i in range(labels)] if isinstance(labels, int) else list(labels)
        self.titles = [f"{self.noun.capitalize()} {label}" if numbered else label for label in self.labels]
        self.ids = list(ids) or [str(i + 1) for i in range(len(self.labels))]

    @property
    def numbers(self) -> range:
        return range(1, len(self) + 1)

    def __len__(self) -> int:
        return len(self.labels)


class Role(Enum):
    INPUT = "input"
    RESULT = "result"
    CONSTANT = "constant"


class Formula(NamedTuple):
    template: str
    records: Records | None = None
    record: int = 0  # from 0
    array: Area | None = None


@dataclass
class Entry:
    """What one cell holds. It may be merged across `span` columns, and must have room for `lines` of text."""

    content: Constant | Formula
    style: str
    format: str = "General"
    span: int = 1
    lines: int = 1


@dataclass
class Line:
    """One named value, or one field of some records."""

    key: str
    role: Role
    label: str
    unit: str
    note: str
    heading: str
    records: Records | None
    cells: list[Cell]  # shown, or typed in
    used: list[Cell]  # what formulas read
    names: list[str] = field(default_factory=list)  # the defined name of each cell, or one for the range
    quantity: Quantity | None = None
    options: Sequence[str] | str = ()
    prompt: str = ""
    diagnosed: bool = True
    blames: str = ""  # where the Checks sheet says that its error lies, if not in the line itself
    limits: tuple[float | None, float | None] = (None, None)  # a result outside them is shown in red
    optional: bool = False  # an input that may be left blank
