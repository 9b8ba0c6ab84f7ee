"""Validates a window, in which some elements are unfinished and earlier records are gone.

It is the ordinary validator, less what cannot be judged yet. `keys` checks the IDs, and the
identity constraints that reach beyond one window.
"""

from __future__ import annotations

import threading
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from lxml import etree

from ..schema.model import ComplexType, Element, Group, Schema
from ..schema_module import SchemaModule
from ..validation.engines.libxml2_paths import ErrorLocator
from ..validation.second_opinion import SecondOpinion
from ..validation.validator import Bundle, Validator, ValidatorError
from ..xml.gaps import Gaps
from ..xml.names import XS, local_name
from ..xml.parsing import Node, Parsed, parse

_IDENTITIES = (f"{{{XS}}}unique", f"{{{XS}}}key", f"{{{XS}}}keyref")


class WindowValidator(Validator):
    """Validates the windows of any number of documents."""

    def __init__(self, module: SchemaModule, left_out: frozenset[str]) -> None:
        """`left_out` has the local names of the identity constraints that it does not check."""
        self.model = _model_without(module.schema, left_out)
        bundle = _bundle_without(module.validator.bundle, left_out)
        super().__init__(replace(bundle, reference_tags=()), lambda: self.model)
        self._gaps = Gaps()
        self._window_lock = threading.RLock()

    def window_faults(self, parsed: Parsed, limit: int, *, literal: bool) -> list[ValidatorError]:
        with self._window_lock:
            self._gaps = parsed.gaps or Gaps()
            try:
                # What is premature counts towards the limit before it is left out.
                room = limit + len(self._gaps.unfinished)
                return self.faults(parsed.root, room, literal=literal, data=parsed.data)[:limit]
            finally:
                self._gaps = Gaps()

    def faults(
        self,
        root: Node,
        limit: int | None = None,
        *,
        literal: bool = False,
        data: bytes = b"",
        strays: bool = True,
    ) -> list[ValidatorError]:
        with self._window_lock:  # It must not see the gaps of another thread's window.
            return super().faults(root, limit, literal=literal, data=data, strays=strays)

    def _reviewed(
        self, root: Node, errors: list[ValidatorError], limit: int | None, literal: bool
    ) -> list[ValidatorError]:
        locator = ErrorLocator(root)
        kept = [error for error in errors if not self._is_premature(error, locator)]
        return super()._reviewed(root, kept, limit, literal)

    def _count_errors(self, root: Node, tags: tuple[str, ...]) -> Iterator[ValidatorError]:
        for error in super()._count_errors(root, tags):
            if error.node not in self._gaps.unfinished:
                yield error

    def _second_opinion(self, root: Node, limit: int | None) -> SecondOpinion:
        return SecondOpinion(self.model, root, limit, self._gaps)

    def _is_premature(self, error: ValidatorError, locator: ErrorLocator) -> bool:
        """Whether the rest of the document may yet put it right."""
        if error.message.startswith("IDREF "):
            return True
        is_incomplete = "Missing child element" in error.message or (
            error.message.startswith("The content of element") and "not complete" in error.message
        )
        if is_incomplete or error.kind in ("XsdAssert", "COUNT"):
            return locator.node_of(error) in self._gaps.unfinished
        return False


@lru_cache(maxsize=32)
def window_validator(module: SchemaModule, left_out: frozenset[str]) -> WindowValidator:
    return WindowValidator(module, left_out)


def _bundle_without(bundle: Bundle, names: frozenset[str]) -> Bundle:
    if not names:
        return bundle
    files = dict(bundle.files)
    for file, data in bundle.files.items():
        root = parse(data).root
        for identity in list(root.iter(*_IDENTITIES)):
            name = identity.get("name") or identity.get("ref", "")
            parent = identity.getparent()
            if name.strip().rpartition(":")[2] in names and parent is not None:
                parent.remove(identity)
                files[file] = etree.tostring(root)
    return replace(bundle, files=files)


def _model_without(schema: Schema, names: frozenset[str]) -> Schema:
    if not names:
        return schema

    def without(particle: Any) -> Any:
        if isinstance(particle, Group):
            return replace(particle, particles=tuple(map(without, particle.particles)))
        if isinstance(particle, Element) and particle.identities:
            kept = tuple(one for one in particle.identities if local_name(one.name) not in names)
            return replace(particle, identities=kept)
        return particle

    types = dict(schema.types)
    for key, owner in schema.types.items():
        if isinstance(owner, ComplexType) and any(one.identities for one in owner.elements()):
            types[key] = replace(owner, content=without(owner.content))
    elements = {tag: without(element) for tag, element in schema.elements.items()}
    return replace(schema, types=types, elements=elements)
