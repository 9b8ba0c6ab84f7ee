"""What `serve` keeps from one build for the next, so that an edit pays only for what it changes."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar

T = TypeVar("T")


class Memo:
    """Results by name. One that is not `is_on` keeps nothing, and so costs no memory."""

    def __init__(self, *, is_on: bool = False) -> None:
        self._is_on = is_on
        self._results: dict[Hashable, tuple[object, Any]] = {}

    def get(self, name: Hashable, compute: Callable[[], T], version: object = None) -> T:
        """The result that is kept under the name, unless it is of another `version`."""
        if not self._is_on:
            return compute()
        if name not in self._results or self._results[name][0] != version:
            self._results[name] = (version, compute())
        result: T = self._results[name][1]
        return result

    def clear(self) -> None:
        self._results.clear()


@dataclass(frozen=True)
class RebuildCache:
    """The results of a build's stages. Whoever keeps it clears them when their inputs change."""

    #: What depends on neither catalogues nor prose pages.
    untranslated: Memo = field(default_factory=Memo)
    #: What depends on the catalogues too.
    translated: Memo = field(default_factory=Memo)
    #: The workbooks, JSON Schemas and wheel. Pages need not wait for these.
    downloads: Memo = field(default_factory=Memo)


#: For a build that runs once.
NO_CACHE = RebuildCache()
