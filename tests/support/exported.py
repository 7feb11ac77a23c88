"""Changing an exported copy as its reader would, and looking inside it."""

import io
import re
import zipfile

from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.headless import Recalculation
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.package import Package
from panelpoint_xl.headless.store import with_values
from panelpoint_xl.hosts.comparison import STALE


def typed_into(content, changes):
    """A workbook's document with new values in some cells, which go by name, by address or as a Cell."""
    document = Document(Package(content, "the copy"))
    for place, value in changes.items():
        cell = (document.named_area(place) or document.area(place, "S")).first if isinstance(place, str) else place
        document.edited.add(cell)
        document.constants.pop(cell, None)
        if value is not None:
            document.constants[cell] = float(value) if type(value) is int else value
    return document


def after(content, changes):
    """What the headless engine makes of the changed workbook."""
    return Recalculation(typed_into(content, changes))


def saved_stale(path, content, changes):
    """The changed workbook as a file in which every stored result is wrong, so only recalculation can agree."""
    document = typed_into(content, changes)
    cells = (c for anchor, (_, array) in document.formulas.items() for c in (array.cells() if array else [anchor]))
    path.write_bytes(with_values(document, dict.fromkeys(cells, STALE)))
    return path


def parts(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def calls_of_ours(content):
    """Our functions that are called anywhere in the file: in cells, names, rules or tables."""
    found = {name for part in parts(content).values() for name in re.findall(rb"\b([A-Za-z]+_\w+)\(", part)}
    return sorted(name for name in found if find_function(name.decode()))
