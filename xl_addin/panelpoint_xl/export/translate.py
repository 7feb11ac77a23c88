"""Rewrite a formula so that each call of ours in it is an ordinary formula."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import accumulate

from panelpoint import units
from panelpoint.errors import InputError
from panelpoint.quantity import Quantity, choose
from panelpoint_xl.export.forms import (
    FAILED,
    NO_VALUE,
    Form,
    Operand,
    Source,
    Unchecked,
    Validity,
    Variants,
    numeral,
    unspaced,
    words,
)
from panelpoint_xl.export.workings import Workings
from panelpoint_xl.formula.address import Area, Cell
from panelpoint_xl.formula.syntax import MAX_LENGTH, MAX_NESTING, FormulaError, Node, parse
from panelpoint_xl.functions.arguments import Choice
from panelpoint_xl.functions.function import Equation
from panelpoint_xl.headless import calls
from panelpoint_xl.headless.calls import Place, argument, literal, ours, ungrouped
from panelpoint_xl.headless.engine import Call

LONGEST_OPERAND = 64  # characters; a longer one would be repeated too often, and gets a working cell
LONGEST_STEP = 400  # likewise, for a step of an equation whose checks stay in its formula

_BRACKET_OR_TEXT = re.compile(r""""[^"]*"|'[^']*'|[()]""")
_NESTING = {"(": 1, ")": -1}
_SPARE_LEVELS = 4

TextsRead = Mapping[tuple[Cell, str, int], Iterable[str]]


def texts_read(made: Iterable[Call]) -> TextsRead:
    """The texts that recalculation passed to each cell's calls, by function and argument."""
    found: dict[tuple[Cell, str, int], dict[str, None]] = defaultdict(dict)
    for cell, function, arguments, _ in made:
        name, given = function.name, arguments
        if name == "PP_WHY" and arguments:
            name, given = str(arguments[0]).upper(), arguments[1:]
        for position, value in enumerate(given):
            if isinstance(value, str):
                found[cell, name, position][value] = None
    return dict(found)


def within_limits(formula: str, room: int = 0) -> bool:
    """Excel's limits on length and nesting, with `room` characters and a few levels to spare."""
    if len(formula) + room >= MAX_LENGTH:
        return False
    if formula.count("(") + _SPARE_LEVELS <= MAX_NESTING:
        return True
    steps = (_NESTING.get(found, 0) for found in _BRACKET_OR_TEXT.findall(formula))
    return max(accumulate(steps), default=0) + _SPARE_LEVELS <= MAX_NESTING


class Translator:
    """`stored` gives what stands for each call that has no formula. With no `workings`, all is written in line.

    With `checks_apart`, an equation's checks get a working cell, so that the equation itself can be read.
    """

    def __init__(
        self,
        place: Place,
        texts: TextsRead,
        workings: Workings | None,
        stored: Mapping[str, str] | None = None,
        checks_apart: bool = False,
    ) -> None:
        self.place, self.texts, self.workings, self.stored = place, texts, workings, stored or {}
        self.checks_apart, self.used_workings = checks_apart, False
        self._branch: list[tuple[Node, bool]] = []  # the tests of the IFs around the part in hand, and how each fell
        self._moved: dict[tuple[Node, object], str] = {}

    def formula(self, tree: Node, room: int = 0, alone: bool = False) -> str:
        """`room` is how many characters must be left to spare. A call that is `alone` in its cell cannot move again."""
        for apart in (False,) if alone else (False, True):
            text = str(self._node(tree, apart, enclosed=True))
            if within_limits(text, room):
                return text
        raise FormulaError("its ordinary formula would be too long for Excel: split it over several cells")

    def _node(self, node: Node, apart: bool = False, enclosed: bool = False) -> Node:
        """`apart` gives each call a working cell. What is `enclosed` needs no brackets of its own."""
        if not node.children and node.kind != "call":
            return node
        if (node.function == "SINGLE" or node.text == "@") and len(node.children) == 1:
            inner = node.children[0]
            if ours(inner) and self.place.has_formula(inner):  # it gives one value, and Excel 2016 has no SINGLE
                return self._node(inner, apart, enclosed)
        if node.function == "IF" and len(node.children) > 1:
            test, *branches = node.children
            parts = [self._node(test, apart, enclosed=True)]
            for number, branch in enumerate(branches):
                self._branch.append((test, number == 0))
                try:
                    parts.append(self._node(branch, apart, enclosed=True))
                finally:
                    self._branch.pop()
            return node._replace(children=tuple(parts))
        if not ours(node):
            return node.with_children(lambda child: self._node(child, apart, node.kind in ("call", "group")))
        if not self.place.has_formula(node):
            return self._stand_in(node)
        if apart and self._can_move(node):
            return Node("reference", _value_of(self._working(node, node.function)))
        text = self._call(node, Form())
        return Node("reference", text if enclosed else f"({text})")

    def _stand_in(self, node: Node) -> Node:
        return Node("reference", self.stored.get(str(self.place.anywhere(node)), "#N/A"))

    def _call(self, node: Node, form: Form) -> str:
        function = ours(node)
        assert function is not None
        if node.function == "PP_WHY":
            return self._why(node)
        try:
            if any(extra.kind != "missing" for extra in node.children[len(function.parameters) :]):
                raise InputError(f"too many arguments for {function.signature}")
            for position, parameter in enumerate(function.parameters):
                if not parameter.optional and argument(node, position).kind == "missing":
                    raise InputError(f"{parameter.name} is missing from {function.signature}")
            if isinstance(function, Equation) and self.checks_apart and not form.explains and self._can_move(node):
                return self._readable_equation(function, node)
            if isinstance(function, Equation):
                return self._equation(function, node, form)
            if node.function == "PP_NUMBER":
                return self._checked_number(node, form)
            if node.function == "PP_CHOICE":
                return self._checked_choice(node, form)
            condition = self._one(argument(node, 0), "condition")
            return form.requirement(condition, calls.gives_logical(argument(node, 0)), self._label(node, 1))
        except InputError as error:  # whatever the inputs may be
            return form.failure(str(error))

    def _why(self, node: Node) -> str:
        asked = self._live_subject(node)
        if not asked:
            return '""'
        text = self._call(asked, Form(explains=True))
        if within_limits(text) or not self._can_move(asked):
            return text

        def set_apart(reasons: str) -> str:
            return _value_of(self._cell(reasons, f"{asked.function}: more reasons"))

        return self._call(self.place.anywhere(asked), Form(explains=True, set_apart=set_apart))

    def _live_subject(self, why: Node) -> Node | None:
        """The call that a PP_WHY asks about, unless its value is stored, and so does not fail."""
        asked = calls.explained(why)
        return asked if asked and ours(asked) and not any(self.place.without_formula(asked)) else None

    def _equation(self, function: Equation, node: Node, form: Form, moved: bool = False) -> str:
        """Once the call has been `moved`, its operands mean the same anywhere, so its long steps can have cells."""
        long_steps = []

        def step(symbol: str, formula: str) -> str | None:
            if len(formula) <= LONGEST_STEP:
                return None
            long_steps.append(symbol)
            return self._cell(formula, f"{function.name}: {symbol}") if moved else None

        text = form.equation(function, *self._arguments_of(function, node), step)
        if long_steps and not moved and self._can_move(node):
            return self._equation(function, self.place.anywhere(node), form, moved=True)
        return text

    def _readable_equation(self, function: Equation, node: Node) -> str:
        """The equation alone. Its checks, and each step too long to take in at a glance, have working cells."""
        cells: list[str | None] = []

        def step(symbol: str, formula: str) -> str | None:
            cells.append(self._cell(formula, f"{function.name}: {symbol}") if len(formula) > LONGEST_OPERAND else None)
            return cells[-1]

        checks = Validity().equation(function, *self._arguments_of(function, self.place.anywhere(node)), step)
        valid = self._cell(checks, f"{function.name}: its arguments are valid", Validity.failed)
        equation = Unchecked().equation(function, *self._arguments_of(function, node), lambda *_: cells.pop(0))
        return f"IF({valid},{equation},{FAILED})"

    def _arguments_of(self, function: Equation, node: Node) -> tuple[Variants, str, dict[str, Operand]]:
        """The variants that the call may choose, the formula that chooses, and each number by its symbol."""
        variants: Variants = function.variants
        selector, operands = "", {}
        for position, (name, kind, _, symbol) in enumerate(function.parameters):
            given = argument(node, position)
            if isinstance(kind, Quantity) and given.kind != "missing":
                operands[symbol] = self._number(node, position, kind, name)
            elif isinstance(kind, Choice) and literal(given) is not None:
                choice = choose(literal(given), kind.options, name)
                variants = {choice: variants[choice]}
            elif isinstance(kind, Choice):
                selector = self._selector(given, name, kind)
        return variants, selector, operands

    def _selector(self, node: Node, name: str, kind: Choice) -> str:
        text, area = self._one(node, name), self.place.area(node)
        source = self.place.document.formulas.get(area.first) if area else None
        spelt_already = source and source.text.startswith("PP_CHOICE(") and not any(" " in o for o in kind.options)
        return text if spelt_already else unspaced(text)

    def _checked_number(self, node: Node, form: Form) -> str:
        quantity, limits = calls.wanted_number(node), {}
        assert quantity is not None
        for position, end, sign in ((2, "low", ">="), (3, "high", "<=")):
            if isinstance(value := literal(argument(node, position)), float):
                quantity = quantity.but(None, **{end: value})
            elif argument(node, position).kind != "missing":
                limits[sign] = self._number(node, position, Quantity(end), end)
        operand = self._number(node, 0, quantity, "value")
        checks = [form.in_range(limit, Quantity(""), '"A limit"') for limit in limits.values()]
        tests = [f"{operand.text}{sign}{limit.text}" for sign, limit in limits.items()]
        checks.append(form.in_range(operand, quantity, self._label(node, 4), tests))
        return form.guarded(checks, form.result(operand.text))

    def _checked_choice(self, node: Node, form: Form) -> str:
        options, typed, label = self.place.choices(node), self._one(argument(node, 0), "value"), self._label(node, 2)
        if isinstance(options, Area):
            return form.ranged_choice(typed, options, label)
        return form.listed_choice(typed, options or [], label)

    def _label(self, node: Node, position: int) -> str:
        given = argument(node, position)
        return '"value"' if given.kind == "missing" else self._one(given, "label")

    def _one(self, node: Node, name: str) -> str:
        """An argument that must be one value, written in line."""
        if (area := self.place.area(node)) and area.size > 1:
            raise InputError(f"{name} is a range of cells: it must be one value")
        text = str(self._node(node, enclosed=node.kind != "call"))
        return f"({text})" if node.kind in ("infix", "prefix", "postfix") else text

    def _number(self, call: Node, position: int, quantity: Quantity, name: str) -> Operand:
        node, document = ungrouped(argument(call, position)), self.place.document
        if (value := literal(node)) is not None:
            return Operand(numeral(quantity.check(value, f"{name} ({quantity.help})")), Source.CHECKED)
        area = self.place.area(node)
        texts = [*self.texts.get((self.place.cell, call.function, position), ())]
        if area and isinstance(typed := document.constants.get(area.first), str):
            texts.append(typed)
        read = with_units_read(node, quantity.unit, texts)
        if area and read is node:
            return Operand(self._one(node, name), Source.COMPUTED if area.first in document.formulas else Source.TYPED)
        node, numeric = read, read is not node or calls.gives_number(node)
        if (any(calls.calls_in(node)) or len(str(node)) > LONGEST_OPERAND) and self._can_move(node):
            return Operand(self._working(node, f"{call.function}: {name}", numeric), Source.WORKING)
        return Operand(self._one(node, name), Source.NUMBER if numeric else Source.UNKNOWN)

    def _can_move(self, node: Node) -> bool:
        return self.workings is not None and self.place.can_move(node)

    def _working(self, node: Node, meaning: str, numeric: bool = True) -> str:
        """A cell would make 0 of a blank, so what is not surely `numeric` is tested before it gets there."""
        key = self.place.anywhere(node), tuple(self._branch)
        if key not in self._moved:  # an equation and its checks each ask for it
            outer, self.checks_apart = self.checks_apart, False  # the call is out of the reader's way already
            try:
                self._moved[key] = self.formula(key[0], alone=bool(ours(node)))
            finally:
                self.checks_apart = outer
        formula = self._moved[key]
        return self._cell(formula if numeric else f"IF(ISNUMBER({formula}),{formula},{NO_VALUE})", meaning)

    def _cell(self, formula: str, meaning: str, otherwise: str = NO_VALUE) -> str:
        assert self.workings is not None
        if "INDEX(" in formula.upper():  # outside its own branch its position may be 0, which gives a whole range
            for test, holds in reversed(self._branch):
                if not any(calls.calls_in(test)) and self.place.can_move(test) and not self.place.array:
                    either = f"{formula},{otherwise}" if holds else f"{otherwise},{formula}"
                    formula = f"IF({self.place.anywhere(test)},{either})"
        formula = f"IFERROR({formula},{otherwise})"
        if not within_limits(formula):
            raise FormulaError(
                "an argument's ordinary formula would be too long for Excel: put it in a cell of its own"
            )
        self.used_workings = True
        return self.workings.formula(formula, self.place.array, self.place.cell, meaning)


def _value_of(working: str) -> str:
    return f"IF({working}={NO_VALUE},{FAILED},{working})"


def with_units_read(node: Node, unit: str, texts: Iterable[str]) -> Node:
    """An expression that gives a number where `node` gives text with a unit. With no such text, `node` itself."""
    known = FAILED
    for text in dict.fromkeys(texts):
        with suppress(InputError):
            known = f"IF(EXACT({node},{words(text)}),{numeral(units.parse(text, unit))},{known})"
    if node.kind == "infix" and node.text == "&" and isinstance(spelling := literal(node.children[1]), str):
        with suppress(InputError):
            factor, number = units.convert(1.0, units.unit_named(spelling), unit), node.children[0]
            return parse(f"IF(ISNUMBER({number}),({number})*{numeral(factor)},{known})")
    return node if known == FAILED else parse(f"IF(ISNUMBER({node}),{node},{known})")
