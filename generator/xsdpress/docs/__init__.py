"""Makes the guides and the site of a project."""

from __future__ import annotations

import posixpath
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

from jinja2 import Environment

from ..project.context import BuildContext, Files
from ..rebuild_cache import NO_CACHE, RebuildCache
from .html import write_site
from .html.links import broken_links
from .markdown import write_guides
from .model import build_references
from .model.descriptions import Describer
from .pages import read_prose


@dataclass(frozen=True, kw_only=True)
class Documentation:
    """The guides and the site, and what is wrong in them."""

    #: By path inside `guides/` and inside `site/`.
    guides: Files = field(default_factory=dict)
    site: Files = field(default_factory=dict)
    #: Each as `file:line: cause`. `build` warns of them and `check` fails on them.
    problems: tuple[str, ...] = ()
    #: Pages whose translation is missing or stale. Also for `translate` to report.
    untranslated_pages: tuple[str, ...] = ()


def document(
    context: BuildContext, templates: Environment, wheel: Files, cache: RebuildCache = NO_CACHE
) -> Documentation:
    """Makes those of the guides and the site that the configuration asks for.

    `wheel` has the one file of the package that the site offers.
    """
    languages, only = context.config.languages, context.config.only
    if "guides" not in only and "site" not in only:
        return Documentation()
    describers = cache.translated.get("describers", partial(_describers, context))
    prose = read_prose([describer.reference for describer in describers[languages[0]]], languages)
    guides = write_guides(context, describers, prose, templates) if "guides" in only else {}
    site = write_site(context, describers, prose, templates, wheel, cache) if "site" in only else {}
    return Documentation(
        guides=guides,
        site=site,
        problems=(*prose.problems, *_link_problems(context, guides, site)),
        untranslated_pages=tuple(prose.untranslated),
    )


def _describers(context: BuildContext) -> dict[str, list[Describer]]:
    """By language, one for each reference."""
    references = build_references(context)
    return {
        language: [Describer(reference, context.translators[language]) for reference in references]
        for language in context.config.languages
    }


def _link_problems(context: BuildContext, guides: Files, site: Files) -> Iterator[str]:
    """Finds broken links. Guides may link to the samples, but the site is published alone."""
    config = context.config
    linkable = {f"guides/{path}": data for path, data in guides.items()}
    for schema_context in context.schemas:
        samples = schema_context.samples
        for file in (*(sample.file for sample in samples.documents), *samples.counter_examples):
            linkable[posixpath.join("samples", schema_context.config.name, file)] = b""
    thorough = config.templates is not None
    yield from broken_links(linkable, config.out.as_posix(), thorough=thorough)
    yield from broken_links(site, (config.out / "site").as_posix(), thorough=thorough)
