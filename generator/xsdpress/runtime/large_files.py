"""Validates a large file a window at a time, unless a rule needs the whole document."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeAlias

from .findings import ValidationReport
from .formats.workbook.archive import is_workbook
from .language import Translator
from .schema_module import allow_depth
from .schema_set import SchemaSet
from .xml.parsing import DEFAULT_LIMITS, Limits, Source, opened, read_piece, read_rest, read_source

#: Up to this size, a tree takes under 100 MB and is the quicker way.
LARGE_FILE_BYTES = 8 << 20
#: Is told how many bytes have been checked, and how many there are if that is known.
OnProgress: TypeAlias = Callable[[int, int | None], object]


def read_or_validate(
    schemas: SchemaSet,
    source: Source,
    file: str,
    t: Translator,
    limits: Limits,
    progress: OnProgress | None = None,
) -> bytes | ValidationReport:
    """The report of a file that was streamed, or else its bytes. It may raise as parsing does."""
    size = _size_of(source)
    # Whoever sets max_bytes means it for the file, streamed or not.
    has_own_limit = limits.max_bytes != DEFAULT_LIMITS.max_bytes
    if size and (size <= LARGE_FILE_BYTES or (has_own_limit and size > limits.max_bytes)):
        return read_source(source, limits)
    with opened(source) as stream:
        start = read_piece(stream, min(LARGE_FILE_BYTES, limits.max_bytes) + 1)
        is_large = len(start) > LARGE_FILE_BYTES
        if not is_large or is_workbook(start, file) or _needs_whole(schemas, start):
            if is_large and progress:
                progress(0, size)
            return read_rest(stream, limits, start)
        from .streaming.checking import StreamChecker
        from .streaming.sources import TextSource
        from .streaming.windows import WindowReader

        allow_depth(limits)
        text = TextSource(stream, limits, start, is_one_record=has_own_limit)
        if progress:
            text.on_piece = lambda done: progress(done, size)
        return StreamChecker(WindowReader(schemas, text, file, t, limits)).whole_report()


def _size_of(source: Source) -> int | None:
    """None for what is not a path to a plain file."""
    if isinstance(source, str | os.PathLike):
        with suppress(OSError, ValueError):
            return Path(source).stat().st_size or None
    return None


def _needs_whole(schemas: SchemaSet, start: bytes) -> bool:
    """Whether a rule may apply to the document that begins with `start`, or several schemas do."""
    from .streaming.cutting import root_tag
    from .streaming.sources import PIECE_BYTES
    from .xml.piece_decoding import PieceDecoder

    tag = root_tag(PieceDecoder(start).to_utf8(start[:PIECE_BYTES]))
    if schemas.rivals_for(tag or ""):
        return True
    module = schemas.schema_module_of(tag or "")
    if module is None:
        return tag is None and any(one.rules for one in schemas.schema_modules)
    if not module.rules:
        return False
    root = module.binding.elements[tag or ""]
    if root.cls is None or root.polymorphic:
        return True
    cls = getattr(module.bindings, root.cls)
    return any(issubclass(cls, rule.parameters[0]) for rule in module.rules)
