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
        ("[0-9]{10}|[0-9]{17}|[0-9]{20,21}", "10, 17, 20 or 21 digits"),
        ("[1-9][0-9]{0,8}", "1 to 9 digits with no leading zeros"),
        ("[1-9]|[12][0-9]|3[01]", "a number from 1 to 31 with no leading zeros"),
        ("0[1-9]|1[0-2]", "a number from 01 to 12"),
        ("[1-5]", "a digit from 1 to 5"),
        ("([01][0-9]|2[0-3])[0-5][0-9]", "a number from 00 to 23, then a number from 00 to 59"),
        ("[1-9]{2}[0-9]", "2 characters (1–9), then 1 digit"),
        ("0[1-8]|1[0-2]", "a number from 01 to 08 or a number from 10 to 12"),
        (
            r"0|0\.[0-9]{2}|[1-9][0-9]{0,5}(\.[0-9]{2})?",
            "a number with no sign or leading zeros, 1 to 6 digits before the point"
            " and 0 or 2 after it",
        ),
        (r"0|0\.[0-9]{3}|[1-9][0-9]{0,5}(\.[0-9]{2})?", None),
        (r"0\.[0-9]{2}|[1-9][0-9]{0,5}(\.[0-9]{2})?", None),
        (r"\d{2}\.\d{3}-\d", '"##.###-#", where # is a digit'),
        (r"[0-9]+(\.[0-9]{2})?", '1 or more digits, then optionally "." and 2 digits'),
        (r"[0-9]+(\.[0-9]{2})?Z", None),
        ("a?[A-Z]?", '"a" (optional), then 1 capital letter (optional)'),
        ("1.0", '"1", then any 1 character, then "0"'),
        (".+@.+", 'some text, then "@", then some text, on one line'),
        ("x(a|bc)", '"x", then "a" or "bc"'),
        ("[+a-z0-9 ]*", 'any number of characters (0–9, a–z, space or "+")'),
        ("[^0-9]{3}", "3 characters (except 0–9)"),
        ("[!-~][ -~]*[!-~]|[!-~]", "only ASCII characters, with no space at either end"),
        (r".*[^\s].*", "one line that is not blank"),
        (r"\S[\s\S]*", "starts with a character that is not a space"),
        ("([A-Z]-[0-9])?", '1 capital letter, then "-", then 1 digit; or empty'),
        ("(ab){2,}", None),
        ("[A-Z-[IO]]{2}", None),
        (r"\D{2}", "2 characters (except 0–9)"),
        (".{1,5}", "1 to 5 characters, on one line"),
        (r"\p{Lu}+", None),
        ("[0-9]" + "-[0-9]" * 30, None),
    ],
)
def test_a_pattern_is_described_exactly_or_not_at_all(pattern, words):
    assert in_words(translator("en"), (pattern,)) == words


def test_several_patterns_are_alternatives_in_the_readers_language():
    words = in_words(translator("pt"), ("[A-Z]{2}[0-9]", "X"))
    assert words == '2 letras maiúsculas, depois 1 dígito; ou "X"'
