"""Leave out the branches that were not taken when the file was saved.

Most of a template is `IF(member is used, calculation, "n/a")` for members that are not, and loading those
calculations is a large part of a recalc. The condition is kept, and WAKE_() stands in for the branch. If that is
reached, the engine starts again with nothing left out: a stored value is only a guess, never part of a result.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from panelpoint_xl.formula.address import Cell, quoted
from panelpoint_xl.functions.cells import NOT_APPLICABLE
from panelpoint_xl.headless.document import Document

_PLAIN = rf"""(?:[^(),"']++|"{NOT_APPLICABLE}"|'[^(),"']*+')"""
_TEST = rf"(?:{_PLAIN}|\({_PLAIN}*+\))++"
_GUARDED = re.compile(rf'IF\((AND\({_TEST}(?:,{_TEST})*+\)|{_TEST}),(.{{20,}}),("[^"]*"|0)\)')
# A test that fails while its cell holds 0 or "n/a".
_SIMPLE = re.compile(rf'(?:^|,|^AND\()(?:N\()?([^(),<>=]+)\)?(?:>0|<>"{NOT_APPLICABLE}")?(?=,|\)?$)')
_NOT_STRUCTURE = re.compile(r""""[^"]*"|'[^']*'|[^(),"']+""")


class Woken(Exception):
    """A branch that was left out has been reached."""


def wake() -> None:
    raise Woken


def shortened_formulas(document: Document) -> Iterator[tuple[Cell, str]]:
    prefixes = {sheet: quoted(sheet) + "!" for sheet in document.sheets}
    false = {prefixes[cell.sheet] + cell.a1 for cell, text in document.stored.items() if text in ("0", NOT_APPLICABLE)}
    for cell, (text, array) in document.formulas.items():
        last = document.stored.get(cell)
        if array or not text.endswith((f',"{last}")', f",{last})")) or not (found := _GUARDED.fullmatch(text)):
            continue
        condition, branch, otherwise = found.groups()
        tested = _SIMPLE.findall(condition.replace("$", ""))
        fails = any((address if "!" in address else prefixes[cell.sheet] + address) in false for address in tested)
        if fails and _is_one_argument(_NOT_STRUCTURE.sub("", branch)):
            yield cell, f"IF({condition},WAKE_(),{otherwise})"


@lru_cache(1024)
def _is_one_argument(structure: str) -> bool:
    depth = 0
    for mark in structure:
        depth += (mark == "(") - (mark == ")")
        if depth < 0 or mark not in "()," or (mark == "," and not depth):
            return False
    return not depth
