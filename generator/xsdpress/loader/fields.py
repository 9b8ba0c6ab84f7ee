"""Reads elements, attributes and wildcards."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ..runtime.schema.model import Alternative, Attribute, Element, Identity, SimpleType, Wildcard
from ..runtime.xml.names import local_name, namespace_of
from .annotations import Annotations, Notes
from .keys import Keys
from .simple_types import value_in_context


class FieldReader:
    def __init__(
        self,
        keys: Keys,
        annotations: Annotations,
        type_notes: Callable[[Any], Notes],
        simple: Callable[[Any], SimpleType],
    ) -> None:
        self._keys = keys
        self._annotations = annotations
        self._type_notes = type_notes
        self._simple = simple
        self._elements: dict[str, Element] = {}
        self._attributes: dict[str, Attribute] = {}

    def element(self, xsd: Any) -> Element:
        key = self._keys.of(xsd)
        if key not in self._elements:
            target = self.element(xsd.ref) if xsd.ref is not None else None
            self._elements[key] = replace(
                replace(target, **self._notes(xsd, target)) if target else self._declaration(xsd),
                min=xsd.min_occurs,
                max=xsd.max_occurs,
                repeat=self._annotations.repeat(xsd.schema, xsd.elem),
                preferred=bool(self._annotations.terms(xsd.schema, xsd.elem, "prefer")),
                computed=bool(self._annotations.terms(xsd.schema, xsd.elem, "computed")),
            )
        return self._elements[key]

    def attribute(self, xsd: Any) -> Attribute:
        key = self._keys.of(xsd)
        if key not in self._attributes:
            target = self.attribute(xsd.ref) if xsd.ref is not None else None
            self._attributes[key] = Attribute(
                **self._notes(xsd, target),
                tag=xsd.name,
                type=self._type_notes(xsd.type)["key"],
                default=self._implied(xsd, "default", target),
                fixed=self._implied(xsd, "fixed", target),
                required=xsd.use == "required",
                computed=bool(self._annotations.terms(xsd.schema, xsd.elem, "computed")),
            )
        return self._attributes[key]

    def wildcard(self, xsd: Any, siblings: tuple[str, ...] = ()) -> Wildcard:
        namespaces, excluded = tuple(sorted(xsd.namespace)), tuple(sorted(xsd.not_namespace))
        if "##other" in namespaces:
            excluded = tuple(sorted({"", xsd.target_namespace}))
        is_particle = hasattr(xsd, "min_occurs")
        tags = {name for name in xsd.not_qname if not name.startswith("##")}
        if "##defined" in xsd.not_qname:
            tags.update(xsd.maps.elements if is_particle else xsd.maps.attributes)
        if "##definedSibling" in xsd.not_qname:
            tags.update(siblings)
        return Wildcard(
            min=xsd.min_occurs if is_particle else 0,
            max=xsd.max_occurs if is_particle else None,
            namespaces=None if excluded or "##any" in namespaces else namespaces,
            excluded=excluded,
            excluded_tags=tuple(sorted(tags)),
            process=xsd.process_contents,
        )

    def _notes(self, xsd: Any, target: Element | Attribute | None) -> Notes:
        notes = self._annotations.notes(xsd.schema, xsd.elem, self._keys.of(xsd))
        if target:
            text, classification = target.text, target.classification
            notes["examples"] = notes["examples"] or target.examples
        else:
            of_type = self._type_notes(xsd.type)
            text, classification = of_type["text"], of_type["classification"]
        notes["text"] = notes["text"] or text
        notes["classification"] = notes["classification"] or classification
        return notes

    def _declaration(self, xsd: Any) -> Element:
        is_global = xsd.parent is None
        return Element(
            **self._notes(xsd, None),
            tag=xsd.name,
            type=self._type_notes(xsd.type)["key"],
            default=self._implied(xsd, "default", None),
            fixed=self._implied(xsd, "fixed", None),
            is_global=is_global,
            abstract=xsd.abstract,
            nillable=xsd.nillable,
            block=tuple(sorted(set(xsd.block.split()) & {"extension", "restriction"})),
            substitutes=_substitutes(xsd) if is_global else (),
            identities=tuple(map(self._identity, xsd.identities)),
            alternatives=tuple(
                Alternative(test=option.elem.get("test"), type=self._type_notes(option.type)["key"])
                for option in xsd.alternatives
            ),
        )

    def _implied(self, xsd: Any, kind: str, target: Attribute | None) -> str | None:
        text = xsd.elem.get(kind)
        if text is None:
            overridden = {"default", "fixed"} & set(xsd.elem.attrib)
            return getattr(target, kind) if target and not overridden else None
        content = xsd.type if xsd.type.is_simple() else xsd.type.simple_type
        if content is None:
            return str(text)
        return value_in_context(xsd.schema, xsd.elem, self._simple(content), text)

    def _identity(self, xsd: Any) -> Identity:
        xsd = xsd.ref if xsd.ref is not None else xsd
        selector, kind = xsd.selector, local_name(xsd.elem.tag)
        paths = [selector.path, *(field.path for field in xsd.fields)]
        declared = xsd.schema.source.get_nsmap(selector.elem) or xsd.schema.namespaces
        namespaces = {
            prefix: uri
            for prefix, uri in sorted(declared.items())
            if prefix and any(f"{prefix}:" in path for path in paths)
        }
        if selector.xpath_default_namespace:
            namespaces[""] = selector.xpath_default_namespace
        refer = getattr(xsd, "refer", None)
        return Identity(
            name=xsd.name,
            kind="key" if kind == "key" else "keyref" if kind == "keyref" else "unique",
            selector=paths[0],
            fields=tuple(paths[1:]),
            refer=getattr(refer, "name", refer),
            namespaces=namespaces,
            text=self._annotations.text(
                xsd.schema, xsd.elem, f"identity:{self._keys.qualified(xsd.name)}"
            ),
        )


def _substitutes(head: Any) -> tuple[str, ...]:
    """Those of the head's own namespace come first, and so get the plainer Python names."""
    found = []
    blocked = set(head.block.split()) | set(getattr(head.type, "block", "").split())
    pending, seen = [head], {head.name}
    while pending and "substitution" not in blocked:
        for member in head.maps.substitution_groups.get(pending.pop().name, ()):
            if member.name in seen:
                continue
            seen.add(member.name)
            pending.append(member)
            step, methods = member.type, set()
            while step is not None and step is not head.type:
                methods.add(step.derivation)
                step = step.base_type
            if not member.abstract and not methods & blocked:
                found.append(member.name)
    return tuple(sorted(found, key=lambda tag: (namespace_of(tag) != head.target_namespace, tag)))
