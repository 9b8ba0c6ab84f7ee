"""What a generated package's `load`, `dump` and `validate` do."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any, Protocol, TypeAlias

from .components import local_name
from .findings import DocumentError, Finding, Refusal, ValidationReport
from .format import Format
from .hints import collect
from .language import INTERFACE_LANGUAGE, N_, Translator, closest
from .mapping import HINTS
from .parsing import DEFAULT_LIMITS, Limits, Parsed, Source, parse, read_source, source_name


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
            document = _read(form, parsed, limits)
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
                    _apply_rules(form, parsed, others, file, t, limits)
                    if form and form.rules
                    else report
                )
        except DocumentError as error:
            return ValidationReport(error.findings)

    def dumps(
        self, document: object, lang: str | None, limits: Limits | None, file: str = "<object>"
    ) -> str:
        from .serialising import serialise

        t, limits = self.translator(lang), limits or DEFAULT_LIMITS
        form, tag = self._format_for(document)
        _allow_depth(limits)
        with _refusals(file, t, lines=False):
            written = serialise(form, document, tag, limits)
        if isinstance(written, str):
            return written
        from .diagnosis import diagnose

        report = diagnose(form.schema, *written, t, file, limits.max_findings, lines=False)
        raise DocumentError(report.findings)

    def dump(
        self, document: object, target: Target, lang: str | None, limits: Limits | None
    ) -> None:
        from .serialising import replace_file

        if isinstance(target, str | os.PathLike):
            replace_file(
                Path(target), self.dumps(document, lang, limits, os.fspath(target)).encode()
            )
        else:
            target.write(self.dumps(document, lang, limits).encode())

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


def _allow_depth(limits: Limits) -> None:
    """Reading and writing recurse, by up to five calls for each level of the document."""
    if limits.max_depth * 6 > sys.getrecursionlimit():
        sys.setrecursionlimit(limits.max_depth * 6 + 500)


def _read(form: Format, parsed: Parsed, limits: Limits) -> Any:
    from .reader import UnreadableValue

    _allow_depth(limits)
    try:
        return form.reader.read(parsed.root)
    except UnreadableValue as refusal:
        from .diagnosis.places import Places

        places = Places(form.schema, parsed)
        refusal.line, refusal.path = places.line(refusal.node), places.path(refusal.node)
        raise


def _apply_rules(
    form: Format,
    parsed: Parsed,
    related: Sequence[object],
    file: str,
    t: Translator,
    limits: Limits,
) -> ValidationReport:
    document = _read(form, parsed, limits)
    # Errors come first, so that the cap never makes a document look acceptable.
    rules = sorted(form.rules, key=lambda rule: rule.severity != "error")
    found = (
        (rule, violation) for rule in rules for violation in rule.violations(document, related)
    )
    broken = list(islice(found, limits.max_findings + 1))
    if not broken:
        return ValidationReport()
    from .diagnosis.places import Places

    kept = broken[: limits.max_findings]
    places = Places(form.schema, parsed)
    nodes = form.locator.locate(document, parsed.root, (violation for _, violation in kept))
    findings = [
        Finding(
            severity=rule.severity,
            code=rule.code,
            message=t(
                rule.message,
                **{name: _shown(value) for name, value in violation.values.items()},
            ),
            path=places.path(node, attribute),
            line=places.line(node, attribute),
            file=file,
        )
        for (rule, violation), (node, attribute) in zip(kept, nodes, strict=True)
    ]
    return ValidationReport(
        tuple(sorted(findings, key=lambda f: f.line or 0)), len(broken) > len(kept)
    )


def _shown(value: object) -> str:
    """A value in a rule's message: on one line, and short whatever the document holds."""
    from .spelling import plain_text

    try:
        text = plain_text(value)
    except Refusal:
        text = str(value)
    text = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text[:300])
    return text if len(text) < 300 else f"{text[:299]}…"
