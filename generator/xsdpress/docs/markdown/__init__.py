"""Lays the reference out as Markdown field guides."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from jinja2 import Environment

from ...project.context import BuildContext, Files
from ..model.descriptions import Describer
from ..model.reference import Reference
from ..model.urls import OVERVIEW
from ..pages import Prose
from . import escaping
from .chapters import Chapter, chapters
from .formatter import MarkdownFormatter
from .guide_builder import Guide, GuideBuilder, frame


def write_guides(
    context: BuildContext,
    wordings: Mapping[str, Sequence[Describer]],
    prose: Prose,
    templates: Environment,
) -> Files:
    """`wordings` has one for each standard, by language."""
    files: Files = {}
    split: dict[Reference, list[Chapter]] = {}
    for language, standards in wordings.items():
        note = context.config.site.translation_note.get(language)
        for wording in standards:
            reference, name = wording.reference, wording.reference.standard.config.name
            if reference not in split:
                split[reference] = chapters(reference)
            book = GuideBuilder(templates, wording, split[reference], prose.pages[name][language])
            folder = f"{language}/{name}".rstrip("/")
            files |= {f"{folder}/{file}": data for file, data in book.files(note)}
        if standards[0].reference.standard.config.name:
            files[f"{language}/{OVERVIEW}.md"] = _home(context, standards, note, templates)
    return files


def _home(
    context: BuildContext, wordings: Sequence[Describer], note: str | None, templates: Environment
) -> bytes:
    t, pen = wordings[0].t, MarkdownFormatter(wordings[0], {}, "")
    body = templates.get_template("guides/home.md.jinja").render(
        t=t, md=escaping, pen=pen, references=[wording.reference for wording in wordings]
    )
    title = context.config.site.title or context.config.package
    guide = Guide(OVERVIEW, title, t("Field guide to {title}.", title=title), str)
    return frame(templates, t, guide, body, note=note, marks=sorted(pen.marks))
