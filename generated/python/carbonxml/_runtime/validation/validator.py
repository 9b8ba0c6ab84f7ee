"""Decides whether a tree is valid, with libxml2 or, for schemas beyond it, with xmlschema."""

from __future__ import annotations

import re
import threading
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any

from lxml import etree

from ..xml.names import XS, attributes_of, local_name
from ..xml.parsing import Node, Readable
from .bundle import BASE_URL, Bundle, LenientFields, ValidatorError
from .engines.libxml2_engine import Libxml2Engine
from .engines.libxml2_log import has_long_text, is_large
from .schema_rewrites import rewritten

if TYPE_CHECKING:
    from ..schema.automaton import Automaton
    from ..schema.model import Schema
    from .lowering.lowered_schema import LoweredSchema
    from .second_opinion import SecondOpinion

__all__ = ["BASE_URL", "Bundle", "Validator", "ValidatorError"]

#: An xsi:type that makes a value one of the names that libxml2 does not resolve.
REFERENCE_BY_XSI_TYPE = re.compile(rb":(ID|IDREFS?|ENTITY|ENTITIES)\s*[\"']")


class Validator:
    """Validates documents against one schema. It is safe to share between threads."""

    def __init__(
        self, bundle: Bundle, schema: Callable[[], Schema], compiled: etree.XMLSchema | None = None
    ) -> None:
        #: The `rewritten` bundle, if the caller has compiled it already.
        self._compiled = compiled
        self.bundle = bundle
        self._schema = schema
        self._automata: dict[str, Automaton] = {}
        self._lock = threading.Lock()

    @cached_property
    def _libxml2(self) -> Libxml2Engine:
        return Libxml2Engine(self._corrected, self._schema, self._compiled)

    @cached_property
    def xmlschema(self) -> Any:
        from .engines.xmlschema_engine import compile_xmlschema

        return compile_xmlschema(self._corrected)

    @cached_property
    def lowered(self) -> LoweredSchema | None:
        """An XSD 1.1 schema as a 1.0 form and further checks. None if it has no such form."""
        if self.bundle.engine != "xmlschema-1.1":
            return None
        from .lowering.lowered_schema import lower

        return lower(self._corrected, self._schema(), lambda: self.xmlschema)

    @cached_property
    def _corrected(self) -> Bundle:
        return rewritten(self.bundle)

    def is_valid(self, root: Node) -> bool:
        return not self.faults(root, limit=1)

    def faults(
        self,
        root: Node,
        limit: int | None = None,
        *,
        literal: bool = False,
        data: bytes = b"",
        strays: bool = True,
    ) -> list[ValidatorError]:
        """The errors in a document, at most `limit` of them. Give one for a large document.

        libxml2 passes over what follows an unexpected element in the same parent. The engines
        refuse some valid values, which counts only when `literal`. The text that was parsed, in
        `data`, can save time. So can `strays=False`, which looks for stray characters only in
        unions. Elsewhere the reader refuses them itself, and the writer makes none.
        """
        with self._lock:
            errors = list(islice(self._errors(root, limit, literal), limit))
            return errors or self._overlooked(root, limit, data, strays)[:limit]

    def _errors(self, root: Node, limit: int | None, literal: bool) -> Iterable[ValidatorError]:
        if self.bundle.engine == "libxml2":
            return self._libxml2_errors(self._libxml2, root, limit, literal)
        if self.lowered and (errors := self._lowered_errors(self.lowered, root, limit)) is not None:
            return errors
        return self._xmlschema_errors(root, limit, literal)

    def _libxml2_errors(
        self, libxml2: Libxml2Engine, root: Node, limit: int | None, literal: bool
    ) -> Iterator[ValidatorError]:
        yield from self._reviewed(
            root, libxml2.errors(root, limit, literal=literal), limit, literal
        )
        if _contains(root, self.bundle.reference_tags):
            from .id_errors import id_errors

            yield from id_errors(self._schema(), root)
        yield from self._count_errors(root, self.bundle.counted_tags)

    def _lowered_errors(
        self, lowered: LoweredSchema, root: Node, limit: int | None
    ) -> list[ValidatorError] | None:
        """None leaves it to xmlschema, which has the last word on what libxml2 refuses."""
        from .lowering.declarations import NeedsWholeValidation

        errors = list(islice(self._libxml2_errors(lowered.libxml2, root, limit, False), limit))
        try:
            if errors and not (is_large(root) and lowered.are_upheld(root, errors)):
                return None
            if len(errors) == limit:
                return errors
            return errors + self._reviewed(root, list(lowered.checks.errors(root)), limit, False)
        except NeedsWholeValidation:
            return None

    def _xmlschema_errors(
        self, root: Node, limit: int | None, literal: bool
    ) -> Iterator[ValidatorError]:
        from .engines.xmlschema_engine import xmlschema_errors

        errors = list(xmlschema_errors(self.xmlschema, root, use_location_hints=False))
        errors = self._reviewed(root, errors, limit, literal)
        if errors:
            yield from errors
            yield from self._count_errors(root, ("*",))  # It miscounts plain elements too.
        else:
            # It overlooks too many things to list, and the model takes less time than it did.
            yield from self._second_opinion(root, limit).all_errors()

    def _count_errors(self, root: Node, tags: tuple[str, ...]) -> Iterator[ValidatorError]:
        if _contains(root, tags):
            from .corrections import with_wrong_children

            for node in with_wrong_children(self._schema(), root.iter(*tags), self._automata):
                yield ValidatorError(
                    "COUNT", "Its children do not fit its content model.", node=node
                )

    def _reviewed(
        self, root: Node, errors: list[ValidatorError], limit: int | None, literal: bool
    ) -> list[ValidatorError]:
        if literal or not errors:
            return errors
        return self._second_opinion(root, limit).review(errors)

    def _overlooked(
        self, root: Node, limit: int | None, data: bytes, strays: bool
    ) -> list[ValidatorError]:
        """The errors that the model finds where libxml2 is known to accept too much."""
        if self._is_suspect(root, data):
            return self._second_opinion(root, limit).all_errors()
        nodes = list(_with_tags(root, self.bundle.suspect_tags))
        nodes += filter(len, _with_tags(root, self.bundle.childless_tags))
        for fields in self.bundle.lenient_fields:
            if strays or fields.is_in_union:
                nodes += _with_stray_characters(root, fields)
        return self._second_opinion(root, limit).errors_of(nodes) if nodes else []

    def _is_suspect(self, root: Node, data: bytes) -> bool:
        patterns = self._suspect_texts
        if XS in root.nsmap.values():
            patterns = [*patterns, REFERENCE_BY_XSI_TYPE]
        if patterns and not data:
            data = etree.tostring(root, encoding="utf-8")
        return any(pattern.search(data) for pattern in patterns)

    @cached_property
    def _suspect_texts(self) -> list[re.Pattern[bytes]]:
        return [re.compile(text.encode()) for text in self.bundle.suspect_texts]

    def _second_opinion(self, root: Node, limit: int | None) -> SecondOpinion:
        from .second_opinion import SecondOpinion

        return SecondOpinion(self._schema(), root, limit)

    def surely_accepts(self, data: bytes) -> bool:
        """Validates while parsing, with no tree. False means only that `faults` has to decide."""
        return not self._needs_tree(data) and self._libxml2.surely_accepts(data)

    def surely_accepts_large(self, pieces: Iterable[bytes], file: Readable) -> bool:
        """The same for a `file`, whose text is also given in `pieces` that end before a tag."""
        return not any(map(self._needs_tree, pieces)) and self._libxml2.surely_accepts(file)

    def _needs_tree(self, data: bytes) -> bool:
        # Without a tree there is nowhere to keep IDs, and no children to count.
        if self.bundle.engine != "libxml2" or any(name in data for name in self._tree_only_names):
            return True
        return has_long_text(data) or any(pattern.search(data) for pattern in self._suspect_texts)

    @cached_property
    def _tree_only_names(self) -> set[bytes]:
        """The names whose presence in a document means that validating it needs a tree."""
        tags = self.bundle.reference_tags + self.bundle.counted_tags
        tags += self.bundle.suspect_tags + self.bundle.childless_tags
        names = {f"{name}=" for name in self.bundle.id_attributes}
        return {name.encode() for name in names.union(map(local_name, tags))}


def _with_stray_characters(root: Node, fields: LenientFields) -> list[Node]:
    from ..schema.lexical_gaps import STRAY_CHARACTERS

    has_stray = STRAY_CHARACTERS[fields.primitive].search
    nodes = root.iter(*fields.tags)
    if not fields.attributes:
        return [node for node in nodes if has_stray(node.text or "")]
    attributes = set(fields.attributes)
    return [
        node
        for node in nodes
        if any(has_stray(text) for tag, text in attributes_of(node) if tag in attributes)
    ]


def _contains(root: Node, tags: tuple[str, ...]) -> bool:
    return next(_with_tags(root, tags), None) is not None


def _with_tags(root: Node, tags: tuple[str, ...]) -> Iterator[Node]:
    return root.iter(*tags) if tags else iter(())
