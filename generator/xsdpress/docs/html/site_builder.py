"""Writes the content of the pages of one schema in one language."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from jinja2 import Environment
from markupsafe import Markup

from ...project.config import SiteConfig
from ...project.context import Files
from ...rebuild_cache import RebuildCache
from ...runtime.language import Text
from ...runtime.schema import phrases
from ..model import urls, validation_summary
from ..model.descriptions import Describer, first_sentence
from ..model.links import type_link
from ..model.reference import FieldDoc, GroupDoc, Reference, TypeDoc
from ..model.tree import TreeNode, open_depth, unfold
from ..model.xsd_source import XsdSources
from ..pages.page import Embed, ProsePage
from ..rendering import schema_values, template_values
from . import highlight
from .diagram import draw
from .downloads import Downloads, FamilyDownloads, gather
from .formatter import HtmlFormatter, href
from .offers import Offers
from .outline import OutlineGraph, OutlineWriter
from .prose import prose_html
from .samples import SampleListing, listing
from .search import code_anchor
from .tables import csv_files

_MOST_CRUMBS = 12


class Crumb(NamedTuple):
    """One link of a page's breadcrumb trail."""

    title: str
    page: str


@dataclass(frozen=True, kw_only=True)
class Page:
    """A page without the layout round it."""

    name: str
    kind: str
    title: str
    description: str
    content: Markup
    #: The fields that lead to it, for the menu.
    trail: tuple[FieldDoc, ...] = ()
    crumbs: tuple[Crumb, ...] = ()
    #: It is that of a shared section, and so follows the path in its address.
    follows_path: bool = False


class SharedAssets:
    """What the languages of one schema have in common."""

    def __init__(
        self, reference: Reference, family: FamilyDownloads, offers: Offers, site: SiteConfig
    ) -> None:
        name = reference.schema_context.config.name
        #: With its slash; empty in a project of one schema.
        self.folder = f"{name}/" if name else ""
        samples = reference.schema_context.samples.documents
        self.downloads: Downloads = gather(reference, family)
        self.offers = offers
        self.site = site
        self.listings: dict[str, SampleListing] = {s.file: listing(reference, s) for s in samples}
        self.trees: dict[FieldDoc, TreeNode] = {
            root: unfold(reference, root) for root in reference.roots
        }
        self.graph = OutlineGraph(reference)
        sources = XsdSources(reference.schema_context.model)
        self.sources = {section: sources.of(section.type.key) for section in reference.own_sections}


class SiteBuilder:
    """Renders the content of each page of one schema in one language."""

    def __init__(
        self,
        templates: Environment,
        describer: Describer,
        pages: list[ProsePage],
        shared: SharedAssets,
        cache: RebuildCache,
    ) -> None:
        self.reference = describer.reference
        self.folder = shared.folder
        self.pages = pages
        self.formatter = HtmlFormatter(describer)
        self.ink = self.formatter  # For projects' copies of older templates.
        self._templates = templates
        self.describer = describer
        self._shared = shared
        self._t = describer.t
        self.graph = shared.graph
        self.outline_file = f"assets/outlines/{self.folder}{self._t.language}.js"
        self._csv_files = cache.translated.get(
            ("csv", self.folder, self._t.language), partial(csv_files, describer)
        )
        self._context = schema_values(
            describer,
            formatter=self.formatter,
            pages=pages,
            downloads=shared.downloads,
            csv_files=self._csv_files,
            to_downloads=f"../../downloads/{self.folder}" if self.folder else "../downloads/",
            to_offers="../../downloads/" if self.folder else "../downloads/",
            offers=shared.offers,
            site=shared.site,
            href=href,
            xml=highlight.xml,
            highlighted=highlight.code,
            occurrence=phrases.occurrence,
            type_link=type_link,
            code_anchor=code_anchor,
            sample_page=urls.sample_page,
            is_field=lambda item: isinstance(item, FieldDoc),
            is_group=lambda item: isinstance(item, GroupDoc),
        )
        for part in ("parts", "fields", "integrators", "family"):
            template = templates.get_template(f"site/{part}.html.jinja")
            self._context[part] = template.make_module(dict(self._context))
        offered = templates.get_template("site/offers.html.jinja")
        self._context["offered"] = offered.make_module(dict(self._context))

    def data_files(self) -> Files:
        """Writes the outline and the CSV downloads, by path from the top of the site."""
        files = {f"downloads/{self.folder}{name}": data for name, data in self._csv_files.items()}
        files[self.outline_file] = OutlineWriter(self.graph, self.describer, self.formatter).write()
        return files

    def _render(self, kind: str, **values: object) -> Markup:
        template = self._templates.get_template(f"site/{kind}.html.jinja")
        return Markup(template.render(self._context, **template_values(**values)))

    def _page(
        self,
        name: str,
        kind: str,
        title: str,
        about: Text | str,
        trail: tuple[FieldDoc, ...] = (),
        crumbs: tuple[Crumb, ...] = (),
        label: str = "",
        **values: object,
    ) -> Page:
        t = self._t
        description = about if isinstance(about, str) else first_sentence(about.get(t.language))
        description = description or t("Reference for {name}.", name=title)
        content = self._render(kind, title=title, description=description, **values)
        return Page(
            name=name,
            kind=kind,
            title=f"{title} · {label}" if label else title,
            description=description,
            content=content,
            trail=trail,
            crumbs=crumbs,
        )

    def guide_pages(self) -> Iterator[Page]:
        """The overview and the prose pages."""
        t, reference = self._t, self.reference
        title = reference.title.get(t.language)
        kind = "shared-types" if reference.is_common else "overview"
        yield self._page(urls.OVERVIEW, kind, title, reference.schema.text)
        for index, page in enumerate(self.pages):
            yield self._prose(page, self.pages[index + 1 : index + 2])

    def reference_pages(self) -> Iterator[Page]:
        """The pages that come from the schema."""
        t, reference = self._t, self.reference
        for root in reference.roots:
            page_name, text, tree = root.target.page, root.field.text, self._shared.trees[root]
            yield self._page(
                page_name,
                "document",
                root.name,
                text,
                (root,),
                label=self.describer.label(root),
                root=root,
                tree=tree,
                open_depth=open_depth(tree),
            )
        yield from map(self._section, reference.own_sections)
        yield from self._lookups()
        crumb = Crumb(t("Code lists and data types"), urls.DATA_TYPES)
        for found in reference.own_code_lists:
            yield self._page(
                found.target.page, "codes", found.title, found.text, (), (crumb,), list=found
            )
        crumb = Crumb(t("Samples and downloads"), urls.SAMPLES)
        for sample in reference.schema_context.samples.documents:
            yield self._page(
                urls.sample_page(sample.file),
                "sample",
                sample.title.get(t.language) or sample.file,
                sample.text or self.describer.sample(sample),
                crumbs=(crumb,),
                sample=sample,
                listing=self._shared.listings[sample.file],
            )

    def _lookups(self) -> Iterator[Page]:
        t, reference = self._t, self.reference
        sections = sorted(
            reference.native_sections, key=lambda one: one.title.rpartition(":")[2].casefold()
        )
        about = t("Every section and type, in alphabetical order.")
        yield self._page(urls.STRUCTURE, "structure", t("All sections"), about, sections=sections)
        if reference.other_elements:
            about = t("These can take the place of another element, or stand on their own.")
            yield self._page(urls.ELEMENTS, "elements", t("Global elements"), about)
        about = t("The codes with their meanings, and the types that values have.")
        yield self._page(urls.DATA_TYPES, "data-types", t("Code lists and data types"), about)
        if reference.is_common:
            return
        about = t("What is checked, by the schema and beyond it.")
        summary = validation_summary.validation_summary(self.describer)
        yield self._page(urls.VALIDATION, "validation", t("Validation"), about, summary=summary)
        about = t("Valid documents to start from, and the schema itself.")
        yield self._page(urls.SAMPLES, "samples", t("Samples and downloads"), about)

    def _section(self, section: TypeDoc) -> Page:
        trail = () if section.is_shared else section.trail
        crumbs = [Crumb(step.name, step.target.page) for step in trail[:1]]
        crumbs += (Crumb(s.name, n.target.page) for s, n in pairwise(trail[1:][-_MOST_CRUMBS:]))
        if section.is_shared:
            crumbs = [Crumb(self._t("All sections"), urls.STRUCTURE)]
        page = self._page(
            section.target.page,
            "section",
            section.title,
            section.text,
            trail,
            tuple(crumbs),
            self.describer.label(section),
            section=section,
            diagram=draw(section, self._t),
            source=self._shared.sources[section],
        )
        return replace(page, follows_path=section.is_shared)

    def _prose(self, page: ProsePage, following: list[ProsePage]) -> Page:
        def embed(found: Embed) -> str:
            return str(self._render("embed", embed=found))

        source, body = page.source, prose_html(page, embed)
        return self._page(
            page.slug,
            "prose",
            source.title,
            source.description,
            page=page,
            body=body,
            following=following,
        )
