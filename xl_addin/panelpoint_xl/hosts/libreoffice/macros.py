"""The Basic module and the start script, built from the registry for this interpreter."""

from pathlib import Path

from panelpoint import __version__
from panelpoint_xl.functions.function import Function
from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.hosts import basic, interpreter
from panelpoint_xl.hosts.libreoffice.server import ADDRESS_FILE

FOLDER, SCRIPT = "panelpoint", "start.py"  # in the profile's user folder


def module_source() -> str:
    values = {"FOLDER": FOLDER, "SCRIPT": SCRIPT, "ADDRESS": ADDRESS_FILE}
    values |= {"PYTHON": str(interpreter.windowless()), "FLAGS": " ".join(interpreter.FLAGS)}
    runtime = basic.filled(Path(__file__).with_name("PanelPoint.bas"), values)
    return "\n".join([runtime, *map(_wrapper, all_functions())])


def start_script() -> str:
    return (
        f"# Written by PanelPoint {__version__}. LibreOffice runs it when a cell first calls one of its functions.\n"
        f"{interpreter.path_statement()}\n"
        "from panelpoint_xl.hosts.libreoffice.server import main\n"
        "main()\n"
    )


def _wrapper(function: Function) -> str:
    """Basic stops with a dialog at a missing argument and ignores a surplus one: so all are optional, and one spare.

    Left to itself, Basic lets the window repaint in the middle of a call. The repaint asks for cells that are still
    being computed, and Calc takes those for circular references.
    """
    names = [f"a{position}" for position in range(len(function.parameters) + 1)]
    return "\n".join(
        [
            f"' {function.signature}",
            basic.continued(f"Function {function.name}({', '.join(f'Optional {name}' for name in names)})"),
            "    EnableReschedule False",
            f"    Dim given({len(names) - 1})",
            *(f"    If Not IsMissing({name}) Then PanelPointKeep given, {i}, {name}" for i, name in enumerate(names)),
            f'    {function.name} = PanelPointCall("{function.name}", given)',
            "End Function\n",
        ]
    )
