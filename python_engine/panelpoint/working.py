"""The working behind a result: each number on the way to it, with the equation that gave it.

A calculation is made through a `Working`, so what is printed is what was computed:

>>> from panelpoint.gusset.geometry import area, net_length
>>> work = Working()
>>> t = work.given("t", 0.5, "in", "plate thickness")
>>> L_vn = work.step("L_vn", net_length, 40, 8, 1, label="Net length in shear")
>>> work.step("A_vn", area, "t", "L_vn")
16.0
>>> work.derive("A", "2 * A_vn", "in2", "Both planes")
32.0
>>> [line.symbol for line in work.whole()]
['t', 'L_vn', 'A_vn', 'A']

An argument that is text names an earlier line. A line only notes its call, and is traced when it is printed.
"""

import ast
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain
from types import CodeType
from typing import TYPE_CHECKING, Self

from panelpoint.provision import Provision, maths

if TYPE_CHECKING:
    from panelpoint.provision.trace import Step


@dataclass(slots=True, eq=False)
class Line:
    """A number that was given, or came from a `provision` or an `expression`.

    `sources` has the earlier line behind each of its symbols. Symbols are ASCII names, and never a user's text.
    """

    symbol: str
    value: float
    unit: str
    label: str
    clause: str
    sources: Mapping[str, "Line"]
    provision: Provision[...] | None = None
    arguments: tuple[float, ...] = ()
    expression: str = ""

    @property
    def is_given(self) -> bool:
        return not self.provision and not self.expression

    def traced(self) -> "tuple[dict[str, float], tuple[Step, ...]]":
        """The value of each of the equation's own symbols, and its steps."""
        from panelpoint.provision.trace import step_of, trace

        if self.provision:
            found = trace(self.provision, list(self.arguments))
            return found.values, found.steps
        values = {symbol: line.value for symbol, line in self.sources.items()}
        return values, (step_of(self.symbol, ast.parse(self.expression, mode="eval").body, self.unit, values),)


class Working:
    """Lines in the order of a hand calculation. They may name the lines of `earlier` workings."""

    __slots__ = ("known", "lines")

    def __init__(self, *earlier: "Working") -> None:
        self.lines: list[Line] = []
        self.known: dict[str, Line] = {}
        for working in earlier:
            self.known |= working.known

    def __getitem__(self, symbol: str) -> float:
        return self.known[symbol].value

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.known

    def then(self) -> Self:
        """A working that goes on from this one, and leaves it as it is."""
        return type(self)(self)

    def _add(self, line: Line) -> float:
        self.lines.append(line)
        self.known[line.symbol] = line
        return line.value

    def given(self, symbol: str, value: float, unit: str, meaning: str) -> float:
        """An input, or a result of a solver or a search. `meaning` says which."""
        return self._add(Line(symbol, float(value), unit, meaning, "", {}))

    def offer(self, symbol: str, value: float, unit: str, meaning: str) -> None:
        """A given that is printed only if a later line names it. A symbol that has this value already is kept."""
        if symbol not in self.known or self.known[symbol].value != value:
            self.known[symbol] = Line(symbol, float(value), unit, meaning, "", {})

    def step(
        self, symbol: str, provision: Provision[...], /, *args: float | str, label: str = "", **more: float | str | None
    ) -> float:
        """Call a provision, and call its result `symbol`. With no `label`, the provision's title is printed.

        As with `Provision.using`, a named argument that is None, or that the equation lacks, is passed over.
        """
        offered = dict(zip(provision.symbols[: len(args)], args, strict=True), **more)
        sources, given = {}, {}
        for name in provision.symbols:
            argument = offered.get(name)
            if isinstance(argument, str):
                line = sources[name] = self.known[argument]
                given[name] = line.value
            elif argument is not None:
                given[name] = argument
        values = provision.checked(given)
        result = provision.compute(values)
        return self._add(Line(symbol, result, provision.unit, label, provision.clause, sources, provision, (*values,)))

    def derive(self, symbol: str, expression: str, unit: str, label: str, clause: str = "") -> float:
        """A sum, a share or the least of earlier lines, as in "min(R_1, R_2)". A code's equation is a provision."""
        code, names = _compiled(expression)
        sources = {name: self.known[name] for name in names}
        value = eval(code, vars(maths), {name: line.value for name, line in sources.items()})
        return self._add(Line(symbol, float(value), unit, label, clause, sources, expression=expression))

    def least(self, symbol: str, symbols: Iterable[str], unit: str, label: str) -> float:
        """The least of two or more earlier lines."""
        return self.derive(symbol, f"min({', '.join(symbols)})", unit, label)

    def decisive(self, symbol: str) -> "Working":
        """What leads to a symbol, where each alternative that lost in a `least` stands as its value alone."""
        copies: dict[Line, Line] = {}

        def copy(line: Line) -> Line:
            if line not in copies:
                chooses = line.expression == f"min({', '.join(line.sources)})"
                chosen = next((own for own in line.sources.values() if own.value == line.value), None)
                sources = {
                    name: copy(own) if own is chosen or not chooses else _as_given(own)
                    for name, own in line.sources.items()
                }
                copies[line] = replace(line, sources=sources)
            return copies[line]

        part = Working()
        copy(self.known[symbol])
        for line in self.whole():
            if line in copies:
                part._add(copies[line])
        return part

    def whole(self) -> list[Line]:
        """Its own lines, each after the lines of other workings that it rests on."""
        return _with_sources(self.lines)

    def behind(self, *symbols: str) -> "Working":
        """Only what leads to these symbols."""
        part = Working(self)
        part.lines = _with_sources(self.known[symbol] for symbol in symbols)
        return part


class Tally(Working):
    """Makes the same calculation and keeps only its values, for a search that tries thousands and prints one."""

    __slots__ = ("values",)

    def __init__(self, *earlier: "Tally") -> None:
        self.values: dict[str, float] = {}
        for tally in earlier:
            self.values |= tally.values

    def __getitem__(self, symbol: str) -> float:
        return self.values[symbol]

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.values

    def given(self, symbol: str, value: float, unit: str, meaning: str) -> float:
        self.values[symbol] = value = float(value)
        return value

    def offer(self, symbol: str, value: float, unit: str, meaning: str) -> None:
        self.values[symbol] = float(value)

    def step(
        self, symbol: str, provision: Provision[...], /, *args: float | str, label: str = "", **more: float | str | None
    ) -> float:
        values, offered = self.values, chain(zip(provision.symbols, args, strict=False), more.items())
        given = {name: values[own] if isinstance(own, str) else own for name, own in offered if own is not None}
        values[symbol] = result = provision.compute(provision.checked(given))
        return result

    def derive(self, symbol: str, expression: str, unit: str, label: str, clause: str = "") -> float:
        self.values[symbol] = value = float(eval(_compiled(expression)[0], vars(maths), self.values))
        return value


def _as_given(line: Line) -> Line:
    return Line(line.symbol, line.value, line.unit, line.label[:1].lower() + line.label[1:], "", {})


def _with_sources(lines: Iterable[Line]) -> list[Line]:
    ordered: dict[Line, None] = {}

    def visit(line: Line) -> None:
        if line not in ordered:
            for source in line.sources.values():
                visit(source)
            ordered[line] = None

    for line in lines:
        visit(line)
    return list(ordered)


@cache
def _compiled(expression: str) -> tuple[CodeType, tuple[str, ...]]:
    code = compile(expression, "<working>", "eval")
    return code, tuple(name for name in code.co_names if name not in (*maths.__all__, "min", "max", "abs"))
