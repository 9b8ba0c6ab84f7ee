"""Seldom used parts of the language, as `constructs` has them."""

from tests.codegen.notation import (
    ANY,
    MANY,
    NIL,
    NILLABLE,
    OPTIONAL,
    V11,
    XSD,
    T,
    attr,
    derived,
    el,
    named,
    root,
    seq,
    simple,
)
from tests.projects import QUALIFIED, XSI

TEXT = named("Text", seq(el("b", extra=MANY)), 'mixed="true"')
RARITIES = {
    "notations": (
        '<~notation name="png" public="image/png"/>'
        + simple("N", "~NOTATION", ("enumeration", "png"))
        + root(attr("n", "N")),
        "",
        ['<r n="png"/>'],
    ),
    "qualified and global attributes": (
        attr("g", "~int", 'default="1"')
        + root('<~attribute ref="g"/>' + attr("g", "~date") + attr("q", extra='form="qualified"')),
        QUALIFIED,
        [f'<r {T} xmlns:p="urn:t" p:g="2" g="2020-01-01" p:q="x"/>', f"<r {T}/>"],
    ),
    "one name in two namespaces": (
        root(seq(el("a", "~int"), el("a", "~date", 'form="unqualified"'))),
        QUALIFIED,
        [f'<r {T}><a>1</a><a xmlns="">2020-01-01</a></r>'],
    ),
    "a default for mixed and untyped content": (
        TEXT
        + root(
            seq(el("m", "Text", f'default="d" {MANY}'), f'<~element name="u" fixed="f" {MANY}/>')
        ),
        "",
        ["<r><m/><m>x<b/></m><m><b/></m><u/><u>f</u></r>"],
    ),
    "extending mixed and untyped content": (
        TEXT
        + named(
            "More",
            '<~complexContent><~extension base="Text">'
            f"{seq(el('i', '~int'))}</~extension></~complexContent>",
            'mixed="true"',
        )
        + derived(
            "Open",
            "~anyType",
            attr("k", "~int"),
        )
        + root(seq(el("t", "Text", MANY), el("o", "Open", OPTIONAL))),
        "",
        [f'<r {XSI}><t xsi:type="More">a<b/>c<i>1</i></t><o k="1" z="2">x<y/></o></r>'],
    ),
    "a wildcard restricted to elements": (
        named("Any", seq(ANY) + '<~anyAttribute processContents="lax"/>')
        + derived("Some", "Any", seq(el("a", "~int")) + attr("k", "~int"), "restriction")
        + root(seq(el("x", "Any", MANY))),
        "",
        [f'<r {XSI}><x xsi:type="Some" k="1"><a>1</a></x><x k="z"><a>z</a></x></r>'],
    ),
    "a narrower element in a restriction": (
        named("Wide", seq(el("a", "~decimal", MANY), el("b", extra=OPTIONAL)))
        + derived("One", "Wide", seq(el("a", "~decimal")), "restriction")
        + derived("Int", "Wide", seq(el("a", "~int", MANY)), "restriction")
        + root(seq(el("x", "Wide", MANY))),
        "",
        [f'<r {XSI}><x xsi:type="One"><a>1.5</a></x><x xsi:type="Int"><a>1</a><a>2</a></x></r>'],
    ),
    "lists that are nil, empty or absent": (
        '<~simpleType name="L"><~list><~simpleType>'
        '<~union memberTypes="~int ~QName"/></~simpleType></~list></~simpleType>'
        + root(
            seq(el("a", "L", NILLABLE), el("b", "L", OPTIONAL), el("c", "L", f"{NILLABLE} {MANY}"))
        ),
        "",
        [f"<r {XSD}><a {NIL}/><b/><c/><c {NIL}/><c>1 s:int</c></r>", "<r><a/></r>"],
    ),
    "a simple value with a default under xsi:type": (
        root(seq(el("n", "~decimal", f'default="1" {NILLABLE} {MANY}'))),
        "",
        [
            f'<r {XSD}><n xsi:type="s:int"/><n xsi:type="s:int" {NIL}/>'
            '<n xsi:type="s:byte">02</n></r>'
        ],
    ),
    "a nil element whose child would be nillable": (
        named("P", seq(el("c", extra=NILLABLE))) + root(seq(el("p", "P", f"{NILLABLE} {MANY}"))),
        "",
        [f"<r {XSI}><p {NIL}/><p><c {NIL}/></p><p><c/></p></r>"],
    ),
    "blank space around names and keywords": (
        el(" g ", " ~int ")
        + named(
            " P ", seq(el("a ", extra='form=" unqualified" default=" "'), '<~element ref=" g"/>')
        )
        + root(
            seq(el(" p", "P ", 'maxOccurs=" unbounded "')) + attr(" k ", extra='use=" required "')
        ),
        'targetNamespace=" urn:t " xmlns="urn:t" elementFormDefault=" qualified "',
        [f'<r {T} k="1"><p><a xmlns=""/><g>1</g></p></r>'],
    ),
    "a simple root": (
        derived("Money", "~decimal", attr("unit"), kind="simple") + el("r", "~decimal"),
        "",
        [f'<r {XSI} xsi:type="Money" unit="EUR">1.0</r>', "<r>2</r>"],
    ),
    "a substitute for an untyped head": (
        '<~element name="head"/><~element name="same" substitutionGroup="head"/>'
        + el("n", "~int", 'substitutionGroup="head"')
        + root(seq(f'<~element ref="head" {MANY}/>')),
        "",
        [f'<r {XSD}><n>1</n><head a="1">x</head><same xsi:type="s:anyType"><n>2</n></same></r>'],
    ),
    "types of XSD 1.1": (
        root(
            seq(
                el("s", "~dateTimeStamp"),
                el("y", "~yearMonthDuration"),
                el("z", "~date"),
                el("f", "~double"),
            )
        ),
        V11,
        ["<r><s>2020-01-01T00:00:00Z</s><y>P1Y</y><z>0000-01-01</z><f>+INF</f></r>"],
    ),
    "a wildcard that competes with elements": (
        root(
            seq(
                el("a", "~int", OPTIONAL),
                f'<~any processContents="skip" {MANY}/>',
                el("z", "~int", OPTIONAL),
            )
        ),
        V11,
        ["<r><a>1</a><a>x</a><q/><z>2</z></r>"],
    ),
}
