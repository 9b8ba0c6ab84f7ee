"""Patterns for the lexical spaces of the built-in types."""

from ..runtime.schema.phrases import INTEGER_RANGES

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
