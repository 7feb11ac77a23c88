"""Which files a batch takes, and the row that each one gives."""

import glob
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from panelpoint.errors import PanelPointError
from panelpoint_xl.files import FileError
from panelpoint_xl.functions.cells import as_text
from panelpoint_xl.templates.calculation import Calculation, recalculate

# The last two cannot be read. They are taken so that each gets a row, and no joint drops out unseen.
SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
RATIO_NAMES = ("max_ratio", "csi_max", "jsi_max")


class Row(NamedTuple):
    """`rating` is the inventory factor. A workbook that gives demand over capacity has a `ratio` instead."""

    file: str
    bridge: str = ""
    joint: str = ""
    method: str = ""
    rating: float | None = None
    operating: float | None = None
    governing_check: str = ""
    ratio: float | None = None
    result: str = ""
    verdict: str = ""
    warnings: str = ""
    error: str = ""

    def badness(self) -> tuple[int, float, str]:
        """Sorts the worst first: files with no result, then those that do not pass, each by its margin."""
        margin = self.rating if self.rating is not None else 1 / self.ratio if self.ratio else float("inf")
        passes = self.verdict.startswith("OK") or not self.verdict
        return 0 if self.error else 2 if passes and margin >= 1 else 1, margin, self.file


def find_workbooks(paths: Iterable[Path]) -> list[Path]:
    """The files named, and those in the folders named and below. Lock files are skipped, and none comes twice."""
    found: dict[Path, Path] = {}
    for path in (match for pattern in paths for match in _matches(pattern)):
        if not path.exists():
            raise FileError(f"{path} does not exist: check its name and folder")
        inside = sorted(p for p in path.rglob("*") if p.suffix.lower() in SUFFIXES and not p.is_dir())
        for file in inside if path.is_dir() else [path]:
            if not file.name.startswith(("~$", ".~lock.", "._")):
                found.setdefault(file.resolve(), file)
    return list(found.values())


def _matches(path: Path) -> list[Path]:
    """No Windows shell expands * and ?. Brackets are left alone, since names often hold them."""
    if path.exists():
        return [path]
    found = map(Path, sorted(glob.glob(str(path).replace("[", "[[]"))))
    return [match for match in found if match.is_dir() or match.suffix.lower() in SUFFIXES] or [path]


def rate_file(path: Path, inputs: Mapping[str, str]) -> Row:
    try:
        return _row(path.as_posix(), recalculate(path, inputs))
    except PanelPointError as error:
        return Row(path.as_posix(), error=str(error))
    except Exception as error:  # a fault of ours in one file must not stop the rest
        return Row(path.as_posix(), error=f"internal error, please report it: {error!r}")


def _row(file: str, result: Calculation) -> Row:
    def text(name: str) -> str:
        value = result.get(name)
        return as_text(value) if isinstance(value, str | float) else ""

    def number(name: str) -> float | None:
        value = result.get(name)
        return value if isinstance(value, float) else None

    row = Row(file, text("bridge"), text("joint"), text("method") or text("method_title"))
    if result.withheld:
        return row._replace(error=f"{result.place(result.errors[0])}: {result.errors[0].message}")
    return row._replace(
        joint=text("governing_joint") or row.joint,
        rating=number("rf_inventory"),
        operating=number("rf_operating"),
        governing_check=text("governing_check"),
        ratio=max((ratio for ratio in map(number, RATIO_NAMES) if ratio is not None), default=None),
        result=text("headline"),
        verdict=result.verdict,
        warnings=" ".join(["Not made from a PanelPoint template."] * (not result.kind) + result.warnings),
    )
