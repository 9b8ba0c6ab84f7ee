"""Reads the values of one table of the configuration, and says where a wrong one is."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

from ..errors import InputError
from ..textfile import read_text

_KINDS = {str: "a string", bool: "true or false", list: "a list of strings", dict: "a table"}
T = TypeVar("T")


@dataclass(frozen=True)
class ConfigTable:
    """A TOML table whose values are checked as they are read. Errors give the key's line."""

    file: Path
    name: str
    data: dict[str, Any]

    def error(self, key: str, cause: str) -> InputError:
        # tomllib keeps no positions, so look for the key from the table's header on.
        text = read_text(self.file)
        start = max(text.find(f"[{self.name}"), 0) if self.name else 0
        key_line = rf"""^[ \t]*(\[.*?)?(?<![\w-])["']?{re.escape(key)}["']?\s*[=\].]"""
        found = re.compile(key_line, re.M).search(text, start)
        line = text.count("\n", 0, found.start()) + 1 if found else None
        return InputError(self.file, f"{self._dotted(key)}: {cause}", line)

    def _dotted(self, key: str) -> str:
        return f"{self.name}.{key}" if self.name else key

    def allow(self, *keys: str) -> None:
        for key in self.data:
            if key not in keys:
                if close := get_close_matches(key, keys, n=1):
                    raise self.error(key, f'unknown key. Did you mean "{close[0]}"?')
                raise self.error(key, f"unknown key. The keys here are: {', '.join(keys)}")

    def get(self, key: str, kind: type[T]) -> T | None:
        value = self.data.get(key)
        if value is not None and not isinstance(value, kind):
            raise self.error(key, f"expected {_KINDS[kind]}, found {value!r}")
        return value

    def required(self, key: str) -> str:
        if not (value := self.get(key, str)):
            raise self.error(key, "this key is required")
        return value

    def matching(self, key: str, pattern: str, expected: str) -> str | None:
        value = self.get(key, str)
        if value is not None and not re.fullmatch(pattern, value):
            raise self.error(key, f'"{value}" is not {expected}')
        return value

    def strings(self, key: str, pattern: str, expected: str) -> tuple[str, ...]:
        values = tuple(self.get(key, list) or ())
        for value in values:
            if not (isinstance(value, str) and re.fullmatch(pattern, value)):
                raise self.error(key, f"{value!r} is not {expected}")
        return values

    def checked_strings(
        self, key: str, find_problem: Callable[[Sequence[str]], str | None]
    ) -> tuple[str, ...]:
        values = self.strings(key, "(?s).*", "a string")
        if key in self.data and (problem := find_problem(values)):
            raise self.error(key, problem)
        return values

    def table(self, key: str) -> ConfigTable:
        return ConfigTable(self.file, self._dotted(key), self.get(key, dict) or {})

    def path(self, key: str, *, is_folder: bool = False) -> Path | None:
        return self.required_path(key, is_folder=is_folder) if key in self.data else None

    def paths_or_patterns(self, key: str) -> list[Path]:
        """Reads one string or a list of them, each a file, a folder or a glob pattern."""
        if isinstance(self.data[key], str):
            values: Sequence[str] = [self.data[key]]
        else:
            values = self.strings(key, ".+", "a file, a folder or a pattern such as xsd/*.xsd")
        return [self.file.parent / value.replace("\\", "/") for value in values]

    def files(self, key: str) -> tuple[Path, ...]:
        """Reads the path of one file or a list of them, if the key is there."""
        paths = self.paths_or_patterns(key) if key in self.data else []
        for path in paths:
            if not path.is_file():
                raise self.error(key, f"there is no file {path}")
        return tuple(paths)

    def required_path(self, key: str, *, is_folder: bool = False) -> Path:
        path = self.file.parent / self.required(key).replace("\\", "/")
        if is_folder and not path.is_dir():
            raise self.error(key, f"there is no folder {path}")
        if not is_folder and not path.is_file():
            raise self.error(key, f"there is no file {path}")
        return path
