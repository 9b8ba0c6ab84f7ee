import pytest

from xsdpress.i18n.interface import translator
from xsdpress.runtime.schema.patterns.words import in_words


@pytest.mark.parametrize(
    ("pattern", "words"),
    [
        (r"\d", "1 digit"),
        ("[0-9]{0}|[0-9]{14}", "14 digits, or empty"),
        ("[A-Z]{2,2}[0-9][0-9]", "2 capital letters, then 2 digits"),
        ("NONE|[0-9]{2,14}", '"NONE" or 2 to 14 digits'),
        ("[1-9][0-9]?", "1 to 2 digits not starting with 0"),
        ("[1-9]{2}[0-9]", "2 characters from [1–9], then 1 digit"),
        (r"[0-9]+(\.[0-9]{2})?", '1 or more digits, then optionally (".", then 2 digits)'),
        ("a?[A-Z]?", '"a" (optional), then 1 capital letter (optional)'),
        ("1.0", '"1", then any 1 character, then "0"'),
        ("x(a|bc)", '"x", then ("a" or "bc")'),
        ("(ab){2,}", '"ab" 2 or more times'),
        ("[^0-9]{3}", "3 characters other than [0–9]"),
        ("[!-~][ -~]*[!-~]|[!-~]", "only ASCII characters, with no space at either end"),
        ("([A-Z]-[0-9])?", '1 capital letter, then "-", then 1 digit; or empty'),
        ("[A-Z-[IO]]{2}", None),
        (r"\D{2}", None),
        (r"\p{Lu}+", None),
        ("[0-9]" + "-[0-9]" * 30, None),
    ],
)
def test_a_pattern_is_described_exactly_or_not_at_all(pattern, words):
    assert in_words(translator("en"), (pattern,)) == words


def test_several_patterns_are_alternatives_in_the_readers_language():
    words = in_words(translator("pt"), ("[A-Z]{2}[0-9]", "X"))
    assert words == '2 letras maiúsculas, depois 1 dígito; ou "X"'
