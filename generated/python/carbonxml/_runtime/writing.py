"""Writes or validates an object: what `dump`, `dumps` and `validate` do with one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from .binding.serialising import InvalidOutput, Serialiser
from .findings import DocumentError, ValidationReport
from .language import Translator
from .object_roots import root_to_write
from .output.finishing import finish, options_for
from .output.options import OutputOptions, checked_keyword
from .schema_module import SchemaModule, allow_depth
from .schema_set import SchemaSet
from .validation.rule_findings import apply_rules
from .xml.parsing import Limits, parse


def write_object(
    schemas: SchemaSet,
    document: object,
    given: Mapping[str, object],
    t: Translator,
    limits: Limits,
    file: str,
) -> bytes:
    """The bytes of a document or a fragment. `given` has the keywords that the program passed."""
    name = checked_keyword("name", given.get("name"))
    module, tag = root_to_write(schemas, document, name)
    options = options_for(module, given)
    allow_depth(limits)
    written = Serialiser(module, tag, options, limits).serialise(document)
    if isinstance(written, InvalidOutput):
        raise DocumentError(diagnosed(module, written, t, limits, file).findings)
    return finish(module, written, options, limits)


def validate_object(
    schemas: SchemaSet, document: object, related: Sequence[object], t: Translator, limits: Limits
) -> ValidationReport:
    """The findings that the object would have as a file, without their lines."""
    module, tag = root_to_write(schemas, document, None, any_name=True)
    allow_depth(limits)
    written = Serialiser(module, tag, OutputOptions(), limits).serialise(document)
    if isinstance(written, InvalidOutput):
        return diagnosed(module, written, t, limits, "<object>")
    if not module.rules:
        return ValidationReport()
    # The rules get objects that were read back, whose values have the types that they declare.
    parsed = parse(written, limits)
    report = apply_rules(module, parsed, related, "<object>", t, limits)
    return replace(report, findings=tuple(replace(one, line=None) for one in report.findings))


def diagnosed(
    module: SchemaModule, invalid: InvalidOutput, t: Translator, limits: Limits, file: str
) -> ValidationReport:
    from .validation.diagnosis import diagnose

    return diagnose(module.schema, *invalid, t, file, limits.max_findings, lines=False)
