"""Finds the two sides to compare: two files, or a project and its state at a git commit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ..codegen.bindings import plan_bindings
from ..errors import InputError
from ..loader import ReadOptions, read_model
from ..project.build import NAMES_FILE, previous_names
from ..project.config import FILE_NAME, Config, SchemaConfig, find_config, load_config
from ..runtime.language import N_, Translator
from ..runtime.schema.phrases import Literal, say
from ..textfile import read_toml
from . import Release, compare, removal
from .changes import Change, Comparison
from .git import Commit, checked_out


def compare_files(t: Translator, old: Path, new: Path, roots: Sequence[str]) -> Comparison:
    config = load_config() if find_config() else None
    locations = config.locations if config else {}
    sides = [_release(config, _configured(config, path), locations) for path in (old, new)]
    # Names that the configuration sets for one file hold for a copy of it, too.
    names = sides[0].configured or sides[1].configured
    before, after = (
        side if side.configured or not names else _with_names(side, names) for side in sides
    )
    return Comparison(name=new.name, changes=compare(before, after, t, roots))


def _with_names(release: Release, names: Mapping[str, str]) -> Release:
    given = plan_bindings(release.model).names
    known = {key: n for key, n in names.items() if any(g.endswith(f" {key}") for g in given)}
    return replace(release, configured=known)


def compare_against(
    t: Translator, ref: str, file: Path | None, roots: Sequence[str]
) -> list[Comparison]:
    """Every schema of the project in the working directory, or else one file."""
    config = load_config() if file is None or find_config() else None
    if file is not None and not file.is_file():
        raise InputError(file, "there is no such file")
    with checked_out(ref, file.parent if file else Path()) as commit:
        earlier = _earlier_config(commit) if config else None
        locations = _earlier_locations(commit, config, earlier)
        schemas = [_configured(config, file)] if file else [*config.schemas] if config else []
        left = [] if file or not earlier else list(earlier.schemas)
        if roots and len(schemas) > 1:
            raise InputError(
                "--root", "this project has several schemas: give the XSD that it is in"
            )
        found, releases = [], []
        for schema in schemas:
            name = schema.name or schema.file.name
            new = _release(config, schema, config.locations if config else {})
            releases.append(new)
            before = _earlier_schema(commit, earlier, schema, schemas)
            left = [other for other in left if other != before]
            if not commit.has_schema(before.file):
                message = say(t, N_("The schema is new: it is not in {ref}."), ref=Literal(ref))
                found.append(
                    Comparison(
                        name=name, changes=(Change(id="schema-added", path="/", message=message),)
                    )
                )
                continue
            old = _release(earlier, before, locations)
            changes = (*_moved(t, earlier, before, config, schema), *compare(old, new, t, roots))
            versions = (old.model.schema.version, new.model.schema.version)
            found.append(Comparison(name=name, changes=changes, versions=versions))
        for schema in (schema for schema in left if commit.has_schema(schema.file)):
            change = removal(_release(earlier, schema, locations), releases, t)
            found.append(Comparison(name=schema.name or schema.file.name, changes=(change,)))
        return found


def _configured(config: Config | None, file: Path) -> SchemaConfig:
    known = (s for s in (config.schemas if config else ()) if s.file.resolve() == file.resolve())
    return next(known, SchemaConfig(file=file, folder=file.parent))


def _release(config: Config | None, schema: SchemaConfig, locations: Mapping[str, Path]) -> Release:
    options = ReadOptions(roots=schema.roots, locations=locations, language=schema.language)
    recorded = (
        previous_names(config).get(schema.name, {}) if config and schema in config.schemas else {}
    )
    return Release(read_model(schema.file, options), schema.names, recorded)


def _earlier_config(commit: Commit) -> Config | None:
    folder = commit.copy_of(Path(FILE_NAME)).parent
    for name in (FILE_NAME, "pyproject.toml"):
        commit.fetch(folder / name)
    path = find_config(folder)
    if path is None:
        return None
    data = read_toml(path)
    # Loading checks that the files it names exist, whichever keys name them.
    for text in _strings(data if path.name == FILE_NAME else data["tool"]["xsdpress"]):
        named = folder / text.replace("\\", "/")
        if len(text.encode()) < 250 and "\0" not in text and not commit.fetch(named):
            commit.borrow(named)
    config = load_config(folder)
    commit.fetch(config.out / NAMES_FILE)
    return config


def _strings(value: object) -> Iterator[str]:
    if isinstance(value, dict):
        yield from (text for inner in value.values() for text in _strings(inner))
    elif isinstance(value, str):
        yield value


def _earlier_locations(
    commit: Commit, config: Config | None, earlier: Config | None
) -> dict[str, Path]:
    found = {
        url: commit.copy_of(path) for url, path in (config.locations if config else {}).items()
    }
    found |= earlier.locations if earlier else {}
    for path in found.values():
        # Copies of other people's schemas are often kept out of git.
        commit.fetch_schema(path, borrowing=True)
    return found


def _earlier_schema(
    commit: Commit, earlier: Config | None, schema: SchemaConfig, others: Sequence[SchemaConfig]
) -> SchemaConfig:
    """The one with the same file, or else the same name; failing that, the file on its own."""
    file, taken = commit.copy_of(schema.file), [commit.copy_of(other.file) for other in others]
    candidates = earlier.schemas if earlier else ()
    found = [one for one in candidates if one.file.resolve() == file]
    if schema.name or (len(others) == 1 == len(candidates) and not commit.fetch(file)):
        found += [c for c in candidates if c.name == schema.name and c.file.resolve() not in taken]
    return found[0] if found else SchemaConfig(file=file, folder=file.parent)


def _moved(
    t: Translator,
    earlier: Config | None,
    before: SchemaConfig,
    config: Config | None,
    schema: SchemaConfig,
) -> Iterator[Change]:
    if earlier and config and before in earlier.schemas and schema in config.schemas:
        old, new = (
            f"{c.package}.{s.name}".rstrip(".") for c, s in ((earlier, before), (config, schema))
        )
        if old != new:
            template = N_("The module {name} is now called {new}.")
            message = say(t, template, name=Literal(old), new=Literal(new))
            yield Change(id="python-module-renamed", path="/", message=message, python=(message,))
