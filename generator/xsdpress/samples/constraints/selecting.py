"""Applies the selector of an identity constraint to a draft."""

from __future__ import annotations

from ...runtime.schema.identity_paths import parse_paths
from ...runtime.schema.model import Identity
from ..builder.draft import Draft


class Scope:
    """A snapshot of an element that has identity constraints, indexed for their selectors."""

    def __init__(self, node: Draft) -> None:
        self.node = node
        self._order = {inner: index for index, inner in enumerate(node.walk())}
        #: By the name of a constraint, where it is declared: on this element, or on inner ones.
        self.holders: dict[str, list[tuple[Draft, Identity]]] = {}
        #: By local name, and all of them under None.
        self._by_name: dict[str | None, list[Draft]] = {None: list(self._order)}
        for inner in self._order:
            self._by_name.setdefault(inner.name, []).append(inner)
            if inner.element:
                for identity in inner.element.identities:
                    self.holders.setdefault(identity.name, []).append((inner, identity))

    def selected(self, identity: Identity) -> list[Draft]:
        """The elements that the constraint selects, in document order."""
        selected = set()
        for path in parse_paths(identity.selector, identity.namespaces):
            name = path.steps[-1].local if path.steps else None
            for node in self._by_name.get(name, ()):
                if path.leads_to(self.node, node, lambda one: one.parent):
                    selected.add(node)
        return sorted(selected, key=self._order.__getitem__)
