"""What a generated package's `load`, `dump` and `validate` do."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol, TypeAlias

from .binding.hints import collect
from .binding.mapping import HINTS
from .findings import DocumentError, Refusal, ValidationReport
from .language import INTERFACE_LANGUAGE, N_, Translator, closest
from .schema_module import SchemaModule, allow_depth
from .validation.rule_findings import apply_rules
from .xml.names import local_name
from .xml.parsing import DEFAULT_LIMITS, Limits, Parsed, Source, parse, read_source, source_name


class Writable(Protocol):
    def write(self, data: bytes, /) -> object: ...


Target: TypeAlias = str | os.PathLike[str] | Writable


class Package:
    """All the schemas of a package, or with `only` a view that reads and writes just one."""

    def __init__(self, name: str, folder: Path) -> None:
        index = json.loads((folder / "_package.json").read_bytes())
        self.name: str = index["name"]
        self.version: str = index["version"]
        #: The first is the default.
        self.languages: tuple[str, ...] = tuple(index["languages"])
        self.schema_modules = self.all_schema_modules = tuple(
            SchemaModule(name, folder, entry) for entry in index["formats"]
        )
        self._folder = folder

    def only(self, name: str) -> Package:
        view = object.__new__(Package)
        vars(view).update(
            vars(self), schema_modules=tuple(f for f in self.schema_modules if f.name == name)
        )
        return view

    @cached_property
    def _messages(self) -> dict[str, dict[str, str]]:
        found: dict[str, dict[str, str]] = json.loads(
            (self._folder / "_messages.json").read_bytes()
        )
        return found

    def translator(self, lang: str | None) -> Translator:
        """For the interface's texts and the rules' alike."""
        language = closest(lang or self.languages[0], (*self.languages, INTERFACE_LANGUAGE))
        if language is None:
            raise ValueError(
                f"no language {lang!r} in {self.name}; it has {', '.join(self.languages)}"
            )
        return Translator(language, self._messages.get(language, {}))

    def schema_module_of(self, tag: str) -> SchemaModule | None:
        fitting = [
            schema_module for schema_module in self.schema_modules if tag in schema_module.tags
        ]
        return next(
            (schema_module for schema_module in fitting if tag in schema_module.roots),
            fitting[0] if fitting else None,
        )

    def load(
        self, source: Source, root: type | None, lang: str | None, limits: Limits | None
    ) -> Any:
        file, t = source_name(source), self.translator(lang)
        with _refusals(file, t):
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
        t, limits = self.translator(lang), limits or DEFAULT_LIMITS
        if not isinstance(content, str | bytes | bytearray | memoryview):
            raise TypeError(
                f"expected XML as str or bytes, not {type(content).__name__}: load() takes a file"
            )
        with _refusals(file, t):
            parsed = parse(content if isinstance(content, str) else bytes(content), limits)
            schema_module, report = self.check(parsed, file, t, limits)
            if schema_module is None:
                raise DocumentError(report.findings)
            hints = collect(parsed, lambda: schema_module.schema)
            document = schema_module.read(parsed, limits)
            setattr(document, HINTS, hints)
            if root is not None and not isinstance(document, root):
                template = N_("This document is {found}, where {expected} is expected.")
                expected = getattr(getattr(root, "Meta", None), "name", root.__name__)
                found = local_name(str(parsed.root.tag))
                raise Refusal(
                    "document.kind",
                    template,
                    parsed.root.sourceline,
                    found=found,
                    expected=expected,
                )
        return document

    def check(
        self, parsed: Parsed, file: str, t: Translator, limits: Limits
    ) -> tuple[SchemaModule | None, ValidationReport]:
        """Against the XSD alone. The format is None unless the document is valid."""
        schema_module = self.schema_module_of(str(parsed.root.tag))
        faults = (
            schema_module.validator.faults(parsed.root, limits.max_findings + 1)
            if schema_module
            else []
        )
        if schema_module and not faults:
            return schema_module, ValidationReport()
        from .validation.diagnosis import diagnose, unknown_root

        if schema_module is None:
            return None, ValidationReport(
                (unknown_root(parsed, self.schema_modules, self.all_schema_modules, t, file),)
            )
        return None, diagnose(schema_module.schema, parsed, faults, t, file, limits.max_findings)

    def validate(
        self,
        source: Source | bytes,
        lang: str | None,
        related: Iterable[object],
        limits: Limits | None,
    ) -> ValidationReport:
        t, limits = self.translator(lang), limits or DEFAULT_LIMITS
        file = "<bytes>" if isinstance(source, bytes) else source_name(source)
        if isinstance(related, str | os.PathLike):
            raise TypeError("related takes a list of documents or paths")
        try:
            others = [
                self.load(o, None, lang, limits) if isinstance(o, str | os.PathLike) else o
                for o in related
            ]
            with _refusals(file, t):
                parsed = parse(
                    source if isinstance(source, bytes) else read_source(source, limits), limits
                )
                schema_module, report = self.check(parsed, file, t, limits)
                return (
                    apply_rules(schema_module, parsed, others, file, t, limits)
                    if schema_module and schema_module.rules
                    else report
                )
        except DocumentError as error:
            return ValidationReport(error.findings)

    def dumps(self, document: object, lang: str | None, limits: Limits | None) -> str:
        return self._written(document, lang, limits, "<object>").decode()

    def _written(
        self, document: object, lang: str | None, limits: Limits | None, file: str
    ) -> bytes:
        from .binding.serialising import serialise

        t, limits = self.translator(lang), limits or DEFAULT_LIMITS
        schema_module, tag = self._schema_module_for(document)
        allow_depth(limits)
        with _refusals(file, t, lines=False):
            written = serialise(schema_module, document, tag, limits)
        if isinstance(written, bytes):
            return written
        from .validation.diagnosis import diagnose

        report = diagnose(schema_module.schema, *written, t, file, limits.max_findings, lines=False)
        raise DocumentError(report.findings)

    def dump(
        self, document: object, target: Target, lang: str | None, limits: Limits | None
    ) -> None:
        from .binding.serialising import replace_file

        if isinstance(target, str | os.PathLike):
            replace_file(Path(target), self._written(document, lang, limits, os.fspath(target)))
        else:
            target.write(self._written(document, lang, limits, "<object>"))

    def _schema_module_for(self, document: Any) -> tuple[SchemaModule, str]:
        from .binding.generic_writer import class_map, is_generic

        for schema_module in self.schema_modules:
            # An object cannot be of a schema whose classes were never imported.
            if module := sys.modules.get(f"{schema_module.module_name}.bindings"):
                found = class_map(schema_module.binding, module, type(document))
                tag = (
                    found.tag
                    if found
                    else document.qname
                    if is_generic(document, "DerivedElement")
                    else None
                )
                if tag and tag in schema_module.tags:
                    return schema_module, tag
        roots = ", ".join(
            local_name(tag) for schema_module in self.schema_modules for tag in schema_module.roots
        )
        raise TypeError(f"{type(document).__name__} is not the class of a document ({roots})")


@contextmanager
def _refusals(file: str, t: Translator, *, lines: bool = True) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        refusal.line = refusal.line if lines else None
        raise DocumentError([refusal.finding(file, t)]) from None
