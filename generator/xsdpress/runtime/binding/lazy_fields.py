"""Lets `dump` write the items of a generator as they come, in place of making a list of them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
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


class IteratorFailed(Exception):
    """Carries what a program's own iterator raised through the writer, which is not its cause."""


class UsedUp:
    """Takes the place of a generator that has been read, which would now give nothing."""

    def __iter__(self) -> UsedUp:
        return self

    def __next__(self) -> NoReturn:
        template = N_("An earlier dump has used up the generator in this field. Give it a new one.")
        raise Refusal("python.type", template)


OnLazyField: TypeAlias = Callable[[object, Slot, Iterable[Any]], LazyField]
#: While it is None, the items are gathered in a list.
on_lazy_field: ContextVar[OnLazyField | None] = ContextVar("on_lazy_field", default=None)


@contextmanager
def lazy_fields_to(handler: OnLazyField | None) -> Iterator[None]:
    token = on_lazy_field.set(handler)
    try:
        yield
    finally:
        on_lazy_field.reset(token)


def gather(owner: object, name: str, items: Iterator[Any]) -> list[Any]:
    """Puts the list of an iterator's items in its field, since the object may be written again."""
    if isinstance(items, UsedUp):
        next(items)
    set_field(owner, name, UsedUp())  # If it fails, a second try must not write just the rest.
    try:
        with lazy_fields_to(None):  # The iterator may write documents of its own.
            found = list(items)
    except Exception as error:
        raise IteratorFailed(error) from None
    set_field(owner, name, found)
    return found


def set_field(owner: object, name: str, value: object) -> None:
    with suppress(AttributeError):  # A subclass may have made the field a property.
        setattr(owner, name, value)


def stop_at_lazy_field(*_: object) -> NoReturn:
    raise LazyFieldFound
