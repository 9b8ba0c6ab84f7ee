"""Reads JSON strictly, keeping numbers as they are written and noticing repeated keys."""

from __future__ import annotations

import json
import re
from collections import Counter
from typing import Any

from ...findings import Refusal
from ...language import N_
from ...xml.parsing import Limits, too_deep


class JsonNumber(str):
    """A JSON number, as it was written."""


class JsonObject(dict[str, Any]):
    """A JSON object, which remembers the keys that were given more than once."""

    repeated: tuple[str, ...] = ()


def is_json(data: bytes, file: str) -> bool:
    """Tells JSON from XML by the first character, or failing that by the file's name."""
    first = data[:4096].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1]
    wrapped = first in (b"/", b"#", b"`") and b"{" in data[:4096]  # After a comment or a fence.
    return first in (b"{", b"[") or wrapped or (first != b"<" and file.lower().endswith(".json"))


def read_json(data: bytes, limits: Limits) -> object:
    encoding = json.detect_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(encoding, "replace").count("\n") + 1
        template = N_("The byte {byte} is not text in {encoding}. Save the file as UTF-8.")
        byte = f"0x{error.object[error.start]:02X}"
        name = encoding.removesuffix("-sig").upper()
        raise Refusal("json.encoding", template, line, byte=byte, encoding=name) from None
    try:
        return json.loads(
            text,
            object_pairs_hook=_members,
            parse_float=JsonNumber,
            parse_int=JsonNumber,
            parse_constant=lambda name: JsonNumber(name.replace("Infinity", "INF")),
        )
    except json.JSONDecodeError as error:
        raise _malformed(error) from None
    except RecursionError:
        raise too_deep(limits) from None


def _members(pairs: list[tuple[str, Any]]) -> JsonObject:
    members = JsonObject(pairs)
    if len(members) < len(pairs):
        counts = Counter(key for key, _ in pairs)
        members.repeated = tuple(key for key, count in counts.items() if count > 1)
    return members


def _malformed(error: json.JSONDecodeError) -> Refusal:
    text = error.doc
    position = error.pos
    # Python versions differ on whether they point at an extra comma or after it.
    before = text[:position].rstrip()
    if before.endswith(",") and text.startswith(("}", "]"), position):
        position = len(before) - 1
    line = text.count("\n", 0, position) + 1
    column = position - text.rfind("\n", 0, position)
    return Refusal("json.syntax", _syntax_message(error, position), line, column=column)


def _ends_inside_string(error: json.JSONDecodeError, position: int) -> bool:
    return "Unterminated" in error.msg and '"' not in error.doc[position + 1 :]


def _syntax_message(error: json.JSONDecodeError, position: int) -> str:
    text = error.doc
    before = text[:position].rstrip()
    rest = text[position : position + 200]
    if not text.strip():
        template = N_("The file is empty.")
    elif re.compile(r",\s*[}\]]").match(text, position):
        template = N_("Column {column}: JSON allows no comma before a closing bracket.")
    elif not rest.strip() or _ends_inside_string(error, position):
        template = N_("The file ends before the document does. It was probably cut off.")
    elif rest.startswith(tuple("“”„‘’")):
        template = N_('Column {column}: there is a curly quote. Use straight quotes (").')
    elif rest.startswith(("//", "/*", "#")):
        template = N_("Column {column}: JSON has no comments.")
    elif rest.startswith("```"):
        template = N_("Remove the lines of ``` around the JSON.")
    elif "Extra data" in error.msg:
        template = N_("Column {column}: there is more after the end of the document.")
    elif "control character" in error.msg:
        template = N_("Column {column}: a text is not closed, or has a raw line break or tab.")
    elif "escape" in error.msg:
        template = N_("Column {column}: a backslash in a text must be written twice.")
    elif re.search(r"\d,$", before[-2:]) and rest[:1].isdigit():
        template = N_("Column {column}: a number has a decimal point in JSON, not a comma.")
    elif "property name" in error.msg:
        template = N_("Column {column}: expected a key in straight double quotes.")
    elif "delimiter" in error.msg:
        template = N_("Column {column}: a comma, a colon or a closing bracket is missing.")
    else:
        template = N_(
            "Column {column}: expected a value, such as a text in straight double quotes."
        )
    return template
