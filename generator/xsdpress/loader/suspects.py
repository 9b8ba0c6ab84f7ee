"""Finds where libxml2 can accept what the specification refuses, for the model to check again."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import product

from ..runtime.schema.identity_paths import NameTest, parse_paths
from ..runtime.schema.lexical_gaps import STRAY_CHARACTERS
from ..runtime.schema.model import (
    Attribute,
    ComplexType,
    Element,
    Identity,
    Schema,
    SimpleType,
)
from ..runtime.schema.patterns.libxml2_gaps import has_misread_class
from ..runtime.schema.type_resolver import TypeResolver
from ..runtime.schema.value_space import DATES_AND_TIMES
from ..runtime.validation.bundle import Bundle, LenientFields
from ..runtime.validation.diagnosis.local_types import local_declarations
from ..runtime.xml.names import local_name, namespace_of
from .libxml2_gaps import tags_of

_ZONED = re.compile(r"(Z|[+-]\d\d:\d\d)$")
_NEGATIVE_ZERO = r"-(0+\.?|\.0)0*[\s<\"'eE]"
_MIDNIGHT = "24:00:00"
#: By primitive type, the spellings under which libxml2 misses that two keys are equal.
_KEY_SPELLINGS = {
    "decimal": [_NEGATIVE_ZERO],
    "float": [_NEGATIVE_ZERO],
    "double": [_NEGATIVE_ZERO],
    "dateTime": [_MIDNIGHT],
    "time": [_MIDNIGHT, r":\d\d(\.\d+)?[+-]\d\d:"],
    "gDay": [r"---\d\d[+-]"],
    "gMonthDay": [r"--\d\d-\d\d[+-]"],
}


def suspect_tags(schema: Schema, bundle: Bundle) -> tuple[str, ...]:
    """Lists the elements whose text, attributes or children the model has to check."""
    resolver = TypeResolver(schema)
    has_substitution = any(b"substitutionGroup" in data for data in bundle.files.values())
    values = {key for key in schema.types if _has_suspect_value(schema, key)}
    holders = set(values)
    for owner in schema.complex_types():
        if (
            _has_suspect_attribute(schema, owner, values)
            or local_declarations(resolver, owner)
            or (has_substitution and any(_is_blocking_head(schema, e) for e in owner.elements()))
        ):
            holders.add(owner.key)
    tags = set(tags_of(schema, holders))
    for element in schema.all_elements():
        simple = schema.value_type(element.type)
        if simple and _is_builtin_list(schema, simple):
            tags.add(element.tag)  # libxml2 lets it be empty.
    return tuple(sorted(tags))


def _has_suspect_attribute(schema: Schema, owner: ComplexType, suspect_types: set[str]) -> bool:
    attributes = _possible_attributes(schema, owner)
    return any(one.type in suspect_types or _has_unchecked_fixed(schema, one) for one in attributes)


def _possible_attributes(schema: Schema, owner: ComplexType) -> list[Attribute]:
    attributes = list(owner.attributes)
    if owner.any_attribute:
        attributes += schema.attributes.values()
    return attributes


def lenient_fields(schema: Schema) -> tuple[LenientFields, ...]:
    """Lists where a document can hold a value in which libxml2 overlooks stray characters."""
    # The keys of the types, by the primitive type and whether it is in a union.
    lenient_types: dict[tuple[str, bool], set[str]] = {}
    for key in schema.types:
        parts = list(_parts(schema, schema.value_type(key)))
        has_union = any(simple.members for simple in parts)
        for simple in parts:
            if simple.primitive in STRAY_CHARACTERS:
                lenient_types.setdefault((simple.primitive, has_union), set()).add(key)
    found = []
    for kind, types in sorted(lenient_types.items()):
        found.append(LenientFields(*kind, tags_of(schema, set(types))))
        owners, attributes = set(), set()
        for owner in schema.complex_types():
            for attribute in _possible_attributes(schema, owner):
                if attribute.type in types:
                    owners.add(owner.key)
                    attributes.add(attribute.tag)
        if owners:
            found.append(LenientFields(*kind, tags_of(schema, owners), sorted(attributes)))
    return tuple(fields for fields in found if fields.tags)


def childless_tags(schema: Schema) -> tuple[str, ...]:
    """Lists the elements that have a fixed value but no simple type."""
    fixed = (element for element in schema.all_elements() if element.fixed is not None)
    return tuple(sorted({one.tag for one in fixed if schema.value_type(one.type) is None}))


def suspect_texts(schema: Schema) -> tuple[str, ...]:
    """Lists regular expressions. The model has to check a document in which one is found."""
    texts = set()
    # The spellings of a key, by whether its field is an attribute, then by the field's tag.
    spellings: dict[bool, dict[str, set[str]]] = {False: {}, True: {}}
    fields = (*schema.all_elements(), *schema.all_attributes())
    for field in {(type(one), one.tag, one.type): one for one in fields}.values():
        for simple in _parts(schema, schema.value_type(field.type)):
            if simple.primitive in _KEY_SPELLINGS:
                by_tag = spellings[isinstance(field, Attribute)]
                by_tag.setdefault(field.tag, set()).update(_KEY_SPELLINGS[simple.primitive])
            if simple.primitive in ("float", "double") and _bounds(simple):
                texts.add("NaN")  # libxml2 takes it to be above every number.
            if isinstance(field, Attribute) and _is_builtin_list(schema, simple):
                texts.add(re.escape(field.name) + r"\s*=\s*[\"']\s*[\"']")
    return tuple(sorted(texts.union(_in_keys(schema, spellings))))


def _in_keys(schema: Schema, spellings: dict[bool, dict[str, set[str]]]) -> Iterator[str]:
    """The spellings of the fields with a name that the field of some constraint can end in."""
    identities = {one.name: one for element in schema.all_elements() for one in element.identities}
    ends = {end for identity in identities.values() for end in _key_ends(identity)}
    for is_attribute, by_tag in spellings.items():
        for tag, texts in by_tag.items():
            tests = product((namespace_of(tag), None), (local_name(tag), None))
            if any((is_attribute, NameTest(*test)) in ends for test in tests):
                yield from texts


def _has_suspect_value(schema: Schema, type_key: str) -> bool:
    for simple in _parts(schema, schema.value_type(type_key)):
        members = map(schema.simple, simple.members)
        patterns = [pattern for group in simple.facets.patterns for pattern in group]
        if (
            simple.builtin == "ENTITY"
            or any(map(has_misread_class, patterns))
            # It drops the facets of a union that is a member of another.
            or any(member.members and member.base for member in members)
            or (simple.primitive in DATES_AND_TIMES and any(map(_ZONED.search, _bounds(simple))))
        ):
            return True
    return False


def _has_unchecked_fixed(schema: Schema, attribute: Attribute) -> bool:
    """Whether its fixed value is a list, or is stated only on a reference to a global attribute."""
    if attribute.fixed is None:
        return False
    declaration = schema.attributes.get(attribute.tag, attribute)
    return declaration.fixed is None or schema.simple(attribute.type).variety == "list"


def _is_blocking_head(schema: Schema, element: Element) -> bool:
    """libxml2 does not see that one simple type is a restriction of another, and so is blocked."""
    is_simple = not isinstance(schema.types[element.type], ComplexType)
    return element.is_global and is_simple and "restriction" in element.block


def _is_builtin_list(schema: Schema, simple: SimpleType) -> bool:
    while simple.item and simple.base:
        simple = schema.simple(simple.base)
    return simple.key in ("xs:NMTOKENS", "xs:IDREFS")


def _bounds(simple: SimpleType) -> list[str]:
    facets = simple.facets
    bounds = (
        facets.min_inclusive,
        facets.min_exclusive,
        facets.max_inclusive,
        facets.max_exclusive,
    )
    return [bound for bound in bounds if bound is not None]


def _parts(schema: Schema, simple: SimpleType | None) -> Iterator[SimpleType]:
    """A type with its item type or its members, and theirs."""
    if simple is None:
        return
    yield simple
    for key in (simple.item, *simple.members):
        if key:
            yield from _parts(schema, schema.simple(key))


def _key_ends(identity: Identity) -> Iterator[tuple[bool, NameTest]]:
    """The last step of each of a constraint's fields, after whether it is an attribute."""
    selected = parse_paths(identity.selector, identity.namespaces)
    for xpath in identity.fields:
        for path in parse_paths(xpath, identity.namespaces):
            if path.attribute:
                yield True, path.attribute
            elif path.steps:
                yield False, path.steps[-1]
            else:  # The field is the selected element itself.
                for one in selected:
                    yield False, one.steps[-1] if one.steps else NameTest(None, None)
