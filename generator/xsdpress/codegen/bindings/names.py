"""Hands out Python names so that no two meet, and no earlier name moves."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from itertools import chain, count
from typing import NamedTuple

from ...errors import InputError


class NameRequest(NamedTuple):
    key: str
    #: In order of preference. The last is numbered when all are taken.
    options: Sequence[str]
    #: From xp:name.
    asked: str | None = None


class NameAllocator:
    """A name that the author set comes first, then the last build's, then the order of asking."""

    def __init__(
        self, file: object, configured: Mapping[str, str], previous: Mapping[str, str]
    ) -> None:
        self._file = file
        self._configured = configured
        self._previous = previous
        self._keys: set[str] = set()
        #: To be `previous` in the next build.
        self.given: dict[str, str] = {}

    def assign(
        self, scope: str, requests: Sequence[NameRequest], reserved: Iterable[str] = ()
    ) -> list[str]:
        owners = dict.fromkeys(reserved, "the generated code")
        names: dict[int, str] = {}
        for index, (key, _, asked) in enumerate(requests):
            self._keys.add(key)
            if name := self._configured.get(key, asked):
                if name in owners:
                    raise InputError(
                        self._file, f'the Python name "{name}" for {key} is taken by {owners[name]}'
                    )
                names[index], owners[name] = name, key
        for index, (key, options, _) in enumerate(requests):
            name = self._previous.get(f"{scope} {key}", "")
            is_ours = name in options or name.rstrip("0123456789") == f"{options[-1]}_"
            if index not in names and is_ours and name not in owners:
                names[index], owners[name] = name, key
        # Every first choice is settled before any second, which could be another's first.
        for first_only in (True, False):
            for index, (key, options, _) in enumerate(requests):
                numbered = (f"{options[-1]}_{number}" for number in count(2))
                candidates = options[:1] if first_only else chain(options, numbered)
                if index not in names and (
                    name := next((c for c in candidates if c not in owners), "")
                ):
                    names[index], owners[name] = name, key
        self.given.update(
            {f"{scope} {request.key}": names[i] for i, request in enumerate(requests)}
        )
        return [names[index] for index in range(len(requests))]

    def check_configured(self) -> None:
        for key in sorted(set(self._configured) - self._keys):
            close = get_close_matches(key, sorted(self._keys), n=1)
            hint = f'. Did you mean "{close[0]}"?' if close else ""
            raise InputError(
                self._file,
                f'the configuration names "{key}", which has no Python name in this schema{hint}',
            )
