"""Reads all the keys of a window at once, for a constraint whose one field always has one type.

It only saves time. Whatever is unusual or at fault is left to `schema.key_sequences`.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from lxml import etree

from ..schema.identity_paths import IdentityPath, NameTest, parse_paths
from ..schema.model import ANY_TYPE, ComplexType, Element, Field, Identity, SimpleType, Type
from ..schema.type_resolver import TypeResolver
from ..schema.values import normalise, value_key
from ..xml.names import clark
from ..xml.parsing import Node
from .window import Window


class PlainKeys(NamedTuple):
    """The keys that are new in a window, and the elements that have them."""

    keys: list[Hashable]
    nodes: list[Node]
    attribute: str | None


class PlainKeyReader:
    """Finds the values of one constraint with libxml2's XPath."""

    def __init__(
        self, kind: str, selector: IdentityPath, field: IdentityPath, simple: SimpleType
    ) -> None:
        self._selector = selector
        self._simple = simple
        self._attribute = _tag(field.attribute) if field.attribute else None
        targets = "/".join(map(_tag, selector.steps))
        if selector.deep:
            targets = f"descendant::{targets}"
        holders = "/".join(map(_tag, field.steps)) or "self::*"
        if self._attribute:
            holders += f"[@{self._attribute}]"
        self._holders = etree.ETXPath(f"{targets}/{holders}")
        self._count = etree.ETXPath(f"count({targets}[{holders}])")
        self._lacks = etree.ETXPath(f"boolean({targets}[not({holders})])")
        self._is_required = kind == "key"

    def read(self, window: Window, scope: Node) -> PlainKeys | None:
        """None unless each selected element is whole, and has the one value that it should."""
        if window.may_have_xsi or self._selects_unfinished(window, scope):
            return None
        nodes = self._holders(scope)
        if (nodes and self._count(scope) != len(nodes)) or (
            self._is_required and self._lacks(scope)
        ):
            return None
        done, attribute = window.done, self._attribute
        nodes = [node for node in nodes if node not in done]
        if attribute:
            texts = [node.get(attribute) for node in nodes]
        else:
            texts = [node.text or "" for node in nodes]
        return PlainKeys(self._keys(window, texts), nodes, attribute)

    def _selects_unfinished(self, window: Window, scope: Node) -> bool:
        """Whether the selector leads to an element that is only partly in this window."""
        return any(
            scope in node.iterancestors() and self._selector.leads_to(scope, node, Node.getparent)
            for node in (*window.resumed, *window.unfinished)
        )

    def _keys(self, window: Window, texts: list[str]) -> list[Hashable]:
        simple = self._simple
        if simple.variety != "atomic" or simple.primitive != "string":
            schema = window.module.schema
            values = {text: compact(value_key(schema, simple, text)) for text in set(texts)}
            return [values[text] for text in texts]
        if simple.whitespace != "preserve":
            return [normalise(simple, text) for text in texts]
        return list(texts)


def compact(value: Hashable) -> Hashable:
    """A value in little memory. Most are strings, which need no tuple around them."""
    if isinstance(value, tuple) and value[:1] == ("string",):
        text: str = value[1]
        return text
    return value


def plain_key_reader(
    resolver: TypeResolver, scope: Type, identity: Identity
) -> PlainKeyReader | None:
    """The reader for a constraint in an element of the type `scope`, if it can have one."""
    selectors = parse_paths(identity.selector, identity.namespaces)
    fields = [path for xpath in identity.fields for path in parse_paths(xpath, identity.namespaces)]
    if len(selectors) != 1 or len(fields) != 1:
        return None
    (selector,), (field,) = selectors, fields
    tests = [*selector.steps, *field.steps, *filter(None, [field.attribute])]
    if field.deep or not selector.steps or any(None in test for test in tests):
        return None
    declaration = _declaration(resolver, scope, selector, field)
    if declaration is None or declaration.value_constraint is not None:
        return None
    simple = resolver.schema.value_type(declaration.type)
    if simple is None or not resolver.schema.builtins(simple).isdisjoint(("QName", "NOTATION")):
        return None
    return PlainKeyReader(identity.kind, selector, field, simple)


def _declaration(
    resolver: TypeResolver, scope: Type, selector: IdentityPath, field: IdentityPath
) -> Field | None:
    """The declaration at the end of the two paths, if the names alone settle it."""
    first, *others = map(_tag, (*selector.steps, *field.steps))
    element = _anywhere(resolver, first) if selector.deep else _child(resolver, scope, first)
    for tag in others:
        element = element and _child(resolver, resolver.schema.types[element.type], tag)
    if element is None or field.attribute is None:
        return element
    return resolver.attribute(resolver.schema.types[element.type], _tag(field.attribute))


def _child(resolver: TypeResolver, parent: Type, tag: str) -> Element | None:
    if not isinstance(parent, ComplexType) or resolver.wildcard(parent, tag):
        return None
    element = resolver.children(parent).get(tag)
    return None if element is None or element.alternatives else element


def _anywhere(resolver: TypeResolver, tag: str) -> Element | None:
    """The declaration of a tag, if all are alike and no wildcard can hide such an element."""
    schema = resolver.schema
    elements = list(schema.all_elements())
    owners = [owner for owner in schema.complex_types() if owner.key != ANY_TYPE]
    if any(map(resolver.wildcards_of, owners)):
        return None
    if any(element.alternatives or element.type == ANY_TYPE for element in elements):
        return None
    kinds = {(one.type, one.value_constraint): one for one in elements if one.tag == tag}
    return kinds.popitem()[1] if len(kinds) == 1 else None


def _tag(test: NameTest) -> str:
    return clark(test.namespace or "", test.local or "")
