"""Turns the dictionaries and lists of a program into what reading JSON would have given."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from enum import Enum

from ...binding.format_values import plain_text
from ...binding.python_values import items_of, plain_value
from ...findings import Refusal
from ...language import N_
from ...xml.parsing import Limits, too_deep
from .parsing import JsonNumber, JsonObject
from .values import PythonDateTime

#: An element is an object, which may be in an array, which may be in `#content`.
_LEVELS_PER_ELEMENT = 3


def as_json_data(data: object, limits: Limits, path: str = "", depth: int = 0) -> object:
    """A copy of `data`. It takes the values and iterables that writing does. Missing is null."""
    if depth > limits.max_depth * _LEVELS_PER_ELEMENT:
        raise too_deep(limits)
    if isinstance(data, Mapping):
        return JsonObject(
            (str(key), as_json_data(value, limits, f"{path}/{key}", depth + 1))
            for key, value in data.items()
        )
    if type(data) is str:
        return data
    if (items := items_of(data)) is not None:
        return [
            as_json_data(item, limits, f"{path}[{position}]", depth + 1)
            for position, item in enumerate(items, 1)
        ]
    return _scalar(data, path)


def _scalar(value: object, path: str) -> object:
    if isinstance(value, Enum):
        value = value.value
    is_datetime = isinstance(value, datetime) or type(value).__name__ == "datetime64"
    value = plain_value(value, None)
    if value is None or isinstance(value, bool):
        return value
    try:
        text = plain_text(value)
    except Refusal:
        template = N_("Expected a text or a number, but found {found}.")
        refusal = Refusal("json.shape", template, found=type(value).__name__)
        refusal.path = path
        raise refusal from None
    if isinstance(value, int | float | Decimal):
        return JsonNumber(text)
    return PythonDateTime(text) if is_datetime else str(text)
