"""Finds start tags in the text of a document, since libxml2's own line numbers drift."""

from __future__ import annotations

import re
from bisect import bisect_right
from itertools import islice

_BLOCK = 4096
_NOT_TAGS = re.compile(
    rb"""<(?:!--.*?-->|!\[CDATA\[.*?\]\]>|\?.*?\?>|![A-Z](?:[^"'<>]++|"[^"]*+"|'[^']*+')*+)""", re.S
)
_MARKUP_ENTITY = re.compile(rb"<!ENTITY.*(?:<|&#0*60;|&#x0*3[cC];)", re.S)
_START = re.compile(rb"<[^/]")
_NAME = re.compile(rb"<[^\s/>]+")
_ATTRIBUTE = re.compile(rb"""\s+([^\s=/>]+)\s*=\s*(?:"[^"]*"|'[^']*')""")


def with_newlines(data: bytes) -> bytes:
    """The same offsets, with every line ending in a line feed."""
    return re.sub(rb"\r(?!\n)", b"\n", data) if b"\r" in data else data


class StartTags:
    """Gives the offsets and lines of start tags, reading only as far as it is asked to."""

    def __init__(self, data: bytes) -> None:
        #: False when entities hold elements, whose tags are then not where the tree has them.
        self.reliable = True
        self._data = _NOT_TAGS.sub(self._masked, with_newlines(data))
        # The number of start tags, and of line ends, before each block.
        self._tags = [0]
        self._lines = [0]

    def _masked(self, found: re.Match[bytes]) -> bytes:
        if _MARKUP_ENTITY.match(found[0]):
            self.reliable = False
        return found[0].replace(b"<", b" ")

    def _count_block(self) -> bool:
        data = self._data
        start = (len(self._tags) - 1) * _BLOCK
        end = start + _BLOCK
        opened = data.count(b"<", start, end) - data.count(b"</", start, end + 1)
        self._tags.append(self._tags[-1] + opened)
        self._lines.append(self._lines[-1] + data.count(b"\n", start, end))
        return end < len(data)

    def offset(self, ordinal: int) -> int | None:
        """The offset of the start tag of the element that has `ordinal` others before it."""
        while self._tags[-1] <= ordinal and self._count_block():
            pass
        block = bisect_right(self._tags, ordinal) - 1
        tags = _START.finditer(self._data, block * _BLOCK)
        found = next(islice(tags, ordinal - self._tags[block], None), None)
        return found.start() if found else None

    def attribute(self, tag_offset: int, index: int) -> int:
        """The offset of an attribute, xmlns aside, or of its tag if a DOCTYPE supplied it."""
        found = _NAME.match(self._data, tag_offset)
        while found and (found := _ATTRIBUTE.match(self._data, found.end())):
            if found[1].partition(b":")[0] != b"xmlns":
                if index == 0:
                    return found.start(1)
                index -= 1
        return tag_offset

    def line(self, offset: int) -> int:
        block = offset // _BLOCK
        while len(self._lines) <= block:
            self._count_block()
        return 1 + self._lines[block] + self._data.count(b"\n", block * _BLOCK, offset)
