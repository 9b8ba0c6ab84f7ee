"""Turns xs:documentation into plain text by language."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element

from ..runtime.xml.names import XML, XS, local_name
from .sources import SchemaFile

XML_LANG = f"{{{XML}}}lang"
DOCUMENTATION = f"{{{XS}}}documentation"

_MEANING = ("definition", "description")
_BLOCKS = frozenset(
    {"p", "div", "ul", "ol", "dl", "dt", "dd", "pre", "table", "tr", "para", "h1", "h2", "h3", "h4"}
)
_LIST_ITEM = re.compile(r"[-*•]\s|\w{1,3}\s?[-–=)]\s?\S|\d+\.\s")
_COMMON_WORDS = {
    "en": frozenset(["the", "of", "and", "is", "for", "to", "in", "this", "that", "with"]),
    "pt": frozenset(
        ["de", "do", "da", "dos", "das", "que", "para", "em", "não", "uma", "um", "com", "é", "ou"]
    ),
}


def tidy(text: str) -> str:
    """Joins wrapped lines. Blank lines and the lines of a list keep their breaks."""
    paragraphs = []
    for block in re.split(r"\n\s*\n", text):
        lines = [" ".join(line.split()) for line in block.split("\n") if line.strip()]
        is_list = sum(bool(_LIST_ITEM.match(line)) for line in lines) > 1
        joined = "".join(
            ("\n" if is_list and _LIST_ITEM.match(line) else " ") + line for line in lines
        )
        if joined:
            paragraphs.append(joined[1:])
    return "\n\n".join(paragraphs)


def versions(nodes: Iterable[Element], default_language: str) -> dict[str, str]:
    """The text of some xs:documentation elements, by language."""
    by_language: dict[str, list[Element]] = {}
    for node in nodes:
        by_language.setdefault(node.get(XML_LANG) or default_language, []).append(node)
    found = {}
    for language, group in by_language.items():
        # Beside a definition, the others are metadata such as a version or a short name.
        meant = [node for node in group if node.get("source", "").lower() in _MEANING]
        if text := tidy("\n\n".join(map(_words, meant or group))):
            found[language] = text
    return found


def _words(node: Element) -> str:
    is_record = len(node) and not (node.text or "").strip()
    if is_record:
        for inner in node.iter():
            if local_name(inner.tag).lower() in _MEANING:
                return "".join(_pieces(inner))
    return "".join(_pieces(node))


def _pieces(node: Element) -> Iterator[str]:
    yield node.text or ""
    for child in node:
        name = local_name(child.tag).lower()
        before = "\n\n" if name in _BLOCKS or name == "br" else "\n- " if name == "li" else ""
        yield before
        yield from _pieces(child)
        yield "\n\n" if name in _BLOCKS else " " if name in ("td", "th") else ""
        yield child.tail or ""


def unmarked_language(files: Iterable[SchemaFile]) -> str:
    """The language of the documentation that has no xml:lang: `pt`, or else `en`."""
    words: Counter[str] = Counter()
    for file in files:
        for node, _ in zip(file.root.iter(DOCUMENTATION), range(300), strict=False):
            if not node.get(XML_LANG):
                words.update("".join(node.itertext()).lower().split())
    return max(_COMMON_WORDS, key=lambda tag: sum(words[word] for word in _COMMON_WORDS[tag]))
