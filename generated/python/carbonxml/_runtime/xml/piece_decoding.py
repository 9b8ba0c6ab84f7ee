"""Turns a file into UTF-8 piece by piece, by the same rules as `decoding` has for a whole one."""

from __future__ import annotations

import codecs

from ..findings import Refusal
from .decoding import check_declared, detect_encoding, foreign_byte


class PieceDecoder:
    """Decodes the pieces of one file in their order."""

    def __init__(self, first: bytes) -> None:
        self._codec, self._name, self._mark = detect_encoding(first)
        self._decoder = codecs.getincrementaldecoder(self._codec)()
        self._lines = 0
        self._was_ascii = True

    def to_utf8(self, piece: bytes) -> bytes:
        """The text of the next piece. An empty piece is the end of the file."""
        is_last = not piece
        piece = piece[self._mark :]
        self._mark = 0
        try:
            text = self._decoded(piece, is_last)
        except Refusal as refusal:
            if "byte" in refusal.values:
                refusal.line = (refusal.line or 1) + self._lines
            raise
        self._lines += text.count(b"\n")
        return text

    def _decoded(self, piece: bytes, is_last: bool) -> bytes:
        if not piece.isascii():
            # The first text beyond ASCII shows whether the file is really in UTF-8.
            sample = piece if self._was_ascii else b""
            check_declared(piece, self._codec, self._name, looks_like_utf8=_is_utf8_so_far(sample))
            self._was_ascii = False
        elif self._codec == "utf-8" and not self._decoder.getstate()[0]:
            return piece
        try:
            return self._decoder.decode(piece, is_last).encode()
        except UnicodeDecodeError as error:
            raise foreign_byte(error.object, error.start, self._name, self._codec) from None
        except ValueError:
            raise foreign_byte(piece or b" ", 0, self._name, self._codec) from None


def _is_utf8_so_far(piece: bytes) -> bool:
    """Whether it has UTF-8 beyond ASCII, and nothing else but the start of a last character."""
    try:
        return not codecs.getincrementaldecoder("utf-8")().decode(piece).isascii()
    except UnicodeDecodeError:
        return False
