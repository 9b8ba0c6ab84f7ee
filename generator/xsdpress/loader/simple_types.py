"""Reads simple types, gathering the facets of their ancestors."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any
from xml.etree.ElementTree import Element

from xmlschema.validators import XsdList, XsdUnion

from ..runtime.schema.model import Assertion, Code, SimpleType
from ..runtime.schema.values import SCALAR_FACETS, normalise
from ..runtime.xml.names import XS, collapse, local_name, namespace_of
from .annotations import AnnotationReader
from .keys import KeyAllocator, is_named

BUILTIN_LISTS = {"NMTOKENS": "NMTOKEN", "IDREFS": "IDREF", "ENTITIES": "ENTITY"}
_FACET_FIELDS = {facet: attribute for attribute, facet in SCALAR_FACETS.items()}
_REPLACED_BOUND = {
    "min_inclusive": "min_exclusive",
    "min_exclusive": "min_inclusive",
    "max_inclusive": "max_exclusive",
    "max_exclusive": "max_inclusive",
}


def value_in_context(document: Any, node: Element, simple: SimpleType, text: str) -> str:
    """Normalises the whitespace of `text`, and writes a QName in Clark notation."""
    if simple.primitive not in ("QName", "NOTATION"):
        return normalise(simple, text)
    prefix, _, name = collapse(text).rpartition(":")
    namespace = (document.source.get_nsmap(node) or document.namespaces).get(prefix)
    return f"{{{namespace}}}{name}" if namespace else name


class SimpleTypeReader:
    """Converts xmlschema's simple types to the model's. `read` gives those that they refer to."""

    def __init__(
        self, keys: KeyAllocator, annotations: AnnotationReader, read: Callable[[Any], SimpleType]
    ) -> None:
        self._keys = keys
        self._annotations = annotations
        self._read = read

    def read(self, xsd: Any) -> SimpleType:
        key = self._keys.of(xsd)
        if namespace_of(xsd.name or "") == XS:
            return self._builtin(xsd, key)
        document, node = xsd.schema, xsd.elem
        if node.tag == f"{{{XS}}}simpleType":  # As it is for a type in xs:redefine.
            node = next(node.iterfind(f"{{{XS}}}restriction"), node)
        annotated = _annotated_node(document, node)
        named = is_named(xsd)
        common = self._annotations.common(document, annotated, key, key if named else f"{key}#type")
        name = xsd.name if named else None
        is_restriction = node.tag == f"{{{XS}}}restriction"
        if isinstance(xsd, XsdList) and not is_restriction:
            item = self._read(xsd.item_type).key
            return SimpleType(**common, name=name, variety="list", item=item, whitespace="collapse")
        if isinstance(xsd, XsdUnion) and not is_restriction:
            return SimpleType(**common, name=name, variety="union", members=self._members(xsd))
        base = self._read(self._base(xsd))
        common["text"] = common["text"] or base.text
        common["classification"] = common["classification"] or base.classification
        changes = self._restriction(key, base, document, node)
        simple = replace(base, **common, name=name, base=base.key, **changes)
        lacks_examples = base.examples and not simple.examples
        if lacks_examples and (simple.facets, simple.codes) == (base.facets, base.codes):
            return replace(simple, examples=base.examples)
        return simple

    def _members(self, xsd: Any) -> tuple[str, ...]:
        # xmlschema puts the inline members first, but those in memberTypes are tried first.
        members = sorted(xsd.member_types, key=lambda member: not member.name)
        return tuple(self._read(member).key for member in members)

    def _base(self, xsd: Any) -> Any:
        if xsd.redefine is not None and xsd.elem.find(f"{{{XS}}}restriction") is not None:
            return xsd.redefine
        base = xsd.base_type
        if base.is_simple():
            return base
        if base.content is xsd:  # Under xs:redefine, xmlschema takes the type for its own base.
            base = base.redefine
        return base.content if base.has_simple_content() else xsd.maps.any_simple_type

    def _builtin(self, xsd: Any, key: str) -> SimpleType:
        name = xsd.local_name
        if name in BUILTIN_LISTS:
            item = self._read(xsd.maps.types[f"{{{XS}}}{BUILTIN_LISTS[name]}"]).key
            plain = SimpleType(
                key=key, name=xsd.name, variety="list", item=item, whitespace="collapse"
            )
            return replace(plain, facets=replace(plain.facets, min_length=1))
        primitive = getattr(getattr(xsd, "primitive_type", None), "local_name", None)
        if name in ("anySimpleType", "anyAtomicType", "error"):
            return SimpleType(key=key, name=xsd.name, builtin=name)
        base = xsd.base_type
        return SimpleType(
            key=key,
            name=xsd.name,
            base=self._read(base).key if base is not None and base.is_simple() else None,
            builtin=name,
            primitive=primitive or name,
            whitespace=xsd.white_space or "collapse",
        )

    def _restriction(
        self, key: str, base: SimpleType, document: Any, node: Element
    ) -> dict[str, Any]:
        """Returns the fields in which the xs:restriction `node` makes a type differ from `base`."""
        changes: dict[str, Any] = {}
        patterns = []
        assertions = []
        codes: dict[str, Code] = {}
        inherited = {code.value: code for code in base.codes}
        for facet in node:
            name, value = local_name(facet.tag), facet.get("value", "")
            if attribute := _FACET_FIELDS.get(name):
                if len(node.findall(facet.tag)) > 1:
                    raise self._annotations.error(document, facet, f"xs:{name} is given twice")
                if attribute in _REPLACED_BOUND:
                    changes[attribute] = collapse(value)
                    changes.setdefault(_REPLACED_BOUND[attribute], None)
                else:
                    changes[attribute] = int(value)
            elif name == "explicitTimezone":
                changes["explicit_timezone"] = collapse(value)
            elif name == "whiteSpace":
                whitespace: Any = collapse(value)
                base = replace(base, whitespace=whitespace)
            elif name == "pattern":
                patterns.append(value)
            elif name == "assertion":
                test = facet.get("test", "")
                text = self._annotations.text(document, facet, f"{key}#assert:{collapse(test)}")
                assertions.append(Assertion(test=test, text=text))
            elif name == "enumeration":
                value = value_in_context(document, facet, base, value)
                code = self._enumeration_value(key, value, document, facet, inherited.get(value))
                codes.setdefault(value, code)
        if patterns:
            changes["patterns"] = (*base.facets.patterns, tuple(patterns))
        if assertions:
            changes["assertions"] = (*base.facets.assertions, *assertions)
        fields: dict[str, Any] = {"whitespace": base.whitespace}
        if changes:
            fields["facets"] = replace(base.facets, **changes)
        if codes:
            fields |= {"codes": tuple(codes.values()), "code_list": key}
        return fields

    def _enumeration_value(
        self, type_key: str, value: str, document: Any, facet: Element, original: Code | None
    ) -> Code:
        """`original` is the same value in the base type."""
        common = self._annotations.common(document, facet, f"{type_key}={value}")
        if original:
            common["text"] = common["text"] or original.text
            common["python_name"] = common["python_name"] or original.python_name
        return Code(**common, value=value)


def _annotated_node(document: Any, node: Any) -> Any:
    """The xs:simpleType around a restriction, list or union, or else the node itself."""
    parent = document.source.parent_map.get(node)
    if parent is not None and parent.tag == f"{{{XS}}}simpleType":
        return parent
    return node
