"""Patterns for the lexical spaces of the built-in types."""

from ..phrases import INTEGER_RANGES

NCNAME = r"[\i-[:]][\c-[:]]*"
_DECIMAL = r"[+\-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)"

#: By the name of the type. The bounds of an integer type are not part of its pattern.
BUILTIN_PATTERNS = {
    **dict.fromkeys(("NCName", "ID", "IDREF"), NCNAME),
    **dict.fromkeys(INTEGER_RANGES, r"[+\-]?[0-9]+"),
    **dict.fromkeys(("float", "double"), rf"{_DECIMAL}([eE][+\-]?[0-9]+)?|-?INF|NaN"),
    "decimal": _DECIMAL,
    "Name": r"\i\c*",
    "NMTOKEN": r"\c+",
    "language": "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*",
    "boolean": "true|false|1|0",
    "hexBinary": "([0-9a-fA-F]{2})*",
}

_YEAR = "-?([1-9][0-9]*)?[0-9]{4}"
_MONTH = "(0[1-9]|1[0-2])"
_DAY = "(0[1-9]|[12][0-9]|3[01])"
_TIME = r"[0-2][0-9]:[0-5][0-9]:[0-6][0-9](\.[0-9]+)?"
TIMEZONE = r"(Z|[+\-][01][0-9]:[0-5][0-9])"

#: Patterns that match every text of a primitive type, and some others.
SUPERSET_PATTERNS = {
    "date": f"{_YEAR}-{_MONTH}-{_DAY}{TIMEZONE}?",
    "dateTime": f"{_YEAR}-{_MONTH}-{_DAY}T{_TIME}{TIMEZONE}?",
    "time": f"{_TIME}{TIMEZONE}?",
    "gYear": f"{_YEAR}{TIMEZONE}?",
    "gYearMonth": f"{_YEAR}-{_MONTH}{TIMEZONE}?",
    "gMonth": f"--{_MONTH}(--)?{TIMEZONE}?",
    "gMonthDay": f"--{_MONTH}-{_DAY}{TIMEZONE}?",
    "gDay": f"---{_DAY}{TIMEZONE}?",
    "duration": "-?P[0-9YMDTHS.]+",
    "QName": f"({NCNAME}:)?{NCNAME}",
}
