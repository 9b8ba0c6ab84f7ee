"""The configuration: `xsdpress.toml`, or `[tool.xsdpress]` in `pyproject.toml`."""

from __future__ import annotations

import keyword
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

from ..errors import InputError
from ..textfile import read_text, read_toml

FILE_NAME = "xsdpress.toml"
DEFAULT_LANGUAGES = ("en", "pt")
#: The folders of the output, each of which can be built alone.
PARTS = ("python", "guides", "samples", "site")
#: Modules and functions of a generated package, which a schema's module must not hide.
_PACKAGE_NAMES = ("load", "loads", "dump", "dumps", "validate")
_IMPORTED = ("xsdata", "lxml", "click", "xmlschema", "elementpath", "xsdpress")
_LANGUAGE = r"[a-z]{2,3}(-[A-Za-z0-9]{2,8})*"
_KINDS = {str: "a string", bool: "true or false", list: "a list of strings", dict: "a table"}
_VERSION = r"\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?"
_PROJECT_KEYS = (
    "package", "version", "description", "license", "license-file", "out", "languages",
    "only", "templates", "locations", "site", "schemas", "schema",
)  # fmt: skip
#: In each `[schemas.NAME]`, or at the top when the project has just one schema.
_SCHEMA_KEYS = ("roots", "language", "folder", "names", "counter-examples")
T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class SchemaConfig:
    """The settings of one schema."""

    #: Its module and its folder in the output; empty when the project has just this schema.
    name: str = ""
    file: Path
    #: Holds `locale/`, `pages/`, `scenarios/`, `rules.py`, `helpers.py` and `package.md`.
    folder: Path
    roots: tuple[str, ...] = ()
    language: str | None = None
    names: Mapping[str, str] = field(default_factory=dict)
    counter_examples: bool = False


@dataclass(frozen=True, kw_only=True)
class SiteConfig:
    """The `[site]` table."""

    title: str | None = None
    logo: Path | None = None
    #: As `#rrggbb`.
    colour: str | None = None
    #: Ends with a slash.
    base_url: str | None = None
    #: By language: a sentence on who translated it.
    translation_note: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Config:
    """The settings of a project. Paths are as the user would type them in the working directory."""

    #: None for a build with no configuration.
    file: Path | None = None
    package: str
    version: str = "0.1.0"
    description: str | None = None
    license: str | None = None
    license_file: Path | None = None
    out: Path
    #: The first is that of docstrings and the default for findings.
    languages: tuple[str, ...] = DEFAULT_LANGUAGES
    #: The parts to make.
    only: tuple[str, ...] = PARTS
    templates: Path | None = None
    locations: Mapping[str, Path] = field(default_factory=dict)
    site: SiteConfig = field(default_factory=SiteConfig)
    schemas: tuple[SchemaConfig, ...]


def is_python_name(name: str) -> bool:
    return name.isidentifier() and not keyword.iskeyword(name) and not name.startswith("_")


def package_name_problem(name: str) -> str | None:
    if not (re.fullmatch(r"[A-Za-z]([A-Za-z0-9_]*[A-Za-z0-9])?", name) and is_python_name(name)):
        return f'"{name}" is not a package name: use letters, digits and _, starting with a letter'
    if name in sys.stdlib_module_names or name in _IMPORTED:
        return f'a package named "{name}" would clash with the Python module of that name'
    return None


def languages_problem(languages: Sequence[str]) -> str | None:
    for tag in languages:
        if not re.fullmatch(_LANGUAGE, tag):
            return f"{tag!r} is not a language tag such as pt or pt-BR"
    if not languages or len(set(languages)) < len(languages):
        return "list at least one language, and each just once"
    return None


def parts_problem(parts: Sequence[str]) -> str | None:
    if not parts or not set(parts) <= set(PARTS):
        return f'"{",".join(parts)}" is not one or more of {", ".join(PARTS)}'
    return None


def find_config(folder: Path = Path()) -> Path | None:
    pyproject = folder / "pyproject.toml"
    if (folder / FILE_NAME).is_file():
        return folder / FILE_NAME
    if pyproject.is_file() and "xsdpress" in read_toml(pyproject).get("tool", {}):
        return pyproject
    return None


def load_config(folder: Path = Path()) -> Config:
    path = find_config(folder)
    if path is None:
        cause = "no configuration here or in pyproject.toml. Run `xsdpress init YOUR.xsd`"
        raise InputError(folder / FILE_NAME, cause)
    data = read_toml(path)
    if path.name == FILE_NAME:
        top = _ConfigTable(path, "", data)
    else:
        top = _ConfigTable(path, "tool", data["tool"]).table("xsdpress")
    if "schemas" in top.data:
        top.allow(*_PROJECT_KEYS)
    else:
        top.allow(*_PROJECT_KEYS, *_SCHEMA_KEYS)
    package = top.required("package")
    if problem := package_name_problem(package):
        raise top.error("package", problem)
    locations = top.table("locations")
    return Config(
        file=path,
        package=package,
        version=top.matching("version", _VERSION, "a version such as 1.2.0") or Config.version,
        description=top.get("description", str),
        license=top.get("license", str),
        license_file=top.path("license-file"),
        out=folder / (top.get("out", str) or "generated"),
        languages=top.checked_strings("languages", languages_problem) or DEFAULT_LANGUAGES,
        only=top.checked_strings("only", parts_problem) or PARTS,
        templates=top.path("templates", is_folder=True),
        locations={url: locations.required_path(url) for url in locations.data},
        site=_site(top.table("site")),
        schemas=_schemas(top),
    )


def _site(table: _ConfigTable) -> SiteConfig:
    table.allow("title", "logo", "colour", "base-url", "translation-note")
    notes = table.table("translation-note")
    base_url = table.matching("base-url", r"https?://[^\s?#<>\"]+", "an http(s) address")
    return SiteConfig(
        title=table.get("title", str),
        logo=table.path("logo"),
        colour=table.matching("colour", "#[0-9a-fA-F]{6}", "a colour such as #0b6e4f"),
        base_url=base_url and base_url.rstrip("/") + "/",
        translation_note={language: notes.required(language) for language in notes.data},
    )


def _schemas(top: _ConfigTable) -> tuple[SchemaConfig, ...]:
    tables = top.table("schemas")
    has_single_schema = "schema" in top.data
    if has_single_schema == bool(tables.data):
        raise top.error("schema", 'give either schema = "file.xsd" or [schemas.NAME] tables')
    if has_single_schema:
        return (_schema("", top, "schema"),)
    for name in tables.data:
        is_module_name = re.fullmatch("[a-z][a-z0-9_]*", name) and is_python_name(name)
        if not is_module_name or name in _PACKAGE_NAMES:
            cause = "this cannot be a module of the package; use a lower-case word"
            raise tables.error(name, cause)
        tables.table(name).allow("file", *_SCHEMA_KEYS)
    found = [_schema(name, tables.table(name), "file") for name in tables.data]
    for index, schema in enumerate(found):
        if any(other.folder.resolve() == schema.folder.resolve() for other in found[:index]):
            cause = f"two schemas would share the catalogues in {schema.folder}: set `folder`"
            raise tables.error(schema.name, cause)
    return tuple(found)


def _schema(name: str, table: _ConfigTable, file_key: str) -> SchemaConfig:
    file = table.required_path(file_key)
    names = table.table("names")
    for key in names.data:
        if not is_python_name(names.required(key)):
            raise names.error(key, f'"{names.data[key]}" cannot be a public Python name')
    return SchemaConfig(
        name=name,
        file=file,
        folder=table.path("folder", is_folder=True) or file.parent,
        roots=table.strings("roots", r"\S+", "an element's name"),
        language=table.matching("language", _LANGUAGE, "a language tag such as pt"),
        names=names.data,
        counter_examples=bool(table.get("counter-examples", bool)),
    )


@dataclass(frozen=True)
class _ConfigTable:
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

    def table(self, key: str) -> _ConfigTable:
        return _ConfigTable(self.file, self._dotted(key), self.get(key, dict) or {})

    def path(self, key: str, *, is_folder: bool = False) -> Path | None:
        return self.required_path(key, is_folder=is_folder) if key in self.data else None

    def required_path(self, key: str, *, is_folder: bool = False) -> Path:
        path = self.file.parent / self.required(key).replace("\\", "/")
        if is_folder and not path.is_dir():
            raise self.error(key, f"there is no folder {path}")
        if not is_folder and not path.is_file():
            raise self.error(key, f"there is no file {path}")
        return path
