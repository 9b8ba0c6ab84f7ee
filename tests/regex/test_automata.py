import random
from decimal import Decimal

import pytest

from xsdpress.regex.automata import DecimalBound, Pattern
from xsdpress.runtime.schema.patterns.characters import PatternError


def run(machine, text):
    state = machine.start
    for character in text:
        if (state := machine.step(state, character)) is None:
            return False
    return machine.accepts(state)


def test_numbers_compare_as_decimals_do():
    rng = random.Random(0)

    def number():
        whole, fraction = ("".join(rng.choices("0019", k=rng.randint(1, 3))) for _ in "12")
        return rng.choice(["", "+", "-"]) + rng.choice(
            [whole, f"{whole}.{fraction}", f".{fraction}"]
        )

    for _ in range(3000):
        text, bound = number(), Decimal(number())
        signs = [sign for sign in (-1, 0, 1) if run(DecimalBound(bound, [sign]), text)]
        assert signs == [Decimal(text).compare(bound)]


@pytest.mark.parametrize("pattern", [r"[\P{Lu}a]", r"[a-z-[\P{Lu}]]", r"\p{IsNoSuchBlock}"])
def test_a_pattern_that_validators_read_differently_is_not_compared(pattern):
    with pytest.raises(PatternError):
        Pattern(pattern)
