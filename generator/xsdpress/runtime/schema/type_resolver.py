"""Finds the declaration and the type that govern each element of a document."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..xml.names import XSI_TYPE, is_nil, resolve_qname
from ..xml.parsing import Node
from .automaton import Automaton
from .model import ANY_TYPE, Attribute, ComplexType, Element, Schema, SimpleType, Type, Wildcard
from .values import accepts, same_value


class Declared(NamedTuple):
    """An element of a document, with its governing declaration and type."""

    node: Node
    #: None for an element that only a wildcard admits.
    element: Element | None
    type: Type

    @property
    def holds_only_elements(self) -> bool:
        """Whether the whitespace in the element is only layout."""
        return isinstance(self.type, ComplexType) and not self.type.mixed and not self.type.value


class TypedValue(NamedTuple):
    """A simple value in a document: an attribute's, or with `attribute` None the node's text."""

    node: Node
    attribute: str | None
    type: SimpleType
    text: str


class TypeResolver:
    """Finds governing types, honouring xsi:type, type alternatives and wildcards.

    A child is looked up by name, so this also serves a document that is not valid. Its position
    counts only where the name is not enough, because a wildcard admits that name too.
    """

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        # By the key of a complex type.
        self._children: dict[str, dict[str, Element]] = {}
        self._wildcards: dict[str, list[Wildcard]] = {}
        self._automata: dict[str, Automaton | None] = {}
        self._defaults: dict[str, list[tuple[str, SimpleType, str]]] = {}
        # By element of a document.
        self._resolved: dict[Node, Declared | None] = {}
        self._matched_wildcards: dict[Node, dict[Node, Wildcard]] = {}

    def children(self, parent: ComplexType) -> dict[str, Element]:
        """By tag, what may stand in `parent`, substitutes included and wildcards aside."""
        children = self._children.get(parent.key)
        if children is None:
            children = {}
            for element in parent.elements():
                for candidate in self.schema.candidates(element):
                    children.setdefault(candidate.tag, candidate)
            self._children[parent.key] = children
        return children

    def wildcard(self, parent: ComplexType, tag: str) -> Wildcard | None:
        """The first wildcard in `parent` that admits the tag."""
        for wildcard in self.wildcards_of(parent):
            if wildcard.admits(tag):
                return wildcard
        return None

    def attribute(self, owner: Type, tag: str) -> Attribute | None:
        """The declaration that governs an attribute; None if it is not checked."""
        if isinstance(owner, SimpleType):
            return None
        for attribute in owner.attributes:
            if attribute.tag == tag:
                return attribute
        wildcard = owner.any_attribute
        if wildcard and wildcard.process != "skip" and wildcard.admits(tag):
            return self.schema.attributes.get(tag)
        return None

    def declared(self, node: Node, element: Element | None) -> Declared:
        """The governing type of `node`, given its declaration."""
        key = element.type if element else ANY_TYPE
        if element and element.alternatives:
            key = self.selected_type(node, element)
        type_name = node.get(XSI_TYPE)
        if type_name is not None:
            key = self.schema.named_types.get(resolve_qname(node, type_name), key)
        return Declared(node, element, self.schema.types[key])

    def selected_type(self, node: Node, element: Element) -> str:
        """The key of the type that the declaration gives `node`, which xsi:type may override."""
        index = self.selected_alternative(node, element)
        return element.type if index is None else element.alternatives[index].type

    def selected_alternative(self, node: Node, element: Element) -> int | None:
        """The index of the first type alternative that applies to `node`."""
        if not element.alternatives:
            return None
        from .alternatives import applies

        attributes = self._inherited_attributes(node) | dict(node.items())
        for index, alternative in enumerate(element.alternatives):
            if applies(alternative, str(node.tag), attributes):
                return index
        return None

    def child(self, parent: Type, node: Node) -> Declared | None:
        """Resolves a child, given its parent's type. None if it is unexpected or skipped."""
        if isinstance(parent, SimpleType):
            return None
        tag = str(node.tag)
        wildcard = None
        if self._automaton(parent):
            wildcard = self._wildcard_matching(parent, node)
        if wildcard is None:
            if element := self.children(parent).get(tag):
                return self.declared(node, element)
            wildcard = self.wildcard(parent, tag)
        if wildcard is None or wildcard.process == "skip":
            return None
        return self.declared(node, self.schema.elements.get(tag))

    def of(self, node: Node) -> Declared | None:
        """Resolves any one element through its ancestors. None if the schema does not check it."""
        if node in self._resolved:
            return self._resolved[node]
        unresolved = []
        ancestor: Node | None = node
        while ancestor is not None and ancestor not in self._resolved:
            unresolved.append(ancestor)
            ancestor = ancestor.getparent()
        for current in reversed(unresolved):
            parent = current.getparent()
            if parent is None:
                self._resolved[current] = self._root(current)
            elif above := self._resolved[parent]:
                self._resolved[current] = self.child(above.type, current)
            else:
                self._resolved[current] = None
        return self._resolved[node]

    def take_as(self, node: Node, element: Element) -> Declared:
        """Makes `of` read a misspelt or misplaced element as what it was meant to be."""
        if node in self._resolved:
            for descendant in node.iterdescendants():
                self._resolved.pop(descendant, None)
        declared = self.declared(node, element)
        self._resolved[node] = declared
        return declared

    def wildcarded(self, parent: ComplexType, tags: Iterable[str]) -> dict[int, Wildcard]:
        """By position, the children that have a declared name but stand where a wildcard does."""
        return {
            position: wildcard
            for position, tag, wildcard in self._wildcard_matches(parent, tags)
            if tag in self.children(parent)
        }

    def walk(self, root: Node) -> Iterator[Declared]:
        """Every checked element, in document order."""
        pending = [self._root(root)]
        while pending:
            current = pending.pop()
            yield current
            for node in reversed(current.node):
                if child := self.child(current.type, node):
                    pending.append(child)

    def values(self, root: Node, *, implied: bool = False) -> Iterator[TypedValue]:
        """Every typed value that is written out, in document order. If `implied`, defaults too."""
        for declared in self.walk(root):
            yield from self.values_of(declared, implied=implied)

    def values_of(self, declared: Declared, *, implied: bool) -> Iterator[TypedValue]:
        """As `values`, for the attributes and the text of one element."""
        node, element, governing = declared
        if implied:
            yield from self.implied_values(declared)
        for tag, text in node.items():
            if attribute := self.attribute(governing, tag):
                yield TypedValue(node, tag, self.schema.simple(attribute.type), text)
        simple = self.schema.value_type(governing.key)
        if simple is None or is_nil(node):
            return
        if node.text or element is None or element.value_constraint is None:
            yield TypedValue(node, None, simple, node.text or "")

    def implied_values(self, declared: Declared) -> Iterator[TypedValue]:
        """The default and fixed values that stand in for what one element leaves out."""
        node, element, governing = declared
        for tag, simple_type, text in self._attribute_defaults(governing):
            if node.get(tag) is None:
                yield TypedValue(node, tag, simple_type, text)
        if element is None or element.value_constraint is None or node.text or is_nil(node):
            return
        if simple := self.schema.value_type(governing.key):
            yield TypedValue(node, None, simple, element.value_constraint)

    def fixed_values(self, root: Node) -> Iterator[tuple[Node, str, bool]]:
        """Each element that spells its fixed value otherwise: that value, and if they are equal."""
        for node, element, governing in self.walk(root):
            if element is None or element.fixed is None:
                continue
            simple = self.schema.value_type(governing.key)
            if simple is None or not node.text or node.text == element.fixed:
                continue
            if simple.primitive in ("QName", "NOTATION"):
                yield node, node.text, resolve_qname(node, node.text) == element.fixed
            elif accepts(self.schema, simple, element.fixed):  # It may not, under xsi:type.
                yield node, element.fixed, same_value(self.schema, simple, element.fixed, node.text)

    def _attribute_defaults(self, owner: Type) -> list[tuple[str, SimpleType, str]]:
        """The tag, type and value of each attribute that has a default or fixed value."""
        if owner.key not in self._defaults:
            attributes = owner.attributes if isinstance(owner, ComplexType) else ()
            self._defaults[owner.key] = [
                (attribute.tag, self.schema.simple(attribute.type), attribute.value_constraint)
                for attribute in attributes
                if attribute.value_constraint is not None
            ]
        return self._defaults[owner.key]

    def _root(self, node: Node) -> Declared:
        return self.declared(node, self.schema.elements.get(str(node.tag)))

    def wildcards_of(self, parent: ComplexType) -> list[Wildcard]:
        if parent.key not in self._wildcards:
            leaves = list(parent.content.leaves()) if parent.content else []
            self._wildcards[parent.key] = [
                leaf for leaf in (*leaves, parent.open_content) if isinstance(leaf, Wildcard)
            ]
        return self._wildcards[parent.key]

    def _automaton(self, parent: ComplexType) -> Automaton | None:
        """The automaton of a type in which a child's position matters. Few types have one."""
        if parent.key not in self._automata:
            self._automata[parent.key] = None
            processes = {wildcard.process for wildcard in self.wildcards_of(parent)}
            if len(processes) > 1 or any(self.wildcard(parent, t) for t in self.children(parent)):
                self._automata[parent.key] = Automaton(self.schema, parent)
        return self._automata[parent.key]

    def _wildcard_matches(
        self, parent: ComplexType, tags: Iterable[str]
    ) -> Iterator[tuple[int, str, Wildcard]]:
        """The position and tag of each child that a wildcard matches, where positions matter."""
        automaton = self._automaton(parent)
        if automaton is None:
            return
        state = automaton.start
        for position, tag in enumerate(tags):
            step = automaton.step(state, tag)
            if step is None:
                continue
            state = step.state
            leaf = automaton.leaves[step.leaf]
            if isinstance(leaf, Wildcard):
                yield position, tag, leaf

    def _wildcard_matching(self, parent_type: ComplexType, node: Node) -> Wildcard | None:
        parent = node.getparent()
        assert parent is not None
        if parent not in self._matched_wildcards:
            siblings = list(parent)
            matches = self._wildcard_matches(parent_type, (str(one.tag) for one in siblings))
            self._matched_wildcards[parent] = {
                siblings[position]: wildcard for position, _, wildcard in matches
            }
        return self._matched_wildcards[parent].get(node)

    def _inherited_attributes(self, node: Node) -> dict[str, str]:
        """The inheritable attributes of the ancestors. Of two with one name, the nearer counts."""
        inherited: dict[str, str] = {}
        for ancestor in node.iterancestors():
            declared = self.of(ancestor)
            if declared is None:
                continue
            implied = {one.attribute: one.text for one in self.implied_values(declared)}
            for tag, text in (*ancestor.items(), *implied.items()):
                attribute = self.attribute(declared.type, tag) if tag else None
                if attribute and attribute.inheritable:
                    inherited.setdefault(attribute.tag, text)
        return inherited
