"""Makes dataclasses whose methods are compiled when first used, which halves the time to import."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import Any

_OPTIONS = {"__init__": "init", "__repr__": "repr", "__eq__": "eq"}


def dataclass(*, slots: bool, kw_only: bool) -> Callable[[type], type]:
    """As `dataclasses.dataclass`, which compiles three methods for every class."""
    without_methods = dataclasses.dataclass(
        slots=slots, kw_only=kw_only, init=False, repr=False, eq=False
    )

    def decorate(declared: type) -> type:
        has_docstring = bool(declared.__doc__)
        declared.__doc__ = declared.__doc__ or declared.__name__
        cls: Any = without_methods(declared)
        for name, option in _OPTIONS.items():
            setattr(cls, name, _LazyAttribute(cls, name))
            setattr(cls.__dataclass_params__, option, True)
        cls.__hash__ = None
        if not has_docstring:
            cls.__doc__ = _LazyAttribute(cls, "__doc__")
        return cls  # type: ignore[no-any-return]

    return decorate


class _LazyAttribute:
    """A descriptor that puts the real attribute in its own place when it is first read."""

    __slots__ = ("_name", "_owner")

    def __init__(self, owner: type, name: str) -> None:
        self._owner = owner
        self._name = name

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        value = _generated(self._owner, self._name)
        setattr(self._owner, self._name, value)
        return value if isinstance(value, str) else value.__get__(instance, owner)


def _generated(cls: Any, name: str) -> Any:
    """Has `dataclasses` make the attribute, for a throwaway class with the same fields."""
    inherited = {
        "__dataclass_fields__": cls.__dataclass_fields__,
        "__dataclass_params__": cls.__dataclass_params__,
        "__annotations__": {field.name: field.type for field in dataclasses.fields(cls)},
    }
    base: Any = type(cls.__name__, (), inherited)
    own = {"__module__": cls.__module__, "__qualname__": cls.__qualname__, "__doc__": "-"}
    twin: Any = type(cls.__name__, (base,), own)
    options = {option: method == name for method, option in _OPTIONS.items()}
    if name == "__doc__":  # It is the constructor's signature.
        twin.__doc__ = None
        options["init"] = True
    dataclasses.dataclass(twin, **options)
    # xsdata searches all the dataclasses that exist for the one with a given name.
    del base.__dataclass_fields__, twin.__dataclass_fields__
    return vars(twin)[name]
