"""Applies the options of writing to a document that is written in UTF-8 with a declaration."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING

from ..xml.doctype import entity_declarations, with_doctype
from ..xml.names import XSI, namespace_of, tokens
from ..xml.parsing import Limits, parse
from ..xml.tag_writer import XML_DECLARATION
from .encodings import declared_name, encode
from .options import OptionError, OutputOptions

if TYPE_CHECKING:
    from ..schema_module import SchemaModule

_DECLARATION = XML_DECLARATION.encode()


def options_for(schema_module: SchemaModule, given: Mapping[str, object]) -> OutputOptions:
    """The package's defaults with the `given` keywords. Raises TypeError or ValueError."""
    options = schema_module.output.updated(given)
    if options.cdata and "cdata" in given:
        _check_cdata(schema_module, options.cdata)
    return options


@lru_cache(maxsize=64)
def _check_cdata(schema_module: SchemaModule, names: tuple[str, ...]) -> None:
    from .rewriting import unknown_names

    if unknown := unknown_names(schema_module.schema, names):
        raise OptionError(f"cdata: the schema has no element {min(unknown)!r}")


def framed(root: str, options: OutputOptions) -> bytes:
    """The text of a root element as a document in UTF-8."""
    line_break = "" if options.indent is None else "\n"
    return f"{XML_DECLARATION}{line_break}{root}{line_break}".encode()


def check_location(namespace: str, text: str) -> None:
    """Raises OptionError unless `text` can be the schema location of a root in `namespace`."""
    words = tokens(text)
    if namespace and len(words) % 2:
        example = f"{namespace} {words[-1]}"
        raise OptionError(
            "schema_location: expected pairs of a namespace and a location, such as"
            f" {example!r}, found {text!r}"
        )


def with_location(
    schema_module: SchemaModule, tag: str, locations: dict[str, str], text: str
) -> dict[str, str]:
    """The xsi attributes `locations` of the root `tag`, with the `schema_location` option set."""
    namespace = namespace_of(tag)
    if not namespace and tag not in schema_module.binding.elements:
        namespace = schema_module.schema.namespace  # An unqualified local element.
    check_location(namespace, text)
    if not text.strip():
        return {}
    name = "schemaLocation" if namespace else "noNamespaceSchemaLocation"
    return locations | {f"{{{XSI}}}{name}": text}


def needs_rewriting(options: OutputOptions) -> bool:
    """Whether an option is set that only a second pass over the tree can apply."""
    return options.prefixes is not None or bool(options.cdata) or not options.defaults


def _only_avoids_prefixes(options: OutputOptions) -> bool:
    return options.prefixes is False and not needs_rewriting(options._replace(prefixes=None))


def finish(
    schema_module: SchemaModule, data: bytes, options: OutputOptions, limits: Limits
) -> bytes:
    """Applies every option but `indent` and `schema_location`, which `data` already follows."""
    is_as_wanted = _only_avoids_prefixes(options) and b"xmlns:" not in data
    if needs_rewriting(options) and not is_as_wanted:
        from .rewriting import Rewriter

        root = parse(data, Limits(max_bytes=sys.maxsize, max_depth=limits.max_depth)).root
        text = Rewriter(schema_module.schema, options).write(root)
        data = framed(with_doctype(text, entity_declarations(root)), options)
    if not options.declaration:
        data = data.removeprefix(_DECLARATION).removeprefix(b"\n")
    if options.encoding == "UTF-8":
        return data
    text = data.decode()
    if options.declaration:
        text = text.replace("UTF-8", declared_name(options.encoding), 1)
    return encode(text, options.encoding, is_declared=options.declaration)
