"""The xsdpress command. Commands import their libraries when they run, so that --help is quick."""

from __future__ import annotations

import gc
import io
import sys
from typing import Any

import click

from ..errors import InputError
from ..runtime.failures import cause_of, drop_pending_output
from ..runtime.interrupts import COULD_NOT_RUN, interruptible
from .build import build
from .check import check
from .diff import diff
from .init import init
from .sample import sample
from .serve import serve
from .translate import translate

#: About half a gigabyte of them.
_OBJECTS_BETWEEN_COLLECTIONS = 5_000_000


class _ErrorReportingGroup(click.Group):
    """Lists the commands in order of use, and reports bad input in one line, with status 2."""

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """Runs as the whole of a process, and so sets its garbage collector.

        A build makes millions of objects and keeps most, so a collection finds little. Nor is one
        needed as Python exits.
        """
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS, 1, 1)
        try:
            return super().__call__(*args, **kwargs)
        finally:
            gc.freeze()

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            with interruptible():
                return super().invoke(ctx)
        except BrokenPipeError:
            raise
        except KeyboardInterrupt:
            pass
        except InputError as error:
            click.echo(f"error: {error}", err=True)
        except (OSError, MemoryError) as error:
            click.echo(f"error: {cause_of(error)}", err=True)
        drop_pending_output()
        raise SystemExit(COULD_NOT_RUN)


@click.group(
    cls=_ErrorReportingGroup,
    commands=[init, build, check, translate, sample, serve, diff],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="xsdpress")
def main() -> None:
    """Make a typed Python package, field guides, samples and a site from an XSD.

    Exit status: 0 fine; 1 the answer is no (drift, a breaking change); 2 could not run.
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
