"""Finds the two sides to compare: two files, or a project and its state at a git commit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ..codegen.bindings import plan_bindings
from ..errors import InputError
from ..loader import ReadOptions, read_model
from ..project.build import previous_names
from ..project.config import FILE_NAME, NAMES_FILE, Config, SchemaConfig, find_config, load_config
from ..runtime.language import N_, Translator
from ..runtime.schema.phrases import Literal, say
from ..textfile import read_toml
from . import Release, compare, removal
from .changes import Change, Comparison
from .git import Commit, checked_out


def compare_files(t: Translator, old: Path, new: Path, roots: Sequence[str]) -> Comparison:
    config = load_config() if find_config() else None
    locations = config.locations if config else {}
    before = _release(config, _configured(config, old), locations)
    after = _release(config, _configured(config, new), locations)
    # Names that the configuration sets for one file hold for a copy of it, too.
    if before.configured and not after.configured:
        after = _with_names(after, before.configured)
    elif after.configured and not before.configured:
        before = _with_names(before, after.configured)
    return Comparison(name=new.name, changes=compare(before, after, t, roots))


def _with_names(release: Release, names: Mapping[str, str]) -> Release:
    """A release with those of the configured names that apply to it."""
    given = plan_bindings(release.model).names
    known = {key: n for key, n in names.items() if any(g.endswith(f" {key}") for g in given)}
    return replace(release, configured=known)


def compare_against(
    t: Translator, ref: str, file: Path | None, roots: Sequence[str]
) -> list[Comparison]:
    """Compares one file, or every schema of the project here, with its state at a commit."""
    config = load_config() if file is None or find_config() else None
    if file is None:
        schemas = config.schemas if config else ()
        with checked_out(ref, Path()) as commit:
            project = _ProjectComparer(t, ref, commit, config, schemas)
            return [*project.compare(roots), *project.removals()]
    if not file.is_file():
        raise InputError(file, "there is no such file")
    with checked_out(ref, file.parent) as commit:
        return _ProjectComparer(t, ref, commit, config, [_configured(config, file)]).compare(roots)


class _ProjectComparer:
    """Pairs some schemas of the work tree with those of a commit, and compares them."""

    def __init__(
        self,
        t: Translator,
        ref: str,
        commit: Commit,
        config: Config | None,
        schemas: Sequence[SchemaConfig],
    ) -> None:
        self._t = t
        self._ref = ref
        self._commit = commit
        self._config = config
        self._schemas = schemas
        self._earlier = _earlier_config(commit) if config else None
        self._earlier_locations = _earlier_locations(commit, config, self._earlier)
        self._new_releases: list[Release] = []
        self._paired: list[SchemaConfig] = []

    def compare(self, roots: Sequence[str]) -> list[Comparison]:
        if roots and len(self._schemas) > 1:
            cause = "this project has several schemas: give the XSD that it is in"
            raise InputError("--root", cause)
        return [self._compare(schema, roots) for schema in self._schemas]

    def removals(self) -> Iterator[Comparison]:
        """Reports each schema of the commit that `compare` paired with none."""
        if self._earlier is None:
            return
        for schema in self._earlier.schemas:
            if schema not in self._paired and self._commit.has_schema(schema.file):
                old = _release(self._earlier, schema, self._earlier_locations)
                change = removal(old, self._new_releases, self._t)
                yield Comparison(name=schema.name or schema.file.name, changes=(change,))

    def _compare(self, schema: SchemaConfig, roots: Sequence[str]) -> Comparison:
        name = schema.name or schema.file.name
        new = _release(self._config, schema, self._config.locations if self._config else {})
        self._new_releases.append(new)
        before = _earlier_schema(self._commit, self._earlier, schema, self._schemas)
        self._paired.append(before)
        if not self._commit.has_schema(before.file):
            template = N_("The schema is new: it is not in {ref}.")
            message = say(self._t, template, ref=Literal(self._ref))
            added = Change(id="schema-added", path="/", message=message)
            return Comparison(name=name, changes=(added,))
        old = _release(self._earlier, before, self._earlier_locations)
        changes = (*self._module_renaming(before, schema), *compare(old, new, self._t, roots))
        versions = (old.model.schema.version, new.model.schema.version)
        return Comparison(name=name, changes=changes, versions=versions)

    def _module_renaming(self, before: SchemaConfig, after: SchemaConfig) -> Iterator[Change]:
        old = _module_name(self._earlier, before)
        new = _module_name(self._config, after)
        if old and new and old != new:
            template = N_("The module {name} is now called {new}.")
            message = say(self._t, template, name=Literal(old), new=Literal(new))
            yield Change(id="python-module-renamed", path="/", message=message, python=(message,))


def _module_name(config: Config | None, schema: SchemaConfig) -> str | None:
    if config and schema in config.schemas:
        return f"{config.package}.{schema.name}".rstrip(".")
    return None


def _configured(config: Config | None, file: Path) -> SchemaConfig:
    """The project's settings for a file, or the defaults if it has none."""
    if config:
        for schema in config.schemas:
            if schema.file.resolve() == file.resolve():
                return schema
    return SchemaConfig(file=file, folder=file.parent)


def _release(config: Config | None, schema: SchemaConfig, locations: Mapping[str, Path]) -> Release:
    options = ReadOptions(roots=schema.roots, locations=locations, language=schema.language)
    recorded: Mapping[str, str] = {}
    if config and schema in config.schemas:
        recorded = previous_names(config).get(schema.name, {})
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
            commit.copy_current(named)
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
    found = {}
    if config:
        found = {url: commit.copy_of(path) for url, path in config.locations.items()}
    if earlier:
        found |= earlier.locations
    for path in found.values():
        # Copies of other people's schemas are often kept out of git.
        commit.fetch_schema(path, or_current=True)
    return found


def _earlier_schema(
    commit: Commit, earlier: Config | None, schema: SchemaConfig, others: Sequence[SchemaConfig]
) -> SchemaConfig:
    """The one with the same file, or else the same name; failing that, the file on its own."""
    file = commit.copy_of(schema.file)
    taken = [commit.copy_of(other.file) for other in others]
    candidates = earlier.schemas if earlier else ()
    found = [one for one in candidates if one.file.resolve() == file]
    if schema.name or (len(others) == 1 == len(candidates) and not commit.fetch(file)):
        found += [c for c in candidates if c.name == schema.name and c.file.resolve() not in taken]
    return found[0] if found else SchemaConfig(file=file, folder=file.parent)
