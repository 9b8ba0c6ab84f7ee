import pytest

from tests.diff.pairs import (
    changes_of,
    choice,
    element,
    every,
    restricted,
    root,
    sequence,
    simple,
    verdicts,
)
from tests.projects import QUALIFIED, write_schema

A, B, C = map(element, "abc")
MANY = [element(f"e{n}", n % 2) for n in range(40)]


def wildcard(process="lax", namespace="##any", least=0):
    return f'<xs:any processContents="{process}" namespace="{namespace}" minOccurs="{least}"/>'


MODELS = [
    (sequence(A), sequence(A, element("b", 0)), ["element-added R"]),
    (sequence(A), sequence(A, B), ["element-added DR"]),
    (sequence(A, element("b", 0)), sequence(A), ["element-removed D"]),
    (sequence(A, B), sequence(B, A), ["order-changed DR"]),
    (sequence(A, B, C), sequence(B, A), ["element-removed DR", "order-changed DR"]),
    (sequence(A, B), every(A, B), ["order-changed R"]),
    (sequence(A), sequence(A, choice(B, C)), ["element-added DR"] * 2),
    (choice(A, B), choice(B, A), []),
    (choice(A, B), choice(A, B, C), ["element-added R"]),
    (choice(A, B, C), choice(A, B), ["element-removed D"]),
    (choice(A, C), choice(sequence(A, B), C), ["element-added DR"]),
    (sequence(A, choice(B, C)), sequence(sequence(A), choice(C, sequence(B))), []),
    (
        sequence(A, choice(B, C)),
        sequence(A, element("b", 0), element("c", 0)),
        ["content-changed R"],
    ),
    (sequence(element("a", 1, 2)), sequence(A, element("a", 0)), []),
    (sequence(A, B, most=3), sequence(A, B, most=2), ["occurrence-changed D"] * 2),
    (sequence(element("a", 1, 99999)), sequence(element("a", 1, 999)), ["occurrence-changed D"]),
    (
        sequence(element("a", 1, 99999), B),
        sequence(element("a", 1, 99999), B, element("c", 0)),
        ["element-added R"],
    ),
    (sequence(A, most=99999), sequence(element("a", 1, 99999)), []),
    (sequence(element("a", 0, 10**9)), sequence(element("a", 0, 10**8)), ["occurrence-changed d"]),
    (every(*MANY), every(*reversed(MANY)), []),
    (every(*MANY), every(element("b", 0), *MANY), ["element-added R"]),
    (every(*MANY), sequence(*MANY), ["order-changed D"]),
    ("", sequence(element("a", 0)), ["element-added R"]),
    (sequence(A), sequence(A, wildcard()), ["wildcard-changed R"]),
    (sequence(wildcard("skip")), sequence(wildcard("lax")), ["wildcard-changed D"]),
    (sequence(wildcard("lax")), sequence(wildcard("strict")), ["wildcard-changed D"]),
    (sequence(wildcard()), sequence(wildcard(namespace="##other")), ["wildcard-changed D"]),
    (
        sequence(wildcard("skip", least=1)),
        sequence(A, wildcard("skip")),
        ["element-added DR"],
    ),
    ("", '<xs:anyAttribute processContents="skip"/>', ["wildcard-changed R"]),
    (
        '<xs:anyAttribute processContents="lax"/>',
        '<xs:attribute name="n" type="xs:int"/><xs:anyAttribute processContents="lax"/>',
        ["attribute-added D"],
    ),
]


@pytest.mark.parametrize(("old", "new", "expected"), MODELS)
def test_a_change_of_content_model(tmp_path, old, new, expected):
    assert verdicts(changes_of(tmp_path, root(old), root(new))) == expected


NUMBER = '<xs:element name="n" type="xs:int"/>'
HEAD = root(sequence('<xs:element ref="h"/>')) + '<xs:element name="h" type="xs:string" {}/>'
MEMBER = '<xs:element name="m" type="xs:string" substitutionGroup="h"/>'
BASE = '<xs:element name="r" type="B" {}/><xs:complexType name="B" {}/>'
DERIVED = (
    '<xs:complexType name="D"><xs:complexContent><xs:extension base="B">{}</xs:extension>'
    "</xs:complexContent></xs:complexType>"
)
ROWS = sequence(element("a", 0, 9), element("b", 0, 9))
LIMITS = '<xs:attribute name="low" type="xs:int"/><xs:attribute name="high" type="xs:int"/>'


def identity(kind, name="k", selector="a", more=""):
    paths = f'<xs:selector xpath="{selector}"/><xs:field xpath="."/>'
    return f'<xs:{kind} name="{name}" {more}>{paths}</xs:{kind}>'


def typed(type, after="", other="xs:string"):
    return root(sequence(element("a", 0, 9, type), element("b", 0, 9, other)), after)


def conditional(test, type):
    return (
        f'<xs:element name="r" type="B"><xs:alternative test="{test}" type="D"/></xs:element>'
        '<xs:complexType name="B"><xs:attribute name="kind"/></xs:complexType>'
        + DERIVED.format(sequence(element("a", type=type)))
    )


SCHEMAS = [
    (root(sequence(wildcard())), root(sequence(wildcard())) + NUMBER, ["element-added D"]),
    (
        root(sequence(wildcard("strict"))),
        root(sequence(wildcard("strict"))) + NUMBER,
        ["element-added R"],
    ),
    (root(sequence(wildcard("skip"))), root(sequence(wildcard("skip"))) + NUMBER, []),
    (HEAD.format(""), HEAD.format("") + MEMBER, ["element-added R"]),
    (
        HEAD.format("") + MEMBER,
        HEAD.format('abstract="true"') + MEMBER,
        ["element-removed D"],
    ),
    (
        HEAD.format("") + MEMBER,
        HEAD.format('block="substitution"') + MEMBER,
        ["element-removed D"],
    ),
    (BASE.format("", ""), BASE.format("", "") + DERIVED.format(""), ["derived-type-added R"]),
    (
        BASE.format("", "") + DERIVED.format(""),
        BASE.format('block="extension"', "") + DERIVED.format(""),
        ["derived-type-removed D"],
    ),
    (
        BASE.format("", "") + DERIVED.format(""),
        BASE.format("", 'abstract="true"') + DERIVED.format(""),
        ["abstract-changed D"],
    ),
    (
        BASE.format("", "") + DERIVED.format(""),
        BASE.format("", "") + DERIVED.format('<xs:attribute name="n"/>'),
        ["attribute-added R"],
    ),
    (root(sequence(A), own='mixed="true"'), root(sequence(A)), ["text-changed D"]),
    ('<xs:element name="r" type="xs:date"/>', root(choice(A, B)), ["text-changed DR"]),
    (root(ROWS), root(ROWS, identity("unique")), ["identity-added D"]),
    (root(ROWS, identity("key")), root(ROWS), ["identity-removed R"]),
    (root(ROWS, identity("key")), root(ROWS, identity("key", "other", "./a")), []),
    (
        root(ROWS, identity("key")),
        root(ROWS, identity("key") + identity("keyref", "ref", "b", 'refer="k"')),
        ["identity-added D"],
    ),
    (typed("xs:string", identity("key")), typed("xs:token", identity("key")), ["type-changed dr"]),
    (typed("xs:NCName"), typed("xs:ID"), ["type-changed D"]),
    (typed("xs:NCName"), typed("xs:IDREF"), ["type-changed D"]),
    (typed("xs:ID", other="xs:IDREF"), typed("xs:NCName", other="xs:IDREF"), ["type-changed DR"]),
    (root(LIMITS), root(LIMITS + '<xs:assert test="not(@low gt @high)"/>'), ["assertion-added D"]),
    (
        root(LIMITS + '<xs:assert test="@low le @high"/>'),
        root(LIMITS + '<xs:assert test=" @low  le @high"/>'),
        [],
    ),
    (conditional("@kind='x'", "xs:int"), conditional("@kind='x'", "xs:long"), ["type-changed R"]),
    (
        conditional("@kind='x'", "xs:int"),
        conditional("@kind='y'", "xs:int"),
        ["alternatives-changed DR"],
    ),
    (
        root(sequence(A)),
        root(
            '<xs:openContent><xs:any namespace="##other" processContents="skip"/></xs:openContent>'
            + sequence(A)
        ),
        ["wildcard-changed R"],
    ),
]


@pytest.mark.parametrize(("old", "new", "expected"), SCHEMAS)
def test_a_subtle_change(tmp_path, old, new, expected):
    assert verdicts(changes_of(tmp_path, old, new, roots=["r"])) == expected


def test_every_global_element_is_a_document_unless_a_root_is_given(tmp_path):
    assert verdicts(changes_of(tmp_path, root("") + NUMBER, root(""))) == ["element-removed D"]
    assert changes_of(tmp_path, root("") + NUMBER, root(""), roots=["r"]) == ()


def test_moving_naming_and_prefixing_break_no_document(tmp_path):
    digit = restricted("int", maxInclusive=9)
    inline = f'<xs:element name="a"><xs:simpleType>{digit}</xs:simpleType></xs:element>'
    prefixed = 'targetNamespace="urn:t" xmlns:p="urn:t" elementFormDefault="qualified"'
    part = (
        f'<xs:group name="G"><xs:sequence>{element("a", 1, 2, "p:V")}{B}</xs:sequence></xs:group>'
    )
    write_schema(tmp_path, part + simple(restricted("int", maxInclusive=9)), prefixed, "part.xsd")
    new = (
        '<xs:include schemaLocation="part.xsd"/><xs:complexType name="T"><xs:group ref="p:G"/>'
        '</xs:complexType><xs:element name="r" type="p:T">'
        f"{identity('key', selector='p:a')}</xs:element>"
    )
    old = root(
        sequence(inline.replace('"a"', '"a" maxOccurs="2"'), B), identity("key", selector="t:a")
    )
    assert changes_of(tmp_path, old, new, f'{QUALIFIED} xmlns:t="urn:t"', prefixed) == ()


def test_one_edit_is_one_change_with_its_other_places(tmp_path):
    narrower = simple('<xs:restriction base="V"><xs:minLength value="1"/></xs:restriction>', "W")
    holder = root(sequence(element("a", type="V"), element("b", type="V"), element("c", type="W")))
    old, new = (holder + narrower + simple(restricted("string", maxLength=n)) for n in (5, 4))
    change, *others = changes_of(tmp_path, old, new)
    assert (change.path, change.also_at[:1]) == ("/r/a", ("/r/b",))
    assert [other.path for other in others] == ["/r/c"]  # Its lengths read differently.


def test_a_witness_is_refused_for_its_own_change_alone(tmp_path):
    old = root(sequence(element("a", 0), element("b", type="xs:long")))
    new = root(sequence(A, element("b", type="xs:int")))
    required, narrowed = (c.witnesses["documents"].xml for c in changes_of(tmp_path, old, new))
    assert "<a" not in required
    assert "<a" in narrowed


def test_a_new_version_of_the_namespace_is_one_change(tmp_path):
    spaces = [QUALIFIED.replace("urn:t", f"urn:t:{version}") for version in ("1.0", "2.0")]
    old, new = root(sequence(A, element("b", 0))), root(sequence(A))
    assert verdicts(changes_of(tmp_path, old, old, *spaces)) == ["namespace-changed DR"]
    moved, removed = changes_of(tmp_path, old, new, *spaces)
    assert (moved.id, removed.id, removed.certain) == ("namespace-changed", "element-removed", True)
    assert 'xmlns="urn:t:1.0"' in removed.witnesses["documents"].xml
    assert removed.breaks == ["documents", "python"]


def test_a_description_is_a_patch(tmp_path):
    described = "<xs:annotation><xs:documentation>{}</xs:documentation></xs:annotation>"
    holder = root(sequence(element("a", type="V"), element("b", type="V")))
    old, new = (holder + simple(described.format(n) + restricted("int")) for n in ("One.", "Two."))
    (change,) = changes_of(tmp_path, old, new)
    assert (change.id, change.bump, change.breaks) == ("documentation-changed", "patch", [])


def test_a_first_namespace_is_told_apart_in_the_message(tmp_path):
    changes = changes_of(tmp_path, NUMBER, NUMBER, "", QUALIFIED)
    assert [str(change.message) for change in changes] == [
        "The global element {}n was removed.",
        "The global element {urn:t}n was added.",
    ]


def test_a_witness_has_the_keys_that_its_references_need(tmp_path):
    keys = identity("key") + identity("keyref", "ref", "b", 'refer="k"')
    old, new = (
        root(sequence(element("a", 0), B, element("c", type=type)), keys)
        for type in ("xs:long", "xs:int")
    )
    assert verdicts(changes_of(tmp_path, old, new)) == ["type-changed D"]


def test_the_example_of_a_content_change_is_a_shortest_one(tmp_path):
    parts = (element("a", 0), element("b", 0), C)
    change = changes_of(tmp_path, root(sequence(*parts)), root(choice(*parts)))[0]
    assert str(change.message).endswith("No longer accepted: a, c.")
