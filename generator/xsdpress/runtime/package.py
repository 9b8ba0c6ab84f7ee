"""What a generated package's `load`, `dump` and `validate` do."""

from __future__ import annotations

import copy
import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, TypeAlias

from .binding.document_hints import collect_hints
from .binding.mapping import HINTS
from .files import Writable, replace_file, write_all
from .findings import DocumentError, Refusal, ValidationReport
from .language import INTERFACE_LANGUAGE, N_, Translator, closest
from .resources import Resource
from .schema_module import SchemaModule, allow_depth
from .schema_set import SchemaSet
from .validation.rule_findings import apply_rules
from .xml.names import local_name
from .xml.parsing import DEFAULT_LIMITS, Limits, Parsed, Source, parse, read_source, source_name

Target: TypeAlias = str | os.PathLike[str] | Writable


class Package(SchemaSet):
    """All the schemas of a package, or with `only` a view that reads and writes just one."""

    def __init__(self, name: str, path: Path) -> None:
        folder = Resource(path)
        index = json.loads((folder / "_package.json").read_bytes())
        self.name: str = index["name"]
        self.version: str = index["version"]
        #: The first is the default.
        self.languages: tuple[str, ...] = tuple(index["languages"])
        self._folder = folder
        super().__init__(tuple(SchemaModule(name, folder, entry) for entry in index["formats"]))

    def only(self, name: str) -> Package:
        view = copy.copy(self)
        view.schema_modules = tuple(module for module in self.schema_modules if module.name == name)
        return view

    @cached_property
    def _messages(self) -> dict[str, dict[str, str]]:
        found: dict[str, dict[str, str]] = json.loads(
            (self._folder / "_messages.json").read_bytes()
        )
        return found

    def translator(self, lang: str | None) -> Translator:
        """Translates the interface's texts and the rules' alike."""
        language = closest(lang or self.languages[0], (*self.languages, INTERFACE_LANGUAGE))
        if language is None:
            raise ValueError(
                f"no language {lang!r} in {self.name}; it has {', '.join(self.languages)}"
            )
        return Translator(language, self._messages.get(language, {}))

    def load(
        self, source: Source, root: type | None, lang: str | None, limits: Limits | None
    ) -> Any:
        file = source_name(source)
        t = self.translator(lang)
        with _as_document_error(file, t):
            content = read_source(source, limits or DEFAULT_LIMITS)
        return self.loads(content, root, lang, limits, file)

    def loads(
        self,
        content: str | bytes,
        root: type | None,
        lang: str | None,
        limits: Limits | None,
        file: str = "<string>",
    ) -> Any:
        t = self.translator(lang)
        limits = limits or DEFAULT_LIMITS
        if not isinstance(content, str | bytes | bytearray | memoryview):
            raise TypeError(
                f"expected XML as str or bytes, not {type(content).__name__}: load() takes a file"
            )
        if not isinstance(content, str):
            content = bytes(content)
        with _as_document_error(file, t):
            parsed = parse(content, limits)
            schema_module, report = self.check(parsed, file, t, limits)
            if schema_module is None:
                raise DocumentError(report.findings)
            return _document(schema_module, parsed, root, limits)

    def from_dict(
        self, data: object, root: type | None, lang: str | None, limits: Limits | None
    ) -> Any:
        from .formats.conversion import Converter

        t = self.translator(lang)
        limits = limits or DEFAULT_LIMITS
        tree = Converter(self, "<dict>", t, limits).read_dict(data)
        with _as_document_error("<dict>", t, lines=False):
            return _document(tree.schema_module, tree.parsed, root, limits)

    def to_dict(self, document: object, lang: str | None, limits: Limits | None) -> dict[str, Any]:
        from .formats.conversion import Converter

        written = self._written(document, lang, limits, "<object>")
        unlimited = replace(limits or DEFAULT_LIMITS, max_bytes=sys.maxsize)
        converter = Converter(self, "<object>", self.translator(lang), unlimited)
        return converter.to_dict(converter.read_xml(written))

    def json_schema(self, root: type, lang: str | None) -> dict[str, Any]:
        from .formats.json.keys import package_root_key
        from .formats.json_schema.documents import json_schema

        if not isinstance(root, type):
            raise TypeError(f"expected the class of a document, not {type(root).__name__}")
        module, tag = self._schema_module_for(root)
        language = self.translator(lang).language
        return json_schema(module.schema, tag, package_root_key(self, tag), language)

    def validate(
        self,
        source: Source | bytes,
        lang: str | None,
        related: Iterable[object],
        limits: Limits | None,
    ) -> ValidationReport:
        t = self.translator(lang)
        limits = limits or DEFAULT_LIMITS
        file = "<bytes>" if isinstance(source, bytes) else source_name(source)
        if isinstance(related, str | os.PathLike):
            raise TypeError("related takes a list of documents or paths")
        try:
            others = []
            for other in related:
                if isinstance(other, str | os.PathLike):
                    others.append(self.load(other, None, lang, limits))
                else:
                    others.append(other)
            with _as_document_error(file, t):
                if not isinstance(source, bytes):
                    source = read_source(source, limits)
                parsed = parse(source, limits)
                schema_module, report = self.check(parsed, file, t, limits)
                if schema_module and schema_module.rules:
                    return apply_rules(schema_module, parsed, others, file, t, limits)
                return report
        except DocumentError as error:
            return ValidationReport(error.findings)

    def dumps(self, document: object, lang: str | None, limits: Limits | None) -> str:
        return self._written(document, lang, limits, "<object>").decode()

    def _written(
        self, document: object, lang: str | None, limits: Limits | None, file: str
    ) -> bytes:
        from .binding.serialising import serialise

        t = self.translator(lang)
        limits = limits or DEFAULT_LIMITS
        schema_module, tag = self._schema_module_for(document)
        allow_depth(limits)
        with _as_document_error(file, t, lines=False):
            written = serialise(schema_module, document, tag, limits)
        if isinstance(written, bytes):
            return written
        from .validation.diagnosis import diagnose

        report = diagnose(schema_module.schema, *written, t, file, limits.max_findings, lines=False)
        raise DocumentError(report.findings)

    def dump(
        self, document: object, target: Target, lang: str | None, limits: Limits | None
    ) -> None:
        if isinstance(target, str | os.PathLike):
            replace_file(Path(target), self._written(document, lang, limits, os.fspath(target)))
        else:
            write_all(target, self._written(document, lang, limits, "<object>"))

    def _schema_module_for(self, document: Any) -> tuple[SchemaModule, str]:
        """The schema of a document's object or class, and the tag of its root element."""
        from .binding.generic_writer import class_map, is_generic

        cls = document if isinstance(document, type) else type(document)
        for schema_module in self.schema_modules:
            # An object cannot be of a schema whose classes were never imported.
            bindings = sys.modules.get(f"{schema_module.module_name}.bindings")
            if bindings is None:
                continue
            tag = None
            if found := class_map(schema_module.binding, bindings, cls):
                tag = found.tag
            elif is_generic(document, "DerivedElement"):
                tag = document.qname
            if tag and tag in schema_module.tags:
                return schema_module, tag
        roots = ", ".join(map(local_name, self.roots))
        raise TypeError(f"{cls.__name__} is not the class of a document ({roots})")


def _document(
    schema_module: SchemaModule, parsed: Parsed, root: type | None, limits: Limits
) -> Any:
    """The objects of a valid document, which must be of the class `root` if that is given."""
    hints = collect_hints(parsed, lambda: schema_module.schema)
    document = schema_module.read(parsed, limits)
    setattr(document, HINTS, hints)
    if root is not None and not isinstance(document, root):
        template = N_("This document is {found}, where {expected} is expected.")
        expected = getattr(getattr(root, "Meta", None), "name", root.__name__)
        found = local_name(str(parsed.root.tag))
        line = parsed.root.sourceline
        raise Refusal("document.kind", template, line, found=found, expected=expected)
    return document


@contextmanager
def _as_document_error(file: str, t: Translator, *, lines: bool = True) -> Iterator[None]:
    """Turns a Refusal into a DocumentError in the language of `t`."""
    try:
        yield
    except Refusal as refusal:
        if not lines:
            refusal.line = None
        raise DocumentError([refusal.finding(file, t)]) from None
