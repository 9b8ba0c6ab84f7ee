"""Writes text as Markdown that GitHub and Jekyll both show as it is."""

from __future__ import annotations

import json
import re
from functools import lru_cache

from ..model.blocks import with_links

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "{": "&#123;"}
_SPECIAL = re.compile(
    r"[\\`*\[\]|<>$~]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)|\{(?=[{%:#]|$)"
    # Jekyll would make curly quotes, dashes and an ellipsis of these.
    r"""|["']|(?<=-)-|(?<=\.)\."""
)
_BLOCK_START = re.compile(r"^(\d*)([#+=:-]|(?<=\d)[.)](?!\S))")
_LIQUID = re.compile(r"\{[{%]")
#: Inline code, after what may look like it: a block of code, or an escaped backtick.
_CODE = re.compile(r"(?s:(```+).*?\1|<pre>.*?</pre>)|\\.|(?P<inline>`[^`\n]+`|<code>[^<]*</code>)")
_PUNCTUATION = re.compile(r"[^\w\s.,/=()?^+-]|_")


@lru_cache(maxsize=8192)
def inline(text: str) -> str:
    """Escapes text for the middle of a line."""
    return _SPECIAL.sub(_escape, text.replace("\n", " "))


def linked(text: str) -> str:
    """As `inline`, with each web address as a link, since GitHub would link its escapes too."""
    written = with_links(text, inline, lambda url: f"[{inline(url)}]({address(url)})")
    return written.replace("![", "\\![")  # Not an image.


def _escape(found: re.Match[str]) -> str:
    character = found[0]
    if character == "~":
        return "&#126;"  # kramdown has no backslash escape for a tilde.
    return _ENTITIES.get(character, f"\\{character}")


def line_start(markdown: str) -> str:
    """Keeps escaped text from being read as a heading, a list or a rule."""

    def escape(found: re.Match[str]) -> str:
        if found[1] and found[2] not in ".)":
            return found[0]
        return found[1] + ("&#61;" if found[2] == "=" else f"\\{found[2]}")

    return _BLOCK_START.sub(escape, markdown.lstrip())


def _entities(text: str) -> str:
    return _PUNCTUATION.sub(lambda found: f"&#{ord(found[0])};", text)


@lru_cache(maxsize=8192)
def code(text: str) -> str:
    """Writes inline code, as HTML where backticks would not hide Liquid or a table's bar."""
    text = re.sub(r"[\n\r\t]", " ", text)
    if not text.strip() or "`" in text or "|" in text or _LIQUID.search(text):
        return f"<code>{_entities(text)}</code>"
    return f"`{text}`"


def left_to_right(markdown: str) -> str:
    """Keeps inline code from being reordered by the right-to-left text around it."""

    def isolated(found: re.Match[str]) -> str:
        return f'<span dir="ltr">{found[0]}</span>' if found["inline"] else found[0]

    return _CODE.sub(isolated, markdown)


def fenced(text: str, language: str = "") -> str:
    text = text.rstrip("\n")
    if _LIQUID.search(text):
        escaped = re.sub("[&<>{]", lambda found: _ENTITIES[found[0]], text)
        return f"<pre><code>{escaped}</code></pre>"
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}{re.sub(r'[^a-z0-9+#-]', '', language)}\n{text}\n{fence}"


def address(url: str) -> str:
    return re.sub(r"[\s(){}<>|\\\"]", lambda found: f"%{ord(found[0]):02X}", url)


def scalar(text: str) -> str:
    """A front-matter value. JSON strings are YAML, except for a few raw control characters."""
    quoted = json.dumps(text, ensure_ascii=False)
    return re.sub("[<{\x7f-\x9f\u2028\u2029]", lambda found: f"\\u{ord(found[0]):04x}", quoted)
