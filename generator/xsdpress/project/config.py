"""The configuration: `xsdpress.toml`, or `[tool.xsdpress]` in `pyproject.toml`."""

from __future__ import annotations

import keyword
import re
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..errors import InputError
from ..textfile import read_toml
from .config_table import ConfigTable
from .output_defaults import read_output

FILE_NAME = "xsdpress.toml"
#: In the output folder: the Python names that the next build keeps.
NAMES_FILE = "names.json"
DEFAULT_LANGUAGES = ("en", "pt")
#: The folders of the output, each of which can be built alone.
PARTS = ("python", "guides", "samples", "site")
#: Modules and functions of a generated package, which a schema's module must not hide.
_PACKAGE_NAMES = ("load", "loads", "dump", "dumps", "validate")
#: A configuration may still choose these, but no module is named so after its file.
_LATER_PACKAGE_NAMES = (
    "annotations", "from_dict", "iterload", "json_schema", "tables", "to_dict", "web", "xsd",
)  # fmt: skip
_IMPORTED = ("xsdata", "lxml", "click", "xmlschema", "elementpath", "xsdpress")
_LANGUAGE = r"[a-z]{2,3}(-[A-Za-z0-9]{2,8})*"
_ADDRESS = r"https?://[^\s?#<>\"]+"
_VERSION = r"\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?"
_PROJECT_KEYS = (
    "package", "version", "description", "license", "license-file", "out", "languages",
    "only", "templates", "locations", "site", "schemas", "schema", "output",
    "catalog", "entities", "short-names",
)  # fmt: skip
#: In each `[schemas.NAME]`, or else at the top.
_SCHEMA_KEYS = ("roots", "language", "folder", "names", "counter-examples", "examples", "with")


@dataclass(frozen=True, kw_only=True)
class SchemaConfig:
    """The settings of one schema."""

    #: Its module and its folder in the output; empty when the project has just this schema.
    name: str = ""
    file: Path
    #: Holds `pages/`, `scenarios/`, `rules.py`, `helpers.py` and `package.md`.
    folder: Path
    #: The folder that it shares with the other schemas of its family, if it is in one.
    family: Path | None = None
    roots: tuple[str, ...] = ()
    language: str | None = None
    names: Mapping[str, str] = field(default_factory=dict)
    counter_examples: bool = False
    #: Schemas that it does not import, for its wildcards and xsi:type.
    add_ons: tuple[Path, ...] = ()
    #: Real documents, whose values fill the samples and the guides.
    examples: tuple[Path, ...] = ()
    #: Defaults for the keywords of `dump` and `dumps`.
    output: Mapping[str, object] = field(default_factory=dict)

    @property
    def locale(self) -> Path:
        """The folder of its catalogues. A family has one for all its schemas."""
        return (self.family or self.folder) / "locale"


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
    #: The addresses of the project's repository and of a hosted check page.
    repository: str | None = None
    check_page: str | None = None

    def check_page_in(self, language: str) -> str:
        return f"{self.check_page}?lang={language}"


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
    #: Local files by URL or namespace. A `*` in a key stands for the same text in its path.
    locations: Mapping[str, Path] = field(default_factory=dict)
    #: Files that declare character entities, which documents may then use.
    entities: tuple[Path, ...] = ()
    #: An anonymous type takes the shortest name that is unique.
    short_names: bool = False
    site: SiteConfig = field(default_factory=SiteConfig)
    schemas: tuple[SchemaConfig, ...]

    def schema_of(self, file: Path) -> SchemaConfig:
        """The project's settings for a file, or the defaults if it has none."""
        for schema in self.schemas:
            if schema.file.resolve() == file.resolve():
                return schema
        return SchemaConfig(file=file, folder=file.parent)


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


def load_config(folder: Path = Path(), locations: Mapping[str, Path] | None = None) -> Config:
    """Reads the configuration. `locations` are from the command line, and go before its own."""
    path = find_config(folder)
    if path is None:
        cause = "no configuration here or in pyproject.toml. Run `xsdpress init YOUR.xsd`"
        raise InputError(folder / FILE_NAME, cause)
    data = read_toml(path)
    if path.name == FILE_NAME:
        top = ConfigTable(path, "", data)
    else:
        top = ConfigTable(path, "tool", data["tool"]).table("xsdpress")
    if isinstance(top.data.get("schemas"), dict):
        top.allow(*_PROJECT_KEYS)
    else:
        top.allow(*_PROJECT_KEYS, *_SCHEMA_KEYS)
    package = top.required("package")
    if problem := package_name_problem(package):
        raise top.error("package", problem)
    out = folder / (top.get("out", str) or "generated")
    locations = _locations(top) | dict(locations or {})
    return Config(
        file=path,
        package=package,
        version=top.matching("version", _VERSION, "a version such as 1.2.0") or Config.version,
        description=top.get("description", str),
        license=top.get("license", str),
        license_file=top.path("license-file"),
        out=out,
        languages=top.checked_strings("languages", languages_problem) or DEFAULT_LANGUAGES,
        only=top.checked_strings("only", parts_problem) or PARTS,
        templates=top.path("templates", is_folder=True),
        locations=locations,
        entities=top.files("entities"),
        short_names=bool(top.get("short-names", bool)),
        site=_site(top.table("site")),
        schemas=_schemas(top, out, locations),
    )


def _locations(top: ConfigTable) -> dict[str, Path]:
    table = top.table("locations")
    locations = {url: table.required_path(url) for url in table.data}
    if catalogs := top.files("catalog"):
        from .xml_catalog import read_catalogs

        return read_catalogs(catalogs) | locations
    return locations


def _site(table: ConfigTable) -> SiteConfig:
    table.allow(
        "title", "logo", "colour", "base-url", "translation-note", "repository", "check-page"
    )
    notes = table.table("translation-note")
    base_url = table.matching("base-url", _ADDRESS, "an http(s) address")
    return SiteConfig(
        title=table.get("title", str),
        logo=table.path("logo"),
        colour=table.matching("colour", "#[0-9a-fA-F]{6}", "a colour such as #0b6e4f"),
        base_url=base_url and base_url.rstrip("/") + "/",
        translation_note={language: notes.required(language) for language in notes.data},
        repository=table.matching("repository", r"https?://[^\s<>\"]+", "an http(s) address"),
        check_page=table.matching("check-page", _ADDRESS, "an http(s) address with no ? or #"),
    )


def _schemas(
    top: ConfigTable, out: Path, locations: Mapping[str, Path]
) -> tuple[SchemaConfig, ...]:
    if ("schema" in top.data) == bool(top.data.get("schemas")):
        cause = 'give either schema = "file.xsd", schemas = "xsd/*.xsd" or [schemas.NAME] tables'
        raise top.error("schema", cause)
    if "schema" in top.data:
        return (_schema("", top, top.required_path("schema")),)
    if not isinstance(top.data["schemas"], dict):
        sources = top.paths_or_patterns("schemas")
        settings = _schema("", top, sources[0])
        return family_of(sources, settings, locations, out, "folder" in top.data)
    tables = top.table("schemas")
    found = []
    for name in tables.data:
        if not _is_module_name(name):
            cause = "this cannot be a module of the package; use a lower-case word"
            raise tables.error(name, cause)
        table = tables.table(name)
        table.allow("file", "output", *_SCHEMA_KEYS)
        schema = _schema(name, table, table.required_path("file"))
        found.append(replace(schema, output={**read_output(top.table("output")), **schema.output}))
    return _with_families(found)


def _is_module_name(name: str) -> bool:
    is_word = bool(re.fullmatch("[a-z][a-z0-9_]*", name))
    return is_word and is_python_name(name) and name not in _PACKAGE_NAMES


def _with_families(schemas: list[SchemaConfig]) -> tuple[SchemaConfig, ...]:
    """Makes a family of the schemas that have the same folder."""
    found = []
    for schema in schemas:
        alike = [one for one in schemas if one.folder.resolve() == schema.folder.resolve()]
        if len(alike) > 1:
            folder = alike[0].folder
            schema = replace(schema, family=folder, folder=folder / schema.name)
        found.append(schema)
    return tuple(found)


def family_of(
    sources: Sequence[Path],
    settings: SchemaConfig,
    locations: Mapping[str, Path],
    out: Path | None = None,
    has_folder: bool = False,
) -> tuple[SchemaConfig, ...]:
    """Gives `settings` to each entry among some files, folders and glob patterns.

    The modules keep the names that they have in the output folder `out`.
    """
    from . import entries

    files = entries.find_entries(sources, locations)
    folder = settings.folder if has_folder else entries.base_folder(sources)
    names = entries.module_names(
        files,
        entries.recorded_modules(files, folder, out / NAMES_FILE) if out else {},
        lambda name: _is_module_name(name) and name not in _LATER_PACKAGE_NAMES,
    )
    family = []
    for file, name, roots in zip(
        files, names, entries.roots_of(files, settings.roots, locations), strict=True
    ):
        family.append(
            replace(
                settings, name=name, file=file, family=folder, folder=folder / name, roots=roots
            )
        )
    return tuple(family)


def _schema(name: str, table: ConfigTable, file: Path) -> SchemaConfig:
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
        add_ons=table.files("with"),
        counter_examples=bool(table.get("counter-examples", bool)),
        examples=tuple(
            table.file.parent / path.replace("\\", "/")
            for path in table.strings("examples", ".+", "the path of an XML file")
        ),
        output=read_output(table.table("output")),
    )
