"""IF and its kin, which compute only the argument that they choose. For an array of tests they compute them all."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

from panelpoint_xl.functions.cells import CellError, Scalar
from panelpoint_xl.headless.frame import Frame, Run
from panelpoint_xl.headless.operators import OPERATORS
from panelpoint_xl.headless.values import NA, VALUE, Failure, Grid, each, logical, plain, whole

Rule = Callable[[Callable[[int], Any], int], Any]  # takes a way to each argument, and their count


class Branching(NamedTuple):
    choose: Callable[[Sequence[Run], Frame], Any]
    is_test: Callable[[int, int], bool]  # by an argument's position and their count. The others may give a range
    least: int
    most: int


class _ManyTests(Exception):
    pass


def _one(value: Scalar | Grid) -> Scalar:
    if isinstance(value, Grid):
        raise _ManyTests
    return value


def _if(argument: Callable[[int], Any], count: int) -> Any:
    if logical(_one(argument(0))):
        return argument(1)
    return argument(2) if count > 2 else False


def _if_error(argument: Callable[[int], Any], _: int) -> Any:
    return argument(1) if isinstance(value := _one(argument(0)), CellError) else value


def _if_na(argument: Callable[[int], Any], _: int) -> Any:
    return argument(1) if (value := _one(argument(0))) == NA else value


def _choose(argument: Callable[[int], Any], count: int) -> Any:
    return argument(chosen) if 0 < (chosen := whole(_one(argument(0)))) < count else VALUE


def _ifs(argument: Callable[[int], Any], count: int) -> Any:
    for position in range(0, count - 1, 2):
        if logical(_one(argument(position))):
            return argument(position + 1)
    return NA


def _switch(argument: Callable[[int], Any], count: int) -> Any:
    value = plain(_one(argument(0)))
    for position in range(1, count - 1, 2):
        if plain(OPERATORS["="](value, _one(argument(position)))):
            return argument(position + 1)
    return NA if count % 2 else argument(count - 1)


def _apply(rule: Rule, parts: Sequence[Run], frame: Frame) -> Any:
    computed: dict[int, Any] = {}

    def argument(position: int) -> Any:
        if position not in computed:
            computed[position] = parts[position](frame)
        return computed[position]

    try:
        return rule(argument, len(parts))
    except Failure as failure:
        return failure.error
    except _ManyTests:
        return each(partial(_element, rule), [*map(argument, range(len(parts)))])


def _element(rule: Rule, *values: Scalar) -> Any:
    try:
        chosen = rule(values.__getitem__, len(values))
    except Failure as failure:
        return failure.error
    return 0.0 if chosen is None else chosen


def _plain_if(parts: Sequence[Run], frame: Frame) -> Any:
    """Nearly every IF has one logical for its test, and half of a workbook's calls are to IF."""
    test = parts[0](frame)
    if type(test) is not bool:
        return _apply(_if, [lambda _: test, *parts[1:]], frame)
    return parts[1](frame) if test else len(parts) > 2 and parts[2](frame)


BRANCHING = {
    "IF": Branching(_plain_if, lambda position, _: not position, 2, 3),
    "IFERROR": Branching(partial(_apply, _if_error), lambda *_: True, 2, 2),
    "IFNA": Branching(partial(_apply, _if_na), lambda *_: True, 2, 2),
    "CHOOSE": Branching(partial(_apply, _choose), lambda position, _: not position, 2, 255),
    "IFS": Branching(partial(_apply, _ifs), lambda position, _: not position % 2, 2, 254),
    "SWITCH": Branching(partial(_apply, _switch), lambda n, count: not n or (n % 2 == 1 and n < count - 1), 3, 254),
}
