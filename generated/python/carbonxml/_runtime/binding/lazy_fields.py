"""Lets `dump` write the items of a generator as they come, in place of making a list of them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NoReturn, TypeAlias

from ..findings import Refusal
from ..language import N_
from .mapping import Slot


class LazyField:
    """A repeated field whose items are written later, where its mark stands in the text."""

    def __init__(self, owner: object, slot: Slot, items: Iterable[Any], mark: str) -> None:
        self.owner = owner
        self.slot = slot
        self.items = items
        self.mark = mark
        #: The line break and indent before each item.
        self.margin = ""

    def marked(self, margin: str) -> str:
        self.margin = margin
        return self.mark


class LazyFieldFound(Exception):
    """A document that was being written in memory has to be streamed."""


class UsedUp:
    """Takes the place of a generator that has been written, which would now give nothing."""

    def __iter__(self) -> UsedUp:
        return self

    def __next__(self) -> NoReturn:
        template = N_("An earlier dump has used up the generator in this field. Give it a new one.")
        raise Refusal("python.type", template)


OnLazyField: TypeAlias = Callable[[object, Slot, Iterable[Any]], LazyField]
#: While it is None, the items are gathered in a list.
on_lazy_field: ContextVar[OnLazyField | None] = ContextVar("on_lazy_field", default=None)


@contextmanager
def lazy_fields_to(handler: OnLazyField) -> Iterator[None]:
    token = on_lazy_field.set(handler)
    try:
        yield
    finally:
        on_lazy_field.reset(token)


def stop_at_lazy_field(*_: object) -> NoReturn:
    raise LazyFieldFound
