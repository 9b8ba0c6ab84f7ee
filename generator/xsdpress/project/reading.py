"""The first stages of a build, which `translate` runs too: the models and the classes' plans."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from ..codegen.bindings.sharing import SchemaInput, plan_package
from ..codegen.distribution.authored_modules import read_modules
from ..i18n import interface
from ..i18n.catalogues import Catalogues
from ..loader import Model, ReadOptions, read_model
from ..loader.entities import read_entities
from ..rebuild_cache import NO_CACHE, RebuildCache
from .config import Config
from .context import BuildContext, Samples, SchemaContext
from .names import previous_names

#: Is told each stage as it starts.
Progress = Callable[[str], object]


def open_catalogues(config: Config) -> tuple[tuple[Catalogues, ...], tuple[Catalogues, ...]]:
    """Returns the catalogues of each locale folder, and the same as each schema uses them."""
    locales = dict.fromkeys(schema.locale for schema in config.schemas)
    by_locale = {locale: Catalogues(locale, config.languages) for locale in locales}
    by_schema = (by_locale[s.locale].for_entry(s.name if s.family else "") for s in config.schemas)
    return tuple(by_locale.values()), tuple(by_schema)


def read_models(
    config: Config,
    catalogues: Sequence[Catalogues],
    cache: RebuildCache = NO_CACHE,
    progress: Progress = str,
) -> list[Model]:
    models: list[Model] = []
    for schema, texts in zip(config.schemas, catalogues, strict=True):
        progress(f"Stage 1 of 6: reading {counted(config, len(models))}")
        options = ReadOptions.of(schema, config.locations)
        models.append(read_model(schema.file, options, texts, cache))
    return models


def plan_classes(
    config: Config, models: Sequence[Model], cache: RebuildCache = NO_CACHE
) -> BuildContext:
    """Plans the classes of all the schemas. The context has no samples and no rules yet."""
    previous = previous_names(config)
    inputs = [
        SchemaInput(model, schema.names, previous.get(schema.name, {}), config.short_names)
        for schema, model in zip(config.schemas, models, strict=True)
    ]
    # The site shows the names in a plan, and not its docstrings, which are translated.
    package = cache.untranslated.get("plans", partial(plan_package, inputs))
    schemas = []
    for schema, model, plan in zip(config.schemas, models, package.schemas, strict=True):
        schemas.append(
            SchemaContext(
                config=schema,
                module=f"{config.package}.{schema.name}".rstrip("."),
                model=model,
                plan=plan,
                samples=Samples(),
                # The modules are run, and only a configuration says that they are the user's own.
                modules=read_modules(schema.folder) if config.file else {},
            )
        )
    project = config.file.parent if config.file else None
    return BuildContext(
        config=config,
        schemas=tuple(schemas),
        translators={tag: interface.translator(tag, project) for tag in config.languages},
        shared_modules=package.shared,
        entities=read_entities(config.entities),
    )


def counted(config: Config, index: int) -> str:
    """The name of a schema's file, and in a project of several its place among them."""
    name = config.schemas[index].file.name
    if len(config.schemas) == 1:
        return name
    return f"{name} ({index + 1} of {len(config.schemas)})"
