"""Finds the line of a JSON text that a finding is about, by following the finding's path."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ...findings import Finding
from ...validation.diagnosis.quoting import quoted

_BETWEEN_VALUES = re.compile(r"[\s,:]*")
_NAMESPACE = re.compile(r"\{[^{}]*\}|[^@:{}]+:")
_ABOUT_A_KEY = ("json.unknown-key", "json.duplicate-key")


class JsonMember(NamedTuple):
    """A member of an object or an item of an array, and its offsets in the text."""

    #: Empty for an item.
    key: str
    start: int
    value_start: int


def with_lines(findings: Iterable[Finding], data: bytes) -> tuple[Finding, ...]:
    """The findings about a JSON file, where each one that has a path has its line."""
    lines = None
    placed = []
    for finding in findings:
        if finding.path:  # So the file is well-formed.
            lines = lines or _JsonLines(data.decode(json.detect_encoding(data)))
            finding = replace(finding, line=lines.line_of(finding))
        placed.append(finding)
    return tuple(sorted(placed, key=lambda finding: finding.line or 0))


class _JsonLines:
    """Lists the members of only those objects and arrays that the paths lead through."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._decoder = json.JSONDecoder(parse_int=str)
        self._members_at: dict[int, list[JsonMember]] = {}

    def line_of(self, finding: Finding) -> int:
        """The line of the last step of the path that the text has."""
        start = self._skip(0)
        member = JsonMember("", start, start)
        for step in filter(None, finding.path.split("/")):
            found = self._follow(member, step)
            if found is None:
                break
            member = found
        if finding.code in _ABOUT_A_KEY:
            named = [one for one in self._members(member) if quoted(one.key) in finding.message]
            if named:
                # A suggestion comes after the key. Of a key that is there twice, take the last.
                member = min(reversed(named), key=lambda one: finding.message.find(quoted(one.key)))
        return self._text.count("\n", 0, member.start) + 1

    def _follow(self, parent: JsonMember, step: str) -> JsonMember | None:
        name, _, number = step.removesuffix("]").partition("[")
        for member in self._members(parent):
            if _NAMESPACE.sub("", member.key) == _NAMESPACE.sub("", name):
                if number.isdecimal() and self._text[member.value_start] == "[":
                    items = self._members(member)[int(number) - 1 :]
                    return items[0] if items else member
                return member
        return None

    def _members(self, parent: JsonMember) -> list[JsonMember]:
        if parent.value_start not in self._members_at:
            self._members_at[parent.value_start] = self._scan(parent.value_start)
        return self._members_at[parent.value_start]

    def _scan(self, offset: int) -> list[JsonMember]:
        opening = self._text[offset]
        if opening not in "{[":
            return []
        members = []
        offset = self._skip(offset + 1)
        while self._text[offset] not in "}]":
            key, value_start = "", offset
            if opening == "{":
                key, key_end = self._decoder.raw_decode(self._text, offset)
                value_start = self._skip(key_end)
            members.append(JsonMember(key, offset, value_start))
            offset = self._skip(self._decoder.raw_decode(self._text, value_start)[1])
        return members

    def _skip(self, offset: int) -> int:
        """The offset of the next key, value or closing bracket."""
        between = _BETWEEN_VALUES.match(self._text, offset)
        return between.end() if between else offset
