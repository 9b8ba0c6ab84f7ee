"""A schema whose documents can grow in every direction, and a document for each direction."""

from tests.projects import XSI

SCHEMA = """
<xs:element name="r"><xs:complexType><xs:sequence>
  <xs:element name="item" type="Item" minOccurs="0" maxOccurs="unbounded"/>
  <xs:element name="use" type="xs:string" minOccurs="0" maxOccurs="unbounded"/>
  <xs:element name="mark" minOccurs="0" maxOccurs="unbounded"><xs:complexType>
    <xs:attribute name="id" type="xs:ID"/><xs:attribute name="to" type="xs:IDREFS"/>
  </xs:complexType></xs:element>
  <xs:element name="scope" minOccurs="0" maxOccurs="unbounded">
    <xs:complexType><xs:attribute name="k"/><xs:attribute name="ref"/></xs:complexType>
    <xs:key name="own"><xs:selector xpath="."/><xs:field xpath="@k"/></xs:key>
    <xs:keyref name="ownRef" refer="own"><xs:selector xpath="."/><xs:field xpath="@ref"/>
    </xs:keyref>
  </xs:element>
  <xs:element name="nest" type="Nest" minOccurs="0" maxOccurs="unbounded"/>
  <xs:element name="text" type="xs:string" minOccurs="0"/>
  <xs:element name="binary" type="xs:base64Binary" minOccurs="0"/>
  <xs:element name="list" minOccurs="0">
    <xs:simpleType><xs:list itemType="xs:int"/></xs:simpleType></xs:element>
  <xs:element name="mixed" minOccurs="0"><xs:complexType mixed="true">
    <xs:choice minOccurs="0" maxOccurs="unbounded">
      <xs:element name="b" type="xs:string"/><xs:element name="i" type="xs:int"/>
    </xs:choice></xs:complexType></xs:element>
  <xs:element name="counted" minOccurs="0"><xs:complexType><xs:sequence maxOccurs="999999">
    <xs:element name="x" type="xs:int"/><xs:element name="y" type="xs:int" minOccurs="0"/>
  </xs:sequence></xs:complexType></xs:element>
  <xs:element name="open" minOccurs="0"><xs:complexType><xs:sequence>
    <xs:any processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
  </xs:sequence><xs:anyAttribute processContents="lax"/></xs:complexType></xs:element>
</xs:sequence>ASSERTION</xs:complexType>
<xs:key name="code"><xs:selector xpath="item"/><xs:field xpath="code"/></xs:key>
<xs:keyref name="uses" refer="code"><xs:selector xpath="use"/><xs:field xpath="."/></xs:keyref>
</xs:element>
<xs:complexType name="Item"><xs:sequence>
  <xs:element name="code" type="xs:string"/>
  <xs:element name="mass" type="xs:decimal" minOccurs="0" nillable="true"/>
  <xs:element name="day" type="xs:date" minOccurs="0"/>
  <xs:element name="flag" type="xs:boolean" fixed="true" minOccurs="0"/>
  <xs:element name="name" type="xs:QName" minOccurs="0"/>
</xs:sequence><xs:attribute name="n" type="xs:int"/>ASSERTION</xs:complexType>
<xs:complexType name="Nest"><xs:sequence><xs:element name="nest" type="Nest" minOccurs="0"/>
</xs:sequence><xs:attribute name="n" type="xs:int"/></xs:complexType>
"""
SCHEMA_1_0 = SCHEMA.replace("ASSERTION", "")
SCHEMA_1_1 = SCHEMA.replace("ASSERTION", '<xs:assert test="not(@n) or @n ge 0"/>')

ITEM = "<item><code>c#</code></item>\n"


def repeated(*texts, inside="{}"):
    """Makes documents with each text `count` times in turn. `#` becomes a serial number."""

    def document(count):
        body = "".join(text.replace("#", str(n)) for text in texts for n in range(count))
        return f"<r {XSI}>{inside.replace('{}', body)}</r>".encode()

    return document


def item(content, attributes=""):
    return repeated(f"<item{attributes}><code>c#</code>{content}</item>\n")


def nested(attributes=""):
    def document(count):
        chain = "<nest>" * count + f"<nest{attributes}/>" + "</nest>" * count
        return f"<r>{chain * 40}</r>".encode()

    return document


#: By dimension: the smaller count, and what makes a document of a count.
VALID = {
    "siblings and keys": (500, repeated(ITEM)),
    "keyrefs": (500, repeated(ITEM, "<use>c#</use>\n")),
    "scopes of keys": (500, repeated('<scope k="#" ref="#"/>\n')),
    "IDs and IDREFs": (500, repeated('<mark id="m#" to="m#"/>\n')),
    "depth": (25, nested()),
    "text length": (50_000, repeated("açúcar &amp; ", inside="<text>{}</text>")),
    "binary length": (100_000, repeated("QUJDREVG\n", inside="<binary>{}</binary>")),
    "list items": (10_000, repeated("# ", inside="<list>{}</list>")),
    "mixed content": (500, repeated("a <b>#</b> c <i>#</i>", inside="<mixed>{}</mixed>")),
    "a counted group": (500, repeated("<x>#</x><y>#</y>", inside="<counted>{}</counted>")),
    "wildcard elements": (500, repeated("<e#>#</e#>", inside="<open>{}</open>")),
    "attributes": (500, repeated(' a#="#"', inside="<open{}/>")),
    "distinct namespaces": (100, repeated('<p#:e xmlns:p#="urn:#"/>', inside="<open>{}</open>")),
    "prefixes on one element": (100, repeated(' xmlns:p#="urn:#" p#:a="1"', inside="<open{}/>")),
    "a prefix for each value": (500, item('<name xmlns:p#="urn:one">p#:a</name>')),
    "nil elements": (500, item('<mass xsi:nil="true"/>')),
    "comments": (500, item("<!-- # --><?note #?>")),
    "padded dates": (500, item("<day> 2026-01-01 </day>")),
    "respelt fixed values": (500, item("<flag>1</flag>")),
    "long decimals": (500, item(f"<mass>#.{'3' * 28}</mass>")),
}
FAULTY = {
    "wrong values": (500, item("<mass>#,5</mass>")),
    "wrong attribute values": (500, item("", ' n="x#"')),
    "unknown attributes": (500, item("", ' colour="red"')),
    "unknown attributes on one element": (500, repeated(' a#="#"', inside="<nest{}/>")),
    "unknown children": (500, item("<colour/><mass>1</mass>")),
    "unknown siblings": (500, repeated(ITEM + "<colour#/>")),
    "one unknown sibling, repeated": (500, repeated("<colour/>")),
    "missing children": (500, repeated("<item/>\n")),
    "children out of order": (500, item("<day>2026-01-01</day><mass>1</mass>")),
    "siblings out of order": (500, repeated("<use>c#</use>\n", ITEM)),
    "surplus siblings": (500, repeated("<text>#</text>\n")),
    "stray text": (500, repeated(ITEM + "stray")),
    "unknown types": (500, item("", ' xsi:type="T#"')),
    "a wrong namespace": (500, item("", ' xmlns="urn:other"')),
    "repeated keys": (500, repeated("<item><code>same</code></item>\n")),
    "dangling keyrefs": (500, repeated(ITEM, "<use>d#</use>\n")),
    "a dangling keyref among scopes": (
        500,
        repeated('<scope k="#"/>\n', inside='{}<scope k="a" ref="b"/>'),
    ),
    "repeated IDs": (500, repeated('<mark id="same"/>\n')),
    "dangling IDREFs": (500, repeated('<mark id="m#" to="n#"/>\n')),
    "wrong list items": (500, repeated("x# ", inside="<list>{}</list>")),
    "a long wrong value": (100_000, repeated("1,5 ", inside='<nest n="{}"/>')),
    "faults at depth": (25, nested(' n="x"')),
    "faults after the valid": (500, repeated(ITEM, '<item n="x"><code>d#</code></item>\n')),
}
FAULTY_IN_1_1 = {"failed assertions": (500, item("", ' n="-1"'))}
