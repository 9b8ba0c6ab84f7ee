"""The `[output]` table, and the same options as flags of `convert`."""

import io
import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from tests.projects import QUALIFIED, XSI, fresh_name, import_built, write_schema
from xsdpress.errors import InputError
from xsdpress.project.build import build
from xsdpress.project.config import load_config

BODY = """
<xs:complexType name="Part"><xs:attribute name="unit" default="kg"/></xs:complexType>
<xs:element name="NAME"><xs:complexType><xs:sequence>
  <xs:element name="text" type="xs:string"/>
  <xs:element name="first" type="Part" minOccurs="0"/>
  <xs:element name="last" type="Part"/>
</xs:sequence></xs:complexType></xs:element>"""
SETTINGS = """
[output]
indent = false
cdata = ["text"]
[schemas.note]
file = "note/schema.xsd"
[schemas.slip]
file = "slip/schema.xsd"
[schemas.slip.output]
encoding = "ISO-8859-1"
prefixes = { s = "urn:s" }
schema_location = "urn:s slip.xsd"
defaults = false
cdata = []
name = "last"
"""
NOTE = '<note xmlns="urn:t">\n <text> é </text>\n <last unit="kg"/>\n</note>'
SLIP = (
    '<?xml version="1.0" encoding="ISO-8859-1"?>'
    f'<s:slip xmlns:s="urn:s" {XSI} xsi:schemaLocation="urn:s slip.xsd">'
    "<s:text>é</s:text><s:last/></s:slip>"
)


def configured(folder, settings):
    write_schema(folder / "note", BODY.replace("NAME", "note"), QUALIFIED)
    write_schema(folder / "slip", BODY.replace("NAME", "slip"), QUALIFIED.replace(":t", ":s"))
    top = f'package = "{fresh_name()}"\nonly = ["python"]\n'
    (folder / "xsdpress.toml").write_text(top + settings)
    return load_config(folder)


@pytest.fixture(scope="module")
def p(tmp_path_factory):
    return import_built(configured(tmp_path_factory.mktemp("defaults"), SETTINGS))


def convert(p, text, *flags):
    return subprocess.run(
        [sys.executable, "-m", p.__name__, "convert", "-", *flags],
        cwd=Path(p.__file__).parents[1],
        input=text.encode(),
        capture_output=True,
        check=False,
    )


def test_each_schema_has_its_own_defaults_over_those_at_the_top(p):
    slip = import_module(f"{p.__name__}.slip")
    document = slip.Slip(text="é", last=slip.Part())
    stream = io.BytesIO()
    p.dump(document, stream)
    assert stream.getvalue() == SLIP.encode("latin-1")
    assert slip.dumps(document) == SLIP.replace("ISO-8859-1", "UTF-8")
    assert "?><s:last " in slip.dumps(slip.Part())
    assert "<text><![CDATA[ é ]]></text><last" in p.dumps(p.loads(NOTE))
    assert p.to_dict(document) == {"slip": {"text": "é", "last": {"@unit": "kg"}}}


def test_a_keyword_overrides_a_default(p):
    written = p.dumps(p.loads(NOTE), indent=" ", cdata=(), declaration=False)
    assert written == NOTE + "\n"


def test_convert_follows_the_defaults(p):
    data = json.dumps({"slip": {"text": "é", "last": {"@unit": "kg"}}})
    assert convert(p, data).stdout == SLIP.encode("latin-1")


@pytest.mark.parametrize(
    ("text", "flags", "expected"),
    [
        (
            NOTE,
            "--indent tab --no-defaults --prefix n=urn:t --encoding ascii --cdata last",
            '<n:note xmlns:n="urn:t">\n\t<n:text> &#233; </n:text>\n\t<n:last/>\n</n:note>\n',
        ),
        (
            '{"note": {"text": "a"}}',
            "--no-validate --compact --no-prefixes",
            '<note xmlns="urn:t"><text><![CDATA[a]]></text></note>',
        ),
        (
            '<note xmlns="urn:t"> <last/> </note>',
            "--no-validate",
            '<note xmlns="urn:t"><last/></note>',
        ),
    ],
)
def test_convert_takes_the_options_as_flags(p, text, flags, expected):
    assert convert(p, text, "--no-declaration", *flags.split()).stdout.decode() == expected


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--indent wide", "--indent: 'wide' is not a number"),
        ("--encoding klingon", "--encoding: 'klingon' is not a known"),
        ("--prefix urn:t", "is not PREFIX=URI"),
        ("--schema-location a.xsd", "such as 'urn:t a.xsd'"),
        ("--cdata Text", "no element 'Text'"),
        ("--compact --to json", "go with --to xml"),
    ],
)
def test_a_bad_flag_is_a_usage_error(p, flags, cause):
    result = convert(p, NOTE, *flags.split())
    assert result.returncode == 2
    assert cause in result.stderr.decode()


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("indent = 2", r":5: output\.indent: expected a string .* or false"),
        ("indnet = false", 'Did you mean "indent"'),
        ("prefixes = true", "expected a table"),
        ('prefixes = { xmlns = "urn:t" }', "does not allow"),
        ('encoding = "klingon"', "not a known text encoding"),
        ('schema-location = "a.xsd"', "such as 'urn:t a.xsd'"),
        ('cdata = ["Text"]', "no element 'Text'"),
    ],
)
def test_a_bad_default_stops_the_build(tmp_path, line, cause):
    with pytest.raises(InputError, match=cause):
        build(configured(tmp_path, f'schema = "note/schema.xsd"\n[output]\n{line}\n'))
