"""Reads, updates and writes one gettext catalogue."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from string import Formatter
from typing import Literal, NamedTuple

from ..errors import InputError
from ..textfile import read_declared
from .merging import merge
from .po_syntax import PoEntry, PoParser

_HEADER = """\
msgid ""
msgstr ""
"Language: {language}\\n"
"MIME-Version: 1.0\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Content-Transfer-Encoding: 8bit\\n"
"""
#: Finds the charset in the header, and nowhere else.
_CHARSET = rb'msgid\s*""\s*msgstr\s*(?:"(?:[^"\\\n]|\\.)*"\s*)*?"[^\n]*?charset=([\w.:-]+)'


class SourceText(NamedTuple):
    """A source text that a catalogue should translate."""

    context: str | None
    source: str


class MissingTranslation(NamedTuple):
    """A text that a catalogue does not translate, or translates from an older wording."""

    path: Path
    state: Literal["missing", "stale"]
    wanted: SourceText

    def __str__(self) -> str:
        source = " ".join(self.wanted.source.split())
        if len(source) > 60:
            source = source[:59] + "…"
        subject = f" of {self.wanted.context}" if self.wanted.context else ""
        return f'{self.path}: {self.state} translation{subject}: "{source}"'


class PoFile:
    """One gettext catalogue. A file that does not exist reads as empty."""

    def __init__(self, path: Path, language: str) -> None:
        self.path = path
        self._language = language
        text, charset = read_declared(path, _CHARSET) if path.exists() else ("", "utf-8")
        self._header: PoEntry | None = None
        self._messages: list[PoEntry] = []
        self._closing_comments: list[PoEntry] = []
        self._entries: dict[SourceText, PoEntry] = {}
        for entry in PoParser(path, charset).parse(text):
            self._add(entry)

    def _add(self, entry: PoEntry) -> None:
        key = SourceText(entry.context, entry.source)
        is_header = key == (None, "")
        if not entry.strings:
            self._closing_comments.append(entry)
        elif not entry.is_obsolete and (key in self._entries or (is_header and self._header)):
            raise InputError(self.path, "this entry is in the catalogue twice", entry.start)
        elif is_header:
            if not entry.is_obsolete:
                self._header = entry
        else:
            self._messages.append(entry)
            if not entry.is_obsolete:
                self._entries[key] = entry

    def sources(self) -> list[SourceText]:
        return list(self._entries)

    def current(self, wanted: SourceText) -> str | None:
        """Returns the translation of a text, unless it is empty or marked fuzzy."""
        entry = self._entries.get(wanted)
        if entry is None or entry.is_fuzzy or not entry.translation.strip():
            return None
        return entry.translation

    def rename(self, old: SourceText, new: SourceText) -> None:
        """Gives the entry of `old` to `new`, unless that has a translation. Writes nothing."""
        entry, own = self._entries.get(old), self._entries.get(new)
        if entry is None or (own and own.translation):
            return
        renamed = replace(entry, strings=entry.strings | {"msgid": new.source})
        self._messages = [one for one in self._messages if one is not entry and one is not own]
        self._messages.append(renamed)
        self._entries[new] = renamed

    def template(self, wanted: SourceText) -> str | None:
        """Like `current`, but refuses a translation with a {placeholder} that its source lacks."""
        translation = self.current(wanted)
        if translation is not None:
            known, used = placeholders(wanted.source), placeholders(translation)
            if known is not None and (used is None or not used <= known):
                names = " ".join(f"{{{name}}}" for name in sorted(known)) or "none"
                cause = f"a translation can use only its source's placeholders ({names})"
                raise InputError(self.path, cause, self._entries[wanted].line)
        return translation

    def gaps(self, wanted: Sequence[SourceText]) -> list[MissingTranslation]:
        gaps = []
        translated = {text for text, entry in self._entries.items() if entry.translation}
        reworded = {text.context for text in translated - set(wanted) if text.context}
        for text in wanted:
            if self.current(text) is None:
                is_stale = text in translated or text.context in reworded
                gaps.append(MissingTranslation(self.path, "stale" if is_stale else "missing", text))
        return gaps

    def updated(self, wanted: Sequence[SourceText]) -> bytes:
        """Returns the file with exactly these entries. Unused translations become obsolete."""
        entries = [*merge(self._messages, wanted), *self._closing_comments]
        return "\n".join([self._header_text(), *(entry.render() for entry in entries)]).encode()

    def _header_text(self) -> str:
        """Returns the header, which is kept since it holds the translators' credit."""
        if self._header is None:
            return _HEADER.format(language=self._language.replace("-", "_"))
        text = "\n".join(self._header.written).strip("\n") + "\n"
        return re.sub(r"charset=[\w.:-]+", "charset=UTF-8", text)


def placeholders(template: str) -> set[str] | None:
    """Returns the {placeholders} of a template, or None when its braces do not pair up."""
    try:
        parts = list(Formatter().parse(template))
    except ValueError:
        return None
    return {name + (f":{spec}" if spec else "") for _, name, spec, _ in parts if name is not None}
