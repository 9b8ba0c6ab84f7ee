"""Writes an object as a whole, valid document."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from lxml import etree

from ..findings import Refusal
from ..output.finishing import framed, with_location
from ..output.options import OutputOptions
from ..validation.validator import ValidatorError
from ..xml.doctype import entity_declarations, with_doctype
from ..xml.names import local_name, namespace_of
from ..xml.parsing import DEFAULT_LIMITS, Limits, Parsed, parse
from ..xml.tag_writer import XML_DECLARATION, format_declarations, insertion_point
from .generic_writer import BREAK, INDENT
from .hints import Hints
from .mapping import HINTS
from .prefixes import NeedsPrefixes, document_scope
from .writer import Writer

if TYPE_CHECKING:
    from ..schema_module import SchemaModule

_MARKS = (BREAK + INDENT[0]).encode()
_LAID_OUT = bytes.maketrans(_MARKS, b"\n ")


class InvalidOutput(NamedTuple):
    """What was written, and why the XSD refuses it."""

    parsed: Parsed
    faults: list[ValidatorError]


class Serialiser:
    """Writes one object as the element `tag`, with `indent`, `schema_location` and `validate`.

    The other options are for `output.finishing`.
    """

    def __init__(
        self, schema_module: SchemaModule, tag: str, options: OutputOptions, limits: Limits
    ) -> None:
        self._module = schema_module
        self._tag = tag
        self._options = options
        self._limits = limits
        self._margin = "" if options.indent is None else BREAK
        self._converts = False
        self._keeps_prefixes = False
        #: The namespaces, by prefix, of text that is put into the document afterwards.
        self._also_declared: dict[str, str] = {}

    def serialise(self, document: object) -> bytes | InvalidOutput:
        """The UTF-8 of the document, if the XSD accepts it or is not to be asked."""
        hints = self._hints_of(document)
        first = self._validated(self._marked_text(document, hints))
        if isinstance(first, bytes):
            return first
        found: bytes | InvalidOutput = first
        if hints.namespaces and self._module.schema.xsd_version == "1.1":
            # An assertion may ask for a prefix that nothing uses.
            self._keeps_prefixes = True
            found = self._validated(self._marked_text(document, hints))
            self._keeps_prefixes = False
        if isinstance(found, InvalidOutput) and hints.elements:
            # The program may have moved what the hints were about.
            found = self._validated(self._marked_text(document, replace(hints, elements={})))
        if isinstance(found, InvalidOutput) and not self._options.validate:
            return first.parsed.data
        return found

    def _hints_of(self, document: object) -> Hints:
        hints: Hints = getattr(document, HINTS, None) or Hints({}, {})
        if (location := self._options.schema_location) is not None:
            locations = with_location(self._module, self._tag, hints.locations, location)
            return replace(hints, locations=locations)
        return hints

    def _validated(self, marked: bytes) -> bytes | InvalidOutput:
        """Lays out and validates the text, reformatting values if that makes it valid."""
        validator = self._module.validator
        limits = self._limits
        data = self._laid_out(marked)
        if len(data) <= limits.max_bytes and limits.max_depth >= DEFAULT_LIMITS.max_depth:
            compact = marked.translate(None, _MARKS) if self._margin else marked
            if validator.surely_accepts(compact):
                return data
        parsed = parse(data, limits)
        if not validator.faults(parsed.root, 1, literal=True, strays=False):
            return data
        from .pattern_formatting import reformat_values

        if reformat_values(self._module.schema, parsed.root):
            text = etree.tostring(parsed.root, encoding="unicode")
            data = framed(with_doctype(text, entity_declarations(parsed.root)), self._options)
            parsed = parse(data, limits)
        faults = validator.faults(parsed.root, limits.max_findings + 1)
        if faults:
            return InvalidOutput(parsed, faults)
        return data

    def _laid_out(self, marked: bytes) -> bytes:
        """Replaces the writer's marks with line breaks and indents."""
        indent = self._options.indent
        if indent is None:
            return marked
        if indent != "  ":
            marked = marked.replace(INDENT.encode(), indent.encode())
        return marked.translate(_LAID_OUT)

    def _marked_text(self, document: object, hints: Hints) -> bytes:
        """The document, with the writer's marks in place of line breaks and indents."""
        if not self._converts:
            try:
                return self._with_best_default(document, hints)
            except Refusal:
                # Most programs hold the types that reading gives, and do not pay for converting.
                self._converts = True
        return self._with_best_default(document, hints)

    def _with_best_default(self, document: object, hints: Hints) -> bytes:
        try:
            # With children in no namespace, a default namespace would be in the way.
            if "" not in self._module.binding.element_namespaces:
                return self._with_default(document, namespace_of(self._tag), hints)
        except NeedsPrefixes:
            pass
        return self._with_default(document, "", hints)

    def _writer(self, default: str, hints: Hints, *, converts: bool) -> Writer:
        module = self._module
        meanings = {prefix: uri for uri, prefix in module.binding.prefixes.items()}
        clashing = {
            prefix for prefix, uri in hints.namespaces.items() if meanings.get(prefix, uri) != uri
        }
        return module.writer(default, hints.rebound | clashing, converts=converts)

    def _with_default(self, document: object, default: str, hints: Hints) -> bytes:
        module = self._module
        writer = self._writer(default, hints, converts=self._converts)
        prefixes = writer.prefixes
        token = document_scope.set(prefixes.new_scope(hints.namespaces))
        try:
            text = writer.write(document, self._margin, module.fragment)
            locations = writer.generic.attributes(_not_yet_written(hints.locations, text))
            declared = prefixes.used_in(locations) | prefixes.used_in(text) | self._also_declared
            if self._keeps_prefixes:
                declared = hints.namespaces | declared
            attributes = format_declarations(declared.items()) + locations
            marked = self._as_document(text, attributes, hints)
            if not hints.elements:
                return marked
            from .element_hints import apply_hints

            data = self._laid_out(marked)
            text = self._margin + apply_hints(data, hints, module.schema, prefixes, self._limits)
            more = [pair for pair in prefixes.used_in(text).items() if pair[0] not in declared]
            return self._as_document(text, format_declarations(more), hints)
        finally:
            document_scope.reset(token)

    def _as_document(self, root: str, attributes: str, hints: Hints) -> bytes:
        """Adds the prolog and attributes of the root, copying the long text only twice."""
        start = root[: insertion_point(root)]
        rest = memoryview(root.encode())[len(start.encode()) :]
        end = b"\n" if self._margin else b""
        head = XML_DECLARATION + with_doctype(start + attributes, hints.entities)
        return b"".join((head.encode(), rest, end))


def _not_yet_written(locations: dict[str, str], root: str) -> dict[str, str]:
    """The xsi attributes that the root lacks. One that the schema declares has a field."""
    start_tag = root[: root.find(">")]
    return {
        tag: text for tag, text in locations.items() if f':{local_name(tag)}="' not in start_tag
    }
