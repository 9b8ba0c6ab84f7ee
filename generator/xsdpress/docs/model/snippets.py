"""Writes an element as a short piece of XML, marking what it leaves out."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from ...runtime.xml.names import XML, local_name, namespace_of
from ...runtime.xml.parsing import Node

OMITTED = "<!-- … -->"
_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_VALUE = _TEXT | str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


def snippet(node: Node, most: int, *, namespaces: bool = False) -> str:
    """At most about `most` lines: whole if that fits, else with no repeats and fewer levels."""
    declared = node.nsmap.items() if namespaces else ()
    xmlns = "".join(f" xmlns{f':{p}' if p else ''}={_quoted(uri)}" for p, uri in declared)
    lines: list[str] = []
    for depth, repeats in ((most, True), (most, False), (3, False), (2, False), (1, False)):
        lines = list(islice(_lines(node, "", depth, repeats, xmlns), most + 1))
        if len(lines) <= most:
            return "\n".join(lines)
    return "\n".join([*lines[: most - 2], f"  {OMITTED}", f"</{_name(node)}>"])


def attribute_snippet(element: str, name: str, value: str) -> str:
    return f"<{element} {name}={_quoted(value)} …>"


def _quoted(value: str) -> str:
    return f'"{value.translate(_VALUE)}"'


def _name(node: Node) -> str:
    name = local_name(str(node.tag))
    return f"{node.prefix}:{name}" if node.prefix else name


def _attribute_name(node: Node, tag: str) -> str:
    namespace = namespace_of(tag)
    if not namespace:
        return tag
    prefixes = (prefix for prefix, uri in node.nsmap.items() if prefix and uri == namespace)
    return f"{'xml' if namespace == XML else next(prefixes, 'ns')}:{local_name(tag)}"


def _lines(node: Node, indent: str, depth: int, repeats: bool, xmlns: str = "") -> Iterator[str]:
    if not isinstance(node.tag, str):
        yield indent + OMITTED
        return
    name = _name(node)
    attributes = "".join(f" {_attribute_name(node, k)}={_quoted(v)}" for k, v in node.items())
    start, text = f"{indent}<{name}{xmlns}{attributes}", (node.text or "").translate(_TEXT)
    if not len(node):
        yield f"{start}>{text}</{name}>" if text else f"{start}/>"
    elif not depth or (len(node) == 1 and not isinstance(node[0].tag, str)):
        yield f"{start}>{OMITTED}</{name}>"
    elif text.strip() or any((child.tail or "").strip() for child in node):
        inside = (
            "".join(line.lstrip() for line in _lines(child, "", depth - 1, True))
            + (child.tail or "").translate(_TEXT)
            for child in node
        )
        yield f"{start}>{text}{''.join(inside)}</{name}>"
    else:
        yield f"{start}>"
        previous, marked = None, False
        for child in node:
            if repeats or child.tag != previous:
                yield from _lines(child, indent + "  ", depth - 1, repeats)
                marked = not isinstance(child.tag, str)
            elif not marked:
                yield f"{indent}  {OMITTED}"
                marked = True
            previous = child.tag
        yield f"{indent}</{name}>"
