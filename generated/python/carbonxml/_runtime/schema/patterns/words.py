"""Says in words which texts a pattern matches, where that can be done briefly and truly."""

from __future__ import annotations

from dataclasses import replace
from math import inf
from typing import NamedTuple

from ...language import N_, Translator
from .characters import (
    WILDCARD,
    CharacterClass,
    CharacterGroup,
    CharacterRange,
    MultiCharacterEscape,
    PatternError,
)
from .parser import parse
from .terms import Character, Choice, Repeat, Sequence, Term

#: A longer description is harder to read than the expression.
LONGEST = 200
_DIGITS, _CAPITALS, _SMALL = "09", "AZ", "az"
#: By the ranges of a class, each as its first and last character: one of it, and several.
_NAMES = {
    (_DIGITS,): (N_("1 digit"), N_("{count} digits")),
    (_CAPITALS,): (N_("1 capital letter"), N_("{count} capital letters")),
    (_SMALL,): (N_("1 lower-case letter"), N_("{count} lower-case letters")),
    (_CAPITALS, _SMALL): (N_("1 letter"), N_("{count} letters")),
    (_DIGITS, _CAPITALS): (
        N_("1 capital letter or digit"),
        N_("{count} capital letters or digits"),
    ),
    (_DIGITS, _SMALL): (
        N_("1 lower-case letter or digit"),
        N_("{count} lower-case letters or digits"),
    ),
    (_DIGITS, _CAPITALS, _SMALL): (N_("1 letter or digit"), N_("{count} letters or digits")),
    (_DIGITS, "AF"): (N_("one of {set}"), N_("{count} hexadecimal digits in upper case")),
    (_DIGITS, "af"): (N_("one of {set}"), N_("{count} hexadecimal digits in lower case")),
    (_DIGITS, "AF", "af"): (N_("one of {set}"), N_("{count} hexadecimal digits")),
    (" ÿ",): (N_("one of {set}"), N_("{count} Latin-1 characters")),
    ("!ÿ",): (N_("one of {set}"), N_("{count} Latin-1 characters with no spaces")),
    (" ~",): (N_("one of {set}"), N_("{count} ASCII characters")),
    ("!~",): (N_("one of {set}"), N_("{count} ASCII characters with no spaces")),
}


class _NoWords(Exception):
    """A part of the pattern has no short description."""


class _Run(NamedTuple):
    """Some characters of one class."""

    characters: CharacterClass
    least: int
    most: float


def in_words(t: Translator, patterns: tuple[str, ...]) -> str | None:
    """Describes the texts that match any of the patterns. None if there is no plain way."""
    if patterns not in t.pattern_words:
        t.pattern_words[patterns] = _described(t, patterns)
    return t.pattern_words[patterns]


def _described(t: Translator, patterns: tuple[str, ...]) -> str | None:
    try:
        branches = [branch for pattern in patterns for branch in _branches(parse(pattern))]
        words = _trimmed_text(t, branches) or _alternatives(t, branches)
    except (PatternError, _NoWords, RecursionError):
        return None
    return words if len(words) <= LONGEST else None


def _branches(term: Term) -> list[Term]:
    if isinstance(term, Choice):
        return [branch for part in term.parts for branch in _branches(part)]
    if isinstance(term, Repeat) and (term.min_count, term.max_count) == (1, 1):
        return _branches(term.body)
    if isinstance(term, Repeat) and term.max_count == 1:
        return [*_branches(term.body), Sequence(())]
    return [term]


def _alternatives(t: Translator, branches: list[Term]) -> str:
    filled = [_pieces(branch) for branch in branches if branch.max_length]
    if not filled:
        return t("empty")
    *others, words = dict.fromkeys(_sequence(t, pieces) for pieces in filled)
    is_long = any("," in one or t("or") in one.split() for one in (*others, words))
    if is_long:
        words = f"; {t('or')} ".join([*others, words])
    elif others:
        words = t("{one} or {other}", one=", ".join(others), other=words)
    if len(filled) == len(branches):
        return words
    return t(N_("{value}; or empty") if is_long else N_("{value}, or empty"), value=words)


def _pieces(term: Term) -> list[_Run | str | Term]:
    """Flattens a sequence into runs, fixed texts, and the terms that are neither."""
    pieces: list[_Run | str | Term] = []
    if isinstance(term, Sequence):
        for piece in (piece for part in term.parts for piece in _pieces(part)):
            _append(pieces, piece)
    elif isinstance(term, Character):
        pieces.append(_only_character(term.characters) or _Run(term.characters, 1, 1))
    elif isinstance(term, Repeat) and (term.min_count, term.max_count) == (1, 1):
        pieces += _pieces(term.body)
    elif isinstance(term, Repeat) and term.max_count and _is_class(term.body):
        assert isinstance(term.body, Character)
        pieces.append(_Run(term.body.characters, term.min_count, term.max_count))
    elif term.max_length:
        pieces.append(term)
    return pieces


def _is_class(term: Term) -> bool:
    return isinstance(term, Character) and _only_character(term.characters) is None


def _append(pieces: list[_Run | str | Term], piece: _Run | str | Term) -> None:
    """Adds a piece, as a part of the last one if they are alike."""
    last = pieces[-1] if pieces else None
    if isinstance(last, str) and isinstance(piece, str):
        pieces[-1] = last + piece
    elif isinstance(last, _Run) and isinstance(piece, _Run) and last.characters == piece.characters:
        pieces[-1] = _Run(last.characters, last.least + piece.least, last.most + piece.most)
    else:
        pieces.append(piece)


def _only_character(characters: CharacterClass) -> str | None:
    ranges = _ranges(characters)
    if len(ranges) == 1 and ranges[0][0] == ranges[0][1]:
        return ranges[0][0]
    return None


def _ranges(characters: CharacterClass) -> tuple[str, ...]:
    """The ranges of a class that just lists some, in order. Otherwise none."""
    if isinstance(characters, CharacterRange):
        return (characters.first + characters.last,)
    if characters == MultiCharacterEscape("d", is_negated=False):
        return (_DIGITS,)
    if not isinstance(characters, CharacterGroup) or characters.is_negated or characters.subtracted:
        return ()
    members = [_ranges(member) for member in characters.members]
    return tuple(sorted({one for member in members for one in member})) if all(members) else ()


def _sequence(t: Translator, pieces: list[_Run | str | Term]) -> str:
    described = []
    while pieces:
        first, *pieces = pieces
        rest = pieces[0] if pieces else None
        is_nonzero = isinstance(first, _Run) and (_ranges(first[0]), *first[1:]) == (("19",), 1, 1)
        if is_nonzero and isinstance(rest, _Run) and _ranges(rest.characters) == (_DIGITS,):
            digits = _run(t, _Run(rest.characters, rest.least + 1, rest.most + 1))
            described.append(t("{digits} not starting with 0", digits=digits))
            pieces = pieces[1:]
        else:
            described.append(_piece(t, first))
    words = described[0]
    for following in described[1:]:
        words = t("{first}, then {next}", first=words, next=following)
    return words


def _piece(t: Translator, piece: _Run | str | Term) -> str:
    if isinstance(piece, str):
        return _quoted(piece)
    if isinstance(piece, _Run):
        return _run(t, piece)
    if isinstance(piece, Choice):
        return f"({_alternatives(t, _branches(piece))})"
    if not isinstance(piece, Repeat):
        raise _NoWords
    pieces = _pieces(piece.body)
    body = _sequence(t, pieces)
    if len(pieces) > 1:
        body = f"({body})"
    if piece.max_count == 1 and len(pieces) == 1:
        return t("{part} (optional)", part=body)
    if piece.max_count == 1:
        return t("optionally {part}", part=body)
    return t("{part} {count} times", part=body, count=_count(t, piece.min_count, piece.max_count))


def _run(t: Translator, run: _Run) -> str:
    one, several, ranges = _class_words(run.characters)
    if run.most != 1:
        return t(several, count=_count(t, run.least, run.most), set=_set(t, ranges))
    words = t(one, set=_set(t, ranges))
    return words if run.least else t("{part} (optional)", part=words)


def _class_words(characters: CharacterClass) -> tuple[str, str, tuple[str, ...]]:
    """The templates for one and for several characters of a class, and the ranges they list."""
    if characters == WILDCARD:
        return N_("any 1 character"), N_("{count} characters on one line"), ()
    if characters == MultiCharacterEscape("s", is_negated=True):
        return N_("1 character but a space"), N_("{count} characters with no spaces"), ()
    if ranges := _ranges(characters):
        listed = N_("one of {set}"), N_("{count} characters from {set}")
        return *_NAMES.get(ranges, listed), ranges
    if isinstance(characters, CharacterGroup) and characters.is_negated:
        ranges = _ranges(replace(characters, is_negated=False))
    if ranges:
        return N_("1 character other than {set}"), N_("{count} characters other than {set}"), ranges
    raise _NoWords


def _count(t: Translator, least: int, most: float) -> str:
    if most < least:
        raise _NoWords
    if most == inf:
        return t("{least} or more", least=least)
    if least == most:
        return str(least)
    if least == 0:
        return t("up to {most}", most=int(most))
    return t("{least} to {most}", least=least, most=int(most))


def _set(t: Translator, ranges: tuple[str, ...]) -> str:
    """Lists the members of a class: `[0–9 A–F +]`."""
    names = []
    for ends in ranges:
        if not ends.isprintable():
            raise _NoWords
        first, last = (t("space") if end == " " else end for end in ends)
        names.append(first if first == last else f"{first}–{last}")
    return f"[{' '.join(names)}]"


def _quoted(text: str) -> str:
    if not text.isprintable() or '"' in text:
        raise _NoWords
    return f'"{text}"'


def _trimmed_text(t: Translator, branches: list[Term]) -> str | None:
    """Recognises `[!-~][ -~]*[!-~]|[!-~]`, the usual way to forbid spaces around a text."""
    shapes = sorted((_pieces(branch) for branch in branches), key=len)
    match shapes:
        case [[_Run(_, 1, 1) as end], [first, _Run(inner, 0, most), last]] if first == last == end:
            ranges = _ranges(end.characters)
            is_from_after_space = len(ranges) == 1 and ranges[0][0] == "!"
            if is_from_after_space and _ranges(inner) == (f" {ranges[0][1]}",):
                count = t("only") if most == inf else _count(t, 1, most + 2)
                text = t(_class_words(inner)[1], count=count, set=_set(t, _ranges(inner)))
                return t("{text}, with no space at either end", text=text)
    return None
