"""Gathers the files of a schema from the disk, and from nowhere else."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote
from xml.sax.saxutils import quoteattr

from lxml import etree

from ..errors import InputError
from ..runtime.findings import Refusal
from ..runtime.language import Translator
from ..runtime.xml.names import XML, XS, local_name
from ..runtime.xml.parsing import Limits, Node, parse, read_source
from .qnames import rewrite_shadowed_prefixes

_LIMITS = Limits(max_bytes=128 * 1024 * 1024)
_LINKS = tuple(f"{{{XS}}}{name}" for name in ("include", "import", "redefine", "override"))
_URL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:|//|\\\\")

# So many schemas import the xml: attributes by URL that they are declared here.
_XML_ATTRIBUTES = f"""\
<xs:schema xmlns:xs="{XS}" targetNamespace="{XML}">
  <xs:attribute name="lang">
    <xs:simpleType>
      <xs:union memberTypes="xs:language">
        <xs:simpleType>
          <xs:restriction base="xs:string"><xs:length value="0"/></xs:restriction>
        </xs:simpleType>
      </xs:union>
    </xs:simpleType>
  </xs:attribute>
  <xs:attribute name="space">
    <xs:simpleType>
      <xs:restriction base="xs:NCName">
        <xs:enumeration value="default"/>
        <xs:enumeration value="preserve"/>
      </xs:restriction>
    </xs:simpleType>
  </xs:attribute>
  <xs:attribute name="base" type="xs:anyURI"/>
  <xs:attribute name="id" type="xs:ID"/>
  <xs:attributeGroup name="specialAttrs">
    <xs:attribute ref="xml:base"/>
    <xs:attribute ref="xml:lang"/>
    <xs:attribute ref="xml:space"/>
    <xs:attribute ref="xml:id"/>
  </xs:attributeGroup>
</xs:schema>"""


class UnmappedUrl(InputError):
    """A schemaLocation is a URL for which the configuration gives no local file."""

    url = ""


@dataclass(frozen=True)
class SchemaFile:
    """One file, its schemaLocations rewritten to names in the bundle."""

    #: None for the built-in declarations of the xml: attributes.
    path: Path | None
    root: Node
    #: By prefix, what the root declares beyond its own.
    namespaces: Mapping[str, str] = field(default_factory=dict)

    def serialise(self) -> bytes:
        nodes = [*reversed([*self.root.itersiblings(preceding=True)]), self.root]
        lines = [etree.tostring(node, encoding="utf-8", with_tail=False) for node in nodes]
        # lxml cannot declare a prefix on an element that exists.
        added = "".join(f" xmlns:{p}={quoteattr(uri)}" for p, uri in self.namespaces.items())
        lines[-1] = lines[-1].replace(b" ", f"{added} ".encode(), 1)
        return b"\n".join([b'<?xml version="1.0" encoding="UTF-8"?>', *lines, b""])

    def lines(self) -> list[int | None]:
        """Returns the line in the user's file of each element, in document order."""
        return [node.sourceline for node in self.root.iter("*")]


def collect_sources(entry: Path, locations: Mapping[str, Path]) -> dict[str, SchemaFile]:
    """Reads the entry file, then all that it brings in. Returns them by name in the bundle."""
    files: dict[str, SchemaFile] = {}
    names: dict[Path | None, str] = {}
    queue: list[SchemaFile] = []

    def add(path: Path | None) -> str:
        identity = path.resolve() if path else None
        if identity not in names:
            if path:
                name = _free_name(path.name, files)
                files[name] = _read(path)
            else:
                name = _free_name("xml.xsd", files)
                files[name] = SchemaFile(None, parse(_XML_ATTRIBUTES).root)
            names[identity] = name
            queue.append(files[name])
        return names[identity]

    add(entry)
    for file in queue:
        for link in file.root.iterchildren(*_LINKS):
            assert file.path is not None
            if target := _target(link, file.path, locations):
                link.set("schemaLocation", add(target))
                _check_namespace(link, file.path, files[add(target)])
            elif link.get("namespace") == XML:
                link.set("schemaLocation", add(None))
    return files


def _check_namespace(link: Node, importer: Path, imported: SchemaFile) -> None:
    """Refuses an import of the wrong namespace: libxml2 allows it, and xmlschema skips the file."""
    wanted, found = link.get("namespace", ""), imported.root.get("targetNamespace", "")
    if link.tag == f"{{{XS}}}import" and wanted != found:
        cause = f'the import asks for the namespace "{wanted}", but {imported.path} has "{found}"'
        raise InputError(importer, cause, link.sourceline)


def _target(link: Node, importer: Path, locations: Mapping[str, Path]) -> Path | None:
    """Finds the file that an include or import refers to. None if it needs no file."""
    location, namespace = link.get("schemaLocation", ""), link.get("namespace", "")
    local = bool(location) and not _URL.match(location)
    target = locations.get(location)
    if target is None and local:
        target = _relative_file(importer.parent, location)
    target = target or locations.get(namespace)
    if target or not location or namespace == XML:
        return target
    problem = f'the {local_name(str(link.tag))} of "{location}"'
    if local:
        raise InputError(importer, f"{problem} names a file that does not exist", link.sourceline)
    cause = (
        f"{problem} is a URL, and URLs are never fetched. Save the file and map it in the"
        f' configuration: [locations] "{location}" = "path/to/the/copy.xsd"'
    )
    error = UnmappedUrl(importer, cause, link.sourceline)
    error.url = location
    raise error


def _relative_file(folder: Path, location: str) -> Path | None:
    """Tries `location` as it is written, then with its %-escapes decoded."""
    relative = location.replace("\\", "/")
    for candidate in (relative, unquote(relative)):
        path = os.path.normpath(folder / candidate)
        if os.path.isfile(path):  # noqa: PTH113  (Path.is_file raises for a name that is too long.)
            return Path(path)
    return None


def _read(path: Path) -> SchemaFile:
    try:
        parsed = parse(read_source(path, _LIMITS), _LIMITS, comments=True)
    except OSError as error:
        raise InputError(path, f"cannot read the schema: {error.strerror}") from None
    except Refusal as refusal:
        raise InputError(path, refusal.finding("", Translator()).message, refusal.line) from None
    root = parsed.root
    if root.tag != f"{{{XS}}}schema":
        cause = (
            f"not an XML Schema: the root is <{local_name(str(root.tag))}>, not <schema> in {XS}"
        )
        raise InputError(path, cause, root.sourceline)
    _strip_attributes(root)
    if root.get("targetNamespace") == "":  # libxml2 would accept it, and then no document.
        cause = "targetNamespace cannot be empty: for no namespace, leave the attribute out"
        raise InputError(path, cause, root.sourceline)
    return SchemaFile(path, root, rewrite_shadowed_prefixes(path, root, parsed.data))


def _strip_attributes(root: Node) -> None:
    """Strips the whitespace around names and keywords, since both compilers keep some of it."""
    for text in root.xpath("//xs:*/@*[. != normalize-space()]", namespaces={"xs": XS}):
        if text.attrname not in ("default", "fixed", "value"):
            text.getparent().set(text.attrname, text.strip(" \t\r\n"))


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
