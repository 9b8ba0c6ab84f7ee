"""Suggests the name that the author of a page may have misspelt."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A sentence to append to a message, or nothing when no known name is close."""
    close = get_close_matches(name, list(known), n=1)
    return f". Did you mean {close[0]}?" if close else ""
