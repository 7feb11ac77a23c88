"""A table whose rows are the engine's records. The functions, the template and the reader share its columns."""

from collections.abc import Sequence
from dataclasses import MISSING, fields
from typing import Any, NamedTuple, get_type_hints

from panelpoint.bridge.rows import Waiting
from panelpoint.quantity import Quantity, quantity_of
from panelpoint_xl.functions.arguments import Choice, Column, Table, Text
from panelpoint_xl.functions.function import Parameter

YES, NO = "Yes", "No"
NAME, YES_OR_NO = Text("a name"), Choice("yes or no", (YES, NO))


class Field(NamedTuple):
    """A record's attribute as a column. A number takes its unit and range from the record, and has no `kind`.

    A blank takes the record's default, unless `optional` is given: then it is refused, or it is None.
    """

    attribute: str
    heading: str
    kind: Choice | Text | Quantity | None = None
    optional: bool | None = None


def numbers(text: str) -> list[Field]:
    """Fields written "attribute=heading, attribute=heading"."""
    return [Field(*part.split("=")) for part in text.split(", ")]  # type: ignore[arg-type]


class InputTable:
    """`name` is the argument's. `key` starts its defined names, as in all_node and node_x.

    A row with only its first `labels` cells typed is `Waiting`.
    """

    def __init__(
        self, name: str, key: str, help: str, record: type, *own: Field, may_be_empty: bool = True, labels: int = 0
    ) -> None:
        self.name, self.key, self.record, self.labels = name, key, record, labels
        self.attributes = [field.attribute for field in own]
        hints = get_type_hints(record, include_extras=True)
        defaults = {field.name: field.default for field in fields(record) if field.default is not MISSING}
        self._defaults = {
            f.attribute: defaults[f.attribute] for f in own if f.optional is None and f.attribute in defaults
        }
        self.columns = tuple(
            Column(
                field.heading,
                field.kind or quantity_of(hints[field.attribute]),
                field.attribute in self._defaults or bool(field.optional),
            )
            for field in own
        )
        self.kind = Table(help, self.columns, may_be_empty, labels)
        self.parameter = Parameter(name, self.kind, False, name)

    def input_key(self, attribute: str) -> str:
        """The key of a column's input, such as "type.fy"."""
        return f"{self.key}.{attribute.replace('F_y', 'fy').replace('F_u', 'fu').lower()}"

    def record_of(self, row: Sequence[Any]) -> Any:
        """From a row that has been read."""
        if self.labels and all(cell is None for cell in row[self.labels :]):
            return Waiting(self.name, *row[: self.labels])
        values = {
            attribute: cell == YES if column.kind is YES_OR_NO else cell
            for attribute, column, cell in zip(self.attributes, self.columns, row, strict=True)
            if cell is not None or attribute not in self._defaults
        }
        return self.record(**values)

    def cells(self, record: object) -> list[float | str | None]:
        """A record as it would be typed, with its defaults left blank."""
        if isinstance(record, Waiting):
            return [*(record.joint_type, record.member)[: self.labels], *[None] * (len(self.columns) - self.labels)]
        row: list[float | str | None] = []
        for attribute in self.attributes:
            value = getattr(record, attribute)
            blank = attribute in self._defaults and value == self._defaults[attribute]
            row.append(None if blank else (YES if value else NO) if isinstance(value, bool) else value)
        return row
