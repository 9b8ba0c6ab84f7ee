"""Writes docstrings in which a schema's text stays exactly that text."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Mapping

_WIDTH = 92
# Besides the backslash, what would make the source look different from what runs.
_ESCAPED = re.compile("[\\\\\x7f-\x9f\u200b-\u200f\u2028-\u202e\u2066-\u2069]")


def docstring(text: str, attributes: Mapping[str, str] | None = None) -> str:
    """Returns the source of a docstring, or an empty string when there is nothing to say."""
    blocks = [_wrap(text, "", "")] if text else []
    described = [
        _wrap(f"{name}: {words}", "    ", "        ")
        for name, words in (attributes or {}).items()
        if words
    ]
    if described:
        blocks.append("\n".join(["Attributes:", *described]))
    body = _ESCAPED.sub(lambda match: ascii(match[0])[1:-1], "\n\n".join(blocks))
    body = body.replace('"""', '\\"\\"\\"')
    if not body:
        return ""
    is_one_line = "\n" not in body and '"' not in (body[0], body[-1]) and len(body) < _WIDTH - 2
    return f'"""{body}"""' if is_one_line else f'"""\n{body}\n"""'


def _wrap(text: str, first: str, rest: str) -> str:
    lines: list[str] = []
    for line in text.split("\n"):
        indent = rest if lines else first
        if len(indent + line) <= _WIDTH:
            lines.append(indent + line if line else "")
        else:
            lines += textwrap.wrap(
                line,
                _WIDTH,
                initial_indent=indent,
                subsequent_indent=rest,
                break_long_words=False,
                break_on_hyphens=False,
            )
    return "\n".join(lines)
