"""Checks the IDs and IDREFs of a document that is read a window at a time."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from lxml import etree

from ..findings import Finding
from ..schema.ids import IdTable
from ..schema_module import SchemaModule
from ..validation.diagnosis import identity_messages as messages
from ..validation.diagnosis.quoting import quoted
from ..validation.validator import REFERENCE_BY_XSI_TYPE
from ..xml.names import XS
from ..xml.parsing import Node
from .places import FindingPlaces
from .window import Window


class IdRegister:
    """The IDs that have been seen, and the IDREFs that wait for theirs."""

    def __init__(self, module: SchemaModule, places: FindingPlaces, limit: int) -> None:
        bundle = module.validator.bundle
        self._reference_tags = bundle.reference_tags
        tags = {
            one.tag for one in module.schema.all_attributes() if one.name in bundle.id_attributes
        }
        self._id_owners = [etree.ETXPath(f"//*[@{tag}]") for tag in tags]
        self._places = places
        self._limit = limit
        #: By ID, its line.
        self._lines: dict[str, int] = {}
        #: By ID, the path, the line and the name of each reference that came before it.
        self._waiting: dict[str, list[tuple[str, int, str]]] = {}

    def check(self, window: Window) -> Iterator[tuple[Node | None, Finding]]:
        """Each finding, after the element of this window at which it shows. None is its end."""
        places = self._places
        table = IdTable(window.resolver, window.root, filter(window.is_new, self._holders(window)))
        for token in (*table.ids.values(), *table.duplicates):
            node, attribute, name = token
            if name not in self._lines:
                self._lines[name] = window.line(node, attribute)
                self._waiting.pop(name, None)
                continue
            first, second = places.pair(window, self._lines[name], node, attribute)
            message = messages.duplicate_id(places.t, name, first, second)
            yield node, places.finding(window, "id.duplicate", message, node, attribute)
        for token in table.dangling:
            node, attribute, name = token
            if name not in self._lines and len(self._waiting.setdefault(name, [])) <= self._limit:
                path, line = window.positions.path(node, attribute), window.line(node, attribute)
                self._waiting[name].append((path, line, messages.names_of([token])))
        if not window.unfinished:
            yield from ((None, finding) for finding in self._dangling())

    def _holders(self, window: Window) -> Iterator[Node]:
        """The elements that may have an ID or an IDREF, in document order."""
        data = window.parsed.data
        if XS.encode() in data and REFERENCE_BY_XSI_TYPE.search(data):
            return window.root.iter()
        tags = {node.tag for owners in self._id_owners for node in owners(window.root)}
        tags.update(self._reference_tags)
        return window.root.iter(*tags) if tags else iter(())

    def _dangling(self) -> Iterator[Finding]:
        t = self._places.t
        options = [quoted(name) for name in islice(self._lines, messages.MOST_OPTIONS)]
        for name, references in self._waiting.items():
            for path, line, holder in references:
                advice = messages.suggestions(t, quoted(name), options, len(self._lines))
                message = messages.unknown_id(t, holder, name, advice)
                yield self._places.finding_at("id.unknown", message, path, line)
