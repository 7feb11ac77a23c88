"""The process that the add-in starts: xlwings' COM server, without the packages that only slow its start."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module

from panelpoint_xl.functions.registry import all_functions
from panelpoint_xl.hosts.excel import arithmetic

# xlwings imports each that is installed, for converters that we do not use.
UNWANTED = ("pandas", "polars", "numpy", "PIL", "matplotlib", "plotly")
_FOLDERS = ("TEMP", "TMP", "APPDATA", "LOCALAPPDATA", "USERPROFILE")


@contextmanager
def _as_if_not_installed(packages: tuple[str, ...]) -> Iterator[None]:
    hidden = [name for name in packages if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    try:
        yield
    finally:
        for name in hidden:
            del sys.modules[name]


def _restore_folders() -> None:
    """The DLL hands on the environment as ANSI text, which garbles a profile name such as Łukasz."""
    lost = [name for name in _FOLDERS if not os.path.isdir(os.environ.get(name, ""))]
    if not lost:
        return
    security = import_module("win32security")
    access = security.TOKEN_QUERY | security.TOKEN_DUPLICATE
    token = security.OpenProcessToken(import_module("win32api").GetCurrentProcess(), access)
    for name, value in import_module("win32profile").CreateEnvironmentBlock(token, False).items():
        if name.upper() in lost:
            os.environ[name] = value


def arithmetic_digest() -> str:
    """The add-in uses its own arithmetic only if this is the digest that it was built with."""
    return arithmetic.digest(arithmetic.source(all_functions()))


def serve(class_id: str) -> None:
    """Everything is loaded first, so that a broken installation exits and the DLL stops waiting for it."""
    _restore_folders()
    with _as_if_not_installed(UNWANTED):
        xlwings = import_module("xlwings")
        import_module("xlwings.com_server")
    import_module("panelpoint_xl.udfs")
    xlwings.func(arithmetic_digest)
    xlwings.serve(class_id)
