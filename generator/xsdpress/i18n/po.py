"""Reads, updates and writes one gettext catalogue."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from string import Formatter
from typing import Literal, NamedTuple

from babel.messages import Catalog, Message
from babel.messages.pofile import PoFileError, read_po, write_po

from ..errors import InputError
from ..textfile import read_text

_HEADER = """\
msgid ""
msgstr ""
"Language: {language}\\n"
"MIME-Version: 1.0\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Content-Transfer-Encoding: 8bit\\n"
"""
_ENTRY_ID = re.compile(r'^(?:msgctxt(?:\s*".*")+\s*)?msgid(?:\s*".*")+', re.M)
_VALID_LINE = re.compile(r'\s*(#.*|(msg\w+(\[\d+\])?\s*)?"([^"\\]|\\.)*")?\s*')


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
        self._text = read_text(path, rb"charset=([\w-]+)") if path.exists() else ""
        catalog = self._parse()
        entries = [m for m in catalog if m.id and isinstance(m.id, str)]
        self._entries = {SourceText(m.context, str(m.id)): m for m in entries}
        self._obsolete = [m for m in catalog.obsolete.values() if isinstance(m.id, str)]

    def _parse(self) -> Catalog:
        seen: set[str] = set()
        for entry in _ENTRY_ID.finditer(self._text):
            name = re.sub(r'"\s*\n\s*"', "", entry[0])
            if name in seen:
                line = self._text.count("\n", 0, entry.start()) + 1
                raise InputError(self.path, "this entry is in the catalogue twice", line)
            seen.add(name)
        # Babel reads a string that has lost a quote as a shorter string.
        for number, text in enumerate(self._text.split("\n"), 1):
            if not _VALID_LINE.fullmatch(text):
                raise InputError(
                    self.path, f"not a line of a gettext catalogue: {text.strip()[:60]}", number
                )
        try:
            return read_po(io.StringIO(self._text), abort_invalid=True)
        except PoFileError as error:
            raise InputError(
                self.path, f"not a gettext catalogue: {error}", error.lineno + 1
            ) from None
        except (ValueError, LookupError) as error:
            raise InputError(self.path, f"the catalogue's header is not valid: {error}") from None

    def sources(self) -> list[SourceText]:
        return list(self._entries)

    def current(self, wanted: SourceText) -> str | None:
        """Returns the translation of a text, unless it is empty or marked fuzzy."""
        entry = self._entries.get(wanted)
        if entry is None or entry.fuzzy or not str(entry.string).strip():
            return None
        return str(entry.string)

    def template(self, wanted: SourceText) -> str | None:
        """Like `current`, but refuses a translation with a {placeholder} that its source lacks."""
        translation = self.current(wanted)
        if translation is not None:
            known, used = placeholders(wanted.source), placeholders(translation)
            if known is not None and (used is None or not used <= known):
                names = " ".join(f"{{{name}}}" for name in sorted(known)) or "none"
                cause = f"a translation can use only its source's placeholders ({names})"
                raise InputError(self.path, cause, self._entries[wanted].lineno)
        return translation

    def gaps(self, wanted: Sequence[SourceText]) -> list[MissingTranslation]:
        gaps = []
        reworded = self._reworded(wanted)
        for text in wanted:
            if self.current(text) is None:
                is_stale = self._earlier(text, reworded) is not None
                gaps.append(MissingTranslation(self.path, "stale" if is_stale else "missing", text))
        return gaps

    def _reworded(self, wanted: Sequence[SourceText]) -> dict[str, Message]:
        """Returns, by context, the translated entries whose source text is no longer wanted."""
        current = set(wanted)
        found = {}
        for text, entry in self._entries.items():
            if text.context and entry.string and text not in current:
                found[text.context] = entry
        return found

    def _earlier(self, wanted: SourceText, reworded: Mapping[str, Message]) -> Message | None:
        """Finds a translated entry for this text, or else for the same component."""
        entry = self._entries.get(wanted)
        if entry and entry.string:
            return entry
        return reworded.get(wanted.context or "")

    def updated(self, wanted: Sequence[SourceText]) -> bytes:
        """Returns the file with exactly these entries. Unused translations become obsolete."""
        known = [*self._obsolete, *self._entries.values()]
        by_source = {m.id: m for m in known if m.string and not m.fuzzy}
        catalog = Catalog()
        used = set()
        reworded = self._reworded(wanted)
        for one in wanted:
            earlier = self._earlier(one, reworded)
            if not (earlier and earlier.id == one.source):
                earlier = by_source.get(one.source) or earlier or self._entries.get(one)
            if earlier:
                used.add(id(earlier))
            catalog[one.source] = _new_entry(one, earlier)
        for message in known:
            if id(message) not in used and message.string:
                message.flags &= {"fuzzy"}
                catalog.obsolete[(str(message.id), message.context or "")] = message
        body = io.BytesIO()
        write_po(body, catalog, omit_header=True, no_location=True, width=100)
        return self._header().encode() + b"\n" + body.getvalue().rstrip(b"\n") + b"\n"

    def _header(self) -> str:
        """Returns the header, which is kept since it holds the translators' credit."""
        header = re.match(r'(?:#.*\n|\n)*msgid ""\nmsgstr ".*"\n(?:".*"\n)*', self._text + "\n")
        if header is None:
            return _HEADER.format(language=self._language.replace("-", "_"))
        return re.sub(r"charset=[\w-]+", "charset=UTF-8", header[0])


def _new_entry(text: SourceText, earlier: Message | None) -> Message:
    """Makes an entry that takes over an earlier translation, as fuzzy if the text has changed."""
    message = Message(text.source, "", context=text.context)
    # Babel guesses format flags from any % or {, which makes editors complain.
    message.flags = set()
    if earlier is None:
        return message
    message.string = earlier.string
    message.user_comments = earlier.user_comments
    has_changed = earlier.id != text.source
    if earlier.string and (earlier.fuzzy or has_changed):
        message.flags.add("fuzzy")
        message.auto_comments = earlier.auto_comments
        if has_changed and not message.auto_comments:
            message.auto_comments = [f"Was: {' '.join(str(earlier.id).split())}"]
    return message


def placeholders(template: str) -> set[str] | None:
    """Returns the {placeholders} of a template, or None when its braces do not pair up."""
    try:
        parts = list(Formatter().parse(template))
    except ValueError:
        return None
    return {name + (f":{spec}" if spec else "") for _, name, spec, _ in parts if name is not None}
