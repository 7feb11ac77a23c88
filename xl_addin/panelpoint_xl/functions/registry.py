"""The one registry. Every host, the reference page and the export are built from it."""

from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any, NamedTuple, TypeVar, get_args

from panelpoint.provision import Provision
from panelpoint.quantity import Quantity
from panelpoint_xl.discovery import module_names
from panelpoint_xl.functions.arguments import KINDS, Choice, Kind
from panelpoint_xl.functions.function import Equation, Function, Parameter

F = TypeVar("F", bound=Callable[..., Any])

_FUNCTIONS: dict[str, Function] = {}
_CATALOG = f"{__package__}.catalog"  # its modules import this one, and register their functions
_MODULES = module_names(import_module(_CATALOG))


def find_function(name: str) -> Function | None:
    """The function of this name, in any case. Only the modules that could hold it are loaded."""
    name = name.upper()
    if name not in _FUNCTIONS and "_" in name:
        family = name.partition("_")[0].lower()
        for module in _MODULES:
            if module.partition("_")[0] == family and name not in _FUNCTIONS:
                import_module(f"{_CATALOG}.{module}")
    return _FUNCTIONS.get(name)


def in_our_families(name: str) -> bool:
    """Whether a name begins as some of ours do, as one that is misspelled or from a later release would."""
    family, found, _ = name.lower().partition("_")
    return bool(found) and (any(module.partition("_")[0] == family for module in _MODULES))


def all_functions() -> list[Function]:
    for module in _MODULES:
        import_module(f"{_CATALOG}.{module}")
    return [_FUNCTIONS[name] for name in sorted(_FUNCTIONS)]


def register(new: Function) -> None:
    if _FUNCTIONS.setdefault(new.name, new) is not new:
        raise ValueError(f"{new.name} is registered twice")


def function(name: str, *, example: str, unit: str = "", table: bool = False) -> Callable[[F], F]:
    """Register an ordinary function: geometry, a search, a solver. `example` holds a call's arguments.

    Each parameter is `Annotated` with its kind, and is optional if it has a default. The docstring's first
    paragraph is the help.
    """

    def decorate(run: F) -> F:
        names = run.__code__.co_varnames[: run.__code__.co_argcount]
        required = len(names) - len(run.__defaults__ or ())
        parameters = [
            Parameter(symbol.rstrip("_"), _kind_of(run.__annotations__[symbol]), position >= required, symbol)
            for position, symbol in enumerate(names)
        ]
        help = " ".join((run.__doc__ or "").split("\n\n")[0].split())
        register(Function(name, help, parameters, run, unit=unit, example=f"={name}({example})", table=table))
        return run

    return decorate


def _kind_of(hint: object) -> Kind:
    for part in get_args(hint):
        if isinstance(part, KINDS):
            return part
    if not get_args(hint):
        raise TypeError(f"{hint} is not annotated with the kind of its argument")
    return _kind_of(get_args(hint)[0])  # `Annotated[...] | None`


class Variants(NamedTuple):
    """A first argument that chooses the provision. Text in place of a provision says why there is none."""

    name: str
    help: str
    provisions: Mapping[str, Provision[...] | str]


def equation(name: str, source: Provision[...] | Variants, arguments: str, *, example: str, help: str = "") -> None:
    """Register a provision as a function.

    `arguments` lists the worksheet's names in order, as in "Fy t width=W [K]": brackets mark an optional one,
    and the provision's symbol follows "=" unless it is the name itself with underscores added.
    """
    variants: Mapping[str, Provision[...] | str] = source.provisions if isinstance(source, Variants) else {"": source}
    provisions = [variant for variant in variants.values() if isinstance(variant, Provision)]
    quantities: dict[str, Quantity] = {}
    for provision in provisions:
        for symbol, quantity in provision.quantities.items():
            if quantities.setdefault(symbol, quantity)[1:] != quantity[1:]:
                raise TypeError(f"{name}: {symbol} has another unit or range in {provision.name}")
    symbols = {symbol.replace("_", ""): symbol for symbol in quantities} | {s: s for s in quantities}
    parameters = []
    if isinstance(source, Variants):
        parameters.append(Parameter(source.name, Choice(source.help, tuple(variants)), False, Equation.SELECTOR))
    for word in arguments.split():
        shown, _, written = word.strip("[]").partition("=")
        symbol = symbols[written or shown]
        parameters.append(Parameter(shown, quantities[symbol], word.startswith("["), symbol))
    register(Equation(name, help or provisions[0].title, parameters, variants, f"={name}({example})"))
