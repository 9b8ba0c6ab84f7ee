"""Has xmlschema validate single elements of a document, without those inside them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...schema.type_resolver import Declared, TypeResolver
from ...xml.parsing import Node
from ..bundle import ValidatorError


class NeedsWholeValidation(Exception):
    """xmlschema cannot judge an element by itself, since it has no declaration."""


class ElementValidator:
    """Finds xmlschema's declaration of an element by way of the model, and validates with it."""

    def __init__(self, xmlschema: Callable[[], Any]) -> None:
        self._xmlschema = xmlschema
        #: Local declarations, by the key of the parent's type and the tag.
        self._local: dict[tuple[str, str], Any] = {}

    def errors(self, resolver: TypeResolver, node: Node) -> list[ValidatorError]:
        """The errors in its attributes, text, list of children and assertions."""
        from ..engines.xmlschema_engine import xmlschema_errors

        declaration = self._declaration(resolver, resolver.of(node))
        prefixes = {prefix or "": uri for prefix, uri in node.nsmap.items()}
        return list(xmlschema_errors(declaration, node, max_depth=1, namespaces=prefixes))

    def _declaration(self, resolver: TypeResolver, declared: Declared | None) -> Any:
        if declared is None or declared.element is None:
            raise NeedsWholeValidation
        tag = declared.element.tag
        parent_node = declared.node.getparent()
        # The root of a fragment is validated against a global copy of its declaration.
        if declared.element.is_global or parent_node is None:
            return self._xmlschema().maps.elements[tag]
        parent = resolver.of(parent_node)
        assert parent is not None
        if (parent.type.key, tag) not in self._local:
            if parent.type.name:
                parent_type = self._xmlschema().maps.types[parent.type.name]
            else:
                parent_type = self._declaration(resolver, parent).type
            namesakes = [one for one in parent_type.content.iter_elements() if one.name == tag]
            if len({(one.nillable, one.default, one.fixed) for one in namesakes}) != 1:
                raise NeedsWholeValidation
            self._local[parent.type.key, tag] = namesakes[0]
        return self._local[parent.type.key, tag]
