"""Makes the guides and the site from an edition."""

from __future__ import annotations

import posixpath
from collections.abc import Iterator
from dataclasses import dataclass, field

from jinja2 import Environment

from .edition import Edition, Files
from .guides import write_guides
from .pages import read_prose
from .reference import survey
from .reference.wording import Wording
from .site import write_site
from .site.links import broken_links


@dataclass(frozen=True, kw_only=True)
class Documentation:
    #: By path inside `guides/` and inside `site/`.
    guides: Files = field(default_factory=dict)
    site: Files = field(default_factory=dict)
    #: Each as `file:line: cause`. `build` warns of them and `check` fails on them.
    problems: tuple[str, ...] = ()
    #: Pages whose translation is missing or stale. Also for `translate` to report.
    untranslated_pages: tuple[str, ...] = ()


def document(edition: Edition, templates: Environment) -> Documentation:
    languages = edition.config.languages
    references = [survey(standard, languages) for standard in edition.standards]
    prose = read_prose(references, languages)
    wordings = {
        language: [Wording(reference, edition.translators[language]) for reference in references]
        for language in languages
    }
    guides = write_guides(edition, wordings, prose, templates)
    site = write_site(edition, wordings, prose, templates)
    return Documentation(
        guides=guides,
        site=site,
        problems=(*prose.problems, *_link_problems(edition, guides, site)),
        untranslated_pages=tuple(prose.untranslated),
    )


def _link_problems(edition: Edition, guides: Files, site: Files) -> Iterator[str]:
    """Guides link to the samples beside them. The site is published alone."""
    config = edition.config
    beside = {f"guides/{path}": data for path, data in guides.items()}
    for standard in edition.standards:
        samples = standard.samples
        for file in (*(sample.file for sample in samples.documents), *samples.counter_examples):
            beside[posixpath.join("samples", standard.config.name, file)] = b""
    thorough = config.templates is not None
    yield from broken_links(beside, config.out.as_posix(), thorough=thorough)
    yield from broken_links(site, (config.out / "site").as_posix(), thorough=thorough)
