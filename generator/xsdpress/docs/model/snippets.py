"""Writes an element as a short piece of XML, marking what it leaves out."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from ...runtime.xml.escaping import escape
from ...runtime.xml.names import XML, local_name, namespace_of
from ...runtime.xml.parsing import Node
from ...runtime.xml.tag_writer import format_attribute, format_declarations

OMITTED = "<!-- … -->"


def snippet(node: Node, most: int, *, namespaces: bool = False) -> str:
    """At most about `most` lines: whole if that fits, else with no repeats and fewer levels."""
    xmlns = format_declarations(node.nsmap.items()) if namespaces else ""
    lines: list[str] = []
    for depth, repeats in ((most, True), (most, False), (3, False), (2, False), (1, False)):
        lines = list(islice(_lines(node, "", depth, repeats, xmlns), most + 1))
        if len(lines) <= most:
            return "\n".join(lines)
    return "\n".join([*lines[: most - 2], f"  {OMITTED}", f"</{written_tag(node)}>"])


def attribute_snippet(element: str, name: str, value: str) -> str:
    return f"<{element}{format_attribute(name, value)} …>"


def written_tag(node: Node) -> str:
    name = local_name(str(node.tag))
    return f"{node.prefix}:{name}" if node.prefix else name


def _attribute_name(node: Node, tag: str) -> str:
    namespace = namespace_of(tag)
    if not namespace:
        return tag
    prefixes = (prefix for prefix, uri in node.nsmap.items() if prefix and uri == namespace)
    return f"{'xml' if namespace == XML else next(prefixes, 'ns')}:{local_name(tag)}"


def start_tag(node: Node, xmlns: str = "") -> str:
    """The start tag, without its closing bracket."""
    attributes = "".join(
        format_attribute(_attribute_name(node, tag), value) for tag, value in node.items()
    )
    return f"<{written_tag(node)}{xmlns}{attributes}"


def _lines(node: Node, indent: str, depth: int, repeats: bool, xmlns: str = "") -> Iterator[str]:
    if not isinstance(node.tag, str):
        yield indent + OMITTED
        return
    name = written_tag(node)
    start = indent + start_tag(node, xmlns)
    text = escape(node.text or "")
    if not len(node):
        yield f"{start}>{text}</{name}>" if text else f"{start}/>"
    elif not depth or (len(node) == 1 and not isinstance(node[0].tag, str)):
        yield f"{start}>{OMITTED}</{name}>"
    elif text.strip() or any((child.tail or "").strip() for child in node):
        yield f"{start}>{text}{_mixed_content(node, depth - 1)}</{name}>"
    else:
        yield f"{start}>"
        yield from _child_lines(node, indent + "  ", depth - 1, repeats)
        yield f"{indent}</{name}>"


def _mixed_content(node: Node, depth: int) -> str:
    """Writes the children, and the text after each, on one line."""
    pieces = []
    for child in node:
        pieces += [line.lstrip() for line in _lines(child, "", depth, True)]
        pieces.append(escape(child.tail or ""))
    return "".join(pieces)


def _child_lines(node: Node, indent: str, depth: int, repeats: bool) -> Iterator[str]:
    """Writes the children. Unless `repeats`, one mark stands for the repeats of each."""
    previous_tag = None
    is_marked = False
    for child in node:
        if repeats or child.tag != previous_tag:
            yield from _lines(child, indent, depth, repeats)
            is_marked = not isinstance(child.tag, str)
        elif not is_marked:
            yield indent + OMITTED
            is_marked = True
        previous_tag = child.tag
