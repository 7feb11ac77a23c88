"""What the rewriting needs to know of Excel's own functions: which arguments take one value."""

from functools import cache

import formualizer

# Every argument is one value. In an array formula Excel applies these to each element; formualizer does not.
ELEMENTWISE = frozenset(
    """ABS ACOS ASIN ATAN ATAN2 CEILING CEILING.MATH CHAR CLEAN CODE CONCATENATE CONVERT COS COSH DATE DAY DEGREES
    DOLLAR EVEN EXACT EXP FACT FIND FIXED FLOOR FLOOR.MATH INT ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT
    ISNUMBER ISODD ISTEXT LEFT LEN LN LOG LOG10 LOWER MID MOD MONTH MROUND N NOT ODD POWER PROPER QUOTIENT RADIANS
    REPLACE REPT RIGHT ROUND ROUNDDOWN ROUNDUP SEARCH SIGN SIN SINH SQRT SUBSTITUTE T TAN TANH TEXT TRIM TRUNC
    UPPER VALUE YEAR""".split()  # noqa: SIM905
)
# The arguments, from 0, that these read as text.
TEXT_ARGUMENTS = {
    **dict.fromkeys(("LEFT", "RIGHT", "MID", "LEN", "TRIM", "UPPER", "LOWER", "REPT"), (0,)),
    **dict.fromkeys(("EXACT", "FIND", "SEARCH"), (0, 1)),
    **dict.fromkeys(("CONCATENATE", "CONCAT", "TEXTJOIN"), tuple(range(255))),
    "SUBSTITUTE": (0, 1, 2),
}
# The arguments that take one value, in functions whose others take ranges.
SINGLE_ARGUMENTS = {
    **dict.fromkeys(("VLOOKUP", "HLOOKUP"), (0, 2, 3)),
    **dict.fromkeys(("COUNTIF", "SUMIF", "AVERAGEIF", "LARGE", "SMALL"), (1,)),
    **dict.fromkeys(("SUMIFS", "AVERAGEIFS", "MINIFS", "MAXIFS"), tuple(range(2, 255, 2))),
    **dict.fromkeys(("CHOOSE", "LOOKUP", "INDIRECT", "SWITCH"), (0,)),
    "COUNTIFS": tuple(range(1, 255, 2)),
    "INDEX": (1, 2),
    "MATCH": (0, 2),
    "OFFSET": (1, 2, 3, 4),
    "RANK": (0, 2),
}
# These give back one of their arguments.
PASSING = frozenset(("IF", "IFERROR", "IFNA", "CHOOSE"))
# These work on whole arrays even in an ordinary formula.
ARRAY_FORCING = frozenset(("SUMPRODUCT", "MMULT", "MINVERSE", "MDETERM", "LOOKUP", "INDEX"))
# These always give one value.
REDUCING = frozenset(
    """AND AVERAGE AVERAGEIF AVERAGEIFS COLUMNS CONCAT COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS FALSE HLOOKUP LARGE
    LOOKUP MATCH MAX MAXIFS MEDIAN MIN MINIFS NA OR PI PRODUCT RANK ROWS SMALL STDEV SUM SUMIF SUMIFS SUMPRODUCT
    SUMSQ TEXTJOIN TRUE VLOOKUP""".split()  # noqa: SIM905
)
# These hold names of their own, which are not references.
UNSUPPORTED = frozenset(("LET", "LAMBDA"))
# These would be wrong: formualizer is given no formats and only rewritten formulas, and reads text in the last three.
UNSUPPORTED |= {"CELL", "INFO", "ISFORMULA", "FORMULATEXT", "SUMX2MY2", "SUMX2PY2", "SUMXMY2"}
# These skip hidden rows, of which formualizer knows nothing.
SKIP_HIDDEN = ("SUBTOTAL", "AGGREGATE")
TO_A_MULTIPLE = frozenset(
    ("FLOOR", "FLOOR.MATH", "FLOOR.PRECISE", "CEILING", "CEILING.MATH", "CEILING.PRECISE", "ISO.CEILING")
)
# These go through our own callback even for one value.
MENDED = TO_A_MULTIPLE | {"TEXT", "INT", "CONVERT", "VALUE"}
ELEMENTWISE |= MENDED


def new_workbook(date_1904: bool = False) -> formualizer.Workbook:
    config = formualizer.EvaluationConfig()
    config.enable_parallel = False  # our callbacks hold the interpreter lock anyway
    if date_1904:
        config.date_system = "1904"
    workbook = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=config))
    workbook.set_temporal_egress("serial")
    workbook.set_changelog_enabled(False)
    return workbook


@cache
def _scratch() -> formualizer.Workbook:
    workbook = new_workbook()
    workbook.add_sheet("S")
    return workbook


def apply(name: str, *arguments: object) -> object:
    """One of formualizer's functions on plain values."""
    workbook = _scratch()
    for row, value in enumerate(arguments, 2):
        workbook.set_value("S", row, 1, value)
    workbook.set_formula("S", 1, 1, f"={name}({','.join(f'A{row + 2}' for row in range(len(arguments)))})")
    return workbook.evaluate_cell("S", 1, 1)


@cache
def exists(name: str) -> bool:
    if name in ELEMENTWISE or name in PASSING or name in REDUCING or name in SINGLE_ARGUMENTS:
        return True
    try:
        result = apply(name)
    except (formualizer.ParserError, formualizer.ExcelEvaluationError, RuntimeError):
        return False
    return not (isinstance(result, dict) and result.get("kind") == "Name")
