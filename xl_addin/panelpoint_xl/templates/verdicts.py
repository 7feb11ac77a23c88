"""How findings qualify a verdict. The Summary's formula and the commands use the same words."""

from panelpoint.findings import DOUBT, UNCHECKED, VERDICTS, Level

PASSES = "OK"  # how a verdict that passes begins
BARE_VERDICT = "pp_bare_verdict"  # the verdict before any finding counts
EXPORTED = "pp_out_of_date"  # only an exported copy has this name: whether its stored values are stale
NO_CELL = "the findings"
ACCEPTANCES = 20  # rows for the codes that the engineer accepts

_RESERVATIONS = {DOUBT: "As typed it passes", UNCHECKED: "What is checked passes"}


def qualifying_words(level: Level) -> tuple[str, str]:
    """What stands before and after the cell's address, in place of "OK"."""
    return f"{VERDICTS[level]}: see ", f". {_RESERVATIONS[level]}"


def qualified(bare: str, level: Level, cell: str) -> str:
    if level not in VERDICTS or not bare.startswith(PASSES):
        return bare
    before, after = qualifying_words(level)
    return before + (cell or NO_CELL) + after + bare.removeprefix(PASSES)
