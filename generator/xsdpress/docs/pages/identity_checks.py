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


def _snippet_error(error: ValidatorError, root: Node) -> SnippetError:
    """A validator's error, with its line in the snippet and without namespaces."""
    node = error.node
    if node is None and error.path:
        tree = root.getroottree()
        node = next((one for one in root.iter() if tree.getpath(one) == error.path), None)
    message = re.sub(r"\{[^{}\s]*[:/][^{}\s]*\}", "", error.message).strip()
    if node is None:
        return SnippetError(1, message)
    return SnippetError(node.sourceline or 1, message)


def document_errors(reference: Reference, written: Node) -> list[SnippetError]:
    """Validates a snippet that is a whole document."""
    root = _without_comments(written)
    return [
        _snippet_error(error, root)
        for error in reference.schema_context.model.validator.faults(root, 5)
    ]


def assertion_errors(reference: Reference, wrapper: Node, entry: FieldDoc) -> list[SnippetError]:
    """The assertions that a fragment breaks. It is put in a sample, for the validator to judge."""
    if reference.schema.xsd_version == "1.0":
        return []
    fragment = elements_of(wrapper)[0]
    graft = _without_comments(fragment)
    root = _graft_into_sample(reference, entry, graft)
    if root is None:
        return []
    # An assertion says nothing of an element that has something left out.
    incomplete: set[Node] = set()
    for omission in filter(is_omission, fragment.iter()):
        incomplete.update(omission.iterancestors())
    pairs = zip(graft.iter("*"), fragment.iter("*"), strict=True)
    complete = {copy for copy, original in pairs if original not in incomplete}
    return [
        _snippet_error(error, graft)
        for error in reference.schema_context.model.validator.faults(root)
        if "Assert" in error.kind and error.node in complete
    ]


def _graft_into_sample(reference: Reference, entry: FieldDoc, graft: Node) -> Node | None:
    """The root of a sample with `graft` in place of the field; None if no sample has the field."""
    for sample in fullest_first(reference.schema_context.samples.documents):
        for node, found, _ in SampleReader(reference).walk(sample):
            parent = node.getparent()
            if found is entry and parent is not None:
                parent.replace(node, graft)
                return parent.getroottree().getroot()
    return None


def identity_errors(
    schema: Schema, wrapper: Node, entry: FieldDoc | None, scopes: list[tuple[Node, Element]]
) -> list[SnippetError]:
    """The repeated keys in a fragment. `scopes` are its elements that declare constraints."""
    etree.strip_tags(wrapper, etree.Comment)
    if entry:
        scopes = [*scopes, *_add_ancestors(schema, wrapper, entry)]
    resolver = TypeResolver(schema)
    for node, element in scopes:
        resolver.take_as(node, element)
    errors = []
    for node, element in scopes:
        for identity in element.identities:
            if identity.kind != "keyref":
                errors += _duplicate_errors(resolver, node, identity)
    return errors


def _add_ancestors(schema: Schema, wrapper: Node, entry: FieldDoc) -> list[tuple[Node, Element]]:
    """Wraps a fragment in its ancestors, since one of them may declare a key on it."""
    ancestors = []
    children = elements_of(wrapper)
    owner = entry.field.owner
    for ancestor in reversed(entry.trail[:-1]):
        element = ancestor.field
        assert isinstance(element, Element)
        declared = schema.types[element.type]
        if owner and isinstance(declared, ComplexType) and owner in declared.derived:
            element = replace(element, type=owner, alternatives=())
        node = etree.Element(element.tag, nsmap=wrapper.nsmap)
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
