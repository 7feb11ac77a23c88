"""The chord splice workbooks: one splice of any make-up, and every node of the I-35W bridge."""

from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kinds.chord_splice.i35w import i35w_book
from panelpoint_xl.templates.kinds.chord_splice.single import single_book

TEMPLATES = [
    Template("chord_splice", "Check one chord splice, and its gussets in shear", single_book, example=False),
    Template("chord_splice_i35w", "Check every chord splice of the I-35W bridge, as NTSB 08-103 does", i35w_book),
]
