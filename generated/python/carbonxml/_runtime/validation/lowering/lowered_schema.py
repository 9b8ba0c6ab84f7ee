"""Joins libxml2, given the XSD 1.0 form of a schema, with the checks that this form leaves."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from lxml import etree

from ...schema.model import ComplexType, Schema, Wildcard
from ...schema.type_resolver import TypeResolver
from ...xml.parsing import Node
from ..bundle import Bundle, ValidatorError
from ..engines.libxml2_compiling import compile_libxml2
from ..engines.libxml2_engine import Libxml2Engine
from ..engines.libxml2_paths import ErrorLocator
from .checks import RemainingChecks, has_new_facets
from .declarations import ElementValidator
from .files import LoweredFiles, lower_files

#: The errors that our own code finds, by the rules of XSD 1.1.
_OWN_KINDS = ("COUNT", "IDREF")


class LoweredSchema:
    """An XSD 1.1 schema in two parts. A document is valid if both accept it."""

    def __init__(self, files: LoweredFiles, schema: Schema, xmlschema: Callable[[], Any]) -> None:
        self._schema = schema
        self._elements = ElementValidator(xmlschema)
        self.libxml2 = Libxml2Engine(files.bundle, lambda: schema, compile_libxml2(files.bundle))
        self.checks = RemainingChecks(schema, files.namespaces, self._elements)

    def are_upheld(self, root: Node, errors: list[ValidatorError]) -> bool:
        """Whether XSD 1.1 too refuses what libxml2 has. It allows more, such as the year 0."""
        from ..identity_errors import IDENTITY_ERROR, identity_errors

        resolver = TypeResolver(self._schema)
        locator = ErrorLocator(root)
        nodes = set()
        for error in errors:
            if error.kind not in (*_OWN_KINDS, IDENTITY_ERROR):
                nodes.add(locator.node_of(error))
        parents_refused: dict[Node, bool] = {}
        for node in nodes:
            if node is None or not self._is_refused(resolver, node, parents_refused):
                return False
        if nodes or not any(error.kind == IDENTITY_ERROR for error in errors):
            return True
        return next(identity_errors(resolver, root), None) is not None

    def _is_refused(self, resolver: TypeResolver, node: Node, known: dict[Node, bool]) -> bool:
        """Whether xmlschema refuses the element itself, or its place in its parent."""
        if resolver.of(node) and self._elements.errors(resolver, node):
            return True
        parent = node.getparent()
        if parent is None:
            return False
        if parent not in known:
            known[parent] = bool(self._elements.errors(resolver, parent))
        return known[parent]


def lower(bundle: Bundle, schema: Schema, xmlschema: Callable[[], Any]) -> LoweredSchema | None:
    """None if the schema has no XSD 1.0 form, so that xmlschema has to validate everything."""
    files = lower_files(bundle)
    resolver = TypeResolver(schema)
    if files is None or any(_has_hard_wildcard(resolver, one) for one in schema.complex_types()):
        return None
    try:
        return LoweredSchema(files, schema, xmlschema)
    except etree.XMLSchemaParseError:
        return None


def _has_hard_wildcard(resolver: TypeResolver, owner: ComplexType) -> bool:
    """Whether a wildcard competes with a declaration, or admits an attribute that needs checks."""
    schema = resolver.schema
    if any(resolver.wildcard(owner, tag) for tag in resolver.children(owner)):
        return True
    wildcard: Wildcard | None = owner.any_attribute
    return wildcard is not None and any(
        wildcard.admits(tag) and has_new_facets(schema, schema.simple(attribute.type))
        for tag, attribute in schema.attributes.items()
    )
