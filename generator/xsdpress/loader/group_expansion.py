"""Refuses groups that refer to each other so often that writing them out would never end."""

from __future__ import annotations

from collections.abc import Mapping

from ..errors import InputError
from ..runtime.xml.names import XS
from ..runtime.xml.parsing import Node
from .sources import SchemaFile

MAX_PARTICLES = 10_000
_GROUP = f"{{{XS}}}group"
_MODEL_GROUPS = (_GROUP, f"{{{XS}}}sequence", f"{{{XS}}}choice", f"{{{XS}}}all")


def check_expansion(sources: Mapping[str, SchemaFile]) -> None:
    """Raises InputError for a group that expands to more than MAX_PARTICLES.

    References are matched by local name, which is close enough for a bound.
    """
    groups = [
        (file, node)
        for file in sources.values()
        for node in file.root.iter(_GROUP)
        if node.get("name")
    ]
    by_name = {node.get("name"): node for _, node in groups}
    sizes: dict[Node, int] = {}

    def size(node: Node) -> int:
        if node not in sizes:
            sizes[node] = 0  # A circular group is the compiler's to report.
            target = by_name.get(node.get("ref", "").rpartition(":")[2])
            parts = list(node.iterchildren(*_MODEL_GROUPS))
            if target is not None:
                parts.append(target)
            leaves = list(node.iterchildren(f"{{{XS}}}element", f"{{{XS}}}any"))
            sizes[node] = len(leaves) + sum(map(size, parts))
        return sizes[node]

    for file, node in groups:
        if size(node) > MAX_PARTICLES:
            cause = f"the group {node.get('name')} expands to more than {MAX_PARTICLES} elements"
            raise InputError(file.path, cause, node.sourceline)
