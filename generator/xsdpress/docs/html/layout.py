"""Puts the header, the menu and the footer round a page."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from babel import Locale, UnknownLocaleError
from jinja2 import Environment
from markupsafe import Markup

from ...project.config import Config
from ...runtime.language import Translator
from .formatter import UNTRANSLATED
from .navigation import menu
from .site_builder import Page, SiteBuilder


class Language(NamedTuple):
    tag: str
    #: In the language itself.
    name: str
    direction: str


@cache
def language_of(tag: str) -> Language:
    try:
        locale = Locale.parse(tag, sep="-")
    except (UnknownLocaleError, ValueError):
        return Language(tag, tag, "ltr")
    name = locale.get_display_name() or tag
    return Language(tag, name[:1].upper() + name[1:], locale.text_direction)


def logo_file(config: Config) -> str | None:
    return f"assets/logo{config.site.logo.suffix.lower()}" if config.site.logo else None


class Layout:
    def __init__(
        self, templates: Environment, config: Config, t: Translator, volumes: Sequence[SiteBuilder]
    ) -> None:
        self._template = templates.get_template("site/layout.html.jinja")
        self._t = t
        row = templates.get_template("site/menu.html.jinja")
        # Most rows of the menu are the same on every page.
        self._row = cache(lambda stop: row.render(stop=stop, t=t))
        only = volumes[0].reference.title.get(t.language) if len(volumes) == 1 else None
        self.title = config.site.title or only or config.package
        self._context = {
            "t": t,
            "site_title": self.title,
            "logo": logo_file(config),
            "base_url": config.site.base_url,
            "language": language_of(t.language),
            "languages": [language_of(tag) for tag in config.languages],
            "translation_note": config.site.translation_note.get(t.language),
            "volumes": volumes,
        }

    def page(self, sheet: Page, volume: SiteBuilder | None, *, at_top: bool = False) -> bytes:
        """`at_top` is for the home page that stands outside the languages' folders."""
        folder = volume.reference.standard.config.name if volume else ""
        groups = (
            menu(volume.reference, volume.pages, self._t, sheet.name, sheet.trail) if volume else []
        )
        notice = volume.ink.paragraphs(volume.reference.schema.notice) if volume else ""
        titles = [
            sheet.title,
            volume.reference.title.get(self._t.language) if volume else self.title,
        ]
        return self._template.render(
            self._context,
            sheet=sheet,
            volume=volume,
            title=" · ".join(dict.fromkeys(titles)),
            top="" if at_top else "../../" if folder else "../",
            path=f"{folder}/{sheet.name}.html".lstrip("/"),
            menu=[(heading, Markup("".join(map(self._row, stops)))) for heading, stops in groups],
            notice=notice,
            has_untranslated=UNTRANSLATED in sheet.content or UNTRANSLATED in notice,
        ).encode()
