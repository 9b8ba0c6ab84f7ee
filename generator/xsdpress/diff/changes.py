"""The result of a comparison: its changes, what each breaks, and the version bump."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from ..runtime.schema.phrases import Phrase

#: A side is an index into a pair of (old, new). When one side is examined, it is "ours" and
#: accepts a document, and the other is "theirs" and may refuse it.
OLD, NEW = 0, 1
#: By side: what breaks without backward compatibility, and without forward compatibility.
DIRECTIONS = ("documents", "readers")

Bump: TypeAlias = Literal["none", "patch", "minor", "major"]
BUMPS: tuple[Bump, ...] = ("none", "patch", "minor", "major")
#: These change what a document means or what the package offers, even when nothing breaks.
_NEVER_PATCH = ("default-changed", "fixed-changed", "type-changed", "schema-added")


@dataclass(frozen=True)
class Witness:
    """A document that one schema accepts and the other refuses."""

    xml: str
    #: For people: long runs of equal elements are cut short.
    abridged: str


@dataclass(frozen=True, kw_only=True)
class Change:
    """One edit to a schema, with what it breaks."""

    id: str
    path: str
    message: Phrase
    #: Names what was edited, alike in each schema of a family that has it.
    component: Hashable = None
    #: Some of the other paths at which the same change shows.
    also_at: tuple[str, ...] = ()
    #: By direction, for each that is not shown to be safe. None where no witness was found.
    witnesses: Mapping[str, Witness | None] = field(default_factory=dict)
    #: What it does to the generated code.
    python: tuple[Phrase, ...] = ()

    @property
    def breaks(self) -> list[str]:
        names = [name for name in DIRECTIONS if name in self.witnesses]
        if self.python:
            names.append("python")
        return names

    @property
    def certain(self) -> bool:
        """Whether every break has a witness."""
        return None not in self.witnesses.values()

    @property
    def bump(self) -> Bump:
        if "documents" in self.witnesses or self.python:
            return "major"
        if self.witnesses or self.id in _NEVER_PATCH:
            return "minor"
        return "patch"


def greatest(bumps: Iterable[Bump]) -> Bump:
    return max(bumps, key=BUMPS.index, default="none")


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """The changes to one schema."""

    name: str
    changes: tuple[Change, ...]
    #: The old and the new `xs:schema/@version`, when the two are releases of one file.
    versions: tuple[str, str] | None = None
    is_in_family: bool = False

    @property
    def bump(self) -> Bump:
        return greatest(change.bump for change in self.changes)
