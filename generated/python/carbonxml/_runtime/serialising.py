"""Writes an object as a whole, valid document, and a document to a file."""

from __future__ import annotations

import os
import shutil
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from lxml import etree

from .components import namespace_of
from .hints import Hints, apply
from .loose import declare
from .mapping import HINTS
from .namespaces import NeedsPrefixes, declared
from .parsing import Limits, Parsed, parse
from .respelling import respell
from .validator import Fault

if TYPE_CHECKING:
    from .format import Format

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'


class Invalid(NamedTuple):
    parsed: Parsed
    faults: list[Fault]


def serialise(form: Format, document: Any, tag: str, limits: Limits) -> str | Invalid:
    hints: Hints = getattr(document, HINTS, None) or Hints({}, {})
    found = _checked(form, _text(form, document, tag, hints, limits), limits)
    if isinstance(found, Invalid) and hints.elements:
        # The program may have moved what the hints were about.
        found = _checked(
            form, _text(form, document, tag, replace(hints, elements={}), limits), limits
        )
    return found


def _checked(form: Format, text: str, limits: Limits) -> str | Invalid:
    parsed = parse(text, limits)
    if not form.validator.faults(parsed.root, 1, literal=True):
        return text
    if respell(form.schema, parsed.root):
        text = f"{_DECLARATION}\n{etree.tostring(parsed.root, encoding='unicode')}\n"
        parsed = parse(text, limits)
    faults = form.validator.faults(parsed.root, limits.max_findings + 1)
    return Invalid(parsed, faults) if faults else text


def _text(form: Format, document: Any, tag: str, hints: Hints, limits: Limits) -> str:
    try:
        if not form.binding.unqualified:
            return _written(form, document, namespace_of(tag), hints, limits)
    except NeedsPrefixes:
        pass
    return _written(form, document, "", hints, limits)


def _written(form: Format, document: Any, default: str, hints: Hints, limits: Limits) -> str:
    meanings = {prefix: uri for uri, prefix in form.binding.prefixes.items()}
    clashing = {p for p, uri in hints.namespaces.items() if meanings.get(p, uri) != uri}
    writer = form.writer(default, hints.rebound | clashing)
    prefixes = writer.prefixes
    token = declared.set(dict(hints.namespaces))
    try:
        text = writer.write(document)
        locations = writer.loose.attributes(hints.locations)
        declarations = prefixes.declarations(locations) | prefixes.declarations(text)
        text = declare(text, "".join(declarations.values()) + locations)
        if hints.elements:
            text = "\n" + apply(text, hints, form.schema, prefixes, limits)
            more = prefixes.declarations(text).items()
            text = declare(text, "".join(one for name, one in more if name not in declarations))
        return f"{_DECLARATION}{text}\n"
    finally:
        declared.reset(token)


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
