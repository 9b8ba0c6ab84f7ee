"""Prints the outcomes of `validate`, for people or for programs."""

from __future__ import annotations

import json
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import zip_longest
from typing import Self

from ..findings import Finding
from ..language import Translator
from ..validation.diagnosis.quoting import visible
from . import console
from .checking import Outcome


def text_lines(finding: Finding, excerpt: str = "") -> Iterator[str]:
    where = finding.cell or finding.line
    place = f"{finding.file}:{where}" if where else finding.file
    yield f"{place}: {finding.severity} {finding.code} {finding.message}"
    if finding.path and not finding.cell:
        yield f"    {finding.path}"
    if excerpt:
        yield f"    {finding.line} | {excerpt}"


def outcome_lines(t: Translator, outcome: Outcome) -> Iterator[str]:
    for finding, excerpt in zip_longest(outcome.findings, outcome.excerpts):
        yield from text_lines(finding, excerpt or "")
    if outcome.truncated:
        note = t("There are more findings than these. Fix them first, or raise --max-findings.")
        yield f"{outcome.file}: {note}"


class OutcomePrinter:
    """Prints each outcome as it comes and then a summary, or all of them as JSON."""

    def __init__(self, t: Translator, *, strict: bool, as_json: bool) -> None:
        self.t = t
        self._strict = strict
        self._as_json = as_json
        self._files: list[dict[str, object]] = []
        self._counts: Counter[str] = Counter()

    def add(self, outcome: Outcome) -> None:
        severities = [finding.severity for finding in outcome.findings]
        invalid = "error" in severities or (self._strict and bool(severities))
        if outcome.failure:
            verdict = "unchecked"
        elif invalid:
            verdict = "failed"
        else:
            verdict = "passed"
        self._counts.update([*severities, verdict, "files"])
        if outcome.failure:
            sys.stdout.flush()
            console.complain(f"{outcome.file}: {outcome.failure}")
        if self._as_json:
            self._files.append(_as_json(outcome, ok=verdict == "passed"))
            return
        for line in outcome_lines(self.t, outcome):
            print(visible(line))
        if verdict == "passed" and not severities:
            print(visible(f"{outcome.file}: {self.t('valid')}"))

    def finish(self) -> int:
        """Prints the summary or the JSON, and returns the exit status."""
        t = self.t
        counts = self._counts
        status = 0
        if counts["unchecked"]:
            status = console.COULD_NOT_RUN
        elif counts["failed"]:
            status = console.INVALID
        if self._as_json:
            print(json.dumps({"ok": status == 0, "files": self._files}, indent=2))
        elif counts["files"] > 1 or counts["error"] or counts["warning"]:
            summary = t(
                "Files that pass: {passed} of {files}. Errors: {errors}. Warnings: {warnings}.",
                passed=counts["passed"],
                files=counts["files"],
                errors=counts["error"],
                warnings=counts["warning"],
            )
            if counts["unchecked"]:
                summary += " " + t("Not checked: {count}.", count=counts["unchecked"])
            print(summary)
        return status


def _as_json(outcome: Outcome, *, ok: bool) -> dict[str, object]:
    return {
        "file": outcome.file,
        "ok": ok,
        "findings": [_finding_as_json(finding) for finding in outcome.findings],
        "truncated": outcome.truncated,
        "failure": outcome.failure,
    }


def _finding_as_json(finding: Finding) -> dict[str, object]:
    keys = ["severity", "code", "line", "path", "message"]
    if finding.cell:
        keys.append("cell")
    return {key: getattr(finding, key) for key in keys}


class Progress:
    """A count on the last line of a terminal, which steps aside for the results."""

    def __init__(self, t: Translator, total: int) -> None:
        self.t = t
        self._total = total
        self._done = 0
        self._shown = ""
        self._wanted = sys.stderr.isatty()

    def __enter__(self) -> Self:
        self._show()
        return self

    def __exit__(self, *_: object) -> None:
        self._write("")

    @contextmanager
    def step(self) -> Iterator[None]:
        self._write("")
        yield
        self._done += 1
        self._show()

    def _show(self) -> None:
        if self._total > 1:
            self._write(self.t("Checked {done} of {total}", done=self._done, total=self._total))

    def within(self, done: int, size: int | None) -> None:
        """Shows how many bytes of one large file are checked. With 0 it is checked as a whole."""
        megabytes = done // 10**6
        if not done:
            self._write(self.t("Checking a large file as a whole…"))
        elif size:
            self._write(self.t("Checked {done} of {total} MB", done=megabytes, total=size // 10**6))
        else:
            self._write(self.t("Checked {done} MB", done=megabytes))

    def _write(self, text: str) -> None:
        if self._wanted and text != self._shown:
            print(f"\r{' ' * len(self._shown)}\r{text}", end="", file=sys.stderr, flush=True)
            self._shown = text
