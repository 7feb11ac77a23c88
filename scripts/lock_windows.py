"""Pin, with hashes, the Windows wheels that .ci/windows/build installs. Run it when a dependency changes."""

import hashlib
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).parents[1]
# pip judges markers by the system that it runs on, so what only Windows needs is named here.
WINDOWS_ONLY = ("pywin32", "colorama", "tzdata")
FOR_WINE = ("numpy==2.0.2",)  # later ones call crealf, which Wine 8 lacks

wanted = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
with tempfile.TemporaryDirectory() as folder:
    platform = ["--platform", "win_amd64", "--python-version", "3.11", "--only-binary", ":all:"]
    download = [sys.executable, "-m", "pip", "download", "-q", "-d", folder, *platform]
    subprocess.run([*download, *wanted, *WINDOWS_ONLY, *FOR_WINE], check=True)
    lines = sorted(
        f"{'=='.join(wheel.name.lower().split('-')[:2])} --hash=sha256:{hashlib.sha256(wheel.read_bytes()).hexdigest()}"
        for wheel in Path(folder).iterdir()
    )
(ROOT / ".ci/windows/wheels.txt").write_text("\n".join(["# Written by scripts/lock_windows.py.", *lines, ""]))
