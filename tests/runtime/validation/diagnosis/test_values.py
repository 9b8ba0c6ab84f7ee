import pytest

from tests.codegen.notation import el, expanded, simple
from tests.projects import model_of
from xsdpress.i18n.interface import translator
from xsdpress.runtime.validation.diagnosis import diagnose
from xsdpress.runtime.xml.parsing import parse

GRADES = "".join(
    f'<~enumeration value="{code}"><~annotation>'
    f'<~documentation xml:lang="en">{english}</~documentation>'
    f'<~documentation xml:lang="pt">{portuguese}</~documentation></~annotation></~enumeration>'
    for code, english, portuguese in (
        ("01", "By air. It is quick.", "Via aérea."),
        ("02", "By sea.", "Via marítima."),
    )
)
TYPES = {
    "money": ("~decimal", ("fractionDigits", 2), ("totalDigits", 8), ("minInclusive", 0)),
    "share": ("~decimal", ("minExclusive", 0), ("maxExclusive", 1)),
    "percent": ("~int", ("maxInclusive", 100)),
    "country": ("~string", ("pattern", "[A-Z]{2}")),
    "country3": ("~string", ("pattern", "[A-Z]{3}")),
    "digits": ("~string", ("pattern", "[0-9]{8}")),
    "figure": ("~string", ("pattern", r"[0-9]+(\.[0-9]{2})?")),
    "short": ("~string", ("minLength", 2), ("maxLength", 4)),
    "exact": ("~hexBinary", ("length", 2)),
    "status": ("~string", ("enumeration", "draft"), ("enumeration", "final")),
    "many": ("~string", *(("enumeration", f"c{number}") for number in range(100))),
}
BUILTINS = ("decimal", "int", "date", "dateTime", "time", "boolean", "gYearMonth", "base64Binary")


@pytest.fixture(scope="module")
def finding(tmp_path_factory):
    body = "".join(simple(name, *rest) + el(name, name) for name, rest in TYPES.items())
    body += "".join(el(name, f"~{name}") for name in BUILTINS)
    body += (
        f'<~simpleType name="G"><~restriction base="~string">{GRADES}</~restriction></~simpleType>'
    )
    body += '<~simpleType name="L"><~list itemType="G"/></~simpleType>'
    body += '<~simpleType name="U"><~union memberTypes="~date status"/></~simpleType>'
    body += el("grade", "G") + el("list", "L") + el("union", "U")
    model = model_of(tmp_path_factory.mktemp("values"), expanded(body))

    def find(name, text, language="en"):
        parsed = parse(f"<{name}>{text}</{name}>")
        faults = model.validator.faults(parsed.root)
        (only,) = diagnose(model.schema, parsed, faults, translator(language), "f", 9).findings
        return only

    return find


@pytest.mark.parametrize(
    ("name", "text", "code", "words"),
    [
        ("money", "1.234", "fraction-digits", "at most 2 decimal places."),
        ("money", "123456789", "total-digits", "at most 8 digits"),
        ("money", "-1", "min-inclusive", "at least 0"),
        ("share", "0", "min-exclusive", "above 0, below 1"),
        ("share", "1", "max-exclusive", "above 0, below 1"),
        ("percent", "140", "max-inclusive", "at most 100"),
        ("short", "a", "min-length", "too short (1)"),
        ("short", "far too long", "max-length", "too long (12). Expected: 2 to 4 characters"),
        ("exact", "0A", "length", "wrong length (1)"),
        ("digits", "x", "pattern", "Expected: 8 digits."),
        ("date", "2026-02-30", "type", "no such day"),
        ("date", "", "type", "date is empty."),
        ("grade", "03", "enumeration", '"01" (By air); "02" (By sea).'),
        ("many", "?", "enumeration", '"c14" and 85 more.'),
        ("union", "?", "type", 'date (YYYY-MM-DD) or "draft"; "final"'),
    ],
)
def test_each_facet_has_its_code_and_says_what_is_expected(finding, name, text, code, words):
    found = finding(name, text)
    assert found.code == f"value.{code}"
    assert words in found.message


@pytest.mark.parametrize(
    ("name", "text", "suggested"),
    [
        ("decimal", "1,5", ["1.5"]),
        ("decimal", "-1.234.567,89", ["-1234567.89"]),
        ("decimal", "1,234.5", ["1234.5"]),
        ("decimal", "1\u00a0234,5", ["1234.5"]),
        ("decimal", "12,34,567", ["1234567"]),
        ("decimal", "1,234", ["1.234", "1234"]),
        ("decimal", "0,234", ["0.234"]),
        ("decimal", "4E-9", ["0.000000004"]),
        ("decimal", "1,5e3", ["1500"]),
        ("decimal", "−3", ["-3"]),
        ("decimal", "1.2.3", []),
        ("money", "1,234", ["1234"]),
        ("money", "1.234", []),
        ("money", "-1,5", []),
        ("int", "1.234", ["1234"]),
        ("int", "5.0", ["5"]),
        ("int", "1.5", []),
        ("figure", "7,5", ["7.50"]),
        ("base64Binary", "cG90-_-_", ["cG90+/+/"]),
        ("base64Binary", "YQ", ["YQ=="]),
        ("base64Binary", "cG90.cG90", []),
        ("date", "15/01/2026", ["2026-01-15"]),
        ("date", "1/15/26", ["2026-01-15"]),
        ("date", "04.05.2026", ["2026-05-04", "2026-04-05"]),
        ("date", "05/05/2026", ["2026-05-05"]),
        ("date", "20260115", ["2026-01-15"]),
        ("date", "2026-01-15 00:00:00", ["2026-01-15"]),
        ("date", "15 de fevereiro de 2026", ["2026-02-15"]),
        ("date", "Jan 15, 2026", ["2026-01-15"]),
        ("date", "31/02/2026", []),
        ("dateTime", "15/01/2026 9:30", ["2026-01-15T09:30:00"]),
        ("time", "9h30", ["09:30:00"]),
        ("gYearMonth", "1/2026", ["2026-01"]),
        ("boolean", "Não", ["false"]),
        ("boolean", "yes", ["true"]),
        ("boolean", "TRUE", ["true"]),
        ("grade", "1", ["01"]),
        ("grade", " 01 ", ["01"]),
        ("grade", "via maritima", ["02"]),
        ("grade", "By air", ["01"]),
        ("grade", "02 - By sea", ["02"]),
        ("list", "01 2", ["02"]),
        ("status", "FINAL", ["final"]),
        ("status", "fina", ["final"]),
        ("union", "Draft", ["draft"]),
        ("country", "br", ["BR"]),
        ("country", "B\u200bR", ["BR"]),
        ("country", "Brasil", ["BR"]),
        ("country", "AFRICA DO SUL", ["ZA"]),
        ("country", "DEU", ["DE"]),
        ("country3", "Turkey", ["TUR"]),
        ("country", "Atlantis", []),
        ("digits", "7208.39.00", ["72083900"]),
        ("digits", "1012100", ["01012100"]),
        ("digits", "720839", []),
    ],
)
def test_a_slip_gets_the_valid_readings_and_no_other(finding, name, text, suggested):
    expected = finding(name, "?????").message.partition("Expected: ")[2]
    hint = finding(name, text).message.partition(expected)[2]
    assert hint.split('"')[1::2] == suggested


def test_meanings_are_in_the_chosen_language(finding):
    assert '"01" (Via aérea); "02" (Via marítima)' in finding("grade", "3", "pt").message


def test_users_text_is_shortened_and_shows_what_is_invisible(finding):
    message = finding("int", "{a}\u202e\u009b" + "x" * 5000).message
    assert '"{a}\\u202e\\u009bxxx' in message
    assert len(message) < 200
