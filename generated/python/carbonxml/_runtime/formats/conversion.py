"""Reads XML or JSON into a valid tree, and writes such a tree as JSON, XML or CSV."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ..findings import DocumentError, Finding, Refusal
from ..garbage import collector_paused
from ..language import Translator
from ..schema_module import SchemaModule, allow_depth
from ..schema_set import SchemaSet
from ..xml.parsing import Limits, Parsed, parse
from .json.from_xml import JsonBuilder
from .json.keys import package_root_key, root_tag
from .json.parsing import JsonObject, read_json
from .json.python_data import as_json_data
from .json.to_xml import XmlBuilder


class ValidTree(NamedTuple):
    """A document that its XSD accepts. The rules have not been run."""

    schema_module: SchemaModule
    parsed: Parsed
    #: True when the XML was made from JSON, so that its line numbers mean nothing to the user.
    from_json: bool


class ConversionError(DocumentError):
    """A DocumentError that also says whether there were more findings than the limit."""

    def __init__(self, findings: Iterable[Finding], *, truncated: bool = False) -> None:
        super().__init__(findings)
        self.truncated = truncated


class Converter:
    """Converts one document, which findings call `file`. Raises ConversionError if it is bad."""

    def __init__(
        self,
        schemas: SchemaSet,
        file: str,
        t: Translator,
        limits: Limits,
        xml_options: Mapping[str, object] | None = None,
    ) -> None:
        """`xml_options` has keywords of `dump`, and is None unless XML is what will be written."""
        self._xml_options = xml_options
        self._schemas = schemas
        self._file = file
        self._t = t
        self._limits = limits
        allow_depth(limits, calls_per_level=10)

    def read_xml(self, data: bytes | str) -> ValidTree:
        try:
            parsed = parse(data, self._limits, entities=self._schemas.entities)
        except Refusal as refusal:
            raise self._error(refusal) from None
        return self._validated(self._schemas, parsed, from_json=False)

    def read_json(self, data: bytes) -> ValidTree:
        return self._read_json_form(lambda: read_json(data, self._limits))

    def read_dict(self, data: object) -> ValidTree:
        """Reads the JSON form from a program's dictionaries and lists."""
        return self._read_json_form(lambda: as_json_data(data, self._limits))

    def _read_json_form(self, read: Callable[[], object]) -> ValidTree:
        try:
            data = read()
        except Refusal as refusal:
            raise self._error(refusal) from None
        key = next(iter(data), "") if isinstance(data, JsonObject) else ""
        rivals = self._schemas.rivals_for(root_tag(self._schemas, key) or "")
        errors = []
        for schemas in [self._schemas.with_only([one]) for one in rivals] or [self._schemas]:
            try:
                return self._validated(schemas, self._parsed_json(schemas, data), from_json=True)
            except ConversionError as error:
                errors.append(error)
        raise min(errors, key=lambda error: len(error.findings))

    def _parsed_json(self, schemas: SchemaSet, data: object) -> Parsed:
        text = self._json_to_xml(schemas, data)
        try:
            # The size limit is for the JSON, not for the XML made from it.
            return parse(text, replace(self._limits, max_bytes=sys.maxsize))
        except Refusal as refusal:
            raise self._error(refusal, lines=False) from None

    def to_dict(self, tree: ValidTree) -> dict[str, object]:
        """The JSON form, as plain dictionaries, lists and values."""
        root = tree.parsed.root
        key = package_root_key(self._schemas, str(root.tag))
        with collector_paused(len(tree.parsed.data)):
            return {key: JsonBuilder(tree.schema_module.schema).document(root)}

    def to_json(self, tree: ValidTree) -> bytes:
        return (json.dumps(self.to_dict(tree), ensure_ascii=False, indent=2) + "\n").encode()

    def to_xml(self, tree: ValidTree) -> bytes:
        """The same XML whether the document came as XML or as JSON, written as the options say.

        Raises OptionError for an option that does not fit the document.
        """
        from ..output.finishing import options_for
        from ..output.restyling import restyle

        module = tree.schema_module
        options = options_for(module, self._xml_options or {})
        data = tree.parsed.data
        try:
            if not tree.from_json and self._validates(module):
                json_form = as_json_data(self.to_dict(tree), self._limits)
                data = self._json_to_xml(self._schemas.with_only([module]), json_form).encode()
            return restyle(module, data, options, self._limits)
        except Refusal as refusal:
            raise self._error(refusal, lines=False) from None

    def to_csv(self, tree: ValidTree, *, decimal_comma: bool = False) -> bytes | None:
        """The table that the schema's `rows` helper gives, or None if it has no such helper."""
        from .csv import to_csv

        rows = getattr(tree.schema_module.authored("helpers"), "rows", None)
        if rows is None:
            return None
        try:
            document = tree.schema_module.read(tree.parsed, self._limits)
        except Refusal as refusal:
            raise self._error(refusal, lines=not tree.from_json) from None
        return to_csv(rows(document), decimal_comma=decimal_comma)

    def _json_to_xml(self, schemas: SchemaSet, data: object) -> str:
        builder = XmlBuilder(schemas, self._t, self._file, self._limits)
        try:
            text = builder.document(data)
        except Refusal as refusal:
            raise self._error(refusal) from None
        if builder.findings:
            most = self._limits.max_findings
            raise ConversionError(builder.findings[:most], truncated=len(builder.findings) > most)
        return text

    def _validated(self, schemas: SchemaSet, parsed: Parsed, *, from_json: bool) -> ValidTree:
        unchecked = schemas.schema_module_of(str(parsed.root.tag))
        if unchecked and not self._validates(unchecked):
            return ValidTree(unchecked, parsed, from_json)
        schema_module, report = schemas.check(
            parsed, self._file, self._t, self._limits, lines=not from_json
        )
        if schema_module is None:
            raise ConversionError(report.findings, truncated=report.truncated)
        return ValidTree(schema_module, parsed, from_json)

    def _validates(self, schema_module: SchemaModule) -> bool:
        if self._xml_options is None:
            return True
        return schema_module.output.updated(self._xml_options).validate

    def _error(self, refusal: Refusal, *, lines: bool = True) -> ConversionError:
        if not lines:
            refusal.line = None
        return ConversionError([refusal.finding(self._file, self._t)])
