"""Sets of texts as lazy automata, and the search for a text that is in one but not another."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable, Iterable, Sequence
from decimal import Decimal
from math import inf
from typing import Any, NamedTuple

from ..runtime.schema.patterns.automaton import PatternAutomaton
from ..runtime.schema.patterns.characters import (
    CharacterClass,
    CharacterGroup,
    CodePoints,
    PatternError,
    UnicodeProperty,
    code_points,
    contains,
)
from ..runtime.schema.patterns.parser import parse
from .characters import WHITESPACE, XML_CHARACTERS, is_xml

_READABLE = "a1A0bcdefghijklmnopqrstuvwxyz23456789BCDEFGHIJKLMNOPQRSTUVWXYZ-._ é"
_TABS_AND_LINE_ENDS = (9, 11, 13, 14)
_MAX_STEPS = 60_000


class TextAutomaton:
    """A deterministic automaton over characters. This base class accepts every text."""

    start: Hashable = 0

    def step(self, state: Any, character: str) -> Hashable:
        """The state after one more character, or None if no ending can be accepted."""
        return 0

    def accepts(self, state: Any) -> bool:
        return True

    def character_sets(self) -> set[CodePoints]:
        """Sets such that two characters that are in the same ones lead to the same states."""
        return set()


class Pattern(TextAutomaton):
    """Accepts the matches of a pattern. Raises `PatternError` if it is unsure what those are."""

    def __init__(self, pattern: str) -> None:
        term = parse(pattern)
        classes = set(term.character_classes())
        if any(map(_has_negated_property, classes)):
            raise PatternError(pattern)
        self._character_sets = set(map(code_points, classes))
        self._automaton = PatternAutomaton(term)
        self.start = self._automaton.start

    def step(self, state: Any, character: str) -> Hashable:
        return self._automaton.step(state, character) or None

    def accepts(self, state: Any) -> bool:
        return self._automaton.accepts(state)

    def character_sets(self) -> set[CodePoints]:
        return self._character_sets


def _has_negated_property(group: CharacterClass | None) -> bool:
    r"""Whether `\P` stands in brackets, where libxml2 and the specification read it differently."""
    if not isinstance(group, CharacterGroup):
        return False
    if any(isinstance(member, UnicodeProperty) and member.is_negated for member in group.members):
        return True
    return _has_negated_property(group.subtracted)


class AllOf(TextAutomaton):
    """Accepts the texts that all of its parts accept."""

    def __init__(self, parts: Iterable[TextAutomaton]) -> None:
        self.parts = list(parts)
        self.start = tuple(part.start for part in self.parts)

    def step(self, state: Any, character: str) -> Hashable:
        pairs = zip(self.parts, state, strict=True)
        following = tuple(part.step(own, character) for part, own in pairs)
        if None in following:
            return None
        return following

    def accepts(self, state: Any) -> bool:
        return all(part.accepts(own) for part, own in zip(self.parts, state, strict=True))

    def character_sets(self) -> set[CodePoints]:
        return {points for part in self.parts for points in part.character_sets()}


class AnyOf(AllOf):
    """Accepts the texts that at least one of its parts accepts."""

    def step(self, state: Any, character: str) -> Hashable:
        following = list(state)
        for index, part in enumerate(self.parts):
            if state[index] is not None:
                following[index] = part.step(state[index], character)
        if following.count(None) == len(following):
            return None
        return tuple(following)

    def accepts(self, state: Any) -> bool:
        pairs = zip(self.parts, state, strict=True)
        return any(own is not None and part.accepts(own) for part, own in pairs)


class Length(TextAutomaton):
    """Accepts the texts of `low` to `high` characters."""

    def __init__(self, low: int, high: float) -> None:
        self._low = low
        self._high = high

    def step(self, state: Any, character: str) -> Hashable:
        count: int = state + 1
        if count > self._high:
            return None
        if self._high == inf:
            return min(count, self._low)
        return count

    def accepts(self, state: Any) -> bool:
        return bool(state >= self._low)


class Normalised(TextAutomaton):
    """Applies a whiteSpace facet to the text before `inner` reads it."""

    def __init__(self, whitespace: str, inner: TextAutomaton) -> None:
        self._whitespace = whitespace
        self._inner = inner
        self.start = (inner.start, "start")

    def step(self, state: Any, character: str) -> Hashable:
        inner, place = state
        if character in WHITESPACE and self._whitespace == "collapse":
            if place == "start":
                return inner, "start"
            return inner, "after space"
        if character in WHITESPACE and self._whitespace == "replace":
            character = " "
        if place == "after space":
            # A collapsed space is only passed on once it is known not to end the text.
            inner = self._inner.step(inner, " ")
        if inner is not None:
            inner = self._inner.step(inner, character)
        if inner is None:
            return None
        return inner, "in word"

    def accepts(self, state: Any) -> bool:
        return self._inner.accepts(state[0])

    def character_sets(self) -> set[CodePoints]:
        return self._inner.character_sets() | _singletons(" ") | {_TABS_AND_LINE_ENDS}


class _NumberState(NamedTuple):
    """What `DecimalBound` knows of the number that it has read so far."""

    sign: int = 1
    in_fraction: bool = False
    #: The digits read on this side of the point, but for leading zeros, up to the bound's count.
    digits: int = 0
    #: Whether those digits are below (-1), equal to (0) or above (1) the bound's.
    order: int = 0
    is_zero: bool = True


class DecimalBound(TextAutomaton):
    """Accepts the numbers that are below (-1), at (0) or above (1) a bound, as `orders` lists."""

    def __init__(self, bound: Decimal, orders: Sequence[int]) -> None:
        self._whole, self._fraction = significant_digits(bound)
        self._sign = _compare(bound, 0)
        self._orders = orders
        self.start = _NumberState()

    def step(self, state: Any, character: str) -> Hashable:
        sign, in_fraction, digits, order, is_zero = state
        if character in "+-":
            return _NumberState(int(f"{character}1"), in_fraction, digits, order, is_zero)
        if character == "." and not in_fraction:
            return self._after_point(state)
        if character not in "0123456789":
            return None
        is_zero = is_zero and character == "0"
        if in_fraction:
            bound_digits = self._fraction
        elif is_zero:
            return _NumberState(sign)
        elif digits >= len(self._whole):
            return _NumberState(sign, digits=len(self._whole), order=1, is_zero=False)
        else:
            bound_digits = self._whole
        if order == 0:
            order = _compare(character, bound_digits[digits : digits + 1] or "0")
        return _NumberState(sign, in_fraction, min(digits + 1, len(bound_digits)), order, is_zero)

    def _after_point(self, state: _NumberState) -> _NumberState:
        order = state.order
        if state.digits < len(self._whole):
            order = -1
        return state._replace(in_fraction=True, digits=0, order=order)

    def accepts(self, state: Any) -> bool:
        if not state.in_fraction:
            state = self._after_point(state)
        sign, _, digits, order, is_zero = state
        if order == 0 and digits < len(self._fraction):
            order = -1
        if is_zero:
            sign = 0
        if sign != self._sign:
            return _compare(sign, self._sign) in self._orders
        return order * sign in self._orders

    def character_sets(self) -> set[CodePoints]:
        digits = self._whole + self._fraction
        up_to_each_digit = {(ord("0"), ord(digit) + 1) for digit in f"9{digits}"}
        return _singletons(f"+-.0{digits}") | up_to_each_digit


def significant_digits(number: Decimal) -> tuple[str, str]:
    """The digits before and after the point, without leading and trailing zeros."""
    whole, _, fraction = f"{number.copy_abs():f}".partition(".")
    return whole.lstrip("0"), fraction.rstrip("0")


def _compare(one: Any, other: Any) -> int:
    """-1, 0 or 1, as `one` is less than, equal to or greater than `other`."""
    return int(one > other) - int(one < other)


def _singletons(characters: str) -> set[CodePoints]:
    return {(ord(character), ord(character) + 1) for character in characters}


class SearchResult(NamedTuple):
    """The outcome of looking for a text that one automaton accepts and another does not."""

    #: True only when the search was exhaustive and found nothing.
    included: bool
    example: str | None = None


def difference(one: TextAutomaton, other: TextAutomaton) -> SearchResult:
    """Searches breadth first for a shortest text that `one` accepts and `other` does not."""
    alphabet = _representatives(one.character_sets() | other.character_sets())
    start = (one.start, other.start)
    seen = {start}
    queue = deque([(start, "")])
    for _ in range(_MAX_STEPS // len(alphabet)):
        if not queue:
            break
        (ours, theirs), text = queue.popleft()
        if one.accepts(ours) and (theirs is None or not other.accepts(theirs)):
            return SearchResult(included=False, example=text)
        for character in alphabet:
            our_next = one.step(ours, character)
            if our_next is None:
                continue
            their_next = None
            if theirs is not None:
                their_next = other.step(theirs, character)
            state = (our_next, their_next)
            if state not in seen:
                seen.add(state)
                queue.append((state, text + character))
    return SearchResult(included=not queue)


def _representatives(character_sets: set[CodePoints]) -> list[str]:
    """One character, the most readable, of each kind that the sets tell apart."""
    edges = sorted({edge for points in (*character_sets, XML_CHARACTERS) for edge in points})
    others = sorted(map(chr, edges[:-1]), key=lambda character: not character.isprintable())
    by_membership: dict[tuple[bool, ...], str] = {}
    for character in (*_READABLE, *others):
        if is_xml(character):
            membership = tuple(contains(points, character) for points in character_sets)
            by_membership.setdefault(membership, character)
    return list(by_membership.values())
