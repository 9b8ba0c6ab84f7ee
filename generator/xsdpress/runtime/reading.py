"""Checks a parsed document or fragment and gives its objects: what `load` and `loads` share."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeAlias

from .binding.document_hints import collect_hints
from .binding.mapping import HINTS
from .findings import DocumentError, Finding, Refusal
from .language import N_, Translator
from .schema_module import SchemaModule
from .schema_set import SchemaSet
from .xml.copies import ParsedCopy, Tree
from .xml.names import local_name
from .xml.parsing import Limits, Parsed, parse

OnUnknown: TypeAlias = Callable[[Finding], object]


def parse_source(
    schemas: SchemaSet, source: bytes | Tree, root: type | None, limits: Limits
) -> Parsed:
    """The tree of a file's bytes, or a copy of a program's element."""
    if isinstance(source, bytes):
        return parse(source, limits, entities=schemas.entities)
    from .trees import parse_tree

    return parse_tree(source, limits, lambda tag: _for(schemas, root, tag).schema_module_of(tag))


def read_checked(
    schemas: SchemaSet,
    parsed: Parsed,
    root: type | None,
    file: str,
    t: Translator,
    limits: Limits,
    on_unknown: OnUnknown | None,
) -> Any:
    """The objects of the tree, or DocumentError. With the class `root` it may be a fragment."""
    check_on_unknown(on_unknown)
    tag = str(parsed.root.tag)
    schemas = _for(schemas, root, tag)
    if on_unknown is not None and (module := schemas.schema_module_for(parsed.root)):
        if module.validator.is_valid(parsed.root):
            return read_valid(module, parsed, root, limits)
        from .validation.undeclared import without_undeclared

        parsed, skipped = without_undeclared(module.schema, parsed, t, file)
        for finding in skipped:
            on_unknown(finding)
        schemas = schemas.with_only([module])
    module, report = schemas.check(parsed, file, t, limits, strays=False)
    if module is None:
        raise DocumentError(report.findings)
    return read_valid(module, parsed, root, limits)


def check_on_unknown(on_unknown: object) -> None:
    if on_unknown is not None and not callable(on_unknown):
        raise TypeError(
            "on_unknown: expected a function that takes a Finding, such as a list's append,"
            f" found {on_unknown!r}"
        )


def _for(schemas: SchemaSet, root: type | None, tag: str) -> SchemaSet:
    """The schemas that check an element `tag` which is to be of the class `root`."""
    if not isinstance(root, type):
        return schemas
    from .object_roots import schemas_to_read

    return schemas_to_read(schemas, root, tag)


def read_valid(
    schema_module: SchemaModule, parsed: Parsed, root: type | None, limits: Limits
) -> Any:
    """The objects of a valid document, which must be of the class `root` if that is given."""
    hints = collect_hints(parsed, lambda: schema_module.schema)
    document = schema_module.read(parsed, limits)
    if schema_module.fragment is None or hasattr(document, HINTS):
        setattr(document, HINTS, hints)
    if root is not None and not isinstance(document, root):
        template = N_("This document is {found}, where {expected} is expected.")
        found = local_name(str(parsed.root.tag))
        expected = getattr(root, "__name__", str(root))
        expected = getattr(getattr(root, "Meta", None), "name", expected)
        if expected == found:  # It is a class of another module, or a program's subclass.
            found, expected = (f"{cls.__module__}.{cls.__name__}" for cls in (type(document), root))
        line = parsed.root.sourceline
        if isinstance(parsed, ParsedCopy):
            line = parsed.line_of(parsed.root)
        raise Refusal("document.kind", template, line, found=found, expected=expected)
    return document
