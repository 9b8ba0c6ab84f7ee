"""Turns JSON values into XML text. It checks keys and shapes; the validator does the rest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from lxml import etree

from ...findings import Finding, Refusal
from ...language import N_, Translator
from ...schema.model import ANY_TYPE, Element, Field, SimpleType, Type, Wildcard
from ...schema.type_resolver import TypeResolver
from ...schema_set import SchemaSet
from ...xml.escaping import escape
from ...xml.names import XSI, local_name, namespace_of
from ...xml.parsing import Limits, too_deep
from ...xml.tag_writer import XML_DECLARATION, StartTag, is_name
from .findings import JsonFindings
from .keys import CONTENT, ORDER, TEXT, XMLNS, Shape, Shapes, root_tag
from .parsing import JsonObject
from .values import lexical


class _Place(NamedTuple):
    """Where in the document an element is being written."""

    path: str
    scope: Mapping[str, str]
    depth: int
    #: What goes before a start tag; empty inside mixed content.
    indent: str


class XmlBuilder:
    """Writes the XML of one JSON document, collecting findings about its form."""

    def __init__(self, schemas: SchemaSet, t: Translator, file: str, limits: Limits) -> None:
        self._schemas = schemas
        self._limits = limits
        self._findings = JsonFindings(t, file, limits.max_findings)
        self._out: list[str] = []

    @property
    def findings(self) -> list[Finding]:
        """The text is of no use unless there are none."""
        return self._findings.findings

    def document(self, data: object) -> str:
        if not isinstance(data, JsonObject) or len(data) != 1:
            self._findings.root(None, self._schemas.roots)
            return ""
        only = next(iter(data))
        tag = root_tag(self._schemas, only) or ""
        schema_module = self._schemas.schema_module_of(tag)
        if schema_module is None:
            self._findings.root(only, self._schemas.roots)
            return ""
        self._schema = schema_module.schema
        self._resolver = TypeResolver(schema_module.schema)
        self._shapes = Shapes(self._resolver)
        self._findings.repeated(data, "")
        element = schema_module.schema.elements[tag]
        self._out = [XML_DECLARATION]
        self._element(
            tag, element, element.type, data[only], _Place(f"/{element.name}", {}, 1, "\n")
        )
        return "".join(self._out) + "\n"

    def _element(
        self, tag: str, element: Element | None, key: str | None, value: Any, place: _Place
    ) -> None:
        """Writes an element. `key` names its declared type; None where that is not checked."""
        if place.depth > self._limits.max_depth:
            raise too_deep(self._limits)
        if self._findings.is_full:
            return
        if isinstance(value, list):
            self._findings.shape(
                place.path, N_("Expected a single value or object, but found {found}."), value
            )
            return
        members = _as_object(value)
        self._findings.repeated(members, place.path)
        try:
            start = StartTag(tag, place.scope, self._declarations(members, place.path))
            shape = self._shapes.of(self._type(element, key, members, start) if key else None)
            if value is not None and members is not value and not shape.has_text:
                self._findings.shape(
                    place.path, N_("Expected an object, but found {found}."), value
                )
                return
            given = dict(self._attributes(shape, members, place.path))
            opening = start.text(_in_declared_order(shape, given))
            self._out += [place.indent, opening, ">"]
            length = len(self._out)
            self._content(shape, element, members, place._replace(scope=start.scope))
        except Refusal as refusal:
            if refusal.code != "value.character":
                raise
            self._findings.refused(refusal, place.path)
            return
        if len(self._out) == length:
            self._out[-1] = "/>"
        elif shape.has_text:
            self._out.append(f"</{start.name}>")
        else:
            self._out.append(f"{place.indent}</{start.name}>")

    def _declarations(self, members: JsonObject, path: str) -> dict[str, str]:
        found = {}
        for key, uri in members.items():
            if key.partition(":")[0] == XMLNS:
                prefix = key.partition(":")[2]
                if type(uri) is not str or (prefix and not uri):
                    self._findings.shape(
                        f"{path}/{key}", N_("Expected a namespace, but found {found}."), uri
                    )
                elif key != XMLNS and not (is_name(prefix) and local_name(prefix) == prefix):
                    self._findings.unknown(path, key, [])
                else:
                    found[prefix] = uri
        return found

    def _type(
        self, element: Element | None, key: str, members: JsonObject, start: StartTag
    ) -> Type:
        declared = self._schema.types[key]
        if "@xsi:type" not in members and not (element and element.alternatives):
            return declared
        names = self._shapes.of(declared).attribute_names
        try:
            given = {
                names.tag(name[1:]): lexical(None, None, value) or ""
                for name, value in members.items()
                if name.startswith("@") and name.partition(":")[0] != XMLNS
            }
            prefixes: Any = {prefix or None: uri for prefix, uri in start.scope.items() if uri}
            return self._resolver.declared(etree.Element("e", given, prefixes), element).type
        except ValueError:  # A bad name or character, which is reported where it is written.
            return declared

    def _attributes(
        self, shape: Shape, members: JsonObject, path: str
    ) -> Iterator[tuple[str, str]]:
        wildcard = shape.complex and shape.complex.any_attribute
        seen = set()
        for key, value in members.items():
            if not key.startswith("@") or key.partition(":")[0] == XMLNS:
                continue
            tag = shape.attribute_names.tag(key[1:])
            free = (
                shape.owner is None
                or namespace_of(tag) == XSI
                or (wildcard and wildcard.admits(tag))
            )
            if tag not in shape.attributes and not (free and is_name(tag)):
                self._findings.unknown(path, key, _keys(shape))
            elif tag in seen:
                self._findings.twice(path, key)
            elif value is not None:
                seen.add(tag)
                attribute = self._resolver.attribute(shape.owner, tag) if shape.owner else None
                simple = self._schema.simple(attribute.type) if attribute else None
                yield tag, self._text(simple, attribute, value, f"{path}/{key}")

    def _text(self, simple: SimpleType | None, field: Field | None, value: Any, path: str) -> str:
        text = lexical(simple, field, value)
        if text is None:
            self._findings.shape(path, N_("Expected a text or a number, but found {found}."), value)
        return text or ""

    def _content(
        self, shape: Shape, element: Element | None, members: JsonObject, place: _Place
    ) -> None:
        given = {key: value for key, value in members.items() if not key.startswith("@")}
        if shape.has_text:
            text = given.pop(TEXT, None)
            if text is not None and (text := self._text(shape.simple, element, text, place.path)):
                self._out.append(escape(text))
        if shape.mixed and CONTENT in given:
            if len(members.keys() & {TEXT, CONTENT}) + len(given) > 2:
                self._findings.beside_content(place.path)
            self._mixed(shape, given[CONTENT], place)
        elif given:
            self._named(shape, given, place)

    def _child_tag(self, shape: Shape, key: str, path: str) -> str | None:
        tag = shape.child_names.tag(key)
        free = shape.owner is None or (
            shape.complex and self._resolver.wildcard(shape.complex, tag)
        )
        if tag in shape.children or (free and is_name(tag)):
            return tag
        self._findings.unknown(path, key, _keys(shape))
        return None

    def _children(self, shape: Shape, items: list[tuple[str | None, Any]], place: _Place) -> None:
        """Writes children in order. An item is a tag with its value, or None with a text."""
        taken: Mapping[int, Wildcard] = {}
        if shape.complex:
            taken = self._resolver.wildcarded(shape.complex, (tag or "" for tag, _ in items))
        indent = f"{place.indent}  " if place.indent and not shape.mixed else ""
        positions: Counter[str] = Counter()
        for index, (tag, value) in enumerate(items):
            if tag is None:
                self._out.append(escape(value))
                continue
            element, key = self._declaration(shape, tag, taken.get(index))
            positions[tag] += 1
            step = local_name(tag)
            if shape.repeats(tag):
                step += f"[{positions[tag]}]"
            inner = _Place(f"{place.path}/{step}", place.scope, place.depth + 1, indent)
            self._element(tag, element, key, value, inner)

    def _declaration(
        self, shape: Shape, tag: str, wildcard: Wildcard | None
    ) -> tuple[Element | None, str | None]:
        """A child's declaration and the key of its type. `wildcard` is one that matched it."""
        if wildcard is None and tag in shape.children:
            return shape.children[tag], shape.children[tag].type
        if wildcard is None and shape.complex:
            wildcard = self._resolver.wildcard(shape.complex, tag)
        if wildcard is None or wildcard.process == "skip":
            return None, None
        if element := self._schema.elements.get(tag):
            return element, element.type
        return None, ANY_TYPE

    def _mixed(self, shape: Shape, content: Any, place: _Place) -> None:
        template = N_("Expected an array of texts and of objects with one key, but found {found}.")
        path = f"{place.path}/{CONTENT}"
        if not isinstance(content, list):
            self._findings.shape(path, template, content)
            return
        items: list[tuple[str | None, Any]] = []
        for item in content:
            if type(item) is str:
                items.append((None, item))
            elif not isinstance(item, JsonObject) or len(item) != 1:
                self._findings.shape(path, template, item)
            elif tag := self._child_tag(shape, key := next(iter(item)), place.path):
                self._findings.repeated(item, path)
                items.append((tag, item[key]))
        self._children(shape, items, place)

    def _named(self, shape: Shape, given: dict[str, Any], place: _Place) -> None:
        """Writes the children that are given as keys of an object."""
        order = given.pop(ORDER, None)
        values = self._values_by_tag(shape, given, place.path)
        tags = self._ordered_tags(shape, values, order, place.path)
        remaining = {tag: iter(its_values) for tag, its_values in values.items()}
        self._children(shape, [(tag, next(remaining[tag])) for tag in tags], place)

    def _values_by_tag(
        self, shape: Shape, given: dict[str, Any], path: str
    ) -> dict[str, list[Any]]:
        values: dict[str, list[Any]] = {}
        for key, value in given.items():
            tag = self._child_tag(shape, key, path)
            if not tag:
                continue
            if tag in values:
                self._findings.twice(path, key)
            elif value is None:
                # Many programs write null for what they do not have, so it is not always nil.
                element = shape.children.get(tag) or self._schema.elements.get(tag)
                if element and element.nillable and not shape.repeats(tag):
                    values[tag] = [None]
            elif isinstance(value, list) and shape.repeats(tag):
                values[tag] = value
            else:
                values[tag] = [value]
        return values

    def _ordered_tags(
        self, shape: Shape, values: dict[str, list[Any]], order: object, path: str
    ) -> list[str]:
        """The tag of each child, in the order of `#order` if it is given."""
        as_given = [tag for tag in values for _ in values[tag]]
        if order is None:
            usual = [tag for tag in shape.in_order(values) for _ in values[tag]]
            # In some content models no one order suits every document.
            if usual == as_given or shape.accepts(usual) or not shape.accepts(as_given):
                return usual
        elif isinstance(order, list) and all(type(key) is str for key in order):
            wanted = [shape.child_names.tag(key) for key in order]
            if Counter(wanted) == Counter(as_given):
                return wanted
            self._findings.order(path, Counter(wanted), Counter(as_given))
        else:
            template = N_("Expected an array of keys, but found {found}.")
            self._findings.shape(f"{path}/{ORDER}", template, order)
        return as_given


def _as_object(value: object) -> JsonObject:
    """An element in its long form, where a bare value is `#text` and null is xsi:nil."""
    if isinstance(value, JsonObject):
        return value
    if value is None:
        return JsonObject({"@xsi:nil": True})
    return JsonObject({TEXT: value})


def _in_declared_order(shape: Shape, attributes: dict[str, str]) -> dict[str, str]:
    """The declared attributes first, and then the others by name."""
    tags = [*shape.attributes, *sorted(attributes)]
    return {tag: attributes[tag] for tag in tags if tag in attributes}


def _keys(shape: Shape) -> list[str]:
    """The keys that the object of an element may have."""
    keys = [f"@{shape.attribute_names.key(tag)}" for tag in shape.attributes]
    keys += map(shape.child_names.key, shape.children)
    if shape.simple:
        keys.append(TEXT)
    elif shape.mixed:
        keys.append(CONTENT)
    return keys
