"""A quick test of whether a workbook's own cells have been touched."""

import hashlib
import re

from panelpoint_xl.headless.document import Document

_LINK = re.compile(r"\[\d+\]!")  # that Excel puts before a call to the add-in


def digest(document: Document) -> str:
    """A short sign of every formula, and of every number that is no input, with where each stands."""
    areas = (document.area(defined.text) for defined in document.names.values())
    numbers = {cell: value for cell, value in document.constants.items() if type(value) is float}
    for area in filter(None, areas):
        for cell in area.cells() if area.size < len(numbers) else [*filter(area.holds, numbers)]:
            numbers.pop(cell, None)
    parts = [f"{cell}{text}" for cell, (text, _) in document.formulas.items()]
    parts += [f"{cell}{value:.12g}" for cell, value in numbers.items()]
    return "#" + hashlib.sha256(_LINK.sub("", "\n".join(parts)).encode()).hexdigest()[:16]
