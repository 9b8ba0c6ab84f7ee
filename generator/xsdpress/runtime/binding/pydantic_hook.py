"""Lets pydantic ask the generated classes for their schema. pydantic is imported only then."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any


def support_pydantic(namespace: Mapping[str, Any]) -> None:
    """Gives pydantic's hook to each dataclass that a module defines.

    A common base class would do the same, but xsdata would take its subclasses for relatives.
    """
    for value in namespace.values():
        is_own_class = isinstance(value, type) and value.__module__ == namespace["__name__"]
        if is_own_class and hasattr(value, "__dataclass_fields__"):
            value.__get_pydantic_core_schema__ = classmethod(_core_schema)


def _core_schema(cls: type, source: object, handler: object) -> Any:
    from .pydantic_classes import core_schema_of

    return core_schema_of(cls)
