"""Standard streams, exit statuses and the options that the subcommands share."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, NoReturn, TypeVar

import click

from ..files import replace_file, write_all
from ..interrupts import COULD_NOT_RUN as COULD_NOT_RUN
from ..language import N_, Translator
from ..package import Package
from ..validation.diagnosis.quoting import visible
from ..xml.parsing import DEFAULT_LIMITS, Limits, Source, read_source

INVALID = 1
STDIN = "-"
_Command = TypeVar("_Command", bound=Callable[..., Any])

LANGUAGE_HELP = N_("The language of the messages and the help, as a tag such as en.")
language_option = click.option("--lang", metavar="LANGUAGE", help=LANGUAGE_HELP)
output_option = click.option(
    "-o", "--output", metavar="FILE", help="Replace this file instead of printing."
)


def limit_options(command: _Command) -> _Command:
    for name, highest, description in (
        ("max_findings", None, N_("The most findings for one file.")),
        ("max_depth", 2000, N_("The deepest nesting of elements.")),
        ("max_bytes", None, N_("The largest file to read.")),
    ):
        command = click.option(
            f"--{name.replace('_', '-')}",
            type=click.IntRange(1, highest),
            default=getattr(DEFAULT_LIMITS, name),
            show_default=True,
            metavar="N",
            help=description,
        )(command)
    return command


def translator(package: Package, lang: str | None) -> Translator:
    try:
        return package.translator(lang)
    except ValueError as error:
        raise click.BadParameter(str(error), param_hint="--lang") from None


def usage_translator() -> Translator:
    """The translator for a usage error of the running command: English unless `--lang` is given."""
    context = click.get_current_context()
    lang = context.params.get("lang")
    return translator(context.obj, lang) if lang else Translator()


def tolerate_any_console() -> None:
    """A character that the console lacks becomes an escape instead of an error."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # It was closed, or the program has no console.
            setattr(sys, name, Path(os.devnull).open(mode, encoding="utf-8"))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def name_of_file(path: str) -> str:
    return "<stdin>" if path == STDIN else path


def source_of(path: str) -> Source:
    return sys.stdin.buffer if path == STDIN else Path(path)


def read(path: str, limits: Limits) -> bytes:
    return read_source(source_of(path), limits)


def deliver(data: bytes, output: str | None) -> None:
    """A document goes out as bytes, so that it stays UTF-8 on any console."""
    if output is None or output == "-":
        sys.stdout.flush()
        write_all(sys.stdout.buffer, data)
    else:
        replace_file(Path(output), data)


def unreadable(t: Translator, error: OSError) -> str:
    if isinstance(error, FileNotFoundError):
        return t("There is no such file or folder.")
    if isinstance(error, PermissionError):
        return t("There is no permission to read it.")
    return t("It cannot be read: {cause}.", cause=error.strerror or error)


def complain(*lines: str) -> None:
    for line in lines:
        print(visible(line), file=sys.stderr, flush=True)


def stop(*lines: str, status: int = COULD_NOT_RUN) -> NoReturn:
    complain(*lines)
    raise click.exceptions.Exit(status)
