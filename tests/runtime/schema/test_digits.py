r"""`\d` is found without a look at every plane of Unicode."""

import sys
import unicodedata

from xsdpress.runtime.schema.patterns.matching import matcher_for


def test_every_decimal_digit_of_unicode_is_a_digit_and_its_neighbours_are_not():
    matcher = matcher_for(r"\d")
    digits = {n for n in range(sys.maxunicode) if unicodedata.category(chr(n)) == "Nd"}
    for point in {near for digit in digits for near in (digit - 1, digit, digit + 1)}:
        assert matcher.matches(chr(point)) == (point in digits)
