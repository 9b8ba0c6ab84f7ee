"""Checks what ties the parts of a snippet together: keys, references and assertions."""

from __future__ import annotations

import re
from copy import deepcopy

from lxml import etree

from ...runtime.schema.model import Element, Identity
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
    holder: Node, entry: FieldDoc | None, scopes: list[tuple[Node, Element]]
) -> list[SnippetError]:
    """A key may be declared above the fragment, so its ancestors are put round it."""
    scopes, inside = list(scopes), elements_of(holder)
    for ancestor in reversed(entry.trail[:-1] if entry else ()):
        node = etree.Element(ancestor.field.tag)
        node.extend(inside)
        inside = [node]
        scopes += [(node, ancestor.field)] if isinstance(ancestor.field, Element) else []
    return [
        flaw
        for node, element in scopes
        for identity in element.identities
        if identity.kind != "keyref" and "" not in identity.namespaces
        for flaw in _duplicates(node, identity)
    ]


def _duplicates(scope: Node, identity: Identity) -> list[SnippetError]:
    seen, flaws, namespaces = set(), [], dict(identity.namespaces)
    for node in scope.xpath(identity.selector, namespaces=namespaces):
        texts = (node.xpath(f"string({path})", namespaces=namespaces) for path in identity.fields)
        key = tuple(collapse(str(text)) for text in texts)
        if all(key) and key in seen:
            cause = f'"{", ".join(key)}" occurs twice, which {local_name(identity.name)} forbids'
            flaws.append(SnippetError(node.sourceline or 1, cause))
        seen.add(key)
    return flaws
