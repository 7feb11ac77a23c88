"""Findings as a table function gives them, for a workbook's Findings sheet."""

from collections.abc import Callable, Sequence

from panelpoint.findings import NOTE, Finding, Rule, gravest_first
from panelpoint_xl.functions.arguments import fitted
from panelpoint_xl.functions.cells import Scalar

SEPARATOR = "¦"  # between the parts of a finding that is packed into one cell

Source = tuple[str, int]  # an input's key, such as "connection.count", and its row from 1 in its table (1 if alone)

MORE = Rule("more", NOTE, "", 'There are {count} more findings: "panelpoint recalc" lists them all.')


def finding_rows(
    findings: Sequence[Finding], source: Callable[[Finding], Source | None], rows: float | None
) -> list[list[Scalar]]:
    """Level, code, message, input and row. The last row stands for any that do not fit, at the gravest one's level."""
    listed = gravest_first(findings)
    if rows and len(listed) > rows:
        rest = listed[int(rows) - 1 :]
        listed = (*listed[: int(rows) - 1], MORE._replace(level=rest[0].level).found(count=len(rest)))
    table = [[str(own.level), own.code, own.message, *(source(own) or ("", 1))] for own in listed]
    return fitted(table, rows, 5)
