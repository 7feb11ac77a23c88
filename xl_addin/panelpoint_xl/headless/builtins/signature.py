"""How a built-in function takes its arguments. The annotations of a Python function say so.

float, int, str, bool    one value, turned into that kind as Excel would. An array gives an array of results
Figure                   a number that may not be given as a logical, as in the engineering functions
Plain, Scalar            one value as it is: an error stops the function, or is handed to it
Grid, Array              a range or an array. An Array is computed as in an array formula, wherever it stands
Reference                a range of a sheet
Given                    whatever was written, for a function that treats a range and a value differently
Frame                    first, where the function needs its own cell or the workbook
"""

from collections.abc import Callable, Sequence
from enum import Enum, auto
from operator import call as call_with
from types import NoneType
from typing import Annotated, Any, NamedTuple, TypeVar, get_args

from panelpoint_xl.functions.cells import Scalar
from panelpoint_xl.headless import values
from panelpoint_xl.headless.cells import Reference
from panelpoint_xl.headless.frame import Frame
from panelpoint_xl.headless.values import DIV0, MAX_TEXT, NUM, VALUE, Failure, Grid, Operand, each, finite, plain

F = TypeVar("F", bound=Callable[..., Any])

Plain = Annotated[Scalar, "no error"]
Figure = Annotated[float, "no logical"]
Array = Annotated[Grid, "as in an array formula"]
Given = Annotated[Scalar | Grid, "as written"]


class Takes(Enum):
    VALUE = auto()
    CELLS = auto()  # a range, of which only the values matter
    RANGE = auto()
    ARRAY = auto()


class Parameter(NamedTuple):
    takes: Takes
    read: Callable[[Any], Any]


def _grid(value: Scalar | Grid) -> Grid:
    return value if isinstance(value, Grid) else Grid(1, 1, [plain(value)])


def _reference(value: Scalar | Grid) -> Reference:
    if not isinstance(value, Reference):
        _grid(value)  # an error is passed on
        raise Failure(VALUE)
    return value


PARAMETERS: dict[Any, Parameter] = {
    float: Parameter(Takes.VALUE, values.number),
    int: Parameter(Takes.VALUE, values.whole),
    str: Parameter(Takes.VALUE, values.text),
    bool: Parameter(Takes.VALUE, values.logical),
    Figure: Parameter(Takes.VALUE, lambda value: values.number(VALUE if type(value) is bool else value)),
    Plain: Parameter(Takes.VALUE, plain),
    Scalar: Parameter(Takes.VALUE, lambda value: value),
    Grid: Parameter(Takes.RANGE, _grid),
    Array: Parameter(Takes.ARRAY, _grid),
    Reference: Parameter(Takes.RANGE, _reference),
    Given: Parameter(Takes.CELLS, lambda value: value),
}


class Builtin(NamedTuple):
    """`repeated` follow `fixed` as often as there are arguments. `empty` is what an empty argument stands for."""

    compute: Callable[..., Any]
    fixed: Sequence[Parameter]
    repeated: Sequence[Parameter] = ()
    required: int = 0
    empty: dict[int, Any] = {}  # noqa: RUF012
    takes_frame: bool = False

    def fits(self, count: int) -> bool:
        extra = count - len(self.fixed)
        return count >= self.required and (extra <= 0 or (bool(self.repeated) and not extra % len(self.repeated)))

    def parameters(self, count: int) -> list[Parameter]:
        return [*self.fixed, *list(self.repeated) * count][:count]

    def caller(self, empty: Sequence[bool]) -> Callable[[Frame, list[Operand]], Operand]:
        """The function for a call, by which of its arguments are empty. It never gives infinity or overlong text."""
        parameters, compute, takes_frame = self.parameters(len(empty)), self.compute, self.takes_frame
        readers = [
            self._reader(position, read) if empty[position] else read for position, (_, read) in enumerate(parameters)
        ]
        single = [position for position, (takes, _) in enumerate(parameters) if takes is Takes.VALUE]

        def once(frame: Frame, given: list[Any]) -> Operand:
            try:
                arguments = map(call_with, readers, given)
                result: Operand = compute(frame, *arguments) if takes_frame else compute(*arguments)
            except Failure as failure:
                return failure.error
            except ZeroDivisionError:
                return DIV0
            except OverflowError:
                return NUM
            if type(result) is float or type(result) is int:
                return finite(float(result))
            return VALUE if type(result) is str and len(result) > MAX_TEXT else result

        def call(frame: Frame, given: list[Any]) -> Operand:
            for position in single:
                if isinstance(given[position], Grid):
                    break
            else:
                return once(frame, given)

            def at_one_place(*elements: Scalar) -> Operand:
                chosen = dict(zip(single, elements, strict=True))
                return once(frame, [chosen.get(position, value) for position, value in enumerate(given)])

            return each(at_one_place, [given[position] for position in single])

        return call

    def _reader(self, position: int, read: Callable[[Any], Any]) -> Callable[[Any], Any]:
        """For an argument that is left empty."""
        return (lambda _: self.empty[position]) if position in self.empty else read


BUILTINS: dict[str, Builtin] = {}


def builtin(*names: str, empty_is_default: bool = False, repeated: Sequence[Any] = ()) -> Callable[[F], F]:
    """Register a function. An argument that is left empty is a blank, as in Excel's older functions, or its default."""

    def register(compute: F) -> F:
        hints = [hint for name, hint in compute.__annotations__.items() if name != "return"]
        takes_frame = hints[:1] == [Frame]
        count, defaults = compute.__code__.co_argcount - takes_frame, compute.__defaults__ or ()
        parameters = [_parameter(hint) for hint in hints[takes_frame:][: count if repeated else None]]
        required = count - len(defaults)
        empty = dict(enumerate(defaults, required)) if empty_is_default else {}
        rest = [*map(_parameter, repeated)] or parameters[count:]
        for name in names:
            BUILTINS[name] = Builtin(compute, parameters[:count], rest, required + len(rest), empty, takes_frame)
        return compute

    return register


def _parameter(hint: Any) -> Parameter:
    return PARAMETERS.get(hint) or PARAMETERS[next(part for part in get_args(hint) if part is not NoneType)]
