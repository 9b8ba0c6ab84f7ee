"""The findings about JSON that does not have the form of a document."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Sequence

from ...findings import Finding, Refusal
from ...language import Translator
from ...validation.diagnosis.problems import sentences
from ...validation.diagnosis.quoting import listed, name_of, nearest, one_of, quoted, shortened
from .keys import JsonKeys
from .parsing import JsonNumber, JsonObject


class JsonFindings:
    """Collects the findings about one JSON document."""

    def __init__(self, t: Translator, file: str, limit: int) -> None:
        self.t = t
        self._file = file
        self._limit = limit
        self.findings: list[Finding] = []

    @property
    def is_full(self) -> bool:
        return len(self.findings) > self._limit

    def _add(self, code: str, path: str, message: str) -> None:
        path = shortened(path, 1000)
        self.findings.append(
            Finding(severity="error", code=code, message=message, path=path, file=self._file)
        )

    def refused(self, refusal: Refusal, path: str) -> None:
        self._add(refusal.code, path, refusal.finding(self._file, self.t).message)

    def root(self, key: str | None, roots: Sequence[str]) -> None:
        t = self.t
        names = JsonKeys(roots)
        keys = [names.key(root) for root in roots]
        if key is None:
            message = t(
                "Expected an object with one key, the name of the document: {names}.",
                names=one_of(t, map(quoted, keys)),
            )
            self._add("json.shape", "", message)
        else:
            self.unknown("", key, keys)

    def unknown(self, path: str, key: str, allowed: Sequence[str]) -> None:
        t = self.t
        if self.is_full:
            return
        if close := nearest(key, allowed):
            hint = t("Did you mean {value}?", value=quoted(close[0], 200))
        elif allowed:
            hint = t("Allowed: {names}.", names=listed(t, allowed, 20))
        else:
            hint = ""
        opening = t("The key {key} is not known here.", key=quoted(key))
        self._add("json.unknown-key", path or "/", sentences(opening, hint))

    def repeated(self, members: JsonObject, path: str) -> None:
        for key in members.repeated:
            self.twice(path, key)

    def twice(self, path: str, key: str) -> None:
        message = self.t(
            "The key {key} is given twice. Keep one, or use an array if the element repeats.",
            key=quoted(key),
        )
        self._add("json.duplicate-key", path or "/", message)

    def shape(self, path: str, template: str, value: object) -> None:
        t = self.t
        if isinstance(value, list):
            found = t("an array")
        elif isinstance(value, dict):
            found = t("an object")
        elif isinstance(value, JsonNumber):
            found = shortened(value)
        elif isinstance(value, str):
            found = quoted(value)
        else:
            found = json.dumps(value)
        self._add("json.shape", path, t(template, found=found))

    def order(self, path: str, listed_tags: Counter[str], given: Counter[str]) -> None:
        tag = next(tag for tag in (*given, *listed_tags) if listed_tags[tag] != given[tag])
        message = self.t(
            "#order must list each child once. It has {listed} of {name}, instead of {given}.",
            name=name_of(tag),
            listed=listed_tags[tag],
            given=given[tag],
        )
        self._add("json.shape", path, message)

    def beside_content(self, path: str) -> None:
        message = self.t("With #content, all the text and every child go inside it.")
        self._add("json.shape", path, message)
