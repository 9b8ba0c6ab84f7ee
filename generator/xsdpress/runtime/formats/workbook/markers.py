"""The texts by which a workbook is read. Stored workbooks have them, so none may change."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..tables.paths import Column, PathElement
from ..tables.rows import ABSENT, NIL, PRESENT

FORMAT_VERSION = 1
#: In the form's hidden row, above the values.
FORM_VALUES = "#values"
#: In the hidden sheet, between the names of the sheets that were written. No name can have it.
SHEET_SEPARATOR = "/"
#: What a cell holds for each of the things that are not text.
MARK_TEXTS = {"": "(empty)", NIL: "(nil)", PRESENT: "(present)", ABSENT: "(absent)"}
#: Between a code and its meaning.
MEANING = " – "
#: The signs that start the last visible row of a table's header.
REQUIRED, CONDITIONAL, OPTIONAL, COMPUTED = STATUS_SIGNS = ("● ", "◐ ", "○ ", "∑ ")

_PARENT = "#parent="
_STEP = r"(?:\{[^{}]*\}|[^\s/|{}])+"
_HIDDEN_PATH = re.compile(rf"((?:/{_STEP})+)\|(?:{_PARENT}(.+)|({_STEP}(?:/{_STEP})*))")


class HiddenPath(NamedTuple):
    """What a column is: `/Order/Line|Price/@currency`, or `/Order/Line/Tax|#parent=KEY`."""

    #: The steps from the root to the element that each row is.
    row: tuple[str, ...]
    #: The steps from there to the field; none for the element's own value.
    field: tuple[str, ...]
    #: For the column that names each row's parent, the hidden path of the parent's key.
    parent_key: str | None = None


def path_text(row_element: PathElement, column: Column) -> str:
    return f"{row_element.path}|{column.path[len(row_element.path) + 1 :] or '.'}"


def parent_path_text(row_element: PathElement, parent_key: str) -> str:
    return f"{row_element.path}|{_PARENT}{parent_key}"


def parse_path(value: object) -> HiddenPath | None:
    """The hidden path that a cell holds, if it holds one."""
    if not isinstance(value, str) or "|" not in value:
        return None
    found = _HIDDEN_PATH.fullmatch(value.strip())
    if found is None:
        return None
    field = () if found[3] in (None, ".") else tuple(re.findall(_STEP, found[3]))
    return HiddenPath(tuple(re.findall(_STEP, found[1])), field, found[2])
