"""What a kind of workbook supplies to its report. The cover, the inputs and the user's additions come by themselves."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from panelpoint.working import Working
from panelpoint_xl.report.canvas import Drawing
from panelpoint_xl.report.content import Beside, Heading, Paragraph, Text
from panelpoint_xl.templates.inputs import Inputs

# A cell: its defined name, or a column's name or a template's key ("check.inventory") with a row from 0.
Where = str | tuple[str, int]


class Source(NamedTuple):
    """`result` is the engine's, from the kind's reader. `everything` asks for the working that is usually left out."""

    result: Any
    inputs: Inputs
    everything: bool = False


class Steps(NamedTuple):
    """A working, after whatever it rests on that has not been printed since the last heading.

    `cells` gives the workbook's cell for any symbol: it is printed, and compared unless it is an input. A working
    that has been printed before, number for number, becomes one line that gives its result and its page. One that
    is `fresh` is printed whole, whatever came before.
    """

    title: str
    working: Working
    cells: Mapping[str, Where] = {}
    anchor: str = ""
    fresh: bool = False


class Number(NamedTuple):
    """A value in a table, which is compared with its `cell`. None is printed as a dash. `alarm` sets it in red."""

    value: float | None
    format: str = ",.2f"
    cell: Where | None = None
    alarm: bool = False


class Page(NamedTuple):
    """In a table, the page of the heading or working with this anchor. It is blank where that is not printed."""

    anchor: str


class Rows(NamedTuple):
    """A table. `marked` rows, counted from 0, stand out. One with too many columns is cut, repeating the first.

    A long and narrow one that `folds` is set as two halves side by side.
    """

    header: Sequence[str]
    rows: Sequence[Sequence[str | Text | Number | Page]]
    marked: Collection[int] = ()
    repeated: int = 1
    folds: bool = False


class Compared(NamedTuple):
    """A value of the engine's that is held against its cell, and printed only where they differ."""

    label: str
    cell: Where
    value: float


Part = Heading | Paragraph | Drawing | Beside | Steps | Rows | Compared


class Chapters(NamedTuple):
    """In the order of the report. Only `working` has headings of level 1; the others get theirs."""

    headline: str  # the engine's result in one line, for the cover of a workbook whose cells differ
    basis: str  # the method or code
    results: Iterable[Part]  # a small table for the cover
    picture: Drawing | None  # of the structure: it opens the table of checks, and is on the one-page summary
    governing: Iterable[Part]  # one page: the check's sketch, and every step from its inputs
    checks: Iterable[Part]  # every check, with its page
    working: Iterable[Part]
    notes: Mapping[str, Sequence[str]]  # at least Assumptions and Not checked, for this structure alone
    unused: Collection[str] = ()  # the inputs that play no part here, such as "phi_bolt", "member.gage" or a sheet
    titles: tuple[str, str] = ("The governing check", "Every check")


def sentence(text: str) -> str:
    """With a capital, and the rest as it is."""
    return text[:1].upper() + text[1:]
