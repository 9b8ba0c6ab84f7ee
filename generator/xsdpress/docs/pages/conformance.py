"""Runs the diagnosis on a snippet, which may leave out elements, values and namespaces."""

from __future__ import annotations

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from typing import NamedTuple

from lxml import etree

from ...runtime.language import Translator
from ...runtime.schema.model import ComplexType, Element, Schema
from ...runtime.schema.type_resolver import Declared, TypeResolver
from ...runtime.validation.diagnosis.inspection import Inspection
from ...runtime.validation.diagnosis.problems import DiagnosisContext
from ...runtime.xml.names import XSI_TYPE, local_name, namespace_of, resolve_qname
from ...runtime.xml.parsing import Node, Parsed

_MAX_ERRORS = 50
_WRAPPER_TYPE = "#snippet"


class SnippetError(NamedTuple):
    """What is wrong with a snippet, and on which of its lines."""

    line: int
    cause: str


class _SnippetContext(DiagnosisContext):
    """Says that a line in a message is the snippet's, since the message is about a page."""

    def place(self, node: Node, attribute: str | None = None) -> str:
        return f"line {node.sourceline} of the block"


def is_omission(node: Node) -> bool:
    """Whether this is a comment that stands for something left out."""
    text = node.text or ""
    return not isinstance(node.tag, str) and ("…" in text or "..." in text)


def elements_of(node: Node) -> list[Node]:
    return list(node.iterchildren("*"))


def add_namespaces(resolver: TypeResolver, parent: Node, owner: ComplexType) -> Iterator[Declared]:
    """Puts descendants with no namespace into the one that they belong in, and yields each."""
    known = resolver.children(owner)
    for child in elements_of(parent):
        if child.tag not in known:
            child.tag = next((tag for tag in known if local_name(tag) == child.tag), child.tag)
    for child in elements_of(parent):
        _add_type_prefix(resolver.schema, child, known.get(str(child.tag)))
        if declared := resolver.child(owner, child):
            yield declared
            if isinstance(declared.type, ComplexType):
                yield from add_namespaces(resolver, child, declared.type)


def _add_type_prefix(schema: Schema, node: Node, element: Element | None) -> None:
    written = node.get(XSI_TYPE)
    if written is None:
        return
    wanted = resolve_qname(node, written)
    names = list(schema.named_types)
    if element:
        names = [one.name for one in schema.instance_types(element) if one.name] + names
    for name in names:
        if wanted in (name, local_name(name)):
            if prefix := schema.prefixes.get(namespace_of(name)):
                node.set(XSI_TYPE, f"{prefix}:{local_name(name)}")
            return


def content_errors(schema: Schema, wrapper: Node, owner: ComplexType) -> list[SnippetError]:
    """Checks names, order and values in `wrapper`, as some of the content of a type."""
    root = deepcopy(wrapper)
    omissions = _omissions(root)
    omissions.setdefault(root, set()).update([0, len(elements_of(root))])
    etree.strip_tags(root, etree.Comment, etree.ProcessingInstruction)

    content_only = replace(owner, key=_WRAPPER_TYPE, attributes=(), abstract=False)
    schema = replace(schema, types={**schema.types, _WRAPPER_TYPE: content_only})
    context = _SnippetContext(schema, Parsed(root, b""), Translator(), _MAX_ERRORS)
    context.omissions = omissions
    context.resolver.take_as(root, Element(key="", tag=str(root.tag), type=_WRAPPER_TYPE))
    inspection = Inspection(context)
    inspection.inspect(root, whole=True)

    errors = []
    for problem in inspection.problems():
        cause = problem.message
        if problem.code in ("element.missing", "text.unexpected"):
            cause += " Mark what is left out with <!-- … -->."
        errors.append(SnippetError(problem.node.sourceline or 1, cause))
    return sorted(errors, key=lambda error: error.line)


def _omissions(root: Node) -> dict[Node, set[int]]:
    """By parent, the positions among its child elements where something is left out."""
    omissions: dict[Node, set[int]] = {}
    for parent in root.iter("*"):
        position = 0
        for child in parent:
            if isinstance(child.tag, str):
                position += 1
            elif is_omission(child):
                omissions.setdefault(parent, set()).add(position)
    return omissions
