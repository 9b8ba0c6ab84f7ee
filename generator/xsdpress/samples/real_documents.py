"""Reads the real documents of `--example`, and finds their values by path."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ..errors import InputError
from ..loader import Model
from ..project.real_values import RealValues
from ..runtime.findings import Refusal
from ..runtime.language import Translator
from ..runtime.schema.type_resolver import TypeResolver
from ..runtime.validation.engines.libxml2_paths import ErrorLocator
from ..runtime.xml.names import local_name
from ..runtime.xml.parsing import Node, Parsed, parse, read_source

#: A longer value, such as an attachment, would bury the rest of a page.
_LONGEST = 2000


def read_examples(schemas: Sequence[tuple[Model, Sequence[Path]]]) -> list[RealValues]:
    """Returns the values for each schema. A file must be valid for one of those that list it."""
    found = [RealValues() for _ in schemas]
    for path in dict.fromkeys(path for _, paths in schemas for path in paths):
        document = _parsed(path)
        errors = []
        is_used = False
        for (model, paths), values in zip(schemas, found, strict=True):
            if path not in paths or document.root.tag not in model.schema.elements:
                continue
            if error := _first_error(path, model, document):
                errors.append(error)
            else:
                _add_values(model, document.root, values)
                is_used = True
        if not is_used:
            cause = f"the example's root {document.root.tag!s} is no global element of the schema"
            raise errors[0] if errors else InputError(path, cause, document.root.sourceline)
    return found


def _parsed(path: Path) -> Parsed:
    try:
        return parse(read_source(path))
    except OSError as error:
        raise InputError(path, f"the example cannot be read: {error.strerror}") from None
    except Refusal as refusal:
        message = refusal.finding(str(path), Translator()).message
        raise InputError(path, message, refusal.line) from None


def _first_error(path: Path, model: Model, document: Parsed) -> InputError | None:
    for fault in model.validator.faults(document.root, 1, data=document.data):
        node = ErrorLocator(document.root).node_of(fault)
        line = None if node is None else node.sourceline
        return InputError(path, f"the example is not valid: {fault.message}", line)
    return None


def _add_values(model: Model, root: Node, values: RealValues) -> None:
    resolver = TypeResolver(model.schema)
    for declared in resolver.walk(root):
        values.add_element(_names(declared.node))
    for value in resolver.values(root):
        # A qualified name means nothing without the document's own prefixes.
        if value.type.primitive not in ("QName", "NOTATION") and 0 < len(value.text) <= _LONGEST:
            attribute = [f"@{local_name(value.attribute)}"] if value.attribute else []
            values.add_value((*_names(value.node), *attribute), value.text)


def _names(node: Node) -> tuple[str, ...]:
    return tuple(local_name(str(one.tag)) for one in reversed([node, *node.iterancestors()]))
