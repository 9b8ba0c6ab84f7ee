"""Lays the reference out as a static site."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from jinja2 import Environment
from markupsafe import Markup

from ...project.config import Config
from ...project.context import BuildContext, Files
from ...runtime.language import Translator
from ...templating import TEMPLATES, asset
from ..model.descriptions import Describer
from ..model.urls import OVERVIEW
from ..pages import Prose
from . import search
from .colours import palette
from .layout import Layout, logo_file
from .site_builder import Page, SharedAssets, SiteBuilder


def write_site(
    context: BuildContext,
    wordings: Mapping[str, Sequence[Describer]],
    prose: Prose,
    templates: Environment,
) -> Files:
    """`wordings` has one for each standard, by language."""
    config, files = context.config, _assets(context.config, templates)
    shared = [SharedAssets(wording.reference) for wording in wordings[config.languages[0]]]
    folders = [f"{standard.config.name}/".lstrip("/") for standard in context.schemas]
    for folder, common in zip(folders, shared, strict=True):
        files |= {
            f"downloads/{folder}{name}": data for name, data in common.downloads.files.items()
        }
    for language, standards in wordings.items():
        t, volumes, hits = context.translators[language], [], []
        for wording, folder, common in zip(standards, folders, shared, strict=True):
            pages = prose.pages[folder.rstrip("/")][language]
            volumes.append(SiteBuilder(templates, wording, pages, common))
            hits.append((folder, list(search.hits(wording, pages))))
            files |= {
                f"{language}/{folder}{n}": d for page in pages for n, d in page.images.items()
            }
        files[f"assets/search.{language}.js"] = search.index_script(hits)
        layout = Layout(templates, config, t, volumes)
        for volume, folder in zip(volumes, folders, strict=True):
            for sheet in volume.sheets():
                files[f"{language}/{folder}{sheet.name}.html"] = layout.page(sheet, volume)
        if folders[0]:
            home = _home(templates, t, layout.title, volumes, "")
            files[f"{language}/{OVERVIEW}.html"] = layout.page(home, None)
        if language == config.languages[0]:
            home = _home(templates, t, layout.title, volumes, f"{language}/")
            files[f"{OVERVIEW}.html"] = layout.page(home, None, at_top=True)
    if config.site.base_url:
        first = f"{config.languages[0]}/"
        paths = [
            p.removeprefix(first) for p in files if p.startswith(first) and p.endswith(".html")
        ]
        sitemap = templates.get_template("site/sitemap.xml.jinja")
        files["sitemap.xml"] = sitemap.render(
            base_url=config.site.base_url, languages=config.languages, paths=sorted(paths)
        ).encode()
    return files


def _home(
    templates: Environment, t: Translator, title: str, volumes: list[SiteBuilder], to_language: str
) -> Page:
    about = t("Find any field, see what to put in it, and start from a valid sample.")
    content = templates.get_template("site/home.html.jinja").render(
        t=t, title=title, description=about, volumes=volumes, to_language=to_language
    )
    return Page(name=OVERVIEW, kind="home", title=title, description=about, content=Markup(content))


def _assets(config: Config, templates: Environment) -> Files:
    """Every file under `site/` that is no template, the project's own included."""
    folders = [top / "site" for top in (TEMPLATES, config.templates) if top]
    names = {
        path.relative_to(folder).as_posix()
        for folder in folders
        for path in folder.rglob("[!.]*")
        if path.is_file() and path.suffix != ".jinja"
    }
    files = {f"assets/{name}": asset(f"site/{name}", config.templates) for name in sorted(names)}
    colours = palette(config.site.colour)
    for name in ("theme.css", "icon.svg"):
        written = templates.get_template(f"site/{name}.jinja").render(colours)
        files.setdefault(f"assets/{name}", written.encode())
    if config.site.logo:
        files[logo_file(config) or ""] = config.site.logo.read_bytes()
    return files
