"""Print a workbook's stored values with LibreOffice, one PNG for each page: render_sheets.py BOOK FOLDER."""

import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from lxml import etree

from panelpoint_xl.headless.package import MAIN


def values_only(source: Path, target: Path) -> None:
    """LibreOffice recomputes array formulas on loading, and without the add-in they would turn to errors."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for part in old.namelist():
            content = old.read(part)
            if part.startswith("xl/worksheets/sheet"):
                root = etree.fromstring(content)
                etree.strip_elements(root, f"{MAIN}f")
                content = etree.tostring(root)
            new.writestr(part, content)


book, folder = Path(sys.argv[1]), Path(sys.argv[2])
folder.mkdir(parents=True, exist_ok=True)
for old in folder.glob(f"{book.stem}-*.png"):
    old.unlink()
with tempfile.TemporaryDirectory() as profile:
    private, copy = f"-env:UserInstallation={Path(profile).as_uri()}", Path(profile) / book.name
    values_only(book, copy)
    subprocess.run(["soffice", private, "--headless", "--convert-to", "pdf", "--outdir", folder, copy], check=True)
subprocess.run(["pdftoppm", "-r", "80", "-png", folder / f"{book.stem}.pdf", folder / book.stem], check=True)
