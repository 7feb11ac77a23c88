"""The provision: a function of floats, its clause, and the checked call."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, ParamSpec

from panelpoint.errors import InputError
from panelpoint.provision.maths import Unmet
from panelpoint.quantity import Quantity, quantity_of

if TYPE_CHECKING:
    from panelpoint.provision.body import Body
    from panelpoint.provision.trace import Trace

P = ParamSpec("P")


class Provision(Generic[P]):
    """One code equation. Calling it checks the arguments and then runs the plain function."""

    def __init__(self, plain: Callable[P, float], clause: str, defaults: Mapping[str, float]) -> None:
        self.plain = plain
        self.clause = clause
        self.name = plain.__name__
        self.__doc__ = plain.__doc__
        self.symbols: tuple[str, ...] = plain.__code__.co_varnames[: plain.__code__.co_argcount]
        written = zip(reversed(self.symbols), reversed(plain.__defaults__ or ()), strict=False)
        self.defaults: dict[str, float] = {**dict(written), **defaults}
        if unknown := set(defaults) - set(self.symbols):
            raise TypeError(f"{self.name} has no argument {unknown.pop()}")

    def __repr__(self) -> str:
        return f"<provision {self.name}: {self.clause}>"

    @property
    def title(self) -> str:
        """The first paragraph of the docstring."""
        return " ".join((self.__doc__ or "").strip().split("\n\n")[0].split())

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        return {symbol: quantity_of(self.plain.__annotations__[symbol]) for symbol in self.symbols}

    @cached_property
    def unit(self) -> str:
        return quantity_of(self.plain.__annotations__["return"]).unit

    @cached_property
    def body(self) -> "Body":
        from panelpoint.provision.body import read_body

        return read_body(self)

    def cited(self, clause: str, **defaults: float) -> "Provision[...]":
        """The same equation as another code gives it: with that code's clause and factors."""
        return Provision(self.plain, clause, {**self.defaults, **defaults})

    def measured_in(self, unit: str, instead_of: str, scale: float = 1) -> "Provision[...]":
        """The same equation for another kind of quantity, whose ranges are `scale` times as wide."""
        other: Provision[...] = Provision(self.plain, self.clause, self.defaults)
        other.quantities = {
            symbol: own.but(unit=unit, low=scale * own.low, high=scale * own.high) if own.unit == instead_of else own
            for symbol, own in self.quantities.items()
        }
        other.unit = unit if self.unit == instead_of else self.unit
        lines = [line._replace(unit=unit) if line.unit == instead_of else line for line in self.body.lines]
        other.body = self.body._replace(lines=lines)
        return other

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.compute(self.bind(*args, **kwargs))

    def using(self, **offered: float | None) -> float:
        """Call with those of the arguments that this equation has. None leaves an argument at its default.

        This lets one caller serve several methods whose equations need different arguments.
        """
        return self.compute(self.checked({k: v for k, v in offered.items() if v is not None}))

    def bind(self, *args: object, **kwargs: object) -> list[float]:
        """Every argument in order, checked, with the defaults filled in."""
        given = dict(zip(self.symbols, args, strict=False))
        if len(args) > len(self.symbols) or not set(kwargs) <= set(self.symbols) - set(given):
            raise TypeError(f"{self.name} takes {', '.join(self.symbols)}")
        return self.checked(given | kwargs)

    def checked(self, given: Mapping[str, Any]) -> list[float]:
        """The same, from arguments by name."""
        values = []
        for symbol, quantity in self.quantities.items():
            value = given[symbol] if symbol in given else self.defaults.get(symbol)
            if type(value) is not float or quantity.whole or not quantity.low <= value <= quantity.high:
                value = quantity.check(value, f"{symbol} ({quantity.help})")
            values.append(value)
        return values

    def compute(self, values: list[float]) -> float:
        """The result for arguments that have been checked one by one."""
        plain: Callable[..., float] = self.plain
        try:
            return float(plain(*values))
        except Unmet as unmet:
            raise InputError(f"{unmet} ({self._culprits(str(unmet), values)})") from None
        except InputError:
            raise
        except (ArithmeticError, ValueError, TypeError) as error:  # TypeError: a power came out complex
            raise InputError(f"{self.name} cannot be computed for these values: {error}") from None

    def _culprits(self, message: str, values: list[float]) -> str:
        involved = self.body.arguments_behind(message)
        return ", ".join(
            f"{symbol} = {value:.6g} {self.quantities[symbol].unit}".strip()
            for symbol, value in zip(self.symbols, values, strict=True)
            if symbol in involved
        )

    def steps(self, values: list[float]) -> dict[str, float]:
        """The value of every symbol, for arguments that have been checked."""
        from panelpoint.provision.trace import trace

        return trace(self, values).values

    def trace(self, *args: P.args, **kwargs: P.kwargs) -> "Trace":
        """The calculation step by step: symbols = numbers = result."""
        from panelpoint.provision.trace import trace

        return trace(self, self.bind(*args, **kwargs))


def provision(clause: str) -> Callable[[Callable[P, float]], Provision[P]]:
    """Make a function a provision. `clause` says where the equation comes from."""
    return lambda plain: Provision(plain, clause, {})
