"""The catalogues of a schema or a family. They learn which texts exist by being asked for them."""

from __future__ import annotations

import copy
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from ..runtime.language import NO_TEXT, Text, closest
from .po import MissingTranslation, PoFile, SourceText

#: The msgid under which a catalogue describes a component that the schema does not.
UNDOCUMENTED = "(no description)"
#: The namespace prefix in a component's key, after what may come before it.
_PREFIX = re.compile(r"^(/@?|group:|attributes:|)(?:[^:/=#]*:)?")


def unprefixed(key: str) -> str:
    """Returns a key without its namespace prefix, which differs from one entry file to another."""
    return _PREFIX.sub(r"\1", key) if ":" in key else key


class Catalogues:
    """Translates a schema's texts, and remembers them to tell what each catalogue lacks."""

    def __init__(self, folder: Path | None = None, languages: Sequence[str] = ()) -> None:
        self.files = {tag: PoFile(folder / f"{tag}.po", tag) for tag in languages if folder}
        #: By the name of the schema in its family, and the key.
        self._texts: dict[tuple[str, str], Mapping[str, str]] = {}
        self._entry = ""
        self.has_entries = any(file.sources() for file in self.files.values())

    def for_entry(self, name: str) -> Catalogues:
        """Returns the same catalogues, as one schema of a family uses them."""
        view = copy.copy(self)
        view._entry = name
        return view

    def context(self, key: str, *, is_undocumented_in_entry: bool = False) -> str:
        """Returns the key under which the catalogues have a component's text.

        In a family it has no namespace prefix, so that it is the same in every schema, and the
        source text tells namesakes apart. With no such text, the entry's name does.
        """
        if not self._entry:
            return key
        context = unprefixed(key)
        return f"{self._entry}:{context}" if is_undocumented_in_entry else context

    def text(self, key: str, versions: Mapping[str, str], *, template: bool = False) -> Text:
        """Returns `versions`, the source first, with the current translations that it lacks.

        A `template` has {placeholders}, which its translations must not add to.
        """
        if versions or (self._entry, key) not in self._texts:
            self._texts[self._entry, key] = versions
        found = dict(versions)
        if self.has_entries:
            wanted = SourceText(key, next(iter(versions.values()), UNDOCUMENTED))
            for language, file in self.files.items():
                if not closest(language, versions):
                    translation = file.template(wanted) if template else file.current(wanted)
                    if translation:
                        found[language] = translation
        return Text(key, found) if found else NO_TEXT

    def carry_over(self, key: str, old_source: str, source: str) -> None:
        """Keeps the translations of a text that is the same, but was stored in another form."""
        if old_source != source:
            for file in self.files.values():
                file.rename(SourceText(key, old_source or UNDOCUMENTED), SourceText(key, source))

    def wanted(self, language: str, *, undocumented: bool = False) -> list[SourceText]:
        """Lists what the catalogue of `language` should hold, in the schema's order."""
        already_listed = set()
        for file in self.files.values():
            already_listed |= {one.context for one in file.sources() if one.source == UNDOCUMENTED}
        texts = []
        for (_, key), versions in self._texts.items():
            if not versions:
                if undocumented or key in already_listed:
                    texts.append(SourceText(key, UNDOCUMENTED))
            elif not closest(language, versions):
                texts.append(SourceText(key, next(iter(versions.values()))))
        return list(dict.fromkeys(texts))

    def gaps(self) -> list[MissingTranslation]:
        """Lists what is not translated. An undocumented text counts once one language has it."""
        gaps = []
        for language, file in self.files.items():
            for gap in file.gaps(self.wanted(language)):
                is_documented = gap.wanted.source != UNDOCUMENTED
                if is_documented or any(other.current(gap.wanted) for other in self.files.values()):
                    gaps.append(gap)
        return gaps
