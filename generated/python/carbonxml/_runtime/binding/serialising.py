"""Writes an object as a whole, valid document, and a document to a file."""

from __future__ import annotations

import os
import shutil
from dataclasses import replace
from pathlib import Path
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


class Invalid(NamedTuple):
    parsed: Parsed
    faults: list[ValidatorError]


def serialise(
    schema_module: SchemaModule, document: Any, tag: str, limits: Limits
) -> bytes | Invalid:
    hints: Hints = getattr(document, HINTS, None) or Hints({}, {})
    found = _checked(schema_module, _text(schema_module, document, tag, hints, limits), limits)
    if isinstance(found, Invalid) and hints.elements:
        # The program may have moved what the hints were about.
        plain = replace(hints, elements={})
        found = _checked(schema_module, _text(schema_module, document, tag, plain, limits), limits)
    return found


def _checked(schema_module: SchemaModule, marked: bytes, limits: Limits) -> bytes | Invalid:
    data = marked.translate(_LAID_OUT)
    is_ordinary = len(data) <= limits.max_bytes and limits.max_depth >= DEFAULT_LIMITS.max_depth
    if is_ordinary and schema_module.validator.surely_accepts(marked.translate(None, _MARKS)):
        return data
    parsed = parse(data, limits)
    if not schema_module.validator.faults(parsed.root, 1, literal=True):
        return data
    from .pattern_formatting import respell

    if respell(schema_module.schema, parsed.root):
        data = f"{XML_DECLARATION}\n{etree.tostring(parsed.root, encoding='unicode')}\n".encode()
        parsed = parse(data, limits)
    faults = schema_module.validator.faults(parsed.root, limits.max_findings + 1)
    return Invalid(parsed, faults) if faults else data


def _text(
    schema_module: SchemaModule, document: Any, tag: str, hints: Hints, limits: Limits
) -> bytes:
    try:
        # With children in no namespace, a default namespace would be in the way.
        if "" not in schema_module.binding.element_namespaces:
            return _written(schema_module, document, namespace_of(tag), hints, limits)
    except NeedsPrefixes:
        pass
    return _written(schema_module, document, "", hints, limits)


def _written(
    schema_module: SchemaModule, document: Any, default: str, hints: Hints, limits: Limits
) -> bytes:
    meanings = {prefix: uri for uri, prefix in schema_module.binding.prefixes.items()}
    clashing = {p for p, uri in hints.namespaces.items() if meanings.get(p, uri) != uri}
    writer = schema_module.writer(default, hints.rebound | clashing)
    prefixes = writer.prefixes
    token = document_scope.set(dict(hints.namespaces))
    try:
        text = writer.write(document)
        locations = writer.loose.attributes(hints.locations)
        declarations = prefixes.used_in(locations) | prefixes.used_in(text)
        marked = _document(text, format_declarations(declarations.items()) + locations)
        if not hints.elements:
            return marked
        from .element_hints import apply

        text = "\n" + apply(
            marked.translate(_LAID_OUT), hints, schema_module.schema, prefixes, limits
        )
        more = [pair for pair in prefixes.used_in(text).items() if pair[0] not in declarations]
        return _document(text, format_declarations(more))
    finally:
        document_scope.reset(token)


def _document(root: str, attributes: str) -> bytes:
    """Copies the text only twice, since it can be very long."""
    start = root[: insertion_point(root)]
    rest = memoryview(root.encode())[len(start.encode()) :]
    return b"".join((f"{XML_DECLARATION}{start}{attributes}".encode(), rest, b"\n"))


def replace_file(path: Path, data: bytes) -> None:
    """A reader sees the old file or the new one, never a part. A link is followed."""
    if path.exists() and not path.is_file():
        path.write_bytes(data)  # A pipe or a device cannot be replaced.
        return
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".{target.name[:100]}.{os.urandom(6).hex()}.tmp")
    try:
        with temporary.open("xb") as file:
            if target.exists():
                shutil.copymode(target, temporary)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(target)
    except OSError as error:
        raise type(error)(error.errno, error.strerror, str(path)) from None
    finally:
        temporary.unlink(missing_ok=True)
