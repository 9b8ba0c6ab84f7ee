"""A type without children allows whitespace or not, depending on how it is written."""

import pytest

from tests.diff.pairs import changes_of, choice, element, root, sequence, verdicts

DEFINITIONS = f"""
<xs:group name="Nothing"><xs:sequence/></xs:group>
<xs:complexType name="Blank">{sequence(sequence())}</xs:complexType>"""
EMPTY = [
    sequence(),
    choice(least=0),
    sequence(element("a"), least=0, most=0),
    '<xs:group ref="Nothing"/>',
]
WHITESPACE = [
    sequence(sequence()),
    sequence(choice(least=0)),
    choice(sequence(), least=0),
    '<xs:complexContent><xs:extension base="Blank"/></xs:complexContent>',
]


def compared(folder, old, new):
    return verdicts(changes_of(folder, root(old) + DEFINITIONS, root(new) + DEFINITIONS))


@pytest.mark.parametrize(("whitespace", "empty"), list(zip(WHITESPACE, EMPTY, strict=True)))
def test_empty_content_refuses_whitespace(tmp_path, whitespace, empty):
    assert compared(tmp_path, whitespace, empty) == ["text-changed D"]
    assert compared(tmp_path, empty, whitespace) == ["text-changed R"]


@pytest.mark.parametrize("empty", EMPTY)
def test_all_ways_to_write_empty_content_are_alike(tmp_path, empty):
    assert compared(tmp_path, "", empty) == []


def test_a_prohibited_element_leaves_room_for_whitespace(tmp_path):
    (change,) = changes_of(tmp_path, root(sequence(element("a", 0, 0))), root(""))
    assert (change.id, change.breaks) == ("text-changed", ["documents"])
