"""Checks the XML in a page against the schema, be it a whole document or a piece of one."""

from __future__ import annotations

import re
from copy import deepcopy
from xml.sax.saxutils import quoteattr

from ...runtime.findings import Refusal
from ...runtime.language import Translator
from ...runtime.schema.field_paths import Located, members, resolve
from ...runtime.schema.model import ComplexType, Element
from ...runtime.xml.names import XML, local_name
from ...runtime.xml.parsing import Node, parse
from ..model.reference import Reference
from .conformance import Conformance, SnippetError, elements_of, is_omission
from .identity_checks import assertion_flaws, document_flaws, duplicate_flaws

_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*\?>")


class Fragments:
    def __init__(self, reference: Reference) -> None:
        self._reference = reference
        self._schema = reference.schema
        self._conformance = Conformance(self._schema)

    def flaws(self, xml: str, path: str | None) -> list[SnippetError]:
        """Lines count from the first of `xml`."""
        try:
            holder = self._parse(xml)
        except Refusal as refusal:
            line = min(refusal.line or 1, xml.count("\n") or 1)
            return [SnippetError(line, refusal.finding("", Translator()).message)]
        tops = elements_of(holder)
        if not tops:
            return [
                SnippetError(
                    1, "there is no element here. Mark the block as `text` if it is not XML"
                )
            ]
        name = local_name(str(tops[0].tag))
        if path and not resolve(self._schema, path):
            return [SnippetError(0, f"there is no field {path}")]
        places = self._places(name, path, alone=len(tops) == 1)
        if not places:
            where = f"at {path}" if path else "in the schema"
            return [SnippetError(tops[0].sourceline or 1, f"there is no element {name} {where}")]
        verdicts = []
        for place in places:
            verdicts.append(self._flaws_at(deepcopy(holder), place))
            if not verdicts[-1]:
                break
        return min(verdicts, key=len)

    def _parse(self, xml: str) -> Node:
        prefixes = self._schema.prefixes.items()
        declared = "".join(f" xmlns:{p}={quoteattr(uri)}" for uri, p in prefixes if uri != XML)
        body = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), xml)
        return parse(f"<snippet{declared}>{body}</snippet>", comments=True).root

    def _places(self, name: str, path: str | None, *, alone: bool) -> list[Located]:
        """A path names the first element of the fragment, or its parent."""
        found = resolve(self._schema, path or name)
        places = [one for one in found if one.field.name == name]
        for one in found if path else ():
            places += (m for m in members(self._schema, one.field.type) if m.field.name == name)
        places = [one for one in places if isinstance(one.field, Element)]
        return [one for one in places if alone or one.parent] or places

    def _flaws_at(self, holder: Node, place: Located) -> list[SnippetError]:
        assert isinstance(place.field, Element)
        first, *others = elements_of(holder)
        if place.parent:
            parent = self._schema.types[place.parent]
            assert isinstance(parent, ComplexType)
            found = self._conformance.siblings(holder, parent)
        elif others:
            found = [
                SnippetError(others[0].sourceline or 1, "a document has just one root element")
            ]
        else:
            found = self._conformance.document(holder, place.field)
        if found:
            return found
        is_whole = not any(map(is_omission, first.iter()))
        if is_whole and not place.parent and place.field.tag in self._schema.roots:
            return document_flaws(self._reference, first)
        entry = self._reference.entry(place)
        asserted = assertion_flaws(self._reference, holder, entry) if entry else []
        return asserted or duplicate_flaws(self._schema, holder, entry, self._conformance.scopes)
