"""Converts documents to and from workbooks. It imports the spreadsheet libraries only on use."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...extras import require_extra
from ...findings import Finding, Refusal, ValidationReport
from ...garbage import collector_paused
from ...schema_module import SchemaModule
from ...validation.rule_findings import apply_rules
from ...xml.parsing import Node, parse
from ..conversion import ConversionError, Converter, ValidTree
from ..json.parsing import is_json
from .archive import check_archive, is_workbook

if TYPE_CHECKING:
    from .document import WorkbookDocument


class WorkbookConverter(Converter):
    """A Converter that knows workbooks too. Without the extra `xlsx` they raise MissingExtra."""

    #: The warnings about the cells of the workbook that was read last.
    warnings: tuple[Finding, ...] = ()

    def read(self, data: bytes) -> ValidTree:
        """Reads a workbook, JSON or XML, whichever the file is."""
        if is_workbook(data, self._file):
            return self.read_workbook(data)
        if is_json(data, self._file):
            return self.read_json(data)
        return self.read_xml(data)

    def read_workbook(self, data: bytes) -> ValidTree:
        """The document, with its blank computed fields filled in. Findings have cells."""
        return self._valid_tree(self._opened(data))

    def validate_workbook(self, data: bytes, related: Sequence[object] = ()) -> ValidationReport:
        """The findings of the cells, the XSD and then the rules. `related` are objects."""
        try:
            document = self._opened(data)
            module, parsed, _ = self._valid_tree(document)
            if not module.rules:
                return document.report
            report = apply_rules(
                module, parsed, related, self._file, document.rule_translator, self._limits
            )
        except ConversionError as error:
            return ValidationReport(error.findings, error.truncated)
        except Refusal as refusal:
            report = ValidationReport((refusal.finding(self._file, self._t),))
        return document.with_rules(report)

    def to_workbook(self, tree: ValidTree) -> bytes:
        from ..tables.from_xml import UnsupportedContent

        root = tree.parsed.root
        try:
            with collector_paused(len(tree.parsed.data)):
                return self._written(tree.schema_module, str(root.tag), root)
        except UnsupportedContent as refusal:
            from ...validation.diagnosis.positions import Positions

            positions = Positions(tree.schema_module.schema, tree.parsed)
            refusal.path = positions.path(refusal.node, refusal.attribute)
            refusal.line = positions.line(refusal.node, refusal.attribute)
            raise self._error(refusal, lines=not tree.from_json) from None
        except Refusal as refusal:
            raise self._error(refusal) from None

    def blank_workbook(self, tag: str) -> bytes:
        """The workbook to fill in for the documents whose root is `tag`, one of `roots`."""
        module = self._schemas.schema_module_of(tag)
        if module is None:
            raise ValueError(f"no document has the root {tag!r}")
        try:
            return self._written(module, tag, None)
        except Refusal as refusal:
            raise self._error(refusal) from None

    def _require_libraries(self) -> None:
        package = self._schemas.schema_modules[0].module_name.partition(".")[0]
        require_extra("xlsx", package, self._t)

    def _written(self, module: SchemaModule, tag: str, root: Node | None) -> bytes:
        self._require_libraries()
        from .writing import write_workbook

        sample = module.samples.get(tag, {}).get("complete")
        example = parse(sample.read_bytes()).root if sample else None
        return write_workbook(module.schema, module.name, tag, root, example, self._t)

    def _opened(self, data: bytes) -> WorkbookDocument:
        try:
            check_archive(data, self._limits)
            self._require_libraries()
            from .document import WorkbookDocument

            with collector_paused(len(data)):
                return WorkbookDocument(data, self._schemas, self._file, self._t, self._limits)
        except Refusal as refusal:
            raise self._error(refusal, lines=False) from None

    def _valid_tree(self, document: WorkbookDocument) -> ValidTree:
        report = document.report
        if not report.ok:
            raise ConversionError(report.findings, truncated=report.truncated)
        self.warnings = report.findings
        return ValidTree(document.module, document.parsed, True)
