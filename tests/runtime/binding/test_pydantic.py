"""The generated classes serve as pydantic's and FastAPI's models."""

import json
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest
from carbonxml import cbam
from fastapi import FastAPI
from fastapi.testclient import TestClient
from jsonschema import Draft202012Validator
from pydantic import BaseModel, TypeAdapter, ValidationError

from tests.codegen.notation import (
    ANY,
    MANY,
    OPTIONAL,
    SHAPES,
    choice,
    el,
    expanded,
    named,
    root,
    seq,
)
from tests.projects import fresh_name, import_built, package_of, write_schema
from xsdpress.project.config import Config, SchemaConfig

GENERATED = Path(__file__).parents[3] / "generated"
VALUES = {
    "date": "2026-01-02",
    "dateTime": "2026-01-02T03:04:05.123456789012+01:00",
    "time": "03:04:05Z",
    "gYear": "2026",
    "duration": "P1Y2M",
    "decimal": "1000.12345678901234567890",
    "double": "INF",
    "hexBinary": "00FF",
    "base64Binary": "AP8=",
}


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    values = [el(kind, f"~{kind}", OPTIONAL) for kind in VALUES]
    moves = choice(el("up", "~int"), el("down", "~int"), extra=MANY)
    body = SHAPES + root(seq(*values, el("shape", "Shape", MANY), moves))
    return package_of(tmp_path_factory.mktemp("pydantic"), expanded(body))


def test_values_are_their_xml_texts_and_nothing_private_shows(package):
    children = "".join(f"<{kind}>{text}</{kind}>" for kind, text in VALUES.items())
    document = package.loads(f"<r>{children}</r>")
    adapter = TypeAdapter(package.R)
    data = json.loads(adapter.dump_json(document, exclude_defaults=True))
    assert list(data.values()) == list(VALUES.values())
    assert adapter.validate_python(data) == document
    assert adapter.validate_python(adapter.dump_python(document)) == document
    for mode in ("validation", "serialization"):
        assert "_hints" not in json.dumps(adapter.json_schema(mode=mode))
        Draft202012Validator(adapter.json_schema(mode=mode)).validate(data)


def test_a_field_with_several_classes_names_the_class(package):
    shapes = [package.Shape(id=1), package.Disc(id=2, radius=Decimal(1))]
    document = package.R(shape=shapes, items=[package.RDown(value=1), package.RUp(value=1)])
    adapter = TypeAdapter(package.R)
    data = adapter.dump_python(document, mode="json", exclude_defaults=True)
    assert data == {
        "shape": [{"id": 1}, {"Disc": {"id": 2, "radius": "1"}}],
        "items": [{"RDown": {"value": 1}}, {"RUp": {"value": 1}}],
    }
    assert adapter.validate_python(data) == document
    Draft202012Validator(adapter.json_schema()).validate(data)


@pytest.mark.parametrize(
    ("data", "place", "words"),
    [
        ({"date": "02/01/2026"}, "date", "2026-01-31"),
        ({"date": "2026-02-30"}, "date", "2026-01-31"),
        ({"time": "25:00:00"}, "time", "Hour"),
        ({"date": [2026, 1, 2, None]}, "date", "2026-01-31"),
        ({"decimal": 0.12345678901234567890}, "decimal", "send it as a string"),
        ({"base64_binary": "é"}, "base64_binary", "Base64"),
        ({"items": [{"value": 1}]}, "items", "RUp or RDown"),
        ({"dat": "2026-01-02"}, "dat", "Unexpected"),
        ({"_hints": None}, "_hints", "Unexpected"),
    ],
)
def test_a_bad_value_is_refused_by_its_field(package, data, place, words):
    with pytest.raises(ValidationError) as raised:
        TypeAdapter(package.R).validate_json(json.dumps(data))
    [error] = raised.value.errors()
    assert error["loc"][0] == place
    assert words in error["msg"]


def test_a_class_is_a_field_of_a_users_model(package):
    class Batch(BaseModel):
        first: package.R
        others: list[package.R]

    batch = Batch.model_validate({"first": {"decimal": 1.5}, "others": [{"g_year": "2026"}]})
    assert batch.first.decimal == Decimal("1.5")
    assert "<gYear>2026</gYear>" in package.dumps(batch.others[0])
    assert Batch.model_validate_json(batch.model_dump_json()) == batch


def test_a_cbam_package_is_a_body_and_a_response():
    document = cbam.load(GENERATED / "samples/cbam/complete.xml")
    app = FastAPI()

    @app.get("/package")
    def give() -> cbam.CbamProducerDataPackage:
        return document

    @app.post("/package")
    def take(body: cbam.CbamProducerDataPackage) -> str:
        return cbam.dumps(body)

    client = TestClient(app)
    data = client.get("/package").json()
    assert data["dataset_identification"]["generation_date"] == str(
        document.dataset_identification.generation_date
    )
    assert cbam.loads(client.post("/package", json=data).json()) == document
    data["dataset_identification"]["generation_date"] = "soon"
    refusal = client.post("/package", json=data)
    assert refusal.status_code == 422
    assert refusal.json()["detail"][0]["loc"] == [
        "body",
        "dataset_identification",
        "generation_date",
    ]
    description = client.get("/openapi.json").text
    assert "CbamProducerDataPackage" in description
    assert "_hints" not in description


def test_a_package_does_not_import_pydantic():
    code = "import sys, carbonxml.cbam; print([m for m in sys.modules if m.startswith('pydantic')])"
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=GENERATED / "python", capture_output=True
    )
    assert done.stdout.strip() == b"[]"


def test_a_shared_class_holds_one_of_a_single_schema_in_its_wildcard(tmp_path):
    write_schema(tmp_path, expanded(named("Box", seq(ANY))), name="box.xsd")
    schemas = []
    for name in ("one", "two"):
        body = '<~include schemaLocation="box.xsd"/>' + root(seq(el("box", "Box")))
        own = body.replace('"r"', f'"{name}"') + el("gift", "~int")
        file = write_schema(tmp_path, expanded(own), name=f"{name}.xsd")
        schemas.append(SchemaConfig(name=name, file=file, folder=tmp_path / name))
    out = tmp_path / "out"
    package = import_built(Config(package=fresh_name(), out=out, schemas=schemas, only=("python",)))
    box = package.loads("<two><box><gift>1</gift></box></two>").box
    adapter = TypeAdapter(package.one.Box)
    assert adapter.validate_json(adapter.dump_json(box)) == box
