"""The name and the writing direction of a language."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from babel import Locale, UnknownLocaleError


class Language(NamedTuple):
    """A language as the language switch shows it."""

    tag: str
    #: In the language itself.
    name: str
    direction: str


@cache
def language_of(tag: str) -> Language:
    try:
        locale = Locale.parse(tag, sep="-")
    except (UnknownLocaleError, ValueError):
        return Language(tag, tag, "ltr")
    name = locale.get_display_name() or tag
    return Language(tag, name[:1].upper() + name[1:], locale.text_direction)
