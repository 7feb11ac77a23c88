"""Print a workbook with LibreOffice, one PNG for each page: render_sheets.py BOOK FOLDER [--in-use]."""

import subprocess
import sys
import tempfile
from pathlib import Path

from panelpoint_xl import recalculate
from panelpoint_xl.export.print_copy import print_copy

book, folder = Path(sys.argv[1]), Path(sys.argv[2])
folder.mkdir(parents=True, exist_ok=True)
for old in folder.glob(f"{book.stem}-*.png"):
    old.unlink()
with tempfile.TemporaryDirectory() as profile:
    private, copy = f"-env:UserInstallation={Path(profile).as_uri()}", Path(profile) / book.name
    copy.write_bytes(print_copy(recalculate(book), whole="--in-use" not in sys.argv))
    subprocess.run(["soffice", private, "--headless", "--convert-to", "pdf", "--outdir", folder, copy], check=True)
subprocess.run(["pdftoppm", "-r", "80", "-png", folder / f"{book.stem}.pdf", folder / book.stem], check=True)
