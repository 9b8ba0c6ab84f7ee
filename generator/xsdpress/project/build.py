"""Turns a configuration into a map of files. `build` writes the map and `check` compares it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from jinja2 import Environment

from ..codegen.distribution import emit_code, emit_distribution, import_check
from ..codegen.distribution.rule_examples import EXAMPLES_FILE, with_examples
from ..codegen.distribution.wheel import emit_wheel
from ..docs import document
from ..docs.html.theme import check_page_assets
from ..i18n import interface
from ..i18n.catalogues import Catalogues
from ..i18n.po import MissingTranslation
from ..rebuild_cache import NO_CACHE, RebuildCache
from ..samples import make_samples, with_translations
from ..samples.real_documents import read_examples
from ..templating import environment, template_errors
from .config import NAMES_FILE, Config
from .context import BuildContext, Files, in_folder
from .names import record_names
from .reading import Progress, counted, open_catalogues, plan_classes, read_models


@dataclass(frozen=True, kw_only=True)
class Build:
    """The files of a build, and what it has to report."""

    context: BuildContext
    #: By path inside the output folder.
    files: Files
    #: One for each family, and for each schema that is in none.
    catalogues: tuple[Catalogues, ...]
    gaps: tuple[MissingTranslation, ...]
    untranslated_pages: tuple[str, ...]
    #: What `check` fails on, besides translations and files.
    problems: tuple[str, ...]
    warnings: tuple[str, ...]


class _Prepared(NamedTuple):
    """All that a build works out before it reads the prose pages."""

    context: BuildContext
    catalogues: tuple[Catalogues, ...]
    #: The package's modules and data, if there are rules or helpers to import.
    code: Files
    problems: list[str]


def build(config: Config, cache: RebuildCache = NO_CACHE, progress: Progress = str) -> Build:
    """Runs every stage on the inputs and the names of the last build. Writes nothing."""
    templates = cache.untranslated.get("templates", partial(environment, config.templates))
    context, catalogues, code, problems = cache.translated.get(
        "prepared", partial(_prepare, config, templates, cache, progress)
    )
    schemas = context.schemas
    with template_errors(config.templates):
        progress("Stage 5 of 6: making the guides and the site")
        distribution = cache.downloads.get(
            "distribution", partial(_distribution, context, code, templates)
        )
        wheel: Files = {}
        if "site" in config.only:
            wheel = cache.downloads.get("wheel", partial(emit_wheel, config, distribution))
        documentation = document(context, templates, wheel, cache)
        files = in_folder("guides", documentation.guides) | in_folder("site", documentation.site)
        if "python" in config.only:
            files |= in_folder("python", distribution)
            files[NAMES_FILE] = record_names(context)
    if "samples" in config.only:
        files |= in_folder("samples", _sample_files(context))

    gaps = [gap for texts in catalogues for gap in texts.gaps()]
    project = config.file.parent if config.file else None
    for language in config.languages:
        if project and not interface.is_shipped(language):
            gaps += interface.project_catalogue(project, language).gaps(interface.messages())
    warnings = (w for one in schemas for w in one.model.warnings + one.samples.warnings)
    return Build(
        context=context,
        files=files,
        catalogues=catalogues,
        gaps=tuple(gaps),
        untranslated_pages=documentation.untranslated_pages,
        problems=(*_misplaced_files(config), *problems, *documentation.problems),
        warnings=tuple(dict.fromkeys(warnings)),
    )


def _distribution(context: BuildContext, code: Files, templates: Environment) -> Files:
    """What pip installs, if it is to be written or the site is to offer it."""
    if "python" not in context.config.only and "site" not in context.config.only:
        return {}
    code = code or emit_code(context, templates)
    page = in_folder("_page", check_page_assets(context, templates))
    return emit_distribution(context, code | page, templates)


def _misplaced_files(config: Config) -> Iterator[str]:
    """Finds in the folder of a family what belongs to just one of its schemas."""
    families = {schema.family: schema for schema in config.schemas if schema.family}
    if config.file is None:
        return
    for family, schema in families.items():
        for name in ("pages", "scenarios", "rules.py", EXAMPLES_FILE, "helpers.py", "package.md"):
            if (family / name).exists():
                yield (
                    f"{family / name}: this is not used, since the folder is a whole family's."
                    f" Move it to the folder of its schema, such as {schema.folder / name}"
                )


def _prepare(
    config: Config, templates: Environment, cache: RebuildCache, progress: Progress
) -> _Prepared:
    distinct, catalogues = open_catalogues(config)
    models = read_models(config, catalogues, cache, progress)
    progress("Stage 2 of 6: planning the classes")
    context = _with_samples(plan_classes(config, models, cache), catalogues, cache, progress)
    progress("Stage 4 of 6: making the Python package")
    with template_errors(config.templates):
        code: Files = {}
        if any(schema.modules for schema in context.schemas):
            code = emit_code(context, templates)
        context, problems = _with_rules(context, code, catalogues)
    return _Prepared(context, distinct, code, problems)


def _with_samples(
    context: BuildContext, catalogues: Sequence[Catalogues], cache: RebuildCache, progress: Progress
) -> BuildContext:
    config = context.config
    listed = [(schema.model, schema.config.examples) for schema in context.schemas]
    real_values = cache.untranslated.get("examples", partial(read_examples, listed))
    schemas = []
    for index, schema in enumerate(context.schemas):
        progress(f"Stage 3 of 6: making samples of {counted(config, index)}")
        settings = schema.config
        if set(config.only) == {"python"}:  # The package has the valid samples alone.
            settings = replace(settings, counter_examples=False)
        make = partial(make_samples, schema.model, settings, real_values[index])
        samples = cache.untranslated.get(("samples", index), make)
        schemas.append(replace(schema, samples=with_translations(samples, catalogues[index])))
    return replace(context, schemas=tuple(schemas))


def _with_rules(
    context: BuildContext, code: Files, catalogues: tuple[Catalogues, ...]
) -> tuple[BuildContext, list[str]]:
    """Imports the package to add its rules to the context, and lists samples that break one."""
    if not any(schema_context.modules for schema_context in context.schemas):
        return context, []
    schemas = []
    problems = []
    with import_check.imported(code) as package:
        for schema_context, texts in zip(context.schemas, catalogues, strict=True):
            if schema_context.modules:
                with import_check.author_errors(schema_context):
                    rules = import_check.read_rules(package, schema_context, texts)
                    schema_context = replace(schema_context, rules=rules)
                    problems += import_check.sample_findings(package, schema_context)
                    if {"guides", "site"} & set(context.config.only):
                        schema_context, failures = with_examples(package, schema_context)
                        problems += failures
            schemas.append(schema_context)
    return replace(context, schemas=tuple(schemas)), problems


def _sample_files(context: BuildContext) -> Files:
    files: Files = {}
    for schema in context.schemas:
        documents = {sample.file: sample.data for sample in schema.samples.documents}
        files |= in_folder(schema.config.name, documents)
        files |= in_folder(schema.config.name, schema.samples.counter_examples)
    return files
