"""Checks a valid document in the forms that programs use besides XML."""

import json
from functools import cache

from jsonschema import Draft202012Validator
from pydantic import TypeAdapter

_adapter = cache(TypeAdapter)


@cache
def json_schema_validator(package, cls):
    schema = json.loads(json.dumps(package.json_schema(cls), ensure_ascii=False).encode())
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


def assert_other_forms(package, document):
    """It survives `to_dict` and pydantic, and its JSON Schema accepts it."""
    data = package.to_dict(document)
    copy = package.from_dict(json.loads(json.dumps(data)))
    assert _same(copy, document)
    if type(document).__name__ == "DerivedElement":
        return
    json_schema_validator(package, type(document)).validate(data)
    adapter = _adapter(type(document))
    text = adapter.dump_json(document, warnings="error")
    assert _same(adapter.validate_json(text), document)
    assert _same(adapter.validate_python(adapter.dump_python(document)), document)


def _same(one, other):
    # NaN differs from itself.
    return one == other or repr(one) == repr(other)
