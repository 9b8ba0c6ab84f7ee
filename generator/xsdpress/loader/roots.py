"""Decides which global elements are documents."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from difflib import get_close_matches

from ..errors import InputError
from ..runtime.schema.model import ComplexType, Element, Type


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
    candidates = [e for e in candidates if e.tag not in contained] or candidates
    return [e for e in candidates if isinstance(types[e.type], ComplexType)] or candidates
