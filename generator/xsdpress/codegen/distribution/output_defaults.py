"""Checks the `[output]` defaults against the schemas that they are for."""

from __future__ import annotations

from collections.abc import Mapping

from ...errors import InputError
from ...project.config import FILE_NAME
from ...project.context import BuildContext, SchemaContext
from ...runtime.output.finishing import check_location
from ...runtime.output.options import OutputOptions
from ...runtime.output.rewriting import unknown_names
from ...runtime.xml.names import namespace_of


def output_defaults(context: BuildContext, schema_context: SchemaContext) -> Mapping[str, object]:
    """Returns the schema's defaults, unless every `dump` would fail on one or ignore it."""
    file = context.config.file or FILE_NAME
    given = schema_context.config.output
    options = OutputOptions().updated(given)
    for tag in schema_context.model.schema.roots:
        try:
            check_location(namespace_of(tag), options.schema_location or "")
        except ValueError as error:
            raise InputError(file, f"output.{error}") from None
    # A table at the top is for all the schemas, so a name need be in only one.
    unknown = set(options.cdata)
    for other in (schema_context, *context.schemas):
        if unknown and other.config.output.get("cdata") == given.get("cdata"):
            unknown = unknown_names(other.model.schema, unknown)
    if unknown:
        raise InputError(file, f"output.cdata: the schema has no element {min(unknown)!r}")
    return given
