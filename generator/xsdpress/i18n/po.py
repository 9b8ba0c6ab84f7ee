"""Reads, updates and writes one gettext catalogue."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable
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


class Wanted(NamedTuple):
    """A source text that a catalogue should translate."""

    context: str | None
    source: str


class Gap(NamedTuple):
    path: Path
    state: Literal["missing", "stale"]
    wanted: Wanted

    def __str__(self) -> str:
        source = " ".join(self.wanted.source.split())
        excerpt = source if len(source) <= 60 else source[:59] + "…"
        subject = f" of {self.wanted.context}" if self.wanted.context else ""
        return f'{self.path}: {self.state} translation{subject}: "{excerpt}"'


class PoFile:
    """A file that does not exist reads as empty."""

    def __init__(self, path: Path, language: str) -> None:
        self.path = path
        self._language = language
        self._text = read_text(path, rb"charset=([\w-]+)") if path.exists() else ""
        catalog = self._parse()
        entries = [m for m in catalog if m.id and isinstance(m.id, str)]
        self._entries = {Wanted(m.context, str(m.id)): m for m in entries}
        self._retired = [m for m in catalog.obsolete.values() if isinstance(m.id, str)]
        self._by_context = {m.context: m for m in entries if m.context and m.string}

    def _parse(self) -> Catalog:
        seen: set[str] = set()
        for entry in re.finditer(
            r'^(?:msgctxt(?:\s*".*")+\s*)?msgid(?:\s*".*")+', self._text, re.M
        ):
            name = re.sub(r'"\s*\n\s*"', "", entry[0])
            if name in seen:
                line = self._text.count("\n", 0, entry.start()) + 1
                raise InputError(self.path, "this entry is in the catalogue twice", line)
            seen.add(name)
        # Babel reads a string that has lost a quote as a shorter string.
        for number, text in enumerate(self._text.split("\n"), 1):
            if not re.fullmatch(r'\s*(#.*|(msg\w+(\[\d+\])?\s*)?"([^"\\]|\\.)*")?\s*', text):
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

    def sources(self) -> list[Wanted]:
        return list(self._entries)

    def current(self, wanted: Wanted) -> str | None:
        entry = self._entries.get(wanted)
        return (
            str(entry.string) if entry and str(entry.string).strip() and not entry.fuzzy else None
        )

    def template(self, wanted: Wanted) -> str | None:
        """A current translation that is to be filled in, so must have no unknown {placeholder}."""
        translation = self.current(wanted)
        if translation is not None:
            known, used = placeholders(wanted.source), placeholders(translation)
            if known is not None and (used is None or not used <= known):
                names = " ".join(f"{{{name}}}" for name in sorted(known)) or "none"
                cause = f"a translation can use only its source's placeholders ({names})"
                raise InputError(self.path, cause, self._entries[wanted].lineno)
        return translation

    def gaps(self, wanted: Iterable[Wanted]) -> list[Gap]:
        return [
            Gap(self.path, "stale" if self._earlier(one) else "missing", one)
            for one in wanted
            if self.current(one) is None
        ]

    def _earlier(self, wanted: Wanted) -> Message | None:
        entry = self._entries.get(wanted)
        return entry if entry and entry.string else self._by_context.get(wanted.context or "")

    def updated(self, wanted: Iterable[Wanted]) -> bytes:
        """The file with exactly these entries. No translation is lost: unused ones are retired."""
        known = [*self._retired, *self._entries.values()]
        by_source = {m.id: m for m in known if m.string and not m.fuzzy}
        catalog, used = Catalog(), set()
        for one in wanted:
            earlier = self._earlier(one)
            if not (earlier and earlier.id == one.source):
                earlier = by_source.get(one.source) or earlier or self._entries.get(one)
            message = Message(one.source, "", context=one.context)
            if earlier:
                used.add(id(earlier))
                message.string, message.user_comments = earlier.string, earlier.user_comments
            # Babel guesses format flags from any % or {, which makes editors complain.
            message.flags = set()
            if earlier and earlier.string and (earlier.fuzzy or earlier.id != one.source):
                message.flags.add("fuzzy")
                was = (
                    [f"Was: {' '.join(str(earlier.id).split())}"]
                    if earlier.id != one.source
                    else []
                )
                message.auto_comments = earlier.auto_comments or was
            catalog[one.source] = message
        for message in known:
            if id(message) not in used and message.string:
                message.flags &= {"fuzzy"}
                catalog.obsolete[(str(message.id), message.context or "")] = message
        body = io.BytesIO()
        write_po(body, catalog, omit_header=True, no_location=True, width=100)
        return self._header().encode() + b"\n" + body.getvalue().rstrip(b"\n") + b"\n"

    def _header(self) -> str:
        """Kept as it is, since it holds the translators' credit."""
        header = re.match(r'(?:#.*\n|\n)*msgid ""\nmsgstr ".*"\n(?:".*"\n)*', self._text + "\n")
        if header is None:
            return _HEADER.format(language=self._language.replace("-", "_"))
        return re.sub(r"charset=[\w-]+", "charset=UTF-8", header[0])


def placeholders(template: str) -> set[str] | None:
    """None when the braces do not pair up."""
    try:
        parts = list(Formatter().parse(template))
    except ValueError:
        return None
    return {name + (f":{spec}" if spec else "") for _, name, spec, _ in parts if name is not None}
