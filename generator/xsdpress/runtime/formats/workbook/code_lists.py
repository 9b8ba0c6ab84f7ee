"""The codes of a column, as its drop-down list shows them and as people enter them."""

from __future__ import annotations

import re
from decimal import Decimal
from functools import cached_property

from ...findings import Refusal
from ...language import N_
from ...schema.model import Code
from ...validation.diagnosis.quoting import first_sentence, quoted, visible
from .markers import MEANING

_LONGEST_MEANING = 50
PLAIN_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)")


def meaning(code: Code, language: str) -> str:
    """What a code means, in few enough words for a drop-down list."""
    text = code.label.get(language) or first_sentence(code.text.get(language))
    if len(text) > _LONGEST_MEANING:
        text = text[:_LONGEST_MEANING].rsplit(" ", 1)[0].rstrip(",;:") + "…"
    return "" if text == code.value else visible(text)


def ambiguous_code(digits: str, codes: list[str]) -> Refusal:
    template = N_(
        "{name} is the number {value}, which is ambiguous: it may stand for {codes}. Format the"
        " cell as text, and type it again."
    )
    return Refusal(
        "workbook.ambiguous", template, value=digits, codes=", ".join(map(quoted, codes))
    )


class CodeFinder:
    """Finds the code that a cell stands for. Raises Refusal if it could be two."""

    def __init__(self, codes: list[Code]) -> None:
        self._codes = codes
        self._values = {code.value for code in codes}

    @cached_property
    def _by_meaning(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for code in self._codes:
            for language in (*code.label.versions, *code.text.versions):
                found.setdefault(meaning(code, language), set()).add(code.value)
        return found

    @cached_property
    def _by_number(self) -> dict[Decimal, list[str]]:
        found: dict[Decimal, list[str]] = {}
        for code in self._codes:
            if PLAIN_NUMBER.fullmatch(code.value):
                found.setdefault(Decimal(code.value), []).append(code.value)
        return found

    def in_text(self, text: str) -> str | None:
        """The code that a text is, alone or with its meaning in any language."""
        if text in self._values:
            return text
        for separator in reversed(list(re.finditer(MEANING, text))):
            code, words = text[: separator.start()], text[separator.end() :]
            if code not in self._values:
                continue
            if code not in self._by_meaning.get(words, (code,)):
                # Dragging a cell down counts its number up and leaves its words.
                template = N_(
                    "{name} is {value}: one code with the meaning of another. Pick it from the"
                    " list again."
                )
                raise Refusal("workbook.ambiguous", template, value=quoted(text))
            return code
        return None

    def for_number(self, digits: str) -> str | None:
        """The code that is this number, whatever zeros it has lost."""
        codes = self._by_number.get(Decimal(digits), [])
        if len(codes) > 1:
            raise ambiguous_code(digits, codes)
        return codes[0] if codes else None
