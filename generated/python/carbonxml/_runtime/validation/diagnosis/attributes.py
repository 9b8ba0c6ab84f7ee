"""Checks the attributes of an element, xsi:type and xsi:nil among them."""

from __future__ import annotations

from collections.abc import Iterator

from ...language import Translator
from ...schema.model import (
    ANY_TYPE,
    Attribute,
    ComplexType,
    Element,
    Facets,
    Schema,
    SimpleType,
    Type,
)
from ...schema.type_resolver import Declared
from ...xml.names import XSI, XSI_NIL, XSI_TYPE, attributes_of, is_nil, local_name, resolve_qname
from ...xml.parsing import Node
from .problems import DiagnosisContext, Problem, sentences
from .quoting import gist, listed, name_of, namespace_words, nearest, one_of, quoted
from .simple_values import ValueCheck

_ALWAYS_ALLOWED = frozenset(
    {XSI_NIL, XSI_TYPE, f"{{{XSI}}}schemaLocation", f"{{{XSI}}}noNamespaceSchemaLocation"}
)


def check_attributes(
    context: DiagnosisContext, values: ValueCheck, declared: Declared
) -> Iterator[Problem]:
    node, _, owner = declared
    wildcard = owner.any_attribute if isinstance(owner, ComplexType) else None
    for tag, text in attributes_of(node):
        if tag in _ALWAYS_ALLOWED:
            continue
        if attribute := context.resolver.attribute(owner, tag):
            simple = context.schema.simple(attribute.type)
            if problem := values.check(node, attribute, simple, text):
                yield problem
        elif not (wildcard and wildcard.admits(tag) and wildcard.process != "strict"):
            yield _unexpected(context, declared, tag)
    for attribute in _declared(owner):
        if attribute.required and node.get(attribute.tag) is None:
            yield _missing(context.t, node, attribute)


def _missing(t: Translator, node: Node, attribute: Attribute) -> Problem:
    message = t(
        "{parent} lacks the required attribute {name}.",
        parent=name_of(node.tag),
        name=attribute.name,
    )
    if attribute.fixed is not None:
        example = f"{attribute.name}={quoted(attribute.fixed)}"
        message = sentences(message, t("Write it as {value}.", value=example))
    elif meaning := gist(t, attribute.text):
        message = sentences(message, f"({meaning}.)")
    return Problem("attribute.missing", message, node, lacks=(f"@{attribute.name}",))


def _declared(owner: Type) -> tuple[Attribute, ...]:
    return owner.attributes if isinstance(owner, ComplexType) else ()


def _unexpected(context: DiagnosisContext, declared: Declared, tag: str) -> Problem:
    node, _, owner = declared
    t = context.t
    name = name_of(tag)
    parent = name_of(node.tag)
    absent = {a.name: a.tag for a in _declared(owner) if node.get(a.tag) is None}
    children = context.resolver.children(owner) if isinstance(owner, ComplexType) else {}
    accounted = [f"@{match}" for match in nearest(local_name(tag), absent)]
    if meant := absent.get(local_name(tag)):
        code = "attribute.namespace"
        message = t(
            "{name} is {found} but must be {expected}.",
            name=f"@{name}",
            found=namespace_words(t, tag),
            expected=namespace_words(t, meant),
        )
    elif element := nearest(local_name(tag), map(local_name, children), cutoff=1):
        code = "element.as-attribute"
        accounted = element
        message = t(
            "{name} is an element inside {parent}, not an attribute. Write {example}.",
            name=element[0],
            parent=parent,
            example=f"<{element[0]}>…</{element[0]}>",
        )
    else:
        code = "attribute.unknown"
        allowed = [a.name for a in _declared(owner)]
        if accounted:
            hint = t("Did you mean {value}?", value=accounted[0][1:])
        elif allowed:
            hint = t("Allowed: {names}.", names=listed(t, allowed))
        else:
            hint = t("Remove it.")
        opening = t("{parent} has no attribute called {name}.", parent=parent, name=name)
        message = sentences(opening, hint)
    return Problem(code, message, node, tag, accounts_for=tuple(accounted), scope=node)


def check_type(context: DiagnosisContext, declared: Declared) -> Problem | None:
    """Checks xsi:type. With a problem here the element has no type, and cannot be checked."""
    node, element, governing = declared
    written = node.get(XSI_TYPE)
    is_abstract = isinstance(governing, ComplexType) and governing.abstract
    if written is None and not is_abstract:
        return None
    t = context.t
    name = name_of(node.tag)
    choices = []
    if element:
        choices = [one.name for one in context.schema.instance_types(element) if one.name]
    allowed = ""
    if choices:
        allowed = t("Allowed: {names}.", names=listed(t, [*map(local_name, choices)]))
    if written is None:
        opening = t("{name} needs an xsi:type attribute to say which kind it is.", name=name)
        return Problem("type.abstract", sentences(opening, allowed), node)
    resolved = resolve_qname(node, written)
    if resolved not in context.schema.named_types:
        opening = t("The xsi:type {value} is not a type of the schema.", value=quoted(written))
        hint = _type_name_hint(t, resolved, choices) or allowed
        return Problem("type.unknown", sentences(opening, hint), node, XSI_TYPE)
    if is_abstract:
        code = "type.abstract"
    elif element and not _is_substitutable(context, node, element, governing):
        code = "type.not-allowed"
    else:
        return None
    opening = t("{name} cannot have the xsi:type {value}.", name=name, value=quoted(written))
    return Problem(code, sentences(opening, allowed), node, XSI_TYPE)


def _type_name_hint(t: Translator, unknown: str, choices: list[str]) -> str:
    name = local_name(unknown).rpartition(":")[2]
    for choice in choices:
        if local_name(choice) == name:
            where = namespace_words(t, choice)
            return t("Give it a prefix that puts it {expected}.", expected=where)
    if close := nearest(name, map(local_name, choices)):
        return t("Did you mean {value}?", value=one_of(t, close))
    return ""


def _is_substitutable(
    context: DiagnosisContext, node: Node, element: Element, chosen: Type
) -> bool:
    """Whether xsi:type may put `chosen` in place of the type that `node` would have."""
    selected = context.schema.types[context.resolver.selected_type(node, element)]
    blocked = element.block
    if isinstance(selected, ComplexType):
        blocked += selected.block
    return is_validly_derived(context.schema, chosen, selected.key, blocked)


def _stand_ins(schema: Schema, simple: SimpleType) -> Iterator[str]:
    """The keys of the type, and of the members of a union unless facets restrict it."""
    yield simple.key
    if not simple.codes and simple.facets == Facets():
        for key in simple.members:
            yield from _stand_ins(schema, schema.simple(key))


def is_validly_derived(
    schema: Schema, chosen: Type, base_key: str, blocked: tuple[str, ...]
) -> bool:
    """Whether `chosen` derives from a type by none of the `blocked` methods."""
    base = schema.types[base_key]
    bases = {base.key}
    if isinstance(base, SimpleType) and "restriction" not in blocked:
        bases.update(_stand_ins(schema, base))
    step = chosen
    while step.key not in bases:
        derivation = step.derivation if isinstance(step, ComplexType) else "restriction"
        if derivation in blocked:
            return False
        if step.base is None or step.base == step.key:
            takes_any_value = base.key in ("xs:anySimpleType", "xs:anyAtomicType")
            return base.key == ANY_TYPE or (takes_any_value and isinstance(step, SimpleType))
        step = schema.types[step.base]
    return True


def check_nil(context: DiagnosisContext, declared: Declared) -> Problem | None:
    node, element, _ = declared
    t = context.t
    name = name_of(node.tag)
    written = node.get(XSI_NIL)
    if written is None or element is None:
        return None
    if not element.nillable or (element.fixed is not None and is_nil(node)):
        hint = t("If there is no value, leave it out altogether.") if element.min == 0 else ""
        opening = t("{name} cannot have xsi:nil.", name=name)
        return Problem("nil.not-allowed", sentences(opening, hint), node, XSI_NIL)
    if written.strip() not in ("true", "false", "1", "0"):
        opening = t("{name} cannot be {value}.", name="xsi:nil", value=quoted(written))
        expected = t("Expected: {expected}.", expected=t("true or false"))
        return Problem("value.type", sentences(opening, expected), node, XSI_NIL)
    if is_nil(node) and (len(node) or node.text):
        message = t("{name} is marked xsi:nil, so it must be empty, even of whitespace.", name=name)
        return Problem("nil.not-empty", message, node)
    return None
