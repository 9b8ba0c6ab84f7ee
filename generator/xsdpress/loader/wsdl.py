"""Takes the schemas out of a WSDL, version 1.1 or 2.0, and out of the WSDLs that it imports."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from ..errors import InputError
from ..runtime.xml.names import XS, namespace_of, resolve_qname
from ..runtime.xml.parsing import Node, Parsed, parse
from .locating import FileLocator, SchemaLink, UnmappedUrls
from .qnames import referenced_namespaces
from .schema_file import IMPORT, LINKS, SCHEMA, SchemaFile, parse_file, schema_file

_ROOTS = ("{http://schemas.xmlsoap.org/wsdl/}definitions", "{http://www.w3.org/ns/wsdl}description")
_LAST_SETTABLE_LINE = 65535


class Wsdl(NamedTuple):
    """What a service's description has of XML Schema."""

    #: By a key that tells each from all others. The one to take for the entry is first.
    schemas: dict[Hashable, SchemaFile]
    #: The tags of the elements that its messages carry.
    messages: tuple[str, ...]


def is_wsdl(root: Node) -> bool:
    return root.tag in _ROOTS


def read_wsdl(path: Path, parsed: Parsed, locator: FileLocator) -> Wsdl:
    schemas: dict[Hashable, SchemaFile] = {}
    messages: list[str] = []
    unresolved = []
    documents = [(path, parsed)]
    seen = {path.resolve()}
    for file, document in documents:
        if not is_wsdl(document.root):
            schemas[file.resolve()] = schema_file(file, document)
            continue
        messages += _message_elements(document.root)
        for index, node in enumerate(document.root.iterfind(f"{{*}}types/{SCHEMA}")):
            if not _only_imports(node):
                schemas[file.resolve(), index] = _embedded_schema(file, node)
        for link in _links(file, document.root):
            own_namespace = document.root.get("targetNamespace", "")
            target = locator.named_file(link) or locator.copy_for(link, own_namespace)
            if target is None:
                unresolved.append(link)
            elif target.resolve() not in seen:
                seen.add(target.resolve())
                documents.append((target, parse_file(target)))
    if unresolved:
        raise UnmappedUrls(unresolved)
    if not schemas:
        raise InputError(path, "this WSDL has no schema in its types", parsed.root.sourceline)
    first = min(schemas, key=lambda key: _rank(schemas[key], messages))
    return Wsdl({first: schemas[first]} | schemas, tuple(dict.fromkeys(messages)))


def _rank(file: SchemaFile, messages: list[str]) -> tuple[bool, bool]:
    """The entry is the schema of the first message, or else one with a global element."""
    has_message = bool(messages) and namespace_of(messages[0]) == file.target_namespace
    return not has_message, file.root.find(f"{{{XS}}}element") is None


def _message_elements(root: Node) -> Iterator[str]:
    for path in ("{*}message/{*}part", "{*}interface/{*}operation/*", "{*}interface/{*}fault"):
        for node in root.iterfind(path):
            name = node.get("element", "#none").strip()
            if not name.startswith("#"):
                yield resolve_qname(node, name)


def _only_imports(schema: Node) -> bool:
    """Whether a schema only points at other files, as those of JAX-WS and WCF do."""
    return all(child.tag in (IMPORT, f"{{{XS}}}annotation") for child in schema.iterchildren("*"))


def _links(file: Path, root: Node) -> Iterator[SchemaLink]:
    """The links to other WSDLs, and those to XSDs that no embedded schema will follow."""
    for node in root.iterchildren("{*}import", "{*}include"):
        if location := node.get("location", "").strip():
            yield SchemaLink("import", location, node.get("namespace"), file, node.sourceline)
    holders = [node for node in root.iterfind(f"{{*}}types/{SCHEMA}") if _only_imports(node)]
    for holder in [*root.iterchildren("{*}types"), *holders]:
        for node in holder.iterchildren(IMPORT):
            if node.get("schemaLocation"):
                yield SchemaLink.of(node, file)


def _embedded_schema(path: Path, node: Node) -> SchemaFile:
    """A schema as a file of its own, with the namespaces that it inherits and its true lines."""
    copy = parse(etree.tostring(node, encoding="utf-8", with_tail=False), comments=True)
    for original, copied in zip(node.iter("*"), copy.root.iter("*"), strict=True):
        copied.sourceline = min(original.sourceline or 1, _LAST_SETTABLE_LINE)  # type: ignore[misc]
    file = schema_file(path, copy)
    imported = {file.target_namespace, XS}
    for link in file.root.iterchildren(*LINKS):
        imported.add(link.get("namespace", ""))
        if link.get("schemaLocation", "").startswith("#"):
            del link.attrib["schemaLocation"]
    # Many services leave out the imports between the schemas of one WSDL.
    for namespace in sorted(referenced_namespaces(file.root) - imported - {""}):
        file.root.insert(0, file.root.makeelement(IMPORT, namespace=namespace))
    return replace(file, is_embedded=True)
