"""Read an earlier summary, as batch wrote it or as Excel saved it again."""

import codecs
import csv
import io
import re
import unicodedata
import zipfile
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

import pandas as pd

from panelpoint_xl.batch.table import NUMBERS
from panelpoint_xl.columns import column_letters
from panelpoint_xl.files import FileError

ROUNDING = " rounding"  # after a number's column: the most by which its digits may have been rounded
NEEDED = ("file", *NUMBERS, "governing_check", "result", "error")

_ROUNDINGS = [name + ROUNDING for name in NUMBERS]
_NUMBER = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,2})?")
_MARKS = {"utf-8-sig": (codecs.BOM_UTF8,), "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)}

Rows = list[list[str]]


def same_text(old: str, new: str) -> bool:
    """A plain CSV from Excel has a question mark for each letter that its code page lacks."""
    old, new = (unicodedata.normalize("NFC", " ".join(text.split())) for text in (old, new))
    return len(old) == len(new) and all(a == b or (a == "?" and not b.isascii()) for a, b in zip(old, new, strict=True))


def read_summary(path: Path) -> pd.DataFrame:
    try:
        content = path.read_bytes()
    except FileNotFoundError:
        raise FileError(f"{path} does not exist: check its name and folder") from None
    except OSError as error:
        raise FileError(f"cannot read {path} ({error.strerror}): give a summary that you may read") from None
    tables = _sheets(content) if content.startswith(b"PK") else _readings(_decoded(content))
    # The reading and the row in which most of the headings stand.
    headed = ((_columns(row), rows, number) for rows in tables for number, row in enumerate(rows[:20], 1))
    columns, rows, top = max(headed, key=lambda found: len(found[0]), default=({}, [], 0))
    if not columns:
        raise FileError(f"{path} is not a summary that batch wrote: it has no row of headings such as file and rating")
    if missing := [name for name in NEEDED if name not in columns]:
        raise FileError(f'{path}, row {top}, has no column "{missing[0]}": give a summary with all its columns')
    records: dict[str, dict[str, str | float]] = {}
    for number, row in enumerate(rows[top:], top + 1):
        if any(map(str.strip, row)) and _columns(row) != columns:
            record = _record(row, columns, rows[top - 1], f"{path}, row {number}")
            if records.setdefault(str(record["file"]), record) is not record:
                raise FileError(f"{path}, row {number}, has {record['file']} a second time: delete one of its rows")
    frame = pd.DataFrame(records.values(), columns=[*NEEDED, *_ROUNDINGS])
    # A number such as 1.25 is exact where others have all their digits, so each is held near the finest.
    roundings = frame[_ROUNDINGS].astype(float)
    frame[_ROUNDINGS] = roundings.clip(upper=10 * roundings.min().min())
    return frame


def is_rounded(summary: pd.DataFrame) -> bool:
    """Whether it has only the decimals that were shown, as a CSV has that Excel made from the .xlsx."""
    return bool((summary[_ROUNDINGS] > 1e-6).any(axis=None))


def _sheets(content: bytes) -> list[Rows]:
    with suppress(ValueError, KeyError, OSError, zipfile.BadZipFile):
        sheets = pd.read_excel(
            io.BytesIO(content), None, header=None, dtype=str, keep_default_na=False, engine="openpyxl"
        )
        return [sheet.to_numpy().tolist() for sheet in sheets.values()]
    return []


def _decoded(content: bytes) -> str:
    """Text that is not Unicode is taken to be from a US or Western European Windows."""
    for encoding, marks in _MARKS.items():
        if content.startswith(marks):
            return content.decode(encoding, errors="replace")
    with suppress(UnicodeError):
        return content.decode("utf-8" if 0 not in content[:2] else "utf-16-le" if content[0] else "utf-16-be")
    return content.decode("cp1252", errors="replace")


def _readings(text: str) -> list[Rows]:
    """The rows, for each separator that Excel may have used. An apostrophe in front only kept text from running."""
    found = []
    for separator in ",;\t|":
        with suppress(csv.Error):
            rows = csv.reader(io.StringIO(text.rstrip("\x1a"), newline=""), delimiter=separator, skipinitialspace=True)
            found.append([[cell.strip().removeprefix("'") for cell in row] for row in rows])
    return found


def _columns(row: list[str]) -> dict[str, int]:
    headings = [re.sub(r"[\s_-]+", "_", cell.strip().lower()) for cell in row]
    return {name: headings.index(name) for name in NEEDED if name in headings}


def _record(row: list[str], columns: dict[str, int], headings: list[str], where: str) -> dict[str, str | float]:
    def refused(name: str, problem: str) -> FileError:
        return FileError(f"{where}, column {column_letters(columns[name] + 1)} ({name}): {problem}")

    if any(map(str.strip, row[len(headings) :])):
        raise FileError(f"{where}, has more columns than its headings: put quotes around text that holds the separator")
    cells = {name: row[column].strip() if column < len(row) else "" for name, column in columns.items()}
    if not cells["file"]:
        raise refused("file", "no file is named: delete the row")
    if len(row) <= columns["rating"]:
        raise refused("rating", "the row stops short of it: delete the row")
    record: dict[str, str | float] = dict(cells)
    for name in NUMBERS:
        text = cells[name].replace("−", "-")
        if text and not _NUMBER.fullmatch(text):
            raise refused(
                name, f'"{cells[name]}" is not a number: type it again, or give the summary as batch wrote it'
            )
        # No rating or ratio is in the thousands, so a comma is a decimal comma.
        number = Decimal(text.replace(",", ".") or "NaN")
        last_place = number.as_tuple().exponent
        record[name] = float(number)
        record[name + ROUNDING] = 0.5 * 10.0 ** min(last_place, -2) if isinstance(last_place, int) else float("nan")
    return record
