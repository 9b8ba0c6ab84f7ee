"""`convert`: between XML and JSON, and from either to CSV."""

from __future__ import annotations

import click

from ..findings import Refusal
from ..package import Package
from ..xml.parsing import Limits
from . import console


@click.command()
@click.argument("path", metavar="FILE")
@click.option(
    "--to",
    type=click.Choice(["json", "xml", "csv"]),
    help="By default what -o ends in, or else XML to JSON and JSON to XML.",
)
@console.output_option
@click.option("--decimal-comma", is_flag=True, help="CSV with 1,5 for 1.5 and ; between cells.")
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
    **limits: int,
) -> None:
    """Convert a valid document between XML and JSON, or to CSV.

    FILE is XML or JSON, or - for standard input.
    """
    from .checking import Outcome
    from .conversion import Conversion, Rejected
    from .printing import outcome_lines

    t, file = console.translator(package, lang), console.name_of_file(path)
    suffix = (output or "").lower().rpartition(".")
    to = to or (suffix[2] if suffix[1] and suffix[2] in ("json", "xml", "csv") else None)
    if decimal_comma and to != "csv":
        raise click.UsageError("--decimal-comma goes with --to csv.")
    bounds = Limits(**limits)
    try:
        conversion = Conversion(package, console.read(path, bounds), file, t, bounds)
        result = conversion.csv(decimal_comma=decimal_comma) if to == "csv" else conversion.text(to)
    except OSError as error:
        console.stop(f"{file}: {console.unreadable(t, error)}")
    except Refusal as refusal:
        outcome = Outcome(file, (refusal.finding(file, t),))
        console.stop(*outcome_lines(t, outcome), status=console.INVALID)
    except Rejected as rejected:
        console.stop(*outcome_lines(t, rejected.outcome), status=console.INVALID)
    console.deliver(result, output)
