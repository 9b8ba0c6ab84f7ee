"""Gathers what there is to translate, with only those stages of a build that have texts."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..codegen.distribution import emit_code, import_check
from ..codegen.distribution.authored_modules import read_modules
from ..docs.pages.folder import PageFolder
from ..i18n.catalogues import Catalogues
from ..loader import Model
from ..samples import scenario_texts
from ..templating import environment, template_errors
from .config import Config
from .reading import open_catalogues, plan_classes, read_models


class ProjectTexts(NamedTuple):
    """The catalogues, which know every text by now, and the pages that need a translator."""

    catalogues: tuple[Catalogues, ...]
    untranslated_pages: list[str]


def gather_texts(config: Config) -> ProjectTexts:
    """Reads the schemas, scenarios, rules and pages, in the order in which a build does."""
    distinct, catalogues = open_catalogues(config)
    models = read_models(config, catalogues)
    pages: list[str] = []
    for schema, model, texts in zip(config.schemas, models, catalogues, strict=True):
        for text in scenario_texts(model, schema):
            texts.text(text.key, text.versions)
        folder = PageFolder(schema.folder, model.schema.language, config.languages, problems=[])
        pages += folder.untranslated()
    if any(read_modules(schema.folder) for schema in config.schemas):
        _read_rules(config, models, catalogues)
    return ProjectTexts(distinct, pages)


def _read_rules(config: Config, models: Sequence[Model], catalogues: Sequence[Catalogues]) -> None:
    """Rules are Python that imports the package, so that has to be made."""
    context = plan_classes(config, models)
    with template_errors(config.templates):
        code = emit_code(context, environment(config.templates))
    with import_check.imported(code) as package:
        for schema, texts in zip(context.schemas, catalogues, strict=True):
            if schema.modules:
                with import_check.author_errors(schema):
                    import_check.read_rules(package, schema, texts)
