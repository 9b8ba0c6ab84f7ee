"""Decides which global elements are documents, and says so when that is a guess."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches

from ..errors import InputError
from ..runtime.schema.model import ComplexType, Element, Schema, Type

_MOST_NAMED = 12
#: What each component contains. A vertex is `("element", tag)` or `("type", key)`.
_Graph = Mapping[tuple[str, str], list[tuple[str, str]]]


def choose_roots(
    file: object,
    namespace: str,
    elements: Mapping[str, Element],
    types: Mapping[str, Type],
    asked: Sequence[str],
) -> tuple[str, ...]:
    """Returns the tags of the elements named in `asked`, or else of the likeliest roots."""
    concrete = [element for element in elements.values() if not element.abstract]
    likeliest = _likeliest(namespace, concrete, elements, types)
    chosen = []
    for name in asked:
        matches = [element for element in concrete if name in (element.name, element.tag)]
        if not matches:
            close = get_close_matches(name, [element.name for element in concrete], n=3)
            names = ", ".join(close or [element.name for element in likeliest[:10]]) or "none"
            raise InputError(file, f'the root "{name}" is not a global element here. Try: {names}')
        chosen.append(min(matches, key=lambda element: element.namespace != namespace))
    return tuple(dict.fromkeys(element.tag for element in chosen or likeliest))


def describe_guess(schema: Schema) -> str | None:
    """Says which elements were taken for documents and which were not, if there was a choice."""
    concrete = [element for element in schema.elements.values() if not element.abstract]
    own = [e for e in concrete if e.namespace == schema.namespace] or concrete
    left_out = [element for element in own if element.tag not in schema.roots]
    if len(schema.roots) + len(left_out) < 2:
        return None
    # One that only its own descendants contain may well be the usual document.
    outermost = {element.tag for element in _outermost(own, schema.elements, schema.types)}
    left_out.sort(key=lambda element: element.tag not in outermost)
    note = f"the roots are a guess. Taken: {_named(schema.elements[tag] for tag in schema.roots)}."
    if left_out:
        note += f" Left out: {_named(left_out)}."
    return f"{note} Choose with --root, or with roots in the configuration"


def _named(elements: Iterable[Element]) -> str:
    names = [element.name for element in elements]
    if len(names) <= _MOST_NAMED:
        return ", ".join(names)
    return f"{', '.join(names[:_MOST_NAMED])} and {len(names) - _MOST_NAMED} more ({len(names)})"


def _likeliest(
    namespace: str,
    candidates: list[Element],
    elements: Mapping[str, Element],
    types: Mapping[str, Type],
) -> list[Element]:
    """Prefers the schema's own namespace, then uncontained elements, then complex ones."""
    contained: set[str] = set()
    for container in types.values():
        if not isinstance(container, ComplexType):
            continue
        for use in container.elements():
            # An element that only contains itself is still a document.
            if use.is_global and elements[use.tag].type != container.key:
                contained.update((use.tag, *use.substitutes))
    # A preference that would leave no candidate is skipped.
    candidates = [e for e in candidates if e.namespace == namespace] or candidates
    uncontained = [e for e in candidates if e.tag not in contained]
    candidates = uncontained or _outermost(candidates, elements, types)
    return [e for e in candidates if isinstance(types[e.type], ComplexType)] or candidates


def _outermost(
    candidates: list[Element], elements: Mapping[str, Element], types: Mapping[str, Type]
) -> list[Element]:
    """The candidates that contain every candidate that contains them."""
    contents = _contents(elements, types)
    containers = defaultdict(list)
    for outer, inner_ones in contents.items():
        for inner in inner_ones:
            containers[inner].append(outer)
    # Of the candidates that were not yet reached, the last to reach another is outermost.
    reached: set[tuple[str, str]] = set()
    starts = []
    for vertex in (("element", element.tag) for element in candidates):
        if vertex not in reached:
            starts.append(vertex)
            _reach(contents, vertex, reached)
    reached = set()
    outermost: set[tuple[str, str]] = set()
    for vertex in reversed(starts):
        if vertex not in reached:
            _reach(contents, vertex, reached)
            _reach(containers, vertex, outermost)
    return [element for element in candidates if ("element", element.tag) in outermost]


def _contents(elements: Mapping[str, Element], types: Mapping[str, Type]) -> _Graph:
    graph = {("element", tag): [("type", element.type)] for tag, element in elements.items()}
    for key, container in types.items():
        inner = graph["type", key] = []
        if isinstance(container, ComplexType):
            for use in container.elements():
                inner.append(("element", use.tag) if use.is_global else ("type", use.type))
                inner += [("element", tag) for tag in use.substitutes]
    return graph


def _reach(graph: _Graph, start: tuple[str, str], reached: set[tuple[str, str]]) -> None:
    """Adds to `reached` all that can be reached from `start` without passing through it."""
    pending = [start]
    while pending:
        vertex = pending.pop()
        if vertex not in reached:
            reached.add(vertex)
            pending += graph.get(vertex, [])
