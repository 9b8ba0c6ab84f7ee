"""Reads what xs:annotation says of a component: its texts and the xsdpress vocabulary."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any, TypedDict
from xml.etree.ElementTree import Element

from ..errors import InputError
from ..i18n.catalogues import Catalogues
from ..project.config import is_python_name
from ..runtime.language import Text, closest
from ..runtime.schema.model import Classification, Example
from ..runtime.validation.validator import BASE_URL
from ..runtime.xml.names import XS, local_name
from .documentation import DOCUMENTATION, XML_LANG, unmarked_language, versions
from .sources import SchemaFile
from .translated_xsd import Described

VOCABULARY = "urn:xsdpress:annotations:1"
_ANNOTATION = f"{{{XS}}}annotation"
_TERMS = (
    "classification",
    "classify",
    "computed",
    "example",
    "name",
    "notice",
    "prefer",
    "repeat",
    "title",
)


class Notes(TypedDict):
    key: str
    text: Text
    classification: str | None
    examples: tuple[Example, ...]
    python_name: str | None


class Annotations:
    """`document` is always the xmlschema object of the file that holds `node`."""

    def __init__(
        self,
        entry: Any,
        sources: Mapping[str, SchemaFile],
        catalogues: Catalogues,
        language: str | None,
    ) -> None:
        self._sources = sources
        self._catalogues = catalogues
        self._positions: dict[str, dict[Element, int]] = {}
        self._lines: dict[str, list[int | None]] = {}
        #: The components to which a catalogue adds a language.
        self.described: list[Described] = []
        self._unmarked = language or unmarked_language(sources.values())
        used = Counter(
            node.get(XML_LANG) or file.root.get(XML_LANG) or self._unmarked
            for file in sources.values()
            for node in file.root.iter(DOCUMENTATION)
        )
        commonest = used.most_common(1)[0][0] if used else self._unmarked
        self.language = language or entry.root.get(XML_LANG) or closest("en", used) or commonest
        if used[commonest] > 2 * used[self.language] and not language:
            self.language = commonest
        self.classifications = tuple(
            self._classification(entry, node) for node in self.terms(entry, entry.root, "classify")
        )

    def text(self, document: Any, node: Element, key: str) -> Text:
        if not (document.url or "").startswith(BASE_URL):
            return Text()  # A built-in component.
        found: dict[str, str] = {}
        language = node.get(XML_LANG) or self._default(document)
        for annotation in node.findall(_ANNOTATION):
            # A schema can have many annotations; the first in each language describes it.
            found = (
                versions(annotation.findall(DOCUMENTATION), annotation.get(XML_LANG) or language)
                | found
            )
        text = self._catalogued(key, found)
        if len(text.versions) > len(found):
            self.described.append(
                Described(*self._position(document, node), text, tuple(found), language)
            )
        return text

    def schema_text(self, entry: Any, term: str) -> Text:
        found = versions(self.terms(entry, entry.root, term), self._default(entry))
        return self._catalogued(f"schema:{term}", found)

    def notes(self, document: Any, node: Element, key: str, text_key: str | None = None) -> Notes:
        classification = self._word(document, node, "classification")
        known = [known.id for known in self.classifications]
        if classification is not None and classification not in known:
            defined = ", ".join(known) or "none"
            cause = f'unknown classification "{classification}"; xp:classify defines: {defined}'
            raise self.error(document, node, cause)
        name = self._word(document, node, "name")
        if name is not None and not is_python_name(name):
            raise self.error(document, node, f'xp:name "{name}" cannot be a public Python name')
        return Notes(
            key=key,
            text=self.text(document, node, text_key or key),
            classification=classification,
            examples=tuple(
                self._example(document, e) for e in self.terms(document, node, "example")
            ),
            python_name=name,
        )

    def repeat(self, document: Any, node: Element) -> int | None:
        word = self._word(document, node, "repeat")
        if word is not None and not (word.isascii() and word.isdigit() and 0 < int(word) <= 1000):
            raise self.error(document, node, f'xp:repeat is "{word}", not a number from 1 to 1000')
        return int(word) if word else None

    def terms(self, document: Any, node: Element, term: str) -> list[Element]:
        found = []
        for annotation in node.findall(_ANNOTATION):
            for item in (item for info in annotation.findall(f"{{{XS}}}appinfo") for item in info):
                if not item.tag.startswith(f"{{{VOCABULARY}}}"):
                    continue
                if (name := local_name(item.tag)) not in _TERMS:
                    cause = f"unknown annotation xp:{name}; there are: {', '.join(_TERMS)}"
                    raise self.error(document, item, cause)
                if name == term:
                    found.append(item)
        return found

    def error(self, document: Any, node: Element, cause: str) -> InputError:
        path, line = self._place(document, node)
        return InputError(path, cause, line)

    def _catalogued(self, key: str, found: dict[str, str]) -> Text:
        if source := closest(self.language, found):
            found = {source: found[source]} | found
        return self._catalogues.text(key, found)

    def _default(self, document: Any) -> str:
        return str(document.root.get(XML_LANG) or self._unmarked)

    def _word(self, document: Any, node: Element, term: str) -> str | None:
        found = self.terms(document, node, term)
        return (found[0].text or "").strip() if found else None

    def _example(self, document: Any, node: Element) -> Example:
        kind: Any = node.get("kind")
        if kind not in (None, "minimal", "complete"):
            raise self.error(
                document, node, f'an example\'s kind is "{kind}", not minimal or complete'
            )
        place = "{}:{}".format(*self._place(document, node))
        return Example(value=node.text or "", path=node.get("path", ""), kind=kind, place=place)

    def _classification(self, entry: Any, node: Element) -> Classification:
        id_ = node.get("id")
        if not id_:
            raise self.error(entry, node, "xp:classify needs an id")
        language, key = self._default(entry), f"classification:{id_}"
        label = self._catalogued(f"{key}#label", {language: node.get("label", id_)})
        text = self._catalogued(key, versions([node], language))
        return Classification(id=id_, label=label, text=text)

    def _position(self, document: Any, node: Element) -> tuple[str, int]:
        name = document.url.removeprefix(BASE_URL)
        if name not in self._positions:
            self._positions[name] = {
                inner: index for index, inner in enumerate(document.root.iter())
            }
            self._lines[name] = self._sources[name].lines()
        return name, self._positions[name].get(node, 0)

    def _place(self, document: Any, node: Element) -> tuple[object, int | None]:
        name, position = self._position(document, node)
        return self._sources[name].path or name, self._lines[name][position]
