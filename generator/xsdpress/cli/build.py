"""`xsdpress build`."""

from __future__ import annotations

from collections import Counter
from pathlib import Path

import click

from ..project.config import Config, SchemaConfig, load_config, package_name_problem


@click.command()
@click.argument("xsd", required=False, type=click.Path(path_type=Path))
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
def build(xsd: Path | None, package: str | None, out: Path | None, roots: tuple[str, ...]) -> None:
    """Build the project in this folder, or XSD with no configuration."""
    config = _config(xsd, package, out, roots)

    from ..project.build import build as build_files
    from ..project.output import write

    result = build_files(config)
    drift = write(config.out, result.files)
    warnings = [*result.warnings, *result.problems, *result.untranslated_pages]
    if config.file:
        for path, count in Counter(gap.path for gap in result.gaps).items():
            warnings.append(f"{path}: {count} missing or stale. Run `xsdpress translate`.")
    if xsd and (xsd.parent / "rules.py").is_file():
        warnings.append(f"{xsd.parent / 'rules.py'}: rules are run only in a configured project.")
    for warning in warnings:
        click.echo(f"warning: {warning}", err=True)
    written = [path for path in (*drift.missing, *drift.stale) if path in result.files]
    kept = len(result.files) - len(written)
    removed = len(drift.orphaned)
    click.echo(f"{config.out}: {len(written)} written, {kept} unchanged, {removed} removed")


def _config(
    xsd: Path | None, package: str | None, out: Path | None, roots: tuple[str, ...]
) -> Config:
    if xsd is None:
        if package or out or roots:
            raise click.UsageError(
                "--package, --out and --root go with an XSD. A project configures them."
            )
        return load_config()
    if not package or out is None:
        raise click.UsageError("Building an XSD needs --package NAME and --out DIR.")
    if problem := package_name_problem(package):
        raise click.BadParameter(problem, param_hint="--package")
    return Config(
        package=package, out=out, schemas=(SchemaConfig(file=xsd, folder=xsd.parent, roots=roots),)
    )
