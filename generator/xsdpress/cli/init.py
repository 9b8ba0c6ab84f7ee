"""`xsdpress init`."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path

import click

from ..errors import InputError
from ..project.config import FILE_NAME, find_config, package_name_problem


@click.command()
@click.argument(
    "sources", metavar="XSD...", nargs=-1, required=True, type=click.Path(path_type=Path)
)
def init(sources: tuple[Path, ...]) -> None:
    """Write a short xsdpress.toml for one XSD, or for several or a folder of them."""
    if existing := find_config():
        raise InputError(existing, "this folder has a configuration already; it is left as it is")

    from ..loader import read_model
    from ..loader.locating import UnmappedUrls
    from ..project.entries import base_folder, find_entries, is_family
    from ..runtime.files import replace_file
    from ..runtime.xml.names import local_name
    from ..templating import environment

    key, paths, name = "schema", _toml(_relative(sources[0])), sources[0].stem
    entries = list(sources)
    if is_family(sources):
        entries = find_entries(sources)
        key, name = "schemas", base_folder(sources).resolve().name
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
    package = re.sub(r"[^a-z0-9]+", "_", name.lower()).strip("_")
    if package_name_problem(package):
        package = f"schema_{package}".strip("_")
    template = environment().get_template("xsdpress.toml.jinja")
    text = template.render(
        package=package,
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


def _relative(path: Path) -> str:
    return Path(os.path.relpath(path)).as_posix()


def _toml(value: str | list[str]) -> str:
    return json.dumps(value, ensure_ascii=False)
