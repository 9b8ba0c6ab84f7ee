"""Words for why a command could not run."""

from __future__ import annotations

import errno
import os
import sys

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def cause_of(error: Exception) -> str:
    """Describes an error in one line, with the file that it is about."""
    if isinstance(error, MemoryError):
        return "there is not enough memory"
    if isinstance(error, OSError) and error.strerror:
        if error.filename:
            return f"{error.filename}: {error.strerror}"
        if error.errno in _NO_ROOM:  # Every other write names its file.
            return f"<stdout>: {error.strerror}"
        return error.strerror
    return f"{type(error).__name__}: {error}"


def drop_pending_output() -> None:
    """Python flushes again as it exits, and would report the same broken pipe or full disk."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
