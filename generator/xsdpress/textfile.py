"""Reads the text files that people edit, as their editors save them."""

from __future__ import annotations

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from .errors import InputError


def read_text(path: Path, declaration: bytes | None = None) -> str:
    """Reads a text file, with every line ending as \\n.

    It is UTF-8, unless a byte-order mark or the regex `declaration` gives another encoding.
    """
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(path, f"cannot read the file: {error.strerror}") from None
    encoding = _encoding(data, declaration)
    try:
        text = data.decode(encoding)
    except LookupError:
        raise InputError(path, f"the file declares the unknown encoding {encoding}") from None
    except UnicodeDecodeError as error:
        cause = f"the byte 0x{data[error.start]:02X} is not {encoding}: save the file as UTF-8"
        raise InputError(path, cause, data.count(b"\n", 0, error.start) + 1) from None
    if "\0" in text:
        raise InputError(path, "the file has NUL bytes, as UTF-16 does: save it as UTF-8")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes, declaration: bytes | None) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if data.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if declaration and (declared := re.search(declaration, data)):
        encoding = declared[1].decode()
        if encoding != "CHARSET":  # The placeholder in a gettext template.
            return encoding
    return "utf-8"


def read_toml(path: Path, parse_float: Any = float) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path), parse_float=parse_float)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"at line (\d+)", str(error))
        raise InputError(path, f"not valid TOML: {error}", int(line[1]) if line else None) from None
