"""A schema for each corner of the language, with documents that must survive a round trip.

Each entry is (the schema's body, its attributes, documents). In both, `~` stands for `xs:`.
"""

from tests.codegen.notation import (
    ANY,
    MANY,
    NIL,
    NILLABLE,
    OPTIONAL,
    SHAPES,
    V11,
    XSD,
    T,
    attr,
    choice,
    derived,
    el,
    named,
    root,
    seq,
)
from tests.codegen.rarities import RARITIES
from tests.codegen.simple_values import SIMPLE_VALUES
from tests.projects import QUALIFIED, XS, XSI

CONSTRUCTS = {
    "repeated choice": (
        root(choice(el("up", "~int"), el("down", "~int"), extra=MANY)),
        "",
        ["<r><down>1</down><up>2</up><up>3</up><down>4</down></r>", "<r/>"],
    ),
    "repeated sequence with an optional member": (
        root(seq(el("head"), seq(el("key"), el("note", extra=OPTIONAL), extra=MANY), el("foot"))),
        "",
        ["<r><head/><key>a</key><key>b</key><note>n</note><key>c</key><foot/></r>"],
    ),
    "a name in two branches": (
        root(choice(seq(el("a"), el("shared")), seq(el("shared"), el("b")), seq(el("c"), el("a")))),
        "",
        ["<r><a/><shared/></r>", "<r><shared/><b/></r>", "<r><c/><a/></r>"],
    ),
    "two orders": (
        root(choice(seq(el("a"), el("b")), seq(el("b"), el("a")))),
        "",
        ["<r><a>1</a><b>2</b></r>", "<r><b>2</b><a>1</a></r>"],
    ),
    "a name twice in a sequence": (
        root(
            seq(
                el("a"), el("b", extra=OPTIONAL), el("c"), el("a"), el("d"), el("d", extra=OPTIONAL)
            )
        ),
        "",
        ["<r><a>1</a><c/><a>2</a><d>3</d><d>4</d></r>"],
    ),
    "a name with two defaults": (
        root(seq(el("a", "~int", 'default="1"'), el("b"), el("a", "~int", 'default="1"'))),
        "",
        ["<r><a/><b/><a>5</a></r>"],
    ),
    "all": (
        root(f"<~all>{el('a')}{el('b', '~int', OPTIONAL)}{el('c')}</~all>"),
        "",
        ["<r><c>3</c><a>1</a></r>", "<r><b>2</b><c/><a/></r>"],
    ),
    "empty content": (
        named("E", "") + root(seq(el("e", "E", MANY)) + attr("a")),
        "",
        ["<r><e/><e></e></r>", '<r a=""/>'],
    ),
    "xsi:type": (
        SHAPES + root(seq(el("s", "Shape", MANY))),
        QUALIFIED,
        [
            f'<r {T} {XSI}><s xsi:type="Ring" hole="1"><id>1</id><radius>2</radius></s>'
            '<s xsi:type="Twice"><id>1</id><mid/><id>2</id></s><s xsi:type="Shape"><id>3</id></s>'
            '<s xsi:type="Blue"><id>4</id></s><s xsi:type="Plain"><id>5</id></s></r>'
        ],
    ),
    "xsi:type in a choice and on the root": (
        SHAPES
        + el("top", "Shape")
        + root(choice(el("a", "Shape"), el("b", "Shape"), el("c", "Disc"), extra=MANY)),
        "",
        [
            f'<r {XSI}><b xsi:type="Disc"><id>1</id><radius>2</radius></b><a><id>1</id></a>'
            '<c><id>1</id><radius>2</radius></c><c xsi:type="Ring">'
            "<id>1</id><radius>2</radius></c></r>",
            f'<top {XSI} xsi:type="Disc" xsi:noNamespaceSchemaLocation="s.xsd">'
            "<id>1</id><radius>2</radius></top>",
        ],
    ),
    "an abstract type": (
        named("A", attr("x"), 'abstract="true"')
        + derived("B", "A", seq(el("y")))
        + root(seq(el("a", "A"))),
        'targetNamespace="urn:t" xmlns="urn:t"',
        [f'<q:r xmlns:q="urn:t" {XSI}><a xsi:type="q:B" x="1"><y/></a></q:r>'],
    ),
    "xsi:type on a simple value": (
        derived("Money", "~decimal", attr("unit"), kind="simple")
        + '<~simpleType name="U"><~union memberTypes="~int ~string"/></~simpleType>'
        + root(
            seq(el("n", "~decimal", MANY), el("u", "U", MANY), el("any", "~anySimpleType", MANY))
        ),
        "",
        [
            f'<r {XSD}><n xsi:type="s:int">1</n><n xsi:type="Money" unit="EUR">2.50</n><n>3</n>'
            '<u xsi:type="s:string">007</u><any xsi:type="s:QName">s:x</any></r>'
        ],
    ),
    "substitution groups": (
        SHAPES
        + el("shape", "Shape", 'abstract="true"')
        + el("disc", "Disc", 'substitutionGroup="shape"')
        + '<~element name="coin" substitutionGroup="disc"/>'
        + el("word")
        + el("token", "~token", 'substitutionGroup="word"')
        + root(seq(f'<~element ref="shape" {MANY}/>', '<~element ref="word"/>')),
        QUALIFIED,
        [
            f"<r {T}><coin><id>1</id><radius>1</radius></coin><disc>"
            "<id>2</id><radius>2</radius></disc><token>x</token></r>",
            f"<r {T}><word> x </word></r>",
            f"<token {T}>a</token>",
        ],
    ),
    "absent, empty and nil": (
        SHAPES
        + root(
            seq(
                el("must", extra=NILLABLE),
                el("may", extra=f"{NILLABLE} {OPTIONAL}"),
                el("many", "~int", f"{NILLABLE} {MANY}"),
                el("shape", "Shape", f"{NILLABLE} {MANY}"),
                el("free", "~anyType", f"{NILLABLE} {OPTIONAL}"),
            )
        ),
        "",
        [
            f"<r {XSI}><must {NIL}/><may {NIL}/><many>1</many><many {NIL}/><free {NIL}/></r>",
            f'<r {XSI}><must xsi:nil="false"/><may/><shape {NIL} colour="x"/>'
            f'<shape {NIL} xsi:type="Disc"/><free/></r>',
            "<r><must/></r>",
        ],
    ),
    "an element declared again as nillable": (
        named("C", seq(choice(el("a", "~int"), el("b"), extra=MANY), el("end")))
        + derived("D", "C", seq(el("a", "~int", NILLABLE)))
        + el("r", "C"),
        "",
        [f'<r {XSI} xsi:type="D"><a>1</a><end/><a {NIL}/></r>'],
    ),
    "nil among choices": (
        derived("M", "~int", attr("u"), kind="simple")
        + el("top", "~date", NILLABLE)
        + root(choice(el("a", "~int", NILLABLE), el("m", "M", NILLABLE), extra=MANY)),
        "",
        [f'<r {XSI}><m {NIL} u="x"/><a {NIL}/><a>1</a><m>2</m></r>', f"<top {XSI} {NIL}/>"],
    ),
    "defaults": (
        derived("M", "~int", attr("u", extra='fixed="kg"'), kind="simple")
        + '<~simpleType name="L"><~list itemType="~date"/></~simpleType>'
        + root(
            seq(
                el("a", "~int", f'default="5" {OPTIONAL}'),
                el("b", "~boolean", 'fixed="1"'),
                el("m", "M", 'default="7"'),
            )
            + attr("l", "L", 'default="2020-01-01 2021-01-01"')
            + attr("f", "~double", 'default="INF"')
            + attr("d", "~duration", 'default="P1D"')
            + attr("t", "~dateTime", 'default="2020-01-01T00:00:00Z"')
            + attr("y", "~gYear", 'default="2020"')
            + attr("h", "~hexBinary", 'default="0A"')
            + attr("q", "~QName", 'default="~int"')
        ),
        "",
        ["<r><a/><b/><m/></r>", "<r><b>true</b><m/></r>", '<r l=""><b>1</b><m>1</m></r>'],
    ),
    "mixed": (
        root(choice(el("b"), el("n", "~int"), '<~element ref="r"/>', extra=MANY), 'mixed="true"')
        + '<~element name="note"><~complexType mixed="true"/></~element>',
        "",
        ["<r> one <b>two</b> <n>3</n><r>in<b/></r>&amp; four\n</r>", "<r/>", "<note> a </note>"],
    ),
    "wildcards": (
        el("known", "~QName")
        + root(seq(el("first"), ANY) + '<~anyAttribute processContents="lax"/>'),
        QUALIFIED,
        [
            f'<r {T} xmlns:o="urn:o" o:a="o:v" b="2"'
            ' xml:lang="pt"><first>1</first><first><x/>t</first>'
            "<known>o:name</known>"
            '<o:e o:k="v">a<i xmlns="">b<known xmlns="urn:t">o:z</known></i>c</o:e></r>',
            f'<r {T} {XSD}><first/><u xmlns="urn:u" xsi:type="s:int">1</u></r>',
        ],
    ),
    "a skipped wildcard": (
        el("n", "~int") + root(seq(el("a", "~int"), f'<~any processContents="skip" {MANY}/>')),
        "",
        ["<r><a>1</a><n>not a number</n><a>nor this</a></r>"],
    ),
    "a strict wildcard that admits its parent": (
        el("leaf") + root(seq('<~element ref="leaf"/>', '<~any maxOccurs="2"/>')),
        "",
        ["<r><leaf>1</leaf><r><leaf/><leaf>2</leaf></r><leaf>3</leaf></r>"],
    ),
    "several wildcards": (
        root(
            seq(
                f'<~any namespace="urn:a" processContents="skip" {OPTIONAL}/>',
                el("mid"),
                f'<~any namespace="urn:a urn:b" processContents="skip" {MANY}/>',
            )
        ),
        "",
        ['<r><mid/><x xmlns="urn:a"/><y xmlns="urn:b"/></r>', '<r><x xmlns="urn:a"/><mid/></r>'],
    ),
    "untyped elements": (
        SHAPES
        + '<~element name="top"/>'
        + root(
            seq(f'<~element name="x" {MANY}/>', choice('<~element name="y"/>', el("z"), extra=MANY))
        ),
        "",
        [
            f'<r {XSD}><x>text</x><x a="1">t<k>v</k>u</x>'
            '<x xsi:type="Disc"><id>1</id><radius>1</radius></x>'
            '<x xsi:type="s:int">1</x><y b="2">p<q/></y><z/><y xsi:type="s:int">2</y></r>',
            f'<top {XSD} a="1">text<top>inner</top></top>',
            f'<top {XSD} xsi:type="Shape"><id>1</id></top>',
        ],
    ),
    "prefixes in values": (
        root(seq(el("q", "~QName", MANY), el("path", extra=MANY)) + attr("a", "~QName")),
        QUALIFIED,
        [
            f'<r {T} xmlns:p="urn:one" a="p:x"><q>p:y</q><q xmlns:p="urn:two">p:y</q><q>own</q>'
            '<path>/p:a</path><path xmlns:p="urn:three">/p:a</path>'
            '<path xmlns:xsi="urn:four">xsi:a</path></r>',
            '<t:r xmlns:t="urn:t"><t:q>bare</t:q></t:r>',
        ],
    ),
    "schema locations": (
        root(seq(el("a"))),
        QUALIFIED,
        [
            f'<r {T} xmlns:i="{XS}-instance" i:schemaLocation="urn:t a.xsd">'
            '<a i:schemaLocation="urn:t b.xsd"/></r>'
        ],
    ),
    "names that Python has": (
        "".join(
            named(name, seq(el("x")))
            for name in ("Decimal", "None", "Meta", "list", "Limits", "class")
        )
        + root(
            seq(
                *(
                    el(name, "~decimal")
                    for name in (
                        "class",
                        "list",
                        "field",
                        "self",
                        "value",
                        "Value",
                        "a-b",
                        "a.b",
                        "_",
                        "中文",
                        "Meta",
                    )
                ),
                el("d", "Decimal"),
            )
            + attr("class")
            + attr("str")
        ),
        "",
        [
            '<r class="c" str="s"><class>1</class><list>2</list>'
            "<field>3</field><self>4</self><value>5</value>"
            "<Value>6</Value><a-b>7</a-b><a.b>8</a.b><_>9</_>"
            "<中文>10</中文><Meta>11</Meta><d><x/></d></r>"
        ],
    ),
    "open content": (
        root(
            '<~openContent><~any namespace="urn:o" processContents="skip"/>'
            f"</~openContent>{seq(el('a'), el('b'))}"
        ),
        V11,
        ['<r xmlns:o="urn:o"><o:x/><a/><o:y>1</o:y><b/><o:z/></r>'],
    ),
    "all with repeats": (
        root(f"<~all>{el('a', extra=MANY)}{el('b')}</~all><~assert test='count(a) lt 3'/>"),
        V11,
        ["<r><a>1</a><b/><a>2</a></r>"],
    ),
    "type alternatives": (
        named("B", attr("k"))
        + derived("W", "B", seq(el("w", "~int")))
        + root(
            seq(
                f'<~element name="e" type="B" {MANY}>'
                '<~alternative test="@k=\'w\'" type="W"/></~element>'
            )
        ),
        V11,
        ['<r><e k="w"><w>1</w></e><e k="x"/></r>'],
    ),
    **SIMPLE_VALUES,
    **RARITIES,
}
