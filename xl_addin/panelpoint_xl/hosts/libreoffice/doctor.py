"""The known troubles of the LibreOffice module, and a proof in the user's own LibreOffice."""

import re
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from panelpoint_xl.hosts.diagnosis import Finding, examples_agree
from panelpoint_xl.hosts.libreoffice import program
from panelpoint_xl.hosts.libreoffice.profile import Profile
from panelpoint_xl.templates.catalog import Template

_INSTALL = 'Close LibreOffice, and run "panelpoint install --libreoffice".'
_MACROS_DISABLED = re.compile(rb'oor:name="DisableMacrosExecution"[^>]*>\s*<value>true<')


def examine(profile: Profile, templates: Sequence[Template]) -> Iterator[Finding]:
    soffice = program.find_soffice()
    if soffice is None:
        yield Finding("LibreOffice was not found", "Install LibreOffice Calc, or put soffice on the PATH.")
        return
    yield Finding(f"LibreOffice is {soffice}")
    if not profile.installed:
        yield Finding(f"The module is not in the profile {profile.root}", _INSTALL)
        return
    if not profile.current:
        yield Finding(f"{profile.module} is from another PanelPoint or Python, or was edited", _INSTALL)
        return
    yield Finding(f"{profile.module} is current")
    if profile.settings.is_file() and _MACROS_DISABLED.search(profile.settings.read_bytes()):
        remedy = "Set DisableMacrosExecution to false in Tools > Options > Advanced > Open Expert Configuration."
        yield Finding("All macros are disabled", remedy)
    else:
        yield Finding("The profile does not disable macros")

    def recalculated(books: list[Path], folder: Path) -> list[Path]:
        """On a copy of the installed module, so that a running LibreOffice and its settings are left alone."""
        with tempfile.TemporaryDirectory(prefix="panelpoint-", ignore_cleanup_errors=True) as root:
            private = Profile.private(Path(root))
            private.copy_from(profile)
            return program.convert(private.root, books, folder)

    if templates:
        yield from examples_agree("LibreOffice", templates, recalculated)
