"""Tells which patterns libxml2 can be trusted with."""

from __future__ import annotations

import re
from functools import lru_cache

_TOKEN = re.compile(r"\\[pP]\{[^}]*\}|\\.|.", re.DOTALL)
_OVERLAPPING = re.compile(r"[(|]|\[\^|\\[pPwWDSIC]")
_UNICODE_TABLES = re.compile(r"\\[pPwWdD]")
_NAME_ESCAPES = re.compile(r"\\[iIcC]")
#: A hyphen right after a range, or a range that starts with an escape.
_ODD_RANGE = re.compile(r"[^\[\\]-[^\[\]\\]-[^\[\]]|\\[^\w]-[^\[\]]|\\[nrt]-[^\[\]]")


@lru_cache(maxsize=4096)
def has_misread_class(pattern: str) -> bool:
    r"""Whether libxml2 takes a class in brackets for another set of characters.

    It drops the negation of `[\P{L}]` and of `[a-z-[^a]]`, and misreads `[a-z-[b-[c]]]`, `[a-z-+]`
    and `[\--/]`.
    """
    for group in _bracketed(pattern):
        subtracted = group.partition("-[")[2]
        if r"\P" in group or _ODD_RANGE.search(group) or re.search(r"^\^|-\[", subtracted):
            return True
    return False


def can_misjudge(pattern: str, text: str, xsd_version: str) -> bool:
    """Whether libxml2's verdict on `text` may be wrong.

    It loses its way where a character fits two parts of a pattern. Its tables of Unicode lack the
    ideographs, and its name characters are those of XSD 1.0.
    """
    if has_misread_class(pattern):
        return True
    if text.isascii():
        return bool(_OVERLAPPING.search(pattern))
    if _NAME_ESCAPES.search(pattern):
        return xsd_version != "1.0"
    return bool(_OVERLAPPING.search(pattern) or _UNICODE_TABLES.search(pattern))


def branches(pattern: str) -> list[str]:
    """Splits a pattern at each `|` that is in no group, or in one group around all of it."""
    found = [""]
    depth = 0
    is_one_group = pattern.startswith("(") and pattern.endswith(")")
    tokens = _tokens(pattern)
    for index, token in enumerate(tokens):
        depth += (token == "(") - (token == ")")
        if depth == 0 and index < len(tokens) - 1:
            is_one_group = False
        if token == "|" and depth == 0:
            found.append("")
        else:
            found[-1] += token
    if is_one_group and "|" in tokens:
        return branches(pattern[1:-1])
    return found


def _bracketed(pattern: str) -> list[str]:
    return [token for token in _tokens(pattern) if token.startswith("[")]


def _tokens(pattern: str) -> list[str]:
    """Cuts a pattern into characters, escapes and whole classes in brackets."""
    tokens: list[str] = []
    depth = 0
    for token in _TOKEN.findall(pattern):
        if depth:
            tokens[-1] += token
        else:
            tokens.append(token)
        depth += (token == "[") - (token == "]" and depth > 0)
    return tokens
