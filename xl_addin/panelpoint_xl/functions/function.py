"""A worksheet function, and the boundary that every call from every host goes through."""

import math
from collections.abc import Callable, Mapping, Sequence
from numbers import Real
from typing import TYPE_CHECKING, Any, NamedTuple

from panelpoint.errors import InputError, PanelPointError
from panelpoint.provision import Provision
from panelpoint.quantity import Quantity
from panelpoint_xl.functions.arguments import Kind, describe, read
from panelpoint_xl.functions.cells import OMITTED, Argument, CellError, Scalar, Value

if TYPE_CHECKING:
    from panelpoint.provision.trace import Trace


class Parameter(NamedTuple):
    name: str
    kind: Kind
    optional: bool
    symbol: str  # its name in the Python function or the provision

    @property
    def help(self) -> str:
        return describe(self.kind)


class Function:
    """`example` is a formula that tests and the reference page run. A `table` function fills a range."""

    def __init__(
        self,
        name: str,
        help: str,
        parameters: Sequence[Parameter],
        run: Callable[..., Any],
        *,
        unit: str,
        example: str,
        table: bool = False,
    ) -> None:
        self.name, self.help, self.parameters, self._run = name, help, tuple(parameters), run
        self.unit, self.example, self.table = unit, example, table

    def __repr__(self) -> str:
        return f"<worksheet function {self.name}>"

    @property
    def signature(self) -> str:
        return f"{self.name}({', '.join(f'[{p.name}]' if p.optional else p.name for p in self.parameters)})"

    def call(self, arguments: Sequence[Argument]) -> Value:
        """The result, or a real error value. Nothing is raised, and a failure is never text or a number."""
        try:
            result = self._run(**self.read(arguments))
            return result if type(result) is float and math.isfinite(result) else _to_cells(result)
        except _Propagated as propagated:
            return CellError(propagated.code)
        except PanelPointError as error:
            return CellError("#VALUE!", str(error))
        except Exception as error:  # a fault of ours must still show as an error, in every host
            return CellError("#VALUE!", f"internal error, please report it: {error!r}")

    def read(self, arguments: Sequence[Argument]) -> dict[str, Any]:
        """The checked value of each argument that was given, by symbol."""
        for value in arguments:
            if type(value) is not float:
                propagate(value)
        count = len(arguments)
        if count > len(self.parameters) and any(a is not OMITTED for a in arguments[len(self.parameters) :]):
            raise InputError(f"too many arguments for {self.signature}")
        values = {}
        for position, (name, kind, optional, symbol) in enumerate(self.parameters):
            value = arguments[position] if position < count else OMITTED
            if value is OMITTED:
                if not optional:
                    raise InputError(f"{name} is missing from {self.signature}")
            elif type(value) is float and type(kind) is Quantity and kind.low <= value <= kind.high and not kind.whole:
                values[symbol] = value
            else:
                values[symbol] = read(kind, value, f"{name} ({kind.help})" if type(kind) is Quantity else name)
        return values

    def trace(self, arguments: Sequence[Argument]) -> "Trace | None":
        """The steps of a call that succeeds, where the function is one equation."""
        return None


class Equation(Function):
    """A function that is one provision, or one of several that its first argument chooses between.

    `variants` maps each choice to its provision, or to the reason that it has none. With no choice to make,
    its one key is "". An argument that the chosen provision lacks is checked and then has no effect.
    """

    SELECTOR = "_variant"

    def __init__(
        self,
        name: str,
        help: str,
        parameters: Sequence[Parameter],
        variants: Mapping[str, Provision[...] | str],
        example: str,
    ) -> None:
        self.variants = variants
        unit = next(variant for variant in variants.values() if isinstance(variant, Provision)).unit
        super().__init__(name, help, parameters, self._compute, unit=unit, example=example)

    def _select(self, values: dict[str, Any]) -> tuple[Provision[...], list[float]]:
        provision = self.variants[values.get(self.SELECTOR, "")]
        if isinstance(provision, str):
            raise InputError(provision)
        given = provision.defaults | values
        try:
            return provision, [given[symbol] for symbol in provision.symbols]
        except KeyError as missing:
            name = next(p.name for p in self.parameters if p.symbol == missing.args[0])
            raise InputError(f"{name} is missing, and {values.get(self.SELECTOR)} needs it") from None

    def _compute(self, **values: Any) -> float:
        provision, arguments = self._select(values)
        return provision.compute(arguments)

    def trace(self, arguments: Sequence[Argument]) -> "Trace":
        provision, values = self._select(self.read(arguments))
        return provision.trace(*values)


class _Propagated(Exception):
    def __init__(self, code: str) -> None:
        self.code = code


def propagate(value: Argument) -> None:
    if isinstance(value, CellError):
        raise _Propagated(value.code)
    if isinstance(value, list):
        for row in value:
            for cell in row:
                if type(cell) is CellError:
                    raise _Propagated(cell.code)


def _to_cells(result: Any) -> Value:
    if hasattr(result, "tolist"):
        result = result.tolist()
    if not isinstance(result, list | tuple):
        return _to_cell(result)
    rows = [[_to_cell(cell) for cell in row] for row in result]
    if len({len(row) for row in rows}) != 1 or not rows[0]:
        raise ValueError("a table result must be a rectangle")
    return rows


def _to_cell(value: object) -> Scalar:
    if value is None:
        return ""  # a host would show a blank result as 0
    if isinstance(value, str):
        return str(value)
    if isinstance(value, bool):
        return value
    if isinstance(value, float | int | Real) and math.isfinite(value):
        return float(value)
    raise InputError(f"the result is {value!r}, which is not a finite number")
