"""The tests keep many recalculated workbooks, whose cells the collector would otherwise walk again and again."""

import gc

from panelpoint_xl.cli import RARE_COLLECTION

gc.set_threshold(RARE_COLLECTION)
