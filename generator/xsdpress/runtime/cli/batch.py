"""Spreads many files over the cores, and gives their outcomes in order."""

from __future__ import annotations

import os
import sys
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, suppress
from pathlib import Path

from .checking import Checker, Outcome
from .console import STDIN

# Work is weighed in bytes. Starting a process takes about as long as checking this many.
_START = 4_000_000
_EACH_FILE = 4_000
_MOST_WORKERS = 61  # The most that Windows can wait for.


def outcomes(checker: Checker, entries: Sequence[str | Outcome]) -> Iterator[Outcome]:
    paths = [entry for entry in entries if isinstance(entry, str) and _is_shareable(entry)]
    workers = worker_count(paths) if all(map(_is_shareable, checker.settings.related)) else 1
    with closing(_checked(checker, paths, workers)) as done:
        for entry in entries:
            if isinstance(entry, Outcome):
                yield entry
            elif _is_shareable(entry):
                yield next(done)
            else:
                yield checker.check(entry)


def worker_count(paths: Sequence[str]) -> int:
    if getattr(sys, "frozen", False):  # A frozen program has no Python to start a worker with.
        return 1
    weight = _EACH_FILE * len(paths)
    for path in paths:
        with suppress(OSError):
            weight += Path(path).stat().st_size
    return max(1, min(cores(), len(paths), weight // _START, _MOST_WORKERS))


def _is_shareable(path: str) -> bool:
    """Standard input and the pipes of a shell exist for this process alone."""
    return path != STDIN and not path.startswith(("/dev/", "/proc/"))


def cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def _checked(
    checker: Checker, paths: Sequence[str], workers: int
) -> Generator[Outcome, None, None]:
    if workers == 1:
        yield from map(checker.check, paths)
        return
    from .workers import check_in_workers

    given = 0
    # Where there can be no processes, or one is killed, this one does what is left.
    with suppress(EOFError, OSError), closing(check_in_workers(checker, paths, workers)) as done:
        for outcome in done:
            given += 1
            yield outcome
    yield from map(checker.check, paths[given:])
