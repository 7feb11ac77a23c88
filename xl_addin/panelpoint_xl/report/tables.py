"""Fit a table between the margins, cutting it into several where it has too many columns."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from panelpoint_xl.report.canvas import text_size
from panelpoint_xl.report.content import Table, Text

PAGE_WIDTH = 7.1 * 72  # between the margins of report.typ
LONGEST_WORD = 18  # report.typ lets a longer one break anywhere
_SIZE, _NOTE_SIZE, _PADDING = 8.0, 7.0, 7.0
_WIDEST, _PROSE = 330.0, 52.0  # the most that a column asks for, and the least that one of sentences gets
_SMALLEST = 0.85  # to which a table is scaled down before it is cut
_TALL = 200  # characters
_LONG = 10  # rows


def _needs(cell: Text, *, heading: bool = False) -> tuple[float, float]:
    """The width without which a word would stick out, and that in which nothing wraps."""
    cell = Text("000") if cell.tone == "page" else cell
    size = _SIZE * (1.08 if heading or cell.tone in ("strong", "alarm", "changed") else 1)
    least = most = 0.0
    for text, its_size in ((cell.text, size * (1.25 if cell.tone == "code" else 1)), (cell.note, _NOTE_SIZE)):
        words = (word if len(word) <= LONGEST_WORD else "0" * LONGEST_WORD for word in text.split())
        least = max([least, *(text_size(word, its_size)[0] for word in words)])
        most = max(most, text_size(text[:_TALL], its_size)[0])
    most = min(most, _WIDEST)
    return max(least, 0 if heading else min(most, _PROSE)) + _PADDING, max(least, most) + _PADDING


def tables(
    header: Sequence[Text], rows: Sequence[Sequence[Text]], flush_right: Sequence[bool] = (), repeated: int = 1
) -> Iterator[Table]:
    """`header` may be empty. Each part of a table that is cut starts with the first `repeated` columns."""
    if not rows:
        return
    if _is_tall([header]):  # a header that is repeated cannot break across pages
        header, rows = [], [header, *rows]
    least, most, right = [], [], [*flush_right, *[False] * len(rows[0])]
    for number, column in enumerate(zip(*rows, strict=True)):
        needs = [*map(_needs, set(column))]
        title = _needs(header[number], heading=True) if header else (0, 0)
        apart = _PADDING if number and right[number - 1] and not right[number] else 0  # words that follow numbers
        least.append(max(title[0], *(need[0] for need in needs)) + apart)
        most.append(max(least[-1], min(title[1], 1.5 * _PROSE), *(need[1] + apart for need in needs)))
    for part in _parts(least, repeated):
        spare, wanted = PAGE_WIDTH - sum(least[i] for i in part), sum(most[i] - least[i] for i in part)
        widths = [least[i] + (most[i] - least[i]) * max(0, min(1, spare / (wanted or 1))) for i in part]
        scale = min(1, PAGE_WIDTH / sum(widths))
        stretch = min((PAGE_WIDTH - widths[0] * scale) / sum(widths[1:]), 1.8)
        yield Table(
            [header[i] for i in part if header],
            [[row[i] for i in part] for row in rows],
            [widths[0] * scale, *(width * stretch for width in widths[1:])],
            [right[i] for i in part],
            _is_tall(rows),
            scale,
        )


def folded(
    header: Sequence[Text], rows: Sequence[Sequence[Text]], flush_right: Sequence[bool], repeated: int = 1
) -> Iterator[Table]:
    """A long table as two halves side by side, if no entry then wraps."""
    columns = zip(header, zip(*rows, strict=True), strict=False)
    needs = (max(_needs(title, heading=True)[0], *(_needs(own)[1] for own in set(rest))) for title, rest in columns)
    if len(rows) < _LONG or 2 * sum(needs) + _PADDING * (len(header) + 1) > PAGE_WIDTH:
        return tables(header, rows, flush_right, repeated)
    half = -(-len(rows) // 2)
    paired = zip_longest(rows[:half], rows[half:], fillvalue=[Text()] * len(header))
    halves = tables([*header, *header], [[*left, *right] for left, right in paired], [*flush_right] * 2)
    return (table._replace(fold=len(header)) for table in halves)


def fixed(rows: Sequence[Sequence[Text]], widths: Sequence[float], whole: float = PAGE_WIDTH) -> Table:
    """A table with no header, whose last column takes what `widths` leave."""
    return Table([], rows, [*widths, whole - sum(widths)], [False] * (len(widths) + 1), _is_tall(rows))


def _is_tall(rows: Sequence[Sequence[Text]]) -> bool:
    return any(len(cell.text + cell.note) + 40 * cell.text.count("\n") > _TALL for row in rows for cell in row)


def _parts(least: Sequence[float], repeated: int) -> list[list[int]]:
    """The columns of each part."""
    first = list(range(len(least)))[:repeated]
    parts = [first.copy()]
    for column in range(repeated, len(least)):
        if parts[-1] != first and _SMALLEST * sum(least[i] for i in (*parts[-1], column)) > PAGE_WIDTH:
            parts.append(first.copy())
        parts[-1].append(column)
    return parts
