"""Excel's operators, on single values. An error is a result like any other."""

import math
import operator
from collections.abc import Callable

from panelpoint_xl.functions.cells import CellError, Scalar
from panelpoint_xl.headless.values import DIV0, MAX_TEXT, NUM, VALUE, Failure, finite, key_of, number, order, text

Operator = Callable[[Scalar, Scalar], Scalar]


def _arithmetic(compute: Callable[[float, float], float]) -> Operator:
    def apply(left: Scalar, right: Scalar) -> Scalar:
        try:
            return finite(compute(number(left), number(right)))
        except Failure as failure:
            return failure.error
        except ZeroDivisionError:
            return DIV0
        except (OverflowError, ValueError):
            return NUM

    return apply


def power(base: float, exponent: float) -> float:
    if base == 0 and exponent <= 0:
        raise Failure(DIV0 if exponent else NUM)
    if base < 0 and 0 < abs(exponent) < 1 and abs((1 / exponent) % 2 - 1) < 1e-12:  # an odd root
        return -math.pow(-base, exponent)
    return math.pow(base, exponent)


def last_sum(left: float, right: float) -> float:
    """Where a formula ends in a sum whose terms cancel to 15 digits, Excel gives exactly 0."""
    total = left + right
    return 0.0 if abs(total) < 2**-49 * abs(left) else total


def _join(left: Scalar, right: Scalar) -> Scalar:
    try:
        joined = text(left) + text(right)
    except Failure as failure:
        return failure.error
    return joined if len(joined) <= MAX_TEXT else VALUE


def _comparison(holds: Callable[[object, object], bool]) -> Operator:
    asks_order = holds not in (operator.eq, operator.ne)

    def apply(left: Scalar, right: Scalar) -> Scalar:
        if type(left) is float and type(right) is float and (left == right or abs(left - right) > 1e-13 * abs(left)):
            return holds(left, right)
        if type(left) is str and type(right) is str and not asks_order:
            return holds(left.lower(), right.lower())
        if isinstance(left, CellError) or isinstance(right, CellError):
            return left if isinstance(left, CellError) else right
        # A blank is 0, empty text or FALSE, as the other side has it.
        left = left if left is not None else 0.0 if right is None else type(right)()
        right = right if right is not None else type(left)()
        return holds(order(left), order(right)) if asks_order else holds(key_of(left), key_of(right))

    return apply


COMPARE: dict[str, Callable[..., bool]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
}
OPERATORS: dict[str, Operator] = {
    "+": _arithmetic(operator.add),
    "-": _arithmetic(operator.sub),
    "*": _arithmetic(operator.mul),
    "/": _arithmetic(operator.truediv),
    "^": _arithmetic(power),
    "&": _join,
    **{sign: _comparison(holds) for sign, holds in COMPARE.items()},
}
LAST_OPERATORS = OPERATORS | {"+": _arithmetic(last_sum), "-": _arithmetic(lambda left, right: last_sum(left, -right))}
