"""Count the add-in's trips to Python for each example workbook: excel_trips.py [KIND...].

Every call that a recalculation makes goes through the add-in's own VBA, in an interpreter. It needs the test extra.
"""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "tests"))

from support.excel import Excel  # noqa: E402

from panelpoint_xl.headless import Recalculation, recalculate  # noqa: E402

PLATE = re.compile(r"(?:.*_)?(?:plate|gusset|type)(?:_\d+)?_thickness")


def trips(excel: Excel, result: Recalculation) -> int:
    before = len(excel.windows.calls)
    for call in result.calls:
        excel.call(call.function, call.arguments)
    return len(excel.windows.calls) - before


print("| Workbook | Calls | Trips in a full pass | Trips for a plate's thickness |\n|---|---|---|---|")
for book in [ROOT / "workbooks" / f"{kind}.xlsx" for kind in sys.argv[1:]] or sorted(ROOT.glob("workbooks/*.xlsx")):
    excel, result = Excel(), recalculate(book)
    full = trips(excel, result)
    typed = ((name, result.document.constant(name)) for _, name in result.document.names if PLATE.fullmatch(name))
    change = next(({name: value * 1.03} for name, value in typed if isinstance(value, float)), None)
    again = trips(excel, recalculate(book, change)) if change else ""
    print(f"| `{book.stem}` | {len(result.calls):,} | {full} | {again} |", flush=True)
