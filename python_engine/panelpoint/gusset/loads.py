"""The rating equation and its load factors, which gussets share with members and beams."""

from panelpoint.basis.loads import (
    capacity,
    factored_dead,
    lfr_posting_load,
    lrfr_posting_load,
    rating_factor,
    rating_tons,
    resistance_needed,
)

__all__ = [
    "capacity",
    "factored_dead",
    "lfr_posting_load",
    "lrfr_posting_load",
    "rating_factor",
    "rating_tons",
    "resistance_needed",
]
