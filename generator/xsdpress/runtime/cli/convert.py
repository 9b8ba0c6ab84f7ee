"""`convert`: between XML, JSON and workbooks, and from any of them to CSV."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any, NoReturn

import click

from ..findings import Refusal
from ..language import Translator
from ..package import Package
from ..xml.names import local_name
from ..xml.parsing import Limits
from . import console
from .xml_options import take_xml_options, xml_flags

if TYPE_CHECKING:
    from ..formats.conversion import ValidTree
    from ..formats.workbook.converting import WorkbookConverter
    from .checking import Outcome

_FORMATS = ("json", "xml", "xlsx", "csv")


@click.command()
@click.argument("path", metavar="FILE")
@click.option(
    "--to",
    type=click.Choice(_FORMATS),
    help="By default what -o ends in, or else XML to JSON and the others to XML.",
)
@console.output_option
@click.option("--decimal-comma", is_flag=True, help="CSV with 1,5 for 1.5 and ; between cells.")
@xml_flags
@console.language_option
@console.limit_options
@click.pass_obj
def convert(
    package: Package,
    /,
    path: str,
    to: str | None,
    output: str | None,
    decimal_comma: bool,
    lang: str | None,
    **flags: Any,
) -> None:
    """Convert a valid document between XML, JSON and a workbook, or to CSV.

    FILE is XML, JSON or a workbook (.xlsx), or - for standard input.
    """
    from ..formats.conversion import ConversionError
    from ..formats.json.parsing import is_json
    from ..formats.workbook.archive import is_workbook
    from ..formats.workbook.converting import WorkbookConverter
    from ..output.options import OptionError
    from .checking import Outcome
    from .excerpts import excerpts
    from .printing import outcome_lines

    t = console.translator(package, lang)
    file = console.name_of_file(path)
    xml_options = take_xml_options(flags)
    to = to or _format_named_by(output) or ("xml" if xml_options else None)
    _check_options(to, output, has_xml_options=bool(xml_options), decimal_comma=decimal_comma)
    bounds = Limits(**flags)
    try:
        data = console.read(path, bounds)
    except OSError as error:
        console.stop(f"{file}: {console.unreadable(t, error)}")
    except Refusal as refusal:
        _reject(t, Outcome(file, (refusal.finding(file, t),)))

    if to is None and (is_workbook(data, file) or is_json(data, file)):
        to = "xml"
    converter = WorkbookConverter(package, file, t, bounds, xml_options if to == "xml" else None)
    try:
        tree = converter.read(data)
        console.complain(*outcome_lines(t, Outcome(file, converter.warnings)))
        result = _converted(converter, tree, to, decimal_comma=decimal_comma)
    except OptionError as error:
        raise click.UsageError(str(error)) from None
    except ConversionError as error:
        shown = excerpts(package, data, error.findings, bounds)
        _reject(t, Outcome(file, error.findings, error.truncated, shown))
    if result is None:
        name = local_name(str(tree.parsed.root.tag))
        reason = t("A {name} document has no CSV form. Use --to json.", name=name)
        console.stop(f"{file}: {reason}")
    console.deliver(result, output)
    if is_workbook(data, file) and tree.schema_module.rules:
        reminder = t(
            "The rules were not checked. Before you send it, run: {command}",
            command=f"{package.name} validate {file}",
        )
        console.complain(reminder)


def _converted(
    converter: WorkbookConverter, tree: ValidTree, to: str | None, *, decimal_comma: bool
) -> bytes | None:
    """None if the document has no CSV form."""
    if to == "csv":
        return converter.to_csv(tree, decimal_comma=decimal_comma)
    if to == "xlsx":
        return converter.to_workbook(tree)
    if to == "xml":
        return converter.to_xml(tree)
    return converter.to_json(tree)


def _check_options(
    to: str | None, output: str | None, *, has_xml_options: bool, decimal_comma: bool
) -> None:
    t = console.usage_translator()
    if has_xml_options and to != "xml":
        raise click.UsageError(t("The options for XML go with --to xml."))
    if decimal_comma and to != "csv":
        raise click.UsageError(t("--decimal-comma goes with --to csv."))
    if to == "xlsx" and output is None and sys.stdout.isatty():
        raise click.UsageError(t("A workbook cannot be shown here. Name its file with -o."))


def _format_named_by(output: str | None) -> str | None:
    for name in _FORMATS:
        if output and output.lower().endswith(f".{name}"):
            return name
    return None


def _reject(t: Translator, outcome: Outcome) -> NoReturn:
    from .printing import outcome_lines

    console.stop(*outcome_lines(t, outcome), status=console.INVALID)
