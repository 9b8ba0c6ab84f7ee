"""The command of a generated package. Each subcommand imports its machinery when it runs."""

from __future__ import annotations

import gc
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import click

from ..extras import MissingExtra
from ..failures import cause_of, drop_pending_output
from ..interrupts import COULD_NOT_RUN, interruptible
from ..package import Package
from . import usage
from .console import LANGUAGE_HELP, complain, tolerate_any_console
from .convert import convert
from .explain import explain
from .sample import sample
from .serve import serve
from .validate import validate


class _Program(click.Group):
    """A command group that reports any failure in one line, with no traceback."""

    def main(self, args: Sequence[str] | None = None, *others: Any, **options: Any) -> Any:
        """Runs the command with its help and usage errors in the language of `--lang`."""
        language = usage.asked_language(sys.argv[1:] if args is None else args)
        if language is None:
            return super().main(args, *others, **options)
        # Given before the subcommand, it counts as that one's own.
        options["default_map"] = {name: {"lang": language} for name in self.commands}
        messages: Mapping[str, str] = {}
        with suppress(ValueError):  # The subcommand reports a language that the package lacks.
            messages = self.context_settings["obj"].translator(language).messages
        with usage.click_messages(messages):
            return click.Group.main(usage.translated(self, messages), args, *others, **options)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            try:
                with interruptible():
                    return super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except (click.ClickException, click.exceptions.Exit):
            raise
        except (BrokenPipeError, KeyboardInterrupt):
            pass
        except MissingExtra as error:
            complain(f"{ctx.obj.name}: {error}")
        except Exception as error:
            complain(f"{ctx.obj.name}: {cause_of(error)}")
        drop_pending_output()
        raise click.exceptions.Exit(COULD_NOT_RUN)


def program(package: Package) -> click.Command:
    group = _Program(
        package.name,
        commands=[validate, convert, sample, explain, serve],
        help="Validates, converts and explains XML documents.",
        epilog="Exit status: 0 fine; 1 a document is not valid; 2 it could not run.",
        params=[click.Option(["--lang"], metavar="LANGUAGE", help=LANGUAGE_HELP)],
        context_settings={"obj": package, "help_option_names": ["-h", "--help"]},
    )
    return click.version_option(package.version, message="%(prog)s %(version)s")(group)


def main(package: Package) -> None:
    tolerate_any_console()
    # Most of a short run is creating classes, which the collector would scan over and over.
    gc.freeze()
    gc.set_threshold(100_000)
    try:
        program(package).main(prog_name=package.name)
    finally:
        gc.freeze()  # It scans them once more as Python exits.
