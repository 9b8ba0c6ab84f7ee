"""Checks and converts an uploaded document, with the validator and the rules of the command."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..findings import DocumentError, Refusal, ValidationReport
from ..formats.conversion import ConversionError
from ..formats.json.lines import with_lines
from ..formats.json.parsing import is_json
from ..formats.workbook.archive import is_workbook
from ..formats.workbook.converting import WorkbookConverter
from ..language import Translator
from ..package import Package
from ..validation.rule_findings import apply_rules
from ..xml.parsing import DEFAULT_LIMITS
from .uploads import Upload

MEDIA_TYPES = {
    "xml": "application/xml",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
}


class Verdict(NamedTuple):
    """The result of checking an upload."""

    upload: Upload
    report: ValidationReport
    #: The forms in which it can be downloaded.
    forms: list[str]


def form_of(upload: Upload) -> str:
    if is_workbook(upload.data, upload.name):
        return "xlsx"
    if is_json(upload.data, upload.name):
        return "json"
    return "xml"


def read_related(package: Package, upload: Upload, t: Translator) -> object:
    """The objects of a related document. Raises DocumentError unless its XSD accepts it."""
    tree = WorkbookConverter(package, upload.name, t, DEFAULT_LIMITS).read(upload.data)
    try:
        return tree.schema_module.read(tree.parsed, DEFAULT_LIMITS)
    except Refusal as refusal:
        raise DocumentError([refusal.finding(upload.name, t)]) from None


def check(package: Package, upload: Upload, related: Sequence[object], t: Translator) -> Verdict:
    form = form_of(upload)
    if form == "json":
        report = _validate_json(package, upload, related, t)
        report = ValidationReport(with_lines(report.findings, upload.data), report.truncated)
    else:
        report = package.validate(upload.data, t.language, related, None, upload.name)
    if report.ok:
        return Verdict(upload, report, [other for other in MEDIA_TYPES if other != form])
    # A document that breaks only rules is not ready to send, but it can be fixed in a workbook.
    rules = {rule.code for module in package.schema_modules for rule in module.rules}
    if form != "xlsx" and all(finding.code in rules for finding in report.findings):
        return Verdict(upload, report, ["xlsx"])
    return Verdict(upload, report, [])


def _validate_json(
    package: Package, upload: Upload, related: Sequence[object], t: Translator
) -> ValidationReport:
    converter = WorkbookConverter(package, upload.name, t, DEFAULT_LIMITS)
    try:
        module, parsed, _ = converter.read_json(upload.data)
        if not module.rules:
            return ValidationReport()
        report = apply_rules(module, parsed, related, upload.name, t, DEFAULT_LIMITS)
    except ConversionError as error:
        return ValidationReport(error.findings, error.truncated)
    except Refusal as refusal:
        refusal.line = None  # It is a line of the XML that was made from the JSON.
        report = ValidationReport((refusal.finding(upload.name, t),))
    return report


def convert(package: Package, upload: Upload, form: str, t: Translator) -> bytes:
    """The document in one of the `MEDIA_TYPES`. Raises ConversionError."""
    converter = WorkbookConverter(package, upload.name, t, DEFAULT_LIMITS)
    tree = converter.read(upload.data)
    if form == "xlsx":
        return converter.to_workbook(tree)
    if form == "json":
        return converter.to_json(tree)
    return converter.to_xml(tree)
