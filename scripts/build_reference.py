"""Rewrite docs/functions.md from the registry of worksheet functions."""

from pathlib import Path

from panelpoint_xl.files import write_atomically
from panelpoint_xl.hosts.reference import reference_markdown

write_atomically(Path(__file__).parents[1] / "docs" / "functions.md", reference_markdown().encode())
