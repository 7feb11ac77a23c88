"""Numbers typed with a unit, as they stand on a shop drawing: 7/8", 1'-6 1/2", 250 MPa.

The number is read by a strict grammar and the unit from a table of spellings. pint only converts: given
typed text, it reads "1 1/8 in" as 0.125 in and "12 k" as Boltzmann's constant.
"""

import math
import re
import unicodedata
from functools import cache
from typing import Any

from panelpoint.errors import InputError

MAX_LENGTH = 100

# Our name for a unit: what it measures, its definition for pint, and its other spellings.
UNITS: dict[str, tuple[str, str, str]] = {
    "": ("a plain number", "dimensionless", ""),
    "%": ("a plain number", "percent", "percent"),
    "deg": ("an angle", "degree", "° degree degrees"),
    "rad": ("an angle", "radian", "radian radians"),
    "in": ("a length", "inch", '" inch inches'),
    "ft": ("a length", "foot", "' foot feet"),
    "mm": ("a length", "millimeter", ""),
    "cm": ("a length", "centimeter", ""),
    "m": ("a length", "meter", ""),
    "in2": ("an area", "inch**2", "sqin"),
    "ft2": ("an area", "foot**2", "sqft sf"),
    "mm2": ("an area", "millimeter**2", "sqmm"),
    "cm2": ("an area", "centimeter**2", ""),
    "m2": ("an area", "meter**2", "sqm"),
    "in3": ("a section modulus", "inch**3", ""),
    "mm3": ("a section modulus", "millimeter**3", ""),
    "cm3": ("a section modulus", "centimeter**3", ""),
    "in4": ("a moment of inertia", "inch**4", ""),
    "mm4": ("a moment of inertia", "millimeter**4", ""),
    "cm4": ("a moment of inertia", "centimeter**4", ""),
    "kip": ("a force", "kip", "k kips"),
    "lb": ("a force", "force_pound", "lbs lbf pound pounds #"),
    "ton": ("a force", "force_short_ton", "tons"),
    "N": ("a force", "newton", ""),
    "kN": ("a force", "kilonewton", ""),
    "MN": ("a force", "meganewton", ""),
    "ksi": ("a stress", "kip/inch**2", "kip/in2 k/in2"),
    "psi": ("a stress", "psi", "lb/in2"),
    "psf": ("a stress", "force_pound/foot**2", "lb/ft2"),
    "ksf": ("a stress", "kip/foot**2", "kip/ft2"),
    "Pa": ("a stress", "pascal", "n/m2"),
    "kPa": ("a stress", "kilopascal", "kn/m2"),
    "MPa": ("a stress", "megapascal", "n/mm2"),
    "GPa": ("a stress", "gigapascal", ""),
    "plf": ("a force per length", "force_pound/foot", "lb/ft"),
    "klf": ("a force per length", "kip/foot", "kip/ft k/ft"),
    "lb/in": ("a force per length", "force_pound/inch", "pli"),
    "kip/in": ("a force per length", "kip/inch", "k/in"),
    "N/m": ("a force per length", "newton/meter", ""),
    "kN/m": ("a force per length", "kilonewton/meter", "n/mm"),
    "pcf": ("a unit weight", "force_pound/foot**3", "lb/ft3"),
    "kN/m3": ("a unit weight", "kilonewton/meter**3", ""),
    "kip-in": ("a moment", "kip*inch", "k-in in-kip in-kips in-k"),
    "kip-ft": ("a moment", "kip*foot", "k-ft ft-kip ft-kips ft-k"),
    "lb-in": ("a moment", "force_pound*inch", "in-lb in-lbs"),
    "lb-ft": ("a moment", "force_pound*foot", "ft-lb ft-lbs"),
    "N-m": ("a moment", "newton*meter", ""),
    "kN-m": ("a moment", "kilonewton*meter", "knm"),
}
_SPELLINGS = {spelling: unit for unit, (_, _, others) in UNITS.items() for spelling in (unit.lower(), *others.split())}

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("“”„″", '"')
    | dict.fromkeys("‘’′´`", "'")
    | dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("\u200b\ufeff", "")
    | {"º": "°"}
    # The space keeps 1½ from becoming 11/2.
    | {c: " " + unicodedata.normalize("NFKC", c).replace("⁄", "/") for c in "¼½¾⅓⅔⅛⅜⅝⅞"}
)
_NUMBER = (
    r"(?:(?:[0-9]+(?: ?- ?| ))?[0-9]+ ?/ ?[0-9]+"
    r"|(?:(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]*)?|\.[0-9]+)(?:e[+-]?[0-9]{1,3})?)"
)
_SIMPLE = rf"([+-]?) ?({_NUMBER}) ?((?:[^0-9 ,./+-].*)?)"
_FEET_AND_INCHES = rf"([+-]?) ?([0-9]+) ?(?:'|ft\.?|feet|foot) ?-? ?({_NUMBER}) ?(?:\"|in\.?|inch|inches)?"


def tidy(text: str) -> str:
    """Text without the typography that word processors and web pages add, and with single spaces."""
    return " ".join(text.translate(_TYPOGRAPHY).split())


def fold(text: str) -> str:
    """The form in which two names are compared: case and spacing do not count."""
    return tidy(text).replace(" ", "").casefold()


def unit_named(spelling: str) -> str:
    """Our name for a unit as it was typed."""
    key = fold(spelling).translate({ord("²"): "2", ord("³"): "3", ord("⁴"): "4"})
    key = re.sub(r"[*·]", "-", key.replace("^", "").replace("sq.", "sq")).removesuffix(".")
    if key not in _SPELLINGS:
        raise InputError(f'"{spelling}" is not a unit that PanelPoint knows')
    return _SPELLINGS[key]


def parse(text: str, unit: str) -> float:
    """The number that `text` stands for, in `unit`. Text with no unit is taken to be in `unit` already.

    >>> parse("1'-6 1/2\\"", "in")
    18.5
    """
    if len(text) > MAX_LENGTH:
        raise InputError(f"text of {len(text)} characters is not a number")
    typed = tidy(text).lower().replace("''", '"')
    if found := re.fullmatch(_FEET_AND_INCHES, typed):
        inches = _number(found[3])
        if inches >= 12:
            raise InputError(f'"{text}" has 12 or more inches after its feet')
        value, given = 12 * int(found[2]) + inches, "in"
    elif found := re.fullmatch(_SIMPLE, typed):
        value, given = _number(found[2]), unit_named(found[3]) if found[3] else unit
    elif re.search(r"[0-9],[0-9]", typed):
        raise InputError(f'the comma in "{text}" is ambiguous: write decimals with a point, as in 1.5')
    else:
        raise InputError(f'"{text}" is not a number, or a number with a unit such as 7/8" or 22 mm')
    if given == "%" and unit not in ("", "%"):
        raise InputError(f'"{text}" is a percentage, but {UNITS[unit][0]} ({unit}) is needed')
    value = convert(-value if found[1] == "-" else value, given, unit)
    if not math.isfinite(value):
        raise InputError(f'"{text}" is too large a number')
    return value


def _number(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", ""))
    *whole, top, bottom = map(int, re.findall(r"[0-9]+", text))
    if bottom == 0 or (whole and top >= bottom):
        raise InputError(f'"{text}" is not a proper fraction')
    return sum(whole) + top / bottom


def convert(value: float, given: str, wanted: str) -> float:
    """`value` in another unit of the same kind. Both units go by their names in UNITS."""
    if given == wanted:
        return value
    if UNITS[given][0] != UNITS[wanted][0]:
        expected = UNITS[wanted][0] + (f" ({wanted})" if wanted else "")
        raise InputError(f"{given or 'a number with no unit'} is {UNITS[given][0]}, but {expected} is needed")
    # Fifteen digits, as a spreadsheet keeps, so that 25.4 mm is 1 in and passes a range that ends there.
    return float(f"{value * _factor(given, wanted):.15g}")


@cache
def _factor(given: str, wanted: str) -> float:
    return float(_registry().Quantity(1.0, UNITS[given][1]).to(UNITS[wanted][1]).magnitude)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
