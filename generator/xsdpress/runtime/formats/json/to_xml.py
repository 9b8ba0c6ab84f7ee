"""Turns JSON values into XML text. It checks keys and shapes; the validator does the rest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from lxml import etree

from ...findings import Finding, Refusal
from ...language import N_, Translator
from ...schema.model import ANY_TYPE, Element, Field, SimpleType, Type
from ...schema.type_resolver import TypeResolver
from ...schema_set import SchemaSet
from ...xml.escaping import escape
from ...xml.names import XSI, local_name, namespace_of
from ...xml.parsing import Limits
from ...xml.tag_writer import XML_DECLARATION, StartTag, is_name
from .findings import JsonFaults
from .keys import CONTENT, ORDER, TEXT, XMLNS, Shape, Shapes, root_tag
from .parsing import JsonObject, too_deep
from .values import lexical


class _Place(NamedTuple):
    path: str
    scope: Mapping[str, str]
    depth: int
    #: What goes before a start tag; empty inside mixed content.
    indent: str


class XmlBuilder:
    def __init__(self, schemas: SchemaSet, t: Translator, file: str, limits: Limits) -> None:
        self._schemas = schemas
        self._limits = limits
        self._faults = JsonFaults(t, file, limits.max_findings)
        self._out: list[str] = []

    @property
    def findings(self) -> list[Finding]:
        """The text is of no use unless there are none."""
        return self._faults.findings

    def document(self, data: object) -> str:
        schemas = self._schemas
        only = next(iter(data)) if isinstance(data, JsonObject) and len(data) == 1 else None
        tag = root_tag(schemas, only) if only else None
        schema_module = schemas.schema_module_of(tag) if tag else None
        if not (isinstance(data, JsonObject) and only and tag and schema_module):
            self._faults.root(
                only,
                [root for schema_module in schemas.schema_modules for root in schema_module.roots],
            )
            return ""
        self._schema = schema_module.schema
        self._governing = TypeResolver(schema_module.schema)
        self._shapes = Shapes(self._governing)
        self._faults.repeated(data, "")
        element = schema_module.schema.elements[tag]
        self._out = [XML_DECLARATION]
        self._element(
            tag, element, element.type, data[only], _Place(f"/{element.name}", {}, 1, "\n")
        )
        return "".join(self._out) + "\n"

    def _element(
        self, tag: str, element: Element | None, key: str | None, value: Any, place: _Place
    ) -> None:
        """`key` is that of the declared type; None where the schema does not check."""
        if place.depth > self._limits.max_depth:
            raise too_deep(self._limits)
        if self._faults.is_full:
            return
        if isinstance(value, list):
            self._faults.shape(
                place.path, N_("Expected a single value or object, but found {found}."), value
            )
            return
        members = value if isinstance(value, JsonObject) else JsonObject({TEXT: value})
        if value is None:
            members = JsonObject({"@xsi:nil": True})
        self._faults.repeated(members, place.path)
        try:
            start = StartTag(tag, place.scope, self._declarations(members, place.path))
            shape = self._shapes.of(self._type(element, key, members, start) if key else None)
            if value is not None and members is not value and not (shape.simple or shape.mixed):
                self._faults.shape(place.path, N_("Expected an object, but found {found}."), value)
                return
            given = dict(self._attributes(shape, members, place.path))
            ordered = [*(name for name in shape.attributes if name in given), *sorted(given)]
            opening = start.text({name: given[name] for name in ordered})
            self._out += [place.indent, opening, ">"]
            length = len(self._out)
            self._content(shape, element, members, place._replace(scope=start.scope))
        except Refusal as refusal:
            if refusal.code != "value.character":
                raise
            self._faults.refused(refusal, place.path)
            return
        if len(self._out) == length:
            self._out[-1] = "/>"
        else:
            self._out += ["" if shape.simple or shape.mixed else place.indent, f"</{start.name}>"]

    def _declarations(self, members: JsonObject, path: str) -> dict[str, str]:
        found = {}
        for key, uri in members.items():
            if key.partition(":")[0] == XMLNS:
                prefix = key.partition(":")[2]
                if type(uri) is not str or (prefix and not uri):
                    self._faults.shape(
                        f"{path}/{key}", N_("Expected a namespace, but found {found}."), uri
                    )
                elif key != XMLNS and not (is_name(prefix) and local_name(prefix) == prefix):
                    self._faults.unknown(path, key, [])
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
            return self._governing.declared(etree.Element("e", given, prefixes), element).type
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
                self._faults.unknown(path, key, _keys(shape))
            elif tag in seen:
                self._faults.twice(path, key)
            elif value is not None:
                seen.add(tag)
                attribute = self._governing.attribute(shape.owner, tag) if shape.owner else None
                simple = self._schema.simple(attribute.type) if attribute else None
                yield tag, self._text(simple, attribute, value, f"{path}/{key}")

    def _text(self, simple: SimpleType | None, field: Field | None, value: Any, path: str) -> str:
        text = lexical(simple, field, value)
        if text is None:
            self._faults.shape(path, N_("Expected a text or a number, but found {found}."), value)
        return text or ""

    def _content(
        self, shape: Shape, element: Element | None, members: JsonObject, place: _Place
    ) -> None:
        given = {key: value for key, value in members.items() if not key.startswith("@")}
        if shape.simple or shape.mixed:
            text = given.pop(TEXT, None)
            if text is not None and (text := self._text(shape.simple, element, text, place.path)):
                self._out.append(escape(text))
        if shape.mixed and CONTENT in given:
            if len(members.keys() & {TEXT, CONTENT}) + len(given) > 2:
                self._faults.beside_content(place.path)
            self._mixed(shape, given[CONTENT], place)
        elif given:
            self._named(shape, given, place)

    def _child_tag(self, shape: Shape, key: str, path: str) -> str | None:
        tag = shape.child_names.tag(key)
        free = shape.owner is None or (
            shape.complex and self._governing.wildcard(shape.complex, tag)
        )
        if tag in shape.children or (free and is_name(tag)):
            return tag
        self._faults.unknown(path, key, _keys(shape))
        return None

    def _children(self, shape: Shape, items: list[tuple[str | None, Any]], place: _Place) -> None:
        """An item is a tag with its value, or None with a text."""
        governing, owner = self._governing, shape.complex
        taken = governing.wildcarded(owner, (tag or "" for tag, _ in items)) if owner else {}
        indent = f"{place.indent}  " if place.indent and not shape.mixed else ""
        positions: Counter[str] = Counter()
        for index, (tag, value) in enumerate(items):
            if tag is None:
                self._out.append(escape(value))
                continue
            element, key = None if index in taken else shape.children.get(tag), None
            if owner and not element:
                wildcard = taken.get(index) or governing.wildcard(owner, tag)
                if wildcard and wildcard.process != "skip":
                    element, key = self._schema.elements.get(tag), ANY_TYPE
            positions[tag] += 1
            step = local_name(tag) + (f"[{positions[tag]}]" if shape.repeats(tag) else "")
            inner = _Place(f"{place.path}/{step}", place.scope, place.depth + 1, indent)
            self._element(tag, element, element.type if element else key, value, inner)

    def _mixed(self, shape: Shape, content: Any, place: _Place) -> None:
        template = N_("Expected an array of texts and of objects with one key, but found {found}.")
        path = f"{place.path}/{CONTENT}"
        if not isinstance(content, list):
            self._faults.shape(path, template, content)
            return
        items: list[tuple[str | None, Any]] = []
        for item in content:
            if type(item) is str:
                items.append((None, item))
            elif not isinstance(item, JsonObject) or len(item) != 1:
                self._faults.shape(path, template, item)
            elif tag := self._child_tag(shape, key := next(iter(item)), place.path):
                self._faults.repeated(item, path)
                items.append((tag, item[key]))
        self._children(shape, items, place)

    def _named(self, shape: Shape, given: dict[str, Any], place: _Place) -> None:
        order = given.pop(ORDER, None)
        values: dict[str, list[Any]] = {}
        for key, value in given.items():
            if (tag := self._child_tag(shape, key, place.path)) in values:
                self._faults.twice(place.path, key)
            elif tag:
                element = shape.children.get(tag) or self._schema.elements.get(tag)
                # Many programs write null for what they do not have.
                if value is not None or (element and element.nillable and not shape.repeats(tag)):
                    values[tag] = (
                        value if isinstance(value, list) and shape.repeats(tag) else [value]
                    )
        tags = [tag for tag in values for _ in values[tag]]
        if order is None:
            usual = [tag for tag in shape.in_order(values) for _ in values[tag]]
            # In some content models no one order suits every document.
            if usual != tags and (shape.accepts(usual) or not shape.accepts(tags)):
                tags = usual
        elif isinstance(order, list) and all(type(key) is str for key in order):
            wanted = [*map(shape.child_names.tag, order)]
            if Counter(wanted) == Counter(tags):
                tags = wanted
            else:
                self._faults.order(place.path, Counter(wanted), Counter(tags))
        else:
            self._faults.shape(
                f"{place.path}/{ORDER}", N_("Expected an array of keys, but found {found}."), order
            )
        remaining = {tag: iter(its_values) for tag, its_values in values.items()}
        self._children(shape, [(tag, next(remaining[tag])) for tag in tags], place)


def _keys(shape: Shape) -> list[str]:
    return [
        *(f"@{shape.attribute_names.key(tag)}" for tag in shape.attributes),
        *map(shape.child_names.key, shape.children),
        *([TEXT] if shape.simple else [CONTENT] if shape.mixed else []),
    ]
