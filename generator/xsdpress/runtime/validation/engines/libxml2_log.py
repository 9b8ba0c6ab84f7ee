"""Collects libxml2's errors in time that is linear in the size of the document.

lxml works out the path of every error in a tree by counting siblings, so thousands of errors take
quadratic time, and it has no way to stop early. But libxml2 does stop at an entity reference. So
a listener counts the errors, and when there are enough it puts such a node in libxml2's way.
"""

from __future__ import annotations

from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from types import SimpleNamespace
from typing import Any, BinaryIO, NamedTuple, cast

from lxml import etree

from ...xml.parsing import Node, Readable, check_memory
from ..bundle import ValidatorError

#: Whether a tree is so large that validating it in the simplest way could take long.
is_large = etree.XPath("boolean(descendant::*[1000])")
_element_count = etree.XPath("count(descendant::*)")
_LONG_TEXT = 1 << 16
#: libxml2 names every code in the message about a wrong one, which takes it quadratic time.
#: A message of this length costs about as much as checking this many elements in Python.
_LONG_MESSAGE, _ELEMENTS_PER_LONG_MESSAGE = 30_000, 200


class FacetTooCostly(Exception):
    """libxml2 gave up after millions of steps back in a pattern, or is too slow over codes."""


class ErrorLog(NamedTuple):
    """The errors of one validation, in the order in which libxml2 found them."""

    errors: list[ValidatorError]
    #: False if validation was stopped early.
    is_complete: bool = True


def tree_errors(
    schema: etree.XMLSchema, root: Node, limit: int | None, *, has_long_lists: bool = False
) -> ErrorLog:
    """At least `limit` errors with their paths, or all that there are.

    If the schema `has_long_lists` of codes, a few errors about them raise FacetTooCostly.
    """
    if limit is None or not (has_long_lists or is_large(root)):
        has_finished = _validate(schema, root)
    else:
        stopper = _Stopper(root, limit, has_long_lists)
        has_finished = stopper.validate(schema)
        if not has_finished and stopper.barriers and not stopper.is_too_costly:
            return ErrorLog(_errors(schema.error_log)[:limit], is_complete=False)
    if not has_finished:
        raise FacetTooCostly
    return ErrorLog(_errors(schema.error_log))


def _validate(schema: etree.XMLSchema, root: Node) -> bool:
    """Fills the schema's log, and returns whether libxml2 got to the end of the tree."""
    try:
        schema.validate(root)
    except etree.XMLSchemaValidateError:
        return False
    finally:
        check_memory(schema.error_log)
    return True


@contextmanager
def _listening(listener: etree.PyErrorLog) -> Iterator[None]:
    """Sends this thread's errors to `listener`, and then to the program's own log again.

    lxml keeps the listener in the thread's state, and has no way to give back the earlier one.
    A thread of our own would need none, but makes every later allocation of the process slower.
    """
    try:
        import ctypes

        get_state = ctypes.PYFUNCTYPE(ctypes.c_void_p)(("PyThreadState_GetDict", ctypes.pythonapi))
    except (ImportError, AttributeError):  # Nothing listens, so libxml2 goes on to the end.
        yield
        return
    state: dict[object, object] = ctypes.cast(get_state(), ctypes.py_object).value
    before = state.copy()
    try:
        etree.use_global_python_log(listener)
        yield
    finally:
        for key in [key for key, value in state.copy().items() if value is listener]:
            del state[key]
            if key in before:
                state[key] = before[key]


class _Stopper(etree.PyErrorLog):
    """Listens to the errors of one validation, and stops it after `limit` of them."""

    def __init__(self, root: Node, limit: int, has_long_lists: bool) -> None:
        self._root = root
        self._has_long_lists = has_long_lists
        self._long_messages = 0
        self.is_too_costly = False
        self._room = limit
        self._interruption: BaseException | None = None
        self.barriers: list[Node] = []

    def validate(self, schema: etree.XMLSchema) -> bool:
        """Does as `_validate`, and leaves the tree as it was."""
        receiver = self._receiver()
        next(receiver)
        self.receive = receiver.send  # type: ignore[method-assign, assignment]
        try:
            with _listening(self):
                has_finished = _validate(schema, self._root)
        finally:
            receiver.close()
            for barrier in self.barriers:
                if (parent := barrier.getparent()) is not None:
                    parent.remove(barrier)
        if self._interruption:
            raise self._interruption
        return has_finished

    def _receiver(self) -> Generator[None, Any, None]:
        """Takes each log entry, and keeps any exception, which lxml would print and forget.

        A function would not do: a pending Ctrl-C is raised as it starts, before its `try`.
        """
        while True:
            try:
                self._count((yield))
            except GeneratorExit:
                return
            except BaseException as error:
                self._interruption = error

    def _count(self, log_entry: Any) -> None:
        self._room -= log_entry.level >= etree.ErrorLevels.ERROR
        is_internal = log_entry.type == etree.ErrorTypes.SCHEMAV_INTERNAL
        if is_internal or self.barriers or not log_entry.path:
            return
        if self._has_long_lists and len(log_entry.message) > _LONG_MESSAGE:
            self._long_messages += 1
            self.is_too_costly = self._long_messages > self._most_long_messages
        if self._room > 0 and not self.is_too_costly:
            return
        # libxml2 may be passing over the rest of an element, so every level gets a barrier.
        for node in self._following(log_entry.path):
            self.barriers.append(etree.Entity("stop"))
            node.addprevious(self.barriers[-1])

    @cached_property
    def _most_long_messages(self) -> float:
        return 1 + cast(float, _element_count(self._root)) / _ELEMENTS_PER_LONG_MESSAGE

    def _following(self, path: str) -> list[Node]:
        """The next siblings of the element at `path`, and of its ancestors."""
        from .libxml2_paths import ErrorLocator

        locator = ErrorLocator(self._root)
        found: list[Node] = []
        while path.count("/") > 1:
            node = locator.node_of(ValidatorError("", "", path))
            if node is not None:
                found += islice(node.itersiblings("*"), 1)
            path = path.rpartition("/")[0]
        return found


def stream_errors(schema: etree.XMLSchema, root: Node) -> list[ValidatorError]:
    """Every error but a repeated ID, however many there are. They have no path."""
    parser = _validating_parser(schema, huge=True)
    try:
        etree.fromstring(etree.tostring(root, encoding="utf-8", with_tail=False), parser)
    except etree.XMLSyntaxError:
        if not parser.error_log.filter_from_errors():
            raise
    check_memory(parser.error_log)
    if parser.error_log.filter_types([etree.ErrorTypes.SCHEMAV_INTERNAL]):
        raise FacetTooCostly
    return _errors(parser.error_log)


def accepts_stream(schema: etree.XMLSchema, data: bytes | Readable) -> bool:
    """Validates while parsing, with no tree. False means only that a tree has to decide."""
    parser = _validating_parser(schema, huge=False)
    try:
        if isinstance(data, bytes):
            etree.fromstring(data, parser)
        else:
            etree.parse(cast(BinaryIO, data), parser)
    except etree.XMLSyntaxError:
        return False
    return not parser.error_log.filter_from_errors()


def has_long_text(data: bytes) -> bool:
    """A parser delivers a long text in pieces, which libxml2 takes quadratic time to join."""
    starts = range(0, len(data) - _LONG_TEXT, _LONG_TEXT)
    return any(data.find(b"<", start, start + _LONG_TEXT) < 0 for start in starts)


def _validating_parser(schema: etree.XMLSchema, *, huge: bool) -> Any:
    target: Any = SimpleNamespace(close=lambda: None)
    return etree.XMLParser(schema=schema, target=target, no_network=True, huge_tree=huge)


def _errors(log: Iterable[Any]) -> list[ValidatorError]:
    entries = (entry for entry in log if entry.level >= etree.ErrorLevels.ERROR)
    return [ValidatorError(entry.type_name, entry.message, entry.path) for entry in entries]
