"""A sweep of ordinary slips over every number typed in a workbook, through its reader and the engine.

    swept = sweep(recalculate(book), margins)
    assert swept.rate <= MOST_SILENT, swept.silent

`margins` takes the reader's result, and gives each check's rating factor, or its capacity over demand.
"""

import random
from typing import NamedTuple

from panelpoint import PanelPointError
from panelpoint.findings import NOTE
from panelpoint_xl.templates.inputs import Inputs
from panelpoint_xl.templates.kit.findings import FINDING
from panelpoint_xl.templates.kit.model import Role
from panelpoint_xl.templates.readers import assess

SLIPS = {"x 10": 10, "/ 10": 1 / 10, "/ 12": 1 / 12, "sign": -1, "zero": 0}
MOST_SILENT = 0.01
LESS_SEVERE = 0.1


class Swept(NamedTuple):
    tried: int
    silent: list[str]  # the slips that made a check a tenth less severe, or removed one, with nothing said

    @property
    def rate(self):
        return len(self.silent) / self.tried


def typed_numbers(result):
    """Each input cell that holds a number other than 0, with its line."""
    lines = result.placement.lines.items()
    return [
        (cell, line, value)
        for cell, (line, _) in lines
        if line.role is Role.INPUT and line.quantity and type(value := result.document.constants.get(cell)) is float
        if value
    ]


def raised(assessment):
    return {finding.code for finding in assessment.findings if finding.level is not NOTE}


def sweep(result, margins, most=None, seed=14, sheets=()):
    """Every slip, or a seeded sample of `most`. One that is refused, or that adds a finding above a note, is caught.

    `sheets` keeps it to the inputs on those.
    """
    sound = assess(result.kind, Inputs(result))
    before, silent = margins(sound.result), []
    cases = [(*typed, name, factor) for typed in typed_numbers(result) for name, factor in SLIPS.items()]
    cases = [case for case in cases if not sheets or case[0].sheet in sheets]
    cases = random.Random(seed).sample(cases, most) if most and most < len(cases) else cases
    for cell, line, value, name, factor in cases:
        try:
            line.quantity.check(value * factor, line.label)
            slipped = assess(result.kind, Inputs(result, {cell: value * factor}))
        except PanelPointError:
            continue
        after = margins(slipped.result)
        eased = [key for key, old in before.items() if after.get(key, float("inf")) > old + LESS_SEVERE * abs(old)]
        if eased and not raised(slipped) - raised(sound):
            silent.append(f"{cell} ({line.key}) {name}: {eased[0]}")
    return Swept(len(cases), silent)


def shown_findings(result):
    """What the workbook's own cells list, to hold against `result.findings`, which the engine gives."""
    columns = (result.placement.book.lines[f"finding.{key}"].cells for key in ("code", "level", "text", "cell"))
    rows = [tuple(map(result.value, cells)) for cells in zip(*columns, strict=True)]
    return sorted(row for row in rows if row[0])


def assert_cells_agree(result):
    """The Findings sheet and the Summary's verdict say what the engine says."""
    assert not result.errors, result.errors[0]
    shown, found = shown_findings(result), sorted(map(tuple, result.findings))
    assert shown == found or (len(shown) == len(FINDING) and set(shown) < set(found)), set(shown) ^ set(found)
    assert result["warning_count"] == len(found) or any(code == "more" for code, *_ in shown)
    assert result["verdict"].partition(":")[0] == result.verdict.partition(":")[0]
