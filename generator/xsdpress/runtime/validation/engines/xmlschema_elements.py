"""Corrects how xmlschema validates an element in XSD 1.1."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from xmlschema.validators import Xsd11Element

from ...schema.alternatives import applies
from ...schema.model import Alternative
from ...xml.names import XSI_TYPE, is_nil
from .elementpath_corrections import make_sums_exact


class _AssertionTest:
    """Stands in for the parsed XPath of an assertion, of which xmlschema takes Python's truth."""

    def __init__(self, token: Any) -> None:
        make_sums_exact(token)
        self._token = token
        # An assertion sees a tree with no document node, so a path from the root is an error.
        self._starts_at_root = any(len(step) < 2 for step in token.iter("/", "//"))

    def __getattr__(self, name: str) -> Any:
        return getattr(self._token, name)

    def __len__(self) -> int:
        return len(self._token)

    def __getitem__(self, index: int) -> Any:
        return self._token[index]

    def evaluate(self, context: Any) -> bool:
        if self._starts_at_root:
            return False
        return bool(self._token.boolean_value(self._token.evaluate(context)))


class CorrectedElement(Xsd11Element):
    """An element declaration with inherited attributes and type alternatives as specified.

    xmlschema loses every error below an inheritable attribute, lets a test see the element's
    content, fails on a test that cannot be evaluated, and skips the assertions of a nil element.
    """

    @property
    def inheritable(self) -> Any:
        """Always empty, which turns off xmlschema's own inheritance."""
        return {}

    @inheritable.setter
    def inheritable(self, value: Any) -> None:
        pass

    def raw_decode(self, obj: Any, validation: str, context: Any) -> Any:
        outer = context.inherited
        governing = self._governing_type(obj, context)
        if governing.is_complex():
            context.inherited = outer | self._inheritable_attributes(obj, governing)
            for assertion in governing.assertions:
                if not isinstance(assertion.token, _AssertionTest):
                    assertion.token = _AssertionTest(assertion.token)
                if is_nil(obj):
                    assertion(obj, validation, context)
        try:
            return super().raw_decode(obj, validation, context)
        finally:
            context.inherited = outer

    def get_alternative_type(self, elem: Any, inherited: Any = None) -> Any:
        attributes = (inherited or {}) | dict(elem.attrib)
        for option in self.alternatives:
            if option.type is not None and applies(_in_model(option), elem.tag, attributes):
                return option.type
        return self.type

    def _governing_type(self, node: Any, context: Any) -> Any:
        selected = self.type
        if self.alternatives:
            selected = self.get_alternative_type(node, context.inherited)
        if name := node.get(XSI_TYPE):
            with suppress(KeyError, TypeError):  # xmlschema reports it.
                return self.maps.get_instance_type(name.strip(), selected, context.namespaces)
        return selected

    def _inheritable_attributes(self, node: Any, governing: Any) -> dict[str, str]:
        values = {}
        for tag, attribute in governing.attributes.items():
            if tag and attribute.inheritable and attribute.value_constraint is not None:
                values[tag] = attribute.value_constraint
        for tag, text in node.items():
            attribute = governing.attributes.get(tag)
            if attribute is None:
                attribute = self.maps.attributes.get(tag)
            if attribute is not None and attribute.inheritable:
                values[tag] = text
        return values


def _in_model(option: Any) -> Alternative:
    namespaces = {prefix: uri for prefix, uri in option.schema.namespaces.items() if prefix}
    if option.xpath_default_namespace:
        namespaces[""] = option.xpath_default_namespace
    return Alternative(test=option.elem.get("test"), type="", namespaces=namespaces)
