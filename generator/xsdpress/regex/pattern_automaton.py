"""Reads a regular expression of XSD into a machine."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeAlias

from elementpath.regex import CharacterClass, RegexError, unicode_subset

from .automata import Characters, TextAutomaton, holds

_END = 0x110000
_QUANTIFIER = re.compile(r"[?*+]|\{(\d+)(,(\d*))?\}")
_SIMPLE_QUANTIFIERS = {"?": (0, 1), "*": (0, None), "+": (1, None)}


@dataclass(frozen=True, eq=False)
class _Atom:
    """One character of a set, or else one of some branches."""

    characters: Characters | None
    branches: tuple[_Pieces, ...] = ()
    may_be_empty: bool = False


#: Atoms, each with the least and the most times that it is still to be matched.
_Pieces: TypeAlias = tuple[tuple[_Atom, int, int | None], ...]


class Pattern(TextAutomaton):
    """Raises ValueError for an expression that it cannot read."""

    def __init__(self, expression: str) -> None:
        self._text, self._at = expression, 0
        self._sets: set[Characters] = set()
        # States are sets of numbers, which hash much faster than the pieces that they stand for.
        self._numbers: dict[_Pieces, int] = {}
        self._pieces: list[_Pieces] = []
        self._steps: dict[tuple[int, str], frozenset[int]] = {}
        self._ends: set[int] = set()
        try:
            self.start = self._numbered(self._branches())
        except (IndexError, RegexError, RecursionError) as error:
            raise ValueError(expression) from error
        if self._at < len(expression):
            raise ValueError(expression)

    def _numbered(self, options: Iterable[_Pieces]) -> frozenset[int]:
        found = set()
        for pieces in options:
            number = self._numbers.setdefault(pieces, len(self._pieces))
            if number == len(self._pieces):
                self._pieces.append(pieces)
                self._ends.update([number] if _may_be_empty(pieces) else [])
            found.add(number)
        return frozenset(found)

    def step(self, state: Any, character: str) -> Hashable:
        after: set[int] = set()
        for number in state:
            if (known := self._steps.get((number, character))) is None:
                known = self._numbered(_after(self._pieces[number], character))
                self._steps[number, character] = known
            after |= known
        return frozenset(after) or None

    def accepts(self, state: Any) -> bool:
        return not self._ends.isdisjoint(state)

    def distinctions(self) -> set[Characters]:
        return self._sets

    def _takes(self, mark: str) -> bool:
        found = self._text.startswith(mark, self._at)
        self._at += len(mark) * found
        return found

    def _branches(self) -> tuple[_Pieces, ...]:
        branches: list[_Pieces] = [()]
        while self._at < len(self._text) and self._text[self._at] != ")":
            if self._takes("|"):
                branches.append(())
            else:
                branches[-1] += ((self._atom(), *self._quantifier()),)
        return tuple(branches)

    def _atom(self) -> _Atom:
        if self._takes("("):
            branches = self._branches()
            if not self._takes(")"):
                raise ValueError(self._text)
            return _Atom(None, branches, any(map(_may_be_empty, branches)))
        if self._takes("."):
            characters: Characters = (0, 10, 11, 13, 14, _END)
        else:
            characters = self._class() if self._takes("[") else self._character()
        self._sets.add(characters)
        return _Atom(characters)

    def _quantifier(self) -> tuple[int, int | None]:
        found = _QUANTIFIER.match(self._text, self._at)
        if not found:
            return 1, 1
        self._at = found.end()
        if found[1] is None:
            return _SIMPLE_QUANTIFIERS[found[0]]
        return int(found[1]), None if found[2] == "," else int(found[3] or found[1])

    def _class(self) -> Characters:
        negated, parts = self._takes("^"), []
        taken: Characters = ()
        while not self._takes("]"):
            if self._takes("-["):
                taken = self._class()
                continue
            if self._text.startswith("\\P", self._at):
                raise ValueError(self._text)  # libxml2 and the standard read it differently here.
            part = self._character()
            is_range = self._text[self._at] == "-" and self._text[self._at + 1] not in "[]"
            if is_range and len(part) == 2 and self._takes("-"):
                part = (part[0], self._character()[-1])
            parts.append(part)
        found = _union(parts)
        return _complement(_union([found if negated else _complement(found), taken]))

    def _character(self) -> Characters:
        is_escape = self._takes("\\")
        letter = self._text[self._at]
        self._at += 1
        if is_escape and letter in "pP":
            name = self._text[self._at + 1 : self._text.index("}", self._at)]
            self._at += len(name) + 2
            return _named(name) if letter == "p" else _complement(_named(name))
        if is_escape and letter in "sdwicSDWIC":
            return _escaped(letter) if letter.islower() else _complement(_escaped(letter.lower()))
        if is_escape:
            letter = {"n": "\n", "r": "\r", "t": "\t"}.get(letter, letter)
        return ord(letter), ord(letter) + 1


def literal(text: str) -> str:
    """The expression that matches just `text`."""
    return re.sub(r"[\\|.?*+(){}\[\]^-]", r"\\\g<0>", text)


def _may_be_empty(pieces: _Pieces) -> bool:
    return all(least == 0 or atom.may_be_empty for atom, least, _ in pieces)


def _after(pieces: _Pieces, character: str) -> Iterator[_Pieces]:
    for index, (atom, least, most) in enumerate(pieces):
        rest = pieces[index + 1 :]
        if most is None or most > 1:
            rest = ((atom, max(least - 1, 0), most and most - 1), *rest)
        if most != 0 and atom.characters is not None and holds(atom.characters, character):
            yield rest
        for branch in atom.branches if most != 0 else ():
            yield from (inner + rest for inner in _after(branch, character))
        if least and not atom.may_be_empty:
            return


def _union(sets: Iterable[Characters]) -> Characters:
    edges: list[int] = []
    for low, high in sorted(pair for s in sets for pair in zip(s[::2], s[1::2], strict=True)):
        if edges and low <= edges[-1]:
            edges[-1] = max(edges[-1], high)
        else:
            edges += [low, high]
    return tuple(edges)


def _complement(characters: Characters) -> Characters:
    return tuple(sorted({0, _END}.symmetric_difference(characters)))


def _of(subset: Any) -> Characters:
    return _union((p, p + 1) if isinstance(p, int) else p for p in subset.codepoints)


@cache
def _named(name: str) -> Characters:
    return _of(unicode_subset(name))


@cache
def _escaped(letter: str) -> Characters:
    if letter == "w":
        return _complement(_union(map(_named, "PZC")))
    return _named("Nd") if letter == "d" else _of(CharacterClass(f"\\{letter}").positive)
