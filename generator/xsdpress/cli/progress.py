"""Shows on a terminal what a long build is doing."""

from __future__ import annotations

import shutil
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

#: Seconds before the line first shows, and between its updates.
_INTERVAL = 1.0


@contextmanager
def progress_line() -> Iterator[Callable[[str], None]]:
    """Yields a function that takes each stage. A line of standard error shows the latest."""
    stages = ["Starting"]
    if not sys.stderr.isatty():
        yield stages.append
        return
    is_done = threading.Event()
    ticker = threading.Thread(target=_tick, args=(stages, is_done), daemon=True)
    ticker.start()
    try:
        yield stages.append
    finally:
        is_done.set()
        ticker.join()


def _tick(stages: list[str], is_done: threading.Event) -> None:
    start = time.monotonic()
    width = shutil.get_terminal_size().columns - 1
    line = ""
    while not is_done.wait(_INTERVAL):
        line = f"{time.monotonic() - start:3.0f} s  {stages[-1]}"[:width].ljust(width)
        print(f"\r{line}", end="", file=sys.stderr, flush=True)
    if line:
        print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)
