"""Lays the reference out as Markdown field guides."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from jinja2 import Environment

from ..edition import Edition, Files
from ..pages import Prose
from ..reference.addresses import OVERVIEW
from ..reference.view import Reference
from ..reference.wording import Wording
from . import markdown
from .book import Book, Guide, frame
from .chapters import Chapter, chapters
from .pen import Pen


def write_guides(
    edition: Edition,
    wordings: Mapping[str, Sequence[Wording]],
    prose: Prose,
    templates: Environment,
) -> Files:
    """`wordings` has one for each standard, by language."""
    files: Files = {}
    split: dict[Reference, list[Chapter]] = {}
    for language, standards in wordings.items():
        note = edition.config.site.translation_note.get(language)
        for wording in standards:
            reference, name = wording.reference, wording.reference.standard.config.name
            if reference not in split:
                split[reference] = chapters(reference)
            book = Book(templates, wording, split[reference], prose.pages[name][language])
            folder = f"{language}/{name}".rstrip("/")
            files |= {f"{folder}/{file}": data for file, data in book.files(note)}
        if standards[0].reference.standard.config.name:
            files[f"{language}/{OVERVIEW}.md"] = _home(edition, standards, note, templates)
    return files


def _home(
    edition: Edition, wordings: Sequence[Wording], note: str | None, templates: Environment
) -> bytes:
    t, pen = wordings[0].t, Pen(wordings[0], {}, "")
    body = templates.get_template("guides/home.md.jinja").render(
        t=t, md=markdown, pen=pen, references=[wording.reference for wording in wordings]
    )
    title = edition.config.site.title or edition.config.package
    guide = Guide(OVERVIEW, title, t("Field guide to {title}.", title=title), str)
    return frame(templates, t, guide, body, note=note, marks=sorted(pen.marks))
