"""The one place where XML is parsed: strictly, within limits, and with nothing fetched."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

from lxml import etree

from ..findings import Refusal
from ..language import N_
from .decoding import to_utf8
from .gaps import Gaps

if TYPE_CHECKING:
    Node: TypeAlias = etree._Element
else:
    Node = etree._Element

_ORDINARY_DEPTH = 256  # Where libxml2 stops unless told that the tree is huge.
_DEEPEST = 2000  # It stops a little past this in any case.
_CHUNK = 1 << 24
#: A prolog as far as the name in its DOCTYPE, and then the address of an external DTD.
_EXTERNAL_DTD = re.compile(
    rb"""(?:\s|<\?.*?\?>|<!--.*?-->)*+<!DOCTYPE\s+[^\s\[>]+\s+"""
    rb"""(SYSTEM\s+(?:"[^"]*"|'[^']*')|PUBLIC(?:\s+(?:"[^"]*"|'[^']*')){2})""",
    re.DOTALL,
)


class Readable(Protocol):
    """A binary file."""

    def read(self, size: int, /) -> bytes: ...


Source: TypeAlias = str | os.PathLike[str] | Readable


@dataclass(frozen=True, slots=True, kw_only=True)
class Limits:
    """How much a document may ask of the reader."""

    max_bytes: int = 512 * 1024 * 1024
    #: Levels of nested elements; at most 2000.
    max_depth: int = _ORDINARY_DEPTH
    #: Findings reported for one document.
    max_findings: int = 200
    #: The size of a document that is streamed, for which `max_bytes` bounds each record.
    max_stream_bytes: int | None = None

    def __post_init__(self) -> None:
        stream_bytes = 1 if self.max_stream_bytes is None else self.max_stream_bytes
        if min(self.max_bytes, self.max_depth, self.max_findings, stream_bytes) < 1:
            raise ValueError("a limit must be at least 1")
        if self.max_depth > _DEEPEST:
            raise ValueError(f"max_depth can be at most {_DEEPEST}")


DEFAULT_LIMITS = Limits()


@dataclass(frozen=True, slots=True)
class Parsed:
    """A well-formed document. Unless asked, the tree has nothing but elements and text."""

    root: Node
    #: The text that was parsed, in UTF-8 whatever its declaration says.
    data: bytes
    #: What is left out, if this is a window on a larger document.
    gaps: Gaps | None = field(default=None, kw_only=True)


def source_name(source: Source) -> str:
    if isinstance(source, str | os.PathLike):
        return os.fspath(source)
    name = getattr(source, "name", None)
    return name if isinstance(name, str) else "<stream>"


@contextmanager
def opened(source: Source) -> Iterator[Readable]:
    """Opens a path, or raises OSError. A binary file is given as it is, and left open."""
    if isinstance(source, str | os.PathLike):
        if isinstance(source, str) and source.lstrip("\ufeff \t\r\n").startswith("<"):
            raise TypeError("expected a path but got XML text: use loads(), or pass a binary file")
        with Path(source).open("rb") as file:
            yield file
    elif hasattr(source, "read"):
        yield source
    else:
        kind = type(source).__name__
        raise TypeError(f"expected a path or a binary file, not {kind}: loads() takes XML text")


def read_source(source: Source, limits: Limits = DEFAULT_LIMITS) -> bytes:
    """The bytes of a path or a binary file. A file that cannot be opened raises OSError."""
    with opened(source) as file:
        size = os.stat(source).st_size if isinstance(source, str | os.PathLike) else 0  # noqa: PTH116
        if size > limits.max_bytes:
            raise too_large(limits)
        return read_rest(file, limits, chunk_size=size + 1 if size else _CHUNK)


def read_rest(
    file: Readable, limits: Limits, start: bytes = b"", chunk_size: int = _CHUNK
) -> bytes:
    """The whole of a file of which `start` has been read."""
    room = limits.max_bytes + 1 - len(start)
    data = start + read_piece(file, room, chunk_size)
    if len(data) > limits.max_bytes:
        raise too_large(limits)
    return data


def read_piece(file: Readable, size: int, chunk_size: int = _CHUNK) -> bytes:
    """The next `size` bytes, or all that are left, although a pipe gives a few at a time."""
    chunks = []
    while size > 0 and (chunk := file.read(min(chunk_size, size))):
        if isinstance(chunk, str):
            raise TypeError('open the file in binary mode ("rb"): it declares its own encoding')
        chunks.append(chunk)
        size -= len(chunk)
    return b"".join(chunks)


def parse(
    content: bytes | str,
    limits: Limits = DEFAULT_LIMITS,
    *,
    comments: bool = False,
    entities: Mapping[str, str] | None = None,
) -> Parsed:
    """Parses one whole, well-formed document within the limits, or raises Refusal."""
    if len(content) > limits.max_bytes:
        raise too_large(limits)
    data = to_utf8(content)
    return parse_utf8(data, limits, comments=comments, entities=entities)


def parse_utf8(
    data: bytes,
    limits: Limits,
    *,
    comments: bool = False,
    entities: Mapping[str, str] | None = None,
) -> Parsed:
    """As `parse`, for text that is in UTF-8 whatever it declares, and of any size."""
    if entities and b"&" in data:
        from .entities import with_entities

        return Parsed(parse_utf8(with_entities(data, entities), limits).root, data)
    check_depth = limits.max_depth < _ORDINARY_DEPTH
    try:
        try:
            root = _parse(data, comments, huge=False)
        except etree.XMLSyntaxError as error:
            # libxml2's own limits also stop what is only large, such as an embedded file.
            # Each version has other words and codes for that, so only a second try can tell.
            is_too_deep = "depth" in error.msg and limits.max_depth <= _ORDINARY_DEPTH
            if is_too_deep or not is_safe_without_limits(data):
                raise
            root = _parse(data, comments, huge=True)
            check_depth = True
    except etree.XMLSyntaxError as error:
        raise _malformed(error, data, limits) from None
    if check_depth:
        level = [root]
        for _ in range(limits.max_depth):
            level = [child for node in level for child in node]
        if level:
            raise too_deep(limits, level[0].sourceline)
    return Parsed(root, data)


def is_safe_without_limits(data: bytes) -> bool:
    """Before version 2.11, libxml2 lets entities expand without end in a huge tree."""
    return etree.LIBXML_VERSION >= (2, 11) or b"<!ENTITY" not in data


def _without_external_dtd(data: bytes) -> bytes:
    """Blanks the DTD's address. A resolver is not enough: another thread can switch it off."""
    found = _EXTERNAL_DTD.match(data)
    if found is None:
        return data
    return data[: found.start(1)] + re.sub(rb"[^\r\n]", b" ", found[1]) + data[found.end(1) :]


class _NothingOutside(etree.Resolver):
    """Answers every request for an external DTD or entity with an empty one."""

    def resolve(self, system_url: str | None, public_id: str | None, context: Any, /) -> Any:
        return self.resolve_string(" ", context)


def _parse(data: bytes, comments: bool, *, huge: bool) -> Node:
    parser = etree.XMLParser(
        encoding="utf-8",
        resolve_entities="internal",
        attribute_defaults=True,
        no_network=True,
        remove_comments=not comments,
        remove_pis=True,
        collect_ids=False,
        huge_tree=huge,
    )
    parser.resolvers.add(_NothingOutside())
    try:
        root = etree.fromstring(_without_external_dtd(data), parser)
    except etree.XMLSyntaxError as error:
        # With no room even to log the error, lxml knows of none.
        if error.code == etree.ErrorTypes.ERR_NO_MEMORY or (data and not parser.error_log):
            raise MemoryError from None
        check_memory(parser.error_log)
        raise
    # With an external DTD an unknown entity is only a warning, and its text would be dropped.
    for entry in parser.error_log:
        if "UNDECLARED_ENTITY" in entry.type_name:
            raise etree.XMLSyntaxError(entry.message, entry.type, entry.line, entry.column)
    return root


def check_memory(log: Any) -> None:
    """Raises MemoryError if libxml2 ran out, which lxml reports as a fault of the document."""
    if log.filter_types([etree.ErrorTypes.ERR_NO_MEMORY]):
        raise MemoryError from None


def _malformed(error: etree.XMLSyntaxError, data: bytes, limits: Limits) -> Refusal:
    detail = re.sub(r",? line \d+, column \d+$", "", error.msg).strip()
    line = error.lineno or 1
    if not data.strip():
        return Refusal("xml.empty", N_("The file is empty."), 1)
    if "Excessive depth" in detail:
        return too_deep(limits, line)
    if "amplification" in detail or "entity reference loop" in detail or "nesting" in detail:
        template = N_("The entities in the DOCTYPE expand to far more text than the file holds.")
        return Refusal("xml.entity", template, line)
    if entity := re.search(r"Entity '(.+)' not defined", detail):
        template = N_(
            "The entity &{name}; is not defined in the file itself, and nothing outside it is"
            " read. Write out its text, or write &amp; for an ampersand."
        )
        return Refusal("xml.entity", template, line, name=entity[1])
    return _bad_markup(detail, line, data)


def _bad_markup(detail: str, line: int, data: bytes) -> Refusal:
    """Rewords libxml2's `detail` about a mistake in the text itself."""
    if data.find(b"<?xml ", 0, 4096) > 0 and ("declaration" in detail or data[:1] != b"<"):
        template = N_("There is text or whitespace before the XML declaration. Remove it.")
        return Refusal("xml.before-declaration", template, 1)
    if not data.lstrip().startswith(b"<"):
        return Refusal("xml.not-xml", N_("The file is not XML: it does not start with <."), 1)
    if _has_curly_quotes(data, line):
        template = N_(
            "An attribute's value has curly quotes (“ ”), as word processors write them."
            ' Use straight quotes (").'
        )
        return Refusal("xml.malformed", template, line)
    at_end = line > data.rstrip().count(b"\n") and not data.rstrip().endswith(b">")
    if "Premature end" in detail or (at_end and "Extra content" not in detail):
        template = N_("The file ends before the document does. It was probably cut off.")
        return Refusal("xml.truncated", template, line)
    if tags := re.search(r"mismatch: (\S+) line (\d+) and (\S+)", detail):
        template = N_(
            "The element {name} of line {opened} is still open at the end tag of {found}."
        )
        return Refusal("xml.malformed", template, line, name=tags[1], opened=tags[2], found=tags[3])
    if "EntityRef" in detail:
        return Refusal("xml.malformed", N_("A lone & is not allowed. Write &amp; instead."), line)
    template = N_("The file is not well-formed XML. The parser says: {detail}.")
    return Refusal("xml.malformed", template, line, detail=detail.rstrip("."))


def _has_curly_quotes(data: bytes, line: int) -> bool:
    """Whether a tag on or just before a line opens or closes an attribute's value with one."""
    lines = data.split(b"\n", line)[max(line - 3, 0) : line]
    text = b"\n".join(lines).decode(errors="replace")[:100_000]
    outside_text = re.sub(r">[^<]*", ">", text)
    unquoted = re.sub(r""""[^"<]*"|'[^'<]*'""", "", outside_text)
    return bool(re.search("""=\\s*(["'][^<>“”‘’]{0,200})?[“”„‘’]""", unquoted))


def too_large(limits: Limits) -> Refusal:
    template = N_("The file is larger than the limit of {limit} bytes (max_bytes).")
    return Refusal("limit.size", template, limit=limits.max_bytes)


def too_deep(limits: Limits, line: int | None = None) -> Refusal:
    template = N_("Elements are nested deeper than the limit of {limit} levels (max_depth).")
    return Refusal("limit.depth", template, line, limit=limits.max_depth)
