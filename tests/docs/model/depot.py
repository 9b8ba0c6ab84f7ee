"""A small project that uses much of XSD, for the tests of the guides, the site and the pages."""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.projects import QUALIFIED, write_schema
from xsdpress.docs.model import build_references
from xsdpress.project.build import build
from xsdpress.project.config import Config, SchemaConfig, load_config

HOSTILE = "<script>alert(1)</script> {{ site.x }} {% raw %} a|b *c* [d](e) `f` \\n &amp;"


def noted(english, portuguese=None, appinfo=""):
    english = english.replace("&", "&amp;").replace("<", "&lt;")
    second = f'<xs:documentation xml:lang="pt">{portuguese}</xs:documentation>'
    return (
        f'<xs:annotation><xs:documentation xml:lang="en">{english}</xs:documentation>'
        f"{second if portuguese else ''}<xs:appinfo>{appinfo}</xs:appinfo></xs:annotation>"
    )


_ABOUT = (
    "<xp:title>Depot</xp:title><xp:notice>Not for customs use.</xp:notice>"
    '<xp:classify id="legal" label="LEGAL">The law asks for it.</xp:classify>'
    '<xp:classify id="extra" label="EXTRA">Nice to have.</xp:classify>'
)
_LEGAL, _EXTRA = (f"<xp:classification>{c}</xp:classification>" for c in ("legal", "extra"))
BODY = f"""
{noted("Orders for a depot.", "Pedidos de um depósito.", _ABOUT)}
<xs:element name="Order">{noted("One order.", "Um pedido.")}
  <xs:complexType><xs:sequence>
    <xs:element name="Buyer" type="Party">{noted("Who buys.", "Quem compra.", _LEGAL)}</xs:element>
    <xs:element name="Agent" type="Party" minOccurs="0"/>
    <xs:element name="Line" type="Line" maxOccurs="unbounded"/>
    <xs:choice>
      <xs:element name="Cash" type="xs:boolean"/>
      <xs:element name="Card" type="xs:date"/>
    </xs:choice>
    <xs:element name="Remark" type="xs:string" minOccurs="0" nillable="true">
      {noted(HOSTILE, None, _EXTRA + "<xp:example>&lt;b>{{ x }}|&lt;/b></xp:example>")}
    </xs:element>
    <xs:element ref="Wrapping" minOccurs="0"/>
    <xs:element name="Crate" type="Crate" minOccurs="0"/>
    <xs:any namespace="##other" processContents="skip" minOccurs="0"/>
  </xs:sequence></xs:complexType>
  <xs:unique name="OneLineEach"><xs:selector xpath="t:Line"/><xs:field xpath="t:Sku"/></xs:unique>
</xs:element>
<xs:complexType name="Party"><xs:sequence>
  <xs:element name="Name" type="xs:string">
    {noted("The trade name.", "O nome comercial.", "<xp:example>Acme Ltd</xp:example>")}
  </xs:element>
</xs:sequence></xs:complexType>
<xs:complexType name="Carrier"><xs:complexContent><xs:extension base="Party"><xs:sequence>
  <xs:element name="Fleet" type="xs:int"/>
</xs:sequence></xs:extension></xs:complexContent></xs:complexType>
<xs:complexType name="Line"><xs:sequence>
  <xs:element name="Sku"><xs:simpleType><xs:restriction base="xs:string">
    <xs:pattern value="[A-Z]{{3}}"/>
  </xs:restriction></xs:simpleType></xs:element>
  <xs:element name="Emissões" type="xs:decimal">
    {noted("Carbon given off.", "Emissões de carbono.", "<xp:example>2.5</xp:example>")}
  </xs:element>
  <xs:element name="Grade" type="Grade" minOccurs="0"/>
</xs:sequence><xs:attribute name="unit" type="xs:string" default="kg"/></xs:complexType>
<xs:simpleType name="Grade"><xs:restriction base="xs:string">
  <xs:enumeration value="01">{noted("Spotless.", "Impecável.")}</xs:enumeration>
  <xs:enumeration value="02">{noted("Dented.", "Amassado.")}</xs:enumeration>
</xs:restriction></xs:simpleType>
<xs:element name="Wrapping" type="xs:string" abstract="true"/>
<xs:element name="Paper" type="xs:string" substitutionGroup="Wrapping"/>
<xs:complexType name="Crate" mixed="true"><xs:sequence>
  <xs:element name="Crate" type="Crate" minOccurs="0"/>
</xs:sequence></xs:complexType>
"""
PAGE = """---
title: Start
description: A first order.
---

Give the [](field:/Order/Buyer/Name) first, as in the [sample](sample:minimal.xml). <b>Raw</b>

## Lines of {{ an }} order {#lines}

::: fields /Order/Line

::: codes /Order/Line/Grade

::: example /Order/Buyer

```python
print(f"{{literal}}")
```
"""


def write_project(folder, config="", body=BODY, files=None):
    write_schema(folder, body, f'{QUALIFIED} xmlns:t="urn:t"')
    settings = {"xsdpress.toml": f'package = "depot"\nschema = "schema.xsd"\n{config}'}
    for name, text in (settings | (files or {})).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    return load_config(folder)


@cache
def depot():
    """Built once: no test changes it."""
    config = '[site]\nbase-url = "https://docs.example/d"\n[site.translation-note]\npt = "Por IA."'
    with TemporaryDirectory() as folder:
        return build(write_project(Path(folder), config, files={"pages/en/start.md": PAGE}))


def built(folder, body, attributes="", **options):
    path = write_schema(folder, body, attributes)
    schema = SchemaConfig(file=path, folder=folder, **options)
    return build(Config(package="small", out=folder / "out", schemas=(schema,)))


def reference_of(result):
    return build_references(result.context)[0]


def chain(length, fields=2):
    """Each type holds the next one several times, so the paths are exponentially many."""
    types = (
        f'<xs:complexType name="T{n}"><xs:sequence>'
        + "".join(
            f'<xs:element name="E{n}x{i}" type="{f"T{n + 1}" if n + 1 < length else "xs:int"}"'
            ' minOccurs="0"/>'
            for i in range(fields)
        )
        + "</xs:sequence></xs:complexType>"
        for n in range(length)
    )
    return '<xs:element name="Top" type="T0"/>' + "".join(types)
