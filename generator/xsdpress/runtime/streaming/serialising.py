"""Writes the items of a document's generators to a spool, one at a time."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from ..binding.hints import Hints
from ..binding.lazy_fields import LazyField, UsedUp, lazy_fields_to, set_field
from ..binding.mapping import Slot
from ..binding.prefixes import NeedsPrefixes, document_scope
from ..binding.python_values import converted_items
from ..binding.serialising import InvalidOutput, Serialiser
from ..findings import Refusal
from ..output.options import OutputOptions
from ..schema_module import SchemaModule
from ..xml.parsing import Limits
from ..xml.tag_writer import insertion_point
from .sources import PIECE_BYTES, check_size
from .spool import Spool

_TAG = re.compile(r"<(/?)(?:[^\s<>/:?!]+:)?([^\s<>/?!]+)[^<>]*?(/?)>")


class StreamSerialiser(Serialiser):
    """Writes one document whose repeated fields may be generators, at any depth."""

    def __init__(
        self, module: SchemaModule, tag: str, options: OutputOptions, limits: Limits, spool: Spool
    ) -> None:
        super().__init__(module, tag, options, limits)
        self._converts = True
        self._spool = spool
        self._hints = Hints({}, {})
        self._default = ""
        self._mark = f"xsdpress{os.urandom(8).hex()}x"
        self._buffer: list[str] = []
        self._buffered = 0
        self._parts: list[bytes | tuple[int, int]] = []

    def spool(self, document: object) -> None:
        """Runs the generators. The rest is written last, so they may set totals in it."""
        self._hints = hints = self._hints_of(document)
        spans: dict[tuple[int, str], tuple[int, int]] = {}
        while True:
            text, fields = self._with_marks(partial(self._marked_text, document, hints))
            pieces = text.decode().split(self._mark)
            placed = [fields[int(number)] for number in pieces[1::2]]
            keys = [(id(field.owner), field.slot.name) for field in placed]
            if all(key in spans for key in keys):
                break
            scope = self._writer(self._default, hints, converts=True).prefixes.new_scope(
                hints.namespaces
            )
            token = document_scope.set(scope)
            try:
                for index, (key, field) in enumerate(zip(keys, placed, strict=True)):
                    if key not in spans:
                        path = partial(_path_after, "", pieces[: 2 * index + 1 : 2])
                        spans[key] = self._spooled(field, path)
            finally:
                document_scope.reset(token)
            hints = replace(hints, namespaces=scope.namespaces)
        self._parts = [self._laid_out(pieces[0].encode())]
        for key, piece in zip(keys, pieces[2::2], strict=True):
            self._parts += [spans[key], self._laid_out(piece.encode())]

    def pieces(self) -> Iterator[bytes]:
        """The document in UTF-8, laid out. It can be asked for again."""
        for part in self._parts:
            if isinstance(part, bytes):
                yield part
            else:
                yield from self._spool.pieces(*part)

    def checked_in_memory(self) -> bytes | InvalidOutput:
        """Does as `serialise` for a document that has turned out small."""
        found = self._validated(b"".join(self.pieces()))
        if isinstance(found, InvalidOutput) and not self._options.validate:
            return found.parsed.data
        return found

    def _with_default(self, document: object, default: str, hints: Hints) -> bytes:
        self._default = default
        return super()._with_default(document, default, hints)

    def _with_marks(self, write: Callable[[], Any]) -> tuple[Any, list[LazyField]]:
        """What `write` gives, and the fields whose numbers stand between marks in that text."""
        fields: list[LazyField] = []

        def add(owner: object, slot: Slot, items: Iterable[Any]) -> LazyField:
            fields.append(LazyField(owner, slot, items, f"{self._mark}{len(fields)}{self._mark}"))
            return fields[-1]

        with lazy_fields_to(add):
            return write(), fields

    def _spooled(self, field: LazyField, path: Callable[[], str]) -> tuple[int, int]:
        """Writes the items of a field, and gives their offsets in the spool."""
        start = self._spool.size
        self._write_items(field, self._default, path)
        self._flush(self._default)
        return start, self._spool.size

    def _write_items(self, field: LazyField, default: str, path: Callable[[], str]) -> None:
        writer = self._writer(default, self._hints, converts=False)
        write_plain: Callable[[Any, str], str] | None = writer.item_writer(field.slot)
        margin = field.margin
        buffer = self._buffer
        if isinstance(field.items, Iterator):
            set_field(field.owner, field.slot.name, UsedUp())
        for number, item in enumerate(field.items, 1):
            if write_plain:
                try:
                    text = write_plain(item, margin)
                except (
                    Refusal,
                    NeedsPrefixes,
                    TypeError,
                    AttributeError,
                    ValueError,
                    RecursionError,
                ):
                    write_plain = None  # The items that follow are probably like this one.
                else:
                    buffer.append(text)
                    self._buffered += len(text)
            if not write_plain:
                self._write_converted(field, item, default, partial(_item_path, path, number))
            if self._buffered > PIECE_BYTES:
                self._flush(default)

    def _write_converted(
        self, field: LazyField, item: object, default: str, path: Callable[[str], str]
    ) -> None:
        """Writes an item that needs converting or has generators of its own, or refuses it."""
        inner_default = default
        try:
            try:
                text, fields = self._with_marks(partial(self._converted, field, item, default))
            except NeedsPrefixes:
                inner_default = ""
                text, fields = self._with_marks(partial(self._converted, field, item, ""))
                end = insertion_point(text)
                text = f'{text[:end]} xmlns=""{text[end:]}'
                self._flush(default)
        except Refusal as refusal:
            names = [child.tag.rpartition("}")[2] for child in field.slot.children]
            refusal.path = path(refusal.path or f"/{names[0] if len(names) == 1 else '*'}")
            raise
        pieces = text.split(self._mark)
        for index, piece in enumerate(pieces):
            if index % 2:
                inner_path = partial(_path_inside, path, pieces[:index:2])
                self._write_items(fields[int(piece)], inner_default, inner_path)
            else:
                self._buffer.append(piece)
                self._buffered += len(piece)
        if inner_default != default:
            self._flush(inner_default)

    def _converted(self, field: LazyField, item: object, default: str) -> str:
        writer = self._writer(default, self._hints, converts=True)
        write = writer.item_writer(field.slot)
        items = converted_items(field.slot, [item])
        return writer.guarded(lambda: "".join([write(one, field.margin) for one in items]))

    def _flush(self, default: str) -> None:
        text = "".join(self._buffer)
        self._buffer.clear()
        self._buffered = 0
        self._also_declared |= self._writer(default, self._hints, converts=True).prefixes.used_in(
            text
        )
        self._spool.write(self._laid_out(text.encode()))
        check_size(self._spool.size, self._limits)


def _path_after(start: str, pieces: list[str]) -> str:
    """The path of the element that is open at the end of a written text."""
    names = [start]
    for is_end, name, is_empty in _TAG.findall("".join(pieces)):
        if is_end:
            names.pop()
        elif not is_empty:
            names.append(name)
    return "/".join(names)


def _item_path(parent: Callable[[], str], number: int, inner: str) -> str:
    """The whole path for `inner`, which starts with the name of the item of that number."""
    name, slash, rest = inner[1:].partition("/")
    return f"{parent()}/{name}[{number}]{slash}{rest}"


def _path_inside(item: Callable[[str], str], pieces: list[str]) -> str:
    return item(_path_after("", pieces))
