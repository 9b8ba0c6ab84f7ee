"""Lays the reference out as a static site."""

from __future__ import annotations

import posixpath
from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from jinja2 import Environment
from markupsafe import Markup

from ...project.config import Config
from ...project.context import BuildContext, Files, in_folder
from ...rebuild_cache import RebuildCache
from ...runtime.language import Translator
from ..model.descriptions import Describer
from ..model.urls import OVERVIEW
from ..pages import Prose
from ..rendering import template_values
from . import search
from .downloads import FamilyDownloads
from .layout import Layout
from .offers import Offers
from .site_builder import Page, SharedAssets, SiteBuilder
from .theme import site_assets


def write_site(
    context: BuildContext,
    describers: Mapping[str, Sequence[Describer]],
    prose: Prose,
    templates: Environment,
    wheel: Files,
    cache: RebuildCache,
) -> Files:
    """Writes every file of the site. `describers` has one for each schema, by language."""
    config = context.config
    files = site_assets(config, templates)
    offers = cache.downloads.get("offers", partial(Offers, context, wheel))
    files |= in_folder("downloads", offers.files)
    shared = cache.translated.get(
        "shared assets", partial(_shared_assets, context, offers, describers[config.languages[0]])
    )
    for assets in shared:
        for name, data in assets.downloads.files.items():
            files[posixpath.normpath(f"downloads/{assets.folder}{name}")] = data
    for language, schema_describers in describers.items():
        builders = []
        for describer, assets in zip(schema_describers, shared, strict=True):
            pages = prose.pages[describer.reference.schema_context.config.name][language]
            builders.append(SiteBuilder(templates, describer, pages, assets, cache))
        files |= _language_files(templates, config, context.translators[language], builders, cache)
    if config.site.base_url:
        files["sitemap.xml"] = _sitemap(templates, config, files)
    return files


def _shared_assets(
    context: BuildContext, offers: Offers, describers: Sequence[Describer]
) -> list[SharedAssets]:
    family = FamilyDownloads(context)
    return [
        SharedAssets(describer.reference, family, offers, context.config.site)
        for describer in describers
    ]


def _language_files(
    templates: Environment,
    config: Config,
    t: Translator,
    builders: list[SiteBuilder],
    cache: RebuildCache,
) -> Files:
    """Writes the pages, images and search index of one language."""
    language = t.language
    layout = Layout(templates, config, t, builders)
    files: Files = {}
    index = []
    for builder in builders:
        folder = f"{language}/{builder.folder}"
        entries = list(search.search_entries(builder.describer, builder.pages))
        index.append(
            search.SchemaEntries(
                builder.folder, entries, builder.graph, builder.reference.is_common
            )
        )
        for prose_page in builder.pages:
            files |= {folder + name: data for name, data in prose_page.images.items()}
        files |= _page_files(layout, builder, builder.guide_pages())
        # All that the reference shows of the prose pages is their links in the menu.
        links = [(page.slug, page.source.title, page.language) for page in builder.pages]
        files |= cache.translated.get(
            ("reference", folder), partial(_reference_files, layout, builder), version=links
        )
    files[f"assets/search.{language}.js"] = search.index_script(index)
    if builders[0].folder:
        home = _home(templates, t, config, layout.title, builders, "")
        files[f"{language}/{OVERVIEW}.html"] = layout.page(home, None)
    if language == config.languages[0]:
        home = _home(templates, t, config, layout.title, builders, f"{language}/")
        files[f"{OVERVIEW}.html"] = layout.page(home, None, at_top=True)
    return files


def _reference_files(layout: Layout, builder: SiteBuilder) -> Files:
    return builder.data_files() | _page_files(layout, builder, builder.reference_pages())


def _page_files(layout: Layout, builder: SiteBuilder, pages: Iterable[Page]) -> Files:
    folder = f"{builder.describer.t.language}/{builder.folder}"
    return {f"{folder}{page.name}.html": layout.page(page, builder) for page in pages}


def _sitemap(templates: Environment, config: Config, files: Files) -> bytes:
    folder = f"{config.languages[0]}/"
    pages = [path for path in files if path.startswith(folder) and path.endswith(".html")]
    sitemap = templates.get_template("site/sitemap.xml.jinja").render(
        base_url=config.site.base_url,
        languages=config.languages,
        paths=sorted(path.removeprefix(folder) for path in pages),
    )
    return sitemap.encode()


def _home(
    templates: Environment,
    t: Translator,
    config: Config,
    title: str,
    builders: list[SiteBuilder],
    to_language: str,
) -> Page:
    about = t("Find any field, see what to put in it, and start from a valid sample.")
    content = templates.get_template("site/home.html.jinja").render(
        template_values(builders=builders),
        t=t,
        title=title,
        description=about,
        to_language=to_language,
        site=config.site,
    )
    return Page(name=OVERVIEW, kind="home", title=title, description=about, content=Markup(content))
