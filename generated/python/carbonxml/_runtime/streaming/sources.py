"""Reads a file piece by piece, as UTF-8."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import chain

from ..findings import Refusal
from ..language import N_
from ..xml.parsing import Limits, Readable, read_piece, too_large
from ..xml.piece_decoding import PieceDecoder

PIECE_BYTES = 1 << 18


class TextSource:
    """The text of an open binary file, within the limit on a streamed document."""

    def __init__(
        self, file: Readable, limits: Limits, start: bytes = b"", *, is_one_record: bool = False
    ) -> None:
        """`start` has been read from the file already. `is_one_record` applies max_bytes to it."""
        self._file = file
        self._limits = limits
        self._is_one_record = is_one_record
        self._pieces = self._decoded(start)
        self._rest = b""
        #: How many bytes of text have been taken.
        self.taken = 0
        #: Is told how many bytes of the file have been read.
        self.on_piece: Callable[[int], object] | None = None

    def take(self, size: int) -> bytes:
        """The next `size` bytes, or all that are left."""
        pieces = [self._rest]
        length = len(self._rest)
        while length <= size and (piece := next(self._pieces, None)) is not None:
            pieces.append(piece)
            length += len(piece)
        text = b"".join(pieces)
        self._rest = text[size:]
        self.taken += min(size, length)
        return text[:size]

    @property
    def is_finished(self) -> bool:
        """Whether the last `take` reached the end."""
        return not self._rest

    def _decoded(self, start: bytes) -> Iterator[bytes]:
        known = (start[at : at + PIECE_BYTES] for at in range(0, len(start), PIECE_BYTES))
        decoder = None
        done = 0
        for piece in chain(known, iter(lambda: read_piece(self._file, PIECE_BYTES), b"")):
            done += len(piece)
            check_size(done, self._limits)
            if self._is_one_record and done > self._limits.max_bytes:
                raise too_large(self._limits)
            if self.on_piece:
                self.on_piece(done)
            decoder = decoder or PieceDecoder(piece)
            yield decoder.to_utf8(piece)
        if decoder:
            yield decoder.to_utf8(b"")


def check_size(size: int, limits: Limits) -> None:
    """Refuses a streamed document that has grown past its limit."""
    if limits.max_stream_bytes is not None and size > limits.max_stream_bytes:
        template = N_("The file is larger than the limit of {limit} bytes (max_stream_bytes).")
        raise Refusal("limit.size", template, limit=limits.max_stream_bytes)
