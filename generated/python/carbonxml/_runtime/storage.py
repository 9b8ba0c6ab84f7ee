"""Keeps the model and the mapping as JSON in the package. Entries are decoded when first used."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, fields
from functools import cache
from importlib import import_module
from typing import Any

from .binding import mapping

#: The folder of a package that holds what its schemas have in common.
SHARED = "_shared"
#: A line that stands for a range of lines of the shared file of the same name.
REFERENCE = b'"$shared":[%d,%d]'
_REFERENCE = re.compile(rb'(?m)^"\$shared":\[(\d+),(\d+)\]')
#: In a family's files, the namespace of whichever schema reads them.
OWN_NAMESPACE = rb"{\u0000}"


def to_json(root: object) -> bytes:
    """Encodes with one line for each entry of a table, to keep diffs small."""
    lines = []
    for name, value in _as_dict(root).items():
        if isinstance(value, Mapping) and value:
            entries = [f"{_compact(key)}:{_compact(item)}" for key, item in value.items()]
            text = "{\n" + ",\n".join(entries) + "\n}"
        else:
            text = _compact(value)
        lines.append(f'"{name}":{text}')
    return ("{" + ",\n".join(lines) + "}\n").encode()


def from_json(data: bytes) -> Any:
    return _decode(json.loads(data))


def from_family_json(data: bytes, shared: bytes, namespace: str) -> Any:
    """Decodes the file of a schema in a family, which refers to lines of the `shared` file."""
    lines = [line.removesuffix(b",") for line in shared.splitlines()]
    whole = _REFERENCE.sub(lambda found: b",".join(lines[int(found[1]) : int(found[2])]), data)
    return from_json(whole.replace(OWN_NAMESPACE, namespace_in_json(namespace)))


def namespace_in_json(namespace: str) -> bytes:
    """The start of a name in Clark notation, as it stands inside a JSON string."""
    return _compact(f"{{{namespace}}}")[1:-1].encode()


@cache
def _defaults(cls: Any) -> list[tuple[str, object]]:
    """The name and default value of each field of a dataclass that is stored."""
    defaults = []
    for field in fields(cls):
        # What does not count for equality, such as a place on the author's disk, is not kept.
        if not field.compare:
            continue
        if field.default_factory is MISSING:
            defaults.append((field.name, field.default))
        else:
            defaults.append((field.name, field.default_factory()))
    return defaults


def _as_dict(value: Any) -> dict[str, Any]:
    """A dataclass is an object with its class under `$`, and without its defaults."""
    cls: Any = type(value)
    if not hasattr(cls, "__dataclass_fields__"):
        return dict(value)
    encoded = {"$": cls.__name__}
    for name, default in _defaults(cls):
        item = getattr(value, name)
        if item is not default and item != default:
            encoded[name] = item
    return encoded


_compact = json.JSONEncoder(
    ensure_ascii=False, check_circular=False, separators=(",", ":"), default=_as_dict
).encode


@cache
def _class(name: str) -> Any:
    # A valid document needs no model, and creating its classes is a share of a short run.
    return getattr(mapping, name, None) or getattr(
        import_module(".schema.model", __package__), name
    )


def _decode(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(map(_decode, value))
    if not isinstance(value, dict):
        return value
    if "$" not in value:
        first_entry = next(iter(value.values()), None)
        return _LazyTable(value) if isinstance(first_entry, dict) else value
    return _class(value["$"])(
        **{name: _decode(item) for name, item in value.items() if name != "$"}
    )


class _LazyTable(Mapping[str, Any]):
    """A mapping that decodes each entry when it is first asked for."""

    def __init__(self, raw: dict[str, Any]) -> None:
        self._raw = raw
        self._decoded: dict[str, Any] = {}

    def __getitem__(self, key: str) -> Any:
        if key not in self._decoded:
            self._decoded.setdefault(key, _decode(self._raw[key]))
        return self._decoded[key]

    def __contains__(self, key: object) -> bool:
        return key in self._raw

    def __iter__(self) -> Iterator[str]:
        return iter(self._raw)

    def __len__(self) -> int:
        return len(self._raw)
