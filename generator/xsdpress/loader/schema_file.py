"""Reads one file of a schema, and prepares it for the compilers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from xml.sax.saxutils import quoteattr

from lxml import etree

from ..errors import InputError
from ..runtime.findings import Refusal
from ..runtime.language import Translator
from ..runtime.xml.names import XML, XS, local_name
from ..runtime.xml.parsing import Limits, Node, Parsed, parse, read_source
from .qnames import rewrite_shadowed_prefixes

SCHEMA = f"{{{XS}}}schema"
IMPORT = f"{{{XS}}}import"
#: The elements that bring in another file.
LINKS = tuple(f"{{{XS}}}{name}" for name in ("include", "import", "redefine", "override"))
_LIMITS = Limits(max_bytes=128 * 1024 * 1024)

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


@dataclass(frozen=True)
class SchemaFile:
    """One file, its schemaLocations rewritten to names in the bundle."""

    #: None for the built-in declarations of the xml: attributes.
    path: Path | None
    root: Node
    #: By prefix, what the root declares beyond its own.
    namespaces: Mapping[str, str] = field(default_factory=dict)
    #: It is one of the schemas inside a WSDL.
    is_embedded: bool = False

    @property
    def target_namespace(self) -> str:
        return self.root.get("targetNamespace", "")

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


def xml_attributes() -> SchemaFile:
    """The built-in declarations of xml:lang and its kin."""
    return SchemaFile(None, parse(_XML_ATTRIBUTES).root)


def parse_file(path: Path, what: str = "schema") -> Parsed:
    """Parses an XML file that the user gave, or raises InputError."""
    try:
        return parse(read_source(path, _LIMITS), _LIMITS, comments=True)
    except OSError as error:
        raise InputError(path, f"cannot read the {what}: {error.strerror}") from None
    except Refusal as refusal:
        raise InputError(path, refusal.finding("", Translator()).message, refusal.line) from None


def schema_file(path: Path, parsed: Parsed) -> SchemaFile:
    root = parsed.root
    if root.tag != SCHEMA:
        cause = (
            f"not an XML Schema: the root is <{local_name(str(root.tag))}>, not <schema> in {XS}"
        )
        raise InputError(path, cause, root.sourceline)
    _strip_attributes(root)
    if root.get("targetNamespace") == "":  # libxml2 would accept it, and then no document.
        cause = "targetNamespace cannot be empty: for no namespace, leave the attribute out"
        raise InputError(path, cause, root.sourceline)
    _untype_embedded_schemas(root)
    return SchemaFile(path, root, rewrite_shadowed_prefixes(path, root, parsed.data))


def _strip_attributes(root: Node) -> None:
    """Strips the whitespace around names and keywords, since both compilers keep some of it."""
    for text in root.xpath("//xs:*/@*[. != normalize-space()]", namespaces={"xs": XS}):
        if text.attrname not in ("default", "fixed", "value"):
            text.getparent().set(text.attrname, text.strip(" \t\r\n"))


def _untype_embedded_schemas(root: Node) -> None:
    """Makes a wildcard of each reference to xs:schema or its kin, as .NET's data sets have."""
    is_changed = False
    for node in root.xpath("//xs:element[@ref]", namespaces={"xs": XS}):
        prefix = node.get("ref").rpartition(":")[0]
        if node.nsmap.get(prefix or None) != XS:
            continue
        node.tag = f"{{{XS}}}any"
        del node.attrib["ref"]
        node.attrib.update({"namespace": XS, "processContents": "skip"})
        is_changed = True
    for link in root.findall(IMPORT):
        if is_changed and link.get("namespace") == XS:
            root.remove(link)
