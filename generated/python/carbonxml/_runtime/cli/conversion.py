"""Reads XML or JSON into a valid tree, and writes it out in the form asked for."""

from __future__ import annotations

import json
import sys
from collections.abc import Sequence
from dataclasses import replace

from ..findings import DocumentError, Finding, Refusal
from ..formats.json.from_xml import JsonBuilder
from ..formats.json.keys import root_key
from ..formats.json.parsing import is_json, read_json
from ..formats.json.to_xml import XmlBuilder
from ..language import Translator
from ..package import Package
from ..schema_module import SchemaModule
from ..validation.diagnosis import diagnose, unknown_root
from ..xml.names import local_name
from ..xml.parsing import Limits, Parsed, parse
from . import console
from .checking import Outcome
from .excerpts import excerpts


class Rejected(Exception):
    def __init__(self, outcome: Outcome) -> None:
        super().__init__(outcome)
        self.outcome = outcome


class Conversion:
    """Raises Rejected unless the XSD accepts the document. Rules do not stand in its way."""

    def __init__(
        self, package: Package, data: bytes, file: str, t: Translator, limits: Limits
    ) -> None:
        self._package = package
        self._data = data
        self._file = file
        self.t = t
        self._limits = limits
        self._was_json = is_json(data, file)
        # Each level of the document is a few calls deep, in JSON and in the builders.
        sys.setrecursionlimit(max(sys.getrecursionlimit(), limits.max_depth * 8 + 500))
        try:
            self._parsed = self._from_json() if self._was_json else parse(data, limits)
        except Refusal as refusal:
            raise self._rejected([refusal.finding(file, t)], in_source=True) from None
        self._form = self._checked()

    def _checked(self) -> SchemaModule:
        parsed, t, file, cap = self._parsed, self.t, self._file, self._limits.max_findings
        schema_module, schema_modules = (
            self._package.schema_module_of(str(parsed.root.tag)),
            self._package.schema_modules,
        )
        if schema_module is None:
            raise self._rejected([unknown_root(parsed, schema_modules, schema_modules, t, file)])
        if faults := schema_module.validator.faults(parsed.root, cap + 1):
            report = diagnose(
                schema_module.schema, parsed, faults, t, file, cap, lines=not self._was_json
            )
            raise self._rejected(report.findings, truncated=report.truncated)
        return schema_module

    def _from_json(self) -> Parsed:
        builder = XmlBuilder(self._package, self.t, self._file, self._limits)
        text = builder.document(read_json(self._data, self._limits))
        cap = self._limits.max_findings
        if builder.findings:
            raise self._rejected(builder.findings[:cap], truncated=len(builder.findings) > cap)
        try:
            return parse(text, replace(self._limits, max_bytes=sys.maxsize))
        except Refusal as refusal:
            refusal.line = None
            raise

    def _rejected(
        self, findings: Sequence[Finding], *, truncated: bool = False, in_source: bool = False
    ) -> Rejected:
        if self._was_json and not in_source:
            # The lines are those of XML that the user never saw.
            lineless = tuple(replace(finding, line=None) for finding in findings)
            return Rejected(Outcome(self._file, lineless, truncated))
        shown = excerpts(self._package, self._data, findings, self._limits)
        return Rejected(Outcome(self._file, tuple(findings), truncated, shown))

    def text(self, to: str | None) -> bytes:
        wants_xml = to == "xml" if to else self._was_json
        if wants_xml and self._was_json:
            return self._parsed.data
        root = self._parsed.root
        key = root_key(self._package, str(root.tag))
        document = {key: JsonBuilder(self._form.schema).document(root)}
        data = (json.dumps(document, ensure_ascii=False, indent=2) + "\n").encode()
        if wants_xml:
            builder = XmlBuilder(self._package, self.t, self._file, self._limits)
            return builder.document(read_json(data, self._limits)).encode()
        return data

    def csv(self, *, decimal_comma: bool) -> bytes:
        from ..formats.csv import to_csv

        rows = getattr(self._form.authored("helpers"), "rows", None)
        if rows is None:
            name = local_name(str(self._parsed.root.tag))
            reason = self.t("A {name} document has no CSV form. Use --to json.", name=name)
            console.stop(f"{self._file}: {reason}")
        limits = replace(self._limits, max_bytes=sys.maxsize)
        try:
            document = self._package.loads(
                self._parsed.data.decode(), None, self.t.language, limits, self._file
            )
        except DocumentError as error:
            raise self._rejected(error.findings) from None
        return to_csv(rows(document), decimal_comma=decimal_comma)
