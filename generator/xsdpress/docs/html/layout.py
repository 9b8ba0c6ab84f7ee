"""Puts the header, the menu and the footer round a page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from jinja2 import Environment
from markupsafe import Markup

from ...project.config import Config
from ...runtime.language import Translator
from ..languages import language_of
from ..rendering import template_values
from .formatter import UNTRANSLATED
from .navigation import menu
from .site_builder import Page, SiteBuilder


def logo_file(config: Config) -> str | None:
    return f"assets/logo{config.site.logo.suffix.lower()}" if config.site.logo else None


class Layout:
    """The frame that all pages of one language share."""

    def __init__(
        self, templates: Environment, config: Config, t: Translator, builders: Sequence[SiteBuilder]
    ) -> None:
        self._template = templates.get_template("site/layout.html.jinja")
        self._scripts = templates.get_template("site/scripts.html.jinja")
        self._t = t
        row = templates.get_template("site/menu.html.jinja")
        # Most rows of the menu are the same on every page.
        self._row = cache(lambda item: row.render(template_values(item=item), t=t))
        only = builders[0].reference.title.get(t.language) if len(builders) == 1 else None
        self.title = config.site.title or only or config.package
        self._context = {
            "t": t,
            "site_title": self.title,
            "site": config.site,
            "logo": logo_file(config),
            "base_url": config.site.base_url,
            "language": language_of(t.language),
            "languages": [language_of(tag) for tag in config.languages],
            "translation_note": config.site.translation_note.get(t.language),
            **template_values(builders=builders),
        }

    def page(self, page: Page, builder: SiteBuilder | None, *, at_top: bool = False) -> bytes:
        """Renders a whole page. A home page has no `builder`, and the one `at_top` no folder."""
        folder = notice = ""
        owner_title = self.title
        groups = []
        if builder:
            reference = builder.reference
            folder = builder.folder
            notice = builder.formatter.paragraphs(reference.schema.notice)
            owner_title = reference.title.get(self._t.language)
            groups = menu(builder.describer, builder.pages, page.name, page.trail)
        depth = 0 if at_top else 1 + folder.count("/")
        top = "../" * depth
        # The scripts go with the content, so that they do not depend on a project's own layout.
        outline = builder.outline_file if builder else None
        scripts = self._scripts.render(page=page, top=top, outline=outline)
        page = replace(page, content=page.content + Markup(scripts))
        return self._template.render(
            self._context | template_values(page=page, builder=builder),
            title=" · ".join(dict.fromkeys([page.title, owner_title])),
            top=top,
            path=f"{folder}{page.name}.html",
            menu=[(heading, Markup("".join(map(self._row, items)))) for heading, items in groups],
            notice=notice,
            has_untranslated=UNTRANSLATED in page.content or UNTRANSLATED in notice,
        ).encode()
