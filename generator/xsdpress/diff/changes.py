"""What a comparison reports."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from ..runtime.schema.phrases import Phrase

#: Pairs are (old, new). A direction is the index of the schema that accepts what the other may not.
OLD, NEW = 0, 1
DIRECTIONS = ("documents", "readers")
BREAKS = (*DIRECTIONS, "python")

Bump: TypeAlias = Literal["none", "patch", "minor", "major"]
BUMPS: tuple[Bump, ...] = ("none", "patch", "minor", "major")
#: These change what a document means or what the package offers, even when nothing breaks.
_NEVER_PATCH = ("default-changed", "fixed-changed", "type-changed", "schema-added")


@dataclass(frozen=True)
class Witness:
    xml: str
    #: For people: long runs of equal elements are cut short.
    abridged: str


@dataclass(frozen=True, kw_only=True)
class Change:
    id: str
    path: str
    message: Phrase
    #: Some of the other paths at which the same change shows.
    also_at: tuple[str, ...] = ()
    #: By direction, for each that is not shown to be safe. None where no witness was found.
    witnesses: Mapping[str, Witness | None] = field(default_factory=dict)
    #: What it does to the generated code.
    python: tuple[Phrase, ...] = ()

    @property
    def breaks(self) -> list[str]:
        broken = {*self.witnesses, *(["python"] if self.python else [])}
        return [name for name in BREAKS if name in broken]

    @property
    def certain(self) -> bool:
        return None not in self.witnesses.values()

    @property
    def bump(self) -> Bump:
        if "documents" in self.witnesses or self.python:
            return "major"
        return "minor" if self.witnesses or self.id in _NEVER_PATCH else "patch"


def greatest(bumps: Iterable[Bump]) -> Bump:
    return max(bumps, key=BUMPS.index, default="none")


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """The changes to one schema."""

    name: str
    changes: tuple[Change, ...]
    #: The old and the new `xs:schema/@version`, when the two are releases of one file.
    versions: tuple[str, str] | None = None

    @property
    def bump(self) -> Bump:
        return greatest(change.bump for change in self.changes)
