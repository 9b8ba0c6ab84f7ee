"""`xsdpress serve`."""

import click


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="0 takes a free one.",
)
def serve(port: int) -> None:
    """Serve the site on loopback and rebuild it on every change."""
    from .preview import run

    run(port)
