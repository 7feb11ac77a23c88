"""Windows Python under Wine, in the prefix that .ci/windows/build made. Every wait has a time limit."""

import compileall
import os
import pickle
import shutil
import subprocess
import tempfile
import threading
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from support import ROOT

USER = "Łukasz Nowak"  # as in .ci/windows/build
SECONDS = 480  # for any one command or call, on a busy machine


class Ended(NamedTuple):
    status: int
    text: str


class Wine:
    def __init__(self, prefix):
        self.drive = prefix / "drive_c"
        self.home = self.drive / "users" / USER
        self.venv = self.home / "AppData/Local/PanelPoint"
        self.xlstart = self.home / "AppData/Roaming/Microsoft/Excel/XLSTART"
        self.environment = {name: os.environ[name] for name in ("PATH", "HOME") if name in os.environ} | {
            "WINEPREFIX": str(prefix),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winedbg.exe=",
            "USER": USER,
            "LC_ALL": "C.UTF-8",
            "OPENBLAS_NUM_THREADS": "1",
        }

    def start(self):
        """With this checkout installed. Wine's services are started once, for all the commands."""
        for package in (ROOT / "python_engine/panelpoint", ROOT / "xl_addin/panelpoint_xl"):
            shutil.rmtree(installed := self.venv / "Lib/site-packages" / package.name, ignore_errors=True)
            shutil.copytree(package, installed)
            compileall.compile_dir(installed, quiet=2)
        self.stop()
        self._quietly("wineserver", f"-p{SECONDS}")
        self._quietly("wine", "wineboot")

    def stop(self):
        """Only the server of this prefix, with its processes."""
        self._quietly("wineserver", "-k")
        self._quietly("wineserver", "-w")

    def _quietly(self, *command):
        nowhere = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        subprocess.run(command, env=self.environment, timeout=SECONDS, check=False, **nowhere)

    def spelled(self, path):
        """A path on drive C as Windows writes it."""
        return "C:\\" + str(path.relative_to(self.drive)).replace("/", "\\")

    def new_folder(self):
        return Path(tempfile.mkdtemp(prefix="Bridge Łódź ", dir=self.home))

    def _python(self, *arguments):
        words = (self.spelled(word) if isinstance(word, Path) else word for word in arguments)
        return ["wine", self.spelled(self.venv / "Scripts/python.exe"), *words]

    def python(self, *arguments, cwd=None, piped=""):
        """Python under Wine 8 needs pipes, which `cat` empties: a helper of Wine's may keep one open afterwards."""
        with tempfile.TemporaryFile() as output:
            cat = subprocess.Popen(["cat"], stdin=subprocess.PIPE, stdout=output)
            options = {"env": self.environment, "cwd": cwd or self.home, "timeout": SECONDS, "input": piped.encode()}
            try:
                ended = subprocess.run(self._python(*arguments), stdout=cat.stdin, stderr=cat.stdin, **options)
            finally:
                _end(cat)
            output.seek(0)
            return Ended(ended.returncode, output.read().decode("cp1252", "replace"))

    def panelpoint(self, *arguments, **options):
        return self.python("-m", "panelpoint_xl", *arguments, **options)

    @contextmanager
    def registry(self, keys):
        """Values that stand for as long as this does."""
        for key, values in keys.items():
            for name, value in values.items():
                kind = "REG_DWORD" if isinstance(value, int) else "REG_SZ"
                named = ("/v", name) if name else ("/ve",)
                self._quietly("wine", "reg", "add", key, *named, "/t", kind, "/d", str(value), "/f")
        try:
            yield
        finally:
            for key in keys:
                self._quietly("wine", "reg", "delete", key, "/f")

    @contextmanager
    def server(self):
        """Python as the add-in starts it, through tests/windows/client.py."""
        script = shutil.copy(ROOT / "tests/windows/client.py", self.new_folder())
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = subprocess.Popen(self._python(Path(script)), env=self.environment, cwd=self.home, **pipes)
        try:
            yield Server(process)
        finally:
            _end(process)


def _end(process):
    with suppress(subprocess.TimeoutExpired, OSError):
        process.stdin.close()
        process.wait(5)
    process.kill()
    process.wait()


class Server:
    def __init__(self, process):
        self.process = process

    def _asked(self, *request):
        replies = []

        def exchange():
            try:
                pickle.dump(request, self.process.stdin)
                self.process.stdin.flush()
                replies.append(pickle.load(self.process.stdout))
            except (EOFError, OSError):
                replies.append(OSError(self.process.stderr.read1().decode(errors="replace")))

        (thread := threading.Thread(target=exchange, daemon=True)).start()
        thread.join(SECONDS)
        if not replies:
            self.process.kill()
            raise TimeoutError(f"no answer to {request[:3]}")
        if isinstance(replies[0], OSError):
            raise replies[0]
        return replies[0]

    def udf(self, module, name, arguments):
        return self._asked("udf", module, name, arguments)

    def evaluated(self, expression):
        return self._asked("evaluated", expression)
