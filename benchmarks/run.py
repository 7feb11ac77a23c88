"""Measure the figures of docs/performance.md: run.py [commands] [growth] [bridge] [drawn] [batch].

Linux only, with LibreOffice and GNU time. Use an installed copy and an idle machine. With no word it runs them all.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import bridge_speed
import openpyxl

from panelpoint_xl import recalculate
from panelpoint_xl.hosts.libreoffice.profile import Profile

BOOK = Path(__file__).parents[1] / "workbooks" / "gusset_fhwa_lrfr.xlsx"
PANELPOINT = [sys.executable, "-m", "panelpoint_xl"]


def measure(command: list[str | Path], folder: Path) -> tuple[float, float]:
    """Seconds by the clock, and the peak memory in MB of the largest process, by GNU time."""
    start = time.perf_counter()
    subprocess.run(["/usr/bin/time", "-f%M", "-o", folder / "memory", *command], check=True, capture_output=True)
    return time.perf_counter() - start, int((folder / "memory").read_text()) / 1024


def side_by_side(commands: dict[str, list[str | Path]], folder: Path, rounds: int) -> None:
    """The medians of runs that take turns, each against the first."""
    runs = [[measure(command, folder) for command in commands.values()] for _ in range(rounds)]
    medians = [[*map(statistics.median, zip(*own, strict=True))] for own in zip(*runs, strict=True)]
    for name, (seconds, memory) in zip(commands, medians, strict=True):
        print(f"{name}: {seconds:.2f} s, {memory:.0f} MB, {seconds / medians[0][0]:.1f} times")


def commands(folder: Path, _: argparse.Namespace) -> None:
    book, profile = folder / "fails.xlsx", folder / "profile"
    recalculate(BOOK, {"plate_thickness": 0.625}).save(book)
    Profile.private(profile).install()
    options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", "xlsx"]
    libreoffice: list[str | Path] = ["soffice", *options, "--outdir", folder / "converted", book]
    measure(libreoffice, folder)  # the first start makes the profile
    timed: dict[str, list[str | Path]] = {
        "recalc": [*PANELPOINT, "recalc", book],
        "recalc -o": [*PANELPOINT, "recalc", book, "-o", folder / "saved.xlsx"],
        "LibreOffice, with the add-in": libreoffice,
        "new": [*PANELPOINT, "new", "gusset_fhwa_lrfr", folder / "new.xlsx", "--force"],
        "report": [*PANELPOINT, "report", book, "-o", folder / "report.pdf"],
        "export": [*PANELPOINT, "export", book, "-o", folder / "copy.xlsx"],
    }
    side_by_side(timed, folder, 11)


def sheet_of_calls(folder: Path, count: int) -> Path:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Plates")
    for row in range(1, count + 1):
        sheet.append([36, 10 + row / count, 8, f'=GUSSET_YIELD("LRFR",A{row},B{row},C{row})', f"=D{row}/2"])
    book.save(path := folder / f"{count}.xlsx")
    return path


def growth(folder: Path, _: argparse.Namespace) -> None:
    few, many = sheet_of_calls(folder, 2000), sheet_of_calls(folder, 20_000)
    timed: dict[str, list[str | Path]] = {
        "recalc of 2,000 rows": [*PANELPOINT, "recalc", few],
        "recalc of 20,000 rows": [*PANELPOINT, "recalc", many],
        "report of 2,000 rows": [*PANELPOINT, "report", few, "-o", folder / "report.pdf"],
    }
    side_by_side(timed, folder, 3)


def batch(folder: Path, options: argparse.Namespace) -> None:
    (folder / "book.xlsx").write_bytes(options.book.read_bytes())
    for count in options.files:
        (books := folder / str(count)).mkdir()
        for number in range(count):
            os.link(folder / "book.xlsx", books / f"{number}.xlsx")
        seconds, memory = measure([*PANELPOINT, "batch", books, "-o", folder / "summary.xlsx"], folder)
        print(f"batch of {count}: {seconds:.1f} s, {seconds / count:.3f} s a file, {memory:.0f} MB")


def bridge(folder: Path, _: argparse.Namespace) -> None:
    ours, theirs = bridge_speed.influence_seconds(), bridge_speed.pynite_seconds()
    print(f"Influence lines: {ours:.4f} s; Pynite {theirs:.1f} s; {theirs / ours:.0f} times")
    rating = bridge_speed.rating_seconds()
    one = statistics.median(measure([*PANELPOINT, "recalc", BOOK], folder)[0] for _ in range(5))
    print(f"Rating every joint: {rating:.2f} s; one recalc {one:.2f} s; {rating / one:.1f} times as long")


def drawn(folder: Path, _: argparse.Namespace) -> None:
    """In processor time, which a busy machine disturbs less."""

    def seconds(book: Path) -> float:
        before = os.times()
        measure([*PANELPOINT, "recalc", book], folder)
        return sum(os.times()[2:4]) - sum(before[2:4])

    books = {"One gusset": BOOK} | {f"{n} drawn joints": bridge_speed.drawn_workbook(n, folder) for n in (20, 100, 200)}
    medians = [*map(statistics.median, zip(*([*map(seconds, books.values())] for _ in range(3)), strict=True))]
    for name, own in zip(books, medians, strict=True):
        print(f"{name}: {own:.2f} s, {own / medians[0]:.1f} times")


if __name__ == "__main__":
    benchmarks = {benchmark.__name__: benchmark for benchmark in (commands, growth, bridge, drawn, batch)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=list(benchmarks))
    parser.add_argument("--files", type=int, nargs="+", default=[500, 5000], help="sizes of batch")
    parser.add_argument("--book", type=Path, default=BOOK, help="the workbook of which a batch is made")
    arguments = parser.parse_args()
    for name in arguments.names:
        with tempfile.TemporaryDirectory() as scratch:
            benchmarks[name](Path(scratch), arguments)
