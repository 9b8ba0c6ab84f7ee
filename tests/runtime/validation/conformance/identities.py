"""Cases of keys, IDs and entities."""

from .notation import Case, list_of, root, union

KEYS = (
    '<key name="k"><selector xpath="k"/><field xpath="."/></key>'
    '<keyref name="f" refer="k"><selector xpath="f"/><field xpath="."/></keyref>'
)
DOCTYPE = (
    '<!DOCTYPE r [<!NOTATION n SYSTEM "n"><!ENTITY one SYSTEM "1.png" NDATA n>'
    '<!ENTITY two PUBLIC "p" "2.png" NDATA n><!ENTITY parsed "x">]>'
)


def any_order(*declarations, constraints=""):
    elements = "".join(f"<element {declaration}/>" for declaration in declarations)
    return root(f'<choice minOccurs="0" maxOccurs="unbounded">{elements}</choice>', "", constraints)


def keys(type_name, one, same, other, types=""):
    """`one` and `same` spell one value, and `other` is another."""
    declarations = (f'name="{name}" type="{type_name}"' for name in "kf")
    return Case(
        any_order(*declarations, constraints=KEYS) + types,
        [f"<r><k>{one}</k><k>{other}</k><f>{same}</f></r>", f"<r><k>{one}</k><f>{one}</f></r>"],
        [f"<r><k>{one}</k><k>{same}</k></r>", f"<r><k>{one}</k><f>{other}</f></r>"],
    )


def entities(attribute, valid, invalid, types=""):
    body = root(f'<attribute name="a" {attribute}/>') + types
    return Case(body, *([f"{DOCTYPE}<r {text}/>" for text in texts] for texts in (valid, invalid)))


BOTH_VERSIONS = {
    "instants": keys(
        "xs:dateTime", "2010-01-02T00:30:00Z", "2010-01-01T23:30:00-01:00", "2010-01-02T00:30:00"
    ),
    "midnights": keys(
        "xs:dateTime", "2010-01-02T00:00:00", "2010-01-01T24:00:00", "2010-01-01T00:00:00"
    ),
    "times": keys("xs:time", "12:00:00Z", "13:00:00+01:00", "12:00:00+01:00"),
    "dates": keys("xs:date", "2010-01-02+12:00", "2010-01-01-12:00", "2010-01-02Z"),
    "years": keys("xs:gYear", "2010Z", "2010+00:00", "2010+01:00"),
    "decimal zeros": keys("xs:decimal", "0", "-0.0", "1"),
    "integer zeros": keys("xs:integer", "0", "-0", "1"),
    "double zeros": keys("xs:double", "0", "-0", "1"),
    "floats": keys("xs:float", "0.1", "0.100000001", "0.2"),
    "not a number": keys("xs:float", "NaN", "NaN", "INF"),
    "durations": keys("xs:duration", "P1D", "PT24H", "P1M"),
    "binaries": keys("xs:hexBinary", "0a", "0A", "0B"),
    "booleans": keys("xs:boolean", "1", "true", "0"),
    "tokens": keys("xs:token", "a b", " a  b", "ab"),
    "lists": keys("L", "1 2", "01  2", "2 1", list_of("L", "xs:int")),
    "unions": keys("U", "1", "01", "true", union("U", "xs:int xs:boolean")),
    "different primitives": Case(
        any_order('name="k" type="xs:decimal"', 'name="f" type="xs:float"', constraints=KEYS),
        [],
        ["<r><k>1</k><f>1</f></r>"],
    ),
    "keys under xsi:type": Case(
        any_order('name="k" type="xs:anySimpleType"', constraints=KEYS),
        ['<r><k xsi:type="xs:int">1</k><k xsi:type="xs:string">1</k></r>'],
        ['<r><k xsi:type="xs:int">1</k><k xsi:type="xs:decimal">1.0</k></r>'],
    ),
    "default key": Case(
        any_order('name="k" type="xs:int" default="1"', constraints=KEYS),
        ["<r><k/><k>2</k></r>"],
        ["<r><k/><k>1</k></r>"],
    ),
    "nillable key": Case(
        any_order('name="k" type="xs:int" nillable="true"', constraints=KEYS),
        [],
        ['<r><k xsi:nil="true"/></r>'],
    ),
    "nil in a unique": Case(
        any_order(
            'name="k" type="xs:int" nillable="true"',
            constraints='<unique name="u"><selector xpath="k"/><field xpath="."/></unique>',
        ),
        ['<r><k xsi:nil="true"/><k xsi:nil="true"/></r>'],
    ),
    "default IDREF attribute": Case(
        root(
            '<attribute name="id" type="xs:ID"/><attribute name="to" type="xs:IDREF" default="a"/>'
        ),
        ['<r id="a"/>', '<r id="b" to="b"/>'],
        ["<r/>"],
    ),
    "default IDREF element": Case(
        any_order('name="i" type="xs:ID"', 'name="to" type="xs:IDREFS" default="a"'),
        ["<r><i>a</i><to/></r>"],
        ["<r><to/></r>"],
    ),
    "default ID in a union": Case(
        any_order('name="i" type="U" default="a"', 'name="to" type="xs:IDREF"')
        + union("U", "xs:int xs:ID"),
        ["<r><i/><to>a</to></r>"],
        ["<r><i>1</i><to>a</to></r>"],
    ),
    "IDREF by xsi:type": Case(
        any_order('name="a" type="xs:string"', 'name="b"'),
        ['<r><a xsi:type="xs:ID">x</a><b xsi:type="xs:IDREF">x</b></r>'],
        ['<r><a xsi:type="xs:IDREF">x</a></r>', '<r><b xsi:type="xs:IDREF">x</b></r>'],
    ),
    "lists of IDs": Case(
        root(
            '<sequence><element ref="r" minOccurs="0"/></sequence>'
            '<attribute name="ids" type="L"/><attribute name="to" type="xs:IDREF"/>'
        )
        + list_of("L", "xs:ID"),
        ['<r ids="a b" to="b"/>', '<r ids="a a"/>'],
        ['<r ids="a b"><r ids="c b"/></r>'],
    ),
    "entity": entities('type="xs:ENTITY"', ['a="one"', ""], ['a="none"', 'a="parsed"']),
    "entities": entities('type="xs:ENTITIES"', ['a="one two"'], ['a="one none"']),
    "default entity": entities('type="xs:ENTITY" default="one"', [""], ['a="none"']),
    "default entity that is missing": entities('type="xs:ENTITY" default="no"', ['a="two"'], [""]),
    "entity in a union": entities(
        'type="U"', ['a="one"', 'a="1"'], ['a="none"'], union("U", "xs:ENTITY xs:int")
    ),
    "entity in an element": Case(
        '<element name="r" type="xs:ENTITY"/>', [f"{DOCTYPE}<r>one</r>"], ["<r>one</r>"]
    ),
}

XSD_1_0 = {
    "one ID in two children": Case(
        any_order('name="i" type="xs:ID"'), [], ["<r><i>a</i><i>a</i></r>"]
    ),
}

XSD_1_1 = {
    "one ID for one element": Case(
        root(
            '<choice minOccurs="0" maxOccurs="unbounded"><element name="i" type="xs:ID"/>'
            '<element ref="r"/></choice>'
            '<attribute name="a" type="xs:ID"/><attribute name="b" type="xs:ID"/>'
        ),
        ['<r a="x" b="x"><i>x</i><i>x</i></r>', '<r a="x" b="y"/>'],
        ['<r a="x"><r b="x"/></r>', '<r a="x"><r><i>x</i></r></r>'],
    ),
    "default ID": Case(
        root(
            '<sequence><element ref="r" minOccurs="0"/></sequence>'
            '<attribute name="id" type="xs:ID" default="x"/>'
        ),
        ['<r><r id="y"/></r>'],
        ["<r><r/></r>"],
    ),
    "an ID in the root's text": Case(
        root(
            '<simpleContent><extension base="xs:ID">'
            '<attribute name="to" type="xs:IDREF"/></extension></simpleContent>'
        ),
        [],
        ['<r to="x">x</r>'],
    ),
    "a list of one against a value": Case(
        any_order('name="k" type="xs:int"', 'name="f" type="L"', constraints=KEYS)
        + list_of("L", "xs:int"),
        ["<r><k>1</k><f>1</f></r>"],
        ["<r><k>1</k><f>1 1</f></r>"],
    ),
}
