"""Respells references whose prefix changes its meaning inside a file.

xmlschema resolves every reference by one table for the whole file, and would misread them.
"""

from __future__ import annotations

from itertools import count
from pathlib import Path

from ..errors import InputError
from ..runtime.xml.names import XS
from ..runtime.xml.parsing import Node

_REFERENCES = ("type", "base", "ref", "refer", "itemType", "memberTypes", "substitutionGroup")


def respell_references(path: Path, root: Node, data: bytes) -> dict[str, str]:
    """Changes the tree, and returns the namespaces by prefix that its root now has to declare."""
    added: dict[str, str] = {}
    if data.count(b"xmlns") <= len(root.nsmap):
        return added
    top = root.nsmap
    for node in root.iter(f"{{{XS}}}*"):
        inner = node.nsmap
        for attribute in _REFERENCES if inner != top else ():
            names = node.get(attribute, "").split()
            for index, name in enumerate(names):
                prefix, _, local = name.rpartition(":")
                namespace = inner.get(prefix or None, "")
                if namespace == top.get(prefix or None, "") or (prefix and not namespace):
                    continue
                if not namespace:
                    cause = f'"{name}" relies on xmlns="" inside a default namespace: not supported'
                    raise InputError(path, cause, node.sourceline)
                free = (f"ref{n}" for n in count(1) if f"xmlns:ref{n}".encode() not in data)
                own = next(p for p in free if added.setdefault(p, namespace) == namespace)
                names[index] = f"{own}:{local}"
                node.set(attribute, " ".join(names))
    return added
