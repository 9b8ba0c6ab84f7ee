"""Says in words which texts a pattern matches, where that can be done plainly and truly."""

from __future__ import annotations

from itertools import takewhile
from math import inf
from typing import TypeAlias

from ...language import Translator
from .characters import WILDCARD, CharacterClass, CharacterRange, PatternError, code_points
from .number_words import number_words
from .parser import parse
from .run_words import (
    DIGITS,
    WHITESPACE,
    NoWords,
    Run,
    count_words,
    excluded_ranges,
    one_of,
    quoted,
    ranges_of,
    run_words,
    several,
)
from .terms import Character, Choice, Repeat, Sequence, Term

#: A longer description, or one of more steps, is harder to read than the expression.
_LONGEST, _MOST_STEPS, _MOST_ALTERNATIVES = 150, 5, 3
_LONGEST_MASK = 40
#: A run, a fixed text, or a term that is neither.
_Piece: TypeAlias = Run | str | Term


def in_words(t: Translator, patterns: tuple[str, ...]) -> str | None:
    """Describes the texts that match any of the patterns. None if there is no plain way."""
    if patterns not in t.pattern_words:
        t.pattern_words[patterns] = _described(t, patterns)
    return t.pattern_words[patterns]


def _described(t: Translator, patterns: tuple[str, ...]) -> str | None:
    try:
        branches = [branch for pattern in patterns for branch in _branches(parse(pattern))]
        words = _idiom(t, branches) or _alternatives(t, branches)
    except (PatternError, NoWords, RecursionError):
        return None
    return words if len(words) <= _LONGEST else None


def _branches(term: Term) -> list[Term]:
    if isinstance(term, Choice):
        return [branch for part in term.parts for branch in _branches(part)]
    if isinstance(term, Repeat) and (term.min_count, term.max_count) == (1, 1):
        return _branches(term.body)
    if isinstance(term, Repeat) and term.max_count == 1:
        return [*_branches(term.body), Sequence(())]
    return [term]


def _idiom(t: Translator, branches: list[Term]) -> str | None:
    """Recognises the usual ways to forbid a blank text, or spaces around one."""
    match sorted(map(_pieces, branches), key=len):
        case [[Run(end, 1, 1)], [Run(first, 1, 1), Run(inner, 0, most), Run(last, 1, 1)]]:
            ranges = ranges_of(end)  # As in `[!-~][ -~]*[!-~]|[!-~]`.
            is_from_after_space = len(ranges) == 1 and ranges[0][0] == "!" and first == last == end
            if is_from_after_space and ranges_of(inner) == (f" {ranges[0][1]}",):
                count = t("only") if most == inf else count_words(t, [(1, most + 2)])
                return t("{text}, with no space at either end", text=several(t, inner, count))
        case [[before, Run(middle, 1, 1), after]] if before == after == Run(WILDCARD, 0, inf):
            if excluded_ranges(middle) == (WHITESPACE,):
                return t("one line that is not blank")
        case [[Run(first, 1, 1), Run(rest, 0, most)]] if excluded_ranges(first) == (WHITESPACE,):
            if most == inf and code_points(rest) == code_points(CharacterRange("\0", "\U0010ffff")):
                return t("starts with a character that is not a space")
    return None


def _alternatives(t: Translator, branches: list[Term]) -> str:
    filled = [branch for branch in branches if branch.max_length]
    if not filled:
        return t("empty")
    options = _options(t, filled)
    if sum(map(len, options)) > _MOST_STEPS and any(steps[1:] for steps in options):
        raise NoWords
    described = list(dict.fromkeys(_in_turn(t, steps) for steps in options))
    words = _any_of(t, described, may_be_empty=len(filled) < len(branches))
    runs = [piece for branch in filled for piece in _pieces(branch) if isinstance(piece, Run)]
    if any(run.characters == WILDCARD and run.most > 1 for run in runs):
        return t("{text}, on one line", text=words)
    return words


def _any_of(t: Translator, described: list[str], *, may_be_empty: bool) -> str:
    """Joins alternatives, with semicolons if they have commas or an "or" of their own."""
    if not any("," in one or t("or") in one.split() for one in described):
        words = one_of(t, described)
        return t("{value}, or empty", value=words) if may_be_empty else words
    if len(described) > _MOST_ALTERNATIVES:
        raise NoWords
    words = f"; {t('or')} ".join(described)
    return t("{value}; or empty", value=words) if may_be_empty else words


def _options(t: Translator, branches: list[Term]) -> list[list[str]]:
    """The steps of each alternative. Those that differ only in their length become one."""
    sequences = [_pieces(branch) for branch in branches]
    is_simple = all(len(one) == 1 and _is_simple(one[0]) for one in sequences)
    if not is_simple and (number := number_words(t, Choice(branches))):
        return [[number]]
    if sequences[1:] and any(isinstance(piece, Repeat) for one in sequences for piece in one):
        raise NoWords
    runs: dict[CharacterClass, list[Run]] = {}
    for pieces in sequences:
        if len(pieces) == 1 and isinstance(pieces[0], Run):
            runs.setdefault(pieces[0].characters, []).append(pieces[0])
    options = []
    for pieces in sequences:
        first = pieces[0]
        if len(pieces) == 1 and isinstance(first, Run) and len(set(runs[first.characters])) > 1:
            count = count_words(t, [(run.least, run.most) for run in runs[first.characters]])
            options.append([several(t, first.characters, count)])
        else:
            options.append(_mask(t, pieces) or _steps(t, pieces))
    return options


def _is_simple(piece: _Piece) -> bool:
    """Whether it is a fixed text, or any digits."""
    return isinstance(piece, str) or _is_run_of(piece, DIGITS)


def _is_run_of(piece: _Piece, ends: str) -> bool:
    return isinstance(piece, Run) and ranges_of(piece.characters) == (ends,)


def _pieces(term: Term) -> list[_Piece]:
    """Flattens a sequence into pieces."""
    pieces: list[_Piece] = []
    if isinstance(term, Sequence):
        for piece in (piece for part in term.parts for piece in _pieces(part)):
            _append(pieces, piece)
    elif isinstance(term, Character):
        pieces.append(_only_character(term.characters) or Run(term.characters, 1, 1))
    elif isinstance(term, Repeat) and (term.min_count, term.max_count) == (1, 1):
        pieces += _pieces(term.body)
    elif isinstance(term, Repeat) and term.max_count and _is_class(term.body):
        assert isinstance(term.body, Character)
        pieces.append(Run(term.body.characters, term.min_count, term.max_count))
    elif term.max_length:
        pieces.append(term)
    return pieces


def _is_class(term: Term) -> bool:
    return isinstance(term, Character) and _only_character(term.characters) is None


def _append(pieces: list[_Piece], piece: _Piece) -> None:
    """Adds a piece, as a part of the last one if they are alike."""
    last = pieces[-1] if pieces else None
    if isinstance(last, str) and isinstance(piece, str):
        pieces[-1] = last + piece
    elif isinstance(last, Run) and isinstance(piece, Run) and last.characters == piece.characters:
        pieces[-1] = Run(last.characters, last.least + piece.least, last.most + piece.most)
    else:
        pieces.append(piece)


def _only_character(characters: CharacterClass) -> str | None:
    ranges = ranges_of(characters)
    if len(ranges) == 1 and ranges[0][0] == ranges[0][1]:
        return ranges[0][0]
    return None


def _mask(t: Translator, pieces: list[_Piece]) -> list[str]:
    """Draws groups of digits between fixed texts as one step: `"##.###"`. Otherwise none."""
    mask = ""
    for piece in pieces:
        if isinstance(piece, str) and "#" not in piece:
            mask += piece
        elif isinstance(piece, Run) and _is_run_of(piece, DIGITS) and piece.least == piece.most:
            mask += "#" * min(piece.least, _LONGEST_MASK)
        else:
            return []
    # Nobody can count a longer group at a glance.
    if len(pieces) < 3 or len(mask) > _LONGEST_MASK or "#" * 9 in mask:
        return []
    return [t("{mask}, where # is a digit", mask=quoted(mask))]


def _steps(t: Translator, pieces: list[_Piece]) -> list[str]:
    """Describes the pieces one by one, except that neighbours may make up a number."""
    steps = []
    while pieces:
        numeric = list(takewhile(_is_numeric, pieces[:_MOST_STEPS]))
        while numeric and not _number(t, numeric):
            numeric.pop()
        if number := numeric and _number(t, numeric):
            steps.append(number)
        else:
            steps.append(_piece(t, pieces[0], is_last=len(pieces) == 1))
        pieces = pieces[len(numeric) or 1 :]
    return steps


def _is_numeric(piece: _Piece) -> bool:
    ranges = [ranges_of(one) for one in _as_term(piece).character_classes()]
    return all(one and "".join(one).isdigit() for one in ranges)


def _number(t: Translator, pieces: list[_Piece]) -> str | None:
    match pieces:
        case [only] if _is_simple(only):
            return None
        case [Run(_, 1, 1) as first, Run(digits, least, most) as rest] if most > 2:
            if _is_run_of(first, "19") and _is_run_of(rest, DIGITS):
                words = run_words(t, Run(digits, least + 1, most + 1))
                return t("{digits} with no leading zeros", digits=words)
    return number_words(t, Sequence(map(_as_term, pieces)))


def _as_term(piece: _Piece) -> Term:
    if isinstance(piece, str):
        return Sequence(Character(CharacterRange(one, one)) for one in piece)
    if isinstance(piece, Run):
        return Repeat(Character(piece.characters), piece.least, piece.most)
    return piece


def _piece(t: Translator, piece: _Piece, *, is_last: bool) -> str:
    """Describes one piece. Words cannot show where a nested group ends, so most have none."""
    if isinstance(piece, str):
        return t("a space") if piece == " " else quoted(piece)
    if isinstance(piece, Run) and (piece.least, piece.most) != (0, 1):
        return run_words(t, piece)
    term = _as_term(piece)
    if isinstance(term, Repeat) and term.max_count == 1:
        match _steps(t, _pieces(term.body)):
            case [part]:
                return t("{part} (optional)", part=part)
            case [part, following] if is_last:
                return t("optionally {part} and {next}", part=part, next=following)
    if isinstance(term, Choice):
        texts = [_pieces(branch) for branch in _branches(term)]
        if all(len(one) == 1 and isinstance(one[0], str) for one in texts):
            return one_of(t, [quoted(str(one[0])) for one in texts])
    raise NoWords


def _in_turn(t: Translator, steps: list[str]) -> str:
    words = steps[0]
    for following in steps[1:]:
        words = t("{first}, then {next}", first=words, next=following)
    return words
