"""Gathers the files of a schema from the disk, and from nowhere else."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError
from ..runtime.xml.names import XML, XS, XSI
from ..runtime.xml.parsing import Node
from .locating import FileLocator, SchemaLink, UnmappedUrls
from .qnames import referenced_namespaces
from .schema_file import IMPORT, LINKS, SchemaFile, parse_file, schema_file, xml_attributes
from .wsdl import is_wsdl, read_wsdl


@dataclass(frozen=True)
class GatheredSources:
    """The files of a schema, and how they were found."""

    #: By name in the bundle, the entry first.
    files: dict[str, SchemaFile]
    #: The tags of the elements that a WSDL's messages carry.
    messages: tuple[str, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def collect_sources(
    entry: Path,
    locations: Mapping[str, Path],
    add_ons: Sequence[Path] = (),
    folder: Path | None = None,
) -> GatheredSources:
    """Reads the entry file and the add-ons, then all that they bring in.

    Copies of what is imported by URL are looked for under `folder`, or else the entry's.
    """
    locator = FileLocator(folder or entry.parent, locations)
    gatherer = _Gatherer(locator)
    messages = gatherer.add_top(entry)
    for path in add_ons:
        gatherer.add_top(path)
    files = gatherer.finish()
    return GatheredSources(files, messages, tuple(locator.notes), tuple(locator.warnings))


class _Gatherer:
    """Follows includes and imports, and points each at its file's name in the bundle."""

    def __init__(self, locator: FileLocator) -> None:
        self._locator = locator
        self._files: dict[str, SchemaFile] = {}
        self._names: dict[Hashable, str] = {}
        #: By namespace, the file that an import of it gets.
        self._heads: dict[str, str] = {}
        self._unread: deque[SchemaFile] = deque()
        #: The links that name no file outright. They wait, since another link may bring it.
        self._waiting: deque[tuple[SchemaFile, Node]] = deque()

    def add_top(self, path: Path) -> tuple[str, ...]:
        """Adds an XSD or a WSDL that the user named. Returns the elements of its messages."""
        if path.resolve() in self._names:
            return ()
        parsed = parse_file(path)
        if not is_wsdl(parsed.root):
            self._attach(self._add(path.resolve(), path.name, schema_file(path, parsed)))
            self._follow_links()
            return ()
        wsdl = read_wsdl(path, parsed, self._locator)
        for identity, file in wsdl.schemas.items():
            assert file.path is not None
            if identity not in self._names:
                self._attach(self._add(identity, file.path.stem, file))
        self._follow_links()
        return wsdl.messages

    def finish(self) -> dict[str, SchemaFile]:
        """Settles the links that wait, or raises one error for all that have no file."""
        unresolved = []
        while self._waiting:
            file, node = self._waiting.popleft()
            assert file.path is not None
            link = SchemaLink.of(node, file.path)
            if not self._settle(file, node, link) and link.location:
                unresolved.append(link)
            self._follow_links()
        if unresolved:
            raise UnmappedUrls(unresolved)
        return self._files

    def _add(self, identity: Hashable, name: str, file: SchemaFile) -> str:
        name = self._names[identity] = _free_name(name, self._files)
        self._files[name] = file
        self._unread.append(file)
        return name

    def _attach(self, name: str) -> None:
        """Makes the schema bring in a file that nothing links to."""
        namespace = self._files[name].target_namespace
        head = self._heads.setdefault(namespace, name)
        entry = next(iter(self._files))
        if name == entry:
            return
        # libxml2 reads only the first import of a namespace.
        if head == name:
            holder = self._files[entry].root
            link = holder.makeelement(IMPORT)
            if namespace:
                link.set("namespace", namespace)
        else:
            holder = self._files[head].root
            link = holder.makeelement(f"{{{XS}}}include")
        link.set("schemaLocation", name)
        holder.insert(0, link)

    def _follow_links(self) -> None:
        while self._unread:
            file = self._unread.popleft()
            for node in file.root.iterchildren(*LINKS):
                assert file.path is not None
                if node.sourceline is None and node.get("schemaLocation"):
                    continue  # `_attach` made it.
                link = SchemaLink.of(node, file.path)
                if link.namespace == XSI and XSI not in referenced_namespaces(file.root):
                    # Its attributes are built in, and libxml2 refuses a file that declares them.
                    node.attrib.pop("schemaLocation", None)
                elif target := self._locator.named_file(link):
                    self._point(node, link, self._name_of(target))
                elif link.namespace == XML:
                    if None not in self._names:
                        self._add(None, "xml.xsd", xml_attributes())
                    self._point(node, link, self._names[None])
                elif link.location or link.namespace is not None:
                    self._waiting.append((file, node))

    def _settle(self, file: SchemaFile, node: Node, link: SchemaLink) -> bool:
        """Finds a file for a URL, or for an import with no location."""
        head = self._heads.get(link.namespace) if link.namespace is not None else None
        if not link.location:
            if head and file.is_embedded:
                self._point(node, link, head)
            # An import that nothing uses stays open, since a file would make wildcards stricter.
            if head or link.namespace not in referenced_namespaces(file.root) - {XS}:
                return True
        present = self._files[head].path if head else None
        target = self._locator.copy_for(link, file.target_namespace, present)
        if target and target == present and head:
            self._point(node, link, head)
        elif target:
            self._point(node, link, self._name_of(target))
        return target is not None

    def _name_of(self, path: Path) -> str:
        identity = path.resolve()
        if identity not in self._names:
            self._add(identity, path.name, schema_file(path, parse_file(path)))
        return self._names[identity]

    def _point(self, node: Node, link: SchemaLink, name: str) -> None:
        """Refuses an import of the wrong namespace, which one compiler allows and one skips."""
        node.set("schemaLocation", name)
        if link.namespace is None:
            return
        imported = self._files[name]
        if link.namespace != imported.target_namespace:
            cause = (
                f'the import asks for the namespace "{link.namespace}",'
                f' but {imported.path} has "{imported.target_namespace}"'
            )
            raise InputError(link.file, cause, link.line)
        self._heads.setdefault(link.namespace, name)


def _free_name(name: str, taken: Mapping[str, object]) -> str:
    """Makes a portable file name that differs from those taken, even ignoring case."""
    stem = re.sub(r"[^A-Za-z0-9._-]", "_", name.removesuffix(".xsd")).lstrip(".") or "schema"
    lowered = {used.lower() for used in taken}
    candidate = f"{stem}.xsd"
    number = 1
    while candidate.lower() in lowered:
        number += 1
        candidate = f"{stem}-{number}.xsd"
    return candidate
