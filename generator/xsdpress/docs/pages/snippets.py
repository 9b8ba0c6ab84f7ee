"""Checks a snippet of XML in a page against the schema, be it a document or a piece of one."""

from __future__ import annotations

import re
from copy import deepcopy
from xml.sax.saxutils import quoteattr

from ...runtime.findings import Refusal
from ...runtime.language import Translator
from ...runtime.schema.field_paths import Located, members, resolve
from ...runtime.schema.model import ComplexType, Element, Group
from ...runtime.schema.type_resolver import TypeResolver
from ...runtime.xml.names import XML, local_name
from ...runtime.xml.parsing import Node, parse
from ..model.reference import Reference
from .conformance import SnippetError, add_namespaces, content_errors, elements_of, is_omission
from .identity_checks import assertion_errors, document_errors, identity_errors

_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*\?>")


class SnippetChecker:
    """Finds where in the schema a snippet belongs, and checks it there."""

    def __init__(self, reference: Reference) -> None:
        self._reference = reference
        self._schema = reference.schema

    def errors(self, xml: str, path: str | None) -> list[SnippetError]:
        """The errors at the place that suits the snippet best. Lines count from its first."""
        try:
            wrapper = self._parse(xml)
        except Refusal as refusal:
            line = min(refusal.line or 1, xml.count("\n") or 1)
            return [SnippetError(line, refusal.finding("", Translator()).message)]
        elements = elements_of(wrapper)
        if not elements:
            cause = "there is no element here. Mark the block as `text` if it is not XML"
            return [SnippetError(1, cause)]
        if path and not resolve(self._schema, path):
            return [SnippetError(0, f"there is no field {path}")]
        name = local_name(str(elements[0].tag))
        places = self._places(name, path, has_siblings=len(elements) > 1)
        if not places:
            where = f"at {path}" if path else "in the schema"
            cause = f"there is no element {name} {where}"
            return [SnippetError(elements[0].sourceline or 1, cause)]
        attempts = []
        for place in places:
            errors = self._errors_at(deepcopy(wrapper), place)
            if not errors:
                return []
            attempts.append(errors)
        return min(attempts, key=len)

    def _parse(self, xml: str) -> Node:
        """Parses a snippet inside a wrapper element that declares the schema's prefixes."""
        prefixes = self._schema.prefixes.items()
        declared = "".join(f" xmlns:{p}={quoteattr(uri)}" for uri, p in prefixes if uri != XML)
        body = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), xml)
        return parse(f"<snippet{declared}>{body}</snippet>", comments=True).root

    def _places(self, name: str, path: str | None, *, has_siblings: bool) -> list[Located]:
        """Where the snippet's first element is declared. A path names it, or its parent."""
        named = resolve(self._schema, path or name)
        fields = list(named)
        if path:
            for parent in named:
                fields += members(self._schema, parent.field.type)
        places = [f for f in fields if isinstance(f.field, Element) and f.field.name == name]
        inner_places = [place for place in places if place.parent]
        if has_siblings and inner_places:
            return inner_places
        return places

    def _errors_at(self, wrapper: Node, place: Located) -> list[SnippetError]:
        assert isinstance(place.field, Element)
        others = elements_of(wrapper)[1:]
        entry = self._reference.find_field(place)
        if place.parent:
            owner = self._schema.types[place.parent]
            assert isinstance(owner, ComplexType)
            if entry and len(entry.trail) > 1:
                wrapper.tag = entry.trail[-2].field.name  # Messages name the parent.
        elif others:
            return [SnippetError(others[0].sourceline or 1, "a document has just one root element")]
        else:
            owner = ComplexType(key="", content=Group(kind="sequence", particles=(place.field,)))
        declared = list(add_namespaces(TypeResolver(self._schema), wrapper, owner))
        if errors := content_errors(self._schema, wrapper, owner):
            return errors
        scopes = [(node, element) for node, element, _ in declared if element]
        return self._constraint_errors(wrapper, place, scopes)

    def _constraint_errors(
        self, wrapper: Node, place: Located, scopes: list[tuple[Node, Element]]
    ) -> list[SnippetError]:
        """Checks keys and assertions, and for a whole document all else that the validator does."""
        first = elements_of(wrapper)[0]
        entry = self._reference.find_field(place)
        is_document = not place.parent and place.field.tag in self._schema.roots
        if is_document and not any(map(is_omission, first.iter())):
            return document_errors(self._reference, first)
        if entry and (errors := assertion_errors(self._reference, wrapper, entry)):
            return errors
        return identity_errors(self._schema, wrapper, entry, scopes)
