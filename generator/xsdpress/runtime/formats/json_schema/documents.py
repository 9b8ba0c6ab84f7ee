"""Describes the elements of a document, with one definition for each type that it can reach."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from math import inf
from urllib.parse import quote

from ...schema.model import ANY_TYPE, Annotated, ComplexType, Element, Schema, SimpleType, Type
from ...schema.occurrences import max_occurs, min_occurs
from ...schema.type_resolver import TypeResolver
from ...xml.names import local_name
from ..json.keys import CONTENT, ORDER, TEXT, Shape, Shapes
from .combining import JsonSchema, all_of, any_of, without_empty
from .presence import Presence
from .values import ValueSchemas, fixed_to

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
#: The keys that any element may have.
_MARKUP = "^@(?:xmlns$|xmlns:|xsi:)"
_XSI_TYPE = "@xsi:type"
_NIL: JsonSchema = {
    "anyOf": [
        {"type": "null"},
        {"type": "object", "required": ["@xsi:nil"], "properties": {"@xsi:nil": {"const": True}}},
    ]
}
_VALUE_WITH_MARKUP: JsonSchema = {
    "description": "A value whose element has an xsi: attribute or declares a namespace.",
    "type": "object",
    "required": [TEXT],
    "not": {"propertyNames": {"not": {"pattern": _MARKUP}}},
}


def json_schema(schema: Schema, tag: str, key: str, language: str) -> JsonSchema:
    """The JSON Schema of the documents whose root has this tag, and this key in JSON."""
    return _DocumentSchema(schema, language).build(schema.elements[tag], key)


class _DocumentSchema:
    """Builds one JSON Schema. Definitions wait in a queue, since types nest without end."""

    def __init__(self, schema: Schema, language: str) -> None:
        self._schema = schema
        self._language = language
        self._resolver = TypeResolver(schema)
        self._shapes = Shapes(self._resolver)
        self._values = ValueSchemas(schema, language)
        self._names: dict[str, str] = {}  # By the key of a type.
        self._definitions: dict[str, JsonSchema] = {}  # By name.
        self._pending: list[tuple[str, Callable[[], JsonSchema]]] = []

    def build(self, root: Element, key: str) -> JsonSchema:
        document = {
            "$schema": _DIALECT,
            "title": root.name,
            **without_empty({"description": self._schema.text.get(self._language)}),
            "type": "object",
            "properties": {key: self._described(root) | self._element(root)},
            "required": [key],
            "additionalProperties": False,
        }
        while self._pending:
            name, define = self._pending.pop()
            self._definitions[name] = define()
        return document | {"$defs": dict(sorted(self._definitions.items()))}

    def _reference(self, key: str, define: Callable[[], JsonSchema]) -> JsonSchema:
        """Refers to a definition, which is made once for each key."""
        if key not in self._names:
            name = re.sub(r"[^\w.-]+", ".", key).strip(".")
            while name in self._definitions:
                name += "_"
            self._names[key] = name
            self._definitions[name] = {}
            self._pending.append((name, define))
        return {"$ref": f"#/$defs/{quote(self._names[key])}"}

    def _described(self, component: Annotated) -> JsonSchema:
        title = component.label.get(self._language)
        return without_empty({"title": title, "description": component.text.get(self._language)})

    def _value(self, simple: SimpleType, fixed: str | None = None) -> JsonSchema:
        if fixed is not None or simple.name is None or simple.key == "xs:string":
            return self._values.of(fixed_to(simple, fixed))
        return self._reference(
            simple.key, lambda: self._described(simple) | self._values.of(simple)
        )

    def _element(self, element: Element) -> JsonSchema:
        """One occurrence of an element."""
        keys = [element.type, *(alternative.type for alternative in element.alternatives)]
        options = [self._typed(element, self._schema.types[key]) for key in keys]
        if element.nillable:
            options.append(self._reference("xsi:nil", _NIL.copy))
        return any_of(options)

    def _typed(self, element: Element, declared: Type) -> JsonSchema:
        """An element of the declared type, or of one that xsi:type puts in its place."""
        if declared.key == ANY_TYPE:
            return {}
        # An empty element stands for its default or fixed value.
        may_be_empty = element.value_constraint is not None
        if isinstance(declared, SimpleType):
            options = [self._value(declared, element.fixed)]
            options.append(self._reference("xsi:value", _VALUE_WITH_MARKUP.copy))
        elif declared.derived:
            options = [self._reference(f"{declared.key}-or-derived", partial(self._kin, declared))]
        else:
            options = [self._complex_reference(declared)]
        if may_be_empty:
            options.append({"const": ""})
        if may_be_empty and isinstance(declared, ComplexType):
            empty_text = {"required": [TEXT], "properties": {TEXT: {"const": ""}}}
            options.append({"type": "object", **empty_text})
        return any_of(options)

    def _kin(self, declared: ComplexType) -> JsonSchema:
        """Checks an element by the type that its xsi:type names, whatever the prefix."""
        by_name: dict[str, list[JsonSchema]] = {}
        for key in (declared.key, *declared.derived):
            one = self._schema.types[key]
            if isinstance(one, ComplexType) and one.name and not one.abstract:
                by_name.setdefault(local_name(one.name), []).append(self._complex_reference(one))
        conditions = [
            {"if": _has_type(name), "then": any_of(options)} for name, options in by_name.items()
        ]
        return {
            "if": {"type": "object", "required": [_XSI_TYPE]},
            "then": {"allOf": [_has_type(*by_name), *conditions]},
            "else": not declared.abstract and self._complex_reference(declared),
        }

    def _complex_reference(self, owner: ComplexType) -> JsonSchema:
        return self._reference(owner.key, partial(self._complex, owner))

    def _complex(self, owner: ComplexType) -> JsonSchema:
        shape = self._shapes.of(owner)
        properties = self._attributes(shape)
        names = shape.attribute_names
        required = [f"@{names.key(one.tag)}" for one in owner.attributes if one.required]
        free_keys = {_MARKUP: True}
        if owner.any_attribute:
            free_keys = {"^@": True}
        conditions: JsonSchema = {}
        text: JsonSchema = {"type": "string"}
        if shape.simple:
            text = self._value(shape.simple)
            properties[TEXT] = text
            required.append(TEXT)
        elif shape.mixed:
            properties |= {TEXT: text, CONTENT: self._mixed_content(owner, shape)}
        else:
            properties |= self._children(owner, shape)
            conditions = Presence(self._schema, shape).conditions()
            free_keys[f"^{ORDER}$"] = True
            if self._resolver.wildcards_of(owner):
                free_keys["^[^@#]"] = True
        keywords = {"type": "object", "properties": properties, "required": required}
        keywords |= {"patternProperties": free_keys}
        whole = all_of([without_empty(keywords) | {"additionalProperties": False}, conditions])
        if shape.may_be_bare:
            whole = any_of([text, whole])
        return self._described(owner) | whole

    def _attributes(self, shape: Shape) -> dict[str, JsonSchema]:
        properties = {}
        for tag, attribute in shape.attributes.items():
            value = self._value(self._schema.simple(attribute.type), attribute.fixed)
            properties[f"@{shape.attribute_names.key(tag)}"] = self._described(attribute) | value
        return properties

    def _children(self, owner: ComplexType, shape: Shape) -> dict[str, JsonSchema]:
        properties = {}
        for tag, one in self._one_of_each_child(owner).items():
            value = one
            if shape.repeats(tag) and not self._resolver.wildcard(owner, tag):
                value = {"type": "array", "items": one, "minItems": min_occurs(owner, tag)}
                if (most := max_occurs(owner, tag)) != inf:
                    value["maxItems"] = int(most)
            properties[shape.child_names.key(tag)] = self._described(shape.children[tag]) | value
        return properties

    def _mixed_content(self, owner: ComplexType, shape: Shape) -> JsonSchema:
        children = self._one_of_each_child(owner)
        item = {
            "type": ["string", "object"],
            "minProperties": 1,
            "maxProperties": 1,
            "properties": {shape.child_names.key(tag): one for tag, one in children.items()},
            "additionalProperties": bool(self._resolver.wildcards_of(owner)),
        }
        needed = [shape.child_names.key(tag) for tag in children if min_occurs(owner, tag)]
        contents = [{"contains": {"type": "object", "required": [key]}} for key in needed]
        return all_of([{"type": "array", "items": item}, *contents])

    def _one_of_each_child(self, owner: ComplexType) -> dict[str, JsonSchema]:
        """By tag, one occurrence of each child. One that a wildcard admits can be anything."""
        options: dict[str, list[JsonSchema]] = {}
        for element in owner.elements():
            for candidate in self._schema.candidates(element):
                options.setdefault(candidate.tag, []).append(self._element(candidate))
        for tag in options:
            if self._resolver.wildcard(owner, tag):
                options[tag].append({})
        return {tag: any_of(its_options) for tag, its_options in options.items()}


def _has_type(*names: str) -> JsonSchema:
    """Accepts an element whose xsi:type has one of these local names."""
    alternatives = "|".join(name.replace(".", r"\.") for name in names)
    return {"properties": {_XSI_TYPE: {"pattern": rf"(?:^\s*|:)(?:{alternatives})\s*$"}}}
