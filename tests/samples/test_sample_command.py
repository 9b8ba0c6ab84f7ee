import json

from lxml import etree

from tests.projects import write_schema
from tests.samples import oddities as x

TWO_ROOTS = x.holder("one", x.attribute("a", "xs:int")) + x.holder("two", "")


def test_it_prints_one_document_and_says_which_root(xsdpress, tmp_path):
    write_schema(tmp_path, TWO_ROOTS)
    result = xsdpress("sample", "schema.xsd")
    assert etree.fromstring(result.stdout_bytes).keys() == ["a"]
    assert "Using the root one" in result.stderr
    result = xsdpress("sample", "schema.xsd", "--root", "two", "--kind", "minimal")
    assert (etree.fromstring(result.stdout_bytes).tag, result.stderr) == ("two", "")


def test_a_seed_picks_a_random_document(xsdpress, tmp_path):
    write_schema(tmp_path, x.ODDITIES["builtins"])
    first, again, other = (xsdpress("sample", "schema.xsd", "--seed", n).stdout for n in (1, 1, -1))
    assert first == again != other


def test_no_sample_is_status_1_and_no_root_is_status_2(xsdpress, tmp_path):
    write_schema(tmp_path, x.root(x.choice()))
    for more in ([], ["--counter-examples", "out"]):
        result = xsdpress("sample", "schema.xsd", *more)
        assert (result.exit_code, result.stdout) == (1, "")
        assert "choice that has no branch" in result.stderr
    write_schema(tmp_path, x.NOTHING)
    assert xsdpress("sample", "schema.xsd").exit_code == 2


def test_it_uses_the_locations_of_the_configuration(xsdpress, tmp_path):
    write_schema(tmp_path, x.element("r", "xs:int"), name="local.xsd")
    write_schema(tmp_path, '<xs:include schemaLocation="https://schemas.example/r.xsd"/>')
    (tmp_path / "xsdpress.toml").write_text(
        'package = "p"\nschema = "schema.xsd"\n'
        '[locations]\n"https://schemas.example/r.xsd" = "local.xsd"\n'
    )
    assert "<r>12</r>" in xsdpress("sample", "schema.xsd").stdout


def test_counter_examples_never_replace_a_different_file(xsdpress, tmp_path):
    write_schema(tmp_path, TWO_ROOTS)
    command = ("sample", "schema.xsd", "--counter-examples", "out")
    assert [xsdpress(*command).exit_code for _ in range(2)] == [0, 0]
    manifest = tmp_path / "out" / "manifest.json"
    assert json.loads(manifest.read_text())["documents"][0] == {
        "file": "type-int.xml",
        "root": "one",
        "constraint": "type",
        "path": "/one/@a",
        "line": 2,
        "description": '@a is "-2147483649", but it is not a valid xs:int.',
    }
    manifest.write_text("mine")
    (tmp_path / "out" / "type-int.xml").unlink()
    result = xsdpress(*command)
    assert (result.exit_code, manifest.read_text()) == (2, "mine")
    assert not (tmp_path / "out" / "type-int.xml").exists()
