"""The manual's commands and examples run, its links lead somewhere, and its generated pages are current."""

import doctest
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from support import ROOT, WORKBOOKS
from support.validation_pages import pages

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(WORKBOOKS, tmp_path / "workbooks")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.skipif(os.name == "nt", reason="the commands are written for a POSIX shell")
@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "sh")], ids=lambda page: page.name)
@pytest.mark.proof
def test_the_commands_run(page, folder):
    """A line that starts with "#>" must be in the output. .ci/run itself runs the two that make an environment."""
    home = {"HOME": str(folder), "XDG_CONFIG_HOME": str(folder / ".config")}
    environment = os.environ | home | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for block in (block for block in blocks(page, "sh") if "-m venv" not in block):
        done = subprocess.run(["bash", "-ec", block], env=environment, capture_output=True, text=True, check=False)
        assert done.returncode == 0, block + done.stderr
        for expected in re.findall(r"^#> (.*)", block, re.MULTILINE):
            assert expected in done.stdout


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "pycon")], ids=lambda page: page.name)
def test_the_python_examples_give_what_they_show(page, folder):
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, None, None)
    results = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS).run(examples)
    assert results.attempted and not results.failed


def test_every_link_leads_to_a_file_and_the_readme_lists_every_page():
    for page in PAGES:
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
    assert all(f"(docs/{page.name})" in PAGES[0].read_text(encoding="utf-8") for page in PAGES[1:])


def test_the_validation_pages_are_current():
    for path, text in pages().items():
        assert path.read_text(encoding="utf-8") == text, "run scripts/build_validation.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_commands_use_nothing_that_windows_powershell_lacks(page):
    """It has no && or backslash continuation, expands no wildcard, and drops the quotes inside an argument."""
    lines = (line for block in blocks(page, "sh") if "-m venv" not in block for line in block.splitlines())
    for line in (line for line in lines if not line.startswith("#")):
        assert line.startswith(("panelpoint ", "echo ", "mkdir ", "cp ")) and not re.search(r"&&|\\$|\$", line), line
        assert not re.search(r"""panelpoint .*'[^']*"[^']*'""", line), line


def test_each_input_on_the_page_of_values_to_confirm_is_a_name_in_a_workbook():
    page = (ROOT / "docs" / "to-be-confirmed.md").read_text(encoding="utf-8")
    books = (zipfile.ZipFile(path).read("xl/workbook.xml").decode() for path in WORKBOOKS.glob("[!~]*.xlsx"))
    defined = {name for book in books for name in re.findall(r'<definedName name="(\w+)"', book)}
    listed = set(re.findall(r"`(\w+)`", page))
    assert len(listed) > 100 and listed - defined == set()
