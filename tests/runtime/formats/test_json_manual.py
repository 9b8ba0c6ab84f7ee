"""The recipes of docs/json.md run."""

import re
from pathlib import Path

from fastapi.testclient import TestClient
from pydantic import TypeAdapter

REPOSITORY = Path(__file__).parents[3]


def test_the_recipes_run(monkeypatch):
    monkeypatch.chdir(REPOSITORY)
    page = (REPOSITORY / "docs/json.md").read_text("utf-8")
    names = {}
    exec("\n".join(re.findall(r"(?s)```python\n(.*?)```", page)), names)
    package = names["package"]
    body = TypeAdapter(type(package)).dump_python(package, mode="json")
    client = TestClient(names["app"])
    answer = client.post("/packages", json=body)
    assert answer.json()["operator_name"] == package.operator.operator_name
    body["operator"]["address"]["country"] = "Brazil"
    assert "/Operator/Address/Country" in client.post("/packages", json=body).text
