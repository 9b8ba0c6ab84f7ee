"""Reads a pattern in the XSD dialect. The schema has compiled, so the pattern is well formed."""

from __future__ import annotations

import re
from dataclasses import dataclass
from math import inf
from typing import Literal

from .characters import DISPUTED, ESCAPES, Test, named_class

_QUANTIFIER = re.compile(r"[?*+]|\{(\d+)(,(\d*))?\}")
_SIMPLE_QUANTIFIERS = {"?": (0, 1), "*": (0, inf), "+": (1, inf)}
_CONTROLS = {"n": "\n", "r": "\r", "t": "\t"}


@dataclass(eq=False, slots=True)
class Term:
    """One character, all the parts in turn, one of the parts, or one part many times."""

    kind: Literal["character", "sequence", "choice", "repeat"]
    #: The lengths of its shortest and longest match.
    shortest: float
    longest: float
    parts: tuple[Term, ...] = ()
    test: Test = bool
    least: int = 1
    most: float = 1


def choice(parts: list[Term]) -> Term:
    if len(parts) == 1:
        return parts[0]
    shortest, longest = min(p.shortest for p in parts), max(p.longest for p in parts)
    return Term("choice", shortest, longest, tuple(parts))


def times(count: float, length: float) -> float:
    """Nothing, however often, is nothing."""
    return count * length if count and length else 0


class RegexReader:
    def __init__(self) -> None:
        #: The characters that the patterns name.
        self.named: list[str] = []
        #: Inside a class that is negated or subtracted, a match keeps a character out.
        self._excluding = False
        self._text = ""
        self._at = 0

    def read(self, pattern: str) -> Term:
        self._text, self._at = pattern, 0
        return self._branches()

    def _take(self, prefix: str) -> bool:
        found = self._text.startswith(prefix, self._at)
        self._at += len(prefix) * found
        return found

    def _next(self) -> str:
        self._at += 1
        return self._text[self._at - 1 : self._at]

    def _branches(self) -> Term:
        branches = [self._sequence()]
        while self._take("|"):
            branches.append(self._sequence())
        return choice(branches)

    def _sequence(self) -> Term:
        parts = []
        while self._text[self._at : self._at + 1] not in ("", "|", ")"):
            parts.append(self._quantified(self._atom()))
        shortest, longest = sum(p.shortest for p in parts), sum(p.longest for p in parts)
        return parts[0] if len(parts) == 1 else Term("sequence", shortest, longest, tuple(parts))

    def _quantified(self, atom: Term) -> Term:
        found = _QUANTIFIER.match(self._text, self._at)
        if not found:
            return atom
        self._at = found.end()
        least, most = _SIMPLE_QUANTIFIERS.get(found[0]) or (
            int(found[1]),
            float(found[3] or inf) if found[2] else int(found[1]),
        )
        least = least if atom.shortest else 0
        shortest, longest = times(least, atom.shortest), times(most, atom.longest)
        return Term("repeat", shortest, longest, (atom,), least=least, most=most)

    def _atom(self) -> Term:
        if self._take("("):
            inner = self._branches()
            self._take(")")
            return inner
        if self._take("."):
            return Term("character", 1, 1, test=lambda c: c not in "\r\n")
        found = self._class() if self._take("[") else self._single()
        return Term("character", 1, 1, test=found.__eq__ if isinstance(found, str) else found)

    def _single(self) -> str | Test:
        character = self._next()
        if character == "\\":
            character = self._next()
            if character.lower() in ("p", *ESCAPES):
                return self._escape(character)
            character = _CONTROLS.get(character, character)
        self.named.append(character)
        return character

    def _escape(self, letter: str) -> Test:
        """Errs on the side that keeps a disputed character out of the text."""
        if letter in "pP":
            name = self._text[self._at + 1 :].partition("}")[0]
            self._at += len(name) + 2
            test, members = named_class(name)
            self.named += members
        else:
            test = ESCAPES[letter.lower()]
        disputed, excluding = DISPUTED.get(letter.lower()), self._excluding
        return lambda c: excluding if disputed and disputed(c) else test(c) == letter.islower()

    def _class(self, subtracted: bool = False) -> Test:
        negated, outside = self._take("^"), self._excluding
        self._excluding = outside ^ subtracted ^ negated
        tests: list[Test] = []
        removed: list[Test] = []
        while self._at < len(self._text) and not self._take("]"):
            if tests and self._take("-["):
                self._excluding = outside ^ subtracted
                removed.append(self._class(subtracted=True))
            else:
                tests.append(self._range())
        self._excluding = outside
        return lambda c: any(t(c) for t in tests) != negated and not any(t(c) for t in removed)

    def _range(self) -> Test:
        low = self._single()
        if not isinstance(low, str):
            return low
        if self._text[self._at : self._at + 2] in ("-[", "-]") or not self._take("-"):
            return low.__eq__
        high = self._single()
        if not isinstance(high, str):
            return lambda c: c in (low, "-") or high(c)
        if low > "~":
            self.named += map(chr, range(ord(low), ord(high), (ord(high) - ord(low)) // 8 + 1))
        return lambda c: low <= c <= high
