"""The built wheel, and an install from a git URL, each work outside the checkout."""

import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT

OFFLINE = ["--quiet", "--no-deps", "--no-build-isolation", "--no-index", "--no-cache-dir"]


def call(*command, **options):
    done = subprocess.run([*map(str, command)], capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    """What a clone would hold, with no ignored files."""
    copy = tmp_path / "source"
    for folder in ("python_engine", "xl_addin"):
        shutil.copytree(ROOT / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for file in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / file, copy)
    return copy


def wheel(source):
    call(sys.executable, "-m", "build", "--wheel", "--no-isolation", source)
    return next((source / "dist").glob("*.whl"))


def git_url(source):
    for step in ("init -q", "add -A", "-c user.name=test -c user.email=test@localhost commit -qm test"):
        call("git", *step.split(), cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("origin", [wheel, pytest.param(git_url, marks=pytest.mark.long)])
def test_an_installed_copy_runs_new_then_recalc(origin, source, tmp_path):
    site = tmp_path / "site"
    call(sys.executable, "-m", "pip", "install", *OFFLINE, "--target", site, origin(source))
    shutil.rmtree(source, ignore_errors=True)
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    where = call(
        sys.executable, "-c", "import panelpoint as a, panelpoint_xl as b; print(a.__file__, b.__file__)", **options
    )
    assert where.count(str(site)) == 2
    command = next(site.glob("*/panelpoint" + ".exe" * (os.name == "nt")))
    call(command, "new", "gusset_fhwa_lrfr", "joint.xlsx", **options)
    assert "1.06 inventory, 1.37 operating, block shear at member 5" in call(command, "recalc", "joint.xlsx", **options)
