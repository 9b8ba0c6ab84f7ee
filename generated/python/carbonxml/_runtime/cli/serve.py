"""`serve`: the check page, on this computer."""

from __future__ import annotations

import click

from ..extras import require_extra
from ..package import Package
from . import console


@click.command()
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    metavar="ADDRESS",
    help="Where to listen. By default only this computer can open the page.",
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    metavar="N",
    help="The port. 0 takes any free one.",
)
@console.language_option
@click.pass_obj
def serve(package: Package, host: str, port: int, lang: str | None) -> None:
    """Serve a page that checks and converts documents, until Ctrl-C."""
    t = console.translator(package, lang)
    require_extra("web", package.name, t)
    from ..web.application import create_app
    from ..web.server import listen

    address = f"[{host}]" if ":" in host and not host.startswith("[") else host
    try:
        server, port = listen(create_app(package), address, port)
    except (OSError, ValueError) as error:
        message = t(
            "Cannot listen on {address}: {cause}. Choose another --port or --host.",
            address=f"{address}:{port}",
            cause=str(getattr(error, "strerror", None) or error).rstrip("."),
        )
        console.stop(message)
    url = f"http://{address}:{port}/" + (f"?lang={t.language}" if lang else "")
    print(t("The check page is at {url} (Ctrl-C stops it)", url=url), flush=True)
    server.run()
