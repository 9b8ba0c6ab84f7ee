"""Resolves the links and embeds of a page, and checks its code spans and XML."""

from __future__ import annotations

import hashlib
import re
from functools import cache, cached_property
from urllib.parse import unquote

from markdown_it.token import Token

from ...runtime.schema.field_paths import resolve
from ...runtime.schema.model import ComplexType
from ...textfile import read_asset
from ..model.reference import Reference
from ..model.urls import Target, rule_target, sample_page, without_positions
from .embeds import Unresolved, embed, field_at, sample_named
from .page import PageLink, ProsePage
from .snippets import SnippetChecker
from .spelling import did_you_mean

_PAGE = re.compile(r"(?:\.\./([a-z][a-z0-9_]*)/|\./)?(?:([^/#]+)\.md)?(?:#(.*))?")
_NAME = r"(?:[^\W\d][\w.-]*:)?[^\W\d][\w-]*"
_TAG = re.compile(rf"</?({_NAME})(?:\s[^<>]*)?/?>")
_PATH = re.compile(rf"/?{_NAME}(?:\[\d+\])?(?:/@?{_NAME}(?:\[\d+\])?)+")
_IMAGES = (".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp")


class PageResolver:
    """Fills in the `meta` of pages' tokens from one schema, and reports what it cannot find."""

    def __init__(self, reference: Reference, problems: list[str]) -> None:
        self._reference = reference
        self._problems = problems
        # Translations repeat the XML and the paths of their originals.
        self._snippet_errors = cache(SnippetChecker(reference).errors)
        self._field = cache(lambda path: field_at(reference, path))

    def resolve(self, page: ProsePage) -> None:
        line = 1
        for token in page.tokens:
            if token.map:
                line = token.map[0] + 1
            try:
                if token.type == "embed":
                    token.meta["embed"] = embed(self._reference, token.info)
                elif token.type == "fence":
                    self._fence(page, token, line)
            except Unresolved as error:
                self._report(page, line, str(error))
            if token.type == "inline":
                token.children = self._inline(page, token, line)

    def _report(self, page: ProsePage, line: int, cause: str) -> None:
        self._problems.append(f"{page.source.path}:{line}: {cause}")

    def _fence(self, page: ProsePage, token: Token, line: int) -> None:
        language, *options = token.info.split() or [""]
        is_bare_xml = not language and token.content.lstrip().startswith("<")
        token.info = "xml" if is_bare_xml else language.lower()
        if token.info != "xml":
            return
        path = None
        if options:
            if len(options) > 1 or not options[0].startswith("path="):
                raise Unresolved("an xml block takes just `path=/Root/Child`")
            path = _unprefixed(options[0].removeprefix("path=").strip("\"'"))
        for error in self._snippet_errors(token.content, path):
            self._report(page, line + error.line, f"the schema refuses this XML: {error.cause}")

    def _inline(self, page: ProsePage, inline: Token, line: int) -> list[Token]:
        """Resolves the children of an inline token. A link with no text is given one."""
        children = inline.children or []
        resolved = []
        for index, child in enumerate(children):
            resolved.append(child)
            if child.type in ("softbreak", "hardbreak"):
                line += 1
            try:
                if child.type == "link_open":
                    name = self._link(page, child, line)
                    if children[index + 1].type == "link_close":
                        resolved.append(Token("code_inline", "code", 0, content=name))
                elif child.type == "image":
                    self._image(page, child)
                elif child.type == "code_inline":
                    self._check_code_span(child.content)
            except Unresolved as error:
                self._report(page, line, str(error))
                child.meta["broken"] = True
                if child.type == "link_open" and children[index + 1].type == "link_close":
                    written = unquote(str(child.attrs["href"])).partition(":")[2]
                    resolved.append(Token("code_inline", "code", 0, content=written or "?"))
        return resolved

    def _link(self, page: ProsePage, token: Token, line: int) -> str:
        """Resolves a link, and returns the text to show if it has none."""
        href = unquote(str(token.attrs["href"]))
        scheme, _, rest = href.partition(":")
        if scheme == "field":
            entry = self._field(_unprefixed(rest))
            token.meta["target"] = entry.target_at(without_positions(rest))
            return entry.name
        if scheme == "rule":
            codes = [rule.code for rule in self._reference.schema_context.rules]
            if rest not in codes:
                raise Unresolved(f"there is no rule {rest}{did_you_mean(rest, codes)}")
            token.meta["target"] = rule_target(rest)
            return rest
        if scheme == "sample":
            token.meta["target"] = Target(sample_page(sample_named(self._reference, rest).file))
            return rest
        if re.match("(https?://|mailto:|tel:).", href, re.I):
            return href
        found = _PAGE.fullmatch(href)
        if not found or not href:
            raise Unresolved(
                f'the link "{href}" leads nowhere. Use PAGE.md, field:, rule:, sample: or https:'
            )
        own = self._reference.schema_context.config.name
        link = PageLink(line, href, found[1] or own, found[2] or page.slug, found[3] or "")
        page.links.append(link)
        token.meta |= {"target": Target(link.slug, link.anchor), "link": link}
        if link.standard != own:
            token.meta["standard"] = link.standard
        return link.slug

    def _image(self, page: ProsePage, token: Token) -> None:
        written = unquote(str(token.attrs["src"]))
        folder = page.source.path.parent
        path = (folder / written).resolve() if "\0" not in written else folder
        if not (path.is_relative_to(folder.parent.resolve()) and path.is_file()):
            raise Unresolved(f"the image {written} is not a file under {folder.parent}")
        if path.suffix.lower() not in _IMAGES:
            raise Unresolved(f"the image {written} is not one of {', '.join(_IMAGES)}")
        data = read_asset(path)
        name = f"image.{hashlib.sha256(data).hexdigest()[:12]}{path.suffix.lower()}"
        page.images[name] = data
        token.meta["file"] = name

    @cached_property
    def _names(self) -> set[str]:
        schema = self._reference.schema
        types = [found for found in schema.types.values() if isinstance(found, ComplexType)]
        local = (element for found in types for element in found.elements())
        return {element.name for element in (*schema.elements.values(), *local)}

    def _check_tags(self, text: str) -> None:
        own_prefixes = {"", *self._reference.schema.prefixes.values()} - {"xs", "xsi", "xml"}
        for tag in _TAG.findall(text):
            prefix, _, name = tag.rpartition(":")
            if prefix in own_prefixes and name not in self._names:
                raise Unresolved(f"there is no element {name}{did_you_mean(name, self._names)}")

    def _check_code_span(self, text: str) -> None:
        """Checks a code span that looks like tags or like a path into a document."""
        if text.startswith("<"):
            self._check_tags(text)
        if _PATH.fullmatch(text):
            path = _unprefixed(text)
            first = re.sub(r"\[.*", "", path.strip("/").partition("/")[0])
            roots = [entry.field.name for entry in self._reference.roots]
            is_ours = first in self._names or (path[0] == "/" and did_you_mean(first, roots))
            if is_ours and not resolve(self._reference.schema, path):
                self._field(path)


def _unprefixed(path: str) -> str:
    return re.sub(r"[^/@:]+:", "", path)
