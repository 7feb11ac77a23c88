"""Rebuild the worked examples in workbooks/: all of them, or the kinds named."""

import sys
from pathlib import Path

from panelpoint_xl.files import write_atomically
from panelpoint_xl.templates.catalog import all_templates
from panelpoint_xl.templates.kit import Fill

for kind, template in all_templates().items():
    if template.example and kind in (sys.argv[1:] or [kind]):
        write_atomically(Path(__file__).parents[1] / "workbooks" / f"{kind}.xlsx", template.build(Fill.EXAMPLE))
        print(kind)
