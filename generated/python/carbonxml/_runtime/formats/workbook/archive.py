"""Tells a workbook from other files, and refuses one that is past the limits before reading it."""

from __future__ import annotations

import io
import re
import zlib
from pathlib import Path

from ...findings import Refusal
from ...language import N_
from ...xml.parsing import Limits

MOST_UNPACKED_BYTES = 256 * 1024 * 1024
#: In all the sheets together.
MOST_ROWS = 200_000
#: The hidden sheet. Its first two columns name the format and the schema; the rest are lists.
ABOUT_SHEET = "xsdpress"
_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_CHUNK = 1 << 22
#: What zipfile raises for a bad archive, besides its own BadZipFile.
_ZIP_ERRORS = (OSError, KeyError, ValueError, RuntimeError, EOFError, zlib.error)


def is_workbook(data: bytes, name: str = "") -> bool:
    """Whether a file is meant as a workbook: by its name, or failing that by its first bytes."""
    if name.lower().endswith((".xml", ".json")):
        return False
    return name.lower().endswith(_SUFFIXES) or data.startswith((_ZIP, _COMPOUND_FILE))


def is_other_spreadsheet(path: Path) -> bool:
    """Whether a file is a sound spreadsheet that xsdpress did not make, or Excel's lock on one."""
    import zipfile

    if path.name.startswith("~$"):
        return True
    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as index:
            return f'name="{ABOUT_SHEET}"'.encode() not in index.read(_CHUNK)
    except (*_ZIP_ERRORS, zipfile.BadZipFile):
        return False


def damaged() -> Refusal:
    template = N_("The workbook is damaged or was cut off. Save or send it again.")
    return Refusal("workbook.unreadable", template)


def check_archive(data: bytes, limits: Limits) -> None:
    """Raises Refusal unless the file is an .xlsx archive within the limits."""
    import zipfile

    if data.startswith(_COMPOUND_FILE):
        template = N_(
            "This is an old .xls workbook, or one with a password. Save it as an Excel workbook"
            " (.xlsx) with no password."
        )
        raise Refusal("workbook.unreadable", template)
    if not data.startswith(_ZIP):
        raise _not_a_workbook()
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = set(archive.namelist())
            if not any(re.search(r"workbook\d*\.xml$", name) for name in names):
                raise _not_a_workbook()
            most = min(MOST_UNPACKED_BYTES, limits.max_bytes)
            # zipfile never unpacks more than the size that an entry states.
            if sum(entry.file_size for entry in archive.infolist()) > most:
                template = N_("The workbook unpacks to more than the limit of {limit} bytes.")
                raise Refusal("workbook.limit", template, limit=most)
            rows = 0
            for name in sorted(names):
                with archive.open(name) as part:
                    while chunk := part.read(_CHUNK):
                        rows += len(_ROW_END.findall(chunk))
                        check_rows(rows)
    except (*_ZIP_ERRORS, zipfile.BadZipFile):
        raise damaged() from None


def check_rows(count: int) -> None:
    if count > MOST_ROWS:
        template = N_("The workbook has more than the limit of {limit} rows in all its sheets.")
        raise Refusal("workbook.limit", template, limit=MOST_ROWS)


def _not_a_workbook() -> Refusal:
    template = N_(
        "The file is not an .xlsx workbook. If it opens in a spreadsheet program, save it from"
        " there as an Excel workbook (.xlsx)."
    )
    return Refusal("workbook.unreadable", template)
