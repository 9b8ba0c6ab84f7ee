"""Reads elements, attributes and wildcards."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ..runtime.schema.model import Alternative, Attribute, Element, Identity, SimpleType, Wildcard
from ..runtime.xml.names import XSI, local_name, namespace_of
from .annotations import AnnotationReader, CommonFields
from .keys import KeyAllocator
from .simple_types import value_in_context


class FieldReader:
    """Converts xmlschema's elements, attributes and wildcards to the model's."""

    def __init__(
        self,
        keys: KeyAllocator,
        annotations: AnnotationReader,
        type_common: Callable[[Any], CommonFields],
        simple: Callable[[Any], SimpleType],
    ) -> None:
        self._keys = keys
        self._annotations = annotations
        self._type_common = type_common
        self._simple = simple
        self._elements: dict[str, Element] = {}
        self._attributes: dict[str, Attribute] = {}

    def element(self, xsd: Any) -> Element:
        key = self._keys.of(xsd)
        if key not in self._elements:
            if xsd.ref is None:
                self._elements[key] = self._declaration(xsd)
            else:
                target = self.element(xsd.ref)
                self._elements[key] = replace(target, **self._common(xsd, target), **self._use(xsd))
        return self._elements[key]

    def _use(self, xsd: Any) -> dict[str, Any]:
        """Reads the fields of an element that a reference does not take from its declaration."""
        return {
            "min": xsd.min_occurs,
            "max": xsd.max_occurs,
            "repeat": self._annotations.repeat(xsd.schema, xsd.elem),
            "preferred": bool(self._annotations.terms(xsd.schema, xsd.elem, "prefer")),
            "computed": bool(self._annotations.terms(xsd.schema, xsd.elem, "computed")),
        }

    def attribute(self, xsd: Any) -> Attribute:
        key = self._keys.of(xsd)
        if key not in self._attributes:
            target = self.attribute(xsd.ref) if xsd.ref is not None else None
            self._attributes[key] = Attribute(
                **self._common(xsd, target),
                tag=xsd.name,
                type=self._type_common(xsd.type)["key"],
                default=self._value_constraint(xsd, "default", target),
                fixed=self._value_constraint(xsd, "fixed", target),
                required=xsd.use == "required",
                inheritable=_is_inheritable(xsd, target),
                computed=bool(self._annotations.terms(xsd.schema, xsd.elem, "computed")),
            )
        return self._attributes[key]

    def wildcard(self, xsd: Any, siblings: tuple[str, ...] = ()) -> Wildcard:
        """Reads xs:any or xs:anyAttribute. `siblings` are the tags in the same content model."""
        if hasattr(xsd, "min_occurs"):
            wildcard = Wildcard(min=xsd.min_occurs, max=xsd.max_occurs)
            global_names = xsd.maps.elements
        else:
            wildcard = Wildcard(min=0, max=None)
            global_names = xsd.maps.attributes

        excluded = xsd.not_namespace
        if "##other" in xsd.namespace:
            excluded = {"", xsd.target_namespace}
        namespaces = None
        if not excluded and "##any" not in xsd.namespace:
            namespaces = tuple(sorted(xsd.namespace))

        excluded_tags = {name for name in xsd.not_qname if not name.startswith("##")}
        if "##defined" in xsd.not_qname:
            excluded_tags.update(global_names)
        if "##definedSibling" in xsd.not_qname:
            excluded_tags.update(siblings)
        return replace(
            wildcard,
            namespaces=namespaces,
            excluded=tuple(sorted(excluded)),
            excluded_tags=tuple(sorted(excluded_tags)),
            process=xsd.process_contents,
        )

    def _common(self, xsd: Any, target: Element | Attribute | None) -> CommonFields:
        """Reads the annotations, filling gaps from the declaration referred to or from the type."""
        common = self._annotations.common(xsd.schema, xsd.elem, self._keys.of(xsd))
        if target:
            text, classification = target.text, target.classification
            common["label"] = common["label"] or target.label
            common["examples"] = common["examples"] or target.examples
        else:
            of_type = self._type_common(xsd.type)
            text, classification = of_type["text"], of_type["classification"]
        common["text"] = common["text"] or text
        common["classification"] = common["classification"] or classification
        return common

    def _declaration(self, xsd: Any) -> Element:
        is_global = xsd.parent is None
        return Element(
            **self._common(xsd, None),
            tag=xsd.name,
            type=self._type_common(xsd.type)["key"],
            default=self._value_constraint(xsd, "default", None),
            fixed=self._value_constraint(xsd, "fixed", None),
            is_global=is_global,
            abstract=xsd.abstract,
            nillable=xsd.nillable,
            block=blocked_derivations(xsd),
            substitutes=_substitutes(xsd) if is_global else (),
            identities=tuple(map(self._identity, xsd.identities)),
            alternatives=tuple(map(self._alternative, xsd.alternatives)),
            **self._use(xsd),
        )

    def _alternative(self, xsd: Any) -> Alternative:
        test = xsd.elem.get("test")
        return Alternative(
            test=test,
            type=self._type_common(xsd.type)["key"],
            namespaces=_xpath_namespaces(xsd, [test or ""]),
        )

    def _value_constraint(self, xsd: Any, kind: str, target: Attribute | None) -> str | None:
        """Returns the `default` or `fixed` value, whichever `kind` names."""
        if namespace_of(xsd.name) == XSI:
            return None  # These attributes take no value from a schema.
        text = xsd.elem.get(kind)
        if text is None:
            overridden = {"default", "fixed"} & set(xsd.elem.attrib)
            if target is None or overridden:
                return None
            inherited: str | None = getattr(target, kind)
            return inherited
        content = xsd.type if xsd.type.is_simple() else xsd.type.simple_type
        if content is None:
            return str(text)
        return value_in_context(xsd.schema, xsd.elem, self._simple(content), text)

    def _identity(self, xsd: Any) -> Identity:
        if xsd.ref is not None:
            xsd = xsd.ref
        selector = xsd.selector
        kind: Any = local_name(xsd.elem.tag)
        paths = [selector.path, *(field.path for field in xsd.fields)]
        refer = getattr(xsd, "refer", None)
        return Identity(
            name=xsd.name,
            kind=kind,
            selector=paths[0],
            fields=tuple(paths[1:]),
            refer=getattr(refer, "name", refer),
            namespaces=_xpath_namespaces(selector, paths),
            text=self._annotations.text(
                xsd.schema, xsd.elem, f"identity:{self._keys.qualified(xsd.name)}"
            ),
        )


def _is_inheritable(xsd: Any, target: Attribute | None) -> bool:
    if target and "inheritable" not in xsd.elem.attrib:
        return target.inheritable
    return xsd.elem.get("inheritable") in ("true", "1")


def _xpath_namespaces(xsd: Any, xpaths: list[str]) -> dict[str, str]:
    """Returns the prefixes that the XPaths of a component use, and their default namespace."""
    declared = xsd.schema.source.get_nsmap(xsd.elem) or xsd.schema.namespaces
    namespaces = {
        prefix: uri
        for prefix, uri in sorted(declared.items())
        if prefix and any(f"{prefix}:" in xpath for xpath in xpaths)
    }
    if xsd.xpath_default_namespace:
        namespaces[""] = xsd.xpath_default_namespace
    return namespaces


def blocked_derivations(xsd: Any) -> tuple[str, ...]:
    """Returns the derivation methods in the `block` of an element or a complex type."""
    return tuple(sorted(set(xsd.block.split()) & {"extension", "restriction"}))


def _substitutes(head: Any) -> tuple[str, ...]:
    """Lists the tags that may replace the head of a substitution group.

    Those of the head's own namespace come first, and so get the plainer Python names.
    """
    blocked = set(head.block.split()) | set(getattr(head.type, "block", "").split())
    if "substitution" in blocked:
        return ()
    tags = []
    pending = [head]
    seen = {head.name}
    while pending:
        for member in head.maps.substitution_groups.get(pending.pop().name, ()):
            if member.name in seen:
                continue
            seen.add(member.name)
            pending.append(member)
            if not member.abstract and not _derivation_methods(member.type, head.type) & blocked:
                tags.append(member.name)
    return tuple(sorted(tags, key=lambda tag: (namespace_of(tag) != head.target_namespace, tag)))


def _derivation_methods(derived: Any, ancestor: Any) -> set[str]:
    methods = set()
    while derived is not None and derived is not ancestor:
        methods.add(derived.derivation or "restriction")
        derived = derived.base_type
    return methods
