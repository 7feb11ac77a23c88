"""The summary that --compare reads, as Excel saves it again."""

import csv
import io

import pytest

from panelpoint_xl.batch.compare import changes
from panelpoint_xl.batch.old_summary import is_rounded, read_summary
from panelpoint_xl.files import FileError

HEADINGS = ["file", "rating", "operating", "ratio", "governing_check", "result", "error"]
ROWS = [
    ["in/Łódź.xlsx", 0.8143747965121964, 1.3593794680242046, "", "bearing", "0.81 inventory, 1.36 operating", ""],
    ["in/Ü 2.xlsx", 1.253379073815849, 2.0921789155233785, "", "bearing", "1.25 inventory, 2.09 operating", ""],
]


def saved(path, rows=ROWS, separator=",", encoding="utf-8-sig", number=repr, above=""):
    text = io.StringIO()
    cells = ([number(cell) if isinstance(cell, float) else cell for cell in row] for row in [HEADINGS, *rows])
    csv.writer(text, delimiter=separator).writerows(cells)
    path.write_bytes((above + text.getvalue()).encode(encoding, errors="replace"))
    return read_summary(path)


@pytest.mark.parametrize(
    "form",
    [
        {"separator": ";", "number": lambda number: f"{number:.9f}".replace(".", ",")},
        {"separator": ";", "above": "sep=;\r\n"},
        {"separator": "\t", "encoding": "utf-16"},
        {"encoding": "cp1252"},
        {"number": "{:.2f}".format},
    ],
    ids=["decimal commas", "a separator line", "Unicode text", "a code page", "as shown"],
)
def test_only_a_real_change_counts_however_it_was_saved(form, tmp_path):
    old = saved(tmp_path / "old.csv", **form)
    assert list(changes(old, saved(tmp_path / "same.csv"))) == []
    lower = saved(tmp_path / "new.csv", [ROWS[0], [ROWS[1][0], 1.24, *ROWS[1][2:]]])
    (line,) = changes(old, lower)
    assert line.startswith("in/Ü 2.xlsx: rating 1.25") and line.endswith("-> 1.24")


def test_numbers_that_excel_rounded_are_known_as_such(tmp_path):
    assert is_rounded(saved(tmp_path / "shown.csv", number="{:.2f}".format))
    assert not is_rounded(saved(tmp_path / "whole.csv"))


def test_what_is_no_number_is_named_by_row_and_column(tmp_path):
    with pytest.raises(FileError, match=r'row 3, column C \(operating\): "#DIV/0!" is not a number'):
        saved(tmp_path / "old.csv", [ROWS[0], [*ROWS[1][:2], "#DIV/0!", *ROWS[1][3:]]])
