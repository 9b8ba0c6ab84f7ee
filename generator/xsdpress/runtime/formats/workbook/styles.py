"""The look of a workbook's cells."""

from __future__ import annotations

from typing import Any

from .markers import COMPUTED, CONDITIONAL, OPTIONAL, REQUIRED

DARK = "#1F4E46"
LINE_HEIGHT = 15
SMALL_LINE_HEIGHT = 12
#: Excel's limit, in points.
TALLEST_ROW = 409
#: How many characters of the small font fit in the width of one of the usual font.
SMALL = 1.2
_MUTED = "#56625F"
_LINE = {"border": 1, "border_color": "#C5CFCC"}
_WRAPPED = {"text_wrap": True, "valign": "vcenter"}
_STYLES: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 15, "font_color": DARK, "valign": "vcenter"},
    "heading": {"bold": True, "font_size": 12, "font_color": DARK, "valign": "bottom"},
    "text": _WRAPPED,
    "link": {**_WRAPPED, "font_color": "#0B57D0", "underline": 1},
    "note": {**_WRAPPED, "font_color": _MUTED, "font_size": 9, "indent": 1},
    "section": {**_WRAPPED, "bold": True, "font_color": DARK, "bg_color": "#E3EEEA"},
    "group": {**_WRAPPED, **_LINE, "font_size": 9, "font_color": DARK, "bg_color": "#E3EEEA"},
    "status": {
        **_WRAPPED,
        **_LINE,
        "font_size": 9,
        "font_color": _MUTED,
        "valign": "top",
        "bg_color": "#F7F9F8",
    },
    "label": {**_WRAPPED, "indent": 1},
    "required label": {**_WRAPPED, "indent": 1, "bold": True},
    "input": {**_WRAPPED, **_LINE, "align": "left"},
    "required input": {**_WRAPPED, **_LINE, "align": "left", "bg_color": "#FFF8DC"},
    "cell": {},
    REQUIRED: {**_WRAPPED, **_LINE, "bold": True, "font_color": "#FFFFFF", "bg_color": DARK},
    CONDITIONAL: {**_WRAPPED, **_LINE, "bg_color": "#BFD9D1"},
    OPTIONAL: {**_WRAPPED, **_LINE, "bg_color": "#F1F5F4"},
    COMPUTED: {**_WRAPPED, **_LINE, "italic": True, "font_color": _MUTED, "bg_color": "#EAEAEA"},
}


class CellStyles:
    """Makes each of a workbook's cell formats once."""

    def __init__(self, book: Any) -> None:
        self._book = book
        self._formats: dict[tuple[str, str], Any] = {}

    def get(self, name: str, number_format: str = "General") -> Any:
        if (name, number_format) not in self._formats:
            properties = {**_STYLES[name], "num_format": number_format}
            self._formats[name, number_format] = self._book.add_format(properties)
        return self._formats[name, number_format]


def lines_needed(text: str, width: float) -> int:
    """About how many lines a wrapped text takes in a column that fits `width` characters."""
    lines = 0
    for paragraph in text.split("\n"):
        lines += 1
        used = -1.0
        for word in paragraph.split():
            if used > 0 and used + 1 + len(word) > width:
                lines += 1
                used = -1
            more, used = divmod(used + 1 + len(word), width + 1)
            lines += int(more)
    return lines
