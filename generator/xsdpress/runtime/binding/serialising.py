"""Writes an object as a whole, valid document."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from lxml import etree

from ..validation.validator import ValidatorError
from ..xml.names import namespace_of
from ..xml.parsing import DEFAULT_LIMITS, Limits, Parsed, parse
from ..xml.tag_writer import XML_DECLARATION, format_declarations, insertion_point
from .hints import Hints
from .mapping import HINTS
from .prefixes import NeedsPrefixes, document_scope
from .writer import BREAK, INDENT

if TYPE_CHECKING:
    from ..schema_module import SchemaModule

_MARKS = (BREAK + INDENT[0]).encode()
_LAID_OUT = bytes.maketrans(_MARKS, b"\n ")


class InvalidOutput(NamedTuple):
    """What was written, and why the XSD refuses it."""

    parsed: Parsed
    faults: list[ValidatorError]


def serialise(
    schema_module: SchemaModule, document: Any, tag: str, limits: Limits
) -> bytes | InvalidOutput:
    """The UTF-8 of the document whose root element is `tag`, if the XSD accepts it."""
    hints: Hints = getattr(document, HINTS, None) or Hints({}, {})
    found = _validated(
        schema_module, _marked_text(schema_module, document, tag, hints, limits), limits
    )
    if isinstance(found, InvalidOutput) and hints.elements:
        # The program may have moved what the hints were about.
        plain = replace(hints, elements={})
        found = _validated(
            schema_module, _marked_text(schema_module, document, tag, plain, limits), limits
        )
    return found


def _validated(schema_module: SchemaModule, marked: bytes, limits: Limits) -> bytes | InvalidOutput:
    """Lays out and validates the text, reformatting values if that makes it valid."""
    data = marked.translate(_LAID_OUT)
    is_ordinary = len(data) <= limits.max_bytes and limits.max_depth >= DEFAULT_LIMITS.max_depth
    if is_ordinary and schema_module.validator.surely_accepts(marked.translate(None, _MARKS)):
        return data
    parsed = parse(data, limits)
    if not schema_module.validator.faults(parsed.root, 1, literal=True):
        return data
    from .pattern_formatting import reformat_values

    if reformat_values(schema_module.schema, parsed.root):
        data = f"{XML_DECLARATION}\n{etree.tostring(parsed.root, encoding='unicode')}\n".encode()
        parsed = parse(data, limits)
    faults = schema_module.validator.faults(parsed.root, limits.max_findings + 1)
    if faults:
        return InvalidOutput(parsed, faults)
    return data


def _marked_text(
    schema_module: SchemaModule, document: Any, tag: str, hints: Hints, limits: Limits
) -> bytes:
    """The document, with the writer's marks in place of line breaks and indents."""
    try:
        # With children in no namespace, a default namespace would be in the way.
        if "" not in schema_module.binding.element_namespaces:
            return _write_with_default(schema_module, document, namespace_of(tag), hints, limits)
    except NeedsPrefixes:
        pass
    return _write_with_default(schema_module, document, "", hints, limits)


def _write_with_default(
    schema_module: SchemaModule, document: Any, default: str, hints: Hints, limits: Limits
) -> bytes:
    meanings = {prefix: uri for uri, prefix in schema_module.binding.prefixes.items()}
    clashing = {
        prefix for prefix, uri in hints.namespaces.items() if meanings.get(prefix, uri) != uri
    }
    writer = schema_module.writer(default, hints.rebound | clashing)
    prefixes = writer.prefixes
    token = document_scope.set(dict(hints.namespaces))
    try:
        text = writer.write(document)
        locations = writer.generic.attributes(hints.locations)
        declarations = prefixes.used_in(locations) | prefixes.used_in(text)
        marked = _with_root_attributes(text, format_declarations(declarations.items()) + locations)
        if not hints.elements:
            return marked
        from .element_hints import apply_hints

        text = "\n" + apply_hints(
            marked.translate(_LAID_OUT), hints, schema_module.schema, prefixes, limits
        )
        more = [
            (prefix, uri)
            for prefix, uri in prefixes.used_in(text).items()
            if prefix not in declarations
        ]
        return _with_root_attributes(text, format_declarations(more))
    finally:
        document_scope.reset(token)


def _with_root_attributes(root: str, attributes: str) -> bytes:
    """Adds the XML declaration and attributes of the root, copying the long text only twice."""
    start = root[: insertion_point(root)]
    rest = memoryview(root.encode())[len(start.encode()) :]
    return b"".join((f"{XML_DECLARATION}{start}{attributes}".encode(), rest, b"\n"))
