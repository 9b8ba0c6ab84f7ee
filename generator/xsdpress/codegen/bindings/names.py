"""Allocates Python names that never collide, and that stay the same from build to build."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from difflib import get_close_matches
from itertools import count
from typing import NamedTuple

from ...errors import InputError
from .identifiers import has_marks


class NameRequest(NamedTuple):
    """The names that one class, field or enum member could have."""

    key: str
    #: In order of preference. The last is numbered when all are taken.
    options: Sequence[str]
    #: From xp:name.
    explicit_name: str | None = None
    #: For a class that is named by its path: the ends of that name, the shortest first.
    shorter: Sequence[str] = ()


def _with_short_options(requests: Sequence[NameRequest]) -> list[NameRequest]:
    """Gives each request, as its first option, the shortest name that no other could have."""
    wanted = Counter(name for one in requests for name in {*one.shorter, one.options[0]})
    shortened = []
    for request in requests:
        unique = [name for name in request.shorter if wanted[name] == 1]
        shortened.append(request._replace(options=[*unique, *request.options]))
    return shortened


def _all_candidates(request: NameRequest) -> Iterator[str]:
    yield from request.options
    for number in count(2):
        yield f"{request.options[-1]}_{number}"


class NameAllocator:
    """Allocates names: the author's first, then the last build's, then the first free one."""

    def __init__(
        self,
        file: object,
        configured: Mapping[str, str],
        previous: Mapping[str, str],
        short_names: bool = False,
    ) -> None:
        self._short_names = short_names
        self._file = file
        self._configured = configured
        self._previous = previous
        self._keys: set[str] = set()
        #: To be `previous` in the next build.
        self.given: dict[str, str] = {}

    def assign(
        self, scope: str, requests: Sequence[NameRequest], reserved: Iterable[str] = ()
    ) -> list[str]:
        """Returns a distinct name for each request."""
        if self._short_names:
            requests = _with_short_options(requests)
        owners = dict.fromkeys(reserved, "the generated code")
        names = [""] * len(requests)
        for index, request in enumerate(requests):
            self._keys.add(request.key)
            if name := self._configured.get(request.key, request.explicit_name):
                if name in owners:
                    cause = f'the Python name "{name}" for {request.key} is taken by {owners[name]}'
                    raise InputError(self._file, cause)
                names[index] = name
                owners[name] = request.key

        def allocate(candidates: Callable[[NameRequest], Iterable[str]]) -> None:
            for index, request in enumerate(requests):
                if names[index]:
                    continue
                for name in candidates(request):
                    if name not in owners:
                        names[index] = name
                        owners[name] = request.key
                        break

        allocate(lambda request: self._previous_name(scope, request))
        # Every first choice is settled before any second, which could be another's first.
        allocate(lambda request: request.options[:1])
        allocate(_all_candidates)
        for request, name in zip(requests, names, strict=True):
            self.given[f"{scope} {request.key}"] = name
        return names

    def _previous_name(self, scope: str, request: NameRequest) -> Iterator[str]:
        """Yields the last build's name, unless it was one that the author had set."""
        name = self._previous.get(f"{scope} {request.key}", "")
        is_numbered = name.rstrip("0123456789") == f"{request.options[-1]}_"
        if name in request.options or name in request.shorter or is_numbered:
            yield name
        elif name and has_marks(request.key):
            yield name  # The first release split words at their combining marks.

    def check_configured(self, package: Iterable[NameAllocator]) -> None:
        """Raises InputError if a configured key is in none of the schemas that it is set for."""
        unknown = set(self._configured) - self._keys
        for other in package:
            unknown -= other._keys.intersection(other._configured)
        if not unknown:
            return
        key = min(unknown)
        cause = f'the configuration names "{key}", which has no Python name in this schema'
        if close := get_close_matches(key, sorted(self._keys), n=1):
            cause += f'. Did you mean "{close[0]}"?'
        raise InputError(self._file, cause)
