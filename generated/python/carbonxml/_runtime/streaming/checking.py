"""Validates a document a window at a time, and says what is wrong with it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, islice

from ..findings import Finding, ValidationReport
from ..schema.occurrences import max_occurs
from ..validation.diagnosis import diagnose
from ..validation.diagnosis.quoting import name_of
from ..validation.undeclared import without_undeclared
from ..xml.parsing import Node
from .ids import IdRegister
from .keys import KeyTables
from .open_elements import OpenElement
from .places import FindingPlaces
from .window import Window
from .window_validator import window_validator
from .windows import WindowReader

#: A finding, after the element of the window at which it shows. None is the window's end.
LateFinding = tuple[Node | None, Finding]


class StreamChecker:
    """Checks the windows of one document in their order."""

    def __init__(
        self, reader: WindowReader, *, has_lines: bool = True, skips_unknown: bool = False
    ) -> None:
        self._reader = reader
        self._places = FindingPlaces(reader.file, reader.t, has_lines)
        self._skips_unknown = skips_unknown
        self._limit = reader.limits.max_findings
        self._registers: tuple[KeyTables, IdRegister] | None = None

    def validate(self, window: Window, *, literal: bool = False) -> None:
        """Sets the window's `errors`. It remembers nothing, so a window can be tried."""
        self._find_errors(window, literal)
        if window.errors and self._skips_unknown:
            window.number_elements()
            window.parsed, window.skipped = without_undeclared(
                window.module.schema, window.parsed, self._places.t, self._places.file
            )
            self._find_errors(window, literal)

    def _find_errors(self, window: Window, literal: bool) -> None:
        parsed, limit = window.parsed, self._limit + 1
        if parsed.gaps is None:
            faults = window.module.validator.faults
            window.errors = faults(parsed.root, limit, literal=literal, data=parsed.data)
        else:
            validator = window_validator(window.module, self._keys(window).to_take(window))
            window.errors = validator.window_faults(parsed, limit, literal=literal)

    def _keys(self, window: Window) -> KeyTables:
        if self._registers is None:
            keys = KeyTables(window.module.schema, self._places, self._places.t, self._limit)
            self._registers = (keys, IdRegister(window.module, self._places, self._limit))
        return self._registers[0]

    def diagnosis(self, window: Window) -> ValidationReport:
        """Explains the window's `errors`."""
        if not window.errors:
            return ValidationReport()
        schema, validator = window.module.schema, window.module.validator
        if window.parsed.gaps is not None:
            validator = window_validator(window.module, self._keys(window).to_take(window))
            schema = validator.model
        file, t, lines = self._places
        parsed, errors, limit = window.parsed, window.errors, self._limit
        return diagnose(
            schema, parsed, errors, t, file, limit, lines=lines, validate=validator.faults
        )

    def finish(self, window: Window) -> list[LateFinding]:
        """Checks what spans windows, and lets the reader forget this one."""
        if window.parsed.gaps is None:
            return []
        keys = self._keys(window)
        assert self._registers is not None
        checks = chain(keys.check(window), self._registers[1].check(window))
        found = list(islice(checks, self._limit + 1))
        for parent, child, number in self._reader.forget(window, keys.needed):
            if finding := self._misfit(window, parent, child, number):
                found.append((child, finding))
        return found

    def _misfit(
        self, window: Window, parent: OpenElement, child: Node, number: int
    ) -> Finding | None:
        """The finding for a child that does not fit, unless the diagnosis can give a better one."""
        t = self._places.t
        tag = str(child.tag)
        names = {"name": name_of(tag), "parent": name_of(next(child.iterancestors()).tag)}
        most = max_occurs(parent.owner, tag)
        if parent.forgotten[tag] and number > most:
            message = t(
                "{parent} can have at most {most} of {name}, and this is one more.",
                **names,
                most=most,
            )
            return self._places.finding(window, "element.too-many", message, child)
        if window.errors:
            return None
        message = t("{name} is out of order in {parent}.", **names)
        return self._places.finding(window, "element.order", message, child)

    def report(self, window: Window) -> ValidationReport:
        """All the findings of a window that has been validated. It is then finished."""
        diagnosed = self.diagnosis(window)
        late = [finding for _, finding in self.finish(window)]
        # What spans windows has the better word on IDs and counts.
        replaced = {"id.duplicate"} if window.parsed.gaps else set()
        replaced.update(one.code for one in late if one.code == "element.too-many")
        findings = [one for one in diagnosed.findings if one.code not in replaced]
        findings += [one for one in late if not _is_consequence(one, findings)]
        return capped(findings, self._limit, truncated=diagnosed.truncated)

    def whole_report(self) -> ValidationReport:
        """Reads the document to its end, or until there are more findings than the limit."""
        return gathered(self._reports(), self._limit)

    def _reports(self) -> Iterator[ValidationReport]:
        for window in self._reader:
            self.validate(window)
            yield self.report(window)


def gathered(reports: Iterable[ValidationReport], limit: int) -> ValidationReport:
    """Joins the reports of windows, taking no more of them than the limit needs."""
    findings: dict[Finding, None] = {}
    for report in reports:
        # What is kept from window to window is found in each.
        findings.update(dict.fromkeys(report.findings))
        if report.truncated or len(findings) > limit:
            return capped(list(findings), limit, truncated=True)
    return capped(list(findings), limit)


def _is_consequence(late: Finding, others: list[Finding]) -> bool:
    """Whether a finding about a key follows from another, in its value or its element."""
    if late.code == "key.missing":
        return any(f"{other.path}/".startswith(f"{late.path}/") for other in others)
    return any(other.path == late.path for other in others)


def capped(findings: list[Finding], limit: int, *, truncated: bool = False) -> ValidationReport:
    """The first findings in the order of their lines."""
    ordered = sorted(findings, key=lambda finding: finding.line or 0)
    return ValidationReport(tuple(ordered[:limit]), truncated or len(ordered) > limit)
