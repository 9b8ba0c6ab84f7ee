"""A ledger schema with records at two depths, and ways to stream small documents."""

import io
from contextlib import contextmanager
from importlib import import_module
from unittest.mock import patch

LEDGER = """
<xs:element name="ledger">
  <xs:complexType>
    <xs:sequence>
      <xs:element name="head" type="Head"/>
      <xs:element name="account" type="Account" minOccurs="0" maxOccurs="40"/>
      <xs:element name="journal" type="Journal" minOccurs="0" maxOccurs="unbounded">
        <xs:unique name="number"><xs:selector xpath="t:entry"/><xs:field xpath="@n"/></xs:unique>
      </xs:element>
      <xs:element name="end" type="xs:int"/>
    </xs:sequence>
    ROOT_ASSERTION
  </xs:complexType>
  <xs:key name="account"><xs:selector xpath="t:account"/><xs:field xpath="t:code"/></xs:key>
  <xs:key name="journal"><xs:selector xpath="t:journal"/><xs:field xpath="t:name"/></xs:key>
  <xs:keyref name="entryAccount" refer="account">
    <xs:selector xpath=".//t:entry"/><xs:field xpath="t:account"/>
  </xs:keyref>
</xs:element>
<xs:complexType name="Head">
  <xs:sequence><xs:element name="company" type="xs:string"/></xs:sequence>
</xs:complexType>
<xs:complexType name="Account">
  <xs:sequence><xs:element name="code" type="xs:int" minOccurs="0"/></xs:sequence>
</xs:complexType>
<xs:complexType name="Journal">
  <xs:sequence>
    <xs:element name="name" type="xs:token"/>
    <xs:sequence maxOccurs="unbounded">
      <xs:element name="entry" type="Entry"/>
      <xs:element name="note" type="xs:string" minOccurs="0"/>
    </xs:sequence>
    <xs:element name="count" type="xs:int"/>
  </xs:sequence>
  JOURNAL_ASSERTION
</xs:complexType>
<xs:complexType name="Entry">
  <xs:sequence>
    <xs:element name="account" type="xs:int"/>
    <xs:element name="amount">
      <xs:simpleType>
        <xs:restriction base="xs:decimal"><xs:pattern value="-?\\d+\\.\\d\\d"/></xs:restriction>
      </xs:simpleType>
    </xs:element>
    <xs:element name="text" type="xs:string" minOccurs="0"/>
  </xs:sequence>
  <xs:attribute name="n" type="xs:int" use="required"/>
  <xs:attribute name="id" type="xs:ID"/>
  <xs:attribute name="see" type="xs:IDREF"/>
  <xs:attribute name="unit" type="xs:string" default="EUR"/>
  ENTRY_ASSERTION
</xs:complexType>
<xs:complexType name="Refund">
  <xs:complexContent>
    <xs:extension base="Entry"><xs:attribute name="why" type="xs:QName"/></xs:extension>
  </xs:complexContent>
</xs:complexType>
"""
_ASSERTIONS = {
    "ROOT_ASSERTION": '<xs:assert test="t:end ge 0"/>',
    "JOURNAL_ASSERTION": '<xs:assert test="count(t:entry) ge t:count"/>',
    "ENTRY_ASSERTION": '<xs:assert test="t:amount ne 13"/>',
}
NAMESPACES = 'targetNamespace="urn:t" xmlns="urn:t" xmlns:t="urn:t" elementFormDefault="qualified"'
#: `1.1` has a form in XSD 1.0, and `open` is left to xmlschema.
VERSIONS = ("1.0", "1.1", "open")


def ledger_schema(version):
    body = LEDGER
    for name, assertion in _ASSERTIONS.items():
        body = body.replace(name, "" if version == "1.0" else assertion)
    if version == "open":
        head = '<xs:complexType name="Head">'
        wildcard = (
            '<xs:openContent><xs:any namespace="urn:o" processContents="skip"/></xs:openContent>'
        )
        body = body.replace(head, head + wildcard)
    return body


def ledger(journals=3, entries=20, accounts=5):
    """A valid document. Each entry is on two lines, and refers to the very last one."""
    lines = ['<ledger xmlns="urn:t">', "<head><company>Acme é</company></head>"]
    lines += [f"<account><code>{code}</code></account>" for code in range(accounts)]
    last = f"e{journals - 1}-{entries - 1}"
    for journal in range(journals):
        lines.append(f"<journal><name>J{journal}</name>")
        for n in range(entries):
            lines.append(f'<entry n="{n}" id="e{journal}-{n}" see="{last}">')
            lines.append(f"<account>{n % accounts}</account><amount>{n}.50</amount></entry>")
            lines += ["<note><![CDATA[</entry><entry>]]></note><!-- <entry/> -->"] * (n % 7 == 3)
        lines.append("<count>1</count></journal>")
    return "\n".join([*lines, "<end>1</end>", "</ledger>", ""])


@contextmanager
def windows_of(package, size):
    """Makes the package take a small file for a large one, and read it so many bytes at a time."""
    runtime = f"{package.__name__}._runtime"
    windows = import_module(f"{runtime}.streaming.windows")
    writing = import_module(f"{runtime}.streaming.writing")
    with (
        patch.object(windows, "PIECE_BYTES", size),
        patch.object(writing, "PIECE_BYTES", size),
        patch.object(import_module(f"{runtime}.large_files"), "LARGE_FILE_BYTES", min(size, 200)),
    ):
        yield


def as_file(text):
    return io.BytesIO(text.encode() if isinstance(text, str) else text)


def described(findings):
    return [(one.code, one.line, one.path, one.message) for one in findings]
