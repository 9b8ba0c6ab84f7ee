"""`xsdpress diff`."""

from __future__ import annotations

from pathlib import Path

import click

from ..project.config import find_config
from ..runtime.language import Translator

_BREAKS = ("documents", "readers", "python")


def _parse_breaks(context: click.Context, parameter: click.Parameter, value: str) -> set[str]:
    names = {name.strip() for name in value.split(",")}
    if names != {"none"} and not names <= set(_BREAKS):
        raise click.BadParameter(f'"{value}" is neither `none` nor some of {",".join(_BREAKS)}')
    return names


def _translator(lang: str) -> Translator:
    """Finds the report's language among the project's catalogues and the shipped ones."""
    from ..i18n import interface

    project = Path() if find_config() else None
    has_own_catalogue = project and interface.project_catalogue(project, lang).path.is_file()
    if not (has_own_catalogue or interface.is_shipped(lang)):
        raise click.BadParameter(
            f'there is no catalogue for "{lang}". Try en or pt', param_hint="--lang"
        )
    return interface.translator(lang, project)


@click.command()
@click.argument("files", nargs=-1, metavar="[OLD.xsd] [NEW.xsd]", type=click.Path(path_type=Path))
@click.option(
    "--against",
    metavar="GIT_REF",
    help="Compare the project's schemas, or the one XSD given, with this commit.",
)
@click.option(
    "--root",
    "roots",
    multiple=True,
    metavar="ELEMENT",
    help="Compare only documents with this element at the top.",
)
@click.option(
    "--format",
    "report_format",
    type=click.Choice(["text", "markdown", "json"]),
    default="text",
    show_default=True,
)
@click.option(
    "--lang", default="en", show_default=True, metavar="TAG", help="The report's language."
)
@click.option(
    "--fail-on",
    default="documents,python",
    show_default=True,
    metavar="BREAKS",
    callback=_parse_breaks,
    help="Exit with 1 if one of these breaks, or may: documents, readers, python. Or none.",
)
def diff(
    files: tuple[Path, ...],
    against: str | None,
    roots: tuple[str, ...],
    report_format: str,
    lang: str,
    fail_on: set[str],
) -> None:
    """Report what changed in a schema, and whose documents and code it breaks.

    A folder of schemas can stand in place of each XSD.
    """
    allowed_counts = (2,) if against is None else (0, 1)
    if len(files) not in allowed_counts:
        raise click.UsageError(
            "Give OLD.xsd and NEW.xsd, or --against GIT_REF and at most one XSD."
        )

    from ..diff.releases import compare_against, compare_families, compare_files
    from ..diff.reports import FORMATS
    from ..project.entries import is_family

    t = _translator(lang)
    if against is None and is_family(files[:1]) != is_family(files[1:]):
        raise click.UsageError("Give two XSDs, or two folders.")
    if against is None and is_family(files[:1]):
        comparisons = compare_families(t, files[0], files[1], roots)
    elif against is None:
        comparisons = [compare_files(t, files[0], files[1], roots)]
    else:
        comparisons = compare_against(t, against, files[0] if files else None, roots)
    report = FORMATS[report_format](t, comparisons)
    # JSON is UTF-8, whatever the terminal is.
    click.echo(report.encode() if report_format == "json" else report)
    if any(fail_on.intersection(change.breaks) for one in comparisons for change in one.changes):
        raise SystemExit(1)
