"""Ties each field to what bears on it: code lists, keys, rules and its Python name."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...runtime.schema.field_paths import resolve
from ...runtime.schema.model import Element, Schema, SimpleType
from ...runtime.xml.names import XS, local_name, namespace_of
from .reference import CodeList, FieldDoc, Key, Reference, TypeDoc
from .urls import Target, type_page


def parts(schema: Schema, simple: SimpleType) -> Iterator[SimpleType]:
    """The type, then those of its items and members. Codes of its own override theirs."""
    yield simple
    if not simple.codes:
        for key in (simple.item,) if simple.item else simple.members:
            yield from parts(schema, schema.simple(key))


def is_own(simple: SimpleType) -> bool:
    return simple.name is not None and namespace_of(simple.name) != XS


def find_types(reference: Reference) -> None:
    schema = reference.schema
    for entry in reference.entries():
        if entry.value:
            entry.code_lists = _register(reference, entry.value, entry)
    for section in reference.sections:
        if section.type.value:
            _register(reference, schema.simple(section.type.value), None)
    for found in () if reference.standard.config.roots else schema.types.values():
        if isinstance(found, SimpleType) and is_own(found):
            _register(reference, found, None)


def _register(reference: Reference, simple: SimpleType, entry: FieldDoc | None) -> list[CodeList]:
    schema, plan, lists = reference.schema, reference.standard.plan, []
    for part in parts(schema, simple):
        if not part.codes:
            if is_own(part):
                reference.value_types[part.key] = part
            continue
        owner = schema.simple(part.code_list or part.key)
        if owner.key not in reference.code_lists:
            enum = plan.enums.get(plan.class_of(owner.key) or "")
            reference.code_lists[owner.key] = CodeList(
                type=owner,
                title=entry.label if entry and not owner.name else owner.key,
                target=Target(type_page(owner.key)),
                python_name=enum.name if enum else "",
                members={code.value: name for name, code in enum.members.items()} if enum else {},
            )
        found = reference.code_lists[owner.key]
        if found not in lists:
            lists.append(found)
            found.uses += [entry] if entry and entry.is_primary else []
    return lists


def find_python_names(reference: Reference) -> None:
    plan = reference.standard.plan
    for section in reference.sections:
        section.python_name = plan.class_of(section.type.key) or ""
        for entry in section.entries:
            for one in (entry, *entry.substitutes):
                held = plan.field_of(section.type.key, one.field.tag, attribute=one.is_attribute)
                if held:
                    entry.python_name, entry.python_type = held.name, held.annotation
                    break
    for tag, entry in reference.elements.items():
        if tag in plan.binding.elements:
            entry.python_name = plan.element_class(tag)


def find_rules(reference: Reference) -> None:
    for rule in reference.standard.rules:
        located = [one for path in rule.fields for one in resolve(reference.schema, path)]
        entries = list(dict.fromkeys(filter(None, map(reference.entry, located))))
        touched: dict[FieldDoc, None] = {}
        for entry in entries:
            heirs = entry.parent.derived if entry.parent else []
            copies = [e for heir in heirs for e in heir.entries if e.field.key == entry.field.key]
            touched |= dict.fromkeys((entry, *copies))
        for entry in touched:
            entry.rules.append(rule)
        reference.rule_fields[rule.code] = [e for e in touched if e.is_primary] or entries


def find_keys(reference: Reference) -> None:
    scopes = {
        identity.name: (identity, entry)
        for entry in reversed(reference.primary_entries())
        if isinstance(entry.field, Element)
        for identity in reversed(entry.field.identities)
    }
    for identity, scope in reversed(scopes.values()):
        refers = scopes.get(identity.refer or "")
        key = Key(identity=identity, scope=scope, refers=refers[0] if refers else None)
        reference.keys.append(key)
        selected = _select([scope], identity.selector)
        for entry in dict.fromkeys(e for path in identity.fields for e in _select(selected, path)):
            entry.keys.append(key)


def _select(starts: list[FieldDoc], xpath: str) -> list[FieldDoc]:
    """Follows the small subset of XPath that identity constraints may use."""
    found: list[FieldDoc] = []
    plain = re.sub(r"\s+|child::", "", xpath).replace("attribute::", "@")
    for path in plain.split("|"):
        current = _descendants(starts) if path.startswith(".//") else starts
        for step in re.sub(r"[^/@:]+:", "", path.removeprefix(".//")).split("/"):
            if step != ".":
                inside = (e for s in _sections(current) for e in s.entries)
                current = [e for e in inside if _matches(e, step)]
        found += current
    return found


def _matches(entry: FieldDoc, step: str) -> bool:
    name = step.removeprefix("@")
    return entry.is_attribute == (name != step) and name in ("*", local_name(entry.field.tag))


def _sections(entries: list[FieldDoc]) -> list[TypeDoc]:
    return list(dict.fromkeys(entry.section for entry in entries if entry.section))


def _descendants(starts: list[FieldDoc]) -> list[FieldDoc]:
    found, seen = list(starts), set[TypeDoc]()
    for entry in found:
        if entry.section and entry.section not in seen:
            seen.add(entry.section)
            found += entry.section.children
    return found
