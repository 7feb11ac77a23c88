"""The worksheet functions, flags, JSON keys and Python calls of the first release still work.

The lists in 1/ were taken from commit 42c76e2. A question mark follows each optional argument.
"""

import inspect
import json
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest
import typer.main
from support import run

from panelpoint.provision import Provision
from panelpoint_xl import cli, evaluate
from panelpoint_xl.functions.cells import agree
from panelpoint_xl.functions.registry import find_function

FOLDER = Path(__file__).with_name("1")
FUNCTIONS, PYTHON, COMMANDS = (
    json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8")) for name in ("functions", "python", "commands")
)

# Their example has rust beside the chord's rivets, and the release missed the block that shears along it.
# tests/layout/test_weakest.py holds the right values.
CORRECTED = ("GUSSET_LAYOUT_BLOCKS", "GUSSET_LAYOUT_THICKNESS")


def still_takes(released, now):
    """Whether every call that fitted the released arguments fits today's."""
    released = released.split()
    kept = len(now) >= len(released) and all(new in (old, f"{old}?") for old, new in zip(released, now, strict=False))
    return kept and all(new.endswith("?") for new in now[len(released) :])


def test_the_comparison_of_arguments_refuses_a_break():
    assert still_takes("a b?", ["a?", "b?", "c?"])
    assert not any(still_takes("a b?", now) for now in (["a"], ["a", "b"], ["a", "c?"], ["a", "b?", "c"]))


def cells(value):
    return [cell for row in value for cell in row] if isinstance(value, list) else [value]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_worksheet_function_takes_and_gives_what_it_did(name):
    released = FUNCTIONS[name]
    assert still_takes(released["arguments"], [p.name + "?" * p.optional for p in find_function(name).parameters])
    pairs = list(zip(cells(released["gives"]), cells(evaluate(released["example"])), strict=True))
    assert all(agree(before, now) for before, now in pairs) != (name in CORRECTED)


def arguments(target):
    parameters = inspect.signature(target.plain if isinstance(target, Provision) else target).parameters.values()
    return [
        p.name + "?" * (p.default is not p.empty or p.kind in (p.VAR_KEYWORD, p.VAR_POSITIONAL)) for p in parameters
    ]


def found(owner, name):
    """What was a property may have become a field."""
    fields = getattr(owner, "__dataclass_fields__", {})
    return fields[name] if name in fields else getattr(owner, name)


@pytest.mark.parametrize("module", sorted({path.partition(":")[0] for path in PYTHON}))
def test_a_module_has_its_names_and_takes_its_calls(module):
    for path, released in PYTHON.items():
        if path.startswith(f"{module}:"):
            target = reduce(found, path.partition(":")[2].split("."), import_module(module))
            assert released is None or still_takes(released, arguments(target)), path


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_has_its_flags(name):
    command = typer.main.get_command(cli._application(name)).commands[name]
    now = [[*option.opts, *option.secondary_opts] for option in command.params]
    assert {flag for flags in COMMANDS[name] for flag in flags} <= {flag for flags in now for flag in flags}


def test_the_json_has_its_keys():
    printed = json.loads(run("recalc", FOLDER / "gusset_fhwa_lrfr.xlsx", "--json", "--set", "plate_fy=").stdout)
    assert list(printed)[:2] == ["names", "errors"]
    assert list(printed["errors"][0]) == ["cell", "message"]
    assert printed["names"]["plate_thickness"] == 0.875
