"""Redraw the manual's pictures, in docs/pictures: all of them, or those whose names start with the words given.

Sheets are printed by LibreOffice, and reports are PanelPoint's own. It needs soffice and pdftoppm.
"""

import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import walk_throughs
from PIL import Image, ImageOps
from pypdf import PdfReader

from panelpoint_xl import Calculation, recalculate
from panelpoint_xl.export.print_copy import print_copy
from panelpoint_xl.hosts.libreoffice import program
from panelpoint_xl.report import write_report

ROOT = Path(__file__).parents[1]
DPI, MARGIN, FOOTER = 100, 12, 0.055  # the footer's part of a page's height
_folder = tempfile.TemporaryDirectory()
FOLDER = Path(_folder.name)

Source = Callable[[], Calculation]


def example() -> Calculation:
    return recalculate(ROOT / "workbooks/gusset_fhwa_lrfr.xlsx")


@cache
def sheets(source: Source) -> Path:
    result, copy = source(), FOLDER / f"{source.__name__}.xlsx"
    copy.write_bytes(print_copy(result, whole=not result.kind))
    program.run(FOLDER / "profile", "--convert-to", "pdf", "--outdir", FOLDER, copy)
    return copy.with_suffix(".pdf")


@cache
def report(source: Source) -> Path:
    path = FOLDER / f"{source.__name__}_report.pdf"
    write_report(source(), path)
    return path


class Picture(NamedTuple):
    """The first page, from `first_page`, that has some words on it, down to a part of its height."""

    printed: Callable[[Source], Path]
    source: Source
    words: str
    height: float = 1
    first_page: int = 1


PICTURES = {
    "inputs": Picture(sheets, example, "Members and forces"),
    "report": Picture(report, example, "", first_page=2),
    "joint-inputs": Picture(sheets, walk_throughs.joint, "Members and forces"),
    "joint-drawing": Picture(sheets, walk_throughs.joint, "outline and corrosion"),
    "joint-summary": Picture(sheets, walk_throughs.joint, "Conclusion"),
    "joint-report": Picture(report, walk_throughs.joint, "", first_page=2),
    "bridge-nodes": Picture(sheets, walk_throughs.bridge, "nodes, supports"),
    "bridge-outlines": Picture(sheets, walk_throughs.bridge, "gusset outlines"),
    "bridge-summary": Picture(sheets, walk_throughs.bridge, "Conclusion", 0.865),
    "own-sheet": Picture(sheets, walk_throughs.own_sheet, "Block shear at member 5"),
    "own-report": Picture(report, walk_throughs.own_sheet, "Block shear resistance"),
}


def draw(name: str, picture: Picture) -> None:
    pdf = picture.printed(picture.source)
    pages = enumerate(PdfReader(pdf).pages, 1)
    page = str(next(n for n, own in pages if n >= picture.first_page and picture.words in own.extract_text()))
    subprocess.run(
        ["pdftoppm", "-png", "-r", str(DPI), "-f", page, "-l", page, "-singlefile", pdf, FOLDER / name], check=True
    )
    with Image.open(FOLDER / f"{name}.png") as whole:
        top = whole.crop((0, 0, whole.width, round(whole.height * min(picture.height, 1 - FOOTER))))
    inked = ImageOps.expand(top.crop(ImageOps.invert(top.convert("L")).getbbox()), MARGIN, "white")
    inked.quantize(128).save(ROOT / f"docs/pictures/{name}.png", optimize=True)


for name, picture in PICTURES.items():
    if name.startswith(tuple(sys.argv[1:]) or ""):
        draw(name, picture)
        print(name)
