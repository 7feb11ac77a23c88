"""Writing files so that a failed or killed run leaves the old one whole."""

import errno
import os
from contextlib import suppress
from itertools import count
from pathlib import Path

from panelpoint.errors import PanelPointError

_READ_ONLY_FOLDER = "its folder is read-only, or you may not write there. Choose an output in another folder"
_FULL_DISK = "the disk is full. Free some space, or choose an output on another drive"


class FileError(PanelPointError):
    """A file, or the way it was asked for, cannot be used. The message gives the cause and the remedy."""


def check_writable(path: Path) -> None:
    if path.is_dir():
        raise FileError(f"{path} is a folder: give the name of a file")
    if not path.parent.is_dir():
        raise FileError(f"the folder {path.parent} does not exist: create it, or choose another output")
    # Windows gives the read-only mark to folders that can be written, such as Documents, so only writing can tell.
    if os.name != "nt" and not (path.parent.stat().st_mode & 0o222 and os.access(path.parent, os.W_OK)):
        raise FileError(f"cannot write {path}: {_READ_ONLY_FOLDER}")
    if path.exists():
        if not path.stat().st_mode & 0o200 or not os.access(path, os.W_OK):
            raise FileError(f"{path} is read-only: make it writable, or choose another output")
        locks = (f"~${path.name}", f"~${path.name[2:]}", f".~lock.{path.name}#")
        for lock in (lock for lock in locks if path.with_name(lock).exists()):
            raise FileError(f"{path} is locked by a spreadsheet program: close it there, or delete {lock}")


def write_atomically(path: Path, content: bytes) -> None:
    """Write beside `path`, then swap the new file in."""
    path = path.resolve() if path.is_symlink() else path
    check_writable(path)
    partial = path.with_name(f".{os.urandom(6).hex()}.partial")
    opened = False
    try:
        with partial.open("xb") as file:
            opened = True
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            partial.chmod(path.stat().st_mode)
        partial.replace(path)
    except OSError as error:
        if is_disk_full(error):
            raise FileError(f"cannot write {path}: {_FULL_DISK}") from None
        if error.errno == errno.EROFS or (isinstance(error, PermissionError) and not opened):
            raise FileError(f"cannot write {path}: {_READ_ONLY_FOLDER}") from None
        remedy = "close it if it is open, or choose another output"
        raise FileError(f"cannot write {path} ({error.strerror}): {remedy}") from None
    finally:
        with suppress(OSError):
            partial.unlink()


def is_disk_full(error: BaseException) -> bool:
    """Or a quota is used up. lxml has an error of its own for it, which only its text tells from others."""
    if isinstance(error, OSError):
        return error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    return str(error) in ("IO_ENOSPC", "IO_EFBIG")


def keep_backup(path: Path) -> Path:
    """Copy a file to NAME.bak, or to NAME.2.bak and so on. No earlier backup is replaced, and `batch` rates none."""
    content = path.read_bytes()
    for number in count(1):
        backup = path.with_name(f"{path.name}{f'.{number}' * (number > 1)}.bak")
        if not backup.exists():
            write_atomically(backup, content)
        if backup.is_file() and backup.read_bytes() == content:
            break
    return backup
