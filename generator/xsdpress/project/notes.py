"""Says what a build decided by itself, so that the maintainer can decide otherwise."""

from __future__ import annotations

from collections.abc import Iterator

from ..loader.roots import describe_guess
from ..runtime.language import closest
from .context import BuildContext


def build_notes(context: BuildContext) -> tuple[str, ...]:
    notes: list[str] = []
    for schema in context.schemas:
        notes += schema.model.notes
        if schema.model.are_roots_guessed and (guess := describe_guess(schema.model.schema)):
            notes.append(f"{schema.config.file}: {guess}")
    return tuple(dict.fromkeys([*notes, *_unpublished_languages(context)]))


def _unpublished_languages(context: BuildContext) -> Iterator[str]:
    published = context.config.languages
    documented = (tag for schema in context.schemas for tag in schema.model.languages)
    if others := [tag for tag in dict.fromkeys(documented) if not closest(tag, published)]:
        option = ",".join([*published, *others])
        yield (
            f"the schema has documentation in {', '.join(others)}, which is not published."
            f" Add it with --languages {option}, or with languages in the configuration"
        )
