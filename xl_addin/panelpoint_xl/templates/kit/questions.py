"""The engine's rules, as formulas. Each gives empty text, or its finding packed into one text."""

from collections.abc import Mapping

from panelpoint.findings import DECIMALS, Rule
from panelpoint.provision.native import native_formula
from panelpoint_xl.formula.syntax import text_literal
from panelpoint_xl.functions.findings import SEPARATOR


def question(rule: Rule, facts: Mapping[str, str], place: str, about: str) -> str:
    """`facts` holds the formula of each fact that is not the cell of its own name. `place` and `about` are formulas
    for the finding's place and for the address of its input."""
    assert rule.test is not None

    def fact(name: str) -> str:
        formula = facts.get(name, f"{{{name}}}")
        return formula if formula.count("{") == 1 and formula[0] + formula[-1] == "{}" else f"({formula})"

    operands, steps = {symbol: fact(symbol) for symbol in rule.test.symbols}, {"place": place}
    test = native_formula(rule.test, operands, steps.setdefault).formula
    code = f"{text_literal(f'{SEPARATOR}{rule.code}/')}&{place}" if place else text_literal(SEPARATOR + rule.code)
    parts = [text_literal(f"{rule.level.rank}{SEPARATOR}"), about, code]
    for number, (text, name, form) in enumerate(rule.wording):
        parts.append(text_literal(SEPARATOR * (not number) + text))
        if name:
            value = steps[name] if name in steps else fact(name)
            parts.append(_spelled(value, form, name != "place" and (name in operands or name in steps)))
    finding = "&".join(part for part in parts if part not in ("", '""'))
    return f'IF(COUNT({",".join(operands.values())})<{len(operands)},"",IF({test},{finding},""))'


def holds(rule: Rule) -> str:
    """A rule's test alone, on the cells that have its facts' names."""
    assert rule.test is not None
    return native_formula(rule.test, {symbol: f"{{{symbol}}}" for symbol in rule.test.symbols}).formula


def address_of(key: str) -> str:
    """The formula for an input's address. A `key` that is a formula already stands as it is."""
    return key if "{" in key or not key else f"{{{key}@address}}"


def either(condition: str, first: str, second: str) -> str:
    """The address of one of two inputs."""
    return f"IF({condition},{address_of(first)},{address_of(second)})"


def _spelled(value: str, form: str, is_number: bool) -> str:
    if form:
        return f'TEXT({value},"{f"{0:{form}}"}")'
    return f"ROUND({value},{DECIMALS})" if is_number else value
