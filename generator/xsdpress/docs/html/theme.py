"""The look of the site: its style sheets, scripts and logo, which the check page shares."""

from __future__ import annotations

import json
from pathlib import PurePosixPath

from jinja2 import Environment

from ...project.config import Config
from ...project.context import BuildContext, Files
from ...templating import TEMPLATES, asset
from ...textfile import read_asset
from ..languages import language_of
from .colours import palette
from .layout import logo_file


def site_assets(config: Config, templates: Environment) -> Files:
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
        files[logo_file(config) or ""] = read_asset(config.site.logo)
    return files


def check_page_assets(context: BuildContext, templates: Environment) -> Files:
    """What a package carries so that its check page looks like the site."""
    config = context.config
    assets = site_assets(config, templates)
    logo = PurePosixPath(logo_file(config) or "icon.svg").name
    names = ["theme.css", "site.css", "custom.css", logo]
    languages = {}
    for tag in config.languages:
        only = context.schemas[0].model.schema.title.get(tag) if len(context.schemas) == 1 else ""
        languages[tag] = {
            "name": language_of(tag).name,
            "direction": language_of(tag).direction,
            "title": config.site.title or only or config.package,
            "note": config.site.translation_note.get(tag),
        }
    index = {
        "assets": names,
        "logo": logo,
        "base_url": config.site.base_url,
        "languages": languages,
    }
    files = {name: assets[f"assets/{name}"] for name in names}
    files["_index.json"] = (json.dumps(index, ensure_ascii=False, indent=1) + "\n").encode()
    return files
