"""What `dump` does with a document that has generators: spool it, validate it, then deliver it."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from itertools import chain
from pathlib import Path

from lxml import etree

from ..binding.pattern_formatting import reformat_values
from ..binding.serialising import InvalidOutput
from ..files import Content
from ..findings import DocumentError, ValidationReport
from ..language import Translator
from ..object_roots import root_to_write
from ..output.encodings import encode
from ..output.finishing import finish, framed, needs_rewriting, options_for
from ..output.options import OutputOptions, checked_keyword
from ..output.rewriting import Rewriter
from ..schema_module import SchemaModule
from ..schema_set import SchemaSet
from ..writing import diagnosed
from ..xml.doctype import entity_declarations, with_doctype
from ..xml.names import clark, namespace_of
from ..xml.parsing import DEFAULT_LIMITS, Limits, Node
from .checking import StreamChecker, gathered
from .serialising import StreamSerialiser
from .sources import PIECE_BYTES, TextSource, check_size
from .spool import PieceReader, Spool
from .window import Window
from .windows import WindowReader

Pieces = Callable[[], Iterable[bytes]]


@contextmanager
def streamed(
    schemas: SchemaSet,
    document: object,
    given: Mapping[str, object],
    t: Translator,
    limits: Limits,
    target: Path | None,
) -> Iterator[Content]:
    """The finished document, which lasts as long as the block. The target is not touched."""
    module, tag = root_to_write(schemas, document, checked_keyword("name", given.get("name")))
    options = options_for(module, given)
    file = str(target or "<object>")
    with ExitStack() as stack:

        def new_spool() -> Spool:
            return stack.enter_context(Spool(target))

        serialiser = StreamSerialiser(module, tag, options, limits, new_spool())
        serialiser.spool(document)
        size = sum(map(len, serialiser.pieces()))
        check_size(size, limits)
        if size <= min(4 * PIECE_BYTES, limits.max_bytes) or module.fragment:
            written = serialiser.checked_in_memory()
            if isinstance(written, InvalidOutput):
                raise DocumentError(diagnosed(module, written, t, limits, file).findings)
            yield finish(module, written, options, limits)
            return
        text = _SpooledText(module, serialiser.pieces, options, file, t, limits)
        pieces = text.finished(new_spool)
        if options.encoding != "UTF-8" or not options.declaration:
            encoded = new_spool()
            for piece in _encoded(module, pieces(), options, limits):
                encoded.write(piece)
            pieces = encoded.pieces
        yield pieces


class _SpooledText:
    """A document as the serialiser wrote it, which can be read any number of times."""

    def __init__(
        self,
        module: SchemaModule,
        pieces: Pieces,
        options: OutputOptions,
        file: str,
        t: Translator,
        limits: Limits,
    ) -> None:
        self._module = module
        self._pieces = pieces
        self._options = options
        self._reading = (file, t, limits)
        self._limit = limits.max_findings
        self._mark = f"xsdpress{os.urandom(8).hex()}"
        self._head = b""

    def finished(self, new_spool: Callable[[], Spool]) -> Pieces:
        """The valid document in UTF-8, with the options that rewrite it, or DocumentError."""
        report = ValidationReport() if self._is_surely_valid() else self._as_written()
        if report is None:
            body = new_spool()
            report = gathered(self._rewritten(body, reformats=True), self._limit)
            if not report.findings:
                return lambda: chain([self._head], body.pieces())
        if report.findings and self._options.validate:
            raise DocumentError(report.findings)
        if not needs_rewriting(self._options):
            return self._pieces
        body = new_spool()
        gathered(self._rewritten(body, reformats=False), self._limit)
        return lambda: chain([self._head], body.pieces())

    def _reader(self) -> WindowReader:
        source = TextSource(PieceReader(self._pieces()), self._reading[2])
        return WindowReader(SchemaSet((self._module,)), source, *self._reading)

    def _is_surely_valid(self) -> bool:
        """Tries the quick way, with no tree. It would keep every reference to a key in memory."""
        identities = (one for e in self._module.schema.all_elements() for one in e.identities)
        limits = self._reading[2]
        if any(identity.refer for identity in identities):
            return False
        if (
            limits.max_depth < DEFAULT_LIMITS.max_depth
            or limits.max_bytes < DEFAULT_LIMITS.max_bytes
        ):
            return False
        file = PieceReader(self._pieces())
        return self._module.validator.surely_accepts_large(_at_markup(self._pieces()), file)

    def _as_written(self) -> ValidationReport | None:
        """None if the validator refuses a window, which another spelling of values may cure."""
        reader = self._reader()
        checker = StreamChecker(reader, has_lines=False)
        for window in reader:
            checker.validate(window, literal=True)
            if window.errors:
                return None
            if (report := checker.report(window)).findings:
                return report
        return ValidationReport()

    def _rewritten(self, body: Spool, *, reformats: bool) -> Iterator[ValidationReport]:
        """Writes each window's tree again. If it `reformats` values, it validates them too."""
        reader = self._reader()
        checker = StreamChecker(reader, has_lines=False)
        rewriter = Rewriter(self._module.schema, self._options)
        for window in reader:
            if reformats:
                reformat_values(self._module.schema, window.root)
                checker.validate(window)
                yield checker.report(window)
            elif window.parsed.gaps:
                reader.forget(window, set())
            self._write_new_part(window, rewriter, body)

    def _write_new_part(self, window: Window, rewriter: Rewriter, body: Spool) -> None:
        if window.unfinished:
            parent = window.unfinished[-1]
            self._put_mark(parent, len(parent))
        parent = window.resumed[-1] if window.resumed else window.root
        self._put_mark(parent, sum(child in window.done for child in parent))
        if needs_rewriting(self._options):
            text = rewriter.write(window.root)
        else:
            text = etree.tostring(window.root, encoding="unicode")
        before, new, *_ = re.split(rf"<(?:[^\s<>:]+:)?{self._mark}[^<>]*>", text)
        body.write(new.encode())
        if not window.unfinished:
            # Only now is it known which prefixes the root has to declare.
            start_tag = before[: before.index(">") + 1]
            head = framed(with_doctype(start_tag, entity_declarations(window.root)), self._options)
            self._head = head.removesuffix(b"\n")
            body.write(head[len(self._head) :])

    def _put_mark(self, parent: Node, index: int) -> None:
        """Marks the place after that many children, before the text that follows them."""
        mark = etree.SubElement(parent, clark(namespace_of(str(parent.tag)), self._mark))
        if index:
            mark.tail, parent[index - 1].tail = parent[index - 1].tail, None
        else:
            mark.tail, parent.text = parent.text, None
        parent.insert(index, mark)


def _encoded(
    module: SchemaModule, pieces: Iterable[bytes], options: OutputOptions, limits: Limits
) -> Iterator[bytes]:
    """Applies `declaration` and `encoding`."""
    parts = _at_markup(pieces)
    plain = options._replace(prefixes=None, cdata=(), defaults=True)
    yield finish(module, next(parts), plain, limits)
    byte_order_mark = "".encode(options.encoding)
    for part in parts:
        data = encode(part.decode(), options.encoding, is_declared=options.declaration)
        yield data.removeprefix(byte_order_mark)


def _at_markup(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """The same text, cut only before a tag or a CDATA section."""
    rest = b""
    for piece in pieces:
        rest += piece
        if len(rest) < PIECE_BYTES:
            continue
        cut = rest.rfind(b"<")
        # A section may hold the text that starts one, so the open one starts after the last end.
        section = rest.find(b"<![CDATA[", rest.rfind(b"]]>", 0, cut) + 1)
        if section >= 0:
            cut = section
        if cut > 0:
            yield rest[:cut]
            rest = rest[cut:]
    yield rest
