"""The text of a gettext catalogue, as entries that keep their comments and flags.

Babel's reader is not used: it refuses some of what GNU gettext writes, and misreads or drops more.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path

from babel.messages.pofile import normalize

from ..errors import InputError

WIDTH = 100
_STRING = r'"((?:[^"\\]|\\.)*)"'
_LINE = re.compile(
    rf"(domain|msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?\s*((?:{_STRING}\s*)+)(?:#.*)?"
)
_ESCAPE = re.compile(r"((?:\\[0-7]{1,3}|\\x[0-9A-Fa-f]{2})+)|\\(.)")
_LETTERS = dict(zip('abfnrtv"\\', '\a\b\f\n\r\t\v"\\', strict=True))
#: The keywords of an entry, in the orders that are allowed.
_KEYWORDS = re.compile(r"(msgctxt )?msgid (msgstr|msgid_plural( msgstr\[\d+\])+)")


@dataclass
class PoEntry:
    """One message of a catalogue."""

    #: By keyword, such as `msgid`.
    strings: dict[str, str] = field(default_factory=dict)
    #: Whole lines, with their `#`, `#.`, `#:` or `#|`.
    comments: list[str] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)
    is_obsolete: bool = False
    #: The line of its first keyword, and that of its `msgid`.
    start: int = 0
    line: int = 0
    #: Its lines as they are in the file.
    written: list[str] = field(default_factory=list)

    @property
    def context(self) -> str | None:
        return self.strings.get("msgctxt")

    @property
    def source(self) -> str:
        return self.strings.get("msgid", "")

    @property
    def translation(self) -> str:
        return self.strings.get("msgstr", "")

    @property
    def is_fuzzy(self) -> bool:
        return "fuzzy" in self.flags

    @property
    def is_complete(self) -> bool:
        return any(keyword.startswith("msgstr") for keyword in self.strings)

    def render(self) -> str:
        prefix = "#~ " if self.is_obsolete else ""
        lines = [comment for comment in self.comments if not comment.startswith("#|")]
        if self.flags:
            lines.append(f"#, {', '.join(self.flags)}")
        for comment in self.comments:
            if comment.startswith("#|"):
                lines.append(f"#~{comment[1:]}" if self.is_obsolete else comment)
        for keyword, text in self.strings.items():
            lines.append(f"{prefix}{keyword} {_quoted(text, prefix)}")
        return "".join(f"{line}\n" for line in lines)


def _quoted(text: str, prefix: str) -> str:
    wrapped = normalize(text, prefix, WIDTH)
    unwrapped = normalize(text, prefix, 0)
    # Babel adds a newline to a text that ends in a space just where it wraps.
    return wrapped if wrapped.count("\\n") == unwrapped.count("\\n") else unwrapped


class PoParser:
    """Reads the entries of one catalogue. Comments at its end make an entry with no strings."""

    def __init__(self, path: Path, charset: str) -> None:
        self._path = path
        self._charset = charset
        self._entries = [PoEntry()]
        self._keyword = ""

    def parse(self, text: str) -> list[PoEntry]:
        for number, written in enumerate(text.split("\n"), 1):
            line = written.strip()
            if line.startswith("#~|"):
                self._comment("#" + line[2:])
            elif line.startswith("#~") and _LINE.fullmatch(line[2:].lstrip()):
                self._message(line[2:].lstrip(), number, is_obsolete=True)
            elif line.startswith("#"):
                self._comment(line)
            elif line:
                self._message(line, number, is_obsolete=False)
            self._entries[-1].written.append(written)
        for entry in self._entries:
            if entry.strings and not _KEYWORDS.fullmatch(" ".join(entry.strings)):
                cause = "an entry needs a msgid and then a msgstr, with any msgctxt before them"
                raise InputError(self._path, cause, entry.start)
            entry.strings = {key: self._unescape(raw, entry) for key, raw in entry.strings.items()}
        return [entry for entry in self._entries if entry.strings or entry.comments]

    def _open_entry(self) -> PoEntry:
        """Returns the entry being read, or starts one if that has its translation already."""
        if self._entries[-1].is_complete:
            self._entries.append(PoEntry())
            self._keyword = ""
        return self._entries[-1]

    def _comment(self, line: str) -> None:
        entry = self._open_entry()
        if line.startswith(("#,", "#!")):
            entry.flags += filter(None, map(str.strip, line[2:].split(",")))
        else:
            entry.comments.append(line)

    def _message(self, line: str, number: int, *, is_obsolete: bool) -> None:
        found = _LINE.fullmatch(line)
        if found is None or not (found[1] or self._keyword):
            raise InputError(self._path, f"not a line of a gettext catalogue: {line[:60]}", number)
        keyword = found[1]
        if keyword == "domain":
            return
        entry = self._open_entry() if keyword in ("msgctxt", "msgid") else self._entries[-1]
        if not entry.strings:
            entry.start, entry.is_obsolete = number, is_obsolete
        if entry.is_obsolete != is_obsolete:
            raise InputError(self._path, "put #~ on every line of this entry, or on none", number)
        if keyword in entry.strings:
            cause = f"this entry has a second {keyword}: is a msgid or a msgstr missing?"
            raise InputError(self._path, cause, number)
        if keyword == "msgid":
            entry.line = number
        self._keyword = keyword or self._keyword
        raw = "".join(re.findall(_STRING, found[2]))
        entry.strings[self._keyword] = entry.strings.get(self._keyword, "") + raw

    def _unescape(self, raw: str, entry: PoEntry) -> str:
        try:
            return _ESCAPE.sub(self._character, raw)
        except (ValueError, LookupError):
            cause = f"this entry has escaped bytes that are not {self._charset}"
            raise InputError(self._path, cause, entry.start) from None

    def _character(self, escape: re.Match[str]) -> str:
        if not escape[1]:
            return _LETTERS.get(escape[2], escape[0])
        codes = escape[1].split("\\")[1:]
        data = bytes(int(code[1:], 16) if code[0] == "x" else int(code, 8) for code in codes)
        return data.decode(self._charset)
