"""Explains a document whose root element is not one that was asked for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...findings import Finding
from ...language import Translator
from ...xml.names import local_name, namespace_of
from ...xml.parsing import Parsed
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
    reader = next((schema_module for schema_module in known if tag in schema_module.tags), None)
    if namesakes and reader is None:
        (meant, *_) = sorted(namesakes, key=lambda root: _series(root) != _series(tag))
        code, message = "document.namespace", _namespace(t, tag, meant)
    elif not roots:
        code, message = (
            "document.kind",
            t("The schema declares no element to be a document's root."),
        )
    else:
        names = [local_name(root) for root in roots]
        message = t(
            "This document is {found}, where {expected} is expected.",
            found=name_of(tag),
            expected=one_of(t, names),
        )
        hint = ""
        if reader:
            hint = t("Read it with {module}.", module=reader.module_name)
        elif close := nearest(local_name(tag), names):
            hint = t("Did you mean {value}?", value=close[0])
        elif (inner := next(parsed.root.iter(*roots), None)) is not None:
            hint = t(
                "There is one {name} inside it: save that as a file of its own.",
                name=name_of(inner.tag),
            )
        elif namespace_of(tag):
            hint = t("Its root element is {where}.", where=namespace_words(t, tag))
        code, message = "document.kind", sentences(message, hint)
    tags = StartTags(parsed.data)
    line = tags.line(tags.offset(0) or 0)
    return Finding(
        severity="error", code=code, message=message, path=f"/{name_of(tag)}", line=line, file=file
    )


def _series(tag: str) -> str:
    """A namespace without its version numbers."""
    return re.sub(r"[\d._\-]+", "", namespace_of(tag))


def _namespace(t: Translator, tag: str, meant: str) -> str:
    message = t(
        "{name} is {found} but must be {expected}.",
        name=name_of(tag),
        found=namespace_words(t, tag),
        expected=namespace_words(t, meant),
    )
    if not namespace_of(meant):
        return sentences(message, t("Remove its xmlns attribute."))
    if namespace_of(tag) and _series(tag) == _series(meant):
        hint = t(
            "It seems to be written for another version of the format, so more than the namespace"
            " may have to change."
        )
        return sentences(message, hint)
    declaration = f"xmlns={quoted(namespace_of(meant), 500)}"
    return sentences(message, t("Write {example} in its start tag.", example=declaration))
