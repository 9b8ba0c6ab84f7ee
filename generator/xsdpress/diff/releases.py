"""Finds the two sides to compare: two files, or a project and its state at a git commit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ..codegen.bindings import plan_bindings
from ..errors import InputError
from ..loader import ReadOptions, read_model
from ..project.config import Config, SchemaConfig, find_config, load_config
from ..project.entries import base_folder, has_schemas, is_family, roots_of
from ..project.names import previous_names
from ..runtime.language import N_, Translator
from ..runtime.schema.phrases import Literal, say
from . import Release, compare, removal
from .changes import Change, Comparison
from .families import family_in, predecessor
from .git import Commit, checked_out
from .history import earlier_config, earlier_locations, earlier_schema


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


def compare_families(t: Translator, old: Path, new: Path, roots: Sequence[str]) -> list[Comparison]:
    """Compares the entry files of two folders or glob patterns."""
    config = load_config() if find_config() else None
    locations = config.locations if config else {}
    before, after = family_in(old, locations), family_in(new, locations)
    comparisons = []
    releases = []
    paired = []
    for schema, own_roots in _with_roots(after, roots, locations):
        releases.append(_release(None, schema, locations))
        earlier = predecessor(schema, before, after)
        if earlier is None:
            comparisons.append(_addition(t, schema.name, str(old)))
            continue
        paired.append(earlier)
        changes = compare(_release(None, earlier, locations), releases[-1], t, own_roots)
        renaming = _module_renaming(t, earlier.name, schema.name)
        comparisons.append(Comparison(name=schema.name, changes=(*renaming, *changes)))
    for schema in before:
        if schema not in paired and not roots:
            change = removal(_release(None, schema, locations), releases, t)
            comparisons.append(Comparison(name=schema.name, changes=(change,)))
    return [replace(comparison, is_in_family=True) for comparison in comparisons]


def _with_roots(
    schemas: Sequence[SchemaConfig], roots: Sequence[str], locations: Mapping[str, Path]
) -> list[tuple[SchemaConfig, Sequence[str]]]:
    """Pairs each schema with its share of `--root`. Of several, those with none are left out."""
    if not roots or len(schemas) == 1:
        return [(schema, roots) for schema in schemas]
    shares = roots_of([schema.file for schema in schemas], roots, locations)
    return [(schema, own) for schema, own in zip(schemas, shares, strict=True) if own]


def _addition(t: Translator, name: str, earlier: str) -> Comparison:
    message = say(t, N_("The schema is new: it is not in {ref}."), ref=Literal(earlier))
    return Comparison(name=name, changes=(Change(id="schema-added", path="/", message=message),))


def _module_renaming(t: Translator, old: str | None, new: str | None) -> Iterator[Change]:
    if old and new and old != new:
        template = N_("The module {name} is now called {new}.")
        message = say(t, template, name=Literal(old), new=Literal(new))
        yield Change(id="python-module-renamed", path="/", message=message, python=(message,))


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
    if is_family([file]):
        return _compare_family_against(t, ref, file, roots)
    if not file.is_file():
        raise InputError(file, "there is no such file")
    with checked_out(ref, file.parent) as commit:
        return _ProjectComparer(t, ref, commit, config, [_configured(config, file)]).compare(roots)


def _compare_family_against(
    t: Translator, ref: str, source: Path, roots: Sequence[str]
) -> list[Comparison]:
    """Compares the entry files of a folder or a glob pattern with those that a commit has there."""
    config = load_config() if find_config() else None
    schemas = family_in(source, config.locations if config else {})
    with checked_out(ref, base_folder([source])) as commit:
        configured = [_configured(config, schema.file) for schema in schemas]
        project = _ProjectComparer(t, ref, commit, config, configured)
        commit.fetch_family(commit.copy_of(base_folder([source])))
        copy = commit.copy_of(source)
        earlier = family_in(copy, project.earlier_locations) if has_schemas(copy) else ()
        comparisons = [*project.compare(roots), *project.removals(earlier)]
    return [replace(comparison, is_in_family=True) for comparison in comparisons]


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
        self._locations = config.locations if config else {}
        self._schemas = schemas
        self._earlier = earlier_config(commit) if config else None
        self.earlier_locations = earlier_locations(commit, config, self._earlier)
        self._new_releases: list[Release] = []

    def compare(self, roots: Sequence[str]) -> list[Comparison]:
        has_tables = any(schema.name and not schema.family for schema in self._schemas)
        if roots and len(self._schemas) > 1 and has_tables:
            cause = "this project has several schemas: give the XSD that it is in"
            raise InputError("--root", cause)
        return [
            replace(self._compare(schema, own_roots), is_in_family=schema.family is not None)
            for schema, own_roots in _with_roots(self._schemas, roots, self._locations)
        ]

    def _earlier_schema(self, schema: SchemaConfig) -> SchemaConfig:
        return earlier_schema(self._commit, self._earlier, schema, self._schemas)

    def removals(self, earlier: Sequence[SchemaConfig] | None = None) -> Iterator[Comparison]:
        """Reports each schema of the commit's project, or of `earlier`, that has no successor."""
        if earlier is None:
            earlier = self._earlier.schemas if self._earlier else ()
        paired = {self._earlier_schema(schema).file.resolve() for schema in self._schemas}
        for schema in earlier:
            if schema.file.resolve() not in paired and self._commit.has_schema(schema.file):
                old = _release(self._earlier, schema, self.earlier_locations)
                change = removal(old, self._new_releases, self._t)
                name, is_in_family = schema.name or schema.file.name, schema.family is not None
                yield Comparison(name=name, changes=(change,), is_in_family=is_in_family)

    def _compare(self, schema: SchemaConfig, roots: Sequence[str]) -> Comparison:
        name = schema.name or schema.file.name
        new = _release(self._config, schema, self._locations)
        self._new_releases.append(new)
        before = self._earlier_schema(schema)
        if not self._commit.has_schema(before.file):
            return _addition(self._t, name, self._ref)
        old = _release(self._earlier, before, self.earlier_locations)
        modules = (_module_name(self._earlier, before), _module_name(self._config, schema))
        changes = (*_module_renaming(self._t, *modules), *compare(old, new, self._t, roots))
        versions = (old.model.schema.version, new.model.schema.version)
        return Comparison(name=name, changes=changes, versions=versions)


def _module_name(config: Config | None, schema: SchemaConfig) -> str | None:
    if config and schema in config.schemas:
        return f"{config.package}.{schema.name}".rstrip(".")
    return None


def _configured(config: Config | None, file: Path) -> SchemaConfig:
    if config:
        return config.schema_of(file)
    return SchemaConfig(file=file, folder=file.parent)


def _release(config: Config | None, schema: SchemaConfig, locations: Mapping[str, Path]) -> Release:
    options = ReadOptions.of(schema, locations)
    recorded: Mapping[str, str] = {}
    if config and schema in config.schemas:
        recorded = previous_names(config).get(schema.name, {})
    short_names = config is not None and config.short_names
    release = Release(read_model(schema.file, options), schema.names, recorded, short_names)
    # The names of a family need not all apply to each of its schemas.
    return _with_names(release, schema.names) if schema.family and schema.names else release
