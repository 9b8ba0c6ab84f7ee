"""`to_dict` and `from_dict` give programs the JSON form."""

import datetime
import json
from decimal import Decimal
from pathlib import Path

import carbonxml
import pytest

from tests.codegen.notation import MANY, OPTIONAL, el, expanded, root, seq
from tests.projects import fresh_name, import_built, package_of, write_schema
from xsdpress.project.config import Config, SchemaConfig

RECORDED = Path(__file__).parents[2] / "release/recorded"


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    fields = seq(el("day", "~date", OPTIONAL), el("price", "~decimal", MANY))
    return package_of(tmp_path_factory.mktemp("dicts"), expanded(root(fields) + el("other")))


@pytest.mark.parametrize("name", ["cbam", "ets-report"])
def test_they_are_the_released_json_form(name):
    document = carbonxml.load(RECORDED / f"{name}.xml")
    assert carbonxml.from_dict(json.loads((RECORDED / f"{name}.json").read_bytes())) == document
    data = carbonxml.to_dict(document)
    assert json.loads(json.dumps(data)) == data
    assert carbonxml.from_dict(data) == document


def test_pythons_own_values_are_taken_exactly(package):
    prices = (Decimal("1E+3"), Decimal("0.12345678901234567890123"), 0.1, 1e-7, 2)
    document = package.from_dict({"r": {"day": datetime.date(2026, 1, 31), "price": prices}})
    texts = ["1000", "0.12345678901234567890123", "0.1", "0.0000001", "2"]
    assert package.to_dict(document) == {"r": {"day": "2026-01-31", "price": texts}}


@pytest.mark.parametrize(
    ("data", "code", "path"),
    [
        ({"r": {"prize": 1}}, "json.unknown-key", "/r"),
        ({"r": {"price": ["1", "1,5"]}}, "value.type", "/r/price[2]"),
        ({"r": {"price": [1, object()]}}, "json.shape", "/r/price[2]"),
        ({"r": {"price": [float("inf")]}}, "value.type", "/r/price[1]"),
        ({"r": {"price": [float("nan")]}}, "nil.not-allowed", "/r/price[1]/@nil"),
        ([], "json.shape", ""),
        ({"other": "x"}, "document.kind", ""),
    ],
)
def test_bad_data_gives_a_finding_with_a_path_and_no_line(package, data, code, path):
    with pytest.raises(package.DocumentError) as raised:
        package.from_dict(data, package.R)
    assert [(f.code, f.path, f.line) for f in raised.value.findings] == [(code, path, None)]


def test_data_that_holds_itself_is_refused(package):
    data = {}
    data["r"] = data
    with pytest.raises(package.DocumentError, match=r"limit\.depth"):
        package.from_dict(data)


def test_an_invalid_object_is_refused(package):
    with pytest.raises(package.DocumentError, match="/r/day"):
        package.to_dict(package.R(day="soon"))


def test_a_helper_with_the_name_of_a_newer_function_keeps_it(tmp_path):
    helper = '__all__ = ["to_dict"]\ndef to_dict(document):\n    return {"own": document.value}\n'
    (tmp_path / "helpers.py").write_text(helper)
    schema = SchemaConfig(file=write_schema(tmp_path, expanded(el("r"))), folder=tmp_path)
    file = tmp_path / "xsdpress.toml"
    package = import_built(
        Config(file=file, package=fresh_name(), out=tmp_path / "out", schemas=(schema,))
    )
    assert package.to_dict(package.from_dict({"r": "x"})) == {"own": "x"}


def test_a_schema_with_the_name_of_a_newer_function_keeps_it(tmp_path):
    file = write_schema(tmp_path, expanded(el("r")))
    schemas = (SchemaConfig(name="tables", file=file, folder=tmp_path),)
    config = Config(package=fresh_name(), out=tmp_path / "out", schemas=schemas, only=("python",))
    assert import_built(config).tables.loads("<r>x</r>").value == "x"
