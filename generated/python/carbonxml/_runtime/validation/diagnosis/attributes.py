"""Checks the attributes of an element, xsi:type and xsi:nil among them."""

from __future__ import annotations

from collections.abc import Iterator

from ...schema.model import ANY_TYPE, Attribute, ComplexType, Element, Schema, SimpleType, Type
from ...schema.type_resolver import Declared
from ...xml.names import XSI, XSI_NIL, XSI_TYPE, is_nil, local_name, resolve_qname
from .problems import DiagnosisContext, Problem, sentences
from .quoting import gist, listed, name_of, namespace_words, nearest, one_of, quoted
from .simple_values import ValueCheck
from .suggestions import parts

_ALWAYS_ALLOWED = frozenset(
    {XSI_NIL, XSI_TYPE, f"{{{XSI}}}schemaLocation", f"{{{XSI}}}noNamespaceSchemaLocation"}
)


def check_attributes(
    context: DiagnosisContext, values: ValueCheck, declared: Declared
) -> Iterator[Problem]:
    node, _, owner = declared
    t = context.t
    wildcard = owner.any_attribute if isinstance(owner, ComplexType) else None
    for tag, text in node.items():
        if tag in _ALWAYS_ALLOWED:
            continue
        if attribute := context.governing.attribute(owner, tag):
            if problem := values.check(
                node, attribute, context.schema.simple(attribute.type), text
            ):
                yield problem
        elif not (wildcard and wildcard.admits(tag) and wildcard.process != "strict"):
            yield _unexpected(context, declared, tag)
    for attribute in _declared(owner):
        if attribute.required and node.get(attribute.tag) is None:
            message = t(
                "{parent} lacks the required attribute {name}.",
                parent=name_of(node.tag),
                name=attribute.name,
            )
            about = gist(t, attribute.text) and f"({gist(t, attribute.text)}.)"
            if attribute.fixed is not None:
                about = t(
                    "Write it as {value}.", value=f"{attribute.name}={quoted(attribute.fixed)}"
                )
            lacks = (f"@{attribute.name}",)
            yield Problem("attribute.missing", sentences(message, about), node, lacks=lacks)


def _declared(owner: Type) -> tuple[Attribute, ...]:
    return owner.attributes if isinstance(owner, ComplexType) else ()


def _unexpected(context: DiagnosisContext, declared: Declared, tag: str) -> Problem:
    node, _, owner = declared
    t, name, parent = context.t, name_of(tag), name_of(node.tag)
    absent = {a.name: a.tag for a in _declared(owner) if node.get(a.tag) is None}
    children = context.governing.children(owner) if isinstance(owner, ComplexType) else {}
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
        code, accounted = "element.as-attribute", element
        message = t(
            "{name} is an element inside {parent}, not an attribute. Write {example}.",
            name=element[0],
            parent=parent,
            example=f"<{element[0]}>…</{element[0]}>",
        )
    else:
        code, allowed = "attribute.unknown", [a.name for a in _declared(owner)]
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
    """With this problem the element has no type, so nothing else in it can be judged."""
    node, element, governing = declared
    written = node.get(XSI_TYPE)
    abstract = isinstance(governing, ComplexType) and governing.abstract
    if written is None and not abstract:
        return None
    t, schema, name = context.t, context.schema, name_of(node.tag)
    choices = [one.name for one in schema.instance_types(element) if one.name] if element else []
    names = [local_name(choice) for choice in choices]
    allowed = t("Allowed: {names}.", names=listed(t, names)) if names else ""
    if written is None:
        opening = t("{name} needs an xsi:type attribute to say which kind it is.", name=name)
        return Problem("type.abstract", sentences(opening, allowed), node)
    resolved = resolve_qname(node, written)
    if resolved not in schema.named_types:
        plain = local_name(resolved).rpartition(":")[2]
        if plain in names:
            allowed = t(
                "Give it a prefix that puts it {expected}.",
                expected=namespace_words(t, choices[names.index(plain)]),
            )
        elif close := nearest(plain, names):
            allowed = t("Did you mean {value}?", value=one_of(t, close))
        opening = t("The xsi:type {value} is not a type of the schema.", value=quoted(written))
        return Problem("type.unknown", sentences(opening, allowed), node, XSI_TYPE)
    if abstract or (element and not _may_stand_in(schema, element, governing)):
        opening = t("{name} cannot have the xsi:type {value}.", name=name, value=quoted(written))
        code = "type.abstract" if abstract else "type.not-allowed"
        return Problem(code, sentences(opening, allowed), node, XSI_TYPE)
    return None


def _may_stand_in(schema: Schema, element: Element, chosen: Type) -> bool:
    base = schema.types[element.type]
    blocked = {*element.block, *(base.block if isinstance(base, ComplexType) else ())}
    bases = {p.key for p in parts(schema, base)} if isinstance(base, SimpleType) else {base.key}
    step = chosen
    while step.key not in bases:
        if (step.derivation if isinstance(step, ComplexType) else "restriction") in blocked:
            return False
        if step.base in (None, step.key):
            simple = base.key in ("xs:anySimpleType", "xs:anyAtomicType")
            return base.key == ANY_TYPE or (simple and isinstance(step, SimpleType))
        step = schema.types[step.base or ""]
    return True


def check_nil(context: DiagnosisContext, declared: Declared) -> Problem | None:
    node, element, _ = declared
    t, name, written = context.t, name_of(node.tag), node.get(XSI_NIL)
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
        message = t("{name} is marked xsi:nil, so it must be empty, even of spaces.", name=name)
        return Problem("nil.not-empty", message, node)
    return None
