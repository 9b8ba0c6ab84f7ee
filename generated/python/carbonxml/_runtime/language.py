"""Texts in several languages: those of a schema, and those of the interface."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

INTERFACE_LANGUAGE = "en"


def closest(language: str, available: Iterable[str]) -> str | None:
    """The available tag that serves `language`: `pt` for `pt_BR`, and `pt-BR` for `pt`."""
    return _closest(language, tuple(available))


@lru_cache(maxsize=256)
def _closest(language: str, available: tuple[str, ...]) -> str | None:
    wanted = language.replace("_", "-").lower()
    tags = {tag.replace("_", "-").lower(): tag for tag in available}
    primary = wanted.partition("-")[0]
    related = (tag for plain, tag in tags.items() if plain.partition("-")[0] == primary)
    return tags.get(wanted) or tags.get(primary) or next(related, None)


class LocalisedText(NamedTuple):
    """A text in the language that was asked for, or in the nearest one."""

    text: str
    language: str
    #: True when the text stands in for a translation that is missing or stale.
    untranslated: bool


@dataclass(frozen=True, slots=True)
class Text:
    """Plain text by a schema's author. Paragraphs are apart by a blank line. False when empty."""

    #: What the text is about, and its context in the catalogues.
    key: str = ""
    #: Current versions by language, the source first.
    versions: Mapping[str, str] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.versions)

    def wording(self, language: str) -> LocalisedText:
        found = language if language in self.versions else closest(language, self.versions)
        if found:
            return LocalisedText(self.versions[found], found, False)
        for source, text in self.versions.items():
            return LocalisedText(text, source, True)
        return LocalisedText("", language, False)

    def get(self, language: str) -> str:
        if not self.versions:
            return ""
        return self.versions.get(language) or self.wording(language).text


NO_TEXT = Text()


@dataclass(frozen=True, slots=True)
class Translator:
    """Puts the interface's English templates into one language: `t("Line {n}", n=3)`.

    Catalogues are made from the literal first arguments of calls named `t` and `N_`.
    """

    language: str = INTERFACE_LANGUAGE
    messages: Mapping[str, str] = field(default_factory=dict)
    #: The patterns that have been put in words with it, since many fields share each.
    pattern_words: dict[tuple[str, ...], str | None] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

    def __call__(self, template: str, /, **values: object) -> str:
        return self.messages.get(template, template).format_map(values)


def N_(template: str) -> str:
    """Marks a template for the catalogues, to be translated later."""
    return template


def help_message(text: str) -> str:
    """A command's help as the catalogues have it: each paragraph on one line."""
    paragraphs = "\n".join(map(str.strip, text.strip().split("\n"))).split("\n\n")
    return "\n\n".join(" ".join(paragraph.split()) for paragraph in paragraphs)
