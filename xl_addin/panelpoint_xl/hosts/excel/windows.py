"""This user's Windows: where the add-in goes, and what the registry says about Excel."""

import os
import sys
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote, urlsplit

from panelpoint_xl.files import FileError, write_atomically
from panelpoint_xl.hosts.excel.modules import Python
from panelpoint_xl.hosts.excel.names import FILE_NAME

_SYNCED_FOLDERS = r"HKCU\Software\SyncEngines\Providers\OneDrive"
_PERSONAL_ONEDRIVE = "d.docs.live.net"


def is_windows() -> bool:
    return sys.platform == "win32"


def _registry(key: str) -> tuple[dict[str, object], list[str]]:
    if sys.platform == "win32":
        import winreg

        hive, _, path = key.partition("\\")
        root = {"HKCU": winreg.HKEY_CURRENT_USER, "HKLM": winreg.HKEY_LOCAL_MACHINE}[hive]
        access = winreg.KEY_READ | winreg.KEY_WOW64_64KEY
        with suppress(OSError), winreg.OpenKey(root, path, access=access) as opened:
            key_count, value_count, _ = winreg.QueryInfoKey(opened)
            values = (winreg.EnumValue(opened, i) for i in range(value_count))
            keys = [f"{key}\\{winreg.EnumKey(opened, i)}" for i in range(key_count)]
            return {name.lower(): value for name, value, _ in values}, keys
    return {}, []


def registry_values(key: str) -> dict[str, object]:
    """The values under a key that begins HKCU or HKLM, by lower-case name. Empty if there is no such key."""
    return _registry(key)[0]


def local_path(chosen: str) -> Path:
    """Excel's dialogs give a web address for a folder that OneDrive keeps in step. This is its place on the PC."""
    if not chosen.lower().startswith(("https://", "http://")):
        return Path(chosen)
    address, found = unquote(chosen), {}
    for library in map(registry_values, _registry(_SYNCED_FOLDERS)[1]):
        root = str(library.get("fullremotepath") or library.get("urlnamespace") or "").rstrip("/")
        if urlsplit(root).hostname == _PERSONAL_ONEDRIVE and not urlsplit(root).path:
            root += f"/{library.get('cid')}"
        root = unquote(root) + "/"
        if library.get("mountpoint") and address.lower().startswith(root.lower()):
            path = Path(str(library["mountpoint"]), address[len(root) :])
            if path.parent.is_dir():
                found[len(root)] = path
    if not found:
        raise FileError(f"{address} is not in a folder that OneDrive keeps on this PC: choose a folder on this PC")
    return found[max(found)]


def find_excel() -> str | None:
    """The path of Excel's program, as Windows has it registered."""
    paths = r"\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
    found = (registry_values(hive + paths).get("") for hive in ("HKLM", "HKCU"))
    return next((str(path) for path in found if path), None)


def is_store_python() -> bool:
    """Windows keeps what a Store program writes under AppData out of other programs' sight."""
    return "windowsapps" in sys.base_prefix.lower()


def addin_path() -> Path:
    """Excel opens whatever is in XLSTART, and trusts that folder by default. So no setting needs to change."""
    return Path(os.environ["APPDATA"], "Microsoft", "Excel", "XLSTART", FILE_NAME)


def install() -> Path:
    from panelpoint_xl.hosts.excel import addin

    if is_store_python():
        raise FileError("this Python is from the Microsoft Store, whose files Excel cannot see: use python.org's")
    path = addin_path()
    path.parent.mkdir(parents=True, exist_ok=True)
    content = addin.build(Python.here())
    try:
        _remove_stale_lock()
        write_atomically(path, content)
    except (FileError, PermissionError):
        raise _in_use(path) from None
    return path


def uninstall() -> bool:
    """False if there was no add-in."""
    try:
        _remove_stale_lock()
        addin_path().unlink()
    except FileNotFoundError:
        return False
    except PermissionError:
        raise _in_use(addin_path()) from None
    return True


def _remove_stale_lock() -> None:
    """A running Excel holds its lock file open, so Windows lets us remove only one that a crash left."""
    addin_path().with_name(f"~${FILE_NAME}").unlink(missing_ok=True)


def _in_use(path: Path) -> FileError:
    return FileError(f"{path} is in use or read-only: close every Excel window, and try again")
