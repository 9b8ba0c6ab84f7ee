"""Tells type checkers that a constructor accepts more than the types of its fields."""

from __future__ import annotations

import re

from .plan import PythonClass

#: The aliases of `runtime.binding.accepted`, by the type that a field has.
_ALIASES = {
    "bool": "Boolean",
    "int": "Integer",
    "float": "Number",
    "Decimal": "Number",
    "bytes": "Binary",
    "XmlDate": "Date",
    "XmlDateTime": "DateTime",
    "XmlTime": "Time",
    "XmlPeriod": "Period",
    "XmlDuration": "Duration",
    "list": "Items",
}
_LIST_OF_STRINGS = re.compile(r"list\[(?=[^\[\]]*\b(str|object)\b)")


def constructor_stub(cls: PythonClass) -> str:
    """Returns the end of a class's body, or nothing if no field accepts another type."""
    if all(_widened(field.annotation) == field.annotation for field in cls.fields):
        return ""
    parameters = []
    for field in cls.fields:
        default = "" if field.default is None else " = ..."
        parameters.append(f"{field.name}: {_widened(field.annotation)}{default}")
    instance = "_self" if any(field.name == "self" for field in cls.fields) else "self"
    signature = f"def __init__({instance}, *, {', '.join(parameters)}) -> None: ..."
    return f"\n\n    if TYPE_CHECKING:\n        {signature}\n"


def _widened(annotation: str) -> str:
    def alias(name: re.Match[str]) -> str:
        return f"_accepted.{_ALIASES[name[0]]}" if name[0] in _ALIASES else name[0]

    return re.sub(r"\w+", alias, _LIST_OF_STRINGS.sub("_accepted.Strings[", annotation))
