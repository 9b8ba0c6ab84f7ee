"""`sample`: prints a document to start from."""

from __future__ import annotations

import click

from ..package import Package
from ..resources import Resource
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
    if path := _find_sample(package, name, kind):
        console.deliver(path.read_bytes(), output)
        return
    lines = []
    for module in package.schema_modules:
        for tag, kinds in module.samples.items():
            document = f"{module.name}.{local_name(tag)}".removeprefix(".")
            lines.append(f"  {document} --kind {'|'.join(kinds)}")
    if not lines:
        console.stop(t("This package has no samples."))
    console.stop(t("There is no such sample. These are available:"), *lines)


def _find_sample(package: Package, name: str | None, kind: str | None) -> Resource | None:
    """The first sample of that name and kind. With no kind, a minimal one or else any."""
    samples: list[tuple[str, Resource]] = []
    for module in package.schema_modules:
        for tag, kinds in module.samples.items():
            names = (module.name, local_name(tag), f"{module.name}.{local_name(tag)}")
            if name is None or name.casefold() in map(str.casefold, names):
                samples += kinds.items()
    for its_kind, path in samples:
        if its_kind == (kind or "minimal"):
            return path
    if kind is None and samples:
        return samples[0][1]
    return None
