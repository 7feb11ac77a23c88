"""How far a long run has come, on one line of the terminal. Nothing is shown in the first seconds, or in a log."""

import sys
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")

QUIET_SECONDS = 2.0
_REFRESH_SECONDS = 0.2


class _Line:
    """The command line turns it on. A Python caller's terminal is left alone."""

    def __init__(self) -> None:
        self.due = float("inf")
        self.width = 0

    def show(self, text: str) -> None:
        print(f"\r{text:<{self.width}}", end="", file=sys.stderr, flush=True)
        self.due, self.width = time.monotonic() + _REFRESH_SECONDS, len(text)

    def clear(self) -> None:
        if self.width:
            print(f"\r{'':<{self.width}}\r", end="", file=sys.stderr, flush=True)
            self.width = 0


_LINE = _Line()


def show_on_a_terminal() -> None:
    if sys.stderr and sys.stderr.isatty():
        _LINE.due = time.monotonic() + QUIET_SECONDS


def tracked(items: Collection[T], doing: str) -> Iterator[T]:
    try:
        for done, item in enumerate(items):
            if time.monotonic() > _LINE.due:
                _LINE.show(f"{doing}: {done:,} of {len(items):,}")
            yield item
    finally:
        _LINE.clear()


@contextmanager
def step(doing: str) -> Iterator[None]:
    """For work that cannot be counted. It is named if the run is already long."""
    if time.monotonic() + _REFRESH_SECONDS > _LINE.due:
        _LINE.show(f"{doing}...")
    try:
        yield
    finally:
        _LINE.clear()
