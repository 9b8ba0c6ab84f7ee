"""Names and whitespace in XML. Names are in Clark notation: `{namespace}local`, or `local`."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from lxml import etree

if TYPE_CHECKING:
    from .parsing import Node

XS = "http://www.w3.org/2001/XMLSchema"
XSI = "http://www.w3.org/2001/XMLSchema-instance"
XML = "http://www.w3.org/XML/1998/namespace"
XSI_TYPE = f"{{{XSI}}}type"
XSI_NIL = f"{{{XSI}}}nil"
_SPACE = re.compile(r"[ \t\r\n]+")
_ATTRIBUTE_VALUES = etree.XPath("@*", smart_strings=False)
_FEW_ATTRIBUTES = 50


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def namespace_of(tag: str) -> str:
    return tag[1:].rpartition("}")[0] if tag.startswith("{") else ""


def clark(namespace: str | None, name: str) -> str:
    return f"{{{namespace}}}{name}" if namespace else name


def resolve_qname(node: Node, text: str) -> str:
    """A name as written in `node`, in Clark notation; unchanged if its prefix is unknown."""
    prefix, _, name = text.strip().rpartition(":")
    namespace = XML if prefix == "xml" else node.nsmap.get(prefix or None)
    if prefix and not namespace:
        return text.strip()
    return clark(namespace, name)


def attributes_of(node: Node) -> list[tuple[str, str]]:
    """The same as `node.items()`, which takes quadratic time in the number of attributes."""
    tags = node.keys()
    if len(tags) <= _FEW_ATTRIBUTES:
        return node.items() if tags else []
    return list(zip(tags, _ATTRIBUTE_VALUES(node), strict=True))


def is_nil(node: Node) -> bool:
    return node.get(XSI_NIL, "").strip() in ("true", "1")


def collapse(text: str) -> str:
    return _SPACE.sub(" ", text).strip(" ")


def tokens(text: str) -> list[str]:
    return [token for token in _SPACE.split(text) if token]
