import pytest

from xsdpress.runtime.validation.diagnosis.codes import CODES


@pytest.mark.parametrize("subject", ["/Order/Line[2]/Price", "Line/Price", "Price"])
def test_a_field(shop, run, subject):
    assert run("explain", subject).stdout.splitlines() == [
        "/Order/Line/Price",
        "  What one costs.",
        "",
        "  Occurrence: required",
        "  Value: decimal number, at most 20 decimal places",
        '  Example: "2.50"',
        f"  In Python: {shop.__name__}.sales.Line.price",
        "  Rules:",
        "    shop.free (warning): Nothing is free.",
    ]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["Price", "--lang=pt"], "Quanto custa um.\n\n  Ocorrência: uso obrigatório"),
        (["unit"], 'Codes:\n    "kg"\n    "t"'),
        (["/Order"], "Contains: Paid, Due, Line"),
        (["shop.longer"], "shop.longer (error)\n  It does not grow.\n  It is checked only when"),
        ([], "shop.free: Nothing is free."),
    ],
)
def test_other_subjects(run, arguments, words):
    assert words in run("explain", *arguments).stdout


def test_every_code_is_explained_in_both_languages(run):
    for code in CODES:
        english, portuguese = (run("explain", code, f"--lang={tag}").stdout for tag in ("en", "pt"))
        assert english.startswith(code)
        assert english != portuguese


@pytest.mark.parametrize(
    ("subject", "meant"),
    [
        ("price", "Price"),
        ("/Order/Lin/Prise", "/Order/Line/Price"),
        ("value.patern", "value.pattern"),
        ("shop", "shop.free or shop.longer"),
    ],
)
def test_a_near_miss_is_suggested(run, subject, meant):
    result = run("explain", subject)
    assert result.exit_code == 2
    assert f"Did you mean {meant}" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "<Order"),
        (["post"], "<Letter"),
        (["letter"], "<Letter"),
        (["sales.Order", "--kind=complete"], "<Price>2.50"),
    ],
)
def test_samples_are_valid(run, arguments, words):
    document = run("sample", *arguments).stdout
    assert words in document
    assert run("validate", "-", stdin=document).stdout == "<stdin>: valid\n"


def test_an_unknown_sample_lists_those_there_are(run):
    result = run("sample", "--kind=huge")
    assert result.exit_code == 2
    assert "post.Letter --kind minimal|complete" in result.stderr
