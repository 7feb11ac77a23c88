"""One process for each core. The standard pools cannot end a single task that hangs, so these are our own."""

import ctypes
import gc
import multiprocessing
import os
import signal
import sys
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any

from panelpoint_xl.batch.rows import Row, rate_file

START_UP = 60  # seconds that a new process may take, which do not count against its first file

Job = Callable[[Path, Mapping[str, str]], Row]


def core_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, 60)  # Windows cannot wait on more


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """A process that is started in here ignores Ctrl-C from its first instant, while it has yet to load our code.

    One that comes meanwhile is held for the parent to deal with, but on Windows it must be pressed again.
    """
    if sys.platform == "win32":
        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
        try:
            yield
        finally:
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
    else:
        resource_tracker.ensure_running()  # starting it would unblock the signal
        before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(pipe: Any, job: Job, inputs: Mapping[str, str]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to deal with
    gc.disable()  # each file's cells are collected at once, when it is done
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # every core has a process already
    with suppress(EOFError, OSError):
        while True:
            path = pipe.recv()
            pipe.send(None)  # begun
            pipe.send(job(path, inputs))
            gc.collect()


class _Worker:
    def __init__(self, job: Job, inputs: Mapping[str, str]) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(far_end, job, inputs), daemon=True)
        self.process.start()
        far_end.close()
        self.path, self.deadline = Path(), 0.0

    def give(self, path: Path) -> None:
        self.path, self.deadline = path, time.monotonic() + START_UP
        with suppress(OSError):  # a process that has died is found when its pipe is read
            self.pipe.send(path)

    def collect(self, timeout: float) -> Row | None:
        """The file's row, or None while it is still being worked on."""
        try:
            while self.pipe.poll():
                row: Row | None = self.pipe.recv()
                if row is not None:
                    return row
                self.deadline = time.monotonic() + timeout
            if time.monotonic() < self.deadline:
                return None
            reason = f"no result after {timeout:g} s: recalculate it alone, or allow more with --timeout"
        except (EOFError, OSError):
            reason = "its process ended, perhaps for want of memory: recalculate it alone to see why"
        self.stop()
        return Row(self.path.as_posix(), error=reason)

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


def rate_files(
    paths: Sequence[Path], inputs: Mapping[str, str], jobs: int, timeout: float, job: Job = rate_file
) -> Generator[Row, None, None]:
    """A row for each file, as it is finished. Closing the generator ends every process."""
    waiting = deque(paths)
    busy: list[_Worker] = []
    try:
        while waiting or busy:
            while waiting and len(busy) < jobs:
                with _deaf_to_ctrl_c():
                    busy.append(_Worker(job, inputs))
                busy[-1].give(waiting.popleft())
            wait([worker.pipe for worker in busy], max(min(worker.deadline for worker in busy) - time.monotonic(), 0))
            for worker in list(busy):
                if (row := worker.collect(timeout)) is None:
                    continue
                if waiting and not worker.pipe.closed:
                    worker.give(waiting.popleft())
                else:
                    worker.stop()
                    busy.remove(worker)
                yield row
    finally:
        for worker in busy:
            worker.stop()
