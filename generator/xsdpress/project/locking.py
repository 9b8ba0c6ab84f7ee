"""Lets one build at a time change an output folder."""

from __future__ import annotations

import errno
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

LOCK = ".xsdpress-lock"


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Waits until no other build holds `folder`. The system frees the lock of a killed build."""
    path = folder / LOCK
    folder.mkdir(parents=True, exist_ok=True)
    file = _acquire(path)
    if file is None:
        print(f"{folder}: waiting for another build to finish", file=sys.stderr, flush=True)
    while file is None:
        time.sleep(0.05)
        file = _acquire(path)
    try:
        yield
    finally:
        # Windows deletes only a file that nobody has open. Elsewhere it must go while still held.
        if sys.platform == "win32":
            file.close()
        with suppress(OSError):
            path.unlink()
        file.close()


def _acquire(path: Path) -> BinaryIO | None:
    """Opens and locks the file, or returns None if another build has it."""
    file = path.open("ab")
    # The last holder may have deleted the file since it was opened here.
    with suppress(FileNotFoundError):
        if _try_lock(file) and os.path.samestat(os.fstat(file.fileno()), path.stat()):
            return file
    file.close()
    return None


def _try_lock(file: BinaryIO) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        # Any other error is that of a network disk with no locks, where a build must still run.
        return error.errno not in (errno.EAGAIN, errno.EACCES)
    return True
