"""Checks names, order and values in XML that has gaps, which a validator cannot do."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import NamedTuple

from ...runtime.schema import values
from ...runtime.schema.automaton import Automaton, State
from ...runtime.schema.model import Attribute, ComplexType, Element, Schema, SimpleType, Type
from ...runtime.schema.type_resolver import TypeResolver
from ...runtime.xml.names import XSI, XSI_TYPE, is_nil, local_name, namespace_of, resolve_qname
from ...runtime.xml.parsing import Node

#: How many times over a gap is tried with the same element, past its minOccurs.
_GAP_REPEATS = 8


class SnippetError(NamedTuple):
    line: int
    cause: str


def is_omission(node: Node) -> bool:
    return not isinstance(node.tag, str) and any(m in (node.text or "") for m in ("…", "..."))


def elements_of(node: Node) -> list[Node]:
    return [child for child in node if isinstance(child.tag, str)]


def suggestion(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name, list(known), n=1)
    return f". Did you mean {close[0]}?" if close else ""


def _flaw(node: Node, cause: str) -> SnippetError:
    return SnippetError(node.sourceline or 1, cause)


def _text(node: Node) -> str:
    return (node.text or "") + "".join(child.tail or "" for child in node)


class Conformance:
    """Also puts the elements that leave their namespace out into the one that they belong in."""

    def __init__(self, schema: Schema) -> None:
        self._schema = schema
        self._declarations = TypeResolver(schema)
        self._automata: dict[str, Automaton] = {}
        #: The elements of the last fragment that declare identity constraints.
        self.scopes: list[tuple[Node, Element]] = []

    def document(self, holder: Node, element: Element) -> list[SnippetError]:
        self.scopes = []
        node = elements_of(holder)[0]
        if namespace_of(str(node.tag)) not in ("", element.namespace):
            return [_flaw(node, f'{element.name} is in the namespace "{element.namespace}"')]
        if _text(holder).strip() or element.abstract:
            cause = (
                f"{element.name} is abstract" if element.abstract else "text outside the element"
            )
            return [_flaw(node, cause)]
        node.tag = element.tag
        return list(self._element(node, element))

    def siblings(self, holder: Node, parent: ComplexType) -> list[SnippetError]:
        self.scopes = []
        return list(self._children(holder, parent, open_ended=True))

    def _element(self, node: Node, element: Element) -> Iterator[SnippetError]:
        if element.identities:
            self.scopes.append((node, element))
        options = [self._schema.types[one.type] for one in element.alternatives]
        governing = self._governing(node, element)
        if governing is None and not options:
            yield _flaw(node, f"{element.name} needs an xsi:type that names a type allowed here")
            return
        options += [governing] if governing else []
        yield from min((list(self._typed(node, element, one)) for one in options), key=len)

    def _governing(self, node: Node, element: Element) -> Type | None:
        declared, name = self._schema.types[element.type], node.get(XSI_TYPE)
        if name is None:
            return None if isinstance(declared, ComplexType) and declared.abstract else declared
        wanted = resolve_qname(node, name)
        allowed = self._schema.instance_types(element)
        if isinstance(declared, SimpleType) or element.type == "xs:anyType":
            allowed = list(self._schema.types.values())
        for one in allowed:
            if one.name and wanted in (one.name, local_name(one.name)):
                if prefix := self._schema.prefixes.get(namespace_of(one.name)):
                    node.set(XSI_TYPE, f"{prefix}:{local_name(one.name)}")
                return one
        return None

    def _typed(self, node: Node, element: Element, governing: Type) -> Iterator[SnippetError]:
        yield from self._attributes(node, element, governing)
        simple, children = self._schema.value_type(governing.key), elements_of(node)
        if is_nil(node):
            if not element.nillable or children or _text(node):
                yield _flaw(node, f"{element.name} cannot be nil here")
        elif isinstance(governing, ComplexType) and not simple:
            yield from self._children(node, governing, open_ended=False)
        elif children:
            yield _flaw(children[0], f"{element.name} holds a value, not elements")
        elif simple:
            implied = (element.default, element.fixed) != (None, None)
            is_elided = any(map(is_omission, node)) and not _text(node).strip()
            if not is_elided and (_text(node) or not implied):
                yield from self._value(node, element, simple, _text(node))

    def _attributes(self, node: Node, element: Element, governing: Type) -> Iterator[SnippetError]:
        owner = governing if isinstance(governing, ComplexType) else ComplexType(key="")
        for tag, text in node.items():
            if attribute := self._declarations.attribute(owner, tag):
                yield from self._value(node, attribute, self._schema.simple(attribute.type), text)
            elif namespace_of(tag) != XSI and not (
                owner.any_attribute and owner.any_attribute.admits(tag)
            ):
                hint = suggestion(tag, (one.name for one in owner.attributes))
                yield _flaw(node, f"{element.name} has no attribute {local_name(tag)}{hint}")
        for attribute in owner.attributes:
            if attribute.required and attribute.tag not in node.attrib:
                yield _flaw(node, f"{element.name} needs the attribute {attribute.name}")

    def _value(
        self, node: Node, field: Element | Attribute, simple: SimpleType, text: str
    ) -> Iterator[SnippetError]:
        start = f'"{text}" is not allowed in {field.name}'
        if breaches := values.facet_violations(self._schema, simple, text):
            breach = breaches[0]
            expected = {
                "type": f"it is not of the type {breach.type.builtin}",
                "enumeration": "the codes are "
                + ", ".join(c.value for c in breach.type.codes[:20]),
            }.get(breach.facet, f"it breaks {breach.facet} {' | '.join(breach.limit)}")
            yield _flaw(node, f"{start}: {expected}")
        elif field.fixed is not None and not values.same_value(
            self._schema, simple, field.fixed, text
        ):
            yield _flaw(node, f'{start}: it is fixed at "{field.fixed}"')

    def _children(
        self, node: Node, owner: ComplexType, *, open_ended: bool
    ) -> Iterator[SnippetError]:
        name = "its parent" if open_ended else local_name(str(node.tag))
        if _text(node).strip() and not owner.mixed:
            yield _flaw(node, f"{name} holds no text. Mark what is left out with <!-- … -->")
        if owner.key not in self._automata:
            self._automata[owner.key] = Automaton(self._schema, owner)
        automaton, known = self._automata[owner.key], self._declarations.children(owner)
        is_free = owner.content is not None and owner.content.kind == "all"
        state, gap, in_order = automaton.start, open_ended, True
        for child in node:
            if not isinstance(child.tag, str):
                gap |= is_omission(child)
                continue
            own = local_name(child.tag)
            if child.tag == own and own not in known:
                child.tag = next((tag for tag in known if local_name(tag) == own), own)
            if gap and not is_free:
                state, gap = self._after_gap(automaton, state), False
            step = automaton.step(state, str(child.tag))
            element = known.get(str(child.tag))
            if step:
                state = step.state
            elif element is None:
                hint = suggestion(own, map(local_name, known))
                is_misplaced = own in map(local_name, known)
                cause = f"{name} has no element {own}{hint}"
                yield _flaw(child, f"{own} is in the wrong namespace" if is_misplaced else cause)
            elif in_order:
                yield _flaw(child, f"{own} cannot come here{_expected(automaton, state)}")
            in_order &= step is not None
            wildcard = self._declarations.wildcard(owner, str(child.tag))
            if element is None and wildcard and wildcard.process != "skip":
                element = self._schema.elements.get(str(child.tag))
                if element is None and wildcard.process == "strict":
                    yield _flaw(child, f"the schema declares no element {own}")
            if element:
                yield from self._element(child, element)
        if in_order and not (gap or open_ended or automaton.can_end(state)):
            yield _flaw(node, f"{name} is incomplete{_expected(automaton, state)}")

    def _after_gap(self, automaton: Automaton, state: State) -> State:
        """Every state that some run of omitted elements leads to."""
        reached, pending, taken = set(state), deque([state]), Counter[int]()
        while pending:
            current = pending.popleft()
            for index in automaton.expected(current):
                leaf = automaton.leaves[index]
                if isinstance(leaf, Element):
                    tags = [one.tag for one in self._schema.candidates(leaf)[:1]]
                else:
                    tags = [f"{{{ns}}}_" if ns else "_" for ns in leaf.namespaces or ("urn:_",)]
                step = automaton.step(current, tags[0]) if tags else None
                if step and not step.state <= reached and taken[index] < leaf.min + _GAP_REPEATS:
                    taken[index] += 1
                    reached |= step.state
                    pending.append(step.state)
        return frozenset(reached)


def _expected(automaton: Automaton, state: State) -> str:
    leaves = (automaton.leaves[index] for index in automaton.expected(state))
    names = [leaf.name for leaf in leaves if isinstance(leaf, Element)][:8]
    if not names:
        return ""
    return f": expected {', '.join(names)}, or <!-- … --> for what is left out"
