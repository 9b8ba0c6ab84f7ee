"""`xsdpress init`."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path

import click

from ..errors import InputError
from ..project.config import FILE_NAME, find_config, package_name_problem

#: A family in a folder of such a name is named after the project's folder instead.
_PLAIN_FOLDER_NAMES = ("xsd", "xsds", "schema", "schemas", "src")


@click.command()
@click.argument(
    "sources", metavar="XSD...", nargs=-1, required=True, type=click.Path(path_type=Path)
)
@click.option("--package", metavar="NAME", help="The Python package's name. By default, the XSD's.")
def init(sources: tuple[Path, ...], package: str | None) -> None:
    """Write a short xsdpress.toml for one XSD, or for several or a folder of them."""
    if existing := find_config():
        raise InputError(existing, "this folder has a configuration already; it is left as it is")
    if package is not None and (problem := package_name_problem(package)):
        raise click.BadParameter(problem, param_hint="--package")

    from ..loader import read_model
    from ..loader.locating import UnmappedUrls
    from ..project.entries import base_folder, find_entries, is_family
    from ..runtime.files import replace_file
    from ..runtime.xml.names import local_name
    from ..templating import environment

    key, paths, name = "schema", _toml(_relative(sources[0])), sources[0].stem
    entries = list(sources)
    if is_family(sources):
        entries = find_entries(sources, {})
        key, name = "schemas", base_folder(sources).resolve().name
        if name.lower() in _PLAIN_FOLDER_NAMES:
            name = Path.cwd().name
        if len(sources) > 1:
            paths = _toml([_relative(source) for source in sources])
        click.echo(f"Entry files: {len(entries)}. Each becomes a module of the package.")
    roots = []
    urls = ["https://example.com/other.xsd"]
    try:
        roots = [local_name(tag) for tag in read_model(entries[0]).schema.roots]
    except UnmappedUrls as error:
        # Only the configuration can fix this, so it is written all the same.
        urls = error.urls
        click.echo(f"warning: {error}", err=True)
    template = environment().get_template("xsdpress.toml.jinja")
    text = template.render(
        package=package or _package_name(name),
        key=key,
        schema=paths,
        roots=_toml(roots[:5]),
        url=_toml(urls[0]),
        other_urls=[_toml(url) for url in urls[1:]],
    )
    replace_file(Path(FILE_NAME), text.encode())
    click.echo(
        f"Wrote {FILE_NAME}. Next: `xsdpress build`, and `xsdpress translate` for the catalogues."
    )


def _package_name(name: str) -> str:
    """Turns the name of a file or a folder into one that a package can have."""
    package = re.sub(r"[^a-z0-9]+", "_", name.lower()).strip("_")
    if package_name_problem(package):
        return f"schema_{package}".strip("_")
    return package


def _relative(path: Path) -> str:
    return Path(os.path.relpath(path)).as_posix()


def _toml(value: str | list[str]) -> str:
    return json.dumps(value, ensure_ascii=False)
