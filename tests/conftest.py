"""Two things that only make the tests quicker."""

import gc
import os
import tempfile

import pytest

from panelpoint_xl.cli import RARE_COLLECTION

gc.set_threshold(RARE_COLLECTION)  # the tests keep many workbooks, whose cells would be walked again and again


@pytest.fixture(scope="session", autouse=True)
def bytecode():
    """Where Python may not write bytecode beside the source, the many commands that are run share it in a folder."""
    with tempfile.TemporaryDirectory() as folder, pytest.MonkeyPatch.context() as patch:
        if os.environ.get("PYTHONDONTWRITEBYTECODE"):
            patch.delenv("PYTHONDONTWRITEBYTECODE")
            patch.setenv("PYTHONPYCACHEPREFIX", folder)
        yield
