"""Makes the guides and the site from an edition."""

from __future__ import annotations

from dataclasses import dataclass, field

from jinja2 import Environment

from .edition import Edition, Files
from .pages import read_prose
from .reference import survey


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
    return Documentation(
        problems=tuple(prose.problems), untranslated_pages=tuple(prose.untranslated)
    )
