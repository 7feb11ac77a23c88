import json
import os
import shutil
import subprocess
import sys
import zipfile

import openpyxl
import pytest
from support import WORKBOOKS, run, stored_names, write_book

from panelpoint_xl import progress, recalculate
from panelpoint_xl.headless.formats import Formats

BOOK = WORKBOOKS / "gusset_fhwa_lrfr.xlsx"


def test_recalc_prints_every_check_and_loads_nothing_heavy():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "panelpoint_xl", "recalc", BOOK],
        capture_output=True,
        text=True,
        check=True,
    )
    assert "1.06 inventory, 1.37 operating, block shear at member 5" in done.stdout
    assert sum(line.startswith(("member", "section")) for line in done.stdout.splitlines()) == 20
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "formualizer" in imported
    assert not imported & {"pandas", "pint", "openpyxl", "xlwings", "numpy", "shapely", "typst", "rich", "pydantic"}


def test_output_stores_fresh_values_and_leaves_the_other_parts(tmp_path):
    out = tmp_path / "out.xlsx"
    done = run("recalc", BOOK, "--set", 'plate_thickness=3/4"', "--set", "bridge==1+1 <&>", "-o", out, "--json")
    names = json.loads(done.stdout)["names"]
    assert done.returncode == 0  # a low rating is a result
    assert names["rf_inventory"] == pytest.approx((1356.63 * 6 / 7 - 853.15) / 475.31, abs=1e-4)
    stored = stored_names(out)
    assert (stored["rf_inventory"], stored["plate_thickness"], stored["bridge"]) == (
        names["rf_inventory"],
        '3/4"',
        "=1+1 <&>",
    )
    with zipfile.ZipFile(BOOK) as old, zipfile.ZipFile(out) as new:
        assert old.namelist() == new.namelist()
        assert all(old.read(part) == new.read(part) for part in old.namelist() if "worksheets/sheet" not in part)
    assert recalculate(out).document.formulas == recalculate(BOOK).document.formulas


def test_a_formula_that_the_user_edited_counts(tmp_path):
    book = openpyxl.load_workbook(BOOK)
    sheet, cell = next(iter(book.defined_names["member_5_plate_block_1"].destinations))
    book[sheet][cell] = "=1400"
    book.save(tmp_path / "edited.xlsx")
    assert recalculate(tmp_path / "edited.xlsx")["rf_inventory"] == pytest.approx((1260 - 853.15) / 475.31, abs=1e-4)


def test_an_error_cell_gives_status_1_and_its_reason():
    done = run("recalc", BOOK, "--set", "plate_fy=36000")
    assert done.returncode == 1 and "NO RESULT" in done.stdout and "1.06" not in done.stdout
    assert done.stderr.count("\n") == 1 and "Was it typed in psi?" in done.stderr
    assert f"{recalculate(BOOK).document.named_area('plate_fy').first} (plate_fy)" in done.stderr
    report = json.loads(run("recalc", BOOK, "--set", "plate_fy=36000", "--json").stdout)
    assert report["names"]["rf_inventory"].startswith("#") and set(report["errors"][0]) == {"cell", "message"}


def test_a_name_that_looks_like_a_number_stays_as_typed():
    result = recalculate(BOOK, {"bridge": "01005", "joint": "1E2", "plate_thickness": "0.50"})
    assert [result[name] for name in ("bridge", "joint", "plate_thickness")] == ["01005", "1E2", 0.5]


def test_a_tie_is_printed_as_a_spreadsheet_rounds_it():
    document = recalculate(BOOK).document
    assert Formats(document).shown(document.named_area("member_5_plate_ag").first, 9.125) == "9.13"


def test_a_workbook_of_the_users_own(tmp_path):
    book = write_book(
        tmp_path / "own.xlsx", {"A1": 17.5, "B1": "=GUSSET_WHITMORE(gage,32)"}, {"gage": "S!$A$1", "spare": "S!$C$7"}
    )
    assert "GUSSET_WHITMORE  54.45" in run("recalc", book).stdout
    assert run("recalc", book, "--set", "GAGE=20", "--set", "spare=x", "-o", book).returncode == 0
    assert stored_names(book) == {"gage": 20, "spare": "x"}
    assert list(recalculate(book).to_frame()["name"]) == ["gage", "spare"]


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["recalc", BOOK, "--set", "plate_thicknes=1"], "Did you mean plate_thickness?"),
        (["recalc", BOOK, "--set", "rf_inventory=2"], "holds a formula"),
        (["recalc", BOOK, "--set", "plate_thickness"], "NAME=VALUE"),
        (["recalc", BOOK, "-o", "no folder/out.xlsx"], "does not exist"),
        (["recalc", BOOK, "-o", "out.csv"], "must end in .xlsx"),
        (["recalc", "missing.xlsx"], "does not exist"),
        (["recalc", "."], "cannot read"),
        (["eval", "=GUSSET_WHITMORE(1,"], "cannot be read"),
        (["new", "gusset_fhwa_lrf"], "Did you mean gusset_fhwa_lrfr?"),
    ],
)
def test_an_unusable_call_gives_status_2_and_one_line(arguments, reason, tmp_path):
    done = run(*arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1) and reason in done.stderr
    assert not list(tmp_path.iterdir())


def test_eval_prints_the_value_alone_or_the_trace():
    assert float(run("eval", "=GUSSET_WHITMORE(17.5, 32)").stdout) == pytest.approx(17.5 + 64 / 3**0.5, rel=1e-15)
    assert (
        "W = g + 2 * L * tan(30) = 17.5 + 2 * 32 * tan(30) = 54.45 in"
        in run("eval", "=GUSSET_WHITMORE(17.5, 32)", "--explain").stdout
    )
    failed = run("eval", "=GUSSET_WHITMORE(-1, 32)")
    assert (failed.returncode, failed.stdout) == (1, "") and "gage" in failed.stderr


def test_eval_reads_a_formula_from_a_pipe():
    assert run("eval", "-", input='\ufeff=GUSSET_HOLE("1 in")\r\n').stdout == "1.125\n"


def test_new_never_overwrites_unasked(tmp_path):
    assert run("new", "gusset-vdot-lfd", cwd=tmp_path).returncode == 0
    made = tmp_path / "gusset_vdot_lfd.xlsx"
    before = made.read_bytes()
    assert run("new", "gusset_vdot_lfd", made, "--blank").returncode == 2 and made.read_bytes() == before
    assert run("new", "gusset_vdot_lfd", made, "--blank", "--force").returncode == 0
    assert stored_names(made)["plate_thickness"] is None


def test_accents_in_paths_and_a_console_that_is_not_utf8(tmp_path):
    book = tmp_path / "Pont de l'Île" / "nœud 1.xlsx"
    book.parent.mkdir()
    shutil.copy(BOOK, book)
    done = run(
        "recalc", book, "--set", "member_5_name=L₁–Ü", "-o", book, env=os.environ | {"PYTHONIOENCODING": "ascii"}
    )
    assert done.returncode == 0 and "1.06 inventory" in done.stdout
    assert stored_names(book)["governing_check"] == "block shear at member L₁–Ü"


@pytest.mark.parametrize(
    ("obstacle", "reason"), [("~$out.xlsx", "locked"), (".~lock.out.xlsx#", "locked"), (None, "read-only")]
)
def test_an_output_that_cannot_be_written_is_left_whole(obstacle, reason, tmp_path):
    book, out = write_book(tmp_path / "own.xlsx", {"A1": "=1"}), tmp_path / "out.xlsx"
    out.write_text("old")
    (tmp_path / obstacle).touch() if obstacle else out.chmod(0o444)
    done = run("recalc", book, "-o", out)
    assert done.returncode == 2 and reason in done.stderr and out.read_text() == "old"


def test_a_run_killed_while_writing_leaves_the_old_output(tmp_path):
    book, out = write_book(tmp_path / "own.xlsx", {"A1": "=1"}), tmp_path / "out.xlsx"
    out.write_text("old")
    dies = "import os, sys; from panelpoint_xl.cli import main; os.fsync = lambda _: os._exit(9); main(sys.argv[1:])"
    assert subprocess.run([sys.executable, "-c", dies, "recalc", book, "-o", out], check=False).returncode == 9
    assert out.read_text() == "old"


@pytest.mark.skipif(os.name == "nt", reason="needs a limit on the size of a file, which stands for a full disk")
@pytest.mark.parametrize(("command", "name"), [("recalc", "out.xlsx"), ("batch", "out.xlsx"), ("report", "out.pdf")])
def test_a_full_disk_gets_its_own_advice_and_leaves_nothing_behind(command, name, tmp_path):
    import resource

    book = write_book(tmp_path / "own.xlsx", {"A1": "=GUSSET_AREA(1,2)"})
    small = {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))}
    done = run(command, book, "-o", tmp_path / name, env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}, **small)
    assert done.returncode == 2 and "the disk is full" in done.stderr and "Traceback" not in done.stderr
    assert list(tmp_path.iterdir()) == [book]


@pytest.mark.skipif(os.name == "nt", reason="Windows does not heed a folder's read-only mark")
def test_a_read_only_folder_gets_its_own_advice(tmp_path):
    book = write_book(tmp_path / "own.xlsx", {"A1": "=1"})
    (tmp_path / "archive").mkdir(0o555)
    done = run("recalc", book, "-o", tmp_path / "archive" / "out.xlsx")
    assert done.returncode == 2 and "folder is read-only" in done.stderr and "Traceback" not in done.stderr


def test_a_long_run_shows_its_progress_on_a_terminal_alone(tmp_path, monkeypatch, capsys):
    book = write_book(tmp_path / "own.xlsx", {"A1": "=1", "A2": "=A1"})
    monkeypatch.setattr(progress, "QUIET_SECONDS", -1)
    monkeypatch.setattr(progress, "_LINE", progress._Line())
    for terminal in (False, True):
        monkeypatch.setattr(sys.stderr, "isatty", lambda terminal=terminal: terminal)
        progress.show_on_a_terminal()
        recalculate(book)
        assert (": 0 of " in capsys.readouterr().err) == terminal
