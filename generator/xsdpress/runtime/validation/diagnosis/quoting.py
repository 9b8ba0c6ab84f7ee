"""Puts users' text into a message safely, and compares it forgivingly."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from functools import lru_cache

from ...language import Text, Translator
from ...xml.names import local_name, namespace_of

_ESCAPES = {"\n": r"\n", "\r": r"\r", "\t": r"\t"}
# Python calls these printable, but they leave no mark.
_INVISIBLE = re.compile("[\u034f\u115f\u1160\u17b4\u17b5\u2800\u3164\ufe00-\ufe0f\uffa0]")


def visible(text: str) -> str:
    """Escapes control and invisible characters, so that none hides or steers a terminal."""
    if text.isprintable() and not _INVISIBLE.search(text):
        return text
    return "".join(map(_escaped, text))


def _escaped(character: str) -> str:
    if character.isprintable() and not _INVISIBLE.match(character):
        return character
    if character in _ESCAPES:
        return _ESCAPES[character]
    if ord(character) < 2**16:
        return f"\\u{ord(character):04x}"
    return f"\\U{ord(character):08x}"


def shortened(text: str, longest: int = 60) -> str:
    if len(text) > longest:
        text = text[: longest - 1] + "…"
    return visible(text)


def quoted(text: str, longest: int = 60) -> str:
    return f'"{shortened(text, longest)}"'


def name_of(tag: object) -> str:
    return shortened(local_name(str(tag)), 100)


def listed(
    t: Translator, items: Sequence[str], most: int = 12, separator: str = ", ", *, count: int = 0
) -> str:
    """The first items, and how many more there are. Give `count` if `items` are not all."""
    shown = separator.join(items[:most])
    count = count or len(items)
    if count <= most:
        return shown
    return t("{items} and {count} more", items=shown, count=count - most)


def one_of(t: Translator, items: Iterable[str]) -> str:
    everything = list(dict.fromkeys(items))
    if not 1 < len(everything) <= 12:
        return listed(t, everything)
    *others, last = everything
    return t("{one} or {other}", one=", ".join(others), other=last)


def namespace_words(t: Translator, tag: str) -> str:
    """Where a name is, to follow `is` or `must be`."""
    if namespace := namespace_of(tag):
        return t("in the namespace {namespace}", namespace=quoted(namespace, 200))
    return t("in no namespace")


def first_sentence(text: str) -> str:
    paragraph = " ".join(text.partition("\n\n")[0].split())
    return re.split(r"(?<=\w{2}[.!?])\s|(?<=[)\d][.!?])\s", paragraph)[0].rstrip(".")


def gist(t: Translator, text: Text) -> str:
    """The start of a description, short enough for a message."""
    return shortened(first_sentence(text.get(t.language)), 80)


@lru_cache(maxsize=1 << 15)  # The same names are folded again for each fault.
def folded(text: str) -> str:
    """Letters and digits alone, with no case or accents."""
    return "".join(all_folded([text]))


def all_folded(texts: Sequence[str]) -> list[str]:
    """Folds many texts in one pass. They are joined by NUL, which XML cannot hold."""
    if not texts:
        return []
    joined = unicodedata.normalize("NFKD", "\0".join(texts)).casefold()
    dropped = [ord(c) for c in set(joined) if not c.isalnum() and c != "\0"]
    return joined.translate(dict.fromkeys(dropped)).split("\0")


def nearest(word: str, options: Iterable[str], most: int = 1, cutoff: float = 0.74) -> list[str]:
    """The options that `word` may be a misspelling of, the likeliest first."""
    if len(word) > 200:
        return []
    by_fold: dict[str, str] = {}
    for option in options:
        by_fold.setdefault(folded(option), option)
    return [by_fold[match] for match in _close_matches(folded(word), by_fold, most, cutoff)]


def _close_matches(word: str, options: Iterable[str], most: int, cutoff: float) -> list[str]:
    """Does as `difflib.get_close_matches`, but tries the likeliest first and stops early."""
    matcher = SequenceMatcher(b=word)
    without_letters = dict.fromkeys(map(ord, word))
    bounds = []
    for option in options:
        shared = min(len(word), len(option) - len(option.translate(without_letters)))
        if 2 * shared + 0.5 < cutoff * (len(word) + len(option)):
            continue
        matcher.set_seq1(option)
        if (bound := matcher.quick_ratio()) >= cutoff:
            bounds.append((bound, option))
    best: list[tuple[float, str]] = []
    for bound, option in sorted(bounds, reverse=True):
        if len(best) == most and (bound, option) < best[-1]:
            break
        matcher.set_seq1(option)
        if (ratio := matcher.ratio()) >= cutoff:
            best = sorted([*best, (ratio, option)], reverse=True)[:most]
    return [option for _, option in best]
