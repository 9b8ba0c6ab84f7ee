"""Cases of content models, value constraints, wildcards and xsi attributes."""

from .notation import Case, list_of, restriction, root, union

XSI_IMPORT = '<import namespace="http://www.w3.org/2001/XMLSchema-instance"/>'
XSI_PREFIX = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
MIXED = (
    '<complexType name="M" mixed="true">'
    '<sequence><element name="a" minOccurs="0"/></sequence></complexType>'
)
NEVER = '<element name="a" minOccurs="0" maxOccurs="0"/>'


def declaring_xsi(attribute, valid, invalid=()):
    extension = f'<extension base="xs:int"><attribute {attribute}/></extension>'
    body = (
        '<element name="r" type="T" nillable="true"/>'
        f'<complexType name="T"><simpleContent>{extension}</simpleContent></complexType>'
    )
    return Case(XSI_IMPORT + body, valid, invalid, XSI_PREFIX)


def fixed(type_name, value, valid, invalid, types=""):
    body = f'<element name="r" type="{type_name}" fixed="{value}"/>{types}'
    return Case(body, *([f"<r>{text}</r>" for text in texts] for texts in (valid, invalid)))


def children(model, valid, invalid, others=""):
    """A case whose documents are written as the letters of their children."""

    def documents(words):
        return ["<r>" + "".join(f"<{letter}/>" for letter in word) + "</r>" for word in words]

    return Case(root(model) + others, documents(valid), documents(invalid))


BOTH_VERSIONS = {
    "fixed on an attribute's reference": Case(
        root('<attribute ref="g" fixed="5"/>') + '<attribute name="g" type="xs:int"/>',
        ['<r g="05"/>', "<r/>"],
        ['<r g="6"/>'],
    ),
    "fixed on a global attribute": Case(
        root('<attribute ref="g"/>') + '<attribute name="g" type="xs:int" fixed="5"/>',
        ['<r g="05"/>'],
        ['<r g="6"/>'],
    ),
    "fixed through a wildcard": Case(
        root("<anyAttribute/>") + '<attribute name="g" type="xs:int" fixed="5"/>',
        ['<r g="05"/>'],
        ['<r g="6"/>', '<r h="5"/>'],
    ),
    "fixed untyped attribute": Case(
        root('<attribute name="a" fixed="x y"/>'), ['<r a="x y"/>'], ['<r a="x"/>']
    ),
    "fixed list attribute": Case(
        root('<attribute name="a" type="L" fixed="1 2"/>') + list_of("L", "xs:int"),
        ['<r a=" 01  2"/>'],
        ['<r a="1"/>', '<r a="1 2 3"/>', '<r a=""/>'],
    ),
    "fixed QName attribute": Case(
        root('<attribute name="a" type="xs:QName" fixed="xs:int"/>'),
        ['<r xmlns:p="http://www.w3.org/2001/XMLSchema" a="p:int"/>', "<r/>"],
        ['<r a="xsi:int"/>'],
    ),
    "fixed mixed": fixed("M", "xy", ["xy", ""], ["x<a/>y", "xy<a/>", "<a/>", " xy", " "], MIXED),
    "fixed untyped": fixed("xs:anyType", "x", ["x", ""], ["x<a/>", "<a/>", "y"]),
    "fixed number": fixed("xs:decimal", "1.0", ["01", " 1 ", ""], ["2", " "]),
    "fixed token": fixed("xs:token", " a  b", ["a b", " a b "], ["ab"]),
    "fixed float": fixed("xs:float", "NaN", ["NaN", " NaN"], ["1"]),
    "fixed QName": fixed("xs:QName", "xs:int", ["xs:int", ""], ["xsi:int"]),
    "fixed union": fixed("U", "1", ["01"], ["true"], union("U", "xs:int xs:boolean")),
    "whitespace around xsi:type": Case(
        '<element name="r" type="xs:decimal"/>' + restriction("T", "xs:int", ""),
        [f'<r xsi:type="{name}">1</r>' for name in (" xs:int", "xs:int ", "&#10;T", " T ")],
        ['<r xsi:type=" xs:int ">1.5</r>', '<r xsi:type=" U">1</r>', '<r xsi:type=" ">1</r>'],
    ),
    "fixed under xsi:type": Case(
        '<element name="r" type="xs:decimal" fixed="1.0"/>',
        ['<r xsi:type="xs:int">1</r>'],
        ['<r xsi:type="xs:int">2</r>'],
    ),
    "default under xsi:type": Case(
        '<element name="r" type="xs:int" default="300"/>',
        ['<r xsi:type="xs:short"/>'],
        ['<r xsi:type="xs:byte"/>'],
    ),
    "default of mixed": Case('<element name="r" type="M" default="x"/>' + MIXED, ["<r/>"]),
    "nil": Case(
        root('<sequence><element name="a"/></sequence>', 'nillable="true"'),
        ['<r xsi:nil="1"/>'],
        ['<r xsi:nil="1"> </r>', '<r xsi:nil="1"><a/></r>', '<r xsi:nil="0"/>'],
    ),
    "only a prohibited element": Case(
        root(f"<sequence>{NEVER}</sequence>"), ["<r/>", "<r> </r>"], ["<r><a/></r>", "<r>x</r>"]
    ),
    "only a prohibited element in all": Case(
        root(f"<all>{NEVER}</all>"), ["<r/>", "<r> </r>"], ["<r><a/></r>"]
    ),
    "a prohibited element in all": children(
        f'<all>{NEVER}<element name="b"/></all>', ["b"], ["ab", "ba", ""]
    ),
    "only a prohibited element in an optional choice": Case(
        root(f'<choice minOccurs="0">{NEVER}</choice>'), ["<r/>", "<r> </r>"], ["<r><a/></r>"]
    ),
    "empty content": Case(root("<sequence/>"), ["<r/>"], ["<r> </r>", "<r>x</r>"]),
    "empty choice": Case(root("<choice/>"), [], ["<r/>"]),
    "text beside a lone wildcard": Case(
        root('<sequence><any processContents="lax"/></sequence>'),
        ["<r><a/></r>"],
        ["<r>x<a/></r>"],
    ),
    "a no-break space between elements": Case(
        root('<sequence><element name="a"/></sequence>'), [], ["<r>&#160;<a/></r>"]
    ),
    "optional element in a counted choice": children(
        '<choice minOccurs="2" maxOccurs="2"><element name="a" minOccurs="0"/>'
        '<element name="b"/></choice>',
        ["", "a", "b", "ab"],
        ["aab"],
    ),
    "counted element in a counted sequence": children(
        '<sequence minOccurs="2" maxOccurs="2"><element name="a" minOccurs="2" maxOccurs="3"/>'
        "</sequence>",
        ["aaaa", "aaaaa", "aaaaaa"],
        ["aaa", "aaaaaaa"],
    ),
    "xsi:type on an undeclared child": Case(
        root("<sequence><any/></sequence>"),
        ['<r><a xsi:type="xs:int">1</a></r>'],
        ['<r><a xsi:type="xs:int">x</a></r>', "<r><a/></r>", '<r><a xsi:type="no"/></r>'],
    ),
    "lax inside undeclared": Case(
        root('<sequence><any processContents="lax"/></sequence>')
        + '<element name="n" type="xs:int"/><attribute name="g" type="xs:int"/>',
        ['<r><a g="1"><n>1</n></a></r>'],
        ["<r><a><n>x</n></a></r>", '<r><a g="x"/></r>'],
    ),
    "xsi:type of a member of a nested union": Case(
        '<element name="r" type="V"/>' + union("U", "xs:date") + union("V", "U xs:int"),
        ['<r xsi:type="xs:date">2010-01-01</r>', '<r xsi:type="xs:byte">1</r>'],
        ['<r xsi:type="xs:string">1</r>'],
    ),
    "xsi:type of a member of a renamed union": Case(
        '<element name="r" type="V"/>' + union("U", "xs:date xs:int") + restriction("V", "U", ""),
        ['<r xsi:type="xs:date">2010-01-01</r>'],
        ['<r xsi:type="xs:string">1</r>'],
    ),
    "xsi:type with a pattern": Case(
        root('<sequence><element name="a" type="B"/></sequence>')
        + restriction("B", "xs:boolean", '<pattern value="[01]"/>')
        + restriction("C", "B", '<pattern value="1"/>'),
        ['<r><a xsi:type="C">1</a></r>'],
        ['<r><a xsi:type="C">0</a></r>'],
    ),
    "blocked xsi:type": Case(
        '<element name="r" type="xs:int" block="restriction"/>',
        ['<r xsi:type="xs:int">1</r>'],
        ['<r xsi:type="xs:byte">1</r>'],
    ),
    "blocked simple substitute": children(
        '<sequence><element ref="h"/></sequence>',
        ["h", "s"],
        ["m"],
        '<element name="h" type="xs:string" block="restriction"/>'
        '<element name="s" substitutionGroup="h"/>'
        '<element name="m" type="xs:token" substitutionGroup="h"/>',
    ),
    "unknown xsi attribute": Case(root(""), [], ['<r xsi:other="1"/>']),
    "default xsi:type": declaring_xsi(
        'ref="xsi:type" default="xs:byte"', ["<r>300</r>", '<r xsi:type="T">1</r>']
    ),
    "required xsi:type": declaring_xsi(
        'ref="xsi:type" use="required"', ['<r xsi:type="T">1</r>'], ["<r>1</r>"]
    ),
    "fixed xsi:nil": declaring_xsi(
        'ref="xsi:nil" fixed="true"', ["<r>1</r>", '<r xsi:nil="true"/>'], ["<r/>"]
    ),
    "required xsi:nil": declaring_xsi(
        'ref="xsi:nil" use="required"', ['<r xsi:nil="false">1</r>'], ["<r>1</r>"]
    ),
    "required xsi:schemaLocation": declaring_xsi(
        'ref="xsi:schemaLocation" use="required"',
        ['<r xsi:schemaLocation="urn:a a.xsd">1</r>'],
        ["<r>1</r>"],
    ),
    "a root that has only xsi:type": Case(
        MIXED + restriction("Q", "xs:QName", ""),
        ['<r xsi:type="M" xsi:noNamespaceSchemaLocation="s">x<a/></r>', '<r xsi:type="Q">xs:a</r>'],
        ['<r xsi:type="M"><b/></r>', '<r xsi:type="Q">1</r>', '<r xsi:type="N"/>', "<r/>"],
    ),
    "notation in a namespace": Case(
        '<notation name="png" public="png"/>'
        + restriction("N", "xs:NOTATION", '<enumeration value="t:png"/>')
        + root('<attribute name="a" type="t:N"/>'),
        ['<r xmlns="urn:t" xmlns:p="urn:t" a="p:png"/>', '<r xmlns="urn:t" a="png"/>'],
        ['<r xmlns="urn:t" a="xs:png"/>'],
        'targetNamespace="urn:t" xmlns:t="urn:t"',
    ),
    "notation": Case(
        '<notation name="png" public="png"/>'
        + restriction("N", "xs:NOTATION", '<enumeration value="png"/>')
        + root('<attribute name="a" type="N"/>'),
        ['<r a="png"/>'],
        ['<r a="gif"/>'],
    ),
}
