"""A sheet's own checks of what is typed: drop-down lists, lengths and ranges."""

from __future__ import annotations

from typing import Any

from xlsxwriter import utility  # type: ignore[import-untyped, unused-ignore]

from ...language import Translator
from ...schema.model import SimpleType
from ...schema.phrases import INTEGER_RANGES
from ..tables.offering import type_choices
from ..tables.rows import NIL, PRESENT
from .archive import ABOUT_SHEET
from .cell_writing import GENERAL, TEXT, CellWriter
from .guidance import clipped, expected_value
from .markers import MARK_TEXTS

_FIRST_LIST_COLUMN = 3
_LARGEST = 1e300


class CellValidations:
    """Makes XlsxWriter's options for each column, and keeps the lists that they refer to."""

    def __init__(self, t: Translator) -> None:
        self.t = t
        #: The column of the hidden sheet that each list goes in.
        self.lists: dict[tuple[str, ...], int] = {}

    def options(self, cells: CellWriter) -> dict[str, Any]:
        column = cells.reader.column
        simple = column.simple
        if choices := _choices(cells):
            index = self.lists.setdefault(choices, _FIRST_LIST_COLUMN + len(self.lists))
            listed = utility.xl_range_abs(0, index, len(choices) - 1, index)
            return {
                "validate": "list",
                "source": f"={ABOUT_SHEET}!{listed}",
                # Not `stop`, since the list has each code with its meaning.
                "error_type": "warning",
                "error_message": self.t("Pick from the list. A code typed by itself is also fine."),
                "show_error": not (simple and simple.members),
            }
        if simple is None or simple.variety != "atomic":
            return {"validate": "any"}
        if cells.format == GENERAL:
            options = _range(simple, is_integer=cells.reader.is_integer)
        elif cells.format != TEXT:
            # Not `stop`, since a date with a time zone is text.
            options = {"validate": "date", "criteria": ">=", "value": 1, "error_type": "warning"}
        else:
            options = _length(simple)
        if column.kind == "value" and column.owner.declaration.nillable:
            options["error_type"] = "warning"  # So that (nil) can be typed.
        expected = expected_value(column, simple, self.t)
        message = self.t("Expected: {expected}.", expected=expected)
        return options | {"error_message": clipped(message, 255)}


def _choices(cells: CellWriter) -> tuple[str, ...]:
    column = cells.reader.column
    if column is column.owner.xsi_type:
        return tuple(one.key for one in type_choices(column.owner))
    if cells.reader.is_boolean:
        return ("true", "false")
    if cells.reader.is_flag:
        marks = (PRESENT, NIL) if column.owner.declaration.nillable else (PRESENT,)
        return tuple(MARK_TEXTS[mark] for mark in marks)
    return tuple(cells.choices.values())


def _range(simple: SimpleType, *, is_integer: bool) -> dict[str, Any]:
    facets = simple.facets
    implied_low, implied_high = INTEGER_RANGES.get(simple.builtin, (None, None))
    low = _bound(facets.min_inclusive or facets.min_exclusive, implied_low)
    high = _bound(facets.max_inclusive or facets.max_exclusive, implied_high)
    options: dict[str, Any] = {"validate": "integer" if is_integer else "decimal"}
    if low is not None and high is not None:
        # Between takes its ends in. For a decimal, the validator refuses an excluded end later.
        if is_integer:
            low += bool(facets.min_exclusive)
            high -= bool(facets.max_exclusive)
        return options | {"criteria": "between", "minimum": low, "maximum": high}
    if high is not None:
        return options | {"criteria": "<" if facets.max_exclusive else "<=", "value": high}
    criteria = ">" if facets.min_exclusive else ">="
    return options | {"criteria": criteria, "value": -_LARGEST if low is None else low}


def _bound(facet: str | None, implied: int | None) -> float | None:
    bound = float(facet) if facet else implied
    return bound if bound is not None and abs(bound) < _LARGEST else None


def _length(simple: SimpleType) -> dict[str, Any]:
    facets = simple.facets
    low = facets.length or facets.min_length or 0
    high = facets.length or facets.max_length
    if simple.primitive not in ("string", "anyURI") or (high is None and low <= 1):
        return {"validate": "any"}
    return {"validate": "length", "criteria": "between", "minimum": low, "maximum": high or 32767}
