"""Reads the character entities that a DTD or an entity file declares, with the files it names."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import unquote
from xml.parsers import expat

from ..errors import InputError
from .locating import is_url

_PREDEFINED = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_REFERENCE = re.compile(r"&(?:#x([0-9a-fA-F]+)|#([0-9]+)|([^;&\s]+));")
_LONGEST = 1000
_DEEPEST = 20


def read_entities(paths: Sequence[Path]) -> dict[str, str]:
    """The text of each general entity by name. One that holds markup or a file is left out."""
    declared: dict[str, str] = {}
    for path in paths:
        own = _declarations(path)
        if not own:
            raise InputError(path, 'there is no declaration such as <!ENTITY mdash "&#8212;"> here')
        declared = own | declared
    texts = {name: _expanded(name, declared) for name in declared if name not in _PREDEFINED}
    return {name: text for name, text in sorted(texts.items()) if text is not None}


def _declarations(path: Path) -> dict[str, str]:
    """Has expat read the file as an external DTD. Returns the replacement texts."""
    declared: dict[str, str] = {}
    parser = expat.ParserCreate()
    parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_ALWAYS)
    opened = [(parser, path)]

    def declare(name: str, is_parameter: bool, value: str | None, *rest: object) -> None:
        if not is_parameter and value is not None:
            declared.setdefault(name, value)

    def include(context: str | None, base: str | None, location: str | None, _: object) -> int:
        outer, holder = opened[-1]
        if is_url(location or ""):
            cause = f'"{location}" is a URL, and URLs are never fetched. Point it at a local copy'
            raise InputError(holder, cause, outer.CurrentLineNumber)
        file = Path(os.path.normpath(Path(base).parent / unquote(location or ""))) if base else path
        inner = outer.ExternalEntityParserCreate(context)
        inner.SetBase(str(file))
        opened.append((inner, file))
        try:
            inner.Parse(file.read_bytes(), True)
        except OSError as error:
            raise InputError(file, f"cannot read the entities: {error.strerror}") from None
        except expat.ExpatError as error:
            cause = f"not a DTD or an entity file: {expat.ErrorString(error.code)}"
            raise InputError(file, cause, error.lineno) from None
        opened.pop()
        return 1

    parser.EntityDeclHandler = declare
    parser.ExternalEntityRefHandler = include
    parser.Parse('<!DOCTYPE a SYSTEM "entities"><a/>', True)
    return declared


def _expanded(name: str, declared: dict[str, str], depth: int = 0) -> str | None:
    """An entity's text with its own references resolved. None unless it is short, plain text."""
    if name in _PREDEFINED:
        return _PREDEFINED[name]
    if name not in declared or "<" in declared[name] or depth > _DEEPEST:
        return None
    pieces = _REFERENCE.split(declared[name])
    text = pieces[0]
    for index in range(1, len(pieces), 4):
        hexadecimal, decimal, other, following = pieces[index : index + 4]
        if other:
            inner = _expanded(other, declared, depth + 1)
        else:
            point = int(hexadecimal, 16) if hexadecimal else int(decimal)
            inner = chr(point) if 0 < point <= 0x10FFFF else None
        if inner is None or len(text) + len(inner) > _LONGEST:
            return None
        text += inner + following
    return text
