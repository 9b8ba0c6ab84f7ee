"""Reads a workbook into XML, completes it, and validates it as any other document."""

from __future__ import annotations

import sys
from dataclasses import replace

from ...findings import Finding, ValidationReport
from ...language import Translator
from ...schema_set import SchemaSet
from ...validation.diagnosis.quoting import shortened
from ...xml.parsing import Limits, Parsed, parse
from ..tables.completing import fill_blanks
from ..tables.paths import Column
from ..tables.to_xml import RowWriter
from .grids import read_grids
from .guidance import full_label
from .locating import CellLocator
from .reading import WorkbookReader
from .recognising import recognise
from .wording import FindingRewriter, MarkingTranslator, RuleTranslator


class WorkbookDocument:
    """The document in one workbook. Raises Refusal for a file that cannot be read as one."""

    def __init__(
        self, data: bytes, schemas: SchemaSet, file: str, t: Translator, limits: Limits
    ) -> None:
        self._file = file
        self.t = t
        #: Words the findings of the rules for `with_rules`.
        self.rule_translator = RuleTranslator(t.language, t.messages)
        # The size limit is for the workbook, not for the XML made from it.
        self._limits = replace(limits, max_bytes=sys.maxsize)
        recognised = recognise(read_grids(data), schemas)
        self.module = recognised.module
        self._schemas = schemas.with_only([self.module])
        self._reader = WorkbookReader(recognised, file, t, limits.max_findings)
        self._cells = CellLocator(self._reader.root, self._reader.sheets)
        self._rewriter = FindingRewriter(self._cells, t)
        #: What the helper raised, if it did.
        self._failure = ""
        self.parsed, blanks = self._completed()
        #: The findings about the cells, and those of the XSD. The rules have not been run.
        self.report = self._validated(blanks)

    def _completed(self) -> tuple[Parsed, int]:
        """The document, and how many of its computed fields are still blank."""
        columns = [one for sheet in self._reader.sheets.values() for one in sheet.places]
        writer = RowWriter(self._reader.root, columns)
        parsed = parse(writer.document(), self._limits)
        filled: list[Column] = []
        try:
            if writer.blanks:
                filled = fill_blanks(self.module, parsed, writer.blanks, self._limits)
        except MemoryError:
            raise
        except Exception as error:  # Most often a fault in a cell, which validation will report.
            self._failure = shortened(str(error) or type(error).__name__, 300)
        if filled:
            writer = RowWriter(self._reader.root, list(dict.fromkeys(columns + filled)))
            parsed = parse(writer.document(), self._limits)
        return parsed, len(writer.blanks)

    def _validated(self, blanks: int) -> ValidationReport:
        """A computed field whose cell is blank is reported only if nothing else explains it."""
        t, limits = self.t, self._limits
        room = replace(limits, max_findings=limits.max_findings + blanks)
        marking = MarkingTranslator(t.language, t.messages)
        _, report = self._schemas.check(self.parsed, self._file, marking, room, lines=False)
        findings = list(self._reader.findings)
        reported = {finding.cell for finding in findings if finding.severity == "error"}
        orphaned = {finding.path for finding in findings if finding.code == "workbook.orphan"}
        not_computed = []
        for found in report.findings:
            finding, place = self._rewriter.of_schema(found)
            column = place.column
            is_missing = finding.code.endswith(".missing")
            if is_missing and column.is_computed:
                not_computed.append(self._not_computed(finding, column))
            elif column.is_computed and not self._cells.is_filled(place):
                not_computed.append(finding)
            elif finding.cell not in reported and not (is_missing and column.path in orphaned):
                findings.append(finding)
        if all(finding.severity != "error" for finding in findings):
            findings += not_computed
        return self._capped(findings, report.truncated)

    def _not_computed(self, finding: Finding, column: Column) -> Finding:
        message = self.t(
            "{name} could not be worked out from the other cells. Check them, or fill it in.",
            name=full_label(column, self.t),
        )
        if self._failure:
            message += f" ({self._failure})"
        return replace(finding, code="workbook.not-computed", message=message)

    def with_rules(self, report: ValidationReport) -> ValidationReport:
        """The whole report, given that of the rules."""
        findings = [*self.report.findings, *map(self._rewriter.of_rule, report.findings)]
        return self._capped(findings, self.report.truncated or report.truncated)

    def _capped(self, findings: list[Finding], truncated: bool) -> ValidationReport:
        """In the order of the sheets and their rows. Errors are the last to be left out."""
        most = self._limits.max_findings
        kept = sorted(findings, key=lambda finding: finding.severity != "error")[:most]
        ranks = {sheet.name: rank for rank, sheet in enumerate(self._reader.sheets.values())}

        def reading_order(finding: Finding) -> tuple[int, int, int, str]:
            sheet, _, cell = (finding.cell or "").rpartition("!")
            letters = cell.rstrip("0123456789")
            return ranks.get(sheet, len(ranks)), int(cell[len(letters) :]), len(letters), letters

        kept.sort(key=reading_order)
        return ValidationReport(tuple(kept), truncated or len(findings) > most)
