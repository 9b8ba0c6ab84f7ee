"""Sets of texts as lazy automata, and the search for a text that is in one but not another."""

from __future__ import annotations

from bisect import bisect_right
from collections import deque
from collections.abc import Hashable, Iterable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple, TypeAlias

#: Code points, as the sorted edges of half-open ranges: (48, 58) is the ten digits.
Characters: TypeAlias = tuple[int, ...]

_BLANKS = " \t\n\r"
_XML_CHARACTERS = (9, 11, 13, 14, 32, 0xD800, 0xE000, 0xFFFE, 0x10000, 0x110000)
_READABLE = "a1A0bcdefghijklmnopqrstuvwxyz23456789BCDEFGHIJKLMNOPQRSTUVWXYZ-._ é"
_MOST_STEPS = 60_000


def holds(characters: Characters, character: str) -> bool:
    return bisect_right(characters, ord(character)) % 2 == 1


def each_of(text: Iterable[str]) -> set[Characters]:
    return {(ord(character), ord(character) + 1) for character in text}


class TextAutomaton:
    """Accepts every text. In subclasses, the state None means that no ending can be accepted."""

    start: Hashable = 0

    def step(self, state: Any, character: str) -> Hashable:
        return 0

    def accepts(self, state: Any) -> bool:
        return True

    def distinctions(self) -> set[Characters]:
        """Two characters that none of these tells apart lead to the same states."""
        return set()


class AllOf(TextAutomaton):
    def __init__(self, parts: Iterable[TextAutomaton]) -> None:
        self.parts = list(parts)
        self.start = tuple(part.start for part in self.parts)

    def step(self, state: Any, character: str) -> Hashable:
        after = tuple(p.step(s, character) for p, s in zip(self.parts, state, strict=True))
        return None if None in after else after

    def accepts(self, state: Any) -> bool:
        return all(part.accepts(s) for part, s in zip(self.parts, state, strict=True))

    def distinctions(self) -> set[Characters]:
        return {one for part in self.parts for one in part.distinctions()}


class AnyOf(AllOf):
    def step(self, state: Any, character: str) -> Hashable:
        pairs = zip(self.parts, state, strict=True)
        after = tuple(None if s is None else part.step(s, character) for part, s in pairs)
        return None if after.count(None) == len(after) else after

    def accepts(self, state: Any) -> bool:
        return any(s is not None and p.accepts(s) for p, s in zip(self.parts, state, strict=True))


class Length(TextAutomaton):
    def __init__(self, least: int, most: int | None) -> None:
        self._least, self._most = least, most

    def step(self, state: Any, character: str) -> Hashable:
        count: int = state + 1
        if self._most is None:
            return min(count, self._least)
        return count if count <= self._most else None

    def accepts(self, state: Any) -> bool:
        return bool(state >= self._least)


class Normalised(TextAutomaton):
    """Applies a whiteSpace facet to the text before `inner` reads it."""

    def __init__(self, whitespace: str, inner: TextAutomaton) -> None:
        self._whitespace, self._inner = whitespace, inner
        self.start = (inner.start, "before")

    def step(self, state: Any, character: str) -> Hashable:
        inner, place = state
        if character in _BLANKS and self._whitespace == "collapse":
            return inner, "before" if place == "before" else "gap"
        if character in _BLANKS and self._whitespace == "replace":
            character = " "
        for one in f" {character}" if place == "gap" else character:
            if (inner := self._inner.step(inner, one)) is None:
                return None
        return inner, "word"

    def accepts(self, state: Any) -> bool:
        return self._inner.accepts(state[0])

    def distinctions(self) -> set[Characters]:
        return self._inner.distinctions() | each_of(" ") | {(9, 11, 13, 14)}


class Compared(TextAutomaton):
    """The decimal numbers that are below (-1), at (0) or above (1) a bound, as `signs` lists."""

    def __init__(self, bound: Decimal, signs: Sequence[int]) -> None:
        whole, _, fraction = f"{bound.copy_abs():f}".partition(".")
        self._whole, self._fraction = whole.lstrip("0"), fraction.rstrip("0")
        self._sign, self._signs = (bound > 0) - (bound < 0), signs
        # The sign, past the point or not, digits read in this part, the order so far, all zeros.
        self.start = (1, False, 0, 0, True)

    def step(self, state: Any, character: str) -> Hashable:
        sign, pointed, count, order, zero = state
        if character in "+-":
            return -1 if character == "-" else 1, pointed, count, order, zero
        if character == ".":
            return None if pointed else (sign, True, 0, self._whole_order(count, order), zero)
        if character not in "0123456789":
            return None
        zero = zero and character == "0"
        if zero and not pointed:
            return sign, False, 0, 0, True
        digits = self._fraction if pointed else self._whole
        if count >= len(digits) and not pointed:
            return sign, False, len(digits), 1, False
        wanted = digits[count : count + 1] or "0"
        order = order or (character > wanted) - (character < wanted)
        return sign, pointed, min(count + 1, len(digits)), order, zero

    def _whole_order(self, count: int, order: int) -> int:
        return -1 if count < len(self._whole) else order

    def accepts(self, state: Any) -> bool:
        sign, pointed, count, order, zero = state
        if not pointed:
            count, order = 0, self._whole_order(count, order)
        order = order or -(count < len(self._fraction))
        sign = 0 if zero else sign
        if sign != self._sign:
            return (1 if sign > self._sign else -1) in self._signs
        return order * sign in self._signs

    def distinctions(self) -> set[Characters]:
        return each_of(f"+-.0{self._whole}{self._fraction}") | {
            (ord("0"), ord(digit) + 1) for digit in f"9{self._whole}{self._fraction}"
        }


class SearchResult(NamedTuple):
    #: True only when the search was exhaustive and found nothing.
    included: bool
    example: str | None = None


def difference(one: TextAutomaton, other: TextAutomaton) -> SearchResult:
    """Looks for a shortest text that `one` accepts and `other` does not."""
    alphabet = _alphabet(one.distinctions() | other.distinctions())
    start = (one.start, other.start)
    seen, queue = {start}, deque([(start, "")])
    for _ in range(_MOST_STEPS // len(alphabet)):
        if not queue:
            break
        (ours, theirs), text = queue.popleft()
        if one.accepts(ours) and (theirs is None or not other.accepts(theirs)):
            return SearchResult(False, text)
        for character in alphabet:
            if (after := one.step(ours, character)) is not None:
                state = (after, None if theirs is None else other.step(theirs, character))
                if state not in seen:
                    seen.add(state)
                    queue.append((state, text + character))
    return SearchResult(not queue)


def _alphabet(distinctions: set[Characters]) -> list[str]:
    """One character, the most readable, of each kind that the machines tell apart."""
    edges = sorted({edge for one in (*distinctions, _XML_CHARACTERS) for edge in one})
    others = sorted(map(chr, edges[:-1]), key=lambda character: not character.isprintable())
    kinds: dict[tuple[bool, ...], str] = {}
    for character in (*_READABLE, *others):
        if holds(_XML_CHARACTERS, character):
            kinds.setdefault(tuple(holds(one, character) for one in distinctions), character)
    return list(kinds.values())
