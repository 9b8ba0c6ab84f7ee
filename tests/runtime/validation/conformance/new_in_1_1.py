"""Cases of XSD 1.1's own constructs. No schema here says which version it is."""

from .notation import Case, restriction, root, union
from .structures import children

LAX = '<any processContents="lax"/>'
NAMESPACE = 'targetNamespace="urn:t" elementFormDefault="qualified"'


def alternatives(tests, valid, invalid, inheritable="true"):
    """`r` has the attribute `kind`, and its grandchild `v` has these tests and types."""
    options = "".join(f'<alternative test="{test}" type="{name}"/>' for test, name in tests.items())
    inner = f'<sequence><element name="v">{options}</element></sequence><attribute name="kind"/>'
    body = root(
        f'<sequence><element name="m"><complexType>{inner}</complexType></element></sequence>'
        f'<attribute name="kind" inheritable="{inheritable}"/>'
    )
    return Case(body, valid, invalid)


def asserted(test, content, valid, invalid=(), attributes=""):
    return Case(root(f'{content}<assert test="{test}"/>'), valid, invalid, attributes)


def same_name(local_type, global_type, valid, invalid, types=""):
    """`r` has a local `a`, then a wildcard that admits another."""
    body = root(f'<sequence><element name="a" type="{local_type}"/>{LAX}</sequence>')
    if global_type:
        body += f'<element name="a" type="{global_type}"/>'
    documents = ([f"<r><a>1</a>{text}</r>" for text in texts] for texts in (valid, invalid))
    return Case(body + types, *documents)


INT_A = '<sequence><element name="a" type="xs:int" maxOccurs="unbounded"/></sequence>'
A_AND_B = (
    '<sequence><element name="a" type="xs:{0}" minOccurs="0" maxOccurs="unbounded"/></sequence>'
    '<attribute name="b" type="xs:{0}"/>'
)
CASES = {
    "local declarations in other namespaces": Case(
        '<complexType name="Open"><sequence><any processContents="lax"/></sequence>'
        '<anyAttribute processContents="lax"/></complexType>'
        + root(
            '<complexContent><restriction base="Open">'
            '<sequence><element name="e" targetNamespace="urn:e" type="xs:int"/></sequence>'
            '<attribute name="a" targetNamespace="urn:a" type="xs:int"/>'
            "</restriction></complexContent>"
        ),
        ['<r><e xmlns="urn:e">1</e></r>', '<r xmlns:p="urn:a" p:a="2"><e xmlns="urn:e">1</e></r>'],
        ['<r><e xmlns="urn:e">x</e></r>', "<r><e>1</e></r>"],
    ),
    "default attributes": Case(
        root("") + '<attributeGroup name="G"><attribute name="a" type="xs:int"/></attributeGroup>',
        ['<r a="1"/>'],
        ['<r a="x"/>'],
        'defaultAttributes="G"',
    ),
    "default namespace of XPaths": Case(
        root(INT_A, "", '<unique name="u"><selector xpath="a"/><field xpath="."/></unique>'),
        ['<r xmlns="urn:t"><a>1</a><a>2</a></r>'],
        ['<r xmlns="urn:t"><a>1</a><a>1</a></r>'],
        f'{NAMESPACE} xpathDefaultNamespace="##targetNamespace"',
    ),
    "inherited attribute": alternatives(
        {"@kind='n'": "xs:int"},
        ['<r kind="n"><m><v>1</v></m></r>', '<r kind="s"><m kind="n"><v>x</v></m></r>'],
        ['<r kind="n"><m><v>x</v></m></r>', '<r kind="n"><m kind="s"><v>x</v></m></r>'],
    ),
    "errors under an inheritable attribute": alternatives(
        {"@kind='n'": "xs:int"}, [], ['<r kind="s"><m><v/><v/></m></r>', '<r kind="s">x<m/></r>']
    ),
    "attribute that is not inherited": alternatives(
        {"@kind='n'": "xs:int"}, ['<r kind="n"><m><v>x</v></m></r>'], [], "false"
    ),
    "absence of an inherited attribute": alternatives(
        {"not(@kind)": "xs:int"}, ['<r kind="n"><m><v>x</v></m></r>'], ["<r><m><v>x</v></m></r>"]
    ),
    "a test that fails to run": alternatives(
        {"1 idiv count(@kind)": "xs:error"},
        ["<r><m><v/></m></r>"],
        ['<r><m><v kind=""/></m></r>'],
    ),
    "a test sees no content": alternatives(
        {"* or text() or ..": "xs:error"}, ["<r><m><v>x<a/></v></m></r>"], []
    ),
    "a test sees the name": alternatives(
        {"self::v and @kind": "xs:int"}, [], ['<r kind="n"><m><v>x</v></m></r>']
    ),
    "xsi:type against the alternative": alternatives(
        {"@kind='n'": "xs:int"},
        ['<r kind="n"><m><v xsi:type="xs:byte">1</v></m></r>'],
        ['<r kind="n"><m><v xsi:type="xs:string">1</v></m></r>'],
    ),
    "wildcard with a wider type": same_name(
        "xs:int", "xs:decimal", ['<a xsi:type="xs:byte">1</a>', "<b/>"], ["<a>1</a>"]
    ),
    "wildcard with a narrower type": same_name("xs:int", "xs:byte", ["<a>1</a>"], ["<a>300</a>"]),
    "wildcard with a member type": same_name(
        "U", "xs:date", ["<a>2010-01-01</a>"], [], union("U", "xs:int xs:date")
    ),
    "wildcard with no member type": same_name(
        "U", "xs:time", [], ["<a>12:00:00</a>"], union("U", "xs:int xs:date")
    ),
    "wildcard with only xsi:type": same_name(
        "xs:int", None, ['<a xsi:type="xs:byte">1</a>'], ['<a xsi:type="xs:string">1</a>']
    ),
    "element against wildcard": children(
        '<sequence><any processContents="skip" minOccurs="0"/><element name="a"/></sequence>',
        ["a", "ba"],
        ["aa", "b"],
    ),
    "counts in all": children(
        '<all><element name="a" minOccurs="2" maxOccurs="3"/><element name="b" minOccurs="0"/>'
        '<any processContents="skip" minOccurs="0"/></all>',
        ["aa", "aba", "caaba", "aaaa", "aabb"],
        ["a", "aacc"],
    ),
    "group in all": children(
        '<all><element name="a"/><group ref="G"/></all>',
        ["abc", "bac", "ba"],
        ["a", "abb"],
        '<group name="G"><all><element name="b"/><element name="c" minOccurs="0"/></all></group>',
    ),
    "substitutes in all": children(
        '<all><element ref="h" minOccurs="2" maxOccurs="2"/><element name="b"/></all>',
        ["hbs", "ssb"],
        ["sb", "hssb"],
        '<element name="h"/><element name="s" substitutionGroup="h"/>',
    ),
    "siblings that a wildcard excludes": children(
        '<sequence><element ref="h"/><any processContents="skip" notQName="##definedSibling"/>'
        "</sequence>",
        ["hb", "sb"],
        ["hh", "hs"],
        '<element name="h"/><element name="s" substitutionGroup="h"/>',
    ),
    "declared names that a wildcard excludes": children(
        '<sequence><any processContents="skip" notQName="##defined b"/></sequence>',
        ["a"],
        ["r", "b"],
    ),
    "open content between": children(
        f'<openContent>{LAX}</openContent><sequence><element name="a"/><element name="b"/>'
        "</sequence>",
        ["ab", "xaybz", "bab", "aba"],
        ["a", "ba"],
    ),
    "open content after": children(
        f'<openContent mode="suffix">{LAX}</openContent><sequence><element name="a"/>'
        '<element name="b" minOccurs="0"/></sequence>',
        ["ax", "abx", "axb"],
        ["xa"],
    ),
    "open content alone": children(f"<openContent>{LAX}</openContent>", ["", "xy"], []),
    "open content and all": children(
        f'<openContent mode="suffix">{LAX}</openContent><all><element name="a"/>'
        '<element name="b"/></all>',
        ["bax"],
        ["axb"],
    ),
    "default open content of an empty type": Case(
        f'<defaultOpenContent appliesToEmpty="true">{LAX}</defaultOpenContent>' + root(""),
        ["<r><x/></r>", "<r> </r>"],
        ["<r>x</r>"],
    ),
    "default open content spares an empty type": Case(
        f"<defaultOpenContent>{LAX}</defaultOpenContent>" + root(""), ["<r/>"], ["<r><x/></r>"]
    ),
    "member of a restricted union": Case(
        '<element name="r" type="V"/>'
        + union("U", "xs:int xs:date")
        + restriction("V", "U", '<pattern value="1"/>'),
        ["<r>1</r>"],
        ['<r xsi:type="xs:int">2</r>'],
    ),
    "prefixes in an assertion": asserted(
        "in-scope-prefixes(.) = 'p'", "", ['<r xmlns:p="urn:p"/>'], ["<r/>"]
    ),
    "QName in an assertion": asserted(
        "@a eq xs:QName('xs:int')",
        '<attribute name="a" type="xs:QName"/>',
        ['<r a="xs:int"/>', '<r xmlns:p="http://www.w3.org/2001/XMLSchema" a="p:int"/>'],
        ['<r a="xs:long"/>', '<r a="no:int"/>', '<r a=""/>'],
    ),
    "an ancestor's prefix in an assertion": Case(
        root(
            '<sequence><element name="e"><complexType><attribute name="a" type="xs:QName"/>'
            "<assert test=\"@a eq xs:QName('xs:int')\"/></complexType></element></sequence>"
        ),
        ['<r xmlns:p="http://www.w3.org/2001/XMLSchema"><e a="p:int"/></r>'],
        ['<r xmlns:p="urn:p"><e a="p:int"/></r>'],
    ),
    "a sequence as a truth value": asserted(
        "a/data(.)", INT_A, ["<r><a>1</a></r>"], ["<r><a>0</a></r>", "<r><a>1</a><a>1</a></r>"]
    ),
    "typed children in an assertion": asserted(
        "data(a[1]) instance of xs:int and a[1] lt a[2]",
        INT_A,
        ["<r><a>9</a><a>10</a></r>"],
        ["<r><a>x</a></r>"],
    ),
    "booleans in an assertion": asserted(
        "a = @b",
        A_AND_B.format("boolean"),
        ['<r b="false"><a>0</a></r>', '<r b=" 1"><a> true </a></r>'],
        ['<r b="true"><a>false</a></r>', '<r b="0"><a> 1 </a></r>'],
    ),
    "every boolean in an assertion": asserted(
        "every $one in a satisfies $one ne @b",
        A_AND_B.format("boolean"),
        ['<r b="true"><a>0</a><a>false</a></r>'],
        ['<r b="true"><a>0</a><a>1</a></r>'],
    ),
    "sum of decimals": asserted(
        "sum(a) eq @b",
        A_AND_B.format("decimal"),
        ['<r b="0.3"><a>0.1</a><a>0.2</a></r>', '<r b=".3"><a>.1</a><a> .2</a></r>', '<r b="0"/>'],
        ['<r b="0.30000000000000004"><a>0.1</a><a>0.2</a></r>', '<r b="1"/>'],
    ),
    "sum of strings, as xmlschema has it": asserted(
        "sum(a) lt 5", A_AND_B.format("string"), ["<r><a>1</a></r>"], ["<r><a>4</a><a>1</a></r>"]
    ),
    "sum with a nil element": asserted(
        "sum(a) eq 1",
        '<sequence><element name="a" type="xs:int" nillable="true" maxOccurs="2"/></sequence>',
        ['<r><a>1</a><a xsi:nil="true"/></r>', '<r><a xsi:nil="false">1</a></r>'],
        ['<r><a xsi:nil="true"/></r>'],
    ),
    "sum of durations": asserted(
        "sum(a) eq @b",
        A_AND_B.format("dayTimeDuration"),
        ['<r b="P1D"><a>PT20H</a><a>PT4H</a></r>'],
        ['<r b="P1D"><a>PT20H</a></r>'],
    ),
    "no root above an assertion": asserted("//a", INT_A, [], ["<r><a>1</a></r>"]),
    "no value in complex content": asserted("empty($value)", INT_A, ["<r><a>1</a></r>"]),
    "default attribute in an assertion": asserted(
        "@a = 1", '<attribute name="a" type="xs:int" default="1"/>', ["<r/>"], ['<r a="2"/>']
    ),
    "no file in an assertion": asserted("not(doc-available('schema.xsd'))", "", ["<r/>"]),
    "assertion on a nil element": Case(
        root('<attribute name="a"/><assert test="@a"/>', 'nillable="true"'),
        ['<r xsi:nil="true" a=""/>'],
        ['<r xsi:nil="true"/>'],
    ),
}
