"""Finds the files to validate, and validates one of them whatever goes wrong."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..extras import MissingExtra
from ..failures import cause_of
from ..findings import DocumentError, Finding, Refusal, ValidationReport
from ..formats.workbook.archive import is_other_spreadsheet
from ..language import Translator
from ..large_files import OnProgress, read_or_validate
from ..package import Package
from ..xml.parsing import Limits
from . import console


class Settings(NamedTuple):
    """The options of `validate` that a worker process needs."""

    lang: str | None
    related: tuple[str, ...]
    limits: Limits
    excerpts: bool


class Outcome(NamedTuple):
    """The result of checking one file."""

    file: str
    findings: tuple[Finding, ...] = ()
    truncated: bool = False
    #: The offending line of each finding, when asked for; empty where there is none to show.
    excerpts: tuple[str, ...] = ()
    #: Why the file could not be checked.
    failure: str | None = None


def files_in(t: Translator, paths: Iterable[str]) -> list[str | Outcome]:
    """Each file once, in a fixed order. A folder that yields none is a failure in its place."""
    found: list[str | Outcome] = []
    for path in paths:
        if path != console.STDIN and os.path.isdir(path):  # noqa: PTH112 (never raises)
            empty = Outcome(path, failure=t("There is no .xml file or workbook in this folder."))
            found += [*_walk(t, Path(path))] or [empty]
        else:
            found.append(path)
    return list(dict.fromkeys(found))


def _walk(t: Translator, folder: Path) -> Iterator[str | Outcome]:
    try:
        with os.scandir(folder) as listing:
            entries = sorted(listing, key=lambda entry: entry.name)
    except OSError as error:
        yield Outcome(str(folder), failure=console.unreadable(t, error))
        return
    for entry in entries:
        path = folder / entry.name
        if entry.is_dir(follow_symlinks=False):
            yield from _walk(t, path)
        elif _is_document(path):
            yield str(path)


def _is_document(path: Path) -> bool:
    name = path.name.lower()
    if not name.endswith((".xml", ".xlsx")):
        return False
    # A broken link is worth reporting, but opening a pipe would wait for ever.
    if os.path.exists(path) and not os.path.isfile(path):  # noqa: PTH110, PTH113 (never raise)
        return False
    return name.endswith(".xml") or not is_other_spreadsheet(path)


class Checker:
    """Validates files one at a time, with the same settings."""

    def __init__(self, package: Package, settings: Settings) -> None:
        self.package = package
        self.settings = settings
        self.t = package.translator(settings.lang)
        #: Is told how far the check of a large file has come.
        self.progress: OnProgress | None = None
        self._related = [
            package.load(Path(path), None, settings.lang, settings.limits)
            for path in settings.related
        ]

    def check(self, path: str) -> Outcome:
        with suppress(MemoryError):
            return self._check(path)
        failure = self.t("There is not enough memory to check it.")
        return Outcome(console.name_of_file(path), failure=failure)

    def _check(self, path: str) -> Outcome:
        file = console.name_of_file(path)
        t = self.t
        limits = self.settings.limits
        try:
            found = read_or_validate(
                self.package, console.source_of(path), file, t, limits, self.progress
            )
        except OSError as error:
            return Outcome(file, failure=console.unreadable(t, error))
        except Refusal as refusal:
            return Outcome(file, (refusal.finding(file, t),))
        except DocumentError as error:
            return Outcome(file, error.findings)
        try:
            if isinstance(found, ValidationReport):
                return self._outcome(file, Path(path), found)
            report = self.package.validate(found, self.settings.lang, self._related, limits, file)
            return self._outcome(file, found, report)
        except MissingExtra as error:
            return Outcome(file, failure=str(error))
        except MemoryError:
            raise
        except Exception as error:  # A rule is its author's code, and may raise anything.
            failure = t(
                "The check stopped on an error in the program: {cause}",
                cause=cause_of(error),
            )
            return Outcome(file, failure=failure)

    def _outcome(self, file: str, data: bytes | Path, report: ValidationReport) -> Outcome:
        """`data` is the path of a file that was streamed."""
        findings = report.findings
        if not (self.settings.excerpts and any(finding.line for finding in findings)):
            return Outcome(file, findings, report.truncated)
        from .excerpts import excerpts, streamed_excerpts

        if isinstance(data, Path):
            shown = streamed_excerpts(data, findings)
        else:
            shown = excerpts(self.package, data, findings, self.settings.limits)
        return Outcome(file, findings, report.truncated, shown)
