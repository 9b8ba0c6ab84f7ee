"""Links each field to its code lists, identity constraints, rules and Python name."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from ...project.context import RuleText
from ...runtime.schema.field_paths import resolve
from ...runtime.schema.identity_paths import NameTest, parse_paths
from ...runtime.schema.model import Element, Identity, Schema, SimpleType
from ...runtime.xml.names import XS, local_name, namespace_of
from .reference import CodeList, FieldDoc, Key, Reference, TypeDoc
from .urls import Target, type_page, without_positions

_LONGEST_UNION = 200


def parts(schema: Schema, simple: SimpleType) -> Iterator[SimpleType]:
    """The type, then those of its items and members. Codes of its own override theirs."""
    yield simple
    if simple.codes:
        return
    keys = (simple.item,) if simple.item else simple.members
    for key in keys:
        yield from parts(schema, schema.simple(key))


def _is_user_defined(simple: SimpleType) -> bool:
    return simple.name is not None and namespace_of(simple.name) != XS


def find_types(reference: Reference) -> None:
    """Collects the code lists and named simple types; unused ones too, if no roots are chosen."""
    schema = reference.schema
    for field_doc in reference.fields():
        if field_doc.value:
            field_doc.code_lists = _register(reference, field_doc.value, field_doc)
    for section in reference.sections:
        if section.type.value:
            _register(reference, schema.simple(section.type.value), None)
    if reference.schema_context.config.roots:
        return
    for found in schema.types.values():
        is_own = found.key not in reference.in_common
        if is_own and isinstance(found, SimpleType) and _is_user_defined(found):
            _register(reference, found, None)


def _register(reference: Reference, simple: SimpleType, user: FieldDoc | None) -> list[CodeList]:
    """Adds a simple type and its parts to the reference, and returns their code lists."""
    schema = reference.schema
    code_lists = []
    for part in parts(schema, simple):
        if not part.codes:
            if _is_user_defined(part):
                reference.value_types[part.key] = part
            continue
        owner = schema.simple(part.code_list or part.key)
        if owner.key not in reference.code_lists:
            reference.code_lists[owner.key] = _code_list(reference, owner, user)
        code_list = reference.code_lists[owner.key]
        if code_list not in code_lists:
            code_lists.append(code_list)
            if user and user.is_primary:
                code_list.uses.append(user)
    return code_lists


def _code_list(reference: Reference, simple: SimpleType, user: FieldDoc | None) -> CodeList:
    code_list = CodeList(type=simple, title=simple.key, target=Target(type_page(simple.key)))
    if user and not simple.name:
        code_list.title = user.short_path
    plan = reference.schema_context.plan
    if enum := plan.enums.get(plan.class_of(simple.key) or ""):
        code_list.python_name = enum.name
        code_list.members = {code.value: name for name, code in enum.members.items()}
    return code_list


def find_python_names(reference: Reference) -> None:
    plan = reference.schema_context.plan
    for section in reference.sections:
        section.python_name = plan.class_of(section.type.key) or ""
        by_tag = plan.fields_by_tag(section.type.key)
        for field_doc in section.fields:
            for one in (field_doc, *field_doc.substitutes):
                if held := by_tag.get((one.field.tag, one.is_attribute)):
                    field_doc.python_name = held.name
                    field_doc.python_type = _abridged(held.annotation)
                    break
    for tag, field_doc in reference.elements.items():
        if tag in plan.binding.elements:
            field_doc.python_name = plan.element_class(tag)


@lru_cache(maxsize=16)
def _abridged(annotation: str) -> str:
    """Cuts short a union of hundreds of classes, which each of their fields would repeat."""
    members = annotation.split(" | ")
    if len(members) <= _LONGEST_UNION:
        return annotation
    return " | ".join([*members[:3], "…", members[-1]])


def find_rules(reference: Reference) -> None:
    """Links each rule with the fields that it checks, inherited copies included."""
    for rule in reference.schema_context.rules:
        located = [one for path in rule.fields for one in resolve(reference.schema, path)]
        fields = list(dict.fromkeys(filter(None, map(reference.find_field, located))))
        touched: dict[FieldDoc, None] = {}
        for field_doc in fields:
            derived_types = field_doc.parent.derived if field_doc.parent else []
            copies = [
                e
                for derived in derived_types
                for e in derived.fields
                if e.field.key == field_doc.field.key
            ]
            touched |= dict.fromkeys((field_doc, *copies))
        for field_doc in touched:
            field_doc.rules.append(rule)
            _note_rule_paths(field_doc, rule)
        reference.rule_fields[rule.code] = [e for e in touched if e.is_primary] or fields


def _note_rule_paths(field_doc: FieldDoc, rule: RuleText) -> None:
    """Notes where a rule applies to a field of a shared section, if not everywhere."""
    if not field_doc.parent or not field_doc.parent.is_shared:
        return
    name = "@" * field_doc.is_attribute + field_doc.field.name
    parents = []
    for path in rule.fields:
        parent, _, last = without_positions(path).rpartition("/")
        if last == name:
            parents.append(parent)
    if all(parents):
        field_doc.rule_paths[rule.code] = parents


def find_keys(reference: Reference) -> None:
    """Links each identity constraint with the fields that it constrains."""
    scopes = {
        identity.name: (identity, field_doc)
        for field_doc in reversed(reference.primary_fields())
        if isinstance(field_doc.field, Element)
        for identity in reversed(field_doc.field.identities)
    }
    for identity, scope in reversed(scopes.values()):
        refers = scopes.get(identity.refer or "")
        selected = _select([scope], identity.selector, identity)
        shown = replace(identity, selector=_plain_selector(identity, scope, selected))
        key = Key(identity=identity, shown=shown, scope=scope, refers=refers[0] if refers else None)
        reference.keys.append(key)
        key.fields = [_select(selected, xpath, identity) for xpath in identity.fields]
        for field_doc in dict.fromkeys(one for fields in key.fields for one in fields):
            field_doc.keys.append(key)


def _plain_selector(identity: Identity, scope: FieldDoc, selected: list[FieldDoc]) -> str:
    """Names the elements that a `*` or a path selects, if nothing else in the scope is so named."""
    if identity.kind != "key":  # An element that lacks the field is not constrained.
        selected = [one for one in selected if _select([one], identity.fields[0], identity)]
    names = dict.fromkeys(one.field.name for one in selected)
    if not names or not {"*", "/"} & set(identity.selector):
        return identity.selector
    for one in _descendants([scope])[1:]:
        is_elsewhere_too = one.parent and one.parent.is_shared and one.parent is not scope.section
        if one.field.name in names and (one not in selected or is_elsewhere_too):
            return identity.selector
    return "|".join(names)


def _select(starts: list[FieldDoc], xpath: str, identity: Identity) -> list[FieldDoc]:
    """The fields that a selector or field XPath leads to, going by local names."""
    found: list[FieldDoc] = []
    for path in parse_paths(xpath, identity.namespaces):
        current = _descendants(starts) if path.deep else starts
        for step in path.steps:
            current = _matching([one for s in _sections(current) for one in s.children], step)
        if path.attribute:
            attributes = [one for s in _sections(current) for one in s.attributes]
            current = _matching(attributes, path.attribute)
        found += current
    return found


def _matching(fields: list[FieldDoc], test: NameTest) -> list[FieldDoc]:
    return [one for one in fields if test.local in (None, local_name(one.field.tag))]


def _sections(fields: list[FieldDoc]) -> list[TypeDoc]:
    return list(dict.fromkeys(field_doc.section for field_doc in fields if field_doc.section))


def _descendants(starts: list[FieldDoc]) -> list[FieldDoc]:
    found, seen = list(starts), set[TypeDoc]()
    for field_doc in found:
        if field_doc.section and field_doc.section not in seen:
            seen.add(field_doc.section)
            found += field_doc.section.children
    return found
