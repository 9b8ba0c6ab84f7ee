"""Follows every internal link of the built site and guides, to its file and its anchor."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator, Mapping
from functools import cache
from html import unescape
from urllib.parse import unquote

# The shipped templates quote one way, and escape that quote in text. A project's own may not.
_QUICK = (re.compile(rb' href="([^"]*)"'), re.compile(rb' src="([^"]*)"'))
_ANY = rb"""<[^<>]*?\s%s\s*=\s*["']?((?<=")[^"]*|(?<=')[^']*|[^\s>]*)"""
_THOROUGH = tuple(re.compile(_ANY % name, re.I) for name in (b"href", b"src"))
_QUICK_ID, _THOROUGH_ID = re.compile(rb' id="([^"]*)"'), re.compile(_ANY % b"id", re.I)
_MARKDOWN = re.compile(rb"(?s:(```+).*?\1)|`[^`\n]*`|<pre>(?s:.*?)</pre>|\\.|\]\(([^)\s]*)\)")
_EXTERNAL = re.compile(r"[a-zA-Z][a-zA-Z0-9+.-]*:|//")


def broken_links(files: Mapping[str, bytes], out: str, *, thorough: bool) -> Iterator[str]:
    """`files` is by path inside the output folder `out`. Each problem is given once."""

    @cache
    def anchors(path: str) -> set[str]:
        pattern = _THOROUGH_ID if thorough else _QUICK_ID
        found = pattern.findall(files[path])
        return {unescape(one.decode(errors="replace")) for one in found}

    @cache
    def resolved(folder: str, file: str) -> str:
        return posixpath.normpath(posixpath.join(folder, unquote(file)))

    @cache
    def problem(folder: str, link: bytes) -> str | None:
        address = unescape(link.decode(errors="replace"))
        if _EXTERNAL.match(address):
            return None
        if address.startswith("/"):
            return "it works only at the root of a domain. Make it relative"
        file, _, anchor = address.partition("#")
        path = resolved(folder, file.partition("?")[0])
        if path not in files:
            return f"there is no file {path}"
        if anchor and unquote(anchor) not in anchors(path):
            return "there is no such anchor"
        return None

    reported: set[bytes] = set()
    for path, data in files.items():
        folder, name = posixpath.split(path)
        for link in _links(path, data, thorough):
            whole = name.encode() + link if link[:1] in (b"#", b"") else link
            # Thousands of links to one page differ only in their query.
            if (cause := problem(folder, _without_query(whole))) and link not in reported:
                reported.add(link)
                line = data.count(b"\n", 0, data.find(link)) + 1
                yield f"{out}/{path}:{line}: broken link {link.decode(errors='replace')}: {cause}"


def _without_query(link: bytes) -> bytes:
    file, _, query = link.partition(b"?")
    if not query or b"#" in file or b"&#" in query:
        return link
    return b"".join((file, *query.partition(b"#")[1:]))


def _links(path: str, data: bytes, thorough: bool) -> dict[bytes, None]:
    if path.endswith(".html"):
        patterns = _THOROUGH if thorough else _QUICK
        return dict.fromkeys(link for pattern in patterns for link in pattern.findall(data))
    if path.endswith(".md"):
        body = data.partition(b"\n---\n")[2] if data.startswith(b"---\n") else data
        return dict.fromkeys(link for _, link in _MARKDOWN.findall(body) if link)
    return {}
