"""Explains a document whose root element is not one that was asked for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...findings import Finding
from ...language import Translator
from ...xml.copies import ParsedCopy
from ...xml.names import local_name, namespace_of
from ...xml.parsing import Node, Parsed
from ...xml.start_tags import StartTags
from .problems import sentences
from .quoting import name_of, namespace_words, nearest, one_of, quoted

if TYPE_CHECKING:
    from ...schema_module import SchemaModule


def wrong_root(
    parsed: Parsed,
    accepted: Sequence[SchemaModule],
    known: Sequence[SchemaModule],
    t: Translator,
    file: str,
) -> Finding:
    tag = str(parsed.root.tag)
    roots = [
        root
        for schema_module in accepted
        for root in schema_module.roots or sorted(schema_module.tags)
    ]
    namesakes = [root for root in roots if local_name(root) == local_name(tag)]
    reader = next((module for module in known if tag in module.tags), None)
    code = "document.kind"
    if namesakes and reader is None:
        code = "document.namespace"
        intended = min(namesakes, key=lambda root: _unversioned(root) != _unversioned(tag))
        message = _wrong_namespace(t, tag, intended)
    elif roots:
        opening = t(
            "This document is {found}, where {expected} is expected.",
            found=name_of(tag),
            expected=one_of(t, map(local_name, roots)),
        )
        message = sentences(opening, _hint(t, parsed.root, roots, reader))
    else:
        message = t("The schema declares no element to be a document's root.")
    if isinstance(parsed, ParsedCopy):
        line = parsed.line_of(parsed.root)
    else:
        tags = StartTags(parsed.data)
        line = tags.line(tags.offset(0) or 0)
    return Finding(
        severity="error", code=code, message=message, path=f"/{name_of(tag)}", line=line, file=file
    )


def _hint(t: Translator, root: Node, expected: list[str], reader: SchemaModule | None) -> str:
    tag = str(root.tag)
    if reader:
        return t("Read it with {module}.", module=reader.module_name)
    if close := nearest(local_name(tag), map(local_name, expected)):
        return t("Did you mean {value}?", value=close[0])
    if (inner := next(root.iter(*expected), None)) is not None:
        return t(
            "There is one {name} inside it: save that as a file of its own.",
            name=name_of(inner.tag),
        )
    if namespace_of(tag):
        return t("Its root element is {where}.", where=namespace_words(t, tag))
    return ""


def _unversioned(tag: str) -> str:
    """A namespace without its version numbers."""
    return re.sub(r"[\d._\-]+", "", namespace_of(tag))


def _wrong_namespace(t: Translator, tag: str, intended: str) -> str:
    message = t(
        "{name} is {found} but must be {expected}.",
        name=name_of(tag),
        found=namespace_words(t, tag),
        expected=namespace_words(t, intended),
    )
    if not namespace_of(intended):
        return sentences(message, t("Remove its xmlns attribute."))
    if namespace_of(tag) and _unversioned(tag) == _unversioned(intended):
        hint = t(
            "It seems to be written for another version of the format, so more than the namespace"
            " may have to change."
        )
        return sentences(message, hint)
    declaration = f"xmlns={quoted(namespace_of(intended), 500)}"
    return sentences(message, t("Write {example} in its start tag.", example=declaration))
