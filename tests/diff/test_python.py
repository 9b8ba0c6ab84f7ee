import itertools

import pytest

from tests.diff.pairs import changes_of, choice, element, restricted, root, sequence, simple

HOLDER = root(sequence(element("v", type="V")))
A = element("a")


def python_of(folder, old, new):
    return {c.id: [*map(str, c.python)] for c in changes_of(folder, old, new) if c.python}


def complex_type(name, content=""):
    return f'<xs:complexType name="{name}">{content}</xs:complexType>'


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (A, A + element("b", 0), {}),
        (A, A + element("b"), {"element-added": ["The new field R.b is required."]}),
        (A + element("b", 0), A, {"element-removed": ["The field R.b is gone."]}),
        (
            A,
            element("a", 0),
            {"occurrence-changed": ["The field R.a was str and is now str | None."]},
        ),
        (
            element("a", 0),
            element("a", 0, 2),
            {"occurrence-changed": ["The field R.a was str | None and is now list[str]."]},
        ),
        (
            A,
            element("a", type="xs:int"),
            {"type-changed": ["The field R.a was str and is now int."]},
        ),
        (element("a", type="xs:int"), element("a", type="xs:long"), {}),
        (
            A,
            '<xs:element name="a"><xs:complexType><xs:simpleContent><xs:extension base="xs:string">'
            '<xs:attribute name="u"/></xs:extension></xs:simpleContent>'
            "</xs:complexType></xs:element>",
            {"attribute-added": ["The field R.a was str and is now RA."]},
        ),
        (
            element("a", more='default="x"'),
            A,
            {"default-changed": ["The field R.a is now required."]},
        ),
        (
            A,
            '<xs:element name="a" type="xs:string"><xs:annotation><xs:appinfo>'
            "<xp:name>first</xp:name></xs:appinfo></xs:annotation></xs:element>",
            {"python-field-renamed": ["The field R.a is now called first."]},
        ),
        (
            element("a-b"),
            element("a_b"),
            {"element-removed": ["The field R.a_b held a-b and now holds a_b."]},
        ),
    ],
)
def test_a_field(tmp_path, old, new, expected):
    assert python_of(tmp_path, root(sequence(old)), root(sequence(new))) == expected


def test_a_renamed_type_breaks_python_alone(tmp_path):
    old, new = (root(sequence(element("a", type=n))) + complex_type(n) for n in ("One", "Two"))
    (change,) = changes_of(tmp_path, old, new)
    assert (change.id, change.path, change.breaks) == ("python-class-renamed", "/r/a", ["python"])
    assert (str(change.message), change.bump) == ("The class One is now called Two.", "major")


def test_the_classes_of_a_removed_element_go_with_it(tmp_path):
    types = complex_type("T", sequence(element("v", type="V"))) + simple(restricted("string", "x"))
    found = python_of(
        tmp_path, root(sequence(A, element("b", type="T"))) + types, root(sequence(A))
    )
    assert sorted(found.pop("element-removed")) == [
        "The class T is gone.",
        "The class V is gone.",
        "The field R.b is gone.",
    ]
    assert not found


def test_reordering_a_repeated_choice_retypes_nothing(tmp_path):
    parts = [element("a"), element("b", type="xs:int")]
    old, new = (root(choice(*order, most=9)) for order in (parts, parts[::-1]))
    assert changes_of(tmp_path, old, new) == ()


def test_a_removed_code_takes_its_member(tmp_path):
    old, new = (HOLDER + simple(restricted("string", *codes)) for codes in ("abc", "ac"))
    assert python_of(tmp_path, old, new) == {"code-removed": ["Members gone: V.B."]}


def test_a_member_that_stands_for_another_value(tmp_path):
    old, new = (HOLDER + simple(restricted("string", code)) for code in ("open", "Open"))
    (sentences,) = python_of(tmp_path, old, new).values()
    assert sentences == ["The member V.OPEN stood for open and now stands for Open."]


LOOKALIKES = ["7", "07", "7.0", "x+", "x-", "X-", "sé", "sê", "se"]


@pytest.mark.parametrize("added", LOOKALIKES)
def test_adding_a_code_moves_no_name(tmp_path, added):
    codes = [code for code in LOOKALIKES if code != added]
    old, new = (HOLDER + simple(restricted("string", *c)) for c in (codes, [added, *codes]))
    (change,) = changes_of(tmp_path, old, new)
    assert (change.id, change.breaks) == ("code-added", ["readers"])


@pytest.mark.parametrize(
    ("kept", "added"), [*itertools.permutations(["unit-id", "UnitId", "unit_id"], 2)]
)
def test_adding_a_field_or_a_type_moves_no_name(tmp_path, kept, added):
    def schema(*names):
        fields = sequence(*(element(name, 0, type=name) for name in names))
        return root(fields) + "".join(complex_type(n, sequence(element(n))) for n in names)

    (change,) = changes_of(tmp_path, schema(kept), schema(added, kept))
    assert (change.id, change.breaks) == ("element-added", ["readers"])
