"""Keeps a field's description and its type's from saying the same thing twice in a row."""

from __future__ import annotations

import re

from ...runtime.language import Text

#: A description that brings more new words than this is worth reading.
_MOST_NEW_WORDS = 6


def without_repetition(of_field: Text, of_type: Text) -> list[Text]:
    """Returns both descriptions, or just one if the other adds next to nothing."""
    if not of_field or not of_type:
        return [text for text in (of_field, of_type) if text]
    language = next(iter(of_field.versions))
    field_words, type_words = _words(of_field.get(language)), _words(of_type.get(language))
    if field_words < type_words:
        return [of_type]
    new_words = type_words - field_words
    if len(new_words) <= min(_MOST_NEW_WORDS, len(type_words) / 2):
        return [of_field]
    return [of_field, of_type]


def _words(text: str) -> set[str]:
    """The numbers and the longer words, cut short so that their endings do not count."""
    found = re.findall(r"\d+|\w{4,}", text.casefold()) or [text]
    return {word[:5] for word in found}
