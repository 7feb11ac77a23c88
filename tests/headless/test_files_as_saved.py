"""A workbook gives the same result however it was saved, or one line that says why it cannot be used."""

import io
import re
import shutil
import sys
import zipfile
from functools import cache

import openpyxl
import pytest
from openpyxl.formula.translate import Translator
from openpyxl.utils import column_index_from_string, get_column_letter
from support import WORKBOOKS, run, tiered, write_book
from support.libreoffice import recalculated

from panelpoint_xl import Recalculation, recalculate
from panelpoint_xl.files import FileError
from panelpoint_xl.functions.cells import CellError
from panelpoint_xl.headless.document import Document
from panelpoint_xl.headless.package import MAX_UNPACKED, Package
from panelpoint_xl.templates.catalog import find_template
from panelpoint_xl.templates.kit import Fill
from panelpoint_xl.templates.kit.model import Role

BOOK = WORKBOOKS / "gusset_fhwa_lrfr.xlsx"
BOOKS = [book for book in sorted(WORKBOOKS.glob("[!~]*.xlsx")) if book.stem not in ("gusset_fhwa_lfr", "gusset_mbe")]
EXAMPLES = tiered(BOOKS, [BOOK, WORKBOOKS / "roof_truss_steel.xlsx"], BOOKS)
CALL = r"\b(?=(?:GUSSET|PP)_[A-Z_]+\()"


@cache
def clean(book=BOOK):
    return recalculate(book)


def assert_same(path, book=BOOK, but=()):
    result = recalculate(path)
    assert result.errors == []
    for name, value in clean(book).names.items():
        if not isinstance(value, list) and name not in but:
            assert result[name] == (pytest.approx(value, rel=1e-9, abs=1e-9) if isinstance(value, float) else value), (
                name
            )
    return result


def rewritten(target, change, added=(), book=BOOK):
    """The workbook with `change` applied to the name and text of each XML part."""
    with zipfile.ZipFile(book) as old, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as new:
        for part in old.namelist():
            content = old.read(part)
            new.writestr(part, change(part, content.decode()) if part.endswith((".xml", ".rels")) else content)
        for part, content in dict(added).items():
            new.writestr(part, content)
    return target


def in_formulas(change):
    formula = re.compile(r"(<(?:f|definedName)(?: [^>]*)?>)([^<]+)")
    return lambda _, text: formula.sub(lambda found: found[1] + change(found[2]), text)


@pytest.mark.proof
@pytest.mark.parametrize("add_in", [True, False])
def test_saved_again_by_libreoffice(tmp_path, add_in):
    assert_same(recalculated([BOOK], tmp_path, add_in)[0])


def test_saved_again_by_openpyxl_with_sheets_moved_hidden_added_and_protected(tmp_path):
    book = openpyxl.load_workbook(BOOK)
    book.move_sheet("Summary", 5)
    book["Rating"].sheet_state = "veryHidden"
    book.create_sheet("My notes", 0)["A1"] = "=rf_inventory*2"
    book["Inputs"].protection.set_password("secret")
    book.security = openpyxl.workbook.protection.WorkbookProtection(lockStructure=True)
    book.save(tmp_path / "saved.xlsx")
    assert_same(tmp_path / "saved.xlsx")


@pytest.mark.parametrize("prefix", ["[1]!", r"'C:\\Users\\Zoë\\AddIns\\PanelPoint.xlam'!", "_xludf."])
def test_calls_linked_to_the_add_in(tmp_path, prefix):
    assert_same(rewritten(tmp_path / "linked.xlsx", in_formulas(lambda text: re.sub(CALL, prefix, text))))


def test_renamed_sheets_and_another_letter_case(tmp_path):
    def outside_text(text):
        text = text.replace("Inputs!", "'Rater''s (v2), é'!").replace("Factors!", "FACTORS!")
        return "".join(
            part if i % 2 else re.sub(r"[A-Z_]+\(", lambda m: m[0].lower(), part)
            for i, part in enumerate(re.split(r'("[^"]*")', text))
        )

    def change(part, text):
        return in_formulas(outside_text)(part, text).replace('name="Inputs"', 'name="Rater\'s (v2), é"')

    assert_same(rewritten(tmp_path / "renamed.xlsx", change))


@pytest.mark.parametrize("book", EXAMPLES, ids=lambda book: book.stem)
def test_inserted_rows_and_columns(tmp_path, book):
    """Every sheet gains a column and rows: among a joint's members, or otherwise outside the array formulas."""
    left, first, second = (4, 9, 55) if book.stem in ("gusset_fhwa_lrfr", "gusset_vdot_lfd") else (0, 0, 2)

    def moved(found):
        column, row = column_index_from_string(found[2]), int(found[4])
        row += 2 * (row > first) + (row > second)
        return f"{found[1]}{get_column_letter(column + (column > left))}{found[3]}{row}"

    def addresses(text):
        parts = re.split(r'("[^"]*")', text)
        return "".join(
            p if i % 2 else re.sub(r"(?<!\w)(\$?)([A-Z]{1,2})(\$?)(\d+)\b", moved, p) for i, p in enumerate(parts)
        )

    def change(part, text):
        if "worksheets/sheet" in part:
            text = re.sub(r'( (?:r|ref)=")([A-Z][A-Z\d:]+)', lambda found: found[1] + addresses(found[2]), text)
            text = re.sub(r'<row r="(\d+)"', lambda found: f'<row r="{addresses("A" + found[1])[1:]}"', text)
        return in_formulas(addresses)(part, text)

    path = rewritten(tmp_path / "inserted.xlsx", change, book=book)
    result = assert_same(path, book, but=["verdict"])
    assert result["verdict"] == re.sub(r"(?<=!)\w+", lambda cell: addresses(cell[0]), clean(book)["verdict"])
    assert result.to_frame().equals(clean(book).to_frame())


def test_shared_formulas(tmp_path):
    """Excel stores a formula that is copied along a row only once."""
    groups = []

    def share(row):
        master = []

        def cell(found):
            address, before, text = found.groups()
            if master and Translator(f"={master[1]}", master[0]).translate_formula(address) == f"={text}":
                groups.append(address)
                return f'<c r="{address}"{before}<f t="shared" si="{master[2]}"/>'
            master[:] = address, text, len(groups)
            groups.append(None)
            return (
                f'<c r="{address}"{before}<f t="shared" ref="{address}:Z{re.sub("[A-Z]", "", address)}" '
                f'si="{master[2]}">{text}</f>'
            )

        return re.sub(r'<c r="(\w+)"([^>]*>)<f>([^<&]+)</f>', cell, row[0])

    assert_same(rewritten(tmp_path / "shared.xlsx", lambda _, text: re.sub(r"<row .*?</row>", share, text)))
    assert len(list(filter(None, groups))) > 300


def test_a_macro_workbook_keeps_its_macros(tmp_path):
    def change(_, text):
        return text.replace(
            "openxmlformats-officedocument.spreadsheetml.sheet.main", "ms-excel.sheet.macroEnabled.main"
        )

    path = rewritten(tmp_path / "macros.xlsm", change, {"xl/vbaProject.bin": b"\xd0\xcf the user's own"})
    recalculate(path).save(path)
    assert_same(path)
    assert zipfile.ZipFile(path).read("xl/vbaProject.bin") == b"\xd0\xcf the user's own"


@pytest.mark.parametrize("book", EXAMPLES, ids=lambda book: book.stem)
def test_numbers_as_text_stray_spaces_and_other_case_in_every_input(tmp_path, book):
    lines = find_template(book.stem).describe(Fill.EXAMPLE).lines.values()
    document, typed = Document(Package.open(book)), set()
    for line in (line for line in lines if line.role is Role.INPUT and (line.quantity or line.options)):
        typed.update(line.names)
        for cell in line.cells:
            value = document.constants.get(cell)
            text = (
                repr(value).removesuffix(".0").replace("-", "−") if isinstance(value, float) else (value or "").upper()
            )
            document.constants[cell] = f" {text}\xa0" if text else " "
            document.edited.add(cell)
    Recalculation(document).save(tmp_path / "typed.xlsx")
    assert_same(tmp_path / "typed.xlsx", book, but=typed)


def packed(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (OLE + "Workbook".encode("utf-16-le"), r"old \.xls .* save it as \.xlsx"),
        (OLE + "EncryptedPackage".encode("utf-16-le"), "is encrypted: open it with its password"),
        (packed({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": "<a/>"}), r"\.ods"),
        (BOOK.read_bytes()[:-2000], "truncated or damaged: copy it again"),
        (BOOK.read_bytes()[:9000] + bytes(200) + BOOK.read_bytes()[9200:], "truncated or damaged"),
        (b"", "is empty"),
        (b"member,dc\n1,1509\n", "CSV"),
        (packed({"word/document.xml": "<a/>"}), "not an ordinary Excel workbook"),
    ],
    ids=["xls", "encrypted", "ods", "truncated", "corrupt", "empty", "csv", "other zip"],
)
def test_a_file_that_is_no_workbook(tmp_path, content, reason):
    (tmp_path / "book.xlsx").write_bytes(content)
    with pytest.raises(FileError, match=reason):
        recalculate(tmp_path / "book.xlsx")


def test_a_newer_format_version(tmp_path):
    recalculate(BOOK, {"pp_format_version": 3}).save(tmp_path / "newer.xlsx")
    with pytest.raises(FileError, match=r"format version 3.*upgrade PanelPoint"):
        recalculate(tmp_path / "newer.xlsx")


def test_a_loop_of_any_length_is_one_line(tmp_path):
    done = run("recalc", write_book(tmp_path / "loop.xlsx", {f"A{n}": f"=A{n % 50 + 1}+1" for n in range(1, 51)}))
    assert done.returncode == 1 and done.stderr.count("\n") == 1 and "S!A1: circular reference" in done.stderr


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_no_entity_is_expanded(tmp_path, encoding):
    (tmp_path / "private.txt").write_text("private")
    entity = (
        f'<?xml version="1.0" encoding="{encoding}"?><!DOCTYPE d [<!ENTITY e SYSTEM '
        f'"{(tmp_path / "private.txt").as_uri()}">]>'
    )

    def change(part, text):
        return (entity + text.replace(">word<", ">&e;<")).encode(encoding) if ">word<" in text else text

    with pytest.raises(FileError, match="entity"):
        recalculate(rewritten(tmp_path / "entity.xlsx", change, book=write_book(tmp_path / "own.xlsx", {"A1": "word"})))


def capped(path):
    import resource

    return run("recalc", path, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)))


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is set with Linux's limit on address space")
@pytest.mark.parametrize(
    ("what", "reason"),
    [("size", "MB unpacked"), ("cells", "500,000 cells"), ("tags", "XML elements"), ("extent", "stray cell")],
)
def test_past_a_limit_the_file_is_refused_within_a_gigabyte(tmp_path, what, reason):
    own = write_book(tmp_path / "own.xlsx", {"A1": "=1", "XFD1048576" if what == "extent" else "B1": 1})
    rows = {"cells": ("<row>" + "<c><v>1</v></c>" * 100 + "</row>") * 5001, "tags": "<row/>" * 3_000_001}.get(what, "")
    path = rewritten(
        tmp_path / "large.xlsx", lambda _, text: text.replace("</sheetData>", rows + "</sheetData>"), book=own
    )
    if what == "size":
        with (
            zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
            archive.open("zeros", "w") as part,
        ):
            shutil.copyfileobj(io.BytesIO(bytes(MAX_UNPACKED)), part)
    done = capped(path)
    assert done.returncode == 2 and done.stderr.count("\n") == 1 and reason in done.stderr


def test_text_that_doubles_and_a_table_that_is_too_long_are_errors(tmp_path):
    cells = {"A1": "xx", "B1": "=TRUSS_FORCES(C1:E20001,F1:H2,I1:J2,K1:M1)", "C20001": 1}
    result = recalculate(
        write_book(tmp_path / "own.xlsx", cells | {f"A{n}": f"=A{n - 1}&A{n - 1}" for n in range(2, 60)})
    )
    assert any("above the limit of 20,000" in problem.message for problem in result.errors)
    assert isinstance(result.values[max(result.values)], CellError)
