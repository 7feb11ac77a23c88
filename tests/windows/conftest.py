import os
import shutil
from pathlib import Path

import pytest
from support.wine import Wine


@pytest.fixture(scope="session")
def wine():
    """Once PANELPOINT_WINDOWS is set, nothing is skipped. One prefix cannot serve pytest's -n."""
    if not (prefix := os.environ.get("PANELPOINT_WINDOWS")):
        pytest.skip("there is no Windows Python: make one with .ci/windows/build, and name it in PANELPOINT_WINDOWS")
    wine = Wine(Path(prefix).resolve())
    try:
        wine.start()
        yield wine
    finally:
        wine.stop()


@pytest.fixture
def folder(wine):
    """In the user's profile, with a space and letters outside the ANSI code page in its name."""
    yield (made := wine.new_folder())
    shutil.rmtree(made)
