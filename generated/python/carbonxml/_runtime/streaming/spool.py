"""Keeps written text in a temporary file until it is known to be valid."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Self

from ..files import errors_naming
from .sources import PIECE_BYTES

_IN_MEMORY_BYTES = 4 << 20


class Spool:
    """A file with no name, which is gone even if the program is killed."""

    def __init__(self, target: Path | None) -> None:
        """It lies beside the `target` if it can, since the usual folder may be in memory."""
        folder = None
        if target and not str(target).startswith(("/dev/", "/proc/")):
            folder = str(target.parent) if os.access(target.parent, os.W_OK) else None
        self._name = target or "<temporary file>"
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY_BYTES, dir=folder)  # noqa: SIM115
        self.size = 0

    def write(self, data: bytes) -> None:
        with errors_naming(self._name):
            self._file.seek(self.size)
            self._file.write(data)
        self.size += len(data)

    def pieces(self, start: int = 0, end: int | None = None) -> Iterator[bytes]:
        end = self.size if end is None else end
        for offset in range(start, end, PIECE_BYTES):
            with errors_naming(self._name):
                self._file.seek(offset)
                piece = self._file.read(min(PIECE_BYTES, end - offset))
            yield piece

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with errors_naming(self._name):
            self._file.close()


class PieceReader:
    """Pieces as a binary file. Each read gives one, however little is asked for."""

    def __init__(self, pieces: Iterable[bytes]) -> None:
        self._pieces = filter(None, pieces)

    def read(self, size: int, /) -> bytes:
        return next(self._pieces, b"")
