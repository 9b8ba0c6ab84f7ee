"""Takes the elements and attributes that the schema does not declare out of a document."""

from __future__ import annotations

from collections.abc import Iterator

from ..findings import Finding
from ..language import Translator
from ..schema.automaton import Automaton
from ..schema.model import ComplexType, Element, Schema, Wildcard
from ..schema.type_resolver import Declared, TypeResolver
from ..xml.copies import LineOf, ParsedCopy
from ..xml.names import XSI, XSI_TYPE, is_nil, namespace_of, resolve_qname
from ..xml.parsing import Node, Parsed
from ..xml.start_tags import StartTags
from .diagnosis.positions import Positions
from .diagnosis.quoting import name_of, namespace_words

_XSI_ATTRIBUTES = {
    f"{{{XSI}}}{name}" for name in ("type", "nil", "schemaLocation", "noNamespaceSchemaLocation")
}
_WHITESPACE = " \t\r\n"


def without_undeclared(
    schema: Schema, parsed: Parsed, t: Translator, file: str
) -> tuple[Parsed, list[Finding]]:
    """Changes the tree, and gives a warning for each thing taken out. Lines stay as they were."""
    undeclared = list(_UndeclaredSearch(schema).within(parsed.root))
    if not undeclared:
        return parsed, []
    positions = Positions(schema, parsed)
    findings = [_finding(positions, node, tag, t, file) for _, node, tag in undeclared]
    line_of = _lines_as_read(parsed)
    for owner, node, attribute in undeclared:
        if attribute:
            del node.attrib[attribute]
        else:
            _remove(owner, node)
    return ParsedCopy(parsed.root, parsed.data, line_of, gaps=parsed.gaps), findings


def _lines_as_read(parsed: Parsed) -> LineOf:
    """Gives the line that each element has now, when some before it are gone."""
    if isinstance(parsed, ParsedCopy):
        parsed.line_of(parsed.root)  # The first call pairs the elements with the program's own.
        return parsed.line_of
    ordinals = {node: ordinal for ordinal, node in enumerate(parsed.root.iter())}
    tags = StartTags(parsed.data)

    def line_of(node: Node) -> int | None:
        offset = tags.offset(ordinals[node]) if tags.reliable else None
        return node.sourceline if offset is None else tags.line(offset)

    return line_of


def _finding(
    positions: Positions, node: Node, attribute: str | None, t: Translator, file: str
) -> Finding:
    tag = attribute or str(node.tag)
    owner = node if attribute else node.getparent()
    assert owner is not None
    name = name_of(tag)
    usual_namespace = "" if attribute else namespace_of(str(owner.tag))
    if namespace_of(tag) != usual_namespace:
        name += f" ({namespace_words(t, tag)})"
    names = {"parent": name_of(owner.tag), "name": name}
    if attribute:
        message = t("{parent} has no attribute {name} in the schema, so it is left out.", **names)
    else:
        message = t("{parent} has no element {name} in the schema, so it is left out.", **names)
    return Finding(
        severity="warning",
        code="attribute.unknown" if attribute else "element.unknown",
        message=message,
        path=positions.path(node, attribute),
        line=positions.line(node, attribute),
        file=file,
    )


def _remove(parent: Declared, node: Node) -> None:
    """Removes an element, and keeps the text that follows it."""
    previous = node.getprevious()
    if previous is None:
        parent.node.text = (parent.node.text or "") + (node.tail or "") or None
    else:
        previous.tail = (previous.tail or "") + (node.tail or "") or None
    parent.node.remove(node)
    owner = parent.type
    has_text = not isinstance(owner, ComplexType) or owner.mixed or owner.value
    is_blank = not (parent.node.text or "").strip(_WHITESPACE)
    # An empty type, or a nil element, allows not even the whitespace that stood around it.
    if is_blank and (not has_text or is_nil(parent.node)):
        parent.node.text = None


class _UndeclaredSearch:
    """Finds what has no declaration where it stands, and no wildcard that takes it."""

    def __init__(self, schema: Schema) -> None:
        self._schema = schema
        self._resolver = TypeResolver(schema)
        self._automata: dict[str, Automaton] = {}
        self._declared_tags: dict[str, set[str]] = {}

    def within(self, root: Node) -> Iterator[tuple[Declared, Node, str | None]]:
        """In document order: the element that has it, its node, and its tag if an attribute."""
        top = self._resolver.of(root)
        assert top is not None
        pending: list[tuple[Declared, Node | None]] = [(top, None)]
        while pending:
            current, stray = pending.pop()
            if stray is not None:
                yield current, stray, None
            elif self._has_known_type(current.node):
                for tag in current.node.attrib:
                    if not self._takes_attribute(current, tag):
                        yield current, current.node, tag
                pending += reversed(list(self._children(current)))

    def _has_known_type(self, node: Node) -> bool:
        name = node.get(XSI_TYPE)
        return name is None or resolve_qname(node, name) in self._schema.named_types

    def _takes_attribute(self, owner: Declared, tag: str) -> bool:
        if tag in _XSI_ATTRIBUTES or self._resolver.attribute(owner.type, tag):
            return True
        wildcard = owner.type.any_attribute if isinstance(owner.type, ComplexType) else None
        return wildcard is not None and wildcard.admits(tag) and wildcard.process != "strict"

    def _children(self, parent: Declared) -> Iterator[tuple[Declared, Node | None]]:
        """Each child to look into, or else the parent with a child that is undeclared."""
        if not len(parent.node):
            return
        owner = parent.type
        if not isinstance(owner, ComplexType) or owner.value:
            texts = [parent.node.text, *(child.tail for child in parent.node)]
            # Joining two pieces of text would make up a value, so that stays an error.
            if sum(bool(text and text.strip(_WHITESPACE)) for text in texts) <= 1:
                yield from ((parent, child) for child in parent.node)
            return
        strays = self._strays(owner, parent.node)
        for child in parent.node:
            if child in strays:
                yield parent, child
            elif inner := self._resolver.child(owner, child):
                yield inner, None

    def _strays(self, owner: ComplexType, node: Node) -> set[Node]:
        if owner.key not in self._automata:
            self._automata[owner.key] = Automaton(self._schema, owner)
            abstract = {element.tag for element in owner.elements()}
            self._declared_tags[owner.key] = abstract.union(self._resolver.children(owner))
        declared = self._declared_tags[owner.key]
        if all(child.tag in declared for child in node):
            return set()
        automaton = self._automata[owner.key]
        state = automaton.start
        strays = set()
        for child in node:
            step = automaton.step(state, str(child.tag))
            leaf = automaton.leaves[step.leaf] if step else None
            if child.tag not in declared and not self._is_taken(leaf, child):
                strays.add(child)
            elif step:
                state = step.state
        return strays

    def _is_taken(self, leaf: Element | Wildcard | None, node: Node) -> bool:
        """Whether the particle at the position of `node` is a wildcard that can take it."""
        if not isinstance(leaf, Wildcard):
            return False
        is_known = node.tag in self._schema.elements or node.get(XSI_TYPE) is not None
        return is_known or leaf.process != "strict"
