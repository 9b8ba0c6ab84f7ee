"""Writes a tree again with other prefixes, with CDATA sections, or without default values."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ..schema.model import ANY_TYPE, Attribute, ComplexType, Schema, SimpleType, Wildcard
from ..schema.type_resolver import Declared, TypeResolver
from ..schema.values import accepts, member_for, normalise, same_value
from ..xml.escaping import cdata_sections, escape
from ..xml.names import XSI_TYPE, local_name, namespace_of, resolve_qname, tokens
from ..xml.parsing import Node
from ..xml.tag_writer import format_attribute, format_declarations
from .namespaces import DocumentPrefixes, ElementScope
from .options import OutputOptions

_QNAMES = ("QName", "NOTATION")
#: Equal values of these are equal in Python too, which P1D and PT24H are not.
_COMPARED_BY_VALUE = ("boolean", "decimal", "float", "double", "hexBinary", "base64Binary")


class Rewriter:
    """Writes one document. Its whitespace and the values that a reader gets stay as they are."""

    def __init__(self, schema: Schema, options: OutputOptions) -> None:
        self._schema = schema
        self._options = options
        self._resolver = TypeResolver(schema)
        self._prefixes = DocumentPrefixes(options.prefixes, schema.prefixes)
        self._may_hold_qnames: dict[str, bool] = {}
        self._tested_names: set[str] = set()
        if not options.defaults and schema.xsd_version == "1.1":
            self._tested_names = set(_tested_attributes(schema))

    def write(self, root: Node) -> str:
        """The text of a tree. The windows of one document, written in turn, share prefixes."""
        self._resolver = TypeResolver(self._schema)  # It would keep each tree alive.
        return self._element(root, self._resolver.of(root), None, is_raw=False)

    def _element(
        self, node: Node, declared: Declared | None, outer: ElementScope | None, *, is_raw: bool
    ) -> str:
        """Writes an element. A raw one is read as strings, so its values keep their spelling."""
        is_raw = is_raw or declared is None or _is_untyped(declared)
        scope = ElementScope(self._prefixes, node, outer)
        values = self._values(node, declared, is_raw=is_raw)
        # All that values need of the scope is settled before any name is written in it.
        renamed = [
            key
            for key, (text, simple) in values.items()
            if self._settle(node, scope, text, simple, is_raw=is_raw and key != XSI_TYPE)
        ]
        for child in node:
            scope.keep_prefixes_in(child.tail or "")
        texts = {key: text for key, (text, _) in values.items()}
        for key in renamed:
            names = self._qnames(node, *values[key])
            written = [
                scope.element_name(names[t]) if t in names else t for t in tokens(texts[key])
            ]
            texts[key] = " ".join(written)
        tag = scope.element_name(str(node.tag))
        text = texts.pop("")
        attributes = [format_attribute(scope.attribute_name(key), texts[key]) for key in texts]
        content = self._content(node, declared, scope, text, is_raw=is_raw)
        start = f"<{tag}{format_declarations(scope.declarations())}{''.join(attributes)}"
        if content:
            return f"{start}>{content}</{tag}>"
        return f"{start}/>"

    def _content(
        self, node: Node, declared: Declared | None, scope: ElementScope, text: str, *, is_raw: bool
    ) -> str:
        write_text = escape
        is_layout = declared is not None and declared.holds_only_elements
        if not is_layout and local_name(str(node.tag)) in self._options.cdata:
            write_text = cdata_sections
        parts = [write_text(text)]
        for child in node:
            inner = self._resolver.child(declared.type, child) if declared else None
            parts.append(self._element(child, inner, scope, is_raw=is_raw))
            parts.append(write_text(child.tail or ""))
        return "".join(parts)

    def _values(
        self, node: Node, declared: Declared | None, *, is_raw: bool
    ) -> dict[str, tuple[str, SimpleType | None]]:
        """The attributes to write by tag, and the element's text under "", each with its type."""
        schema = self._schema
        values = {"": (node.text or "", schema.value_type(declared.type.key) if declared else None)}
        for tag, text in node.items():
            attribute = self._resolver.attribute(declared.type, tag) if declared else None
            if tag == XSI_TYPE:
                values[tag] = (text, schema.simple("xs:QName"))
            elif attribute is None or declared is None:
                values[tag] = (text, None)
            elif self._options.defaults or is_raw or not self._is_implied(declared, attribute):
                values[tag] = (text, schema.simple(attribute.type))
        return values

    def _is_implied(self, owner: Declared, attribute: Attribute) -> bool:
        """Whether a reader gets the same value when the attribute is left out."""
        implied = attribute.value_constraint
        if implied is None or attribute.required or attribute.name in self._tested_names:
            return False
        # One that a wildcard admits has no default.
        if not isinstance(owner.type, ComplexType) or attribute not in owner.type.attributes:
            return False
        text = owner.node.get(attribute.tag, "")
        simple = self._schema.simple(attribute.type)
        if simple.primitive in _QNAMES:
            return resolve_qname(owner.node, text) == implied
        if normalise(simple, text) == normalise(simple, implied):
            return not self._qnames(owner.node, text, simple)
        if simple.primitive not in _COMPARED_BY_VALUE or not accepts(self._schema, simple, text):
            return False
        return same_value(self._schema, simple, text, implied)

    def _settle(
        self, node: Node, scope: ElementScope, text: str, simple: SimpleType | None, *, is_raw: bool
    ) -> bool:
        """Makes the scope fit a value. True if it has QNames to write with the new prefixes."""
        names = self._qnames(node, text, simple)
        if names and simple and not is_raw and not self._is_read_as_text(simple):
            if not all(map(namespace_of, names.values())):
                scope.keep_default()
            return True
        scope.keep_prefixes_in(text)
        if any(":" not in token for token in names):
            scope.keep_default()
        return False

    def _is_read_as_text(self, simple: SimpleType) -> bool:
        """Whether the spelling of a QName matters: to a pattern, or in a union with a list."""
        members = [self._schema.simple(key) for key in simple.members]
        return bool(simple.facets.patterns) or any(
            member.item or self._is_read_as_text(member) for member in members
        )

    def _qnames(self, node: Node, text: str, simple: SimpleType | None) -> dict[str, str]:
        """The tokens of a value that are QNames, each with its name in Clark notation."""
        if simple is None:
            return {}
        schema = self._schema
        if simple.key not in self._may_hold_qnames:
            self._may_hold_qnames[simple.key] = not schema.builtins(simple).isdisjoint(_QNAMES)
        member = member_for(schema, simple, text) if self._may_hold_qnames[simple.key] else None
        names: dict[str, str] = {}
        if member and member.item:
            for token in tokens(text):
                names |= self._qnames(node, token, schema.simple(member.item))
        elif member and member.primitive in _QNAMES:
            names = {token: resolve_qname(node, token) for token in tokens(text)}
        return names


def _is_untyped(declared: Declared) -> bool:
    """Whether the element is read as a string or an AnyElement, and not into a class."""
    element = declared.element
    if element is None or element.alternatives:
        return True
    is_simple = isinstance(declared.type, SimpleType)
    return declared.type.key == ANY_TYPE or (element.type == ANY_TYPE and is_simple)


def _tested_attributes(schema: Schema) -> Iterator[str]:
    """The local names of the attributes that XSD 1.1 tests look at, which see no default."""
    tests = [one.test for owner in schema.complex_types() for one in owner.assertions]
    tests += [one.test or "" for element in schema.all_elements() for one in element.alternatives]
    for test in tests:
        yield from re.findall(r"(?:@|attribute::)\s*(?:[\w.\-*]+:)?([\w.\-]+)", test)


def unknown_names(schema: Schema, names: Iterable[str]) -> set[str]:
    """Those of the local names that no element can have. With a wildcard, one can have any."""
    unknown = set(names)
    for element in schema.all_elements():
        if not unknown or element.type == ANY_TYPE:
            return set()
        unknown.discard(element.name)
    for owner in schema.complex_types():
        leaves = owner.content.leaves() if owner.content and owner.key != ANY_TYPE else ()
        if owner.open_content or any(isinstance(leaf, Wildcard) for leaf in leaves):
            return set()
    return unknown
