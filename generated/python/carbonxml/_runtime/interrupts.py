"""Makes Ctrl-C end a command quietly at any moment, with the exit status 2.

While the command starts up or shuts down there is nothing to undo, so the process just ends.
While it works, KeyboardInterrupt is raised as usual, so that temporary files are removed.
"""

from __future__ import annotations

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

COULD_NOT_RUN = 2


def guard_command(package: str) -> None:
    """Takes over Ctrl-C if this process is that package's command, and not a program using it."""
    if _is_command(package) and signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        with suppress(ValueError):  # Only the main thread can.
            signal.signal(signal.SIGINT, _exit_now)


def _is_command(package: str) -> bool:
    program = next(iter(sys.argv), "")
    if program == "-m":  # What Python puts there while it imports the package of `python -m`.
        position = max(0, len(sys.orig_argv) - len(sys.argv))
        program = sys.orig_argv[position].removeprefix("-m")
    return os.path.basename(program).removesuffix(".exe") == package  # noqa: PTH119 (no import)


def _exit_now(*_: object) -> None:
    os._exit(COULD_NOT_RUN)


def _interrupt(*_: object) -> None:
    signal.signal(signal.SIGINT, _exit_now)  # A second Ctrl-C does not wait.
    sys.unraisablehook = _exit_now  # Raised inside a finaliser, it would only be printed.
    raise KeyboardInterrupt


@contextmanager
def interruptible() -> Iterator[None]:
    """Lets Ctrl-C raise KeyboardInterrupt, even where a library turns it into another error."""
    if signal.getsignal(signal.SIGINT) is not _exit_now:
        yield
        return
    try:
        signal.signal(signal.SIGINT, _interrupt)
        yield
    except Exception:
        if signal.getsignal(signal.SIGINT) is _exit_now:
            raise KeyboardInterrupt from None
        raise
    finally:
        signal.signal(signal.SIGINT, _exit_now)
