"""Defines what `iterload` returns."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING, Generic, Self, TypeVar

if TYPE_CHECKING:
    from .streaming.records import RecordStream
    from .xml.parsing import Source

_Record_co = TypeVar("_Record_co", covariant=True)
_Document_co = TypeVar("_Document_co", covariant=True)


class Records(Generic[_Record_co, _Document_co]):
    """An iterator over the records of one document. In a `with` block it closes its file."""

    def __init__(self, stream: RecordStream, source: Source) -> None:
        self._stream = stream
        self._batches = stream.batches(source)
        self._batch: Iterator[_Record_co] = iter(())
        self._error: BaseException | None = None

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> _Record_co:
        if self._error:
            raise self._error  # A loop that is taken up again must not end as if all were well.
        try:
            while (record := next(self._batch, None)) is None:
                self._batch = next(self._batches)
        except StopIteration:
            raise
        except BaseException as error:
            self._error = error
            self.close()
            raise
        return record

    @cached_property
    def header(self) -> _Document_co:
        """The document as far as its first record. What comes later is None or empty in it.

        Raises:
            DocumentError: There is a fault before the first record has been read.
            ValueError: More than 32 MB come before the first record.
        """
        if self._stream.read_header is None:
            ahead = next(self, None)
            if ahead is not None:
                self._batch = chain([ahead], self._batch)
        if self._stream.read_header is None:
            raise ValueError(
                "the header was not kept: either the file was closed first, or more than 32 MB come"
                " before the first record, and iterload needs a tuple of classes to give its parts"
            )
        header: _Document_co = self._stream.read_header()
        return header

    def close(self) -> None:
        """Stops reading, and closes the file if it was given as a path."""
        self._batch = iter(())
        self._batches.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
