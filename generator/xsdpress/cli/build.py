"""`xsdpress build`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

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
from .progress import progress_line

if TYPE_CHECKING:
    from ..project.build import Build

_FILE = click.Path(path_type=Path, exists=True, dir_okay=False)


def _location(value: str) -> tuple[str, Path]:
    """The type of `URL=FILE`. The URL may have an `=` of its own."""
    url, _, file = value.rpartition("=")
    if not url:
        raise click.BadParameter(f'"{value}" is not URL=FILE')
    if not Path(file).is_file():
        raise click.BadParameter(f"there is no file {file}")
    return url, Path(file)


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
@click.option(
    "--with",
    "add_ons",
    multiple=True,
    type=_FILE,
    metavar="XSD",
    help="A schema that the entry does not import, for its wildcards and xsi:type.",
)
@click.option(
    "--location",
    "locations",
    multiple=True,
    type=_location,
    metavar="URL=FILE",
    help="The local file for a URL or a namespace. Can be repeated.",
)
@click.option(
    "--catalog",
    "catalogs",
    multiple=True,
    type=_FILE,
    metavar="FILE",
    help="An OASIS XML catalog with local files for URLs.",
)
@click.option(
    "--entities",
    multiple=True,
    type=_FILE,
    metavar="FILE",
    help="A DTD or entity file whose character entities documents may use.",
)
@click.option(
    "--short-names",
    is_flag=True,
    help="Name an anonymous type by the shortest end of its path that is unique.",
)
def build(
    sources: tuple[Path, ...],
    package: str | None,
    out: Path | None,
    roots: tuple[str, ...],
    only: tuple[str, ...] | None,
    languages: tuple[str, ...] | None,
    examples: tuple[Path, ...],
    add_ons: tuple[Path, ...],
    locations: tuple[tuple[str, Path], ...],
    catalogs: tuple[Path, ...],
    entities: tuple[Path, ...],
    short_names: bool,
) -> None:
    """Build the project in this folder, or XSD with no configuration.

    Several XSDs, or a folder of them, make one package with a module for each entry file.
    """
    from ..project.xml_catalog import read_catalogs

    config = _config(sources, package, out, roots, read_catalogs(catalogs) | dict(locations))

    from ..project.build import build as build_files
    from ..project.notes import build_notes
    from ..project.output import write
    from ..project.parts import with_other_parts

    schemas = (
        replace(one, examples=(*examples, *one.examples), add_ons=(*one.add_ons, *add_ons))
        for one in config.schemas
    )
    config = replace(
        config,
        only=only or config.only,
        languages=languages or config.languages,
        schemas=tuple(schemas),
        entities=(*entities, *config.entities),
        short_names=short_names or config.short_names,
    )
    with progress_line() as progress:
        result = build_files(config, progress=progress)
        progress("Stage 6 of 6: writing the files")
        drift = write(config.out, result.files, partial(with_other_parts, config))
    for note in build_notes(result.context):
        click.echo(f"note: {note}", err=True)
    for warning in _warnings(config, result):
        click.echo(f"warning: {warning}", err=True)
    written = [path for path in (*drift.missing, *drift.stale) if path in result.files]
    kept = len(result.files) - len(written)
    removed = len(drift.orphaned)
    click.echo(f"{config.out}: {len(written)} written, {kept} unchanged, {removed} removed")


def _warnings(config: Config, result: Build) -> list[str]:
    warnings = [*result.warnings, *result.problems, *result.untranslated_pages]
    if config.file:
        for path, count in Counter(gap.path for gap in result.gaps).items():
            warnings.append(f"{path}: {count} missing or stale. Run `xsdpress translate`.")
    else:
        for folder in dict.fromkeys(schema.family or schema.folder for schema in config.schemas):
            if (rules := folder / "rules.py").is_file():
                warnings.append(f"{rules}: rules are run only in a configured project.")
    return warnings


def _config(
    sources: tuple[Path, ...],
    package: str | None,
    out: Path | None,
    roots: tuple[str, ...],
    locations: dict[str, Path],
) -> Config:
    if not sources:
        if package or out or roots:
            raise click.UsageError(
                "--package, --out and --root go with an XSD. A project configures them."
            )
        return load_config(locations=locations)
    if not package or out is None:
        raise click.UsageError("Building an XSD needs --package NAME and --out DIR.")
    if problem := package_name_problem(package):
        raise click.BadParameter(problem, param_hint="--package")
    from ..project.entries import is_family

    first = SchemaConfig(file=sources[0], folder=sources[0].parent, roots=roots)
    schemas = family_of(sources, first, locations, out) if is_family(sources) else (first,)
    return Config(package=package, out=out, locations=locations, schemas=schemas)
