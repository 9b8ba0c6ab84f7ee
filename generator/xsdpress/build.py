"""Turns a configuration into a map of files. `build` writes the map and `check` compares it."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace

from .bindings import plan_bindings
from .config import Config, SchemaConfig
from .documentation import document
from .edition import Edition, Files, Standard
from .errors import InputError
from .i18n import interface
from .i18n.catalogues import Catalogues
from .i18n.po import Gap
from .model import ReadOptions, read_model
from .package import emit_code, emit_distribution, trial
from .package.authored import read_modules
from .samples import make_samples
from .templating import environment, template_errors
from .textfile import read_text

NAMES_FILE = "names.json"


@dataclass(frozen=True, kw_only=True)
class Build:
    edition: Edition
    #: By path inside the output folder.
    files: Files
    #: One for each schema, in the order of the configuration.
    catalogues: tuple[Catalogues, ...]
    gaps: tuple[Gap, ...]
    untranslated_pages: tuple[str, ...]
    #: What `check` fails on, besides translations and files.
    problems: tuple[str, ...]
    warnings: tuple[str, ...]


def build(config: Config) -> Build:
    """Reads the inputs and the names of the last build. Writes nothing."""
    previous = previous_names(config)
    catalogues = tuple(Catalogues(s.folder / "locale", config.languages) for s in config.schemas)
    pairs = list(zip(config.schemas, catalogues, strict=True))
    project = config.file.parent if config.file else None
    edition = Edition(
        config=config,
        standards=tuple(
            _standard(config, s, texts, previous.get(s.name, {})) for s, texts in pairs
        ),
        translators={tag: interface.translator(tag, project) for tag in config.languages},
    )
    templates = environment(config.templates)
    with template_errors(config.templates):
        code = emit_code(edition, templates)
        edition, problems = _with_rules(edition, code, catalogues)
        documentation = document(edition, templates)
        parts = {
            "python": emit_distribution(edition, code, templates),
            "guides": documentation.guides,
            "samples": _sample_files(edition),
            "site": documentation.site,
        }
    names = {standard.config.name: standard.plan.names for standard in edition.standards}
    files = {
        f"{part}/{path}": data for part, inside in parts.items() for path, data in inside.items()
    }
    files[NAMES_FILE] = (
        json.dumps(names, ensure_ascii=False, indent=1, sort_keys=True) + "\n"
    ).encode()
    gaps = [gap for texts in catalogues for gap in texts.gaps()]
    for language in config.languages:
        if project and not interface.is_shipped(language):
            gaps += interface.project_catalogue(project, language).gaps(interface.messages())
    return Build(
        edition=edition,
        files=files,
        catalogues=catalogues,
        gaps=tuple(gaps),
        untranslated_pages=documentation.untranslated_pages,
        problems=(*problems, *documentation.problems),
        warnings=tuple(w for standard in edition.standards for w in standard.samples.warnings),
    )


def previous_names(config: Config) -> dict[str, dict[str, str]]:
    """By the name of the schema: the Python names that the last build gave."""
    path = config.out / NAMES_FILE
    if not path.is_file():
        return {}
    try:
        found = json.loads(read_text(path))
        return {
            schema: {key: str(name) for key, name in names.items()}
            for schema, names in found.items()
        }
    except (ValueError, AttributeError) as error:
        cause = "this record of the Python names is damaged. Restore it, or delete it and rebuild"
        raise InputError(path, cause, getattr(error, "lineno", None)) from None


def _standard(
    config: Config, schema: SchemaConfig, catalogues: Catalogues, previous: dict[str, str]
) -> Standard:
    options = ReadOptions(roots=schema.roots, locations=config.locations, language=schema.language)
    model = read_model(schema.file, options, catalogues)
    return Standard(
        config=schema,
        module=f"{config.package}.{schema.name}".rstrip("."),
        model=model,
        plan=plan_bindings(model, schema.names, previous),
        samples=make_samples(model, schema, catalogues),
        # The modules are run, and only a configuration says that they are the user's own.
        modules=read_modules(schema.folder) if config.file else {},
    )


def _with_rules(
    edition: Edition, code: Files, catalogues: tuple[Catalogues, ...]
) -> tuple[Edition, list[str]]:
    if not any(standard.modules for standard in edition.standards):
        return edition, []
    standards, problems = [], []
    with trial.imported(code) as package:
        for standard, texts in zip(edition.standards, catalogues, strict=True):
            if standard.modules:
                with trial.authors_errors(standard):
                    standard = replace(standard, rules=trial.read_rules(package, standard, texts))
                    problems += trial.sample_findings(package, standard)
            standards.append(standard)
    return replace(edition, standards=tuple(standards)), problems


def _sample_files(edition: Edition) -> Files:
    files: Files = {}
    for standard in edition.standards:
        samples = standard.samples
        own = {sample.file: sample.data for sample in samples.documents} | dict(
            samples.counter_examples
        )
        files |= {f"{standard.config.name}/{path}".lstrip("/"): data for path, data in own.items()}
    return files
