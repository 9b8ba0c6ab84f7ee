"""Finds where the beginning of a document can be cut off, and the end tags that then close it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from lxml import etree

from ..xml.names import local_name
from ..xml.parsing import Node, is_safe_without_limits

#: What can hold a `<` that starts no tag. The last one in a window may have no end yet.
_NOT_TAGS = re.compile(
    rb"""<(?:!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z)|\?.*?(?:\?>|\Z)"""
    rb"""|![A-Z](?:[^"'<>]++|"[^"]*+"?|'[^']*+'?)*+)""",
    re.S,
)
_END_OF_ELEMENT = re.compile(rb"""</[^<>]*>|<(?:[^"'<>/]++|"[^"<]*+"|'[^'<]*+')++/>""")
_DECLARATION = re.compile(rb"\A<\?xml\s[^>]*>")
_SCOUT_BYTES = 4096
_PROBE = "xsdpress-cut"


def after_last_element(text: bytes, start: int, end: int) -> int | None:
    """The offset after the last element that ends in this range. `start` is outside any tag."""
    masked = _NOT_TAGS.sub(lambda found: bytes(len(found[0])), text[start:end])
    position = len(masked)
    while (position := masked.rfind(b"<", 0, position)) >= 0:
        if found := _END_OF_ELEMENT.match(masked, position):
            return start + found.end()
    return None


def before_last_start_tag(text: bytes, name: bytes, start: int) -> int | None:
    """A guess at the offset of the last element with this name. Only parsing can confirm it."""
    position = len(text)
    while (position := text.rfind(b"<" + name, start, position)) >= 0:
        after = position + len(name) + 1
        if text[after : after + 1] in (b">", b"/", b" ", b"\t", b"\r", b"\n"):
            return position
    return None


def open_names(text: bytes) -> list[bytes] | None:
    """The names of the elements that are open after `text`, from the root down.

    None if the text is not well-formed so far, or if its root has ended.
    """
    parser = _start_tag_parser(text, f"{{*}}{_PROBE}")
    try:
        parser.feed(_without_declaration(text))
        list(parser.read_events())
        parser.feed(f"<{_PROBE}/>".encode())
    except etree.XMLSyntaxError:
        return None
    for _, probe in parser.read_events():
        return [written_name(node) for node in probe.iterancestors()][::-1]
    return None


def root_tag(text: bytes) -> str | None:
    """The tag of the document that begins so. None if the text is at fault before it."""
    text = _without_declaration(text)
    parser = _start_tag_parser(text, None)
    for start in range(0, len(text), _SCOUT_BYTES):
        with suppress(etree.XMLSyntaxError):
            parser.feed(text[start : start + _SCOUT_BYTES])
        for _, root in parser.read_events():
            return str(root.tag)
        if parser.feed_error_log.filter_from_fatals():
            break
    return None


def _without_declaration(text: bytes) -> bytes:
    """The text is UTF-8 by now, but an older libxml2 would switch to the declared encoding."""
    return _DECLARATION.sub(b"", text, count=1)


def _start_tag_parser(text: bytes, tag: str | None) -> Any:
    """A parser that only scouts ahead. What it has seen is then parsed in the usual way."""
    return etree.XMLPullParser(
        ("start",),
        tag=tag,
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        collect_ids=False,
        huge_tree=is_safe_without_limits(text),
    )


def written_name(node: Node) -> bytes:
    """The element's name as its tags have it."""
    name = local_name(str(node.tag))
    return (f"{node.prefix}:{name}" if node.prefix else name).encode()


def end_tags(names: Iterable[bytes]) -> bytes:
    """Closes the open elements, which are given from the root down."""
    return b"".join(b"</%b>" % name for name in reversed(list(names)))
