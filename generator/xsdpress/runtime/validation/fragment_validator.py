"""Validates an element that the schema declares only inside another, or has only a type for.

Both engines start from a global element. So the schema gets one more, a copy of the local
declaration under a name of its own, and the root bears that name while it is validated.
"""

from __future__ import annotations

from dataclasses import replace

from lxml import etree

from ..schema.model import ANY_TYPE, Element, Schema
from ..xml.names import XS, clark, local_name
from ..xml.parsing import Node, parse
from .validator import Bundle, Validator, ValidatorError

_STAND_IN = "xsdpress-fragment"
_ELEMENT = f"{{{XS}}}element"
_REDEFINITIONS = (f"{{{XS}}}redefine", f"{{{XS}}}override")
_IDENTITIES = (f"{{{XS}}}unique", f"{{{XS}}}key", f"{{{XS}}}keyref")
_LOCAL_ONLY = ("minOccurs", "maxOccurs", "form", "targetNamespace")


class FragmentValidator(Validator):
    """Validates against one element. An IDREF may point outside it."""

    def __init__(self, bundle: Bundle, schema: Schema, element: Element) -> None:
        """`element` is a local declaration, or a made-up one that has the key of its type."""
        if element.key == ANY_TYPE:
            namespace, name = schema.namespace, bundle.entry
            stand_in = etree.tostring(etree.Element(_ELEMENT, name=_STAND_IN))
        else:
            namespace, steps = _steps_of(schema, element.key)
            name, declaration = _find(bundle, namespace, steps, is_old="#redefined" in element.key)
            stand_in = _global_copy(declaration)
        self._tag = clark(namespace, _STAND_IN)
        root = parse(bundle.files[name]).root
        root.text = root.text or "\n"  # So that it has an end tag.
        head, _, tail = etree.tostring(root).rpartition(b"</")
        text = b"".join((head, stand_in, b"</", tail))
        extended = replace(
            bundle,
            files={**bundle.files, name: text},
            reference_tags=self._with_stand_in(bundle.reference_tags, element),
            counted_tags=self._with_stand_in(bundle.counted_tags, element),
            suspect_tags=self._with_stand_in(bundle.suspect_tags, element),
            childless_tags=self._with_stand_in(bundle.childless_tags, element),
            lenient_fields=tuple(
                fields._replace(tags=self._with_stand_in(tuple(fields.tags), element))
                for fields in bundle.lenient_fields
            ),
        )
        model = replace(
            schema, elements={**schema.elements, self._tag: replace(element, tag=self._tag)}
        )
        super().__init__(extended, lambda: model)

    def _with_stand_in(self, tags: tuple[str, ...], element: Element) -> tuple[str, ...]:
        is_made_up = element.owner is None
        return (*tags, self._tag) if is_made_up or element.tag in tags else tags

    def surely_accepts(self, data: bytes) -> bool:
        return False  # Only a tree can be renamed.

    def faults(
        self,
        root: Node,
        limit: int | None = None,
        *,
        literal: bool = False,
        data: bytes = b"",
        strays: bool = True,
    ) -> list[ValidatorError]:
        tag = str(root.tag)
        root.tag = self._tag
        try:
            errors = super().faults(root, limit, literal=literal, data=data, strays=strays)
            if len(errors) == limit and any(map(_is_dangling_idref, errors)):
                errors = super().faults(root, literal=literal, strays=strays)
        finally:
            root.tag = tag
        return [
            error._replace(message=error.message.replace(self._tag, tag))
            for error in errors
            if not _is_dangling_idref(error)
        ][:limit]


def _is_dangling_idref(error: ValidatorError) -> bool:
    return error.kind == "IDREF" or error.message.startswith("IDREF ")


def _steps_of(schema: Schema, key: str) -> tuple[str, list[str]]:
    """The namespace of the top-level component in a key, and the names from there down.

    The first name says the component's kind, as in `["complexType Address", "City"]`.
    """
    kind = "complexType"
    if key.startswith("/"):
        kind, key = "element", key[1:]
    elif key.startswith("group:") and key.partition("/")[0] not in schema.types:
        kind, key = "group", key.removeprefix("group:")
    top, *inner = [step.partition("#")[0].partition("[")[0] for step in key.split("/")]
    prefix, colon, name = top.rpartition(":")
    namespace = schema.namespace
    if colon:
        namespace = next((uri for uri, known in schema.prefixes.items() if known == prefix), "")
    return namespace, [f"{kind} {name}", *inner]


def _find(bundle: Bundle, namespace: str, steps: list[str], *, is_old: bool) -> tuple[str, Node]:
    """The file and the XSD element of a component. `is_old` asks for one that is redefined."""
    found = []
    for name, data in bundle.files.items():
        root = parse(data).root
        # A file with no target namespace takes that of the file which includes it.
        if root.get("targetNamespace", namespace) != namespace:
            continue
        for node in root.iterfind(f".//*[@name='{steps[-1].split()[-1]}']"):
            if _path_of(node) == steps:
                is_redefinition = next(node.iterancestors(*_REDEFINITIONS), None) is not None
                rank = (is_redefinition == is_old, root.get("targetNamespace", "") != namespace)
                found.append((rank, name, node))
    _, name, node = min(found, key=lambda candidate: candidate[0])
    return name, node


def _path_of(node: Node) -> list[str]:
    """The steps that `_steps_of` gives for a named XSD element."""
    top, *inner = reversed([one for one in (node, *node.iterancestors()) if one.get("name")])
    if any(one.tag != _ELEMENT for one in inner):
        return []
    return [f"{local_name(str(top.tag))} {top.get('name')}", *(n.get("name", "") for n in inner)]


def _global_copy(declaration: Node) -> bytes:
    """The global element that stands in for a local element or for a named type."""
    if declaration.tag != _ELEMENT:
        namespace = declaration.getroottree().getroot().get("targetNamespace", "")
        element = etree.Element(_ELEMENT, nsmap={"xs": XS, None: namespace})
        element.attrib.update({"name": _STAND_IN, "type": declaration.get("name", "")})
        return etree.tostring(element)
    copy = parse(etree.tostring(declaration, with_tail=False)).root
    copy.set("name", _STAND_IN)
    for name in _LOCAL_ONLY:
        copy.attrib.pop(name, None)
    etree.strip_attributes(copy, "id")
    # The names of identity constraints are global, so those of the copy need others.
    names = {identity.get("name") for identity in copy.iter(*_IDENTITIES)}
    for identity in copy.iter(*_IDENTITIES):
        for attribute in ("name", "refer"):
            value = identity.get(attribute, "")
            if value.rpartition(":")[2] in names:
                identity.set(attribute, f"{value}.{_STAND_IN}")
    return etree.tostring(copy)
