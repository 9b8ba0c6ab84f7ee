"""`xsdpress sample`."""

from __future__ import annotations

from pathlib import Path
from typing import Literal

import click

from ..config import find_config, load_config


@click.command()
@click.argument("xsd", type=click.Path(path_type=Path))
@click.option("--root", metavar="ELEMENT", help="The document element. By default the first.")
@click.option(
    "--kind",
    type=click.Choice(["minimal", "complete", "random"]),
    help="By default complete, or random with --seed.",
)
@click.option("--seed", type=int, metavar="N", help="Which random document. By default 0.")
def sample(
    xsd: Path,
    root: str | None,
    kind: Literal["minimal", "complete", "random"] | None,
    seed: int | None,
) -> None:
    """Print one valid document for XSD."""
    from ..model import ReadOptions, read_model
    from ..runtime.components import local_name
    from ..samples import NoSample, make_sample

    locations = load_config().locations if find_config() else {}
    model = read_model(xsd, ReadOptions(roots=[root] if root else [], locations=locations))
    first, *others = model.schema.roots
    if others:
        note = f"Using the root {local_name(first)}, the first of {len(others) + 1}."
        click.echo(f"{note} Choose another with --root.", err=True)
    try:
        data = make_sample(
            model, first, kind or ("complete" if seed is None else "random"), seed or 0
        )
    except NoSample as failure:
        click.echo(f"{xsd}: no sample: {failure}", err=True)
        raise SystemExit(1) from None
    click.echo(data, nl=False)
