"""What moved between two summaries."""

import math
from collections import Counter
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Any

import pandas as pd

from panelpoint_xl.batch.old_summary import ROUNDING, same_text

TOLERANCE = 1e-9  # another machine's arithmetic may differ by less
COMPARED = ("rating", "operating", "ratio", "governing_check", "result")


def changes(old: pd.DataFrame, new: pd.DataFrame) -> Iterator[str]:
    """One line for each file whose result moved, or that came or went."""
    before, after = ({str(row["file"]): row for row in frame.to_dict("records")} for frame in (old, new))
    gone, come = before.keys() - after.keys(), after.keys() - before.keys()
    moved = {new: old for old in gone if "?" in old or not old.isascii() for new in come if same_text(old, new)}
    moved |= _moved_files(gone - set(moved.values()), come - moved.keys())
    for file, row in after.items():
        earlier = before.pop(moved.get(file, file), None)
        if earlier is None:
            yield f"{file}: not in the old summary"
        elif bool(earlier["error"]) != bool(row["error"]):
            yield f"{file}: " + (f"now fails: {row['error']}" if row["error"] else "failed before, and now computes")
        elif differing := [
            name for name in COMPARED if _differs(earlier[name], row[name], earlier.get(f"{name}{ROUNDING}", 0))
        ]:
            shown = [name for name in differing if name != "result"] or differing  # the result repeats the others
            yield f"{file}: " + "; ".join(f"{name} {_shown(earlier[name])} -> {_shown(row[name])}" for name in shown)
    yield from (f"{file}: in the old summary only" for file in before)


def _moved_files(gone: set[str], come: set[str]) -> dict[str, str]:
    """The old path of each new one, where a folder was moved or named from elsewhere: by the end of the path."""
    moved: dict[str, str] = {}
    for length in range(max((len(PurePosixPath(path).parts) for path in come), default=0), 0, -1):
        old, new = (_by_ending(paths, length) for paths in (gone - set(moved.values()), come - moved.keys()))
        moved |= {path: old[ending] for ending, path in new.items() if ending in old}
    return moved


def _by_ending(paths: set[str], length: int) -> dict[tuple[str, ...], str]:
    endings = {path: PurePosixPath(path).parts[-length:] for path in paths}
    counts = Counter(endings.values())
    return {ending: path for path, ending in endings.items() if counts[ending] == 1}


def _differs(old: Any, new: Any, rounding: float) -> bool:
    if isinstance(new, float):
        return not (math.isnan(old) and math.isnan(new)) and not math.isclose(
            old, new, rel_tol=TOLERANCE, abs_tol=rounding
        )
    return not same_text(old, new)


def _shown(value: Any) -> str:
    return f'"{value}"' if isinstance(value, str) else "none" if math.isnan(value) else f"{value:.10g}"
