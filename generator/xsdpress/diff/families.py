"""Pairs the schemas of two versions of a family."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from ..project.config import SchemaConfig, family_of


def family_in(source: Path, locations: Mapping[str, Path]) -> tuple[SchemaConfig, ...]:
    """The entries of a folder or a glob pattern, as a build with no configuration names them."""
    return family_of([source], SchemaConfig(file=source, folder=source), locations)


def predecessor(
    schema: SchemaConfig, old: Sequence[SchemaConfig], new: Sequence[SchemaConfig]
) -> SchemaConfig | None:
    """The old schema of the same name, or else the one whose name differs only in its numbers."""
    old_names = {one.name: one for one in old}
    if schema.name in old_names:
        return old_names[schema.name]
    new_names = {one.name for one in new}
    stem = _without_numbers(schema.name)
    gone = [name for name in old_names.keys() - new_names if _without_numbers(name) == stem]
    added = [name for name in new_names - old_names.keys() if _without_numbers(name) == stem]
    return old_names[gone[0]] if len(gone) == len(added) == 1 else None


def _without_numbers(name: str) -> str:
    return re.sub(r"[\d_]+", "_", name)
