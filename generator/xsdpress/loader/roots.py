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
    concrete = [element for element in elements.values() if not element.abstract]
    found = _likeliest(namespace, concrete, elements, types)
    chosen = []
    for name in asked:
        matches = [element for element in concrete if name in (element.name, element.tag)]
        if not matches:
            close = get_close_matches(name, [element.name for element in concrete], n=3)
            names = ", ".join(close or [element.name for element in found[:10]]) or "none"
            raise InputError(file, f'the root "{name}" is not a global element here. Try: {names}')
        chosen.append(min(matches, key=lambda element: element.namespace != namespace))
    return tuple(dict.fromkeys(element.tag for element in chosen or found))


def _likeliest(
    namespace: str, found: list[Element], elements: Mapping[str, Element], types: Mapping[str, Type]
) -> list[Element]:
    used: set[str] = set()
    for container in types.values():
        for use in container.elements() if isinstance(container, ComplexType) else ():
            # An element that only contains itself is still a document.
            if use.is_global and elements[use.tag].type != container.key:
                used.update((use.tag, *use.substitutes))
    found = [element for element in found if element.namespace == namespace] or found
    found = [element for element in found if element.tag not in used] or found
    return [element for element in found if isinstance(types[element.type], ComplexType)] or found
