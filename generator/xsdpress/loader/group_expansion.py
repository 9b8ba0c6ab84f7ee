"""Measures content models as they would be with their groups written out, before compiling."""

from __future__ import annotations

from collections.abc import Mapping

from ..errors import InputError
from ..runtime.xml.names import XS
from ..runtime.xml.parsing import Node
from .schema_file import SchemaFile

MAX_PARTICLES = 10_000
#: With more optional elements in one type, libxml2 takes over a fifth of a second to compile it.
_WIDE = 400
_GROUP = f"{{{XS}}}group"
_MODEL_GROUPS = (_GROUP, f"{{{XS}}}sequence", f"{{{XS}}}choice", f"{{{XS}}}all")
_DERIVATIONS = (f"{{{XS}}}complexContent", f"{{{XS}}}extension", f"{{{XS}}}restriction")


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


def has_wide_sequences(sources: Mapping[str, SchemaFile]) -> bool:
    """Whether a type has hundreds of optional elements in sequence, inherited ones included."""
    roots = [file.root for file in sources.values()]
    groups = {node.get("name"): node for root in roots for node in root.iterchildren(_GROUP)}
    types = [node for root in roots for node in root.iter(f"{{{XS}}}complexType")]
    bases = {node.get("name"): node for node in types if node.get("name")}
    counter = _OptionalElementCounter(groups, bases)
    return any(counter.count(node) > _WIDE for node in types)


class _OptionalElementCounter:
    """Counts the optional elements in sequence in a definition, through its groups and bases."""

    def __init__(self, groups: dict[str | None, Node], bases: dict[str | None, Node]) -> None:
        self._groups = groups
        self._bases = bases
        self._counts: dict[Node, int] = {}

    def count(self, node: Node | None) -> int:
        if node is None:
            return 0
        if node not in self._counts:
            self._counts[node] = 0  # A circular definition is the compiler's to report.
            parts = [self.count(part) for part in node.iterchildren(*_MODEL_GROUPS, *_DERIVATIONS)]
            if node.tag == f"{{{XS}}}sequence":
                elements = node.iterchildren(f"{{{XS}}}element")
                parts += [element.get("minOccurs") == "0" for element in elements]
            elif node.tag == f"{{{XS}}}extension":
                parts.append(self.count(self._bases.get(node.get("base", "").rpartition(":")[2])))
            elif node.tag == _GROUP and (name := node.get("ref")):
                parts.append(self.count(self._groups.get(name.rpartition(":")[2])))
            is_choice = node.tag == f"{{{XS}}}choice"
            self._counts[node] = max(parts, default=0) if is_choice else sum(parts)
        return self._counts[node]
