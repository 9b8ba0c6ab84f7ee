"""Turns xs:documentation into plain text by language."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
from xml.etree.ElementTree import Element

from ..runtime.xml.names import XML, XS, local_name
from .sources import SchemaFile

XML_LANG = f"{{{XML}}}lang"
DOCUMENTATION = f"{{{XS}}}documentation"

_DEFINITION_NAMES = ("definition", "description")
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


# Each schema of a family reads the files that it shares again.
@lru_cache(maxsize=8192)
def unwrap_lines(text: str) -> str:
    """Joins wrapped lines. Blank lines and the lines of a list keep their breaks."""
    paragraphs = []
    for block in re.split(r"\n\s*\n", text):
        lines = [" ".join(line.split()) for line in block.split("\n") if line.strip()]
        if not lines:
            continue
        list_items = [line for line in lines if _LIST_ITEM.match(line)]
        paragraph = lines[0]
        for line in lines[1:]:
            if len(list_items) > 1 and _LIST_ITEM.match(line):
                paragraph += "\n" + line
            else:
                paragraph += " " + line
        paragraphs.append(paragraph)
    return "\n\n".join(paragraphs)


def versions(nodes: Iterable[Element], default_language: str) -> dict[str, str]:
    """Returns the text of some xs:documentation elements, by language."""
    by_language: dict[str, list[Element]] = {}
    for node in nodes:
        by_language.setdefault(node.get(XML_LANG) or default_language, []).append(node)
    found = {}
    for language, group in by_language.items():
        # Beside a definition, the others are metadata such as a version or a short name.
        definitions = [
            node for node in group if node.get("source", "").lower() in _DEFINITION_NAMES
        ]
        if text := unwrap_lines("\n\n".join(map(_plain_text, definitions or group))):
            found[language] = text
    return found


def _plain_text(node: Element) -> str:
    """Returns the text of documentation; of a structured record, just its definition."""
    is_record = len(node) > 0 and not (node.text or "").strip()
    if is_record:
        for inner in node.iter():
            if local_name(inner.tag).lower() in _DEFINITION_NAMES:
                return _flatten_markup(inner)
    return _flatten_markup(node)


def _flatten_markup(node: Element) -> str:
    """Turns embedded HTML into text, keeping its paragraphs and list items."""
    text = node.text or ""
    for child in node:
        name = local_name(child.tag).lower()
        inner = _flatten_markup(child)
        if name in _BLOCKS:
            text += f"\n\n{inner}\n\n"
        elif name == "br":
            text += f"\n\n{inner}"
        elif name == "li":
            text += f"\n- {inner}"
        elif name in ("td", "th"):
            text += f"{inner} "
        else:
            text += inner
        text += child.tail or ""
    return text


def unmarked_language(files: Iterable[SchemaFile]) -> str:
    """Guesses the language of the documentation that has no xml:lang: `pt`, or else `en`."""
    words: Counter[str] = Counter()
    for file in files:
        for node in islice(file.root.iter(DOCUMENTATION), 300):
            if not node.get(XML_LANG):
                words.update("".join(node.itertext()).lower().split())
    return max(_COMMON_WORDS, key=lambda tag: sum(words[word] for word in _COMMON_WORDS[tag]))
