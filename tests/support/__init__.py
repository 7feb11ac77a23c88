"""What many tests share."""

import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

ROOT = Path(__file__).parents[2]
WORKBOOKS = ROOT / "workbooks"


def tiered(cases, quick, proof=()):
    """Parameters: the `quick` for the README's tests, the `proof` for .ci/run, and the rest for a long run."""
    marks = dict.fromkeys(proof, pytest.mark.proof) | dict.fromkeys(quick, ())
    return [pytest.param(case, marks=marks.get(case, pytest.mark.long)) for case in cases]


def run(*arguments, **options):
    """The command line, in a process of its own."""
    command = [sys.executable, "-m", "panelpoint_xl", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False, **options)


def stored_names(path):
    """The stored value of every single-cell name, as openpyxl reads it."""
    book = openpyxl.load_workbook(path, data_only=True)
    places = {name: next(iter(defined.destinations)) for name, defined in book.defined_names.items()}
    return {name: book[sheet][cells].value for name, (sheet, cells) in places.items() if ":" not in cells}


def write_book(path, cells, names=None):
    """A user's own workbook. Cells go by "B2" or "Other!B2"; the first sheet is called S."""
    book = openpyxl.Workbook()
    book.active.title = "S"
    for address, value in cells.items():
        sheet, _, cell = address.rpartition("!")
        if (sheet or "S") not in book:
            book.create_sheet(sheet)
        book[sheet or "S"][cell] = value
    for name, text in (names or {}).items():
        book.defined_names[name] = openpyxl.workbook.defined_name.DefinedName(name, attr_text=text)
    book.save(path)
    return path


def causes(result):
    """The reasons of a recalculation's errors, without the cells that they only spoil."""
    return [problem.message for problem in result.errors if problem.cause == problem.cell]
