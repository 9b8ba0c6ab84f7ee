"""Tells which schema files bring in which, without compiling them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..runtime.xml.names import XS
from .locating import FileLocator, SchemaLink
from .schema_file import LINKS, SCHEMA, parse_file


class FileOutline(NamedTuple):
    """The top level of an XSD, or of the schemas in a WSDL."""

    #: The local names of its global elements.
    elements: frozenset[str]
    #: The files that it includes, and those that it imports. Their paths are resolved.
    included: tuple[Path, ...]
    imported: tuple[Path, ...]


class FileGraph:
    """Follows links to the files that a build would take for them. Reads each file once."""

    def __init__(self, folder: Path, locations: Mapping[str, Path]) -> None:
        self._locator = FileLocator(folder, locations)
        self._outlines: dict[Path, FileOutline] = {}

    def outline(self, path: Path) -> FileOutline:
        resolved = path.resolve()
        if resolved not in self._outlines:
            self._outlines[resolved] = self._read(path)
        return self._outlines[resolved]

    def reached(self, path: Path, *, by_import: bool = True) -> list[Path]:
        """Lists a file and all that it brings in, directly or not. Their paths are resolved."""
        files = [path.resolve()]
        seen = set(files)
        for file in files:
            outline = self.outline(file)
            links = list(outline.included)
            if by_import:
                links += outline.imported
            for linked in links:
                if linked not in seen:
                    seen.add(linked)
                    files.append(linked)
        return files

    def _read(self, path: Path) -> FileOutline:
        root = parse_file(path).root
        elements: set[str] = set()
        included: list[Path] = []
        imported: list[Path] = []
        for schema in (root, *root.iterfind(f"{{*}}types/{SCHEMA}")):
            declarations = schema.iterchildren(f"{{{XS}}}element")
            elements.update(node.get("name", "").strip() for node in declarations)
            namespace = schema.get("targetNamespace", "").strip()
            for node in schema.iterchildren(*LINKS):
                link = SchemaLink.of(node, path)
                found = included if link.namespace is None else imported
                found += self._located(link, namespace)
        return FileOutline(frozenset(elements), tuple(included), tuple(imported))

    def _located(self, link: SchemaLink, own_namespace: str) -> Iterator[Path]:
        """Yields the file of a link, if it has one. Reading the schema reports a bad link."""
        with suppress(InputError):
            target = self._locator.named_file(link) or self._locator.copy_for(link, own_namespace)
            if target and target.is_file():
                yield target.resolve()
