"""`convert`: between XML and JSON, and from either to CSV."""

from __future__ import annotations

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
    from .checking import Outcome

_FORMATS = ("json", "xml", "csv")


@click.command()
@click.argument("path", metavar="FILE")
@click.option(
    "--to",
    type=click.Choice(_FORMATS),
    help="By default what -o ends in, or else XML to JSON and JSON to XML.",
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
    """Convert a valid document between XML and JSON, or to CSV.

    FILE is XML or JSON, or - for standard input.
    """
    from ..formats.conversion import ConversionError, Converter
    from ..formats.json.parsing import is_json
    from ..output.options import OptionError
    from .checking import Outcome
    from .excerpts import excerpts

    t = console.translator(package, lang)
    file = console.name_of_file(path)
    xml_options = take_xml_options(flags)
    to = to or _format_named_by(output) or ("xml" if xml_options else None)
    if xml_options and to != "xml":
        raise click.UsageError("The options for XML go with --to xml.")
    if decimal_comma and to != "csv":
        raise click.UsageError("--decimal-comma goes with --to csv.")
    bounds = Limits(**flags)
    try:
        data = console.read(path, bounds)
    except OSError as error:
        console.stop(f"{file}: {console.unreadable(t, error)}")
    except Refusal as refusal:
        _reject(t, Outcome(file, (refusal.finding(file, t),)))

    if to is None and is_json(data, file):
        to = "xml"
    converter = Converter(package, file, t, bounds, xml_options if to == "xml" else None)
    result: bytes | None
    try:
        tree = converter.read_json(data) if is_json(data, file) else converter.read_xml(data)
        if to == "csv":
            result = converter.to_csv(tree, decimal_comma=decimal_comma)
        elif to == "xml":
            result = converter.to_xml(tree)
        else:
            result = converter.to_json(tree)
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


def _format_named_by(output: str | None) -> str | None:
    for name in _FORMATS:
        if output and output.lower().endswith(f".{name}"):
            return name
    return None


def _reject(t: Translator, outcome: Outcome) -> NoReturn:
    from .printing import outcome_lines

    console.stop(*outcome_lines(t, outcome), status=console.INVALID)
