"""The catalogues of one schema. They learn which texts exist by being asked for them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from ..runtime.language import Text, closest
from .po import Gap, PoFile, Wanted

#: The msgid under which a catalogue describes a component that the schema does not.
UNDOCUMENTED = "(no description)"


class Catalogues:
    def __init__(self, folder: Path | None = None, languages: Sequence[str] = ()) -> None:
        self.files = {tag: PoFile(folder / f"{tag}.po", tag) for tag in languages if folder}
        self._texts: dict[str, Mapping[str, str]] = {}

    def text(self, key: str, versions: Mapping[str, str], *, template: bool = False) -> Text:
        """`versions`, the source first, with the current translations that it lacks.

        A `template` has {placeholders}, which its translations must not add to.
        """
        if versions or key not in self._texts:
            self._texts[key] = versions
        found = dict(versions)
        wanted = Wanted(key, next(iter(versions.values()), UNDOCUMENTED))
        for language, file in self.files.items():
            if not closest(language, versions):
                translation = file.template(wanted) if template else file.current(wanted)
                if translation:
                    found[language] = translation
        return Text(key, found) if found else Text()

    def wanted(self, language: str, *, undocumented: bool = False) -> list[Wanted]:
        """What the catalogue of `language` should hold, in the schema's order."""
        listed = {
            one.context
            for file in self.files.values()
            for one in file.sources()
            if one.source == UNDOCUMENTED
        }
        return [
            Wanted(key, next(iter(versions.values()), UNDOCUMENTED))
            for key, versions in self._texts.items()
            if (not closest(language, versions) if versions else undocumented or key in listed)
        ]

    def gaps(self) -> list[Gap]:
        """Nobody has to describe what the schema does not, until one language does."""
        files = self.files.values()
        return [
            gap
            for language, file in self.files.items()
            for gap in file.gaps(self.wanted(language))
            if gap.wanted.source != UNDOCUMENTED
            or any(other.current(gap.wanted) for other in files)
        ]
