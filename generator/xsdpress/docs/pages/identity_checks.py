"""Checks what ties the parts of a snippet together: keys, references and assertions."""

from __future__ import annotations

import re
from copy import deepcopy
from dataclasses import replace

from lxml import etree

from ...runtime.schema.key_sequences import duplicates, key_sequences
from ...runtime.schema.model import ComplexType, Element, Identity, Schema
from ...runtime.schema.type_resolver import TypeResolver
from ...runtime.validation.validator import ValidatorError
from ...runtime.xml.names import collapse, local_name
from ...runtime.xml.parsing import Node
from ..model.examples import SampleReader, fullest_first
from ..model.reference import FieldDoc, Reference
from .conformance import SnippetError, elements_of, is_omission


def _without_comments(node: Node) -> Node:
    copy = deepcopy(node)
    copy.tail = None
    etree.strip_tags(copy, etree.Comment)
    # A copy keeps only the prefixes of its names, and values may use the others.
    whole = etree.Element(copy.tag, dict(copy.items()), nsmap=node.nsmap)
    whole.text = copy.text
    whole.extend(copy)
    return whole


def _flaw(fault: ValidatorError, root: Node) -> SnippetError:
    nodes = [] if fault.node is None else [fault.node]
    if fault.path and not nodes:
        tree = root.getroottree()
        nodes = [node for node in root.iter() if tree.getpath(node) == fault.path]
    line = nodes[0].sourceline if nodes else None
    return SnippetError(line or 1, re.sub(r"\{[^{}\s]*[:/][^{}\s]*\}", "", fault.message).strip())


def document_flaws(reference: Reference, written: Node) -> list[SnippetError]:
    root = _without_comments(written)
    return [_flaw(fault, root) for fault in reference.standard.model.validator.faults(root, 5)]


def assertion_flaws(reference: Reference, holder: Node, entry: FieldDoc) -> list[SnippetError]:
    """Only the validator can judge an assertion, so the fragment is tried inside a sample."""
    if reference.schema.xsd_version == "1.0":
        return []
    fragment = elements_of(holder)[0]
    gaps = {node.getparent() for node in fragment.iter() if is_omission(node)}
    partial = {one for gap in gaps if gap is not None for one in (gap, *gap.iterancestors())}
    for sample in fullest_first(reference.standard.samples.documents):
        for node, found, _ in SampleReader(reference).walk(sample):
            parent = node.getparent()
            if found is entry and parent is not None:
                graft = _without_comments(fragment)
                parent.replace(node, graft)
                pairs = zip(graft.iter("*"), fragment.iter("*"), strict=True)
                judged = {copy for copy, original in pairs if original not in partial}
                faults = reference.standard.model.validator.faults(parent.getroottree().getroot())
                return [_flaw(f, graft) for f in faults if "Assert" in f.kind and f.node in judged]
    return []


def duplicate_flaws(
    schema: Schema, holder: Node, entry: FieldDoc | None, scopes: list[tuple[Node, Element]]
) -> list[SnippetError]:
    """The repeated keys in a fragment. `scopes` are its elements that declare constraints."""
    etree.strip_tags(holder, etree.Comment)
    if entry:
        scopes = [*scopes, *_add_ancestors(schema, holder, entry)]
    resolver = TypeResolver(schema)
    for node, element in scopes:
        resolver.take_as(node, element)
    errors = []
    for node, element in scopes:
        for identity in element.identities:
            if identity.kind != "keyref":
                errors += _duplicate_errors(resolver, node, identity)
    return errors


def _add_ancestors(schema: Schema, holder: Node, entry: FieldDoc) -> list[tuple[Node, Element]]:
    """Wraps a fragment in its ancestors, since one of them may declare a key on it."""
    ancestors = []
    children = elements_of(holder)
    owner = entry.field.owner
    for ancestor in reversed(entry.trail[:-1]):
        element = ancestor.field
        assert isinstance(element, Element)
        declared = schema.types[element.type]
        if owner and isinstance(declared, ComplexType) and owner in declared.derived:
            element = replace(element, type=owner, alternatives=())
        node = etree.Element(element.tag, nsmap=holder.nsmap)
        node.extend(children)
        ancestors.append((node, element))
        children = [node]
        owner = element.owner
    return ancestors


def _duplicate_errors(
    resolver: TypeResolver, scope: Node, identity: Identity
) -> list[SnippetError]:
    # An empty element in a snippet may stand for a value that is left out.
    written = [
        sequence
        for sequence in key_sequences(resolver, scope, identity)
        if all(field.attribute or collapse(field.node.text or "") for field in sequence.fields)
    ]
    errors = []
    for _, repeat in duplicates(written):
        values = ", ".join(collapse(field.text) for field in repeat.fields)
        cause = f'"{values}" occurs twice, which {local_name(identity.name)} forbids'
        errors.append(SnippetError(repeat.target.sourceline or 1, cause))
    return errors
