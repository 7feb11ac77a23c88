"""Rewrite docs/functions.md and docs/functions from the registry of worksheet functions."""

from pathlib import Path

from panelpoint_xl.files import write_atomically
from panelpoint_xl.hosts.reference import FOLDER, reference_pages

docs = Path(__file__).parents[1] / "docs"
(docs / FOLDER).mkdir(exist_ok=True)
for path, text in reference_pages().items():
    write_atomically(docs / path, text.encode())
