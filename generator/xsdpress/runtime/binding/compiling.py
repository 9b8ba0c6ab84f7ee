"""Compiles one function for each class, when it is first called."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from types import FrameType, ModuleType, TracebackType
from typing import Any

from .mapping import Binding, Slot


class FunctionSource:
    """The lines of a function, and the slot that each is about."""

    def __init__(self, header: str) -> None:
        self.lines = [header]
        self.slots: dict[int, Slot] = {}
        self.slot: Slot | None = None

    def add(self, *lines: str) -> None:
        for line in lines:
            self.lines.append(f"    {line}")
            if self.slot:
                self.slots[len(self.lines)] = self.slot


class Compiler:
    """The base of Reader and Writer, which supply the source of each class's function.

    Only identifiers and `repr`s go into the source; all else is passed as a constant.
    """

    def __init__(self, binding: Binding, module: ModuleType, **helpers: object) -> None:
        self.binding = binding
        self.module = module
        self._globals: dict[str, Any] = dict(helpers)
        self._constants: dict[object, str] = {}
        self._sources: dict[str, FunctionSource] = {}
        self._lock = threading.RLock()

    def source(self, cls: str) -> FunctionSource:
        raise NotImplementedError

    def function(self, cls: str) -> Callable[..., Any]:
        found: Callable[..., Any] = self._globals.get(f"_{cls}") or self._globals[self.name(cls)]
        return found

    def name(self, cls: str) -> str:
        """The global name of the function for a class."""
        name = f"_{cls}"

        def first_call(*arguments: Any) -> Any:
            with self._lock:
                if name not in self._sources:
                    source = self.source(cls)
                    exec(compile("\n".join(source.lines), f"<{cls}>", "exec"), self._globals)
                    self._sources[name] = source
            return self._globals[name](*arguments)

        self._globals.setdefault(name, first_call)
        return name

    def constant(self, key: object, make: Callable[[], object]) -> str:
        """The global name of a value that is made once."""
        with self._lock:
            if key not in self._constants:
                value = make()
                name = self._constants[key] = f"k{len(self._constants)}"
                self._globals[name] = value
            return self._constants[key]

    def cls(self, name: str) -> str:
        """The global name of a generated class."""
        return self.constant(("class", name), lambda: getattr(self.module, name))

    def frames(self, error: BaseException) -> Iterator[tuple[FrameType, Slot | None]]:
        """The compiled functions that `error` passed through, outermost first.

        They do not track where they are, which would slow every document for the few that fail.
        """
        step: TracebackType | None = error.__traceback__
        while step:
            source = self._sources.get(step.tb_frame.f_code.co_name)
            if source and step.tb_frame.f_globals is self._globals:
                yield step.tb_frame, source.slots.get(step.tb_lineno)
            step = step.tb_next
