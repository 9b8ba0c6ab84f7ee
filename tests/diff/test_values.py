import pytest

from tests.diff.pairs import changes_of, element, root, sequence, simple, verdicts
from tests.diff.pairs import restricted as of


def union(*members):
    return f"<xs:union>{''.join(f'<xs:simpleType>{m}</xs:simpleType>' for m in members)}</xs:union>"


def listed(item):
    return f"<xs:list><xs:simpleType>{item}</xs:simpleType></xs:list>"


CASES = [
    (of("string", "a", "b"), of("string", "b", "a"), []),
    (of("string", "a", "b"), of("string", "a", "c"), ["code-added R", "code-removed D"]),
    (of("decimal", "1.0"), of("decimal", "1.00"), []),
    (of("string"), of("string", "a"), ["code-list-added D"]),
    (
        of("int", minInclusive=1, maxInclusive=2),
        of("int", "1", "2"),
        ["code-list-added", "range-changed"],
    ),
    (
        of("string", "ab", "cd"),
        of("string", maxLength=2),
        ["code-list-removed R", "length-changed"],
    ),
    (of("string", maxLength=5000), of("string", maxLength=4000), ["length-changed D"]),
    (of("string", length=2), of("string", minLength=2, maxLength=2), []),
    (of("base64Binary", maxLength=5), of("base64Binary", maxLength=4), ["length-changed D"]),
    (of("int", minExclusive=0), of("int", minInclusive=1), ["range-changed"]),
    (of("decimal", minExclusive=0), of("decimal", minInclusive=1), ["range-changed D"]),
    (of("decimal", maxInclusive=9), of("decimal", maxExclusive=9), ["range-changed D"]),
    (of("double", maxInclusive=9), of("double", maxInclusive=10), ["range-changed R"]),
    (of("date"), of("date", minInclusive="2020-01-01"), ["range-changed D"]),
    (
        of("integer", totalDigits=2),
        of("integer", minInclusive=-99, maxInclusive=99),
        ["digits-changed", "range-changed"],
    ),
    (of("decimal", fractionDigits=2), of("decimal", fractionDigits=3), ["digits-changed R"]),
    (of("int"), of("long"), ["type-changed R"]),
    (of("decimal"), of("integer"), ["type-changed D"]),
    (of("integer"), of("double"), ["type-changed R"]),
    (of("int", minInclusive=0, maxInclusive=255), of("unsignedByte"), ["type-changed"]),
    (of("date"), of("dateTime"), ["type-changed DR"]),
    (of("date"), of("string"), ["type-changed R"]),
    (of("string", pattern="[0-9]{4}"), of("int"), ["type-changed R"]),
    (of("int"), of("string", maxLength=20), ["type-changed DR"]),
    (of("token", "a"), of("string", "a"), ["type-changed D"]),
    (of("token"), of("string"), ["type-changed"]),
    (of("string", maxLength=9000), of("token", maxLength=9000), ["type-changed R"]),
    (of("anyURI"), of("string"), ["type-changed R"]),
    (
        of("int"),
        '<xs:restriction base="xs:int"><xs:assertion test="$value mod 2 = 0"/></xs:restriction>',
        ["assertion-changed D"],
    ),
    (of("NCName"), of("NMTOKEN"), ["type-changed R"]),
    (
        of("string", minLength=1),
        of("string", minLength=1, whiteSpace="collapse"),
        ["whitespace-changed D"],
    ),
    (of("string", pattern="[A-Z]{2}"), of("string", pattern="[A-Z]{2,3}"), ["pattern-changed R"]),
    (of("string", pattern="(ab)*a"), of("string", pattern="a(ba)*"), ["pattern-changed"]),
    (of("string", pattern=r"\d+"), of("string", pattern="[0-9]+"), ["pattern-changed D"]),
    (of("string", pattern="[a-z]+"), of("string", pattern="[a-z-[q]]+"), ["pattern-changed D"]),
    (of("string", pattern="[a-z]+"), of("string", pattern="[0-9]+"), ["pattern-changed DR"]),
    (listed(of("int")), listed(of("long")), ["type-changed R"]),
    (of("int"), listed(of("int")), ["type-changed R"]),
    (of("int"), union(of("int"), of("string", "none")), ["type-changed R"]),
    (
        union(of("int"), of("string", "a", "b")),
        union(of("int"), of("string", "a")),
        ["code-removed D"],
    ),
    (
        union(of("int"), of("string", "1", "a")),
        union(of("int"), of("string", "a")),
        ["code-removed"],
    ),
    (of("date"), of("date", explicitTimezone="required"), ["timezone-changed D"]),
]


@pytest.mark.parametrize(("old", "new", "expected"), CASES)
def test_a_change_of_simple_type(tmp_path, old, new, expected):
    holder = root(sequence(element("v", type="V")))
    assert verdicts(changes_of(tmp_path, holder + simple(old), holder + simple(new))) == expected


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ('default="1"', "", ["default-changed D"]),
        ('default="1"', 'default="2"', ["default-changed"]),
        ("", 'fixed="1"', ["fixed-changed DR"]),
        ('fixed="1"', 'fixed="2"', ["fixed-changed DR"]),
        ("", 'nillable="true"', ["nillable-changed R"]),
        ('fixed="1" nillable="true"', 'fixed="1"', ["nillable-changed D"]),
    ],
)
def test_a_change_of_element_value(tmp_path, old, new, expected):
    schemas = (root(sequence(element("v", type="xs:int", more=more))) for more in (old, new))
    assert verdicts(changes_of(tmp_path, *schemas)) == expected


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ('default="1"', "", ["default-changed"]),
        ("", 'fixed="1"', ["fixed-changed D"]),
        ('fixed="1"', 'fixed="01"', ["fixed-changed"]),
        ("", 'use="required"', ["attribute-required D"]),
        ('use="required"', "", ["attribute-optional R"]),
        ("", 'use="prohibited"', ["attribute-removed D"]),
        ('use="prohibited"', 'use="required"', ["attribute-added DR"]),
    ],
)
def test_a_change_of_attribute(tmp_path, old, new, expected):
    schemas = (root(f'<xs:attribute name="v" type="xs:int" {more}/>') for more in (old, new))
    assert verdicts(changes_of(tmp_path, *schemas)) == expected


def test_patterns_too_hard_to_compare_are_not_called_safe(tmp_path, monkeypatch):
    monkeypatch.setattr("xsdpress.regex.automata._MAX_STEPS", 2000)
    old, new = (
        root(sequence(element("v", type="V"))) + simple(of("string", pattern=pattern))
        for pattern in ("[ab]*a[ab]{24}", "(a|b)*a(a|b){24}")
    )
    assert verdicts(changes_of(tmp_path, old, new)) == ["pattern-changed dr"]
