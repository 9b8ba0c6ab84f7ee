"""Gives the schema's files with the catalogues' translations written into them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from lxml import etree

from ..runtime.language import Text
from ..runtime.validation.validator import Bundle
from ..runtime.xml.names import XS
from ..runtime.xml.parsing import Limits, parse
from .documentation import DOCUMENTATION, XML_LANG
from .schema_file import SchemaFile


class TranslatedComponent(NamedTuple):
    """A component whose documentation a catalogue has in a language that the XSD lacks."""

    file: str
    #: The position of the XSD element in its file, in document order.
    position: int
    text: Text
    #: The languages that the file itself has, and that of documentation with no xml:lang.
    inline: tuple[str, ...]
    default_language: str


def multilingual_files(
    bundle: Bundle, translated: Iterable[TranslatedComponent]
) -> dict[str, bytes]:
    by_file: dict[str, dict[int, TranslatedComponent]] = {}
    for component in translated:
        by_file.setdefault(component.file, {})[component.position] = component
    files = dict(bundle.files)
    for name, additions in by_file.items():
        root = parse(files[name], Limits(), comments=True).root
        nodes = list(root.iter("*"))
        for position, component in additions.items():
            _add_translations(nodes[position], component)
        files[name] = SchemaFile(None, root).serialise()
    return files


def _add_translations(node: etree._Element, component: TranslatedComponent) -> None:
    annotation = node.find(f"{{{XS}}}annotation")
    if annotation is None:
        annotation = etree.SubElement(node, f"{{{XS}}}annotation")
        node.insert(0, annotation)
    present = annotation.findall(DOCUMENTATION)
    for documentation in present:
        documentation.set(XML_LANG, documentation.get(XML_LANG) or component.default_language)
    for language, text in reversed([*component.text.versions.items()]):
        if language not in component.inline:
            added = etree.SubElement(annotation, DOCUMENTATION, {XML_LANG: language})
            added.text = text
            if present:
                added.tail, present[-1].tail = present[-1].tail, annotation.text
                annotation.insert(annotation.index(present[-1]) + 1, added)
