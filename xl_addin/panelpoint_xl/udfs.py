"""The registry as xlwings UDFs. PanelPoint.xlam calls this module, and stock xlwings' Import Functions reads it."""

from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Any

import xlwings as xw

from panelpoint_xl.functions.cells import OMITTED
from panelpoint_xl.functions.function import Function
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.hosts.excel.names import argument_names, brief, category, function_help
from panelpoint_xl.hosts.excel.values import from_excel, to_excel


def _udf(function: Function) -> Callable[..., Any]:
    def call(*arguments: Any) -> Any:
        return to_excel(function.call([from_excel(argument) for argument in arguments]))

    named = list(zip(argument_names(function), function.parameters, strict=True))
    udf: Any = call
    udf.__name__, udf.__doc__, udf.__annotations__ = function.name, function_help(function), {}
    udf.__signature__ = Signature(
        [
            Parameter(name, Parameter.POSITIONAL_OR_KEYWORD, default=OMITTED if given.optional else Parameter.empty)
            for name, given in named
        ]
    )
    for name, given in named:
        # xlwings' default converter reads an error cell as a blank, and flattens a row or a column.
        xw.arg(name, "raw", doc=brief(given.help))(udf)
    xw.ret("raw")(udf)
    xw.func(category=category(function))(udf)
    return call


globals().update({function.name: _udf(function) for function in all_functions()})
