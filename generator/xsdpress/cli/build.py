"""`xsdpress build`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import click

from ..project.config import (
    Config,
    SchemaConfig,
    family_of,
    languages_problem,
    load_config,
    package_name_problem,
    parts_problem,
)


def _comma_separated(
    find_problem: Callable[[Sequence[str]], str | None],
) -> Callable[[str], tuple[str, ...]]:
    """The type of a list such as `hu,en`, checked as the configuration's key of that name is."""

    def convert(value: str) -> tuple[str, ...]:
        items = tuple(item.strip() for item in value.split(","))
        if problem := find_problem(items):
            raise click.BadParameter(problem)
        return items

    return convert


@click.command()
@click.argument("sources", metavar="[XSD]...", nargs=-1, type=click.Path(path_type=Path))
@click.option("--package", metavar="NAME", help="With XSD: the name of the Python package.")
@click.option(
    "--out",
    type=click.Path(path_type=Path, file_okay=False),
    metavar="DIR",
    help="With XSD: where the output goes.",
)
@click.option(
    "--root",
    "roots",
    multiple=True,
    metavar="ELEMENT",
    help="With XSD: the document element for samples and guides.",
)
@click.option(
    "--only",
    type=_comma_separated(parts_problem),
    metavar="PARTS",
    help="Make just some of python,guides,samples,site. The others are left as they are.",
)
@click.option(
    "--languages",
    type=_comma_separated(languages_problem),
    metavar="TAGS",
    help="The languages of the guides, the site and the findings, such as hu,en.",
)
@click.option(
    "--example",
    "examples",
    multiple=True,
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="A real document whose values fill the guides, the site and the samples."
    " This publishes those values. Can be repeated.",
)
def build(
    sources: tuple[Path, ...],
    package: str | None,
    out: Path | None,
    roots: tuple[str, ...],
    only: tuple[str, ...] | None,
    languages: tuple[str, ...] | None,
    examples: tuple[Path, ...],
) -> None:
    """Build the project in this folder, or XSD with no configuration.

    Several XSDs, or a folder of them, make one package with a module for each entry file.
    """
    config = _config(sources, package, out, roots)
    config = replace(config, only=only or config.only, languages=languages or config.languages)
    if examples:
        schemas = (replace(one, examples=(*examples, *one.examples)) for one in config.schemas)
        config = replace(config, schemas=tuple(schemas))

    from ..project.build import build as build_files
    from ..project.output import write
    from ..project.parts import with_other_parts

    result = build_files(config)
    drift = write(config.out, result.files, partial(with_other_parts, config))
    warnings = [*result.warnings, *result.problems, *result.untranslated_pages]
    if config.file:
        for path, count in Counter(gap.path for gap in result.gaps).items():
            warnings.append(f"{path}: {count} missing or stale. Run `xsdpress translate`.")
    else:
        for folder in dict.fromkeys(schema.family or schema.folder for schema in config.schemas):
            if (rules := folder / "rules.py").is_file():
                warnings.append(f"{rules}: rules are run only in a configured project.")
    for warning in warnings:
        click.echo(f"warning: {warning}", err=True)
    written = [path for path in (*drift.missing, *drift.stale) if path in result.files]
    kept = len(result.files) - len(written)
    removed = len(drift.orphaned)
    click.echo(f"{config.out}: {len(written)} written, {kept} unchanged, {removed} removed")


def _config(
    sources: tuple[Path, ...], package: str | None, out: Path | None, roots: tuple[str, ...]
) -> Config:
    if not sources:
        if package or out or roots:
            raise click.UsageError(
                "--package, --out and --root go with an XSD. A project configures them."
            )
        return load_config()
    if not package or out is None:
        raise click.UsageError("Building an XSD needs --package NAME and --out DIR.")
    if problem := package_name_problem(package):
        raise click.BadParameter(problem, param_hint="--package")
    from ..project.entries import is_family

    first = SchemaConfig(file=sources[0], folder=sources[0].parent, roots=roots)
    schemas = family_of(sources, first, out) if is_family(sources) else (first,)
    return Config(package=package, out=out, schemas=schemas)
