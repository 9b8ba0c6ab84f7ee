"""Counter-examples with one element or attribute missing, out of place or too many."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from ...runtime.schema.model import Attribute, ComplexType, Group
from ...runtime.xml.names import clark, namespace_of
from ..builder.draft import Draft, ValueSlot
from ..builder.routes import Route, drafted
from ..builder.sizes import Hop
from ..constraints.id_references import IdReferenceSolver
from ..constraints.identities import IdentitySolver
from ..errors import NoSample
from .cases import Bases, Broken, Case

#: A larger maxOccurs would make a document that nobody wants to read.
_MOST = 100


def cases(bases: Bases, route: Route) -> Iterator[Case]:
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
    if not isinstance(found, ComplexType):
        return
    for attribute in found.attributes:
        if attribute.required:
            attempts = partial(_without_attribute, bases, route, attribute)
            yield Case("missing-attribute", attribute.key, attempts)
    if not found.any_attribute:
        yield Case("unexpected-attribute", found.key, partial(_stray_attribute, bases, route))
    if found.content:
        yield Case("unexpected-element", found.key, partial(_stray_element, bases, route))
        yield Case("order", found.key, partial(_swapped, bases, route))
        if not found.mixed:
            yield Case("unexpected-text", found.key, partial(_stray_text, bases, route))
        for choice in _choices(found.content):
            yield Case("choice", found.key, partial(_both, bases, route, choice))


def _refused(bases: Bases, node: Draft) -> bool:
    assert isinstance(node.type, ComplexType)
    return bases.sampler.models.match(node.type, (child.tag for child in node.children)) is None


def _keeps_identities(bases: Bases, root: Draft) -> bool:
    """libxml2 stops looking after a fault in the structure, so it could miss a second one."""
    editor = bases.sampler.editor()
    with suppress(NoSample):
        return not (IdReferenceSolver(editor).repair(root) or IdentitySolver(editor).repair(root))
    return False


def _without(bases: Bases, route: Route) -> Iterator[Broken]:
    for root, node in bases.at(route):
        parent = node.parent
        assert parent
        parent.children.remove(node)
        if _refused(bases, parent) and _keeps_identities(bases, root):
            least = route[-1].element.min
            lack = f"has fewer than {least} {node.name}" if least > 1 else f"lacks {node.name}"
            yield Broken(root, parent, f"{parent.name} {lack}.")


def _with_more(bases: Bases, root: Draft, node: Draft, more: list[Draft]) -> bool:
    """Puts `more` after `node`, with values that no key or ID minds."""
    assert node.parent
    editor, index = bases.sampler.editor(), node.parent.children.index(node)
    with suppress(NoSample):
        for extra in reversed(more):
            extra.given = True
            editor.builder.grow(node.parent.add(extra, index + 1))
        repairs = (IdReferenceSolver(editor).repair, IdentitySolver(editor).repair)
        if any(not any(repair(root) for repair in repairs) for _ in range(5)):
            return _refused(bases, node.parent)
    return False


def _too_many(bases: Bases, route: Route) -> Iterator[Broken]:
    most = route[-1].element.max or 1
    for root, node in bases.at(route):
        assert node.parent
        same = [child for child in node.parent.children if child.tag == node.tag]
        more = [node.copy() for _ in range(most + 1 - len(same))]
        if more and _with_more(bases, root, same[-1], more):
            yield Broken(
                root, more[-1], f"{node.name} occurs {most + 1} times; the most is {most}."
            )


def _choices(group: Group) -> Iterator[Group]:
    if group.max == 1:
        yield from [group] * (group.kind == "choice" and len(group.particles) > 1)
        for part in group.particles:
            yield from _choices(part) if isinstance(part, Group) else ()


def _both(bases: Bases, route: Route, choice: Group) -> Iterator[Broken]:
    available = list(bases.sampler.sizes.hops(route[-1].type))
    firsts: list[Hop] = []
    for branch in choice.particles:
        leaves = list(branch.leaves()) if isinstance(branch, Group) else [branch]
        firsts += [hop for hop in available if any(hop.element is leaf for leaf in leaves)][:1]
    for root, node in bases.at((*route, firsts[0])) if len(firsts) > 1 else ():
        [other] = drafted(firsts[1:2])
        if _with_more(bases, root, node, [other]):
            yield Broken(root, other, f"{node.name} and {other.name} exclude each other.")


def _swapped(bases: Bases, route: Route) -> Iterator[Broken]:
    for root, node in bases.at(route):
        node.children[:2] = node.children[1::-1]
        if len(node.children) > 1 and _refused(bases, node):
            first, second = node.children[:2]
            yield Broken(root, first, f"{first.name} stands before {second.name}, not after it.")


def _stray_element(bases: Bases, route: Route) -> Iterator[Broken]:
    for root, node in bases.at(route):
        stray = node.add(Draft(clark(namespace_of(node.tag), "Unexpected")))
        if not node.nil and _refused(bases, node):
            yield Broken(root, stray, f"{node.name} has no element {stray.name}.")


def _stray_attribute(bases: Bases, route: Route) -> Iterator[Broken]:
    for root, node in bases.at(route):
        node.attributes["unexpected"] = ValueSlot("true")
        yield Broken(root, node, f"{node.name} has no attribute @unexpected.", "unexpected")


def _stray_text(bases: Bases, route: Route) -> Iterator[Broken]:
    for root, node in bases.at(route):
        if len(node.children) < 3 and node.parent:  # Text stops the indentation.
            node.text = "unexpected text"
            yield Broken(root, node, f"{node.name} may hold only elements, but has text.")


def _without_attribute(bases: Bases, route: Route, attribute: Attribute) -> Iterator[Broken]:
    for root, node in bases.at(route, attribute.tag):
        del node.attributes[attribute.tag]
        yield Broken(root, node, f"{node.name} lacks @{attribute.name}.")


def _nil(bases: Bases, route: Route) -> Iterator[Broken]:
    for root, node in bases.at(route):
        if node.value and node.value.simple and bases.sampler.values.accepts(node.value.simple, ""):
            node.value = None
        node.nil = True
        yield Broken(root, node, f"{node.name} has xsi:nil, but is not nillable.")


def _abstract(bases: Bases, route: Route) -> Iterator[Broken]:
    element = route[-1].element
    for root, node in bases.at(route):
        # Only what the abstract type itself has, or the rest would be unexpected too.
        bare = Draft(node.tag, element, bases.schema.types[element.type])
        with suppress(NoSample):
            bases.sampler.editor().builder.grow(bare)
            node.become(bare)
            if _keeps_identities(bases, root):
                yield Broken(root, node, f"{node.name} has an abstract type and no xsi:type.")
