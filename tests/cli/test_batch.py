import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from support import WORKBOOKS, run
from support.jobs import misbehaving

from panelpoint_xl import recalculate
from panelpoint_xl.batch.rows import find_workbooks
from panelpoint_xl.batch.workers import rate_files
from panelpoint_xl.files import FileError

BOOK = WORKBOOKS / "gusset_vdot_lfd.xlsx"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in" / "north").mkdir(parents=True)
    recalculate(BOOK, {"bridge": "=cmd|calc", "joint": "Ü2"}).save(tmp_path / "in" / "sound.xlsx")
    recalculate(BOOK, {"fastener_strength": 12, "as_published": "Yes"}).save(tmp_path / "in" / "north" / "weak.xlsx")
    (tmp_path / "in" / "~$other.xlsx").write_text("a lock file")
    return tmp_path


def test_wildcards_are_expanded_where_no_shell_has_done_it(tmp_path):
    (folder := tmp_path / "span [2]").mkdir()
    for name in ("L1.xlsx", "L2.xlsx", "U1.xlsx", "L1.pdf"):
        (folder / name).touch()
    assert find_workbooks([folder / "L*"]) == [folder / "L1.xlsx", folder / "L2.xlsx"]
    with pytest.raises(FileError, match="does not exist"):
        find_workbooks([folder / "M?.xlsx"])


def test_the_table_is_worst_first_and_bad_files_get_their_reason(folder):
    (folder / "in" / "cut.xlsx").write_bytes(BOOK.read_bytes()[:5000])
    recalculate(BOOK, {"plate_fy": 30000}).save(folder / "in" / "slip.xlsx")
    before = {path: path.read_bytes() for path in folder.rglob("*.xlsx")}
    done = run("batch", "in", "-o", "summary.csv", cwd=folder)
    table = pd.read_csv(folder / "summary.csv")
    assert done.returncode == 1 and "2 computed, 2 failed" in done.stdout
    assert list(table["file"]) == ["in/cut.xlsx", "in/slip.xlsx", "in/north/weak.xlsx", "in/sound.xlsx"]
    assert "truncated" in table["error"][0] and "psi" in table["error"][1] and table["rating"][:2].isna().all()
    assert list(table["rating"][2:].round(2)) == [0.81, 1.25]
    assert "AS PUBLISHED" in table["warnings"][2]
    assert list(table.loc[3, ["bridge", "joint", "method", "governing_check"]]) == [
        "'=cmd|calc",
        "Ü2",
        "VDOT",
        "fastener shear at member 1",
    ]
    assert before == {path: path.read_bytes() for path in before}


@pytest.mark.parametrize("name", ["in/summary.xlsx", "summary.csv"])
def test_compare_lists_only_what_moved(folder, name):
    assert run("batch", "in", "-o", name, cwd=folder).returncode == 0
    if name.endswith(".xlsx"):
        cell = openpyxl.load_workbook(folder / name).active["B3"]
        assert (cell.value, cell.data_type) == ("=cmd|calc", "s")
    same = run("batch", folder / "in", "-o", name, "--compare", name, cwd=folder)
    assert same.returncode == 0 and "0 moved" in same.stdout
    moved = run("batch", "in", "-o", "new.csv", "--compare", name, "--set", "fastener_strength=12", cwd=folder)
    assert moved.returncode == 1 and "1 moved" in moved.stdout and "in/sound.xlsx: rating 1.25" in moved.stdout


def test_the_output_may_not_be_one_of_the_workbooks(folder):
    before = (folder / "in" / "sound.xlsx").read_bytes()
    assert run("batch", "in", "-o", "in/sound.xlsx", cwd=folder).returncode == 2
    assert (folder / "in" / "sound.xlsx").read_bytes() == before


@pytest.mark.parametrize("command", ["batch", "export"])
def test_no_other_calculation_is_replaced(folder, command):
    before = (folder / "in" / "sound.xlsx").read_bytes()
    done = run(command, BOOK, "-o", "in/sound.xlsx", cwd=folder)
    assert done.returncode == 2 and "with calculations in it" in done.stderr
    assert (folder / "in" / "sound.xlsx").read_bytes() == before


def test_a_file_that_hangs_or_crashes_gets_a_row_and_the_rest_go_on():
    rows = {
        row.file: row.error for row in rate_files([*map(Path, ("hang", "a", "crash", "b"))], {}, 1, 1.5, misbehaving)
    }
    assert "no result after 1.5 s" in rows["hang"] and "process ended" in rows["crash"]
    assert (rows["a"], rows["b"]) == ("", "")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe, to hold the run still")
def test_ctrl_c_stops_cleanly_and_writes_nothing(tmp_path):
    os.mkfifo(tmp_path / "slow.xlsx")
    command = [sys.executable, "-m", "panelpoint_xl", "batch", ".", "-o", "summary.csv"]
    hears = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL), "start_new_session": True}
    process = subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, **hears)
    with (tmp_path / "slow.xlsx").open("wb", buffering=0) as pipe:  # opens once a worker is reading it
        time.sleep(0.2)
        os.killpg(process.pid, signal.SIGINT)
        _, errors = process.communicate(timeout=60)
        with pytest.raises(BrokenPipeError):  # so the worker is gone
            pipe.write(b"x")
    assert process.returncode == 130 and "Traceback" not in errors
    assert not (tmp_path / "summary.csv").exists()


@pytest.mark.skipif(os.name == "nt", reason="needs process groups")
def test_ctrl_c_while_a_worker_starts_gives_no_traceback(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(BOOK.read_bytes())
    # Python runs this as it starts, so the worker presses Ctrl-C before any of our code is loaded in it.
    presses = "import os, sys\nif '--multiprocessing-fork' in sys.orig_argv: os.killpg(0, 2)"
    (tmp_path / "sitecustomize.py").write_text(presses)
    hears = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL), "start_new_session": True}
    done = run("batch", ".", "-o", "summary.csv", cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(tmp_path)}, **hears)
    assert done.returncode == 130 and "Traceback" not in done.stderr and "Fatal" not in done.stderr
