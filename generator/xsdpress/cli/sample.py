"""`xsdpress sample`."""

from __future__ import annotations

import sys
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import click

from ..errors import InputError
from ..project.config import find_config, load_config
from ..runtime.files import replace_file, write_all

if TYPE_CHECKING:
    from ..loader import Model


@click.command()
@click.argument("xsd", type=click.Path(path_type=Path))
@click.option("--root", metavar="ELEMENT", help="The document element. By default the first.")
@click.option(
    "--kind",
    type=click.Choice(["minimal", "complete", "random"]),
    help="By default complete, or random with --seed.",
)
@click.option("--seed", type=int, metavar="N", help="Which random document. By default 0.")
@click.option(
    "--counter-examples",
    "folder",
    type=click.Path(path_type=Path, file_okay=False),
    metavar="DIR",
    help="Instead, write documents that each break one constraint, and their manifest.",
)
def sample(
    xsd: Path,
    root: str | None,
    kind: Literal["minimal", "complete", "random"] | None,
    seed: int | None,
    folder: Path | None,
) -> None:
    """Print one valid document for XSD."""
    if folder and (kind or seed is not None):
        raise click.UsageError("--counter-examples takes neither --kind nor --seed.")

    from ..loader import ReadOptions, read_model
    from ..runtime.xml.names import local_name
    from ..samples import NoSample, make_sample

    options = ReadOptions()
    if find_config():
        config = load_config()
        options = ReadOptions.of(config.schema_of(xsd), config.locations)
    model = read_model(xsd, replace(options, roots=[root] if root else []))
    if not model.schema.roots:
        raise InputError(xsd, "the schema has no global element that could be a document")
    first, *others = model.schema.roots
    if others and not folder:
        note = f"Using the root {local_name(first)}, the first of {len(others) + 1}."
        click.echo(f"{note} Choose another with --root.", err=True)
    try:
        if folder:
            _write_counter_examples(model, folder)
        else:
            if kind is None:
                kind = "complete" if seed is None else "random"
            data = make_sample(model, first, kind, seed or 0, partial(_warn, xsd))
            write_all(sys.stdout.buffer, data)
            sys.stdout.flush()
    except NoSample as failure:
        click.echo(f"{xsd}: no sample: {failure}", err=True)
        raise SystemExit(1) from None


def _warn(xsd: Path, message: str) -> None:
    click.echo(f"warning: {xsd}: {message}", err=True)


def _write_counter_examples(model: Model, folder: Path) -> None:
    from ..samples import make_counter_examples

    files = {folder / name: data for name, data in make_counter_examples(model).items()}
    existing = [path for path in files if path.exists() or path.is_symlink()]
    for path in existing:
        if not path.is_file() or path.read_bytes() != files[path]:
            cause = "a different file is already there. Remove it, or choose another folder"
            raise InputError(path, cause)
    folder.mkdir(parents=True, exist_ok=True)
    for path, data in files.items():
        if path not in existing:
            replace_file(path, data)
    click.echo(f"{folder}: {len(files) - 1} counter-examples and their manifest")
