"""Turns xs:documentation into plain text by language."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from itertools import islice
from xml.etree.ElementTree import Element

from ..runtime.xml.names import XML, XS, local_name
from .markup import DEFINITION_NAMES, named_part, structured_text, unwrap_lines
from .schema_file import SchemaFile

XML_LANG = f"{{{XML}}}lang"
DOCUMENTATION = f"{{{XS}}}documentation"

_BLOCKS = frozenset(
    {"p", "div", "ul", "ol", "dl", "dt", "dd", "pre", "table", "tr", "para", "h1", "h2", "h3", "h4"}
)
_COMMON_WORDS = {
    "en": frozenset(["the", "of", "and", "is", "for", "to", "in", "this", "that", "with"]),
    "pt": frozenset(
        ["de", "do", "da", "dos", "das", "que", "para", "em", "não", "uma", "um", "com", "é", "ou"]
    ),
}


def versions(nodes: Iterable[Element], default_language: str) -> dict[str, str]:
    """Returns the text of some xs:documentation elements, by language."""
    found = {}
    for language, group in _by_language(nodes, default_language).items():
        definitions = _definitions(group)
        blocks = [structured_text(node) for node in definitions or group]
        # Beside a definition, the others are named parts such as a version or a short name.
        for node in group:
            if definitions and node not in definitions and (text := structured_text(node)):
                name = node.get("source", "")
                blocks.append(named_part(name, text) if name.isidentifier() else text)
        if text := "\n\n".join(filter(None, blocks)):
            found[language] = text
    return found


def flattened_versions(nodes: Iterable[Element], default_language: str) -> dict[str, str]:
    """Returns the same texts with no structure, as catalogues of version 1 may have them."""
    return {
        language: unwrap_lines("\n\n".join(map(_plain_text, _definitions(group) or group)))
        for language, group in _by_language(nodes, default_language).items()
    }


def _by_language(nodes: Iterable[Element], default_language: str) -> dict[str, list[Element]]:
    by_language: dict[str, list[Element]] = {}
    for node in nodes:
        by_language.setdefault(node.get(XML_LANG) or default_language, []).append(node)
    return by_language


def _definitions(nodes: list[Element]) -> list[Element]:
    return [node for node in nodes if node.get("source", "").lower() in DEFINITION_NAMES]


def _plain_text(node: Element) -> str:
    """Returns the text of documentation; of a structured record, just its definition."""
    is_record = len(node) > 0 and not (node.text or "").strip()
    if is_record:
        for inner in node.iter():
            if local_name(inner.tag).lower() in DEFINITION_NAMES:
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
    texts = []
    for file in files:
        for node in islice(file.root.iter(DOCUMENTATION), 300):
            if not node.get(XML_LANG):
                texts.append("".join(node.itertext()) if len(node) else node.text or "")
    words = Counter(" ".join(texts).lower().split())
    return max(_COMMON_WORDS, key=lambda tag: sum(words[word] for word in _COMMON_WORDS[tag]))
