"""`validate`: checks files against the schema and its rules."""

from __future__ import annotations

import click

from ..findings import DocumentError
from ..package import Package
from ..xml.parsing import Limits
from . import console


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@console.language_option
@click.option("--strict", is_flag=True, help="Let warnings fail a file too.")
@click.option(
    "--format",
    "layout",
    type=click.Choice(["text", "json"]),
    default="text",
    show_default=True,
    help="How to print the findings.",
)
@click.option(
    "--related",
    metavar="FILE",
    multiple=True,
    help="Another document, for the rules that compare two. Can be repeated.",
)
@console.limit_options
@click.option(
    "--max-stream-bytes",
    type=click.IntRange(1),
    metavar="N",
    help="The largest file to check a part at a time. There is no limit unless one is given.",
)
@click.pass_obj
def validate(
    package: Package,
    /,
    paths: tuple[str, ...],
    lang: str | None,
    strict: bool,
    layout: str,
    related: tuple[str, ...],
    **limits: int,
) -> None:
    """Check documents against the schema and its rules.

    PATH is an XML file or a workbook, a folder (every one in it, at any depth) or - for standard
    input.
    """
    from .batch import outcomes
    from .checking import Checker, Settings, files_in
    from .printing import OutcomePrinter, Progress, text_lines

    t = console.translator(package, lang)
    settings = Settings(lang, related, Limits(**limits), excerpts=layout == "text")
    try:
        checker = Checker(package, settings)
    except OSError as error:
        console.stop(f"{error.filename}: {console.unreadable(t, error)}")
    except DocumentError as error:
        lines = (line for finding in error.findings for line in text_lines(finding))
        console.stop(*lines, t("A related document must itself be valid."))
    entries = files_in(t, paths)
    listing = OutcomePrinter(t, strict=strict, as_json=layout == "json")
    with Progress(t, len(entries)) as progress:
        checker.progress = progress.within
        for outcome in outcomes(checker, entries):
            with progress.step():
                listing.add(outcome)
    raise click.exceptions.Exit(listing.finish())
