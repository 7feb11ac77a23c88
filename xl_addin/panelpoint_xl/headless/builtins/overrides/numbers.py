"""Rounding to a multiple, powers, dates, random numbers and units."""

import math
import random
from collections.abc import Callable

from panelpoint import units
from panelpoint_xl.formula.syntax import FormulaError
from panelpoint_xl.functions.cells import Scalar
from panelpoint_xl.headless import operators
from panelpoint_xl.headless.builtins.signature import builtin
from panelpoint_xl.headless.builtins.standard import computed
from panelpoint_xl.headless.frame import Frame
from panelpoint_xl.headless.values import DIV0, NA, NUM, Operand, digits

_LAST_DAY = 2_958_465  # December 31, 9999


def _multiple(value: float, step: float, direction: Callable[[float], int]) -> float:
    """A number that is a multiple to 15 digits stays as it is."""
    return digits(direction(digits(value / step)) * step) if step else 0.0


@builtin("INT")
def int_(value: float) -> int:
    return math.floor(value if value.is_integer() else digits(value))


@builtin("CEILING")
def ceiling(value: float, step: float) -> Scalar:
    return NUM if value > 0 > step else _multiple(value, step, math.ceil)


@builtin("FLOOR")
def floor(value: float, step: float) -> Scalar:
    return NUM if value > 0 > step else DIV0 if value and not step else _multiple(value, step, math.floor)


@builtin("CEILING.MATH", "CEILING.PRECISE", "ISO.CEILING", empty_is_default=True)
def ceiling_math(value: float, step: float = 1, away_from_zero: float = 0) -> float:
    return _multiple(value, abs(step), math.floor if value < 0 and away_from_zero else math.ceil)


@builtin("FLOOR.MATH", "FLOOR.PRECISE", empty_is_default=True)
def floor_math(value: float, step: float = 1, toward_zero: float = 0) -> float:
    return _multiple(value, abs(step), math.ceil if value < 0 and toward_zero else math.floor)


@builtin("POWER")
def power(base: float, exponent: float) -> Scalar:
    return operators.OPERATORS["^"](base, exponent)


@builtin("LOG")
def log(value: float, base: float = 10) -> Scalar:
    return NUM if value <= 0 or base <= 0 else math.log10(value) if base == 10 else math.log(value, base)


@builtin("DATE")
def date(year: float, month: float, day: float) -> Operand:
    serial = computed("DATE", year, month, day)
    return NUM if year < 0 or (isinstance(serial, float) and not 0 <= serial <= _LAST_DAY) else serial


@builtin("RAND")
def rand(frame: Frame) -> float:
    frame.volatile = True
    return random.random()


@builtin("RANDBETWEEN")
def rand_between(frame: Frame, low: float, high: float) -> Scalar:
    frame.volatile = True
    return NUM if low > high else float(random.randint(math.ceil(low), max(math.floor(high), math.ceil(low))))


# Excel's spelling of each unit that PanelPoint knows. It has no kip, ksi or psf, and gives #N/A for them.
_AREAS_AND_VOLUMES = ("in2", "ft2", "mm2", "cm2", "m2", "in3", "mm3", "cm3")
_UNITS = {unit: unit for unit in ("in", "ft", "mm", "cm", "m", "N", "kN", "MN", "psi", "Pa", "kPa", "MPa", "GPa")}
_UNITS |= {"lbf": "lb", "p": "Pa"}
_UNITS |= {spelling: unit for unit in _AREAS_AND_VOLUMES for spelling in (unit, f"{unit[:-1]}^{unit[-1]}")}
# These are a multiple of one of ours.
_MULTIPLES = {"ft3": (12.0**3, "in3"), "yd3": (36.0**3, "in3"), "m3": (1e6, "cm3"), "yd2": (9.0, "ft2")}
_MULTIPLES |= {f"{unit[:-1]}^{unit[-1]}": meaning for unit, meaning in _MULTIPLES.items()}
_MULTIPLES |= {spelling: (1.0, unit) for spelling, unit in _UNITS.items()}
_NOT_IN_EXCEL = {"kip", "kips", "ksi", "ksf", "psf", "pcf", "plf", "klf", "lb", "lbs", "deg", "rad"}


@builtin("CONVERT")
def convert(value: float, given: str, wanted: str) -> Scalar:
    if given in _MULTIPLES and wanted in _MULTIPLES:
        (size, start), (other_size, end) = _MULTIPLES[given], _MULTIPLES[wanted]
        alike = units.UNITS[start][0] == units.UNITS[end][0]
        return units.convert(value * size / other_size, start, end) if alike else NA
    if isinstance(result := computed("CONVERT", value, given, wanted), float):
        return result
    if _NOT_IN_EXCEL & {given, wanted}:
        return NA
    raise FormulaError(f'CONVERT cannot turn "{given}" into "{wanted}" here, though Excel may: use PP_NUMBER')
