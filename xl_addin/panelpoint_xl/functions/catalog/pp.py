"""PP_*: reading inputs, converting units and saying why a cell failed."""

from typing import Annotated, Any, NoReturn

from panelpoint import units
from panelpoint.errors import InputError
from panelpoint.quantity import LARGEST, Quantity, choose
from panelpoint_xl.columns import column_letters
from panelpoint_xl.functions.arguments import Anything, Table, Text, bad_cells, read
from panelpoint_xl.functions.cells import OMITTED, CellError, Value, as_text, is_blank
from panelpoint_xl.functions.function import Function, Parameter
from panelpoint_xl.functions.registry import find_function, function, register

WHOLE = "whole"
OPTION_SEPARATOR = "|"
MOST_ARGUMENTS = 24
MOST_FAULTS = 6  # of one table, in one message

Label = Annotated[str, Text("what to call the value in an error message")]


@function("PP_NUMBER", example='"22 mm", "in", 0.1, 6, "Plate thickness"')
def number(
    value: Annotated[Value, Anything('a number, or text such as 7/8" or 250 MPa')],
    unit: Annotated[str, Text('the unit wanted; "" for none, "whole" for a count', may_be_blank=True)],
    low: Annotated[float, Quantity("least valid value, in that unit")] = -LARGEST,
    high: Annotated[float, Quantity("greatest valid value, in that unit")] = LARGEST,
    label: Label = "value",
) -> float:
    """A typed value as a number in a given unit. A blank, or a value out of range, is an error."""
    name = "" if unit == WHOLE else unit if unit in units.UNITS else units.unit_named(unit)
    result: float = read(Quantity(label, name, low, high, whole=unit == WHOLE), value, label)
    return result


@function("PP_CHOICE", example='" lfr", "LRFR|LFR"')
def choice(
    value: Annotated[Value, Anything("the text that was typed")],
    options: Annotated[Value, Anything('a range of the valid choices, or text such as "Yes|No"')],
    label: Label = "value",
) -> str:
    """The choice that a typed value spells, whatever its case and spacing. Anything else is an error."""
    if isinstance(options, list):
        known = [as_text(cell) for row in options for cell in row if not is_blank(cell)]
    else:
        known = as_text(options).split(OPTION_SEPARATOR)
    return choose(read(Text(label, may_be_blank=True), value, label), known, label)


@function("PP_REQUIRE", example='2 > 1, "Give at least one member"')
def require(
    condition: Annotated[Value, Anything("TRUE or FALSE")], reason: Annotated[str, Text("why not, if FALSE")]
) -> str:
    """OK if a condition holds, and otherwise an error with your reason."""
    if not isinstance(condition, bool | int | float):
        raise InputError("condition must be TRUE or FALSE")
    return "OK" if condition else _fail(reason)


@function("PP_TABLE", example='"TRUSS_FORCES", "nodes", {"A",0,0;"B",10,0}, "Nodes", 6, 1')
def table(
    name: Annotated[str, Text("a function that takes a table")],
    argument: Annotated[str, Text("the name of that argument")],
    cells: Annotated[Value, Anything("the table")],
    sheet: Annotated[str, Text("the name of its sheet")],
    row: Annotated[float, Quantity("its first row", "", 1, 2**20, whole=True)],
    column: Annotated[float, Quantity("its first column", "", 1, 2**14, whole=True)],
) -> str:
    """OK if a function can read every cell of a table, and otherwise an error that gives each bad cell's address."""
    called = find_function(name) or _fail(f"{name} is not a PanelPoint function")
    kinds = {own.name: own.kind for own in called.parameters if isinstance(own.kind, Table)}
    faults = [
        f"{sheet}!{column_letters(int(column) + across)}{int(row) + down}: {reason}."
        for down, across, reason in bad_cells(
            kinds[choose(argument, kinds, "argument")], cells if isinstance(cells, list) else [[cells]]
        )
    ]
    more = [f"And {len(faults) - MOST_FAULTS} more."] * (len(faults) > MOST_FAULTS)
    return _fail(" ".join(faults[:MOST_FAULTS] + more)) if faults else "OK"


def _fail(reason: str) -> NoReturn:
    raise InputError(reason)


def _why(name: str, **given: Any) -> str:
    called = find_function(name) or _fail(f"{name} is not a PanelPoint function")
    result = called.call([given.get(f"x_{i}", OMITTED) for i in range(1, MOST_ARGUMENTS + 1)])
    return result.reason if isinstance(result, CellError) else ""


register(
    Function(
        "PP_WHY",
        "Why a function fails for these arguments, or empty text if it does not.",
        [
            Parameter("name", Text("the function's name"), False, "name"),
            *(Parameter(f"x_{i}", Anything(f"its argument {i}"), True, f"x_{i}") for i in range(1, MOST_ARGUMENTS + 1)),
        ],
        _why,
        unit="",
        example='=PP_WHY("GUSSET_FRACTURE", "LRFR", 58000, 39.5)',
    )
)
