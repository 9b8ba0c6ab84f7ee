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
@click.argument("xsd", type=click.Path(path_type=Path))
def init(xsd: Path) -> None:
    """Write a short xsdpress.toml for XSD."""
    if existing := find_config():
        raise InputError(existing, "this folder has a configuration already; it is left as it is")

    from ..loader import read_model
    from ..loader.sources import UnmappedUrl
    from ..runtime.xml.names import local_name
    from ..templating import environment

    roots = []
    url = None
    try:
        roots = [local_name(tag) for tag in read_model(xsd).schema.roots]
    except UnmappedUrl as error:
        # Only the configuration can fix this, so it is written all the same.
        url = error.url
        click.echo(f"warning: {error}", err=True)
    package = re.sub(r"[^a-z0-9]+", "_", xsd.stem.lower()).strip("_")
    if package_name_problem(package):
        package = f"schema_{package}".strip("_")
    template = environment().get_template("xsdpress.toml.jinja")
    text = template.render(
        package=package,
        schema=json.dumps(Path(os.path.relpath(xsd)).as_posix(), ensure_ascii=False),
        roots=json.dumps(roots[:5], ensure_ascii=False),
        url=json.dumps(url or "https://example.com/other.xsd", ensure_ascii=False),
    )
    Path(FILE_NAME).write_text(text, "utf-8", newline="\n")
    click.echo(
        f"Wrote {FILE_NAME}. Next: `xsdpress build`, and `xsdpress translate` for the catalogues."
    )
