"""Says whether `xs:schema/@version` was raised as much as the changes call for."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..runtime.language import N_, Translator
from ..runtime.schema.phrases import Literal, Phrase, say
from .changes import Comparison

_NUMBERS = re.compile(r"\d{1,18}(\.\d{1,18})*")
_POSITIONS = {"major": 0, "minor": 1, "patch": 2}


class VersionCheck(NamedTuple):
    """Whether the version was raised enough, and the sentence that says so."""

    #: None when the versions do not tell.
    is_enough: bool | None
    message: Phrase


def check_version(t: Translator, comparison: Comparison) -> VersionCheck | None:
    """None when no version is called for."""
    if comparison.versions is None or comparison.bump == "none":
        return None
    old, new = map(_numbers, comparison.versions)
    was, now = (Literal(version or '""') for version in comparison.versions)
    if old is None or new is None:
        template = N_("The version cannot be checked: xs:schema/@version was {old} and is {new}.")
        if not any(comparison.versions):
            template = N_("The version cannot be checked: xs:schema has no version attribute.")
        return VersionCheck(None, say(t, template, old=was, new=now))
    position = _POSITIONS[comparison.bump]
    least = (*old[:position], old[position] + 1, 0, 0)[:3]
    if new >= least or (comparison.bump == "patch" and new > old):
        template = N_("The version went from {old} to {new}, which is enough.")
        return VersionCheck(True, say(t, template, old=was, new=now))
    template = N_(
        "The version was not raised enough: it was {old}, is {new}, and should be at least {least}."
    )
    wanted = Literal(".".join(map(str, least)))
    return VersionCheck(False, say(t, template, old=was, new=now, least=wanted))


def _numbers(version: str) -> tuple[int, ...] | None:
    """The first dotted number in a version, padded with zeros to three parts."""
    match = _NUMBERS.search(version)
    if match is None:
        return None
    numbers = [int(part) for part in match[0].split(".")]
    return tuple(numbers + [0] * (3 - len(numbers)))
