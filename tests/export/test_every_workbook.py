"""The proof: LibreOffice, with no add-in, recalculates the export of each workbook after its inputs are changed."""

import random
import re
import tempfile
from functools import cache
from pathlib import Path

import openpyxl
import pytest
from support import WORKBOOKS, tiered
from support.exported import after, calls_of_ours, parts, saved_stale
from support.libreoffice import disagreements, recalculated, stored_values

from panelpoint_xl import recalculate
from panelpoint_xl.export import export
from panelpoint_xl.formula.address import Cell
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.package import Package

# The three measured gussets have the same formulas. Two of them are tried, each with another method chosen.
KINDS = sorted(path.stem for path in WORKBOOKS.glob("[!~]*.xlsx") if path.stem != "gusset_mbe")
JOINT = "gusset_fhwa_lrfr"
FULLY_LIVE = (JOINT, "gusset_fhwa_lfr", "gusset_vdot_lfd", "chord_splice_i35w")
OTHER_CHANGES = {
    "gusset_fhwa_lrfr": {"method": " mbe", "condition": "poor"},
    "gusset_fhwa_lfr": {"method": "Vdot", "fastener_phi_f": 25},
    "gusset_layout": {"member_2_dc": 500, "member_4_live_tension": 300, "condition": "Fair"},
}
SLIPS = {"plate_thickness": 46211, "plate_fy": 36000, "plate_fu": "58 ksi", "member_2_count": 53.5, "method": "L*"}
SLIPS |= {"member_1_dc": None, "member_3_dc": True, "fastener_diameter": "7/8"}


def each(kinds):
    """One that is fully live and one with stored values are among the README's tests."""
    proof = set(KINDS) - {"gusset_fhwa_lfr", "gusset_layout"}
    return pytest.mark.parametrize("kind", tiered(kinds, ["gusset_vdot_lfd", "roof_truss_steel"], proof))


@cache
def source(kind):
    return (WORKBOOKS / f"{kind}.xlsx").read_bytes()


@cache
def exported(kind):
    return export(source(kind))


@cache
def document(kind):
    return Document(Package(exported(kind).content, kind))


@cache
def typed_numbers(kind):
    """The inputs that are measurements: those that stored values depend on, and the others."""
    original, copy = Document(Package(source(kind), kind)), document(kind)
    read = (re.search(r'PP_NUMBER\(([$A-Z0-9]+),"(?!whole|deg|")', f.text) for f in original.formulas.values())
    cells = {copy.area(found[1], at.sheet).first for at, found in zip(original.formulas, read, strict=True) if found}
    watched = {
        copy.area(found[1]).first
        for at, formula in copy.formulas.items()
        if at.sheet == "Watch" and (found := re.search(r"ISNUMBER\((.+?)\)", formula.text))
    }
    numbers = {cell for cell in cells | watched if isinstance(copy.constants.get(cell), float) and copy.constants[cell]}
    return sorted(numbers & watched), sorted(numbers - watched)


def live_changes(kind):
    chance = random.Random(kind)
    scaled = {cell: document(kind).constants[cell] * chance.uniform(0.98, 0.99) for cell in typed_numbers(kind)[1]}
    return scaled | OTHER_CHANGES.get(kind, {})


def stale_change(kind):
    """A change to the first input that moves a stored value."""
    constants = document(kind).constants
    stored = [cell for area, _ in exported(kind).stored for cell in area.cells() if cell in constants]
    for cell in sorted(typed_numbers(kind)[0], key=lambda cell: (cell.sheet != "Inputs", constants[cell].is_integer())):
        change = {cell: constants[cell] + 1 if constants[cell].is_integer() else constants[cell] * 1.001}
        engine = after(source(kind), change)
        if [engine.value(c) for c in stored] != pytest.approx([constants[c] for c in stored]):
            return change
    raise AssertionError("no input moves a stored value")


@cache
def libreoffice(kind):
    """Each case's changes and what LibreOffice made of them, all from one process."""
    cases = {"live": live_changes(kind)}
    cases |= {"stale": stale_change(kind)} if exported(kind).stored else {}
    cases |= {"slips": SLIPS} if kind == JOINT else {}
    with tempfile.TemporaryDirectory() as folder:
        books = [saved_stale(Path(folder, f"{case}.xlsx"), exported(kind).content, c) for case, c in cases.items()]
        saved = recalculated(books, Path(folder), add_in=False)
        return {case: (c, stored_values(path)) for (case, c), path in zip(cases.items(), saved, strict=True)}


def named(kind, values, name):
    return values.get(document(kind).named_area(name).first)


@each(KINDS)
def test_libreoffice_agrees_with_the_engine_after_inputs_change(kind):
    changes, found = libreoffice(kind)["live"]
    engine = after(source(kind), changes)
    assert engine.errors == []
    assert len(changes) > 20 or exported(kind).stored
    assert disagreements(engine, found) == []
    assert not named(kind, found, "pp_out_of_date")
    assert not [cell for cell, value in found.items() if isinstance(value, CellError)]


@each(kind for kind in KINDS if kind not in FULLY_LIVE)
def test_libreoffice_warns_and_withholds_the_result_once_a_stored_value_is_out_of_date(kind):
    changes, found = libreoffice(kind)["stale"]
    assert named(kind, found, "headline") == "OUT OF DATE: NO RESULT"
    assert re.match(rf"WARNING: .*{next(iter(changes))}\)? was ", named(kind, found, "verdict"))
    assert found[Cell("Inputs", 1, 1)].startswith("OUT OF DATE")


@pytest.mark.proof
def test_slips_give_no_rating_in_libreoffice_and_each_is_named():
    kind = JOINT
    found = libreoffice(kind)["slips"][1]
    assert named(kind, found, "headline") == "NO RESULT"
    assert isinstance(named(kind, found, "rf_inventory"), CellError)
    checks = "\n".join(str(value) for cell, value in found.items() if cell.sheet == "Checks")
    for reason in (
        'Rating method is "L\\*": it must be one of LRFR, LFR, VDOT, MBE',
        "is 46211 in: it must be a number from .* date of a fraction",
        r"Fy is 36000 ksi: .* psi\?",
        'Fu is "58 ksi": .* type the number alone',
        'is "7/8": ',
        "member 2: .* is 53.5: it must be a whole number",
        "member 1: .* is blank",
    ):
        assert re.search(reason, checks), reason


@each(FULLY_LIVE)
def test_a_splice_or_a_gusset_with_measured_lengths_is_fully_live(kind):
    assert exported(kind).stored == []
    assert set(Document(Package(source(kind), kind)).formulas) <= set(document(kind).formulas)


@pytest.mark.proof
def test_a_limit_states_cell_holds_its_equation_and_no_range_check():
    kind = JOINT
    original = Document(Package(source(kind), kind)).formulas
    limit_states = re.compile(r"GUSSET_(BLOCKSHEAR|BUCKLING|YIELD|SHEARYIELD)\(")
    cells = [cell for cell, (text, _) in original.items() if cell.sheet != "Thickness" and limit_states.search(text)]
    texts = [document(kind).formulas[cell].text for cell in cells]  # the Thickness sheet is a search
    assert texts and not [text for text in texts if re.search(r"COUNT\(|ISLOGICAL\(", text) or len(text) > 800]


@each(KINDS)
def test_the_copy_needs_nothing_and_keeps_within_the_limits_of_excel(kind):
    assert calls_of_ours(exported(kind).content) == []
    for cell, (text, _) in document(kind).formulas.items():
        assert len(text) < 8192 and "_xl" not in text, cell
        assert len(text) < 255 or max(map(len, re.findall(r'"((?:[^"]|"")*)"', text)), default=0) <= 255, cell


@each(KINDS)
def test_charts_and_pictures_come_through_byte_for_byte(kind):
    before, copy = parts(source(kind)), parts(exported(kind).content)
    drawn = [name for name in before if re.match("xl/(charts|media|drawings)/", name)]
    assert drawn and all(copy[name] == before[name] for name in drawn)


@pytest.mark.proof
def test_another_reader_finds_the_stored_results_the_drop_down_and_notes_that_are_true(tmp_path):
    exported(JOINT).save(path := tmp_path / "copy.xlsx")
    book = openpyxl.load_workbook(path, data_only=True)
    sheet, address = next(book.defined_names["rf_inventory"].destinations)
    assert book[sheet][address].value == pytest.approx(recalculate(source(JOINT))["rf_inventory"])
    assert any(rule.type == "list" for rule in book["Inputs"].data_validations.dataValidation)
    notes = " ".join(str(cell.value) for row in book["Notes"] for cell in row)
    assert "This copy needs no add-in" in notes and "may be typed as text" not in notes
