"""Finds a project's configuration and schemas as they were at a git commit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..project.config import FILE_NAME, NAMES_FILE, Config, SchemaConfig, find_config, load_config
from ..project.entries import base_folder
from ..textfile import read_toml
from .families import predecessor
from .git import Commit


def earlier_config(commit: Commit) -> Config | None:
    folder = commit.copy_of(Path(FILE_NAME)).parent
    for name in (FILE_NAME, "pyproject.toml"):
        commit.fetch(folder / name)
    path = find_config(folder)
    if path is None:
        return None
    data = read_toml(path)
    if path.name != FILE_NAME:
        data = data["tool"]["xsdpress"]
    for source in _family_sources(data.get("schemas")):
        named = folder / source.replace("\\", "/")
        commit.fetch(named)
        commit.fetch_family(base_folder([named]))
    commit.fetch(folder / str(data.get("out", "generated")) / NAMES_FILE)
    # Loading checks that the files it names exist, whichever keys name them.
    for text in _strings(data):
        named = folder / text.replace("\\", "/")
        if len(text.encode()) < 250 and "\0" not in text and not commit.fetch(named):
            commit.copy_current(named)
    return load_config(folder)


def _family_sources(schemas: object) -> list[str]:
    """The files, folders and patterns that the key `schemas` has, unless it is tables."""
    values = schemas if isinstance(schemas, list) else [schemas]
    return [value for value in values if isinstance(value, str)]


def _strings(value: object) -> Iterator[str]:
    if isinstance(value, dict):
        yield from (text for inner in value.values() for text in _strings(inner))
    elif isinstance(value, list):
        yield from (text for inner in value for text in _strings(inner))
    elif isinstance(value, str):
        yield value


def earlier_locations(
    commit: Commit, config: Config | None, earlier: Config | None
) -> dict[str, Path]:
    found = {}
    if config:
        found = {url: commit.copy_of(path) for url, path in config.locations.items()}
    add_ons = []
    if earlier:
        found |= earlier.locations
        add_ons = [path for schema in earlier.schemas for path in schema.add_ons]
    for path in [*found.values(), *add_ons]:
        # Copies of other people's schemas are often kept out of git.
        commit.fetch_schema(path, or_current=True)
        if "*" in str(path):
            commit.fetch_family(base_folder([path]))
    return found


def earlier_schema(
    commit: Commit, earlier: Config | None, schema: SchemaConfig, others: Sequence[SchemaConfig]
) -> SchemaConfig:
    """The one with the same file, or else the same name; failing that, the file on its own."""
    file = commit.copy_of(schema.file)
    taken = [commit.copy_of(other.file) for other in others]
    candidates = earlier.schemas if earlier else ()
    found = [one for one in candidates if one.file.resolve() == file]
    if schema.name or (len(others) == 1 == len(candidates) and not commit.fetch(file)):
        found += [c for c in candidates if c.name == schema.name and c.file.resolve() not in taken]
    if schema.family and (renamed := predecessor(schema, candidates, others)):
        found += [renamed] if renamed.file.resolve() not in taken else []
    return found[0] if found else SchemaConfig(file=file, folder=file.parent)
