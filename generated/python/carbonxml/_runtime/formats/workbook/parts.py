"""The parts of an .xlsx archive that its sheets refer to: the index, texts and number formats.

openpyxl refuses a whole file over a colour, a font or a window setting that it does not know, as
other programs write them. So only what gives a cell its meaning is read, and it is read here.
"""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring, iterparse

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH
from openpyxl.xml.constants import SHEET_MAIN_NS

from .archive import damaged

#: Excel's "Strict Open XML Spreadsheet" has the same elements in this namespace.
_STRICT_NS = "http://purl.oclc.org/ooxml/spreadsheetml/main"
_STRING, _TEXT, _RUN = (f"{{{SHEET_MAIN_NS}}}{name}" for name in ("si", "t", "r"))
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
#: The built-in date and time formats of Chinese, Japanese, Korean and Thai spreadsheets.
_ASIAN_DATE_FORMATS = dict.fromkeys((*range(27, 37), *range(50, 59), *range(71, 82)), "yyyy-mm-dd")
_TRUE = ("1", "true")


def unescaped(text: str) -> str:
    """With each character that the file wrote as `_x000D_` put back."""
    if "_x" not in text:
        return text
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)


class WorkbookParts:
    """Opens an archive, and reads all of it that matters but the sheets."""

    def __init__(self, data: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        #: Programs differ on the capitals and the slashes in a part's name.
        self._entries = {name.replace("\\", "/").lower(): name for name in self._archive.namelist()}
        index_name = dict(self._relations("").values())["officeDocument"]
        self._index = self._parsed(index_name)
        self._is_strict = _STRICT_NS in self._index.tag
        self._targets = self._relations(index_name)
        by_kind = dict(self._targets.values())
        self.strings = list(self._shared_strings(by_kind.get("sharedStrings")))
        #: The number format of each cell style.
        self.formats = self._number_formats(by_kind.get("styles"))
        self.epoch = MAC_EPOCH if self._is_set("workbookPr", "date1904") else WINDOWS_EPOCH
        #: Programs that do not calculate store 0 for each formula, and ask for this.
        self.is_uncalculated = self._is_set("calcPr", "fullCalcOnLoad")

    def sheets(self) -> Iterator[tuple[str, str, bool]]:
        """The name of each worksheet, that of its part, and whether it is hidden."""
        seen = set()
        for sheet in self._index.iterfind("{*}sheets/{*}sheet"):
            key = next(value for name, value in sheet.items() if name.endswith("}id"))
            kind, part = self._targets.get(key, ("", ""))
            if kind == "worksheet":
                if part in seen:
                    raise damaged()
                seen.add(part)
                yield unescaped(sheet.get("name", "")), part, sheet.get("state") == "hidden"

    def elements(self, part: str) -> Iterator[Element]:
        """Each element of a part as it ends, in the usual namespace."""
        with self._archive.open(self._entries[part]) as source:
            for _, node in iterparse(source):
                if self._is_strict:
                    node.tag = node.tag.replace(_STRICT_NS, SHEET_MAIN_NS)
                yield node

    def _parsed(self, part: str) -> Element:
        return fromstring(self._archive.read(self._entries[part]))

    def _is_set(self, element: str, attribute: str) -> bool:
        return any(one.get(attribute) in _TRUE for one in self._index.iterfind(f"{{*}}{element}"))

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """By id, the kind and the name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        found = {}
        for relation in self._parsed(posixpath.join(folder, "_rels", f"{name}.rels")):
            target = posixpath.normpath(posixpath.join(folder, relation.attrib["Target"]))
            kind = posixpath.basename(relation.attrib["Type"])
            found[relation.attrib["Id"]] = (kind, target.lstrip("/").lower())
        return found

    def _shared_strings(self, part: str | None) -> Iterator[str]:
        """The text of each entry, joined from its runs and without its phonetic guide."""
        if part is None or part not in self._entries:
            return
        for node in self.elements(part):
            if node.tag == _STRING:
                pieces = [node, *node.iterfind(_RUN)]
                yield "".join(unescaped(piece.findtext(_TEXT, "")) for piece in pieces)
                node.clear()

    def _number_formats(self, part: str | None) -> list[str]:
        if part is None or part not in self._entries:
            return []
        styles = self._parsed(part)
        codes = {**_ASIAN_DATE_FORMATS, **BUILTIN_FORMATS}
        for custom in styles.iterfind("{*}numFmts/{*}numFmt"):
            codes[int(custom.attrib["numFmtId"])] = custom.get("formatCode", "General")
        used = (int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return [codes.get(number, "General") for number in used]
