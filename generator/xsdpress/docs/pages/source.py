"""Reads one prose page: its front matter and its Markdown."""

from __future__ import annotations

import hashlib
import json
import re
import unicodedata
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from ...errors import InputError
from ...textfile import read_text

_KEYS = ("title", "description", "order", "source")
# Some keyboards type a no-break space after #, and Markdown would then see no heading or list.
_NO_BREAK_SPACE = re.compile(r"(?m)^( *(?:#+|[-*+]|[0-9]+\.))\xa0")


@dataclass(frozen=True, kw_only=True)
class PageSource:
    """The file of a page: its front matter, and its Markdown not yet parsed."""

    path: Path
    title: str
    description: str
    order: int | None
    #: The fingerprint of the page that this one translates, and the line that gives it.
    translates: str
    translates_line: int
    #: With blank lines in place of the front matter, so that lines count as in the file.
    body: str

    @property
    def fingerprint(self) -> str:
        """A hash of the text. It ignores what no translator redoes: `order` and line wrapping."""
        words = " ".join(f"{self.title} | {self.description} | {self.body}".split())
        return hashlib.sha256(unicodedata.normalize("NFC", words).encode()).hexdigest()[:12]


def read_source(path: Path, problems: list[str]) -> PageSource:
    """Reads a page's file. Raises InputError if it cannot be read as text."""
    lines = _NO_BREAK_SPACE.sub(r"\1 ", read_text(path)).split("\n")
    fences = [index for index, line in enumerate(lines) if line.rstrip() == "---"]
    start = next((index for index, line in enumerate(lines) if line.strip()), 0)
    end = 0
    if len(fences) > 1 and fences[0] == start:
        end = fences[1] + 1
    values, key_lines = _front_matter(path, lines[: max(end - 1, 0)], start + 1, problems)
    if not values.get("title"):
        cause = "the page needs front matter with a title: `---`, `title: …`, `---`"
        problems.append(str(InputError(path, cause, 1)))
    order = values.get("order")
    if order is not None and not re.fullmatch("-?[0-9]{1,9}", order):
        problems.append(f'{path}:{key_lines["order"]}: order is a whole number, not "{order}"')
        order = None
    return PageSource(
        path=path,
        title=values.get("title") or path.stem,
        description=values.get("description", ""),
        order=int(order) if order else None,
        translates=values.get("source", ""),
        translates_line=key_lines.get("source", 1),
        body="\n" * end + "\n".join(lines[end:]),
    )


def _front_matter(
    path: Path, lines: list[str], start: int, problems: list[str]
) -> tuple[dict[str, str], dict[str, int]]:
    """Each key's value and line. Of YAML it reads just `key: value`, quoted or folded."""
    values: dict[str, str] = {}
    key_lines: dict[str, int] = {}
    key = ""
    for number, line in enumerate(lines[start:], start + 1):
        if not line.strip() or line.startswith("#"):
            continue
        if key and line[0] in " \t":
            values[key] += " " + line.strip()
            continue
        key, colon, value = (part.strip() for part in line.partition(":"))
        if not colon:
            problems.append(f"{path}:{number}: expected `key: value` in the front matter")
        elif key in values:
            problems.append(f"{path}:{number}: {key} is given twice")
        elif key not in _KEYS:
            close = get_close_matches(key, _KEYS, n=1)
            hint = f'Did you mean "{close[0]}"?' if close else f"The keys are {', '.join(_KEYS)}"
            problems.append(f'{path}:{number}: unknown key "{key}". {hint}')
        values[key] = re.sub("^[>|][-+]?$", "", value)
        key_lines[key] = number
    return {key: _unquoted(value.strip()) for key, value in values.items()}, key_lines


def _unquoted(value: str) -> str:
    if re.fullmatch("'.*'", value):
        return value[1:-1].replace("''", "'")
    if re.fullmatch('".*"', value):
        try:
            return " ".join(str(json.loads(value)).encode(errors="replace").decode().split())
        except ValueError:
            return value[1:-1]
    return value
