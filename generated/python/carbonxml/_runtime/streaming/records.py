"""Gives the validated records of a document one at a time: what `iterload` does."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator
from itertools import chain, takewhile
from typing import Any

from ..binding.document_hints import collect_hints
from ..binding.mapping import HINTS
from ..binding.reader import Reader, UnreadableValue
from ..findings import DocumentError, Finding, Refusal
from ..language import N_, Translator
from ..reading import OnUnknown, check_on_unknown
from ..schema.type_resolver import TypeResolver
from ..schema_module import SchemaModule, allow_depth
from ..schema_set import SchemaSet
from ..validation.undeclared import without_undeclared
from ..xml.names import local_name
from ..xml.parsing import Limits, Node, Source, opened, parse_utf8
from .checking import StreamChecker, capped
from .cutting import end_tags, written_name
from .record_types import RecordTypes, record_types
from .sources import TextSource
from .window import Window
from .windows import WindowReader

MOST_HEADER_BYTES = 32 << 20


class RecordStream:
    """Reads one document for its records."""

    def __init__(
        self,
        schemas: SchemaSet,
        classes: tuple[type, ...],
        file: str,
        t: Translator,
        limits: Limits,
        on_unknown: OnUnknown | None,
    ) -> None:
        check_on_unknown(on_unknown)
        self._schemas = schemas
        self._classes = classes
        self._file = file
        self._t = t
        self._limits = limits
        self._on_unknown = on_unknown
        self._skipped: set[Finding] = set()
        #: The text so far, until the first record is found or there is too much of it.
        self._beginning: bytearray | None = bytearray()
        #: Reads the header, once that is known. It stays None for one that is too large.
        self.read_header: Callable[[], Any] | None = None

    def batches(self, source: Source) -> Generator[Iterator[Any], None, None]:
        """The records of each window. At a fault, those that come before it and then the error."""
        allow_depth(self._limits)
        with opened(source) as file:
            text = TextSource(file, self._limits)
            reader = WindowReader(
                self._schemas, text, self._file, self._t, self._limits, self._is_record
            )
            checker = StreamChecker(reader, skips_unknown=self._on_unknown is not None)
            findings: list[Finding] = []
            try:
                for window in reader:
                    checker.validate(window)
                    if findings := list(checker.diagnosis(window).findings):
                        break
                    yield from self._accept(reader, checker, window)
            except Refusal as refusal:
                findings = [refusal.finding(self._file, self._t)]
            if findings:
                if valid := _longest_valid(reader, checker):
                    yield from self._accept(reader, checker, valid)
                raise DocumentError(findings)

    def _types(self, module: SchemaModule) -> RecordTypes:
        return record_types(module, self._classes)

    def _is_record(self, module: SchemaModule, resolver: TypeResolver, node: Node) -> bool:
        return self._types(module).is_record(resolver, node)

    def _accept(
        self, reader: WindowReader, checker: StreamChecker, window: Window
    ) -> Iterator[Iterator[Any]]:
        """Gives the records of a window that the validator accepts, as far as their keys hold."""
        types = self._types(window.module)
        if not types.tags:
            raise DocumentError([self._wrong_kind(window)])
        found = types.within(window.resolver, window.root)
        records = [record for record in found if record[0] not in window.done]
        self._keep_header(reader, window, records[0][0] if records else None)
        late = checker.finish(window)
        if faulty := [node for node, _ in late if node is not None]:
            first = min(faulty, key=window.ordinal)
            around = {first, *first.iterancestors()}
            end = window.ordinal(first)
            records = list(
                takewhile(lambda r: r[0] not in around and window.ordinal(r[0]) < end, records)
            )
        if self._on_unknown:
            # What is kept from window to window is found in each.
            for finding in window.skipped:
                if finding not in self._skipped:
                    self._on_unknown(finding)
            self._skipped = set(window.skipped)
        yield self._objects(window, records)
        if late:
            report = capped([finding for _, finding in late], self._limits.max_findings)
            raise DocumentError(report.findings)

    def _objects(
        self, window: Window, records: list[tuple[Node, Callable[[Node], Any]]]
    ) -> Iterator[Any]:
        for node, read in records:
            try:
                yield read(node)
            except (ValueError, ArithmeticError) as error:
                raise self._unreadable(window, node, error) from None

    def _unreadable(self, window: Window, record: Node, error: Exception) -> DocumentError:
        frames = window.module.reader.frames(error)
        *_, node = chain([record], (frame.f_locals["e"] for frame, _ in frames))
        refusal = UnreadableValue(node, error)
        refusal.line, refusal.path = window.line(node, None), window.positions.path(node)
        return DocumentError([refusal.finding(self._file, self._t)])

    def _wrong_kind(self, window: Window) -> Finding:
        template = N_("This document is {found}, which cannot have {expected} in it.")
        expected = ", ".join(cls.__name__ for cls in self._classes)
        found = local_name(str(window.root.tag))
        line = window.line(window.root, None)
        refusal = Refusal("document.kind", template, line, found=found, expected=expected)
        return refusal.finding(self._file, self._t)

    def _keep_header(self, reader: WindowReader, window: Window, first: Node | None) -> None:
        """Keeps the text that comes before the `first` record, or all of it if there is none."""
        text = self._beginning
        if text is None:
            return
        forgotten = reader.source.taken - len(reader.skeleton.text)
        text += reader.skeleton.text[len(text) - forgotten : window.cut]
        if len(text) > MOST_HEADER_BYTES:
            self._beginning = None
        elif first is not None or not window.unfinished:
            self._beginning = None
            depth = 0
            if first is not None and first is not window.root:
                names = [written_name(node) for node in first.iterancestors()][::-1]
                depth = len(names)
                text[window.place(first).offset + forgotten :] = end_tags(names)
            module = window.module
            if not depth or window.start_tags.reliable:
                self.read_header = lambda: self._header(module, bytes(text))

    def _header(self, module: SchemaModule, text: bytes) -> Any:
        parsed = parse_utf8(text, self._limits, entities=self._schemas.entities)
        if self._on_unknown:
            parsed, _ = without_undeclared(module.schema, parsed, self._t, self._file)
        hints = collect_hints(parsed, lambda: module.schema)
        reader = Reader(module.binding, module.bindings, lambda: module.schema, is_lenient=True)
        try:
            header = reader.read(parsed.root, module.fragment)
        except UnreadableValue as refusal:
            raise DocumentError([refusal.finding(self._file, self._t)]) from None
        setattr(header, HINTS, hints)
        return header


def _longest_valid(reader: WindowReader, checker: StreamChecker) -> Window | None:
    """Bisects the new text for the longest window before a fault."""
    low, high = reader.skeleton.frontier, len(reader.skeleton.text) + 1
    longest = None
    while high - low > 1:
        middle = (low + high) // 2
        try:
            if window := reader.up_to(middle):
                checker.validate(window)
        except (Refusal, DocumentError):
            high = middle
            continue
        if window and window.errors:
            high = window.cut
        else:
            low = middle
            longest = window or longest
    return longest
