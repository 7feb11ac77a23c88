"""The PDF calculation package of a recalculated workbook."""

from os import PathLike
from pathlib import Path

from panelpoint_xl.files import FileError, check_writable, write_atomically
from panelpoint_xl.headless import Recalculation


def write_report(result: Recalculation, path: str | PathLike[str]) -> str:
    """Write the report, and give the stamp that its pages bear if the workbook has errors or edited formulas."""
    from panelpoint_xl.report.outline import outline
    from panelpoint_xl.report.typeset import typeset

    target = Path(path)
    if target.suffix.lower() != ".pdf":
        raise FileError(f"{target} must end in .pdf")
    check_writable(target)
    report = outline(result)
    write_atomically(target, typeset(report))
    return report.stamp
