"""The layout kit. A template describes its sheets with it, and never computes a row or a column.

A note that starts with "=" is a formula. Other formulas are written without the equals sign, and name cells in braces:

    {plate_thickness}      a named value; for an input, the checked number and not the typed text
    {dc}                   in a grid or table, this record's field (before any lone value of that name)
    {member.dc}            a field's whole range
    {member.dc[3]}         one record, from 1;  [3-5] several;  [#] the one with this record's number
    {node.name:y}          the block from one field to another
    {dc@typed}             the cell as typed; also after a range or block
    {dc@address}           the address of that cell, as text
    {dc@blank}             whether it was left blank;  {member.dc@filled} whether anything is typed in a range
    {member.dc@each}       1 or 0 for each cell of a range, by whether it is typed in; for SUMPRODUCT
    {#}                    this record's number
    {filled}               whether anything is typed in this record, on any sheet;  {filled node} in that node
"""

from panelpoint_xl.templates.kit.blocks import Output
from panelpoint_xl.templates.kit.book import Book, Fill, Sheet
from panelpoint_xl.templates.kit.charts import BarChart, ScatterChart, Series
from panelpoint_xl.templates.kit.findings import list_findings
from panelpoint_xl.templates.kit.model import NA, Records
from panelpoint_xl.templates.kit.standard import conclusion, facts_sheet, notes_sheet, summary_sheet

__all__ = [
    "NA",
    "BarChart",
    "Book",
    "Fill",
    "Output",
    "Records",
    "ScatterChart",
    "Series",
    "Sheet",
    "conclusion",
    "facts_sheet",
    "list_findings",
    "notes_sheet",
    "summary_sheet",
]
