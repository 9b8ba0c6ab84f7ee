"""What a counter-example is made from: a constraint, and ways to break it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..builder.draft import Draft, ValueSlot
from ..builder.routes import Route, drafts_along
from ..errors import NoSample
from ..sampler import Sampler


class BrokenDocument(NamedTuple):
    """A document that was changed to break a constraint."""

    root: Draft
    #: Where the fault is: an element, or with `attribute` one of its attributes.
    node: Draft
    description: str
    attribute: str | None = None


class Case(NamedTuple):
    """One constraint at one place in a document, and how to break it."""

    #: The kind of constraint, and the key of the component that has it.
    constraint: str
    subject: str
    #: Documents that should break it alone. The first that does is taken.
    attempts: Callable[[], Iterator[BrokenDocument]]
    #: What the validator's message must contain.
    evidence: str = ""


class BaseDocuments:
    """Small valid documents to start from."""

    def __init__(self, sampler: Sampler) -> None:
        self.sampler = sampler
        self.schema = sampler.schema
        self._made: dict[tuple[object, ...], tuple[Draft, Draft] | None] = {}

    def at(self, route: Route, attribute: str | None = None) -> Iterator[tuple[Draft, Draft]]:
        """A root and the element at the end of the route, to change at will; or nothing."""
        if found := self._base(route, attribute):
            root = found[0].copy()
            yield root, root.counterpart(found[1], found[0])

    def _base(self, route: Route, attribute: str | None) -> tuple[Draft, Draft] | None:
        key = (attribute, *((element.key, found.key) for element, found in route))
        if key not in self._made:
            if len(route) > 1 and self._base(route[:1], None) is None:
                self._made[key] = None  # Not even the root has a valid document.
            else:
                self._made[key] = self._reused(route, attribute) or self._grown(route, attribute)
        return self._made[key]

    def _reused(self, route: Route, attribute: str | None) -> tuple[Draft, Draft] | None:
        """What is required is already in the document that was made for its parent."""
        if attribute:
            found = self._base(route, None)
            return found if found and attribute in found[1].attributes else None
        element, wanted = route[-1]
        found = self._base(route[:-1], None) if len(route) > 1 and element.min else None
        if found is None:
            return None
        root, parent = found
        for child in parent.children:
            if child.tag == element.tag and child.type is wanted and not child.nil:
                return root, child
        return None

    def _grown(self, route: Route, attribute: str | None) -> tuple[Draft, Draft] | None:
        drafts = drafts_along(route)
        for draft in drafts:
            draft.given = True
        if attribute:
            drafts[-1].attributes[attribute] = ValueSlot()
        try:
            root = node = self.sampler.grown(drafts[0])
        except NoSample:
            return None
        for _ in route[1:]:
            node = next(child for child in node.children if child.given)
        is_as_asked = node.type is route[-1].type and attribute in (None, *node.attributes)
        return (root, node) if is_as_asked else None
