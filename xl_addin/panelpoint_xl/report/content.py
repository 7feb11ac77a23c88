"""What a report is made of. report.typ has one function to set each of these."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from panelpoint_xl.report.canvas import Drawing

Tone = Literal["plain", "strong", "input", "default", "faint", "alarm", "changed", "code", "page"]
Voice = Literal["prose", "small", "caption", "subject", "remark", "notice", "warning", "alarm"]


class Heading(NamedTuple):
    """A heading of level 1 may start a page. An `anchor` lets a table give its page."""

    text: str
    level: int = 1
    new_page: bool = False
    anchor: str = ""


class Paragraph(NamedTuple):
    text: str
    voice: Voice = "prose"
    anchor: str = ""


class Verdict(NamedTuple):
    headline: str
    verdict: str
    passes: bool


class Text(NamedTuple):
    """A cell of a table. `note` is set small, below it. The tone "page" prints the page of the anchor in `text`."""

    text: str = ""
    tone: Tone = "plain"
    note: str = ""


class Table(NamedTuple):
    """`widths` are in points, and `scale` shrinks the text. The rows of a `tall` table may break across pages."""

    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    widths: Sequence[float]
    flush_right: Sequence[bool]
    tall: bool
    scale: float = 1
    marked: Sequence[int] = ()
    fold: int = 0  # the column that starts a second half


class Math(NamedTuple):
    """Typst maths that we generated: the only text that is ever evaluated. `flat` stands in where it must wrap."""

    stacked: str
    flat: str


class PageOf(NamedTuple):
    anchor: str


class Statement(NamedTuple):
    """One line of working. A `remark`, and what comes `after` an equation, say which branch governed."""

    parts: Sequence[Math | PageOf | Text | str]
    remark: bool = False
    after: Sequence[Math | str] = ()
    alarm: bool = False


class Worked(NamedTuple):
    label: str
    statements: Sequence[Statement]
    cell: str
    clause: str = ""


class Working(NamedTuple):
    """Equations that belong together. `wide` gives their labels more room, and `symbols` are explained below."""

    title: str
    about: str
    clause: str
    rows: Sequence[Worked]
    anchor: str = ""
    wide: bool = False
    symbols: Sequence[tuple[Math, str]] = ()


class Glossary(NamedTuple):
    title: str
    clause: str
    symbols: Sequence[tuple[Math, str]]


class Beside(NamedTuple):
    """Drawings set two to a row. Make each no wider than `canvas.HALF`, or than `canvas.THIRD` for three."""

    drawings: Sequence[Drawing]


class Contents(NamedTuple):
    title: str = "Contents"


class Cover(NamedTuple):
    """The first page: the firm and the title, `identity` beside the room for a seal, and then `blocks`."""

    identity: Table
    blocks: Sequence["Block"]
    seal: bool


class Leaf(NamedTuple):
    """Blocks on a page of their own, which shrink a little if that keeps them on it."""

    blocks: Sequence["Block"]


Block = Cover | Leaf | Heading | Paragraph | Verdict | Table | Working | Glossary | Contents | Drawing | Beside


class Report(NamedTuple):
    """`title_block` and any `stamp` head every page. A `void` report is also marked across each."""

    title: str
    title_block: Sequence[tuple[str, str]]
    footer: str
    stamp: str
    void: bool
    blocks: Sequence[Block]
    firm: str = ""
    job: str = ""
    logo: Sequence[int] = ()  # the bytes of a PNG
    unplaced: Sequence[str] = ()  # cells that its chapters name, and that the workbook does not have
