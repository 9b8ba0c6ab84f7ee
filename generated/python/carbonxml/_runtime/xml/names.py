"""Names and whitespace in XML. Names are in Clark notation: `{namespace}local`, or `local`."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .parsing import Node

XS = "http://www.w3.org/2001/XMLSchema"
XSI = "http://www.w3.org/2001/XMLSchema-instance"
XML = "http://www.w3.org/XML/1998/namespace"
XSI_TYPE = f"{{{XSI}}}type"
XSI_NIL = f"{{{XSI}}}nil"
_SPACE = re.compile(r"[ \t\r\n]+")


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


def is_nil(node: Node) -> bool:
    return node.get(XSI_NIL, "").strip() in ("true", "1")


def collapse(text: str) -> str:
    return _SPACE.sub(" ", text).strip(" ")


def tokens(text: str) -> list[str]:
    return [token for token in _SPACE.split(text) if token]
