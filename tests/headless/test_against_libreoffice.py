"""The common built-ins beside LibreOffice, on seeded columns with blanks, text, errors and spare rows.

Where the two differ, Microsoft's documentation decides. Those cases are kept out of here, and have their values in
test_formulas.py: logicals and numbers stored as text, which LibreOffice takes for numbers, which error is given,
and the rank of a number that is not in its list.
"""

import random

import pytest
from support import write_book
from support.libreoffice import disagreements, recalculated, stored_values

from panelpoint_xl import recalculate

TRIALS, ROWS, SPARE = 40, 9, 3
WORDS = ["web", "Web", "chord", "post", "web plate"]
# In braces: a column that is mixed, one that is sound, one that is sorted, words, and single values.
FORMULAS = """
    SUM({mixed}) ; AVERAGE({mixed}) ; MIN({mixed}) ; MAX({mixed},{x}) ; COUNT({mixed}) ; COUNTA({mixed})
    COUNTBLANK({mixed}) ; PRODUCT({mixed}) ; SUMSQ({mixed}) ; MEDIAN({mixed}) ; STDEV({mixed}) ; VARP({mixed})
    LARGE({mixed},{k}) ; SMALL({mixed},{k}) ; PERCENTILE({mixed},0.3) ; AVERAGEA({mixed}) ; SUBTOTAL(9,{mixed})
    SUMPRODUCT({mixed},{sound}) ; SUMPRODUCT(({words}={word})*{sound}) ; SUMPRODUCT(--ISNUMBER({mixed}))
    COUNTIF({mixed},">"&{x}) ; COUNTIF({words},{word}) ; COUNTIF({words},"<>"&{word}) ; COUNTIF({words},"w*")
    COUNTIF({mixed},{k}) ; COUNTIFS({words},{word},{sound},"<="&{x}) ; SUMIF({words},{word},{mixed})
    SUMIF({sound},">="&{x}) ; AVERAGEIF({words},{word},{sound}) ; SUMIFS({sound},{words},"<>post",{sound},">0")
    _xlfn.MAXIFS({sound},{words},{word}) ; _xlfn.MINIFS({sound},{words},{word})
    MATCH({x},{sorted}) ; MATCH({k},{mixed},0) ; MATCH({word},{words},0) ; LOOKUP({x},{sorted},{sound})
    VLOOKUP({x},{table},2) ; VLOOKUP({k},{table},3,FALSE) ; INDEX({mixed},{k}) ; INDEX({table},{k},2)
    SUM(OFFSET({sorted},1,1,{k},1)) ; SLOPE({sound},{sorted}) ; FORECAST({x},{sound},{sorted})
    RANK(INDEX({sound},{k}),{sound})
    ROUND({any},1) ; ROUNDUP({any},1) ; ROUNDDOWN({any},-1) ; INT({any}) ; TRUNC({any},1) ; MOD({any},{k})
    _xlfn.CEILING.MATH({any},0.25) ; _xlfn.FLOOR.MATH({any},{k}) ; CEILING(ABS({any}),1/16) ; FLOOR(ABS({any}),0.1)
    MROUND(ABS({x}),0.125) ; EVEN({any}) ; ODD({any}) ; ABS({any}) ; SIGN({any}) ; SQRT({any}) ; LN({any})
    LOG({any},{k}+1) ; EXP({any}) ; SIN(RADIANS({any})) ; ATAN2({any},{x}) ; POWER({any},{k}) ; {any}/{other}
    {any}+{other} ; -{any}% ; {any}&{other} ; IF({any}>{other},1,0) ; IF({any}={other},1,0) ; IF({any}="",1,0)
    IFERROR({any}*2,"none") ; IF(ISBLANK({any}),1,IF(ISTEXT({any}),2,IF(ISERROR({any}),3,4))) ; CHOOSE({k},1,{any},3)
    IF(AND({x}>0,{any}>0),1,0) ; IF(OR({mixed}),1,0) ; N({any}) ; LEN({any}) ; LEFT({any},{k}) ; RIGHT({any},{k})
    MID({any},{k},2) ; UPPER({any}) ; TRIM(" "&{any}) ; SUBSTITUTE({any},"e","") ; FIND("e",{any}) ; SEARCH("B",{any})
    REPLACE({word},{k},2,"x") ; _xlfn.TEXTJOIN("/",TRUE,{words}) ; TEXT({x},"0.00") ; TRIM(TEXT({x},"# ??/??"))
    TEXT({x},"0.0E+00") ; MDETERM({square}) ; SUM(MMULT({square},{square})) ; CONVERT({x},"ft","m")
"""


def trial(chance, top):
    """Its cells, in the rows from `top`, and what each word of a formula stands for."""
    cells, last = {}, top + ROWS + SPARE - 1
    odd = [None, None, "n/a", "web", *(["=NA()", "=1/0"] if chance.random() < 0.3 else [])]
    for row, step in enumerate(sorted(chance.sample(range(-6, 12), ROWS)), top):
        mixed = chance.choice(odd) if chance.random() < 0.4 else chance.randint(-40, 80) / chance.choice([1, 8, 10])
        word = chance.choice([*WORDS, None])
        cells |= {f"A{row}": step, f"B{row}": chance.randint(-4, 9), f"C{row}": mixed, f"D{row}": word}
    columns = {
        name: f"{c}{top}:{c}{last}" for name, c in zip(("sorted", "sound", "mixed", "words"), "ABCD", strict=True)
    }
    return cells, columns | {"table": f"A{top}:D{last}", "square": f"A{top}:B{top + 1}"}


@pytest.mark.proof
def test_the_common_functions_agree_with_libreoffice(tmp_path):
    chance, cells, formulas = random.Random(20), {}, FORMULAS.replace(" ; ", "\n").split("\n")
    for number in range(TRIALS):
        top = 1 + number * (ROWS + SPARE + 2)
        inputs, ranges = trial(chance, top)
        cells |= inputs
        for place, formula in enumerate(filter(None, map(str.strip, formulas))):
            values = {name: f"C{top + chance.randrange(ROWS + 1)}" for name in ("any", "other")}
            values |= {"x": f"({chance.randint(-100, 200) / 16})", "k": chance.randint(1, 5)}
            cells[f"F{1 + number * 200 + place}"] = "=" + formula.format(
                word=f'"{chance.choice(WORDS)}"', **ranges, **values
            )
    path = write_book(tmp_path / "seeded.xlsx", cells)
    result = recalculate(path)
    assert len(result.values) > 3500 and sum(type(value) is float for value in result.values.values()) > 2000
    differing = disagreements(result, stored_values(recalculated([path], tmp_path, add_in=False)[0]))
    assert [f"{cells[line.split()[0][2:]]}: {line}" for line in differing] == []
