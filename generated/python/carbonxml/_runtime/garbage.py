"""Pauses Python's garbage collector while a large document is turned into objects."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_LARGE_DOCUMENT_BYTES = 1 << 17


@contextmanager
def collector_paused(document_bytes: int) -> Iterator[None]:
    """Reading makes no garbage, yet the collector would scan the growing tree many times over."""
    is_paused = document_bytes > _LARGE_DOCUMENT_BYTES and gc.isenabled()
    if is_paused:
        gc.disable()
    try:
        yield
    finally:
        if is_paused:
            gc.enable()
