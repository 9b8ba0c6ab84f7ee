"""Defines a prose page, parsed and checked, with its links and embeds resolved."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from markdown_it.token import Token

from ...project.context import Sample
from ..model.reference import CodeList, TypeDoc
from .source import PageSource


class Heading(NamedTuple):
    """A heading of a page, with its level in the output."""

    level: int
    anchor: str
    text: str


class PageLink(NamedTuple):
    """A link to another page, which can be checked only when all are read."""

    line: int
    written: str
    standard: str
    slug: str
    anchor: str


@dataclass(frozen=True, kw_only=True)
class Embed:
    """Generated content in place of a `:::` line."""

    kind: Literal["fields", "codes", "example", "sample", "rules", "workbook", "install"]
    section: TypeDoc | None = None
    #: By which the page named the section.
    path: str = ""
    code_lists: tuple[CodeList, ...] = ()
    xml: str = ""
    sample: Sample | None = None
    #: Whether xsdpress invented some value in `xml`.
    has_placeholders: bool = False


@dataclass(kw_only=True)
class ProsePage:
    """A page in one language, as Markdown tokens.

    In `tokens`, `meta` has a link's `target`, an image's `file` and an embed's `embed`.
    A link to another standard also has its `standard`, and a broken one has `broken`.
    """

    slug: str
    language: str
    source: PageSource
    tokens: list[Token]
    headings: list[Heading] = field(default_factory=list)
    links: list[PageLink] = field(default_factory=list)
    images: dict[str, bytes] = field(default_factory=dict)
