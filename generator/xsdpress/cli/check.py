"""`xsdpress check`."""

import click

from ..project.config import load_config


@click.command()
def check() -> None:
    """Check that the output and the translations match the schema. Writes nothing."""
    config = load_config()

    from ..project.build import build
    from ..project.output import compare
    from ..project.parts import with_other_parts

    result = build(config)
    drift = compare(config.out, with_other_parts(config, result.files), site=False)
    states = {
        "stale": drift.stale + drift.foreign,
        "missing": drift.missing,
        "orphaned": drift.orphaned,
    }
    files = [f"{config.out / path}: {state}" for state, paths in states.items() for path in paths]
    translations = [*map(str, result.gaps), *result.untranslated_pages]
    for warning in result.warnings:
        click.echo(f"warning: {warning}", err=True)
    for line in (*files, *translations, *result.problems):
        click.echo(line)
    if not (files or translations or result.problems):
        click.echo(f"{config.out} and the translations match the schema.")
        return
    steps = []
    if result.problems:
        steps.append("fix the problems above")
    if translations:
        steps.append("run `xsdpress translate` and translate what it lists")
    steps.append("run `xsdpress build`")
    click.echo(f"Out of date: {', then '.join(steps)}.", err=True)
    raise SystemExit(1)
