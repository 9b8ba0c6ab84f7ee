"""Keeps the model and the mapping as JSON in the package. Entries are decoded when first used."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from importlib import import_module
from typing import Any

from .binding import mapping


def to_json(root: object) -> bytes:
    """One line for each entry of a table, so that a change to a schema makes a small diff."""
    lines = []
    for name, value in _encode(root).items():
        text = _compact(value)
        if isinstance(value, dict) and "$" not in value and value:
            text = (
                "{\n" + ",\n".join(f"{_compact(k)}:{_compact(v)}" for k, v in value.items()) + "\n}"
            )
        lines.append(f'"{name}":{text}')
    return ("{" + ",\n".join(lines) + "}\n").encode()


def from_json(data: bytes) -> Any:
    return _decode(json.loads(data))


def _compact(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


@cache
def _defaults(cls: Any) -> list[tuple[str, object]]:
    # What does not count for equality, such as a place on the author's disk, is not kept.
    kept = (f for f in fields(cls) if f.compare)
    return [
        (f.name, f.default if f.default_factory is MISSING else f.default_factory()) for f in kept
    ]


def _encode(value: Any) -> Any:
    if isinstance(value, str | int):
        return value
    if isinstance(value, tuple):
        return [_encode(item) for item in value]
    if is_dataclass(value):
        cls: Any = type(value)
        pairs = ((name, getattr(value, name), default) for name, default in _defaults(cls))
        return {"$": type(value).__name__} | {
            n: _encode(v) for n, v, default in pairs if v != default
        }
    return None if value is None else {key: _encode(item) for key, item in value.items()}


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
        return _LazyTable(value) if isinstance(next(iter(value.values()), None), dict) else value
    return _class(value["$"])(
        **{name: _decode(item) for name, item in value.items() if name != "$"}
    )


class _LazyTable(Mapping[str, Any]):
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
