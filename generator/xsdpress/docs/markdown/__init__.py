"""Lays the reference out as Markdown field guides."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from jinja2 import Environment

from ...project.context import BuildContext, Files
from ..model.descriptions import Describer
from ..model.urls import OVERVIEW
from ..pages import Prose
from ..rendering import template_values
from . import escaping
from .chapters import chapters
from .formatter import MarkdownFormatter
from .guide_builder import Guide, GuideBuilder, frame, guides_of_pages


def write_guides(
    context: BuildContext,
    describers: Mapping[str, Sequence[Describer]],
    prose: Prose,
    templates: Environment,
) -> Files:
    """Writes every guide. `describers` has one for each schema, by language."""
    files: Files = {}
    references = [describer.reference for describer in describers[context.config.languages[0]]]
    split = {reference: chapters(reference) for reference in references}
    common_guides = {}
    for reference in references:
        if reference.is_common:
            folder = f"../{reference.schema_context.config.name}/"
            for page, guide in guides_of_pages(reference, split[reference]).items():
                common_guides[folder + page] = folder + guide
    for language, schema_describers in describers.items():
        note = context.config.site.translation_note.get(language)
        for describer in schema_describers:
            reference, name = describer.reference, describer.reference.schema_context.config.name
            builder = GuideBuilder(
                templates, describer, split[reference], prose.pages[name][language], common_guides
            )
            folder = f"{language}/{name}".rstrip("/")
            files |= {f"{folder}/{file}": data for file, data in builder.files(note)}
        if schema_describers[0].reference.schema_context.config.name:
            files[f"{language}/{OVERVIEW}.md"] = _home(context, schema_describers, note, templates)
    return files


def _home(
    context: BuildContext, describers: Sequence[Describer], note: str | None, templates: Environment
) -> bytes:
    t, formatter = describers[0].t, MarkdownFormatter(describers[0], {}, "")
    body = templates.get_template("guides/home.md.jinja").render(
        template_values(formatter=formatter),
        t=t,
        md=escaping,
        references=[describer.reference for describer in describers],
    )
    title = context.config.site.title or context.config.package
    guide = Guide(OVERVIEW, title, t("Field guide to {title}.", title=title), str)
    return frame(templates, t, guide, body, note=note, marks=sorted(formatter.marks))
