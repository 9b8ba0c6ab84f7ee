"""Counter-examples with one element or attribute missing, out of place or too many."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from ...runtime.schema.model import Attribute, ComplexType, Group
from ...runtime.xml.names import clark, namespace_of
from ..builder.draft import Draft, ValueSlot
from ..builder.routes import Route, drafts_along
from ..builder.sizes import Hop
from ..builder.strategies import leaves_of
from ..constraints.id_references import IdReferenceSolver
from ..constraints.identities import IdentitySolver
from ..errors import NoSample
from .cases import BaseDocuments, BrokenDocument, Case

#: A larger maxOccurs would make a document that nobody wants to read.
_MOST = 100


def cases(bases: BaseDocuments, route: Route) -> Iterator[Case]:
    element, found = route[-1]
    if element.min and len(route) > 1:
        yield Case("missing-element", element.key, partial(_without, bases, route))
    if element.max and element.max <= _MOST and len(route) > 1:
        constraint = "too-many" if element.max > 1 else "repeated"
        yield Case(constraint, element.key, partial(_too_many, bases, route))
    if not element.nillable and len(route) > 1 and not isinstance(found, ComplexType):
        yield Case("nil", element.key, partial(_nil, bases, route))
    declared = bases.schema.types[element.type]
    if isinstance(declared, ComplexType) and declared.abstract:
        yield Case("abstract", declared.key, partial(_abstract, bases, route))
    if isinstance(found, ComplexType):
        yield from _complex_type_cases(bases, route, found)


def _complex_type_cases(bases: BaseDocuments, route: Route, found: ComplexType) -> Iterator[Case]:
    for attribute in found.attributes:
        if attribute.required:
            attempts = partial(_without_attribute, bases, route, attribute)
            yield Case("missing-attribute", attribute.key, attempts)
    if not found.any_attribute:
        yield Case("unexpected-attribute", found.key, partial(_unexpected_attribute, bases, route))
    if found.content:
        yield Case("unexpected-element", found.key, partial(_unexpected_element, bases, route))
        yield Case("order", found.key, partial(_swapped, bases, route))
        if not found.mixed:
            yield Case("unexpected-text", found.key, partial(_unexpected_text, bases, route))
        for choice in _choices(found.content):
            yield Case("choice", found.key, partial(_two_branches, bases, route, choice))


def _has_invalid_content(bases: BaseDocuments, node: Draft) -> bool:
    assert isinstance(node.type, ComplexType)
    return bases.sampler.models.match(node.type, (child.tag for child in node.children)) is None


def _keeps_identities(bases: BaseDocuments, root: Draft) -> bool:
    """libxml2 stops looking after a fault in the structure, so it could miss a second one."""
    editor = bases.sampler.editor()
    with suppress(NoSample):
        return not (IdReferenceSolver(editor).repair(root) or IdentitySolver(editor).repair(root))
    return False


def _without(bases: BaseDocuments, route: Route) -> Iterator[BrokenDocument]:
    for root, node in bases.at(route):
        parent = node.parent
        assert parent
        parent.children.remove(node)
        if _has_invalid_content(bases, parent) and _keeps_identities(bases, root):
            least = route[-1].element.min
            lack = f"has fewer than {least} {node.name}" if least > 1 else f"lacks {node.name}"
            yield BrokenDocument(root, parent, f"{parent.name} {lack}.")


def _with_more(bases: BaseDocuments, root: Draft, node: Draft, more: list[Draft]) -> bool:
    """Puts `more` after `node`, with values that no key or ID minds."""
    assert node.parent
    editor = bases.sampler.editor()
    index = node.parent.children.index(node)
    with suppress(NoSample):
        for extra in reversed(more):
            extra.given = True
            editor.builder.grow(node.parent.add(extra, index + 1))
        repairs = (IdReferenceSolver(editor).repair, IdentitySolver(editor).repair)
        for _ in range(5):
            if not any(repair(root) for repair in repairs):
                return _has_invalid_content(bases, node.parent)
    return False


def _too_many(bases: BaseDocuments, route: Route) -> Iterator[BrokenDocument]:
    most = route[-1].element.max or 1
    for root, node in bases.at(route):
        assert node.parent
        same = [child for child in node.parent.children if child.tag == node.tag]
        more = [node.copy() for _ in range(most + 1 - len(same))]
        if more and _with_more(bases, root, same[-1], more):
            yield BrokenDocument(
                root, more[-1], f"{node.name} occurs {most + 1} times; the most is {most}."
            )


def _choices(group: Group) -> Iterator[Group]:
    if group.max == 1:
        if group.kind == "choice" and len(group.particles) > 1:
            yield group
        for part in group.particles:
            if isinstance(part, Group):
                yield from _choices(part)


def _two_branches(bases: BaseDocuments, route: Route, choice: Group) -> Iterator[BrokenDocument]:
    available = list(bases.sampler.sizes.hops(route[-1].type))
    firsts: list[Hop] = []
    for branch in choice.particles:
        leaves = leaves_of(branch)
        firsts += [hop for hop in available if any(hop.element is leaf for leaf in leaves)][:1]
    if len(firsts) < 2:
        return
    for root, node in bases.at((*route, firsts[0])):
        [other] = drafts_along(firsts[1:2])
        if _with_more(bases, root, node, [other]):
            yield BrokenDocument(root, other, f"{node.name} and {other.name} exclude each other.")


def _swapped(bases: BaseDocuments, route: Route) -> Iterator[BrokenDocument]:
    for root, node in bases.at(route):
        node.children[:2] = node.children[1::-1]
        if len(node.children) > 1 and _has_invalid_content(bases, node):
            first, second = node.children[:2]
            yield BrokenDocument(
                root, first, f"{first.name} stands before {second.name}, not after it."
            )


def _unexpected_element(bases: BaseDocuments, route: Route) -> Iterator[BrokenDocument]:
    for root, node in bases.at(route):
        extra = node.add(Draft(clark(namespace_of(node.tag), "Unexpected")))
        if not node.nil and _has_invalid_content(bases, node):
            yield BrokenDocument(root, extra, f"{node.name} has no element {extra.name}.")


def _unexpected_attribute(bases: BaseDocuments, route: Route) -> Iterator[BrokenDocument]:
    for root, node in bases.at(route):
        node.attributes["unexpected"] = ValueSlot("true")
        yield BrokenDocument(root, node, f"{node.name} has no attribute @unexpected.", "unexpected")


def _unexpected_text(bases: BaseDocuments, route: Route) -> Iterator[BrokenDocument]:
    for root, node in bases.at(route):
        if len(node.children) < 3 and node.parent:  # Text stops the indentation.
            node.text = "unexpected text"
            yield BrokenDocument(root, node, f"{node.name} may hold only elements, but has text.")


def _without_attribute(
    bases: BaseDocuments, route: Route, attribute: Attribute
) -> Iterator[BrokenDocument]:
    for root, node in bases.at(route, attribute.tag):
        del node.attributes[attribute.tag]
        yield BrokenDocument(root, node, f"{node.name} lacks @{attribute.name}.")


def _nil(bases: BaseDocuments, route: Route) -> Iterator[BrokenDocument]:
    for root, node in bases.at(route):
        if node.value and node.value.simple and bases.sampler.values.accepts(node.value.simple, ""):
            node.value = None
        node.nil = True
        yield BrokenDocument(root, node, f"{node.name} has xsi:nil, but is not nillable.")


def _abstract(bases: BaseDocuments, route: Route) -> Iterator[BrokenDocument]:
    element = route[-1].element
    for root, node in bases.at(route):
        # Only what the abstract type itself has, or the rest would be unexpected too.
        bare = Draft(node.tag, element, bases.schema.types[element.type])
        with suppress(NoSample):
            bases.sampler.editor().builder.grow(bare)
            node.become(bare)
            if _keeps_identities(bases, root):
                yield BrokenDocument(
                    root, node, f"{node.name} has an abstract type and no xsi:type."
                )
