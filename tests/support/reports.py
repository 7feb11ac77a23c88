"""Check a report as its reader would, with a calculator."""

import math
import re
from functools import cache

from panelpoint_xl import recalculate
from panelpoint_xl.report.composer import Composer
from panelpoint_xl.report.content import Cover, Heading, Leaf, Math, Paragraph, Report, Table, Verdict, Working
from panelpoint_xl.report.outline import outline
from panelpoint_xl.report.reading import TemplateReading
from support import WORKBOOKS

_CALCULATOR = {
    "frac": lambda a, b: a / b,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "arctan": lambda slope: math.degrees(math.atan(slope)),
    "ceil": lambda value: math.ceil(round(value, 9)),
    "floor": lambda value: math.floor(round(value, 9)),
    "cases": lambda a, test, b: a if test else b,
    "sqrt": math.sqrt,
    "pi": math.pi,
    "min": min,
    "max": max,
    "abs": abs,
    "round": round,
}
_SPELLINGS = {
    " times ": " * ",
    "^": "**",
    " = ": " == ",
    '"and"': "and",
    '"or"': "or",
    'op("round")': "round",
    'class("binary",slash)': "/",
    ' class("binary", \\,) ': ", ",
    '"sqrt"': "sqrt",
    ' & quad "if" ': ", ",
    ' & quad "otherwise"': "",
}
_RESULT = re.compile(r'bold\(= (.+?)( thin ".*")?\)')


def blocks(report, kind):
    """The blocks of one kind, with those of the first two pages."""
    every = (own for block in report.blocks for own in (block.blocks if isinstance(block, Cover | Leaf) else [block]))
    return [block for block in every if isinstance(block, kind)]


def calculate(printed):
    for old, new in _SPELLINGS.items():
        printed = printed.replace(old, new)
    return eval(printed, {"__builtins__": {}}, _CALCULATOR)


def multiply_out(report):
    """Work each printed line from its printed numbers, and test each condition. Give the count of lines."""
    count = 0
    for working in blocks(report, Working):
        for label, line in ((row.label, line) for row in working.rows for line in row.statements):
            maths, place = [part for part in line.parts if isinstance(part, Math)], f"{working.title}, {label}"
            if line.remark:
                assert all(calculate(form) for test in maths[1::2] for form in test), f"{place}: {maths}"
            elif len(maths) > 2 and (result := _RESULT.fullmatch(maths[-1].stacked)):
                if len(maths) == 3 and not re.search(r"\d", re.sub(r"_\(.*?\)", "", maths[1].stacked)):
                    continue  # one symbol is given another's value
                for form in maths[-2]:
                    worked = calculate(form.removeprefix("= "))
                    assert math.isclose(worked, calculate(result[1]), rel_tol=2e-4, abs_tol=1e-9), f"{place}: {maths}"
                count += 1
    return count


@cache
def any_reading():
    result = recalculate(WORKBOOKS / "gusset_fhwa_lrfr.xlsx")
    return TemplateReading(result, result.placement)


def composed(*parts):
    """Parts as a report, for an engine's result that has no workbook. Cells are those of the FHWA example."""
    composer = Composer(any_reading(), 1e-6)
    return Report("Test", [("", "")] * 6, "", "", False, [*composer.compose(parts)]), composer


def assert_sound(result, **options):
    """The report of an unedited workbook: it multiplies out, agrees with every cell, and each page that it cites is
    there. Give it seeded variations of a kind's inputs. It typesets nothing, so it is quick."""
    report = outline(result, **options)
    differing = [table.rows[:5] for table in blocks(report, Table) if "This report" in (t.text for t in table.header)]
    assert report.stamp == "" and not differing, (report.stamp, blocks(report, Verdict), differing)
    assert report.unplaced == [] or result["pp_format_version"] == 1, report.unplaced
    assert multiply_out(report)
    anchors = {block.anchor for block in blocks(report, Heading | Paragraph | Working)}
    cited = {cell.text for table in blocks(report, Table) for row in table.rows for cell in row if cell.tone == "page"}
    assert cited <= anchors, cited - anchors
    return report
