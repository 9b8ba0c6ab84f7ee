"""Tiny schemas that are hard to make a document for. The root of each is `r`."""


def element(name, type_="xs:string", more=""):
    return f'<xs:element name="{name}" type="{type_}" {more}/>'


def attribute(name, type_="xs:string", more=""):
    return f'<xs:attribute name="{name}" type="{type_}" {more}/>'


def holder(name, content, more="", constraints=""):
    inner = f"<xs:complexType>{content}</xs:complexType>{constraints}"
    return f'<xs:element name="{name}" {more}>{inner}</xs:element>'


def root(content, constraints=""):
    return holder("r", content, constraints=constraints)


def group(kind, *parts, more=""):
    return f"<xs:{kind} {more}>{''.join(parts)}</xs:{kind}>"


def sequence(*parts, more=""):
    return group("sequence", *parts, more=more)


def choice(*parts, more=""):
    return group("choice", *parts, more=more)


def complex_type(name, content, more=""):
    return f'<xs:complexType name="{name}" {more}>{content}</xs:complexType>'


def extension(name, base, content):
    inner = f'<xs:extension base="{base}">{content}</xs:extension>'
    return complex_type(name, f"<xs:complexContent>{inner}</xs:complexContent>")


def simple(name, base, **facets):
    """A list of values repeats the facet."""
    listed = "".join(
        f'<xs:{facet} {"test" if facet == "assertion" else "value"}="{value}"/>'
        for facet, values in facets.items()
        for value in (values if isinstance(values, list) else [values])
    )
    inner = f'<xs:restriction base="{base}">{listed}</xs:restriction>'
    return f'<xs:simpleType name="{name}">{inner}</xs:simpleType>'


def identity(kind, name, selector, *fields, refer=None):
    paths = "".join(f'<xs:field xpath="{field}"/>' for field in fields)
    target = f'refer="{refer}"' if refer else ""
    return f'<xs:{kind} name="{name}" {target}><xs:selector xpath="{selector}"/>{paths}</xs:{kind}>'


def asserted(test):
    return f'<xs:assert test="{test}"/>'


def value(base, before="", **facets):
    """A root with an element and an attribute of one restricted type."""
    fields = sequence(element("v", "T")) + attribute("a", "T", REQUIRED)
    return root(fields) + simple("T", base, **facets) + before


OPTIONAL, REQUIRED = 'minOccurs="0"', 'use="required"'
MANY = 'maxOccurs="unbounded"'
ANY_NUMBER = f"{OPTIONAL} {MANY}"
INTS = '<xs:simpleType name="L"><xs:list itemType="xs:int"/></xs:simpleType>'
UNION = (
    '<xs:simpleType name="U"><xs:union memberTypes="xs:date xs:int xs:boolean"/></xs:simpleType>'
)
NOTHING = simple("Nothing", "xs:string", pattern="a", minLength=2)
_BUILTINS = """string normalizedString token language Name NCName NMTOKEN NMTOKENS ID IDREF IDREFS
boolean decimal integer long int short byte nonNegativeInteger positiveInteger nonPositiveInteger
negativeInteger unsignedLong unsignedInt unsignedShort unsignedByte float double duration dateTime
date time gYear gYearMonth gMonth gMonthDay gDay hexBinary base64Binary anyURI QName anySimpleType
anyType"""

VALUES = {
    "builtins": root(sequence(*(element(name, f"xs:{name}") for name in _BUILTINS.split()))),
    "subtraction": value("xs:string", pattern="[a-z-[aeiou-[e]]]{3}[^\\d\\s-[x]]"),
    "categories": value("xs:string", pattern="\\p{Lu}\\p{Mn}\\p{Sc}\\P{L}\\p{Nl}\\p{Zs}\\p{Pi}"),
    "blocks": value("xs:string", pattern="\\p{IsGreek}+\\p{IsThai}\\P{IsBasicLatin}"),
    "escapes": value("xs:string", pattern="\\i\\c*\\I\\C\\w\\W\\s\\S\\D\\n\\t\\-\\^\\[\\{"),
    "anchors": value("xs:string", pattern="^a$"),
    "astral": value("xs:string", pattern="[&#x10400;-&#x10427;]{2}", length=2),
    "empty-pattern": value("xs:string", pattern=""),
    "two-groups": value("B", simple("B", "xs:string", pattern=".*7.*Z"), pattern="[A-Z\\d]{9}"),
    "pattern-length": value("xs:string", pattern="(ab|cde)+", length=11),
    "pattern-long": value("xs:string", pattern="[a-z]+\\d", minLength=600),
    "nested-stars": value("xs:string", pattern="((a*)*b?)*c", minLength=30),
    "token-spaces": value("xs:token", pattern="[ a]{5}"),
    "padded-number": value("xs:int", pattern="\\d{6}", minInclusive=170, maxInclusive=173),
    "money": value("xs:decimal", pattern="-\\d+\\.\\d{3}", totalDigits=5),
    "sliver": value("xs:decimal", minExclusive="0.0000001", maxExclusive="0.0000002"),
    "digits": value("xs:decimal", totalDigits=2, fractionDigits=2, maxExclusive=1, minExclusive=0),
    "negative": value("xs:long", maxExclusive=-(2**62)),
    "tiny-double": value("xs:double", minExclusive="1e-200", maxExclusive="1e-190"),
    "huge-float": value("xs:float", minExclusive="1e30"),
    "infinite": value("xs:float", minInclusive="INF"),
    "exponent": value("xs:double", pattern="\\d\\.\\dE-\\d", maxInclusive=1),
    "date-pattern": value("xs:date", pattern="19\\d\\d-02-29Z"),
    "date-pattern-range": value("xs:date", pattern=".*-31", minInclusive="2040-02-01"),
    "date-range": value("xs:date", minExclusive="1999-12-30", maxExclusive="2000-01-01"),
    "zoned": value("xs:dateTime", pattern=".*\\.\\d{3}-03:00"),
    "instant": value(
        "xs:dateTime", minExclusive="2001-01-01T00:00:00Z", maxExclusive="2001-01-01T00:00:01Z"
    ),
    "ancient": value("xs:gYear", maxExclusive="-0500"),
    "evening": value("xs:time", minExclusive="23:59:58"),
    "month-day": value("xs:gMonthDay", minExclusive="--12-30"),
    "duration": value("xs:duration", minExclusive="P1Y", maxExclusive="P1Y1M"),
    "duration-pattern": value("xs:duration", pattern="PT\\d{2}M"),
    "boolean-digit": value("xs:boolean", pattern="0"),
    "binary": value("xs:base64Binary", length=20),
    "hex-pattern": value("xs:hexBinary", pattern="[a-f]*", length=3),
    "language": value("xs:language", length=11),
    "uri": value("xs:anyURI", pattern="urn:x:\\d+", maxLength=9),
    "short-name": value("xs:NCName", length=1),
    "codes-narrowed": value("B", simple("B", "xs:string", enumeration=["a", "bb"]), length=2),
    "code-respelled": value("B", simple("B", "xs:int", enumeration=[7, 8]), pattern="\\d{3}"),
    "qname-code": value("xs:QName", enumeration=["xs:int", "plain"]),
    "notation": value("xs:NOTATION", '<xs:notation name="png" public="p"/>', enumeration="png"),
    "list-length": value("L", INTS, length=5),
    "list-pattern": value("L", INTS, pattern="1\\d 2\\d 3\\d"),
    "list-codes": value("L", INTS, enumeration=["1 2", "3"]),
    "union-pattern": value("U", UNION, pattern="9{3}"),
    "union-codes": value("U", UNION, enumeration=["2020-01-01", "5"]),
}

_NODE = complex_type("N", choice(sequence(element("n", "N"), element("n", "N")), element("leaf")))
_SHAPES = (
    complex_type("Shape", sequence(element("name")), 'abstract="true"')
    + extension("Circle", "Shape", sequence(element("radius", "xs:int")))
    + extension("Box", "Shape", attribute("side", "xs:int", REQUIRED))
)
STRUCTURES = {
    "simple-root": element("r", "xs:int"),
    "any-root": '<xs:element name="r"/>',
    "recursion": element("r", "N") + _NODE,
    "nil-ends-recursion": element("r", "N")
    + complex_type("N", sequence(element("next", "N", 'nillable="true"'))),
    "endless-option": root(sequence(element("a", "N", OPTIONAL), element("b")))
    + complex_type("N", sequence(element("n", "N"))),
    "empty-choice": root(sequence(choice(more=OPTIONAL), choice(choice(), element("a")))),
    "barren-branch": root(choice(element("a", "Nothing"), element("b")) + attribute("c", "Nothing"))
    + NOTHING,
    "entity-option": root(sequence(element("a")) + attribute("e", "xs:ENTITY")),
    "all": root(group("all", element("a"), element("b", more=OPTIONAL), element("c"))),
    "occurs": root(sequence(element("a", more='minOccurs="300" maxOccurs="999999999"'))),
    "counted": root(
        sequence(element("a", more='maxOccurs="3"'), element("b"), more='maxOccurs="2"')
    ),
    "abstract-type": root(sequence(element("s", "Shape", MANY))) + _SHAPES,
    "abstract-root": element("r", "Shape") + _SHAPES,
    "substitution": root(sequence(f'<xs:element ref="head" {MANY}/>'))
    + element("head", "xs:decimal", 'abstract="true"')
    + element("one", "xs:int", 'substitutionGroup="head"')
    + element("two", "xs:byte", 'substitutionGroup="one"'),
    "strict": root(sequence(f"<xs:any {MANY}/>") + "<xs:anyAttribute/>")
    + element("g", "xs:date")
    + attribute("h", "xs:int"),
    "lax": root(
        sequence('<xs:any namespace="##other" processContents="lax"/>', element("a"))
        + '<xs:anyAttribute namespace="##local" processContents="skip"/>'
    ),
    "mixed": element("r", "M")
    + complex_type("M", choice(element("b", "M"), element("i"), more=ANY_NUMBER), 'mixed="true"'),
    "mixed-fixed": element("r", "M", 'fixed="so"')
    + complex_type("M", sequence(element("b", more=OPTIONAL)), 'mixed="true"'),
    "implied": root(
        sequence(
            element("a", "xs:int", f'default="5" nillable="true" {MANY}'),
            element("b", "xs:decimal", 'fixed="1.0" nillable="true"'),
            element("c", "xs:QName", 'default="xs:int"'),
        )
        + attribute("d", "xs:QName", 'fixed="xs:date"')
    ),
}

_ITEM = holder("item", attribute("id", "xs:int") + attribute("part", "xs:boolean"), ANY_NUMBER)
_KEY = identity("key", "K", "item", "@id")
IDENTITIES = {
    "unique-many": root(
        sequence(element("v", "xs:date", 'minOccurs="100" maxOccurs="100"')),
        identity("unique", "U", "v", "."),
    ),
    "unique-pairs": root(
        sequence(
            holder(
                "p",
                attribute("a", "xs:boolean", REQUIRED) + attribute("b", "xs:boolean", REQUIRED),
                f'minOccurs="4" {MANY}',
            )
        ),
        identity("unique", "U", "p", "@a", "@b"),
    ),
    "unique-default": root(
        sequence(holder("p", attribute("a", more='default="x"'), f'minOccurs="2" {MANY}')),
        identity("unique", "U", "*", "@a"),
    ),
    "optional-key-field": root(sequence(_ITEM), _KEY),
    "needs-target": root(
        sequence(_ITEM, element("ref", "xs:int", MANY)),
        _KEY + identity("keyref", "R", "ref", ".", refer="K"),
    ),
    "narrow-reference": root(
        sequence(_ITEM, element("ref", "T")), _KEY + identity("keyref", "R", "ref", ".", refer="K")
    )
    + simple("T", "xs:int", minInclusive=5000),
    "distinct-references": root(
        sequence(_ITEM, element("ref", "xs:int", f'minOccurs="3" {MANY}')),
        _KEY + identity("keyref", "R", "ref", ".", refer="K") + identity("unique", "U", "ref", "."),
    ),
    "incomparable-reference": root(
        sequence(_ITEM, element("ref", "xs:date", OPTIONAL)),
        _KEY + identity("keyref", "R", "ref", ".", refer="K"),
    ),
    "two-fields": root(
        sequence(
            _ITEM, holder("ref", sequence(element("a", "xs:int"), element("b", "xs:boolean")))
        ),
        identity("key", "K", ".//item", "@id", "@part")
        + identity("keyref", "R", "ref", "a", "b", refer="K"),
    ),
    "inner-key": root(
        sequence(holder("list", sequence(_ITEM), ANY_NUMBER, _KEY), element("ref", "xs:int")),
        identity("keyref", "R", "ref", ".", refer="K"),
    ),
    "target-in-other-branch": root(
        sequence(choice(element("none"), _ITEM.replace(OPTIONAL, "")), element("ref", "xs:int")),
        _KEY + identity("keyref", "R", "ref", ".", refer="K"),
    ),
    "self-reference": root(
        sequence(
            holder("item", attribute("id", "xs:int") + attribute("up", "xs:int", REQUIRED), MANY)
        ),
        _KEY + identity("keyref", "R", "item", "@up", refer="K"),
    ),
    "repeated-field": root(
        sequence(holder("p", sequence(element("v", more=ANY_NUMBER)), MANY)),
        identity("key", "K", "p", "v"),
    ),
    "untyped-field": root(
        sequence(f'<xs:element name="v" {MANY}/>'), identity("unique", "U", "v", ".")
    ),
    "idref-needs-element": root(
        sequence(holder("t", attribute("id", "xs:ID"), ANY_NUMBER))
        + attribute("refs", "xs:IDREFS", REQUIRED)
    ),
    "idref-pattern": root(sequence(element("id", "xs:ID", MANY), element("ref", "T")))
    + simple("T", "xs:IDREF", pattern="Q\\d"),
    "idref-default": root(attribute("id", "xs:ID") + attribute("ref", "xs:IDREF", 'default="d"')),
    "idref-in-first-branch": root(
        choice(element("ref", "xs:IDREF"), element("b"), more='minOccurs="9" maxOccurs="9"')
    ),
    "idref-nillable": element("r", "xs:IDREF", 'nillable="true"'),
    "idref-alone": root(attribute("ref", "xs:IDREF")),
}

_NUMBERS = element("low", "xs:int") + element("high", "xs:int")
_KIND = attribute("kind")
XSD_1_1 = {
    "less": root(sequence(_NUMBERS) + asserted("low lt high")),
    "conjunction": root(sequence(_NUMBERS) + asserted("low = 77 and high = low * 3")),
    "sum": root(
        sequence(element("part", "xs:decimal", MANY), element("total", "xs:decimal"))
        + asserted("total eq sum(part) + 1")
    ),
    "count": root(
        sequence(element("v", more=ANY_NUMBER))
        + attribute("n", "xs:int", REQUIRED)
        + asserted("count(v) ge 5")
        + asserted("@n = count(v)")
    ),
    "exclusive": root(attribute("a") + attribute("b") + asserted("exists(@a) != exists(@b)")),
    "dates": root(
        attribute("a", "xs:date", REQUIRED)
        + attribute("b", "xs:date", REQUIRED)
        + asserted("@a gt @b")
    ),
    "inherited": element("r", "D")
    + complex_type("B", sequence(_NUMBERS) + asserted("low gt 100"))
    + extension("D", "B", asserted("high gt low")),
    "simple-content": root(
        '<xs:simpleContent><xs:extension base="xs:int">'
        + attribute("most", "xs:int", REQUIRED)
        + asserted("$value lt @most")
        + "</xs:extension></xs:simpleContent>"
    ),
    "hopeless-option": root(sequence(holder("a", asserted("false()"), OPTIONAL), element("b"))),
    "facet": value("xs:int", assertion="$value mod 97 = 0"),
    "facet-text": value("xs:string", assertion="starts-with($value, 'zz')"),
    "facet-list": value("L", INTS, assertion="count($value) = 4"),
    "new-builtins": root(
        sequence(
            element("a", "xs:dateTimeStamp"),
            element("b", "xs:yearMonthDuration"),
            element("c", "xs:dayTimeDuration"),
            element("d", "T"),
        )
    )
    + simple("T", "xs:date", explicitTimezone="required"),
    "alternatives": root(
        sequence(
            f'<xs:element name="v" type="B" {MANY}>'
            """<xs:alternative test="@kind = 'n'" type="N"/>"""
            """<xs:alternative test="@kind = 'd'" type="D"/>"""
            '<xs:alternative type="xs:error"/></xs:element>'
        )
    )
    + complex_type("B", _KIND)
    + extension("N", "B", sequence(element("n", "xs:int")))
    + extension("D", "B", sequence(element("d", "xs:date"))),
    "open-content": root(
        '<xs:openContent><xs:any namespace="##other" processContents="lax"/></xs:openContent>'
        + sequence(_NUMBERS)
    ),
    "all-repeats": root(
        group(
            "all", element("a", more='minOccurs="2" maxOccurs="4"'), element("b", more=ANY_NUMBER)
        )
    ),
    "not-namespace": root(
        sequence('<xs:any notNamespace="urn:example:extension ##local" processContents="skip"/>')
    ),
}

ODDITIES = VALUES | STRUCTURES | IDENTITIES | XSD_1_1
