"""What `panelpoint doctor` asks of every spreadsheet program."""

import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from panelpoint import PanelPointError, __version__
from panelpoint_xl.hosts import interpreter
from panelpoint_xl.hosts.comparison import changed_input, disagreements, stored_values, with_stale_values
from panelpoint_xl.templates.catalog import Template
from panelpoint_xl.templates.kit import Fill

REINSTALL = "Install PanelPoint again with pip, in a new virtual environment."
_SECONDS = 120


class Finding(NamedTuple):
    """One thing that was checked. It is a trouble if it has a remedy."""

    text: str
    remedy: str = ""


def failure_of(code: str, seconds: float = _SECONDS) -> str:
    """Run `code` as a spreadsheet program would start us, with no help from the environment. Empty if it succeeds."""
    command = [sys.executable, *interpreter.FLAGS, "-u", "-X", "utf8", "-c", f"{interpreter.path_statement()}; {code}"]
    with tempfile.TemporaryFile() as output:  # a pipe would have to be read until every process that it starts ends
        try:
            ended = subprocess.run(command, input=b"", stdout=output, stderr=output, timeout=seconds, check=False)
        except subprocess.TimeoutExpired:
            return f"there was no answer in {seconds:g} s"
        except OSError as error:
            return f"Python does not start ({error.strerror})"
        output.seek(0)
        said = output.read().decode(errors="replace").strip().splitlines()
    return (said or [f"status {ended.returncode}"])[-1] if ended.returncode else ""


def python_starts(code: str, purpose: str) -> Finding:
    if failure := failure_of(code):
        return Finding(f"{sys.executable} cannot {purpose}: {failure}", REINSTALL)
    return Finding(f"{sys.executable} can {purpose}")


def interpreter_works() -> Finding:
    code = "import numpy, pint, shapely, panelpoint_xl.functions.registry as r; r.all_functions()"
    return python_starts(code, f"load the functions of PanelPoint {__version__}")


def examples_agree(
    program: str, templates: Sequence[Template], recalculated: Callable[[list[Path], Path], list[Path]]
) -> Iterator[Finding]:
    """Have a program recalculate each example, with an input changed and wrong values stored.

    The examples are built from their templates, since an installed PanelPoint has no workbooks folder.
    """
    with tempfile.TemporaryDirectory(prefix="panelpoint-", ignore_cleanup_errors=True) as folder:
        expected = {Path(folder, f"{t.kind}.xlsx"): changed_input(t.build(Fill.EXAMPLE))[1] for t in templates}
        for path, result in expected.items():
            path.write_bytes(with_stale_values(result))
        (output := Path(folder, "saved")).mkdir()
        try:
            saved = recalculated(list(expected), output)
        except PanelPointError as error:
            remedy = f"Start {program} yourself, and answer any question that it asks. Fix any trouble above."
            yield Finding(f"{program} did not recalculate the examples: {error}", remedy)
            return
        for path, result in zip(saved, expected.values(), strict=True):
            if wrong := disagreements(result, stored_values(path)):
                count = f"{len(wrong):,} of {len(result.values):,} cells"
                remedy = f"Do not rely on {program}'s values. Fix any trouble above; if there is none, report this."
                yield Finding(f"{path.stem}: {count} differ from the headless values. {wrong[0]}", remedy)
            else:
                yield Finding(f"{path.stem}: all {len(result.values):,} formula cells agree with the headless values")
