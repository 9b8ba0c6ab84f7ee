"""Rewrites references whose prefix changes its meaning inside a file.

xmlschema resolves every reference by one table for the whole file, and would misread them.
"""

from __future__ import annotations

from pathlib import Path

from ..errors import InputError
from ..runtime.xml.names import XS
from ..runtime.xml.parsing import Node

_REFERENCES = ("type", "base", "ref", "refer", "itemType", "memberTypes", "substitutionGroup")


def referenced_namespaces(root: Node) -> set[str]:
    """Returns the namespaces of the components that a schema file refers to."""
    found = set()
    for node in root.iter(f"{{{XS}}}*"):
        for attribute in _REFERENCES:
            for qname in node.get(attribute, "").split():
                found.add(node.nsmap.get(qname.rpartition(":")[0] or None, ""))
    return found


def rewrite_shadowed_prefixes(path: Path, root: Node, data: bytes) -> dict[str, str]:
    """Gives such references new prefixes, and returns those that the root now has to declare."""
    added: dict[str, str] = {}
    root_namespaces = root.nsmap
    if data.count(b"xmlns") <= len(root_namespaces):
        return added

    def rewrite(node: Node, qname: str) -> str:
        prefix, _, local = qname.rpartition(":")
        namespace = node.nsmap.get(prefix or None, "")
        is_undeclared = prefix and not namespace  # The compiler reports it.
        if is_undeclared or namespace == root_namespaces.get(prefix or None, ""):
            return qname
        if not namespace:
            cause = f'"{qname}" relies on xmlns="" inside a default namespace: not supported'
            raise InputError(path, cause, node.sourceline)
        return f"{_new_prefix(namespace, added, data)}:{local}"

    for node in root.iter(f"{{{XS}}}*"):
        if node.nsmap == root_namespaces:
            continue
        for attribute in _REFERENCES:
            qnames = node.get(attribute, "").split()
            rewritten = [rewrite(node, qname) for qname in qnames]
            if rewritten != qnames:
                node.set(attribute, " ".join(rewritten))
    return added


def _new_prefix(namespace: str, added: dict[str, str], data: bytes) -> str:
    """Finds a prefix for `namespace` that the file does not use, and records it in `added`."""
    number = 1
    while True:
        prefix = f"ref{number}"
        if f"xmlns:{prefix}".encode() not in data and added.get(prefix) in (None, namespace):
            added[prefix] = namespace
            return prefix
        number += 1
