"""Real LibreOffice recalculates every workbook in the folder, and agrees with the headless engine."""

import re
from typing import NamedTuple

import pytest
from support import WORKBOOKS, tiered
from support.libreoffice import disagreements, recalculated, require, stored_values, with_stale_values

from panelpoint_xl import Recalculation, recalculate
from panelpoint_xl.formula.syntax import parse
from panelpoint_xl.functions.registry import find_function
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.package import Package
from panelpoint_xl.hosts.comparison import changed_input

KINDS = sorted(book.stem for book in WORKBOOKS.glob("[!~]*.xlsx"))
ALIKE = {"gusset_fhwa_lfr", "gusset_mbe"}  # in their formulas, to the FHWA joint


class Run(NamedTuple):
    expected: Recalculation
    found: dict
    saved: Document


@pytest.fixture(scope="module", params=tiered(KINDS, ["gusset_vdot_lfd"], set(KINDS) - ALIKE))
def runs(request, tmp_path_factory):
    """One workbook with an input changed, and again with nonsense in that input."""
    require()
    book, folder = WORKBOOKS / f"{request.param}.xlsx", tmp_path_factory.mktemp(request.param)
    name, changed = changed_input(book.read_bytes())
    results = {"changed": changed, "bad": recalculate(book, {name: "thick"})}
    for label, result in results.items():
        (folder / f"{label}.xlsx").write_bytes(with_stale_values(result))
    saved = recalculated([folder / f"{label}.xlsx" for label in results], folder)
    return [
        Run(result, stored_values(path), Document(Package.open(path)))
        for result, path in zip(results.values(), saved, strict=True)
    ]


def shape(formula):
    """A formula's tree, apart from how LibreOffice spells a number, TRUE or a sheet's name."""

    def spelt(node):
        if node.kind == "number":
            return f"{float(node.text):.14g}"
        return node.text.upper() if node.kind == "logical" else re.sub("'", "", node.text)

    return [spelt(node) for node in parse(formula).walk()]


def test_every_formula_cell_agrees_after_an_input_is_changed(runs):
    assert runs[0].expected.errors == []
    assert disagreements(runs[0].expected, runs[0].found) == []


def test_formulas_are_saved_back_unchanged(runs):
    before, after = runs[0].expected.document.formulas, runs[0].saved.formulas
    assert {cell: f.array for cell, f in after.items()} == {cell: f.array for cell, f in before.items()}
    assert any(find_function(node.function) for formula in after.values() for node in parse(formula.text).walk())
    respelt = [cell for cell in before if before[cell].text != after[cell].text]
    assert [after[cell].text for cell in respelt if shape(before[cell].text) != shape(after[cell].text)] == []


def test_a_bad_input_withholds_the_result_and_the_checks_sheet_says_why(runs):
    expected, found, _ = runs[1]
    assert found[expected.document.named_area("headline").first] == "NO RESULT"
    assert any('"thick"' in str(value) for cell, value in found.items() if cell.sheet == "Checks")
    assert disagreements(expected, found) == []
