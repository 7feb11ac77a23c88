"""TEXT: General, fractions and scientific notation. Plain decimals and dates are left to formualizer."""

import re
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

from panelpoint_xl.formula.syntax import FormulaError
from panelpoint_xl.functions.cells import Scalar
from panelpoint_xl.headless.builtins.standard import computed
from panelpoint_xl.headless.values import Failure, Operand, number, text

_GENERAL_WIDTH = 11  # characters, without the sign
_LITERAL = r"""(?:"[^"]*"|\\.|_.|[ $()+'-])*+"""
_PLAIN = re.compile(r"(?:[+($ -]*+[#0,.]*+[%) ]*+(?:;|$)){1,4}|(?:am/pm|\[[hms]+\]|[ymdhs:/,. -])+", re.IGNORECASE)
_OWN = re.compile(
    rf"(?P<before>{_LITERAL})(?:(?P<general>general|@)"
    rf"|(?:(?P<whole>[#0?]+)(?P<gap>{_LITERAL}))??(?P<top>[#0?]+)/(?P<bottom>[#0?]+|[1-9][0-9]*)"
    rf"|0(?:\.(?P<decimals>0+))?(?P<e>e)\+(?P<exponent>0+))(?P<after>{_LITERAL})",
    re.IGNORECASE,
)
_SECTION = re.compile(r'((?:"[^"]*"|\\.|[^;])*)(?:;|$)')


def formatted(given: Scalar, code: str) -> Operand:
    sections = _SECTION.findall(code)[:-1] or [""]
    try:
        value = None if isinstance(given, bool) else number(given)
    except Failure:
        value = None
    if value is None and len(sections) < 4 and "@" not in code:
        return text(given)
    if value is None:
        section, sign = sections[-1], ""
    else:
        position = 1 if value < 0 and len(sections) > 1 else 2 if value == 0 and len(sections) > 2 else 0
        section, sign = sections[position], "-" * (value < 0 and not position)
    if found := _OWN.fullmatch(section):
        body = text(given) if value is None else _body(abs(value), found)
        return sign * bool(re.search("[1-9]", body)) + _shown(found["before"]) + body + _shown(found["after"])
    if value is None or not _PLAIN.fullmatch(re.sub(r'"[^"]*"|\\.', "", code)):
        raise FormulaError(f'TEXT cannot use the format "{code}" here: use a decimal, fraction or date format')
    return computed("TEXT", value, code)


def _shown(literal: str) -> str:
    return re.sub(
        r'"([^"]*)"|\\(.)|_.', lambda found: " " if found[0][0] == "_" else found[1] or found[2] or "", literal
    )


def _body(value: float, form: re.Match[str]) -> str:
    if form["general"]:
        return _general(value)
    if form["e"]:
        return _scientific(value, len(form["decimals"] or ""), len(form["exponent"])).replace("E", form["e"])
    return _fraction(value, form)


def _rounded(value: Decimal, decimals: int) -> Decimal:
    return value.scaleb(decimals).to_integral_value(ROUND_HALF_UP).scaleb(-decimals)


def _scientific(value: float, decimals: int, exponent_digits: int) -> str:
    exact = Decimal(f"{value:.15g}")
    exact = _rounded(exact, decimals - exact.adjusted())
    exponent = exact.adjusted() if value else 0
    return f"{exact.scaleb(-exponent):.{decimals}f}E{exponent:+0{exponent_digits + 1}}"


def _general(value: float) -> str:
    exact = Decimal(f"{value:.15g}")
    decimals = max(_GENERAL_WIDTH - 2 - max(exact.adjusted(), 0), 0)
    shown = _rounded(exact, decimals)
    if shown >= 10**_GENERAL_WIDTH or (value < 1e-4 and shown != exact):
        return re.sub(r"\.?0*E", "E", _scientific(value, 5, 2))
    return f"{shown.normalize():f}"


def _fraction(value: float, form: re.Match[str]) -> str:
    def padded(digits: str, places: str) -> str:
        return places[: max(len(places) - len(digits), 0)].replace("#", "").replace("?", " ") + digits

    fixed = form["bottom"][0] in "123456789"
    exact = Fraction(f"{value:.15g}")
    bottom = int(form["bottom"]) if fixed else exact.limit_denominator(10 ** len(form["bottom"]) - 1).denominator
    top = int(exact * bottom + Fraction(1, 2))
    whole, top = divmod(top, bottom) if form["whole"] else (0, top)
    spare = "" if fixed else padded("", form["bottom"][len(str(bottom)) :])
    fraction = f"{padded(str(top), form['top'])}/{bottom}{spare}"
    if not form["whole"]:
        return fraction
    gap = _shown(form["gap"])
    if not top:
        return padded(str(whole), form["whole"]) + " " * len(gap + fraction) * ("?" in form["top"] + form["bottom"])
    if not whole and "0" not in form["whole"]:
        return padded("", form["whole"]) + " " * len(gap) * ("?" in form["top"]) + fraction
    return padded(str(whole), form["whole"]) + gap + fraction
