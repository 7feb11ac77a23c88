"""The ordinary formula for one call: its value behind its checks, or the reason that it fails."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from panelpoint.provision import Provision
from panelpoint.provision.native import native_formula
from panelpoint.provision.notation import NATIVE
from panelpoint.quantity import LARGEST, Quantity
from panelpoint_xl.formula.address import Area, area_of
from panelpoint_xl.formula.syntax import MAX_LENGTH, text_literal
from panelpoint_xl.functions.function import Equation

FAILED = "#VALUE!"
NO_VALUE = '"no value"'  # what a working cell shows in place of an error, since its branch may not be in use
MAX_TEXT = 255  # Excel's limit on one text in a formula

_SPACES = " \xa0"
FAR_ABOVE = 30_000  # any recent date is, as a spreadsheet counts days

Variants = Mapping[str, Provision[...] | str]  # by choice: its equation, or why it has none


class Source(Enum):
    """What is known of an operand, which decides the tests that it needs."""

    CHECKED = "a constant that was checked on export"
    NUMBER = "an expression that gives a number or an error"
    TYPED = "a cell that the user types in"
    COMPUTED = "a cell that holds a formula"
    WORKING = "a working cell"
    UNKNOWN = "an expression that may give anything"


class Operand(NamedTuple):
    text: str  # binds as tightly as a cell's address does
    source: Source


class Check(NamedTuple):
    tests: list[str]
    reason: str  # a formula
    cell: str = ""  # which must hold a number


@lru_cache(4096)
def words(text: str) -> str:
    """Text of any length, in a formula."""
    size = MAX_TEXT // 2  # a quote is doubled
    if len(text) + text.count('"') <= MAX_TEXT:
        return text_literal(text)
    return "&".join(text_literal(text[start : start + size]) for start in range(0, len(text), size))


@lru_cache(4096)
def numeral(value: float) -> str:
    return NATIVE.number(value, 17)


def unspaced(operand: str) -> str:
    """A formula for text without its spaces. A spreadsheet's equals sign ignores case already."""
    for space in _SPACES:
        operand = f'SUBSTITUTE({operand},"{space}","")'
    return operand


def _bare(option: str) -> str:
    return words("".join(option.split()))


def _all(tests: Sequence[str], function: str = "AND") -> str:
    return tests[0] if len(tests) == 1 else f"{function}({','.join(tests)})"


def _given(operand: str) -> str:
    return f'IF({unspaced(operand)}="","blank",""""&{operand}&"""")'


class Form:
    """Builds a call's value. With `explains`, the same calls build what PP_WHY gives for it.

    `set_apart` puts some of those reasons in a cell of their own, and gives the formula that reads it.
    """

    failed = FAILED

    def __init__(self, explains: bool = False, set_apart: Callable[[str], str] | None = None) -> None:
        self.explains, self.set_apart = explains, set_apart

    def failure(self, reason: str) -> str:
        return words(reason) if self.explains else self.failed

    def result(self, formula: str) -> str:
        return '""' if self.explains else formula

    def guarded(self, checks: Sequence[Check], inner: str) -> str:
        if self.explains:
            for check in reversed(checks):
                if self.set_apart and len(inner) > MAX_LENGTH // 2:
                    inner = self.set_apart(inner)
                if tests := [f"ISNUMBER({check.cell})"] * bool(check.cell) + check.tests:
                    inner = f"IF({_all(tests)},{inner},{check.reason})"
            return inner
        cells = list(dict.fromkeys(check.cell for check in checks if check.cell))
        counted = [f"COUNT({','.join(cells)})={len(cells)}"] if len(cells) > 1 else [f"ISNUMBER({c})" for c in cells]
        tests = [*counted, *dict.fromkeys(test for check in checks for test in check.tests)]
        return f"IF({_all(tests)},{inner},{self.failed})" if tests else inner

    def in_range(self, operand: Operand, quantity: Quantity, label: str, limits: Sequence[str] = ()) -> Check:
        """`label` is a formula, and `limits` are more tests on the operand."""
        x, source = operand
        if source is Source.CHECKED and not limits:
            return Check([], "")
        tests = [f"ISNUMBER({x})"] * (source is Source.UNKNOWN)
        tests += [f"NOT(ISLOGICAL({x}))"] * (source is Source.TYPED)  # LibreOffice counts TRUE as a number
        tests += [f"{x}>={numeral(quantity.low)}"] * (quantity.low > -LARGEST)
        tests += [f"{x}<={numeral(quantity.high)}"] * (quantity.high < LARGEST)
        tests += [f"N({x})=INT(N({x}))" if self.explains else f"{x}=INT({x})"] * quantity.whole
        reason = _not_in_range(operand, quantity, label, bool(limits)) if self.explains else ""
        is_cell = source in (Source.TYPED, Source.COMPUTED, Source.WORKING)
        return Check([*tests, *limits], reason, x if is_cell else "")

    def equation(
        self,
        function: Equation,
        variants: Variants,
        selector: str,
        operands: Mapping[str, Operand],
        working: Callable[[str, str], str | None],
    ) -> str:
        """`selector` gives the choice among `variants` with no spaces in it, and is empty if there is only one.

        `working` may put a step of the equation in a cell of its own, and then gives that cell's address.
        """
        checks = [
            self.in_range(operands[symbol], kind, words(f"{name} ({kind.help})"))
            for name, kind, _, symbol in function.parameters
            if symbol in operands and isinstance(kind, Quantity)
        ]
        texts = {symbol: operand.text for symbol, operand in operands.items()}
        alike: dict[str, list[str]] = defaultdict(list)
        printed: dict[object, tuple[list[Check], str]] = {}
        for choice, variant in variants.items():
            # Methods often cite one equation, and then differ only in the factors that are left out.
            complete = isinstance(variant, Provision) and texts.keys() >= set(variant.symbols)
            key = variant.plain if isinstance(variant, Provision) and complete else choice
            own, inner = printed[key] = printed.get(key) or self._variant(function, choice, variant, texts, working)
            if not selector:
                return self.guarded([*checks, *own], inner)
            alike[self.guarded(own, inner)].append(f"{selector}={_bare(choice)}")
        name = function.parameters[0].name
        chosen = self.failure(f"{name} must be one of {', '.join(variants)}")
        for formula, tests in reversed(alike.items()):
            if formula != self.failed:
                chosen = f"IF({_all(tests, 'OR')},{formula},{chosen})"
        return self.guarded(checks, chosen)

    def _variant(
        self,
        function: Equation,
        choice: str,
        provision: Provision[...] | str,
        operands: Mapping[str, str],
        working: Callable[[str, str], str | None],
    ) -> tuple[list[Check], str]:
        if isinstance(provision, str):
            return [], self.failure(provision)
        for name, _, _, symbol in function.parameters:
            if symbol in provision.symbols and symbol not in operands and symbol not in provision.defaults:
                return [], self.failure(f"{name} is missing, and {choice} needs it")
        steps: list[Check] = []

        def step(symbol: str, formula: str) -> str:
            if cell := working(symbol, formula):  # MIN and MAX would pass over one that has no value
                steps.append(Check([], words(f"{symbol} cannot be computed for these values"), cell))
            return cell or formula

        formula, requirements = native_formula(provision, operands, step)
        return [*(Check([test], words(message)) for test, message in requirements), *steps], self.result(formula)

    def listed_choice(self, operand: str, options: Sequence[str], label: str) -> str:
        """Not by MATCH, for which a typed * or ? would match any choice."""
        distinct = list({_bare(option).casefold(): option for option in reversed(options) if option.strip()}.values())
        distinct.reverse()
        numbers = ",".join(str(number) for number in range(1, len(distinct) + 1))
        position = f"SUMPRODUCT(({unspaced(operand)}={{{','.join(map(_bare, distinct))}}})*{{{numbers}}})"
        reason = f'{label}&" is "&{_given(operand)}&{words(": it must be one of " + ", ".join(distinct))}'
        if self.explains:
            return f'IF({position}>0,"",{reason})'
        return f"CHOOSE(1+{position},{FAILED},{','.join(map(words, distinct))})"

    def ranged_choice(self, operand: str, options: Area, label: str) -> str:
        """The choices lie in one row or column."""
        cells, line = options.reference(), "ROW" if options.left == options.right else "COLUMN"
        last = area_of(options.first._replace(row=options.bottom, column=options.right)).reference()
        matches = f'({unspaced(cells)}={unspaced(operand)})*({unspaced(cells)}<>"")'
        from_end = f"SUMPRODUCT(MAX({matches}*({line}({last})+1-{line}({cells}))))"
        if self.explains:
            return f'IF({from_end}>0,"",{label}&" is "&{_given(operand)}&": choose from its list")'
        return f'IF({from_end}>0,INDEX({cells},{line}S({cells})+1-{from_end})&"",{FAILED})'

    def requirement(self, condition: str, is_logical: bool, reason: str) -> str:
        checks = [Check([f"NOT(ISTEXT({condition}))"], words("condition must be TRUE or FALSE"))] * (not is_logical)
        return self.guarded(checks, self.guarded([Check([condition], reason)], self.result('"OK"')))


class Validity(Form):
    """Builds only an equation's checks, as TRUE or FALSE."""

    failed = "FALSE"

    def result(self, formula: str) -> str:
        return "TRUE"


class Unchecked(Form):
    """Builds only the equation, for a cell whose checks are in another."""

    def guarded(self, checks: Sequence[Check], inner: str) -> str:
        return inner

    def in_range(self, operand: Operand, quantity: Quantity, label: str, limits: Sequence[str] = ()) -> Check:
        return Check([], "")


def _not_in_range(operand: Operand, quantity: Quantity, label: str, other_limits: bool) -> str:
    x, unit = operand.text, f" {quantity.unit}".rstrip()
    expected = f": it must be {quantity.expected}" + ", within its limits" * other_limits
    number = f"{x}&{words(unit + expected)}"
    if quantity.unit == "in" and quantity.high < FAR_ABOVE:
        number += f'&IF({x}>{FAR_ABOVE},". The spreadsheet may have made a date of a fraction: type a decimal","")'
    elif quantity.unit == "ksi" and quantity.high < FAR_ABOVE:
        number += f'&IF({x}>={numeral(1000.0 * max(quantity.low, 1))},". Was it typed in psi?","")'
    text = f'{_given(x)}&{words(expected)}&IF({unspaced(x)}="","",". This copy reads no units: type the number alone")'
    reason = f'{label}&" is "&' + (number if operand.source is Source.NUMBER else f"IF(ISNUMBER({x}),{number},{text})")
    # A working cell with no value has passed on an error, whose reason is given where it began.
    return f"IF({x}={NO_VALUE},{FAILED},{reason})" if operand.source is Source.WORKING else reason
