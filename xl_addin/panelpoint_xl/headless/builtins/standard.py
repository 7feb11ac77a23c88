"""The functions that formualizer computes. Their arguments are first read as Excel reads them."""

from functools import lru_cache, partial
from typing import Any

from panelpoint_xl.functions.cells import OMITTED, Argument, Omitted, Scalar
from panelpoint_xl.headless import library
from panelpoint_xl.headless.builtins.signature import PARAMETERS, Array, Builtin, Figure, Given, Plain
from panelpoint_xl.headless.frame import Frame
from panelpoint_xl.headless.values import VALUE, Grid, Operand, check_size

VOLATILE = frozenset(("NOW", "TODAY", "RAND", "RANDBETWEEN", "RANDARRAY"))

# A letter for each argument: a number, a figure, text, a logical, any one value, that or an error, or an array.
_KINDS = {"n": float, "f": Figure, "t": str, "b": bool, "v": Plain, "e": Scalar, "a": Array}
_LISTED = {
    "": "FALSE NA NOW PI TODAY TRUE",
    "e": "ERROR.TYPE",
    "nnnnnn": """ABS ACOS ACOSH ACOT ACOTH ASIN ASINH ATAN ATAN2 ATANH CHAR COMBIN COMBINA COS COSH COT COTH CSC CSCH
        CHISQ.INV GAMMA.INV LOGNORM.INV T.INV T.INV.2T
        DAY DAYS DB DDB DEGREES DOLLAR EVEN EXP FACT FACTDOUBLE FISHER FISHERINV FV GAMMA GAMMALN GAUSS HOUR IPMT
        LN LOG10 MINUTE MOD MONTH NORM.INV NORM.S.INV NORMINV NORMSDIST NORMSINV NPER ODD PERMUT PHI PMT PPMT PV
        RADIANS RATE ROUND ROUNDDOWN ROUNDUP SEC SECH SECOND SEQUENCE SIGN SIN SINH SLN SQRT STANDARDIZE SYD TAN TANH
        TIME TRUNC UNICHAR WEEKDAY YEAR""",
    "ffff": """BESSELI BESSELJ BESSELK BESSELY DELTA EDATE EOMONTH ERF ERFC GESTEP ISEVEN ISODD ISOWEEKNUM MROUND
        QUOTIENT SQRTPI WEEKNUM YEARFRAC""",
    "vvv": "DATEDIF DATEVALUE DAYS360 HYPERLINK TIMEVALUE",
    "nnnb": "BINOM.DIST GAMMA.DIST LOGNORM.DIST NORM.DIST NORMDIST WEIBULL.DIST",
    "nb": "NORM.S.DIST",
    "nnb": "CHISQ.DIST EXPON.DIST FIXED POISSON.DIST T.DIST",
    "nnnbt": "ADDRESS",
    "tt": "CLEAN CODE EXACT LEN LOWER PROPER TRIM UNICODE UPPER",
    "tnn": "LEFT MID REPT RIGHT",
    "tttn": "SUBSTITUTE",
    "aa": "CORREL COVAR COVARIANCE.P COVARIANCE.S INTERCEPT PEARSON RSQ SLOPE STEYX TRANSPOSE",
    "naa": "FORECAST FORECAST.LINEAR",
    "ann": "DROP",
    "annb": "SORT",
    "aae": "FILTER",
}
SIGNATURES = {name: letters for letters, names in _LISTED.items() for name in names.split()}
# What an empty argument stands for, by its position, where that is not a blank.
_DEFAULTS: dict[str, dict[int, Argument]] = {
    "ADDRESS": {2: 1.0, 3: True},
    "DDB": {4: 2.0},
    "DROP": {1: 0.0},
    "RATE": {5: 0.1},
    "SEQUENCE": dict.fromkeys(range(4), 1.0),
    "SORT": {1: 1.0, 2: 1.0},
    "FILTER": {2: VALUE},
}
# These need what formualizer is not given: the workbook, its formats, or a formula that is not yet computed.
_REFUSED = frozenset("AREAS BYCOL BYROW CELL INFO LAMBDA LET MAKEARRAY MAP REDUCE SCAN SHEET SHEETS".split())  # noqa: SIM905


def find(name: str) -> Builtin | None:
    if name in SIGNATURES:
        parameters = [PARAMETERS[_KINDS[letter]] for letter in SIGNATURES[name]]
        return Builtin(partial(_compute, name), parameters, empty=_DEFAULTS.get(name, {}), takes_frame=True)
    if name in _REFUSED or not library.exists(name):
        return None
    empty = dict.fromkeys(range(255), OMITTED)
    return Builtin(partial(_compute, name), [], [PARAMETERS[Given]], empty=empty, takes_frame=True)


def _compute(name: str, frame: Frame, *arguments: Any) -> Operand:
    if name == "SEQUENCE":
        check_size(arguments[0] * (*arguments, 1)[1] if arguments else 0)
    if name in VOLATILE:
        frame.volatile = True
    elif not any(isinstance(value, Grid) for value in arguments):
        return _remembered(name, library.DATE_1904.get(), *arguments)
    return computed(name, *arguments)


@lru_cache(4096, typed=True)
def _remembered(name: str, _date_1904: bool, *arguments: Scalar) -> Operand:
    return computed(name, *arguments)


def computed(name: str, *arguments: Operand | Omitted) -> Operand:
    """formualizer's function of this name, even where ours overrides it."""
    result = library.apply(name, *(value.rows() if isinstance(value, Grid) else value for value in arguments))
    return Grid.of(result) if isinstance(result, list) else result
