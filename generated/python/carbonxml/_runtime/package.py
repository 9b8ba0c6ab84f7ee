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

from .findings import DocumentError, Refusal, ValidationReport
from .format import Format, allow_depth
from .hints import collect
from .language import INTERFACE_LANGUAGE, N_, Translator, closest
from .mapping import HINTS
from .parsing import DEFAULT_LIMITS, Limits, Parsed, Source, parse, read_source, source_name
from .ruling import apply_rules
from .xmlnames import local_name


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
        self.formats = self.all_formats = tuple(
            Format(name, folder, entry) for entry in index["formats"]
        )
        self._folder = folder

    def only(self, name: str) -> Package:
        view = object.__new__(Package)
        vars(view).update(vars(self), formats=tuple(f for f in self.formats if f.name == name))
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

    def format_of(self, tag: str) -> Format | None:
        fitting = [form for form in self.formats if tag in form.tags]
        return next(
            (form for form in fitting if tag in form.roots), fitting[0] if fitting else None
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
            form, report = self.check(parsed, file, t, limits)
            if form is None:
                raise DocumentError(report.findings)
            hints = collect(parsed, lambda: form.schema)
            document = form.read(parsed, limits)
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
    ) -> tuple[Format | None, ValidationReport]:
        """Against the XSD alone. The format is None unless the document is valid."""
        form = self.format_of(str(parsed.root.tag))
        faults = form.validator.faults(parsed.root, limits.max_findings + 1) if form else []
        if form and not faults:
            return form, ValidationReport()
        from .diagnosis import diagnose, unknown_root

        if form is None:
            return None, ValidationReport(
                (unknown_root(parsed, self.formats, self.all_formats, t, file),)
            )
        return None, diagnose(form.schema, parsed, faults, t, file, limits.max_findings)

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
                form, report = self.check(parsed, file, t, limits)
                return (
                    apply_rules(form, parsed, others, file, t, limits)
                    if form and form.rules
                    else report
                )
        except DocumentError as error:
            return ValidationReport(error.findings)

    def dumps(self, document: object, lang: str | None, limits: Limits | None) -> str:
        return self._written(document, lang, limits, "<object>").decode()

    def _written(
        self, document: object, lang: str | None, limits: Limits | None, file: str
    ) -> bytes:
        from .serialising import serialise

        t, limits = self.translator(lang), limits or DEFAULT_LIMITS
        form, tag = self._format_for(document)
        allow_depth(limits)
        with _refusals(file, t, lines=False):
            written = serialise(form, document, tag, limits)
        if isinstance(written, bytes):
            return written
        from .diagnosis import diagnose

        report = diagnose(form.schema, *written, t, file, limits.max_findings, lines=False)
        raise DocumentError(report.findings)

    def dump(
        self, document: object, target: Target, lang: str | None, limits: Limits | None
    ) -> None:
        from .serialising import replace_file

        if isinstance(target, str | os.PathLike):
            replace_file(Path(target), self._written(document, lang, limits, os.fspath(target)))
        else:
            target.write(self._written(document, lang, limits, "<object>"))

    def _format_for(self, document: Any) -> tuple[Format, str]:
        from .loose import class_map, is_generic

        for form in self.formats:
            # An object cannot be of a schema whose classes were never imported.
            if module := sys.modules.get(f"{form.module_name}.bindings"):
                found = class_map(form.binding, module, type(document))
                tag = (
                    found.tag
                    if found
                    else document.qname
                    if is_generic(document, "DerivedElement")
                    else None
                )
                if tag and tag in form.tags:
                    return form, tag
        roots = ", ".join(local_name(tag) for form in self.formats for tag in form.roots)
        raise TypeError(f"{type(document).__name__} is not the class of a document ({roots})")


@contextmanager
def _refusals(file: str, t: Translator, *, lines: bool = True) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        refusal.line = refusal.line if lines else None
        raise DocumentError([refusal.finding(file, t)]) from None
