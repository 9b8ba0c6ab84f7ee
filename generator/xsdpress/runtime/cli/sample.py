"""`sample`: prints a document to start from."""

from __future__ import annotations

import click

from ..package import Package
from ..xml.names import local_name
from . import console


@click.command()
@click.argument("name", required=False)
@click.option(
    "--kind", metavar="KIND", help="minimal (the default), complete, or the name of a scenario."
)
@console.output_option
@console.language_option
@click.pass_obj
def sample(
    package: Package, name: str | None, kind: str | None, output: str | None, lang: str | None
) -> None:
    """Print a valid document to start from.

    NAME is a schema or a root element. Without it, the first that has this kind of sample.
    """
    t = console.translator(package, lang)
    shipped = [
        (schema_module.name, local_name(tag), kinds)
        for schema_module in package.schema_modules
        for tag, kinds in schema_module.samples.items()
    ]
    chosen = [
        kinds
        for schema, root, kinds in shipped
        if name is None
        or name.casefold() in (schema.casefold(), root.casefold(), f"{schema}.{root}".casefold())
    ]
    path = next(
        (kinds[kind or "minimal"] for kinds in chosen if (kind or "minimal") in kinds), None
    )
    if path is None and kind is None:
        path = next((path for kinds in chosen for path in kinds.values()), None)
    if path is None:
        lines = (
            f"  {f'{schema}.' if schema else ''}{root} --kind {'|'.join(kinds)}"
            for schema, root, kinds in shipped
        )
        opening = (
            t("There is no such sample. These are available:")
            if shipped
            else t("This package has no samples.")
        )
        console.stop(opening, *lines)
    console.deliver(path.read_bytes(), output)
