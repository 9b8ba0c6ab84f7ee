"""Works out what was meant by a child whose name its parent does not know."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from ...schema.model import ComplexType, Element, Type
from ...schema.values import accepts
from ...xml.names import local_name, namespace_of
from ...xml.parsing import Node
from .problems import DiagnosisContext, Problem, sentences
from .quoting import listed, name_of, namespace_words, nearest, one_of, quoted

_LEVELS = 3
_MAX_SEARCHED_TYPES = 300


class _Home(NamedTuple):
    """A place where a misplaced element is declared."""

    element: Element
    #: The common ancestor, and the names that lead from it down to the proper parent.
    above: Node
    steps: tuple[str, ...]


class UnknownElements:
    """Explains the unknown children of one element, and notes what each was meant to be."""

    def __init__(self, context: DiagnosisContext, owner: ComplexType, parent: Node) -> None:
        self._context = context
        self.t = context.t
        self._owner = owner
        self._parent = parent
        self._reported: set[tuple[str, str]] = set()
        self.intended: dict[Node, Element] = {}

    def _is_new(self, kind: str, about: str) -> bool:
        """Whether a mistake is new. One that siblings repeat is reported at the first."""
        is_new = (kind, about) not in self._reported
        self._reported.add((kind, about))
        return is_new

    def renamed(self, child: Node, element: Element) -> Iterator[Problem]:
        """Explains a child that would fit if it were `element`."""
        t = self.t
        tag = str(child.tag)
        abstract = next((e for e in self._owner.elements() if e.tag == tag and e.abstract), None)
        if abstract:
            message = t(
                "{name} only stands for other elements. Write {names} instead.",
                name=abstract.name,
                names=one_of(t, map(local_name, abstract.substitutes)),
            )
            yield Problem("element.abstract", message, child)
        elif local_name(tag) == element.name:
            self.intended[child] = element
            yield from self._wrong_namespace(child, element)
        elif self._wrapped(child) and not self._could_be(child, element):
            yield from self.dropped(child, [], None)
        else:
            self.intended[child] = element
            yield self._unknown(child, t("Did you mean {value}?", value=element.name))

    def dropped(
        self, child: Node, missing: list[Element], similar: Element | None
    ) -> Iterator[Problem]:
        """Explains a child with no place. `missing` are due here; `similar` has a like name."""
        t = self.t
        if similar and similar.name == local_name(str(child.tag)):
            self.intended[child] = similar
            yield from self._wrong_namespace(child, similar)
        elif problem := self._elsewhere(child):
            if self._is_new(problem.code, str(child.tag)):
                yield problem
        elif match := next(
            (element for element in missing if self._could_be(child, element)), None
        ):
            self.intended[child] = match
            hint = t("{name} is required in its place.", name=match.name)
            yield self._unknown(child, hint, match.name)
        else:
            wrapped = self._wrapped(child)
            self.intended |= wrapped
            accounts_for = [element.name for element in wrapped.values()]
            if similar:
                accounts_for.append(similar.name)
            yield self._unknown(child, self._hint(child, similar), *accounts_for)

    def _hint(self, child: Node, similar: Element | None) -> str:
        t = self.t
        if self._wrapped(child):
            return t("Remove its tags and keep what is inside.")
        if types := self._derived_types_with(str(child.tag)):
            return t(
                "It needs an xsi:type on {parent}: {names}.",
                parent=name_of(self._parent.tag),
                names=one_of(t, types),
            )
        if similar:
            return t("Did you mean {value}?", value=similar.name)
        if known := self._children(self._owner):
            return t("Allowed: {names}.", names=listed(t, [*map(local_name, known)], 20))
        return t("Remove it.")

    def _wrapped(self, child: Node) -> dict[Node, Element]:
        """What is inside `child` but belongs directly in the parent."""
        known = self._children(self._owner)
        return {inner: known[str(inner.tag)] for inner in child if inner.tag in known}

    def _derived_types_with(self, tag: str) -> list[str]:
        derived = (self._context.schema.types[key] for key in self._owner.derived)
        return [
            local_name(kind.name) for kind in derived if kind.name and tag in self._children(kind)
        ]

    def _unknown(self, child: Node, hint: str, *accounts_for: str) -> Problem:
        opening = self.t(
            "{parent} has no element called {name}.",
            parent=name_of(self._parent.tag),
            name=name_of(child.tag),
        )
        message = sentences(opening, hint)
        return Problem(
            "element.unknown", message, child, accounts_for=accounts_for, scope=self._parent
        )

    def _could_be(self, child: Node, element: Element) -> bool:
        """Whether the child's value, or most of its own children, would suit `element`."""
        schema = self._context.schema
        if simple := schema.value_type(element.type):
            return not len(child) and bool(child.text) and accepts(schema, simple, child.text or "")
        known = self._children(schema.types[element.type])
        return 2 * sum(inner.tag in known for inner in child) > len(child)

    def _wrong_namespace(self, child: Node, element: Element) -> Iterator[Problem]:
        t = self.t
        found = namespace_of(str(child.tag))
        above = self._context.resolver.of(self._parent)
        parent_is_wrong = above and above.element and above.element.tag != self._parent.tag
        inherited = parent_is_wrong and namespace_of(str(self._parent.tag)) == found
        if not inherited and self._is_new("namespace", f"{found} {element.namespace}"):
            message = t(
                "{name} is {found} but must be {expected}.",
                name=element.name,
                found=namespace_words(t, str(child.tag)),
                expected=namespace_words(t, element.tag),
            )
            accounts_for = (element.name,)
            yield Problem(
                "element.namespace", message, child, accounts_for=accounts_for, scope=self._parent
            )

    def _children(self, owner: Type) -> dict[str, Element]:
        return self._context.resolver.children(owner) if isinstance(owner, ComplexType) else {}

    def _elsewhere(self, child: Node) -> Problem | None:
        """Tries an attribute of this very name, then another parent, then a like attribute."""
        problem = attribute_as_element(self._context, self._owner, child)
        if problem and problem.accounts_for == (f"@{local_name(str(child.tag))}",):
            return problem
        return self._misplaced(child) or problem

    def _misplaced(self, child: Node) -> Problem | None:
        home = self._home(str(child.tag))
        if home is None:
            return None
        self.intended[child] = home.element
        message = self.t(
            "{name} does not belong directly in {parent}. Its place is in {home}.",
            name=home.element.name,
            parent=name_of(self._parent.tag),
            home="/".join([name_of(home.above.tag), *home.steps]),
        )
        accounts_for = (home.element.name, *home.steps)
        return Problem(
            "element.misplaced", message, child, accounts_for=accounts_for, scope=home.above
        )

    def _home(self, tag: str) -> _Home | None:
        """The nearest place for `tag`, a few levels up or down."""
        homes = []
        for height, above in enumerate([self._parent, *self._parent.iterancestors()][:_LEVELS]):
            if declared := self._context.resolver.of(above):
                for element, steps in self._declarations(tag, declared.type, _LEVELS - height):
                    if distance := height + len(steps):
                        homes.append((distance, _Home(element, above, steps)))
        if not homes:
            return None
        return min(homes, key=lambda pair: pair[0])[1]

    def _declarations(
        self, tag: str, top: Type, max_depth: int
    ) -> Iterator[tuple[Element, tuple[str, ...]]]:
        """Each declaration of `tag` in or below a type, breadth first, with the path to it."""
        queue: deque[tuple[Type, tuple[str, ...]]] = deque([(top, ())])
        seen: set[str] = set()
        while queue:
            owner, steps = queue.popleft()
            children = self._children(owner)
            if tag in children:
                yield children[tag], steps
            if len(steps) == max_depth:
                continue
            for element in children.values():
                if element.type not in seen and len(seen) < _MAX_SEARCHED_TYPES:
                    seen.add(element.type)
                    queue.append((self._context.schema.types[element.type], (*steps, element.name)))


def attribute_as_element(context: DiagnosisContext, owner: Type, child: Node) -> Problem | None:
    """Reports a child that has the name of one of its parent's attributes."""
    parent = child.getparent()
    if parent is None or len(child) or not isinstance(owner, ComplexType):
        return None
    names = [attribute.name for attribute in owner.attributes]
    attribute_names = nearest(name_of(child.tag), names, cutoff=1)
    if not attribute_names:
        return None
    name = attribute_names[0]
    message = context.t(
        "{name} is an attribute of {parent}, not an element. Write {example} in the start tag.",
        name=name,
        parent=name_of(parent.tag),
        example=f"{name}={quoted((child.text or '').strip())}",
    )
    return Problem("attribute.as-element", message, child, accounts_for=(f"@{name}",), scope=parent)
