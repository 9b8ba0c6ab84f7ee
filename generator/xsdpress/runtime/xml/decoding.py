"""Turns a file's bytes into UTF-8, refusing those that contradict what the file declares."""

from __future__ import annotations

import codecs
import re

from ..findings import Refusal
from ..language import N_

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_UNMARKED = (
    (b"<\0\0\0", "utf-32-le"),
    (b"\0\0\0<", "utf-32-be"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_DECLARED = re.compile(rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z0-9._:-]+)["']""")
_WIDE = ("utf-16", "utf-32")
_GZIP = b"\x1f\x8b"
#: The XML declaration is within this many bytes.
_BEGINNING = 1 << 12
_WINDOWS_ONLY = re.compile(rb"[\x80-\x9f]")


def to_utf8(data: bytes | str) -> bytes:
    """The same text as UTF-8 with no byte-order mark. Its declaration is left as it was."""
    if isinstance(data, str):
        return data.removeprefix("\ufeff").encode("utf-8", "surrogatepass")
    codec, name, mark = detect_encoding(data)
    data = data[mark:]
    if data.isascii() and codec == "utf-8":
        return data
    if codec != "utf-8" and not data.isascii():
        check_declared(data, codec, name, looks_like_utf8=is_utf8(data))
    text = _decode(data, codec, name)
    return data if codec == "utf-8" else text.encode()


def detect_encoding(data: bytes) -> tuple[str, str, int]:
    """From a file's beginning: its codec, its name for it, and the size of its byte-order mark."""
    for mark, codec in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return codec, _detected_name(data[len(mark) : _BEGINNING], codec), len(mark)
    for start, codec in _UNMARKED:
        if data.startswith(start):
            return codec, _detected_name(data[:_BEGINNING], codec), 0
    declared = _declared(data)
    codec = _codec(declared) if declared else "utf-8"
    if codec.startswith(_WIDE):
        raise _contradiction(declared, "UTF-8 / ANSI")
    return codec, declared or "UTF-8", 0


def check_declared(data: bytes, codec: str, declared: str, *, looks_like_utf8: bool) -> None:
    """Refuses text beyond ASCII that would decode, but is not in the declared encoding."""
    if codec == "utf-8" or codec.startswith(_WIDE):
        return
    if looks_like_utf8:
        raise _contradiction(declared, "UTF-8")
    # These bytes are controls in ISO 8859, but quotes, dashes and € in Windows code pages.
    if codec.startswith("iso8859") and (control := _WINDOWS_ONLY.search(data)):
        raise foreign_byte(data, control.start(), declared, codec)


def _detected_name(beginning: bytes, codec: str) -> str:
    """Names the encoding that a file's first bytes show, and checks its declaration."""
    family = codec.removesuffix("-le").removesuffix("-be")
    declared = _declared(beginning.decode(codec, "replace").encode())
    if declared and not _codec(declared).startswith(family):
        raise _contradiction(declared, family.upper())
    return family.upper()


def _declared(data: bytes) -> str:
    found = _DECLARED.match(data)
    return found[1].decode() if found else ""


def _codec(name: str) -> str:
    try:
        "<".encode(name)  # Refuses the codecs that are not text encodings, too.
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        template = N_("The file declares the unknown encoding {declared}. Save it as UTF-8.")
        raise Refusal("xml.encoding", template, 1, declared=name) from None


def is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _decode(data: bytes, codec: str, name: str) -> str:
    try:
        return data.decode(codec)
    except UnicodeDecodeError as error:
        raise foreign_byte(data, error.start, name, codec) from None
    except ValueError:
        raise foreign_byte(data, 0, name, codec) from None


def foreign_byte(data: bytes, position: int, name: str, codec: str) -> Refusal:
    if data.startswith(_GZIP):
        template = N_("The file is compressed with gzip. Unpack it first, or use gzip.open.")
        return Refusal("xml.encoding", template)
    wide = codec.startswith(_WIDE)
    line = data[:position].decode(codec if wide else "latin-1", "replace").count("\n") + 1
    template = N_(
        "The byte {byte} is not text in the file's encoding, {encoding}. Save the file as UTF-8,"
        " or declare the encoding that it really has (often windows-1252)."
    )
    return Refusal("xml.encoding", template, line, byte=f"0x{data[position]:02X}", encoding=name)


def _contradiction(declared: str, actual: str) -> Refusal:
    template = N_(
        "The file declares the encoding {declared} but is saved as {actual}."
        " Change the declaration, or save the file in the encoding that it declares."
    )
    return Refusal("xml.encoding", template, 1, declared=declared, actual=actual)
