"""A change among hundreds of optional children is still decided, with its witnesses."""

from tests.diff.pairs import changes_of, element, root, sequence, verdicts


def optional(numbers):
    return root(sequence(*(element(f"e{number}", 0) for number in numbers)))


def test_two_swapped_children(tmp_path):
    old, new = optional(range(250)), optional([*range(248), 249, 248])
    assert verdicts(changes_of(tmp_path, old, new)) == ["order-changed DR"]
