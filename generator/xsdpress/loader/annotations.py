"""Reads what xs:annotation says of a component: its texts and the xsdpress vocabulary."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, TypedDict
from xml.etree.ElementTree import Element

from ..errors import InputError
from ..i18n.catalogues import Catalogues
from ..project.config import is_python_name
from ..runtime.language import NO_TEXT, Text, closest
from ..runtime.schema.model import Classification, Example
from ..runtime.validation.validator import BASE_URL
from ..runtime.xml.names import XS, local_name
from .documentation import DOCUMENTATION, XML_LANG, flattened_versions, unmarked_language, versions
from .schema_file import SchemaFile
from .translated_xsd import TranslatedComponent

VOCABULARY = "urn:xsdpress:annotations:1"
_ANNOTATION = f"{{{XS}}}annotation"
_APPINFO = f"{{{XS}}}appinfo"
_TERMS = (
    "classification",
    "classify",
    "computed",
    "example",
    "label",
    "name",
    "notice",
    "prefer",
    "repeat",
    "title",
)


class CommonFields(TypedDict):
    """The fields that every component of the model has, as keyword arguments."""

    key: str
    label: Text
    text: Text
    classification: str | None
    examples: tuple[Example, ...]
    python_name: str | None


class AnnotationReader:
    """Reads xs:documentation and the xp: annotations, and adds the catalogues' translations.

    In every method, `document` is the xmlschema object of the file that holds `node`.
    """

    def __init__(
        self,
        entry: Any,
        sources: Mapping[str, SchemaFile],
        catalogues: Catalogues,
        language: str | None,
    ) -> None:
        self._entry = entry
        self._sources = sources
        self._catalogues = catalogues
        self._positions: dict[str, dict[Element, int]] = {}
        self._lines: dict[str, list[int | None]] = {}
        #: The components to which a catalogue adds a language.
        self.translated: list[TranslatedComponent] = []
        self._unmarked_language = language or unmarked_language(sources.values())
        counts = self._documentation_by_language()
        self.documented_languages = tuple(counts)
        self.language = language or self._main_language(entry, counts)
        self.classifications = tuple(
            self._classification(entry, node) for node in self.terms(entry, entry.root, "classify")
        )

    def _documentation_by_language(self) -> Counter[str]:
        counts: Counter[str] = Counter()
        for file in self._sources.values():
            for node in file.root.iter(DOCUMENTATION):
                counts[
                    node.get(XML_LANG) or file.root.get(XML_LANG) or self._unmarked_language
                ] += 1
        return counts

    def _main_language(self, entry: Any, counts: Counter[str]) -> str:
        """Picks the schema's xml:lang, or else English, unless another is over twice as common."""
        commonest = max(counts, key=counts.__getitem__, default=self._unmarked_language)
        preferred: str = entry.root.get(XML_LANG) or closest("en", counts) or commonest
        if counts[commonest] > 2 * counts[preferred]:
            return commonest
        return preferred

    def text(self, document: Any, node: Element, key: str) -> Text:
        """Returns the documentation of `node` in every language that has it."""
        if not (document.url or "").startswith(BASE_URL):
            return Text()  # A built-in component.
        language = node.get(XML_LANG) or self._default_language(document)
        found = _documentation(node, language, versions)
        flattened = {}
        if self._catalogues.has_entries:
            flattened = _documentation(node, language, flattened_versions)
        is_undocumented_in_entry = not found and document is self._entry
        context = self._catalogues.context(key, is_undocumented_in_entry=is_undocumented_in_entry)
        text = self._with_translations(context, found, flattened)
        if len(text.versions) > len(found):
            self.translated.append(
                TranslatedComponent(*self.position(document, node), text, tuple(found), language)
            )
        return text

    def schema_text(self, entry: Any, term: str) -> Text:
        """Returns the schema's xp:title or xp:notice."""
        nodes, language = self.terms(entry, entry.root, term), self._default_language(entry)
        flattened = flattened_versions(nodes, language)
        return self._with_translations(f"schema:{term}", versions(nodes, language), flattened)

    def common(
        self, document: Any, node: Element, key: str, text_key: str | None = None
    ) -> CommonFields:
        if not _vocabulary(node):  # As on nearly every component of other people's schemas.
            return CommonFields(
                key=key,
                label=NO_TEXT,
                text=self.text(document, node, text_key or key),
                classification=None,
                examples=(),
                python_name=None,
            )
        classification = self._term_text(document, node, "classification")
        known = [defined.id for defined in self.classifications]
        if classification is not None and classification not in known:
            defined = ", ".join(known) or "none"
            cause = f'unknown classification "{classification}"; xp:classify defines: {defined}'
            raise self.error(document, node, cause)
        name = self._term_text(document, node, "name")
        if name is not None and not is_python_name(name):
            raise self.error(document, node, f'xp:name "{name}" cannot be a public Python name')
        return CommonFields(
            key=key,
            label=self._label(document, node, text_key or key),
            text=self.text(document, node, text_key or key),
            classification=classification,
            examples=tuple(
                self._example(document, e) for e in self.terms(document, node, "example")
            ),
            python_name=name,
        )

    def repeat(self, document: Any, node: Element) -> int | None:
        """Returns xp:repeat, the number of times that a sample has the element."""
        word = self._term_text(document, node, "repeat")
        if word is None:
            return None
        if not (word.isascii() and word.isdigit() and 0 < int(word) <= 1000):
            raise self.error(document, node, f'xp:repeat is "{word}", not a number from 1 to 1000')
        return int(word)

    def terms(self, document: Any, node: Element, term: str) -> list[Element]:
        """Returns the xp:`term` elements of `node`. Any unknown xp: element is an error."""
        found = []
        for item in _vocabulary(node):
            name = local_name(item.tag)
            if name not in _TERMS:
                cause = f"unknown annotation xp:{name}; there are: {', '.join(_TERMS)}"
                raise self.error(document, item, cause)
            if name == term:
                found.append(item)
        return found

    def error(self, document: Any, node: Element, cause: str) -> InputError:
        path, line = self._file_and_line(document, node)
        return InputError(path, cause, line)

    def _label(self, document: Any, node: Element, key: str) -> Text:
        """Returns xp:label, on one line, in every language that has it."""
        found = versions(self.terms(document, node, "label"), self._default_language(document))
        if not found:
            return Text()
        lines = {language: " ".join(label.split()) for language, label in found.items()}
        return self._with_translations(f"{self._catalogues.context(key)}#label", lines)

    def _with_translations(
        self, key: str, found: dict[str, str], flattened: Mapping[str, str] | None = None
    ) -> Text:
        if len(found) > 1 and (source := closest(self.language, found)):
            found = {source: found[source]} | found
        if flattened and (language := next(iter(found), "")) in flattened:
            self._catalogues.carry_over(key, flattened[language], found[language])
        return self._catalogues.text(key, found)

    def _default_language(self, document: Any) -> str:
        return str(document.root.get(XML_LANG) or self._unmarked_language)

    def _term_text(self, document: Any, node: Element, term: str) -> str | None:
        found = self.terms(document, node, term)
        return (found[0].text or "").strip() if found else None

    def _example(self, document: Any, node: Element) -> Example:
        kind: Any = node.get("kind")
        if kind not in (None, "minimal", "complete"):
            raise self.error(
                document, node, f'an example\'s kind is "{kind}", not minimal or complete'
            )
        place = "{}:{}".format(*self._file_and_line(document, node))
        return Example(value=node.text or "", path=node.get("path", ""), kind=kind, place=place)

    def _classification(self, entry: Any, node: Element) -> Classification:
        id_ = node.get("id")
        if not id_:
            raise self.error(entry, node, "xp:classify needs an id")
        language, key = self._default_language(entry), f"classification:{id_}"
        label = self._with_translations(f"{key}#label", {language: node.get("label", id_)})
        flattened = flattened_versions([node], language)
        text = self._with_translations(key, versions([node], language), flattened)
        return Classification(id=id_, label=label, text=text)

    def position(self, document: Any, node: Element) -> tuple[str, int]:
        """Returns the file of an XSD element, and its position there in document order."""
        name = document.url.removeprefix(BASE_URL)
        if name not in self._positions:
            self._positions[name] = {
                inner: index for index, inner in enumerate(document.root.iter())
            }
            self._lines[name] = self._sources[name].lines()
        return name, self._positions[name].get(node, 0)

    def _file_and_line(self, document: Any, node: Element) -> tuple[object, int | None]:
        name, position = self.position(document, node)
        return self._sources[name].path or name, self._lines[name][position]


# The schemas of a family meet the very same nodes in the files that they share.
@lru_cache(maxsize=16384)
def _documentation(
    node: Element, language: str, read: Callable[[list[Element], str], dict[str, str]]
) -> dict[str, str]:
    """By language. A schema can have many annotations; the first in each language describes it."""
    found: dict[str, str] = {}
    for annotation in node.findall(_ANNOTATION):
        its_language = annotation.get(XML_LANG) or language
        found = read(annotation.findall(DOCUMENTATION), its_language) | found
    return found


@lru_cache(maxsize=16384)
def _vocabulary(node: Element) -> list[Element]:
    """Returns all the xp: elements of `node`."""
    found: list[Element] = []
    for annotation in node.findall(_ANNOTATION):
        for appinfo in annotation.findall(_APPINFO):
            found += appinfo.iterfind(f"{{{VOCABULARY}}}*")
    return found
