"""Checks files in worker processes that never outlive this one.

The standard library's pools leave their workers running when the parent is killed, and print
tracebacks or warnings of leaked semaphores when they are stopped part of the way.
"""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from multiprocessing import resource_tracker
from multiprocessing.connection import wait
from typing import Any

from .checking import Checker, Outcome, Settings


def check_in_workers(
    checker: Checker, paths: Sequence[str], count: int
) -> Generator[Outcome, None, None]:
    """Yields the outcomes in order. Raises OSError or EOFError if a worker is lost."""
    context = multiprocessing.get_context("spawn")
    package = checker.package.schema_modules[0].module_name.partition(".")[0]
    size = max(1, min(32, len(paths) // (count * 8)))
    chunks = [paths[start : start + size] for start in range(0, len(paths), size)]
    workers = []
    pipes = []
    try:
        with _ctrl_c_held_back():
            for _ in range(count):
                ours, theirs = context.Pipe()
                pipes.append(ours)
                worker = context.Process(target=_work, args=(package, checker.settings, theirs))
                worker.daemon = True
                with theirs:
                    worker.start()
                workers.append(worker)
        yield from _distribute(chunks, pipes)
    finally:
        for worker in workers:
            worker.kill()
            worker.join()
        for pipe in pipes:
            pipe.close()


def _distribute(chunks: Sequence[Sequence[str]], pipes: Sequence[Any]) -> Iterator[Outcome]:
    """Gives the next chunk to whichever worker is idle."""
    unsent = iter(range(len(chunks)))
    busy: dict[Any, int] = {}
    finished: dict[int, list[Outcome]] = {}

    def give_work(pipe: Any) -> None:
        number = next(unsent, None)
        if number is not None:
            pipe.send(chunks[number])
            busy[pipe] = number

    for pipe in pipes:
        give_work(pipe)
    for number in range(len(chunks)):
        while number not in finished:
            ready: list[Any] = wait(list(busy))
            for pipe in ready:
                finished[busy.pop(pipe)] = pipe.recv()
                give_work(pipe)
        yield from finished.pop(number)


@contextmanager
def _ctrl_c_held_back() -> Iterator[None]:
    """Workers that start meanwhile never see Ctrl-C, not even while Python starts up."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
        try:
            yield
        finally:
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
    else:
        resource_tracker.ensure_running()  # Started later, it would unblock the signal.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _work(package: str, settings: Settings, pipe: Any) -> None:
    """Runs in a worker. On any failure it ends quietly, and the parent does its files."""
    with suppress(Exception):
        threading.Thread(target=_exit_with_parent, daemon=True).start()
        checker = Checker(import_module(package)._package, settings)
        while True:
            pipe.send([checker.check(path) for path in pipe.recv()])


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)
