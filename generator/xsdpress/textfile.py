"""Reads the text files that people edit, as their editors save them."""

from __future__ import annotations

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from .errors import InputError

#: Files that are copied to the output, and whose line endings git may have converted.
_TEXT_SUFFIXES = (
    "",
    ".css",
    ".html",
    ".js",
    ".json",
    ".map",
    ".md",
    ".mjs",
    ".svg",
    ".txt",
    ".xml",
)
# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


class UnreadableText(InputError):
    """A file cannot be opened, or is not text in its encoding."""


def read_text(path: Path) -> str:
    """Reads UTF-8, or what a byte-order mark gives, with every line ending as \\n."""
    return _decode(path, _read_bytes(path), "utf-8")


def read_declared(path: Path, declaration: bytes) -> tuple[str, str]:
    """Reads a file in the encoding that the regex `declaration` finds in it, and returns both."""
    data = _read_bytes(path)
    declared = re.search(declaration, data)
    if declared is None or declared[1] == b"CHARSET":  # The placeholder in a gettext template.
        return _decode(path, data, "utf-8"), "utf-8"
    encoding = declared[1].decode()
    if problem := _contradiction(data.removeprefix(codecs.BOM_UTF8), encoding):
        line = data.count(b"\n", 0, declared.start(1)) + 1
        cause = f"the file declares {problem}. Save it as UTF-8, and declare that"
        raise UnreadableText(path, cause, line)
    return _decode(path, data, encoding), encoding


def _contradiction(data: bytes, encoding: str) -> str | None:
    """Says why `data` cannot be in the encoding that it declares, though it may decode."""
    try:
        is_like_ascii = "msgid".encode(encoding) == b"msgid"
    except (LookupError, ValueError):
        return f"the unknown encoding {encoding}"
    codec = codecs.lookup(encoding).name
    if not is_like_ascii:
        return f"the encoding {encoding} but is not saved in it"
    if codec == "utf-8" or data.isascii():
        return None
    if data.decode(errors="ignore").encode() == data:
        return f"the encoding {encoding} but is saved as UTF-8"
    # These bytes are controls in ISO 8859, but quotes, dashes and € in Windows code pages.
    if codec.startswith("iso8859") and re.search(rb"[\x80-\x9f]", data):
        return f"the encoding {encoding} but is saved in another, probably a Windows code page"
    return None


def _read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise UnreadableText(path, f"cannot read the file: {error.strerror}") from None


def _decode(path: Path, data: bytes, encoding: str) -> str:
    data = data.removeprefix(codecs.BOM_UTF8)
    encoding = next((name for marks, name in _BYTE_ORDER_MARKS if data.startswith(marks)), encoding)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        cause = f"the byte 0x{data[error.start]:02X} is not {encoding}: save the file as UTF-8"
        raise UnreadableText(path, cause, data.count(b"\n", 0, error.start) + 1) from None
    if "\0" in text:
        cause = "the file has NUL bytes, as UTF-16 does: save it as UTF-8"
        raise UnreadableText(path, cause, text.count("\n", 0, text.index("\0")) + 1)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_asset(path: Path) -> bytes:
    """Reads a file to copy into the output, with the same line endings in every checkout."""
    data = path.read_bytes()
    if path.suffix.lower() in _TEXT_SUFFIXES and b"\0" not in data:
        return data.replace(b"\r\n", b"\n")
    return data


def read_toml(path: Path, parse_float: Any = float) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path), parse_float=parse_float)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"at line (\d+)", str(error))
        raise InputError(path, f"not valid TOML: {error}", int(line[1]) if line else None) from None
