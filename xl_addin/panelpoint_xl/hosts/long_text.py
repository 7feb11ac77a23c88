"""Excel is given only the beginning of a long text in a table: one longer would make every cell of it #VALUE!."""

from panelpoint_xl.functions.cells import Scalar

MOST_UNITS = 255  # of UTF-16
_MARK = " [...]"


def cut(cell: Scalar) -> Scalar:
    if isinstance(cell, str) and len(units := cell.encode("utf-16-le", "replace")) > 2 * MOST_UNITS:
        return units[: 2 * (MOST_UNITS - len(_MARK))].decode("utf-16-le", "ignore") + _MARK
    return cell


def is_cut_from(whole: Scalar, found: Scalar) -> bool:
    """A formula may have put words of its own around the text."""
    start, mark, _ = found.partition(_MARK) if isinstance(found, str) else ("", "", "")
    return bool(mark) and isinstance(whole, str) and whole.startswith(start)
