"""The first page, and what every page bears."""

import hashlib
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import PurePath

from panelpoint import __version__
from panelpoint.findings import NOTE
from panelpoint_xl.report.content import Block, Contents, Cover, Paragraph, Report, Text
from panelpoint_xl.report.reading import Reading
from panelpoint_xl.report.tables import fixed
from panelpoint_xl.report.typed import LETTERHEAD
from panelpoint_xl.templates.calculation import Found

VOID = "NO RESULT: THE WORKBOOK HAS ERRORS"
_ROOM = 1300  # characters of findings on the cover


def file_name(reading: Reading) -> str:
    assert reading.document.package is not None
    return PurePath(reading.document.package.name).name


def named(reading: Reading, name: str) -> str:
    area = reading.document.named_area(name)
    return reading.shown(area.first if area else None)


def finding(found: Found) -> Paragraph:
    where = f", {found.cell}" if found.cell else ""
    return Paragraph(
        f"{found.level.capitalize()}{where}: {found.message}", "remark" if found.level is NOTE else "warning"
    )


def first_findings(findings: Sequence[Found]) -> Sequence[Found]:
    """As many as the cover has room for, and the gravest whatever its length."""
    used = 0
    for count, found in enumerate(findings):
        used += len(found.message) + 80
        if count and used > _ROOM:
            return findings[:count]
    return findings


def settings(reading: Reading) -> Iterator[Block]:
    """Inputs that were given with --set, and so are not in the file that the hash identifies."""
    cells = sorted(reading.document.edited)
    if given := [f"{reading.names.get(cell, cell)} = {reading.shown(cell) or 'blank'}" for cell in cells]:
        yield Paragraph(f"Set for this report, and not saved in the file: {'; '.join(given)}", "notice")


def bound(
    reading: Reading,
    title: str,
    title_block: Sequence[tuple[str, str]],
    stamp: str,
    front: Sequence[Block],
    body: Sequence[Block],
) -> Report:
    """The cover, which has `front` below its title block, and then the `body`."""
    assert reading.document.package is not None
    digest, void = hashlib.sha256(reading.document.package.content).hexdigest(), stamp.startswith("NO RESULT")
    program, given = f"PanelPoint {__version__}", ", with inputs set" * bool(reading.document.edited)
    firm, job = (named(reading, key) for key in LETTERHEAD)
    identity = [("Job number", job), *title_block] if job else title_block
    record = Paragraph(f"From {file_name(reading)}{given}, by {program}, on {date.today()}.", "small")
    cover = Cover(
        fixed([[Text(label), Text(value, "strong")] for label, value in identity], [80], 370),
        [*front, *settings(reading), *([Contents()] if body else []), record],
        seal=not void,
    )
    footer = f"{program}   ·   SHA-256 {digest}{given}"
    return Report(title, title_block, footer, stamp, void, [cover, *body], firm, job)
