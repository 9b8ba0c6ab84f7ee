"""Pauses Python's garbage collector while objects are made from a large document."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_LARGE_DOCUMENT_BYTES = 1 << 17


@contextmanager
def collector_paused(document_bytes: int) -> Iterator[None]:
    """The work makes few cycles, yet the collector would scan its objects many times over."""
    is_paused = document_bytes > _LARGE_DOCUMENT_BYTES and gc.isenabled()
    if is_paused:
        gc.disable()
    try:
        yield
    finally:
        if is_paused:
            gc.enable()
